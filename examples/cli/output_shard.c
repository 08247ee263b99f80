/* The jobs of one machine, one a line, for a test runner or xargs. */
#include "output.h"
#include "platform.h"
#include "print.h"

#include <string.h>

const char *shard_obstacle(const makespan_problem *problem) {
    if (is_timeline(problem)) return "--shard does not apply to a timeline";
    for (int job = 0; problem->names && job < problem->jobs; job++)
        if (strpbrk(problem->names[job], "\r\n"))
            return "--shard does not apply to a name that holds a line end";
    return NULL;
}

bool output_shard(const cli_answer *answer) {
    const char *const *const names = answer->problem->names;
    const bool on_terminal = is_terminal(stdout);
    for (int job = 0; job < answer->problem->jobs; job++) {
        if (answer->machine_of[job] != answer->shard_machine) continue;
        if (!names) {
            print_integer(job);
        } else if (on_terminal) {
            print_escaped(stdout, names[job], replace_controls);
        } else {
            print_text(names[job]); /* byte for byte, since it may be a path */
        }
        print_text("\n");
    }
    return true;
}
