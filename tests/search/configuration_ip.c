/* The decision procedure for the configuration IP, alone and without its heuristics. */
#include "oracle.h"
#include "solver.h"

enum {
    MOST_TYPES = 60
};

typedef struct shelf {
    mks_time size[MOST_TYPES];
    int count[MOST_TYPES];
} shelf;

static void check_packing(const mks_packing *packing, const mks_demand *demand, int bins,
                          mks_time capacity) {
    int packed[MOST_TYPES] = {0};
    for (int k = 0; k < packing->count; k++) {
        mks_time load = 0;
        for (int type = 0; type < demand->types; type++) {
            load += mks_configuration(packing, k)[type] * demand->size[type];
            packed[type] += mks_configuration(packing, k)[type] * packing->bins[k];
        }
        CHECK(load <= capacity && packing->bins[k] > 0);
        bins -= packing->bins[k];
    }
    CHECK(bins >= 0 && memcmp(packed, demand->count, (size_t)demand->types * sizeof(int)) == 0);
}

/* Returns the outcome, having checked any packing. *work receives the ticks. */
static mks_outcome decide(const mks_demand *demand, int bins, mks_time capacity, bool heuristics,
                          mks_ticks *work) {
    mks_context context = test_context();
    mks_packing packing;
    CHECK(mks_open_packing(&context.arena, &packing, demand->types,
                           mks_packing_room(demand->types, bins)));
    const mks_outcome outcome =
        mks_decide_configurations(&context, demand, bins, capacity, heuristics, &packing);
    if (outcome == MKS_SOLVED) check_packing(&packing, demand, bins, capacity);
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
        mks_demand demand = {test_between(&random, 1, 7), held.size, held.count};
        const int bins = test_between(&random, 2, 5), step = round % 4 ? 9 : 9000000;
        int jobs = 0;
        for (int type = demand.types - 1, size = test_below(&random, 3 * step); type >= 0; type--) {
            held.size[type] = size += test_between(&random, 1, step);
            held.count[type] = test_between(&random, 1, 12 / demand.types + (type == 0));
            for (int copy = 0; copy < held.count[type]; copy++) sizes[jobs++] = size;
        }
        const mks_time optimum = (mks_time)oracle_identical(sizes, jobs, bins);
        CHECK(decide(&demand, bins, optimum, round % 5 == 0, NULL) == MKS_SOLVED);
        CHECK(decide(&demand, bins, optimum - 1, round % 5 == 0, NULL) == MKS_INFEASIBLE);
    }
}

/* The LP packs these into 259/132 bins, but two whole bins do not hold them. */
static void refutes_what_the_lp_allows(void) {
    shelf held = {{44, 33, 12}, {2, 3, 6}};
    const mks_demand demand = {3, held.size, held.count};
    CHECK(decide(&demand, 2, 132, false, NULL) == MKS_INFEASIBLE);
    CHECK(decide(&demand, 3, 132, false, NULL) == MKS_SOLVED);
}

/* Triples that fill a bin of 1,000 exactly, each `copies` times. */
static mks_demand plant_triples(shelf *held, int triples, int copies) {
    test_random random = {2};
    int count_of[500] = {0};
    mks_demand demand = {0, held->size, held->count};
    for (int k = 0; k < triples; k++) {
        const int first = test_between(&random, 380, 490),
                  second = test_between(&random, 251, (1000 - first) / 2);
        count_of[first]++;
        count_of[second]++;
        count_of[1000 - first - second]++;
    }
    for (int size = 499; size > 0; size--) {
        if (count_of[size] == 0) continue;
        held->size[demand.types] = size;
        held->count[demand.types++] = count_of[size] * copies;
    }
    return demand;
}

static void work_does_not_grow_with_the_counts(void) {
    shelf held;
    mks_ticks few, many;
    mks_demand demand = plant_triples(&held, 20, 11);
    CHECK(decide(&demand, 20 * 11, 1000, false, &few) == MKS_SOLVED);
    demand = plant_triples(&held, 20, 1000003);
    CHECK(decide(&demand, 20 * 1000003, 1000, false, &many) == MKS_SOLVED);
    CHECK(many < 10 * few);
    held.size[0]++;
    held.size[demand.types - 1]--;
    CHECK(decide(&demand, 20 * 1000003, 1000, false, &many) == MKS_INFEASIBLE && many < 10 * few);
}

int main(void) {
    RUN(agrees_with_exhaustive_search);
    RUN(refutes_what_the_lp_allows);
    RUN(work_does_not_grow_with_the_counts);
    return test_summary();
}
