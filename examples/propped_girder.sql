-- A curved cantilever takes its weight and prestress, then its tip is propped. Creep loads the prop.
-- Maeda, Sakai, So and Mitsui, "Creep analysis of curved prestressed concrete box girders" (2004).
INSERT INTO models (name, kind, note) VALUES ('propped_girder', 'frame', 'A curved cantilever whose tip is propped after loading');

INSERT INTO parameters (model, name, value, unit, source, note) VALUES
    ('propped_girder', 'span', 40, 'm', 'published', 'Along the arc'),
    ('propped_girder', 'radius', 50, 'm', 'published', 'In plan'),
    ('propped_girder', 'chords', 10, NULL, 'published', 'Straight elements; an even number'),
    ('propped_girder', 'bearing_spacing', 5, 'm', 'published', 'Between the bearings of a pair'),
    ('propped_girder', 'area', 5.25, 'm2', 'published', 'Of the box'),
    ('propped_girder', 'iy', 3.975, 'm4', 'published', 'For vertical bending'),
    ('propped_girder', 'iz', 32.883, 'm4', 'published', 'For bending in plan'),
    ('propped_girder', 'j', 8, 'm4', 'published', 'Torsion constant'),
    ('propped_girder', 'modulus', 3.1e7, 'kN/m2', 'published', 'Of the concrete'),
    ('propped_girder', 'shear_modulus', 1.35e7, 'kN/m2', 'published', 'Of the concrete'),
    ('propped_girder', 'unit_weight', 24.5, 'kN/m3', 'inferred', '0 leaves the prestress alone'),
    ('propped_girder', 'tendon_modulus', 2e8, 'kN/m2', 'published', 'Of the tendon'),
    ('propped_girder', 'tendon_stress', 1e6, 'kN/m2', 'published', 'After stressing; 0 leaves the weight alone'),
    ('propped_girder', 'tendon_area', 0.033444, 'm2', 'published', 'Of all the tendons'),
    ('propped_girder', 'eccentricity', -0.781, 'm', 'published', 'Of the tendon, below the centroid'),
    ('propped_girder', 'creep_delayed', 0.4, NULL, 'published', 'Delayed elastic creep after loading'),
    ('propped_girder', 'creep_flow', 2.8, NULL, 'published', 'Flow after loading'),
    ('propped_girder', 'duration', 36500, 'day', 'assumed', 'The time in which all that creep develops'),
    ('propped_girder', 'propped_from_start', 0, NULL, 'assumed', '1 puts the prop in before the loads');

-- The time curves are fits to CEB-FIP 1978 for a thickness of 40 cm; they stand in for the Japanese code's graphs.
INSERT INTO materials (model, name, modulus, shear_modulus, unit_weight, creep_law, creep_delayed, creep_flow, shrinkage,
                       total_from, total_until, size_factor) VALUES
    ('propped_girder', 'concrete', ':modulus', ':shear_modulus', ':unit_weight', 'two_part', ':creep_delayed', ':creep_flow', 0,
     0, ':duration', 1);
INSERT INTO sections (model, name, material, area, iy, iz, j, to_top, to_bottom, notional_size) VALUES
    ('propped_girder', 'box', 'concrete', ':area', ':iy', ':iz', ':j', 0.931, 1.369, 0.4); -- the edges are assumed
INSERT INTO materials (model, name, modulus) VALUES ('propped_girder', 'strand', ':tendon_modulus');

INSERT INTO stages (model, name, day) VALUES
    ('propped_girder', 'loaded', 0),
    ('propped_girder', 'propped', 0),
    ('propped_girder', 'final', ':duration');

-- The middle of the arc is at the origin, running along x, with its outer edge towards +y.
INSERT INTO generators (model, name, target, query) VALUES
    ('propped_girder', 'nodes', 'nodes', '
        WITH RECURSIVE k(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM k WHERE i < :chords),
             arc(i, turn) AS (SELECT i, (i / :chords - 0.5) * :span / :radius FROM k)
        SELECT printf(''n%d'', i) AS name, :radius * sin(turn) AS x, -2 * :radius * pow(sin(turn / 2), 2) AS y FROM arc'),
    ('propped_girder', 'elements', 'elements', '
        WITH RECURSIVE k(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM k WHERE i < :chords)
        SELECT printf(''e%d'', i) AS name, printf(''n%d'', i - 1) AS node1, printf(''n%d'', i) AS node2,
               ''box'' AS section, ''girder'' AS element_group, 0 AS age FROM k');

INSERT INTO supports (model, name, node, fixed) VALUES ('propped_girder', 'root', 'n0', 'all');
INSERT INTO supports (model, name, node, fixed, angle, offset_y, stage) VALUES
    ('propped_girder', 'outer', '=printf(''n%d'', :chords)', 'uz', '-:span / :radius / 2', ':bearing_spacing / 2',
     '=iif(:propped_from_start, ''loaded'', ''propped'')'),
    ('propped_girder', 'inner', '=printf(''n%d'', :chords)', 'uz', '-:span / :radius / 2', '-:bearing_spacing / 2',
     '=iif(:propped_from_start, ''loaded'', ''propped'')');

-- It is grouted once the weight and the prestress both act.
INSERT INTO tendons (model, name, element_group, material, area, stress) VALUES
    ('propped_girder', 'tendon', 'girder', 'strand', ':tendon_area', ':tendon_stress');
INSERT INTO tendon_points (model, tendon, node, z) VALUES
    ('propped_girder', 'tendon', 'n0', '-:eccentricity'),
    ('propped_girder', 'tendon', '=printf(''n%d'', :chords)', '-:eccentricity');

INSERT INTO results (model, name, unit, note, expression) VALUES
    ('propped_girder', 'reaction_outer', 'kN', 'Of the outer bearing in the end, up',
     'SELECT fz FROM reaction_results WHERE stage = ''final'' AND load_case IS NULL AND support = ''outer'''),
    ('propped_girder', 'reaction_inner', 'kN', 'Of the inner bearing in the end, up',
     'SELECT fz FROM reaction_results WHERE stage = ''final'' AND load_case IS NULL AND support = ''inner''');
