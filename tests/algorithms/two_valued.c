/* two-valued: the properties, its ratio, the limit of its flow, and its estimate. */
#include "outcome.h"
#include "solver.h"
#include "two_sizes.h"

static const makespan_options two_valued = {.algorithm = MAKESPAN_ALGORITHM_TWO_VALUED};
static const makespan_options estimating = {
    .algorithm = MAKESPAN_ALGORITHM_TWO_VALUED, .work = MAKESPAN_UNLIMITED, .estimate = true};

static void has_the_properties(void) {
    test_random random = {1};
    for (int k = 0; k < 3000; k++) {
        two_sizes made;
        two_sizes_draw(&random, 3, &made);
        if (!check_problem(k % 2 ? &two_valued : &estimating, &made.problem, &random)) return;
    }
}

static void rounding_meets_its_ratio(void) {
    for (int k = 2; k <= CASE_MACHINES; k++) {
        two_sizes made;
        two_sizes_widest_gap(&made, k);
        const makespan_result result = two_sizes_solve(&made, &two_valued, MAKESPAN_OK);
        CHECK(result.value == 2 * k - 1 && result.bound == k);
        CHECK(test_close(result.guarantee, 2 - 1.0 / k, 1e-12));
    }
}

/* The optimum pairs the big jobs. The flow may not, and needs 6. */
static void the_flow_is_no_bound_beyond_two_big_jobs(void) {
    two_sizes made;
    two_sizes_start(&made, 2);
    two_sizes_add(&made, 2, 2, 3);
    two_sizes_add(&made, 4, 1, 2);
    const makespan_result result = two_sizes_solve(&made, &two_valued, MAKESPAN_OK);
    CHECK(result.value == 4 && result.bound == 4);
}

static void the_gates_prove_that_big_jobs_must_pair(void) {
    two_sizes made;
    two_sizes_start(&made, 3);
    two_sizes_add(&made, 3, 10, 3);
    two_sizes_add(&made, 1, 3, 4);
    CHECK(two_sizes_solve(&made, &two_valued, MAKESPAN_OK).bound == 20);
}

static void the_ratio_passes_the_papers_beyond_five(void) {
    two_sizes made;
    two_sizes_start(&made, 2);
    two_sizes_add(&made, 1, 5525, 3);
    two_sizes_add(&made, 1, 1000, 1);
    CHECK(test_close(two_sizes_solve(&made, &two_valued, MAKESPAN_OK).guarantee, 1.905, 1e-4));
}

static void the_estimate_holds_the_optimum(void) {
    test_random random = {2};
    for (int k = 0; k < 3000; k++) {
        two_sizes made;
        two_sizes_draw(&random, 3, &made);
        const double optimum = oracle_solve(&made.problem).optimum;
        const makespan_result result = two_sizes_solve(&made, &estimating, MAKESPAN_OK);
        CHECK(result.finished && result.estimate_high <= 1.883 * result.estimate_low);
        CHECK(result.estimate_low <= optimum * (1 + TRIAL_ROUNDING));
        CHECK(result.estimate_high >= optimum * (1 - TRIAL_ROUNDING));
    }
}

/* Up to k = 8 the flow's gap, 2 - 1/k, is an estimate already. */
static void the_estimate_closes_the_gap_of_the_flow(void) {
    for (int k = 2; k <= 14; k++) {
        two_sizes made;
        two_sizes_widest_gap(&made, k);
        const makespan_result result = two_sizes_solve(&made, &estimating, MAKESPAN_OK);
        CHECK(result.finished && result.estimate_high == 2 * k - 1);
        CHECK(k <= 8 ? result.estimate_low == k : result.estimate_low > k);
        CHECK(result.estimate_low <= 2 * k - 1 && 2 * k - 1 <= 1.883 * result.estimate_low);
    }
}

static void does_not_apply_to_three_sizes(void) {
    two_sizes made;
    two_sizes_widest_gap(&made, 3);
    two_sizes_add(&made, 1, 2, 1);
    CHECK(strstr(two_sizes_solve(&made, &two_valued, MAKESPAN_ERROR_NOT_APPLICABLE).message,
                 "two sizes"));
}

/* Few machines, nearly full of small jobs, and a start that puts a big job on top of some. */
typedef struct crowd {
    two_sizes made;
    int big, little, big_jobs;
    int allowed[TRIAL_JOBS], home[TRIAL_JOBS];
} crowd;

static void add_to_crowd(test_random *random, crowd *drawn, int size, int home, int others) {
    const int job = drawn->made.problem.jobs;
    drawn->home[job] = home;
    for (drawn->allowed[job] = 1 << home; others > 0; others--)
        drawn->allowed[job] |= 1 << test_below(random, drawn->made.problem.machines);
    two_sizes_add(&drawn->made, 1, size, drawn->allowed[job]);
}

static void draw_crowd(test_random *random, crowd *drawn) {
    const int machines = test_between(random, 3, 6), mobility = test_between(random, 1, 12);
    drawn->little = test_between(random, 1, 2);
    drawn->big = drawn->little * test_between(random, 9, 16) + drawn->little - 1;
    drawn->big_jobs = test_between(random, 1, machines - 2);
    two_sizes_start(&drawn->made, machines);
    for (int job = 0; job < drawn->big_jobs; job++)
        add_to_crowd(random, drawn, drawn->big, job, test_below(random, 4));
    for (int machine = 0; machine < machines; machine++) {
        const int full = drawn->big / drawn->little;
        const bool empty = machine > 0 && test_one_in(random, 2);
        for (int k = empty ? test_below(random, 2) : full - test_below(random, 2); k > 0; k--)
            add_to_crowd(random, drawn, drawn->little, machine, test_one_in(random, mobility));
    }
}

/* Tries every placement of the big jobs. The small ones fit by Hall's condition, or not at all. */
static bool crowd_fits(const crowd *drawn, mks_time capacity) {
    const int machines = drawn->made.problem.machines;
    int confined[1 << CASE_MACHINES] = {0};
    for (int set = 0; set < 1 << machines; set++)
        for (int job = drawn->big_jobs; job < drawn->made.problem.jobs; job++)
            confined[set] += !(drawn->allowed[job] & ~set);
    for (int code = (int)lround(pow(machines, drawn->big_jobs)) - 1; code >= 0; code--) {
        int load[CASE_MACHINES] = {0};
        bool fits = true;
        for (int job = 0, rest = code; job < drawn->big_jobs; job++, rest /= machines)
            fits = fits && drawn->allowed[job] >> rest % machines & 1 &&
                   (load[rest % machines] += drawn->big) <= capacity;
        for (int set = 1; fits && set < 1 << machines; set++) {
            mks_time room = 0;
            for (int machine = 0; machine < machines; machine++)
                if (set >> machine & 1) room += (capacity - load[machine]) / drawn->little;
            fits = room >= confined[set];
        }
        if (fits) return true;
    }
    return false;
}

static void the_search_lowers_the_value_or_raises_the_bound(void) {
    test_random random = {3};
    int lowered = 0, raised = 0;
    for (int k = 0; k < test_rounds(4000); k++) {
        crowd drawn;
        test_solver open;
        mks_solver *const solver = &open.run.solver;
        mks_two_sizes sizes;
        draw_crowd(&random, &drawn);
        if (!test_open_solver(&open, &drawn.made.problem) || !mks_find_two_sizes(solver, &sizes))
            abort();
        for (int job = 0; job < solver->model.jobs; job++)
            solver->best[job] = drawn.home[solver->model.caller_job[job]];
        mks_adopt_best(solver);
        const mks_time value = solver->value, bound = solver->bound;
        CHECK(mks_estimate_optimum(solver, &sizes) == MKS_SOLVED);
        CHECK((double)solver->value <= 1.883 * (double)solver->bound);
        CHECK(!crowd_fits(&drawn, solver->bound - 1) && crowd_fits(&drawn, solver->value));
        lowered += solver->value < value;
        raised += solver->bound > bound;
        test_close_solver(solver);
    }
    CHECK(lowered > 1000 && raised > 40);
}

/* Fits the big jobs in one by one at the tightest limit, and counts the blockers of each kind. */
static void blockers_of_every_kind_give_way_or_refute(void) {
    test_random random = {4};
    int seen[2][MKS_NO_MOVE] = {{0}};
    for (int k = 0; k < test_rounds(4000); k++) {
        crowd drawn;
        test_solver open;
        int machine_of[TRIAL_JOBS], next_small[TRIAL_JOBS];
        mks_host host[CASE_MACHINES];
        mks_blocker blocker[2 * CASE_MACHINES + 1];
        mks_estimate search = {.solver = &open.run.solver,
                               .machine_of = machine_of,
                               .next_small = next_small,
                               .host = host,
                               .blocker = blocker,
                               .blockers = 1};
        draw_crowd(&random, &drawn);
        if (!test_open_solver(&open, &drawn.made.problem) ||
            !mks_find_two_sizes(&open.run.solver, &search.sizes))
            abort();
        open.run.solver.bound = drawn.big;
        search.limit = mks_estimable_value(&open.run.solver);
        search.big_price = search.limit - drawn.big;
        for (int machine = 0; machine < CASE_MACHINES; machine++)
            host[machine] = (mks_host){.big = -1, .first_small = -1};
        mks_fill(machine_of, TRIAL_JOBS, -1);
        for (int job = drawn.big_jobs; job < drawn.made.problem.jobs; job++)
            mks_rehouse(&search, job, drawn.home[open.run.solver.model.caller_job[job]]);
        for (int job = 0, stuck = 0; job < drawn.big_jobs && !stuck; job++) {
            mks_keep_blockers(&search, 1);
            memset(blocker, 0, sizeof blocker);
            stuck = mks_fit_big_job(&search, job) == MKS_INFEASIBLE;
            for (int at = 1; at < COUNT_OF(blocker); at++) seen[stuck][blocker[at].blockage]++;
            for (int machine = 0; machine < CASE_MACHINES; machine++)
                CHECK(host[machine].load <= search.limit);
            if (!stuck) continue;
            const mks_time beyond = mks_capacity_beyond_blockers(&search);
            CHECK(beyond > drawn.big && !crowd_fits(&drawn, beyond - 1));
        }
        test_close_solver(&open.run.solver);
    }
    for (int kind = MKS_SMALL_BLOCKED; kind < MKS_NO_MOVE; kind++) {
        CHECK(seen[0][kind] > 0 && seen[1][kind] > 0);
    }
}

/* Copies of the widest gap. Where a few small jobs of each machine may also use the next, the
   value must fall; elsewhere the bound must rise. */
static void estimates_thousands_of_jobs(void) {
    enum {
        SIZE = 32,
        EACH = 1 + SIZE * (SIZE - 1),
        MOST = 10 * EACH
    };
    static double sizes[MOST];
    static int starts[MOST + 1], items[3 * MOST];
    for (int round = 0; round < 4; round++) {
        const int copies = round < 2 ? 1 : 10, mobile = round % 2 * 4;
        const makespan_problem problem = {.jobs = copies * EACH,
                                          .machines = copies * SIZE,
                                          .sizes = sizes,
                                          .eligible = {copies * EACH, starts, items}};
        for (int job = 0; job < problem.jobs; job++) {
            const bool big = job % EACH == 0;
            starts[job + 1] = starts[job];
            sizes[job] = big ? SIZE : 1;
            for (int k = 0; k < (big ? SIZE : 1 + (job % EACH <= mobile * SIZE)); k++)
                items[starts[job + 1]++] = job / EACH * SIZE + (job + k) % SIZE;
        }
        makespan_options options = estimating;
        options.work = 30000000;
        const outcome plain = solve_any(&problem, &two_valued), got = solve_any(&problem, &options);
        const double optimum = 2 * SIZE - 1 - mobile;
        check_outcome(&problem, &got);
        CHECK(plain.result.value > 1.883 * plain.result.bound);
        CHECK(got.result.finished && got.result.guarantee == plain.result.guarantee);
        CHECK(got.result.estimate_low <= optimum && optimum <= got.result.estimate_high);
        CHECK(got.result.estimate_high <= 1.883 * got.result.estimate_low);
        CHECK(mobile ? got.result.value < plain.result.value
                     : got.result.bound > plain.result.bound);
        options.work = plain.result.work + 1;
        const outcome cut = solve_any(&problem, &options);
        CHECK(!cut.error && !cut.result.finished && cut.result.guarantee == plain.result.guarantee);
        CHECK(cut.result.estimate_low <= optimum && optimum <= cut.result.estimate_high);
    }
}

int main(void) {
    RUN(has_the_properties);
    RUN(rounding_meets_its_ratio);
    RUN(the_flow_is_no_bound_beyond_two_big_jobs);
    RUN(the_gates_prove_that_big_jobs_must_pair);
    RUN(the_ratio_passes_the_papers_beyond_five);
    RUN(the_estimate_holds_the_optimum);
    RUN(the_estimate_closes_the_gap_of_the_flow);
    RUN(does_not_apply_to_three_sizes);
    RUN(the_search_lowers_the_value_or_raises_the_bound);
    RUN(blockers_of_every_kind_give_way_or_refute);
    RUN(estimates_thousands_of_jobs);
    return test_summary();
}
