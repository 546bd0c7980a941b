-- Twin of the peer's moment_curvature: the solid pier's section, bent to a given curvature in 200 steps, with 100
-- concrete strips and 24 layers of bars. Like the peer's, it keeps its cover. The peer's parabola stands in for the
-- confined curve that this model uses, with the same peak and falling slope.

INSERT INTO models (name, kind, note) VALUES ('moment_curvature', 'pier', 'Benchmark: moment-curvature of a section');

INSERT INTO parameters (model, name, value) VALUES
    ('moment_curvature', 'width', 5.0),
    ('moment_curvature', 'depth', 3.5),
    ('moment_curvature', 'cover', 0.15),
    ('moment_curvature', 'bar_area', 2027e-6),
    ('moment_curvature', 'bars_width', 36),
    ('moment_curvature', 'bars_depth', 24),
    ('moment_curvature', 'axial', 16232),
    ('moment_curvature', 'curvature', 0.02),
    ('moment_curvature', 'steps', 200),
    ('moment_curvature', 'analysis', 'section'),
    ('moment_curvature', 'directions', 'along'),
    ('moment_curvature', 'strips', 100),
    ('moment_curvature', 'cover_rule', 'kept'),
    ('moment_curvature', 'hoop_ratio', 0.018),
    ('moment_curvature', 'concrete_strength', 24e3),
    ('moment_curvature', 'concrete_modulus', 2.5e7),
    ('moment_curvature', 'steel_yield', 345e3);
