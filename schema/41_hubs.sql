CREATE TABLE hubs ( -- Plates of a frame in which flat beams meet, designed as a sandwich. [] serves for an empty cell.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    name TEXT NOT NULL COLLATE NOCASE CHECK (name <> ''),
    node TEXT NOT NULL COLLATE NOCASE, -- its centre
    arms TEXT, -- beams or groups, with commas between [the beams at the node]
    width NOT NULL, -- m, of an arm
    thickness NOT NULL, -- m, of the plate
    face NOT NULL, -- m, the thickness of each reinforced face
    steel_stress NOT NULL, -- kN/m2, allowed in the bars
    angle, -- rad, from global x to the first of the three sets of bars [0]
    note TEXT,
    PRIMARY KEY (model, name)
);

CREATE TABLE hub_results ( -- One row for each face of each place of a hub, in each stage, load case and combination.
    case_id INTEGER NOT NULL,
    hub TEXT NOT NULL COLLATE NOCASE,
    stage TEXT COLLATE NOCASE,
    load_case TEXT COLLATE NOCASE, -- NULL for the stage itself
    arm TEXT COLLATE NOCASE, -- the edge at this beam; NULL for the centre
    face TEXT NOT NULL COLLATE NOCASE, -- top or bottom
    nxx REAL NOT NULL, -- kN/m, in the face, along global x
    nyy REAL NOT NULL, -- kN/m
    nxy REAL NOT NULL, -- kN/m
    steel_1 REAL NOT NULL, -- m2/m, needed in the first set of bars
    steel_2 REAL NOT NULL, -- m2/m, 60 degrees anticlockwise from it
    steel_3 REAL NOT NULL, -- m2/m, 120 degrees
    concrete_stress REAL NOT NULL, -- kN/m2, the most compressive in the face: negative, or 0
    shear_stress REAL -- kN/m2, in the core at an edge
);
CREATE INDEX spandb_hub_results_by_case ON hub_results (case_id);
