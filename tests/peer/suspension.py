"""A stage of the example `suspension` with rigid joints, in OpenSeesPy: the figures of tests/kinds/test_suspension.c.

The middle blocks hang as one rigid run, the side spans are bare and the saddles slide. A crane may ride on
the cable at hanger 28, which slackens hangers. Units: kN, m.
With no axial stiffness the girder follows the cable and the hangers stay vertical, as the kind assumes.
With its real axial stiffness they lean.
"""

import math

import openseespy.opensees as ops
from scipy.optimize import brentq

MAIN_SPAN, SIDE_SPAN, SAG, SIDE_DROP, MAIN, SIDE = 712.0, 178.0, 64.0, 70.0, 68, 17
AREA, MODULUS, WEIGHT, BLOCK = 0.28, 2e8, 23.0, 96.0 * 712 / 68
HANGER_EA, GIRDER_EI, HANGER_MIN = 0.006 * 1.4e8, 4e8, 3.0
TOP, FOOT = 1000, 2000  # node and element numbers of the hangers and the girder


def chain(h: float, v: float, panel: float, count: int) -> list[tuple[float, float, float]]:
    """Run, rise and unstressed length of each piece, with a block at each joint."""

    def overrun(s: float, v: float) -> float:
        return h * s / (AREA * MODULUS) + h / WEIGHT * (math.asinh((v + WEIGHT * s) / h) - math.asinh(v / h)) - panel

    pieces = []
    for _ in range(count):
        s = brentq(overrun, panel / 2, panel * 3, args=(v,), xtol=1e-14)
        end = v + WEIGHT * s
        rise = (v + end) * s / (2 * AREA * MODULUS) + (math.hypot(h, end) - math.hypot(h, v)) / WEIGHT
        pieces.append((panel, rise, s))
        v = end + BLOCK
    return pieces


def completed() -> list[tuple[float, float, float]]:
    def half(h: float) -> list[tuple[float, float, float]]:
        return chain(h, BLOCK / 2, MAIN_SPAN / MAIN, MAIN // 2)

    h = brentq(lambda h: sum(piece[1] for piece in half(h)) - SAG, 5e4, 2e5)
    v = brentq(lambda v: sum(piece[1] for piece in chain(h, v, SIDE_SPAN / SIDE, SIDE)) + SIDE_DROP, -h, 0)
    right = half(h) + chain(h, v, SIDE_SPAN / SIDE, SIDE)
    return [(run, -rise, s) for run, rise, s in reversed(right)] + right


def build_cable() -> list[tuple[float, float]]:
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 3)
    points = [(-SIDE_SPAN, -SIDE_DROP)]
    ops.node(0, points[0][0], 0, points[0][1])
    for k, (run, rise, s) in enumerate(completed(), 1):
        points.append((points[-1][0] + run, points[-1][1] + rise))
        ops.node(k, points[k][0], 0, points[k][1])
        ops.element("CatenaryCable", k, k - 1, k, -WEIGHT, MODULUS, AREA, s, 0, 0, 0, 1e-10, 1, 0)
    for k in range(len(points)):
        anchor = k in (0, len(points) - 1)
        ops.fix(k, int(anchor), 1, int(anchor or k in (SIDE, SIDE + MAIN)))
    return points


def build_girder(points: list[tuple[float, float]], hung: range, girder_ea: float) -> None:
    deck = points[1][1] - HANGER_MIN
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    ops.geomTransf("Corotational" if girder_ea > 1 else "Linear", 1, 0, 0, 1)
    for k in hung:
        x, z = points[k]
        ops.node(TOP + k, x, 0, z)
        ops.node(FOOT + k, x, 0, deck)
        ops.fix(TOP + k, 0, 1, 0, 1, 1, 1)
        ops.fix(FOOT + k, 0, 1, 0, 1, 0, 1)
        ops.equalDOF(k, TOP + k, 1, 3)
        stretch = 1 + BLOCK / HANGER_EA
        ops.uniaxialMaterial("Elastic", TOP + k, HANGER_EA * stretch, 0, 1e-4)
        ops.uniaxialMaterial("InitStrainMaterial", FOOT + k, TOP + k, 1 - 1 / stretch)
        ops.element("corotTruss", TOP + k, TOP + k, FOOT + k, 1, FOOT + k)
        if k > hung[0]:
            ops.element("elasticBeamColumn", FOOT + k, FOOT + k - 1, FOOT + k, girder_ea, 1, 1, 1, GIRDER_EI, 1, 1)


def solve(blocks: int, crane: float, girder_ea: float) -> dict[str, float]:
    """Starts from the completed bridge, and takes the other blocks' weight off in small steps."""
    points, middle, steps = build_cable(), SIDE + MAIN // 2, 400
    hung = range(middle - blocks // 2, middle + blocks // 2 + 1)
    build_girder(points, hung, girder_ea)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for k in hung:
        ops.load(FOOT + k, 0, 0, -BLOCK, 0, 0, 0)
    ops.timeSeries("Path", 2, "-time", 0, steps, steps + 1, "-values", 1, 0, 0)
    ops.pattern("Plain", 2, 2)
    for k in set(range(1, len(points) - 1)) - set(hung) - {SIDE, SIDE + MAIN}:
        ops.load(k, 0, 0, -BLOCK)
    ops.timeSeries("Linear", 3, "-factor", 1 / steps)
    ops.pattern("Plain", 3, 3)
    ops.load(middle - 6, 0, 0, -crane)
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system("BandGeneral")
    ops.test("NormDispIncr", 1e-7, 200)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    assert ops.analyze(steps) == 0
    forces = [ops.eleResponse(TOP + k, "axialForce")[0] for k in hung]
    return {
        "tension": abs(ops.eleForce(1)[0]),
        "drop": -ops.nodeDisp(middle, 3),
        "setback": -ops.nodeDisp(SIDE, 1),
        "moment_max": max(abs(ops.eleForce(FOOT + k)[4]) for k in hung[1:]),
        "hanger_force_max": max(forces),
        "slack_hangers": sum(force < 1e-3 for force in forces),
    }


if __name__ == "__main__":
    for count, load in ((11, 0), (35, 0), (55, 0), (35, 6000)):
        for name, ea in (("vertical", 1e-3), ("leaning", 2e7)):
            print(count, load, name, {key: round(value, 6) for key, value in solve(count, load, ea).items()})
