// A worker is a forked process that solves batches of one study. It never touches the database, so whatever happens to
// it costs at most the case in hand.
#pragma once

#include "store/plan.h"
#include "store/queue.h"

#include <stdatomic.h>
#include <sys/types.h>

enum { WORKER_OUT_OF_MEMORY = 3 }; // its exit code

// Runner to worker: this, then what each case sets.
typedef struct BatchHeader {
    CaseRange range;
    int64_t size;
} BatchHeader;

// Worker to runner: this, then pack_outcome of each case. A batch is answered by one or more parcels, in order.
typedef struct ParcelHeader {
    CaseRange range;
    int64_t size;
    int64_t ends_batch; // perhaps early, when its cases have proved slow: the runner then shares out the rest
    double seconds;
} ParcelHeader;

// What a worker inherits. A plan opened with worker_records(setup) asks the runner for its records.
typedef struct WorkerSetup {
    Database *db;
    const Model *model;
    Plan *plan;
    Detail detail;
    int record_socket; // set in the worker
} WorkerSetup;

typedef struct Worker {
    pid_t pid; // 0 when there is no process
    int socket, record_socket;
    _Atomic int64_t *current_case; // in shared memory; 0 between cases
} Worker;

RecordSource worker_records(WorkerSetup *setup);

Status worker_start(Work *work, WorkerSetup *setup, Worker *worker);

// Ends the process, killing it if `by_force`. Returns its wait status, and the case that it had in hand.
int worker_stop(Worker *worker, bool by_force, int64_t *last_case);

// Reads the worker's request for a record, and answers it. `*name` is NULL unless a record was sent.
Status worker_serve_record(Work *work, Worker *worker, Database *db, const char **name);

// False when the other end has gone.
bool socket_read(int socket, void *bytes, size_t size);
bool socket_write(int socket, const void *bytes, size_t size);
