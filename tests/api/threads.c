/* Two threads solve the same problems at once, and get what one gets alone. `make threads` runs this
   under ThreadSanitizer. */
#include "outcome.h"
#include "suited.h"

#include <pthread.h>

#define KINDS COUNT_OF(suited_kinds)

static suited_case cases[KINDS]; /* shared, and only read while the threads run */

typedef struct answers {
    outcome of[KINDS];
    int parsed;
} answers;

static bool survives_as_text(const makespan_problem *problem) {
    char text[1 << 13];
    size_t length = 0;
    makespan_input input;
    if (makespan_write(problem, text, sizeof text, &length)) return false;
    if (makespan_parse(text, length, NULL, &input)) return false;
    const bool same = input.problem.jobs == problem->jobs;
    makespan_free_input(&input);
    return same;
}

static void *solve_all(void *user) {
    answers *const found = user;
    for (int k = 0; k < KINDS; k++) {
        const makespan_options options = {.algorithm = algorithm_named(suited_kinds[k].algorithm),
                                          .work = 2000000};
        found->of[k] = solve_any(&cases[k].problem, &options);
        found->parsed += survives_as_text(&cases[k].problem);
    }
    return NULL;
}

static void two_threads_agree_with_one(void) {
    static answers alone, together[2];
    test_random random = {1};
    pthread_t threads[2];
    for (int k = 0; k < KINDS; k++) draw_hard(&random, suited_kinds + k, cases + k);
    for (int thread = 0; thread < 2; thread++)
        if (pthread_create(threads + thread, NULL, solve_all, together + thread)) abort();
    for (int thread = 0; thread < 2; thread++) CHECK(pthread_join(threads[thread], NULL) == 0);
    solve_all(&alone);
    for (int k = 0; k < 2 * KINDS; k++) {
        const outcome *const got = &together[k % 2].of[k / 2];
        const makespan_result *const expected = &alone.of[k / 2].result;
        CHECK(!got->error && !got->verdict && together[k % 2].parsed == KINDS);
        CHECK(got->result.value == expected->value && got->result.bound == expected->bound);
        CHECK(got->result.work == expected->work);
    }
}

int main(void) {
    RUN(two_threads_agree_with_one);
    return test_summary();
}
