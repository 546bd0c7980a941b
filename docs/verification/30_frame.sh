# shellcheck shell=sh
cat <<'END'
## Creep of curved girders

Maeda, Sakai, So and Mitsui, "Creep analysis of curved prestressed concrete box girders", 2004. The paper's time curves
are graphs in the Japanese code; ours are fits to CEB-FIP 1978. With flow alone (`creep_delayed` 0, `creep_flow` 3.2) the
answer depends on no time curve, and the reference is an independent force-based calculation. Deflections are in mm, down;
twists in mrad; reactions in kN.

END
cat > girder_loads.csv <<'END'
unit_weight,tendon_stress,creep_delayed,creep_flow
24.5,0,0.4,2.8
0,1e6,0.4,2.8
24.5,0,0,3.2
0,1e6,0,3.2
END
spandb new girders.db --example curved_girder --example propped_girder --example twisted_cantilever --example three_span_girder
spandb sweep girders.db curved_girder --name curved --from girder_loads.csv
spandb sweep girders.db propped_girder --name propped --from girder_loads.csv
spandb sweep girders.db propped_girder --name always_propped tendon_stress=0 propped_from_start=1 creep_delayed=0 creep_flow=0
spandb sweep girders.db twisted_cantilever --name twisted
spandb sweep girders.db three_span_girder --name three_spans radius=100,1e9 staged=1,0
spandb run girders.db
spandb query girders.db "
WITH reference(quantity, weight, paper, flow) AS (VALUES
    ('deflection_elastic', 1, 42.7, 42.738), ('deflection_creep', 1, 125.3, 127.16),
    ('twist_elastic', 1, -1.687, -1.703), ('twist_creep', 1, -5.175, -5.260),
    ('deflection_elastic', 0, -28.4, -28.355), ('deflection_creep', 0, -79.6, -80.40),
    ('twist_elastic', 0, 0.568, 0.567), ('twist_creep', 0, 1.592, 1.608),
    ('reaction_outer', 1, 1494, 1541), ('reaction_inner', 1, 253, 267),
    ('reaction_outer', 0, -1184, -1241), ('reaction_inner', 0, 464, 487)),
ours(girder, quantity, weight, delayed, figure) AS (
    SELECT 'curved_girder', quantity, weight, creep_delayed > 0,
           1000 * CASE quantity WHEN 'deflection_elastic' THEN deflection_elastic WHEN 'deflection_creep' THEN deflection_creep
                                WHEN 'twist_elastic' THEN twist_elastic ELSE twist_creep END
    FROM reference JOIN curved ON weight = (unit_weight > 0) WHERE quantity NOT LIKE 'reaction%'
    UNION ALL
    SELECT 'propped_girder', quantity, weight, creep_delayed > 0, iif(quantity = 'reaction_outer', reaction_outer, reaction_inner)
    FROM reference JOIN propped ON weight = (unit_weight > 0) WHERE quantity LIKE 'reaction%')
SELECT a.girder AS Model, iif(weight, 'weight', 'prestress') AS Load, quantity AS Quantity, printf('%g', paper) AS Published,
       printf('%.5g', a.figure) AS Ours, printf('%+.1f %%', 100 * (a.figure / paper - 1)) AS Difference,
       printf('%g', flow) AS \"Flow alone\", printf('%.5g', b.figure) AS \"Ours, flow alone\",
       printf('%+.2f %%', 100 * (b.figure / flow - 1)) AS \"Difference, flow alone\"
FROM reference JOIN ours AS a USING (quantity, weight) JOIN ours AS b USING (quantity, weight)
WHERE a.delayed AND NOT b.delayed ORDER BY a.girder, weight DESC, quantity" --format markdown
cat <<'END'

The paper checks the prop by hand, as (1 − e^−φ) times the reaction of a girder that is propped from the start. It also
twists a straight cantilever.

END
spandb query girders.db "
WITH pairs(quantity, published, ours) AS (
    SELECT 'hand check, outer reaction (kN)', 1533, (1 - exp(-3.2)) * reaction_outer FROM always_propped UNION ALL
    SELECT 'hand check, inner reaction (kN)', 276, (1 - exp(-3.2)) * reaction_inner FROM always_propped UNION ALL
    SELECT 'twist_elastic (mrad)', 0.370, 1000 * twist_elastic FROM twisted UNION ALL
    SELECT 'twist_creep (mrad)', 1.185, 1000 * twist_creep FROM twisted)
SELECT quantity AS Quantity, printf('%g', published) AS Published, printf('%.4g', ours) AS Ours,
       printf('%+.1f %%', 100 * (ours / published - 1)) AS Difference FROM pairs" --format markdown
cat <<'END'

`three_span_girder`, at completion and after creep. Its joints and tendon are assumed, so only trends can be compared
with the paper's: see [the frame's method](frame-method.md#the-examples).

END
spandb query girders.db "
SELECT iif(radius = 100, 'curved', 'straight') || iif(staged, ', span by span', ', in one go') AS Girder,
       printf('%.1f, %.1f', 1000 * deflection_built, 1000 * deflection_final) AS \"Deflection (mm)\",
       printf('%.0f, %.0f', moment_span_built, moment_span_final) AS \"Span moment (kN m)\",
       printf('%.0f, %.0f', moment_pier_built, moment_pier_final) AS \"Pier moment (kN m)\",
       printf('%.0f, %.0f', shear_built, shear_final) AS \"Shear (kN)\",
       printf('%.0f, %.0f', torsion_built, torsion_final) AS \"Torsion (kN m)\"
FROM three_spans ORDER BY staged DESC, radius" --format markdown
