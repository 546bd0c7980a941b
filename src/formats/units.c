#include "formats/units.h"

#include "base/constants.h"
#include "formats/decode.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Ages are a dimension apart from time, and each currency is its own: neither is ever converted by accident.
enum { FORCE, LENGTH, TIME, ANGLE, TEMPERATURE, AGE, YEN, DOLLAR, EURO, POUND };

#define FORCE_UNIT \
    { [FORCE] = 1 }
#define LENGTH_UNIT \
    { [LENGTH] = 1 }
#define MOMENT_UNIT \
    { [FORCE] = 1, [LENGTH] = 1 }
#define STRESS_UNIT \
    { [FORCE] = 1, [LENGTH] = -2 }
#define MASS_UNIT \
    { [FORCE] = 1, [LENGTH] = -1, [TIME] = 2 }
#define ACCELERATION_UNIT \
    { [LENGTH] = 1, [TIME] = -2 }
#define KIP 4.4482216152605
#define INCH 0.0254

// clang-format off
static const struct {
    const char *names; // each followed by a space
    Unit unit;
} known[] = {
    {"m metre metres meter meters ", {1, LENGTH_UNIT}}, {"mm ", {1e-3, LENGTH_UNIT}}, {"cm ", {1e-2, LENGTH_UNIT}},
    {"km ", {1e3, LENGTH_UNIT}}, {"in inch ", {INCH, LENGTH_UNIT}}, {"ft ", {12 * INCH, LENGTH_UNIT}},
    {"kN ", {1, FORCE_UNIT}}, {"N ", {1e-3, FORCE_UNIT}}, {"MN ", {1e3, FORCE_UNIT}}, {"GN ", {1e6, FORCE_UNIT}},
    {"tf tonf ", {GRAVITY, FORCE_UNIT}}, {"kgf ", {GRAVITY / 1000, FORCE_UNIT}},
    {"kip kips ", {KIP, FORCE_UNIT}}, {"lbf ", {KIP / 1000, FORCE_UNIT}},
    {"kNm ", {1, MOMENT_UNIT}}, {"Nm ", {1e-3, MOMENT_UNIT}}, {"Nmm ", {1e-6, MOMENT_UNIT}},
    {"MNm ", {1e3, MOMENT_UNIT}}, {"tfm ", {GRAVITY, MOMENT_UNIT}},
    {"Pa ", {1e-3, STRESS_UNIT}}, {"kPa ", {1, STRESS_UNIT}}, {"MPa ", {1e3, STRESS_UNIT}}, {"GPa ", {1e6, STRESS_UNIT}},
    {"ksi ", {KIP / (INCH * INCH), STRESS_UNIT}}, {"psi ", {KIP / (1000 * INCH * INCH), STRESS_UNIT}},
    {"t tonne ", {1, MASS_UNIT}}, {"kg ", {1e-3, MASS_UNIT}},
    {"s sec ", {1, {[TIME] = 1}}}, {"ms ", {1e-3, {[TIME] = 1}}}, {"Hz ", {1, {[TIME] = -1}}},
    {"g ", {GRAVITY, ACCELERATION_UNIT}}, {"gal ", {0.01, ACCELERATION_UNIT}},
    {"rad ", {1, {[ANGLE] = 1}}}, {"mrad ", {1e-3, {[ANGLE] = 1}}}, {"deg degree degrees ° ", {PI / 180, {[ANGLE] = 1}}},
    {"degC °C ℃ C K ", {1, {[TEMPERATURE] = 1}}},
    {"day days d ", {1, {[AGE] = 1}}}, {"h hour hours ", {1.0 / 24, {[AGE] = 1}}}, {"week weeks ", {7, {[AGE] = 1}}},
    {"year years yr ", {365.25, {[AGE] = 1}}},
    {"% ", {0.01, {0}}}, {"‰ ", {1e-3, {0}}}, {"µε με microstrain ", {1e-6, {0}}},
    {"JPY yen 円 ", {1, {[YEN] = 1}}}, {"USD ", {1, {[DOLLAR] = 1}}}, {"EUR ", {1, {[EURO] = 1}}},
    {"GBP ", {1, {[POUND] = 1}}},
};
// clang-format on

static const Unit *find_symbol(const char *symbol, size_t length, int (*compare)(const char *, const char *, size_t)) {
    for (int k = 0; k < COUNT_OF(known); k++)
        for (const char *name = known[k].names; *name; name += strcspn(name, " ") + 1)
            if (strcspn(name, " ") == length && compare(name, symbol, length) == 0)
                return &known[k].unit;
    return NULL;
}

static bool take(const char **text, const char *word) {
    bool found = strncmp(*text, word, strlen(word)) == 0;
    *text += found ? strlen(word) : 0;
    return found;
}

static bool take_product_sign(const char **text) {
    static const char *const signs[] = {" ", "*", ".", "(", ")", "·", "・", "⋅"};
    for (int k = 0; k < COUNT_OF(signs); k++)
        if (take(text, signs[k]))
            return true;
    return **text == '-' && !isdigit((unsigned char)(*text)[1]) && take(text, "-");
}

// "2", "^2", "**2", "^-1", "²"; 1 if there is none.
static int take_exponent(const char **text) {
    static const char *const raised[] = {"²", "³", "⁴"};
    for (int k = 0; k < COUNT_OF(raised); k++)
        if (take(text, raised[k]))
            return k + 2;
    const char *next = *text;
    if (!take(&next, "^"))
        take(&next, "**");
    int sign = take(&next, "-") ? -1 : 1;
    if (*next < '1' || *next > '9' || isdigit((unsigned char)next[1]))
        return 1;
    *text = next + 1;
    return sign * (*next - '0');
}

static size_t symbol_length(const char *text) {
    for (const char *end = text;; end++) {
        const char *probe = end;
        take_exponent(&probe);
        if (!*end || *end == '/' || probe != end || take_product_sign(&probe))
            return (size_t)(end - text);
    }
}

// All that follows a slash divides: "kN/m s" is kN/(m s).
Status unit_parse(Work *work, const char *text, Unit *unit) {
    const char *next = NULL;
    TRY(decode_plain(work, text, &next));
    *unit = (Unit){.factor = 1};
    next += strspn(next, " ");
    if (next[0] == '1' && strchr("/ ", next[1]))
        next++;
    int direction = 1;
    bool complete = true;
    while (*next) {
        if (take(&next, "/")) {
            direction = -1;
            complete = false;
        } else if (!take_product_sign(&next)) {
            size_t length = symbol_length(next);
            const Unit *symbol = find_symbol(next, length, strncmp);
            // "KN" and "mpa" are clear; "mN" and "Mm" are other units than their letters in one case.
            if (!symbol &&
                !(length >= 2 && (strncmp(next, "Mm", 2) == 0 || (*next == 'm' && isupper((unsigned char)next[1])))))
                symbol = find_symbol(next, length, strncasecmp);
            if (!symbol)
                return FAIL(work, STATUS_INVALID, "unknown unit '%s'", text);
            const char *symbol_end = next += length;
            int exponent = take_exponent(&next), power = direction * exponent;
            if (exponent != 1 && symbol->powers[FORCE] == 1 && symbol->powers[LENGTH] == 1) { // kNm2 is kN m2
                next = symbol_end - (strncasecmp(symbol_end - 2, "mm", 2) == 0 ? 2 : 1);
                symbol = find_symbol(symbol_end - length, length - (size_t)(symbol_end - next), strncasecmp);
                power = direction;
            }
            unit->factor *= pow(symbol->factor, power);
            for (int k = 0; k < DIMENSION_COUNT; k++) {
                unit->powers[k] = (signed char)(unit->powers[k] + power * symbol->powers[k]);
                if (abs(unit->powers[k]) > 9 || !isnormal(unit->factor))
                    return FAIL(work, STATUS_INVALID, "unknown unit '%s'", text);
            }
            complete = true;
        }
    }
    return complete ? STATUS_OK : FAIL(work, STATUS_INVALID, "unknown unit '%s'", text);
}

Status unit_factor(Work *work, const char *typed, const char *wanted, double *factor) {
    Unit from, to;
    TRY(unit_parse(work, typed, &from));
    TRY(unit_parse(work, wanted, &to));
    if (memcmp(from.powers, to.powers, sizeof to.powers) != 0) {
        bool tonnes = from.powers[TIME] == to.powers[TIME] + 2 && from.powers[FORCE] == to.powers[FORCE];
        return FAIL(work, STATUS_INVALID, "wrong unit: '%s' cannot be converted to %s%s", typed,
                    *wanted ? wanted : "a pure number", tonnes ? " (t and kg are masses; forces are tf and kgf)" : "");
    }
    *factor = from.factor / to.factor;
    return STATUS_OK;
}

// The program never calls setlocale, so strtod reads a decimal point.
const char *number_scan(const char *text, double *value) {
    static const char digits[] = "0123456789";
    const char *end = text + (*text == '+' || *text == '-');
    size_t whole = strspn(end, digits), fraction = 0;
    end += whole;
    if (*end == '.') {
        fraction = strspn(end + 1, digits);
        end += 1 + fraction;
    }
    if (whole + fraction == 0)
        return NULL;
    if (*end == 'e' || *end == 'E') {
        const char *exponent = end + 1 + (end[1] == '+' || end[1] == '-');
        if (isdigit((unsigned char)*exponent))
            end = exponent + strspn(exponent, digits);
    }
    char *parsed_to = NULL;
    *value = strtod(text, &parsed_to);
    return parsed_to == end && isfinite(*value) ? end : NULL;
}

double number_round(double value, int digits) {
    char text[NUMBER_TEXT_SIZE];
    snprintf(text, sizeof text, "%.*e", digits < 1 || digits > 17 ? 16 : digits - 1, value);
    return strtod(text, NULL);
}

Status quantity_convert(Work *work, double number, const char *typed, const char *wanted, double *value) {
    double factor = 1;
    if (*typed)
        TRY(unit_factor(work, typed, wanted, &factor));
    *value = factor == 1 ? number : number_round(number * factor, 15);
    return isfinite(*value) ? STATUS_OK : FAIL(work, STATUS_INVALID, "%g %s is too large", number, typed);
}

Status quantity_parse(Work *work, const char *text, const char *wanted, double *value) {
    const char *plain = NULL;
    TRY(decode_plain(work, text, &plain));
    double number = 0;
    const char *unit = number_scan(plain + strspn(plain, " \t"), &number);
    if (unit)
        unit += strspn(unit, " \t");
    if (!unit || (*unit && (strchr("0123456789.,+-*():", *unit) && strncmp(unit, "1/", 2) != 0)))
        return FAIL(work, STATUS_INVALID, "'%s' is not a number", text);
    return quantity_convert(work, number, unit, wanted, value);
}

const char *number_text(double value, char text[NUMBER_TEXT_SIZE]) {
    static const char *const formats[] = {"%.15g", "%.16g", "%.17g"};
    for (int k = 0; k < COUNT_OF(formats); k++) {
        strfromd(text, NUMBER_TEXT_SIZE, formats[k], value);
        if (strtod(text, NULL) == value)
            break;
    }
    return text;
}

const char *unit_base_text(const Unit *unit, char text[UNIT_TEXT_SIZE]) {
    static const char *const symbols[DIMENSION_COUNT] = {"kN",  "m",   "s",   "rad", "degC",
                                                         "day", "JPY", "USD", "EUR", "GBP"};
    char *end = text;
    *end = '\0';
    for (int sign = 1; sign >= -1; sign -= 2) {
        const char *joint = sign > 0 ? "" : end == text ? "1/" : "/";
        for (int k = 0; k < DIMENSION_COUNT; k++) {
            int power = sign * unit->powers[k];
            if (power > 0) {
                end += snprintf(end, (size_t)(text + UNIT_TEXT_SIZE - end), power > 1 ? "%s%s%d" : "%s%s", joint,
                                symbols[k], power);
                joint = " ";
            }
        }
    }
    return text;
}

bool unit_is_own(const Unit *unit) {
    return fabs(unit->factor - 1) < 1e-12;
}
