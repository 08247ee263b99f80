/* Parses a problem and solves it twice: with options from the six bytes after the first, which a
   comment can hold, and with `auto`. Both answers must pass the checker, and neither bound may
   contradict the other's schedule. */
#include "../tests/support/outcome.h"
#include "fuzz.h"

#define MOST_LOADS 100000 /* machines x dimensions; more only makes a run slow */
#define AUTO_WORK 200000

static void solve_twice(const makespan_problem *problem, const makespan_options *options) {
    const outcome chosen = solve_any(problem, options);
    const outcome usual = solve_any(problem, &(makespan_options){.work = AUTO_WORK});
    check_outcome(problem, &chosen);
    check_outcome(problem, &usual);
    check_agreement(problem, &chosen, &usual);
    if (!chosen.error) CHECK(chosen.result.peak_memory <= options->memory.size);
    if (chosen.error == MAKESPAN_ERROR_MEMORY && options->algorithm == MAKESPAN_ALGORITHM_AUTO)
        CHECK(options->memory.size < makespan_minimum_memory(problem));
    if (test_state.failed_checks == 0) return;
    for (const outcome *got = &chosen; got; got = got == &chosen ? &usual : NULL)
        printf("# %s (%s): value %.17g, bound %.17g\n", makespan_error_name(got->error),
               got->result.message, got->result.value, got->result.bound);
    printf("# the first is %s\n", makespan_algorithm_name(options->algorithm));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    test_allocator allocator = {0};
    fuzz_bytes bytes = {data, size};
    makespan_input input;
    fuzz_below(&bytes, 1);
    const makespan_options options = fuzz_options(&bytes, &allocator);
    if (makespan_parse((const char *)data, size, NULL, &input) != MAKESPAN_OK) return 0;
    if ((int64_t)input.problem.machines * oracle_dimensions(&input.problem) <= MOST_LOADS)
        solve_twice(&input.problem, &options);
    makespan_free_input(&input);
    return fuzz_verdict(&allocator);
}
