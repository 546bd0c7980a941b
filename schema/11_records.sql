-- Ground motions, shared by all models. Results depend on them, so a record never changes under its name.

CREATE TABLE records ( -- One row a component of a ground motion.
    name TEXT NOT NULL COLLATE NOCASE PRIMARY KEY CHECK (name <> ''),
    step REAL NOT NULL CHECK (step > 0), -- s
    points INTEGER NOT NULL CHECK (points > 1),
    peak REAL NOT NULL, -- m/s2, the value furthest from zero
    hash TEXT NOT NULL CHECK (length(hash) = 64), -- SHA-256 of the step and the values
    used INTEGER NOT NULL DEFAULT 0 CHECK (used IN (0, 1)), -- named by a study, or read by a solved case
    note TEXT,
    acceleration BLOB NOT NULL -- m/s2: one zlib stream of little-endian doubles
);

CREATE TRIGGER spandb_records_stay BEFORE UPDATE OF name, step, points, peak, hash, acceleration ON records
BEGIN
    SELECT RAISE(ABORT, 'a record cannot be changed; load the new one under another name');
END;

CREATE TRIGGER spandb_records_are_not_replaced BEFORE INSERT ON records
WHEN EXISTS (SELECT 1 FROM records WHERE name = NEW.name)
BEGIN
    SELECT RAISE(ABORT, 'a record of that name exists; load the new one under another name');
END;

CREATE TRIGGER spandb_used_records_stay BEFORE DELETE ON records WHEN OLD.used
BEGIN
    SELECT RAISE(ABORT, 'a study uses this record, so it cannot be deleted');
END;
