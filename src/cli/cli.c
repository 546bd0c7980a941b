#include "cli/cli.h"

#include "base/interrupt.h"
#include "base/text.h"
#include "base/version.h"
#include "cli/command.h"

#include <cblas.h>
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const Command *const commands[] = {
    &new_command,     &load_command,   &describe_command, &sweep_command,  &run_command,    &status_command,
    &query_command,   &show_command,   &optimize_command, &report_command, &record_command, &drop_command,
    &archive_command, &verify_command, &split_command,    &merge_command,  &submit_command,
};

static void print_overview(FILE *stream) {
    fputs("usage: spandb COMMAND [ARGUMENT]...\n\n"
          "A design-study database for bridges: models, cases and results are rows in one SQLite file.\n\nCommands:\n",
          stream);
    for (int k = 0; k < COUNT_OF(commands); k++)
        fprintf(stream, "  %-9s %s\n", commands[k]->name, commands[k]->summary);
    fputs("\nA first study:\n"
          "  spandb new bridge.db --example kikko\n"
          "  spandb sweep bridge.db kikko --name sag_study sag=1.5:4:0.05 prestress=150tf:350tf:10tf\n"
          "  spandb run bridge.db\n"
          "  spandb query bridge.db optimal-sag study=sag_study\n\n"
          "Exit codes: 0 done; 1 some cases failed, or verify found a difference; 2 wrong usage or input, and\n"
          "nothing was changed; 3 the disk or memory failed, and what was committed is kept; 130 interrupted.\n\n"
          "`spandb COMMAND --help` describes a command, and `spandb --version` gives the version.\n",
          stream);
}

static void print_help(const Command *command) {
    printf("usage: spandb %s %s\n\n%s.\n\n%s\n\nOptions:\n", command->name, command->arguments, command->summary,
           command->details);
    for (const Option *option = command->options; option && option->name; option++) {
        char spelling[64];
        int length = option->letter ? snprintf(spelling, sizeof spelling, "-%c, ", option->letter) : 0;
        snprintf(spelling + length, sizeof spelling - (size_t)length, "%s %s", option->name,
                 option->value ? option->value : "");
        printf("  %-24s %s\n", spelling, option->help);
    }
    printf("  %-24s %s\n", "-h, --help", "this text");
}

static bool asks_for_help(const char *word) {
    return strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0;
}

static Status find_command(Work *work, const char *name, const Command **command) {
    Suggestion suggestion = {.typed = name};
    for (int k = 0; k < COUNT_OF(commands); k++) {
        *command = commands[k];
        if (strcmp(commands[k]->name, name) == 0)
            return STATUS_OK;
        suggestion_offer(&suggestion, commands[k]->name);
    }
    return FAIL(work, STATUS_INVALID, "unknown command '%s'%s", name,
                suggestion.best ? suggestion_text(&suggestion) : "; see `spandb --help`");
}

static Status dispatch(Work *work, Call *call, int count, char **arguments) {
    bool help = asks_for_help(arguments[0]) || strcmp(arguments[0], "help") == 0;
    if (strcmp(arguments[0], "--version") == 0) {
        printf("spandb %s (database format %d)\n", spandb_version, db_format(call->edition));
        return STATUS_OK;
    }
    if (help && count == 1) {
        print_overview(stdout);
        return STATUS_OK;
    }
    const Command *command = NULL;
    TRY(find_command(work, arguments[help], &command));
    for (int k = 1; k < count && strcmp(arguments[k], "--") != 0; k++)
        help |= asks_for_help(arguments[k]);
    if (help) {
        print_help(command);
        return STATUS_OK;
    }
    TRY(call_parse(work, command, count - 1, arguments + 1, call));
    // A command that only reads has nothing to tidy, and Ctrl-C may stop it in the middle of a solver.
    if (command->writes)
        interrupt_catch();
    return command->run(work, call);
}

static void notify(const char *message) {
    say("spandb: %s", message);
}

static void leave_interrupted(int number) {
    (void)number;
    _Exit(130);
}

int cli_main(const Kind *const *kinds, int count, char **arguments) {
    static const int exit_codes[] = {
        [STATUS_INVALID] = 2, [STATUS_UNSOLVED] = 2, [STATUS_SYSTEM] = 3, [STATUS_INTERRUPTED] = 130};
    if (count < 2) {
        print_overview(stderr);
        return exit_codes[STATUS_INVALID];
    }
    openblas_set_num_threads(1);
    signal(SIGINT, leave_interrupted);
    signal(SIGXFSZ, SIG_IGN); // a file-size limit is then a failed write, like a full disk
    signal(SIGCHLD, SIG_DFL); // or the fate of a worker could not be read
    Edition edition = {kinds, embedded_migrations, notify};
    Work work = {0};
    Call call = {.edition = &edition};
    Status status = dispatch(&work, &call, count - 1, arguments + 1);
    if ((fflush(stdout) != 0 || ferror(stdout)) && status == STATUS_OK)
        status = FAIL(&work, STATUS_SYSTEM, "cannot write the output: %s", strerror(errno));
    if (status != STATUS_OK)
        notify(work.message);
    db_close(&call.other);
    db_close(&call.db);
    arena_free(&work.arena);
    return status == STATUS_OK ? call.found_failures : exit_codes[status];
}
