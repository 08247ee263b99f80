/* The bound and the annealing for the weight of late jobs, against exhaustive search: alone from a poor
   schedule, and within a whole solve. */
#include "preemptive.h"
#include "solver.h"
#include "timeline_oracle.h"

#define PROBLEMS 600
#define ANNEALING_TICKS 300000

/* How often the phase has done well where the first schedule and bound had not. */
typedef struct successes {
    int schedules, bounds;
} successes;

static void check_phase(const makespan_problem *problem, double optimum, mks_ticks ticks,
                        successes *seen) {
    const double rounding = 1e-12 * (optimum + 1);
    test_solver open;
    mks_timeline timeline = {0};
    mks_list list;
    if (!test_open_timeline(&open, problem, &timeline) || !mks_open_list(&timeline, &list)) abort();
    mks_offer_list(&timeline, &list);
    optimum -= timeline.fixed_cost;
    if (!mks_is_settled(timeline.solver)) {
        const double value = mks_best_cost(&timeline), bound = mks_cost_bound(&timeline);
        test_phase(timeline.solver, mks_open_punctual, mks_step_punctual, sizeof(mks_punctual),
                   ticks);
        CHECK(mks_cost_bound(&timeline) <= optimum + rounding);
        CHECK(mks_best_cost(&timeline) >= optimum - rounding);
        seen->schedules +=
            value > optimum + rounding && mks_best_cost(&timeline) <= optimum + rounding;
        seen->bounds += mks_cost_bound(&timeline) > (bound + optimum) / 2 + rounding;
    }
    test_close_solver(timeline.solver);
}

/* A short turn ends with the bound, before a good schedule can cap it. */
static void check_turns(const makespan_problem *problem, double optimum, successes *seen) {
    check_phase(problem, optimum, 1500, &(successes){0, 0});
    check_phase(problem, optimum, ANNEALING_TICKS, seen);
}

static void agrees_with_exhaustive_search_without_preemption(void) {
    static timeline_case sample;
    static timeline_answer answer;
    test_random random = {1};
    successes seen = {0, 0};
    for (int round = 0; round < test_rounds(PROBLEMS); round++) {
        const int jobs = test_between(&random, 2, 10), machines = test_between(&random, 1, 3);
        draw_timeline(&random, jobs, machines, (timeline_sizes)(round % SIZE_KINDS),
                      MAKESPAN_OBJECTIVE_LATE_JOBS, &sample);
        if (test_one_in(&random, 4)) sample.sizes[test_below(&random, jobs)] = 0;
        if (test_one_in(&random, 4))
            for (int job = 0; job < jobs; job++) sample.weights[job] = test_fraction(&random);
        const double optimum = unbroken_optimum(&sample.problem);
        check_turns(&sample.problem, optimum, &seen);
        solve_timeline(&sample.problem, NULL, &answer);
        if (check_timeline_optimum(&sample.problem, &answer, optimum)) CHECK(answer.result.optimal);
    }
    CHECK(seen.schedules > PROBLEMS / 2 && seen.bounds > PROBLEMS / 20);
}

static void agrees_with_exhaustive_search_with_preemption(void) {
    test_random random = {2};
    successes seen = {0, 0};
    for (int round = 0; round < test_rounds(PROBLEMS); round++) {
        small_timeline small;
        makespan_result result;
        do draw_small_timeline(&random, &small);
        while (small.problem.objective != MAKESPAN_OBJECTIVE_LATE_JOBS || small.problem.jobs < 2);
        for (int job = 0; round % 3 == 0 && job < small.problem.jobs; job++)
            small.deadlines[job] += 2 * test_fraction(&random) - 0.5;
        const double optimum = small_optimum(&small);
        check_turns(&small.problem, optimum, &seen);
        CHECK(solve_small_timeline(&small, NULL, optimum, &result) == MAKESPAN_OK &&
              result.optimal);
    }
    CHECK(seen.schedules > PROBLEMS / 4 && seen.bounds > PROBLEMS / 50);
}

int main(void) {
    RUN(agrees_with_exhaustive_search_without_preemption);
    RUN(agrees_with_exhaustive_search_with_preemption);
    return test_summary();
}
