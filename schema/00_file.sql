-- The file itself. Names that start with spandb_ belong to the program: read them if you like, but never write to
-- them. The application id and the format version (PRAGMA user_version) are set by store/db.c.

CREATE TABLE spandb_file ( -- One row.
    only_row INTEGER PRIMARY KEY CHECK (only_row = 1),
    next_case INTEGER NOT NULL CHECK (next_case > 0), -- case ids are unique in the file, and never used again
    created_at TEXT NOT NULL, -- UTC
    created_by TEXT NOT NULL -- program version
);

CREATE TABLE spandb_dictionary ( -- The meaning and unit of the columns that each kind reads and writes.
    kind TEXT NOT NULL,
    table_name TEXT NOT NULL,
    column_name TEXT NOT NULL, -- '' for the table itself, or for the kind's method
    unit TEXT,
    meaning TEXT NOT NULL,
    PRIMARY KEY (kind, table_name, column_name)
) WITHOUT ROWID;

CREATE TABLE spandb_seals ( -- In an archive only: a SHA-256 of every column of every table, for `spandb verify`.
    table_name TEXT NOT NULL,
    column_name TEXT NOT NULL,
    hash TEXT NOT NULL CHECK (length(hash) = 64),
    PRIMARY KEY (table_name, column_name)
) WITHOUT ROWID;

CREATE TABLE spandb_archive ( -- In an archive only: one row.
    only_row INTEGER PRIMARY KEY CHECK (only_row = 1),
    sealed_at TEXT NOT NULL, -- UTC
    sealed_by TEXT NOT NULL, -- program version
    format INTEGER NOT NULL, -- the format version that was sealed
    about TEXT NOT NULL -- how to read the file, for someone without spandb
);
