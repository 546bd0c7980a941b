-- The cheapest ribbon of a study that passes every check.
-- key: study (study) a study of a ribbon
-- empty: no design of this study passes every check; `governing-check` says which one fails
-- key: limit (value = 1) how many designs to list, cheapest first
-- sqlite3: CREATE TEMP VIEW study AS SELECT * FROM sag_study;
-- sqlite3: .read queries/optimal-sag.sql
SELECT case_id, sag, prestress, thickness, prestress_ratio, sag_erection, tension_max, slope, cost
FROM study
WHERE ok
ORDER BY cost, case_id
LIMIT CAST(coalesce(:limit, 1) AS INTEGER);
