CREATE TABLE stay_results ( -- Points along a stay.
    case_id INTEGER NOT NULL,
    x REAL NOT NULL, -- m, along the chord
    moment REAL NOT NULL, -- kN m, sagging positive
    moment_approx REAL NOT NULL, -- kN m, by the approximate formula
    moment_infinite REAL NOT NULL, -- kN m, in an infinitely long stay, from the nearer end
    deflection REAL NOT NULL, -- m, from the shape as cast, towards more sag
    stress_top REAL NOT NULL, -- kN/m2, with the prestress
    stress_bottom REAL NOT NULL -- kN/m2
);
CREATE INDEX spandb_stay_results_by_case ON stay_results (case_id);
