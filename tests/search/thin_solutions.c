/* Thinning plans that start out far from thin. */
#include "random.h"
#include "solver.h"
#include "thin.h"

enum {
    MOST_KINDS = 40,
    MOST_LOAD = 3000,
    ROOM = 4000
};

/* What thinning must keep. */
typedef struct totals {
    int64_t jobs[MOST_KINDS], bins, bins_at[MOST_LOAD + 1];
} totals;

typedef struct sample {
    mks_context context;
    mks_plan plan;
    mks_time size[MOST_KINDS], capacity;
} sample;

static totals totals_of(const sample *made) {
    const mks_plan *const plan = &made->plan;
    totals sum = {{0}, 0, {0}};
    CHECK(plan->count <= plan->room);
    for (int row = 0; row < plan->count; row++) {
        const mks_time load = thin_load(plan, made->size, row);
        if (!CHECK(plan->bins[row] > 0 && load <= made->capacity)) break;
        sum.bins += plan->bins[row];
        sum.bins_at[load] += plan->bins[row];
        for (int kind = 0; kind < plan->kinds; kind++) {
            CHECK(thin_row(plan, row)[kind] >= 0);
            sum.jobs[kind] += (int64_t)plan->bins[row] * thin_row(plan, row)[kind];
        }
    }
    return sum;
}

/* Sizes fall to 1, so that every bin can be filled to the brim if that is wanted. */
static sample draw_sample(test_random *random, int kinds, int capacity, int rows, int most_bins,
                          bool full) {
    sample made = {.context = test_context(), .capacity = capacity};
    CHECK(mks_open_plan(&made.context.arena, &made.plan, kinds, ROOM));
    for (int kind = kinds - 1, size = 1; kind >= 0; kind--, size += test_between(random, 1, 2))
        made.size[kind] = size;
    for (made.plan.count = 0; made.plan.count < rows; made.plan.count++) {
        int *const jobs = made.plan.jobs + (int64_t)made.plan.count * kinds;
        mks_time room = capacity;
        memset(jobs, 0, (size_t)kinds * sizeof *jobs);
        for (int kind = 0; made.size[kind] <= room; kind = test_below(random, kinds)) {
            jobs[kind]++;
            room -= made.size[kind];
        }
        if (full) jobs[kinds - 1] += (int)room;
        made.plan.bins[made.plan.count] = test_between(random, 2, most_bins);
    }
    return made;
}

static double square(const void *data, mks_time load) {
    (void)data;
    return (double)(load * load);
}

static void thin_sample(sample *made, bool with_costs) {
    mks_sparsify(&made->context, made->size, made->capacity, with_costs ? square : NULL, NULL,
                 &made->plan);
}

/* Thins, checks what must be kept, and says whether the plan became thin. Closes the sample. With
   costs, bins keep their loads if all are equal or the configurations are few. */
static bool becomes_thin(sample *made, bool keeps_loads) {
    const totals before = totals_of(made);
    CHECK(!thin_holds(&made->plan, made->size, made->capacity, THIN_EVERY_ROW));
    thin_sample(made, keeps_loads);
    const totals after = totals_of(made);
    const bool thin = thin_holds(&made->plan, made->size, made->capacity, THIN_EVERY_ROW);
    CHECK(before.bins == after.bins && memcmp(before.jobs, after.jobs, sizeof after.jobs) == 0);
    if (keeps_loads) CHECK(memcmp(before.bins_at, after.bins_at, sizeof after.bins_at) == 0);
    mks_close_arena(&made->context.arena);
    return thin;
}

static void equal_subsets_exist_when_sums_run_out(void) {
    test_random random = {1};
    mks_context context = test_context();
    int64_t size[12];
    uint64_t sets[2] = {0, 0};
    for (int round = 0; round < 300; round++) {
        int64_t difference = 0;
        for (int k = 0; k < COUNT_OF(size); k++) size[k] = test_between(&random, 1, 340);
        CHECK(mks_equal_subsets(&context, size, COUNT_OF(size), sets));
        for (int k = 0; k < COUNT_OF(size); k++)
            difference += size[k] * ((int)(sets[0] >> k & 1) - (int)(sets[1] >> k & 1));
        CHECK(difference == 0 && sets[0] && sets[1] && !(sets[0] & sets[1]));
    }
    for (int k = 0; k < COUNT_OF(size); k++) size[k] = (int64_t)1 << k;
    CHECK(!mks_equal_subsets(&context, size, COUNT_OF(size), sets));
    mks_close_arena(&context.arena);
}

/* Lemma 4: two bins with one complex configuration become two with smaller supports. */
static void a_complex_pair_splits(void) {
    test_random random = {2};
    for (int round = 0; round < 200; round++) {
        sample made =
            draw_sample(&random, test_between(&random, 20, MOST_KINDS), 2000, 1, 2, false);
        const int support = thin_support(&made.plan, made.size, 0);
        const totals before = totals_of(&made);
        thin_sample(&made, true);
        const totals after = totals_of(&made);
        CHECK(made.plan.count == 2 && memcmp(&before, &after, sizeof after) == 0);
        for (int row = 0; row < made.plan.count; row++)
            CHECK(thin_support(&made.plan, made.size, row) < support);
        mks_close_arena(&made.context.arena);
    }
}

static void large_multiplicities_become_simple(void) {
    test_random random = {3};
    for (int round = 0; round < 60; round++) {
        sample made = draw_sample(&random, test_between(&random, 20, MOST_KINDS), MOST_LOAD,
                                  test_between(&random, 1, 8), 1000000, false);
        CHECK(becomes_thin(&made, round % 2));
    }
}

/* Lemma 2, on simple configurations of few kinds, and on complex ones of more. */
static void a_large_support_shrinks(void) {
    test_random random = {4};
    for (int round = 0; round < 6; round++) {
        const bool keeps_loads = round % 2;
        sample made = round < 4 ? draw_sample(&random, 5, 400, 900, 1000, keeps_loads)
                                : draw_sample(&random, 7, 120, 500, 3, keeps_loads);
        CHECK(becomes_thin(&made, keeps_loads));
    }
}

/* Lemma 23: with a label for each block, configurations are simple for their own block's capacity. */
static void blocks_become_thin_apart(void) {
    enum {
        KINDS = 16,
        BLOCKS = 2
    };
    static const mks_time capacity[BLOCKS] = {120, 3000};
    sample made = {.context = test_context(), .capacity = capacity[1]};
    CHECK(mks_open_plan(&made.context.arena, &made.plan, KINDS, ROOM));
    for (int kind = BLOCKS; kind < KINDS; kind++) made.size[kind] = KINDS - kind;
    for (int block = 0; block < BLOCKS; block++) {
        for (int kind = 0; kind < KINDS; kind++)
            made.plan.jobs[block * KINDS + kind] = kind < BLOCKS ? kind == block : 1 + 20 * block;
        made.plan.bins[made.plan.count++] = 1001;
        CHECK(!thin_holds(&made.plan, made.size, capacity[block], block));
    }
    const totals before = totals_of(&made);
    thin_sample(&made, false);
    const totals after = totals_of(&made);
    CHECK(memcmp(&before, &after, sizeof after) == 0);
    for (int block = 0; block < BLOCKS; block++)
        CHECK(thin_holds(&made.plan, made.size, capacity[block], block));
    for (int row = 0; row < made.plan.count; row++) {
        const int *const labels = thin_row(&made.plan, row);
        CHECK(labels[0] + labels[1] == 1);
        CHECK(thin_load(&made.plan, made.size, row) <= capacity[labels[1] != 0]);
    }
    mks_close_arena(&made.context.arena);
}

static void limits_leave_a_valid_plan(void) {
    test_random random = {5};
    int cut_short = 0;
    for (int round = 0; round < 90; round++) {
        sample made = draw_sample(&random, 30, 2000, 6, 1000, false);
        mks_arena *const arena = &made.context.arena;
        if (round % 3 == 0) mks_start_meter(&made.context.meter, test_below(&random, 30000));
        if (round % 3 == 1) arena->limit = arena->top + (size_t)test_below(&random, 50000);
        if (round % 3 == 2) made.plan.room = test_between(&random, 6, 30);
        cut_short += !becomes_thin(&made, true);
    }
    CHECK(cut_short > 45);
}

/* Simple configurations, of which no load and no label has more than a thin plan may. */
static sample draw_spread_sample(test_random *random, int labels, int rows) {
    enum {
        SIZES = 3,
        MOST_EACH = 12
    };
    sample made = {.context = test_context(), .capacity = MOST_EACH * (23 + 17 + 10)};
    CHECK(mks_open_plan(&made.context.arena, &made.plan, labels + SIZES, ROOM));
    memcpy(made.size + labels, (mks_time[]){23, 17, 10}, SIZES * sizeof(mks_time));
    for (; made.plan.count < rows; made.plan.count++) {
        int *const jobs = mks_configuration(&made.plan, made.plan.count);
        const int code = made.plan.count * 7; /* coprime to MOST_EACH, so that the rows differ */
        for (int label = 0; label < labels; label++)
            jobs[label] = made.plan.count % labels == label;
        for (int k = 0, rest = code; k < SIZES; k++, rest /= MOST_EACH)
            jobs[labels + k] = 1 + rest % MOST_EACH;
        made.plan.bins[made.plan.count] = test_between(random, 1, 50);
    }
    return made;
}

/* The support that Theorem 1 allows, with each logarithm rounded up. */
static int thin_support_of(const sample *made) {
    const int rows = made->plan.kinds + 1;
    return 2 * rows * (int)(ceil(log2(rows + 1)) + ceil(log2((double)made->capacity + 1)));
}

/* Theorem 16's last reduction. */
static void the_support_shrinks_across_loads(void) {
    test_random random = {6};
    for (int round = 0; round < 10; round++) {
        sample made = draw_spread_sample(&random, 0, 200 + 20 * round);
        int rows_at[MOST_LOAD + 1] = {0};
        int64_t saved = 0;
        for (int row = 0; row < made.plan.count; row++)
            CHECK(++rows_at[thin_load(&made.plan, made.size, row)] < 10);
        CHECK(made.plan.count > thin_support_of(&made));
        const totals before = totals_of(&made);
        thin_sample(&made, true);
        const totals after = totals_of(&made);
        CHECK(made.plan.count <= thin_support_of(&made));
        CHECK(before.bins == after.bins && memcmp(before.jobs, after.jobs, sizeof after.jobs) == 0);
        for (int load = 0; load <= MOST_LOAD; load++)
            saved += (before.bins_at[load] - after.bins_at[load]) * load * load;
        CHECK(saved > 0);
        mks_close_arena(&made.context.arena);
    }
}

/* Lemma 23's last reduction. A label is a kind, so the jobs kept include each block's bins. */
static void the_support_shrinks_across_blocks(void) {
    enum {
        BLOCKS = 3
    };
    test_random random = {7};
    for (int round = 0; round < 10; round++) {
        sample made = draw_spread_sample(&random, BLOCKS, 300 + 20 * round);
        CHECK(made.plan.count > thin_support_of(&made) &&
              made.plan.count / BLOCKS < thin_support_of(&made));
        const totals before = totals_of(&made);
        thin_sample(&made, false);
        const totals after = totals_of(&made);
        CHECK(made.plan.count <= thin_support_of(&made));
        CHECK(before.bins == after.bins && memcmp(before.jobs, after.jobs, sizeof after.jobs) == 0);
        mks_close_arena(&made.context.arena);
    }
}

int main(void) {
    RUN(equal_subsets_exist_when_sums_run_out);
    RUN(a_complex_pair_splits);
    RUN(large_multiplicities_become_simple);
    RUN(a_large_support_shrinks);
    RUN(blocks_become_thin_apart);
    RUN(limits_leave_a_valid_plan);
    RUN(the_support_shrinks_across_loads);
    RUN(the_support_shrinks_across_blocks);
    return test_summary();
}
