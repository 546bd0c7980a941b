CREATE TABLE abutment_results ( -- An abutment block in each of its three states.
    case_id INTEGER NOT NULL,
    state TEXT NOT NULL, -- anchored, dead or max
    slide REAL NOT NULL, -- m, of the base, towards the span
    settlement REAL NOT NULL, -- m, of the middle of the base
    tilt REAL NOT NULL, -- rad, towards the span
    base_force REAL NOT NULL, -- kN, upward
    base_shear REAL NOT NULL, -- kN, against the pull
    eccentricity REAL NOT NULL, -- m, of the base's force, towards the span
    contact_length REAL NOT NULL, -- m, of the base
    pressure_front REAL NOT NULL, -- kN/m2, under the edge nearer the span
    pressure_rear REAL NOT NULL, -- kN/m2
    back_force REAL NOT NULL, -- kN
    back_pressure REAL NOT NULL, -- kN/m2, the most on the back face
    anchor_force REAL NOT NULL -- kN, in one anchor
);
CREATE INDEX spandb_abutment_results_by_case ON abutment_results (case_id);
