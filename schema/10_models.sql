-- Models, and the rows that every kind of model may have.
--
-- A cell with no declared type holds a number, a number with a unit ('200 mm'), or an SQL expression over the
-- model's parameters (':span / 30'). A text cell that starts with ':' or '=' is an expression too.
-- Rows refer to each other by name. Those references are checked by spandb, not by foreign keys, since the row
-- referred to may come from a generator.

CREATE TABLE models ( -- One row a structure.
    name TEXT NOT NULL COLLATE NOCASE PRIMARY KEY CHECK (name <> ''),
    kind TEXT NOT NULL COLLATE NOCASE, -- the solver; `spandb describe` lists them
    note TEXT
);

CREATE TABLE parameters ( -- What a study can vary. A row sets one of the kind's parameters, or adds a new one.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    name TEXT NOT NULL COLLATE NOCASE CHECK (name <> ''),
    value NOT NULL, -- used unless a study sets another
    unit TEXT, -- of a new parameter: made of kN, m, t, s, rad, day, degC; or 'text'
    source TEXT COLLATE NOCASE CHECK (source IN ('published', 'inferred', 'assumed', 'derived')),
    note TEXT,
    PRIMARY KEY (model, name)
);

CREATE TABLE generators ( -- SELECTs whose rows are added to a model table, anew for each case.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    name TEXT NOT NULL COLLATE NOCASE CHECK (name <> ''),
    target TEXT NOT NULL COLLATE NOCASE, -- the table
    query TEXT NOT NULL, -- its columns are named as the target's
    note TEXT,
    PRIMARY KEY (model, name)
);

CREATE TABLE results ( -- The user's own summary results. Each becomes a column of the model's next study.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    name TEXT NOT NULL COLLATE NOCASE CHECK (name <> ''),
    expression NOT NULL, -- over parameters and other results, or a SELECT of one number from the case's result tables
    unit TEXT,
    note TEXT,
    PRIMARY KEY (model, name)
);

CREATE TABLE checks ( -- The user's own checks. A case is ok when these and the kind's all hold.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    name TEXT NOT NULL COLLATE NOCASE CHECK (name <> ''),
    expression NOT NULL, -- a comparison (':slope <= 0.12'), which also gives a utilisation, or any true-or-false test
    unit TEXT, -- of the two sides
    scale, -- for a limit of zero: the excess that adds 1 to the utilisation
    note TEXT,
    PRIMARY KEY (model, name)
);
