// Studies: making one, finding one, and reading its frozen model back.
#pragma once

#include "store/model.h"

typedef enum Keep { KEEP_AUTO, KEEP_SUMMARY, KEEP_FULL } Keep;

extern const char *const keep_names[];

// Under KEEP_AUTO, detail is kept while the study has no more cases than this.
enum { MOST_CASES_WITH_DETAIL = 100 };

typedef struct Study {
    int id;
    const char *name, *uid, *objective, *created_at;
    Keep keep;
    int shard; // or 0
    int64_t cases, done, failed, ok, detailed;
    double rate;
    const char *model_name, *model_note, *model_hash, *kind_name;
    Model model; // after study_thaw
} Study;

Status study_list(Work *work, Database *db, Study **studies, int *count);

// `*study` is NULL when there is none.
Status study_look_up(Work *work, Database *db, const char *name, Study **study);

// These refuse what is not there, and thaw what is.
Status study_open(Work *work, Database *db, const char *name, Study **study);
Status study_of_case(Work *work, Database *db, int64_t case_id, Study **study);

// Reads the frozen model, and refuses one that no longer matches its hash.
Status study_thaw(Work *work, Database *db, Study *study);

// Reads the counts again.
Status study_refresh(Work *work, Database *db, Study *study);

// Freezes the model. Duplicates are found fastest when `swept`, some of its parameters, are those that will vary, the
// slowest first.
Status study_create(Work *work, Database *db, const char *name, const Model *model, const int *swept, int swept_count,
                    Study **study);

Status study_set_keep(Work *work, Database *db, Study *study, Keep keep);
Status study_set_objective(Work *work, Database *db, Study *study, const char *column);

// Removes the study with all its cases and results.
Status study_drop(Work *work, Database *db, const Study *study);

typedef enum ModelState { MODEL_SAME, MODEL_MOVED_ON, MODEL_GONE } ModelState;

Status study_model_state(Work *work, Database *db, const Study *study, ModelState *state);

static inline bool study_keeps_detail(const Study *study) {
    return study->keep == KEEP_FULL || (study->keep == KEEP_AUTO && study->cases <= MOST_CASES_WITH_DETAIL);
}

// A row of spandb_solved_N has case_id, status, message and ok; the model's columns; then governing_check,
// utilisation, input_hash, solver_version and solved_at.
enum { SOLVED_LEADING = 4, SOLVED_TRAILING = 5 };

// In study_view.c: the study's two tables, its view, and the trigger that queues what is inserted into the view.
Status study_create_tables(Work *work, Database *db, const Study *study, const int *swept, int swept_count);
