// Running a named query, or a user's SELECT.
#pragma once

#include "store/query_file.h"
#include "store/study.h"

typedef struct Setting {
    const char *name, *value;
} Setting;

typedef struct Query {
    Database *db;
    struct sqlite3_stmt *statement;
    QueryFile file;
    int column_count;
    const char **names, **units;
    int *sources; // the statement's column for each of ours
    Value *row;

    // What the keys named.
    const char **values; // by the file's keys
    Study **studies;     // those given, then those that the SQL mentions
    int study_count;
    bool names_case;
    int *swept, swept_count; // of the first study, where the query asks for them
} Query;

// Puts the detail of a case into reach of the query, if it was not kept.
typedef Status (*DetailSource)(Work *work, Database *db, const Study *study, int64_t case_id);

// `is_named` says that the text has the header of a query file. It leaves the database open to the file's own views.
Status query_open(Work *work, Database *db, const char *text, bool is_named, const Setting *settings, int setting_count,
                  DetailSource detail, Query *query);

// Fills `query->row`, valid until the next call.
Status query_next(Work *work, Query *query, bool *found);

// The studies whose detail the query may read, and which have kept it for only some of their solved cases.
Status query_partial_studies(Work *work, const Query *query, const char *text, const Study ***studies, int *count);

// In query_columns.c: chooses the columns to print, and finds their units.
Status query_choose_columns(Work *work, Query *query, const char *text, bool is_named);

// In series_table.c: the table-valued function series(blob).
Status query_add_series(Work *work, Database *db);
