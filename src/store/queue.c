// A runner is alive while it holds a lock on the byte of the database file that its id names, far past any that
// SQLite locks. The kernel lets go the moment the process dies, and never before: there is no heartbeat to miss.
#include "store/queue.h"

#include "base/draft.h"
#include "store/sql.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

static struct flock lock_of(int64_t runner) {
    return (struct flock){.l_type = F_WRLCK, .l_whence = SEEK_SET, .l_start = runner, .l_len = 1};
}

static Status open_lock_file(Work *work, Database *db, int mode) {
    if (!db->has_lock_file) {
        db->lock_file = open(db->path, mode | O_CLOEXEC);
        db->has_lock_file = db->lock_file >= 0;
    }
    return db->has_lock_file ? STATUS_OK : file_fault(work, "open", db->path);
}

Status queue_register_runner(Work *work, Database *db, int64_t *runner) {
    TRY(open_lock_file(work, db, O_RDWR));
    uint64_t bits = 0;
    sqlite3_randomness(sizeof bits, &bits);
    *runner = (int64_t)(bits >> 4 | 1ULL << 60);
    struct flock lock = lock_of(*runner);
    return fcntl(db->lock_file, F_OFD_SETLK, &lock) == 0 ? STATUS_OK : file_fault(work, "lock", db->path);
}

void queue_forget_runner(Database *db) {
    if (db->has_lock_file)
        close(db->lock_file);
    db->has_lock_file = false;
}

static Status is_alive(Work *work, Database *db, int64_t runner, bool *alive) {
    TRY(open_lock_file(work, db, sqlite3_db_readonly(db->handle, "main") ? O_RDONLY : O_RDWR));
    struct flock lock = lock_of(runner);
    if (fcntl(db->lock_file, F_OFD_GETLK, &lock) != 0 && errno != EINVAL)
        return file_fault(work, "test a lock on", db->path);
    *alive = lock.l_type != F_UNLCK && runner > 0;
    return STATUS_OK;
}

Status queue_count_running(Work *work, Database *db, const Study *study, int64_t self, int64_t *cases, int *runners) {
    Grid held;
    TRY(sql_select(work, db, &held,
                   "SELECT runner, sum(last_case - first_case + 1) FROM spandb_queue"
                   " WHERE runner > 0 AND runner <> %lld AND study_id = %d GROUP BY runner",
                   self, study->id));
    *cases = 0;
    *runners = 0;
    for (int k = 0; k < held.row_count; k++) {
        bool alive = false;
        TRY(is_alive(work, db, grid_row(&held, k)[0].integer, &alive));
        *cases += alive ? grid_row(&held, k)[1].integer : 0;
        *runners += alive;
    }
    return STATUS_OK;
}

Status queue_release(Work *work, Database *db, int64_t runner) {
    return sql_run(work, db, "UPDATE spandb_queue SET runner = 0 WHERE runner = %lld", runner);
}

Status queue_recover(Work *work, Database *db, int64_t self) {
    Grid runners;
    TRY(sql_select(work, db, &runners, "SELECT DISTINCT runner FROM spandb_queue WHERE runner > 0 AND runner <> %lld",
                   self));
    for (int k = 0; k < runners.row_count; k++) {
        bool alive = false;
        TRY(is_alive(work, db, runners.cells[k].integer, &alive));
        if (!alive)
            TRY(queue_release(work, db, runners.cells[k].integer));
    }
    return STATUS_OK;
}

Status queue_add(Work *work, Database *db, const Study *study, CaseRange range) {
    return sql_run(work, db, "INSERT INTO spandb_queue VALUES (%lld, %lld, %d, 0)", range.first, range.last, study->id);
}

// Cuts the run that holds both `id` - 1 and `id` in two between them.
static Status cut_before(Work *work, Database *db, int64_t id) {
    int64_t first = 0;
    TRY(sql_integer(work, db, &first,
                    "SELECT first_case * (last_case >= %lld) FROM spandb_queue WHERE first_case < %lld ORDER BY "
                    "first_case DESC LIMIT 1",
                    id, id));
    if (first == 0)
        return STATUS_OK;
    return sql_run(
        work, db,
        "INSERT INTO spandb_queue SELECT %lld, last_case, study_id, runner FROM spandb_queue WHERE first_case = %lld;"
        "UPDATE spandb_queue SET last_case = %lld WHERE first_case = %lld",
        id, first, id - 1, first);
}

Status queue_claim(Work *work, Database *db, const Study *study, int64_t runner, int64_t most, CaseRange *range) {
    Grid first;
    TRY(sql_select(
        work, db, &first,
        "SELECT first_case, last_case FROM spandb_queue WHERE runner = 0 AND study_id = %d ORDER BY first_case LIMIT 1",
        study->id));
    *range = first.row_count ? (CaseRange){first.cells[0].integer, first.cells[1].integer} : (CaseRange){1, 0};
    if (first.row_count == 0)
        return STATUS_OK;
    if (range_size(*range) > most) {
        range->last = range->first + most - 1;
        TRY(cut_before(work, db, range->last + 1));
    }
    return sql_run(work, db, "UPDATE spandb_queue SET runner = %lld WHERE first_case = %lld", runner, range->first);
}

Status queue_remove(Work *work, Database *db, CaseRange range) {
    TRY(cut_before(work, db, range.first));
    TRY(cut_before(work, db, range.last + 1));
    return sql_run(work, db, "DELETE FROM spandb_queue WHERE first_case BETWEEN %lld AND %lld", range.first,
                   range.last);
}

Status queue_give_back(Work *work, Database *db, CaseRange range) {
    TRY(cut_before(work, db, range.first));
    TRY(cut_before(work, db, range.last + 1));
    return sql_run(work, db, "UPDATE spandb_queue SET runner = 0 WHERE first_case BETWEEN %lld AND %lld", range.first,
                   range.last);
}

// Along a run of consecutive ids, the id less its rank is constant.
Status queue_retry_failed(Work *work, Database *db, Study *study) {
    int id = study->id;
    TRY(sql_run(work, db,
                "INSERT INTO spandb_queue SELECT min(case_id), max(case_id), %d, 0 FROM (SELECT case_id,"
                " case_id - row_number() OVER (ORDER BY case_id) AS run FROM spandb_solved_%d WHERE message NOTNULL) "
                "GROUP BY run;"
                "DELETE FROM spandb_solved_%d WHERE message NOTNULL; DELETE FROM spandb_failures WHERE study_id = %d;"
                "UPDATE spandb_studies SET failed = 0 WHERE study_id = %d",
                id, id, id, id, id));
    return study_refresh(work, db, study);
}

Status queue_take_ranges(Work *work, const Grid *rows, CaseRange **ranges, int *count) {
    NEW(work, *ranges, rows->row_count);
    *count = rows->row_count;
    for (int k = 0; k < rows->row_count; k++)
        (*ranges)[k] = (CaseRange){grid_row(rows, k)[0].integer, grid_row(rows, k)[1].integer};
    return STATUS_OK;
}

Status queue_list(Work *work, Database *db, const Study *study, CaseRange **ranges, int *count) {
    Grid rows;
    TRY(sql_select(work, db, &rows, "SELECT first_case, last_case FROM spandb_queue WHERE study_id = %d ORDER BY 1",
                   study->id));
    return queue_take_ranges(work, &rows, ranges, count);
}
