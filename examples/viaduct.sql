-- Four continuous steel spans on rubber bearings and five piers on sprung footings, after Kato, Mori, Hiratsuka and
-- Takemura, "Seismic design of prestressed concrete piers in real design". The second pier is reinforced or
-- prestressed. One case is one record in one direction; the query viaduct-checks averages the records.
INSERT INTO models(name, kind, note) VALUES ('viaduct', 'frame', 'A five-pier viaduct under level 2 earthquakes');

INSERT INTO parameters(model, name, value, unit, source, note) VALUES
    ('viaduct', 'pier_type', 'rc', 'text', 'published', 'The second pier: rc or pc'),
    ('viaduct', 'direction', 'along', 'text', 'published', 'Of the shaking: along or across'),
    ('viaduct', 'motion_type', 'type_2', 'text', 'published', 'type_1 or type_2'),
    ('viaduct', 'seed', 1, NULL, 'assumed', 'Which artificial record'),
    ('viaduct', 'record', 'artificial', 'text', 'assumed', 'Or a loaded record, which is adjusted to the spectrum'),
    ('viaduct', 'ground', 'III', 'text', 'published', 'Ground type'),
    ('viaduct', 'zone_factor', 1, NULL, 'published', 'Zone A'),
    ('viaduct', 'step', 0.001, 's', 'published', 'Of the time history'),
    ('viaduct', 'span', 50, 'm', 'assumed', 'Each of the four'),
    ('viaduct', 'superstructure_weight', 7100, 'kN', 'published', 'Of one span'),
    ('viaduct', 'height_1', 14.4, 'm', 'inferred', 'From the limit on residual displacement'),
    ('viaduct', 'height_2', 21.3, 'm', 'published', NULL),
    ('viaduct', 'height_3', 18.8, 'm', 'inferred', 'From the limit on residual displacement'),
    ('viaduct', 'height_4', 18.4, 'm', 'inferred', 'From the limit on residual displacement'),
    ('viaduct', 'height_5', 16, 'm', 'assumed', NULL),
    ('viaduct', 'bearing_along', 16100, 'kN/m', 'inferred', 'On an inner pier, to meet the period; half at the ends'),
    ('viaduct', 'bearing_across', 15100, 'kN/m', 'inferred', 'Likewise'),
    ('viaduct', 'footing_weight', 5000, 'kN', 'assumed', NULL),
    ('viaduct', 'footing_sway', 3e6, 'kN/m', 'assumed', NULL),
    ('viaduct', 'footing_rocking', 1.5e8, 'kN m/rad', 'assumed', NULL);

-- The outer sizes of the RC pier, its hoops and the prestress are published. The rest is assumed, as in the examples
-- rc_pier and pc_pier.
INSERT INTO pier_sections(model, name, width, depth, cover, bar_area, bars_width, bars_depth, hoop_ratio,
                          concrete_strength, concrete_modulus, steel_yield, shear_area, shear_area_across) VALUES
    ('viaduct', 'rc', 5, 3.5, 0.15, 2027e-6, 36, 24, 0.018, 24e3, 2.5e7, 345e3, 4950e-6, 3990e-6);
INSERT INTO pier_sections(model, name, width, depth, hollow_width, hollow_depth, cover, bar_area, bars_width,
                          bars_depth, inner_bars_width, inner_bars_depth, hoop_ratio, concrete_strength, steel_yield,
                          shear_area, prestress, tendons_width, tendons_depth, tendon_cover, tendon_stress) VALUES
    ('viaduct', 'pc', 4, 3.5, 2.5, 2, 0.15, 794e-6, 26, 24, 16, 13, 0.018, 40e3, 345e3, 1950e-6, 2800, 10, 4, 0.25,
     750e3);

-- The deck's properties are assumed. The skeletons replace the piers' bending stiffness.
INSERT INTO materials(model, name, modulus, poisson, unit_weight) VALUES
    ('viaduct', 'steel', 2e8, 0.3, 0), ('viaduct', 'rc', 2.5e7, 0.15, 24.5), ('viaduct', 'pc', 3.1e7, 0.15, 24.5);
INSERT INTO sections(model, name, material, area, iy, iz, j) VALUES ('viaduct', 'deck', 'steel', 0.8, 0.9, 12, 1.2);
INSERT INTO sections(model, name, material, shape, width, depth, web, top) VALUES
    ('viaduct', 'rc', 'rc', 'rectangle', 5, 3.5, NULL, NULL),
    ('viaduct', 'pc', 'pc', 'hollow_rectangle', 4, 3.5, 0.75, 0.75);

WITH RECURSIVE deck(k) AS (VALUES (0) UNION ALL SELECT k + 1 FROM deck WHERE k < 16)
INSERT INTO nodes(model, name, x, y, z) SELECT 'viaduct', 'deck_' || k, k || ' * :span / 4', 0, 0 FROM deck;
WITH RECURSIVE deck(k) AS (VALUES (1) UNION ALL SELECT k + 1 FROM deck WHERE k < 16)
INSERT INTO elements(model, name, node1, node2, section, element_group, weight)
SELECT 'viaduct', 'deck_' || k, 'deck_' || (k - 1), 'deck_' || k, 'deck', 'deck', ':superstructure_weight / :span'
FROM deck;

-- A pier, from the bottom: the footing on its springs; the plastic hinge, which is a rotational spring between two
-- rigid halves; six moment-curvature beams; the bearing. Each generator starts with a list of the piers.
WITH generated(name, target, query) AS (VALUES
    ('pier_nodes', 'nodes', '
        SELECT ''footing_'' || p AS name, x, 0 AS y, -height AS z FROM piers
        UNION ALL SELECT ''below_'' || p, x, 0, hinge / 2 - height FROM piers
        UNION ALL SELECT ''above_'' || p, x, 0, hinge / 2 - height FROM piers
        UNION ALL SELECT printf(''pier_%d_%d'', p, k), x, 0, (hinge - height) * (1 - k / 6) FROM piers, levels'),
    ('rigid_halves', 'elements', '
        SELECT ''lower_'' || p AS name, ''rigid'' AS type, ''footing_'' || p AS node1, ''below_'' || p AS node2
        FROM piers
        UNION ALL SELECT ''upper_'' || p, ''rigid'', ''above_'' || p, printf(''pier_%d_0'', p) FROM piers'),
    ('shafts', 'elements', '
        SELECT printf(''shaft_%d_%d'', p, k) AS name, printf(''pier_%d_%d'', p, k - 1) AS node1,
            printf(''pier_%d_%d'', p, k) AS node2, section, ''shaft_'' || p AS element_group
        FROM piers, levels WHERE k > 0'),
    ('springs', 'elements', '
        SELECT ''footing_'' || p AS name, ''spring'' AS type, ''footings'' AS element_group, ''footing_'' || p AS node1,
            NULL AS node2, :footing_sway AS kx, :footing_sway AS ky, 1e7 AS kz, :footing_rocking AS krx,
            :footing_rocking AS kry, :footing_rocking AS krz
        FROM piers
        UNION ALL SELECT ''hinge_'' || p, ''spring'', ''hinges'', ''below_'' || p, ''above_'' || p,
            1e9, 1e9, 1e9, 1e9, 1e9, 1e9 FROM piers
        UNION ALL SELECT ''bearing_'' || p, ''spring'', ''bearings'', printf(''pier_%d_6'', p), ''deck_'' || (4 * p - 4),
            share * :bearing_along, share * :bearing_across, 1e7, 1e8, NULL, NULL FROM piers'),
    ('weights', 'node_loads', '
        SELECT ''footing_'' || p AS node, -:footing_weight - weight * hinge / 2 AS fz, 1 AS as_mass FROM piers
        UNION ALL SELECT printf(''pier_%d_0'', p), -weight * hinge / 2, 1 FROM piers'),
    ('hinge_skeletons', 'skeletons', '
        SELECT ''hinge_'' || p AS name, ''hinge_'' || p AS element, iif(along, ''ry'', ''rx'') AS component, rule,
            section AS pier_section, :direction AS direction, :motion_type AS motion_type,
            carried + weight * height AS compression, hinge AS hinge_length
        FROM piers'),
    ('shaft_skeletons', 'skeletons', '
        SELECT printf(''shaft_%d_%d'', p, k) AS name, printf(''shaft_%d_%d'', p, k) AS element,
            iif(along, ''my'', ''mz'') AS component, rule, section AS pier_section, :direction AS direction,
            :motion_type AS motion_type, carried + weight * (height - hinge) * (6.5 - k) / 6 AS compression
        FROM piers, levels WHERE k > 0'),
    ('gauges', 'gauges', '
        SELECT ''top_'' || p AS name, printf(''pier_%d_6'', p) AS node, NULL AS element,
            iif(along, ''ux'', ''uy'') AS quantity FROM piers
        UNION ALL SELECT ''shear_'' || p, NULL, ''hinge_'' || p, iif(along, ''n'', ''vy'') FROM piers'),
    ('strength', 'bridge_piers', '
        SELECT ''pier_'' || p AS name, section AS pier_section, :direction AS direction, height,
            carried AS superstructure_weight, weight * height AS pier_weight, ''level_2'' AS spectrum,
            ''yielded'' AS modal_analysis
        FROM piers'))
INSERT INTO generators(model, name, target, query)
SELECT 'viaduct', name, target, '
        WITH levels(k) AS (VALUES (0), (1), (2), (3), (4), (5), (6)),
            listed(p, height, share, section) AS (VALUES (1, :height_1, 0.5, ''rc''), (2, :height_2, 1, :pier_type),
                (3, :height_3, 1, ''rc''), (4, :height_4, 1, ''rc''), (5, :height_5, 0.5, ''rc'')),
            sized AS (SELECT *, lower(:direction) = ''along'' AS along, lower(section) = ''pc'' AS pc,
                iif(lower(:direction) = ''along'', 3.5, iif(lower(section) = ''pc'', 4, 5)) AS depth FROM listed),
            piers AS (SELECT *, (p - 1) * :span AS x, share * :superstructure_weight AS carried,
                24.5 * iif(pc, 9, 17.5) AS weight, iif(pc, ''origin_oriented'', ''takeda'') AS rule,
                max(0.1 * depth, min(0.2 * height - 0.1 * depth, 0.5 * depth)) AS hinge FROM sized)' || query
FROM generated;

-- The damping ratios are published; the piers and bearings have the analyses' own 0.02.
INSERT INTO damping_ratios(model, element_group, ratio) VALUES ('viaduct', 'deck', 0.03), ('viaduct', 'footings', 0.20);

INSERT INTO spectra(model, name, motion_type, ground, zone_factor) VALUES
    ('viaduct', 'level_2', ':motion_type', ':ground', ':zone_factor');
INSERT INTO motions(model, name, record, seed, spectrum) VALUES
    ('viaduct', 'ground', '=iif(:record = ''artificial'', '''', :record)', ':seed', 'level_2');

INSERT INTO modal_analyses(model, name, modes, stiffness, damping) VALUES ('viaduct', 'yielded', 6, 'yield', 0.02);
INSERT INTO time_histories(model, name, motion, factor_x, factor_y, step, free_vibration, modes, damping, output_step)
VALUES ('viaduct', 'earthquake', 'ground', 'lower(:direction) = ''along''', 'lower(:direction) = ''across''', ':step',
        10, 30, 0.02, 0.01);

INSERT INTO results(model, name, expression, unit, note) VALUES
    ('viaduct', 'period', 'SELECT max(period) FROM bridge_pier_results', 's', 'With the piers at their yield stiffness'),
    ('viaduct', 'shared_coefficient', 'SELECT max(shared_coefficient) FROM bridge_pier_results', NULL,
     'The largest equivalent coefficient of the five piers'),
    ('viaduct', 'energy_error', 'SELECT energy_error FROM history_results', NULL, 'Of the time history');

-- For each pier, with its number in the place of #.
WITH piers(p) AS (VALUES (1), (2), (3), (4), (5)),
    each(name, expression, unit, note) AS (VALUES
    ('rotation', 'SELECT deformation_peak FROM hysteresis_results WHERE element = ''hinge_#''', 'rad', 'Of the hinge'),
    ('rotation_limit', 'SELECT allowable_deformation FROM skeleton_results WHERE element = ''hinge_#''', 'rad', NULL),
    ('curvature_ratio', 'SELECT max(deformation_peak / allowable_deformation) FROM hysteresis_results
        WHERE element GLOB ''shaft_#_*''', NULL, 'The worst curvature above the hinge, over its limit'),
    ('shear', 'SELECT peak FROM gauge_results WHERE gauge = ''shear_#''', 'kN', 'At the hinge'),
    ('shear_limit', 'SELECT shear_capacity FROM skeleton_results WHERE element = ''hinge_#''', 'kN', NULL),
    ('residual', 'SELECT abs(residual) FROM gauge_results WHERE gauge = ''top_#''', 'm', 'At the top of the pier'),
    ('coefficient', 'SELECT own_coefficient FROM bridge_pier_results WHERE pier = ''pier_#''', NULL, 'Its own khe'),
    ('inertia_force', 'SELECT inertia_force FROM bridge_pier_results WHERE pier = ''pier_#''', 'kN',
     'Under the shared coefficient'),
    ('strength', 'SELECT strength FROM bridge_pier_results WHERE pier = ''pier_#''', 'kN', NULL))
INSERT INTO results(model, name, expression, unit, note)
SELECT 'viaduct', name || '_' || p, replace(expression, '#', p), unit, note FROM piers, each;

-- These hold a single record to the limits that the code sets for the mean of three.
WITH each(name, ratio) AS (VALUES
    ('rotation_check', ':rotation_# / :rotation_limit_#'), ('curvature_check', ':curvature_ratio_#'),
    ('shear_check', ':shear_# / :shear_limit_#'), ('residual_check', '100 * :residual_# / :height_#'),
    ('strength_check', ':inertia_force_# / :strength_#'))
INSERT INTO checks(model, name, expression)
SELECT 'viaduct', name, printf('max(%s, %s, %s, %s, %s) <= 1', replace(ratio, '#', 1), replace(ratio, '#', 2),
    replace(ratio, '#', 3), replace(ratio, '#', 4), replace(ratio, '#', 5)) FROM each;
