-- A case stage by stage, and then under each load case.
-- key: study (study =) every case of this study that kept its detail
-- key: case (case =) one case, solved again if its detail was not kept
-- empty: no stages were kept; give case=ID, or sweep with --keep full
-- sqlite3: CREATE TEMP VIEW study AS SELECT * FROM sag_study;
-- sqlite3: .parameter set :case 1
-- sqlite3: .read queries/stage-history.sql
SELECT * FROM stage_results WHERE case_id = :case
UNION ALL
SELECT * FROM stage_results WHERE :case IS NULL AND case_id IN (SELECT case_id FROM study)
ORDER BY case_id, sequence;
