/* Splits six jobs over three machines. Build with: cc examples/minimal.c -lm */
#define MAKESPAN_IMPLEMENTATION
#include "../makespan.h"

#include <stdio.h>

int main(void) {
    const double sizes[] = {7, 5, 4, 4, 3, 3};
    const makespan_problem problem = {.jobs = 6, .machines = 3, .sizes = sizes};
    int machine_of[6];
    makespan_result result;

    if (makespan_solve(&problem, NULL, machine_of, &result) != MAKESPAN_OK) {
        printf("error: %s\n", result.message);
        return 1;
    }
    printf("makespan %g, and no schedule beats %g\n", result.value, result.bound);
    for (int job = 0; job < problem.jobs; job++)
        printf("job %d runs on machine %d\n", job, machine_of[job]);
    return 0;
}
