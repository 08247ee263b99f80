/* The makespan command: reads a problem, solves it and prints the answer.
   Build it from all the C files in this folder, with -lm. docs/command-line.md is its manual. */
#include "arguments.h"
#include "input.h"
#include "print.h"
#include "solve.h"

#include <string.h>

static void report_failure(const char *source, makespan_error error, const char *message) {
    const char *const kind = makespan_error_name(error);
    if (!*message || strstr(message, kind)) {
        complain("%s: %s", source, *message ? message : kind);
    } else {
        complain("%s: %s: %s", source, kind, message);
    }
}

static exit_status answer_problem(const cli_arguments *arguments, const makespan_problem *problem) {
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

static exit_status run(const cli_arguments *arguments) {
    if (arguments->help) {
        print_help();
        return finish_output();
    }
    makespan_input input;
    exit_status status = read_problem(arguments, &input);
    if (status != STATUS_OK) return status;
    status = arguments->output->print_problem ? export_problem(arguments, &input.problem)
                                              : answer_problem(arguments, &input.problem);
    makespan_free_input(&input);
    return status;
}

int main(int count, char **words) {
    cli_arguments arguments;
    return (int)(parse_arguments(count, words, &arguments) ? run(&arguments) : STATUS_BAD_INPUT);
}
