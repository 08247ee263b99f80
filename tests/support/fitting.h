/* Whether whole sizes fit identical machines, with limits on loads and counts. It searches depth first, and
   shares nothing with the library. */
#ifndef TEST_FITTING_H
#define TEST_FITTING_H

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

#define FITTING_JOBS 20

typedef struct fitting {
    int jobs, machines;
    int64_t size[FITTING_JOBS]; /* the search sorts them */
    int64_t least_load, most_load;
    int fewest_jobs, most_jobs;
    int64_t load[FITTING_JOBS]; /* [machine], of the schedule that was found */
    int count[FITTING_JOBS];
} fitting;

static inline int fitting_by_falling(const void *a, const void *b) {
    const int64_t first = *(const int64_t *)a, second = *(const int64_t *)b;
    return (first < second) - (first > second);
}

/* The jobs from `job` on, whose sizes add up to `left`. Of machines that are alike it tries the first. */
static inline bool fitting_place(fitting *search, int job, int64_t left) {
    int64_t lacking = 0, room = 0;
    int lacking_jobs = 0;
    for (int machine = 0; machine < search->machines; machine++) {
        const int64_t load = search->load[machine];
        if (load > search->most_load || search->count[machine] > search->most_jobs) return false;
        if (load < search->least_load) lacking += search->least_load - load;
        if (search->most_load - load >= search->size[search->jobs - 1])
            room += search->most_load - load;
        if (search->count[machine] < search->fewest_jobs)
            lacking_jobs += search->fewest_jobs - search->count[machine];
    }
    if (lacking > left || room < left || lacking_jobs > search->jobs - job) return false;
    if (job == search->jobs) return true;
    for (int machine = 0; machine < search->machines; machine++) {
        int alike = 0;
        while (search->load[alike] != search->load[machine] ||
               search->count[alike] != search->count[machine])
            alike++;
        if (alike < machine) continue;
        search->load[machine] += search->size[job];
        search->count[machine]++;
        if (fitting_place(search, job + 1, left - search->size[job])) return true;
        search->load[machine] -= search->size[job];
        search->count[machine]--;
    }
    return false;
}

/* There is at least one job. */
static inline bool has_fitting(fitting *search) {
    int64_t total = 0;
    if (search->jobs > FITTING_JOBS || search->machines > FITTING_JOBS) abort();
    qsort(search->size, (size_t)search->jobs, sizeof *search->size, fitting_by_falling);
    for (int job = 0; job < search->jobs; job++) total += search->size[job];
    for (int machine = 0; machine < search->machines; machine++)
        search->load[machine] = search->count[machine] = 0;
    return fitting_place(search, 0, total);
}

#endif
