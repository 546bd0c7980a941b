"""Torsion constants for tests/solvers/section, from Prandtl's stress function on square grids, extrapolated."""

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve


def constant(width, depth, inside, hole, step):
    y, z = np.meshgrid(
        np.linspace(-width / 2, width / 2, round(width / step) + 1),
        np.linspace(0, depth, round(depth / step) + 1),
        indexing="ij",
    )
    y, z = np.abs(y).round(9), z.round(9)
    in_hole = hole(y, z).ravel()
    free = inside(y, z).ravel() & ~in_hole
    # All the points of a hole share one unknown.
    spread = sparse.identity(y.size, format="csc")[:, free]
    if in_hole.any():
        spread = sparse.hstack(
            [spread, sparse.csc_matrix(in_hole[:, None].astype(float))]
        )
    second = [
        sparse.diags([-1.0, 2.0, -1.0], [-1, 0, 1], shape=(n, n)) for n in y.shape
    ]
    load = spread.T @ np.full(y.size, 2 * step**2)
    return load @ spsolve(
        (spread.T @ sparse.kronsum(second[1], second[0]) @ spread).tocsc(), load
    )


def flanged(width, depth, stem, soffit):
    return lambda y, z: (
        (z > 0) & (z < depth) & ((y < stem / 2) | ((z > soffit) & (y < width / 2)))
    )


SHAPES = {
    "TEE": (2, 1.5, flanged(2, 1.5, 0.4, 1.3), lambda y, z: y < 0),
    "HOLLOW": (
        2,
        2,
        flanged(2, 2, 2, 1),
        lambda y, z: (y <= 0.5) & (z >= 0.5) & (z <= 1.5),
    ),
    "BOX": (
        10,
        2.2,
        flanged(10, 2.2, 5, 1.9),
        lambda y, z: (y <= 2.1) & (z >= 0.2) & (z <= 1.9),
    ),
}

if __name__ == "__main__":
    steps = np.array([0.025, 0.0125, 0.00625])
    for name, shape in SHAPES.items():
        # The error goes as step^(4/3), from the re-entrant corners, and as step^2.
        terms = np.column_stack([steps**0, steps ** (4 / 3), steps**2])
        print(
            name,
            f"{np.linalg.solve(terms, [constant(*shape, step) for step in steps])[0]:.6g}",
        )
