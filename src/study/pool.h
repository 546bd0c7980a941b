// The workers of one study, seen from the runner: batches go out, and outcomes and unsolved cases come back.
#pragma once

#include "study/worker.h"

enum { BATCHES_A_WORKER = 2, REMEMBERED_CRASHES = 1024 };
#define BATCH_SECONDS 0.05 // the work to aim at in one batch

typedef struct Batch {
    Work memory;
    CaseRange left; // not yet answered
    int64_t first;
    Text message; // a BatchHeader and the inputs
    size_t sent;
} Batch;

typedef struct Seat {
    Worker worker;
    Batch batches[BATCHES_A_WORKER]; // a ring: the one being solved, and the one that waits
    int head, count;
    int64_t watched_case;
    double watched_seconds;
} Seat;

typedef struct Parcel {
    CaseRange range;
    const char *bytes;
} Parcel;

// What has come back since the last commit.
typedef struct Arrivals {
    Work memory;
    Parcel *parcels;
    CaseRange *unsolved;
    const char **records; // that were used
    int parcel_count, unsolved_count, record_count;
    size_t bytes;
} Arrivals;

typedef struct Pool {
    WorkerSetup setup;
    double timeout; // s for a case, or 0
    Seat *seats;
    int seat_count;
    struct pollfd *polls;
    Arrivals arrivals;
    double case_seconds; // lately; 0 until a case has come back
    double last_look;
    int64_t crashed[REMEMBERED_CRASHES]; // cases that have killed a worker once
    int crash_count, idle_deaths;
} Pool;

// Call pool_close even when this fails.
Status pool_open(Work *work, Database *db, const Study *study, int seat_count, double timeout, Pool *pool);
void pool_close(Pool *pool);

// Reads the cases' inputs, and queues them at a seat that has room.
Status pool_assign(Work *work, Pool *pool, const Study *study, Seat *seat, CaseRange range);

// Waits briefly, moving batches out and parcels in, and deals with workers that have died or hang.
Status pool_exchange(Work *work, Pool *pool);

bool pool_busy(const Pool *pool);
void arrivals_clear(Arrivals *arrivals);
