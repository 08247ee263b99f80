/* The bins that bin completion fills before it searches, against exhaustive search. */
#include "fitting.h"
#include "solver.h"

enum {
    CORE_BINS = 3,
    CORE_JOBS = 4 * CORE_BINS,
    TRIPLES = 60, /* at the most */
    MOST_JOBS = CORE_JOBS + 3 * TRIPLES,
    PLANTED_CAPACITY = 10000,
    PLANTED_TICKS = 1000000
};

typedef struct packing_case {
    mks_bin_instance instance;
    int64_t size[MOST_JOBS];
} packing_case;

static void add_job(packing_case *made, int64_t size) {
    made->size[made->instance.jobs++] = size;
    made->instance.total += size;
    made->instance.size = made->size;
}

static bool fits(const packing_case *made) {
    fitting search = {.jobs = made->instance.jobs,
                      .machines = made->instance.bins,
                      .most_load = made->instance.capacity,
                      .most_jobs = made->instance.jobs};
    memcpy(search.size, made->size, sizeof search.size);
    return has_fitting(&search);
}

static void check_packing(const mks_completion *search) {
    const mks_bin_instance *const instance = search->instance;
    int bin_of[MOST_JOBS];
    int64_t load[MOST_JOBS] = {0};
    memset(bin_of, -1, sizeof bin_of);
    mks_read_completion(search, bin_of);
    for (int job = 0; job < instance->jobs; job++)
        CHECK(bin_of[job] >= 0 && bin_of[job] < instance->bins &&
              (load[bin_of[job]] += instance->size[job]) <= instance->capacity);
}

/* In short turns. Adds the bins that were forced to *forced; with NULL it forces none. */
static mks_outcome complete(packing_case *made, mks_ticks ticks, int *forced) {
    mks_context context = test_context();
    mks_completion search = {0};
    /* The memory of failures takes a share of this, and has to be cleared. */
    context.arena.limit = 1 << 18;
    qsort(made->size, (size_t)made->instance.jobs, sizeof *made->size, fitting_by_falling);
    mks_outcome outcome = mks_open_completion(&search, &context, &made->instance);
    if (!forced) search.sums = NULL;
    if (outcome == MKS_SOLVED) outcome = MKS_OUT_OF_WORK;
    while (outcome == MKS_OUT_OF_WORK && context.meter.work < ticks) {
        context.meter.turn_end = context.meter.work + 100;
        context.meter.next_check = 0;
        outcome = mks_search_completions(&search);
    }
    if (outcome == MKS_SOLVED) check_packing(&search);
    if (forced) *forced += search.forced;
    mks_close_arena(&context.arena);
    return outcome;
}

/* Full bins are cut into a few jobs, often one above half. Some jobs then trade sizes, or lose a little. */
static void draw_packing(test_random *random, bool wastes, packing_case *made) {
    const int capacity = test_between(random, 12, test_one_in(random, 2) ? 60 : 400);
    *made = (packing_case){.instance = {.bins = test_between(random, 2, 5), .capacity = capacity}};
    for (int bin = 0; bin < made->instance.bins; bin++) {
        int left = capacity;
        for (int parts = test_between(random, 2, 4); parts > 1 && left > 1; parts--) {
            const int size = left == capacity && !test_one_in(random, 4)
                                 ? test_between(random, capacity / 2, 3 * capacity / 4)
                                 : test_between(random, 1, (left + 1) / 2);
            add_job(made, size);
            left -= size;
        }
        add_job(made, left);
    }
    for (int changes = test_between(random, wastes, 4); changes > 0; changes--) {
        int64_t *const from = &made->size[test_below(random, made->instance.jobs)];
        int64_t *const to = &made->size[test_below(random, made->instance.jobs)];
        const int amount = test_between(random, 1, 3);
        if (*from <= amount || *to + amount > capacity) continue;
        *from -= amount;
        if (wastes && test_one_in(random, 2))
            made->instance.total -= amount;
        else
            *to += amount;
    }
}

static void check_small_packings(bool wastes) {
    test_random random = {1 + (uint64_t)wastes};
    int forced[2] = {0}; /* where the jobs do not fit, and where they do */
    for (int round = 0; round < test_rounds(10000); round++) {
        packing_case made;
        draw_packing(&random, wastes, &made);
        const bool feasible = fits(&made);
        if (CHECK(complete(&made, INT64_MAX, &forced[feasible]) ==
                  (feasible ? MKS_SOLVED : MKS_INFEASIBLE)))
            continue;
        printf("# %d bins of %lld:", made.instance.bins, (long long)made.instance.capacity);
        for (int job = 0; job < made.instance.jobs; job++)
            printf(" %lld", (long long)made.size[job]);
        printf("\n");
        return;
    }
    CHECK(forced[false] > 500 && forced[true] > 500);
}

static void forcing_loses_no_perfect_packing(void) {
    check_small_packings(false);
}

static void forcing_loses_no_packing_with_waste(void) {
    check_small_packings(true);
}

/* Adds bins of a large job and a pair, where no earlier jobs add up to the pair. With no room to waste, the
   last large job needs one of its pair and may as well have both, and so on: the jobs fit if the core does.
   After the augmented non-IRUP instances of Delorme, Iori and Martello. */
static void augment(test_random *random, packing_case *made) {
    bool is_sum[PLANTED_CAPACITY / 2] = {true};
    for (int triple = 0, job = 0; triple < TRIPLES; triple++) {
        for (; job < made->instance.jobs; job++)
            for (int64_t sum = COUNT_OF(is_sum) - 1; sum >= made->size[job]; sum--)
                is_sum[sum] |= is_sum[sum - made->size[job]];
        int pair = 0;
        for (int draws = 0; draws < 1000 && is_sum[pair]; draws++)
            pair = COUNT_OF(is_sum) - 1 - test_below(random, 1000);
        if (is_sum[pair]) return;
        const int first = test_between(random, pair / 3, pair / 2);
        add_job(made, PLANTED_CAPACITY - pair);
        add_job(made, first);
        add_job(made, pair - first);
        made->instance.bins++;
    }
}

static void forcing_decides_augmented_packings(void) {
    test_random random = {3};
    int beyond_search = 0;
    for (int round = 0; round < test_rounds(6); round++) {
        packing_case made = {.instance = {.bins = CORE_BINS, .capacity = PLANTED_CAPACITY}};
        int forced = 0;
        for (int job = 0; job < CORE_JOBS; job++)
            add_job(&made, job % 4 < 3 ? test_between(&random, 1800, 2800)
                                       : PLANTED_CAPACITY - made.instance.total % PLANTED_CAPACITY);
        made.size[0] += round % 2;
        made.size[CORE_JOBS - 1] -= round % 2;
        const mks_outcome truth = fits(&made) ? MKS_SOLVED : MKS_INFEASIBLE;
        augment(&random, &made);
        CHECK(complete(&made, PLANTED_TICKS, &forced) == truth);
        beyond_search += complete(&made, 10 * PLANTED_TICKS, NULL) == MKS_OUT_OF_WORK;
    }
    CHECK(beyond_search >= 3);
}

int main(void) {
    RUN(forcing_loses_no_perfect_packing);
    RUN(forcing_loses_no_packing_with_waste);
    RUN(forcing_decides_augmented_packings);
    return test_summary();
}
