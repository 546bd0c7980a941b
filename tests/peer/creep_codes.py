"""Prints tests/solvers/creep/code_values.h from fib's structuralcodes."""

import random

from structuralcodes.codes import ec2_2004 as en
from structuralcodes.codes import mc2010 as mc


def european(fcm, size, humidity, cement, temperature, loaded, age):
    grade = "SNR"[cement]
    start = en.t0_adj(en.t_T(temperature, loaded), en.alpha_cement(grade))
    phi_rh = en.phi_RH(size, fcm, humidity, en.alpha_1(fcm), en.alpha_2(fcm))
    growth = en.beta_c(loaded, age, en.beta_H(size, fcm, humidity, en.alpha_3(fcm)))
    phi = en.phi(en.phi_0(phi_rh, en.beta_fcm(fcm), en.beta_t0(start)), growth)
    final = en.eps_cd_0(
        en.alpha_ds1(grade), en.alpha_ds2(grade), fcm, en.beta_RH(humidity)
    )
    drying = en.eps_cd(en.beta_ds(age, 3, size), en.k_h(size), final)
    return phi, drying + en.eps_ca(en.beta_as(age), en.eps_ca_inf(fcm - 8))


def model_code(fcm, size, humidity, cement, temperature, loaded, age):
    grade = ("32.5 N", "42.5 N", "52.5 R")[cement]
    start = mc.t0_adj(mc.t_T(temperature, loaded), grade)
    basic = mc.phi_bc(mc.beta_bc_fcm(fcm), mc.beta_bc_t(age, loaded, start))
    growth = mc.beta_dc_t(
        age, loaded, mc.beta_h(size, mc.alpha_fcm(fcm)), mc.gamma_t0(start)
    )
    phi = basic + mc.phi_dc(
        mc.beta_dc_fcm(fcm), mc.beta_dc_RH(humidity, size), mc.beta_dc_t0(start), growth
    )
    drying = mc.eps_cds(
        mc.eps_cds0(fcm, grade),
        mc.beta_ds(age, 3, size),
        mc.beta_RH(humidity, mc.beta_s1(fcm)),
    )
    return phi, -drying - mc.eps_cbs(mc.eps_cbs0(fcm, grade), mc.beta_bs(age))


def main():
    draw = random.Random(1)
    print("// Written by tests/peer/creep_codes.py.")
    print("// fcm (MPa), size (mm), humidity, cement, temperature, age at loading, age;")
    print("// then creep and shrinkage by EN 1992-1-1, and by Model Code 2010.")
    print("#pragma once\n\nstatic const double code_values[][11] = {")
    for k in range(36):
        loaded = round(10 ** draw.uniform(0, 3), 1)
        size = round(10 ** draw.uniform(1.8, 3.2))
        humidity = 100 if k % 12 == 0 else draw.randint(40, 98)
        age = round(loaded + 10 ** draw.uniform(-0.5, 4.6), 1)
        inputs = (
            draw.randint(20, 98),
            size,
            humidity,
            k % 3,
            draw.randint(5, 30),
            loaded,
            age,
        )
        values = (*inputs, *european(*inputs), *model_code(*inputs))
        print("    {" + ", ".join(f"{value:.10g}" for value in values) + "},")
    print("};")


if __name__ == "__main__":
    main()
