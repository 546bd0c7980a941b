-- The example `suspension` in the frame engine, from the cutting list of the one case in the database. The middle 35
-- blocks are one rigid run on real hangers. It starts complete, and the stage `part` takes the other blocks away.

INSERT INTO models (name, kind) VALUES ('as_frame', 'frame');
INSERT INTO parameters (model, name, value) VALUES
    ('as_frame', 'large_displacement', 1), ('as_frame', 'analysis_plane', 'xz');
INSERT INTO stages (model, name) VALUES ('as_frame', 'whole'), ('as_frame', 'part');
INSERT INTO materials (model, name, modulus, poisson, unit_weight) VALUES ('as_frame', 'unit', 1, 0.3, 0);
INSERT INTO sections (model, name, material, area, iy, iz, j) VALUES
    ('as_frame', 'cable', 'unit', 0.28 * 2e8, NULL, NULL, NULL),
    ('as_frame', 'hanger', 'unit', 0.006 * 1.4e8, NULL, NULL, NULL),
    ('as_frame', 'girder', 'unit', 2e7, 4e8, 4e8, 4e8);

CREATE TEMP TABLE points AS
SELECT point + CASE span WHEN 'left' THEN 0 WHEN 'main' THEN 17 ELSE 85 END AS i, *,
       span = 'main' AND point BETWEEN 17 AND 51 AS hung
FROM cutting_results WHERE point > 0 OR span = 'left';

INSERT INTO nodes (model, name, x, z)
SELECT 'as_frame', 'c' || i, x, z FROM points UNION ALL
SELECT 'as_frame', 'g' || i, x, z - hanger_length FROM points WHERE hung;

INSERT INTO elements (model, name, type, node1, node2, section, element_group, weight, length)
SELECT 'as_frame', 'cable' || i, 'catenary', 'c' || (i - 1), 'c' || i, 'cable', 'cable', 23, cable_unstressed
FROM points WHERE i > 0 UNION ALL
SELECT 'as_frame', 'hanger' || i, 'tie', 'c' || i, 'g' || i, 'hanger', 'hangers', NULL, hanger_unstressed
FROM points WHERE hung UNION ALL
SELECT 'as_frame', 'girder' || i, 'beam', 'g' || (i - 1), 'g' || i, 'girder', 'girder', NULL, NULL
FROM points WHERE hung AND point > 17;

INSERT INTO supports (model, name, node, fixed) VALUES
    ('as_frame', 'left_anchorage', 'c0', 'pinned'), ('as_frame', 'left_tower', 'c17', 'uz'),
    ('as_frame', 'right_tower', 'c85', 'uz'), ('as_frame', 'right_anchorage', 'c102', 'pinned');

INSERT INTO node_loads (model, node, fz, remove_stage)
SELECT 'as_frame', iif(hung, 'g', 'c') || i, -hanger_force, iif(hung, NULL, 'part') FROM points WHERE hanger_force > 0;

DROP TABLE points;
