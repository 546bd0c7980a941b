-- Construction stages and load cases, shared by all kinds. `spandb describe KIND` says which columns a kind reads.

CREATE TABLE stages ( -- The steps of construction, in order. What a stage does stays.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    name TEXT NOT NULL COLLATE NOCASE CHECK (name <> ''),
    sequence, -- lowest first; if empty, after the rows written before it
    day, -- when it happens
    action TEXT, -- what it does, for kinds that have a fixed set of actions
    load, -- kN/m, down, over the whole structure
    temperature, -- degC, a uniform change
    share, -- of all the creep, for a ribbon's creep stage
    keep_rows, -- 0 leaves a frame's node, element and tendon rows of this stage out
    note TEXT,
    PRIMARY KEY (model, name)
);

CREATE TABLE load_cases ( -- Passing loads, each put on the state that a stage leaves.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    name TEXT NOT NULL COLLATE NOCASE CHECK (name <> ''),
    stage TEXT COLLATE NOCASE, -- the last, if empty
    load, -- kN/m, down, over the whole structure
    temperature, -- degC, a uniform change
    control_node TEXT COLLATE NOCASE, -- frames: the loads are scaled until this node has moved
    control_freedom TEXT, -- in ux, uy, uz, rx, ry or rz
    control_displacement, -- by this much, m or rad
    control_steps, -- in this many steps
    note TEXT,
    PRIMARY KEY (model, name)
);
