/* Theorem 1 of Jansen, Klein and Verschae, checked with none of the library's code. */
#ifndef TEST_THIN_H
#define TEST_THIN_H

#include "test.h"

#define THIN_EVERY_ROW (-1)

static inline const int *thin_row(const mks_packing *packing, int row) {
    return packing->jobs + (int64_t)row * packing->types;
}

static inline mks_time thin_load(const mks_packing *packing, const mks_time *size, int row) {
    mks_time load = 0;
    for (int type = 0; type < packing->types; type++)
        load += thin_row(packing, row)[type] * size[type];
    return load;
}

static inline int thin_support(const mks_packing *packing, const mks_time *size, int row) {
    int support = 0;
    for (int type = 0; type < packing->types; type++)
        support += thin_row(packing, row)[type] > 0 && size[type] > 0;
    return support;
}

/* Whether all three properties hold, among the configurations that hold the type `label`. */
static inline bool thin_holds(const mks_packing *packing, const mks_time *size, mks_time capacity,
                              int label) {
    const double most =
        2 * (packing->types + 1) * log2(4.0 * (packing->types + 1) * (double)capacity);
    int support = 0, complex_bins = 0;
    for (int row = 0; row < packing->count; row++) {
        if (label != THIN_EVERY_ROW && thin_row(packing, row)[label] == 0) continue;
        support++;
        if (thin_support(packing, size, row) <= log2((double)capacity + 1)) continue;
        if (packing->bins[row] > 1) return false;
        complex_bins++;
    }
    return support <= 2 * most && complex_bins <= most;
}

#endif
