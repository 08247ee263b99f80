/* The EPTAS for the norm, max-min and load functions, and the cost configuration IP behind it. */
#include "properties.h"
#include "solver.h"

#define OBJECTIVES 6 /* they follow the makespan in the enum */
#define MOST_JOBS 9
#define MANY_JOBS 10000

static double cube(void *user, double load) {
    (void)user;
    return load * load * load;
}

static double root(void *user, double load) {
    (void)user;
    return sqrt(load);
}

/* Convex, least at *user, and of exponent 3 from a hundredth of that on. */
static double valley(void *user, double load) {
    const double ratio = fmax(load / *(const double *)user, 0.01);
    return ratio * ratio * ratio + 1 / (ratio * ratio * ratio);
}

/* Convex with a kink and a zero, so of no exponent. */
static double distance(void *user, double load) {
    return fabs(load - *(const double *)user);
}

static makespan_problem problem_of(int objective, const double *sizes, int jobs, int machines) {
    makespan_problem problem = {.jobs = jobs,
                                .machines = machines,
                                .sizes = sizes,
                                .objective = (makespan_objective)(1 + objective % OBJECTIVES)};
    if (problem.objective == MAKESPAN_OBJECTIVE_NORM) problem.power = objective % 4 ? 3 : 40;
    if (problem.objective < MAKESPAN_OBJECTIVE_CONVEX_SUM) return problem;
    problem.load_function = oracle_maximises(&problem) ? root : cube;
    problem.load_function_exponent = oracle_maximises(&problem) ? 0.5 : 3;
    return problem;
}

static makespan_options options_at(double epsilon) {
    return (makespan_options){
        .algorithm = MAKESPAN_ALGORITHM_EPTAS, .epsilon = epsilon, .work = MAKESPAN_UNLIMITED};
}

/* Returns whether the first schedule and bound left something to do. */
static bool check_certificate(const makespan_problem *problem, double epsilon) {
    static int machine_of[MANY_JOBS];
    makespan_options options = options_at(epsilon);
    makespan_result result;
    options.work = 1000000000;
    CHECK(makespan_solve(problem, &options, machine_of, &result) == MAKESPAN_OK);
    CHECK(result.finished);
    CHECK(fmax(result.value, result.bound) <= (1 + epsilon) * fmin(result.value, result.bound));
    CHECK(result.guarantee ==
          (problem->load_function && problem->load_function_exponent == 0 ? 0 : 1 + epsilon));
    options.work = 1;
    CHECK(makespan_solve(problem, &options, machine_of, &result) == MAKESPAN_OK);
    return !result.finished;
}

/* Whole or not, and at times with a small job. Returns the total. */
static double draw_sizes(test_random *random, double *sizes, int jobs) {
    const double unit = test_one_in(random, 3) ? 1 / 3.0 : 1;
    const int least = test_one_in(random, 2) ? 10 : 1000;
    double total = 0;
    for (int job = 0; job < jobs; job++) {
        const double size = unit * test_between(random, least, 2 * least);
        total += sizes[job] = test_one_in(random, 6) ? size / 64 : size;
    }
    return total;
}

static void keeps_its_guarantee_on_any_numbers(void) {
    const makespan_options options = options_at(0.01);
    for (int objective = 1; objective <= OBJECTIVES; objective++) {
        test_family family = {.objective = (makespan_objective)objective};
        /* The least load may lie below the precision of a model for a load function. */
        if (objective == MAKESPAN_OBJECTIVE_CONCAVE_MIN) family.numbers = (1 << NUMBERS_HUGE) - 1;
        check_family(&options, &family, (uint64_t)objective, 100);
    }
}

static void certifies_what_the_first_schedule_does_not(void) {
    static const double epsilons[] = {0.05, 0.01, 0.001, 0.001, 0.00001};
    test_random random = {7};
    int open[OBJECTIVES] = {0};
    for (int k = 0; k < 420; k++) {
        double sizes[MOST_JOBS];
        const makespan_problem problem = problem_of(k, sizes, test_between(&random, 5, 8), 3);
        const makespan_options options = options_at(epsilons[k % 5]);
        draw_sizes(&random, sizes, problem.jobs);
        open[k % OBJECTIVES] += check_certificate(&problem, options.epsilon);
        if (!check_problem(&options, &problem, &random)) return;
    }
    for (int objective = 0; objective < OBJECTIVES; objective++) CHECK(open[objective] >= 10);
}

static void takes_functions_that_fall_and_rise(void) {
    test_random random = {8};
    int open = 0;
    for (int k = 0; k < 200; k++) {
        double sizes[MOST_JOBS];
        makespan_problem problem = problem_of(2 + k % 2, sizes, test_between(&random, 5, 8), 3);
        const makespan_options options = options_at(k % 3 ? 0.001 : 0.03);
        double centre = draw_sizes(&random, sizes, problem.jobs) / 3;
        if (k % 5) centre *= 0.8 + 0.4 * test_fraction(&random);
        problem.user = &centre;
        problem.load_function = k % 4 < 2 ? valley : distance;
        problem.load_function_exponent = k % 4 < 2 ? 3 : 0;
        open += check_certificate(&problem, options.epsilon);
        if (!check_problem(&options, &problem, &random)) return;
    }
    CHECK(open > 100);
}

static void certifies_many_jobs_with_few_on_a_machine(void) {
    static double sizes[MANY_JOBS];
    test_random random = {9};
    int open = 0;
    for (int k = 0; k < 3 * OBJECTIVES; k++) {
        const int jobs = k % 5 ? MANY_JOBS : 300;
        const makespan_problem problem =
            problem_of(k, sizes, jobs, jobs * 10 / (23 + 6 * (k / OBJECTIVES)));
        for (int job = 0; job < jobs; job++) sizes[job] = test_between(&random, 100000, 200000);
        open += check_certificate(&problem,
                                  k % 2 ? 0.02 * fmax(problem.load_function_exponent, 1) : 0.01);
    }
    CHECK(open >= 9);
}

static double square_cost(const void *data, mks_time load) {
    (void)data;
    return (double)(load * load);
}

/* The search alone, and the LP with its dive, at the least budget that will do and just below. */
static void decides_the_cost_program(void) {
    test_random random = {10};
    for (int k = 0; k < 600; k++) {
        double sizes[MOST_JOBS];
        mks_time size[4];
        int count[4], jobs = 0;
        for (int type = 0; type < 4; type++) {
            size[type] = 40 - 10 * type - test_below(&random, 10);
            count[type] = test_between(&random, 1, type == k % 4 ? 3 : 2);
            for (int copy = 0; copy < count[type]; copy++) sizes[jobs++] = (double)size[type];
        }
        const makespan_problem problem = {.jobs = jobs,
                                          .machines = 2 + k % 3 % (jobs > 7 ? 2 : 3),
                                          .sizes = sizes,
                                          .objective = MAKESPAN_OBJECTIVE_NORM};
        const double least = round(pow(oracle_solve(&problem).optimum, 2));
        const mks_demand demand = {4, size, count};
        for (int way = 0; way < 4; way++) {
            mks_context context = test_context();
            mks_packing packing;
            mks_cost_ip ip = {.least = 1,
                              .most = 200,
                              .cost = square_cost,
                              .budget = least - way % 2,
                              .ceiling = 1e9};
            if (!CHECK(mks_open_packing(&context.arena, &packing, 4, 5) &&
                       mks_open_draft(&ip.draft, &context, &demand, problem.machines, &packing)))
                return;
            const mks_outcome outcome =
                way < 2 ? mks_search_costs(&ip, INT64_MAX) : mks_dive_costs(&ip, 0);
            CHECK(outcome == (way % 2 ? MKS_INFEASIBLE : MKS_SOLVED) ||
                  (way >= 2 && outcome == MKS_OUT_OF_WORK));
            if (outcome == MKS_SOLVED) CHECK(ip.draft.jobs == 0 && mks_budget_left(&ip) == 0);
            mks_close_arena(&context.arena);
        }
    }
}

/* Theorem 16: thinning keeps the jobs and the cost, and no complex configuration has two bins. */
static void thinning_keeps_the_cost(void) {
    enum {
        TYPES = 12,
        BINS = 40,
        CAPACITY = 78
    };
    mks_time size[TYPES];
    int count[TYPES];
    for (int type = 0; type < TYPES; type++) {
        size[type] = TYPES - type;
        count[type] = type ? BINS : BINS / 2;
    }
    const mks_demand demand = {TYPES, size, count};
    mks_context context = test_context();
    mks_packing packing;
    mks_cost_ip ip = {.least = 1, .most = CAPACITY, .cost = square_cost};
    if (!CHECK(mks_open_packing(&context.arena, &packing, TYPES, mks_packing_room(TYPES, BINS)) &&
               mks_open_draft(&ip.draft, &context, &demand, BINS, &packing)))
        return;
    for (int first = 0; first < 2; first++) {
        mks_fill(mks_begin_configuration(&ip.draft) + first, TYPES - first, 1);
        mks_end_configuration(&ip.draft, BINS / 2);
    }
    const double before = mks_budget_left(&ip);
    mks_sparsify(&context, size, CAPACITY, ip.cost, ip.data, &packing);
    CHECK(mks_budget_left(&ip) == before);
    for (int k = 0; k < packing.count; k++) {
        int support = 0;
        for (int type = 0; type < TYPES; type++) {
            support += mks_configuration(&packing, k)[type] > 0;
            count[type] -= packing.bins[k] * mks_configuration(&packing, k)[type];
        }
        CHECK(packing.bins[k] == 1 || support <= log2(CAPACITY + 1));
    }
    for (int type = 0; type < TYPES; type++) CHECK(count[type] == 0);
    mks_close_arena(&context.arena);
}

static makespan_problem draw_max_min(test_random *random, int largest, double *sizes) {
    const int machines = test_between(random, 2, 4), least = test_between(random, 1, largest / 2);
    const int jobs = test_between(random, machines + 1, machines == 4 ? 7 : 8);
    for (int job = 0; job < jobs; job++) sizes[job] = test_between(random, least, largest);
    return (makespan_problem){.jobs = jobs,
                              .machines = machines,
                              .sizes = sizes,
                              .objective = MAKESPAN_OBJECTIVE_MAX_MIN};
}

static void the_covering_bound_holds_the_optimum(void) {
    test_random random = {21};
    int below_the_mean = 0;
    for (int k = 0; k < test_rounds(600); k++) {
        double sizes[MOST_JOBS];
        const makespan_problem problem = draw_max_min(&random, k % 2 ? 12 : 1000000000, sizes);
        test_solver open;
        const mks_model *const model = &open.run.solver.model;
        if (!test_open_solver(&open, &problem)) abort();
        const mks_bin_instance packing = mks_instance_of(model, 0);
        const mks_time mean = model->total / model->machines,
                       bound = mks_bin_covering_bound(open.run.solver.context, &packing, mean);
        CHECK(mks_from_units(&model->scale, bound) >= oracle_solve(&problem).optimum);
        below_the_mean += bound < mean;
        test_close_solver(&open.run.solver);
    }
    CHECK(below_the_mean > 200);
}

/* At any precision, and with no heuristic before it, the IP must allow the optimum's own load. */
static void max_min_rounds_up_to_a_relaxation(void) {
    test_random random = {22};
    int rounded_up = 0, refuted = 0;
    for (int k = 0; k < test_rounds(600); k++) {
        double sizes[MOST_JOBS];
        const makespan_problem problem = draw_max_min(&random, k % 2 ? 300 : 1000000000, sizes);
        const bool reachable = k % 4 < 2;
        test_solver open;
        mks_solver *const solver = &open.run.solver;
        mks_packing packing;
        if (k % 3 == 0) sizes[0] = 1 + floor(sizes[0] / 100); /* a job for the placeholders */
        if (!test_open_solver(&open, &problem)) abort();
        const mks_time optimum =
            (mks_time)(oracle_solve(&problem).optimum / mks_from_units(&solver->model.scale, 1));
        mks_rounded_loads rounded = {.solver = solver, .shared = mks_shared_part(&solver->model)};
        mks_raise_bound(solver, mks_level_bound(solver));
        mks_lpt_identical(solver);
        const mks_time level = reachable ? optimum : optimum + 1 + optimum / 20;
        if (rounded.shared.machines > 1 && level <= -solver->bound) {
            const mks_outcome answer =
                mks_decide_rounded(&rounded, 4 + k % 5, 1 - level, 100000000, &packing);
            CHECK(answer == MKS_SOLVED || (answer == MKS_INFEASIBLE && !reachable));
            rounded_up += rounded.shrink > 0;
            refuted += answer == MKS_INFEASIBLE;
        }
        test_close_solver(solver);
    }
    CHECK(rounded_up > 200 && refuted > 100);
}

/* A job just short of the level needs a small partner, which a levelling rule spends elsewhere. */
static void greedy_covering_gives_partners(void) {
    enum {
        MACHINES = 300,
        JOBS = 3 * MACHINES,
        LEVEL = 1000
    };
    double sizes[JOBS];
    int machine_of[JOBS], next[JOBS + 1];
    const makespan_problem problem = {.jobs = JOBS,
                                      .machines = MACHINES,
                                      .sizes = sizes,
                                      .objective = MAKESPAN_OBJECTIVE_MAX_MIN};
    test_random random = {23};
    test_solver open;
    for (int machine = 0; machine < MACHINES; machine++) {
        sizes[machine] = test_between(&random, LEVEL / 2 + 1, LEVEL - 1);
        sizes[MACHINES + machine] = LEVEL - sizes[machine];
        sizes[2 * MACHINES + machine] = 0;
    }
    if (!test_open_solver(&open, &problem)) abort();
    for (mks_time level = LEVEL; level >= LEVEL / 2; level -= LEVEL / 4) {
        mks_fill(machine_of, JOBS, -1);
        mks_cover_greedily(&open.run.solver, level, machine_of, next);
        for (int job = 0; job < JOBS; job++)
            if (!CHECK(machine_of[job] >= 0 && machine_of[job] < MACHINES)) abort();
        CHECK(-mks_measure(&open.run.solver, machine_of) >= level);
    }
    test_close_solver(&open.run.solver);
}

int main(void) {
    RUN(keeps_its_guarantee_on_any_numbers);
    RUN(certifies_what_the_first_schedule_does_not);
    RUN(takes_functions_that_fall_and_rise);
    RUN(certifies_many_jobs_with_few_on_a_machine);
    RUN(decides_the_cost_program);
    RUN(thinning_keeps_the_cost);
    RUN(the_covering_bound_holds_the_optimum);
    RUN(max_min_rounds_up_to_a_relaxation);
    RUN(greedy_covering_gives_partners);
    return test_summary();
}
