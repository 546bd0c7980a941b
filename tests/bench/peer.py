"""The four workloads in OpenSeesPy, with the fastest settings known for each. Units: kN, m, t, s.

Each takes a case of its twin (NAME.sql) as a mapping, and returns a function that builds and solves the model. Only
that function is timed.
"""

import math
from types import SimpleNamespace

import openseespy.opensees as ops

G = 9.80665


def fresh_model(dimensions, freedoms):
    ops.wipe()
    ops.model("basic", "-ndm", dimensions, "-ndf", freedoms)


def configure(integrator, kind="Static", system="BandGeneral", test=("NormDispIncr", 1e-8, 100), algorithm=("Newton",)):
    ops.constraints("Plain")
    ops.numberer("RCM")
    ops.system(system)
    ops.test(*test)
    ops.algorithm(*algorithm)
    ops.integrator(*integrator)
    ops.analysis(kind)


def advance(*arguments):
    if ops.analyze(*arguments) != 0:
        raise RuntimeError("OpenSees did not converge")


def ribbon_3d(case):
    c = SimpleNamespace(**case)
    panels = int(c.panels)
    pitch = c.arm / panels
    pull = c.dead_load * c.arm**2 / (2 * c.sag)
    heights = [c.sag * (k * k / panels**2 - 1) for k in range(panels + 1)]

    def node(arm, k):
        return 1 + (arm * panels + k if k else 0)

    def add_panel(arm, k):
        ends, tag = (node(arm, k - 1), node(arm, k)), node(arm, k)
        depth = c.thickness + (c.root_thickness - c.thickness) * max(0, 1 - (panels - k + 0.5) * pitch / c.taper)
        area = c.width * depth
        section = (area * depth**2 * (1 / 3 - 0.21 * depth / c.width), area * depth**2 / 12, area * c.width**2 / 12)
        ops.element("elasticBeamColumn", tag, *ends, area, c.modulus, c.modulus / 2.3, *section, 1)
        ops.uniaxialMaterial("InitStressMaterial", tag, 1, pull * math.hypot(1, (heights[k] - heights[k - 1]) / pitch))
        ops.element("corotTruss", -tag, *ends, 1.0, tag)

    def hang(tag, weight):
        ops.load(tag, 0, 0, -weight, 0, 0, 0)

    def solve():
        fresh_model(3, 6)
        ops.geomTransf("Corotational", 1, 0, 0, 1)
        ops.uniaxialMaterial("Elastic", 1, c.steel_ea)
        ops.timeSeries("Constant", 1)
        ops.pattern("Plain", 1, 1)
        weight = c.dead_load * pitch
        ops.node(1, 0, 0, heights[0], "-mass", *3 * [(1.5 * weight + c.hub_weight) / G], 0, 0, 0)
        hang(1, 1.5 * weight)
        for arm in range(3):
            along = (math.cos(arm * math.tau / 3), math.sin(arm * math.tau / 3))
            for k in range(1, panels + 1):
                ops.node(node(arm, k), *(k * pitch * a for a in along), heights[k], "-mass", *3 * [weight / G], 0, 0, 0)
                add_panel(arm, k)
                if k < panels:
                    hang(node(arm, k), weight)
            ops.fix(node(arm, panels), *6 * [1])
        configure(("LoadControl", 1.0))
        advance(1)
        answers = {f"frequency_{k + 1}": math.sqrt(square) / math.tau for k, square in enumerate(ops.eigen(10))}
        ops.pattern("Plain", 2, 1)
        for k in range(panels):
            hang(node(0, k), c.live_load * pitch / (1 if k else 2))
        advance(1)
        answers["deflection_one_arm"] = max(-ops.nodeDisp(node(0, k), 3) for k in range(1, panels))
        return answers

    return solve


def moment_curvature(case):
    c = SimpleNamespace(**case)
    rows, steps = int(c.bars_depth), int(c.steps)

    def solve():
        fresh_model(2, 3)
        for tag, fixity in ((1, (1, 1, 1)), (2, (0, 1, 0))):
            ops.node(tag, 0, 0)
            ops.fix(tag, *fixity)
        ops.uniaxialMaterial("Concrete01", 1, -28720.0, -0.0054, -22976.0, -0.0109)  # the shape of the confined curve
        ops.uniaxialMaterial("ElasticPP", 2, 2e8, 0.001725)
        ops.section("Fiber", 1, "-noCentroid")
        ops.patch("rect", 1, 100, 1, -c.depth / 2, -c.width / 2, c.depth / 2, c.width / 2)
        for row in range(rows):
            bars = 2 if 0 < row < rows - 1 else c.bars_width
            ops.fiber((c.depth - 2 * c.cover) * (row / (rows - 1) - 0.5), 0, bars * c.bar_area, 2)
        ops.element("zeroLengthSection", 1, 1, 2, 1)
        ops.timeSeries("Constant", 1)
        ops.pattern("Plain", 1, 1)
        ops.load(2, -c.axial, 0, 0)
        configure(("LoadControl", 0.0))
        advance(1)
        ops.timeSeries("Linear", 2)
        ops.pattern("Plain", 2, 2)
        ops.load(2, 0, 0, 1)
        ops.integrator("DisplacementControl", 2, 3, c.curvature / steps)
        advance(steps)
        return {"moment_last": ops.getLoadFactor(2)}

    return solve


def bisect(rising, low, high):
    for _ in range(70):
        middle = (low + high) / 2
        low, high = (low, middle) if rising(middle) > 0 else (middle, high)
    return low


def completed_cable(c):
    """The run, rise and unstressed length of each panel, which OpenSees cannot find for itself."""
    w, stiffness = c.cable_weight, c.cable_area * c.cable_modulus

    def march(h, v, span, panels, count):
        pitch, pieces = span / panels, []
        for _ in range(int(count)):
            def overshoot(s, v=v):
                return h * (s / stiffness + (math.asinh((v + w * s) / h) - math.asinh(v / h)) / w) - pitch

            s = bisect(overshoot, 0, 5 * pitch)
            rise = s * (2 * v + w * s) / (2 * stiffness) + (math.hypot(h, v + w * s) - math.hypot(h, v)) / w
            pieces.append((pitch, rise, s))
            v += w * s + c.girder_weight * pitch
        return pieces

    def half_main(h):
        half_load = c.girder_weight * c.main_span / c.main_panels / 2
        return march(h, half_load, c.main_span, c.main_panels, c.main_panels / 2)

    def side(h, v):
        return march(h, v, c.side_span, c.side_panels, c.side_panels)

    h = bisect(lambda h: c.sag - sum(piece[1] for piece in half_main(h)), 3e4, 1e6)
    v = bisect(lambda v: c.side_drop + sum(piece[1] for piece in side(h, v)), -h, 0)
    right = half_main(h) + side(h, v)
    return [(run, -rise, s) for run, rise, s in right[::-1]] + right


def erection(case):
    c = SimpleNamespace(**case)
    pieces = completed_cable(c)
    towers, middle = (int(c.side_panels), int(c.side_panels + c.main_panels)), len(pieces) // 2
    reported = {0: "sag_free", 6: "sag_11_hung", 18: "sag_35_hung", 34: "sag_67_hung"}

    def solve():
        fresh_model(3, 3)
        x = z = 0.0
        ops.node(0, x, 0, z)
        ops.fix(0, 1, 1, 1)
        for tag, (run, rise, length) in enumerate(pieces, 1):
            x, z = x + run, z + rise
            ops.node(tag, x, 0, z)
            ops.fix(tag, int(tag == len(pieces)), 1, int(tag == len(pieces) or tag in towers))
            cable = (-c.cable_weight, c.cable_modulus, c.cable_area, length)
            ops.element("CatenaryCable", tag, tag - 1, tag, *cable, 0, 0, 0, 1e-9, 1, 0)
        configure(("LoadControl", 1.0), test=("NormDispIncr", 1e-6, 100))
        ops.timeSeries("Constant", 1)
        answers = {}
        for stage in range(int(c.main_panels) // 2 + 1):
            if stage > 0:
                ops.pattern("Plain", stage, 1)
                for tag in {middle - (stage - 1), middle + (stage - 1)}:
                    ops.load(tag, 0, 0, -c.girder_weight * c.main_span / c.main_panels)
            advance(1)
            if stage in reported:
                answers[reported[stage]] = c.sag - ops.nodeDisp(middle, 3)
        return answers

    return solve


def time_history(case):
    c = SimpleNamespace(**case)
    heights = (14.4, 21.3, 18.8, 18.4, 16.0)
    bearing, stiff, sway, rocking, hinge = range(1, 6)

    def weighted_node(tag, x, y, weight):
        ops.node(tag, x, y, "-mass", weight / G, weight / G, 0)

    def spring(first, second, *materials):
        directions = range(1, len(materials) + 1)
        ops.element("zeroLength", -first, first, second, "-mat", *materials, "-dir", *directions, "-doRayleigh", 1)

    def add_pier(index):
        ground, x, height = 20 * (index + 1), index * c.span, heights[index]
        footing, foot, top = ground + 1, ground + 2, ground + 10
        ops.node(ground, x, -height)
        ops.fix(ground, 1, 1, 1)
        weighted_node(footing, x, -height, c.footing_weight)
        for tag in range(foot, top + 1):
            weighted_node(tag, x, height * (tag - top) / 8, c.pier_weight * height / (8 if foot < tag < top else 16))
            if tag > foot:
                ops.element("elasticBeamColumn", tag, tag - 1, tag, 17.5, 2.5e7, c.pier_ei / 2.5e7, 1)
        spring(ground, footing, sway, stiff, rocking)
        spring(footing, foot, stiff, stiff, hinge)
        spring(top, 1 + 4 * index, bearing, stiff)

    def acceleration(t):
        waves = (math.sin(math.tau * hertz * t + phase) for phase, hertz in enumerate((0.45, 0.7, 1.1, 1.9, 3.1)))
        return c.peak * t * math.exp(1 - t / 4) * sum(waves) / 12

    def solve():
        fresh_model(2, 3)
        ops.geomTransf("Linear", 1)
        elastic = {bearing: c.bearing, stiff: 1e9, sway: c.footing_sway, rocking: c.footing_rocking}
        for tag, stiffness in elastic.items():
            ops.uniaxialMaterial("Elastic", tag, stiffness)
        ops.uniaxialMaterial("Steel01", hinge, c.hinge_yield, c.hinge_stiffness, c.hardening)
        for tag in range(1, 18):
            weighted_node(tag, (tag - 1) * c.span / 4, 0, c.deck_weight * c.span / (4 if 1 < tag < 17 else 8))
            if tag > 1:
                ops.element("elasticBeamColumn", tag, tag - 1, tag, 0.8, 2e8, 0.9, 1)
        for index in range(len(heights)):
            add_pier(index)
        answers = {"period": math.tau / math.sqrt(ops.eigen(1)[0])}
        ops.rayleigh(0.3, 0, 0.002, 0)
        motion = [acceleration(k / 100) for k in range(round(100 * c.duration) + 2)]
        ops.timeSeries("Path", 1, "-dt", 0.01, "-values", *motion)
        ops.pattern("UniformExcitation", 1, 1, "-accel", 1)
        configure(("Newmark", 0.5, 0.25), "Transient", "ProfileSPD", ("NormUnbalance", 1e-2, 50),
                  ("ModifiedNewton", "-factoronce"))
        deck = rotation = 0.0
        for _ in range(round(c.duration / c.dt)):
            advance(1, c.dt)
            deck = max(deck, abs(ops.nodeDisp(9, 1)))
            rotation = max(rotation, abs(ops.nodeDisp(42, 3) - ops.nodeDisp(41, 3)))
        return answers | {"deck_peak": deck, "hinge_rotation_peak": rotation}

    return solve
