# shellcheck shell=sh
cat <<'END'
## Suspension bridge erection

The example `suspension` with hinged blocks, beside an independent calculation from the same catenary equations.
Murakami and Saeki's paper gives the procedure and no numbers.

END
spandb new suspension.db --example suspension
spandb sweep suspension.db suspension --name hinged --keep full
spandb sweep suspension.db suspension --name rigid joints=rigid --keep full
spandb run suspension.db
spandb query suspension.db "
WITH reference(blocks, h, f, setback) AS (VALUES
    (0, 24725.13, 59.5811, 0.3580), (11, 49166.57, 66.8736, 0.1110),
    (35, 91968.19, 66.6269, -0.0941), (67, 116499.95, 64.7817, -0.1962)),
states AS (
    SELECT * FROM reference JOIN stage_results ON blocks_hung = blocks WHERE case_id = (SELECT case_id FROM hinged)),
pairs(blocks, quantity, form, figure, ours) AS (
    SELECT -1, 'Completed: H (kN)', '%.2f', 118018.09, tension_completed FROM hinged
    UNION ALL SELECT -1, 'Unstressed main span (m)', '%.4f', 725.5030, unstressed_length_main FROM hinged
    UNION ALL SELECT -1, 'Unstressed side span (m)', '%.4f', 191.0335, unstressed_length_side FROM hinged
    UNION ALL SELECT blocks, blocks || ' blocks: H (kN)', '%.2f', h, tension FROM states
    UNION ALL SELECT blocks, blocks || ' blocks: sag (m)', '%.4f', f, sag FROM states
    UNION ALL SELECT blocks, blocks || ' blocks: set-back (m)', '%.4f', setback, setback_left FROM states)
SELECT quantity AS Quantity, printf(form, figure) AS Reference, printf(form, ours) AS Ours,
       printf('%.5f', ours - figure) AS Difference
FROM pairs ORDER BY blocks, quantity" --format markdown
cat <<'END'

With the middle blocks joined rigidly, beside OpenSeesPy 3.7.1 (`tests/peer/suspension.py`). Its hangers are kept
vertical, as ours are, and then left to lean.

END
spandb query suspension.db "
WITH peer(blocks, quantity, vertical, leaning) AS (VALUES
    (11, 'H (kN)', 48800.89, 48800.67), (11, 'moment (kN m)', 82683.89, 82646.92),
    (11, 'hanger force (kN)', 3813.52, 3812.38),
    (35, 'H (kN)', 90931.81, 90913.01), (35, 'moment (kN m)', 102039.32, 101645.25),
    (35, 'hanger force (kN)', 2343.26, 2349.78),
    (55, 'H (kN)', 112057.03, 112029.93), (55, 'moment (kN m)', 20673.28, 20461.81),
    (55, 'hanger force (kN)', 1209.56, 1214.51)),
pairs AS (
    SELECT *, CASE quantity WHEN 'H (kN)' THEN tension WHEN 'moment (kN m)' THEN moment_max
                            ELSE hanger_force_max END AS ours
    FROM peer JOIN stage_results ON blocks_hung = blocks WHERE case_id = (SELECT case_id FROM rigid))
SELECT blocks || ' blocks: ' || quantity AS Quantity, printf('%.2f', ours) AS Ours,
       printf('%.2f', vertical) AS \"OpenSees, vertical\", printf('%.2f', leaning) AS \"OpenSees, leaning\",
       printf('%+.2f %%', 100 * (ours / leaning - 1)) AS \"Difference from leaning\"
FROM pairs ORDER BY blocks, quantity" --format markdown
