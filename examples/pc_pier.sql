-- The prestressed hollow pier that replaces rc_pier in Kato, Mori, Hiratsuka and Takemura, "Seismic design of
-- prestressed concrete piers in real design". The drawing of its section was not available. The paper says that it has
-- 51 % of the solid pier's area and bars, and a prestress of 2.8 MPa; the rest is inferred from its tables, or
-- assumed and fitted to them. So agreement with the paper shows that such a section exists, and no more.

INSERT INTO models (name, kind, note) VALUES ('pc_pier', 'pier', 'Hollow prestressed concrete pier, 4.0 by 3.5 m');

INSERT INTO parameters (model, name, value, unit, source, note) VALUES
    ('pc_pier', 'wall', 0.75, 'm', 'inferred', 'Thickness of the walls: with the outline, it gives 51 % of the area');

INSERT INTO parameters (model, name, value, source, note) VALUES
    ('pc_pier', 'height', 21.3, 'published', 'A hundred times the allowable residual displacement'),
    ('pc_pier', 'superstructure_weight', 7100, 'published', NULL),
    ('pc_pier', 'ground', 'III', 'published', NULL),
    ('pc_pier', 'zone_factor', 1, 'published', 'Zone A'),
    ('pc_pier', 'period', 1.497, 'published', 'Of the whole bridge'),
    ('pc_pier', 'period_across', 1.479, 'published', 'Of the whole bridge'),
    ('pc_pier', 'prestress', 2800, 'published', NULL),
    ('pc_pier', 'hoop_ratio', 0.018, 'published', NULL),
    ('pc_pier', 'width', 4, 'inferred', NULL),
    ('pc_pier', 'depth', 3.5, 'inferred', NULL),
    ('pc_pier', 'hollow_width', ':width - 2 * :wall', 'derived', NULL),
    ('pc_pier', 'hollow_depth', ':depth - 2 * :wall', 'derived', NULL),
    ('pc_pier', 'cap_weight', 810, 'inferred', 'Brings W to the published 9853 kN'),
    ('pc_pier', 'cover', 0.15, 'assumed', NULL),
    ('pc_pier', 'bar_area', 794e-6, 'assumed', 'D32; the 150 bars are 51 % of the steel in rc_pier'),
    ('pc_pier', 'bars_width', 26, 'assumed', NULL),
    ('pc_pier', 'bars_depth', 24, 'assumed', NULL),
    ('pc_pier', 'inner_bars_width', 16, 'assumed', NULL),
    ('pc_pier', 'inner_bars_depth', 13, 'assumed', NULL),
    ('pc_pier', 'tendons_width', 10, 'assumed', 'Fitted to the strength share'),
    ('pc_pier', 'tendons_depth', 4, 'assumed', 'Fitted to the strength share'),
    ('pc_pier', 'tendon_cover', 0.25, 'assumed', 'Fitted to the strength share'),
    ('pc_pier', 'tendon_strength', 1850e3, 'assumed', 'SWPR7B strand'),
    ('pc_pier', 'tendon_stress', 750e3, 'assumed', 'After losses; fitted to the ultimate force'),
    ('pc_pier', 'concrete_strength', 40e3, 'assumed', 'Fitted to the yield stiffness'),
    ('pc_pier', 'steel_yield', 345e3, 'assumed', 'SD345'),
    ('pc_pier', 'shear_spacing', 0.15, 'assumed', NULL),
    ('pc_pier', 'shear_area', 1950e-6, 'inferred', 'From the published shear capacities');
