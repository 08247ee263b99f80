/* The Shmoys-Tardos rounding: what it promises of loads and cost, with and without noise. */
#include "test.h"

enum {
    JOBS = 40,
    MACHINES = 8,
    UNTOUCHED = -7
};

/* Gives most jobs a few shares, in small whole ratios so that slots often fill exactly. */
static int draw_shares(test_random *random, int machines, double noise, bool costs,
                       mks_share *share) {
    int count = 0;
    for (int job = 0; job < JOBS; job++) {
        const int first = count;
        double sum = 0;
        for (int machine = 0; machine < machines; machine++) {
            if (!test_one_in(random, 3)) continue;
            share[count] = (mks_share){job, machine, test_below(random, 4), 0, 0};
            share[count].time = test_one_in(random, 4) ? 100 : test_below(random, 10);
            share[count].cost = costs ? test_below(random, 100) : 0;
            sum += share[count++].fraction;
        }
        if (sum == 0) count = first;
        for (int k = first; k < count; k++)
            share[k].fraction = share[k].fraction / sum + noise * (test_fraction(random) - 0.5);
    }
    for (int k = 1; k < count; k++) {
        const int other = test_below(random, k + 1);
        const mks_share moved = share[k];
        share[k] = share[other];
        share[other] = moved;
    }
    return count;
}

static void check_rounded(const mks_shares *shares, const int *machine_of, double slack) {
    double growth[MACHINES] = {0}, longest[MACHINES] = {0}, extra_cost = 0;
    bool has_share[JOBS] = {false}, on_a_share[JOBS] = {false};
    for (int k = 0; k < shares->count; k++) {
        const mks_share *const share = &shares->share[k];
        const int taken = machine_of[share->job] == share->machine;
        has_share[share->job] = true;
        if (taken) on_a_share[share->job] = share->fraction > 1e-11;
        growth[share->machine] += (taken - share->fraction) * share->time;
        extra_cost += (taken - share->fraction) * share->cost;
        if (share->fraction > 0 && share->fraction < 1)
            longest[share->machine] = fmax(longest[share->machine], share->time);
    }
    for (int job = 0; job < JOBS; job++)
        CHECK(has_share[job] ? on_a_share[job] : machine_of[job] == UNTOUCHED);
    for (int machine = 0; machine < MACHINES; machine++)
        CHECK(growth[machine] <= longest[machine] + slack);
    CHECK(extra_cost <= slack);
}

static void loads_grow_by_one_job_and_the_cost_not_at_all(void) {
    static const double noises[] = {0, 1e-13, 1e-7};
    test_random random = {1};
    char message[MAKESPAN_MESSAGE_SIZE];
    mks_context context;
    if (mks_open_arena(&context.arena, NULL, 0, message)) abort();
    for (int k = 0; k < 3000; k++) {
        const int machines = test_between(&random, 1, MACHINES);
        mks_share share[JOBS * MACHINES];
        const mks_shares shares = {draw_shares(&random, machines, noises[k % 3], k % 2, share),
                                   share};
        int machine_of[JOBS];
        mks_fill(machine_of, JOBS, UNTOUCHED);
        mks_start_meter(&context.meter, 1);
        CHECK(mks_round_shares(&context, JOBS, machines, &shares, machine_of) == MKS_OUT_OF_WORK);
        for (int job = 0; job < JOBS; job++) CHECK(machine_of[job] == UNTOUCHED);
        mks_start_meter(&context.meter, MAKESPAN_UNLIMITED);
        if (CHECK(mks_round_shares(&context, JOBS, machines, &shares, machine_of) == MKS_SOLVED))
            check_rounded(&shares, machine_of, 1e-9 + 1e4 * noises[k % 3]);
    }
    CHECK(context.arena.top == 0);
    mks_close_arena(&context.arena);
}

int main(void) {
    RUN(loads_grow_by_one_job_and_the_cost_not_at_all);
    return test_summary();
}
