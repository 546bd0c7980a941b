-- A study of three_span_girder: each case beside the straightest one that is built the same way.
-- Sweep radius with a very large value among the rest, such as radius=100,1e9.
-- key: study (study) a study of three_span_girder that varies only radius and staged
-- sqlite3: CREATE TEMP VIEW study AS SELECT * FROM my_study;
-- sqlite3: .read queries/curved-against-straight.sql
WITH quantities(place, quantity) AS (
    VALUES (1, 'deflection (m)'), (2, 'span moment (kN m)'), (3, 'pier moment (kN m)'), (4, 'shear (kN)'),
           (5, 'torsion (kN m)')
),
figures AS MATERIALIZED (
    SELECT case_id, radius, staged, place, quantity,
           CASE place WHEN 1 THEN deflection_built WHEN 2 THEN moment_span_built WHEN 3 THEN moment_pier_built
                      WHEN 4 THEN shear_built ELSE torsion_built END AS built,
           CASE place WHEN 1 THEN deflection_final WHEN 2 THEN moment_span_final WHEN 3 THEN moment_pier_final
                      WHEN 4 THEN shear_final ELSE torsion_final END AS final,
           radius = max(radius) OVER (PARTITION BY staged) AS straightest
    FROM study, quantities
    WHERE status = 'done'
)
SELECT c.radius, c.staged, c.quantity, c.built AS curved_built, round(s.built, 6) AS straight_built,
       c.final AS curved_final, round(s.final, 6) AS straight_final, c.case_id
FROM figures AS c
JOIN figures AS s ON s.straightest AND s.staged = c.staged AND s.place = c.place
WHERE NOT c.straightest
ORDER BY c.radius, c.staged DESC, c.case_id, c.place;
