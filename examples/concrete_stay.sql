-- A prestressed concrete stay cast in its hanging shape, after Oda, "Design method for prestressed concrete stays of
-- cable-stayed bridges, part 1", 1988. The paper gives no numbers, so every input is assumed.
-- `weight` (12 kN/m) and `ei` (4e5 kN m2) follow from the section, unless a study sets them.

INSERT INTO models (name, kind, note) VALUES ('concrete_stay', 'stay', 'A concrete stay cast in its hanging shape');

INSERT INTO parameters (model, name, value, source) VALUES
    ('concrete_stay', 'shape', 'hanging', 'assumed'),
    ('concrete_stay', 'length', 40, 'assumed'),
    ('concrete_stay', 'tension', 6000, 'assumed'),
    ('concrete_stay', 'tension_change', 1500, 'assumed'),
    ('concrete_stay', 'width', 0.96, 'assumed'),
    ('concrete_stay', 'depth', 0.5, 'assumed'),
    ('concrete_stay', 'modulus', '40 GPa', 'assumed'),
    ('concrete_stay', 'unit_weight', 25, 'assumed'),
    ('concrete_stay', 'prestress', 12000, 'assumed');
