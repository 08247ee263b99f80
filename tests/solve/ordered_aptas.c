/* Scarvelis and Vetta's scheme: its guarantee against exhaustive search, and its two conditions. */
#include "properties.h"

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

int main(void) {
    RUN(keeps_its_guarantee);
    RUN(covers_identical_machines);
    RUN(rounding_comes_near_the_guarantee);
    RUN(names_the_missing_property);
    return test_summary();
}
