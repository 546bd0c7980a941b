-- A curved box girder on one span, under its weight and a straight tendon, left to creep.
-- Maeda, Sakai, So and Mitsui, "Creep analysis of curved prestressed concrete box girders" (2004).
INSERT INTO models (name, kind, note) VALUES ('curved_girder', 'frame', 'A curved prestressed box girder on a simple span, with creep');

INSERT INTO parameters (model, name, value, unit, source, note) VALUES
    ('curved_girder', 'span', 40, 'm', 'published', 'Along the arc'),
    ('curved_girder', 'radius', 50, 'm', 'published', 'In plan'),
    ('curved_girder', 'chords', 10, NULL, 'published', 'Straight elements; an even number'),
    ('curved_girder', 'bearing_spacing', 5, 'm', 'published', 'Between the bearings of a pair'),
    ('curved_girder', 'area', 5.25, 'm2', 'published', 'Of the box'),
    ('curved_girder', 'iy', 3.975, 'm4', 'published', 'For vertical bending'),
    ('curved_girder', 'iz', 32.883, 'm4', 'published', 'For bending in plan'),
    ('curved_girder', 'j', 8, 'm4', 'published', 'Torsion constant'),
    ('curved_girder', 'modulus', 3.1e7, 'kN/m2', 'published', 'Of the concrete'),
    ('curved_girder', 'shear_modulus', 1.35e7, 'kN/m2', 'published', 'Of the concrete'),
    ('curved_girder', 'unit_weight', 24.5, 'kN/m3', 'inferred', '0 leaves the prestress alone'),
    ('curved_girder', 'tendon_modulus', 2e8, 'kN/m2', 'published', 'Of the tendon'),
    ('curved_girder', 'tendon_stress', 1e6, 'kN/m2', 'published', 'After stressing; 0 leaves the weight alone'),
    ('curved_girder', 'tendon_area', 0.0133776, 'm2', 'published', 'Of all the tendons'),
    ('curved_girder', 'eccentricity', 1.219, 'm', 'published', 'Of the tendon, below the centroid'),
    ('curved_girder', 'creep_delayed', 0.4, NULL, 'published', 'Delayed elastic creep after loading'),
    ('curved_girder', 'creep_flow', 2.8, NULL, 'published', 'Flow after loading'),
    ('curved_girder', 'duration', 36500, 'day', 'assumed', 'The time in which all that creep develops');

-- The time curves are fits to CEB-FIP 1978 for a thickness of 40 cm; they stand in for the Japanese code's graphs.
INSERT INTO materials (model, name, modulus, shear_modulus, unit_weight, creep_law, creep_delayed, creep_flow, shrinkage,
                       total_from, total_until, size_factor) VALUES
    ('curved_girder', 'concrete', ':modulus', ':shear_modulus', ':unit_weight', 'two_part', ':creep_delayed', ':creep_flow', 0,
     0, ':duration', 1);
INSERT INTO sections (model, name, material, area, iy, iz, j, to_top, to_bottom, notional_size) VALUES
    ('curved_girder', 'box', 'concrete', ':area', ':iy', ':iz', ':j', 0.931, 1.369, 0.4); -- the edges are assumed
INSERT INTO materials (model, name, modulus) VALUES ('curved_girder', 'strand', ':tendon_modulus');

INSERT INTO stages (model, name, day) VALUES
    ('curved_girder', 'loaded', 0),
    ('curved_girder', 'final', ':duration');

-- The middle of the arc is at the origin, running along x, with its outer edge towards +y.
INSERT INTO generators (model, name, target, query) VALUES
    ('curved_girder', 'nodes', 'nodes', '
        WITH RECURSIVE k(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM k WHERE i < :chords),
             arc(i, turn) AS (SELECT i, (i / :chords - 0.5) * :span / :radius FROM k)
        SELECT printf(''n%d'', i) AS name, :radius * sin(turn) AS x, -2 * :radius * pow(sin(turn / 2), 2) AS y FROM arc'),
    ('curved_girder', 'elements', 'elements', '
        WITH RECURSIVE k(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM k WHERE i < :chords)
        SELECT printf(''e%d'', i) AS name, printf(''n%d'', i - 1) AS node1, printf(''n%d'', i) AS node2,
               ''box'' AS section, ''girder'' AS element_group, 0 AS age FROM k');

-- Radial pairs of bearings, free to move in plan.
INSERT INTO supports (model, name, node, fixed, angle, offset_y) VALUES
    ('curved_girder', 'start_outer', 'n0', 'uz', ':span / :radius / 2', ':bearing_spacing / 2'),
    ('curved_girder', 'start_inner', 'n0', 'pinned', ':span / :radius / 2', '-:bearing_spacing / 2'),
    ('curved_girder', 'end_outer', '=printf(''n%d'', :chords)', 'uz', '-:span / :radius / 2', ':bearing_spacing / 2'),
    ('curved_girder', 'end_inner', '=printf(''n%d'', :chords)', 'uy uz', '-:span / :radius / 2', '-:bearing_spacing / 2');

-- It is grouted once the weight and the prestress both act.
INSERT INTO tendons (model, name, element_group, material, area, stress) VALUES
    ('curved_girder', 'tendon', 'girder', 'strand', ':tendon_area', ':tendon_stress');
INSERT INTO tendon_points (model, tendon, node, z) VALUES
    ('curved_girder', 'tendon', 'n0', '-:eccentricity'),
    ('curved_girder', 'tendon', '=printf(''n%d'', :chords)', '-:eccentricity');

INSERT INTO results (model, name, unit, note, expression) VALUES
    ('curved_girder', 'deflection_elastic', 'm', 'At midspan, down',
     'SELECT -uz_elastic - uz_prestress FROM node_results
      WHERE stage = ''final'' AND load_case IS NULL AND node = printf(''n%d'', :chords / 2)'),
    ('curved_girder', 'deflection_creep', 'm', 'What creep adds',
     'SELECT -uz_creep FROM node_results
      WHERE stage = ''final'' AND load_case IS NULL AND node = printf(''n%d'', :chords / 2)'),
    ('curved_girder', 'twist_elastic', 'rad', 'At midspan; positive lifts the outer edge',
     'SELECT rx_elastic + rx_prestress FROM node_results
      WHERE stage = ''final'' AND load_case IS NULL AND node = printf(''n%d'', :chords / 2)'),
    ('curved_girder', 'twist_creep', 'rad', 'What creep adds',
     'SELECT rx_creep FROM node_results
      WHERE stage = ''final'' AND load_case IS NULL AND node = printf(''n%d'', :chords / 2)');
