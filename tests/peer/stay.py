"""The clamped stay's closed form in 60-digit arithmetic: the table of tests/solvers/stay/test_stay.c."""

from decimal import Decimal, getcontext

getcontext().prec = 60


def row(lambda_l: str) -> list[Decimal]:
    u = Decimal(lambda_l) / 2
    sinh = (u.exp() - (-u).exp()) / 2
    cosh = [((u * n).exp() + (-u * n).exp()) / 2 for n in (1, Decimal("0.5"), 0)]
    moments = [(u * value / sinh - 1) / (4 * u * u) for value in cosh]
    return [*moments, (1 - 2 * (cosh[0] - 1) / (u * sinh)) / 8]


for slenderness in ("1e-4", "1e-2", "0.5", "1.999", "2.001", "30", "2000", "1e5"):
    print(f"    {{{slenderness}, " + ", ".join(f"{value:.15e}" for value in row(slenderness)) + "},")
