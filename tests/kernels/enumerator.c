/* The enumerator, for items and for types with counts, against trying everything. */
#include "windows.h"

enum {
    MOST_TYPES = 6,
    MOST_COPIES = 3,
    CODES = 1 << 2 * MOST_TYPES /* two bits for the copies of each type */
};

/* Sizes from 1 to 64 have as many subsets of a small sum as it has partitions into distinct parts. */
static void uses_every_bit_of_a_subset(void) {
    mks_context context = test_context();
    int64_t size[64], low = 64, high = 64, ways[65] = {1}, found = 0;
    uint64_t used = 0;
    for (int item = 0; item < COUNT_OF(size); item++) {
        size[item] = item + 1;
        for (int sum = 64; sum > item; sum--) ways[sum] += ways[sum - item - 1];
    }
    mks_enumerator search = {
        .count = COUNT_OF(size), .dimensions = 1, .size = size, .low = &low, .high = &high};
    if (!CHECK(mks_open_enumerator(&search, &context) == MKS_SOLVED)) return;
    for (; found <= ways[64] && mks_next_subset(&context.meter, &search) == MKS_SOLVED; found++)
        used |= search.chosen;
    CHECK(found == ways[64] && used == UINT64_MAX);
    mks_close_arena(&context.arena);
}

/* Whether so many copies of each type exist, begin with the first pick, and leave a room in the window. */
static bool is_configuration(const mks_configurations *search, const int *count, int64_t room,
                             int code) {
    const int first = search->picked[search->first_pick];
    for (int type = 0; type < MOST_TYPES; type++) {
        const int copies = code >> 2 * type & 3;
        if (copies > (type < first ? 0 : count[type]) || (type == first && copies == 0))
            return false;
        room -= copies * search->size[type];
    }
    return room >= search->least_room && room <= search->most_room;
}

/* Returns how many there are. */
static int check_configurations(test_random *random, mks_meter *meter) {
    const int64_t gap = (int64_t)1 << (test_one_in(random, 2) ? 2 : test_between(random, 0, 50));
    int64_t size[MOST_TYPES] = {0}, volume[MOST_TYPES], capacity = 0;
    int count[MOST_TYPES] = {0}, left[MOST_TYPES], picked[2 + MOST_TYPES * MOST_COPIES] = {0};
    bool seen[CODES] = {false};
    mks_configurations search = {
        .meter = meter, .size = size, .count = left, .picked = picked, .volume = volume};
    search.types = test_between(random, 1, MOST_TYPES);
    search.picks = search.first_pick = test_below(random, 3);
    const int first = test_below(random, (search.types + 1) / 2);
    for (int64_t type = search.types - 1, below = draw_up_to(random, 3 * gap); type >= 0; type--) {
        size[type] = below += 1 + draw_up_to(random, gap);
        count[type] = test_between(random, type == first, MOST_COPIES);
        capacity += size[type] * test_between(random, type == first, count[type]);
    }
    memcpy(left, count, sizeof left);
    search.room = capacity += test_one_in(random, 2) ? 0 : draw_up_to(random, gap);
    search.least_room = test_one_in(random, 2) ? 0 : draw_up_to(random, 2 * gap);
    search.most_room = search.least_room + draw_up_to(random, test_below(random, 4) * gap);
    mks_survey(&search);
    mks_pick(&search, first);
    int found = 0, wrong = 0;
    for (mks_outcome outcome = MKS_SOLVED; outcome != MKS_INFEASIBLE;) {
        const mks_ticks outer = mks_begin_allowance(meter, test_between(random, 1, 100));
        int code = 0;
        outcome = mks_next_configuration(&search);
        mks_end_allowance(meter, outer);
        if (outcome != MKS_SOLVED) continue;
        for (int k = search.first_pick; k < search.picks; k++) code += 1 << 2 * picked[k];
        if (!CHECK(!seen[code])) return 0;
        seen[code] = true;
        found++;
    }
    for (int code = 0; code < 1 << 2 * search.types; code++)
        wrong += seen[code] != is_configuration(&search, count, capacity, code);
    CHECK(wrong == 0 && search.picks == search.first_pick + 1);
    mks_unpick(&search);
    CHECK(search.room == capacity && memcmp(left, count, sizeof left) == 0);
    return found;
}

static void lists_each_configuration_in_the_window_once(void) {
    mks_context context = test_context();
    test_random random = {5};
    int several = 0;
    for (int round = 0; round < test_rounds(4000); round++)
        several += check_configurations(&random, &context.meter) > 1;
    CHECK(several > 500);
}

int main(void) {
    run_window_tests();
    RUN(uses_every_bit_of_a_subset);
    RUN(lists_each_configuration_in_the_window_once);
    return test_summary();
}
