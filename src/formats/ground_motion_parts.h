// What the readers of the ground-motion formats share.
#pragma once

#include "formats/ground_motion.h"

// The text, plain and cut into lines. Line k is called k + 1 in messages.
typedef struct MotionLines {
    char **line;
    int count;
    bool ends_open; // no white space follows the last character, so it may have been cut off
} MotionLines;

// A reader leaves the components in the file's own unit, and says what that is. Either may be unknown.
typedef struct MotionDraft {
    GroundMotionFile *file; // its step is 0 when unknown
    double *factors;        // to m/s2, for each component; 0 when unknown
} MotionDraft;

Status draft_components(Work *work, MotionDraft *draft, int count);

// Watches for a last number with fewer digits after its mark than all the others have. Zeroed, it is ready.
typedef struct DigitWatch {
    int count, usual, last;
    bool varied;
} DigitWatch;

void watch_digits(DigitWatch *watch, const char *number, size_t length);
Status refuse_cut_number(Work *work, const DigitWatch *watch, const MotionLines *lines, int last_line);

// Like number_scan, but it also takes Fortran's "1.5D-03".
const char *motion_number_scan(const char *text, double *value);

// The step in s from "0.01", "1/100" or "5 ms"; 0 if it could be misread, as "1,5" could. False if there is no number.
bool motion_step_scan(const char *text, double *step);

// What follows the word `label` and any '=' or ':', in any letter case; or NULL.
const char *after_label(const char *line, const char *label);

// The factor to m/s2 of the unit at the start of `text`, or 0 if it is not a unit of acceleration.
double acceleration_factor(Work *work, const char *text);

// From "UNIT = gal", "IN UNITS OF G" or "The units are (g)" in the first `count` lines. Leaves 0 if none says,
// or if the unit has a multiplier. A scale factor other than 1 is refused.
Status declared_unit(Work *work, const MotionLines *lines, int count, double *factor);

// ground_motion_headed.c
bool is_knet(const MotionLines *lines);
bool is_jma(const MotionLines *lines);
bool is_peer(const MotionLines *lines);
Status read_knet(Work *work, const MotionLines *lines, MotionDraft *draft);
Status read_jma(Work *work, const MotionLines *lines, MotionDraft *draft);
Status read_peer(Work *work, const MotionLines *lines, MotionDraft *draft);

// ground_motion_cells.c: the lines of numbers in a text, whatever parts them.
typedef struct NumberTable {
    double *values; // row after row
    int count, columns;
    int rows;       // the last may be short
    int *row_lines; // where each row is
    char separator; // ',', ';', '\t' or ' '
} NumberTable;

// Words may come before the numbers and after them, but not among them. Reading starts at the line `first`.
Status read_number_table(Work *work, const MotionLines *lines, int first, NumberTable *table);

// The cells of a line of headings. With the separator '\n' it is all one cell.
Status split_headings(Work *work, const char *line, char separator, const char ***cells, int *count);

// ground_motion_columns.c
Status read_columns(Work *work, const MotionLines *lines, int first, MotionDraft *draft);
