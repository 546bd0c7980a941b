-- At each sag of a ribbon study, the prestress ratio of the cheapest design that passes every check.
-- A sag at which no design passes is left out.
-- key: study (study) a study of a ribbon
-- empty: no design of this study passes every check; `governing-check` says which one fails
-- sqlite3: CREATE TEMP VIEW study AS SELECT * FROM sag_study;
-- sqlite3: .read queries/optimal-prestress.sql
SELECT sag, prestress_ratio, prestress, thickness, prestress_efficiency, concrete_force_max, cost, case_id
FROM (
    SELECT sag, prestress_ratio, prestress, thickness, prestress_efficiency, concrete_force_max, cost, case_id,
           row_number() OVER (PARTITION BY sag ORDER BY cost, case_id) AS place
    FROM study
    WHERE ok
)
WHERE place = 1
ORDER BY sag;
