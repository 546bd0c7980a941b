// Reads ground-motion files: K-NET and KiK-net, JMA CSV, PEER AT2, and columns or bare runs of numbers.
#pragma once

#include "base/work.h"

enum { GROUND_MOTION_MOST_POINTS = 5000000 };

// What the user gave with --unit and --step. Either is refused where it contradicts the file.
typedef struct GroundMotionOptions {
    const char *unit; // of acceleration, or NULL
    double step;      // s, or 0
} GroundMotionOptions;

typedef struct GroundMotionComponent {
    const char *name;     // "NS", "EW2", a column's heading; "" where the file names none. Distinct in a file.
    double *acceleration; // m/s2
} GroundMotionComponent;

typedef struct GroundMotionFile {
    const char *format;      // "K-NET", "JMA CSV", "PEER AT2" or "text"
    const char *description; // the station and event, as far as the file says; or ""
    double step;             // s
    int count;               // points in each component
    GroundMotionComponent *components;
    int component_count;
} GroundMotionFile;

// Whether decoded text has the header of K-NET, JMA CSV or PEER AT2, whole or damaged.
bool ground_motion_recognised(Work *work, const char *text);

// `text` comes from decode_text. Messages name the line but not the file, which the caller puts before them.
Status ground_motion_read(Work *work, const char *text, const GroundMotionOptions *options, GroundMotionFile *file);
