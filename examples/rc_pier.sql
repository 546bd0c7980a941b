-- The reinforced concrete pier of Kato, Mori, Hiratsuka and Takemura, "Seismic design of prestressed concrete piers in
-- real design": pier PA8 of a four-span steel viaduct. The drawing of its section was not available, so the bars are
-- assumed, and their number is fitted to the published force at first yield.

INSERT INTO models (name, kind, note) VALUES ('rc_pier', 'pier', 'Solid reinforced concrete pier, 5.0 by 3.5 m');

INSERT INTO parameters (model, name, value, source, note) VALUES
    ('rc_pier', 'height', 21.3, 'published', 'A hundred times the allowable residual displacement'),
    ('rc_pier', 'superstructure_weight', 7100, 'published', NULL),
    ('rc_pier', 'ground', 'III', 'published', NULL),
    ('rc_pier', 'zone_factor', 1, 'published', 'Zone A'),
    ('rc_pier', 'period', 1.497, 'published', 'Of the whole bridge'),
    ('rc_pier', 'period_across', 1.479, 'published', 'Of the whole bridge'),
    ('rc_pier', 'width', 5, 'published', NULL),
    ('rc_pier', 'depth', 3.5, 'published', NULL),
    ('rc_pier', 'hoop_ratio', 0.018, 'published', NULL),
    ('rc_pier', 'unit_weight', 24.5, 'assumed', 'The shaft is taken as prismatic over the whole height'),
    ('rc_pier', 'cover', 0.15, 'assumed', NULL),
    ('rc_pier', 'bar_area', 2027e-6, 'assumed', 'D51'),
    ('rc_pier', 'bars_width', 36, 'assumed', 'Fitted to the force at first yield'),
    ('rc_pier', 'bars_depth', 24, 'assumed', 'Fitted to the force at first yield'),
    ('rc_pier', 'concrete_strength', 24e3, 'assumed', NULL),
    ('rc_pier', 'concrete_modulus', 2.5e7, 'assumed', NULL),
    ('rc_pier', 'steel_yield', 345e3, 'assumed', 'SD345'),
    ('rc_pier', 'shear_spacing', 0.15, 'assumed', NULL),
    ('rc_pier', 'shear_area', 4950e-6, 'inferred', 'From the published shear capacities'),
    ('rc_pier', 'shear_area_across', 3990e-6, 'inferred', 'From the published shear capacities');
