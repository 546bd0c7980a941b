-- The cases that failed to solve, each with its reason.
-- key: study (study =) the study; all of them, if left out
-- show: study case_id swept message
-- empty: no case has failed
-- sqlite3: CREATE TEMP VIEW study AS SELECT * FROM sag_study;
-- sqlite3: .read queries/failures.sql
SELECT * FROM study WHERE message NOTNULL ORDER BY case_id;
