#include "support/testing.h"

#include "base/constants.h"
#include "base/random.h"
#include "base/text.h"
#include "formats/decode.h"
#include "formats/ground_motion.h"

#include <unistd.h>

static const GroundMotionOptions none = {0}, gal = {"gal", 0}, both = {"gal", 0.02};

static GroundMotionFile read_text(Work *work, const char *text, GroundMotionOptions options) {
    GroundMotionFile file;
    if (ground_motion_read(work, text, &options, &file) != STATUS_OK)
        stop_test("%.300s\n-> %s", text, work->message);
    return file;
}

static void assert_unread(Work *work, const char *text, GroundMotionOptions options, const char *words) {
    GroundMotionFile file;
    if (ground_motion_read(work, text, &options, &file) != STATUS_INVALID)
        stop_test("was read: %.300s", text);
    assert_contains(work->message, words);
}

static double peak_of(const GroundMotionFile *file, int component) {
    double peak = 0;
    for (int k = 0; k < file->count; k++)
        if (fabs(file->components[component].acceleration[k]) > fabs(peak))
            peak = file->components[component].acceleration[k];
    return peak;
}

static void real_files_give_their_counts_and_peaks(void **state) {
    Work *work = *state;
    const struct {
        const char *name, *format;
        int count;
        double step, unit, rounding, peaks[3];
    } files[] = {{"test.knet", "K-NET", 5900, 0.01, 0.01, 5e-4, {4.383}},
                 {"Q416EED018.csv", "JMA CSV", 24000, 0.01, 0.01, 5e-4, {246.099, -297.716, -132.955}},
                 {"H-E12140.AT2", "PEER AT2", 7802, 0.005, GRAVITY, 5e-8, {0.1433283}},
                 {"NIS090.AT2", "PEER AT2", 4096, 0.01, GRAVITY, 5e-7, {-0.502749}},
                 {"elCentro.at2", "PEER AT2", 1559, 0.02, GRAVITY, 5e-6, {-0.31882}},
                 {"BM68elc.acc", "text", 4000, 0.01, GRAVITY, 5e-7, {0.056658}}};
    for (int k = 0; k < COUNT_OF(files); k++) {
        const char *path = NULL, *text = NULL, *half = NULL;
        assert_ok(work, text_format(work, &path, SPANDB_SOURCE "/../shared/motions/%s", files[k].name));
        if (access(path, R_OK) != 0) {
            print_message("skipped: %s is absent\n", path);
            skip();
        }
        assert_ok(work, decode_file(work, path, NULL, &text));
        bool bare = strcmp(files[k].format, "text") == 0;
        assert_int_equal(ground_motion_recognised(work, text), !bare);
        GroundMotionFile file = read_text(work, text, bare ? (GroundMotionOptions){"g", 0.01} : none);
        assert_string_equal(file.format, files[k].format);
        assert_int_equal(file.count, files[k].count);
        assert_near(file.step, files[k].step, 0);
        assert_int_equal(file.component_count, files[k].peaks[1] ? 3 : 1);
        for (int c = 0; c < file.component_count; c++)
            assert_near(peak_of(&file, c) / files[k].unit, files[k].peaks[c], files[k].rounding);
        assert_ok(work, text_copy(work, text, strlen(text) / 2, &half));
        assert_unread(work, bare ? text : half, none, bare ? "give --step (in s) and --unit" : "truncated");
    }
}

static const char knet[] =
    "Origin Time       2001/02/03 04:05:00\nLat.              35.000\nLong.             139.000\n"
    "Depth. (km)       10\nMag.              6.0\nStation Code      TEST01\n"
    "Station Lat.      35.1000\nStation Long.     139.1000\nStation Height(m) -100\n"
    "Record Time       2001/02/03 04:05:10\nSampling Freq(Hz) 5Hz\nDuration Time(s)  2\n"
    "Dir.              5\nScale Factor      2000(gal)/4000\nMax. Acc. (gal)   20.000\n"
    "Last Correction   2001/02/03 04:00:00\nMemo.\n"
    "    1000     1010      990     1040      980      980     1000     1000 \n"
    "     999     1001 \n";

static const char jma[] = "SITE CODE= 001Test,35.0,139.0\n LAT.=   35.0\n LON.=  139.0\n SAMPLING RATE= 50Hz\n"
                          " UNIT  = gal(cm/s/s)\nINITIAL TIME = 2001 02 03 04 05 06\n NS,EW,UD\n"
                          "1.000,-2.000,3.000\n0.500,0.250,-4.000\n";

static void japanese_formats_are_read(void **state) {
    Work *work = *state;
    GroundMotionFile file = read_text(work, knet, none);
    assert_string_equal(file.components[0].name, "EW2");
    assert_string_equal(file.description, "TEST01, 2001/02/03 04:05:00");
    assert_int_equal(file.count, 10);
    assert_near(file.step, 0.2, 0);
    assert_near(peak_of(&file, 0), 0.2, 1e-15);

    file = read_text(work, jma, both);
    assert_int_equal(file.count, 2);
    assert_string_equal(file.components[2].name, "UD");
    assert_near(peak_of(&file, 1), -0.02, 1e-15);
    assert_unread(work, jma, (GroundMotionOptions){"g", 0}, "its own unit");
    assert_unread(work, jma, (GroundMotionOptions){NULL, 0.01}, "own step is 0.02");
}

static const char *peer_file(Work *work, const char *header) {
    const char *text = NULL;
    assert_ok(work,
              text_format(work, &text,
                          "%s\n   .1000E-01  -.2000E-01-.3000D-01   .4000E+00   .5000E-01\n"
                          "   .1000E-01   .1000E-01   .1000E-01   .1000E-01   .1000E-01\n   .1000E-01   .1234E-01\n",
                          header));
    return text;
}

#define PEER_TITLE "PEER NGA STRONG MOTION DATABASE RECORD\nSomewhere, 1/2/2003, Station 4, 090\n"

static void peer_headers_come_in_many_forms(void **state) {
    Work *work = *state;
    const char *headers[] = {
        PEER_TITLE "ACCELERATION TIME SERIES IN UNITS OF G\nNPTS=     12, DT=   .0050 SEC,",
        PEER_TITLE "ACCELERATION TIME HISTORY IN UNITS OF G. FILTER POINTS: HP=0.1 Hz\nNPTS=  12, DT= .00500 SEC",
        PEER_TITLE "ACCELERATION TIME HISTORY IN UNITS OF G\n  12    0.0050    NPTS, DT",
        PEER_TITLE
        "ACCELERATION TIME SERIES IN UNITS OF G\nNPTS= 12, DT= .005 SEC, 0 POLES @ 40.000 HZ, -5 POLES @ 0.1 HZ",
        "A record\n12 points\nThe units are (g)\nnpts = 12\ndt = 5.0E-03",
    };
    for (int k = 0; k < COUNT_OF(headers); k++) {
        assert_true(ground_motion_recognised(work, peer_file(work, headers[k])));
        GroundMotionFile file = read_text(work, peer_file(work, headers[k]), none);
        assert_int_equal(file.count, 12);
        assert_near(file.step, 0.005, 0);
        assert_near(file.components[0].acceleration[2], -0.03 * GRAVITY, 1e-15);
    }
    GroundMotionFile metric = read_text(work, peer_file(work, "IN UNITS OF CM/SEC/SEC\nNPTS=12, DT=.01"), none);
    assert_near(peak_of(&metric, 0), 0.004, 1e-15);
    assert_unread(work, peer_file(work, "NPTS=12, DT=.01"), none, "give --unit");
    assert_unread(work, peer_file(work, "NPTS=13, DT=.01"), gal,
                  "truncated: its header promises 13 points, and it has 12");
    assert_unread(work, peer_file(work, "NPTS=11, DT=.01"), gal, "too long");
    assert_unread(work, peer_file(work, PEER_TITLE "VELOCITY TIME SERIES IN UNITS OF CM/S\nNPTS=12, DT=.01"), gal,
                  "velocity");
    assert_false(ground_motion_recognised(work, "name,x,y\nn1,0,0\n"));
}

// Wherever a file that states its length is cut, even inside the last number.
static void every_truncation_is_refused(void **state) {
    Work *work = *state;
    const char *files[] = {knet, peer_file(work, PEER_TITLE "IN UNITS OF G\nNPTS= 12, DT= .005 SEC")};
    for (int f = 0; f < COUNT_OF(files); f++) {
        size_t whole = strlen(files[f]) - (f ? 1 : 2);
        for (size_t length = 0; length <= whole; length++) {
            const char *cut = NULL;
            GroundMotionFile file;
            assert_ok(work, text_copy(work, files[f], length, &cut));
            assert_int_equal(ground_motion_read(work, cut, &none, &file), length < whole ? STATUS_INVALID : STATUS_OK);
        }
    }
    const char *cut = NULL;
    assert_ok(work, text_copy(work, jma, strlen(jma) - 8, &cut));
    assert_unread(work, cut, none, "truncated");
}

// Each is 1.5, -2.25, 0.5, 3 gal at steps of 0.02 s.
static void plain_text_is_read_however_it_is_typed(void **state) {
    Work *work = *state;
    const struct {
        const char *text;
        GroundMotionOptions options;
    } forms[] = {
        {"1.5\n-2.25\n0.5\n3\n", both},
        {"1,5\n-2,25\n0,5\n3", both},
        {"Acceleration (gal)\n1.5\n\n-2.25\n0.5\n3\n\nEnd\n", {NULL, 0.02}},
        {"# 1940 record\n# dt = 0.02 s\n# unit: cm/s2\n1.5\n-2.25\n0.5\n3\n", none},
        {"1.5 -2.25 0.5 3\n", both},
        {"0 1.5\n0.02 -2.25\n0.04 0.5\n0.06 3\n", gal},
        {"0.02,1.5\n0.04,-2.25\n0.06,.5\n0.08,3,\n", both},
        {"0\t1,5\n0,02\t-2,25\n0,04\t0,5\n0,06\t3\n", gal},
        {"0 1,5\n0,02 -2,25\n0,04 0,5\n0,06 3\n", gal},
        {"Zeit;a\n0;1,5\n0,02;-2,25\n0,04;0,5\n0,06;3\n;\n", gal},
        {"\"t\",\"a\"\n\"0\",\"1,5\"\n\"0,02\",\"-2,25\"\n\"0,04\",\"0,5\"\n\"0,06\",\"3\"\n", gal},
        {"A title\nTime (s)  Acc (gal)\n0  1.5E0\n0.02  −2.25\n0.04  5D-1\n0.06  +3\n", none},
        {"time [ms],acc [mm/s^2]\n0,15\n20,-22.5\n40,5\n60,30\n", none},
        {"time,acc\ns,gal\n0,1.5\n0.02,-2.25\n0.04,0.5\n0.06,3\n", none},
        {"time_s,acc_gal\n0,1.5\n0.02,-2.25\n0.04,0.5\n0.06,3\n", none},
        {"時刻（s）,加速度（gal）\n０,１.５\n0.02,-2.25\n0.04,0.5\n0.06,3\n", none},
        {"acc,time\n1.5,0\n-2.25,0.02\n0.5,0.04\n3,0.06\n", gal},
        {"time,090\n0,1.5\n0.02,-2.25\n0.04,0.5\n0.06,3\n", gal},
        {"Time history\n1.5\n-2.25\n0.5\n3\n", both},
        {"NPTS= 4, DT= 0.02, units of gal\n0 1.5\n0.02 -2.25\n0.04 0.5\n0.06 3\n", none},
        {"1,1.5\n2,-2.25\n3,0.5\n4,3\n", both},
        {"No,time,acc,velocity\n1,0,1.5,9\n2,0.02,-2.25,8\n3,0.04,0.5,9\n4,0.06,3,7\n", gal},
    };
    const double expected[] = {0.015, -0.0225, 0.005, 0.03};
    for (int k = 0; k < COUNT_OF(forms); k++) {
        GroundMotionFile file = read_text(work, forms[k].text, forms[k].options);
        if (file.count != 4 || file.component_count != 1 || file.step != 0.02)
            stop_test("%s-> %d points, %d components, step %g", forms[k].text, file.count, file.component_count,
                      file.step);
        for (int n = 0; n < 4; n++)
            assert_near(file.components[0].acceleration[n], expected[n], 1e-15);
    }
    GroundMotionFile file = read_text(work, "NS EW UD\n1 2 3\n-4 5 6\n2 0 1\n", both);
    assert_string_equal(file.components[1].name, "EW");
    assert_near(peak_of(&file, 1), 0.05, 1e-15);
    file = read_text(work, "Record from some old station\n1 2 3 4 5\n-6 7 8 9 10\n2 1 0 3 4\n1\n", both);
    assert_int_equal(file.count, 16);
}

static void doubtful_text_is_refused(void **state) {
    Work *work = *state;
    assert_unread(work, "", both, "no line of numbers");
    assert_unread(work, "1\n", both, "from 2");
    assert_unread(work, "1.5\n2.5\n", gal, "give --step");
    assert_unread(work, "0 1.5\n0.02 2.5\n", none, "give --unit");
    assert_unread(work, "1.5\n2.5\n", (GroundMotionOptions){"m/s", 0.01}, "--unit: wrong unit");
    assert_unread(work, "150\n250\n", (GroundMotionOptions){"g", 0.01}, "is the unit right");
    assert_unread(work, "0 1\n0.02 2\n0.06 1\n0.08 0\n", gal, "line 3: column 1 should be times in even steps");
    assert_unread(work, "0 1\n0.02 2\n0.04\n0.06 0\n", gal, "line 3 has fewer");
    assert_unread(work, "0 1\n0.02 2\n0.04 1\n0.06\n", gal, "truncated");
    assert_unread(work, "0,1.0,2\n0.02,,2\n0.04,1,3\n", gal, "line 2: a cell is empty");
    assert_unread(work, "1.5\nNaN\n2.5\n", both, "line 2: 'NaN' is not a number");
    assert_unread(work, "1.5\n#N/A\n2.5\n", both, "line 2");
    assert_unread(work, "1.5\n1e999\n2.5\n", both, "line 2");
    assert_unread(work, "0 1.O\n0.02 2\n0.04 1\n", gal, "line 1");
    assert_unread(work, "t,a\nn/a,1.0\n0.02,2.0\n0.04,1.0\n", gal, "line 2");
    assert_unread(work, "t,a\nabout 0,1.0\n0.02,2.0\n0.04,1.0\n", gal, "line 2");
    assert_unread(work, "#REF!\n2.0\n1.0\n", both, "line 1");
    assert_unread(work, "time\n0\n0.02\n0.04\n", both, "no column is an acceleration");
    assert_unread(work, "time,acc\n0,\n0.02,\n0.04,\n", both, "line 1 has 2 headings");
    assert_unread(work, "1,234\n-2,250\n987\n", both, "thousands");
    assert_unread(work, "0;1,5\n0,02;2.5\n", gal, "line 2");
    assert_unread(work, "1 2 3\n-4 5 6\n2 0 1\n", both, "components or one run");
    assert_unread(work, "t,vel (cm/s)\n0,1\n0.02,2\n", gal, "no column is an acceleration");
    assert_unread(work, "11\n.1\n.2\n.1\n.2\n.1\n.2\n.1\n.2\n.1\n.2\n.1\n", both, "count of the points");
}

static void steps_and_units_are_read_to_their_ends(void **state) {
    Work *work = *state;
    assert_near(read_text(work, "dt = 1/100\n0.1\n-0.2\n0.4\n", gal).step, 0.01, 0);
    assert_near(read_text(work, "dt = 0.5 (ms)\nacc\n0.1\n-0.2\n0.4\n", gal).step, 0.0005, 0);
    assert_near(read_text(work, "UNITS OF G\nNPTS= 3, DT= 0.5 MSEC\n0.1 -0.2 0.4\n", none).step, 0.0005, 0);
    assert_unread(work, "dt = 1,5 ms\n0.1\n-0.2\n0.4\n", gal, "decimal point");
    assert_unread(work, "dt = 0.01\nunit: g x 10^-3\n0.1\n-0.2\n0.4\n", none, "does not say its unit");
    assert_unread(work, "UNITS OF GAL (*100)\nNPTS= 3, DT= 0.01\n0.1 -0.2 0.4\n", none, "does not say its unit");
    assert_unread(work, "dt = 0.01\nScale factor: 0.001\n0.1\n-0.2\n0.4\n", gal, "line 2 gives a scale factor");
}

static void damaged_files_never_crash(void **state) {
    Work *work = *state;
    const char *files[] = {knet, jma, "NPTS= 3, DT= .01 IN UNITS OF G\n1 2 3\n",
                           "t (s);a [g]\n0;1,5\n0,1;\"2\"\n0,2;3\n"};
    static const char marks[] = "0123456789.,;-+eD\"(/[ \t\n#x";
    Random random = {5};
    for (int k = 0; k < 20000; k++) {
        char text[sizeof knet];
        size_t length = strlen(files[k % 4]);
        memcpy(text, files[k % 4], length + 1);
        for (int n = 0; n < 1 + k % 7; n++)
            text[random_bits(&random) % length] = marks[random_bits(&random) % sizeof marks];
        GroundMotionFile file;
        Status status = ground_motion_read(work, text, k % 3 ? &none : &both, &file);
        assert_true(status == STATUS_INVALID || (status == STATUS_OK && file.step > 0 && isfinite(peak_of(&file, 0))));
        arena_reset(&work->arena);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(real_files_give_their_counts_and_peaks), scratch_test(japanese_formats_are_read),
        scratch_test(peer_headers_come_in_many_forms),        scratch_test(every_truncation_is_refused),
        scratch_test(plain_text_is_read_however_it_is_typed), scratch_test(doubtful_text_is_refused),
        scratch_test(steps_and_units_are_read_to_their_ends), scratch_test(damaged_files_never_crash),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
