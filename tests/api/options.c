/* Budgets, the progress callback, the gap and the memory query, on problems beyond the oracle. */
#include "allocator.h"
#include "test.h"

enum {
    MOST_JOBS = 50000,
    REPORT_TICKS = 100000
};

static double sizes[MOST_JOBS];
static int machine_of[MOST_JOBS];

static makespan_problem draw_problem(int jobs, int machines) {
    test_random random = {1};
    for (int job = 0; job < jobs; job++) sizes[job] = floor(1e12 * (1 + test_fraction(&random)));
    return (makespan_problem){.jobs = jobs, .machines = machines, .sizes = sizes};
}

/* Twelve digits and ten jobs a machine: no budget here suffices for a proof. */
static makespan_problem hard_problem(void) {
    return draw_problem(120, 12);
}

static makespan_result solve(const makespan_problem *problem, const makespan_options *options) {
    makespan_result result = {0}, checked = {0};
    CHECK(makespan_solve(problem, options, machine_of, &result) == MAKESPAN_OK);
    CHECK(makespan_check(problem, NULL, machine_of, NULL, &checked) == MAKESPAN_OK);
    CHECK(checked.value == result.value && result.bound <= result.value);
    return result;
}

static void work_stays_near_the_budget(void) {
    const makespan_problem problem = hard_problem();
    const makespan_result first = solve(&problem, &(makespan_options){.work = 1});
    for (int64_t work = 1000000; work <= 27000000; work *= 3) {
        const makespan_result result = solve(&problem, &(makespan_options){.work = work});
        CHECK(!result.finished && !result.optimal);
        CHECK(result.work >= work / 2 && result.work <= first.work + work + work / 10);
        CHECK(result.value < first.value && result.bound >= first.bound);
    }
}

typedef struct watcher {
    int calls, stop_at;
    makespan_progress last;
} watcher;

static makespan_action watch(void *user, const makespan_progress *progress) {
    watcher *const seen = user;
    if (seen->last.has_schedule) {
        CHECK(progress->has_schedule && progress->value <= seen->last.value);
        CHECK(progress->bound >= seen->last.bound);
        CHECK(progress->work > seen->last.work);
        CHECK(progress->work - seen->last.work <= (int64_t)5 * REPORT_TICKS);
    }
    seen->last = *progress;
    return ++seen->calls == seen->stop_at ? MAKESPAN_STOP : MAKESPAN_CONTINUE;
}

static void progress_is_steady_and_changes_nothing(void) {
    const makespan_problem problem = hard_problem();
    watcher seen = {0};
    const makespan_result silent = solve(&problem, NULL);
    const makespan_result result =
        solve(&problem, &(makespan_options){.progress = watch, .user = &seen});
    CHECK(seen.calls >= result.work / REPORT_TICKS / 2 &&
          seen.calls <= result.work / REPORT_TICKS + 2);
    CHECK(seen.last.has_schedule && result.value <= seen.last.value);
    CHECK(result.value == silent.value && result.work == silent.work);
}

static void a_stop_is_final(void) {
    const makespan_problem problem = hard_problem();
    for (int stop_at = 1; stop_at <= 20; stop_at++) {
        watcher seen = {.stop_at = stop_at};
        const makespan_result result = solve(
            &problem,
            &(makespan_options){.work = MAKESPAN_UNLIMITED, .progress = watch, .user = &seen});
        CHECK(seen.calls == stop_at && !result.finished);
        CHECK(result.work - seen.last.work <= (int64_t)2 * REPORT_TICKS);
    }
}

static void a_gap_ends_the_search(void) {
    const makespan_problem problem = hard_problem();
    const double gaps[] = {0.1, 1e-3, 1e-5};
    const int64_t work = 200000000;
    for (int k = 0; k < COUNT_OF(gaps); k++) {
        const makespan_result result =
            solve(&problem, &(makespan_options){.work = work, .gap = gaps[k]});
        CHECK(result.gap <= gaps[k] && result.work < work / 2);
        CHECK(result.finished && !result.optimal);
    }
}

static void the_minimum_memory_is_small_and_enough(void) {
    const int shapes[][2] = {{0, 1}, {1, 1}, {3, 1000}, {256, 8}, {1000, 999}, {MOST_JOBS, 100}};
    for (int k = 0; k < COUNT_OF(shapes); k++) {
        const makespan_problem problem = draw_problem(shapes[k][0], shapes[k][1]);
        const size_t size = makespan_minimum_memory(&problem);
        if (!CHECK(size > 0 && size <= 64 + 32 * (size_t)problem.jobs)) continue;
        test_allocator allocator = {0};
        makespan_options options = {.work = 1000000, .memory = test_memory(&allocator, size)};
        const makespan_result capped = solve(&problem, &options);
        CHECK(capped.peak_memory <= size && test_all_released(&allocator));

        unsigned char *const block = malloc(size + 1);
        if (!block) abort();
        allocator.requests = 0;
        options.memory.buffer = block + 1;
        CHECK(solve(&problem, &options).peak_memory <= size);
        CHECK(allocator.requests == 0);
        free(block);
    }
}

static void too_little_memory_is_an_error(void) {
    const makespan_problem problem = hard_problem();
    char buffer[16];
    const makespan_options options = {.memory = {.buffer = buffer, .size = sizeof buffer}};
    machine_of[0] = -5;
    CHECK(makespan_solve(&problem, &options, machine_of, NULL) == MAKESPAN_ERROR_MEMORY);
    CHECK(machine_of[0] == -5);
}

static void many_jobs_need_little_memory(void) {
    const makespan_problem problem = draw_problem(MOST_JOBS, 50);
    const makespan_result result =
        solve(&problem, &(makespan_options){.algorithm = MAKESPAN_ALGORITHM_LPT});
    CHECK(result.finished && result.peak_memory <= (size_t)48 * MOST_JOBS);
    CHECK(solve(&problem, NULL).gap <= 1e-5);
}

int main(void) {
    RUN(work_stays_near_the_budget);
    RUN(progress_is_steady_and_changes_nothing);
    RUN(a_stop_is_final);
    RUN(a_gap_ends_the_search);
    RUN(the_minimum_memory_is_small_and_enough);
    RUN(too_little_memory_is_an_error);
    RUN(many_jobs_need_little_memory);
    return test_summary();
}
