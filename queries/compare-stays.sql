-- Hanging and straight stays side by side, by length and by the live load's share of the tension.
-- Cases are paired where length, inclination, tension and tension_change are the same.
-- key: hanging (study) a study with hanging stays
-- key: straight (study) a study with straight stays; it may be the same one
-- empty: no solved hanging stay has a straight one of the same length, inclination and tensions
-- unit: hanging_moment kN m
-- unit: straight_moment kN m
-- unit: hanging_stress kN/m2
-- unit: straight_stress kN/m2
-- sqlite3: CREATE TEMP VIEW hanging AS SELECT * FROM hanging_study;
-- sqlite3: CREATE TEMP VIEW straight AS SELECT * FROM straight_study;
-- sqlite3: .read queries/compare-stays.sql
WITH straight_cases AS MATERIALIZED (
    SELECT case_id, ok, length, inclination, tension, tension_change, moment_end, stress_max, eccentricity_balanced,
           tendon_fits
    FROM straight
    WHERE status = 'done' AND shape = 'straight'
)
SELECT h.length, h.tension_change, h.tension_change / (h.tension + h.tension_change) AS live_share,
       h.moment_end AS hanging_moment, s.moment_end AS straight_moment,
       h.stress_max AS hanging_stress, s.stress_max AS straight_stress,
       s.eccentricity_balanced, s.tendon_fits, h.ok AS hanging_ok, s.ok AS straight_ok,
       h.case_id AS hanging_case, s.case_id AS straight_case
FROM hanging AS h
JOIN straight_cases AS s USING (length, inclination, tension, tension_change)
WHERE h.status = 'done' AND h.shape = 'hanging'
ORDER BY h.length, live_share, h.case_id, s.case_id;
