CREATE TABLE stage_results ( -- One row a stage or load case of a solved case. Each kind fills its own columns.
    case_id INTEGER NOT NULL,
    sequence INTEGER NOT NULL, -- 1, 2, ... in the order solved
    stage TEXT COLLATE NOCASE,
    load_case TEXT COLLATE NOCASE, -- NULL for the stage itself
    -- ribbon and suspension
    temperature REAL, -- degC, the whole change so far
    sag REAL, -- m, at the middle of the (main) span
    tension REAL, -- kN, the horizontal force H there
    -- ribbon
    load REAL, -- kN/m, the whole load
    slope REAL, -- at the abutments
    concrete_force REAL, -- kN
    rebar_force REAL, -- kN
    bearing_force REAL, -- kN
    tendon_force REAL, -- kN
    -- suspension, which also fills displacement_max (the cable's, from its completed shape), moment_max and moment_min
    blocks_hung INTEGER,
    setback_left REAL, -- m, of the left tower's saddle from its completed place, towards the shore
    setback_right REAL, -- m
    cable_force_max REAL, -- kN
    hanger_force_max REAL, -- kN
    slack_hangers INTEGER,
    joint_opening_max REAL, -- m, of a hinged joint, at the top or the bottom
    -- frame
    day REAL,
    displacement_max REAL, -- m, the largest movement of a node
    moment_max REAL, -- kN m, the largest sagging moment
    moment_min REAL, -- kN m, the largest hogging moment
    stress_max REAL, -- kN/m2, the most tensile edge stress
    stress_min REAL, -- kN/m2, the most compressive
    load_factor REAL, -- found by displacement control
    equilibrium_error REAL -- the force out of balance, as a share of the forces acting
);
CREATE INDEX spandb_stage_results_by_case ON stage_results (case_id);
