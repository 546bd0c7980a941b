// SQL gives NULL for 1/0 or sqrt(-1), which max() and sum() then skip and an optional cell takes for "empty", and it
// reads a text as zero. These stand in for its arithmetic, and fail instead.
#include "store/sandbox.h"

typedef struct MathFunction {
    const char *name;
    double (*of_one)(double);
    double (*of_two)(double, double);
} MathFunction;

static double nonzero(double x) {
    return x != 0 ? x : NAN;
}

static const MathFunction functions[] = {
    {"spandb_divisor", nonzero, NULL},
    {"sqrt", sqrt, NULL},
    {"exp", exp, NULL},
    {"ln", log, NULL},
    {"log10", log10, NULL},
    {"log2", log2, NULL},
    {"asin", asin, NULL},
    {"acos", acos, NULL},
    {"acosh", acosh, NULL},
    {"atanh", atanh, NULL},
    {"pow", NULL, pow},
    {"power", NULL, pow},
    {"mod", NULL, fmod},
};

static void evaluate(sqlite3_context *context, int count, sqlite3_value **values) {
    const MathFunction *function = sqlite3_user_data(context);
    double x[2] = {0, 0};
    for (int k = 0; k < count && k < 2; k++) {
        int type = sqlite3_value_type(values[k]);
        if (type == SQLITE_NULL)
            return;
        if (type != SQLITE_FLOAT && type != SQLITE_INTEGER) {
            sqlite3_result_error(context, "a text is used as a number", -1);
            return;
        }
        x[k] = sqlite3_value_double(values[k]);
    }
    double result = function->of_one ? function->of_one(x[0]) : function->of_two(x[0], x[1]);
    if (isfinite(result)) {
        sqlite3_result_double(context, result);
        return;
    }
    char message[128];
    sqlite3_snprintf(sizeof message, message,
                     count == 1 ? "%s(%g) has no finite value" : "%s(%g, %g) has no finite value", function->name, x[0],
                     x[1]);
    sqlite3_result_error(context,
                         function->of_one != nonzero ? message
                         : x[0] == 0                 ? "division by zero"
                                                     : "division by infinity",
                         -1);
}

// spandb_only(v): the value that all the rows have; NULL when there is none.
static void take_row(sqlite3_context *context, int count, sqlite3_value **values) {
    (void)count;
    sqlite3_value **first = sqlite3_aggregate_context(context, sizeof *first);
    if (first && !*first) {
        *first = sqlite3_value_dup(values[0]);
        first = *first ? first : NULL;
    } else if (first) {
        int type = sqlite3_value_type(*first);
        if (type != sqlite3_value_type(values[0]) ||
            (type == SQLITE_TEXT
                 ? !name_equal((const char *)sqlite3_value_text(*first), (const char *)sqlite3_value_text(values[0]))
                 : sqlite3_value_double(*first) != sqlite3_value_double(values[0])))
            sqlite3_result_error(
                context, "a SELECT in brackets gives more than one row; take its max() or min(), or narrow its WHERE",
                -1);
    }
    if (!first)
        sqlite3_result_error_nomem(context);
}

static void give_row(sqlite3_context *context) {
    sqlite3_value **first = sqlite3_aggregate_context(context, 0);
    if (first && *first) {
        sqlite3_result_value(context, *first);
        sqlite3_value_free(*first);
    }
}

int sandbox_add_functions(sqlite3 *handle) {
    int code = sqlite3_create_function(handle, "spandb_only", 1, SQLITE_UTF8 | SQLITE_DETERMINISTIC, NULL, NULL,
                                       take_row, give_row);
    for (int k = 0; k < COUNT_OF(functions) && code == SQLITE_OK; k++)
        code = sqlite3_create_function(handle, functions[k].name, functions[k].of_one ? 1 : 2,
                                       SQLITE_UTF8 | SQLITE_DETERMINISTIC, (void *)&functions[k], evaluate, NULL, NULL);
    return code;
}
