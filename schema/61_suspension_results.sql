-- Results of a suspension bridge. A span's points are numbered from 0 at its left end, so that a hanger's top has the
-- hanger's number. x runs from the left tower to the right, and z up from its saddle in the completed bridge.

CREATE TABLE cutting_results ( -- The completed bridge and its unstressed lengths, one row a point.
    case_id INTEGER NOT NULL,
    span TEXT NOT NULL COLLATE NOCASE,
    point INTEGER NOT NULL,
    x REAL NOT NULL, -- m
    z REAL NOT NULL, -- m
    cable_unstressed REAL, -- m, from the point before
    cable_mark REAL NOT NULL, -- m, unstressed, from the span's left end
    hanger_length REAL, -- m, in the completed bridge
    hanger_unstressed REAL, -- m
    hanger_force REAL -- kN, at its foot
);
CREATE INDEX spandb_cutting_results_by_case ON cutting_results (case_id);

CREATE TABLE erection_results ( -- Cable, hanger and girder at each point, in each stage and load case.
    case_id INTEGER NOT NULL,
    sequence INTEGER NOT NULL, -- as in stage_results
    stage TEXT NOT NULL COLLATE NOCASE,
    load_case TEXT COLLATE NOCASE,
    span TEXT NOT NULL COLLATE NOCASE,
    point INTEGER NOT NULL,
    x REAL NOT NULL, -- m, of the cable
    z REAL NOT NULL, -- m
    dx REAL NOT NULL, -- m, from the completed shape
    dz REAL NOT NULL, -- m
    tension_left REAL, -- kN, in the cable just left of the point
    tension_right REAL, -- kN
    -- These are NULL where no block hangs.
    hanger_force REAL, -- kN, at its foot
    hanger_gap REAL, -- m, by which a slack hanger is too long; 0 for a taut one
    girder_drop REAL, -- m, below its completed place
    girder_moment REAL, -- kN m, sagging positive
    joint TEXT, -- 'hinged' or 'rigid'; NULL until the blocks on both sides hang
    joint_rotation REAL, -- rad, of a hinged joint, positive when it opens at the bottom
    joint_opening REAL -- m, that times girder_depth
);
CREATE INDEX spandb_erection_results_by_case ON erection_results (case_id);

CREATE TABLE saddle_results ( -- Each saddle and anchorage, in each stage and load case.
    case_id INTEGER NOT NULL,
    sequence INTEGER NOT NULL, -- as in stage_results
    stage TEXT NOT NULL COLLATE NOCASE,
    load_case TEXT COLLATE NOCASE,
    saddle TEXT NOT NULL COLLATE NOCASE, -- left_anchorage, left_splay, left_tower, right_tower, ...
    setback REAL NOT NULL, -- m, from its completed place, towards the shore
    dz REAL NOT NULL, -- m
    horizontal_force REAL NOT NULL, -- kN, of the cable on it, towards the shore
    vertical_force REAL NOT NULL -- kN, down
);
CREATE INDEX spandb_saddle_results_by_case ON saddle_results (case_id);
