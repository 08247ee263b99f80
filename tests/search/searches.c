/* Each search and bound behind `auto`, alone: it must refute nothing that exhaustive search can
   reach, and an exact one must refute the rest. Within `auto`, one would cover for another. */
#include "properties.h"
#include "solver.h"

static const int whole =
    1 << NUMBERS_SMALL | 1 << NUMBERS_TIES | 1 << NUMBERS_DIGITS | 1 << NUMBERS_NARROW;

/* Runs a test on each feasible problem of a family, with its optimum in the model's units. */
static void for_problems(const test_family *family, int count,
                         void (*test)(mks_solver *, mks_time)) {
    test_random random = {7};
    for (int k = 0; k < count; k++) {
        test_case made;
        test_solver open;
        generate_case(&random, family, &made);
        if (test_open_solver(&open, &made.problem) && made.problem.jobs > 0) {
            const double unit = mks_from_units(&open.solver.model.scale, 1);
            test(&open.solver, llround(oracle_solve(&made.problem).optimum / unit));
        }
        mks_close_solver(&open.solver);
    }
}

static void check_packer(mks_solver *solver, mks_time optimum, mks_packer pack) {
    mks_packing packing = mks_packing_of(&solver->model, optimum - 1);
    CHECK(pack(&solver->context, &packing, solver->best) == MKS_INFEASIBLE);
    packing.capacity = optimum;
    CHECK(pack(&solver->context, &packing, solver->best) == MKS_SOLVED);
    CHECK(mks_measure_loads(&solver->model, solver->best, solver->load) == optimum);
}

static void check_completion(mks_solver *solver, mks_time optimum) {
    check_packer(solver, optimum, mks_complete_bins);
}

static void bin_completion_is_exact(void) {
    for_problems(&(test_family){.numbers = whole, .most_jobs = 13}, 500, check_completion);
}

static int packing_bounds_that_helped;

static void check_packing_bounds(mks_solver *solver, mks_time optimum) {
    const mks_packing packing = mks_packing_of(&solver->model, 2 * optimum);
    const mks_time bound = mks_bin_packing_bound(&solver->context, &packing, solver->bound);
    CHECK(bound <= optimum && mks_count_bound(&solver->context, &packing, 0) <= optimum);
    packing_bounds_that_helped += bound > solver->bound;
}

static void packing_bounds_hold(void) {
    for_problems(&(test_family){.numbers = whole, .most_jobs = 12}, 600, check_packing_bounds);
    CHECK(packing_bounds_that_helped > 10);
}

static void check_lagrangian_tree(mks_solver *solver, mks_time optimum) {
    double price[CASE_MACHINES], multiplier[CASE_JOBS];
    mks_guide guide = {.price = price, .multiplier = multiplier};
    for (int k = 0; k < CASE_MACHINES; k++) price[k] = mks_random_fraction(&solver->context.random);
    for (int k = 0; k < CASE_JOBS; k++) multiplier[k] = 1;
    mks_greedy(solver);
    CHECK(mks_probe_by_branching(solver, &guide, solver->value) == MKS_SOLVED);
    CHECK(solver->value == optimum && solver->bound == optimum);
}

static void knapsack_bounds_cut_off_no_optimum(void) {
    const test_family family = {.sometimes = WITH_COSTS | WITH_FORBIDDEN | WITH_ELIGIBLE |
                                             WITH_INITIAL_LOADS,
                                .numbers = whole};
    for_problems(&family, 1500, check_lagrangian_tree);
}

static int chains_that_improved;

static void check_chains(mks_solver *solver, mks_time optimum) {
    double price[CASE_MACHINES] = {1, 1, 1, 1, 1, 1, 1, 1};
    int walk[CASE_JOBS] = {0};
    mks_guide guide = {.price = price, .walk = walk};
    mks_greedy(solver);
    chains_that_improved += solver->value > optimum;
    CHECK(mks_try_target(solver, mks_probe_by_chains, &guide, optimum, 20000000) != MKS_INFEASIBLE);
    CHECK(solver->value == optimum);
}

static void ejection_chains_reach_small_optima(void) {
    for_problems(&(test_family){.always = WITH_COSTS, .sometimes = WITH_ELIGIBLE, .numbers = whole},
                 200, check_chains);
    CHECK(chains_that_improved > 20);
}

int main(void) {
    RUN(bin_completion_is_exact);
    RUN(packing_bounds_hold);
    RUN(knapsack_bounds_cut_off_no_optimum);
    RUN(ejection_chains_reach_small_optima);
    return test_summary();
}
