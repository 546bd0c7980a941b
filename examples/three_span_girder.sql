-- A curved girder of three spans, built span by span, each part reaching a fifth of a span past its pier.
-- Maeda, Sakai, So and Mitsui, "Creep analysis of curved prestressed concrete box girders" (2004).
-- The joints and the tendon's profile are assumed.
INSERT INTO models (name, kind, note) VALUES ('three_span_girder', 'frame', 'A curved three-span girder built span by span');

INSERT INTO parameters (model, name, value, unit, source, note) VALUES
    ('three_span_girder', 'span', 40, 'm', 'published', 'Each, along the arc'),
    ('three_span_girder', 'radius', 100, 'm', 'published', 'In plan; 1e9 is straight'),
    ('three_span_girder', 'staged', 1, NULL, 'assumed', '0 builds it in one go, on the day of completion'),
    ('three_span_girder', 'stage_days', 10, 'day', 'published', 'From one span to the next'),
    ('three_span_girder', 'age', 7, 'day', 'assumed', 'Of each part when it is stressed'),
    ('three_span_girder', 'bearing_spacing', 5, 'm', 'assumed', 'Between the bearings of a pair'),
    ('three_span_girder', 'area', 5.25, 'm2', 'published', 'Of the box'),
    ('three_span_girder', 'iy', 3.975, 'm4', 'published', 'For vertical bending'),
    ('three_span_girder', 'iz', 32.883, 'm4', 'published', 'For bending in plan'),
    ('three_span_girder', 'j', 8, 'm4', 'published', 'Torsion constant'),
    ('three_span_girder', 'modulus', 3.1e7, 'kN/m2', 'published', 'Of the concrete'),
    ('three_span_girder', 'shear_modulus', 1.35e7, 'kN/m2', 'published', 'Of the concrete'),
    ('three_span_girder', 'unit_weight', 24.5, 'kN/m3', 'inferred', 'Of the concrete'),
    ('three_span_girder', 'tendon_count', 10, NULL, 'published', 'Taken as one'),
    ('three_span_girder', 'tendon_area', '1184.52 mm2', 'm2', 'published', 'Of each'),
    ('three_span_girder', 'tendon_force', 1200, 'kN', 'published', 'Of each, after stressing'),
    ('three_span_girder', 'eccentricity', 0.9, 'm', 'assumed', 'Below the centroid in the spans'),
    ('three_span_girder', 'eccentricity_pier', 0.7, 'm', 'assumed', 'Above it at the piers'),
    ('three_span_girder', 'creep_delayed', 0.4, NULL, 'published', 'The delayed elastic part of the creep'),
    ('three_span_girder', 'creep_left_1', 2.3, NULL, 'published', 'In the first part at completion'),
    ('three_span_girder', 'creep_left_2', 2.4, NULL, 'published', 'In the second'),
    ('three_span_girder', 'creep_left_3', 2.6, NULL, 'published', 'In the third'),
    ('three_span_girder', 'duration', 36500, 'day', 'assumed', 'From completion to the end of creep');

INSERT INTO stages (model, name, day) VALUES
    ('three_span_girder', 'span1', 'iif(:staged, 0, 2 * :stage_days)'),
    ('three_span_girder', 'span2', 'iif(:staged, 1, 2) * :stage_days'),
    ('three_span_girder', 'span3', '2 * :stage_days'),
    ('three_span_girder', 'final', '2 * :stage_days + :duration');

INSERT INTO materials (model, name, modulus) VALUES ('three_span_girder', 'strand', 2e8);

-- Nodes n0 to n30 have the piers at n10 and n20 and the joints at n12 and n22. The time curves of creep are fits to
-- CEB-FIP 1978 for a thickness of 40 cm.
INSERT INTO generators (model, name, target, query) VALUES
    ('three_span_girder', 'concretes', 'materials', '
        WITH parts(p, creep) AS (VALUES (1, :creep_left_1), (2, :creep_left_2), (3, :creep_left_3))
        SELECT printf(''concrete%d'', p) AS name, :modulus AS modulus, :shear_modulus AS shear_modulus,
               :unit_weight AS unit_weight, ''two_part'' AS creep_law, :creep_delayed AS creep_delayed,
               creep - :creep_delayed AS creep_flow, 0 AS shrinkage, 1 AS size_factor,
               :age + (3 - p) * :stage_days AS total_from, :age + (3 - p) * :stage_days + :duration AS total_until
        FROM parts'),
    ('three_span_girder', 'sections', 'sections', '
        WITH parts(p) AS (VALUES (1), (2), (3))
        SELECT printf(''box%d'', p) AS name, printf(''concrete%d'', p) AS material, :area AS area, :iy AS iy, :iz AS iz,
               :j AS j, 0.931 AS to_top, 1.369 AS to_bottom, 0.4 AS notional_size FROM parts'),
    ('three_span_girder', 'nodes', 'nodes', '
        WITH RECURSIVE k(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM k WHERE i < 30),
             arc(i, turn) AS (SELECT i, (i - 15) / 10 * :span / :radius FROM k)
        SELECT printf(''n%d'', i) AS name, :radius * sin(turn) AS x, -2 * :radius * pow(sin(turn / 2), 2) AS y FROM arc'),
    ('three_span_girder', 'elements', 'elements', '
        WITH RECURSIVE k(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM k WHERE i < 30),
             parts(i, p) AS (SELECT i, 1 + (i > 12) + (i > 22) FROM k)
        SELECT printf(''e%d'', i) AS name, printf(''n%d'', i - 1) AS node1, printf(''n%d'', i) AS node2,
               printf(''box%d'', p) AS section, ''girder'' AS element_group,
               printf(''span%d'', iif(:staged, p, 1)) AS stage, (p - 1) * :stage_days - :age AS cast_day FROM parts'),
    ('three_span_girder', 'bearings', 'supports', '
        WITH piers(p) AS (VALUES (0), (1), (2), (3)), sides(side, sense) AS (VALUES (''outer'', 1), (''inner'', -1))
        SELECT printf(''pier%d_%s'', p, side) AS name, printf(''n%d'', 10 * p) AS node,
               CASE WHEN sense > 0 THEN ''uz'' WHEN p = 0 THEN ''pinned'' ELSE ''uy uz'' END AS fixed,
               (1.5 - p) * :span / :radius AS angle, sense * :bearing_spacing / 2 AS offset_y
        FROM piers, sides'),
    ('three_span_girder', 'tendons', 'tendons', '
        WITH parts(p) AS (VALUES (1), (2), (3))
        SELECT printf(''tendon%d'', p) AS name, ''girder'' AS element_group, ''strand'' AS material,
               :tendon_count * :tendon_area AS area, :tendon_count * :tendon_force AS force,
               printf(''span%d'', iif(:staged, p, 1)) AS stage FROM parts');

-- Each part's tendon is coupled to the last on the centroid at the joint.
INSERT INTO tendon_points (model, tendon, node, z, piece) VALUES
    ('three_span_girder', 'tendon1', 'n0', 0, 'parabola'),
    ('three_span_girder', 'tendon1', 'n4', '-:eccentricity', 'parabola'),
    ('three_span_girder', 'tendon1', 'n10', ':eccentricity_pier', 'parabola'),
    ('three_span_girder', 'tendon1', 'n12', 0, 'parabola'),
    ('three_span_girder', 'tendon2', 'n12', 0, 'parabola'),
    ('three_span_girder', 'tendon2', 'n15', '-:eccentricity', 'parabola'),
    ('three_span_girder', 'tendon2', 'n20', ':eccentricity_pier', 'parabola'),
    ('three_span_girder', 'tendon2', 'n22', 0, 'parabola'),
    ('three_span_girder', 'tendon3', 'n22', 0, 'parabola'),
    ('three_span_girder', 'tendon3', 'n26', '-:eccentricity', 'parabola'),
    ('three_span_girder', 'tendon3', 'n30', 0, 'parabola');

INSERT INTO results (model, name, unit, note, expression) VALUES
    ('three_span_girder', 'deflection_built', 'm', 'The largest, down, at completion',
     'SELECT max(-uz) FROM node_results WHERE stage = ''span3'' AND load_case IS NULL'),
    ('three_span_girder', 'deflection_final', 'm', 'The largest, down, after creep',
     'SELECT max(-uz) FROM node_results WHERE stage = ''final'' AND load_case IS NULL'),
    ('three_span_girder', 'moment_span_built', 'kN m', 'The largest sagging moment at completion',
     'SELECT max(my) FROM element_results WHERE stage = ''span3'' AND load_case IS NULL'),
    ('three_span_girder', 'moment_span_final', 'kN m', 'The largest sagging moment after creep',
     'SELECT max(my) FROM element_results WHERE stage = ''final'' AND load_case IS NULL'),
    ('three_span_girder', 'moment_pier_built', 'kN m', 'Over the first pier at completion',
     'SELECT my FROM element_results
      WHERE stage = ''span3'' AND load_case IS NULL AND element = ''e10'' AND position = 1'),
    ('three_span_girder', 'moment_pier_final', 'kN m', 'Over the first pier after creep',
     'SELECT my FROM element_results
      WHERE stage = ''final'' AND load_case IS NULL AND element = ''e10'' AND position = 1'),
    ('three_span_girder', 'shear_built', 'kN', 'The largest at completion',
     'SELECT max(abs(vz)) FROM element_results WHERE stage = ''span3'' AND load_case IS NULL'),
    ('three_span_girder', 'shear_final', 'kN', 'The largest after creep',
     'SELECT max(abs(vz)) FROM element_results WHERE stage = ''final'' AND load_case IS NULL'),
    ('three_span_girder', 'torsion_built', 'kN m', 'The largest at completion',
     'SELECT max(abs(t)) FROM element_results WHERE stage = ''span3'' AND load_case IS NULL'),
    ('three_span_girder', 'torsion_final', 'kN m', 'The largest after creep',
     'SELECT max(abs(t)) FROM element_results WHERE stage = ''final'' AND load_case IS NULL');
