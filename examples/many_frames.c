/* A game that plans, while it runs, which of its loader threads will read which asset of the next level.
   Each frame gives the search a fixed number of ticks, and the plan improves until the level starts.
   The search lives in a static buffer.
   Build with: cc examples/many_frames.c -lm */
#define MAKESPAN_NO_MALLOC
#define MAKESPAN_IMPLEMENTATION
#include "../makespan.h"

#include <stdio.h>

enum {
    ASSETS = 120,
    LOADERS = 32,
    FRAMES = 300,         /* until the level starts */
    TICKS_A_FRAME = 50000 /* about 0.05 ms */
};

static unsigned char scratch[256 * 1024];

/* A game would know these from the last time that it loaded the level. */
static void estimate_assets(double *microseconds) {
    for (int asset = 0; asset < ASSETS; asset++)
        microseconds[asset] = 2000 + asset * asset * 7919 % 6007;
}

int main(void) {
    static double microseconds[ASSETS]; /* the search reads these until it ends */
    static int loader_of[ASSETS];
    const makespan_problem problem = {.jobs = ASSETS, .machines = LOADERS, .sizes = microseconds};
    const makespan_options options = {.memory = {.buffer = scratch, .size = sizeof scratch}};
    makespan_search *search;
    makespan_result result;
    double shown = 0;

    estimate_assets(microseconds);
    makespan_error error = makespan_begin(&problem, &options, &search, &result);
    for (int frame = 1; search && !result.finished && frame <= FRAMES; frame++) {
        /* Until there is a first plan, this is MAKESPAN_ERROR_NOT_FOUND. */
        error = makespan_step(search, TICKS_A_FRAME, loader_of, &result);
        if (error || result.value == shown) continue;
        printf("frame %3d: loads in %g us, and no plan in under %g\n", frame, result.value,
               result.bound);
        shown = result.value;
    }
    makespan_end(search);

    if (error) {
        printf("error: %s\n", result.message);
        return 1;
    }
    printf("the plan is %s\n", result.optimal ? "optimal" : "the best found");
    return 0;
}
