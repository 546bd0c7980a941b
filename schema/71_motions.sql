-- Earthquake input: design spectra and ground motions. A value in brackets serves for an empty cell.

CREATE TABLE spectra ( -- Design acceleration spectra: the code's, or given by rows of spectrum_points.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    name TEXT NOT NULL COLLATE NOCASE CHECK (name <> ''),
    motion_type TEXT COLLATE NOCASE, -- level_1, type_1 or type_2
    ground TEXT COLLATE NOCASE, -- I, II or III: with motion_type, it chooses the code's spectrum
    zone_factor, -- cz [1]
    scale, -- a further factor [1]
    damping, -- the ratio that the points are for [0.05]
    interpolation TEXT COLLATE NOCASE, -- between points: linear or logarithmic [linear]
    note TEXT,
    PRIMARY KEY (model, name)
);

CREATE TABLE spectrum_points ( -- Ordinates of a spectrum, in any order.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    spectrum TEXT NOT NULL COLLATE NOCASE,
    period NOT NULL, -- s
    acceleration NOT NULL, -- m/s2
    note TEXT
);

CREATE TABLE motions ( -- Ground accelerations: a loaded record, an artificial one, or rows of motion_points.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    name TEXT NOT NULL COLLATE NOCASE CHECK (name <> ''),
    record TEXT COLLATE NOCASE, -- a row of records; unless empty, it is used instead of the seed
    seed, -- a whole number, for an artificial record
    spectrum TEXT COLLATE NOCASE, -- what the motion is fitted to
    adjust TEXT COLLATE NOCASE, -- yes or no: whether a record or points are fitted to that spectrum [yes]
    scale, -- applied last [1]
    duration, -- s, of an artificial record [30]
    step, -- s, of an artificial record [0.01], or of points
    period_from, -- s, the shortest period fitted [0.1]
    period_to, -- s, the longest [5]
    note TEXT,
    PRIMARY KEY (model, name)
);

CREATE TABLE motion_points ( -- A motion's accelerations, in order of time.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    motion TEXT NOT NULL COLLATE NOCASE,
    time, -- s; if empty in every row, the points are one step apart from 0
    acceleration NOT NULL, -- m/s2
    note TEXT
);
