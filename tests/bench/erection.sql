-- The twin of the OpenSees workload `erection`: a three-span cable of 102 catenaries, first alone, then with the main
-- span's blocks hung pair by pair from midspan. That is 35 stages; the shape finding is timed too.

INSERT INTO models (name, kind) VALUES ('erection', 'suspension');

INSERT INTO parameters (model, name, value) VALUES
    ('erection', 'main_span', 712),
    ('erection', 'side_span', 178),
    ('erection', 'sag', 64),
    ('erection', 'side_drop', 70),
    ('erection', 'main_panels', 68),
    ('erection', 'side_panels', 17),
    ('erection', 'cable_area', 0.28),
    ('erection', 'cable_modulus', 2e8),
    ('erection', 'cable_weight', 23),
    ('erection', 'girder_weight', 96);

INSERT INTO generators (model, name, target, query) VALUES
    ('erection', 'pairs', 'stages', '
        WITH RECURSIVE pairs(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM pairs WHERE i + 1 <= :main_panels / 2)
        SELECT printf(''pair_%d'', i) AS name FROM pairs'),
    ('erection', 'blocks', 'erection_steps', '
        WITH RECURSIVE pairs(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM pairs WHERE i + 1 <= :main_panels / 2)
        SELECT printf(''pair_%d'', i) AS stage, ''hang'' AS action, ''main'' AS span,
               floor(:main_panels / 2) + 1 - i AS hanger, ceil(:main_panels / 2) - 1 + i AS to_hanger
        FROM pairs');

-- sag_free is the kind's own result.
INSERT INTO results (model, name, expression, unit) VALUES
    ('erection', 'sag_11_hung', 'SELECT sag FROM stage_results WHERE stage = ''pair_6''', 'm'),
    ('erection', 'sag_35_hung', 'SELECT sag FROM stage_results WHERE stage = ''pair_18''', 'm'),
    ('erection', 'sag_67_hung', 'SELECT sag FROM stage_results WHERE stage = ''pair_34''', 'm');
