"""The share of its stress that a fixed strain keeps under Bazant's 1972 law, by the trapezoidal rule."""

import numpy as np

STEPS_A_DECADE = 160


def compliance(t, t0):
    creep = 3.125 * t0**-0.118 * (t - t0) ** 0.6 / (10 + (t - t0) ** 0.6)
    return (1 + creep) / np.sqrt(t0 / (4 + 0.85 * t0))


ages = 10 + np.r_[0, np.logspace(-5, 4, 9 * STEPS_A_DECADE + 1)]
changes = np.zeros(len(ages))
changes[0] = 1 / compliance(10, 10)
for r in range(1, len(ages)):
    means = (compliance(ages[r], ages[1 : r + 1]) + compliance(ages[r], ages[:r])) / 2
    weights = np.r_[compliance(ages[r], 10), means]
    changes[r] = (1 - weights[:r] @ changes[:r]) / weights[r]
for decade in range(1, 5):
    print(10**decade, round(np.cumsum(changes)[1 + (5 + decade) * STEPS_A_DECADE] / changes[0], 4))
