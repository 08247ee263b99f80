/* The sorts: the result is ordered, loses nothing, and keeps ties in place. */
#include "solver.h"

enum {
    INDEX_BITS = 14,
    MOST_KEYS = 1 << INDEX_BITS
};

static const int counts[] = {0, 1, 2, 3, 4, 7, 64, 1000, MOST_KEYS};
static const int widths[] = {0, 1, 5, 11, 12, 33, 64 - INDEX_BITS};
static int64_t keys[MOST_KEYS];
static int order[MOST_KEYS];

static void draw_keys(test_random *random, int count, int bits) {
    for (int k = 0; k < count; k++) keys[k] = (int64_t)(test_bits(random) % (UINT64_C(1) << bits));
}

/* Strictly rising pairs of key and index, all in range, are a stable permutation. */
static bool is_sorted(int count) {
    for (int k = 0; k < count; k++)
        if (order[k] < 0 || order[k] >= count) return false;
    for (int k = 1; k < count; k++) {
        const int a = order[k - 1], b = order[k];
        if (keys[a] > keys[b] || (keys[a] == keys[b] && a >= b)) return false;
    }
    return true;
}

static void comparison_sort_orders_indices(void) {
    test_random random = {1};
    for (int c = 0; c < COUNT_OF(counts); c++)
        for (int w = 0; w < COUNT_OF(widths); w++) {
            draw_keys(&random, counts[c], widths[w]);
            mks_fill_indices(order, counts[c]);
            test_shuffle(&random, order, counts[c]);
            mks_sort(order, counts[c], mks_by_rising_key, keys);
            CHECK(is_sorted(counts[c]));
        }
}

static void check_radix_sort(int count, int bits) {
    static uint64_t packed[MOST_KEYS], spare[MOST_KEYS];
    const makespan_memory memory = {.size = 8 + 2 * (size_t)count};
    char message[MAKESPAN_MESSAGE_SIZE];
    mks_arena arena;
    CHECK(mks_open_arena(&arena, &memory, 0, message) == MAKESPAN_OK);
    for (int k = 0; k < count; k++) packed[k] = (uint64_t)keys[k] << INDEX_BITS | (uint64_t)k;
    const uint64_t *const sorted = mks_radix_sort(&arena, packed, spare, count, INDEX_BITS, bits);
    for (int k = 0; sorted && k < count; k++) order[k] = (int)(sorted[k] % MOST_KEYS);
    CHECK(sorted && is_sorted(count));
    mks_close_arena(&arena);
}

static void radix_sort_is_stable_within_its_memory(void) {
    test_random random = {2};
    for (int c = 0; c < COUNT_OF(counts); c++)
        for (int w = 0; w < COUNT_OF(widths); w++) {
            draw_keys(&random, counts[c], widths[w]);
            check_radix_sort(counts[c], widths[w]);
        }
}

/* Between equal keys the higher index goes first, which the keys alone would not give. */
static int by_key_then_falling_index(const void *data, int a, int b) {
    const int64_t *const key = data;
    return key[a] != key[b] ? (key[a] > key[b]) - (key[a] < key[b]) : b - a;
}

/* Sorts some of the items, with keys of either sign. A cap of 0 is none. */
static void check_sort_by_keys(test_random *random, int count, int bits, size_t cap) {
    static int expected[MOST_KEYS];
    char message[MAKESPAN_MESSAGE_SIZE];
    mks_context context = {.random = {1}};
    CHECK(mks_open_arena(&context.arena, &(makespan_memory){.size = cap}, 0, message) ==
          MAKESPAN_OK);
    mks_start_meter(&context.meter, MAKESPAN_UNLIMITED);
    const mks_mark mark = context.arena.top;
    draw_keys(random, count, bits);
    for (int k = 0; k < count; k++) keys[k] -= INT64_C(1) << bits >> 1;
    if (count > 1 && test_one_in(random, 3)) {
        keys[0] = INT64_MAX;
        keys[1] = INT64_MIN;
    }
    mks_fill_indices(order, count);
    test_shuffle(random, order, count);
    count -= count / 8;
    memcpy(expected, order, sizeof order);
    mks_sort(expected, count, by_key_then_falling_index, keys);
    mks_sort_by_keys(&context, order, count, keys, by_key_then_falling_index, keys);
    CHECK(memcmp(order, expected, sizeof order) == 0 && context.arena.top == mark);
    mks_close_arena(&context.arena);
}

/* The caps refuse the packed keys, and the radix sort's counters. */
static void sort_by_keys_agrees_with_comparison_sort(void) {
    test_random random = {3};
    for (int round = 0; round < test_rounds(1); round++)
        for (int c = 0; c < COUNT_OF(counts); c++)
            for (int w = 0; w < COUNT_OF(widths); w++) {
                const size_t packed = 2 * sizeof(uint64_t) * (size_t)(counts[c] - counts[c] / 8);
                check_sort_by_keys(&random, counts[c], widths[w], 0);
                check_sort_by_keys(&random, counts[c], widths[w], 8);
                check_sort_by_keys(&random, counts[c], widths[w], packed + 64);
            }
}

int main(void) {
    RUN(comparison_sort_orders_indices);
    RUN(radix_sort_is_stable_within_its_memory);
    RUN(sort_by_keys_agrees_with_comparison_sort);
    return test_summary();
}
