/* `job-cover`: its inequalities, its bound, and its rounding in phases. */
#include "outcome.h"
#include "preemptive.h"
#include "solver.h"

static void answers_hold_against_the_oracle(void) {
    test_random random = {1};
    int optimal = 0;
    for (int round = 0; round < 400; round++) {
        small_timeline small;
        makespan_options options = {.algorithm = MAKESPAN_ALGORITHM_JOB_COVER,
                                    .seed = (uint64_t)round};
        makespan_result result, again;
        draw_small_timeline(&random, &small);
        const double optimum = small_optimum(&small);
        if (!CHECK(solve_small_timeline(&small, &options, optimum, &result) == MAKESPAN_OK))
            continue;
        CHECK(result.finished);
        optimal += test_close(result.value, optimum, 1e-9);
        CHECK(solve_small_timeline(&small, &options, optimum, &again) == MAKESPAN_OK);
        CHECK(again.value == result.value && again.work == result.work);
        options.work = 1 + test_below(&random, (int)result.work / (1 + round % 8) + 1);
        CHECK(solve_small_timeline(&small, &options, optimum, &again) == MAKESPAN_OK);
        options.memory.size = 1 + (size_t)test_below(&random, (int)result.peak_memory);
        const makespan_error error = solve_small_timeline(&small, &options, optimum, &again);
        CHECK(error == MAKESPAN_OK || error == MAKESPAN_ERROR_MEMORY);
    }
    CHECK(optimal > 300);
}

/* Whether a band for each job satisfies the rows of the program's cuts. */
static bool satisfies_cuts(const mks_job_covers *cover, const int *band) {
    const mks_lp *const lp = &cover->pool.lp;
    for (int row = cover->timeline->jobs; row < lp->rows; row++) {
        double sum = 0;
        for (int job = 0; job < cover->timeline->jobs; job++)
            sum += mks_entry_in_cut(cover, band[job], lp->row[row].tag);
        if (sum < 1 - 1e-12) return false;
    }
    return true;
}

/* The columns hold those same entries, whether they came before a cut or after it. */
static void check_columns(const mks_job_covers *cover) {
    const mks_lp *const lp = &cover->pool.lp;
    for (int column = 0; column < lp->columns; column++) {
        const int band = lp->column[column].tag;
        CHECK(cover->column[band] == column);
        for (int row = cover->timeline->jobs; row < lp->rows; row++) {
            double entry = 0;
            for (int k = lp->first_entry[column]; k < lp->first_entry[column + 1]; k++)
                if (lp->entry_row[k] == row) entry += lp->entry[k];
            CHECK(entry == mks_entry_in_cut(cover, band, lp->row[row].tag));
        }
    }
}

static void draw_bands(test_random *random, const mks_job_covers *cover, int *band) {
    for (int job = 0; job < cover->timeline->jobs; job++)
        band[job] = test_between(random, cover->first[job], cover->first[job + 1] - 1);
}

static void no_inequality_cuts_off_a_schedule(void) {
    test_random random = {2};
    int achievable = 0, cut_off = 0;
    for (int round = 0; round < 400; round++) {
        small_timeline small;
        test_solver open;
        mks_timeline timeline;
        mks_job_covers cover;
        int band[SMALL_JOBS] = {0};
        draw_small_timeline(&random, &small);
        if (!test_open_timeline(&open, &small.problem, &timeline)) return;
        const bool has_bands =
            mks_open_job_cover(&timeline, &cover) == MKS_SOLVED && cover.pool.lp.columns > 0;
        for (int cut = 0; has_bands && cut < 100; cut++) {
            const mks_time b = test_below(&random, (int)cover.profile.last_tight + 1);
            draw_bands(&random, &cover, cover.settled);
            if (mks_uncovered(&cover, b) > 0) mks_add_cover_cut(&cover, b);
            const int added = test_below(&random, cover.bands);
            if (cut % 10 == 0 && cover.column[added] < 0) mks_add_band_column(&cover, added);
        }
        if (has_bands) check_columns(&cover);
        for (int trial = 0; has_bands && trial < 100; trial++) {
            draw_bands(&random, &cover, band);
            for (int job = 0; job < timeline.jobs; job++) cover.end[job] = cover.time[band[job]];
            if (mks_deadlines_hold(&cover.profile, cover.end))
                achievable += CHECK(satisfies_cuts(&cover, band));
            else
                cut_off += !satisfies_cuts(&cover, band);
        }
        test_close_solver(&open.run.solver);
    }
    CHECK(achievable > 2000 && cut_off > 2000);
}

/* Three jobs overflow two machines by two units, so one is late. The plain program lets two
   millionths of one be late, at that cost. */
static void a_large_gap_closes(void) {
    const double sizes[] = {1e6, 1e6, 1e6}, deadlines[] = {1499999, 1499999, 1499999};
    const makespan_problem problem = {.jobs = 3,
                                      .machines = 2,
                                      .sizes = sizes,
                                      .deadlines = deadlines,
                                      .objective = MAKESPAN_OBJECTIVE_LATE_JOBS,
                                      .preemption = true};
    const makespan_options options = {.algorithm = MAKESPAN_ALGORITHM_JOB_COVER};
    makespan_slice slices[12];
    makespan_result result;
    int count;
    CHECK(makespan_solve_timeline(&problem, &options, slices, 12, &count, &result) == MAKESPAN_OK);
    CHECK(result.value == 1 && result.bound == 1 && result.optimal);
}

/* One of many equal jobs must be late, and each is by an equal fraction. A first phase that draws
   none leaves all critical but a tenth at either end, and ten times as likely. */
static void later_phases_draw_the_critical_jobs(void) {
    enum {
        JOBS = 32
    };
    double sizes[JOBS], deadlines[JOBS];
    const makespan_problem problem = {.jobs = JOBS,
                                      .machines = 1,
                                      .sizes = sizes,
                                      .deadlines = deadlines,
                                      .objective = MAKESPAN_OBJECTIVE_LATE_JOBS,
                                      .preemption = true};
    test_solver open;
    mks_timeline timeline;
    mks_job_covers cover;
    int later = 0;
    for (int job = 0; job < JOBS; job++) sizes[job] = 1, deadlines[job] = JOBS - 1;
    if (!test_open_timeline(&open, &problem, &timeline)) return;
    if (!CHECK(mks_open_job_cover(&timeline, &cover) == MKS_SOLVED && cover.bands == 2 * JOBS))
        return;
    for (int band = 0; band < 2 * JOBS; band++) cover.tail[band] = band % 2 ? 1.0 / JOBS : 1;
    for (int trial = 0; trial < 300; trial++) {
        const int phases = mks_round_in_phases(&cover, 0.5);
        CHECK(phases > 0 && mks_deadlines_hold(&cover.profile, cover.end));
        later += phases > 1;
        for (int job = 0; phases == 2 && job < JOBS; job++) {
            const bool middle = job >= 4 && job < JOBS - 4;
            CHECK(cover.critical[job] == middle);
            CHECK(cover.phase[2 * job + 1] == (middle ? 10.0 / JOBS : 0));
        }
    }
    CHECK(later > 15 && later < 80); /* (1 - 2 / JOBS)^JOBS of the trials, about 38 */
    test_close_solver(&open.run.solver);
}

static void room_decides_only_the_slices(void) {
    enum {
        JOBS = 20,
        ROOM = JOBS * (JOBS + 1)
    };
    test_random random = {3};
    double sizes[JOBS];
    makespan_problem problem = {.jobs = JOBS,
                                .machines = 5,
                                .sizes = sizes,
                                .objective = MAKESPAN_OBJECTIVE_COMPLETION,
                                .power = 2,
                                .preemption = true};
    const makespan_options options = {.algorithm = MAKESPAN_ALGORITHM_JOB_COVER,
                                      .work = MAKESPAN_UNLIMITED};
    static makespan_slice slices[ROOM];
    makespan_result ample, scarce;
    int count = 0, machine_of[JOBS];
    for (int job = 0; job < JOBS; job++) sizes[job] = test_between(&random, 500000000, 1000000000);
    CHECK(makespan_solve_timeline(&problem, &options, slices, ROOM, &count, &ample) == MAKESPAN_OK);
    CHECK(count > 3 * JOBS && ample.finished && ample.gap < 0.25);
    CHECK(makespan_solve_timeline(&problem, &options, slices, 3 * JOBS, &count, &scarce) ==
          MAKESPAN_OK);
    CHECK(count <= 2 * JOBS && scarce.bound == ample.bound && scarce.gap < 0.25);
    problem.preemption = false;
    CHECK(makespan_solve_timeline(&problem, &options, slices, ROOM, &count, NULL) ==
          MAKESPAN_ERROR_NOT_APPLICABLE);
    problem.objective = MAKESPAN_OBJECTIVE_NORM;
    CHECK(makespan_solve(&problem, &options, machine_of, NULL) == MAKESPAN_ERROR_NOT_APPLICABLE);
}

/* Also holds a run under any budget to Smith's rule. */
static void finishes_a_hundred_jobs(void) {
    enum {
        JOBS = 100,
        MACHINES = 4,
        HORIZON = JOBS * 50 / MACHINES
    };
    static const struct {
        makespan_objective objective;
        double power;
    } costs[] = {{MAKESPAN_OBJECTIVE_COMPLETION, 1},
                 {MAKESPAN_OBJECTIVE_COMPLETION, 2},
                 {MAKESPAN_OBJECTIVE_TARDINESS, 0},
                 {MAKESPAN_OBJECTIVE_LATE_JOBS, 0},
                 {MAKESPAN_OBJECTIVE_EXPONENTIAL, 0.002}};
    test_random random = {4};
    for (int k = 0; k < COUNT_OF(costs); k++) {
        double sizes[JOBS], weights[JOBS], deadlines[JOBS];
        const makespan_problem problem = {.jobs = JOBS,
                                          .machines = MACHINES,
                                          .sizes = sizes,
                                          .weights = weights,
                                          .deadlines = deadlines,
                                          .objective = costs[k].objective,
                                          .power = costs[k].power,
                                          .preemption = true};
        makespan_options options = {.algorithm = MAKESPAN_ALGORITHM_JOB_COVER, .work = 200000000};
        test_solver open;
        mks_timeline timeline;
        for (int job = 0; job < JOBS; job++) {
            sizes[job] = test_between(&random, 1, 100);
            weights[job] = test_between(&random, 1, 10);
            deadlines[job] = test_between(&random, HORIZON / 10, HORIZON * 7 / 10);
        }
        const outcome got = solve_any(&problem, &options),
                      other = solve_any(&problem, &(makespan_options){.work = 30000000});
        check_outcome(&problem, &got);
        check_agreement(&problem, &got, &other);
        CHECK(!got.error && got.result.finished && got.result.value <= 1.1 * other.result.value);
        CHECK(got.result.gap < 0.25);
        if (!test_open_timeline(&open, &problem, &timeline)) return;
        CHECK(mks_offer_smith_rule(&timeline));
        for (options.work = 1; options.work < got.result.work; options.work *= 5) {
            const outcome cut = solve_any(&problem, &options);
            check_outcome(&problem, &cut);
            check_agreement(&problem, &cut, &other);
            CHECK(!cut.error && cut.result.value <= mks_best_cost(&timeline) * (1 + 1e-12));
        }
        test_close_solver(&open.run.solver);
    }
}

int main(void) {
    RUN(answers_hold_against_the_oracle);
    RUN(no_inequality_cuts_off_a_schedule);
    RUN(a_large_gap_closes);
    RUN(later_phases_draw_the_critical_jobs);
    RUN(room_decides_only_the_slices);
    RUN(finishes_a_hundred_jobs);
    return test_summary();
}
