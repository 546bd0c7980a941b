-- Influence lines of a frame, and traffic placed by them. A value in brackets serves for an empty cell.

CREATE TABLE lanes ( -- Paths along which loads move.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    name TEXT NOT NULL COLLATE NOCASE CHECK (name <> ''),
    elements TEXT NOT NULL, -- elements or groups, end to end, with commas between
    offset_y, -- m, level and to the left as the lane runs [0]
    note TEXT,
    PRIMARY KEY (model, name)
);

CREATE TABLE axles ( -- The loads of a train: all the rows with the same `train`.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    train TEXT NOT NULL COLLATE NOCASE CHECK (train <> ''),
    distance, -- m, behind the head of the train [0]
    load NOT NULL, -- kN, down
    length, -- m, over which the load is spread, from `distance` back [0]
    note TEXT
);

CREATE TABLE traffic_loads ( -- What may stand on a lane. Rows with the same `traffic` act together.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    traffic TEXT NOT NULL COLLATE NOCASE CHECK (traffic <> ''),
    lane TEXT NOT NULL COLLATE NOCASE,
    uniform, -- kN/m, down, wherever it makes the effect worse [0]
    train TEXT COLLATE NOCASE, -- put once, at its worst place
    direction TEXT COLLATE NOCASE, -- of the train: both or forward [both]
    factor, -- on this row's loads, such as for impact [1]
    note TEXT
);

CREATE TABLE influence_lines ( -- Effects. One with traffic gives the load cases 'NAME max' and 'NAME min'.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    name TEXT NOT NULL COLLATE NOCASE CHECK (name <> ''),
    stage TEXT COLLATE NOCASE, -- [the last]
    node TEXT COLLATE NOCASE, -- one of node, element and support
    element TEXT COLLATE NOCASE,
    support TEXT COLLATE NOCASE,
    position, -- along the element: 0, 0.5 or 1
    effect TEXT NOT NULL COLLATE NOCASE, -- ux to rz; n, vy, vz, t, my, mz, stress_top, stress_bottom; or fx to mz
    traffic TEXT COLLATE NOCASE, -- if empty, the line is drawn on every lane and nothing is placed
    note TEXT,
    PRIMARY KEY (model, name)
);

CREATE TABLE influence_results ( -- Ordinates, at the quarter points of each element. A jump has two rows.
    case_id INTEGER NOT NULL,
    influence TEXT NOT NULL COLLATE NOCASE,
    lane TEXT NOT NULL COLLATE NOCASE,
    x REAL NOT NULL, -- m, along the lane
    ordinate REAL NOT NULL -- the effect of 1 kN, down
);
CREATE INDEX spandb_influence_results_by_case ON influence_results (case_id);

CREATE TABLE placing_results ( -- Where the traffic stands.
    case_id INTEGER NOT NULL,
    influence TEXT NOT NULL COLLATE NOCASE,
    extreme TEXT NOT NULL COLLATE NOCASE, -- max or min
    lane TEXT NOT NULL COLLATE NOCASE,
    train TEXT COLLATE NOCASE, -- NULL for the uniform load
    x_from REAL NOT NULL, -- m, along the lane
    x_to REAL NOT NULL, -- m; the same, for an axle
    force REAL NOT NULL -- kN, in all
);
CREATE INDEX spandb_placing_results_by_case ON placing_results (case_id);

CREATE TABLE traffic_results ( -- The worst effects, each in its own unit.
    case_id INTEGER NOT NULL,
    influence TEXT NOT NULL COLLATE NOCASE,
    extreme TEXT NOT NULL COLLATE NOCASE, -- max or min
    load_case TEXT NOT NULL COLLATE NOCASE, -- its name in the frame's other result tables
    linear REAL NOT NULL, -- what the traffic adds, by the influence line
    solved REAL NOT NULL, -- what it adds when that placing is solved
    total REAL NOT NULL -- with the stage's own share
);
CREATE INDEX spandb_traffic_results_by_case ON traffic_results (case_id);
