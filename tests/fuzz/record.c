#include "formats/ground_motion.h"
#include "fuzz.h"

void fuzz(Work *work, const uint8_t *bytes, size_t size) {
    static const GroundMotionOptions options[] = {{NULL, 0}, {"gal", 0}, {"g", 0.01}};
    const char *text = NULL;
    if (decode_text(work, bytes, size, NULL, &text) != STATUS_OK)
        return;
    ground_motion_recognised(work, text);
    for (int option = 0; option < COUNT_OF(options); option++) {
        GroundMotionFile file;
        if (ground_motion_read(work, text, &options[option], &file) != STATUS_OK)
            continue;
        require(file.step > 0 && isfinite(file.step) && file.count > 1 && file.component_count > 0);
        for (int part = 0; part < file.component_count; part++)
            for (int k = 0; k < file.count; k++)
                require(isfinite(file.components[part].acceleration[k]));
    }
}
