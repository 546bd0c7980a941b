#include "store/embedded.h"
#include "support/probe.h"
#include "support/process.h"

#include <stdio.h>

static const char *page(const char *arguments) {
    expect_exit(0, "spandb_probe report t.db %s -o page.html && cat page.html", arguments);
    const char *const never[] = {"<script", "http:", "https:", " src=", "href=", "nan ", "inf ", "(null)"};
    for (int k = 0; k < COUNT_OF(never); k++)
        if (strstr(last_output(), never[k]))
            stop_test("the page for %s holds '%s': %.80s", arguments, never[k], strstr(last_output(), never[k]));
    assert_contains(last_output(), "</html>");
    return last_output();
}

static void a_studys_report_has_its_parts(void **state) {
    (void)state;
    load_example("kikko");
    expect_exit(1, "spandb sweep t.db kikko --name s sag=0:4:0.25 prestress=150tf:350tf:25tf && spandb run t.db");
    char best[64];
    snprintf(best, sizeof best, "Case %s is done: every check holds",
             sql_text("SELECT case_id FROM s WHERE ok ORDER BY cost LIMIT 1"));
    const char *const parts[] = {best,
                                 "cost against sag",
                                 "cost against prestress",
                                 "prestress (kN)",
                                 "some case passes",
                                 "The Pareto front",
                                 "<td class=n>9<td class=n>1<td>"};
    const char *html = page("s");
    for (int k = 0; k < COUNT_OF(parts); k++)
        assert_contains(html, parts[k]);
    html = page("s --x prestress_ratio --y slope,tension_max --map prestress,sag --pareto cost,-frequency_symmetric "
                "--minimize tension_max");
    assert_contains(html, "tension_max against prestress_ratio");
    assert_contains(html, "low cost and high frequency_symmetric");
    assert_contains(html, "the lowest tension_max");
    expect_refusal("did you mean 'slope'?", "spandb report t.db s --y slop -o page.html");
    expect_refusal("is a database", "spandb report t.db s -o t.db");
}

static void odd_studies_still_give_a_page(void **state) {
    (void)state;
    load_probe();
    expect_exit(0, "spandb_probe sweep t.db probe --name s x=1,2 behaviour=nan,diverge");
    assert_contains(page("s"), "4 cases are not solved yet");
    assert_contains(page("--case 1"), "NaN");
    expect_exit(1, "spandb_probe run t.db");
    assert_contains(page("s"), "No case passes");
    assert_contains(page("--case 2"), "Case 2 is failed: no convergence");
    expect_exit(
        0, "spandb_probe sweep t.db probe --name s x=1e-300,1e150,-1e150 behaviour=solve && spandb_probe run t.db");
    assert_contains(page("s"), "y against behaviour");
}

static void names_and_notes_stay_text(void **state) {
    (void)state;
    load_example("kikko");
    load_model("UPDATE models SET note = '<script>alert(1)</script> 亀甲橋 & 100%s'; UPDATE load_cases SET name = "
               "'</svg><b>雪' WHERE name = 'live';"
               "INSERT INTO results (model, name, expression, unit) VALUES ('kikko', '<i>費用', ':cost', '<u>円')");
    solve_study("kikko", "<b>検討", "sag=2.4,2.5");
    const char *const pages[] = {"'<b>検討' --y '<i>費用'", "--case 1"};
    for (int k = 0; k < COUNT_OF(pages); k++) {
        const char *html = page(pages[k]);
        assert_contains(html, "&#60;script&#62;alert(1)&#60;/script&#62; 亀甲橋 &#38; 100%s");
        assert_true(!strstr(html, "<b>") && !strstr(html, "<i>") && !strstr(html, "<u>"));
    }
}

static void every_example_has_a_sheet_with_pictures(void **state) {
    (void)state;
    expect_exit(0, "spandb new t.db");
    for (const EmbeddedFile *example = embedded_examples; example->name; example++) {
        char arguments[64];
        expect_exit(
            0, "spandb load t.db --example %s && spandb sweep t.db %s --name of_%s --keep summary && spandb run t.db",
            example->name, example->name, example->name);
        snprintf(arguments, sizeof arguments, "--case %s", sql_text("SELECT case_id FROM of_%s", example->name));
        const char *html = page(arguments);
        assert_contains(html, "<h2>Method</h2>");
        assert_contains(html, "<svg role='img'");
        assert_contains(html, sql_text("SELECT input_hash FROM of_%s", example->name));
        assert_null(strstr(html, "does not give the stored answer"));
        assert_true(strlen(html) < 3000000);
    }
    expect_exit(0, "spandb sweep t.db three_span_girder --name girder && spandb run t.db");
    char sheet[64], least[128];
    snprintf(sheet, sizeof sheet, "--case %s", sql_text("SELECT case_id FROM girder"));
    snprintf(least, sizeof least, "<td>my<td>kN m<td class=n>%s<td>",
             sql_text("SELECT printf('%%.6g', min(my)) FROM element_results"));
    assert_contains(page(sheet), least);
    assert_contains(last_output(), "Deflection by stage");
}

// With every pixel of every plot taken, more cases could add nothing.
static void the_largest_page_is_under_five_megabytes(void **state) {
    (void)state;
    load_probe();
    expect_exit(0,
                "spandb_probe sweep t.db probe --name s --random 60000 x=0..1 only_at=2..3 && spandb_probe run t.db");
    assert_true(strlen(page("s --x x --y only_at")) < 5000000 / 26);
    expect_refusal("over the limit of 24", "spandb_probe report t.db s --x x,x,x,x,x --y y,y,y,y,y -o page.html");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(a_studys_report_has_its_parts),
        scratch_test(odd_studies_still_give_a_page),
        scratch_test(names_and_notes_stay_text),
        scratch_test(every_example_has_a_sheet_with_pictures),
        scratch_test(the_largest_page_is_under_five_megabytes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
