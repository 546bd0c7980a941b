-- Frames: yielding, modes and earthquakes. A value in brackets serves for an empty cell.

CREATE TABLE skeletons ( -- Makes one direction of a spring, or one bending axis of a beam, yield.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    name TEXT NOT NULL COLLATE NOCASE CHECK (name <> ''),
    element TEXT COLLATE NOCASE, -- one element,
    element_group TEXT COLLATE NOCASE, -- or all of a group
    component TEXT NOT NULL COLLATE NOCASE, -- ux, uy, uz, rx, ry or rz of a spring; my or mz of a beam
    rule TEXT NOT NULL COLLATE NOCASE, -- bilinear, takeda or origin_oriented
    unloading_exponent, -- Takeda's [0.4]
    -- Given directly. Deformations are m, rad or 1/m, and forces kN or kN m, as the component is.
    crack_deformation, -- if empty, from the element's own stiffness
    crack_force, -- if empty, the skeleton has two lines
    yield_deformation, -- of two lines: if empty, from the element's own stiffness
    yield_force,
    ultimate_deformation, -- with ultimate_force, it sets the slope after yield
    ultimate_force,
    hardening, -- or else that slope as a share of the first [0]
    allowable_deformation, -- for hysteresis_results; a pier section's is the code's
    -- Or taken from a pier section.
    pier_section TEXT COLLATE NOCASE,
    direction TEXT COLLATE NOCASE, -- along or across [along]
    motion_type TEXT COLLATE NOCASE, -- level_1, type_1 or type_2
    compression, -- kN on the section, without its prestress
    height, -- m, of the pier, which gives a spring its hinge length
    hinge_length, -- m, instead
    note TEXT,
    PRIMARY KEY (model, name)
);

CREATE TABLE damping_ratios ( -- Elements' damping, as a share of critical. A later row overrides an earlier one.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    element TEXT COLLATE NOCASE, -- one element,
    element_group TEXT COLLATE NOCASE, -- or all of a group
    ratio NOT NULL,
    note TEXT
);

CREATE TABLE modal_analyses ( -- Natural modes about a stage's stressed state.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    name TEXT NOT NULL COLLATE NOCASE CHECK (name <> ''),
    stage TEXT COLLATE NOCASE, -- whose state it starts from; the last, if empty
    modes, -- how many are found [10]
    axial_tolerance, -- without large_displacement, it fails if axial forces would shift a frequency by more [0.1]
    rotary_inertia, -- 1 gives beams the rotary inertia of their sections; 0 does not [1]
    stiffness TEXT COLLATE NOCASE, -- of elements with a skeleton: initial, or the secant to yield [initial]
    damping, -- the ratio of elements that damping_ratios does not name [0.05]
    note TEXT,
    PRIMARY KEY (model, name)
);

CREATE TABLE seismic_coefficients ( -- Each mass's weight times a coefficient, solved as the load case of this name.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    name TEXT NOT NULL COLLATE NOCASE CHECK (name <> ''),
    factor_x, -- the direction, whose length scales the motion [0]
    factor_y,
    factor_z,
    coefficient, -- given,
    spectrum TEXT COLLATE NOCASE, -- or from a row of spectra
    period, -- s, for the spectrum; if empty, that of the mode with most mass in this direction
    stage TEXT COLLATE NOCASE, -- whose state it starts from; the last, if empty
    modes, -- how many are found; if empty, 10, or more until they carry enough mass
    axial_tolerance, -- without large_displacement, it fails if axial forces would shift a frequency by more [0.1]
    rotary_inertia, -- 1 gives beams the rotary inertia of their sections; 0 does not [1]
    stiffness TEXT COLLATE NOCASE, -- of elements with a skeleton: initial, or the secant to yield [initial]
    note TEXT,
    PRIMARY KEY (model, name)
);

CREATE TABLE spectrum_analyses ( -- Response spectrum analyses, reported as the load cases 'NAME max' and 'NAME min'.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    name TEXT NOT NULL COLLATE NOCASE CHECK (name <> ''),
    spectrum TEXT NOT NULL COLLATE NOCASE,
    factor_x, -- the direction, whose length scales the motion [0]
    factor_y,
    factor_z,
    combination TEXT COLLATE NOCASE, -- cqc or srss [cqc]
    missing_mass, -- 1 adds the mass that the modes leave out, as a static load [0]
    least_mass_ratio, -- it fails if the modes carry less of the mass [0.9, or 0 with missing_mass]
    stage TEXT COLLATE NOCASE, -- whose state it starts from; the last, if empty
    modes, -- how many are found; if empty, 10, or more until they carry enough mass
    axial_tolerance, -- without large_displacement, it fails if axial forces would shift a frequency by more [0.1]
    rotary_inertia, -- 1 gives beams the rotary inertia of their sections; 0 does not [1]
    stiffness TEXT COLLATE NOCASE, -- of elements with a skeleton: initial, or the secant to yield [initial]
    damping, -- the ratio of elements that damping_ratios does not name [0.05]
    note TEXT,
    PRIMARY KEY (model, name)
);

CREATE TABLE time_histories ( -- Newmark time histories, whose peaks are the load cases 'NAME max' and 'NAME min'.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    name TEXT NOT NULL COLLATE NOCASE CHECK (name <> ''),
    motion TEXT COLLATE NOCASE, -- a row of motions; may be empty where history_motions or history_forces has rows
    factor_x, -- the direction, whose length scales the motion [0]
    factor_y,
    factor_z,
    step, -- s; if empty, 0.002 or the motion's own if that is shorter
    duration, -- s; if empty, until the last load ends
    free_vibration, -- s more, with no load [0]
    beta, -- Newmark's [0.25]
    gamma, -- [0.5]
    stage TEXT COLLATE NOCASE, -- whose state it starts from; the last, if empty
    modes, -- how many are found; if empty, 10, or more until they carry enough mass
    axial_tolerance, -- without large_displacement, it fails if axial forces would shift a frequency by more [0.1]
    rotary_inertia, -- 1 gives beams the rotary inertia of their sections; 0 does not [1]
    damping, -- the ratio of elements that damping_ratios does not name [0.05]
    damping_mode_1, -- the two modes that Rayleigh damping is fitted to; if empty, the two leading ones
    damping_mode_2,
    mass_damping, -- 1/s: Rayleigh's coefficients, given instead of fitted
    stiffness_damping, -- s
    envelopes, -- 0 leaves out the two load cases [1]
    output_step, -- s between the values of series and envelopes; if empty, every step
    energy_tolerance, -- the case fails if the energy is out of balance by more than this share [0.02]
    note TEXT,
    PRIMARY KEY (model, name)
);

CREATE TABLE history_motions ( -- Further components of a time history's ground motion.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    time_history TEXT NOT NULL COLLATE NOCASE,
    motion TEXT NOT NULL COLLATE NOCASE,
    factor_x, -- the direction, whose length scales the motion [0]
    factor_y,
    factor_z,
    note TEXT
);

CREATE TABLE history_forces ( -- Forces on nodes: straight lines between a node's times, and zero outside them.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    time_history TEXT NOT NULL COLLATE NOCASE,
    node TEXT NOT NULL COLLATE NOCASE,
    time NOT NULL, -- s
    fx, -- kN [0]
    fy,
    fz,
    mx, -- kN m [0]
    my,
    mz,
    note TEXT
);

CREATE TABLE gauges ( -- Quantities that time histories follow at every step.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    name TEXT NOT NULL COLLATE NOCASE CHECK (name <> ''),
    time_history TEXT COLLATE NOCASE, -- all, if empty
    node TEXT COLLATE NOCASE, -- for ux to rz, velocity_x to velocity_z, or acceleration_x to acceleration_z
    relative_to TEXT COLLATE NOCASE, -- a node whose movement is taken away
    element TEXT COLLATE NOCASE, -- for n, vy, vz, t, my or mz
    position, -- along it: 0, 0.5 or 1 [0]
    support TEXT COLLATE NOCASE, -- for fx, fy, fz, mx, my or mz
    quantity TEXT NOT NULL COLLATE NOCASE,
    note TEXT,
    PRIMARY KEY (model, name)
);

CREATE TABLE bridge_piers ( -- The code's level 2 strength check of piers that sway together.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    name TEXT NOT NULL COLLATE NOCASE CHECK (name <> ''),
    pier_section TEXT NOT NULL COLLATE NOCASE,
    direction TEXT COLLATE NOCASE, -- along or across, for the section [along]
    height NOT NULL, -- m, from the base to the inertia force
    superstructure_weight NOT NULL, -- kN
    pier_weight NOT NULL, -- kN, spread evenly over the height
    spectrum TEXT NOT NULL COLLATE NOCASE, -- of motion type_1 or type_2
    period, -- s,
    modal_analysis TEXT COLLATE NOCASE, -- or that of this analysis's mode with most mass
    axis TEXT COLLATE NOCASE, -- along x or y; if empty, x for along and y for across
    vibration_unit TEXT COLLATE NOCASE, -- piers of one unit, axis and spectrum share the largest coefficient
    pier_weight_share, -- of the pier's weight, in the equivalent weight [0.5]
    least_coefficient, -- of the equivalent coefficient, before the zone factor [0.4]
    residual_factor, -- cR without tendons [0.6]
    note TEXT,
    PRIMARY KEY (model, name)
);
