-- A four-span viaduct shaken along its axis: five piers with bilinear hinges, 20,000 steps.
INSERT INTO models(name, kind, note) VALUES ('time_history', 'frame', 'Benchmark: nonlinear time history of a viaduct');

INSERT INTO parameters(model, name, value, unit) VALUES
    ('time_history', 'analysis_plane', 'xz', NULL),
    ('time_history', 'span', 50, 'm'),
    ('time_history', 'deck_weight', 142, 'kN/m'),
    ('time_history', 'pier_weight', 429, 'kN/m'),
    ('time_history', 'pier_ei', 2e8, 'kN m2'),
    ('time_history', 'bearing', 4e4, 'kN/m'),
    ('time_history', 'hinge_stiffness', 1.2e8, 'kN m/rad'),
    ('time_history', 'hinge_yield', 1.2e5, 'kN m'),
    ('time_history', 'hardening', 0.02, NULL),
    ('time_history', 'footing_sway', 3e6, 'kN/m'),
    ('time_history', 'footing_rocking', 1.5e8, 'kN m/rad'),
    ('time_history', 'footing_weight', 5000, 'kN'),
    ('time_history', 'peak', 4, 'm/s2'),
    ('time_history', 'dt', 0.001, 's'),
    ('time_history', 'duration', 20, 's');

-- The members have mass but no weight.
INSERT INTO materials(model, name, modulus, unit_weight) VALUES
    ('time_history', 'steel', 2e8, 0), ('time_history', 'concrete', 2.5e7, 0);
INSERT INTO sections(model, name, material, area, iy) VALUES
    ('time_history', 'deck', 'steel', 0.8, 0.9), ('time_history', 'pier', 'concrete', 17.5, ':pier_ei / 2.5e7');

WITH RECURSIVE deck(k) AS (VALUES (0) UNION ALL SELECT k + 1 FROM deck WHERE k < 16),
    piers(p, height) AS (VALUES (0, 14.4), (1, 21.3), (2, 18.8), (3, 18.4), (4, 16.0))
INSERT INTO nodes(model, name, x, z)
SELECT 'time_history', 'deck_' || k, k || ' * :span / 4', 0 FROM deck
UNION ALL SELECT 'time_history', 'footing_' || p, p || ' * :span', -height FROM piers
UNION ALL SELECT 'time_history', 'pier_' || p || '_' || k, p || ' * :span', height * (k / 8.0 - 1) FROM piers, deck
    WHERE k <= 8;

WITH RECURSIVE deck(k) AS (VALUES (1) UNION ALL SELECT k + 1 FROM deck WHERE k < 16),
    piers(p) AS (VALUES (0), (1), (2), (3), (4))
INSERT INTO elements(model, name, node1, node2, section, mass)
SELECT 'time_history', 'deck_' || k, 'deck_' || (k - 1), 'deck_' || k, 'deck', ':deck_weight / 9.80665' FROM deck
UNION ALL SELECT 'time_history', 'pier_' || p || '_' || k, 'pier_' || p || '_' || (k - 1), 'pier_' || p || '_' || k,
    'pier', ':pier_weight / 9.80665' FROM piers, deck WHERE k <= 8;

WITH piers(p) AS (VALUES (0), (1), (2), (3), (4))
INSERT INTO elements(model, name, type, element_group, node1, node2, kx, kz, kry)
SELECT 'time_history', 'footing_' || p, 'spring', NULL, 'footing_' || p, NULL, ':footing_sway', 1e9, ':footing_rocking'
    FROM piers
UNION ALL SELECT 'time_history', 'hinge_' || p, 'spring', 'hinges', 'footing_' || p, 'pier_' || p || '_0', 1e9, 1e9,
    ':hinge_stiffness' FROM piers
UNION ALL SELECT 'time_history', 'bearing_' || p, 'spring', NULL, 'pier_' || p || '_8', 'deck_' || (4 * p), ':bearing',
    1e9, NULL FROM piers;

WITH piers(p) AS (VALUES (0), (1), (2), (3), (4))
INSERT INTO masses(model, node, mass) SELECT 'time_history', 'footing_' || p, ':footing_weight / 9.80665' FROM piers;

INSERT INTO skeletons(model, name, element_group, component, rule, yield_force, hardening) VALUES
    ('time_history', 'hinge', 'hinges', 'ry', 'bilinear', ':hinge_yield', ':hardening');

INSERT INTO motions(model, name, scale, step) VALUES ('time_history', 'ground', ':peak', 0.01);
INSERT INTO generators(model, name, target, query) VALUES ('time_history', 'ground', 'motion_points', '
    WITH RECURSIVE points(k) AS (VALUES (0) UNION ALL SELECT k + 1 FROM points WHERE k <= round(:duration * 100)),
        times(t, turn) AS (SELECT k / 100, 2 * pi() * k / 100 FROM points)
    SELECT ''ground'' AS motion, t / 4 * exp(1 - t / 4) * (sin(0.45 * turn) + sin(0.7 * turn + 1) + sin(1.1 * turn + 2)
        + sin(1.9 * turn + 3) + sin(3.1 * turn + 4)) / 3 AS acceleration
    FROM times');

INSERT INTO modal_analyses(model, name, modes, rotary_inertia) VALUES ('time_history', 'first', 1, 0);
INSERT INTO time_histories(model, name, motion, factor_x, step, duration, rotary_inertia, mass_damping,
                           stiffness_damping, envelopes) VALUES
    ('time_history', 'shaking', 'ground', 1, ':dt', ':duration', 0, 0.3, 0.002, 0);
INSERT INTO gauges(model, name, node, quantity) VALUES ('time_history', 'deck', 'deck_8', 'ux');

INSERT INTO results(model, name, expression, unit) VALUES
    ('time_history', 'period', 'SELECT period FROM mode_results WHERE mode = 1', 's'),
    ('time_history', 'deck_peak', 'SELECT peak FROM gauge_results', 'm'),
    ('time_history', 'hinge_rotation_peak',
     'SELECT deformation_peak FROM hysteresis_results WHERE element = ''hinge_1''', 'rad'),
    ('time_history', 'deck_last', 'SELECT final FROM gauge_results', 'm');
