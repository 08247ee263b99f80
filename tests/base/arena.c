/* The arena: alignment, limits, marks and failure. */
#include "allocator.h"

#define ALIGNMENT 8

static mks_arena open_arena(makespan_memory memory) {
    char message[MAKESPAN_MESSAGE_SIZE];
    mks_arena arena;
    CHECK(mks_open_arena(&arena, &memory, 0, message) == MAKESPAN_OK);
    return arena;
}

static void a_buffer_holds_the_same_at_any_alignment(void) {
    for (int skew = 0; skew < ALIGNMENT; skew++) {
        unsigned char buffer[120];
        mks_arena arena = open_arena((makespan_memory){.buffer = buffer + skew, .size = 100});
        int count = 0;
        for (const unsigned char *array; (array = mks_allocate(&arena, 3, 1)); count++) {
            CHECK((uintptr_t)array % ALIGNMENT == 0);
            CHECK(array >= buffer + skew && array + 3 <= buffer + skew + 100);
        }
        CHECK(count == 11);
    }
}

static void failure_sticks_until_a_release(void) {
    test_allocator allocator = {0};
    mks_arena arena = open_arena(test_memory(&allocator, 1000));
    const mks_mark mark = arena.top;
    CHECK(!mks_allocate(&arena, 126, sizeof(double)));
    CHECK(!mks_allocate(&arena, 1, sizeof(double)));
    mks_release(&arena, mark);
    CHECK(mks_allocate(&arena, 125, sizeof(double)));
    CHECK(mks_available(&arena) == 0 && arena.peak == 1000);
    mks_close_arena(&arena);
    CHECK(test_all_released(&allocator));
}

static void impossible_requests_fail_cleanly(void) {
    test_allocator allocator = {.refuse_at = 1};
    mks_arena arena = open_arena(test_memory(&allocator, 0));
    CHECK(!mks_allocate_zeros(&arena, INT64_MAX, sizeof(double)) && allocator.requests == 0);
    mks_close_arena(&arena);
    CHECK(!mks_allocate_zeros(&arena, 1, sizeof(double)) && allocator.requests == 1);
    CHECK(test_all_released(&allocator));
}

static void arrays_survive_what_comes_and_goes_above_them(void) {
    enum {
        DEPTH = 20
    };
    test_allocator allocator = {0};
    test_random random = {1};
    mks_arena arena = open_arena(test_memory(&allocator, 0));
    mks_mark marks[DEPTH];
    int *arrays[DEPTH], counts[DEPTH], depth = 0;
    for (int step = 0; step < 2000; step++) {
        if (depth == 0 || (depth < DEPTH && test_one_in(&random, 2))) {
            const int count = counts[depth] = 1 + test_below(&random, step % 3 ? 50 : 9000);
            marks[depth] = arena.top;
            arrays[depth] = mks_allocate_zeros(&arena, count, sizeof(int));
            if (!CHECK(arrays[depth] && arrays[depth][count - 1] == 0)) break;
            mks_fill(arrays[depth], count, depth);
            depth++;
        } else {
            depth--;
            CHECK(arrays[depth][0] == depth && arrays[depth][counts[depth] - 1] == depth);
            mks_release(&arena, marks[depth]);
        }
    }
    mks_close_arena(&arena);
    CHECK(test_all_released(&allocator));
}

static void callbacks_come_in_pairs(void) {
    const makespan_memory memory = {.allocate = test_allocate};
    char message[MAKESPAN_MESSAGE_SIZE];
    mks_arena arena;
    CHECK(mks_open_arena(&arena, &memory, 0, message) == MAKESPAN_ERROR_INVALID);
}

int main(void) {
    RUN(a_buffer_holds_the_same_at_any_alignment);
    RUN(failure_sticks_until_a_release);
    RUN(impossible_requests_fail_cleanly);
    RUN(arrays_survive_what_comes_and_goes_above_them);
    RUN(callbacks_come_in_pairs);
    return test_summary();
}
