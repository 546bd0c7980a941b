"""Two prestressed spans of different ages, joined after 30 days: the force method, with the whole creep integral.

Prints the figures that tests/kinds/frame/test_erection.c keeps. Units are kN, m and days.
"""

import numpy as np

CONCRETE, STRAND, BAR = 35e6 * np.array([1.6, 1.6**3 / 12]), 195e6 * 0.004, 200e6 * 0.008
SPAN, SIZE, FCM, HUMIDITY = 25, 1600 / 2.6, 48, 0.6
X = np.linspace(0, SPAN, 41)
SIMPSON = np.array([1] + [4, 2] * 19 + [4, 1]) * SPAN / 120
SLOPE = np.arctan(-2.4 / SPAN * (1 - 2 * X / SPAN))
# What a unit force in each makes of (N, M).
IN_TENDON = np.cos(SLOPE)[:, None] * np.stack([X**0, 2.4 * X / SPAN * (1 - X / SPAN)], 1)
IN_BAR = np.array([1, 0.7])
WEIGHT = np.stack([0 * X, 40 * X * (SPAN - X) / 2], 1)
UNIT_MOMENT = np.stack([0 * X, X / SPAN], 1)
DAYS = np.concatenate([[0, 0], np.geomspace(1e-3, 30, 120), 30 + np.geomspace(1e-3, 9970, 300)])


def creep(age, loaded):
    a1, a2, a3 = (35 / FCM) ** np.array([0.7, 0.2, 0.5])
    delay = min(1.5 * (1 + (1.2 * HUMIDITY) ** 18) * SIZE + 250 * a3, 1500 * a3)
    final = (1 + (1 - HUMIDITY) / (0.1 * SIZE ** (1 / 3)) * a1) * a2 * 16.8 / FCM**0.5 / (0.1 + loaded**0.2)
    return final * ((age - loaded) / (delay + age - loaded)) ** 0.3


def shrinkage(age):
    drying = 0.7 * 0.85 * 660e-6 * np.exp(-0.012 * FCM) * 1.55 * (1 - HUMIDITY**3)
    return drying * (age - 3) / (age - 3 + 0.04 * SIZE**1.5) + 2.5e-6 * (FCM - 18) * (1 - np.exp(-0.2 * age**0.5))


class Span:
    """x runs from the abutment to the pier."""

    def __init__(self, age, force):
        self.ages, self.force = DAYS + age, force
        self.changes = np.zeros((len(DAYS), len(X), 2))  # of the concrete's forces

    def open_step(self, k):
        ratio = 1 + creep(self.ages[k], self.ages[: k + 1])
        ratio = (ratio[1:] + ratio[:-1]) / 2
        self.effective = CONCRETE / ratio[-1]
        self.free = np.tensordot(ratio[:-1], self.changes[1:k], 1) / CONCRETE
        self.free[:, 0] -= shrinkage(self.ages[k]) - shrinkage(self.ages[0])
        stiffness = np.diag(self.effective) + BAR * np.outer(IN_BAR, IN_BAR)
        load = WEIGHT - self.changes.sum(0) + self.effective * self.free - self.force[:, None] * IN_TENDON
        if k > 1:
            bonded = STRAND * np.einsum("n,ni,nj->nij", np.cos(SLOPE), IN_TENDON, IN_TENDON)
            stiffness = stiffness + bonded
            load += np.einsum("nij,nj->ni", bonded, self.grouted)
        self.strains = np.linalg.solve(stiffness, np.stack([load, UNIT_MOMENT], 2))
        return SIMPSON * X / SPAN @ self.strains[:, 1]

    def close_step(self, k, moment):
        self.strain = self.strains @ [1, moment]
        self.changes[k] = (self.strain - self.free) * self.effective
        if k == 1:
            self.grouted = self.strain


jacked = 5000 * np.exp(-0.2 * (SLOPE - SLOPE[0]))
spans = [Span(7, jacked), Span(90, jacked[::-1])]
for step in range(1, len(DAYS)):
    kink, flexibility = sum(span.open_step(step) for span in spans)
    if DAYS[step] < 30 + 1e-9:
        locked = kink
    pier_moment = (locked - kink) / flexibility
    for span in spans:
        span.close_step(step, pier_moment)
first = spans[0]
print("pier moment", pier_moment)
print("tendon force", jacked[20] + STRAND * IN_TENDON[20] @ (first.strain - first.grouted)[20])
print("bottom stress", 35e6 * first.changes.sum(0)[20] / CONCRETE @ [1, 0.8])
