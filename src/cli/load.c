#include "cli/examples.h"

#include "base/text.h"
#include "formats/decode.h"
#include "formats/ground_motion.h"
#include "store/dictionary.h"
#include "store/model_check.h"
#include "store/records.h"
#include "store/script.h"
#include "store/table_import.h"
#include "study/sweep.h"

#include <string.h>

typedef struct Loader {
    Call *call;
    char decimal;
    GroundMotionOptions motion;
    Text news; // told once all is committed
} Loader;

// The file's name without its folder or extension.
static Status split_path(Work *work, const char *path, const char **stem, const char **extension) {
    const char *slash = strrchr(path, '/'), *name = slash ? slash + 1 : path, *dot = strrchr(name, '.');
    *extension = dot && dot > name ? dot + 1 : "";
    return text_copy(work, name, **extension ? (size_t)(dot - name) : strlen(name), stem);
}

// The components of one K-NET record come as files that differ only in their extension: AKT013.NS, AKT013.EW.
static Status load_records(Work *work, Loader *loader, const char *text, const char *stem, const char *extension) {
    GroundMotionFile file;
    TRY(ground_motion_read(work, text, &loader->motion, &file));
    const char *given = call_option(loader->call, "--name");
    for (const GroundMotionComponent *part = file.components; part < file.components + file.component_count; part++) {
        const char *name = given ? given : stem, *note = NULL;
        if (file.component_count > 1 || (!given && *part->name && name_equal(part->name, extension)))
            TRY(text_format(work, &name, "%s_%s", name, part->name));
        TRY(text_format(work, &note, "%s%s%s", file.format, *file.description ? ": " : "", file.description));
        GroundRecord record = {file.step, part->acceleration, file.count};
        TRY(record_add(work, &loader->call->db, name, &record, note));
        double peak = record_peak(&record);
        text_add(work, &loader->news, "record %s: %d points at %g s, peak %.7g m/s2 (%s)\n", name, file.count,
                 file.step, peak, file.format);
    }
    return STATUS_OK;
}

static Status load_table(Work *work, Loader *loader, const char *path, const char *text, const char *table) {
    Call *call = loader->call;
    Study *study = NULL;
    TRY(study_look_up(work, &call->db, table, &study));
    if (study && (call_option(call, "--replace") || call_option(call, "--model")))
        return FAIL(work, STATUS_INVALID, "%s is a study, whose cases take neither --replace nor --model", study->name);
    if (study) {
        SweepReport report;
        TRY(sweep_add(work, &call->db, &(Sweep){study->model_name, table, .list_name = path, text, loader->decimal},
                      &report));
        text_add(work, &loader->news, "%s: %lld case%s added\n", study->name, (long long)report.added,
                 plural(report.added));
        return STATUS_OK;
    }
    Import import = {table, call_option(call, "--model"), loader->decimal, call_option(call, "--replace") != NULL};
    int64_t rows = 0;
    TRY_IN(work, table_import(work, &call->db, text, import, &rows), "%s", path);
    text_add(work, &loader->news, "%s: %lld row%s\n", table, (long long)rows, plural(rows));
    return STATUS_OK;
}

static Status load_file(Work *work, Loader *loader, const char *path) {
    Call *call = loader->call;
    const char *text = NULL, *stem = NULL, *extension = NULL, *table = call_option(call, "--table");
    TRY(split_path(work, path, &stem, &extension));
    TRY_IN(work, decode_file(work, path, call_option(call, "--encoding"), &text), "%s", path);
    if (name_equal(extension, "sql")) {
        TRY_IN(work, script_run(work, &call->db, text), "%s", path);
        return STATUS_OK;
    }
    if (table && !name_equal(table, "records"))
        return load_table(work, loader, path, text, table);
    bool is_record = table || ground_motion_recognised(work, text);
    if (!is_record) {
        TRY(table_for_file(work, &call->db, stem, &table));
        if (table)
            return load_table(work, loader, path, text, table);
    }
    Status status = load_records(work, loader, text, stem, extension);
    bool said_so = is_record || loader->motion.unit || loader->motion.step > 0;
    work_prefix(work, status,
                said_so ? "%s" : "%s is not named .sql or after a table (for a table give --table); as a ground motion",
                path);
    return status;
}

static Status load_all(Work *work, Loader *loader) {
    Call *call = loader->call;
    Grid before;
    const char **changed = NULL;
    int count = 0;
    TRY(models_fingerprint(work, &call->db, &before));
    TRY(load_examples(work, call, &call->db));
    for (int k = 1; k < call->word_count; k++)
        TRY(load_file(work, loader, call->words[k]));
    TRY_IN(work, models_check_changed(work, &call->db, &before, &changed, &count), "%s",
           call->word_count == 2 ? call->words[1] : "after loading");
    for (int k = 0; k < count; k++)
        text_add(work, &loader->news, "model %s is loaded\n", changed[k]);
    return STATUS_OK;
}

static Status load(Work *work, Call *call) {
    Loader loader = {.call = call, .motion.unit = call_option(call, "--unit")};
    const char *news = NULL;
    if (call->word_count == 1 && !call_option(call, "--example"))
        return FAIL(work, STATUS_INVALID, "give a FILE to load, or --example NAME");
    TRY(call_decimal(work, call, &loader.decimal));
    TRY(call_quantity(work, call, "--step", "s", &loader.motion.step));
    TRY(call_open(work, call, ACCESS_WRITE));
    TRY(db_begin(work, &call->db));
    TRY(load_all(work, &loader));
    TRY(text_finish(work, &loader.news, &news));
    TRY(db_commit(work, &call->db));
    say("%.*s", *news ? (int)strlen(news) - 1 : INT_MAX, *news ? news : "loaded; no model has changed");
    return STATUS_OK;
}

static const Option options[] = {
    {"--table", 0, "TABLE", "where a CSV file goes; by default the table that it is named after", false},
    {"--model", 0, "MODEL", "whose rows they are, if the file has no `model` column", false},
    {"--replace", 0, NULL, "first delete that model's rows from the table", false},
    {"--example", 0, "NAME", "add this example model; may be repeated", true},
    {"--name", 0, "NAME", "of a ground motion; by default the file's", false},
    {"--unit", 0, "UNIT", "of a ground motion that does not say: g, gal, m/s2", false},
    {"--step", 0, "S", "its time step, likewise", false},
    ENCODING_OPTION,
    DECIMAL_OPTION,
    {0},
};

const Command load_command = {
    "load",
    "DB FILE... [--table T] [--model M]",
    "Load SQL scripts, CSV tables and ground motions",
    "All of the files are loaded, or none. Each model that changes is checked at its defaults.\n"
    "A CSV header names the table's columns, and may give a unit: `x (mm)`.\n"
    "Ground motions are K-NET, KiK-net, JMA CSV, PEER AT2, or columns of numbers.",
    1,
    -1,
    options,
    load,
    true,
};
