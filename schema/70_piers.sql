-- Concrete piers: sections for frame models, and the pier kind's tables. A value in brackets serves for an empty cell.

CREATE TABLE pier_sections ( -- Sections of concrete piers, for nonlinear hinges and beams.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    name TEXT NOT NULL COLLATE NOCASE CHECK (name <> ''),
    shape TEXT, -- rectangle or circle [rectangle]
    width, -- m, of a rectangle, across the push
    depth, -- m, of a rectangle, along the push
    hollow_width, -- m, of a rectangle's hollow [0]
    hollow_depth, -- m, of a rectangle's hollow [0]
    diameter, -- m, of a circle
    hollow_diameter, -- m, of a circle's hollow [0]
    cover, -- m, from a face to the bars' centres
    bar_area, -- m2, of one bar
    bars_width, -- bars on each face along the width, corners included
    bars_depth, -- bars on each face along the depth, corners included
    bars_circle, -- bars in a circle's ring
    bar_rings, -- rings of outer bars, each with those counts [1]
    ring_spacing, -- m, between rings of outer bars [0.1]
    inner_bars_width, -- bars on each face along the hollow's width, corners included [0]
    inner_bars_depth, -- bars on each face along the hollow's depth, corners included [0]
    inner_bars_circle, -- bars around a circle's hollow [0]
    prestress, -- kN/m2, the tendons' force after losses over the concrete's area
    tendon_area, -- m2, of one tendon; if empty, what the prestress needs
    tendon_stress, -- kN/m2, after losses; if empty, from the last two or from tendon_stress_ratio
    tendon_cover, -- m, from the outer face to the tendons' centres; if empty, mid-wall, or twice the cover in a solid
        -- section
    tendons_width, -- tendons on each face along the width, corners included [0]
    tendons_depth, -- tendons on each face along the depth, corners included [0]
    tendons_circle, -- tendons in a circle's ring [0]
    hoop_ratio, -- volume ratio of the confining steel, rho_s
    hoop_yield, -- kN/m2, yield stress of hoops and shear steel; if empty, steel_yield
    shear_area, -- m2, shear steel in one spacing, Aw; if empty, the least that hoop_ratio implies
    shear_area_across, -- m2, the same for the push across; if empty, as shear_area
    shear_spacing, -- m, spacing of the shear steel, a [0.15]
    concrete_strength, -- kN/m2, design strength, sigma_ck
    concrete_modulus, -- kN/m2, if empty, the code's for that strength
    steel_yield, -- kN/m2, yield stress of the bars
    steel_modulus, -- kN/m2, of the bars [2e8]
    tendon_strength, -- kN/m2, tensile strength of the tendons, sigma_pu [1850e3]
    tendon_modulus, -- kN/m2, of the tendons [2e8]
    ultimate_rule TEXT, -- automatic, strain or ductility [automatic]
    cover_rule TEXT, -- spalls or kept [spalls]
    strips, -- concrete strips of equal thickness; 0 gives 160 graded ones [0]
    confinement_alpha, -- shape factor on the confined strength; if empty, 1 for a solid circle, else 0.2
    confinement_beta, -- shape factor on the peak strain; if empty, 1 for a solid circle, else 0.4
    confined_strength_factor, -- on the hoops' term of the confined strength [3.8]
    unconfined_strain, -- peak strain without hoops [0.002]
    confined_strain_factor, -- on the hoops' term of the peak strain [0.033]
    softening_factor, -- on the falling slope, Edes [11.2]
    hoop_ratio_limit, -- the most of hoop_ratio that confines [0.018]
    ultimate_stress_drop, -- share of the strength lost at the type 2 limit strain [0.2]
    cracking_factor, -- tensile strength over sigma_ck^(2/3), both in MPa [0.23]
    curvature_ductility, -- ultimate over yield curvature, under the ductility rule [15]
    tendon_elastic_ratio, -- the tendons' elastic limit over their strength [0.84]
    tendon_yield_ratio, -- the tendons' greatest stress over their strength [0.93]
    tendon_yield_strain, -- strain at which the tendons reach that stress [0.015]
    tendon_stress_ratio, -- stress after losses over strength, unless otherwise fixed [0.6]
    hinge_height_factor, -- on the height, in the hinge length [0.2]
    hinge_depth_factor, -- on the depth, in the hinge length [0.1]
    hinge_least, -- least hinge length over the depth [0.1]
    hinge_most, -- greatest hinge length over the depth [0.5]
    safety_factor_1, -- on the plastic deformation in type 1 motions, alpha [3]
    safety_factor_2, -- on the plastic deformation in type 2 motions, alpha [1.5]
    shear_cyclic_1, -- on the concrete's shear strength in type 1 motions, cc [0.6]
    shear_cyclic_2, -- on the concrete's shear strength in type 2 motions, cc [0.8]
    shear_lever_factor, -- effective depth over lever arm [1.15]
    shear_stress, -- kN/m2, the concrete's shear strength, tau_c; if empty, from the code's table
    shear_depth_factor, -- for the effective depth, ce; if empty, from the code's table
    shear_steel_factor, -- for the tension steel, cpt; if empty, from the code's table
    note TEXT,
    PRIMARY KEY (model, name)
);

CREATE TABLE pier_curves ( -- Force-displacement curves that the user already has, for the pier kind to check.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    direction TEXT COLLATE NOCASE, -- along or across [along]
    motion_type TEXT COLLATE NOCASE, -- type_1 or type_2; if empty, both
    force_first_yield, -- kN
    displacement_first_yield, -- m
    displacement_yield, -- m; if empty, first yield scaled to the ultimate force
    force_ultimate NOT NULL, -- kN
    displacement_ultimate NOT NULL, -- m
    shear_capacity, -- kN, Ps; if empty, the section's
    shear_capacity_static, -- kN, Ps0; if empty, the section's, or Ps when that is given
    tendon_share, -- gamma [0]
    note TEXT
);

CREATE TABLE curvature_results ( -- The base section's moment-curvature curve. Strains are positive in tension.
    case_id INTEGER NOT NULL,
    direction TEXT NOT NULL, -- along or across
    point INTEGER NOT NULL, -- from 0, by rising curvature
    landmark TEXT, -- cracking, first_yield, ultimate_1 or ultimate_2
    curvature REAL NOT NULL, -- 1/m
    moment REAL NOT NULL, -- kN m
    neutral_axis REAL, -- m from the compression face
    face_strain REAL NOT NULL, -- at the compression face
    compression_bar_strain REAL NOT NULL,
    tension_bar_strain REAL NOT NULL,
    axial_imbalance REAL NOT NULL -- kN, the fibres' force less the load
);
CREATE INDEX spandb_curvature_results_by_case ON curvature_results (case_id);

CREATE TABLE pushover_results ( -- The corners of the force-displacement curves, and of the base's skeletons.
    case_id INTEGER NOT NULL,
    direction TEXT NOT NULL,
    motion_type TEXT NOT NULL, -- type_1 or type_2
    landmark TEXT NOT NULL, -- cracking, first_yield, yield or ultimate
    force REAL NOT NULL, -- kN
    displacement REAL NOT NULL, -- m
    moment REAL, -- kN m, at the base
    curvature REAL -- 1/m, at the base
);
CREATE INDEX spandb_pushover_results_by_case ON pushover_results (case_id);

CREATE TABLE capacity_results ( -- The level 2 checks of a pier, a row for each direction and motion type.
    case_id INTEGER NOT NULL,
    direction TEXT NOT NULL,
    motion_type TEXT NOT NULL,
    failure_mode TEXT NOT NULL, -- flexure, shear_after_flexure or shear
    force_ultimate REAL NOT NULL, -- kN, Pu
    displacement_yield REAL NOT NULL, -- m
    displacement_ultimate REAL NOT NULL, -- m
    shear_capacity REAL NOT NULL, -- kN, Ps
    shear_capacity_static REAL NOT NULL, -- kN, Ps0
    strength REAL NOT NULL, -- kN, Pa
    allowable_ductility REAL NOT NULL, -- mu a
    elastic_coefficient REAL NOT NULL, -- khc
    equivalent_coefficient REAL NOT NULL, -- khe
    equivalent_weight REAL NOT NULL, -- kN, W
    inertia_force REAL NOT NULL, -- kN, khe W
    response_ductility REAL NOT NULL, -- mu R
    tendon_share REAL NOT NULL, -- gamma
    residual_displacement REAL NOT NULL, -- m
    residual_limit REAL NOT NULL -- m
);
CREATE INDEX spandb_capacity_results_by_case ON capacity_results (case_id);
