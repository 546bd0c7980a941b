# shellcheck shell=sh
cat <<'END'
## Stress ribbon

The example `kikko` beside tables 2 and 3 of Arai, Nishiki, Nakamura and Nagai, "Design of Kikko Bridge", 1992. Each
cell is the published figure, then ours. After creep the paper's four forces add up to about 14.8 tf less than its own
H. Ours add up to H, and the difference is in the concrete.

END
spandb new ribbon.db --example kikko
spandb sweep ribbon.db kikko --name built --keep full
spandb run ribbon.db
ribbon_states="
WITH paper(state, f, h, concrete, bars, bearing, tendons) AS (VALUES
    ('erection', 2.607, 338.5, 0, 0, 338.5, 0),
    ('prestress', 2.535, 348.2, -225.5, -10.3, 324.5, 259.5),
    ('surfacing', 2.557, 426.6, -157.6, -7.2, 328.7, 262.7),
    ('dead', 2.450, 445.1, -74.3, -22.1, 292.0, 234.7),
    ('dead_hot', 2.531, 430.9, -86.6, -22.6, 291.2, 234.1),
    ('dead_cold', 2.367, 460.7, -60.8, -21.4, 292.8, 235.3),
    ('live', 2.463, 488.5, -36.7, -20.3, 294.3, 236.5),
    ('live_hot', 2.543, 473.2, -50.0, -20.9, 293.5, 235.8),
    ('live_cold', 2.380, 505.4, -22.1, -19.7, 295.2, 237.1)),
states AS (SELECT *, 9.80665 AS tf FROM paper JOIN stage_results ON state = coalesce(load_case, stage))"
spandb query ribbon.db "$ribbon_states
SELECT state AS State, printf('%.3f / %.4f', f, sag) AS \"Sag (m)\",
       printf('%.1f / %.1f', h, tension / tf) AS \"H (tf)\",
       printf('%.1f / %.1f', concrete, concrete_force / tf) AS \"Concrete (tf)\",
       printf('%.1f / %.1f', bars, rebar_force / tf) AS \"Bars (tf)\",
       printf('%.1f / %.1f', bearing, bearing_force / tf) AS \"Bearing cables (tf)\",
       printf('%.1f / %.1f', tendons, tendon_force / tf) AS \"Tendons (tf)\"
FROM states ORDER BY sequence" --format markdown
echo
spandb query ribbon.db "$ribbon_states
SELECT 'Sag' AS Quantity, printf('%.2f mm', 1000 * max(abs(sag - f))) AS \"Largest difference\" FROM states
UNION ALL SELECT 'H', printf('%.2f tf', max(abs(tension / tf - h))) FROM states
UNION ALL SELECT 'Steel forces', printf('%.2f tf', max(max(abs(rebar_force / tf - bars),
    abs(bearing_force / tf - bearing), abs(tendon_force / tf - tendons)))) FROM states" --format markdown
