// Not getopt_long: it takes any unambiguous prefix of a flag, so a new flag could break a script that shortened an old
// one.
#include "cli/command.h"

#include "base/text.h"
#include "formats/decode.h"
#include "formats/units.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void say(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
}

// `attached` is the value in --name=value or -j4, or NULL.
static Status find_option(Work *work, const Command *command, const char *word, const Option **found,
                          const char **attached) {
    size_t length = word[1] == '-' ? strcspn(word, "=") : 2;
    *attached = word[length] ? word + length + (word[length] == '=') : NULL;
    Suggestion suggestion = {.typed = word};
    for (*found = command->options; *found && (*found)->name; ++*found) {
        if (word[1] == '-' ? strlen((*found)->name) == length && strncmp((*found)->name, word, length) == 0
                           : (*found)->letter == word[1])
            return STATUS_OK;
        suggestion_offer(&suggestion, (*found)->name);
    }
    return FAIL(work, STATUS_INVALID, "%s has no option '%s'%s", command->name, word, suggestion_text(&suggestion));
}

Status call_parse(Work *work, const Command *command, int count, char **arguments, Call *call) {
    bool options_ended = false;
    for (int k = 0; k < count; k++) {
        const char *word = arguments[k], *value = NULL;
        const Option *option = NULL;
        if (!options_ended && strcmp(word, "--") == 0) {
            options_ended = true;
            continue;
        }
        if (options_ended || word[0] != '-' || !word[1] ||
            strncmp(word, "-- ", 3) == 0) { // SQL may open with a comment
            PUSH(work, call->words, call->word_count, word);
            continue;
        }
        TRY(find_option(work, command, word, &option, &value));
        if (option->value && !value && k + 1 < count && strncmp(arguments[k + 1], "--", 2) != 0)
            value = arguments[++k];
        if (!option->value != !value)
            return FAIL(work, STATUS_INVALID, "%s %s", option->name, value ? "takes no value" : "needs a value");
        if (!option->repeats && call_option(call, option->name))
            return FAIL(work, STATUS_INVALID, "%s is given twice", option->name);
        PUSH(work, call->options, call->option_count, (Setting){option->name, value ? value : ""});
    }
    if (call->word_count < command->fewest_words ||
        (command->most_words >= 0 && call->word_count > command->most_words))
        return FAIL(work, STATUS_INVALID, "too %s arguments\nusage: spandb %s %s",
                    call->word_count < command->fewest_words ? "few" : "many", command->name, command->arguments);
    return STATUS_OK;
}

const char *call_option(const Call *call, const char *name) {
    for (int k = 0; k < call->option_count; k++)
        if (strcmp(call->options[k].name, name) == 0)
            return call->options[k].value;
    return NULL;
}

Status call_required(Work *work, const Call *call, const char *name, const char **value) {
    *value = call_option(call, name);
    return *value ? STATUS_OK
                  : FAIL(work, STATUS_INVALID, "%s is needed%s", name, strcmp(name, "--output") == 0 ? " (-o)" : "");
}

Status parse_integer(Work *work, const char *what, const char *text, int64_t least, int64_t most, int64_t *value) {
    double number = 0;
    const char *end = number_scan(text, &number);
    if (!end || *end || number != floor(number) || number < (double)least || number > (double)most)
        return FAIL(work, STATUS_INVALID, "%s is a whole number from %lld to %lld, not '%s'", what, (long long)least,
                    (long long)most, text);
    *value = (int64_t)number;
    return STATUS_OK;
}

Status call_integer(Work *work, const Call *call, const char *name, int64_t least, int64_t most, int64_t *value) {
    const char *text = call_option(call, name);
    return text ? parse_integer(work, name, text, least, most, value) : STATUS_OK;
}

Status call_quantity(Work *work, const Call *call, const char *name, const char *unit, double *value) {
    const char *text = call_option(call, name);
    if (!text)
        return STATUS_OK;
    TRY_IN(work, quantity_parse(work, text, unit, value), "%s", name);
    return *value < 0 ? FAIL(work, STATUS_INVALID, "%s cannot be negative", name) : STATUS_OK;
}

Status call_choice(Work *work, const Call *call, const char *name, const char *const *choices, int *value) {
    const char *text = call_option(call, name);
    if (text)
        TRY_IN(work, field_choice(work, &(Field){.choices = choices}, text, value), "%s", name);
    return STATUS_OK;
}

Status call_decimal(Work *work, const Call *call, char *decimal) {
    int choice = -1;
    TRY(call_choice(work, call, "--decimal", (const char *const[]){"point", "comma", NULL}, &choice));
    *decimal = (char)(choice < 0 ? 0 : ".,"[choice]);
    return STATUS_OK;
}

Status call_settings(Work *work, const Call *call, int first, Setting **settings, int *count) {
    *settings = NULL;
    *count = 0;
    for (int k = first; k < call->word_count; k++) {
        const char *word = call->words[k], *equals = strchr(word, '=');
        if (!equals || equals == word)
            return FAIL(work, STATUS_INVALID,
                        "'%s' is not NAME=VALUE; join a unit to its number (200mm), or quote both", word);
        Setting setting = {.value = equals + 1};
        TRY(text_trim(work, word, (size_t)(equals - word), &setting.name));
        PUSH(work, *settings, *count, setting);
    }
    return STATUS_OK;
}

Status call_open(Work *work, Call *call, Access access) {
    TRY(db_open(work, call->edition, call->words[0], access, &call->db));
    return access == ACCESS_WRITE ? STATUS_OK : db_begin_reading(work, &call->db);
}
