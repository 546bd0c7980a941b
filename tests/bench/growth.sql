-- A prestressed viaduct of 40 m spans, built in stages and left to creep, for measuring how cost grows.
-- Vary element_count, stage_count, or time_step_fineness, which multiplies the time steps (see time_step_count).
INSERT INTO models (name, kind, note) VALUES ('growth', 'frame', 'A staged viaduct of any size');

INSERT INTO parameters (model, name, value, source, note) VALUES
    ('growth', 'element_count', 5000, 'assumed', 'Ten to a span'),
    ('growth', 'stage_count', 5, 'assumed', 'Of construction, ten days apart; at most one a span'),
    ('growth', 'time_step_fineness', 1, 'assumed', NULL);

INSERT INTO materials (model, name, modulus, unit_weight, creep_law, strength, relaxation) VALUES
    ('growth', 'concrete', '34 GPa', 25, 'en1992', '48 MPa', NULL),
    ('growth', 'strand', '195 GPa', NULL, NULL, '1860 MPa', 'class2');
INSERT INTO sections (model, name, material, area, iy, iz, j, to_top, to_bottom, notional_size) VALUES
    ('growth', 'box', 'concrete', 5.25, 3.975, 32.883, 8, 0.93, 1.37, 0.3);

INSERT INTO generators (model, name, target, query) VALUES
    ('growth', 'stages', 'stages', '
        WITH RECURSIVE k(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM k WHERE i < :stage_count)
        SELECT printf(''s%d'', i) AS name, iif(i < :stage_count, 10 * i, 36500) AS day FROM k'),
    ('growth', 'nodes', 'nodes', '
        WITH RECURSIVE k(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM k WHERE i < :element_count)
        SELECT printf(''n%d'', i) AS name, 4 * i AS x, 20 * sin(i / 50) AS y FROM k'),
    ('growth', 'elements', 'elements', '
        WITH RECURSIVE k(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM k WHERE i + 1 < :element_count)
        SELECT printf(''e%d'', i) AS name, printf(''n%d'', i) AS node1, printf(''n%d'', i + 1) AS node2, ''box'' AS section,
               printf(''span%d'', floor(i / 10)) AS element_group, 7 AS age,
               printf(''s%d'', floor(floor(i / 10) * 10 * :stage_count / :element_count)) AS stage FROM k'),
    ('growth', 'supports', 'supports', '
        WITH RECURSIVE k(i) AS (SELECT 0 UNION ALL SELECT i + 10 FROM k WHERE i < :element_count)
        SELECT printf(''p%d'', i) AS name, printf(''n%d'', i) AS node, iif(i = 0, ''pinned rx'', ''uy uz rx'') AS fixed FROM k'),
    ('growth', 'tendons', 'tendons', '
        WITH RECURSIVE k(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM k WHERE 10 * (i + 1) < :element_count)
        SELECT printf(''span%d'', i) AS name, printf(''span%d'', i) AS element_group, ''strand'' AS material, 0.012 AS area,
               15000 AS force, 0.19 AS friction, 0.001 AS wobble, 0.006 AS draw_in,
               printf(''s%d'', floor(i * 10 * :stage_count / :element_count)) AS stage FROM k'),
    ('growth', 'profiles', 'tendon_points', '
        WITH RECURSIVE k(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM k WHERE 10 * (i + 1) < :element_count),
             points(step, z) AS (VALUES (0, 0.3), (5, -1), (10, 0.3))
        SELECT printf(''span%d'', i) AS tendon, printf(''n%d'', 10 * i + step) AS node, z, ''parabola'' AS piece
        FROM k, points');
