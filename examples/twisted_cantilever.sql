-- A straight cantilever that creeps in torsion.
-- Maeda, Sakai, So and Mitsui, "Creep analysis of curved prestressed concrete box girders" (2004).
INSERT INTO models (name, kind, note) VALUES ('twisted_cantilever', 'frame', 'A straight cantilever that creeps in torsion');

INSERT INTO parameters (model, name, value, unit, source, note) VALUES
    ('twisted_cantilever', 'span', 40, 'm', 'published', 'Its length'),
    ('twisted_cantilever', 'torque', 1000, 'kN m', 'published', 'At the tip'),
    ('twisted_cantilever', 'distributed_torque', 0, 'kN m/m', 'published', 'Along it; the paper also takes 50, with none at the tip'),
    ('twisted_cantilever', 'area', 5.25, 'm2', 'published', 'Of the box'),
    ('twisted_cantilever', 'iy', 3.975, 'm4', 'published', 'For vertical bending'),
    ('twisted_cantilever', 'iz', 32.883, 'm4', 'published', 'For bending in plan'),
    ('twisted_cantilever', 'j', 8, 'm4', 'published', 'Torsion constant'),
    ('twisted_cantilever', 'modulus', 3.1e7, 'kN/m2', 'published', 'Of the concrete'),
    ('twisted_cantilever', 'shear_modulus', 1.35e7, 'kN/m2', 'published', 'Of the concrete'),
    ('twisted_cantilever', 'creep_delayed', 0.4, NULL, 'published', 'Delayed elastic creep after loading'),
    ('twisted_cantilever', 'creep_flow', 2.8, NULL, 'published', 'Flow after loading'),
    ('twisted_cantilever', 'duration', 36500, 'day', 'assumed', 'The time in which all that creep develops');

-- The time curves are fits to CEB-FIP 1978 for a thickness of 40 cm; they stand in for the Japanese code's graphs.
INSERT INTO materials (model, name, modulus, shear_modulus, unit_weight, creep_law, creep_delayed, creep_flow, shrinkage,
                       total_from, total_until, size_factor) VALUES
    ('twisted_cantilever', 'concrete', ':modulus', ':shear_modulus', 0, 'two_part', ':creep_delayed', ':creep_flow', 0,
     0, ':duration', 1);
INSERT INTO sections (model, name, material, area, iy, iz, j, to_top, to_bottom, notional_size) VALUES
    ('twisted_cantilever', 'box', 'concrete', ':area', ':iy', ':iz', ':j', 0.931, 1.369, 0.4); -- the edges are assumed

INSERT INTO stages (model, name, day) VALUES ('twisted_cantilever', 'loaded', 0), ('twisted_cantilever', 'final', ':duration');
INSERT INTO nodes (model, name, x) VALUES ('twisted_cantilever', 'root', 0), ('twisted_cantilever', 'tip', ':span');
INSERT INTO elements (model, name, node1, node2, section, age) VALUES ('twisted_cantilever', 'beam', 'root', 'tip', 'box', 0);
INSERT INTO supports (model, name, node, fixed) VALUES ('twisted_cantilever', 'root', 'root', 'all');
INSERT INTO node_loads (model, stage, node, mx) VALUES ('twisted_cantilever', 'loaded', 'tip', ':torque');
INSERT INTO element_loads (model, stage, element, torque) VALUES ('twisted_cantilever', 'loaded', 'beam', ':distributed_torque');

INSERT INTO results (model, name, unit, note, expression) VALUES
    ('twisted_cantilever', 'twist_elastic', 'rad', 'At the tip',
     'SELECT rx_elastic FROM node_results WHERE stage = ''final'' AND load_case IS NULL AND node = ''tip'''),
    ('twisted_cantilever', 'twist_creep', 'rad', 'What creep adds',
     'SELECT rx_creep FROM node_results WHERE stage = ''final'' AND load_case IS NULL AND node = ''tip''');
