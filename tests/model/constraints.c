/* Random combinations of every field against exhaustive search: each is proved optimal or infeasible. */
#include "properties.h"

static void check_objective(makespan_objective objective, int count) {
    const int rules = WITH_PINS | WITH_MAX_JOBS | WITH_MAX_JOBS_OF | WITH_EQUAL_COUNTS |
                      WITH_TOGETHER | WITH_APART | WITH_START | WITH_MAX_MOVES;
    const test_family anything = {.sometimes = WITH_ANYTHING, .objective = objective};
    const makespan_options automatic = {.algorithm = MAKESPAN_ALGORITHM_AUTO};
    check_family(&automatic, &anything, 1, count);
    check_family(&(makespan_options){.algorithm = MAKESPAN_ALGORITHM_BRANCH_AND_BOUND}, &anything,
                 2, count);
    for (int rule = 1; rule <= rules; rule *= 2)
        if (rule & rules)
            check_family(&automatic,
                         &(test_family){.always = rule,
                                        .sometimes = WITH_TOGETHER | WITH_COSTS,
                                        .objective = objective},
                         (uint64_t)rule, count / 6);
}

static void makespan_under_any_rules(void) {
    check_objective(MAKESPAN_OBJECTIVE_MAKESPAN, 400);
}

static void max_min_under_any_rules(void) {
    check_objective(MAKESPAN_OBJECTIVE_MAX_MIN, 200);
}

static void norms_under_any_rules(void) {
    check_objective(MAKESPAN_OBJECTIVE_NORM, 150);
}

int main(void) {
    RUN(makespan_under_any_rules);
    RUN(max_min_under_any_rules);
    RUN(norms_under_any_rules);
    return test_summary();
}
