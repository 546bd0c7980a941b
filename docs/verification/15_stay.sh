# shellcheck shell=sh
cat <<'END'
## Concrete stay

Oda's paper, "Design method for prestressed concrete stays of cable-stayed bridges, part 1", 1988, has no numbers. The
reference figures are an independent evaluation of its formulas for three stays. Moments are in kN m.

END
cat > stays.csv <<'END'
length,weight,ei,tension,tension_change
40,12,4e5,6000,1500
150,0.6,900,4000,800
20,15,2e6,3000,-600
END
spandb new stay.db --example concrete_stay
spandb sweep stay.db concrete_stay --name stays --from stays.csv
spandb run stay.db
spandb query stay.db "
WITH reference(span, quantity, figure) AS (VALUES
    (40, 'moment_end', 281.85740), (40, 'moment_mid', -103.09692),
    (40, 'moment_end_approx', 441.85740), (40, 'moment_end_infinite', 438.17805),
    (150, 'moment_end', 3.874614), (150, 'moment_mid', -0.0225),
    (150, 'moment_end_approx', 3.897114), (150, 'moment_end_infinite', 3.897114),
    (20, 'moment_end', -99.20903), (20, 'moment_mid', 49.30875),
    (20, 'moment_end_approx', -2599.2090), (20, 'moment_end_infinite', -866.02540)),
pairs AS (
    SELECT lambda_l, quantity, figure,
           CASE quantity WHEN 'moment_end' THEN moment_end WHEN 'moment_mid' THEN moment_mid
                         WHEN 'moment_end_approx' THEN moment_end_approx ELSE moment_end_infinite END AS ours
    FROM reference JOIN stays ON length = span)
SELECT printf('%.4f', lambda_l) AS \"λL\", quantity AS Quantity, printf('%.8g', figure) AS Reference,
       printf('%.8g', ours) AS Ours, printf('%.0e', abs(ours / figure - 1)) AS \"Relative difference\"
FROM pairs ORDER BY lambda_l, quantity" --format markdown
