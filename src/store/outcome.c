#include "store/outcome.h"

#include "formats/series.h"
#include "store/dictionary.h"

#include <string.h>

static void pack_word(Work *work, Text *packet, const void *word) {
    if (packet->length + 8 < packet->capacity) {
        memcpy(packet->bytes + packet->length, word, 8);
        packet->length += 8;
    } else {
        text_add_bytes(work, packet, word, 8);
    }
}

static void unpack_word(Unpacker *unpacker, void *word) {
    memcpy(word, unpacker->next, 8);
    unpacker->next += 8;
}

void pack_integer(Work *work, Text *packet, int64_t value) {
    pack_word(work, packet, &value);
}

int64_t unpack_integer(Unpacker *unpacker) {
    int64_t value;
    unpack_word(unpacker, &value);
    return value;
}

// A size of zero stands for NULL.
static void pack_bytes(Work *work, Text *packet, const void *bytes, size_t size) {
    pack_integer(work, packet, (int64_t)size);
    if (size)
        text_add_bytes(work, packet, bytes, size);
}

static const char *unpack_bytes(Unpacker *unpacker, size_t *size) {
    *size = (size_t)unpack_integer(unpacker);
    unpacker->next += *size;
    return *size ? unpacker->next - *size : NULL;
}

static void pack_datum(Work *work, Text *packet, bool is_text, Datum datum) {
    if (is_text)
        pack_bytes(work, packet, datum.text, datum.text ? strlen(datum.text) + 1 : 0);
    else
        pack_word(work, packet, &datum.number);
}

static Datum unpack_datum(Unpacker *unpacker, bool is_text) {
    Datum datum = NO_DATUM;
    size_t size;
    if (is_text)
        datum.text = unpack_bytes(unpacker, &size);
    else
        unpack_word(unpacker, &datum.number);
    return datum;
}

void pack_given(Work *work, Text *packet, int parameter, Datum value) {
    if (!datum_present(value))
        return;
    pack_integer(work, packet, parameter);
    pack_datum(work, packet, value.text != NULL, value);
}

void unpack_given(Unpacker *unpacker, const Model *model, Datum *given) {
    for (int k = 0; k < model->parameter_count; k++)
        given[k] = NO_DATUM;
    for (int64_t parameter; (parameter = unpack_integer(unpacker)) != END_OF_GIVEN;)
        given[parameter] = unpack_datum(unpacker, model->columns[parameter].is_text);
}

static Status pack_series(Work *work, Text *packet, const Series *series) {
    const void *blob = NULL;
    size_t size = 0;
    if (series->values)
        TRY(series_pack(work, series->values, series->count, &blob, &size));
    pack_bytes(work, packet, blob, size);
    return STATUS_OK;
}

Status pack_rows(Work *work, Text *packet, const RowSet *set) {
    const Table *table = set->table;
    pack_integer(work, packet, set->count);
    for (int row = 0; row < set->count; row++) {
        const char *item = row_set_item(set, row);
        for (const Field *field = table->fields; field < table->fields + table->field_count; field++) {
            if (field->type == FIELD_SERIES)
                TRY(pack_series(work, packet, (const Series *)(item + field->offset)));
            else
                pack_datum(work, packet, field_holds_text(field), field_get(field, item));
        }
    }
    return packet->failed ? OUT_OF_MEMORY(work) : STATUS_OK;
}

Value unpack_cell(Unpacker *unpacker, const Field *field) {
    Value value = NULL_VALUE;
    if (field->type == FIELD_SERIES) {
        value.text = unpack_bytes(unpacker, &value.size);
        value.type = value.text ? VALUE_BLOB : VALUE_NULL;
        return value;
    }
    value = datum_value(unpack_datum(unpacker, field_holds_text(field)));
    if (field->type == FIELD_INTEGER && value.type == VALUE_NUMBER)
        return (Value){VALUE_INTEGER, value.number, .integer = (int64_t)value.number};
    return value;
}

void pack_outcome(Work *work, Text *packet, const Model *model, const Outcome *outcome) {
    pack_integer(work, packet, outcome->case_id);
    pack_datum(work, packet, true, (Datum){NAN, outcome->message});
    pack_integer(work, packet, outcome->ok);
    pack_integer(work, packet, outcome->governing);
    text_add_bytes(work, packet, outcome->input_hash, INPUT_HASH_SIZE);
    for (int k = 0; k < model->column_count; k++)
        pack_datum(work, packet, model->columns[k].is_text, outcome->values[k]);
    pack_bytes(work, packet, outcome->detail, outcome->detail_size);
}

void unpack_outcome(Unpacker *unpacker, const Model *model, Outcome *outcome) {
    outcome->case_id = unpack_integer(unpacker);
    outcome->message = unpack_datum(unpacker, true).text;
    outcome->ok = unpack_integer(unpacker);
    outcome->governing = (int)unpack_integer(unpacker);
    memcpy(outcome->input_hash, unpacker->next, INPUT_HASH_SIZE);
    unpacker->next += INPUT_HASH_SIZE;
    for (int k = 0; k < model->column_count; k++)
        outcome->values[k] = unpack_datum(unpacker, model->columns[k].is_text);
    outcome->detail = unpack_bytes(unpacker, &outcome->detail_size);
}

Status outcome_tables(Work *work, const Model *model, const Outcome *outcome, Grid **tables) {
    NEW(work, *tables, kind_output_count(model->kind));
    Unpacker unpacker = {outcome->detail};
    for (int k = 0; k < kind_output_count(model->kind); k++) {
        const Table *table = kind_output(model->kind, k);
        Grid *grid = &(*tables)[k];
        *grid = (Grid){.column_count = table->field_count,
                       .row_count = outcome->detail ? (int)unpack_integer(&unpacker) : 0};
        NEW(work, grid->columns, grid->column_count);
        NEW(work, grid->cells, (size_t)grid->row_count * grid->column_count);
        for (int field = 0; field < table->field_count; field++)
            grid->columns[field] = table->fields[field].name;
        for (int row = 0; row < grid->row_count; row++)
            for (int field = 0; field < table->field_count; field++)
                grid_row(grid, row)[field] = unpack_cell(&unpacker, &table->fields[field]);
    }
    return STATUS_OK;
}
