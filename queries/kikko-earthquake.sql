-- The stresses of a kikko_3d case in each earthquake, dead load included, by direction and method.
-- key: case (case) the case
-- unit: slab_tension kN/m2
-- unit: slab_compression kN/m2
-- unit: root_tension kN/m2
-- unit: root_compression kN/m2
-- unit: movement m
-- empty: The case has no earthquake: it must be one of kikko_3d, with the parameter earthquake at 1 or more.
-- sqlite3: .parameter set :case 1
-- sqlite3: .read queries/kikko-earthquake.sql
WITH direction (rank, direction) AS (VALUES (1, 'along'), (2, 'across'), (3, 'vertical')),
method (turn, method) AS (VALUES (1, 'static'), (2, 'spectrum'), (3, 'history')),
quake AS (SELECT *, printf('quake %s %s %%', method, direction) AS pattern FROM direction, method)
SELECT direction, method,
       max(iif(element LIKE 'slab%', stress_max, NULL)) AS slab_tension,
       max(iif(element LIKE 'slab%', -stress_min, NULL)) AS slab_compression,
       max(iif(element LIKE 'root%', stress_max, NULL)) AS root_tension,
       max(iif(element LIKE 'root%', -stress_min, NULL)) AS root_compression,
       (SELECT max(max(abs(ux_case), abs(uy_case), abs(uz_case))) FROM node_results
        WHERE case_id = :case AND load_case LIKE pattern) AS movement
FROM quake JOIN stress_results ON case_id = :case AND load_case LIKE pattern
GROUP BY rank, turn
ORDER BY rank, turn;
