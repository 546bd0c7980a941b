-- The tables of a frame model. docs/frame.md describes every column, and docs/signs.md the axes and signs.

CREATE TABLE materials ( -- Concrete and steel.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    name TEXT NOT NULL COLLATE NOCASE CHECK (name <> ''),
    modulus NOT NULL, -- kN/m2; of concrete, at 28 days
    shear_modulus, -- kN/m2; else from poisson
    poisson,
    unit_weight, -- kN/m3
    expansion, -- 1/degC
    strength, -- kN/m2: the mean cylinder strength of concrete, the tensile strength of a tendon
    creep_law TEXT, -- none, two_part, en1992, mc2010 or rows
    humidity, -- %
    cement TEXT, -- slow, normal or rapid
    drying_from, -- days
    mean_temperature, -- degC, by which ages are adjusted
    modulus_grows, -- 1 if the modulus follows the age
    creep_delayed, creep_flow, -- the two-part law's coefficients
    shrinkage, -- its final shrinkage, positive
    delayed_at_once, -- 1 if the delayed part comes straight after loading
    total_from, total_until, -- days: the ages between which those three values develop
    size_factor, -- the two-part law's thickness over the notional size
    creep_basis TEXT, -- of creep rows: 28_days or loading
    relaxation TEXT, -- none, final, class1, class2 or class3
    relaxation_loss, -- a share of the stress
    note TEXT,
    PRIMARY KEY (model, name)
);

CREATE TABLE creep_curves ( -- Creep, shrinkage and modulus against time, point by point.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    material TEXT NOT NULL COLLATE NOCASE,
    curve TEXT NOT NULL COLLATE NOCASE, -- creep, delayed, flow, shrinkage or modulus
    loaded_at, -- days, for creep
    days NOT NULL,
    value NOT NULL,
    note TEXT
);

CREATE TABLE sections ( -- Cross-sections, by shape or by properties. A property that is given overrides the shape's.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    name TEXT NOT NULL COLLATE NOCASE CHECK (name <> ''),
    material TEXT NOT NULL COLLATE NOCASE,
    shape TEXT, -- rectangle, hollow_rectangle, circle, tee, box or polygon
    width, depth, -- m, overall; a circle's diameter is its depth
    web, top, bottom, -- m, thicknesses
    top_width, bottom_width, -- m, over the webs of a box
    area, -- m2
    iy, iz, iyz, j, -- m4; iy is for bending in the vertical plane
    shear_area_y, shear_area_z, -- m2; no shear strain if empty
    to_top, to_bottom, -- m, from the centroid to the edges
    notional_size, -- m, 2 area / drying perimeter
    note TEXT,
    PRIMARY KEY (model, name)
);

CREATE TABLE section_points ( -- The corners of a polygon, in order.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    section TEXT NOT NULL COLLATE NOCASE,
    ring, -- 0 for the outline, another number for each hole
    y NOT NULL, z NOT NULL, -- m
    note TEXT
);

CREATE TABLE bars ( -- Reinforcement that runs the length of every member of a section.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    section TEXT NOT NULL COLLATE NOCASE,
    material TEXT NOT NULL COLLATE NOCASE,
    area NOT NULL, -- m2
    y, z, -- m, from the centroid
    z_from TEXT, -- centroid, top or bottom
    note TEXT
);

CREATE TABLE nodes ( -- Points of the frame.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    name TEXT NOT NULL COLLATE NOCASE CHECK (name <> ''),
    x, y, z, -- m; z is up
    note TEXT,
    PRIMARY KEY (model, name)
);

CREATE TABLE elements ( -- What joins the nodes.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    name TEXT NOT NULL COLLATE NOCASE CHECK (name <> ''),
    type TEXT, -- beam, truss, tie, strut, catenary, spring or rigid
    node1 TEXT NOT NULL COLLATE NOCASE,
    node2 TEXT COLLATE NOCASE, -- empty for a spring to the ground
    section TEXT COLLATE NOCASE,
    element_group TEXT COLLATE NOCASE, -- a name by which loads and tendons pick elements
    stage TEXT COLLATE NOCASE, -- that adds it; the first, if empty
    remove_stage TEXT COLLATE NOCASE, -- that takes it away
    fit TEXT, -- unstressed, fabricated or jacked
    age, cast_day, -- days: its age when added, or the day it was cast
    weight, -- kN/m, in place of the section's
    mass, -- t/m, in place of its weight's
    force, -- kN, the tension that it starts with
    length, -- m, unstressed
    sag, horizontal_force, -- m and kN, of a catenary
    roll, -- rad, about its x
    up_x, up_y, up_z, -- a direction in its x-z plane
    offset1_x, offset1_y, offset1_z, -- m, global: a rigid arm from node1 to the member's end
    offset2_x, offset2_y, offset2_z,
    kx, ky, kz, -- kN/m, of a spring
    krx, kry, krz, -- kN m/rad
    angle, slope, -- rad, of a spring's x in plan and above the horizontal
    note TEXT,
    PRIMARY KEY (model, name)
);

CREATE TABLE releases ( -- Hinges and sliding joints at the ends of beams.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    element TEXT NOT NULL COLLATE NOCASE,
    element_end NOT NULL, -- 1 or 2
    released TEXT NOT NULL COLLATE NOCASE, -- some of n, vy, vz, t, my, mz: 'my mz'
    stage TEXT COLLATE NOCASE, -- that adds it; the first, if empty
    remove_stage TEXT COLLATE NOCASE, -- that takes it away
    note TEXT
);

CREATE TABLE supports ( -- Bearings and fixed points. A node may have several.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    name TEXT NOT NULL COLLATE NOCASE CHECK (name <> ''),
    node TEXT NOT NULL COLLATE NOCASE,
    fixed TEXT NOT NULL COLLATE NOCASE, -- some of ux, uy, uz, rx, ry, rz, in its own axes; or pinned, or all
    angle, slope, -- rad, of its x in plan and above the horizontal
    offset_x, offset_y, offset_z, -- m, in its own axes, from the node to the bearing
    fit TEXT, -- unstressed holds the node where it is; fabricated brings it back to where it was drawn
    stage TEXT COLLATE NOCASE, -- that adds it; the first, if empty
    remove_stage TEXT COLLATE NOCASE, -- that takes it away
    note TEXT,
    PRIMARY KEY (model, name)
);

CREATE TABLE masses ( -- Masses at nodes. They have no weight.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    node TEXT NOT NULL COLLATE NOCASE,
    mass, -- t
    mass_x, mass_y, mass_z, -- t, in place of mass along one axis
    ix, iy, iz, -- t m2
    stage TEXT COLLATE NOCASE, -- that adds it; the first, if empty
    remove_stage TEXT COLLATE NOCASE, -- that takes it away
    note TEXT
);

CREATE TABLE tendons ( -- Prestressing steel in a line of beams.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    name TEXT NOT NULL COLLATE NOCASE CHECK (name <> ''),
    element_group TEXT NOT NULL COLLATE NOCASE, -- the beams, written end to end
    material TEXT NOT NULL COLLATE NOCASE,
    area NOT NULL, -- m2
    force, stress, -- kN or kN/m2, at the jack
    jack TEXT, -- start, end or both
    friction, -- 1/rad
    wobble, -- 1/m
    draw_in, -- m
    bond TEXT, -- grouted, unbonded or pretensioned
    stage TEXT COLLATE NOCASE, -- that stresses it; the first, if empty
    turn, -- in a stage the lowest is stressed first, and equals together
    grout_stage TEXT COLLATE NOCASE, -- at whose end it is grouted; the one that stresses it, if empty
    remove_stage TEXT COLLATE NOCASE, -- that cuts it
    note TEXT,
    PRIMARY KEY (model, name)
);

CREATE TABLE tendon_points ( -- A tendon's profile.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    tendon TEXT NOT NULL COLLATE NOCASE,
    node TEXT COLLATE NOCASE, -- from which x is measured; the start of the group, if empty
    x, -- m, along the beams
    y, z, -- m, in their axes
    z_from TEXT, -- centroid, top or bottom
    slope_y, slope_z,
    piece TEXT, -- from the point before: straight, parabola or smooth
    note TEXT
);

CREATE TABLE node_loads ( -- Forces and moments on nodes, in global axes.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    stage TEXT COLLATE NOCASE, -- that puts it on for good; the first, if this and load_case are empty
    remove_stage TEXT COLLATE NOCASE, -- that takes it off
    load_case TEXT COLLATE NOCASE,
    node TEXT NOT NULL COLLATE NOCASE,
    fx, fy, fz, -- kN
    mx, my, mz, -- kN m
    as_mass, -- 1 if its downward force is also a mass
    note TEXT
);

CREATE TABLE element_loads ( -- Loads over the whole length of an element, of a group, or of all members.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    stage TEXT COLLATE NOCASE, -- that puts it on for good; the first, if this and load_case are empty
    remove_stage TEXT COLLATE NOCASE, -- that takes it off
    load_case TEXT COLLATE NOCASE,
    element TEXT COLLATE NOCASE,
    element_group TEXT COLLATE NOCASE,
    wx, wy, wz, -- kN/m
    axes TEXT, -- global, local or projected
    torque, -- kN m/m
    weight_x, weight_y, weight_z, -- multiples of the member's weight, along the global axes
    temperature, -- degC, at the axis
    gradient_y, gradient_z, -- degC/m
    strain, -- a free lengthening
    as_mass, -- 1 if its downward force is also a mass
    note TEXT
);

CREATE TABLE settlements ( -- Movements of supports, in their own axes.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    stage TEXT COLLATE NOCASE, -- that puts it on for good; the first, if this and load_case are empty
    remove_stage TEXT COLLATE NOCASE, -- that takes it off
    load_case TEXT COLLATE NOCASE,
    support TEXT NOT NULL COLLATE NOCASE,
    ux, uy, uz, -- m
    rx, ry, rz, -- rad
    note TEXT
);

CREATE TABLE combinations ( -- Factored sums of a stage's state and its load cases.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    name TEXT NOT NULL COLLATE NOCASE CHECK (name <> ''),
    stage TEXT COLLATE NOCASE, -- the last, if empty
    factor_elastic, factor_prestress, factor_creep, -- on the parts of the stage's state
    note TEXT,
    PRIMARY KEY (model, name)
);

CREATE TABLE combination_terms ( -- The load cases of a combination.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    combination TEXT NOT NULL COLLATE NOCASE,
    load_case TEXT NOT NULL COLLATE NOCASE,
    factor,
    note TEXT
);

CREATE TABLE envelopes ( -- What an envelope takes in: a load case or combination, a stage, or with neither every stage.
    model TEXT NOT NULL COLLATE NOCASE REFERENCES models (name) ON UPDATE CASCADE ON DELETE CASCADE,
    envelope TEXT NOT NULL COLLATE NOCASE,
    stage TEXT COLLATE NOCASE,
    load_case TEXT COLLATE NOCASE,
    note TEXT
);
