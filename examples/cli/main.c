/* The makespan command: reads a problem, solves it and prints the answer.
   Build it from all the C files in this folder, with -lm. docs/command-line.md is its manual. */
#include "arguments.h"
#include "input.h"
#include "print.h"
#include "solve.h"
#include "start.h"

#include <stdlib.h>
#include <string.h>

static void report_failure(const char *source, makespan_error error, const char *message) {
    const char *const kind = makespan_error_name(error);
    if (!*message || strstr(message, kind)) {
        complain("%s: %s", source, *message ? message : kind);
    } else {
        complain("%s: %s: %s", source, kind, message);
    }
}

static exit_status answer_problem(const cli_arguments *arguments, makespan_problem *problem) {
    cli_answer answer;
    makespan_error error = solve(arguments, problem, &answer);
    if (error == MAKESPAN_OK && !arguments->output->print(&answer)) error = MAKESPAN_ERROR_MEMORY;
    if (error != MAKESPAN_OK) report_failure(source_name(arguments), error, answer.result.message);
    const exit_status status = error == MAKESPAN_OK ? finish_output() : status_of(error);
    free_answer(&answer);
    return status;
}

static exit_status export_problem(const cli_arguments *arguments, const makespan_problem *problem) {
    const char *cause = "";
    const makespan_error error = arguments->output->print_problem(problem, &cause);
    if (error == MAKESPAN_OK) return finish_output();
    report_failure(source_name(arguments), error, cause);
    return status_of(error);
}

/* Why the flags do not suit the problem, or NULL. */
static const char *find_obstacle(const cli_arguments *arguments, const makespan_problem *problem) {
    if (problem->max_moves && !problem->start)
        return "--max-moves needs --start, or a start in the file";
    if (seeks_fewest_machines(arguments) && is_timeline(problem))
        return arguments->has_capacity
                   ? "--capacity does not apply to a timeline"
                   : "the capacity of --format bpp does not apply to a timeline";
    return arguments->shards > 0 ? shard_obstacle(problem) : NULL;
}

static exit_status treat_problem(const cli_arguments *arguments, makespan_problem *problem) {
    const char *const obstacle = find_obstacle(arguments, problem);
    if (obstacle) {
        complain("%s: %s", source_name(arguments), obstacle);
        return STATUS_BAD_INPUT;
    }
    return arguments->output->print_problem ? export_problem(arguments, problem)
                                            : answer_problem(arguments, problem);
}

static exit_status run(cli_arguments *arguments) {
    if (arguments->help) {
        print_help();
        return finish_output();
    }
    if (arguments->version) {
        print_text("makespan " MAKESPAN_VERSION "\n");
        return finish_output();
    }
    makespan_input input;
    exit_status status = read_problem(arguments, &input);
    if (status != STATUS_OK) return status;
    if (!arguments->has_capacity) arguments->capacity = input.capacity;
    makespan_problem problem = input.problem;
    int *start = NULL;
    if (arguments->start_path) {
        status = read_start(arguments->start_path, &problem, &start);
        problem.start = start;
    }
    if (status == STATUS_OK) status = treat_problem(arguments, &problem);
    free(start);
    makespan_free_input(&input);
    return status;
}

int main(int count, char **words) {
    cli_arguments arguments;
    return (int)(parse_arguments(count, words, &arguments) ? run(&arguments) : STATUS_BAD_INPUT);
}
