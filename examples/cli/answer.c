#include "answer.h"

#include "print.h"

#include <stdlib.h>

bool allocate_answer(cli_answer *answer, const makespan_problem *problem) {
    const int dimensions = dimensions_of(problem);
    *answer = (cli_answer){.problem = problem, .dimensions = dimensions};
    /* A request for no bytes may return NULL, hence the spare entry. */
    answer->machine_of = calloc((size_t)problem->jobs + 1, sizeof *answer->machine_of);
    answer->loads = calloc((size_t)problem->machines, (size_t)dimensions * sizeof *answer->loads);
    return answer->machine_of && answer->loads;
}

void free_answer(cli_answer *answer) {
    free(answer->machine_of);
    free(answer->loads);
}

int dimensions_of(const makespan_problem *problem) {
    return problem->dimensions > 0 ? problem->dimensions : 1;
}

static size_t entry_at(const makespan_problem *problem, size_t row, int dimension) {
    return row * (size_t)dimensions_of(problem) + (size_t)dimension;
}

double load_of(const cli_answer *answer, int machine, int dimension) {
    return answer->loads[entry_at(answer->problem, (size_t)machine, dimension)];
}

double time_on(const makespan_problem *problem, int job, int machine, int dimension) {
    if (problem->costs) {
        const size_t pair = (size_t)job * (size_t)problem->machines + (size_t)machine;
        return problem->costs[entry_at(problem, pair, dimension)];
    }
    const double size = problem->sizes[entry_at(problem, (size_t)job, dimension)];
    return problem->speeds ? size / problem->speeds[machine] : size;
}

double time_of(const cli_answer *answer, int job, int dimension) {
    return time_on(answer->problem, job, answer->machine_of[job], dimension);
}

static bool maximises(makespan_objective objective) {
    return objective == MAKESPAN_OBJECTIVE_MAX_MIN || objective == MAKESPAN_OBJECTIVE_CONCAVE_SUM ||
           objective == MAKESPAN_OBJECTIVE_CONCAVE_MIN;
}

void print_verdict(const cli_answer *answer) {
    const makespan_objective objective = answer->problem->objective;
    const number_text value = readable_number(answer->result.value);
    const number_text bound = readable_number(answer->result.bound);
    printf("%s %s, %s bound %s, ", makespan_objective_name(objective), value.text,
           maximises(objective) ? "upper" : "lower", bound.text);
    if (answer->result.optimal) {
        print_text("optimal");
    } else {
        printf("gap %.3g %%", 100 * answer->result.gap);
    }
}
