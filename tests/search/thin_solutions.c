/* Thinning packings that start out far from thin. */
#include "random.h"
#include "solver.h"
#include "thin.h"

enum {
    MOST_TYPES = 40,
    MOST_LOAD = 3000,
    ROOM = 4000
};

/* What thinning must keep. */
typedef struct totals {
    int64_t jobs[MOST_TYPES], bins, bins_at[MOST_LOAD + 1];
} totals;

typedef struct sample {
    mks_context context;
    mks_packing packing;
    mks_time size[MOST_TYPES], capacity;
} sample;

static totals totals_of(const sample *made) {
    const mks_packing *const packing = &made->packing;
    totals sum = {{0}, 0, {0}};
    CHECK(packing->count <= packing->room);
    for (int row = 0; row < packing->count; row++) {
        const mks_time load = thin_load(packing, made->size, row);
        if (!CHECK(packing->bins[row] > 0 && load <= made->capacity)) break;
        sum.bins += packing->bins[row];
        sum.bins_at[load] += packing->bins[row];
        for (int type = 0; type < packing->types; type++) {
            CHECK(thin_row(packing, row)[type] >= 0);
            sum.jobs[type] += (int64_t)packing->bins[row] * thin_row(packing, row)[type];
        }
    }
    return sum;
}

/* Sizes fall to 1, so that every bin can be filled to the brim if that is wanted. */
static sample draw_sample(test_random *random, int types, int capacity, int rows, int most_bins,
                          bool full) {
    sample made = {.context = test_context(), .capacity = capacity};
    CHECK(mks_open_packing(&made.context.arena, &made.packing, types, ROOM));
    for (int type = types - 1, size = 1; type >= 0; type--, size += test_between(random, 1, 2))
        made.size[type] = size;
    for (made.packing.count = 0; made.packing.count < rows; made.packing.count++) {
        int *const jobs = made.packing.jobs + (int64_t)made.packing.count * types;
        mks_time room = capacity;
        memset(jobs, 0, (size_t)types * sizeof *jobs);
        for (int type = 0; made.size[type] <= room; type = test_below(random, types)) {
            jobs[type]++;
            room -= made.size[type];
        }
        if (full) jobs[types - 1] += (int)room;
        made.packing.bins[made.packing.count] = test_between(random, 2, most_bins);
    }
    return made;
}

static double square(const void *data, mks_time load) {
    (void)data;
    return (double)(load * load);
}

static void thin_sample(sample *made, bool with_costs) {
    mks_sparsify(&made->context, made->size, made->capacity, with_costs ? square : NULL, NULL,
                 &made->packing);
}

/* Thins, checks what must be kept, and says whether the packing became thin. Closes the sample. With
   costs, bins keep their loads if all are equal or the configurations are few. */
static bool becomes_thin(sample *made, bool keeps_loads) {
    const totals before = totals_of(made);
    CHECK(!thin_holds(&made->packing, made->size, made->capacity, THIN_EVERY_ROW));
    thin_sample(made, keeps_loads);
    const totals after = totals_of(made);
    const bool thin = thin_holds(&made->packing, made->size, made->capacity, THIN_EVERY_ROW);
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
            draw_sample(&random, test_between(&random, 20, MOST_TYPES), 2000, 1, 2, false);
        const int support = thin_support(&made.packing, made.size, 0);
        const totals before = totals_of(&made);
        thin_sample(&made, true);
        const totals after = totals_of(&made);
        CHECK(made.packing.count == 2 && memcmp(&before, &after, sizeof after) == 0);
        for (int row = 0; row < made.packing.count; row++)
            CHECK(thin_support(&made.packing, made.size, row) < support);
        mks_close_arena(&made.context.arena);
    }
}

static void large_multiplicities_become_simple(void) {
    test_random random = {3};
    for (int round = 0; round < 60; round++) {
        sample made = draw_sample(&random, test_between(&random, 20, MOST_TYPES), MOST_LOAD,
                                  test_between(&random, 1, 8), 1000000, false);
        CHECK(becomes_thin(&made, round % 2));
    }
}

/* Lemma 2, on simple configurations of few types, and on complex ones of more. */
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
        TYPES = 16,
        BLOCKS = 2
    };
    static const mks_time capacity[BLOCKS] = {120, 3000};
    sample made = {.context = test_context(), .capacity = capacity[1]};
    CHECK(mks_open_packing(&made.context.arena, &made.packing, TYPES, ROOM));
    for (int type = BLOCKS; type < TYPES; type++) made.size[type] = TYPES - type;
    for (int block = 0; block < BLOCKS; block++) {
        for (int type = 0; type < TYPES; type++)
            made.packing.jobs[block * TYPES + type] =
                type < BLOCKS ? type == block : 1 + 20 * block;
        made.packing.bins[made.packing.count++] = 1001;
        CHECK(!thin_holds(&made.packing, made.size, capacity[block], block));
    }
    const totals before = totals_of(&made);
    thin_sample(&made, false);
    const totals after = totals_of(&made);
    CHECK(memcmp(&before, &after, sizeof after) == 0);
    for (int block = 0; block < BLOCKS; block++)
        CHECK(thin_holds(&made.packing, made.size, capacity[block], block));
    for (int row = 0; row < made.packing.count; row++) {
        const int *const labels = thin_row(&made.packing, row);
        CHECK(labels[0] + labels[1] == 1);
        CHECK(thin_load(&made.packing, made.size, row) <= capacity[labels[1] != 0]);
    }
    mks_close_arena(&made.context.arena);
}

static void limits_leave_a_valid_packing(void) {
    test_random random = {5};
    int cut_short = 0;
    for (int round = 0; round < 90; round++) {
        sample made = draw_sample(&random, 30, 2000, 6, 1000, false);
        mks_arena *const arena = &made.context.arena;
        if (round % 3 == 0) mks_start_meter(&made.context.meter, test_below(&random, 30000));
        if (round % 3 == 1) arena->limit = arena->top + (size_t)test_below(&random, 50000);
        if (round % 3 == 2) made.packing.room = test_between(&random, 6, 30);
        cut_short += !becomes_thin(&made, true);
    }
    CHECK(cut_short > 45);
}

/* Simple configurations, of which no load and no label has more than a thin packing may. */
static sample draw_spread_sample(test_random *random, int labels, int rows) {
    enum {
        SIZES = 3,
        MOST_EACH = 12
    };
    sample made = {.context = test_context(), .capacity = MOST_EACH * (23 + 17 + 10)};
    CHECK(mks_open_packing(&made.context.arena, &made.packing, labels + SIZES, ROOM));
    memcpy(made.size + labels, (mks_time[]){23, 17, 10}, SIZES * sizeof(mks_time));
    for (; made.packing.count < rows; made.packing.count++) {
        int *const jobs = mks_configuration(&made.packing, made.packing.count);
        const int code = made.packing.count * 7; /* coprime to MOST_EACH, so that the rows differ */
        for (int label = 0; label < labels; label++)
            jobs[label] = made.packing.count % labels == label;
        for (int k = 0, rest = code; k < SIZES; k++, rest /= MOST_EACH)
            jobs[labels + k] = 1 + rest % MOST_EACH;
        made.packing.bins[made.packing.count] = test_between(random, 1, 50);
    }
    return made;
}

/* The support that Theorem 1 allows, with each logarithm rounded up. */
static int thin_support_of(const sample *made) {
    const int rows = made->packing.types + 1;
    return 2 * rows * (int)(ceil(log2(rows + 1)) + ceil(log2((double)made->capacity + 1)));
}

/* Theorem 16's last reduction. */
static void the_support_shrinks_across_loads(void) {
    test_random random = {6};
    for (int round = 0; round < 10; round++) {
        sample made = draw_spread_sample(&random, 0, 200 + 20 * round);
        int rows_at[MOST_LOAD + 1] = {0};
        int64_t saved = 0;
        for (int row = 0; row < made.packing.count; row++)
            CHECK(++rows_at[thin_load(&made.packing, made.size, row)] < 10);
        CHECK(made.packing.count > thin_support_of(&made));
        const totals before = totals_of(&made);
        thin_sample(&made, true);
        const totals after = totals_of(&made);
        CHECK(made.packing.count <= thin_support_of(&made));
        CHECK(before.bins == after.bins && memcmp(before.jobs, after.jobs, sizeof after.jobs) == 0);
        for (int load = 0; load <= MOST_LOAD; load++)
            saved += (before.bins_at[load] - after.bins_at[load]) * load * load;
        CHECK(saved > 0);
        mks_close_arena(&made.context.arena);
    }
}

/* Lemma 23's last reduction. A label is a type, so the jobs kept include each block's bins. */
static void the_support_shrinks_across_blocks(void) {
    enum {
        BLOCKS = 3
    };
    test_random random = {7};
    for (int round = 0; round < 10; round++) {
        sample made = draw_spread_sample(&random, BLOCKS, 300 + 20 * round);
        CHECK(made.packing.count > thin_support_of(&made) &&
              made.packing.count / BLOCKS < thin_support_of(&made));
        const totals before = totals_of(&made);
        thin_sample(&made, false);
        const totals after = totals_of(&made);
        CHECK(made.packing.count <= thin_support_of(&made));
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
    RUN(limits_leave_a_valid_packing);
    RUN(the_support_shrinks_across_loads);
    RUN(the_support_shrinks_across_blocks);
    return test_summary();
}
