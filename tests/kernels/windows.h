/* The enumerator against trying every subset. enumerator.c and slabs.c run this with different thresholds. */
#ifndef TEST_WINDOWS_H
#define TEST_WINDOWS_H

#include "solver.h"

#define WINDOW_LIMIT ((int64_t)1 << 61) /* of the magnitudes in a dimension, together */

enum {
    WINDOW_ITEMS = 17,
    WINDOW_DIMENSIONS = 3
};

typedef struct window {
    int64_t low[WINDOW_DIMENSIONS], high[WINDOW_DIMENSIONS];
} window;

typedef struct window_case {
    int count, dimensions;
    int64_t size[WINDOW_ITEMS * WINDOW_DIMENSIONS];
    window asked;
} window_case;

typedef enum window_pauses {
    PAUSES_NONE,
    PAUSES_STEPS,
    PAUSES_TURNS,
    PAUSES_ALLOWANCES
} window_pauses;

/* What the cases have reached. */
typedef struct window_tally {
    int bit_sets, slabs, outer_items, cardinalities, coarse_keys, pauses;
} window_tally;

static int64_t window_sums[WINDOW_DIMENSIONS][1 << WINDOW_ITEMS];

/* From 0 to most. */
static inline int64_t draw_up_to(test_random *random, int64_t most) {
    return (int64_t)(test_bits(random) % ((uint64_t)most + 1));
}

static inline void draw_dimension(test_random *random, int dimension, window_case *made) {
    const int last = made->dimensions - 1, stride = made->dimensions;
    const bool is_count = dimension == last && last > 0 && !test_one_in(random, 3);
    const bool has_signs = test_one_in(random, 2), has_ties = test_one_in(random, 3);
    const int64_t most = is_count                 ? test_between(random, 1, 3)
                         : test_one_in(random, 6) ? WINDOW_LIMIT / (made->count + !made->count)
                         : test_one_in(random, 2) ? test_between(random, 1, 40)
                                                  : (int64_t)1 << test_between(random, 5, 55);
    int64_t *const size = made->size + dimension, *const sums = window_sums[dimension];
    for (int item = 0; item < made->count; item++) {
        int64_t drawn = test_one_in(random, 12) ? 0 : most - draw_up_to(random, most - 1);
        if (has_ties && item > 1) drawn = size[test_below(random, 2) * stride];
        size[item * stride] = has_signs && test_one_in(random, 2) ? -drawn : drawn;
        for (int subset = 0; subset < 1 << item; subset++)
            sums[subset | 1 << item] = sums[subset] + size[item * stride];
    }
    /* Ends that are sums, or one off, show an error by one. */
    int64_t low = sums[test_below(random, 1 << made->count)], high = low;
    if (is_count)
        high += test_below(random, 3);
    else if (dimension > 0 || (made->count < 12 && test_one_in(random, 2)))
        high = sums[test_below(random, 1 << made->count)];
    else if (test_one_in(random, 2))
        high += draw_up_to(random, most / 16);
    made->asked.low[dimension] = mks_min64(low, high) + test_one_in(random, 8);
    made->asked.high[dimension] = mks_max64(low, high) - test_one_in(random, 8);
    if (made->count > 9) return;
    if (test_one_in(random, 10)) made->asked.low[dimension] = -WINDOW_LIMIT;
    if (test_one_in(random, 10)) made->asked.high[dimension] = WINDOW_LIMIT;
}

static inline bool is_in(const window *ends, int dimensions, uint64_t subset) {
    for (int k = 0; k < dimensions; k++)
        if (window_sums[k][subset] < ends->low[k] || window_sums[k][subset] > ends->high[k])
            return false;
    return true;
}

static inline mks_outcome next_with_pauses(test_random *random, window_pauses pauses,
                                           mks_meter *meter, mks_enumerator *search,
                                           window_tally *tally) {
    for (;; tally->pauses++) {
        const mks_ticks ticks = test_between(random, 1, 300);
        const mks_ticks outer =
            mks_begin_allowance(meter, pauses == PAUSES_ALLOWANCES ? ticks : MAKESPAN_UNLIMITED);
        if (pauses == PAUSES_STEPS) mks_begin_step(meter, ticks);
        if (pauses == PAUSES_TURNS) meter->turn_end = meter->work + ticks;
        const mks_outcome outcome = mks_next_subset(meter, search);
        mks_end_allowance(meter, outer);
        if (outcome != MKS_OUT_OF_WORK || pauses == PAUSES_NONE) return outcome;
    }
}

/* Moves one end inwards, at times past the other. */
static inline void narrow(test_random *random, const mks_enumerator *search, window *ends) {
    const int k = test_one_in(random, 2) ? 0 : test_below(random, search->dimensions);
    const int64_t end = window_sums[k][search->chosen], beyond = test_below(random, 2);
    if (test_one_in(random, 2))
        search->low[k] = ends->low[k] = end + beyond;
    else
        search->high[k] = ends->high[k] = end - beyond;
}

/* One pass. Each subset comes once and lies in the window of its time; none in the last window is missed. */
static inline bool check_pass(test_random *random, mks_meter *meter, mks_enumerator *search,
                              window *ends, window_pauses pauses, window_tally *tally) {
    static bool seen[1 << WINDOW_ITEMS];
    const bool narrows = test_one_in(random, 3), gives_up = test_one_in(random, 8);
    mks_outcome outcome;
    int missed = 0;
    memset(seen, 0, sizeof *seen << search->count);
    while ((outcome = next_with_pauses(random, pauses, meter, search, tally)) == MKS_SOLVED) {
        const uint64_t subset = search->chosen;
        if (!CHECK(subset >> search->count == 0 && !seen[subset] &&
                   is_in(ends, search->dimensions, subset)))
            return false;
        seen[subset] = true;
        for (int k = 0; k < search->dimensions; k++)
            CHECK(search->sum[k] == window_sums[k][subset]);
        if (narrows && test_one_in(random, 6)) narrow(random, search, ends);
        if (gives_up && test_one_in(random, 4)) return true;
    }
    for (uint64_t subset = 0; subset >> search->count == 0; subset++)
        missed += !seen[subset] && is_in(ends, search->dimensions, subset);
    return CHECK(outcome == MKS_INFEASIBLE) && CHECK(missed == 0);
}

/* Two passes, with a rewind between them. */
static inline bool check_window(test_random *random, window_pauses pauses, window_tally *tally) {
    mks_context context = test_context();
    window_case made = {0};
    made.count = test_between(random, 0, test_one_in(random, 30) ? WINDOW_ITEMS : 11);
    made.dimensions = test_between(random, 1, WINDOW_DIMENSIONS);
    for (int k = 0; k < made.dimensions; k++) draw_dimension(random, k, &made);
    window given = made.asked, ends = made.asked;
    mks_enumerator search = {.count = made.count,
                             .dimensions = made.dimensions,
                             .size = made.size,
                             .low = given.low,
                             .high = given.high};
    const bool is_tight = test_one_in(random, 3);
    if (is_tight) context.arena.limit = (size_t)test_between(random, 1, 4000);
    if (pauses == PAUSES_STEPS) mks_begin_step(&context.meter, 0);
    const mks_outcome opened = mks_open_enumerator(&search, &context);
    bool holds =
        CHECK(opened == MKS_SOLVED || (opened == MKS_OUT_OF_MEMORY && context.arena.limit < 1024));
    for (int pass = 0; holds && opened == MKS_SOLVED && pass < 2; pass++) {
        holds = check_pass(random, &context.meter, &search, &ends, pauses, tally);
        for (int k = 0; k < mks_max(made.dimensions - 1, 1); k++) {
            given.low[k] = ends.low[k] = made.asked.low[k] - test_below(random, 2);
            given.high[k] = ends.high[k] = made.asked.high[k] + test_below(random, 2);
        }
        mks_rewind_enumerator(&search);
    }
    if (opened == MKS_SOLVED) {
        ++*(search.words ? &tally->bit_sets : &tally->slabs);
        tally->outer_items += search.listed < search.count;
        tally->cardinalities += search.surcharge > 0;
        tally->coarse_keys += search.unit > 1;
    }
    mks_close_arena(&context.arena);
    return holds;
}

static inline void check_windows(window_pauses pauses) {
    test_random random = {1 + (uint64_t)pauses};
    window_tally tally = {0};
    for (int round = 0; round < test_rounds(1500); round++) {
        if (check_window(&random, pauses, &tally)) continue;
        printf("# case %d\n", round);
        return;
    }
    CHECK(tally.bit_sets > 100 && tally.slabs > 100 && tally.outer_items > 30);
    CHECK(tally.cardinalities > 100 && tally.coarse_keys > 10);
    CHECK(pauses == PAUSES_NONE || tally.pauses > 1000);
}

static inline void lists_each_subset_in_the_window_once(void) {
    check_windows(PAUSES_NONE);
}

static inline void goes_on_after_a_step(void) {
    check_windows(PAUSES_STEPS);
}

static inline void goes_on_after_a_turn(void) {
    check_windows(PAUSES_TURNS);
}

static inline void goes_on_after_an_allowance(void) {
    check_windows(PAUSES_ALLOWANCES);
}

static inline void run_window_tests(void) {
    RUN(lists_each_subset_in_the_window_once);
    RUN(goes_on_after_a_step);
    RUN(goes_on_after_a_turn);
    RUN(goes_on_after_an_allowance);
}

#endif
