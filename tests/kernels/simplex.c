/* The simplex kernel: against vertex enumeration, duality, and cold starts. */
#include "test.h"

#define ROOM 40 /* rows, and columns */
#define SMALL 4 /* the most rows and columns that the oracle is given */
#define CLOSE 1e-7

/* A dense copy of a program. Its constraints are the bounds of the columns, then the rows. */
typedef struct program {
    int rows, columns;
    double cost[ROOM], entry[ROOM][ROOM];
    double row_range[ROOM][2], column_range[ROOM][2];
} program;

static double coefficient(const program *dense, int constraint, int column) {
    return constraint < dense->columns ? constraint == column
                                       : dense->entry[constraint - dense->columns][column];
}

static const double *range_of(const program *dense, int constraint) {
    return constraint < dense->columns ? dense->column_range[constraint]
                                       : dense->row_range[constraint - dense->columns];
}

static bool is_feasible(const program *dense, const double *point) {
    for (int constraint = 0; constraint < dense->columns + dense->rows; constraint++) {
        double sum = 0;
        for (int k = 0; k < dense->columns; k++)
            sum += coefficient(dense, constraint, k) * point[k];
        if (sum < range_of(dense, constraint)[0] - CLOSE ||
            sum > range_of(dense, constraint)[1] + CLOSE)
            return false;
    }
    return true;
}

/* Gauss-Jordan elimination. False if the system is singular. */
static bool solve_system(double system[][SMALL + 1], int size, double *point) {
    for (int k = 0; k < size; k++) {
        int pivot = k;
        while (pivot < size && fabs(system[pivot][k]) < CLOSE) pivot++;
        if (pivot == size) return false;
        for (int column = 0; column <= size; column++) {
            const double entry = system[pivot][column];
            system[pivot][column] = system[k][column];
            system[k][column] = entry;
        }
        for (int row = 0; row < size; row++) {
            const double factor = row == k ? 0 : system[row][k] / system[k][k];
            for (int column = 0; column <= size; column++)
                system[row][column] -= factor * system[k][column];
        }
    }
    for (int k = 0; k < size; k++) point[k] = system[k][size] / system[k][k];
    return true;
}

/* The least cost of a vertex when missing bounds are put at `box`, or DBL_MAX. */
static double best_vertex(const program *dense, double box) {
    const int constraints = dense->columns + dense->rows;
    double best = DBL_MAX;
    int codes = 1;
    for (int k = 0; k < constraints; k++) codes *= 3;
    for (int code = 0; code < codes; code++) {
        double system[2 * SMALL][SMALL + 1], point[SMALL], cost = 0;
        int tight = 0;
        for (int constraint = 0, rest = code; constraint < constraints; constraint++, rest /= 3) {
            if (rest % 3 == 2) continue;
            for (int k = 0; k < dense->columns; k++)
                system[tight][k] = coefficient(dense, constraint, k);
            system[tight++][dense->columns] =
                fmax(-box, fmin(box, range_of(dense, constraint)[rest % 3]));
        }
        if (tight != dense->columns || !solve_system(system, tight, point) ||
            !is_feasible(dense, point))
            continue;
        for (int k = 0; k < dense->columns; k++) cost += dense->cost[k] * point[k];
        best = fmin(best, cost);
    }
    return best;
}

/* Around zero, if `holds_zero`, which makes for feasible and very degenerate programs. */
static void draw_range(test_random *random, double *range, bool holds_zero) {
    range[0] = test_between(random, -2, holds_zero ? 0 : 2);
    range[1] = (holds_zero ? 0 : range[0]) + test_below(random, 4);
    if (test_one_in(random, 5)) range[0] = -MKS_LP_FREE;
    if (test_one_in(random, 4)) range[1] = MKS_LP_FREE;
}

static void draw_program(test_random *random, program *dense, int rows, int columns) {
    dense->rows = rows;
    dense->columns = columns;
    for (int k = 0; k < ROOM; k++) {
        dense->cost[k] = test_between(random, -3, 3);
        draw_range(random, dense->row_range[k], rows > SMALL);
        draw_range(random, dense->column_range[k], rows > SMALL);
        for (int column = 0; column < ROOM; column++)
            dense->entry[k][column] = test_one_in(random, 2) ? 0 : test_between(random, -3, 3);
    }
}

/* Gives the kernel the rows and columns that it lacks. */
static void extend(mks_lp *lp, const program *dense) {
    int index[ROOM];
    double entries[ROOM];
    for (int row = lp->rows; row < dense->rows; row++) {
        int count = 0;
        for (int k = 0; k < lp->columns; k++)
            if ((entries[count] = dense->entry[row][k]) != 0) index[count++] = k;
        CHECK(mks_lp_add_row(lp, dense->row_range[row][0], dense->row_range[row][1], count, index,
                             entries) == row);
    }
    for (int column = lp->columns; column < dense->columns; column++) {
        const double *const range = dense->column_range[column];
        int count = 0;
        for (int k = 0; k < lp->rows; k++)
            if ((entries[count] = dense->entry[k][column]) != 0) index[count++] = k;
        CHECK(mks_lp_add_column(lp, dense->cost[column], range[0], range[1], count, index,
                                entries) == column);
    }
}

static void open_program(mks_arena *arena, mks_lp *lp, const program *dense) {
    char message[MAKESPAN_MESSAGE_SIZE];
    if (mks_open_arena(arena, NULL, 0, message) || !mks_lp_open(arena, lp, ROOM, ROOM, ROOM * ROOM))
        exit(EXIT_FAILURE);
    extend(lp, dense);
}

static mks_outcome solve_for(mks_lp *lp, mks_ticks ticks) {
    mks_meter meter;
    mks_start_meter(&meter, ticks);
    return mks_lp_solve(&meter, lp);
}

static double least_product(double factor, const double *range) {
    return fabs(factor) < CLOSE ? 0 : factor * range[factor < 0];
}

/* The values are feasible, and the duals prove that nothing costs less. */
static void check_optimal(const mks_lp *lp, const program *dense) {
    double point[ROOM], bound = 0;
    for (int row = 0; row < dense->rows; row++)
        bound += least_product(lp->dual[row], dense->row_range[row]);
    for (int column = 0; column < dense->columns; column++) {
        double reduced = dense->cost[column];
        for (int row = 0; row < dense->rows; row++)
            reduced -= lp->dual[row] * dense->entry[row][column];
        bound += least_product(reduced, dense->column_range[column]);
        point[column] = lp->column[column].value;
    }
    CHECK(is_feasible(dense, point));
    CHECK(fabs(bound - mks_lp_objective(lp)) <= CLOSE * (1 + fabs(bound)));
}

static void agrees_with_vertex_enumeration(void) {
    test_random random = {1};
    int seen[MKS_NOT_APPLICABLE + 1] = {0};
    for (int k = 0; k < 1500; k++) {
        program dense;
        mks_arena arena;
        mks_lp lp;
        draw_program(&random, &dense, k % (SMALL + 1), 1 + k / (SMALL + 1) % SMALL);
        const double best = best_vertex(&dense, 1e4), wider = best_vertex(&dense, 2e4);
        open_program(&arena, &lp, &dense);
        const mks_outcome outcome = solve_for(&lp, 10000000);
        CHECK(outcome == (best == DBL_MAX    ? MKS_INFEASIBLE
                          : wider < best - 1 ? MKS_NOT_APPLICABLE
                                             : MKS_SOLVED));
        if (outcome == MKS_SOLVED && CHECK(fabs(mks_lp_objective(&lp) - best) < CLOSE))
            check_optimal(&lp, &dense);
        seen[outcome]++;
        mks_close_arena(&arena);
    }
    CHECK(seen[MKS_SOLVED] > 100 && seen[MKS_INFEASIBLE] > 100 && seen[MKS_NOT_APPLICABLE] > 100);
}

static void remove_item(void *items, size_t size, int gone) {
    char *const at = (char *)items + size * (size_t)gone;
    memmove(at, at + size, size * (size_t)(ROOM - 1 - gone));
}

/* Makes one change of any kind to both copies. */
static void change(test_random *random, mks_lp *lp, program *dense) {
    const int kind = test_below(random, 7), row = test_below(random, dense->rows);
    const int column = test_below(random, dense->columns);
    int number[ROOM] = {0};
    if (kind == 0 && dense->rows < ROOM) {
        dense->rows++;
    } else if (kind == 1 && dense->columns < ROOM) {
        dense->columns++;
    } else if (kind == 2 && dense->rows > 1) {
        number[row] = -1;
        mks_lp_drop_rows(lp, number);
        remove_item(dense->entry, sizeof dense->entry[0], row);
        remove_item(dense->row_range, sizeof dense->row_range[0], row);
        dense->rows--;
    } else if (kind == 3 && dense->columns > 1) {
        number[column] = -1;
        mks_lp_drop_columns(lp, number);
        for (int k = 0; k < ROOM; k++) remove_item(dense->entry[k], sizeof(double), column);
        remove_item(dense->cost, sizeof(double), column);
        remove_item(dense->column_range, sizeof dense->column_range[0], column);
        dense->columns--;
    } else if (kind == 4) {
        dense->cost[column] = lp->column[column].cost = test_between(random, -3, 3);
        mks_lp_touch(lp);
    } else {
        double *const range = kind == 5 ? dense->row_range[row] : dense->column_range[column];
        draw_range(random, range, test_one_in(random, 2));
        mks_lp_set_bounds(lp, kind == 5 ? lp->row + row : lp->column + column, range[0], range[1]);
    }
    extend(lp, dense);
}

/* The warm program is solved a step at a time, and is sometimes changed in the middle. */
static void warm_starts_agree_with_cold_ones(void) {
    test_random random = {2};
    for (int k = 0; k < 100; k++) {
        program dense;
        mks_arena arena, cold_arena;
        mks_lp lp, cold;
        draw_program(&random, &dense, 5 + k % 25, 5 + k % 31);
        open_program(&arena, &lp, &dense);
        for (int round = 0; round < 40; round++) {
            mks_outcome outcome = MKS_OUT_OF_WORK;
            change(&random, &lp, &dense);
            const bool interrupted = test_one_in(&random, 3);
            for (int steps = interrupted ? test_below(&random, 9) : 9999;
                 steps > 0 && outcome == MKS_OUT_OF_WORK; steps--)
                outcome = solve_for(&lp, 1);
            if (interrupted) continue;
            open_program(&cold_arena, &cold, &dense);
            CHECK(outcome != MKS_OUT_OF_WORK && outcome == solve_for(&cold, 100000000));
            if (outcome == MKS_SOLVED) check_optimal(&lp, &dense);
            mks_close_arena(&cold_arena);
        }
        mks_close_arena(&arena);
    }
}

static void solves_beales_cycling_example(void) {
    program dense = {.rows = 3,
                     .columns = 4,
                     .cost = {-0.75, 150, -0.02, 6},
                     .entry = {{0.25, -60, -0.04, 9}, {0.5, -90, -0.02, 3}, {0, 0, 1, 0}}};
    mks_arena arena;
    mks_lp lp;
    for (int k = 0; k < 4; k++) {
        dense.column_range[k][1] = MKS_LP_FREE;
        dense.row_range[k][0] = -MKS_LP_FREE;
    }
    dense.row_range[2][1] = 1;
    open_program(&arena, &lp, &dense);
    CHECK(solve_for(&lp, 100000) == MKS_SOLVED && test_close(mks_lp_objective(&lp), -0.05, 1e-12));
    const int64_t pivots = lp.pivots;
    mks_lp_touch(&lp);
    CHECK(solve_for(&lp, 100000) == MKS_SOLVED && lp.pivots == pivots);
    mks_close_arena(&arena);
}

static void a_full_program_refuses_more(void) {
    test_random random = {3};
    program dense;
    mks_arena arena;
    mks_lp lp;
    draw_program(&random, &dense, ROOM, ROOM);
    open_program(&arena, &lp, &dense);
    CHECK(mks_lp_add_row(&lp, 0, 1, 0, NULL, NULL) == -1 && lp.rows == ROOM);
    CHECK(mks_lp_add_column(&lp, 0, 0, 1, 0, NULL, NULL) == -1 && lp.columns == ROOM);
    mks_close_arena(&arena);
}

int main(void) {
    RUN(agrees_with_vertex_enumeration);
    RUN(warm_starts_agree_with_cold_ones);
    RUN(solves_beales_cycling_example);
    RUN(a_full_program_refuses_more);
    return test_summary();
}
