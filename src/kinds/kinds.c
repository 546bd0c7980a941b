#include "kinds/kinds.h"

const Kind *const *all_kinds(void) {
    static const Kind *const kinds[] = {
        &ribbon_kind, &stay_kind, &suspension_kind, &frame_kind, &pier_kind, &abutment_kind, NULL,
    };
    return kinds;
}
