#include "cli/command.h"

#include "base/draft.h"
#include "report/report.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

// A slip of -o must not cost a night's results.
static Status refuse_database(Work *work, const char *path) {
    static const char signature[] = "SQLite format 3";
    char start[sizeof signature] = "";
    struct stat facts;
    FILE *file = stat(path, &facts) == 0 && S_ISREG(facts.st_mode) ? fopen(path, "rb") : NULL;
    bool is_database =
        file && fread(start, 1, sizeof start, file) == sizeof start && memcmp(start, signature, sizeof start) == 0;
    if (file)
        fclose(file);
    const char *dash = strrchr(path, '-');
    is_database |= name_equal(dash, "-wal") || name_equal(dash, "-shm") || name_equal(dash, "-journal");
    return is_database ? FAIL(work, STATUS_INVALID, "%s is a database or part of one, and is never overwritten", path)
                       : STATUS_OK;
}

static Status write_html(Work *work, Call *call, const char **html) {
    Study *study = NULL;
    int64_t case_id = 0;
    ReportAxes axes = {call_option(call, "--minimize"), call_option(call, "--x"), call_option(call, "--y"),
                       call_option(call, "--map"), call_option(call, "--pareto")};
    TRY(call_integer(work, call, "--case", 1, 1LL << 53, &case_id));
    if (!case_id && call->word_count < 2)
        return FAIL(work, STATUS_INVALID, "give a STUDY, or --case ID");
    bool every_row = call_option(call, "--all") != NULL;
    if (every_row && !case_id)
        return FAIL(work, STATUS_INVALID, "--all is for --case, not for a study");
    if (case_id && call->option_count > 2 + every_row)
        return FAIL(work, STATUS_INVALID, "the options that choose axes are for a study, not for --case");
    TRY(call_open(work, call, ACCESS_READ));
    TRY(case_id ? study_of_case(work, &call->db, case_id, &study)
                : study_open(work, &call->db, call->words[1], &study));
    if (call->word_count > 1 && !name_equal(study->name, call->words[1]))
        return FAIL(work, STATUS_INVALID, "case %lld is of study '%s', not '%s'", (long long)case_id, study->name,
                    call->words[1]);
    return case_id ? report_case(work, &call->db, study, case_id, every_row, html)
                   : report_study(work, &call->db, study, &axes, html);
}

static Status report(Work *work, Call *call) {
    const char *path = NULL, *html = NULL;
    TRY(call_required(work, call, "--output", &path));
    TRY(refuse_database(work, path));
    TRY(write_html(work, call, &html));
    if (strcmp(path, "-") == 0) {
        fputs(html, stdout);
        return STATUS_OK;
    }
    TRY(draft_write_file(work, path, html, strlen(html)));
    say("wrote %s", path);
    return STATUS_OK;
}

static const Option options[] = {
    {"--output", 'o', "FILE.html", "the page; - for standard output", false},
    {"--case", 0, "ID", "a case's calculation sheet, in place of a study's report", false},
    {"--all", 0, NULL, "every row of its long tables, not just their extremes", false},
    {"--minimize", 0, "COLUMN", "ranks the passing designs: by default a search's objective, or cost; -A maximises",
     false},
    {"--x", 0, "COLUMN,...", "the plots' parameters: by default those that vary", false},
    {"--y", 0, "COLUMN,...", "the plots' results: by default what is minimised", false},
    {"--map", 0, "X,Y", "the parameters of the map of the passing region", false},
    {"--pareto", 0, "A,B", "the objectives of the Pareto front; -A maximises", false},
    {0},
};

const Command report_command = {
    "report",
    "DB STUDY -o FILE.html | DB --case ID -o FILE.html",
    "Write a study's plots, or a case's calculation sheet",
    "The page is one file, needs no network, and prints on A4.",
    1,
    2,
    options,
    report,
    false,
};
