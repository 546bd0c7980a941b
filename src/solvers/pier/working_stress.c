#include "solvers/pier/working_stress.h"

#include <math.h>

enum { MOST_ITERATIONS = 200 };

static void add_area(AreaMoments *sum, double area, double y) {
    sum->area += area;
    sum->first += area * y;
    sum->second += area * y * y;
}

// Each pass solves the elastic section made of the steel and of the strips that the last pass left in compression.
Status section_working_stress(Work *work, const Fibres *fibres, double modular_ratio, double axial, double moment,
                              WorkingStress *stress) {
    const PierLayout *layout = &fibres->layout;
    double modulus = fibres->steel_modulus / modular_ratio, tendon_modulus = fibres->tendon.modulus;
    AreaMoments steel = {0}, tendons = {0};
    for (int k = 0; k < fibres->bar_count; k++)
        add_area(&steel, fibres->steel_modulus * fibres->bars[k].area, fibres->bars[k].y);
    for (int k = 0; k < fibres->tendon_count; k++)
        add_area(&tendons, tendon_modulus * fibres->tendons[k].area, fibres->tendons[k].y);

    // The tendons' pull where the concrete beside them has no strain acts as a load.
    double prestress = layout->tendon_stress * layout_tendon_area(layout);
    double shortening = prestress / (modulus * layout->area + steel.area);
    double load = axial + prestress + tendons.area * shortening;
    steel = (AreaMoments){steel.area + tendons.area, steel.first + tendons.first, steel.second + tendons.second};

    int compressed = fibres->strips.count;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
        AreaMoments k = steel;
        for (int s = 0; s < compressed; s++)
            add_area(&k, modulus * fibres->strips.area[s], fibres->strips.y[s]);
        double determinant = k.area * k.second - k.first * k.first;
        StrainPlane plane = {(load * k.second - moment * k.first) / determinant,
                             (moment * k.area - load * k.first) / determinant};
        int count = 0;
        while (count < fibres->strips.count && strain_at(plane, fibres->strips.y[count]) > 0)
            count++;
        if (count != compressed) {
            compressed = count;
            continue;
        }
        stress->concrete = modulus * fmax(strain_at(plane, layout->outer.half_depth), 0);
        stress->bars = fibres->steel_modulus * fmax(-strain_at(plane, fibres->bars[fibres->bar_count - 1].y), 0);
        stress->tendons = layout->tendon_stress;
        if (fibres->tendon_count)
            stress->tendons +=
                tendon_modulus * (shortening - strain_at(plane, fibres->tendons[fibres->tendon_count - 1].y));
        return STATUS_OK;
    }
    return FAIL(work, STATUS_UNSOLVED, "the cracked section's neutral axis was not found");
}
