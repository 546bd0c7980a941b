-- Which of the swept parameters move a result, the strongest first.
-- key: study (study) the study: a grid, or samples
-- key: result (column = cost) a column, or an expression of columns
-- empty: the study has no solved cases over which a numeric parameter varies
-- sqlite3: CREATE TEMP VIEW study_values AS
-- sqlite3:     SELECT 'sag' AS key_parameter, sag AS key_value, cost AS key_result FROM sag_study
-- sqlite3:     UNION ALL SELECT 'prestress', prestress, cost FROM sag_study;
-- sqlite3: .read queries/sensitivity.sql
--
-- variance_share: how much of the result's variance the parameter alone explains, along any curve: the variance of the
--     result's means at the levels of a grid, or else in up to 32 bins. It is the first-order Sobol index.
-- correlation, slope: of the straight line through all the cases; the slope is in the result's unit over the parameter's.
-- elasticity: the result's change in per cent for one per cent of the parameter, at the means.
WITH points AS MATERIALIZED (
    SELECT key_parameter AS parameter, key_value AS x, key_result AS y
    FROM study_values WHERE key_value NOTNULL AND key_result NOTNULL
),
means AS MATERIALIZED (
    SELECT parameter, count(*) AS n, min(x) AS low, max(x) AS high, avg(x) AS mean_x, avg(y) AS mean_y,
           min(y) < max(y) AS moves, min(32, max(2, round(sqrt(count(*)) / 2))) AS bins,
           (SELECT count(*) FROM (SELECT DISTINCT x FROM points WHERE parameter = p.parameter LIMIT 201))
               <= min(200, count(*) / 2) AS is_grid
    FROM points AS p GROUP BY parameter HAVING max(x) > min(x)
),
binned AS (
    SELECT parameter, count(*) AS m, sum(y - mean_y) AS sy, sum((x - mean_x) * (x - mean_x)) AS sxx,
           sum((x - mean_x) * (y - mean_y)) AS sxy, sum((y - mean_y) * (y - mean_y)) AS syy
    FROM points JOIN means USING (parameter)
    GROUP BY parameter, iif(is_grid, x, CAST(min(bins - 1, bins * (x - low) / (high - low)) AS INTEGER))
)
SELECT parameter, iif(moves, sum(sy * sy / m) / sum(syy), 0) AS variance_share,
       iif(moves, sum(sxy) / sqrt(sum(sxx) * sum(syy)), 0) AS correlation, iif(moves, sum(sxy) / sum(sxx), 0) AS slope,
       iif(moves, sum(sxy) / sum(sxx) * mean_x / mean_y, 0) AS elasticity, low, high, n AS cases
FROM binned JOIN means USING (parameter)
GROUP BY parameter
ORDER BY variance_share DESC, parameter;
