// Small frame models for tests, written briefly and entered as a user's would be. The model is "m" and its study "s".
#pragma once

#include "support/user.h"

// Starts a SELECT over k(i), with i from 0 to `last`.
#define UP_TO(last) "WITH RECURSIVE k(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM k WHERE i < " last ") "

// Beams e1, e2, ... of the section "s" and the group "g", that join the nodes n0 to n`last`; `more` are further
// columns.
#define CHAIN(last, more) \
    "elements <- " UP_TO(last) "SELECT 'e' || i AS name, 'n' || (i - 1) AS node1, 'n' || i AS node2, 's' AS section, " \
                               "'g' AS element_group" more " FROM k WHERE i > 0;"

// Nodes n0 to n`last`, with coordinates such as "i AS x".
#define NODES(last, coordinates) "nodes <- " UP_TO(last) "SELECT 'n' || i AS name, " coordinates " FROM k;"

// Makes t.db anew. Each statement is "table(columns) (values), (values);" or, for a generator, "table <- SELECT ...;".
void load_frame(const char *rows);
void solve_frame(const char *rows);

// The message of a model that must fail.
const char *frame_failure(const char *rows);

// From the study's last case. `when` is a stage, load case or combination.
double node_value(const char *when, const char *node, const char *column);
double reaction_value(const char *when, const char *support, const char *column);
double force_value(const char *when, const char *element, double position, const char *column);
double stress_value(const char *when, const char *element, double position, const char *column);
double tendon_value(const char *when, const char *tendon, double distance, const char *column);
