-- The checks of each pier of the viaduct example, on the mean of a study's records.
-- key: study (study) a study of viaduct that varies seed or record
-- unit: rotation rad
-- unit: rotation_limit rad
-- unit: shear kN
-- unit: shear_limit kN
-- unit: residual m
-- unit: residual_limit m
-- unit: inertia_force kN
-- unit: strength kN
-- sqlite3: CREATE TEMP VIEW study AS SELECT * FROM my_study;
-- sqlite3: .read queries/viaduct-checks.sql
WITH piers AS (
    SELECT case_id, 1 AS pier, rotation_1 AS rotation, rotation_limit_1 AS rotation_limit,
        curvature_ratio_1 AS curvature_ratio, shear_1 AS shear, shear_limit_1 AS shear_limit, residual_1 AS residual,
        height_1 AS height, coefficient_1 AS coefficient, inertia_force_1 AS inertia_force, strength_1 AS strength
    FROM study
    UNION ALL SELECT case_id, 2, rotation_2, rotation_limit_2, curvature_ratio_2, shear_2, shear_limit_2, residual_2,
        height_2, coefficient_2, inertia_force_2, strength_2 FROM study
    UNION ALL SELECT case_id, 3, rotation_3, rotation_limit_3, curvature_ratio_3, shear_3, shear_limit_3, residual_3,
        height_3, coefficient_3, inertia_force_3, strength_3 FROM study
    UNION ALL SELECT case_id, 4, rotation_4, rotation_limit_4, curvature_ratio_4, shear_4, shear_limit_4, residual_4,
        height_4, coefficient_4, inertia_force_4, strength_4 FROM study
    UNION ALL SELECT case_id, 5, rotation_5, rotation_limit_5, curvature_ratio_5, shear_5, shear_limit_5, residual_5,
        height_5, coefficient_5, inertia_force_5, strength_5 FROM study)
SELECT min(case_id) AS first_case, pier_type, direction, motion_type, pier, count(rotation) AS records,
    avg(rotation) AS rotation, avg(rotation_limit) AS rotation_limit, avg(curvature_ratio) AS curvature_ratio,
    avg(shear) AS shear, avg(shear_limit) AS shear_limit, avg(residual) AS residual, height / 100 AS residual_limit,
    max(coefficient) AS own_coefficient, max(shared_coefficient) AS shared_coefficient,
    max(inertia_force) AS inertia_force, max(strength) AS strength,
    -- A record that has failed or is pending leaves the verdict open.
    CASE WHEN count(rotation) = count(*) THEN
        avg(rotation) <= avg(rotation_limit) AND avg(curvature_ratio) <= 1 AND avg(shear) <= avg(shear_limit)
        AND avg(residual) <= height / 100 AND max(inertia_force) <= max(strength) END AS ok
FROM study JOIN piers USING (case_id)
GROUP BY pier_type, direction, motion_type, ground, zone_factor, step, span, superstructure_weight, height_1, height_2,
    height_3, height_4, height_5, bearing_along, bearing_across, footing_weight, footing_sway, footing_rocking,
    large_displacement, gravity_factor, pier
ORDER BY first_case, pier;
