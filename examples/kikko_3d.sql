-- The Kikko Bridge as a 3D frame: Arai, Nishiki, Nakamura and Nagai, "Design of Kikko Bridge", 1992.
-- Three stress ribbons meet at a hub, at the origin in plan. Arm 1 runs along x. The slab hangs from its bearing cables,
-- is joined, prestressed and surfaced, is fixed at its roots, and creeps. docs/kikko-3d.md describes it.

INSERT INTO models (name, kind, note) VALUES ('kikko_3d', 'frame', 'The three arms of the Kikko Bridge, built in stages');

INSERT INTO parameters (model, name, value, unit, source, note) VALUES
    ('kikko_3d', 'large_displacement', 1, NULL, 'published', NULL),
    ('kikko_3d', 'span', 75, 'm', 'published', 'Twice an arm'),
    ('kikko_3d', 'sag', 2.45, 'm', 'published', 'Aimed at under dead load, after creep; sag_dead is what is reached'),
    ('kikko_3d', 'width', 2.1, 'm', 'published', NULL),
    ('kikko_3d', 'thickness', 0.2, 'm', 'published', NULL),
    ('kikko_3d', 'root_thickness', 1.0, 'm', 'published', NULL),
    ('kikko_3d', 'hub_thickness', 0.4, 'm', 'published', NULL),
    ('kikko_3d', 'hub_face', 0.1, 'm', 'published', 'Each reinforced face of the hub'),
    ('kikko_3d', 'self_weight', '9.80665 * (0.205 + 2.5 * :width * :thickness)', 'kN/m', 'published', '1.255 tf/m as built'),
    ('kikko_3d', 'surfacing', '0.296 tf/m', 'kN/m', 'published', NULL),
    ('kikko_3d', 'live_load', '0.160 tf/m', 'kN/m', 'published', NULL),
    ('kikko_3d', 'temperature', 20, 'degC', 'published', NULL),
    ('kikko_3d', 'prestress', '259.5 tf', 'kN', 'published', 'In each arm, after stressing'),
    ('kikko_3d', 'rebar_area', '27.87 cm2', 'm2', 'published', '22 bars D13'),
    ('kikko_3d', 'bearing_area', '41.68e-4 * (:self_weight * :span * :span / :sag) / (1.255 * 9.80665 * 75 * 75 / 2.45)',
        'm2', 'published', '4 cables F200 as built'),
    ('kikko_3d', 'tendon_area', '31.29e-4 * :prestress / (259.5 * 9.80665)', 'm2', 'published', '10 strands 1T21.8 as built'),
    ('kikko_3d', 'vertical_share', 0.5, '', 'published', 'Of the earthquake'),
    ('kikko_3d', 'fixing_stage', 'completion', 'text', 'published', 'That fixes the roots; creep fixes them after it has ended'),
    ('kikko_3d', 'concrete_modulus', '3.1e6 tf/m2', 'kN/m2', 'inferred', NULL),
    ('kikko_3d', 'rebar_modulus', '2.1e7 tf/m2', 'kN/m2', 'inferred', NULL),
    ('kikko_3d', 'bearing_modulus', '1.9e7 tf/m2', 'kN/m2', 'inferred', NULL),
    ('kikko_3d', 'tendon_modulus', '1.95e7 tf/m2', 'kN/m2', 'inferred', NULL),
    ('kikko_3d', 'net_share', '0.412 / 0.42', '', 'inferred', 'Of the slab''s area, without ducts and steel'),
    ('kikko_3d', 'creep', 2.6, '', 'inferred', NULL),
    ('kikko_3d', 'shrinkage', 150e-6, '', 'inferred', NULL),
    ('kikko_3d', 'relaxation', 0.05, '', 'inferred', NULL),
    ('kikko_3d', 'taper', 3.75, 'm', 'assumed', 'The length of a root: one of the paper''s ten beams an arm'),
    ('kikko_3d', 'taper_power', 2, '', 'assumed', 'A root thickens as this power of the distance: its seat is curved'),
    ('kikko_3d', 'hub_radius', ':width * sqrt(3) / 2', 'm', 'assumed', 'To an edge of a hexagon whose side is the width'),
    ('kikko_3d', 'hub_weight',
        '2.5 * 9.80665 * :hub_radius * (2 * sqrt(3) * :hub_radius * :hub_thickness - 3 * :width * :thickness)',
        'kN', 'assumed', 'Of the hexagon, beyond the three slabs within it'),
    ('kikko_3d', 'neck', 3, 'm', 'assumed', 'The length of slab that a root''s bars run on through; it is checked as root'),
    ('kikko_3d', 'root_bar_area', 'iif(:root_thickness > :thickness, 70e-4, 0)', 'm2', 'assumed',
        'More bars, in each of the top and the bottom of a root'),
    ('kikko_3d', 'panels', 9, '', 'assumed', 'Beams in the slab of an arm'),
    ('kikko_3d', 'root_panels', 4, '', 'assumed', 'Beams in a root'),
    ('kikko_3d', 'earthquake', 2, '', 'assumed', '0 none; 1 static; 2 and spectrum; 3 and time history'),
    ('kikko_3d', 'seismic_coefficient', 0.16, '', 'assumed', 'For ground type I'),
    ('kikko_3d', 'damping', 0.02, '', 'assumed', NULL),
    ('kikko_3d', 'record', 'artificial', 'text', 'assumed', 'Or a loaded record, which is adjusted to the spectrum'),
    ('kikko_3d', 'compression_limit', '14 MPa', 'kN/m2', 'assumed', NULL),
    ('kikko_3d', 'tension_limit', '3.5 MPa', 'kN/m2', 'assumed', 'The slab must not crack: the mean tensile strength of C40'),
    ('kikko_3d', 'bar_limit', '180 MPa', 'kN/m2', 'assumed', NULL),
    ('kikko_3d', 'earthquake_increase', 1.5, '', 'assumed', 'On the allowable stresses, but for tension_limit'),
    ('kikko_3d', 'arm', ':span / 2', 'm', 'derived', NULL),
    ('kikko_3d', 'beams', '2 + :panels + :root_panels', '', 'derived', 'In an arm'),
    ('kikko_3d', 'concrete_stiffness', ':concrete_modulus * :net_share * :width * :thickness', 'kN', 'derived', NULL),
    ('kikko_3d', 'steel_stiffness', ':rebar_modulus * :rebar_area + :bearing_modulus * :bearing_area', 'kN', 'derived',
        'Without the tendons'),
    ('kikko_3d', 'hanging_moment', ':self_weight * :arm * :arm / 2 + :hub_weight * :arm / 3', 'kN m', 'derived',
        'Tension times sag, at erection'),
    ('kikko_3d', 'dead_moment', ':hanging_moment + :surfacing * :arm * :arm / 2', 'kN m', 'derived', NULL),
    ('kikko_3d', 'held_length', 'iif(:fixing_stage = ''creep'', 0, :taper * (1 - :thickness / :root_thickness) / 2
        + :thickness * sqrt(:concrete_stiffness / 12 * :sag / :dead_moment))', 'm', 'derived',
        'At each end, that a fixed root keeps from rising with the creep: half the root, and sqrt(EI / H)'),
    -- Cable theory backwards from `sag`: f0, f1 and f2 are the sags after erection, prestress and surfacing. A strain e
    -- adds c e to the square of the sag; kc is the concrete's stiffness, ks and kp the steel's, chi the creep's softening.
    ('kikko_3d', 'sag_erection', '(
        WITH RECURSIVE k AS (
            SELECT 3 * :span * :span / 8 AS c, :concrete_stiffness AS kc, :steel_stiffness AS ks,
                :tendon_modulus * :tendon_area AS kp, iif(:creep > 0, :creep / (1 - exp(-:creep)), 1) AS chi,
                1 / (1 + 0.4 * :dead_moment * :span * :span / pow(:sag, 3) / :steel_stiffness) AS pace),
        guess (i, f0, f1, f2) AS (
            SELECT 0, :sag, :sag, :sag
            UNION ALL SELECT i + 1,
                f0 + pace * (sqrt(f1 * f1 - c * (:hanging_moment / f1 - :hanging_moment / f0 - :prestress) / (kc + ks)) - f0),
                f1 + pace * (sqrt(f2 * f2 - c * (:dead_moment / f2 - :hanging_moment / f1) / (kc + ks + kp)) - f1),
                f2 + pace * (sqrt(:sag * :sag - c / max(1 - :held_length / :arm, 0.5) * (:dead_moment / :sag - :dead_moment / f2
                    + :relaxation * (:prestress + :hanging_moment / f0)
                    + kc * (:creep * (f2 * f2 - f0 * f0) / c - :shrinkage) / chi) / (kc / chi + ks + kp)) - f2)
            FROM guess, k WHERE i < min(40 / pace, 2000))
        SELECT f0 FROM guess ORDER BY i DESC LIMIT 1)', 'm', 'derived', 'The shape in which the nodes are drawn');

INSERT INTO stages (model, name, day, note) VALUES
    ('kikko_3d', 'erection', 0, 'The slab hangs from the bearing cables'),
    ('kikko_3d', 'prestress', 0, 'The joints are cast; the tendons are stressed and grouted'),
    ('kikko_3d', 'surfacing', 0, NULL),
    ('kikko_3d', 'completion', 0, 'The roots, free to turn on their seats until now, are fixed'),
    ('kikko_3d', 'relaxation', 200, 'The bearing cables lose their relaxation, about halfway through the creep'),
    ('kikko_3d', 'creep', 36500, NULL);

INSERT INTO materials (model, name, modulus, shear_modulus, expansion, creep_law, creep_delayed, creep_flow, shrinkage,
        total_from, total_until) VALUES
    ('kikko_3d', 'concrete', ':concrete_modulus', ':concrete_modulus / 2.3', 1e-5, 'two_part', 0, ':creep', ':shrinkage', 28, 36528);
INSERT INTO materials (model, name, modulus, expansion, relaxation, relaxation_loss) VALUES
    ('kikko_3d', 'rebar', ':rebar_modulus', 1e-5, NULL, NULL),
    ('kikko_3d', 'bearing', ':bearing_modulus', 1e-5, NULL, NULL),
    ('kikko_3d', 'strand', ':tendon_modulus', 1e-5, 'final', ':relaxation');

INSERT INTO sections (model, name, material, area) VALUES ('kikko_3d', 'bearing', 'bearing', ':bearing_area');

INSERT INTO generators (model, name, target, query, note) VALUES
('kikko_3d', 'sections', 'sections', '
    WITH RECURSIVE root (k) AS (SELECT 1 UNION ALL SELECT k + 1 FROM root WHERE k < :root_panels),
    part (name, depth) AS (
        VALUES (''hub'', :hub_thickness), (''slab'', :thickness), (''root0'', :thickness)
        UNION ALL SELECT printf(''root%d'', k), :thickness + (:root_thickness - :thickness) * pow((k - 0.5) / :root_panels, :taper_power)
        FROM root)
    SELECT name, ''concrete'' AS material, ''rectangle'' AS shape, :width AS width, depth,
        :width * (depth - (1 - :net_share) * :thickness) AS area, :thickness AS notional_size
    FROM part', 'A root thickens in steps, evenly about the slab''s axis'),
('kikko_3d', 'bars', 'bars', '
    WITH side (sign) AS (VALUES (1), (-1))
    SELECT name AS section, ''rebar'' AS material,
        :rebar_area / 4 + iif(name LIKE ''root%'', :root_bar_area / 2, 0) AS area,
        across.sign * :width / sqrt(12) AS y, up.sign * (depth / 2 - 0.045) AS z
    FROM sections, side AS across, side AS up WHERE material = ''concrete''', 'Two layers, spread over the width'),
('kikko_3d', 'nodes', 'nodes', '
    WITH RECURSIVE station (k) AS (SELECT 0 UNION ALL SELECT k + 1 FROM station WHERE k < :beams),
    arm (a) AS (VALUES (1), (2), (3)),
    place AS (
        SELECT k, CASE WHEN k = 0 THEN 0
            WHEN k <= :panels + 1 THEN :hub_radius + (:arm - :taper - :neck - :hub_radius) * (k - 1) / :panels
            ELSE :arm - :taper * (:beams - k) / :root_panels END AS r FROM station)
    SELECT iif(k = 0, ''hub'', printf(''n%d_%d'', a, k)) AS name,
        r * cos(2 * pi() * (a - 1) / 3) AS x, r * sin(2 * pi() * (a - 1) / 3) AS y,
        -:sag_erection * (:arm - r) * (:self_weight * (:arm + r) / 2 + :hub_weight / 3) / :hanging_moment AS z
    FROM arm, place WHERE k > 0 OR a = 1 ORDER BY a, k', 'On the shape in which the cables carry the self weight'),
('kikko_3d', 'elements', 'elements', '
    WITH RECURSIVE station (k) AS (SELECT 1 UNION ALL SELECT k + 1 FROM station WHERE k < :beams),
    arm (a) AS (VALUES (1), (2), (3)),
    panel AS (
        SELECT a, k, p.name AS node1, q.name AS node2,
            1 / cos(atan2(q.z - p.z, sqrt(pow(q.x - p.x, 2) + pow(q.y - p.y, 2)))) AS secant,
            CASE WHEN k = 1 THEN ''hub'' WHEN k <= :panels + 1 THEN ''slab''
                ELSE printf(''root%d'', k - :panels - 2) END AS part
        FROM arm, station, nodes AS p, nodes AS q
        WHERE p.name = iif(k = 1, ''hub'', printf(''n%d_%d'', a, k - 1)) AND q.name = printf(''n%d_%d'', a, k)),
    beam AS (
        SELECT panel.*, iif(part = ''hub'', 0, 2.5 * 9.80665 * :width * (depth - :thickness)) AS haunch
        FROM panel JOIN sections ON sections.name = part ORDER BY a, k)
    SELECT printf(''%.4s%d_%d'', part, a, k) AS name, ''beam'' AS type, node1, node2, part AS section,
        printf(''arm%d'', a) AS element_group, ''prestress'' AS stage, 28 AS age,
        haunch AS weight, (haunch + :self_weight / secant) / 9.80665 AS mass, NULL AS force
    FROM beam
    UNION ALL SELECT printf(''cable%d_%d'', a, k), ''truss'', node1, node2, ''bearing'', ''cables'', ''erection'', NULL,
        0, 0, secant * :hanging_moment / :sag_erection
    FROM beam', 'Beams hub1_1, slab1_2 ... root1_15, and the bearing cables on the same nodes'),
('kikko_3d', 'supports', 'supports', '
    WITH arm (a) AS (VALUES (1), (2), (3)),
    hold (word, fixed, stage) AS (VALUES (''abutment'', ''pinned'', ''erection''), (''fixing'', ''rx ry rz'', :fixing_stage))
    SELECT printf(''%s%d'', word, a) AS name, printf(''n%d_%d'', a, :beams) AS node, fixed, stage FROM hold, arm', NULL),
('kikko_3d', 'tendons', 'tendons', '
    SELECT DISTINCT element_group AS name, element_group, ''strand'' AS material, :tendon_area AS area,
        :prestress AS force, 0 AS friction, 0 AS wobble, 0 AS draw_in, ''prestress'' AS stage
    FROM elements WHERE type = ''beam''', NULL),
('kikko_3d', 'tendon_points', 'tendon_points', '
    SELECT ''arm'' || substr(supports.name, -1) AS tendon, iif(far, node, ''hub'') AS node, 0 AS x, 0 AS z
    FROM supports, (SELECT 0 AS far UNION ALL SELECT 1) WHERE fixed = ''pinned'' ORDER BY tendon, far',
    'On the slab''s axis'),
('kikko_3d', 'node_loads', 'node_loads', '
    WITH half AS (
        SELECT element_group, iif(far, node2, node1) AS node, sqrt(pow(q.x - p.x, 2) + pow(q.y - p.y, 2)) / 2 AS run
        FROM elements, nodes AS p, nodes AS q, (SELECT 0 AS far UNION ALL SELECT 1)
        WHERE type = ''beam'' AND p.name = node1 AND q.name = node2),
    load (stage, load_case, arms, amount, as_mass) AS (VALUES
        (''erection'', NULL, ''arm_'', :self_weight, 0), (''surfacing'', NULL, ''arm_'', :surfacing, 1),
        (NULL, ''live'', ''arm_'', :live_load, 0), (NULL, ''one_arm'', ''arm1'', :live_load, 0))
    SELECT stage, load_case, node, -amount * sum(run) AS fz, as_mass
    FROM load JOIN half ON element_group LIKE arms GROUP BY stage, load_case, node',
    'On the nodes, so that the straight beams stand for a smooth curve'),
('kikko_3d', 'influence_lines', 'influence_lines', '
    SELECT name, name AS element, 1 AS position, ''my'' AS effect, ''crowd'' AS traffic
    FROM elements WHERE element_group = ''arm1''
        AND node2 IN (SELECT printf(''n1_%d'', column1) FROM (VALUES (1), (1 + :panels / 2), (1 + :panels), (2 + :panels), (:beams)))',
    'The moment in arm 1: at the hub, in mid-slab, at both ends of the neck, and at the abutment'),
('kikko_3d', 'combinations', 'combinations', '
    SELECT ''live_hot'' AS name UNION ALL SELECT ''live_cold''
    UNION ALL SELECT name || '' max cold'' FROM influence_lines UNION ALL SELECT name || '' max hot'' FROM influence_lines
    UNION ALL SELECT name || '' min cold'' FROM influence_lines UNION ALL SELECT name || '' min hot'' FROM influence_lines', NULL),
('kikko_3d', 'combination_terms', 'combination_terms', '
    WITH season (season) AS (VALUES (''hot''), (''cold''))
    SELECT name AS combination, iif(first, substr(name, 1, length(name) - length(season) - 1), ''dead_'' || season) AS load_case
    FROM combinations, season, (SELECT 0 AS first UNION ALL SELECT 1) WHERE name LIKE ''%'' || season',
    'Each crowd with each temperature');

INSERT INTO node_loads (model, stage, node, fz, as_mass) VALUES ('kikko_3d', 'erection', 'hub', '-:hub_weight', 1);
INSERT INTO element_loads (model, stage, element_group, strain) VALUES
    ('kikko_3d', 'relaxation', 'cables', ':relaxation * :hanging_moment / :sag_erection / (:bearing_modulus * :bearing_area)');

INSERT INTO load_cases (model, name, temperature) VALUES
    ('kikko_3d', 'dead_hot', ':temperature'),
    ('kikko_3d', 'dead_cold', '-:temperature'),
    ('kikko_3d', 'live', NULL),
    ('kikko_3d', 'one_arm', NULL);

INSERT INTO lanes (model, name, elements) VALUES
    ('kikko_3d', 'arm1', 'arm1'), ('kikko_3d', 'arm2', 'arm2'), ('kikko_3d', 'arm3', 'arm3');
INSERT INTO traffic_loads (model, traffic, lane, uniform) VALUES
    ('kikko_3d', 'crowd', 'arm1', ':live_load'), ('kikko_3d', 'crowd', 'arm2', ':live_load'),
    ('kikko_3d', 'crowd', 'arm3', ':live_load');

INSERT INTO hubs (model, name, node, arms, width, thickness, face, steel_stress) VALUES
    ('kikko_3d', 'hub', 'hub', 'slab1_2, slab2_2, slab3_2', ':width', ':hub_thickness',
        'min(:hub_face, :hub_thickness / 2)', ':bar_limit');

INSERT INTO modal_analyses (model, name, modes) VALUES ('kikko_3d', 'modes', 10);

INSERT INTO spectra (model, name, motion_type, ground) VALUES ('kikko_3d', 'design', 'level_1', 'I');
INSERT INTO motions (model, name, record, seed, spectrum) VALUES
    ('kikko_3d', 'ground', '=iif(:record = ''artificial'', '''', :record)', 1, 'design');

INSERT INTO generators (model, name, target, query, note) VALUES
('kikko_3d', 'static', 'seismic_coefficients', '
    WITH way (name, x, y, z) AS (VALUES (''along'', 1, 0, 0), (''across'', 0, 1, 0), (''vertical'', 0, 0, :vertical_share)),
    sense (word, sign) AS (VALUES (''plus'', 1), (''minus'', -1))
    SELECT printf(''quake static %s %s'', name, word) AS name, sign * x AS factor_x, sign * y AS factor_y,
        sign * z AS factor_z, :seismic_coefficient AS coefficient
    FROM way, sense WHERE :earthquake >= 1', 'Along arm 1, across it and vertically, each on its own'),
('kikko_3d', 'spectrum', 'spectrum_analyses', '
    SELECT replace(substr(name, 1, length(name) - 5), ''static'', ''spectrum'') AS name, factor_x, factor_y, factor_z,
        ''design'' AS spectrum, 30 AS modes, 1 AS missing_mass, :damping AS damping
    FROM seismic_coefficients WHERE name LIKE ''% plus'' AND :earthquake >= 2', NULL),
('kikko_3d', 'history', 'time_histories', '
    SELECT replace(name, ''spectrum'', ''history'') AS name, factor_x, factor_y, factor_z, ''ground'' AS motion,
        0.01 AS step, 0.02 AS output_step, 30 AS modes, :damping AS damping
    FROM spectrum_analyses WHERE :earthquake >= 3', NULL);

INSERT INTO results (model, name, expression, unit, note)
WITH RECURSIVE mode (k) AS (SELECT 1 UNION ALL SELECT k + 1 FROM mode WHERE k < 10)
SELECT 'kikko_3d', 'frequency_' || k, 'SELECT frequency FROM mode_results WHERE analysis = ''modes'' AND mode = ' || k,
    'Hz', 'Under dead load' FROM mode;

INSERT INTO results (model, name, expression, unit, note) VALUES
    ('kikko_3d', 'sag_dead', 'SELECT -(z + uz) FROM node_results
        WHERE node = ''hub'' AND stage = ''creep'' AND load_case IS NULL', 'm', 'At the hub'),
    ('kikko_3d', 'deflection_one_arm', 'SELECT -min(uz_case) FROM node_results WHERE load_case = ''one_arm''', 'm',
        'The most that a crowd on arm 1 lowers the deck'),
    ('kikko_3d', 'tension_dead', 'SELECT fx FROM reaction_results
        WHERE support = ''abutment1'' AND stage = ''creep'' AND load_case IS NULL', 'kN', 'Horizontal, on an abutment'),
    ('kikko_3d', 'tension_max', 'SELECT max(fx) FROM reaction_results
        WHERE support = ''abutment1'' AND ifnull(load_case, '''') NOT LIKE ''quake %''', 'kN', 'In service'),
    ('kikko_3d', 'slope', 'SELECT fz / fx FROM reaction_results
        WHERE support = ''abutment1'' AND stage = ''creep'' AND load_case IS NULL', '', 'Of the pull on an abutment'),
    ('kikko_3d', 'root_moment', 'SELECT my FROM reaction_results WHERE support = ''fixing1'' AND load_case = ''live_cold''',
        'kN m', 'Hogging, with the full crowd in the cold'),
    ('kikko_3d', 'hub_steel', 'SELECT max(max(steel_1, steel_2, steel_3)) FROM hub_results
        WHERE ifnull(load_case, '''') NOT LIKE ''quake %''', 'm2/m', 'In one direction of one face, in service');

-- Each stress is found for service (every stage, and crowd with temperature) and for earthquake (with dead load alone).
-- A root may crack: the bars of one face carry the tension of the uncracked section, taken as over half its depth.
INSERT INTO results (model, name, expression, unit, note)
WITH stress (name, value, part, note) AS (VALUES
    ('slab_tension', 'stress_max', 'slab', 'In the concrete'),
    ('slab_compression', '-stress_min', 'slab', 'In the concrete'),
    ('root_compression', '-stress_min', 'root', 'In the concrete'),
    ('root_bar_stress', 'stress_max * :width * depth / 4 / (:root_bar_area + :rebar_area / 2)', 'root', 'In the bars')),
state (suffix, test) AS (VALUES ('', 'NOT LIKE'), ('_earthquake', 'LIKE'))
SELECT 'kikko_3d', name || suffix, printf('SELECT ifnull(max(%s), 0) FROM stress_results
    JOIN (SELECT elements.name AS beam, depth FROM elements JOIN sections ON section = sections.name) ON beam = element
    WHERE element LIKE ''%s%%'' AND ifnull(load_case, '''') %s ''quake %%''', value, part, test), 'kN/m2', note
FROM state, stress;

INSERT INTO checks (model, name, expression, unit)
WITH stress (name, allowed) AS (VALUES ('slab_tension', ':tension_limit'), ('slab_compression', ':compression_limit'),
    ('root_compression', ':compression_limit'), ('root_bar_stress', ':bar_limit')),
state (suffix, word, increase) AS (VALUES ('', '_in_service', ''), ('_earthquake', '_in_earthquake', ' * :earthquake_increase'))
SELECT 'kikko_3d', name || word, printf(':%s%s <= %s%s', name, suffix, allowed, iif(name = 'slab_tension', '', increase)),
    'kN/m2' FROM state, stress;
