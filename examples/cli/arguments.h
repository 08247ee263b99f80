/* The flags, and the help that lists them. */
#ifndef CLI_ARGUMENTS_H
#define CLI_ARGUMENTS_H

#include "../../makespan.h"
#include "output.h"

typedef struct cli_arguments {
    const char *path; /* "-" for stdin; NULL if none was given */
    bool help;
    makespan_parse_options parse;
    bool has_objective;
    makespan_objective objective;
    double power; /* 0 if not given */
    makespan_options options;
    bool has_time_limit;
    double time_limit;
    const output_format *output;
} cli_arguments;

/* Complains and returns false after bad usage. */
bool parse_arguments(int count, char *const *words, cli_arguments *arguments);

/* Lets the flags override what the file says. */
void override_problem(const cli_arguments *arguments, makespan_problem *problem);

void print_help(void);

#endif
