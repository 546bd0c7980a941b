-- Unstressed lengths of a suspension bridge's cable and hangers, point by point, with the marks for the cable bands.
-- key: case (case) a case of a suspension bridge
-- empty: this case is not a suspension bridge
-- unit: cable_total m
-- sqlite3: .parameter set :case 1
-- sqlite3: .read queries/cutting-list.sql
SELECT span, point, x, z, cable_unstressed, cable_mark,
       total(cable_unstressed) OVER (ORDER BY x, point DESC) AS cable_total,
       hanger_length, hanger_unstressed, hanger_force
FROM cutting_results
WHERE case_id = :case
ORDER BY x, point DESC;
