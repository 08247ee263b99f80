/* A game's frame loop that re-balances its tasks over the worker threads every frame: from a static
   buffer, on a fixed work budget, and with few moves, so that caches stay warm.
   Build with: cc examples/frame_loop.c -lm */
#define MAKESPAN_NO_MALLOC
#define MAKESPAN_IMPLEMENTATION
#include "../makespan.h"

#include <math.h>
#include <stdio.h>

enum {
    TASKS = 256,
    WORKERS = 8,
    FRAMES = 120,
    FRAMES_A_REPORT = 20,
    MOVES_A_FRAME = 8,
    TICKS_A_FRAME = 100000 /* about 0.1 ms */
};

#define GOOD_ENOUGH 0.01 /* a gap that is not worth a move */

static unsigned char scratch[64 * 1024];

/* A game would hand each worker its tasks here, and time them. These drift in slow waves. */
static void run_tasks(int frame, double *microseconds) {
    for (int task = 0; task < TASKS; task++)
        microseconds[task] = round((50 + task * 37 % 400) * (1 + 0.5 * sin(0.1 * frame + task)));
}

int main(void) {
    static double microseconds[TASKS];
    static int worker_of[TASKS], previous[TASKS];
    const int max_moves = MOVES_A_FRAME;
    const makespan_problem problem = {.jobs = TASKS,
                                      .machines = WORKERS,
                                      .sizes = microseconds,
                                      .start = previous,
                                      .max_moves = &max_moves};
    const makespan_options options = {.work = TICKS_A_FRAME,
                                      .gap = GOOD_ENOUGH,
                                      .memory = {.buffer = scratch, .size = sizeof scratch}};
    int moves = 0;

    /* In the first frame every task is new, and placing it is no move. */
    for (int task = 0; task < TASKS; task++) previous[task] = MAKESPAN_NONE;
    for (int frame = 1; frame <= FRAMES; frame++) {
        makespan_result result;
        run_tasks(frame, microseconds);
        if (makespan_solve(&problem, &options, worker_of, &result) != MAKESPAN_OK) {
            printf("error: %s\n", result.message);
            return 1;
        }
        for (int task = 0; task < TASKS; task++) {
            moves += previous[task] != MAKESPAN_NONE && previous[task] != worker_of[task];
            previous[task] = worker_of[task];
        }
        if (frame % FRAMES_A_REPORT == 0)
            printf("frame %3d: busiest worker %g us, gap %.2f %%, %d moves so far\n", frame,
                   result.value, 100 * result.gap, moves);
    }
    return 0;
}
