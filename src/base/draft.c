#include "base/draft.h"

#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define DRAFT_MARK ".spandb-draft-" // and then the id of the process

Status file_fault(Work *work, const char *doing, const char *path) {
    bool wrong_path = errno == ENOENT || errno == EACCES || errno == EROFS || errno == EISDIR || errno == ENOTDIR ||
                      errno == EEXIST || errno == ENAMETOOLONG || errno == EPERM;
    return FAIL(work, wrong_path ? STATUS_INVALID : STATUS_SYSTEM, "cannot %s %s: %s", doing, path, strerror(errno));
}

Status draft_refuse_existing(Work *work, const char *path) {
    struct stat facts;
    if (!*path)
        return FAIL(work, STATUS_INVALID, "the file name is empty");
    return lstat(path, &facts) == 0 ? FAIL(work, STATUS_INVALID, "%s exists already, and is never overwritten", path)
                                    : STATUS_OK;
}

static Status remove_abandoned(Work *work, const char *path) {
    size_t stem_length = strlen(path) + strlen(DRAFT_MARK);
    Text pattern = {0};
    for (; *path; path++)
        text_add(work, &pattern, strchr("*?[\\", *path) ? "\\%c" : "%c", *path);
    text_add(work, &pattern, DRAFT_MARK "*");
    const char *text = NULL;
    TRY(text_finish(work, &pattern, &text));
    glob_t found = {0};
    glob(text, 0, NULL, &found);
    for (size_t k = 0; k < found.gl_pathc; k++) {
        pid_t writer = (pid_t)strtol(found.gl_pathv[k] + stem_length, NULL, 10);
        if (writer > 0 && (writer == getpid() || (kill(writer, 0) != 0 && errno == ESRCH)))
            unlink(found.gl_pathv[k]);
    }
    globfree(&found);
    return STATUS_OK;
}

Status draft_start(Work *work, const char *path, const char **draft) {
    const char *name = NULL;
    TRY(remove_abandoned(work, path));
    TRY(text_format(work, &name, "%s" DRAFT_MARK "%d", path, (int)getpid()));
    int file = open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (file < 0)
        return file_fault(work, "create", path);
    close(file);
    *draft = name;
    return STATUS_OK;
}

static int rename_unless_taken(const char *draft, const char *path) {
    if (renameat2(AT_FDCWD, draft, AT_FDCWD, path, RENAME_NOREPLACE) == 0)
        return 0;
    if (errno != EINVAL && errno != ENOSYS) // which NFS answers
        return -1;
    return link(draft, path) == 0 ? unlink(draft) : -1;
}

Status draft_publish(Work *work, const char *draft, const char *path, bool overwrite) {
    int file = open(draft, O_RDONLY | O_CLOEXEC);
    Status status = file >= 0 && fsync(file) == 0 ? STATUS_OK : file_fault(work, "write", path);
    if (file >= 0)
        close(file);
    if (status == STATUS_OK && (overwrite ? rename(draft, path) : rename_unless_taken(draft, path)) != 0)
        return file_fault(work, "create", path);
    return status;
}

static Status write_to(Work *work, const char *target, const char *path, const char *bytes, size_t size) {
    FILE *file = fopen(target, "wb");
    if (!file)
        return file_fault(work, "write", path);
    bool written = fwrite(bytes, 1, size, file) == size;
    return fclose(file) == 0 && written ? STATUS_OK : file_fault(work, "write", path);
}

Status draft_write_file(Work *work, const char *path, const char *bytes, size_t size) {
    struct stat facts;
    if (lstat(path, &facts) == 0 && !S_ISREG(facts.st_mode)) // a link or a device is written through, not replaced
        return write_to(work, path, path, bytes, size);
    const char *draft = "";
    TRY(draft_start(work, path, &draft));
    Status status = write_to(work, draft, path, bytes, size);
    if (status == STATUS_OK)
        status = draft_publish(work, draft, path, true);
    if (status != STATUS_OK)
        unlink(draft);
    return status;
}
