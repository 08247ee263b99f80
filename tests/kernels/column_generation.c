/* Column generation on covering programs, against the same programs with all their columns. */
#include "solver.h"

enum {
    ROWS = 8,
    COLUMNS = 150, /* the first ROWS cover one row each, at a high cost */
    BATCH = 3
};

typedef struct covering {
    double need[ROWS], cost[COLUMNS], entry[COLUMNS][ROWS];
    mks_context context;
    mks_column_pool pool;
    int added, pricings;
    int ends_at; /* this pricing has the next outcome, unless 0 */
    mks_outcome ending;
    double dual[ROWS]; /* at that pricing */
} covering;

static void add_column(const covering *cover, mks_lp *lp, int column) {
    static const int rows[ROWS] = {0, 1, 2, 3, 4, 5, 6, 7};
    const int at = mks_lp_add_amount(lp, cover->cost[column], ROWS, rows, cover->entry[column]);
    if (CHECK(at >= 0)) lp->column[at].tag = column;
}

/* A pool with so much room, and its lasting columns. */
static void open_pool(covering *cover, int room) {
    if (!mks_open_column_pool(&cover->context.arena, &cover->pool, ROWS, room, room * ROWS, BATCH))
        abort();
    for (int row = 0; row < ROWS; row++)
        mks_lp_add_row(&cover->pool.lp, cover->need[row], 1e6, 0, NULL, NULL);
    for (; cover->pool.lasting < ROWS; cover->pool.lasting++)
        add_column(cover, &cover->pool.lp, cover->pool.lasting);
}

/* Returns the optimum, and leaves a new pool. */
static double draw_covering(test_random *random, covering *cover, int room) {
    *cover = (covering){.context = test_context()};
    for (int row = 0; row < ROWS; row++) cover->need[row] = test_between(random, 1, 50);
    for (int column = 0; column < COLUMNS; column++) {
        cover->cost[column] = column < ROWS ? 100 : 1 + test_fraction(random);
        for (int row = 0; row < ROWS; row++)
            cover->entry[column][row] = column < ROWS ? row == column : test_below(random, 4);
    }
    open_pool(cover, COLUMNS);
    for (int column = ROWS; column < COLUMNS; column++) add_column(cover, &cover->pool.lp, column);
    CHECK(mks_lp_solve(&cover->context.meter, &cover->pool.lp) == MKS_SOLVED);
    const double optimum = mks_lp_objective(&cover->pool.lp);
    open_pool(cover, room);
    return optimum;
}

/* Takes the first columns that pay and not the best, so that many pass through the pool. */
static mks_outcome price(void *user) {
    covering *const cover = user;
    mks_lp *const lp = &cover->pool.lp;
    int added = 0;
    if (++cover->pricings == cover->ends_at) {
        memcpy(cover->dual, lp->dual, sizeof cover->dual);
        return cover->ending;
    }
    for (int row = 0; cover->ends_at && cover->pricings == cover->ends_at + 1 && row < ROWS; row++)
        CHECK(lp->dual[row] == cover->dual[row]);
    for (int column = 0; column < ROWS; column++) CHECK(lp->column[column].tag == column);
    for (int column = 0; column < COLUMNS && added < BATCH; column++) {
        double reduced_cost = cover->cost[column];
        for (int row = 0; row < ROWS; row++)
            reduced_cost -= lp->dual[row] * cover->entry[column][row];
        if (reduced_cost > -1e-6) continue;
        add_column(cover, lp, column);
        added++;
    }
    cover->added += added;
    if (!CHECK(cover->pricings < 1000)) return MKS_INFEASIBLE;
    return added ? MKS_SOLVED : MKS_NOT_APPLICABLE;
}

static mks_outcome generate(covering *cover, double enough) {
    return mks_generate_columns(&cover->context.meter, &cover->pool, enough, price, cover);
}

static void close_at_optimum(covering *cover, double optimum) {
    CHECK(test_close(mks_lp_objective(&cover->pool.lp), optimum, 1e-5));
    mks_close_arena(&cover->context.arena);
}

/* The least room holds the lasting columns, a basis and a batch. */
static void reaches_the_optimum_in_any_room(void) {
    test_random random = {1};
    int overflowed = 0;
    for (int round = 0; round < 200; round++) {
        covering cover;
        const int room = 2 * ROWS + BATCH + (round % 4 ? test_below(&random, 12) : COLUMNS);
        const double optimum = draw_covering(&random, &cover, room);
        CHECK(generate(&cover, 0) == MKS_SOLVED);
        overflowed += ROWS + cover.added > room;
        close_at_optimum(&cover, optimum);
    }
    CHECK(overflowed > 100);
}

static void stops_at_enough(void) {
    test_random random = {2};
    for (int round = 0; round < 50; round++) {
        covering cover;
        const double optimum = draw_covering(&random, &cover, 30);
        CHECK(generate(&cover, 2 * optimum) == MKS_SOLVED);
        const int pricings = cover.pricings;
        CHECK(mks_lp_objective(&cover.pool.lp) <= 2 * optimum);
        CHECK(generate(&cover, 2 * optimum) == MKS_SOLVED && cover.pricings == pricings);
        CHECK(generate(&cover, 0) == MKS_SOLVED && cover.pricings > pricings);
        close_at_optimum(&cover, optimum);
    }
}

static void goes_on_after_any_interruption(void) {
    static const mks_outcome endings[] = {MKS_OUT_OF_WORK, MKS_OUT_OF_MEMORY, MKS_INFEASIBLE};
    test_random random = {3};
    int interruptions = 0;
    for (int round = 0; round < 90; round++) {
        covering cover;
        mks_meter *const meter = &cover.context.meter;
        const double optimum = draw_covering(&random, &cover, 30);
        mks_outcome ending = MKS_OUT_OF_WORK;
        cover.ends_at = test_between(&random, 1, 4);
        cover.ending = endings[round % COUNT_OF(endings)];
        CHECK(generate(&cover, 0) == cover.ending && cover.pricings == cover.ends_at);
        CHECK(cover.pool.pricing == (cover.ending == MKS_OUT_OF_WORK));
        if (!cover.pool.pricing) cover.ends_at = 0;
        for (int turn = 0; turn < 10000 && ending == MKS_OUT_OF_WORK; turn++) {
            const mks_ticks outer = mks_begin_allowance(meter, test_between(&random, 1, 3000));
            ending = generate(&cover, 0);
            mks_end_allowance(meter, outer);
            interruptions += ending == MKS_OUT_OF_WORK;
        }
        CHECK(ending == MKS_SOLVED);
        close_at_optimum(&cover, optimum);
    }
    CHECK(interruptions > 200);
}

/* Even where there is room, unless it is one of the lasting columns. */
static void drops_a_column_that_is_held_at_zero(void) {
    test_random random = {4};
    covering cover;
    mks_lp *const lp = &cover.pool.lp;
    draw_covering(&random, &cover, COLUMNS);
    for (int column = ROWS; column < ROWS + 3; column++) add_column(&cover, lp, column);
    lp->column[0].upper = lp->column[ROWS + 1].upper = 0;
    mks_make_room_for_columns(&cover.pool);
    CHECK(lp->columns == ROWS + 2 && lp->column[0].tag == 0);
    CHECK(lp->column[ROWS].tag == ROWS && lp->column[ROWS + 1].tag == ROWS + 2);
    mks_close_arena(&cover.context.arena);
}

int main(void) {
    RUN(reaches_the_optimum_in_any_room);
    RUN(stops_at_enough);
    RUN(goes_on_after_any_interruption);
    RUN(drops_a_column_that_is_held_at_zero);
    return test_summary();
}
