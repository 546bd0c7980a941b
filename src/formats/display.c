#include "formats/display.h"

#include <math.h>
#include <stdio.h>

const char *display_number(double value, char text[NUMBER_TEXT_SIZE]) {
    snprintf(text, NUMBER_TEXT_SIZE, fabs(value) >= 1e5 && fabs(value) < 1e12 ? "%.0f" : "%.6g",
             value == 0 ? 0 : value);
    return text;
}

const char *display_duration(double seconds, char text[NUMBER_TEXT_SIZE]) {
    double minutes = floor(round(seconds) / 60);
    if (minutes < 1)
        snprintf(text, NUMBER_TEXT_SIZE, seconds < 10 ? "%.2f s" : "%.0f s", seconds);
    else if (minutes < 60)
        snprintf(text, NUMBER_TEXT_SIZE, "%.0f min %02.0f s", minutes, round(seconds) - 60 * minutes);
    else
        snprintf(text, NUMBER_TEXT_SIZE, "%.6g h %02.0f min", floor(minutes / 60), fmod(minutes, 60));
    return text;
}

// By the lead bytes: U+3000 to U+DFFF, the full-width forms before U+FF60, and all of four bytes, are wide.
int display_width(const char *text) {
    int width = 0;
    for (const unsigned char *at = (const unsigned char *)text; *at; at++) {
        bool full_width_form = at[0] == 0xEF && (at[1] == 0xBC || (at[1] == 0xBD && at[2] <= 0xA0));
        width += (*at & 0xC0) == 0x80 ? 0 : (*at >= 0xE3 && *at <= 0xED) || *at >= 0xF0 || full_width_form ? 2 : 1;
    }
    return width;
}
