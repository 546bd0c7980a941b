-- A three-way stress ribbon: ten modes under dead load, then a crowd on one arm.
INSERT INTO models(name, kind, note) VALUES ('ribbon_3d', 'frame', 'Benchmark: modes and a load case of a ribbon');

INSERT INTO parameters(model, name, value, unit) VALUES
    ('ribbon_3d', 'large_displacement', 1, NULL),
    ('ribbon_3d', 'sag', 2.45, 'm'),
    ('ribbon_3d', 'arm', 37.5, 'm'),
    ('ribbon_3d', 'panels', 10, NULL),
    ('ribbon_3d', 'width', 2.1, 'm'),
    ('ribbon_3d', 'thickness', 0.2, 'm'),
    ('ribbon_3d', 'root_thickness', 1, 'm'),
    ('ribbon_3d', 'taper', 3.75, 'm'),
    ('ribbon_3d', 'dead_load', 15.21, 'kN/m'),
    ('ribbon_3d', 'live_load', 1.569, 'kN/m'),
    ('ribbon_3d', 'modulus', 3.04e7, 'kN/m2'),
    ('ribbon_3d', 'steel_ea', 1.95e6, 'kN'),
    ('ribbon_3d', 'hub_weight', 30, 'kN');

INSERT INTO materials(model, name, modulus, shear_modulus, unit_weight) VALUES
    ('ribbon_3d', 'concrete', ':modulus', ':modulus / 2.3', 0), ('ribbon_3d', 'steel', ':steel_ea', NULL, 0);
INSERT INTO sections(model, name, material, area) VALUES ('ribbon_3d', 'cable', 'steel', 1);
INSERT INTO nodes(model, name, x, y, z) VALUES ('ribbon_3d', 'hub', 0, 0, '-:sag');
INSERT INTO masses(model, node, mass) VALUES ('ribbon_3d', 'hub', ':hub_weight / 9.80665');
INSERT INTO supports(model, name, node, fixed) VALUES
    ('ribbon_3d', 'a', '=printf(''a%d'', :panels)', 'all'),
    ('ribbon_3d', 'b', '=printf(''b%d'', :panels)', 'all'),
    ('ribbon_3d', 'c', '=printf(''c%d'', :panels)', 'all');
INSERT INTO load_cases(model, name) VALUES ('ribbon_3d', 'crowd');
INSERT INTO node_loads(model, load_case, node, fz, as_mass) VALUES
    ('ribbon_3d', NULL, 'hub', '-1.5 * :dead_load * :arm / :panels', 1),
    ('ribbon_3d', 'crowd', 'hub', '-0.5 * :live_load * :arm / :panels', NULL);
INSERT INTO modal_analyses(model, name, modes) VALUES ('ribbon_3d', 'dead', 10);

-- Each generator starts with the panels k of an arm, and the three arms.
WITH generated(name, target, query) AS (VALUES
    ('slabs', 'sections', '
        SELECT printf(''slab%d'', k) AS name, ''concrete'' AS material, :width * t AS area,
            :width * t * t * t / 12 AS iy, t * pow(:width, 3) / 12 AS iz,
            :width * t * t * t * (1 / 3 - 0.21 * t / :width) AS j
        FROM (SELECT k, :thickness + (:root_thickness - :thickness)
            * max(0, 1 - (:panels - k + 0.5) * :arm / :panels / :taper) AS t FROM panel)'),
    ('points', 'nodes', '
        SELECT arm || k AS name, k * :arm / :panels * cos(angle) AS x, k * :arm / :panels * sin(angle) AS y,
            :sag * (k * k / (:panels * :panels) - 1) AS z
        FROM arms, panel'),
    ('beams', 'elements', '
        SELECT ''slab_'' || arm || k AS name, iif(k = 1, ''hub'', arm || (k - 1)) AS node1, arm || k AS node2,
            ''slab'' || k AS section
        FROM arms, panel'),
    ('cables', 'elements', '
        SELECT ''cable_'' || arm || k AS name, ''truss'' AS type, iif(k = 1, ''hub'', arm || (k - 1)) AS node1,
            arm || k AS node2, ''cable'' AS section,
            :dead_load * :arm * :arm / (2 * :sag) * sqrt(1 + pow(:sag * (2 * k - 1) / (:panels * :arm), 2)) AS force
        FROM arms, panel'),
    ('dead', 'node_loads', '
        SELECT arm || k AS node, -:dead_load * :arm / :panels AS fz, 1 AS as_mass FROM arms, panel WHERE k < :panels'),
    ('crowd', 'node_loads', '
        SELECT ''crowd'' AS load_case, ''a'' || k AS node, -:live_load * :arm / :panels AS fz
        FROM panel WHERE k < :panels'))
INSERT INTO generators(model, name, target, query)
SELECT 'ribbon_3d', name, target, '
        WITH RECURSIVE panel(k) AS (VALUES (1) UNION ALL SELECT k + 1 FROM panel WHERE k < :panels),
            arms(arm, angle) AS (VALUES (''a'', 0), (''b'', 2 * pi() / 3), (''c'', 4 * pi() / 3))' || query
FROM generated;

INSERT INTO results(model, name, expression, unit) VALUES ('ribbon_3d', 'deflection_one_arm',
    'SELECT -min(uz) FROM node_results WHERE load_case = ''crowd'' AND node GLOB ''a*''', 'm');
WITH RECURSIVE modes(k) AS (VALUES (1) UNION ALL SELECT k + 1 FROM modes WHERE k < 10)
INSERT INTO results(model, name, expression, unit)
SELECT 'ribbon_3d', 'frequency_' || k, 'SELECT frequency FROM mode_results WHERE mode = ' || k, 'Hz' FROM modes;
