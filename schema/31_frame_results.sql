-- The results of a frame. A column with no suffix is the total, the sum of those that end in _elastic (loads and changes
-- of the structure), _prestress (stressing), _creep (creep, shrinkage and relaxation) and _case (the load case's own).

CREATE TABLE node_results ( -- Movements.
    case_id INTEGER NOT NULL,
    stage TEXT COLLATE NOCASE,
    load_case TEXT COLLATE NOCASE, -- or combination; NULL for the stage itself
    node TEXT COLLATE NOCASE,
    x REAL, y REAL, z REAL, -- m, as drawn
    ux REAL, uy REAL, uz REAL, rx REAL, ry REAL, rz REAL, -- m and rad
    ux_elastic REAL, uy_elastic REAL, uz_elastic REAL, rx_elastic REAL, ry_elastic REAL, rz_elastic REAL,
    ux_prestress REAL, uy_prestress REAL, uz_prestress REAL, rx_prestress REAL, ry_prestress REAL, rz_prestress REAL,
    ux_creep REAL, uy_creep REAL, uz_creep REAL, rx_creep REAL, ry_creep REAL, rz_creep REAL,
    ux_case REAL, uy_case REAL, uz_case REAL, rx_case REAL, ry_case REAL, rz_case REAL
);
CREATE INDEX spandb_node_results_by_case ON node_results (case_id);

CREATE TABLE element_results ( -- Forces on the whole section, tendons included, so that prestress shows only its secondary effect.
    case_id INTEGER NOT NULL,
    stage TEXT COLLATE NOCASE,
    load_case TEXT COLLATE NOCASE, -- or combination; NULL for the stage itself
    element TEXT COLLATE NOCASE,
    element_group TEXT COLLATE NOCASE,
    position REAL, -- 0, 0.5 or 1 along the element
    x REAL, y REAL, z REAL, -- m, as drawn
    n REAL, vy REAL, vz REAL, t REAL, my REAL, mz REAL, -- kN and kN m
    n_elastic REAL, vy_elastic REAL, vz_elastic REAL, t_elastic REAL, my_elastic REAL, mz_elastic REAL,
    n_prestress REAL, vy_prestress REAL, vz_prestress REAL, t_prestress REAL, my_prestress REAL, mz_prestress REAL,
    n_creep REAL, vy_creep REAL, vz_creep REAL, t_creep REAL, my_creep REAL, mz_creep REAL,
    n_case REAL, vy_case REAL, vz_case REAL, t_case REAL, my_case REAL, mz_case REAL,
    n_concrete REAL, vy_concrete REAL, vz_concrete REAL, t_concrete REAL, my_concrete REAL, mz_concrete REAL -- without bars and tendons
);
CREATE INDEX spandb_element_results_by_case ON element_results (case_id);

CREATE TABLE stress_results ( -- Edge stresses of the section's own material.
    case_id INTEGER NOT NULL,
    stage TEXT COLLATE NOCASE,
    load_case TEXT COLLATE NOCASE, -- or combination; NULL for the stage itself
    element TEXT COLLATE NOCASE,
    element_group TEXT COLLATE NOCASE,
    position REAL, -- 0, 0.5 or 1 along the element
    x REAL, y REAL, z REAL, -- m, as drawn
    stress_top REAL, stress_bottom REAL, stress_max REAL, stress_min REAL -- kN/m2
);
CREATE INDEX spandb_stress_results_by_case ON stress_results (case_id);

CREATE TABLE reaction_results ( -- What supports and grounded springs put on the structure, in global axes.
    case_id INTEGER NOT NULL,
    stage TEXT COLLATE NOCASE,
    load_case TEXT COLLATE NOCASE, -- or combination; NULL for the stage itself
    support TEXT COLLATE NOCASE,
    node TEXT COLLATE NOCASE,
    fx REAL, fy REAL, fz REAL, mx REAL, my REAL, mz REAL, -- kN and kN m
    fx_elastic REAL, fy_elastic REAL, fz_elastic REAL, mx_elastic REAL, my_elastic REAL, mz_elastic REAL,
    fx_prestress REAL, fy_prestress REAL, fz_prestress REAL, mx_prestress REAL, my_prestress REAL, mz_prestress REAL,
    fx_creep REAL, fy_creep REAL, fz_creep REAL, mx_creep REAL, my_creep REAL, mz_creep REAL,
    fx_case REAL, fy_case REAL, fz_case REAL, mx_case REAL, my_case REAL, mz_case REAL,
    f_along REAL, f_across REAL, f_normal REAL -- kN, the total in the support's own axes
);
CREATE INDEX spandb_reaction_results_by_case ON reaction_results (case_id);

CREATE TABLE tendon_results ( -- Forces along the tendons. Losses are positive.
    case_id INTEGER NOT NULL,
    stage TEXT COLLATE NOCASE,
    load_case TEXT COLLATE NOCASE, -- or combination; NULL for the stage itself
    tendon TEXT COLLATE NOCASE,
    element TEXT COLLATE NOCASE,
    position REAL,
    distance REAL, y REAL, z REAL, -- m, as in tendon_points, with z from the centroid
    force REAL, -- kN
    stress REAL, -- kN/m2
    loss_friction REAL, loss_draw_in REAL, loss_elastic REAL, loss_creep REAL, loss_relaxation REAL -- kN
);
CREATE INDEX spandb_tendon_results_by_case ON tendon_results (case_id);

CREATE TABLE tendon_summary_results ( -- One row a tendon.
    case_id INTEGER NOT NULL,
    tendon TEXT COLLATE NOCASE,
    length REAL, -- m
    angle REAL, -- rad, turned in all
    extension REAL -- m, at the jacks
);
CREATE INDEX spandb_tendon_summary_results_by_case ON tendon_summary_results (case_id);

CREATE TABLE cable_results ( -- One row a catenary.
    case_id INTEGER NOT NULL,
    stage TEXT COLLATE NOCASE,
    load_case TEXT COLLATE NOCASE, -- or combination; NULL for the stage itself
    element TEXT COLLATE NOCASE,
    unstressed_length REAL, sag REAL, -- m
    horizontal_force REAL, tension_max REAL -- kN
);
CREATE INDEX spandb_cable_results_by_case ON cable_results (case_id);

CREATE TABLE section_results ( -- The properties that were used.
    case_id INTEGER NOT NULL,
    section TEXT COLLATE NOCASE,
    area REAL, -- m2
    iy REAL, iz REAL, iyz REAL, j REAL, -- m4
    to_top REAL, to_bottom REAL, notional_size REAL, -- m
    weight REAL -- kN/m
);
CREATE INDEX spandb_section_results_by_case ON section_results (case_id);

CREATE TABLE path_results ( -- The steps of a load case under displacement control.
    case_id INTEGER NOT NULL,
    stage TEXT COLLATE NOCASE,
    load_case TEXT COLLATE NOCASE, -- or combination; NULL for the stage itself
    step INTEGER,
    displacement REAL, -- m or rad, since the stage
    load_factor REAL,
    unstable_modes INTEGER -- 0 where the structure would stand under that load
);
CREATE INDEX spandb_path_results_by_case ON path_results (case_id);

CREATE TABLE envelope_results ( -- The least and the greatest of each total, and where they come from.
    case_id INTEGER NOT NULL,
    envelope TEXT COLLATE NOCASE,
    item TEXT COLLATE NOCASE, -- a node, element or support
    position REAL, -- along an element
    quantity TEXT COLLATE NOCASE, -- named as its column: uz, my, fz; or stress, stress_top, stress_bottom
    minimum REAL,
    minimum_from TEXT COLLATE NOCASE, -- the load case, combination or stage
    maximum REAL,
    maximum_from TEXT COLLATE NOCASE
);
CREATE INDEX spandb_envelope_results_by_case ON envelope_results (case_id);
