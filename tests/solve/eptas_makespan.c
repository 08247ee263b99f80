/* The approximation scheme for the makespan, on identical machines and with speeds. */
#include "properties.h"
#include "solver.h"
#include "thin.h"

static const double epsilons[] = {3, 0.3, 0.05, 0.01, 0.001, 1e-12};

static makespan_options eptas_at(double epsilon) {
    return (makespan_options){
        .algorithm = MAKESPAN_ALGORITHM_EPTAS, .epsilon = epsilon, .work = MAKESPAN_UNLIMITED};
}

static void keeps_its_guarantee(void) {
    for (int k = 0; k < COUNT_OF(epsilons); k++) {
        const makespan_options options = eptas_at(epsilons[k]);
        const int count = epsilons[k] < 0.001 ? 10 : 80; /* an exact bisection takes 60 guesses */
        check_family(&options, &(test_family){0}, 10 + (uint64_t)k, count);
        check_family(&options, &(test_family){.always = WITH_SPEEDS}, 20 + (uint64_t)k, count);
    }
}

/* Whether the bound certifies the ratio. */
static bool is_certified(const makespan_problem *problem, double epsilon, int *machine_of,
                         makespan_result *result) {
    const makespan_options options = eptas_at(epsilon);
    return makespan_solve(problem, &options, machine_of, result) == MAKESPAN_OK &&
           result->guarantee == 1 + epsilon && result->value <= (1 + epsilon) * result->bound;
}

/* Takes only problems where Graham's schedule misses the ratio, so that a guess must be confirmed. */
static void improves_on_the_first_schedule(void) {
    test_random random = {3};
    for (int round = 0; round < 6; round++) {
        const double epsilon = epsilons[2 + round / 2];
        const makespan_options options = eptas_at(epsilon);
        const makespan_options lpt = {.algorithm = MAKESPAN_ALGORITHM_LPT};
        const test_family family = {.always = round % 2 ? WITH_SPEEDS : 0};
        for (int found = 0; found < 15;) {
            test_case made;
            makespan_result result;
            int machine_of[CASE_JOBS];
            generate_case(&random, &family, &made);
            const oracle_truth truth = oracle_solve(&made.problem);
            if (!CHECK(makespan_solve(&made.problem, &lpt, machine_of, &result) == MAKESPAN_OK))
                return;
            if (result.value <= (1 + epsilon) * truth.optimum) continue;
            found++;
            CHECK(is_certified(&made.problem, epsilon, machine_of, &result));
            check_known(&options, &made.problem, truth, &random);
        }
    }
}

/* Cuts each machine's capacity at a makespan of 100,000 into jobs, so that this is the optimum. */
static void finds_planted_schedules(void) {
    enum {
        MACHINES = 24,
        CUTS = 3,
        OPTIMUM = 100000
    };
    test_random random = {4};
    for (int round = 0; round < 12; round++) {
        double sizes[MACHINES * CUTS], speeds[MACHINES];
        int machine_of[MACHINES * CUTS];
        makespan_result result;
        for (int machine = 0, job = 0; machine < MACHINES; machine++) {
            speeds[machine] = 1 << test_below(&random, 1 + 7 * (round % 3));
            double left = OPTIMUM * speeds[machine];
            for (int cut = 1; cut <= CUTS; left -= sizes[job++], cut++)
                sizes[job] = cut == CUTS ? left : floor(left * (0.2 + test_fraction(&random) / 2));
        }
        const makespan_problem problem = {.jobs = MACHINES * CUTS,
                                          .machines = MACHINES,
                                          .sizes = sizes,
                                          .speeds = round % 3 ? speeds : NULL};
        CHECK(is_certified(&problem, round % 2 ? 0.05 : 0.02, machine_of, &result));
        CHECK(result.bound <= OPTIMUM && result.value >= OPTIMUM);
    }
}

/* Decides a guess, and checks Theorem 1 for each block (Lemma 23). */
static void check_blocks(const makespan_problem *problem, int blocks, double above_bound) {
    test_solver open;
    mks_scheme scheme;
    mks_rounded rounded = {0};
    CHECK(test_open_solver(&open, problem));
    open.options.epsilon = 0.002;
    const mks_time guess = mks_stretch(open.solver.bound, above_bound);
    if (CHECK(mks_open_scheme(&scheme, &open.solver)) &&
        CHECK(mks_plan_guess(&scheme, &rounded, guess, 1000000000) == MKS_SOLVED)) {
        CHECK(rounded.plugs == blocks && rounded.plan.count > 0 && rounded.unit == 1);
        for (int block = blocks ? 0 : THIN_EVERY_ROW; block < blocks; block++) {
            const int machine = blocks ? scheme.order[rounded.next[block]] : 0;
            CHECK(thin_holds(&rounded.plan, rounded.stock.size,
                             mks_capacity_at(&open.solver, machine, guess), block));
        }
    }
    mks_close_solver(&open.solver);
}

/* One job of each size fills a machine exactly, which is a complex configuration. */
static void plans_are_thin(void) {
    enum {
        MACHINES = 300,
        JOBS = 20 * MACHINES
    };
    static double sizes[JOBS], speeds[MACHINES];
    for (int machine = 0; machine < MACHINES; machine++) speeds[machine] = 1 + machine % 3;
    for (int round = 0; round < 6; round++) {
        for (int job = 0; job < JOBS; job++) sizes[job] = 10 + 7 * round + job % 20;
        makespan_problem problem = {.jobs = JOBS, .machines = MACHINES, .sizes = sizes};
        check_blocks(&problem, 0, 0);
        problem.speeds = speeds;
        check_blocks(&problem, 3, 0.002);
    }
}

static void admits_when_the_work_ran_out(void) {
    const makespan_problem problem = {.jobs = 5, .machines = 2, .sizes = (double[]){3, 3, 2, 2, 2}};
    const makespan_options options = {.algorithm = MAKESPAN_ALGORITHM_EPTAS, .work = 1};
    int machine_of[5];
    makespan_result result;
    CHECK(makespan_solve(&problem, &options, machine_of, &result) == MAKESPAN_OK);
    CHECK(result.value == 7 && !result.finished && result.guarantee == 0);
    CHECK(is_certified(&problem, 0.05, machine_of, &result) && result.value == 6);
}

int main(void) {
    RUN(keeps_its_guarantee);
    RUN(improves_on_the_first_schedule);
    RUN(finds_planted_schedules);
    RUN(plans_are_thin);
    RUN(admits_when_the_work_ran_out);
    return test_summary();
}
