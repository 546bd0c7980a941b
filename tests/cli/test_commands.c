#include "store/embedded.h"
#include "support/process.h"

static void the_first_study_works_in_spandb_and_in_the_shell(void **state) {
    (void)state;
    expect_exit(0, "spandb new t.db --example kikko");
    expect_exit(
        0, "spandb sweep t.db kikko --name sag_study sag=1.5:4:0.05 prestress=150tf:350tf:10tf && spandb run t.db");
    assert_string_equal(last_output(), "");
    assert_contains(last_errors(), "1071 done, 0 failed");
    assert_null(strchr(last_errors(), '\r'));
    expect_exit(0, "spandb query t.db optimal-sag study=sag_study");
    assert_contains(last_output(), "sag (m)");
    assert_contains(last_output(), sql_text("SELECT printf('%%.0f', min(cost)) FROM sag_study WHERE ok"));
    expect_exit(
        0, "sqlite3 t.db 'INSERT INTO sag_study(sag, prestress) VALUES (2.47, 2500)' && spandb query t.db optimal-sag");
    assert_contains(last_errors(), "1 of the 1072 cases of sag_study are not solved yet");
    expect_exit(0, "spandb run t.db && sqlite3 t.db 'SELECT status FROM sag_study WHERE sag = 2.47'");
    assert_string_equal(last_output(), "done\n");
}

static void a_terminal_sees_progress_on_one_line(void **state) {
    (void)state;
    expect_exit(0, "spandb_probe new t.db && sqlite3 t.db \"INSERT INTO models (name, kind) VALUES ('p', 'probe')\" && "
                   "spandb_probe sweep t.db p --name s x=1:20:1 delay=0.05");
    expect_exit(0, "script -qec 'spandb_probe run t.db -j 1' /dev/null");
    assert_contains(last_output(), "\r\033[Ks: ");
    assert_contains(last_output(), " left");
}

static void each_command_has_help(void **state) {
    (void)state;
    expect_exit(0, "spandb --version");
    assert_contains(last_output(), "database format");
    expect_exit(0, "for command in new load describe sweep run status query show optimize report record drop archive "
                   "verify split merge submit; do"
                   " spandb --help | grep -q \"^  $command \" && spandb $command --help | grep -q \"^usage: spandb "
                   "$command\" || exit 9; done");
    expect_exit(2, "spandb");
}

static void wrong_usage_changes_nothing(void **state) {
    (void)state;
    const char *const lines[][2] = {
        {"swep t.db", "did you mean 'sweep'?"},
        {"sweep t.db kikko --nme s", "did you mean '--name'?"},
        {"sweep t.db kikko", "--name is needed"},
        {"sweep t.db kiko --name s", "did you mean 'kikko'?"},
        {"sweep t.db kikko --name s sga=2", "did you mean 'sag'?"},
        {"sweep t.db kikko --name s cost=2", "is a result"},
        {"sweep t.db kikko --name s sag=2kN", "sag=2kN: wrong unit"},
        {"sweep t.db kikko --name s sag=2 SAG=3", "given twice"},
        {"sweep t.db kikko --name s sag=200 mm", "'mm' is not NAME=VALUE"},
        {"sweep t.db kikko --name s --keep some", "auto, summary, full"},
        {"sweep t.db kikko --name s --from none.csv", "none.csv: cannot open"},
        {"run t.db -j 0", "--jobs is a whole number"},
        {"run t.db --timeout -1", "negative"},
        {"run t.db nothing", "no study 'nothing'"},
        {"show t.db 99", "no case 99"},
        {"query t.db optimal-sga", "did you mean 'optimal-sag'?"},
        {"query t.db optimal-sag", "give study="},
        {"query t.db 'DELETE FROM models'", "one SELECT"},
        {"query t.db 'SELECT 1; DELETE FROM models'", "one SELECT"},
        {"query t.db \"VACUUM INTO 'x.db'\"", "one SELECT"},
        {"query t.db 'SELECT :a'", "give a="},
        {"query t.db 'SELECT :a' a=450tff", "is not a number"},
        {"query t.db 'SELECT 1' a=1", "no key 'a'"},
        {"load t.db --example kiko", "did you mean 'kikko'?"},
        {"describe t.db kiko", "did you mean 'kikko'?"},
        {"record t.db spectrum none", "no record 'none'"},
    };
    load_example("kikko");
    for (int k = 0; k < COUNT_OF(lines); k++)
        expect_refusal(lines[k][1], "spandb %s", lines[k][0]);
    expect_exit(0, "! spandb new n.db --example kikko --example nothing && test -z \"$(ls n.db* 2>/dev/null)\"");
}

static void describe_gives_units_and_meanings(void **state) {
    (void)state;
    expect_exit(
        0,
        "spandb describe --source kikko >k.sql && spandb new t.db && spandb load t.db k.sql && spandb describe t.db");
    assert_contains(last_output(), "The Kikko Bridge");
    expect_exit(0, "spandb describe t.db kikko >one && spandb describe kikko >two && cmp one two && grep -E '^sag "
                   "+2.45 +m +published +Sag' one && grep '^cost .* JPY' one");
    expect_exit(0, "for kind in ribbon stay suspension frame pier; do spandb describe --kind $kind | grep -q 'Result "
                   "table' || exit 9; done");
}

static void a_query_binds_keys_and_labels_units_only_where_sure(void **state) {
    (void)state;
    load_example("kikko");
    solve_study("kikko", "s", "prestress=200tf,300tf");
    expect_exit(0, "spandb query t.db 'SELECT prestress, 1000 * sag AS sag, :name AS name FROM s WHERE prestress > "
                   ":least' least=250tf name=橋");
    assert_string_equal(last_output(),
                        "prestress (kN)   sag  name\n--------------  ----  ----\n       2941.99  2450  橋\n");
}

// Each query file's `-- sqlite3:` lines are run as they stand, on a study with the name that they use.
static void the_general_queries_run_in_the_stock_shell(void **state) {
    (void)state;
    load_example("kikko");
    expect_exit(
        1,
        "spandb sweep t.db kikko --name sag_study --keep full sag=2.45,2.5,0 prestress=250tf,260tf && spandb run t.db");
    const char *const names[] = {"optimal-sag", "optimal-prestress", "governing-check", "failures", "stage-history",
                                 "pareto",      "sensitivity"};
    for (int k = 0; k < COUNT_OF(names); k++) {
        expect_exit(0, "db=$PWD/t.db && cd '%s' && sed -n 's/^-- sqlite3: //p' queries/%s.sql | sqlite3 -bail \"$db\"",
                    SPANDB_SOURCE, names[k]);
        assert_contains(last_output(), "|");
    }
    for (const EmbeddedFile *query = embedded_queries; query->name; query++)
        assert_contains(query->text, "-- sqlite3: .read queries/");
}

static void records_are_generated_adjusted_and_measured(void **state) {
    (void)state;
    expect_exit(0, "spandb new t.db && spandb record t.db generate --name a --motion type_2 --ground III --seed 3");
    expect_exit(0, "spandb record t.db adjust a --name b --motion type_1 --ground I --zone-factor 0.85");
    expect_exit(0, "spandb record t.db spectrum b --motion type_1 --ground I --zone-factor 0.85 --format csv >s.csv && "
                   "sqlite3 t.db '.import --csv s.csv spectrum'");
    assert_near(sql_number("SELECT max(abs(ratio - 1)) FROM spectrum"), 0, 0.1);
    assert_near(sql_number("SELECT design FROM spectrum WHERE period = '0.1'"), 0.85 * 7, 1e-12);
    expect_exit(0, "spandb record t.db");
    assert_contains(last_output(), "a, adjusted to motion type_1");
    expect_refusal("takes no --damping",
                   "spandb record t.db adjust a --name c --motion type_1 --ground I --damping 0.02");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(the_first_study_works_in_spandb_and_in_the_shell),
        scratch_test(a_terminal_sees_progress_on_one_line),
        scratch_test(each_command_has_help),
        scratch_test(wrong_usage_changes_nothing),
        scratch_test(describe_gives_units_and_meanings),
        scratch_test(a_query_binds_keys_and_labels_units_only_where_sure),
        scratch_test(the_general_queries_run_in_the_stock_shell),
        scratch_test(records_are_generated_adjusted_and_measured),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
