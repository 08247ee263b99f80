/* Deadlines with preemption: the closed form, Sahni's rule and the maximum flow against each other. */
#include "preemptive.h"
#include "solver.h"

#define MOST_JOBS 24
#define ROOM (MOST_JOBS * (MOST_JOBS + 1))

typedef struct instance {
    makespan_problem problem;
    double sizes[MOST_JOBS], deadlines[MOST_JOBS];
} instance;

/* About half can be met. Sizes reach 8 or 1e9. */
static void draw(test_random *random, instance *drawn) {
    const int largest = test_one_in(random, 2) ? 8 : 1000000000;
    double total = 0;
    memset(drawn, 0, sizeof *drawn);
    drawn->problem.jobs = test_between(random, 1, MOST_JOBS);
    drawn->problem.machines = test_between(random, 1, 7);
    for (int job = 0; job < drawn->problem.jobs; job++) {
        const int size = test_between(random, 1, largest);
        const double start = floor(total / drawn->problem.machines);
        drawn->sizes[job] = size;
        drawn->deadlines[job] =
            fmax(start + size + test_between(random, -largest / 3, largest / 2), 0);
        total += size;
    }
    drawn->problem.sizes = drawn->sizes;
    drawn->problem.deadlines = drawn->deadlines;
    drawn->problem.objective = MAKESPAN_OBJECTIVE_LATE_JOBS;
    drawn->problem.preemption = true;
}

static double excess_at(const makespan_problem *problem, double time) {
    double excess = -problem->machines * time;
    for (int job = 0; job < problem->jobs; job++)
        excess += fmax(problem->sizes[job] - fmax(problem->deadlines[job] - time, 0), 0);
    return excess;
}

static bool is_on_time(const makespan_problem *problem, const makespan_slice *slices, int count) {
    makespan_result result;
    return makespan_check_timeline(problem, NULL, slices, count, &result) == MAKESPAN_OK &&
           result.value == 0;
}

/* The work that a maximum flow leaves over. If there is none, its slices must be on time. */
static double left_by_flow(const makespan_problem *problem) {
    static makespan_slice slices[ROOM];
    test_solver open;
    mks_timeline timeline;
    mks_network network;
    int order[MOST_JOBS];
    if (!test_open_timeline(&open, problem, &timeline)) return -1;
    for (int job = 0; job < timeline.jobs; job++)
        timeline.completion[job] = (mks_time)problem->deadlines[timeline.caller_job[job]];
    mks_order_by_time(&timeline, order, timeline.jobs, timeline.completion);
    const mks_time left = mks_flow_to_deadlines(&timeline, order, &network)
                              ? timeline.total - network.excess[MKS_SINK]
                              : -1;
    if (left == 0) {
        const int count = mks_wrap_around(&timeline, slices, timeline.jobs * (timeline.jobs + 1));
        for (int k = 0; k < count; k++) slices[k].job = timeline.caller_job[slices[k].job];
        CHECK(is_on_time(problem, slices, count));
        CHECK(mks_wrap_around(&timeline, slices, count - 1) == -1);
    }
    test_close_solver(&open.run.solver);
    return (double)left;
}

static void three_methods_agree(void) {
    test_random random = {1};
    int met = 0;
    for (int round = 0; round < 4000; round++) {
        instance drawn;
        makespan_slice slices[2 * MOST_JOBS];
        makespan_overflow overflow = {-1, -1};
        int count = -1;
        draw(&random, &drawn);
        const makespan_problem *const problem = &drawn.problem;
        const makespan_error error = makespan_meet_deadlines(
            problem, NULL, slices, 2 * problem->jobs, &count, &overflow, NULL);
        CHECK(overflow.amount == left_by_flow(problem));
        if (overflow.amount == 0) {
            CHECK(error == MAKESPAN_OK && is_on_time(problem, slices, count));
            met++;
            continue;
        }
        CHECK(error == MAKESPAN_ERROR_INFEASIBLE && count == -1);
        CHECK(excess_at(problem, overflow.time) == overflow.amount);
        CHECK(overflow.time == 0 || excess_at(problem, overflow.time - 1) < overflow.amount);
    }
    CHECK(met > 800 && met < 3200);
}

static void the_earliest_deadline_is_tight(void) {
    test_random random = {2};
    for (int round = 0; round < 1000; round++) {
        instance drawn;
        test_solver open;
        mks_timeline timeline;
        mks_profile profile;
        draw(&random, &drawn);
        if (!test_open_timeline(&open, &drawn.problem, &timeline) ||
            !CHECK(mks_open_profile(&timeline, &profile)))
            return;
        mks_time *const end = timeline.completion;
        for (int job = 0; job < timeline.jobs; job++) end[job] = mks_latest_end(&timeline, job);
        for (int step = 0; step < timeline.jobs && CHECK(mks_deadlines_hold(&profile, end));
             step++) {
            const int job = test_below(&random, timeline.jobs);
            end[job] = mks_test_deadlines(&profile, job) - 1;
            CHECK(!mks_deadlines_hold(&profile, end));
            end[job]++;
        }
        test_close_solver(&open.run.solver);
    }
}

static void work_and_memory_ignore_the_size_of_numbers(void) {
    enum {
        JOBS = 5000
    };
    static double sizes[JOBS], deadlines[JOBS];
    static makespan_slice slices[2 * JOBS];
    const makespan_problem problem = {
        .jobs = JOBS, .machines = 1000, .sizes = sizes, .deadlines = deadlines};
    makespan_problem timeline = problem;
    makespan_options options = {.work = 1};
    makespan_result result[2];
    timeline.objective = MAKESPAN_OBJECTIVE_TARDINESS;
    timeline.preemption = true;
    options.memory.size = makespan_minimum_memory(&timeline);
    for (int large = 0, count = 0; large < 2; large++) {
        for (int job = 0; job < JOBS; job++) {
            sizes[job] = (large ? 1e9 : 0) + 1 + job % 7;
            deadlines[job] = (large ? 5e9 : 0) + 20 + job % 9;
        }
        CHECK(makespan_meet_deadlines(&problem, &options, slices, 2 * JOBS, &count, NULL,
                                      result + large) == MAKESPAN_OK);
        CHECK(is_on_time(&timeline, slices, count));
    }
    CHECK(result[1].work <= 2 * result[0].work);
    CHECK(result[1].peak_memory <= 2 * result[0].peak_memory);
}

static void odd_and_bad_input(void) {
    double sizes[] = {2, 2, 2, 0}, deadlines[] = {3.9, 3, 3, 0};
    makespan_problem problem = {.jobs = 4, .machines = 2, .sizes = sizes, .deadlines = deadlines};
    makespan_slice slices[8];
    makespan_overflow overflow = {0, 0};
    int count = 0;
    CHECK(makespan_meet_deadlines(&problem, NULL, slices, 8, &count, NULL, NULL) == MAKESPAN_OK &&
          count == 5);
    CHECK(makespan_meet_deadlines(&problem, NULL, slices, 4, &count, NULL, NULL) ==
          MAKESPAN_ERROR_MEMORY);
    CHECK(makespan_meet_deadlines(&problem, NULL, slices, 8, NULL, NULL, NULL) ==
          MAKESPAN_ERROR_INVALID);
    CHECK(makespan_meet_deadlines(NULL, NULL, slices, 8, &count, NULL, NULL) ==
          MAKESPAN_ERROR_INVALID);
    deadlines[1] = 2.5;
    deadlines[2] = 1e90;
    CHECK(makespan_meet_deadlines(&problem, NULL, slices, 8, &count, NULL, NULL) == MAKESPAN_OK);
    sizes[2] = 4;
    deadlines[2] = 4;
    CHECK(makespan_meet_deadlines(&problem, NULL, slices, 8, &count, &overflow, NULL) ==
          MAKESPAN_ERROR_INFEASIBLE);
    CHECK(overflow.time == 2 && overflow.amount == 1);
    sizes[0] = 1.5;
    CHECK(makespan_meet_deadlines(&problem, NULL, slices, 8, &count, NULL, NULL) ==
          MAKESPAN_ERROR_INVALID);
    sizes[0] = 1;
    problem.deadlines = NULL;
    CHECK(makespan_meet_deadlines(&problem, NULL, slices, 8, &count, NULL, NULL) ==
          MAKESPAN_ERROR_INVALID);
    problem.jobs = 0;
    CHECK(makespan_meet_deadlines(&problem, NULL, NULL, 0, &count, NULL, NULL) == MAKESPAN_OK &&
          count == 0);
}

static void a_negative_deadline_is_never_met(void) {
    double sizes[] = {3, 1}, deadlines[] = {-1e90, 9};
    const makespan_problem problem = {
        .jobs = 2, .machines = 2, .sizes = sizes, .deadlines = deadlines};
    makespan_slice slices[4];
    makespan_overflow overflow = {0, 0};
    int count = 0;
    for (int size = 3; size >= 0; size -= 3) {
        sizes[0] = size;
        CHECK(makespan_meet_deadlines(&problem, NULL, slices, 4, &count, &overflow, NULL) ==
              MAKESPAN_ERROR_INFEASIBLE);
        CHECK(overflow.time == 0 && overflow.amount == size);
    }
}

static void sizes_that_would_be_rounded_are_refused(void) {
    static double sizes[400], deadlines[400];
    static makespan_slice slices[800];
    makespan_problem problem = {
        .jobs = 400, .machines = 400, .sizes = sizes, .deadlines = deadlines};
    int count = 0;
    for (int job = 0; job < problem.jobs; job++) {
        sizes[job] = job == 0 ? 8e15 : 1;
        deadlines[job] = 5e15;
    }
    CHECK(makespan_meet_deadlines(&problem, NULL, slices, 800, &count, NULL, NULL) ==
          MAKESPAN_ERROR_INVALID);
    problem.machines = 250;
    CHECK(makespan_meet_deadlines(&problem, NULL, slices, 800, &count, NULL, NULL) ==
          MAKESPAN_ERROR_INFEASIBLE);
}

int main(void) {
    RUN(three_methods_agree);
    RUN(the_earliest_deadline_is_tight);
    RUN(work_and_memory_ignore_the_size_of_numbers);
    RUN(odd_and_bad_input);
    RUN(a_negative_deadline_is_never_met);
    RUN(sizes_that_would_be_rounded_are_refused);
    return test_summary();
}
