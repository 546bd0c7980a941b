-- The worst hanger force, girder moment and joint opening over a suspension bridge's erection, with when and where.
-- key: case (case) a case of a suspension bridge
-- empty: this case is not a suspension bridge with stages
-- sqlite3: .parameter set :case 1
-- sqlite3: .read queries/erection-worst.sql
WITH points AS (
    SELECT * FROM erection_results WHERE case_id = :case AND hanger_force IS NOT NULL
)
SELECT * FROM (
    SELECT 'largest hanger force' AS quantity, hanger_force AS value, 'kN' AS unit,
           stage, load_case, span, point AS hanger
    FROM points ORDER BY hanger_force DESC, sequence LIMIT 1)
UNION ALL SELECT * FROM (
    SELECT 'least hanger force', hanger_force, 'kN', stage, load_case, span, point
    FROM points ORDER BY hanger_force, hanger_gap DESC, sequence LIMIT 1)
UNION ALL SELECT * FROM (
    SELECT 'largest sagging moment', girder_moment, 'kN m', stage, load_case, span, point
    FROM points ORDER BY girder_moment DESC, sequence LIMIT 1)
UNION ALL SELECT * FROM (
    SELECT 'largest hogging moment', girder_moment, 'kN m', stage, load_case, span, point
    FROM points ORDER BY girder_moment, sequence LIMIT 1)
UNION ALL SELECT * FROM (
    SELECT 'widest joint opening', joint_opening, 'm', stage, load_case, span, point
    FROM points WHERE joint = 'hinged' ORDER BY abs(joint_opening) DESC, sequence LIMIT 1);
