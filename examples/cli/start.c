#include "start.h"

#include "input.h"
#include "placements.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

static exit_status lack_memory(const char *path) {
    complain("%s: out of memory", path);
    return STATUS_NO_SCHEDULE;
}

static int by_name_or_number(const void *a, const void *b) {
    const placement *const first = a, *const second = b;
    if (first->name) return strcmp(first->name, second->name);
    return (first->job > second->job) - (first->job < second->job);
}

/* Complains and returns false if two jobs cannot be told apart. */
static bool sort_distinct(const placement_list *list, const char *path, const char *where) {
    qsort(list->items, (size_t)list->count, sizeof *list->items, by_name_or_number);
    for (int k = 1; k < list->count; k++) {
        const placement *const item = &list->items[k];
        if (by_name_or_number(item - 1, item) != 0) continue;
        if (item->name) {
            complain("%s: the name '%s' appears twice in the %s", path, item->name, where);
        } else {
            complain("%s: job %d appears twice in the %s", path, item->job, where);
        }
        return false;
    }
    return true;
}

/* Sorts both lists. Complains and returns false if they cannot be matched. */
static bool prepare_match(const placement_list *earlier, const placement_list *jobs,
                          const char *path) {
    if (earlier->count > 0 && jobs->count > 0 && earlier->has_names != jobs->has_names) {
        complain("%s: the %s names its jobs, but the %s does not", path,
                 jobs->has_names ? "problem" : "start", jobs->has_names ? "start" : "problem");
        return false;
    }
    if (!sort_distinct(earlier, path, "start") || !sort_distinct(jobs, path, "problem"))
        return false;
    if (earlier->has_names || earlier->count == 0) return true;
    const int last = earlier->items[earlier->count - 1].job;
    if (last < jobs->count) return true;
    complain("%s: the start places job %d, but the problem has %d job%s and no names to match",
             path, last, jobs->count, plural(jobs->count));
    return false;
}

static exit_status match_jobs(const placement_list *earlier, const char *path,
                              const makespan_problem *problem, int *start) {
    const placement_list jobs = {calloc((size_t)problem->jobs + 1, sizeof *jobs.items),
                                 problem->jobs, problem->names != NULL};
    int homeless = 0;
    if (!jobs.items) return lack_memory(path);
    for (int job = 0; job < jobs.count; job++)
        jobs.items[job] = (placement){jobs.has_names ? problem->names[job] : NULL, job, 0};
    const bool matches = prepare_match(earlier, &jobs, path);
    for (int k = 0; matches && k < jobs.count; k++) {
        const placement *const found =
            bsearch(&jobs.items[k], earlier->items, (size_t)earlier->count, sizeof *found,
                    by_name_or_number);
        const bool gone = found && found->machine >= problem->machines;
        start[jobs.items[k].job] = found && !gone ? found->machine : MAKESPAN_NONE;
        homeless += gone;
    }
    free(jobs.items);
    if (homeless > 0)
        complain("%s: note: %d job%s on machines that no longer exist will count as new", path,
                 homeless, plural(homeless));
    return matches ? STATUS_OK : STATUS_BAD_INPUT;
}

static exit_status match_text(file_bytes bytes, const char *path, const makespan_problem *problem,
                              int *start) {
    size_t room = 1;
    for (size_t k = 0; k < bytes.length; k++) room += bytes.data[k] == ',';
    placement_list earlier = {room < INT_MAX ? calloc(room, sizeof(placement)) : NULL, 0, false};
    if (!earlier.items) return lack_memory(path);
    const char *const fault = strlen(bytes.data) < bytes.length
                                  ? "a zero byte; the start must be UTF-8 text"
                                  : read_placements(bytes.data, &earlier);
    if (fault) complain("%s: %s", path, fault);
    const exit_status status =
        fault ? STATUS_BAD_INPUT : match_jobs(&earlier, path, problem, start);
    free(earlier.items);
    return status;
}

exit_status read_start(const char *path, const makespan_problem *problem, int **start) {
    file_bytes bytes = {NULL, 0};
    *start = calloc((size_t)problem->jobs + 1, sizeof **start);
    exit_status status = *start ? read_file(path, &bytes) : lack_memory(path);
    if (status == STATUS_OK) status = match_text(bytes, path, problem, *start);
    free(bytes.data);
    return status;
}
