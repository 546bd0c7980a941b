-- An abutment of the Kikko Bridge (Arai, Nishiki, Nakamura and Nagai, "Design of Kikko Bridge", 1992).
-- The paper gives the pull and the anchors, but neither the block's size nor the ground's stiffness.
INSERT INTO models (name, kind, note) VALUES
('kikko_abutment', 'abutment', 'An anchored abutment of the Kikko Bridge, on an assumed block');

INSERT INTO parameters (model, name, value, source, note) VALUES
('kikko_abutment', 'tension_dead', '445.1 tf', 'published', NULL),
('kikko_abutment', 'tension_max', '505.4 tf', 'published', 'full crowd, 20 degrees colder'),
('kikko_abutment', 'slope', 0.1307, 'published', NULL),
('kikko_abutment', 'anchors', 8, 'published', NULL),
('kikko_abutment', 'anchor_strength', '170 tf', 'published', NULL),
('kikko_abutment', 'anchor_factor', 2.5, 'inferred', 'the factor on the deck''s prestressing steel'),
('kikko_abutment', 'bond', '60 tf/m2', 'published', '6 kgf/cm2'),
('kikko_abutment', 'bond_factor', 3, 'published', NULL),
('kikko_abutment', 'root_moment', 0, 'assumed', 'kikko_3d gives one'),
('kikko_abutment', 'length', 10, 'assumed', NULL),
('kikko_abutment', 'height', 5, 'assumed', NULL),
('kikko_abutment', 'width', 5, 'assumed', NULL),
('kikko_abutment', 'anchor_angle', 0.35, 'assumed', NULL),
('kikko_abutment', 'anchor_prestress', '0.38 * :anchor_strength', 'assumed', NULL),
('kikko_abutment', 'anchor_free_length', 15, 'assumed', NULL),
('kikko_abutment', 'bore', '135 mm', 'assumed', NULL),
('kikko_abutment', 'base_modulus', 200000, 'assumed', 'mudstone'),
('kikko_abutment', 'back_modulus', 100000, 'assumed', NULL),
('kikko_abutment', 'friction', 0.6, 'assumed', NULL),
('kikko_abutment', 'pressure_limit', '60 tf/m2', 'assumed', 'soft rock');
-- The parameters that are not listed keep the kind's defaults, which are assumed too.
