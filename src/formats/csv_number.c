#include "formats/csv_number.h"

#include <ctype.h>
#include <string.h>

static bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static const char *after_sign(const char *cell) {
    return cell + (*cell == '-' || *cell == '+');
}

// The end of the digits and the marks among them.
static const char *digits_end(const char *cell) {
    const char *end = after_sign(cell);
    while (is_digit(*end) || *end == '.' || *end == ',' ||
           ((*end == ' ' || *end == '\'') && end > cell && is_digit(end[-1]) && strspn(end + 1, "0123456789") == 3))
        end++;
    return end;
}

static const char *number_end(const char *cell) {
    const char *end = digits_end(cell);
    if (*end != 'e' && *end != 'E')
        return end;
    const char *exponent = after_sign(end + 1);
    return is_digit(*exponent) ? exponent + strspn(exponent, "0123456789") : end;
}

bool csv_number_found(const char *cell) {
    const char *first = after_sign(cell), *rest = number_end(cell);
    if (!is_digit(first[0]) && !((first[0] == '.' || first[0] == ',') && is_digit(first[1])))
        return false;
    rest += strspn(rest, " ");
    return !*rest || (!strchr(rest, ':') && (isalpha((unsigned char)*rest) || *rest == '%' || (*rest & 0x80)));
}

// Whether the digits are well formed with that decimal mark: any other mark parts groups of three before it.
static bool reads_with(const char *cell, char decimal) {
    const char *start = after_sign(cell), *end = digits_end(cell), *at = start + strspn(start, "0123456789");
    if (at < end && *at != decimal && (at == start || at - start > 3 || *start == '0'))
        return false;
    bool grouped = false;
    for (; at < end && *at != decimal; at += 4, grouped = true)
        if (strspn(at + 1, "0123456789") != 3)
            return false;
    if (grouped && number_end(cell) != end)
        return false;
    return at == end || at + 1 + strspn(at + 1, "0123456789") == end;
}

char csv_number_decimal(const char *cell) {
    bool point = reads_with(cell, '.'), comma = reads_with(cell, ',');
    return (char)(point == comma ? 0 : point ? '.' : ',');
}

Status csv_number_rewrite(Work *work, const char *cell, char decimal, const char **number, const char **unit) {
    const char *end = number_end(cell);
    if (!decimal && strcspn(cell, ".,") < (size_t)(end - cell) && reads_with(cell, '.'))
        return FAIL(work, STATUS_INVALID,
                    "'%s' could hold a decimal mark or thousands; give --decimal point or --decimal comma", cell);
    if (!reads_with(cell, (char)(decimal ? decimal : '.')))
        return FAIL(work, STATUS_INVALID, "'%s' is not a number with a decimal %s", cell,
                    decimal == ',' ? "comma" : "point");
    char *to;
    NEW(work, to, end - cell + 1);
    *number = to;
    for (const char *from = cell; from < end; from++) {
        if (*from == decimal)
            *to++ = '.';
        else if (!strchr(".,' ", *from))
            *to++ = *from;
    }
    *unit = end + strspn(end, " ");
    return STATUS_OK;
}
