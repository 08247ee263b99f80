/* Plans which worker thread loads which asset of a game level, and when, so that the assets that
   matter most are ready in time. It only prints the plan: each thread would work down its own list.
   Build with: cc examples/asset_loading.c -lm */
#define MAKESPAN_IMPLEMENTATION
#include "../makespan.h"

#include <stdio.h>

enum {
    ASSETS = 9,
    THREADS = 2
};

typedef struct asset {
    const char *name;
    double load_ms;
    double needed_at_ms;
    double harm; /* of each millisecond of delay */
} asset;

static const asset assets[ASSETS] = {
    {"shaders", 30, 40, 10}, {"interface", 20, 40, 10}, {"terrain", 85, 120, 8},
    {"player", 45, 100, 8},  {"vehicles", 70, 180, 4},  {"weather", 25, 150, 2},
    {"crowd", 60, 200, 3},   {"ambience", 55, 160, 1},  {"cutscene", 95, 260, 5}};

int main(void) {
    double sizes[ASSETS], deadlines[ASSETS], weights[ASSETS];
    for (int k = 0; k < ASSETS; k++) {
        sizes[k] = assets[k].load_ms;
        deadlines[k] = assets[k].needed_at_ms;
        weights[k] = assets[k].harm;
    }
    const makespan_problem problem = {.jobs = ASSETS,
                                      .machines = THREADS,
                                      .sizes = sizes,
                                      .objective = MAKESPAN_OBJECTIVE_TARDINESS,
                                      .deadlines = deadlines,
                                      .weights = weights};

    /* Without preemption each job is one slice. With it, ask makespan_most_slices for the room. */
    makespan_slice plan[ASSETS];
    int count = 0;
    makespan_result result;
    if (makespan_solve_timeline(&problem, NULL, plan, ASSETS, &count, &result) != MAKESPAN_OK) {
        printf("error: %s\n", result.message);
        return 1;
    }

    /* The slices come by machine, and then by start. */
    for (int k = 0; k < count; k++) {
        const asset *const loaded = &assets[plan[k].job];
        if (k == 0 || plan[k].machine != plan[k - 1].machine)
            printf("thread %d\n", plan[k].machine);
        printf("  %3g to %3g ms  %s", plan[k].start, plan[k].end, loaded->name);
        if (plan[k].end > loaded->needed_at_ms)
            printf(", %g ms late", plan[k].end - loaded->needed_at_ms);
        printf("\n");
    }
    printf("the delays do a harm of %g, and no plan does less than %g\n", result.value,
           result.bound);
    return 0;
}
