/* The DP kernel, subset sums and knapsacks, against trying every subset. */
#include "solver.h"

enum {
    MOST_ITEMS = 13
};

static int64_t sum_of(const int64_t *values, int count, uint64_t subset) {
    int64_t sum = 0;
    for (int k = 0; k < count; k++) sum += subset >> k & 1 ? values[k] : 0;
    return sum;
}

static void draw(test_random *random, int64_t *values, int count, int bits) {
    for (int k = 0; k < count; k++) values[k] = 1 + (int64_t)(test_bits(random) >> (64 - bits));
}

static void finds_the_nearest_subset(void) {
    mks_context context = test_context();
    test_random random = {1};
    for (int round = 0; round < 600; round++) {
        int64_t size[MOST_ITEMS], nearest = INT64_MAX;
        uint64_t space[512];
        const int count = test_below(&random, MOST_ITEMS + 1);
        draw(&random, size, count, round % 2 ? 5 : test_between(&random, 1, 55));
        const int64_t target = (int64_t)((double)sum_of(size, count, UINT64_MAX) *
                                         (1.4 * test_fraction(&random) - 0.2));
        mks_subset_query query = {size, count, target, space, 0, 0};
        for (uint64_t subset = 0; subset >> count == 0; subset++)
            nearest = mks_min64(nearest, mks_abs64(sum_of(size, count, subset) - target));
        CHECK(mks_nearest_subset(&context.meter, &query));
        CHECK(mks_abs64(query.sum - target) == nearest &&
              sum_of(size, count, query.chosen) == query.sum);
    }
}

static void check_knapsack(mks_context *context, test_random *random, int states) {
    int64_t weight[MOST_ITEMS], profit[MOST_ITEMS], capacity = 0, most = 0;
    const int count = test_below(random, MOST_ITEMS + 1), bits = test_between(random, 2, 45);
    const bool correlated = test_one_in(random, 2);
    uint64_t chosen = 0;
    mks_knapsack sack;
    draw(random, weight, count, bits);
    draw(random, profit, count, correlated ? 2 : bits);
    CHECK(mks_open_knapsack(&sack, &context->arena, count, states));
    for (int k = 0; k < count; k++) {
        profit[k] += correlated ? weight[k] : 0;
        weight[k]--;
        capacity = mks_max64(capacity + weight[k] / 3, weight[k]);
        mks_add_item(&sack, weight[k], profit[k], k);
    }
    mks_fill_knapsack(&context->meter, &sack, capacity);
    for (uint64_t subset = 0; subset >> count == 0; subset++)
        if (sum_of(weight, count, subset) <= capacity)
            most = mks_max64(most, sum_of(profit, count, subset));
    for (int k = 0; k < count; k++) chosen |= (uint64_t)sack.item[k].chosen << sack.item[k].tag;
    CHECK(sum_of(weight, count, chosen) <= capacity && sack.most >= most);
    if (states >> count) CHECK(sack.most == most && sum_of(profit, count, chosen) == most);
    mks_close_arena(&context->arena);
}

static void fills_knapsacks_or_bounds_them(void) {
    mks_context context = test_context();
    test_random random = {3};
    for (int round = 0; round < 1500; round++)
        check_knapsack(&context, &random, round % 3 ? 1 << 14 : 3);
}

int main(void) {
    RUN(finds_the_nearest_subset);
    RUN(fills_knapsacks_or_bounds_them);
    return test_summary();
}
