/* Azar and Epstein's five algorithms and their relaxation, against exhaustive search. */
#include "outcome.h"
#include "properties.h"
#include "solver.h"

#define MOST_MACHINES 16
#define ANY_MACHINES                                                                               \
    (WITH_SPEEDS | WITH_COSTS | WITH_FORBIDDEN | WITH_ELIGIBLE | WITH_PINS | WITH_INITIAL_LOADS)

static test_family norm_family(int sometimes, double power) {
    return (test_family){
        .sometimes = sometimes, .objective = MAKESPAN_OBJECTIVE_NORM, .power = power};
}

/* With the usual powers, and then with extreme ones. */
static void check_powers(const makespan_options *options, int sometimes) {
    static const double powers[] = {0, 1.001, 64, 1e6, 500, 1024};
    for (int k = 0; k < COUNT_OF(powers); k++) {
        const test_family family = norm_family(sometimes, powers[k]);
        check_family(options, &family, (uint64_t)k, k == 0 ? 150 : 15);
    }
}

static void convex_keeps_its_guarantee(void) {
    check_powers(&(makespan_options){.algorithm = MAKESPAN_ALGORITHM_CONVEX}, ANY_MACHINES);
}

static void l2_keeps_its_guarantee(void) {
    const test_family family = norm_family(ANY_MACHINES, 2);
    check_family(&(makespan_options){.algorithm = MAKESPAN_ALGORITHM_CONVEX_L2}, &family, 5, 200);
}

static void restricted_keeps_its_guarantee(void) {
    check_powers(&(makespan_options){.algorithm = MAKESPAN_ALGORITHM_CONVEX_RESTRICTED},
                 WITH_ELIGIBLE | WITH_PINS | WITH_INITIAL_LOADS);
}

static void ptas_keeps_its_guarantee(void) {
    const test_family family = norm_family(ANY_MACHINES, 0);
    makespan_options options = {.algorithm = MAKESPAN_ALGORITHM_CONVEX_PTAS};
    check_powers(&options, ANY_MACHINES);
    options.epsilon = 0.001;
    check_family(&options, &family, 6, 60);
}

static void vector_keeps_its_guarantee(void) {
    check_powers(&(makespan_options){.algorithm = MAKESPAN_ALGORITHM_CONVEX_VECTOR},
                 ANY_MACHINES | WITH_DIMENSIONS);
}

/* Solves CP1, and raises the bound. `load` receives the fractional loads, if it is built in time. */
static mks_outcome relax_norm(mks_solver *solver, double *load) {
    mks_norm_program program = {0};
    mks_outcome ending = mks_build_norm_program(solver, &program);
    if (ending != MKS_SOLVED) return ending;
    ending = mks_solve_convex(&solver->context->meter, &program.convex, 1e-6);
    mks_raise_norm_bound(solver, mks_true_norm_bound(&solver->model, program.convex.bound));
    memcpy(load, program.convex.load,
           (size_t)(solver->model.machines * solver->model.dimensions) * sizeof *load);
    return ending;
}

static void relaxation_bounds_the_optimum_with_any_work(void) {
    const test_family family = norm_family(ANY_MACHINES | WITH_DIMENSIONS, 0);
    test_random random = {7};
    for (int k = 0; k < 600; k++) {
        double load[CASE_MACHINES * CASE_DIMENSIONS] = {0};
        test_case made;
        test_solver open;
        mks_solver *const solver = &open.run.solver;
        const mks_model *const model = &solver->model;
        generate_case(&random, &family, &made);
        if (test_open_solver(&open, &made.problem)) {
            mks_place_cheapest(solver);
            if (k % 2) mks_begin_allowance(&solver->context->meter, test_below(&random, 5000));
            const mks_outcome ending = relax_norm(solver, load);
            const double bound = mks_real_of_score(model, solver->bound);
            const double norm =
                mks_norm(load, model->machines * model->dimensions, made.problem.power);
            CHECK(bound <= oracle_solve(&made.problem).optimum * (1 + TRIAL_ROUNDING));
            CHECK(ending == MKS_SOLVED || k % 2);
            if (ending == MKS_SOLVED)
                CHECK(norm * mks_from_units(&model->scale, 1) <= bound * 1.001);
        }
        test_close_solver(solver);
    }
}

/* Rounds the run's program, and compares loads and cost with the fractional ones. */
static void check_rounding(mks_norm_run *run) {
    const mks_convex *const convex = &run->program.convex;
    double growth[MOST_MACHINES] = {0}, longest[MOST_MACHINES] = {0}, cost = 0, rounded_cost = 0;
    int placed = 0;
    if (!CHECK(mks_round_norm_program(run) == MKS_SOLVED)) return;
    for (int job = 0; job < convex->blocks; job++) {
        for (int k = convex->first[job]; k < convex->first[job + 1]; k++) {
            const int machine = convex->group[k], taken = run->machine_of[job] == machine;
            const double time =
                mks_sum_of(convex->entry + (ptrdiff_t)k * convex->width, convex->width);
            placed += taken;
            growth[machine] += (taken - convex->x[k]) * time;
            longest[machine] = fmax(longest[machine], taken * time);
            cost += convex->x[k] * convex->cost[k];
            rounded_cost += taken * convex->cost[k];
        }
    }
    CHECK(placed == convex->blocks && rounded_cost <= cost * (1 + 1e-9));
    for (int machine = 0; machine < convex->groups; machine++)
        CHECK(growth[machine] <= longest[machine] + 1e-9 * convex->value);
}

static void rounding_adds_one_job_and_no_cost(void) {
    const test_family family = norm_family(ANY_MACHINES | WITH_DIMENSIONS, 0);
    test_random random = {8};
    for (int k = 0; k < 600; k++) {
        int machine_of[CASE_JOBS];
        test_case made;
        test_solver open;
        mks_norm_run run = {.solver = &open.run.solver, .machine_of = machine_of, .gap = 1e-4};
        run.program.has_own_times = true;
        generate_case(&random, &family, &made);
        if (test_open_solver(&open, &made.problem)) {
            mks_place_cheapest(&open.run.solver);
            if (CHECK(mks_solve_norm_program(&run) == MKS_SOLVED)) check_rounding(&run);
        }
        test_close_solver(&open.run.solver);
    }
}

/* Theorem 2.2 on p machines: one whole job, and sand that fills the other machines to its height.
   Spreading everything evenly is optimal for CP2, and rounding that puts the job on top of sand. */
static void rounding_comes_near_two(void) {
    enum {
        MACHINES = MOST_MACHINES,
        JOBS = 1 + MACHINES * (MACHINES - 1)
    };
    double sizes[JOBS];
    int machine_of[JOBS];
    const makespan_problem problem = {.jobs = JOBS,
                                      .machines = MACHINES,
                                      .sizes = sizes,
                                      .objective = MAKESPAN_OBJECTIVE_NORM,
                                      .power = MACHINES};
    const double optimum = MACHINES * pow(MACHINES, 1.0 / MACHINES);
    test_solver open;
    mks_norm_run run = {.solver = &open.run.solver, .machine_of = machine_of};
    mks_convex *const convex = &run.program.convex;
    for (int job = 0; job < JOBS; job++) sizes[job] = job == 0 ? MACHINES : 1;
    if (!test_open_solver(&open, &problem)) abort();
    mks_greedy(&open.run.solver);
    run.program.has_own_times = true;
    if (mks_build_norm_program(&open.run.solver, &run.program) != MKS_SOLVED) abort();
    for (int k = 0; k < JOBS * MACHINES; k++)
        convex->x[k] = k < MACHINES ? 1.0 / MACHINES : k / MACHINES % MACHINES == k % MACHINES;
    CHECK(mks_solve_convex(&open.run.solver.context->meter, convex, 1e-9) == MKS_SOLVED);
    check_rounding(&run);
    const double ratio =
        mks_real_of_score(&open.run.solver.model, mks_measure(&open.run.solver, machine_of)) /
        optimum;
    CHECK(ratio >= (2 - 1.0 / MACHINES) * pow(MACHINES, -1.0 / MACHINES) && ratio <= 2);
    test_close_solver(&open.run.solver);
    check_known(&(makespan_options){.algorithm = MAKESPAN_ALGORITHM_CONVEX}, &problem,
                (oracle_truth){.feasible = true, .optimum = optimum}, &(test_random){9});
}

static void states_its_ratio_or_its_condition(void) {
    const double sizes[] = {5, 4, 3, 3, 2, 1}, ratios[] = {2, sqrt(2), 2 - 1.0 / 16, 1.05, 2};
    int machine_of[3];
    makespan_result result;
    for (int k = 0; k < COUNT_OF(ratios); k++) {
        const makespan_options options = {.algorithm =
                                              (makespan_algorithm)(MAKESPAN_ALGORITHM_CONVEX + k)};
        makespan_problem problem = {.jobs = 3, .machines = 2, .sizes = sizes};
        CHECK(makespan_solve(&problem, &options, machine_of, &result) ==
                  MAKESPAN_ERROR_NOT_APPLICABLE &&
              strstr(result.message, "objective norm"));
        problem.objective = MAKESPAN_OBJECTIVE_NORM;
        CHECK(!makespan_solve(&problem, &options, machine_of, &result) &&
              test_close(result.guarantee, ratios[k], 1e-15));
        problem.power = 1;
        const makespan_error error = makespan_solve(&problem, &options, machine_of, &result);
        CHECK(options.algorithm == MAKESPAN_ALGORITHM_CONVEX_L2
                  ? error && strstr(result.message, "power 2")
                  : !error && result.optimal && result.value == 12);
        problem.power = 2;
        problem.dimensions = 2;
        const bool refused = makespan_solve(&problem, &options, machine_of, &result);
        CHECK(options.algorithm == MAKESPAN_ALGORITHM_CONVEX_VECTOR
                  ? !refused && result.guarantee == 3
                  : refused && strstr(result.message, "dimensions"));
    }
}

static void certifies_steep_norms(void) {
    enum {
        JOBS = 30,
        MACHINES = 10
    };
    static const double powers[] = {20, 100, 500, 1024};
    static const makespan_algorithm algorithms[] = {
        MAKESPAN_ALGORITHM_CONVEX, MAKESPAN_ALGORITHM_CONVEX_RESTRICTED,
        MAKESPAN_ALGORITHM_CONVEX_VECTOR, MAKESPAN_ALGORITHM_CONVEX_PTAS};
    test_random random = {10};
    for (int k = 0; k < 64; k++) {
        const makespan_options options = {.algorithm = algorithms[k % 4], .work = 1000000000};
        const bool few = options.algorithm == MAKESPAN_ALGORITHM_CONVEX_PTAS || k / 16 % 2;
        double times[JOBS * MACHINES * 2];
        int starts[JOBS + 1] = {0}, items[2 * JOBS];
        makespan_problem problem = {.jobs = few ? 6 : JOBS,
                                    .machines = few ? 4 : MACHINES,
                                    .objective = MAKESPAN_OBJECTIVE_NORM,
                                    .power = powers[k / 4 % 4]};
        for (int at = 0; at < COUNT_OF(times); at++)
            times[at] = k < 32 ? test_between(&random, 1, 100) : pow(1e6, test_fraction(&random));
        for (int at = 0; at < 2 * JOBS; at++) items[at] = test_below(&random, problem.machines);
        for (int job = 0; job <= JOBS; job++) starts[job] = 2 * job;
        if (options.algorithm == MAKESPAN_ALGORITHM_CONVEX_VECTOR) problem.dimensions = 2;
        if (options.algorithm == MAKESPAN_ALGORITHM_CONVEX_RESTRICTED) {
            problem.sizes = times;
            problem.eligible = (makespan_lists){problem.jobs, starts, items};
        } else {
            problem.costs = times;
        }
        const outcome got = solve_any(&problem, &options),
                      other = solve_any(&problem, &(makespan_options){.work = 2000000});
        check_outcome(&problem, &got);
        check_agreement(&problem, &got, &other);
        CHECK(!got.error && got.result.finished && got.result.guarantee > 1);
        CHECK(got.result.value <= got.result.guarantee * got.result.bound * (1 + TRIAL_OPTIMAL));
    }
}

/* Two kinds of job on two kinds of machine, at times with an entry or a load that breaks a tie. */
static void ptas_skips_only_what_is_symmetric(void) {
    enum {
        JOBS = 6,
        MACHINES = 4
    };
    test_random random = {11};
    for (int k = 0; k < 100; k++) {
        double times[4], costs[JOBS * MACHINES], initial[MACHINES] = {0};
        const int first_jobs = test_below(&random, JOBS),
                  first_machines = test_below(&random, MACHINES);
        const makespan_problem problem = {.jobs = JOBS,
                                          .machines = MACHINES,
                                          .costs = costs,
                                          .initial_loads = initial,
                                          .objective = MAKESPAN_OBJECTIVE_NORM,
                                          .power = 2 + k % 3 * 4};
        const makespan_options options = {.algorithm = MAKESPAN_ALGORITHM_CONVEX_PTAS,
                                          .epsilon = 0.001,
                                          .work = MAKESPAN_UNLIMITED};
        for (int at = 0; at < 4; at++) times[at] = test_between(&random, 3, 9);
        for (int at = 0; at < JOBS * MACHINES; at++)
            costs[at] = times[2 * (at / MACHINES < first_jobs) + (at % MACHINES < first_machines)];
        if (k % 4 == 1) costs[test_below(&random, JOBS * MACHINES)] = 1;
        if (k % 4 == 2) costs[test_below(&random, JOBS * MACHINES)] = MAKESPAN_FORBIDDEN;
        if (k % 4 == 3) initial[test_below(&random, MACHINES)] = test_between(&random, 1, 9);
        trial run = {.problem = &problem, .truth = oracle_solve(&problem), .options = options};
        trial_solve(&run);
    }
}

static void ptas_is_quick_on_equal_jobs(void) {
    const double sizes[] = {1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1};
    const makespan_problem problem = {.jobs = 12,
                                      .machines = 8,
                                      .sizes = sizes,
                                      .objective = MAKESPAN_OBJECTIVE_NORM,
                                      .power = 4};
    const outcome got =
        solve_any(&problem, &(makespan_options){.algorithm = MAKESPAN_ALGORITHM_CONVEX_PTAS,
                                                .epsilon = 0.01,
                                                .work = 2000000});
    CHECK(!got.error && got.result.finished && got.result.guarantee == 1.01);
    CHECK(test_close(got.result.value, pow(4 * 16 + 4, 0.25), 1e-12));
}

/* Descent at the full power alone stalls far from the optimum on some of these. */
static void steep_relaxations_close_their_gap(void) {
    enum {
        JOBS = 8,
        MACHINES = 4
    };
    test_random random = {12};
    double widest = 0;
    for (int k = 0; k < 200; k++) {
        double costs[JOBS * MACHINES], load[MACHINES];
        const makespan_problem problem = {.jobs = JOBS,
                                          .machines = MACHINES,
                                          .costs = costs,
                                          .objective = MAKESPAN_OBJECTIVE_NORM,
                                          .power = k % 2 ? 500 : 1024};
        test_solver open;
        const mks_model *const model = &open.run.solver.model;
        for (int at = 0; at < COUNT_OF(costs); at++) costs[at] = test_between(&random, 1, 100);
        if (!test_open_solver(&open, &problem)) abort();
        mks_place_cheapest(&open.run.solver);
        CHECK(relax_norm(&open.run.solver, load) == MKS_SOLVED);
        const double norm =
            mks_norm(load, MACHINES, problem.power) * mks_from_units(&model->scale, 1);
        widest = fmax(widest, norm / mks_real_of_score(model, open.run.solver.bound));
        test_close_solver(&open.run.solver);
    }
    CHECK(widest < 1.05);
}

int main(void) {
    RUN(convex_keeps_its_guarantee);
    RUN(l2_keeps_its_guarantee);
    RUN(restricted_keeps_its_guarantee);
    RUN(ptas_keeps_its_guarantee);
    RUN(vector_keeps_its_guarantee);
    RUN(relaxation_bounds_the_optimum_with_any_work);
    RUN(rounding_adds_one_job_and_no_cost);
    RUN(rounding_comes_near_two);
    RUN(states_its_ratio_or_its_condition);
    RUN(certifies_steep_norms);
    RUN(ptas_skips_only_what_is_symmetric);
    RUN(ptas_is_quick_on_equal_jobs);
    RUN(steep_relaxations_close_their_gap);
    return test_summary();
}
