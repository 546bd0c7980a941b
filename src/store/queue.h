// The queue of unsolved cases. All that change it are called inside a transaction.
#pragma once

#include "store/study.h"

typedef struct CaseRange {
    int64_t first, last;
} CaseRange;

static inline int64_t range_size(CaseRange range) {
    return range.last - range.first + 1;
}

// Takes an id, and holds it until the database is closed or the process dies.
Status queue_register_runner(Work *work, Database *db, int64_t *runner);

// In a forked child, so that it does not keep its parent looking alive.
void queue_forget_runner(Database *db);

// Cases that live runners other than `self` hold in the study, and how many those runners are.
Status queue_count_running(Work *work, Database *db, const Study *study, int64_t self, int64_t *cases, int *runners);

// Makes pending again what dead runners hold.
Status queue_recover(Work *work, Database *db, int64_t self);

// Makes pending again what this runner holds.
Status queue_release(Work *work, Database *db, int64_t runner);

// The study's first pending cases, `most` at most; an empty range when there are none.
Status queue_claim(Work *work, Database *db, const Study *study, int64_t runner, int64_t most, CaseRange *range);

// Makes claimed cases pending again.
Status queue_give_back(Work *work, Database *db, CaseRange range);

Status queue_add(Work *work, Database *db, const Study *study, CaseRange range);

// Takes out whichever of these cases are in the queue.
Status queue_remove(Work *work, Database *db, CaseRange range);

// Forgets the outcomes of the failed cases, and queues them again.
Status queue_retry_failed(Work *work, Database *db, Study *study);

// The study's unsolved cases, claimed or not, in order.
Status queue_list(Work *work, Database *db, const Study *study, CaseRange **ranges, int *count);

// From rows of first and last.
Status queue_take_ranges(Work *work, const Grid *rows, CaseRange **ranges, int *count);
