-- The set-back of a suspension bridge's tower saddles, and the cable's pull on the towers, stage by stage.
-- key: case (case) a case of a suspension bridge
-- empty: this case is not a suspension bridge with stages
-- unit: tower_force_left kN
-- unit: tower_force_right kN
-- sqlite3: .parameter set :case 1
-- sqlite3: .read queries/saddle-setback.sql
SELECT s.sequence, s.stage, s.load_case, s.blocks_hung, s.sag, s.tension, s.setback_left, s.setback_right,
       towers.tower_force_left, towers.tower_force_right
FROM stage_results AS s
JOIN (
    SELECT sequence,
           max(CASE saddle WHEN 'left_tower' THEN horizontal_force END) AS tower_force_left,
           max(CASE saddle WHEN 'right_tower' THEN horizontal_force END) AS tower_force_right
    FROM saddle_results
    WHERE case_id = :case
    GROUP BY sequence
) AS towers USING (sequence)
WHERE s.case_id = :case
ORDER BY s.sequence;
