-- Results of modes and earthquakes. Forces and stresses are in the frame's own tables, under their load cases.

CREATE TABLE skeleton_results ( -- The skeleton that each element was given. Units are as in skeletons.
    case_id INTEGER NOT NULL,
    skeleton TEXT NOT NULL COLLATE NOCASE,
    element TEXT NOT NULL COLLATE NOCASE,
    component TEXT NOT NULL,
    rule TEXT NOT NULL,
    crack_deformation REAL,
    crack_force REAL,
    yield_deformation REAL NOT NULL,
    yield_force REAL NOT NULL,
    ultimate_deformation REAL,
    ultimate_force REAL,
    hardening REAL NOT NULL, -- the slope after yield, as a share of the first
    allowable_deformation REAL,
    hinge_length REAL, -- m
    shear_capacity REAL -- kN, of a pier section
);
CREATE INDEX spandb_skeleton_results_by_case ON skeleton_results (case_id);

CREATE TABLE mode_results ( -- The modes of every analysis that finds them.
    case_id INTEGER NOT NULL,
    analysis TEXT NOT NULL COLLATE NOCASE,
    mode INTEGER NOT NULL, -- from 1
    frequency REAL NOT NULL, -- Hz
    period REAL NOT NULL, -- s
    damping REAL NOT NULL, -- the elements' ratios, weighted by strain energy
    axial_shift REAL, -- the share by which large_displacement would change the frequency; an estimate
    participation_x REAL NOT NULL, -- shape' M r, whose square is the effective mass
    participation_y REAL NOT NULL,
    participation_z REAL NOT NULL,
    mass_x REAL NOT NULL, -- t, effective
    mass_y REAL NOT NULL,
    mass_z REAL NOT NULL,
    mass_ratio_x REAL NOT NULL, -- as a share of the mass that is free to move that way
    mass_ratio_y REAL NOT NULL,
    mass_ratio_z REAL NOT NULL
);
CREATE INDEX spandb_mode_results_by_case ON mode_results (case_id);

CREATE TABLE mode_shape_results ( -- The shapes of modal_analyses, scaled so that shape' M shape = 1.
    case_id INTEGER NOT NULL,
    analysis TEXT NOT NULL COLLATE NOCASE,
    mode INTEGER NOT NULL,
    node TEXT NOT NULL COLLATE NOCASE,
    ux REAL NOT NULL,
    uy REAL NOT NULL,
    uz REAL NOT NULL,
    rx REAL NOT NULL,
    ry REAL NOT NULL,
    rz REAL NOT NULL
);
CREATE INDEX spandb_mode_shape_results_by_case ON mode_shape_results (case_id);

CREATE TABLE seismic_results ( -- One row a seismic coefficient or spectrum analysis.
    case_id INTEGER NOT NULL,
    analysis TEXT NOT NULL COLLATE NOCASE,
    method TEXT NOT NULL, -- coefficient, cqc or srss
    period REAL, -- s, given or of the mode with most mass
    coefficient REAL, -- before the direction's factors
    base_shear REAL NOT NULL, -- kN, along the direction
    mass_ratio REAL -- the share of the free mass that the modes carry
);
CREATE INDEX spandb_seismic_results_by_case ON seismic_results (case_id);

CREATE TABLE history_results ( -- One row a time history. Energies are kN m at its end.
    case_id INTEGER NOT NULL,
    time_history TEXT NOT NULL COLLATE NOCASE,
    step REAL NOT NULL, -- s
    steps INTEGER NOT NULL,
    halved_steps INTEGER NOT NULL, -- those that did not converge whole, and were taken in parts
    mass_damping REAL NOT NULL, -- 1/s
    stiffness_damping REAL NOT NULL, -- s
    damping_mode_1 INTEGER,
    damping_mode_2 INTEGER,
    damping_1 REAL, -- the ratios that those two modes get
    damping_2 REAL,
    mass_ratio REAL, -- the share of the shaken mass in the modes that they were chosen from
    energy_input REAL NOT NULL,
    energy_kinetic REAL NOT NULL,
    energy_damping REAL NOT NULL,
    energy_strain REAL NOT NULL, -- stored, or lost by yielding
    energy_error REAL NOT NULL -- the worst imbalance, as a share of the largest input
);
CREATE INDEX spandb_history_results_by_case ON history_results (case_id);

CREATE TABLE gauge_results ( -- The peaks of each gauge, with the stage's own share in.
    case_id INTEGER NOT NULL,
    time_history TEXT NOT NULL COLLATE NOCASE,
    gauge TEXT NOT NULL COLLATE NOCASE,
    unit TEXT NOT NULL,
    initial REAL NOT NULL,
    minimum REAL NOT NULL,
    maximum REAL NOT NULL,
    peak REAL NOT NULL, -- the larger size of those two
    peak_time REAL NOT NULL, -- s
    final REAL NOT NULL, -- at the last step
    residual REAL -- what the free vibration settles to, less the initial value
);
CREATE INDEX spandb_gauge_results_by_case ON gauge_results (case_id);

CREATE TABLE hysteresis_results ( -- What each yielding point went through. Units are as in skeletons.
    case_id INTEGER NOT NULL,
    time_history TEXT NOT NULL COLLATE NOCASE,
    skeleton TEXT NOT NULL COLLATE NOCASE,
    element TEXT NOT NULL COLLATE NOCASE,
    component TEXT NOT NULL,
    position REAL, -- 0 to 1, of a beam's Gauss point
    deformation_min REAL NOT NULL,
    deformation_max REAL NOT NULL,
    deformation_peak REAL NOT NULL, -- the larger size of those two
    force_peak REAL NOT NULL,
    deformation_residual REAL, -- what the free vibration settles to
    ductility REAL NOT NULL, -- the peak over the yield deformation
    allowable_deformation REAL,
    energy REAL NOT NULL -- kN m, the work done on it
);
CREATE INDEX spandb_hysteresis_results_by_case ON hysteresis_results (case_id);

CREATE TABLE series_results ( -- Time histories of gauges, yielding springs and the ground.
    case_id INTEGER NOT NULL,
    time_history TEXT NOT NULL COLLATE NOCASE,
    name TEXT NOT NULL COLLATE NOCASE, -- a gauge; 'ELEMENT COMPONENT deformation' or '... force'; 'ground x'
    unit TEXT NOT NULL,
    step REAL NOT NULL, -- s between the values, which start at time 0
    samples BLOB NOT NULL -- `spandb query` opens it with series(samples)
);
CREATE INDEX spandb_series_results_by_case ON series_results (case_id);

CREATE TABLE bridge_pier_results ( -- One row a pier of bridge_piers.
    case_id INTEGER NOT NULL,
    pier TEXT NOT NULL COLLATE NOCASE,
    period REAL NOT NULL, -- s
    failure_mode TEXT NOT NULL, -- flexure, shear_after_flexure or shear
    strength REAL NOT NULL, -- kN, Pa
    shear_capacity REAL NOT NULL, -- kN, Ps
    allowable_ductility REAL NOT NULL, -- mu a
    elastic_coefficient REAL NOT NULL, -- khc
    own_coefficient REAL NOT NULL, -- its own khe
    shared_coefficient REAL NOT NULL, -- the largest khe of its vibration unit
    equivalent_weight REAL NOT NULL, -- kN, W
    inertia_force REAL NOT NULL, -- kN, the shared khe times W
    residual_displacement REAL NOT NULL -- m, by the code's formula
);
CREATE INDEX spandb_bridge_pier_results_by_case ON bridge_pier_results (case_id);
