#include "kinds/kinds.h"

#pragma weak ribbon_kind
#pragma weak stay_kind
#pragma weak suspension_kind
#pragma weak frame_kind
#pragma weak pier_kind
#pragma weak abutment_kind

const Kind *const *all_kinds(void) {
    static const Kind *linked[8];
    const Kind *kinds[] = {&ribbon_kind, &stay_kind, &suspension_kind, &frame_kind, &pier_kind, &abutment_kind};
    for (int k = 0, count = 0; k < COUNT_OF(kinds); k++)
        if (kinds[k])
            linked[count++] = kinds[k];
    return linked;
}
