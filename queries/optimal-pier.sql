-- Prestressed sections that meet the recipe of Kato and others, the least concrete and steel first.
-- The recipe: strength and yield stiffness near those of the reinforced pier that is replaced, a prestress of 2 to 4 MPa,
-- and tendons that resist about half of the steel's moment. The defaults are the paper's reinforced pier, pushed along.
-- key: study (study) a study of a pier model
-- key: strength (value = 6966) the reinforced pier's force_ultimate_1, in kN
-- key: stiffness (value = 54850) its yield_stiffness, in kN/m
-- key: within (value = 0.1) how far strength and stiffness may be from those, as a share
-- key: share_within (value = 0.1) how far tendon_share may be from 0.5
-- key: least_prestress (value = 2000) in kN/m2
-- key: most_prestress (value = 4000) in kN/m2
-- key: limit (value = 10) how many sections to list
-- show: case_id swept concrete_area total_bar_area total_tendon_area axial_prestress tendon_share strength_ratio stiffness_ratio residual_displacement_2
-- empty: no case both passes its checks and meets the recipe; sweep more widely, or raise within and share_within
-- sqlite3: CREATE TEMP VIEW study AS SELECT * FROM my_study;
-- sqlite3: .parameter set :strength 6966
-- sqlite3: .parameter set :stiffness 54850
-- sqlite3: .parameter set :within 0.1
-- sqlite3: .parameter set :share_within 0.1
-- sqlite3: .parameter set :least_prestress 2000
-- sqlite3: .parameter set :most_prestress 4000
-- sqlite3: .parameter set :limit 10
-- sqlite3: .read queries/optimal-pier.sql
SELECT *, force_ultimate_1 / :strength AS strength_ratio, yield_stiffness / :stiffness AS stiffness_ratio
FROM study
WHERE ok
  AND abs(force_ultimate_1 / :strength - 1) <= :within
  AND abs(yield_stiffness / :stiffness - 1) <= :within
  AND round(axial_prestress, 6) BETWEEN :least_prestress AND :most_prestress
  AND abs(tendon_share - 0.5) <= :share_within
ORDER BY round(concrete_area, 9), total_bar_area + total_tendon_area, case_id
LIMIT :limit;
