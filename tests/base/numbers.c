/* Integer helpers, the scaling of doubles to whole units, and messages. */
#include "test.h"

static void integer_helpers_hold_at_the_edges(void) {
    for (int bit = 0; bit < 64; bit++) {
        CHECK(mks_bit_length(UINT64_C(1) << bit) == bit + 1);
        CHECK(mks_bit_length((UINT64_C(1) << bit) - 1) == bit);
    }
    CHECK(mks_divide_up(0, 3) == 0 && mks_divide_up(6, 3) == 2 && mks_divide_up(7, 3) == 3);
    CHECK(mks_divide_up(INT64_MAX, 2) == INT64_C(1) << 62);
    CHECK(mks_gcd(0, 6) == 6 && mks_gcd(6, 0) == 6 && mks_gcd(84, 18) == 6);
}

static void special_values_are_recognised(void) {
    CHECK(mks_is_finite(DBL_MAX) && !mks_is_finite(NAN) && !mks_is_finite(-INFINITY));
    CHECK(mks_is_forbidden(MAKESPAN_FORBIDDEN) && mks_is_forbidden(INFINITY));
    CHECK(!mks_is_forbidden(1e308) && !mks_is_forbidden(NAN) && !mks_is_forbidden(-INFINITY));
}

static void the_smallest_decimal_factor_is_found(void) {
    CHECK(mks_decimal_factor((const double[]){1, 0, 3e15}, 3, 1) == 1);
    CHECK(mks_decimal_factor((const double[]){0.1, 2.25, MAKESPAN_FORBIDDEN}, 3, 1) == 100);
    CHECK(mks_decimal_factor((const double[]){1e-9}, 1, 1) == 1e9);
    CHECK(mks_decimal_factor((const double[]){1e-10}, 1, 1) == 0);
    CHECK(mks_decimal_factor((const double[]){1.0 / 3}, 1, 1) == 0);
    CHECK(mks_decimal_factor((const double[]){3e15, 0.5}, 2, 1) == 0);
}

static void decimals_scale_exactly(void) {
    test_random random = {1};
    for (int k = 0; k < 10000; k++) {
        const double power = pow(10, test_below(&random, 10));
        const double value = floor(test_fraction(&random) * 1e12) / power;
        const mks_scale scale = mks_choose_scale(mks_decimal_factor(&value, 1, 1), value);
        CHECK(scale.exact && scale.factor <= power);
        CHECK(mks_from_units(&scale, mks_to_units(&scale, value)) == value);
    }
}

static void other_numbers_round_down_and_fit(void) {
    test_random random = {2};
    for (int exponent = -300; exponent <= 330; exponent++) {
        const double reach = ldexp(1 + test_fraction(&random), exponent);
        const double value = reach * test_fraction(&random) / 1000;
        const mks_scale scale = mks_choose_scale(0, reach);
        const double back = mks_from_units(&scale, mks_to_units(&scale, value));
        CHECK(!scale.exact && mks_to_units(&scale, reach) <= INT64_C(1) << 61);
        CHECK(back <= value && value - back <= reach * 1e-17);
    }
    CHECK(!mks_choose_scale(1, 1e19).exact);
}

static void messages_are_formatted_and_cut_to_fit(void) {
    char message[MAKESPAN_MESSAGE_SIZE], name[2 * MAKESPAN_MESSAGE_SIZE] = {0};
    mks_say(message, "%s %d, %d", "job", 0, INT_MIN);
    CHECK(strcmp(message, "job 0, -2147483648") == 0);
    memset(name, 'x', sizeof name - 1);
    mks_say(message, "%s and %d", name, 1);
    CHECK(strlen(message) == MAKESPAN_MESSAGE_SIZE - 1);
}

int main(void) {
    RUN(integer_helpers_hold_at_the_edges);
    RUN(special_values_are_recognised);
    RUN(the_smallest_decimal_factor_is_found);
    RUN(decimals_scale_exactly);
    RUN(other_numbers_round_down_and_fit);
    RUN(messages_are_formatted_and_cut_to_fit);
    return test_summary();
}
