/* The scenario for weak spots: `auto` on planted problems of every machine model, objective and field.
   The budget is in ticks, so all figures but the time repeat. */
#ifndef BENCH_GRID_H
#define BENCH_GRID_H

#include "measure.h"
#include "planted.h"
#include "problems.h"

#define GRID_TICKS 30000000 /* as by default */
#define GRID_ROUNDING 2e-9
#define GRID_WORST 6 /* cells are shown for each objective */

static const makespan_objective grid_objectives[] = {
    MAKESPAN_OBJECTIVE_MAKESPAN, MAKESPAN_OBJECTIVE_MAX_MIN, MAKESPAN_OBJECTIVE_NORM};
static const planted_shape grid_shapes[] = {
    {"5 machines x 5", 5, 5}, {"20 machines x 3", 20, 3}, {"50 machines x 8", 50, 8}};
static const planted_numbers grid_numbers[] = {{"whole", 50, 1},
                                               {"many digits", 1e9, 0.7310585786300049e-9}};

enum {
    GRID_MODELS = COUNT_OF(planted_models),
    GRID_OBJECTIVES = COUNT_OF(grid_objectives),
    GRID_FIELDS = COUNT_OF(planted_fields),
    GRID_SHAPES = COUNT_OF(grid_shapes),
    GRID_NUMBERS = COUNT_OF(grid_numbers),
    GRID_CELLS = GRID_MODELS * GRID_FIELDS /* of one objective */
};

/* Sums over problems. The excess is the distance from the optimum; without a schedule it is 1. */
typedef struct grid_score {
    int problems, reached, proved, unsolved;
    double excess, gap, worst_excess;
    planted_kind worst;
} grid_score;

typedef struct grid_scores {
    grid_score all, model[GRID_MODELS], objective[GRID_OBJECTIVES], field[GRID_FIELDS];
    grid_score shape[GRID_SHAPES], numbers[GRID_NUMBERS], cell[GRID_OBJECTIVES][GRID_CELLS];
} grid_scores;

static inline void grid_require(bool holds, const planted_kind *kind, const char *fault) {
    if (holds) return;
    fprintf(stderr, "bench: %s, %s, %s, %s, %s: %s\n", kind->model->name,
            makespan_objective_name(kind->objective), kind->field->name, kind->shape->name,
            kind->numbers->name, fault);
    exit(EXIT_FAILURE);
}

static inline bool grid_has_value(const makespan_problem *problem, const int *machine_of,
                                  double value) {
    makespan_result checked;
    return makespan_check(problem, NULL, machine_of, NULL, &checked) == MAKESPAN_OK &&
           test_close(checked.value, value, GRID_ROUNDING);
}

/* A problem follows from its names, so a new row leaves the others as they were. */
static inline test_random grid_seed(const planted_kind *kind) {
    const char *const names[] = {kind->model->name, makespan_objective_name(kind->objective),
                                 kind->field->name, kind->shape->name, kind->numbers->name};
    test_random random = {1};
    for (int k = 0; k < COUNT_OF(names); k++)
        for (const char *letter = names[k]; *letter; letter++)
            random.state = 131 * random.state + (unsigned char)*letter;
    return random;
}

/* Ends the program at a wrong answer. */
static inline grid_score grid_solve(const planted_kind *kind) {
    static planted_case made;
    const makespan_problem *const problem = &made.problem;
    const double sign = kind->objective == MAKESPAN_OBJECTIVE_MAX_MIN ? -1 : 1;
    test_random random = grid_seed(kind);
    int machine_of[PLANTED_JOBS];
    makespan_result result;
    plant(&random, kind, &made);
    grid_require(grid_has_value(problem, made.home, made.optimum), kind, "the plant is wrong");
    const makespan_error error =
        makespan_solve(problem, &(makespan_options){.work = GRID_TICKS}, machine_of, &result);
    if (error == MAKESPAN_ERROR_NOT_FOUND) return (grid_score){1, 0, 0, 1, 1, 1, 1, *kind};
    grid_require(!error, kind, result.message);
    const double excess = sign * (result.value - made.optimum) / made.optimum;
    const bool reached = excess <= GRID_ROUNDING;
    grid_require(grid_has_value(problem, machine_of, result.value), kind, "the schedule is wrong");
    grid_require(excess >= -GRID_ROUNDING, kind, "the value beats the optimum");
    grid_require(sign * (result.bound - made.optimum) <= GRID_ROUNDING * made.optimum, kind,
                 "the bound is false");
    grid_require(reached || !result.optimal, kind, "the claim of optimality is false");
    return (grid_score){1, reached, result.optimal, 0, fmax(excess, 0), result.gap, excess, *kind};
}

static inline void grid_add(grid_score *sum, const grid_score *part) {
    if (sum->problems == 0 || part->worst_excess > sum->worst_excess) {
        sum->worst_excess = part->worst_excess;
        sum->worst = part->worst;
    }
    sum->problems += part->problems;
    sum->reached += part->reached;
    sum->proved += part->proved;
    sum->unsolved += part->unsolved;
    sum->excess += part->excess;
    sum->gap += part->gap;
}

static inline void grid_solve_cell(grid_scores *scores, int objective, int cell) {
    const int model = cell / GRID_FIELDS, field = cell % GRID_FIELDS;
    for (int shape = 0; shape < GRID_SHAPES; shape++)
        for (int numbers = 0; numbers < GRID_NUMBERS; numbers++) {
            const planted_kind kind = {planted_models + model, grid_objectives[objective],
                                       planted_fields + field, grid_shapes + shape,
                                       grid_numbers + numbers};
            const grid_score score = grid_solve(&kind);
            grid_add(&scores->all, &score);
            grid_add(&scores->model[model], &score);
            grid_add(&scores->objective[objective], &score);
            grid_add(&scores->field[field], &score);
            grid_add(&scores->shape[shape], &score);
            grid_add(&scores->numbers[numbers], &score);
            grid_add(&scores->cell[objective][cell], &score);
        }
}

static inline void grid_print_heading(const char *title) {
    printf("\n%-34s %8s %7s %9s %8s %8s %14s\n", title, "excess %", "gap %", "reached %",
           "proved %", "unsolved", "worst excess %");
}

static inline void grid_print(const char *name, const grid_score *score) {
    const double percent = 100.0 / score->problems;
    printf("%-34s %8.3f %7.3f %9.0f %8.0f %8d %14.3f  %s, %s\n", name, percent * score->excess,
           percent * score->gap, percent * score->reached, percent * score->proved, score->unsolved,
           100 * score->worst_excess, score->worst.shape->name, score->worst.numbers->name);
}

static inline int grid_by_falling_gap(const void *a, const void *b) {
    const double first = ((const grid_score *)a)->gap, second = ((const grid_score *)b)->gap;
    return (first < second) - (first > second);
}

/* Sorts the cells. */
static inline void grid_print_worst(makespan_objective objective, grid_score *cells) {
    char name[64];
    snprintf(name, sizeof name, "widest gaps for %s", makespan_objective_name(objective));
    grid_print_heading(name);
    qsort(cells, GRID_CELLS, sizeof *cells, grid_by_falling_gap);
    for (const grid_score *cell = cells; cell < cells + GRID_WORST; cell++) {
        snprintf(name, sizeof name, "%s, %s", cell->worst.model->name, cell->worst.field->name);
        grid_print(name, cell);
    }
}

static inline void bench_grid(void) {
    grid_scores *const scores = allocate(1, sizeof *scores);
    const double start = now();
    for (int objective = 0; objective < GRID_OBJECTIVES; objective++)
        for (int cell = 0; cell < GRID_CELLS; cell++) grid_solve_cell(scores, objective, cell);
    printf("\n%d planted problems, %d ticks each, %.1f s; no schedule counts as 100 %%\n",
           scores->all.problems, GRID_TICKS, now() - start);
    grid_print_heading("means");
    grid_print("all", &scores->all);
    for (int k = 0; k < GRID_MODELS; k++) grid_print(planted_models[k].name, scores->model + k);
    for (int k = 0; k < GRID_OBJECTIVES; k++)
        grid_print(makespan_objective_name(grid_objectives[k]), scores->objective + k);
    for (int k = 0; k < GRID_FIELDS; k++) grid_print(planted_fields[k].name, scores->field + k);
    for (int k = 0; k < GRID_SHAPES; k++) grid_print(grid_shapes[k].name, scores->shape + k);
    for (int k = 0; k < GRID_NUMBERS; k++) grid_print(grid_numbers[k].name, scores->numbers + k);
    for (int k = 0; k < GRID_OBJECTIVES; k++) grid_print_worst(grid_objectives[k], scores->cell[k]);
    free(scores);
}

#endif
