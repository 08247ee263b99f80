/* lst: the properties on every kind of machine, and instances that need its rounding. */
#include "outcome.h"
#include "two_sizes.h"

static const makespan_options lst = {.algorithm = MAKESPAN_ALGORITHM_LST};

static void has_the_properties_by_flow(void) {
    check_family(&lst, &(test_family){.sometimes = WITH_ELIGIBLE | WITH_PINS | WITH_INITIAL_LOADS},
                 1, 800);
}

static void has_the_properties_by_simplex(void) {
    const int extras = WITH_ELIGIBLE | WITH_PINS | WITH_INITIAL_LOADS | WITH_FORBIDDEN;
    check_family(&lst, &(test_family){.always = WITH_COSTS, .sometimes = extras}, 2, 800);
    check_family(&lst, &(test_family){.always = WITH_SPEEDS, .sometimes = extras}, 3, 800);
}

static void rounding_nearly_doubles_the_bound(void) {
    for (int k = 2; k <= CASE_MACHINES; k++) {
        two_sizes made;
        two_sizes_widest_gap(&made, k);
        const makespan_result result = two_sizes_solve(&made, &lst, MAKESPAN_OK);
        CHECK(result.value == 2 * k - 1 && result.bound == k && result.guarantee == 2);
    }
}

/* The best fractional schedule of sizes has the mean load of the most crowded set of machines. */
static void the_flow_finds_the_densest_machines(void) {
    test_random random = {4};
    for (int k = 0; k < 300; k++) {
        const int machines = test_between(&random, 2, CASE_MACHINES);
        int allowed[60];
        double densest = 0;
        two_sizes made;
        two_sizes_start(&made, machines);
        for (int job = 0; job < COUNT_OF(allowed); job++) {
            allowed[job] = test_between(&random, 1, (1 << test_between(&random, 1, machines)) - 1);
            two_sizes_add(&made, 1, job ? test_between(&random, 1, 9) : 1, allowed[job]);
        }
        for (int set = 1; set < 1 << machines; set++) {
            double load = 0, count = 0;
            for (int machine = 0; machine < machines; machine++) count += set >> machine & 1;
            for (int job = 0; job < COUNT_OF(allowed); job++)
                if (!(allowed[job] & ~set)) load += made.sizes[job];
            densest = fmax(densest, ceil(load / count));
        }
        const makespan_result result = two_sizes_solve(&made, &lst, MAKESPAN_OK);
        CHECK(result.bound == densest && result.value <= densest + 9);
    }
}

static void does_not_apply_to_counts(void) {
    two_sizes made;
    two_sizes_widest_gap(&made, 3);
    made.problem.equal_counts = true;
    CHECK(strstr(two_sizes_solve(&made, &lst, MAKESPAN_ERROR_NOT_APPLICABLE).message,
                 "equal-counts"));
}

/* Unrelated times, nearly equal ones, and times that follow the job, the machine or both. */
static void finishes_with_many_jobs_a_machine(void) {
    enum {
        JOBS = 4000,
        MACHINES = 40
    };
    static double costs[JOBS * MACHINES];
    const makespan_problem problem = {.jobs = JOBS, .machines = MACHINES, .costs = costs};
    test_random random = {5};
    for (int kind = 0; kind < 5; kind++) {
        for (int at = 0; at < JOBS * MACHINES; at++) {
            const int floors[] = {0, 100, at / MACHINES % 100, at % MACHINES * 2,
                                  (1 + at / MACHINES % 97) * (1 + at % MACHINES) * 10};
            costs[at] = floors[kind] + test_between(&random, 1, kind ? 20 : 100);
        }
        const outcome got = solve_any(&problem, &(makespan_options){.algorithm = lst.algorithm,
                                                                    .work = 25000000}),
                      other = solve_any(&problem, &(makespan_options){.work = 10000000});
        check_outcome(&problem, &got);
        check_agreement(&problem, &got, &other);
        CHECK(!got.error && got.result.finished && got.result.guarantee == 2);
        CHECK(got.result.value <= 1.1 * got.result.bound);
    }
}

int main(void) {
    RUN(has_the_properties_by_flow);
    RUN(has_the_properties_by_simplex);
    RUN(rounding_nearly_doubles_the_bound);
    RUN(the_flow_finds_the_densest_machines);
    RUN(does_not_apply_to_counts);
    RUN(finishes_with_many_jobs_a_machine);
    return test_summary();
}
