/* The work meter: limits, allowances and the callback. */
#include "test.h"

#define REPORT_TICKS 100000 /* as makespan_options promises */

static void the_limit_stops_for_good(void) {
    mks_meter meter;
    mks_start_meter(&meter, 100);
    CHECK(mks_spend(&meter, 99) && mks_ticks_left(&meter) == 1);
    CHECK(!mks_spend(&meter, 1) && meter.stopped);
    (void)mks_begin_allowance(&meter, 50);
    CHECK(!mks_spend(&meter, 0) && mks_ticks_left(&meter) == 0);
}

static void allowances_nest(void) {
    mks_meter meter;
    mks_start_meter(&meter, MAKESPAN_UNLIMITED);
    CHECK(mks_spend(&meter, 10));
    const mks_ticks whole = mks_begin_allowance(&meter, 100);
    const mks_ticks outer = mks_begin_allowance(&meter, MAKESPAN_UNLIMITED);
    CHECK(mks_ticks_left(&meter) == 100);
    mks_charge(&meter, 100);
    CHECK(!mks_spend(&meter, 0) && !meter.stopped);
    mks_end_allowance(&meter, outer);
    CHECK(!mks_spend(&meter, 0));
    mks_end_allowance(&meter, whole);
    CHECK(mks_spend(&meter, 1) && meter.work == 111);
}

static makespan_action stop_at_the_third_call(void *user, const makespan_progress *progress) {
    int *const calls = user;
    CHECK(progress->work == 1000 + (mks_ticks)*calls * REPORT_TICKS);
    return ++*calls == 3 ? MAKESPAN_STOP : MAKESPAN_CONTINUE;
}

static void the_callback_is_regular_and_can_stop(void) {
    mks_meter meter;
    int calls = 0;
    mks_start_meter(&meter, (mks_ticks)100 * REPORT_TICKS);
    meter.callback = stop_at_the_third_call;
    meter.user = &calls;
    while (mks_spend(&meter, 1000)) continue;
    CHECK(!mks_spend(&meter, REPORT_TICKS));
    CHECK(calls == 3 && meter.stopped);
}

int main(void) {
    RUN(the_limit_stops_for_good);
    RUN(allowances_nest);
    RUN(the_callback_is_regular_and_can_stop);
    return test_summary();
}
