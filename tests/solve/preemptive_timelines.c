/* `auto` on timelines with preemption, and its two searches apart. */
#include "preemptive.h"
#include "solver.h"

static void proves_the_optimum(void) {
    const makespan_options options = {.work = MAKESPAN_UNLIMITED};
    test_random random = {1};
    for (int round = 0; round < 500; round++) {
        small_timeline small;
        makespan_result result;
        draw_small_timeline(&random, &small);
        CHECK(solve_small_timeline(&small, &options, small_optimum(&small), &result) ==
              MAKESPAN_OK);
        CHECK(result.optimal && result.finished);
    }
}

static void answers_under_any_limit(void) {
    test_random random = {2};
    for (int round = 0; round < 150; round++) {
        small_timeline small;
        draw_small_timeline(&random, &small);
        const double optimum = small_optimum(&small);
        for (int trial = 0; trial < 12; trial++) {
            int64_t ticks = 1 + test_below(&random, 4 << 2 * trial % 20);
            makespan_options options = {.work = 2000000, .user = &ticks};
            makespan_result result;
            if (trial % 4 == 0) options.work = ticks;
            if (trial % 4 == 1) options.progress = stop_at_work;
            if (trial % 4 == 2) options.gap = 0.2;
            if (trial % 4 == 3)
                options.memory.size = makespan_minimum_memory(&small.problem) +
                                      (size_t)(trial / 4 * test_below(&random, 3000));
            CHECK(solve_small_timeline(&small, &options, optimum, &result) == MAKESPAN_OK);
            CHECK(!result.finished || result.gap <= options.gap + 1e-9);
        }
    }
}

/* The best value that one search reaches from a poor schedule. */
static double search_alone(const makespan_problem *problem, bool exact) {
    test_solver open;
    mks_solver *const solver = &open.run.solver;
    mks_timeline timeline;
    mks_time end[SMALL_JOBS] = {0};
    if (!test_open_timeline(&open, problem, &timeline)) return 0;
    for (int job = 0; job < timeline.jobs; job++) end[job] = mks_latest_end(&timeline, job);
    mks_offer_timeline(&timeline, end, NULL);
    if (timeline.jobs > 0 && exact)
        CHECK(test_phase(solver, mks_open_boxes, mks_step_boxes, sizeof(mks_boxes),
                         MAKESPAN_UNLIMITED) == MKS_SOLVED);
    if (timeline.jobs > 0 && !exact)
        CHECK(test_phase(solver, mks_open_delays, mks_step_delays, sizeof(mks_delays), 300000) ==
              MKS_OUT_OF_WORK);
    mks_profile profile;
    CHECK(mks_open_profile(&timeline, &profile) &&
          mks_deadlines_hold(&profile, timeline.completion));
    test_close_solver(solver);
    return mks_best_cost(&timeline) + timeline.fixed_cost;
}

static void each_search_works_alone(void) {
    test_random random = {3};
    int annealed = 0;
    for (int round = 0; round < 500; round++) {
        small_timeline small;
        draw_small_timeline(&random, &small);
        const double optimum = small_optimum(&small);
        CHECK(fabs(search_alone(&small.problem, true) - optimum) <= 1e-9 * (fabs(optimum) + 1));
        annealed += test_close(search_alone(&small.problem, false), optimum, 1e-9);
    }
    CHECK(annealed > 450);
}

/* Scaling sizes and deadlines alike changes nothing about which jobs can be on time. For tardiness
   it scales the best schedule, and finer switching times can only help. */
static void proves_with_sizes_near_a_billion(void) {
    const double scale = 199999999;
    const makespan_options options = {.work = 20000000};
    test_random random = {4};
    int proved = 0;
    for (int round = 0; round < 100; round++) {
        small_timeline small;
        makespan_slice slices[SMALL_ROOM];
        makespan_result result;
        int count;
        draw_small_timeline(&random, &small);
        small.problem.objective =
            round % 2 ? MAKESPAN_OBJECTIVE_TARDINESS : MAKESPAN_OBJECTIVE_LATE_JOBS;
        small.problem.power = 0;
        small.problem.job_cost = NULL;
        const double scaled = small_optimum(&small) * (round % 2 ? scale : 1);
        for (int job = 0; job < small.problem.jobs; job++)
            small.sizes[job] *= scale, small.deadlines[job] *= scale;
        CHECK(makespan_solve_timeline(&small.problem, &options, slices, SMALL_ROOM, &count,
                                      &result) == MAKESPAN_OK);
        CHECK(result.bound <= scaled * (1 + 1e-12));
        CHECK(!result.optimal || result.value <= scaled * (1 + 1e-9));
        CHECK(round % 2 || (result.optimal && test_close(result.value, scaled, 1e-9)));
        proved += round % 2 && result.optimal;
    }

    CHECK(proved >= 35);
}

/* Costs span hundreds of orders of magnitude, on a horizon near the largest allowed. */
static void copes_with_extreme_numbers(void) {
    const double sizes[] = {2e15, 2e15, 2e15, 1, 3}, weights[] = {1e-300, 1e100, 1, 0, 1e50};
    makespan_problem problem = {.jobs = 5,
                                .machines = 2,
                                .sizes = sizes,
                                .weights = weights,
                                .objective = MAKESPAN_OBJECTIVE_EXPONENTIAL,
                                .preemption = true};
    for (int step = 1; step <= 8; step++) {
        makespan_options options = {.work = 3000000};
        makespan_slice slices[SMALL_ROOM];
        makespan_result searched, rounded;
        int count;
        problem.power = 2e-14 * step;
        CHECK(makespan_solve_timeline(&problem, &options, slices, SMALL_ROOM, &count, &searched) ==
              MAKESPAN_OK);
        options.algorithm = MAKESPAN_ALGORITHM_JOB_COVER;
        CHECK(makespan_solve_timeline(&problem, &options, slices, SMALL_ROOM, &count, &rounded) ==
              MAKESPAN_OK);
        CHECK(searched.bound <= rounded.value && rounded.bound <= searched.value);
    }
}

int main(void) {
    RUN(proves_the_optimum);
    RUN(answers_under_any_limit);
    RUN(each_search_works_alone);
    RUN(proves_with_sizes_near_a_billion);
    RUN(copes_with_extreme_numbers);
    return test_summary();
}
