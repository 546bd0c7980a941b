-- The passing cases that no other beats on both of two objectives, each to be low.
-- key: study (study) the study
-- key: x (column = cost) the first objective: a column, or an expression such as -frequency_1
-- key: y (column = utilisation) the second
-- show: case_id swept key_x key_y
-- empty: no passing case has both values
-- sqlite3: CREATE TEMP VIEW study AS SELECT *, cost AS key_x, slope AS key_y FROM sag_study;
-- sqlite3: .read queries/pareto.sql
--
-- In order of x, a case is on the front when its y is below all before it. Of equal cases the first is listed.
-- So that few need sorting, the cases beaten by one good compromise are dropped first.
WITH points AS MATERIALIZED (
    SELECT case_id, key_x AS x, key_y AS y FROM study WHERE ok AND key_x NOTNULL AND key_y NOTNULL
),
spread AS (SELECT max(x) - min(x) AS dx, max(y) - min(y) AS dy FROM points),
compromise AS MATERIALIZED (SELECT x AS cx, y AS cy, min(x * dy + y * dx) FROM spread CROSS JOIN points),
ranked AS (
    SELECT case_id, y, min(y) OVER (ORDER BY x, y, case_id ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING) AS best_before
    FROM compromise CROSS JOIN points
    WHERE x < cx OR y < cy OR (x = cx AND y = cy)
)
SELECT * FROM study
WHERE case_id IN (SELECT case_id FROM ranked WHERE best_before IS NULL OR y < best_before)
ORDER BY key_x;
