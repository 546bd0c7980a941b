-- The Kikko Bridge, a stress ribbon footbridge: Arai, Nishiki, Nakamura and Nagai, "Design of Kikko Bridge", 1992.
-- Three arms of 37.5 m meet at 120 degrees. Under symmetric load they act as one ribbon of 75 m.

INSERT INTO models (name, kind, note) VALUES ('kikko', 'ribbon', 'The Kikko Bridge as one 75 m stress ribbon');

INSERT INTO parameters (model, name, value, source, note) VALUES
    ('kikko', 'span', 75, 'published', NULL),
    ('kikko', 'sag', 2.45, 'published', 'Under dead load, after creep'),
    ('kikko', 'width', 2.1, 'published', NULL),
    ('kikko', 'thickness', 0.2, 'published', NULL),
    ('kikko', 'surfacing', '0.296 tf/m', 'published', NULL),
    ('kikko', 'live_load', '0.160 tf/m', 'published', '100 kgf/m2 on a walkway of 1.6 m'),
    ('kikko', 'prestress', '259.5 tf', 'published', NULL),
    ('kikko', 'temperature', 20, 'published', NULL),
    ('kikko', 'rebar_area', '27.87 cm2', 'published', '22 bars D13'),
    ('kikko', 'steel_factor', 2.5, 'published', NULL),
    -- These follow the design as an engineer would size them, unless a study sets them.
    ('kikko', 'self_weight', '9.80665 * (0.205 + 2.5 * :width * :thickness)', 'published',
        '1.255 tf/m as built, of which the slab, at 2.5 tf/m3, is 1.05'),
    ('kikko', 'concrete_area', ':width * :thickness * 0.412 / 0.42', 'inferred', '0.412 m2 as built'),
    ('kikko', 'bearing_area', '41.68e-4 * (:self_weight * :span * :span / :sag) / (1.255 * 9.80665 * 75 * 75 / 2.45)',
        'published', '4 cables F200 as built'),
    ('kikko', 'tendon_area', '31.29e-4 * :prestress / (259.5 * 9.80665)', 'published', '10 strands 1T21.8 as built'),
    ('kikko', 'bearing_strength', '4 * 200 * 9.80665 / 41.68e-4', 'published', '200 tf a cable'),
    ('kikko', 'tendon_strength', '10 * 60 * 9.80665 / 31.29e-4', 'published', '60 tf a strand'),
    -- Usual Japanese values, which reproduce the paper's tables.
    ('kikko', 'concrete_modulus', '3.1e6 tf/m2', 'inferred', NULL),
    ('kikko', 'rebar_modulus', '2.1e7 tf/m2', 'inferred', NULL),
    ('kikko', 'bearing_modulus', '1.9e7 tf/m2', 'inferred', NULL),
    ('kikko', 'tendon_modulus', '1.95e7 tf/m2', 'inferred', NULL),
    ('kikko', 'creep', 2.6, 'inferred', NULL),
    ('kikko', 'shrinkage', 150e-6, 'inferred', NULL),
    ('kikko', 'relaxation', 0.05, 'inferred', NULL),
    ('kikko', 'expansion', 1e-5, 'inferred', NULL),
    -- The paper gives no prices, and none of these limits.
    ('kikko', 'concrete_tension_limit', 0, 'assumed', NULL),
    ('kikko', 'concrete_compression_limit', '14 MPa', 'assumed', NULL),
    ('kikko', 'slope_limit', 0.14, 'assumed', NULL),
    ('kikko', 'anchor_factor', 2.5, 'assumed', NULL),
    ('kikko', 'price_concrete', 250000, 'assumed', NULL),
    ('kikko', 'price_rebar', 200000, 'assumed', NULL),
    ('kikko', 'price_bearing', 1500000, 'assumed', NULL),
    ('kikko', 'price_tendon', 1000000, 'assumed', NULL),
    ('kikko', 'price_anchor', 1000, 'assumed', NULL);

-- A thinner slab is always lighter and cheaper. What stops it is the room that the steel needs.
INSERT INTO parameters (model, name, value, unit, source, note) VALUES
    ('kikko', 'thickness_min', 0.18, 'm', 'assumed',
        'A sheathed cable of 60 mm, and on each side two layers of bars (25 mm) and 35 mm of cover');

INSERT INTO checks (model, name, expression, unit, note) VALUES
    ('kikko', 'room_for_steel', ':thickness >= :thickness_min', 'm', 'The slab holds its cables, bars and cover');

INSERT INTO stages (model, name, sequence, action, load, note) VALUES
    ('kikko', 'erection', 10, 'erect', ':self_weight', 'The slab hangs from the bearing cables'),
    ('kikko', 'prestress', 20, 'prestress', NULL, 'The joints are cast; the tendons are stressed and grouted'),
    ('kikko', 'surfacing', 30, 'load', ':surfacing', NULL),
    ('kikko', 'creep', 40, 'creep', NULL, 'Creep, shrinkage and relaxation');

INSERT INTO load_cases (model, name, load, temperature) VALUES
    ('kikko', 'dead', NULL, NULL),
    ('kikko', 'dead_hot', NULL, ':temperature'),
    ('kikko', 'dead_cold', NULL, '-:temperature'),
    ('kikko', 'live', ':live_load', NULL),
    ('kikko', 'live_hot', ':live_load', ':temperature'),
    ('kikko', 'live_cold', ':live_load', '-:temperature');
