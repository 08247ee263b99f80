/* The search for the most profitable fillings of a bin, against trying every count of every type. */
#include "solver.h"

enum {
    MOST_TYPES = 6,
    MOST_DIMENSIONS = 19, /* more than an outline has fields */
    CROWD = 24            /* the most jobs that the search picks */
};

#define ROUNDING 1e-12

typedef struct bin_case {
    int types, dimensions, count[MOST_TYPES];
    int64_t size[MOST_TYPES * MOST_DIMENSIONS], capacity[MOST_DIMENSIONS];
    double profit[MOST_TYPES];
} bin_case;

/* A crowded bin holds more jobs than the search picks. Some sizes fill a dimension to the last unit. */
static void draw_bin(test_random *random, bool crowded, bin_case *bin) {
    const int bits = test_between(random, crowded ? 8 : 2, 58);
    const int parts = crowded ? CROWD : test_between(random, 1, 4);
    const bool correlated = test_one_in(random, 2);
    bin->types = test_between(random, 1, crowded ? 2 : MOST_TYPES);
    bin->dimensions = test_between(random, 1, test_one_in(random, 4) ? MOST_DIMENSIONS : 3);
    for (int k = 0; k < bin->dimensions; k++)
        bin->capacity[k] = 1 + (int64_t)(test_bits(random) >> (64 - bits));
    for (int type = 0; type < bin->types; type++) {
        double volume = 0;
        for (int k = 0; k < bin->dimensions; k++) {
            const int64_t capacity = bin->capacity[k];
            int64_t *const size = &bin->size[type * bin->dimensions + k];
            *size = (int64_t)(test_bits(random) % (uint64_t)(capacity / parts + 1));
            if (type > 0 && !crowded && test_one_in(random, 4 * bin->dimensions))
                *size = mks_min64(capacity - bin->size[k] + test_below(random, 2), capacity);
            volume += (double)*size / (double)capacity / bin->dimensions;
        }
        bin->count[type] = test_between(random, 0, crowded ? 2 * CROWD : 3);
        bin->profit[type] = correlated ? volume : test_fraction(random);
        if (test_one_in(random, 8)) bin->profit[type] = 0;
    }
}

/* -1 if so many copies of each type do not exist or do not fit. */
static double profit_of(const bin_case *bin, const int *copies) {
    double profit = 0;
    for (int k = 0; k < bin->dimensions; k++) {
        int64_t room = bin->capacity[k];
        for (int type = 0; type < bin->types; type++)
            if ((room -= copies[type] * bin->size[type * bin->dimensions + k]) < 0) return -1;
    }
    for (int type = 0; type < bin->types; type++) {
        if (copies[type] > bin->count[type]) return -1;
        profit += copies[type] * bin->profit[type];
    }
    return profit;
}

/* Of the fillings that have the first of the listed types, and no type beyond the list. */
static double most_profit(const bin_case *bin, const int *listed, int length) {
    int copies[MOST_TYPES] = {0};
    double most = 0;
    for (int k = 0; k < length;) {
        if (copies[listed[0]] > 0) most = fmax(most, profit_of(bin, copies));
        for (k = 0; k < length && ++copies[listed[k]] > bin->count[listed[k]]; k++)
            copies[listed[k]] = 0;
    }
    return most;
}

/* In short allowances, so that the search has to wait and go on. */
static void search_in_pieces(mks_meter *meter, mks_fillings *search, int64_t *steps) {
    for (bool done = false; !done;) {
        const mks_ticks outer = mks_begin_allowance(meter, 200);
        done = mks_search_fillings(meter, search, steps);
        mks_end_allowance(meter, outer);
    }
}

/* Returns whether the search missed the best filling, so that only its bound covers that. */
static bool check_fillings(test_random *random, bool crowded, int64_t effort) {
    mks_context context = test_context();
    bin_case bin;
    int useful = 0;
    double optimum = 0;
    draw_bin(random, crowded, &bin);
    const double asked = test_one_in(random, 2) ? 0 : test_fraction(random);
    double found = asked;
    mks_fillings search = {.types = bin.types,
                           .dimensions = bin.dimensions,
                           .size = bin.size,
                           .capacity = bin.capacity,
                           .count = bin.count,
                           .profit = bin.profit};
    if (!mks_open_fillings(&search, &context.arena)) abort();
    mks_begin_fillings(&context.meter, &search);
    for (int type = 0; type < bin.types; type++) useful += bin.count[type] && bin.profit[type] > 0;
    CHECK(search.level->end == useful);
    for (int first = 0; first < useful; first++) {
        const double best = most_profit(&bin, search.listed + first, useful - first);
        int copies[MOST_TYPES] = {0};
        int64_t steps = effort;
        CHECK(mks_next_first_pick(&context.meter, &search, asked));
        search_in_pieces(&context.meter, &search, &steps);
        for (int k = 0; k < search.best_picks; k++) copies[search.best[k]]++;
        CHECK(search.best_picks ? search.least > asked &&
                                      test_close(profit_of(&bin, copies), search.least, ROUNDING)
                                : search.least == asked);
        if (!crowded && steps >= 0) CHECK(test_close(search.least, fmax(best, asked), ROUNDING));
        optimum = fmax(optimum, best);
        found = fmax(found, search.least);
        CHECK(search.most >= optimum * (1 - ROUNDING));
    }
    CHECK(!mks_next_first_pick(&context.meter, &search, asked));
    if (!crowded && effort == INT64_MAX) CHECK(search.most <= found);
    mks_close_arena(&context.arena);
    return found < optimum * (1 - ROUNDING);
}

static void finds_the_best_filling_for_each_first_pick(void) {
    test_random random = {1};
    for (int round = 0; round < test_rounds(2000); round++)
        CHECK(!check_fillings(&random, false, INT64_MAX));
}

static void bounds_what_it_has_no_steps_for(void) {
    test_random random = {2};
    int missed = 0;
    for (int round = 0; round < test_rounds(2000); round++)
        missed += check_fillings(&random, false, round % 6);
    CHECK(missed > 200);
}

static void bounds_what_lies_too_deep(void) {
    test_random random = {3};
    int missed = 0;
    for (int round = 0; round < test_rounds(300); round++)
        missed += check_fillings(&random, true, INT64_MAX);
    CHECK(missed > 30);
}

int main(void) {
    RUN(finds_the_best_filling_for_each_first_pick);
    RUN(bounds_what_it_has_no_steps_for);
    RUN(bounds_what_lies_too_deep);
    return test_summary();
}
