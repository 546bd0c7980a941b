-- Erection orders side by side: the worst of each over all its stages, least girder moment first.
-- The model has the text parameters erection_order and joints, as the example `suspension` does.
-- key: study (study) a study of a suspension bridge, over erection_order
-- sqlite3: CREATE TEMP VIEW study AS SELECT * FROM order_study;
-- sqlite3: .read queries/erection-orders.sql
SELECT case_id, erection_order, joints, ok, hanger_force_max, girder_moment_max, joint_opening_max, slack_hangers_max,
       cable_force_max, tower_force_max, closure_error
FROM study
WHERE status = 'done'
ORDER BY round(girder_moment_max), joint_opening_max, case_id;
