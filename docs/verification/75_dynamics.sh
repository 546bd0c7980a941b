# shellcheck shell=sh
cat <<'END'
## Modes and time history

The frame is Bathe and Wilson's (1972), of ten bays and nine storeys. The oscillator is the worked example of Newmark's
method in Chopra's "Dynamics of Structures", elastic and yielding.

END
cat > dynamics.sql <<'END'
INSERT INTO models(name, kind) VALUES ('storeys', 'frame'), ('oscillator', 'frame');
INSERT INTO parameters(model, name, value) VALUES ('storeys', 'analysis_plane', 'xz'), ('oscillator', 'strength', 7.5);
INSERT INTO materials(model, name, modulus, unit_weight) VALUES ('storeys', 'm', 432000, 0);
INSERT INTO sections(model, name, material, area, iy) VALUES ('storeys', 's', 'm', 3, 1);
WITH RECURSIVE n(k) AS (VALUES (0) UNION ALL SELECT k + 1 FROM n WHERE k < 10)
INSERT INTO nodes(model, name, x, z)
SELECT 'storeys', a.k || '_' || b.k, 20 * a.k, 10 * b.k FROM n a, n b WHERE b.k < 10;
INSERT INTO elements(model, name, node1, node2, section, mass)
SELECT 'storeys', a.name || '_' || b.name, a.name, b.name, 's', 3 FROM nodes a, nodes b
WHERE a.model = 'storeys' AND b.model = 'storeys'
    AND ((a.x = b.x AND b.z = a.z + 10) OR (a.z = b.z AND a.z > 0 AND b.x = a.x + 20));
INSERT INTO supports(model, name, node, fixed)
SELECT 'storeys', name, name, 'all' FROM nodes WHERE model = 'storeys' AND z = 0;
INSERT INTO modal_analyses(model, name, modes, rotary_inertia) VALUES ('storeys', 'sway', 3, 0);

INSERT INTO nodes(model, name) VALUES ('oscillator', 'top');
INSERT INTO supports(model, name, node, fixed) VALUES ('oscillator', 'guide', 'top', 'uy uz rx ry rz');
INSERT INTO elements(model, name, type, node1, kx) VALUES ('oscillator', 'k', 'spring', 'top', 10);
INSERT INTO masses(model, node, mass) VALUES ('oscillator', 'top', 0.2533);
INSERT INTO skeletons(model, name, element, component, rule, yield_force) VALUES
    ('oscillator', 'k', 'k', 'ux', 'bilinear', ':strength');
INSERT INTO time_histories(model, name, step, duration, mass_damping) VALUES ('oscillator', 'pulse', 0.1, 1, 0.1592 / 0.2533);
WITH RECURSIVE n(k) AS (VALUES (0) UNION ALL SELECT k + 1 FROM n WHERE k < 6)
INSERT INTO history_forces(model, time_history, node, time, fx)
SELECT 'oscillator', 'pulse', 'top', k / 10, 10 * sin(pi() * k / 6) FROM n;
INSERT INTO gauges(model, name, node, quantity) VALUES ('oscillator', 'u', 'top', 'ux');

UPDATE time_histories SET envelopes = 0 WHERE model = 'viaduct';
END
spandb new dynamics.db --example viaduct
spandb load dynamics.db dynamics.sql
spandb sweep dynamics.db storeys --name sway --keep full
spandb sweep dynamics.db oscillator --name pulse strength=7.5,100 --keep full
spandb sweep dynamics.db viaduct --name shaken --keep summary \
    pier_type=rc,pc direction=along,across motion_type=type_1,type_2 seed=1,2,3
spandb run dynamics.db
spandb query dynamics.db "
WITH squares(mode, figure) AS (VALUES (1, 0.589541), (2, 5.52695), (3, 16.5878)),
    steps(strength, i, figure) AS (VALUES (100, 3, 0.6121), (100, 5, 1.4309), (100, 7, 0.9622),
        (7.5, 4, 1.1143), (7.5, 5, 1.6214), (7.5, 7, 2.0951)),
    pairs(quantity, figure, ours) AS (
        SELECT 'Frame, squared circular frequency ' || mode, figure, pow(2 * pi() * frequency, 2)
        FROM squares JOIN mode_results USING (mode)
        UNION ALL SELECT printf('Oscillator, %s, at %.1f s', iif(steps.strength > 10, 'elastic', 'yielding'), steps.i / 10.0),
            figure, s.value
        FROM steps JOIN pulse USING (strength) JOIN series_results USING (case_id), series(samples) s
        WHERE name = 'u' AND s.i = steps.i)
SELECT quantity AS Quantity, figure AS Published, printf('%.6g', ours) AS Ours,
    printf('%+.4f %%', 100 * (ours / figure - 1)) AS Difference FROM pairs" --format markdown
cat <<'END'

## Viaduct

The example `viaduct` beside tables 2 and 7 to 9 of Kato, Mori, Hiratsuka and Takemura, for the prestressed second pier
on the mean of three records. Each cell is the published figure, then ours. The records differ and most of the bridge is
assumed, so only the sizes and trends are comparable; the bearings were chosen to give the periods.

END
viaduct_means="
WITH means AS (
    SELECT pier_type, direction, motion_type, avg(period) AS t, avg(rotation_2) AS turn, avg(rotation_limit_2) AS allowed,
        avg(shear_2) AS push, avg(residual_2) AS rest FROM shaken GROUP BY 1, 2, 3)"
spandb query dynamics.db "$viaduct_means,
    paper(direction, motion_type, t, turn, allowed, push, rest) AS (VALUES
        ('along', 'type_1', 1.497, 0.004409, 0.010373, 8791, 2), ('along', 'type_2', 1.497, 0.007472, 0.019655, 11419, 2),
        ('across', 'type_1', 1.479, 0.002368, 0.010570, 8848, 9), ('across', 'type_2', 1.479, 0.005540, 0.020097, 12533, 7))
SELECT direction || ', ' || motion_type AS Shaking, printf('%.3f / %.3f', p.t, m.t) AS \"Period (s)\",
    printf('%.4f / %.4f', p.turn, m.turn) AS \"Hinge rotation (rad)\",
    printf('%.4f / %.4f', p.allowed, m.allowed) AS \"Its limit (rad)\",
    printf('%.0f / %.0f', p.push, m.push) AS \"Shear (kN)\", printf('%.0f / %.1f', p.rest, 1000 * m.rest) AS \"Residual (mm)\"
FROM paper p JOIN means m USING (direction, motion_type) WHERE pier_type = 'pc'
ORDER BY direction DESC, motion_type" --format markdown
echo
spandb query dynamics.db "$viaduct_means,
    ratios AS (SELECT pc.turn / rc.turn AS turn, pc.push / rc.push AS push, pc.rest / rc.rest AS rest
        FROM means pc JOIN means rc USING (direction, motion_type) WHERE pc.pier_type = 'pc' AND rc.pier_type = 'rc')
SELECT 'Hinge rotation' AS \"Prestressed over reinforced\", '1.4 to 2.3' AS Published,
    printf('%.2f to %.2f', min(turn), max(turn)) AS Ours FROM ratios
UNION ALL SELECT 'Shear', '0.8 to 1.1', printf('%.2f to %.2f', min(push), max(push)) FROM ratios
UNION ALL SELECT 'Residual displacement', 'about 0.5', printf('%.2f to %.2f', min(rest), max(rest)) FROM ratios" \
    --format markdown
