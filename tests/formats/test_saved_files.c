// Case lists, model tables and scripts as people and spreadsheets save them.
#include "formats/decode.h"
#include "support/process.h"

static const char listed[] = "SELECT group_concat(printf('%%g %%g', sag, prestress), '; ') FROM s%d";

static void case_lists_read_the_same_however_saved(void **state) {
    (void)state;
    const char *const files[][2] = {
        {"sag,prestress\n2.5,1200.5\n-3,2500\n", "UTF-8"},
        {"\xEF\xBB\xBFsag,prestress\r\n2.5,1200.5\r\n-3,2500", "UTF-8"},
        {"sag,prestress\r2.5,1200.5\r-3,2500\r", "UTF-8"},
        {"sag\tprestress\r\n2.5\t1200.5\r\n-3\t2500\r\n", "UTF-16"},
        {"sag\tprestress\n2.5\t1200.5\n-3\t2500\n", "UTF-16BE"},
        {"亀甲橋の検討\r\nｓａｇ,prestress\r\n２．５,1200.5\r\n－3,2500\r\n", "CP932"},
        {"Brücke – Entwürfe\nsag;prestress\n2,5;1.200,5\n-3;2.500\n", "CP1252"},
        {"sep=;\nsag;prestress\n2,5;1 200,5\n−3;2500\n", "UTF-8"},
        {"sag,prestress\n2.5,\"1,200.5\"\n-3,\"2,500\"\n", "UTF-8"},
        {"The 12\" sag, study\n\n,,\n SAG , Pre Stress ,,\n\n 2.5 , 1200.5 ,,\n,,,\n-3,2.5E+03,,\n\n", "UTF-8"},
        {"Sag (mm),PRESTRESS [MN]\n2500,1.2005\n-3 m,2.5\n", "UTF-8"},
        {"sag,Remarks,prestress\n2.5,\"deep, 1,5\",1200.5\n-3,,2500\n", "UTF-8"},
        {"sag,prestress\n2.5,1200.5\nsag,prestress\n-3,2500\n", "UTF-8"},
    };
    load_example("kikko");
    for (int k = 0; k < COUNT_OF(files); k++) {
        write_file("typed", files[k][0]);
        expect_exit(0,
                    "iconv -f UTF-8 -t %s typed >'検討 1.csv' && LC_ALL=de_DE.UTF-8 spandb sweep t.db kikko --name s%d "
                    "--from '検討 1.csv'",
                    files[k][1], k);
        assert_string_equal(sql_text(listed, k), "2.5 1200.5; -3 2500");
    }
}

static void doubtful_lists_name_the_cause(void **state) {
    (void)state;
    const char *const files[][2] = {
        {"sag;prestress\n2;1,200\n", "'1,200' could hold a decimal mark or thousands"},
        {"sag;prestress\n2,5;1200.5\n", "line 2, column prestress: '1200.5' is not a number with a decimal comma"},
        {"sag,prestress\n2,5,1200\n", "line 2 has 3 cells"},
        {"sag\n2,5\n", "--decimal comma"},
        {"sag,prestress\n2.5,1200\n3", "line 3 has 1 cells"},
        {"sag,prestres\n2.5,1200\n", "did you mean 'prestress'?"},
        {"sag,Sag\n2.5,3\n", "twice"},
        {"sag (kN)\n2.5\n", "wrong unit"},
        {"sag,prestress\n2.5,n/a\n", "line 2: prestress: 'n/a' is not a number"},
        {"sag,prestress\n\"2.5,1200\n", "never closed"},
        {"sag,,prestress\n2.5,7,1200\n", "no header"},
        {"2.5,1200\n3,1300\n", "unknown column"},
        {"sag,prestress\n(3),1200\n", "write -3 or 3"},
        {"note,sag\na,2\nb,3\nTotal,5\n", "line 4 looks like a row of totals"},
        {"sag,prestress\n2.5,2500\n\nsag,prestress,thickness\n2,2400,0.3\n", "line 2 holds data"},
        {"(mm),(tf)\nsag,prestress\n2450,250\n", "line 1 holds units"},
        {"sag,prestress\n", "no cases"},
        {"", "no header"},
        {"PK\3\4....", "save it as CSV"},
    };
    load_example("kikko");
    for (int k = 0; k < COUNT_OF(files); k++) {
        write_file("list.csv", files[k][0]);
        expect_refusal(files[k][1], "spandb sweep t.db kikko --name s --from list.csv");
        assert_contains(last_errors(), "list.csv");
    }
    write_file("list.csv", "sag;prestress\n2;1,200\n");
    expect_exit(0, "spandb sweep t.db kikko --name s0 --from list.csv --decimal comma");
    assert_string_equal(sql_text(listed, 0), "2 1.2");
}

static void legacy_code_pages_are_told_apart(void **state) {
    Work *work = *state;
    const char *const texts[][2] = {{"\x8B\xB4", "橋"},
                                    {"L\xE4nge 20 \xB0"
                                     "C",
                                     "Länge 20 °C"},
                                    {"Oda\x92s \xE9l\xE9ment", "Oda’s élément"},
                                    {"\x8E\xE5\x8C\x85 a", "主桁 a"}};
    const char *text = NULL;
    for (int k = 0; k < COUNT_OF(texts); k++) {
        assert_ok(work, decode_text(work, texts[k][0], strlen(texts[k][0]), NULL, &text));
        assert_string_equal(text, texts[k][1]);
    }
    assert_refused(work, decode_text(work, "\xB9\xB0\xCC\xDE\xD9 1", 7, NULL, &text), STATUS_INVALID, "--encoding");
    assert_ok(work, decode_text(work, "\xB9\xB0\xCC\xDE\xD9 1", 7, "cp932", &text));
    assert_string_equal(text, "ｹｰﾌﾞﾙ 1");
    assert_refused(work, decode_text(work, "é\nüî\xE9", 8, NULL, &text), STATUS_INVALID, "line 2 is not valid UTF-8");
    assert_refused(work,
                   decode_text(work,
                               "1,\x93"
                               "A,2",
                               6, NULL, &text),
                   STATUS_INVALID, "--encoding");
    assert_refused(work,
                   decode_text(work,
                               "\xFF\xFE"
                               "a\0b",
                               5, NULL, &text),
                   STATUS_INVALID, "not valid UTF-16LE");
}

static void scripts_and_tables_take_any_encoding_and_name(void **state) {
    (void)state;
    write_file("script",
               "INSERT INTO models (name, kind) VALUES ('亀甲 橋', 'ribbon');\r\n"
               "INSERT INTO parameters (model, name, value) VALUES ('亀甲 橋', '積雪', '－０．５ kN/m');\r\n");
    write_file("table", "荷重ケース\r\nName;Load (tf/m);TEMPERATURE;Note\r\n雪;0,1;−5;\"a;\"\"b\"\"\"\r\n");
    expect_exit(0, "iconv -t CP932 script >'橋 1.sql' && iconv -t UTF-16 table >'Load cases.csv' && spandb new t.db && "
                   "spandb load t.db '橋 1.sql' 'Load cases.csv'");
    solve_study("亀甲 橋", "検討 1", "");
    assert_near(sql_number("SELECT 積雪 FROM \"検討 1\""), -0.5, 0);
    assert_string_equal(sql_text("SELECT note FROM load_cases"), "a;\"b\"");
    assert_near(sql_number("SELECT a.load - b.load FROM stage_results a, stage_results b WHERE a.load_case = '雪' AND "
                           "a.temperature = -5 AND b.sequence = a.sequence - 1"),
                0.980665, 1e-12);
}

static void csv_output_is_safe_in_a_spreadsheet(void **state) {
    (void)state;
    expect_exit(0, "spandb new t.db");
    expect_exit(0, "spandb query t.db \"SELECT '=1+1' AS ID, '-x' AS b, -1.5 AS c, 'a,b' AS d, NULL AS e, 0.1 + 0.2 AS "
                   "f\" --format csv");
    assert_string_equal(last_output(), "\"ID\",b,c,d,e,f\n\"'=1+1\",\"'-x\",-1.5,\"a,b\",,0.30000000000000004\n");
    expect_exit(0, "spandb query t.db \"SELECT '橋' AS a\" --format csv");
    assert_string_equal(last_output(), "\xEF\xBB\xBF"
                                       "a\n橋\n");
    expect_exit(0, "spandb query t.db \"SELECT 'a\\\"' || char(10) AS a, NULL AS b, 2 AS c\" --format json");
    assert_string_equal(last_output(), "[\n{\"a\": \"a\\\"\\u000a\", \"b\": null, \"c\": 2}\n]\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(case_lists_read_the_same_however_saved),
        scratch_test(doubtful_lists_name_the_cause),
        scratch_test(legacy_code_pages_are_told_apart),
        scratch_test(scripts_and_tables_take_any_encoding_and_name),
        scratch_test(csv_output_is_safe_in_a_spreadsheet),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
