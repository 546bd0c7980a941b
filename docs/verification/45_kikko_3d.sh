# shellcheck shell=sh
cat <<'END'
## The Kikko Bridge in 3D

The frequencies of the example `kikko_3d` beside figure 13 of Arai, Nishiki, Nakamura and Nagai, "Design of Kikko
Bridge", 1992. The roots' length and shape and the hub's size are assumed.

END
spandb new kikko_3d.db --example kikko_3d --example kikko
spandb sweep kikko_3d.db kikko_3d --name built earthquake=0 --keep full
spandb sweep kikko_3d.db kikko_3d --name uniform earthquake=0 root_thickness=0.2 hub_thickness=0.2 hub_weight=0 --keep full
spandb sweep kikko_3d.db kikko --name cable --keep full
spandb run kikko_3d.db
spandb query kikko_3d.db "
WITH paper(mode, hz) AS (VALUES (1, 0.903), (2, 0.903), (3, 1.228), (4, 1.724), (5, 1.974), (6, 1.979), (7, 2.766),
    (8, 3.404), (9, 3.420), (10, 3.511))
SELECT mode AS Mode, printf('%.3f', hz) AS \"Published (Hz)\", printf('%.3f', frequency) AS \"Ours (Hz)\",
       printf('%+.1f %%', 100 * (frequency / hz - 1)) AS Difference
FROM paper JOIN mode_results USING (mode) WHERE case_id = (SELECT case_id FROM built) ORDER BY mode" --format markdown
cat <<'END'

With a uniform slab and no hub weight, its horizontal pull beside the cable theory of `kikko`. The difference in the
cold is mostly the moment in the fixed roots, which a cable does not have.

END
spandb query kikko_3d.db "
SELECT coalesce(c.load_case, c.stage) AS State, printf('%.1f', c.tension) AS \"kikko (kN)\",
       printf('%.1f', r.fx) AS \"kikko_3d (kN)\", printf('%+.2f %%', 100 * (r.fx / c.tension - 1)) AS Difference
FROM stage_results AS c JOIN reaction_results AS r ON coalesce(c.load_case, c.stage) = coalesce(r.load_case, r.stage)
WHERE c.case_id = (SELECT case_id FROM cable) AND r.case_id = (SELECT case_id FROM uniform) AND support = 'abutment1'
ORDER BY c.sequence" --format markdown
