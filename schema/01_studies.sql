-- Studies. Study number N has two tables of its own, and a view of its own name over both:
--   spandb_given_N   one row a case: the values that it sets, NULL where it takes the model's
--   spandb_solved_N  one row a case that is done or failed: every parameter, result and check

CREATE TABLE spandb_studies ( -- One row a study. The counts are kept as cases come and go, so nobody has to scan.
    study_id INTEGER PRIMARY KEY,
    name TEXT NOT NULL COLLATE NOCASE UNIQUE CHECK (name <> ''),
    uid TEXT NOT NULL UNIQUE, -- random; a shard has the uid of the study it came from
    model TEXT NOT NULL COLLATE NOCASE, -- no foreign key: the study outlives its model
    kind TEXT NOT NULL,
    model_note TEXT,
    model_hash TEXT NOT NULL CHECK (length(model_hash) = 64), -- SHA-256 of the frozen rows, notes aside
    keep TEXT NOT NULL CHECK (keep IN ('auto', 'summary', 'full')),
    objective TEXT, -- the column that `optimize` minimised
    shard INTEGER CHECK (shard > 0), -- its number, in a file written by `split`
    cases INTEGER NOT NULL DEFAULT 0,
    done INTEGER NOT NULL DEFAULT 0 CHECK (done >= 0),
    failed INTEGER NOT NULL DEFAULT 0 CHECK (failed >= 0),
    ok INTEGER NOT NULL DEFAULT 0 CHECK (ok >= 0),
    detailed INTEGER NOT NULL DEFAULT 0 CHECK (detailed >= 0), -- done, with their rows in the result tables
    rate REAL, -- cases a second of one runner, when last run
    created_at TEXT NOT NULL, -- UTC
    CHECK (done + failed <= cases AND ok <= done)
);

CREATE TABLE spandb_columns ( -- A study's parameters, results and checks, as they were when it was made.
    study_id INTEGER NOT NULL REFERENCES spandb_studies ON DELETE CASCADE,
    position INTEGER NOT NULL,
    name TEXT NOT NULL COLLATE NOCASE,
    role TEXT NOT NULL CHECK (role IN ('parameter', 'result', 'check')),
    is_text INTEGER NOT NULL CHECK (is_text IN (0, 1)),
    built_in INTEGER NOT NULL CHECK (built_in IN (0, 1)), -- the kind's, not the user's
    unit TEXT NOT NULL,
    constant, -- a parameter's value, unless a case sets it
    expression TEXT, -- or the expression that gives it
    scale TEXT, -- of a user's check
    source TEXT,
    meaning TEXT,
    swept INTEGER NOT NULL DEFAULT 0 CHECK (swept IN (0, 1)), -- a parameter that some case sets
    PRIMARY KEY (study_id, position)
) WITHOUT ROWID;

CREATE TABLE spandb_frozen ( -- Every filled cell of the model, as it was when the study was made.
    study_id INTEGER NOT NULL REFERENCES spandb_studies ON DELETE CASCADE,
    table_name TEXT NOT NULL,
    row_index INTEGER NOT NULL CHECK (row_index >= 0),
    column_name TEXT NOT NULL,
    value NOT NULL,
    PRIMARY KEY (study_id, table_name, row_index, column_name)
) WITHOUT ROWID;

CREATE TABLE spandb_queue ( -- The cases not yet solved, as runs of ids, so that claiming costs the same at any size.
    first_case INTEGER PRIMARY KEY,
    last_case INTEGER NOT NULL CHECK (last_case >= first_case),
    study_id INTEGER NOT NULL REFERENCES spandb_studies ON DELETE CASCADE,
    runner INTEGER NOT NULL DEFAULT 0 -- 0 while pending; else the byte of this file that its runner keeps locked
);
CREATE INDEX spandb_queue_by_runner ON spandb_queue (runner, study_id, first_case);

CREATE TABLE spandb_failures ( -- Failed cases, counted by reason.
    study_id INTEGER NOT NULL REFERENCES spandb_studies ON DELETE CASCADE,
    reason TEXT NOT NULL, -- the message, with # for each number
    cases INTEGER NOT NULL CHECK (cases > 0),
    first_case INTEGER NOT NULL,
    first_message TEXT NOT NULL,
    PRIMARY KEY (study_id, reason)
) WITHOUT ROWID;

CREATE TABLE check_results ( -- Each check of a case at each place where it applies, for studies that keep detail.
    case_id INTEGER NOT NULL,
    name TEXT NOT NULL COLLATE NOCASE,
    place TEXT COLLATE NOCASE, -- a load case, a stage or a member
    value REAL,
    relation TEXT CHECK (relation IN ('<=', '<', '>=', '>')), -- NULL for a true-or-false check
    bound REAL,
    unit TEXT,
    utilisation REAL NOT NULL, -- 1 at the limit
    ok INTEGER NOT NULL CHECK (ok IN (0, 1))
);
CREATE INDEX spandb_check_results_by_case ON check_results (case_id);

CREATE VIEW studies AS -- One row a study.
SELECT name, model, kind, cases, cases - done - failed AS unsolved, done, failed, ok, detailed, keep, objective,
       model_hash, created_at
FROM spandb_studies;

CREATE VIEW study_columns AS -- The unit, meaning and definition of each column of each study.
SELECT s.name AS study, c.position, c.name, c.role, c.unit, coalesce(c.constant, c.expression) AS definition, c.source,
       c.meaning, c.swept
FROM spandb_studies AS s JOIN spandb_columns AS c USING (study_id);

CREATE VIEW study_models AS -- The frozen model of each study, one row a cell.
SELECT s.name AS study, f.table_name, f.row_index, f.column_name, f.value
FROM spandb_studies AS s JOIN spandb_frozen AS f USING (study_id);

CREATE VIEW study_failures AS -- The failed cases of each study, counted by reason.
SELECT s.name AS study, f.cases, f.reason, f.first_case, f.first_message
FROM spandb_studies AS s JOIN spandb_failures AS f USING (study_id);
