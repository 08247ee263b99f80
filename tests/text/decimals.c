/* Numbers in text: read as the C library's strtod rounds them, and written to read back exactly. */
#include "test.h"

#define TEXT_SIZE 2048 /* holds every digit of any midpoint between doubles */

static double from_bits(uint64_t bits) {
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static double random_double(test_random *random) {
    return from_bits(test_bits(random) % mks_bits_of(DBL_MAX));
}

static void check_read(const char *text) {
    double value = 1, expected = strtod(text, NULL);
    if (!mks_is_finite(expected)) expected = text[0] == '-' ? -DBL_MAX : DBL_MAX;
    CHECK(mks_read_decimal(text, text + strlen(text), &value));
    if (!CHECK(mks_bits_of(value) == mks_bits_of(expected))) printf("  %.60s\n", text);
}

static void check_round_trip(double value) {
    char buffer[TEXT_SIZE];
    const char *const text = mks_write_decimal(value, buffer);
    CHECK(mks_bits_of(strtod(text, NULL)) == mks_bits_of(value));
    check_read(text);
}

static bool is_written_as(double value, const char *text) {
    char buffer[TEXT_SIZE];
    return strcmp(mks_write_decimal(value, buffer), text) == 0;
}

static void reads_edge_cases(void) {
    const char *const texts[] = {"0",
                                 "-0",
                                 "+7",
                                 ".5",
                                 "5.",
                                 "1E3",
                                 "1e+3",
                                 "007",
                                 "1e23",
                                 "9007199254740993",
                                 "9007199254740995",
                                 "18446744073709551616",
                                 "2.2250738585072011e-308",
                                 "4.9e-324",
                                 "2.4703282292062327e-324",
                                 "2.4703282292062328e-324",
                                 "1.7976931348623159e308",
                                 "1e-400",
                                 "-1e400",
                                 "0e999999999999999999999",
                                 "1e-999999999999999999999"};
    for (int k = 0; k < COUNT_OF(texts); k++) check_read(texts[k]);
}

static void refuses_other_words(void) {
    const char *const texts[] = {"",    "-",   ".",   "e5",  "1e",    "1e+",  "1.2.3",
                                 "1,5", "nan", "inf", "--1", "1e5.0", "0x10", "12s"};
    for (int k = 0; k < COUNT_OF(texts); k++) {
        double value = 0;
        CHECK(!mks_read_decimal(texts[k], texts[k] + strlen(texts[k]), &value));
    }
}

static void reads_random_digits(void) {
    test_random random = {1};
    char text[TEXT_SIZE];
    for (int trial = 0; trial < 10000; trial++) {
        const int digits = 1 + test_below(&random, trial % 20 ? 24 : 900);
        const int point = test_below(&random, digits + 1);
        const int spread = trial % 2 ? 30 : 345;
        for (int k = 0; k <= digits; k++)
            text[k] = (char)(k == point ? '.' : '0' + test_below(&random, 10));
        snprintf(text + digits + 1, 16, "e%d", test_below(&random, 2 * spread) - spread - point);
        check_read(text);
    }
}

/* Exact ties go to even, and a last digit far beyond the tie rounds up. */
static void rounds_midpoints(void) {
    test_random random = {2};
    char text[TEXT_SIZE];
    for (int trial = 0; trial < 500; trial++) {
        const uint64_t bits = mks_bits_of(random_double(&random)) >> (trial % 4 ? 0 : trial % 61);
        const long double middle =
            (long double)from_bits(bits) / 2 + (long double)from_bits(bits + 1) / 2;
        snprintf(text, sizeof text, "%.900Le", middle);
        check_read(text);
        text[901] = '1';
        check_read(text);
    }
}

static void writes_what_reads_back(void) {
    test_random random = {3};
    for (int trial = 0; trial < 4000; trial++) {
        check_round_trip(random_double(&random));
        check_round_trip(-1000 * test_fraction(&random));
    }
    for (uint64_t field = 1; field < 2047; field++)
        for (uint64_t step = 0; step < 3; step++)
            check_round_trip(from_bits((field << 52) + step - 1));
    for (uint64_t bits = 0; bits < 100; bits++) check_round_trip(from_bits(bits));
}

static void writes_few_digits(void) {
    CHECK(is_written_as(0, "0"));
    CHECK(is_written_as(1200, "1200"));
    CHECK(is_written_as(0.3, "0.3"));
    CHECK(is_written_as(-12.75, "-12.75"));
    CHECK(is_written_as(0.000015, "0.000015"));
    CHECK(is_written_as(1.5e-9, "1.5e-9"));
    CHECK(is_written_as(1e100, "1e100"));
    CHECK(is_written_as(0.30000000000000004, "0.30000000000000004"));
}

int main(void) {
    RUN(reads_edge_cases);
    RUN(refuses_other_words);
    RUN(reads_random_digits);
    RUN(rounds_midpoints);
    RUN(writes_what_reads_back);
    RUN(writes_few_digits);
    return test_summary();
}
