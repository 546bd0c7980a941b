// Sampling, searching, and the queries that weigh designs.
#include "support/probe.h"
#include "support/process.h"

#include <signal.h>

#define PARAMETER "INSERT INTO parameters (model, name, value) VALUES "

static void load_toy(const char *rows) {
    load_probe();
    write_file("toy.sql", rows);
    expect_exit(0, "spandb_probe load t.db toy.sql");
}

static void a_latin_hypercube_has_one_sample_in_each_slice(void **state) {
    (void)state;
    load_example("kikko");
    expect_exit(
        0,
        "spandb sweep t.db kikko --name a --lhs 200 --seed 5 sag=2..3 thickness=0.2,0.25 prestress=2MN..3MN span=70");
    assert_string_equal(sql_text("SELECT count(*) || ' ' || count(DISTINCT CAST(200 * (sag - 2) AS INT)) || ' ' || "
                                 "count(DISTINCT CAST((prestress - 2000) / 5 AS INT))"
                                 " FROM a WHERE sag BETWEEN 2 AND 3 AND span = 70"),
                        "400 200 200");
    // Four standard deviations of the correlation of 200 independent pairs.
    assert_near(sql_number("SELECT 12 * avg((sag - 2.5) * (prestress - 2500) / 1000) FROM a"), 0, 4 / sqrt(200));
    expect_exit(
        0, "spandb sweep t.db kikko --name a --lhs 200 --seed 5 span=70 prestress=2000..3000 sag=2..3 thickness=0.2");
    assert_contains(last_errors(), "0 cases added");
    expect_exit(0, "spandb sweep t.db kikko --name b --random 3000 --seed 6 sag=2..3");
    assert_near(sql_number("SELECT avg(sag) FROM b"), 2.5, 4 / sqrt(12 * 3000));
    expect_refusal("--lhs N", "spandb sweep t.db kikko --name c sag=2..3");
    expect_refusal("nothing to sample", "spandb sweep t.db kikko --name c sag=2 --lhs 5");
    expect_refusal("that makes 1000002000001 cases", "spandb sweep t.db kikko --name c sag=1:2:1e-6 span=70:71:1e-6");
}

static void the_search_matches_a_grid_of_sixty_thousand(void **state) {
    (void)state;
    load_example("kikko");
    expect_exit(0, "spandb sweep t.db kikko --name grid sag=1.5:3.45:0.05 prestress=150tf:395tf:5tf "
                   "thickness=0.15:0.295:0.005 && spandb run t.db");
    expect_exit(0, "spandb optimize t.db kikko --name best --minimize cost sag=1.5..3.45 prestress=150tf..395tf "
                   "thickness=0.15..0.295");
    assert_near(sql_number("SELECT count(*) FROM grid"), 60000, 0);
    assert_true(sql_number("SELECT count(*) FROM best") <= 500);
    assert_true(sql_number("SELECT min(cost) FROM best WHERE ok") <=
                1.001 * sql_number("SELECT min(cost) FROM grid WHERE ok"));
}

// The least of x + b on the unit disc is at x = b = -1 / sqrt(2). A third of the box has no solution.
static const char disc[] =
    PARAMETER "('probe', 'b', 0);"
              "INSERT INTO results (model, name, expression) VALUES ('probe', 'root', 'sqrt(0.5 - :x)');"
              "INSERT INTO checks (model, name, expression) VALUES ('probe', 'disc', ':y + :b * :b <= 1');";
static const char search[] = "spandb_probe optimize t.db probe --name s --minimize 'x + :b' x=-1.5..1.5 b=-1.5..1.5";

static void the_search_survives_failed_trials(void **state) {
    (void)state;
    load_toy(disc);
    expect_exit(1, "%s --format csv", search);
    assert_contains(last_output(), "case_id,x,b,objective,governing_check");
    assert_true(sql_number("SELECT failed FROM studies") > 0);
    assert_near(sql_number("SELECT min(objective) FROM s WHERE ok"), -sqrt(2), 1e-3 * sqrt(2));
    expect_refusal("another --name", "spandb_probe optimize t.db probe --name s --minimize 'x - b' x=0..1");
    expect_refusal("did you mean 'root'?", "spandb_probe optimize t.db probe --name u --minimize rot x=0..1");
    expect_exit(1, "spandb_probe optimize t.db probe --name none --minimize y x=-3..-2 --trials 40");
    assert_contains(last_errors(), "no trial passes");
}

static void a_stopped_search_goes_on_as_if_it_had_not_been(void **state) {
    (void)state;
    char whole[DIGEST_SIZE], resumed[DIGEST_SIZE];
    load_toy(disc);
    copy_file("t.db", "start.db");
    expect_exit(1, "%s --trials 60", search);
    digest_database("t.db", whole);
    copy_file("start.db", "t.db");
    expect_exit(1, "%s --trials 30", search);
    assert_near(sql_number("SELECT count(*) FROM s"), 30, 0);
    pid_t pid = start_command("PROBE_LOG=log spandb_probe optimize t.db probe --name s --minimize 'x + :b' x=-1.5..1.5 "
                              "b=-1.5..1.5 --trials 60");
    await_shell("test -s log");
    kill(-pid, SIGKILL);
    finish_command(pid);
    expect_exit(1, "%s --trials 60", search);
    digest_database("t.db", resumed);
    assert_string_equal(whole, resumed);
}

static void the_front_is_what_no_case_beats(void **state) {
    (void)state;
    load_toy(PARAMETER "('probe', 'b', 0); INSERT INTO results (model, name, expression) VALUES ('probe', 'f', "
                       "'round(10 * (:y + :b))'),"
                       " ('probe', 'g', 'round(10 * (:x - :b / 3))'); INSERT INTO checks (model, name, expression) "
                       "VALUES ('probe', 'c', ':b >= 0.1')");
    expect_exit(0, "spandb_probe sweep t.db probe --name s --random 400 x=0..2 b=0..1 && spandb_probe run t.db");
    expect_exit(0, "spandb_probe query t.db pareto x=f y=-g --format csv | tail -n +2 | cut -d , -f 1 | paste -s -d ,| "
                   "tr -d '\\n'");
    assert_true(strlen(last_output()) > 30);
    assert_string_equal(last_output(), sql_text("SELECT group_concat(case_id) FROM (SELECT case_id FROM s AS a WHERE "
                                                "ok AND NOT EXISTS (SELECT 1 FROM s AS b"
                                                " WHERE b.ok AND b.f <= a.f AND b.g >= a.g AND (b.f < a.f OR b.g > a.g "
                                                "OR b.case_id < a.case_id)) ORDER BY f)"));
}

// On a full grid of x and b in -1, 0, 1 the variances of 3 b and of x squared are 6 and 2 / 9.
static void sensitivity_shares_out_the_variance(void **state) {
    (void)state;
    load_toy(PARAMETER "('probe', 'b', 0), ('probe', 'idle', 0); INSERT INTO results (model, name, expression) VALUES "
                       "('probe', 'f', '3 * :b + :y')");
    expect_exit(0,
                "spandb_probe sweep t.db probe --name s x=-1:1:1 b=-1:1:1 idle=1,2 delay=0 && spandb_probe run t.db");
    expect_exit(0, "spandb_probe query t.db sensitivity result=f --format csv >found.csv && sqlite3 t.db '.import "
                   "--csv found.csv found'");
    assert_string_equal(sql_text("SELECT group_concat(parameter) FROM found"), "b,x,idle");
    assert_near(sql_number("SELECT variance_share FROM found WHERE parameter = 'b'"), 27.0 / 28, 1e-12);
    assert_near(sql_number("SELECT variance_share FROM found WHERE parameter = 'x'"), 1.0 / 28, 1e-12);
    assert_near(sql_number("SELECT slope FROM found WHERE parameter = 'b'"), 3, 1e-12);
    assert_near(sql_number("SELECT correlation FROM found WHERE parameter = 'x'"), 0, 1e-12);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(a_latin_hypercube_has_one_sample_in_each_slice),
        scratch_test(the_search_matches_a_grid_of_sixty_thousand),
        scratch_test(the_search_survives_failed_trials),
        scratch_test(a_stopped_search_goes_on_as_if_it_had_not_been),
        scratch_test(the_front_is_what_no_case_beats),
        scratch_test(sensitivity_shares_out_the_variance),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
