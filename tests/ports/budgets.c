/* Every algorithm keeps to its work budget. Also prints the processor time of each one's tick. */
#include "problems.h"

#include <time.h>

#define MOST_OVERSHOOT 0.1
#define MOST_ALGORITHMS 32
#define LEAST_TIMED 20000 /* in a shorter solve, the clock and the input's checks take over */

typedef struct tally {
    double seconds, ticks, overshoot;
} tally;

static tally tallies[MOST_ALGORITHMS];
static port_case made;

static int64_t work_within(makespan_algorithm algorithm, int64_t budget) {
    const makespan_options options = {
        .algorithm = algorithm, .work = budget, .epsilon = 0.02, .estimate = true};
    makespan_result result;
    const clock_t began = clock();
    const makespan_error error = port_solve(&made, &options, &result);
    const clock_t ended = clock();
    if (!CHECK(error == MAKESPAN_OK || error == MAKESPAN_ERROR_NOT_FOUND)) puts(result.message);
    if (result.work >= LEAST_TIMED) {
        tallies[algorithm].seconds += (double)(ended - began) / CLOCKS_PER_SEC;
        tallies[algorithm].ticks += (double)result.work;
    }
    return result.work;
}

/* A budget of one tick shows what the first schedule costs. */
static void check_budgets(const suited_kind *kind, port_shape shape) {
    const makespan_algorithm algorithm = algorithm_named(kind->algorithm);
    const int64_t first = work_within(algorithm, 1);
    for (int64_t budget = 100000; budget < 15000000; budget += budget / 2) {
        const int64_t work = work_within(algorithm, budget);
        const double overshoot = (double)(work - first - budget) / (double)budget;
        tallies[algorithm].overshoot = fmax(tallies[algorithm].overshoot, overshoot);
        if (!CHECK(overshoot <= MOST_OVERSHOOT))
            printf("kind %d, %s, %d jobs: %ld ticks of %ld, after %ld\n",
                   (int)(kind - suited_kinds), kind->algorithm, shape.jobs, (long)work,
                   (long)budget, (long)first);
    }
}

static void budgets_are_kept(void) {
    static const port_shape shapes[] = {{22, 5, 100, 999},
                                        {60, 24, 20, 100},
                                        {256, 8, 1, 100000},
                                        {250, 100, 100, 999},
                                        {2000, 20, 1, 100000}};
    test_random random = {1};
    for (int kind = 0; kind < COUNT_OF(suited_kinds); kind++)
        for (int shape = 0; shape < COUNT_OF(shapes); shape++) {
            port_draw(&random, &suited_kinds[kind], shapes[shape], &made);
            check_budgets(&suited_kinds[kind], shapes[shape]);
        }
    for (int k = 0; makespan_algorithm_name((makespan_algorithm)k); k++)
        CHECK(tallies[k].ticks > 0);
}

static void print_tallies(void) {
    double fastest = DBL_MAX, slowest = 0;
    printf("%-18s %9s %10s\n", "algorithm", "overshoot", "ns a tick");
    for (int k = 0; makespan_algorithm_name((makespan_algorithm)k); k++) {
        const double nanoseconds = 1e9 * tallies[k].seconds / tallies[k].ticks;
        printf("%-18s %7.1f %% %10.2f\n", makespan_algorithm_name((makespan_algorithm)k),
               100 * tallies[k].overshoot, nanoseconds);
        fastest = fmin(fastest, nanoseconds);
        slowest = fmax(slowest, nanoseconds);
    }
    printf("a tick's time varies by a factor of %.1f (should be under 5; not enforced)\n",
           slowest / fastest);
}

int main(void) {
    RUN(budgets_are_kept);
    print_tallies();
    return test_summary();
}
