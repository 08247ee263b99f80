/* The assignment model in CPLEX LP format. x_J_M is 1 if job J runs on machine M, and exists only
   where it may; z is the largest load, or the smallest. */
#include "output.h"
#include "print.h"

#include <stdlib.h>

enum {
    TERMS_PER_LINE = 4 /* keeps a line within the 255 characters that every reader accepts */
};

/* The allowed pairs, by job and by machine. Each list rises and has no repeats. */
typedef struct lp_model {
    const makespan_problem *problem;
    int dimensions;
    size_t *job_starts, *machine_starts;
    int *machines_of, *jobs_on;
    int terms; /* on the current line */
} lp_model;

static int by_rising_value(const void *left, const void *right) {
    const int a = *(const int *)left, b = *(const int *)right;
    return (a > b) - (a < b);
}

/* Sorts the items, moves the distinct ones to the front, and returns their number. */
static size_t sort_distinct(int *items, size_t count) {
    size_t kept = 0;
    qsort(items, count, sizeof *items, by_rising_value);
    for (size_t k = 0; k < count; k++)
        if (kept == 0 || items[k] != items[kept - 1]) items[kept++] = items[k];
    return kept;
}

static bool is_barred(const lp_model *model, int job, int machine) {
    const makespan_problem *const problem = model->problem;
    if (problem->pinned && problem->pinned[job] != MAKESPAN_NONE && problem->pinned[job] != machine)
        return true;
    for (int dimension = 0; problem->costs && dimension < model->dimensions; dimension++)
        if (time_on(problem, job, machine, dimension) >= MAKESPAN_FORBIDDEN) return true;
    return false;
}

static size_t list_machines(const lp_model *model, int job, int *machines) {
    const makespan_lists *const eligible = &model->problem->eligible;
    const int first = eligible->count ? eligible->starts[job] : 0;
    const int end = eligible->count ? eligible->starts[job + 1] : model->problem->machines;
    size_t count = 0;
    for (int k = first; k < end; k++) {
        const int machine = eligible->count ? eligible->items[k] : k;
        if (!is_barred(model, job, machine)) machines[count++] = machine;
    }
    return sort_distinct(machines, count);
}

static bool list_pairs(lp_model *model) {
    const makespan_problem *const problem = model->problem;
    const size_t jobs = (size_t)problem->jobs, machines = (size_t)problem->machines;
    const uint64_t most = problem->eligible.count ? (uint64_t)problem->eligible.starts[jobs]
                                                  : (uint64_t)jobs * machines;
    if (most > MAKESPAN_MAX_ENTRIES) return false;
    model->job_starts = calloc(jobs + 1, sizeof *model->job_starts);
    model->machine_starts = calloc(machines + 1, sizeof *model->machine_starts);
    model->machines_of = calloc((size_t)most + 1, sizeof *model->machines_of);
    model->jobs_on = calloc((size_t)most + 1, sizeof *model->jobs_on);
    if (!model->job_starts || !model->machine_starts || !model->machines_of || !model->jobs_on)
        return false;
    size_t pairs = 0;
    for (int job = 0; job < problem->jobs; job++) {
        pairs += list_machines(model, job, model->machines_of + pairs);
        model->job_starts[job + 1] = pairs;
    }
    /* Each start first marks the end of its list, which is then filled backwards. */
    for (size_t k = 0; k < pairs; k++) model->machine_starts[model->machines_of[k]]++;
    for (size_t k = 0; k < machines; k++) model->machine_starts[k + 1] += model->machine_starts[k];
    for (int job = problem->jobs - 1; job >= 0; job--)
        for (size_t k = model->job_starts[job]; k < model->job_starts[job + 1]; k++)
            model->jobs_on[--model->machine_starts[model->machines_of[k]]] = job;
    return true;
}

static bool has_pair(const lp_model *model, int job, int machine) {
    const size_t first = model->job_starts[job];
    return bsearch(&machine, model->machines_of + first, model->job_starts[job + 1] - first,
                   sizeof machine, by_rising_value) != NULL;
}

/* Readers limit the length of a number, so a huge one takes an exponent. */
static void print_number(double value) {
    const double plain_limit = 1e15;
    if (value > -plain_limit && value < plain_limit) {
        print_text(exact_number(value).text);
    } else {
        printf("%.17g", value);
    }
}

static void print_variable(lp_model *model, int job, int machine) {
    printf(" x_%d_%d", job, machine);
    if (++model->terms % TERMS_PER_LINE == 0) print_text("\n ");
}

static void print_term(lp_model *model, double factor, int job, int machine) {
    print_text(factor < 0 ? " -" : " +");
    if (factor != 1 && factor != -1) {
        print_text(" ");
        print_number(factor < 0 ? -factor : factor);
    }
    print_variable(model, job, machine);
}

/* The format has no empty sum, so a row without terms gets one that is zero. */
static void end_row(lp_model *model, const char *relation, double limit) {
    printf("%s %s ", model->terms ? "" : " + 0 z", relation);
    print_number(limit);
    print_text("\n");
    model->terms = 0;
}

static void print_job_rows(lp_model *model) {
    for (int job = 0; job < model->problem->jobs; job++) {
        printf(" job_%d:", job);
        for (size_t k = model->job_starts[job]; k < model->job_starts[job + 1]; k++)
            print_term(model, 1, job, model->machines_of[k]);
        end_row(model, "=", 1);
    }
}

static void print_load_row(lp_model *model, int machine, int dimension) {
    const makespan_problem *const problem = model->problem;
    const double *const initial = problem->initial_loads;
    printf(" load_%d_%d: z", machine, dimension);
    model->terms++;
    for (size_t k = model->machine_starts[machine]; k < model->machine_starts[machine + 1]; k++) {
        const int job = model->jobs_on[k];
        print_term(model, -time_on(problem, job, machine, dimension), job, machine);
    }
    end_row(model, problem->objective == MAKESPAN_OBJECTIVE_MAX_MIN ? "<=" : ">=",
            initial ? initial[machine * model->dimensions + dimension] : 0);
}

static void print_count_row(lp_model *model, const char *name, int machine, const char *relation,
                            int limit) {
    printf(" %s_%d:", name, machine);
    for (size_t k = model->machine_starts[machine]; k < model->machine_starts[machine + 1]; k++)
        print_term(model, 1, model->jobs_on[k], machine);
    end_row(model, relation, limit);
}

static void print_machine_rows(lp_model *model, int machine) {
    const makespan_problem *const problem = model->problem;
    for (int dimension = 0; dimension < model->dimensions; dimension++)
        print_load_row(model, machine, dimension);
    if (problem->max_jobs) print_count_row(model, "max_jobs", machine, "<=", *problem->max_jobs);
    if (problem->max_jobs_of)
        print_count_row(model, "max_jobs_of", machine, "<=", problem->max_jobs_of[machine]);
    if (!problem->equal_counts) return;
    print_count_row(model, "fewest", machine, ">=", problem->jobs / problem->machines);
    print_count_row(model, "most", machine, "<=", problem->jobs / problem->machines + 1);
}

/* Each job has one machine, so it is enough that the partner is wherever the job is. */
static void print_together_rows(lp_model *model, int item, int job, int partner) {
    if (job == partner) return;
    for (size_t k = model->job_starts[job]; k < model->job_starts[job + 1]; k++) {
        const int machine = model->machines_of[k];
        printf(" together_%d_%d:", item, machine);
        print_term(model, 1, job, machine);
        if (has_pair(model, partner, machine)) print_term(model, -1, partner, machine);
        end_row(model, "=", 0);
    }
}

static bool print_apart_rows(lp_model *model, int group) {
    const makespan_lists *const apart = &model->problem->apart;
    size_t count = (size_t)(apart->starts[group + 1] - apart->starts[group]);
    int *const jobs = calloc(count + 1, sizeof *jobs);
    if (!jobs) return false;
    for (size_t k = 0; k < count; k++) jobs[k] = apart->items[(size_t)apart->starts[group] + k];
    count = sort_distinct(jobs, count);
    for (int machine = 0; machine < model->problem->machines; machine++) {
        size_t allowed = 0;
        for (size_t k = 0; k < count; k++) allowed += has_pair(model, jobs[k], machine);
        if (allowed < 2) continue;
        printf(" apart_%d_%d:", group, machine);
        for (size_t k = 0; k < count; k++)
            if (has_pair(model, jobs[k], machine)) print_term(model, 1, jobs[k], machine);
        end_row(model, "<=", 1);
    }
    free(jobs);
    return true;
}

/* All but max_moves of the placed jobs stay. */
static void print_moves_row(lp_model *model) {
    const makespan_problem *const problem = model->problem;
    int placed = 0;
    print_text(" stay:");
    for (int job = 0; job < problem->jobs; job++) {
        if (problem->start[job] == MAKESPAN_NONE) continue;
        placed++;
        if (has_pair(model, job, problem->start[job]))
            print_term(model, 1, job, problem->start[job]);
    }
    end_row(model, ">=", placed - *problem->max_moves);
}

static bool print_model(lp_model *model) {
    const makespan_problem *const problem = model->problem;
    const makespan_lists *const together = &problem->together;
    printf("%s\n value: z\nSubject To\n",
           problem->objective == MAKESPAN_OBJECTIVE_MAX_MIN ? "Maximize" : "Minimize");
    print_job_rows(model);
    for (int machine = 0; machine < problem->machines; machine++)
        print_machine_rows(model, machine);
    for (int group = 0; group < together->count; group++)
        for (int k = together->starts[group] + 1; k < together->starts[group + 1]; k++)
            print_together_rows(model, k, together->items[k], together->items[k - 1]);
    for (int group = 0; group < problem->apart.count; group++)
        if (!print_apart_rows(model, group)) return false;
    if (problem->max_moves) print_moves_row(model);
    print_text("Binary\n ");
    for (int job = 0; job < problem->jobs; job++)
        for (size_t k = model->job_starts[job]; k < model->job_starts[job + 1]; k++)
            print_variable(model, job, model->machines_of[k]);
    print_text("\nEnd\n");
    return true;
}

makespan_error output_lp(const makespan_problem *problem, const char **cause) {
    if (problem->objective != MAKESPAN_OBJECTIVE_MAKESPAN &&
        problem->objective != MAKESPAN_OBJECTIVE_MAX_MIN) {
        *cause = "--output lp covers only the objectives makespan and max-min";
        return MAKESPAN_ERROR_NOT_APPLICABLE;
    }
    lp_model model = {.problem = problem, .dimensions = dimensions_of(problem)};
    const bool printed = list_pairs(&model) && print_model(&model);
    free(model.job_starts);
    free(model.machine_starts);
    free(model.machines_of);
    free(model.jobs_on);
    return printed ? MAKESPAN_OK : MAKESPAN_ERROR_MEMORY;
}
