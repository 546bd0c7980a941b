// Numbers and times as people read them.
#pragma once

#include "formats/units.h"

// Six significant digits, with no exponent up to 1e12.
const char *display_number(double value, char text[NUMBER_TEXT_SIZE]);

// "0.31 s", "4 min 10 s", "3 h 05 min".
const char *display_duration(double seconds, char text[NUMBER_TEXT_SIZE]);

// Columns on a terminal: two for a Japanese character.
int display_width(const char *text);
