/* The decision procedure for the configuration IP, alone and without its heuristics. */
#include "oracle.h"
#include "solver.h"

enum {
    MOST_KINDS = 60
};

typedef struct shelf {
    mks_time size[MOST_KINDS];
    int count[MOST_KINDS];
} shelf;

static void check_plan(const mks_plan *plan, const mks_stock *stock, int bins, mks_time capacity) {
    int packed[MOST_KINDS] = {0};
    for (int k = 0; k < plan->count; k++) {
        mks_time load = 0;
        for (int kind = 0; kind < stock->kinds; kind++) {
            load += mks_configuration(plan, k)[kind] * stock->size[kind];
            packed[kind] += mks_configuration(plan, k)[kind] * plan->bins[k];
        }
        CHECK(load <= capacity && plan->bins[k] > 0);
        bins -= plan->bins[k];
    }
    CHECK(bins >= 0 && memcmp(packed, stock->count, (size_t)stock->kinds * sizeof(int)) == 0);
}

/* Returns the outcome, having checked any plan. *work receives the ticks. */
static mks_outcome decide(const mks_stock *stock, int bins, mks_time capacity, bool heuristics,
                          mks_ticks *work) {
    mks_context context = test_context();
    mks_plan plan;
    CHECK(mks_open_plan(&context.arena, &plan, stock->kinds, mks_plan_room(stock->kinds, bins)));
    const mks_outcome outcome =
        mks_decide_configurations(&context, stock, bins, capacity, heuristics, &plan);
    if (outcome == MKS_SOLVED) check_plan(&plan, stock, bins, capacity);
    if (work) *work = context.meter.work;
    mks_close_arena(&context.arena);
    return outcome;
}

/* Large steps between sizes take the pricing off the table and onto the lists. */
static void agrees_with_exhaustive_search(void) {
    test_random random = {1};
    for (int round = 0; round < 500; round++) {
        shelf held;
        double sizes[16];
        mks_stock stock = {test_between(&random, 1, 7), held.size, held.count};
        const int bins = test_between(&random, 2, 5), step = round % 4 ? 9 : 9000000;
        int jobs = 0;
        for (int kind = stock.kinds - 1, size = test_below(&random, 3 * step); kind >= 0; kind--) {
            held.size[kind] = size += test_between(&random, 1, step);
            held.count[kind] = test_between(&random, 1, 12 / stock.kinds + (kind == 0));
            for (int copy = 0; copy < held.count[kind]; copy++) sizes[jobs++] = size;
        }
        const mks_time optimum = (mks_time)oracle_identical(sizes, jobs, bins);
        CHECK(decide(&stock, bins, optimum, round % 5 == 0, NULL) == MKS_SOLVED);
        CHECK(decide(&stock, bins, optimum - 1, round % 5 == 0, NULL) == MKS_INFEASIBLE);
    }
}

/* The LP packs these into 259/132 bins, but two whole bins do not hold them. */
static void refutes_what_the_lp_allows(void) {
    shelf held = {{44, 33, 12}, {2, 3, 6}};
    const mks_stock stock = {3, held.size, held.count};
    CHECK(decide(&stock, 2, 132, false, NULL) == MKS_INFEASIBLE);
    CHECK(decide(&stock, 3, 132, false, NULL) == MKS_SOLVED);
}

/* Triples that fill a bin of 1,000 exactly, each `copies` times. */
static mks_stock plant_triples(shelf *held, int triples, int copies) {
    test_random random = {2};
    int count_of[500] = {0};
    mks_stock stock = {0, held->size, held->count};
    for (int k = 0; k < triples; k++) {
        const int first = test_between(&random, 380, 490),
                  second = test_between(&random, 251, (1000 - first) / 2);
        count_of[first]++;
        count_of[second]++;
        count_of[1000 - first - second]++;
    }
    for (int size = 499; size > 0; size--) {
        if (count_of[size] == 0) continue;
        held->size[stock.kinds] = size;
        held->count[stock.kinds++] = count_of[size] * copies;
    }
    return stock;
}

static void work_does_not_grow_with_the_counts(void) {
    shelf held;
    mks_ticks few, many;
    mks_stock stock = plant_triples(&held, 20, 11);
    CHECK(decide(&stock, 20 * 11, 1000, false, &few) == MKS_SOLVED);
    stock = plant_triples(&held, 20, 1000003);
    CHECK(decide(&stock, 20 * 1000003, 1000, false, &many) == MKS_SOLVED);
    CHECK(many < 10 * few);
    held.size[0]++;
    held.size[stock.kinds - 1]--;
    CHECK(decide(&stock, 20 * 1000003, 1000, false, &many) == MKS_INFEASIBLE && many < 10 * few);
}

int main(void) {
    RUN(agrees_with_exhaustive_search);
    RUN(refutes_what_the_lp_allows);
    RUN(work_does_not_grow_with_the_counts);
    return test_summary();
}
