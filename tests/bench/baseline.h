/* LPT as one would write it in ten minutes: qsort, and a binary heap of machines. */
#ifndef BENCH_BASELINE_H
#define BENCH_BASELINE_H

#include <stdlib.h>

/* A job and its size, or a machine and its load. */
typedef struct baseline_entry {
    double time;
    int index;
} baseline_entry;

static inline int baseline_by_falling_time(const void *a, const void *b) {
    const baseline_entry *const first = a, *const second = b;
    return (first->time < second->time) - (first->time > second->time);
}

/* Returns the makespan, or -1 without memory. */
static inline double baseline_lpt(const double *sizes, int jobs, int machines, int *machine_of) {
    baseline_entry *const sorted = malloc(((size_t)jobs + (size_t)machines) * sizeof *sorted);
    if (!sorted) return -1;
    baseline_entry *const heap = sorted + jobs;
    double makespan = 0;
    for (int job = 0; job < jobs; job++) sorted[job] = (baseline_entry){sizes[job], job};
    for (int machine = 0; machine < machines; machine++)
        heap[machine] = (baseline_entry){0, machine};
    qsort(sorted, (size_t)jobs, sizeof *sorted, baseline_by_falling_time);
    for (int k = 0; k < jobs; k++) {
        const baseline_entry loaded = {heap[0].time + sorted[k].time, heap[0].index};
        int hole = 0;
        machine_of[sorted[k].index] = loaded.index;
        if (loaded.time > makespan) makespan = loaded.time;
        for (int child; (child = 2 * hole + 1) < machines; hole = child) {
            if (child + 1 < machines && heap[child + 1].time < heap[child].time) child++;
            if (heap[child].time >= loaded.time) break;
            heap[hole] = heap[child];
        }
        heap[hole] = loaded;
    }
    free(sorted);
    return makespan;
}

#endif
