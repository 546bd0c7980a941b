#include "study/pool.h"

#include "base/clock.h"
#include "store/cases.h"

#include <errno.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>

enum { LOOK_MILLISECONDS = 50, MOST_IDLE_DEATHS = 50 };

Status pool_open(Work *work, Database *db, const Study *study, int seat_count, double timeout, Pool *pool) {
    *pool = (Pool){.setup = {db, &study->model, NULL, study_keeps_detail(study) ? DETAIL_ROWS : DETAIL_NONE, -1},
                   .timeout = timeout,
                   .last_look = clock_seconds(CLOCK_MONOTONIC)};
    NEW(work, pool->seats, seat_count);
    NEW(work, pool->polls, 2 * seat_count);
    pool->seat_count = seat_count;
    return plan_open(work, &study->model, worker_records(&pool->setup), &pool->setup.plan);
}

void pool_close(Pool *pool) {
    for (Seat *seat = pool->seats; seat && seat < pool->seats + pool->seat_count; seat++) {
        int64_t last_case;
        if (seat->worker.pid)
            worker_stop(&seat->worker, seat->count > 0, &last_case);
        for (int k = 0; k < BATCHES_A_WORKER; k++)
            arena_free(&seat->batches[k].memory.arena);
    }
    plan_close(pool->setup.plan);
    arena_free(&pool->arrivals.memory.arena);
}

void arrivals_clear(Arrivals *arrivals) {
    arena_reset(&arrivals->memory.arena);
    *arrivals = (Arrivals){.memory.arena = arrivals->memory.arena};
}

bool pool_busy(const Pool *pool) {
    for (int k = 0; k < pool->seat_count; k++)
        if (pool->seats[k].count > 0)
            return true;
    return false;
}

static Batch *batch_at(Seat *seat, int place) {
    return &seat->batches[(seat->head + place) % BATCHES_A_WORKER];
}

Status pool_assign(Work *work, Pool *pool, const Study *study, Seat *seat, CaseRange range) {
    if (!seat->worker.pid)
        TRY(worker_start(work, &pool->setup, &seat->worker));
    Batch *batch = batch_at(seat, seat->count);
    arena_reset(&batch->memory.arena);
    *batch = (Batch){.memory.arena = batch->memory.arena, .left = range, .first = range.first};
    BatchHeader header = {range, 0};
    text_add_bytes(&batch->memory, &batch->message, &header, sizeof header);
    Status status = cases_pack_given(&batch->memory, pool->setup.db, study, range, &batch->message);
    if (status != STATUS_OK)
        return FAIL(work, status, "%s", batch->memory.message);
    header.size = (int64_t)(batch->message.length - sizeof header);
    memcpy(batch->message.bytes, &header, sizeof header);
    seat->count++;
    return STATUS_OK;
}

// Never blocks: the worker may itself be waiting for the runner to read. Returns whether more is left to send.
static bool send_batches(Seat *seat) {
    for (int place = 0; place < seat->count; place++) {
        Batch *batch = batch_at(seat, place);
        size_t left = batch->message.length - batch->sent;
        ssize_t count =
            left ? send(seat->worker.socket, batch->message.bytes + batch->sent, left, MSG_DONTWAIT | MSG_NOSIGNAL) : 0;
        batch->sent += count > 0 ? (size_t)count : 0;
        if (batch->sent < batch->message.length)
            return true;
    }
    return false;
}

static Status give_back(Work *memory, Arrivals *arrivals, CaseRange range) {
    if (range_size(range) > 0)
        PUSH(memory, arrivals->unsolved, arrivals->unsolved_count, range);
    return STATUS_OK;
}

static Status end_batch(Work *memory, Pool *pool, Seat *seat) {
    CaseRange left = batch_at(seat, 0)->left;
    seat->head = (seat->head + 1) % BATCHES_A_WORKER;
    seat->count--;
    return give_back(memory, &pool->arrivals, left);
}

// Fails one case of the batch in hand. Those before it were solved but never sent, and are solved again.
static Status abandon_case(Work *memory, Pool *pool, Batch *batch, int64_t case_id, const char *reason) {
    const Model *model = pool->setup.model;
    Datum *given;
    NEW(memory, given, model->parameter_count);
    Unpacker inputs = {batch->message.bytes + sizeof(BatchHeader)};
    for (int64_t id = batch->first; id <= case_id; id++)
        unpack_given(&inputs, model, given);
    Outcome outcome;
    plan_abandon(pool->setup.plan, given, reason, &outcome);
    outcome.case_id = case_id;
    Text packet = {0};
    pack_outcome(memory, &packet, model, &outcome);
    Parcel parcel = {{case_id, case_id}, NULL};
    TRY(text_finish(memory, &packet, &parcel.bytes));
    PUSH(memory, pool->arrivals.parcels, pool->arrivals.parcel_count, parcel);
    CaseRange before = {batch->left.first, case_id - 1};
    batch->left.first = case_id + 1;
    return give_back(memory, &pool->arrivals, before);
}

// A worker can be killed from outside, so a case is blamed only when it has been the death of two.
static bool crashed_before(Pool *pool, int64_t case_id) {
    for (int k = 0; k < REMEMBERED_CRASHES; k++)
        if (pool->crashed[k] == case_id)
            return true;
    pool->crashed[pool->crash_count] = case_id;
    pool->crash_count = (pool->crash_count + 1) % REMEMBERED_CRASHES;
    return false;
}

static void describe_death(int wait_status, char *reason, size_t size) {
    if (WIFEXITED(wait_status) && WEXITSTATUS(wait_status) == WORKER_OUT_OF_MEMORY)
        snprintf(reason, size, STOPPED_PREFIX "the solver ran out of memory");
    else if (WIFEXITED(wait_status))
        snprintf(reason, size, STOPPED_PREFIX "the solver crashed its worker (exit code %d)", WEXITSTATUS(wait_status));
    else if (WTERMSIG(wait_status) == SIGKILL)
        snprintf(reason, size, STOPPED_PREFIX "its worker was killed twice, perhaps for lack of memory");
    else
        snprintf(reason, size, STOPPED_PREFIX "the solver crashed its worker (%s)", strsignal(WTERMSIG(wait_status)));
}

// `overdue` is the case that has run out of time, or 0 when the worker died by itself.
static Status lose_worker(Work *memory, Pool *pool, Seat *seat, int64_t overdue) {
    int64_t case_id = 0;
    char reason[128];
    describe_death(worker_stop(&seat->worker, true, &case_id), reason, sizeof reason);
    Batch *batch = batch_at(seat, 0);
    bool in_hand = seat->count > 0 && case_id >= batch->left.first && case_id <= batch->left.last;
    if (overdue)
        snprintf(reason, sizeof reason, STOPPED_PREFIX "it ran past the time limit of %g s (--timeout)", pool->timeout);
    if (in_hand && (overdue ? overdue == case_id : crashed_before(pool, case_id)))
        TRY(abandon_case(memory, pool, batch, case_id, reason));
    if (!overdue && case_id == 0 && ++pool->idle_deaths > MOST_IDLE_DEATHS)
        return FAIL(memory, STATUS_SYSTEM, "workers keep dying between cases: %s", reason);
    while (seat->count > 0)
        TRY(end_batch(memory, pool, seat));
    seat->watched_case = 0;
    return STATUS_OK;
}

static Status receive_parcel(Work *memory, Pool *pool, Seat *seat) {
    ParcelHeader header;
    Batch *batch = batch_at(seat, 0);
    if (!socket_read(seat->worker.socket, &header, sizeof header) || seat->count == 0 ||
        header.range.first != batch->left.first || header.range.last > batch->left.last)
        return lose_worker(memory, pool, seat, 0);
    char *bytes;
    NEW(memory, bytes, header.size);
    if (!socket_read(seat->worker.socket, bytes, (size_t)header.size))
        return lose_worker(memory, pool, seat, 0);
    PUSH(memory, pool->arrivals.parcels, pool->arrivals.parcel_count, (Parcel){header.range, bytes});
    pool->arrivals.bytes += (size_t)header.size;
    pool->case_seconds = fmax(1e-9, header.seconds / (double)range_size(header.range));
    pool->idle_deaths = 0;
    batch->left.first = header.range.last + 1;
    return header.ends_batch ? end_batch(memory, pool, seat) : STATUS_OK;
}

static bool has_parcel(const Seat *seat) {
    return poll(&(struct pollfd){.fd = seat->worker.socket, .events = POLLIN}, 1, 0) > 0;
}

static Status attend(Work *memory, Pool *pool, Seat *seat, const struct pollfd *polls, double passed) {
    if (polls[0].revents & (POLLIN | POLLHUP | POLLERR))
        return receive_parcel(memory, pool, seat);
    if (polls[1].revents & POLLIN) {
        const char *name = NULL;
        TRY(worker_serve_record(memory, &seat->worker, pool->setup.db, &name));
        if (name)
            PUSH(memory, pool->arrivals.records, pool->arrivals.record_count, name);
    }
    int64_t current = atomic_load(seat->worker.current_case);
    seat->watched_seconds = current && current == seat->watched_case ? seat->watched_seconds + passed : 0;
    seat->watched_case = current;
    if (pool->timeout > 0 && seat->watched_seconds > pool->timeout && !has_parcel(seat))
        return lose_worker(memory, pool, seat, current);
    return STATUS_OK;
}

Status pool_exchange(Work *work, Pool *pool) {
    for (int k = 0; k < pool->seat_count; k++) {
        Seat *seat = &pool->seats[k];
        bool alive = seat->worker.pid != 0, sending = alive && send_batches(seat);
        pool->polls[2 * k] = (struct pollfd){alive ? seat->worker.socket : -1, sending ? POLLIN | POLLOUT : POLLIN, 0};
        pool->polls[2 * k + 1] = (struct pollfd){alive ? seat->worker.record_socket : -1, POLLIN, 0};
    }
    int wait = pool->timeout > 0 ? (int)fmin(LOOK_MILLISECONDS, ceil(250 * pool->timeout)) : LOOK_MILLISECONDS;
    if (poll(pool->polls, 2 * (nfds_t)pool->seat_count, wait) < 0)
        return errno == EINTR ? STATUS_OK
                              : FAIL(work, STATUS_SYSTEM, "cannot wait for the workers: %s", strerror(errno));
    // Time in which the whole run was suspended does not count against a case.
    double now = clock_seconds(CLOCK_MONOTONIC), passed = fmin(1, now - pool->last_look);
    pool->last_look = now;
    for (int k = 0; k < pool->seat_count; k++) {
        Status status = pool->seats[k].worker.pid
                            ? attend(&pool->arrivals.memory, pool, &pool->seats[k], &pool->polls[2 * k], passed)
                            : STATUS_OK;
        if (status != STATUS_OK)
            return FAIL(work, status, "%s", pool->arrivals.memory.message);
    }
    return STATUS_OK;
}
