/* Runs the solver under the clock: the time limit, the progress line and Ctrl-C. */
#ifndef CLI_SOLVE_H
#define CLI_SOLVE_H

#include "answer.h"
#include "arguments.h"

/* After an error, answer->result.message says why. The answer needs free_answer in every case.
   With a capacity, problem->machines becomes the number used. */
makespan_error solve(const cli_arguments *arguments, makespan_problem *problem, cli_answer *answer);

#endif
