// The manual's commands work, its links lead somewhere, and the source is laid out as it says.
#include "support/user.h"

static void the_general_pages_run(void **state) {
    (void)state;
    const char *const pages[] = {"README.md",       "docs/first-study.md", "docs/models.md",   "docs/files.md",
                                 "docs/queries.md", "docs/exploring.md",   "docs/archives.md", "docs/clusters.md"};
    for (int k = 0; k < COUNT_OF(pages); k++) {
        expect_exit(0, "rm -rf ./*");
        run_page(pages[k]);
    }
}

static void expect_silence(const char *script) {
    expect_exit(0, "cd '%s' && { %s\n} || true", SPANDB_SOURCE, script);
    assert_string_equal(last_errors(), "");
    assert_string_equal(last_output(), "");
}

static void every_page_is_listed_and_its_commands_are_tested(void **state) {
    (void)state;
    expect_silence(
        "for page in docs/*.md; do grep -q \"($page)\" README.md || echo \"$page is not in the README\"; done");
    expect_silence("for page in $(grep -l '^```sh' docs/*.md); do grep -rq --include='*.c' \"\\\"$page\\\"\" tests || "
                   "echo \"no test runs $page\"; done");
    expect_silence("for query in queries/*.sql; do name=${query#*/}; grep -q \"\\`${name%.sql}\\`\" docs/queries.md || "
                   "echo \"$query is not listed\"; done");
}

static void links_lead_somewhere(void **state) {
    (void)state;
    expect_silence(
        "for page in README.md docs/*.md; do for link in $(grep -o '](\\([^):#]*\\)[)#]' $page | tr -d ']()#'); do"
        " test -e \"$(dirname $page)/$link\" || echo \"$page: $link\"; done; done");
}

static void the_verification_page_can_be_written_again(void **state) {
    (void)state;
#ifdef __SANITIZE_ADDRESS__
    skip(); // slow here, and each kind's own tests take these examples through the sanitizers
#endif
    expect_exit(0, "SPANDB='%s' '%s/docs/verification/run.sh' page.md", SPANDB_PROGRAM, SPANDB_SOURCE);
    // The last digits may differ between machines; the words may not.
    expect_exit(
        0,
        "words() { tr -d '0-9.+-' <\"$1\"; }; words page.md >new && words '%s/docs/verification.md' | diff - new >&2",
        SPANDB_SOURCE);
}

static void includes_point_down_the_layers(void **state) {
    (void)state;
    expect_silence("above=none; for layer in cli report study kinds store formats solvers numerics base; do"
                   " grep -rnE \"#include \\\"($above)/\" src/$layer; above=\"$above|$layer\"; done");
    expect_silence("grep -rlE 'sqlite3\\.h|store/sql\\.h|store/sandbox\\.h' src | grep -v '^src/store/'");
    expect_silence("grep -rnE '\\<(f?printf|fopen|f?puts|exit)\\(' src/solvers src/numerics");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(the_general_pages_run),          scratch_test(every_page_is_listed_and_its_commands_are_tested),
        scratch_test(links_lead_somewhere),           scratch_test(the_verification_page_can_be_written_again),
        scratch_test(includes_point_down_the_layers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
