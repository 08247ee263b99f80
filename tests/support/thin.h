/* Theorem 1 of Jansen, Klein and Verschae, checked with none of the library's code. */
#ifndef TEST_THIN_H
#define TEST_THIN_H

#include "test.h"

#define THIN_EVERY_ROW (-1)

static inline const int *thin_row(const mks_plan *plan, int row) {
    return plan->jobs + (int64_t)row * plan->kinds;
}

static inline mks_time thin_load(const mks_plan *plan, const mks_time *size, int row) {
    mks_time load = 0;
    for (int kind = 0; kind < plan->kinds; kind++) load += thin_row(plan, row)[kind] * size[kind];
    return load;
}

static inline int thin_support(const mks_plan *plan, const mks_time *size, int row) {
    int support = 0;
    for (int kind = 0; kind < plan->kinds; kind++)
        support += thin_row(plan, row)[kind] > 0 && size[kind] > 0;
    return support;
}

/* Whether all three properties hold, among the configurations that hold the kind `label`. */
static inline bool thin_holds(const mks_plan *plan, const mks_time *size, mks_time capacity,
                              int label) {
    const double most = 2 * (plan->kinds + 1) * log2(4.0 * (plan->kinds + 1) * (double)capacity);
    int support = 0, complex_bins = 0;
    for (int row = 0; row < plan->count; row++) {
        if (label != THIN_EVERY_ROW && thin_row(plan, row)[label] == 0) continue;
        support++;
        if (thin_support(plan, size, row) <= log2((double)capacity + 1)) continue;
        if (plan->bins[row] > 1) return false;
        complex_bins++;
    }
    return support <= 2 * most && complex_bins <= most;
}

#endif
