"""Limit states of pier sections, by adaptive integration over the true outline with every bar on its own.

It shares nothing with the program's strips. tests/solvers/pier/test_section.c keeps what it prints. Units: kN, m.
"""

import math

import numpy as np
from scipy.integrate import quad
from scipy.optimize import brentq

ES, FY, FPU = 2e8, 345e3, 1850e3


def rectangle_ring(half_depth, on_width, on_depth):
    sides = np.linspace(-half_depth, half_depth, on_depth)[1:-1]
    return np.concatenate([[-half_depth] * on_width, [half_depth] * on_width, sides, sides])


def circle_ring(radius, count):
    return -radius * np.cos(2 * np.pi * np.arange(count) / count)


def chord(radius, y):
    return 2 * math.sqrt(max(radius * radius - y * y, 0))


class Section:
    def __init__(self, width, half, kinks, bars, bar_area, fck, ec, rho, shape=(0.2, 0.4), tendons=(), prestress=0):
        self.width, self.half, self.kinks, self.bars, self.bar_area, self.ec = width, half, kinks, bars, bar_area, ec
        self.fcc = fck + 3.8 * shape[0] * rho * FY
        self.ecc = 0.002 + 0.033 * shape[1] * rho * FY / fck
        self.edes = 11.2 * fck**2 / (rho * FY)
        self.tendons = np.array(tendons, dtype=float)
        area = quad(width, -half, half, points=kinks)[0]
        self.tendon_area = prestress * area / (0.6 * FPU) / max(len(tendons), 1)
        steel = ES * bar_area * len(bars)
        shortening = brentq(lambda e: self.concrete(e) * area + steel * e - prestress * area, -1e-9, self.ecc)
        self.prestrain = 0.6 * FPU / ES + shortening

    def concrete(self, strain):
        n = self.ec * self.ecc / (self.ec * self.ecc - self.fcc)
        if strain > self.ecc:
            return self.fcc - self.edes * (strain - self.ecc)
        return self.ec * strain * (1 - (strain / self.ecc) ** (n - 1) / n) if strain > 0 else 0

    def forces(self, level, strain, curvature, top):
        """The axial force, the moment and the tendons' share, with that strain at that level."""

        def at(y):
            return strain + curvature * (y - level)

        bottom = max(level - strain / curvature, -self.half)
        kinks = [y for y in [*self.kinks, level + (self.ecc - strain) / curvature] if bottom < y < top]
        n, m = (
            quad(lambda y, p=p: self.concrete(at(y)) * self.width(y) * y**p, bottom, top, points=kinks)[0]
            for p in (0, 1)
        )
        bars = np.clip(ES * at(self.bars), -FY, FY) * self.bar_area
        stretch = self.prestrain - at(self.tendons)
        tendons = -np.interp(stretch, [0, 0.84 * FPU / ES, 0.015], [0, 0.84 * FPU, 0.93 * FPU]) * self.tendon_area
        steel = bars @ self.bars + tendons @ self.tendons
        return n + bars.sum() + tendons.sum(), m + steel, tendons @ self.tendons / steel

    def state(self, axial, level, strain, top, low, high):
        curvature = brentq(lambda k: self.forces(level, strain, k, top)[0] - axial, low, high, xtol=1e-14)
        return (curvature, *self.forces(level, strain, curvature, top)[1:])

    def report(self, name, axial):
        bar, lever = self.bars.max(), self.half - self.bars.min()
        print(name)
        first = self.state(axial, self.bars.min(), -FY / ES, self.half, 1.01 * FY / ES / lever, 0.005 / lever)
        print("  first yield: curvature {:.6g}, moment {:.6g}".format(*first[:2]))
        for strain in (self.ecc, self.ecc + 0.2 * self.fcc / self.edes):
            last = self.state(axial, bar, strain, bar, first[0], 0.5)
            print("  ultimate: curvature {:.6g}, moment {:.6g}, tendon share {:.4f}".format(*last))


if __name__ == "__main__":
    Section(lambda y: 5, 1.75, [], rectangle_ring(1.6, 36, 24), 2027e-6, 24e3, 2.5e7, 0.018).report("solid", 16232)
    hollow_bars = np.concatenate([rectangle_ring(1.6, 30, 20), rectangle_ring(1.15, 12, 10)])
    Section(
        lambda y: 4 if abs(y) > 1 else 1.5,
        1.75,
        [-1, 1],
        hollow_bars,
        794e-6,
        30e3,
        2.8e7,
        0.01,
        tendons=rectangle_ring(1.375, 6, 4),
        prestress=3000,
    ).report("hollow, prestressed", 12000)
    two_rings = np.concatenate([circle_ring(1.38, 61), circle_ring(1.28, 61)])
    Section(lambda y: chord(1.5, y), 1.5, [], two_rings, 794e-6, 24e3, 2.5e7, 0.008, (1, 1)).report("circle", 9000)
    tube_bars = np.concatenate([circle_ring(1.88, 80), circle_ring(1.42, 40)])
    Section(
        lambda y: chord(2, y) - chord(1.3, y),
        2,
        [-1.3, 1.3],
        tube_bars,
        794e-6,
        30e3,
        2.8e7,
        0.012,
        tendons=circle_ring(1.65, 12),
        prestress=2000,
    ).report("tube, prestressed", 14000)
