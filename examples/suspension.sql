-- One cable of a symmetric three-span suspension bridge, erected block by block: Murakami and Saeki, "On the erection
-- calculation of suspension bridges". The spans are the Kanmon Bridge's; the rest is assumed.

INSERT INTO models (name, kind, note) VALUES ('suspension', 'suspension', 'Erection of a three-span suspension bridge');

INSERT INTO parameters (model, name, value, source) VALUES
    ('suspension', 'main_span', 712, 'published'),
    ('suspension', 'side_span', 178, 'published'),
    ('suspension', 'sag', 64, 'assumed'),
    ('suspension', 'side_drop', 70, 'assumed'),
    ('suspension', 'main_panels', 68, 'assumed'),
    ('suspension', 'side_panels', 17, 'assumed'),
    ('suspension', 'cable_area', 0.28, 'assumed'),
    ('suspension', 'cable_modulus', 2e8, 'assumed'),
    ('suspension', 'cable_weight', 23, 'assumed'),
    ('suspension', 'girder_weight', 96, 'assumed'),
    ('suspension', 'girder_ei', 4e8, 'assumed'),
    ('suspension', 'girder_depth', 9, 'assumed'),
    ('suspension', 'hanger_area', 0.006, 'assumed'),
    ('suspension', 'hanger_modulus', 1.4e8, 'assumed'),
    ('suspension', 'saddles', 'sliding', 'assumed');

INSERT INTO parameters (model, name, value, unit, source, note) VALUES
    ('suspension', 'erection_order', 'midspan', 'text', 'assumed',
        'midspan: outwards from there, then the side spans from the shore. towers: both ways from the towers'),
    ('suspension', 'joints', 'hinged', 'text', 'assumed',
        'hinged: until every block hangs. rigid: each is closed as soon as it can be'),
    ('suspension', 'crane_weight', 0, 'kN', 'assumed', 'A crane stands on each block in the stage that hangs it');

-- The stages are `free`, then lift_1, lift_2, ... with a block at each front, then `closed`.
INSERT INTO stages (model, name, sequence, load, note) VALUES
    ('suspension', 'free', 0, NULL, 'The cable alone'),
    ('suspension', 'closed', 100000, ':surfacing', 'Every joint is closed');

INSERT INTO erection_steps (model, stage, action) VALUES
    ('suspension', 'free',
        '=CASE lower(:joints) WHEN ''hinged'' THEN ''release'' WHEN ''rigid'' THEN ''join''
         ELSE ''joints must be hinged or rigid'' END'),
    ('suspension', 'closed', 'join');

INSERT INTO generators (model, name, target, query, note) VALUES
    ('suspension', 'lifts', 'stages', '
        WITH RECURSIVE
            equal(span, panels) AS (VALUES (''left'', (:side_span > 0) * :side_panels), (''main'', :main_panels),
                                           (''right'', (:side_span_right > 0) * :side_panels_right)),
            spans(span, panels) AS (
                SELECT span, coalesce((SELECT sum(1) + 1 FROM hanger_stations AS h WHERE h.span = equal.span), panels)
                FROM equal),
            fronts(main, side) AS (
                SELECT max((span = ''main'') * floor(panels / 2)), max((span <> ''main'') * (panels - 1)) FROM spans),
            lifts(i) AS (
                SELECT 0 UNION ALL
                SELECT i + 1 FROM lifts, fronts
                WHERE i < iif(lower(:erection_order) = ''midspan'', main + side, max(main, side)))
        SELECT printf(''lift_%d'', i) AS name, i AS sequence FROM lifts WHERE i > 0', NULL),
    ('suspension', 'blocks', 'erection_steps', '
        WITH RECURSIVE
            equal(span, panels) AS (VALUES (''left'', (:side_span > 0) * :side_panels), (''main'', :main_panels),
                                           (''right'', (:side_span_right > 0) * :side_panels_right)),
            spans(span, panels) AS (
                SELECT span, coalesce((SELECT sum(1) + 1 FROM hanger_stations AS h WHERE h.span = equal.span), panels)
                FROM equal),
            hangers(span, panels, i) AS (
                SELECT span, panels, 1 FROM spans WHERE panels > 1 UNION ALL
                SELECT span, panels, i + 1 FROM hangers WHERE i + 1 < panels),
            blocks AS (
                SELECT *, CASE span WHEN ''left'' THEN panels - i WHEN ''right'' THEN i ELSE min(i, panels - i) END AS reach
                FROM hangers)
        SELECT CASE lower(:erection_order)
                   WHEN ''towers'' THEN printf(''lift_%d'', reach)
                   WHEN ''midspan'' THEN printf(''lift_%d'', middle + iif(span = ''main'', 1, panels) - reach)
                   ELSE ''erection_order must be midspan or towers''
               END AS stage, ''hang'' AS action, span, i AS hanger
        FROM blocks, (SELECT floor(panels / 2) AS middle FROM spans WHERE span = ''main'')', 'reach counts hangers from the nearer tower'),
    ('suspension', 'cranes', 'erection_loads', '
        SELECT stage, span, hanger, to_hanger, :crane_weight AS force
        FROM erection_steps WHERE action = ''hang'' AND :crane_weight <> 0', NULL);
