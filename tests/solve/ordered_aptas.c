/* Scarvelis and Vetta's scheme: its guarantee against exhaustive search, and its two conditions. */
#include "outcome.h"
#include "properties.h"
#include "solver.h"

#define MOST_JOBS 9
#define MOST_MACHINES 4

/* Each machine deals the same points to the jobs so that they fall; then the jobs are shuffled. */
static void draw_costs(test_random *random, int jobs, int machines, double unit, double *costs) {
    const int total = test_between(random, 0, 120);
    int order[MOST_JOBS];
    for (int job = 0; job < jobs; job++) order[job] = job;
    test_shuffle(random, order, jobs);
    for (int machine = 0; machine < machines; machine++) {
        const int widest = test_between(random, 1, jobs);
        int points[MOST_JOBS] = {0};
        for (int left = total; left > 0;) {
            const int width = test_between(random, 1, widest);
            for (int job = 0; job < width && left > 0; job++, left--) points[job]++;
        }
        for (int job = 0; job < jobs; job++)
            costs[order[job] * machines + machine] = points[job] * unit;
    }
}

static void keeps_its_guarantee(void) {
    static const double additives[] = {0, 0.01, 3, 10, 1000}, epsilons[] = {0, 0.001, 0.5};
    test_random random = {1};
    for (int k = 0; k < 600; k++) {
        double costs[MOST_JOBS * MOST_MACHINES];
        int machine_of[MOST_JOBS];
        const makespan_problem problem = {.jobs = test_between(&random, 1, MOST_JOBS),
                                          .machines = 1 + k % MOST_MACHINES,
                                          .costs = costs};
        const makespan_options options = {.algorithm = MAKESPAN_ALGORITHM_ORDERED_APTAS,
                                          .epsilon = epsilons[k % 3],
                                          .additive = additives[k % 5]};
        makespan_result result;
        draw_costs(&random, problem.jobs, problem.machines, k % 7 ? 1 : 1 / 3.0, costs);
        if (!check_problem(&options, &problem, &random)) return;
        CHECK(makespan_solve(&problem, &options, machine_of, &result) == MAKESPAN_OK);
        CHECK(result.guarantee == 1 + (options.epsilon > 0 ? options.epsilon : 0.05));
        CHECK(options.additive == 0 || result.additive == options.additive);
    }
}

static void covers_identical_machines(void) {
    check_family(&(makespan_options){.algorithm = MAKESPAN_ALGORITHM_ORDERED_APTAS},
                 &(test_family){.most_jobs = 9}, 2, 150);
}

/* No job is big, so the schedule is the rounded LP alone, which loses much of the additive term. */
static void rounding_comes_near_the_guarantee(void) {
    test_random random = {3};
    double worst = 0;
    for (int k = 0; k < 400; k++) {
        double sizes[MOST_JOBS];
        int machine_of[MOST_JOBS];
        for (int job = 0; job < MOST_JOBS; job++)
            sizes[job] = test_one_in(&random, 2) ? test_between(&random, 90, 100)
                                                 : test_between(&random, 1, 20);
        const makespan_problem problem = {
            .jobs = MOST_JOBS, .machines = MOST_MACHINES, .sizes = sizes};
        const makespan_options options = {
            .algorithm = MAKESPAN_ALGORITHM_ORDERED_APTAS, .epsilon = 1e-4, .additive = 100};
        makespan_result result;
        CHECK(makespan_solve(&problem, &options, machine_of, &result) == MAKESPAN_OK);
        worst = fmax(worst, result.value - oracle_solve(&problem).optimum);
    }
    CHECK(worst > 70 && worst <= 100);
}

static bool is_refused(const makespan_problem *problem, const char *condition) {
    const makespan_options options = {.algorithm = MAKESPAN_ALGORITHM_ORDERED_APTAS};
    int machine_of[MOST_JOBS];
    makespan_result result;
    return makespan_solve(problem, &options, machine_of, &result) ==
               MAKESPAN_ERROR_NOT_APPLICABLE &&
           strstr(result.message, condition);
}

static void names_the_missing_property(void) {
    CHECK(is_refused(&(makespan_problem){.jobs = 2, .machines = 2, .costs = (double[]){3, 1, 1, 3}},
                     "order property"));
    CHECK(is_refused(&(makespan_problem){.jobs = 2, .machines = 2, .costs = (double[]){3, 4, 1, 1}},
                     "sum property"));
    CHECK(is_refused(
        &(makespan_problem){
            .jobs = 2, .machines = 2, .sizes = (double[]){3, 1}, .speeds = (double[]){1, 2}},
        "sum property"));
    CHECK(is_refused(&(makespan_problem){.jobs = 2,
                                         .machines = 2,
                                         .costs = (double[]){3, MAKESPAN_FORBIDDEN, 1, 1}},
                     "eligible"));
}

static int by_falling_value(const void *a, const void *b) {
    return (*(const double *)a < *(const double *)b) - (*(const double *)a > *(const double *)b);
}

/* Each machine has a curve of its own: flat, a power, a long tail, a slope or a step. */
static void draw_curves(test_random *random, int jobs, int machines, double total, double *costs) {
    double *const curve = malloc(sizeof *curve * (size_t)jobs);
    if (!curve) abort();
    for (int machine = 0; machine < machines; machine++) {
        const int shape = test_below(random, 5);
        const double bend = 0.3 + 3.7 * test_fraction(random);
        double sum = 0, left = total;
        for (int job = 0; job < jobs; job++) {
            const double x = 1 - test_fraction(random);
            const double shapes[] = {1, pow(x, bend), pow(x, -1 / (1 + bend)), 1 + bend * x,
                                     x < 0.3 ? 10 * bend : 1};
            sum += curve[job] = shapes[shape];
        }
        qsort(curve, (size_t)jobs, sizeof *curve, by_falling_value);
        for (int job = 0; job < jobs; job++) left -= curve[job] = floor(curve[job] / sum * total);
        for (int job = 0; job < jobs; job++)
            costs[job * machines + machine] = curve[job] + (job < left);
    }
    free(curve);
}

/* On ten machines, a few need more work than they get here. */
static void finishes_on_differently_shaped_curves(void) {
    static const int shapes[][2] = {{50, 2}, {50, 5}, {100, 5}, {100, 10}, {200, 10}};
    static double costs[200 * 10];
    test_random random = {4};
    int finished = 0;
    for (int k = 0; k < 6 * COUNT_OF(shapes); k++) {
        const makespan_problem problem = {
            .jobs = shapes[k / 6][0], .machines = shapes[k / 6][1], .costs = costs};
        const makespan_options options = {.algorithm = MAKESPAN_ALGORITHM_ORDERED_APTAS,
                                          .work = 100000000};
        draw_curves(&random, problem.jobs, problem.machines, k % 2 ? 1e5 : 1e13, costs);
        const outcome got = solve_any(&problem, &options),
                      other = solve_any(&problem, &(makespan_options){.work = 2000000});
        check_outcome(&problem, &got);
        check_agreement(&problem, &got, &other);
        CHECK(!got.error && got.result.guarantee == (got.result.finished ? 1.05 : 0));
        if (got.result.finished)
            finished += CHECK(got.result.value <= 1.05 * got.result.bound + got.result.additive);
        else
            CHECK(problem.machines == 10);
    }
    CHECK(finished >= 27);
}

/* So fine a guarantee is beyond the first LP. */
static void keeps_a_fine_guarantee_on_curves(void) {
    test_random random = {5};
    for (int k = 0; k < 100; k++) {
        double costs[MOST_JOBS * MOST_MACHINES];
        const makespan_problem problem = {.jobs = 8, .machines = 2 + k % 2, .costs = costs};
        const makespan_options options = {.algorithm = MAKESPAN_ALGORITHM_ORDERED_APTAS,
                                          .epsilon = 0.001,
                                          .additive = 1 << k % 7};
        draw_curves(&random, problem.jobs, problem.machines, 1000, costs);
        if (!check_problem(&options, &problem, &random)) return;
    }
}

/* The decision procedure alone, around the optimum: it may refute only what is impossible. */
static void the_tree_refutes_a_target_or_comes_near_it(void) {
    test_random random = {6};
    int refuted = 0, completed = 0;
    for (int k = 0; k < 600; k++) {
        double costs[MOST_JOBS * MOST_MACHINES], price[MOST_MACHINES];
        int placed[MOST_JOBS], rounded[MOST_JOBS];
        mks_time load[MOST_MACHINES];
        const makespan_problem problem = {.jobs = 8, .machines = 2 + k % 2, .costs = costs};
        test_solver open;
        mks_solver *const solver = &open.run.solver;
        draw_curves(&random, problem.jobs, problem.machines, 1009, costs); /* no common step */
        if (!test_open_solver(&open, &problem)) abort();
        mks_aptas aptas = {.solver = solver,
                           .additive = test_between(&random, 60, 200),
                           .placed = placed,
                           .load = load,
                           .rounded = rounded,
                           .rest = {.base = load, .placed = placed, .price = price}};
        const mks_time optimum = (mks_time)oracle_solve(&problem).optimum;
        const mks_time target = optimum - (k % 4 < 2 ? 0 : test_between(&random, 1, 10));
        mks_greedy(solver);
        double guiding_price[MOST_MACHINES], multiplier[MOST_JOBS];
        for (int machine = 0; machine < problem.machines; machine++)
            guiding_price[machine] = (0.5 + test_fraction(&random)) / problem.machines;
        *solver->guide =
            (mks_guide){.price = guiding_price, .multiplier = multiplier, .has_prices = true};
        if (solver->bound <= target && target < solver->value) {
            solver->has_schedule = false; /* so that the greedy schedule cannot stand in */
            const mks_outcome answer = mks_place_big_jobs(&aptas, target, MAKESPAN_UNLIMITED);
            if (answer == MKS_INFEASIBLE)
                refuted += CHECK(target < optimum);
            else
                CHECK(answer == MKS_SOLVED && solver->has_schedule &&
                      solver->value <= target + (mks_time)aptas.additive);
            completed += aptas.rest.longest_time > 0;
        }
        test_close_solver(solver);
    }
    CHECK(refuted > 100 && completed > 50);
}

int main(void) {
    RUN(keeps_its_guarantee);
    RUN(covers_identical_machines);
    RUN(rounding_comes_near_the_guarantee);
    RUN(names_the_missing_property);
    RUN(finishes_on_differently_shaped_curves);
    RUN(keeps_a_fine_guarantee_on_curves);
    RUN(the_tree_refutes_a_target_or_comes_near_it);
    return test_summary();
}
