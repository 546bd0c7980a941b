-- Erection orders side by side: the worst of each over all its stages, least girder moment first.
-- key: study (study) a study of a suspension bridge, over the parameters that choose its order
-- show: case_id swept ok hanger_force_max girder_moment_max joint_opening_max slack_hangers_max cable_force_max tower_force_max closure_error
-- sqlite3: CREATE TEMP VIEW study AS SELECT * FROM order_study;
-- sqlite3: .read queries/erection-orders.sql
SELECT *
FROM study
WHERE status = 'done'
ORDER BY round(girder_moment_max), joint_opening_max, case_id;
