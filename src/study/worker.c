#include "study/worker.h"

#include "base/clock.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PARCEL_BYTES = 1 << 20, STALLED_SECONDS = 30 };
#define PARCEL_SECONDS 0.1
#define LONGEST_BATCH_SECONDS 1.0

bool socket_read(int socket, void *bytes, size_t size) {
    for (size_t done = 0; done < size;) {
        ssize_t count = read(socket, (char *)bytes + done, size - done);
        if (count <= 0 && (count == 0 || errno != EINTR))
            return false;
        done += count > 0 ? (size_t)count : 0;
    }
    return true;
}

bool socket_write(int socket, const void *bytes, size_t size) {
    for (size_t done = 0; done < size;) {
        ssize_t count = send(socket, (const char *)bytes + done, size - done, MSG_NOSIGNAL);
        if (count < 0 && errno != EINTR)
            return false;
        done += count > 0 ? (size_t)count : 0;
    }
    return true;
}

// ---- Records

typedef struct RecordReply {
    Status status;
    StoredRecord record; // its blob follows
    char message[MESSAGE_SIZE];
} RecordReply;

static Status ask_for_record(Work *work, void *context, const char *name, StoredRecord *record) {
    int socket = ((WorkerSetup *)context)->record_socket;
    size_t length = strlen(name);
    RecordReply reply;
    if (!socket_write(socket, &length, sizeof length) || !socket_write(socket, name, length) ||
        !socket_read(socket, &reply, sizeof reply))
        return FAIL(work, STATUS_SYSTEM, "the runner has gone");
    if (reply.status != STATUS_OK)
        return FAIL(work, reply.status, "%s", reply.message);
    char *blob;
    NEW(work, blob, reply.record.size);
    *record = reply.record;
    record->blob = blob;
    return socket_read(socket, blob, record->size) ? STATUS_OK : FAIL(work, STATUS_SYSTEM, "the runner has gone");
}

RecordSource worker_records(WorkerSetup *setup) {
    return (RecordSource){ask_for_record, setup};
}

// A worker that has died is noticed on its other socket.
Status worker_serve_record(Work *work, Worker *worker, Database *db, const char **name) {
    size_t length = 0;
    char *asked;
    *name = NULL;
    if (!socket_read(worker->record_socket, &length, sizeof length))
        return STATUS_OK;
    NEW(work, asked, length + 1);
    if (!socket_read(worker->record_socket, asked, length))
        return STATUS_OK;
    RecordReply reply = {0};
    RecordSource source = records_of(db);
    reply.status = source.fetch(work, source.context, asked, &reply.record);
    if (reply.status != STATUS_INVALID)
        TRY(reply.status);
    memcpy(reply.message, work->message, sizeof reply.message);
    if (socket_write(worker->record_socket, &reply, sizeof reply) && reply.status == STATUS_OK &&
        socket_write(worker->record_socket, reply.record.blob, reply.record.size))
        *name = asked;
    return STATUS_OK;
}

// ---- Inside the worker

static Status send_parcel(Work *work, const Worker *self, ParcelHeader header, Text *parcel) {
    if (parcel->failed)
        return OUT_OF_MEMORY(work);
    header.size = (int64_t)parcel->length;
    if (!socket_write(self->socket, &header, sizeof header) ||
        !socket_write(self->socket, parcel->bytes, parcel->length))
        return FAIL(work, STATUS_SYSTEM, "the runner has gone");
    parcel->length = 0;
    return STATUS_OK;
}

static Status solve_batch(Work *work, const WorkerSetup *setup, const Worker *self, CaseRange range, Unpacker inputs,
                          Text *parcel) {
    const Model *model = setup->model;
    Datum *given;
    NEW(work, given, model->parameter_count);
    double started = clock_seconds(CLOCK_MONOTONIC), parcel_started = started;
    for (int64_t id = range.first, first = id; id <= range.last; id++) {
        Outcome outcome;
        unpack_given(&inputs, model, given);
        atomic_store_explicit(self->current_case, id, memory_order_relaxed);
        TRY(plan_solve(work, setup->plan, given, setup->detail, &outcome));
        outcome.case_id = id;
        pack_outcome(work, parcel, model, &outcome);
        if (parcel->failed)
            return OUT_OF_MEMORY(work);
        if (id < range.last && parcel->length < PARCEL_BYTES &&
            clock_seconds(CLOCK_MONOTONIC_COARSE) - parcel_started < PARCEL_SECONDS)
            continue;
        atomic_store(self->current_case, 0);
        double now = clock_seconds(CLOCK_MONOTONIC);
        bool ends = id == range.last || now - started > LONGEST_BATCH_SECONDS;
        TRY(send_parcel(work, self, (ParcelHeader){{first, id}, 0, ends, now - parcel_started}, parcel));
        if (ends)
            break;
        first = id + 1;
        parcel_started = clock_seconds(CLOCK_MONOTONIC);
    }
    return STATUS_OK;
}

static Status serve_batches(Work *work, const WorkerSetup *setup, const Worker *self) {
    for (BatchHeader header; socket_read(self->socket, &header, sizeof header); arena_reset(&work->arena)) {
        char *inputs;
        NEW(work, inputs, header.size);
        if (!socket_read(self->socket, inputs, (size_t)header.size))
            break;
        TRY(solve_batch(work, setup, self, header.range, (Unpacker){inputs}, &(Text){0}));
    }
    return STATUS_OK;
}

// The runner alone answers Ctrl-C. The worker leaves by _exit, so that nothing of SQLite's is closed from here.
_Noreturn static void become_worker(WorkerSetup *setup, const Worker *self, pid_t runner) {
    queue_forget_runner(setup->db);
    signal(SIGINT, SIG_IGN);
    signal(SIGTERM, SIG_IGN);
    signal(SIGHUP, SIG_IGN);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    setup->record_socket = self->record_socket;
    Work work = {0};
    _exit(getppid() != runner || serve_batches(&work, setup, self) == STATUS_OK ? 0 : WORKER_OUT_OF_MEMORY);
}

// ---- Starting and stopping

static void close_all(const int *sockets, int count) {
    for (int k = 0; k < count; k++)
        if (sockets[k] >= 0)
            close(sockets[k]);
}

Status worker_start(Work *work, WorkerSetup *setup, Worker *worker) {
    int ends[4] = {-1, -1, -1, -1};
    void *shared = mmap(NULL, sizeof *worker->current_case, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    bool ready = shared != MAP_FAILED && socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0 &&
                 socketpair(AF_UNIX, SOCK_STREAM, 0, ends + 2) == 0;
    pid_t runner = getpid(), pid = ready ? fork() : -1;
    if (pid < 0) {
        work_say(work, "cannot start a worker: %s", strerror(errno));
        close_all(ends, 4);
        if (shared != MAP_FAILED)
            munmap(shared, sizeof *worker->current_case);
        return STATUS_SYSTEM;
    }
    int side = pid == 0, room = 4 * PARCEL_BYTES;
    *worker = (Worker){pid, ends[side], ends[2 + side], shared};
    close_all((int[]){ends[1 - side], ends[3 - side]}, 2);
    setsockopt(worker->socket, SOL_SOCKET, SO_SNDBUF, &room, sizeof room);
    if (pid == 0)
        become_worker(setup, worker, runner);
    // A worker that is stopped in the middle of a parcel must not stop the runner.
    struct timeval patience = {.tv_sec = STALLED_SECONDS};
    setsockopt(worker->socket, SOL_SOCKET, SO_RCVTIMEO, &patience, sizeof patience);
    setsockopt(worker->record_socket, SOL_SOCKET, SO_SNDTIMEO, &patience, sizeof patience);
    return STATUS_OK;
}

int worker_stop(Worker *worker, bool by_force, int64_t *last_case) {
    int status = 0;
    if (by_force)
        kill(worker->pid, SIGKILL);
    shutdown(worker->socket, SHUT_RDWR);
    kill(worker->pid, SIGCONT);
    while (waitpid(worker->pid, &status, 0) < 0 && errno == EINTR)
        continue;
    *last_case = atomic_load(worker->current_case);
    close_all((int[]){worker->socket, worker->record_socket}, 2);
    munmap((void *)worker->current_case, sizeof *worker->current_case);
    *worker = (Worker){0};
    return status;
}
