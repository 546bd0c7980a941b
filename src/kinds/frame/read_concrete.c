// A material's law of creep and shrinkage.
#include "kinds/frame/inputs.h"

// A cell that the law does not read is a mistake, unless the law 'none' turns them all off.
static Status check_cells(Work *work, const MaterialRow *row) {
    enum { TWO_PART = 1 << CREEP_TWO_PART, CODES = 1 << CREEP_EN1992 | 1 << CREEP_MC2010, ROWS = 1 << CREEP_ROWS };
    const struct {
        bool given;
        unsigned laws;
        const char *name;
    } cells[] = {
        {!isnan(row->creep_delayed), TWO_PART, "creep_delayed"},
        {!isnan(row->creep_flow), TWO_PART, "creep_flow"},
        {row->delayed_at_once, TWO_PART, "delayed_at_once"},
        {!isnan(row->total_from), TWO_PART, "total_from"},
        {!isnan(row->total_until), TWO_PART, "total_until"},
        {!isnan(row->size_factor), TWO_PART, "size_factor"},
        {!isnan(row->shrinkage), TWO_PART | ROWS, "shrinkage"},
        {!isnan(row->humidity), CODES, "humidity"},
        {!isnan(row->drying_from), CODES, "drying_from"},
        {row->creep_basis == CREEP_BASIS_LOADING, ROWS, "creep_basis"},
    };
    for (int k = 0; row->creep_law != CREEP_NONE && k < COUNT_OF(cells); k++) {
        if (cells[k].given && row->creep_law < 0)
            return FAIL(work, STATUS_INVALID, "it has a value for %s, but no creep_law", cells[k].name);
        if (cells[k].given && !(cells[k].laws >> row->creep_law & 1))
            return FAIL(work, STATUS_INVALID, "its creep_law '%s' does not use %s: leave that empty",
                        frame_creep_law_names[row->creep_law], cells[k].name);
    }
    return STATUS_OK;
}

Status frame_read_concrete(Work *work, FrameRun *run, int index, double notional_size, const Concrete **concrete) {
    const MaterialRow *material = (const MaterialRow *)case_rows(run->current, &frame_materials).items + index;
    TRY(check_cells(work, material));
    CreepLaw law = creep_law_defaults(material->creep_law < 0 ? CREEP_NONE : (CreepLawKind)material->creep_law);
    Rows rows = case_rows(run->current, &frame_creep_curves);
    const CreepCurveRow *curves = rows.items;
    CreepRow *own = NULL;
    for (int k = 0; k < rows.count; k++)
        if (curves[k].material == index)
            PUSH(work, own, law.row_count,
                 (CreepRow){(CreepCurve)curves[k].curve, curves[k].loaded_at, curves[k].days, curves[k].value});
    if (law.kind == CREEP_NONE && !own && !material->modulus_grows)
        return STATUS_OK;
    law.rows = own;
    law.modulus = material->modulus;
    law.notional_size = notional_size;
    law.size_factor = given_or(material->size_factor, law.size_factor);
    law.temperature = material->mean_temperature;
    law.cement = (Cement)material->cement;
    law.modulus_grows = material->modulus_grows;
    law.delayed = given_or(material->creep_delayed, law.delayed);
    law.flow = given_or(material->creep_flow, law.flow);
    law.shrinkage = material->shrinkage;
    law.delayed_at_once = material->delayed_at_once;
    law.total_from = material->total_from;
    law.total_until = material->total_until;
    law.strength = material->strength;
    law.humidity = given_or(material->humidity, law.humidity);
    law.drying_from = given_or(material->drying_from, law.drying_from);
    law.basis = (CreepBasis)material->creep_basis;
    return concrete_prepare(work, &law, concrete);
}
