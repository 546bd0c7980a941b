-- A straight prestressed concrete stay whose eccentric tendon carries its weight, as at the Omotogawa railway bridge:
-- Oda, "Design method for prestressed concrete stays of cable-stayed bridges, part 1", 1988. The paper states the idea
-- only, so every input is assumed. Length, weight and forces are those of `concrete_stay`; the section is deeper, to
-- hold the tendon's drape. `eccentricity` is the balanced one, unless a study sets it.

INSERT INTO models (name, kind, note) VALUES ('straight_stay', 'stay', 'A straight concrete stay with a draped tendon');

INSERT INTO parameters (model, name, value, source) VALUES
    ('straight_stay', 'shape', 'straight', 'assumed'),
    ('straight_stay', 'length', 40, 'assumed'),
    ('straight_stay', 'tension', 6000, 'assumed'),
    ('straight_stay', 'tension_change', 1500, 'assumed'),
    ('straight_stay', 'width', 0.6, 'assumed'),
    ('straight_stay', 'depth', 0.8, 'assumed'),
    ('straight_stay', 'modulus', '40 GPa', 'assumed'),
    ('straight_stay', 'unit_weight', 25, 'assumed'),
    ('straight_stay', 'prestress', 12000, 'assumed'),
    ('straight_stay', 'cover', 0.1, 'assumed');
