/* The bounds and the exact search for timelines, each from a poor schedule: in a whole solve the
   local search finds the optimum first, and a bound beyond it would pass for a proof. */
#include "timeline_oracle.h"

typedef struct fixture {
    timeline_case sample;
    makespan_result result;
    mks_solver solver;
    mks_timeline timeline;
    mks_unbroken plan;
    double optimum, rounding; /* without the jobs of size zero */
} fixture;

static fixture state;

/* Leaves the longest-first schedule as the best. False if that is already settled. */
static bool open_fixture(test_random *random) {
    static const makespan_options options = {.work = MAKESPAN_UNLIMITED};
    const makespan_problem *const problem = &state.sample.problem;
    const int jobs = test_between(random, 2, 9), machines = test_between(random, 1, 3);
    const timeline_sizes kind = (timeline_sizes)test_below(random, SIZE_KINDS);
    memset(&state, 0, sizeof state);
    draw_timeline(random, jobs, machines, kind, draw_timeline_objective(random), &state.sample);
    if (mks_open_solver(&state.solver, problem, &options, &state.result) ||
        !mks_build_timeline_sizes(&state.solver, problem, &state.timeline) ||
        !mks_build_timeline_costs(&state.timeline) ||
        !mks_open_list(&state.timeline, &state.plan.list) ||
        !mks_open_orders(&state.timeline, &state.plan.orders, &state.plan.list))
        abort();
    mks_offer_list(&state.timeline, &state.plan.list);
    state.optimum = unbroken_optimum(problem);
    state.rounding = 1e-12 * (fabs(state.optimum) + fabs(state.timeline.fixed_cost)) + 1e-14;
    state.optimum -= state.timeline.fixed_cost;
    return !mks_timeline_is_settled(&state.timeline);
}

static void ascend(int steps) {
    mks_unbroken *const plan = &state.plan;
    mks_open_time_prices(&state.timeline, &plan->prices);
    for (int step = 0; step < steps && mks_ascends(&plan->prices.ascent); step++)
        mks_price_time(&state.timeline, &plan->prices);
    mks_open_paths(&state.timeline, &plan->paths, &plan->prices);
    for (int step = 0; step < steps && mks_ascends(&plan->paths.ascent); step++)
        mks_reward_jobs(&state.timeline, &plan->paths);
}

static void bounds_stay_below_the_optimum(void) {
    test_random random = {71};
    int raised = 0, coarse = 0;
    for (int round = 0; round < 800; round++) {
        if (open_fixture(&random)) {
            const double first = state.timeline.bound;
            ascend(60);
            CHECK(state.timeline.bound <= state.optimum + state.rounding);
            raised += state.timeline.bound > first + 0.9 * (state.optimum - first);
            coarse += state.plan.paths.shift > 0 && state.plan.paths.ascent.steps > 0;
        }
        mks_close_solver(&state.solver);
    }
    CHECK(raised > 200 && coarse > 50);
}

static void exact_search_finds_the_optimum(void) {
    test_random random = {2};
    for (int round = 0; round < 1200; round++) {
        if (open_fixture(&random)) {
            if (round % 3 == 0) ascend(20);
            mks_search_orders(&state.timeline, &state.plan.orders, &state.plan.paths);
            CHECK(mks_timeline_is_settled(&state.timeline));
            CHECK(state.timeline.bound <= state.optimum + state.rounding);
            CHECK(fabs(state.timeline.value - state.optimum) <= 1000 * state.rounding);
        }
        mks_close_solver(&state.solver);
    }
}

/* Three jobs of size 2 meet a deadline of 3 on two machines only if one of them is split. */
static void proofs_without_preemption_do_not_carry_over(void) {
    const makespan_problem problem = {.jobs = 3,
                                      .machines = 2,
                                      .sizes = (double[]){2, 2, 2},
                                      .deadlines = (double[]){3, 3, 3},
                                      .objective = MAKESPAN_OBJECTIVE_TARDINESS,
                                      .preemption = true};
    static timeline_answer answer;
    solve_timeline(&problem, NULL, &answer);
    check_timeline_optimum(&problem, &answer, 0);
}

int main(void) {
    RUN(bounds_stay_below_the_optimum);
    RUN(exact_search_finds_the_optimum);
    RUN(proofs_without_preemption_do_not_carry_over);
    return test_summary();
}
