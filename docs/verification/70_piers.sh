# shellcheck shell=sh
cat <<'END'
## Concrete piers

The source is Kato, Mori, Hiratsuka and Takemura, "Seismic design of prestressed concrete piers in real design". First,
its force-displacement curves (table 3) are given as `pier_curves`, and the checks are set beside its tables 5 and 6. For
the reinforced pier across, the paper's ductility is 3 to 5 % below what its own displacements give.

END
spandb new piers.db --example rc_pier --example pc_pier
cat >piers.sql <<'END'
INSERT INTO models (name, kind) VALUES ('rc_curves', 'pier'), ('pc_curves', 'pier');
INSERT INTO parameters (model, name, value)
SELECT models.name, given.column1, given.column2 FROM models, (VALUES ('height', 21.3), ('superstructure_weight', 7100),
    ('ground', 'III'), ('period', 1.497), ('period_across', 1.479)) AS given WHERE models.name LIKE '%curves';
INSERT INTO parameters (model, name, value) VALUES ('rc_curves', 'shaft_weight', 8630), ('pc_curves', 'shaft_weight', 5506);
INSERT INTO pier_curves (model, direction, motion_type, force_ultimate, displacement_yield, displacement_ultimate,
                         shear_capacity, tendon_share) VALUES
    ('pc_curves', 'along', 'type_1', 7153, 0.133, 0.716, 14369, 0.53),
    ('pc_curves', 'along', 'type_2', 7230, 0.133 * 7230 / 7153, 0.724, 14758, 0.53),
    ('pc_curves', 'across', 'type_1', 8230, 0.120, 0.712, 16588, 0.53),
    ('pc_curves', 'across', 'type_2', 8335, 0.120 * 8335 / 8230, 0.721, 17021, 0.53),
    ('rc_curves', 'along', 'type_1', 6966, 0.127, 0.615, 36449, 0),
    ('rc_curves', 'along', 'type_2', 6964, 0.127 * 6964 / 6966, 1.225, 37535, 0),
    ('rc_curves', 'across', 'type_1', 9720, 0.098, 0.420, 41655, 0),
    ('rc_curves', 'across', 'type_2', 9724, 0.098, 0.831, 42636, 0);
END
spandb load piers.db piers.sql
for pier in rc_curves pc_curves rc_pier pc_pier; do
    spandb sweep piers.db "$pier" --name "${pier}_study" --keep full
done
spandb run piers.db
spandb query piers.db "
WITH paper(pier, direction, motion_type, ductility, coefficient, residual) AS (VALUES
    ('PC', 'along', 'type_1', 2.457, 0.51, 17), ('PC', 'along', 'type_2', 3.914, 0.57, 61),
    ('PC', 'across', 'type_1', 2.640, 0.48, 7), ('PC', 'across', 'type_2', 4.281, 0.55, 37),
    ('RC', 'along', 'type_1', 2.285, 0.53, 64), ('RC', 'along', 'type_2', 6.781, 0.42, 192),
    ('RC', 'across', 'type_1', 2.030, 0.57, 11), ('RC', 'across', 'type_2', 5.706, 0.46, 62)),
cases(pier, case_id) AS (SELECT 'PC', case_id FROM pc_curves_study UNION ALL SELECT 'RC', case_id FROM rc_curves_study)
SELECT pier || ' ' || direction || ', ' || replace(motion_type, '_', ' ') AS Pier,
       printf('%.3f / %.3f', ductility, allowable_ductility) AS \"μa, published / ours\",
       printf('%+.2f %%', 100 * (allowable_ductility / ductility - 1)) AS Difference,
       printf('%.2f / %.2f', coefficient, equivalent_coefficient) AS khe,
       printf('%d / %.1f', residual, 1000 * residual_displacement) AS \"δR (mm)\"
FROM paper JOIN cases USING (pier) JOIN capacity_results USING (case_id, direction, motion_type)
ORDER BY pier, direction DESC, motion_type" --format markdown

# pier_rows STUDY RESULT FIGURE...: a SELECT of each result of the study's one case, beside its figure.
pier_rows() {
    study=$1
    shift
    place=0
    while [ $# -gt 0 ]; do
        [ $place -eq 0 ] || printf ' UNION ALL '
        place=$((place + 1))
        printf "SELECT %d, '%s', %s, %s FROM %s" $place "$1" "$1" "$2" "$study"
        shift 2
    done
}
pier_table() {
    heading=$1
    shift
    spandb query piers.db "WITH rows(place, quantity, ours, figure) AS ($(pier_rows "$@"))
    SELECT quantity AS \"Result (kN, m)\", printf('%g', figure) AS \"$heading\",
           printf(iif(ours > 100, '%.0f', '%.4f'), ours) AS Ours, printf('%+.1f %%', 100 * (ours / figure - 1)) AS Difference
    FROM rows ORDER BY place" --format markdown
}

cat <<'END'

`rc_pier` beside an independent fibre calculation of the same assumed section:

END
pier_table Independent rc_pier_study force_first_yield 5669 displacement_first_yield 0.107 force_ultimate_1 6943 \
    displacement_ultimate_1 0.591 force_ultimate_2 6943 displacement_ultimate_2 1.195 force_first_yield_across 7314 \
    displacement_first_yield_across 0.072 force_ultimate_1_across 9838 displacement_ultimate_1_across 0.449 \
    force_ultimate_2_across 9836 displacement_ultimate_2_across 0.925
cat <<'END'

`rc_pier` beside the paper's table 3. Its bars are assumed, and their count is fitted to the first row.

END
pier_table Published rc_pier_study force_first_yield 5684 displacement_first_yield 0.103 force_ultimate_1 6966 \
    displacement_ultimate_1 0.615 displacement_ultimate_2 1.225 force_first_yield_across 6983 \
    displacement_first_yield_across 0.070 force_ultimate_1_across 9795 displacement_ultimate_1_across 0.420 \
    displacement_ultimate_2_across 0.831
cat <<'END'

`pc_pier` beside the paper. Its section is assumed, and fitted to these same figures.

END
pier_table Published pc_pier_study force_first_yield 4869 displacement_first_yield 0.091 force_ultimate_1 7153 \
    displacement_ultimate_1 0.716 force_ultimate_2 7230 displacement_ultimate_2 0.724 force_first_yield_across 5495 \
    displacement_first_yield_across 0.080 force_ultimate_1_across 8230 displacement_ultimate_1_across 0.712 \
    force_ultimate_2_across 8335 displacement_ultimate_2_across 0.721 tendon_share 0.53
