// What every command is made of. Each command is one file, and one line in the table in cli.c.
#pragma once

#include "base/text.h"
#include "store/query.h"

#include <stdint.h>

typedef struct Option {
    const char *name;  // "--name"
    char letter;       // or 0
    const char *value; // what the help calls its value; NULL for a switch
    const char *help;
    bool repeats;
} Option;

// One use of a command.
typedef struct Call {
    const Edition *edition;
    const char **words; // the arguments that are not options
    int word_count;
    Setting *options; // by their long names
    int option_count;
    Database db, other;  // closed after the command
    bool found_failures; // the command ended well, but exits 1
} Call;

typedef struct Command {
    const char *name, *arguments, *summary, *details;
    int fewest_words, most_words; // -1 for any number
    const Option *options;        // ends with a NULL name; may be NULL
    Status (*run)(Work *work, Call *call);
    bool writes; // and so stops tidily on an interrupt
} Command;

extern const Command new_command, load_command, describe_command, sweep_command, run_command, status_command,
    query_command, show_command, optimize_command, report_command, record_command, drop_command, archive_command,
    verify_command, split_command, merge_command, submit_command;

#define ENCODING_OPTION \
    { "--encoding", 0, "NAME", "the text's encoding, such as cp932, where it cannot be told", false }
#define DECIMAL_OPTION \
    { "--decimal", 0, "point|comma", "the decimal mark, where it cannot be told", false }
#define FORMAT_OPTION \
    { "--format", 0, "FORMAT", "table (the default), csv, json or markdown", false }
#define JOBS_OPTION \
    { "--jobs", 'j', "N", "workers; by default one a core", false }
#define TIMEOUT_OPTION \
    { "--timeout", 0, "S", "seconds a case may take: 3600 by default, 0 for no limit", false }

// ---- arguments.c

Status call_parse(Work *work, const Command *command, int count, char **arguments, Call *call);

// The option's value, "" for a switch, or NULL when it was not given.
const char *call_option(const Call *call, const char *name);
Status call_required(Work *work, const Call *call, const char *name, const char **value);

// These leave `value` as it is when the option was not given.
Status call_integer(Work *work, const Call *call, const char *name, int64_t least, int64_t most, int64_t *value);
Status call_quantity(Work *work, const Call *call, const char *name, const char *unit, double *value); // not negative
Status call_choice(Work *work, const Call *call, const char *name, const char *const *choices, int *value);

Status call_decimal(Work *work, const Call *call, char *decimal);

// The words from `first` on, each NAME=VALUE.
Status call_settings(Work *work, const Call *call, int first, Setting **settings, int *count);

Status parse_integer(Work *work, const char *what, const char *text, int64_t least, int64_t most, int64_t *value);

// Opens the first word as `call->db`. For reading, all that follows sees one snapshot.
Status call_open(Work *work, Call *call, Access access);

// A line on standard error.
void say(const char *format, ...) __attribute__((format(printf, 1, 2)));

static inline const char *plural(int64_t count) {
    return count == 1 ? "" : "s";
}
