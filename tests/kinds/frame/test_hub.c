#include "support/user.h"

// Three level cantilevers of 2 m width on a fixed centre. The third points inwards.
static const char star[] =
    "INSERT INTO models (name, kind) VALUES ('m', 'frame');"
    "INSERT INTO materials (model, name, modulus) VALUES ('m', 'c', 3e7);"
    "INSERT INTO sections (model, name, material, shape, width, depth) VALUES ('m', 's', 'c', 'rectangle', 2, 0.2);"
    "INSERT INTO nodes (model, name, x, y, z) VALUES ('m', 'o', 0, 0, 0), ('m', 'a', 4, 0, 0), ('m', 'b', -2, "
    "'sqrt(12)', 0), ('m', 'c', -2, '-sqrt(12)', 0);"
    "INSERT INTO elements (model, name, node1, node2, section) VALUES ('m', 'a', 'o', 'a', 's'), ('m', 'b', 'o', 'b', "
    "'s'), ('m', 'c', 'c', 'o', 's');"
    "INSERT INTO supports (model, name, node, fixed) VALUES ('m', 'o', 'o', 'all');"
    "INSERT INTO load_cases (model, name) VALUES ('m', 'pull'), ('m', 'hang'), ('m', 'twist'), ('m', 'side');"
    "INSERT INTO node_loads (model, load_case, node, fx, fy, fz, mx) VALUES ('m', 'pull', 'a', 600, 0, 0, 0),"
    " ('m', 'pull', 'b', -300, '150 * sqrt(12)', 0, 0), ('m', 'pull', 'c', -300, '-150 * sqrt(12)', 0, 0),"
    " ('m', 'hang', 'c', 0, 0, -15, 0), ('m', 'twist', 'a', 0, 0, 0, 12), ('m', 'side', 'a', 0, 8, 0, 0);"
    "INSERT INTO hubs (model, name, node, width, thickness, face, steel_stress) VALUES ('m', 'h', 'o', 2, 0.4, 0.1, "
    "'200 MPa');";

static double face(const char *load_case, const char *arm, const char *side, const char *column) {
    return sql_number("SELECT %s FROM hub_results WHERE load_case = '%s' AND ifnull(arm, '') = '%s' AND face = '%s'",
                      column, load_case, arm, side);
}

static void faces_meet_statics(void **state) {
    (void)state;
    load_model(star);
    solve_study("m", "s", "");
    assert_relative(face("pull", "", "top", "nyy"), 150, 1e-9);
    assert_relative(face("pull", "", "bottom", "steel_2"), 100 / 2e5, 1e-9);
    assert_relative(face("pull", "b", "top", "steel_3"), 150 / 2e5, 1e-6);
    assert_relative(face("hang", "c", "top", "steel_2"), 60 / 0.3 / 2 / 2e5, 1e-6);
    assert_relative(face("hang", "c", "bottom", "concrete_stress"), -60 / 0.3 / 2 / 0.1, 1e-6);
    assert_relative(face("hang", "c", "top", "shear_stress"), 15 / 0.6, 1e-9);
    assert_relative(face("twist", "a", "top", "nxy"), -12 / (2 * 2 * 0.3), 1e-9);
    assert_relative(face("side", "a", "bottom", "nxy"), 8 / 4.0, 1e-9);
    assert_relative(face("side", "a", "top", "abs(nxx)"), 6 * 32 / 4.0 / 2, 1e-9);
    assert_null(sql_try("UPDATE hubs SET arms = 'a'"));
    assert_contains(failure_of("m", "lone", ""), "hubs 'h': it needs at least two arms");
    assert_null(sql_try("UPDATE hubs SET face = 0.3"));
    assert_contains(failure_of("m", "thick", ""), "do not fit");
}

int main(void) {
    const struct CMUnitTest tests[] = {scratch_test(faces_meet_statics)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
