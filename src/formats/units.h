// Units, and numbers that carry one. The program's own are kN, m, t, s, rad, day and degC.
#pragma once

#include "base/work.h"

enum { DIMENSION_COUNT = 10 };

typedef struct Unit {
    double factor; // to the program's units
    signed char powers[DIMENSION_COUNT];
} Unit;

// Reads "kN/m2", "tf m", "N/mm^2", "gal", "g"; "" is a pure number.
Status unit_parse(Work *work, const char *text, Unit *unit);

// What a number in the unit `typed` is multiplied by to be in `wanted`. Refuses a unit of another dimension.
Status unit_factor(Work *work, const char *typed, const char *wanted, double *factor);

// Reads a finite decimal number at the start of `text`, whatever the locale. Returns its end, or NULL if there is none.
const char *number_scan(const char *text, double *value);

// Reads "2.45" or "200 mm" as a number in the unit `wanted`.
Status quantity_parse(Work *work, const char *text, const char *wanted, double *value);

// The same for a number and its unit apart. The product is rounded to 15 digits, so that 200 mm is exactly 0.2.
Status quantity_convert(Work *work, double number, const char *typed, const char *wanted, double *value);

double number_round(double value, int digits);

enum { NUMBER_TEXT_SIZE = 32 };

// The shortest text that reads back as the same number.
const char *number_text(double value, char text[NUMBER_TEXT_SIZE]);

enum { UNIT_TEXT_SIZE = 128 };

// The program's own unit of the same dimension: "kN/m2" for MPa.
const char *unit_base_text(const Unit *unit, char text[UNIT_TEXT_SIZE]);

// Whether it is made of the program's own units.
bool unit_is_own(const Unit *unit);
