-- Suspension bridge erection. `span` is left_backstay, left, main, right or right_backstay. A span's hangers are
-- numbered from 1 at its left end; a girder block and a joint have their hanger's number.

CREATE TABLE hanger_stations ( -- Hangers, left to right, for a span whose panels are not equal.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    span TEXT NOT NULL COLLATE NOCASE,
    distance NOT NULL, -- m, from the span's left end
    block_weight, -- kN; if empty, the girder's weight over half a panel on each side
    area, -- m2; if empty, hanger_area
    length, -- m, in the completed bridge; if empty, down to the deck
    note TEXT
);

CREATE TABLE erection_steps ( -- What a stage does to blocks, joints and saddles, in the order written. It stays.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    stage TEXT NOT NULL COLLATE NOCASE,
    action TEXT NOT NULL, -- rig, hang, lower, join, release, slide_saddle, fix_saddle or hold_saddle
    span TEXT COLLATE NOCASE, -- if empty, every span, or both towers
    hanger, -- if empty, all of the span's
    to_hanger, -- the other end of a range
    note TEXT
);

CREATE TABLE erection_loads ( -- Cranes and other loads that come and go.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    stage TEXT COLLATE NOCASE, -- the first stage in which it acts; or give load_case
    last_stage TEXT COLLATE NOCASE, -- if empty, it acts in that one stage
    load_case TEXT COLLATE NOCASE,
    span TEXT COLLATE NOCASE, -- if empty, every span
    hanger, -- if empty, every block that hangs, or every hanger's place on the cable
    to_hanger, -- the other end of a range
    carrier TEXT, -- girder (if empty) or cable
    force, -- kN, down, at each hanger
    load, -- kN/m, down, over half a panel on each side of each hanger
    note TEXT,
    CHECK ((stage IS NULL) <> (load_case IS NULL))
);
