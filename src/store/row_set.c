#include "store/row_set.h"

#include "base/text.h"
#include "store/model.h"

#include <string.h>

// Chains of rows by the hash of their text, each in row order. Both arrays hold a row plus one, or 0.
struct RowIndex {
    int *first, *next;
    size_t mask;
};

void row_set_clear(RowSet *set) {
    set->items = NULL;
    set->count = 0;
    set->references = NULL;
    set->indexes = NULL;
}

Status row_set_append(Work *work, RowSet *set, const void *item) {
    char *items = work_grow(set->memory, set->items, (size_t)set->count, set->table->row_size);
    if (!items)
        return OUT_OF_MEMORY(work);
    set->items = items;
    set->indexes = NULL;
    memcpy(row_set_item(set, set->count++), item, set->table->row_size);
    return STATUS_OK;
}

const char *row_set_text(const RowSet *set, int row, int field) {
    if (set->table->fields[field].type == FIELD_REFERENCE)
        return set->references[(size_t)row * set->table->field_count + field];
    return field_get(&set->table->fields[field], row_set_item(set, row)).text;
}

Status row_set_index(Work *work, RowSet *set, int field) {
    Arena *arena = &set->memory->arena;
    if (!set->indexes)
        set->indexes = arena_alloc(arena, (size_t)set->table->field_count, sizeof *set->indexes);
    if (set->indexes && set->indexes[field])
        return STATUS_OK;
    size_t size = 8;
    while (size < 2 * (size_t)set->count)
        size *= 2;
    RowIndex *index = arena_alloc(arena, 1, sizeof *index);
    int *slots = arena_alloc(arena, size + (size_t)set->count, sizeof *slots);
    if (!set->indexes || !index || !slots)
        return OUT_OF_MEMORY(work);
    *index = (RowIndex){slots, slots + size, size - 1};
    for (int row = set->count - 1; row >= 0; row--) {
        const char *text = row_set_text(set, row, field);
        if (text) {
            int *first = &index->first[name_hash(text) & index->mask];
            index->next[row] = *first;
            *first = row + 1;
        }
    }
    set->indexes[field] = index;
    return STATUS_OK;
}

int row_set_find(const RowSet *set, int field, const char *text, int after) {
    if (set->count == 0)
        return -1;
    const RowIndex *index = set->indexes[field];
    int row = (after < 0 ? index->first[name_hash(text) & index->mask] : index->next[after]) - 1;
    while (row >= 0 && !name_equal(row_set_text(set, row, field), text))
        row = index->next[row] - 1;
    return row;
}

Datum field_get(const Field *field, const void *item) {
    const void *member = (const char *)item + field->offset;
    switch (field->type) {
    case FIELD_NUMBER:
        return (Datum){*(const double *)member, NULL};
    case FIELD_INTEGER:
        return *(const int *)member == INTEGER_ABSENT ? NO_DATUM : (Datum){*(const int *)member, NULL};
    case FIELD_TEXT:
        return (Datum){NAN, *(const char *const *)member};
    case FIELD_CHOICE:
        return *(const int *)member < 0 ? NO_DATUM : (Datum){NAN, field->choices[*(const int *)member]};
    default:
        return NO_DATUM;
    }
}

void field_set_absent(const Field *field, void *item) {
    void *member = (char *)item + field->offset;
    if (field->type == FIELD_NUMBER)
        *(double *)member = NAN;
    else if (field->type == FIELD_TEXT)
        *(const char **)member = NULL;
    else if (field->type == FIELD_SERIES)
        *(Series *)member = (Series){NULL, 0};
    else
        *(int *)member = field->type == FIELD_INTEGER ? INTEGER_ABSENT : -1;
}

static const char *broken_rule(const Field *field, double number) {
    if (!isfinite(number))
        return "be finite";
    if (field->range == RANGE_POSITIVE && number <= 0)
        return "be positive";
    if (field->range == RANGE_NOT_NEGATIVE && number < 0)
        return "not be negative";
    if (field->range == RANGE_FRACTION && (number < 0 || number > 1))
        return "lie from 0 to 1";
    // 0.3 / 0.1 is three panels to anybody.
    if (field->type == FIELD_INTEGER && (fabs(number) > 2e9 || fabs(number - round(number)) > 1e-12 * fabs(number)))
        return "be a whole number below 2e9";
    return NULL;
}

Status field_set(Work *work, const Field *field, void *item, Datum datum) {
    void *member = (char *)item + field->offset;
    if (!datum_present(datum)) {
        field_set_absent(field, item);
        return field->optional ? STATUS_OK : FAIL(work, STATUS_INVALID, "%s needs a value", field->name);
    }
    if (field->type == FIELD_TEXT) {
        *(const char **)member = datum.text;
        return STATUS_OK;
    }
    if (field->type == FIELD_CHOICE) {
        TRY_IN(work, field_choice(work, field, datum.text, member), "%s", field->name);
        return STATUS_OK;
    }
    const char *rule = broken_rule(field, datum.number);
    if (rule)
        return FAIL(work, STATUS_INVALID, "%s must %s, but is %g%s%s", field->name, rule, datum.number,
                    *field->unit ? " " : "", field->unit);
    if (field->maximum != 0 && datum.number > field->maximum)
        return FAIL(work, STATUS_INVALID, "%s is %.10g, over the limit of %.10g", field->name, datum.number,
                    field->maximum);
    if (field->type == FIELD_INTEGER)
        *(int *)member = (int)lround(datum.number);
    else
        *(double *)member = datum.number;
    return STATUS_OK;
}
