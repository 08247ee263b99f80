/* graph-balancing: the properties, and each case of its analysis. */
#include "two_sizes.h"

static const makespan_options balancing = {.algorithm = MAKESPAN_ALGORITHM_GRAPH_BALANCING};

static void has_the_properties(void) {
    test_random random = {1};
    for (int k = 0; k < 3000; k++) {
        two_sizes made;
        two_sizes_draw(&random, 2, &made);
        if (!check_problem(&balancing, &made.problem, &random)) return;
    }
}

/* A path of big jobs, with half of one pinned at either end, flows in halves only. */
static void halves_meet_the_ratio(void) {
    for (int machines = 2; machines <= CASE_MACHINES; machines++) {
        two_sizes made;
        two_sizes_start(&made, machines);
        for (int machine = 1; machine < machines; machine++)
            two_sizes_add(&made, 1, 6, 3 << (machine - 1));
        two_sizes_add(&made, 3, 1, 1);
        two_sizes_add(&made, 3, 1, 1 << (machines - 1));
        const makespan_result result = two_sizes_solve(&made, &balancing, MAKESPAN_OK);
        CHECK(result.value == 9 && result.bound == 6 && result.guarantee == 1.5);
    }
}

/* Plants a schedule in which each machine has one big job or so many small ones, gives each job a
   second machine, and returns the worst value of many such problems. */
static double worst_of_planted(double big, double small, int small_jobs) {
    test_random random = {2};
    double worst = 0;
    for (int k = 0; k < 1500; k++) {
        two_sizes made;
        two_sizes_start(&made, CASE_MACHINES);
        for (int machine = 0; machine < CASE_MACHINES; machine++) {
            const bool has_big = machine == 0 || (machine > 1 && test_one_in(&random, 2));
            for (int job = 0; job < (has_big ? 1 : small_jobs); job++)
                two_sizes_add(&made, 1, has_big ? big : small,
                              1 << machine | 1 << test_below(&random, CASE_MACHINES));
        }
        const makespan_result result = two_sizes_solve(&made, &balancing, MAKESPAN_OK);
        CHECK(result.value <= result.guarantee * fmax(big, small * small_jobs));
        worst = fmax(worst, result.value);
    }
    return worst;
}

static void a_matching_is_found(void) {
    CHECK(worst_of_planted(10, 9, 1) == 10);
    CHECK(worst_of_planted(10, 6, 1) == 10);
}

static void two_small_jobs_become_two_big_ones_at_most(void) {
    CHECK(worst_of_planted(10, 7, 2) <= 20);
}

static void larger_ratios_come_near_the_guarantee(void) {
    CHECK(worst_of_planted(23, 10, 2) >= 33);
    CHECK(worst_of_planted(6, 1, 6) >= 8);
}

static void does_not_apply_to_three_machines(void) {
    two_sizes made;
    two_sizes_widest_gap(&made, 3);
    CHECK(
        strstr(two_sizes_solve(&made, &balancing, MAKESPAN_ERROR_NOT_APPLICABLE).message, "job 0"));
}

int main(void) {
    RUN(has_the_properties);
    RUN(halves_meet_the_ratio);
    RUN(a_matching_is_found);
    RUN(two_small_jobs_become_two_big_ones_at_most);
    RUN(larger_ratios_come_near_the_guarantee);
    RUN(does_not_apply_to_three_machines);
    return test_summary();
}
