/* The approximation scheme for the makespan, on identical machines and with speeds. */
#include "outcome.h"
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
    const mks_time guess = mks_stretch(open.run.solver.bound, above_bound);
    if (CHECK(mks_open_scheme(&scheme, &open.run.solver)) &&
        CHECK(mks_pack_guess(&scheme, &rounded, guess, 1000000000) == MKS_SOLVED)) {
        CHECK(rounded.plugs == blocks && rounded.packing.count > 0 && rounded.unit == 1);
        for (int block = blocks ? 0 : THIN_EVERY_ROW; block < blocks; block++) {
            const int machine = blocks ? scheme.order[rounded.next[block]] : 0;
            CHECK(thin_holds(&rounded.packing, rounded.demand.size,
                             mks_capacity_at(&open.run.solver, machine, guess), block));
        }
    }
    test_close_solver(&open.run.solver);
}

/* One job of each size fills a machine exactly, which is a complex configuration. */
static void packings_are_thin(void) {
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

static void is_quick_on_few_jobs_with_speeds(void) {
    test_random random = {5};
    for (int k = 0; k < 60; k++) {
        double sizes[8], speeds[3];
        const makespan_problem problem = {
            .jobs = 8, .machines = 3, .sizes = sizes, .speeds = speeds};
        const makespan_options options = {.algorithm = MAKESPAN_ALGORITHM_EPTAS, .epsilon = 0.001};
        for (int job = 0; job < 8; job++)
            sizes[job] = test_between(&random, 1, k % 2 ? 1000 : 1000000000);
        for (int machine = 0; machine < 3; machine++)
            speeds[machine] = k % 3 ? 1 + 4 * test_fraction(&random) : test_between(&random, 1, 5);
        trial run = {.problem = &problem, .truth = oracle_solve(&problem), .options = options};
        trial_solve(&run);
        CHECK(run.result.finished && run.result.guarantee == 1.001);
    }
}

enum {
    MANY_MACHINES = 2000,
    MOST_JOBS = 4 * MANY_MACHINES
};

/* The makespan, with few and with many speeds, and max-min. Most sizes have 16 digits. */
static void certifies_many_machines_with_few_jobs_each(void) {
    static double sizes[MOST_JOBS], speeds[MANY_MACHINES];
    test_random random = {6};
    for (int k = 0; k < 24; k++) {
        const int kind = k % 4, machines = k % 8 < 4 ? MANY_MACHINES : 256;
        if (kind == 1 && k < 8) continue; /* few speeds at two jobs a machine exceed the budget */
        const makespan_problem problem = {.jobs = machines * (2 + k / 8),
                                          .machines = machines,
                                          .sizes = sizes,
                                          .speeds = kind == 1 || kind == 2 ? speeds : NULL,
                                          .objective = kind == 3 ? MAKESPAN_OBJECTIVE_MAX_MIN
                                                                 : MAKESPAN_OBJECTIVE_MAKESPAN};
        const makespan_options options = {
            .algorithm = MAKESPAN_ALGORITHM_EPTAS, .epsilon = 0.01, .work = 1000000000};
        for (int job = 0; job < problem.jobs; job++)
            sizes[job] =
                k % 3 ? 200 + 800 * test_fraction(&random) : test_between(&random, 1, 1000000);
        for (int machine = 0; machine < machines; machine++)
            speeds[machine] =
                kind == 1 ? test_between(&random, 1, 4) : 1 + 2 * test_fraction(&random);
        const outcome got = solve_any(&problem, &options),
                      other = solve_any(&problem, &(makespan_options){.work = 3000000});
        check_outcome(&problem, &got);
        check_agreement(&problem, &got, &other);
        CHECK(!got.error && got.result.finished && got.result.guarantee == 1.01);
        CHECK(fmax(got.result.value, got.result.bound) <=
              1.01 * fmin(got.result.value, got.result.bound));
    }
}

/* With three jobs a machine, of sizes within a factor of two, Graham's schedule is far from level. */
static void rearrangement_alone_levels_many_machines(void) {
    static double sizes[MOST_JOBS];
    const makespan_problem problem = {
        .jobs = 3 * MANY_MACHINES, .machines = MANY_MACHINES, .sizes = sizes};
    test_random random = {7};
    test_solver open;
    mks_solver *const solver = &open.run.solver;
    for (int job = 0; job < problem.jobs; job++)
        sizes[job] = test_between(&random, 500000, 1000000);
    if (!test_open_solver(&open, &problem)) abort();
    mks_lpt_identical(solver);
    const mks_time goal = solver->bound + solver->bound / 200;
    CHECK(solver->value > solver->bound + solver->bound / 50);
    mks_rearrange_towards(solver, solver->best, goal);
    CHECK(solver->value <= goal && mks_measure(solver, solver->best) == solver->value);
    test_close_solver(solver);
}

/* The sum of so many sizes leaves the model too few bits for their last digits. */
static void many_digits_keep_the_guarantee(void) {
    enum {
        JOBS = 100000
    };
    static double sizes[JOBS];
    test_random random = {8};
    for (int k = 0; k < 2; k++) {
        const makespan_problem problem = {.jobs = JOBS,
                                          .machines = JOBS / 3,
                                          .sizes = sizes,
                                          .objective = k ? MAKESPAN_OBJECTIVE_MAX_MIN
                                                         : MAKESPAN_OBJECTIVE_MAKESPAN};
        const makespan_options options = {
            .algorithm = MAKESPAN_ALGORITHM_EPTAS, .epsilon = 0.01, .work = 1000000000};
        for (int job = 0; job < JOBS; job++) sizes[job] = 500 + 500 * test_fraction(&random);
        const outcome got = solve_any(&problem, &options);
        check_outcome(&problem, &got);
        CHECK(!got.error && got.result.finished && got.result.guarantee == 1.01);
        CHECK(fmax(got.result.value, got.result.bound) <=
              1.01 * fmin(got.result.value, got.result.bound));
    }
}

int main(void) {
    RUN(keeps_its_guarantee);
    RUN(improves_on_the_first_schedule);
    RUN(finds_planted_schedules);
    RUN(packings_are_thin);
    RUN(admits_when_the_work_ran_out);
    RUN(is_quick_on_few_jobs_with_speeds);
    RUN(certifies_many_machines_with_few_jobs_each);
    RUN(rearrangement_alone_levels_many_machines);
    RUN(many_digits_keep_the_guarantee);
    return test_summary();
}
