-- For each check, the cases in which it has the highest utilisation.
-- key: study (study) the study
-- key: case (value =) only this case
-- empty: no solved case has a check
-- sqlite3: CREATE TEMP VIEW study AS SELECT * FROM sag_study;
-- sqlite3: .read queries/governing-check.sql
SELECT governing_check, count(*) AS cases, sum(ok) AS passing, sum(NOT ok) AS failing,
       min(utilisation) AS utilisation_min, max(utilisation) AS utilisation_max, min(case_id) AS first_case
FROM study
WHERE governing_check NOTNULL AND (:case IS NULL OR case_id = :case)
GROUP BY governing_check
ORDER BY cases DESC, governing_check;
