/* The assignment LP: its shares and prices must prove each other, and match the explicit program. */
#include "test.h"

#define MOST_JOBS 400
#define MOST_MACHINES 24
#define PRECISION 1e-6

typedef enum family {
    UNRELATED,
    TIES,
    SLOW_MACHINES,
    SPEEDS,
    RESTRICTED,
    WIDE,
    FAMILIES
} family;

typedef struct instance {
    mks_context context;
    mks_model model;
    mks_relaxation relaxation;
    mks_shares shares;
    double price[MOST_MACHINES];
    mks_time base[MOST_MACHINES];
    int placed[MOST_JOBS];
    /* The model's arrays, filled directly so that times are not cut off. */
    mks_time size[MOST_JOBS], time[MOST_JOBS * MOST_MACHINES];
    int first[MOST_JOBS + 1], choice[MOST_JOBS * MOST_MACHINES];
    double rate[MOST_MACHINES];
} instance;

static void draw_job(test_random *random, instance *made, family kind, int job) {
    const int machines = made->model.machines,
              sure = test_below(random, 1 + test_below(random, machines));
    int count = made->first[job];
    made->size[job] = kind == SPEEDS || kind == RESTRICTED ? test_below(random, 100) : INT64_MAX;
    for (int machine = 0; machine < machines; machine++) {
        if (kind != SPEEDS && machine != sure &&
            test_below(random, 10) < (kind == RESTRICTED ? 8 : 1))
            continue;
        made->time[count] =
            kind == WIDE            ? (mks_time)1 << test_below(random, machine == sure ? 51 : 61)
            : kind == TIES          ? test_below(random, 20) / 10 + 1
            : kind == SLOW_MACHINES ? (mks_time)made->rate[machine] + test_below(random, 20)
                                    : test_below(random, 100);
        if (kind != SPEEDS && kind != RESTRICTED)
            made->size[job] = mks_min64(made->size[job], made->time[count]);
        made->choice[count++] = machine;
    }
    made->first[job + 1] = count;
}

static void draw_instance(test_random *random, instance *made, family kind, int jobs,
                          int machines) {
    char message[MAKESPAN_MESSAGE_SIZE];
    made->model =
        (mks_model){.jobs = jobs,
                    .machines = machines,
                    .dimensions = 1,
                    .size = made->size,
                    .rate = kind == SPEEDS ? made->rate : NULL,
                    .first_choice = kind == SPEEDS ? NULL : made->first,
                    .choice = made->choice,
                    .choice_time = kind == SPEEDS || kind == RESTRICTED ? NULL : made->time,
                    .longest = (mks_time)1 << 61};
    for (int machine = 0; machine < machines; machine++) {
        made->rate[machine] = test_between(random, 1, 100);
        made->base[machine] = test_below(random, 60);
    }
    for (int job = 0; job < jobs; job++) draw_job(random, made, kind, job);
    made->relaxation = (mks_relaxation){
        .longest = made->model.longest, .price = made->price, .shares = &made->shares};
    for (int job = 0, share = test_below(random, 5); job < jobs; job++)
        made->placed[job] = test_below(random, 4) < share ? made->choice[made->first[job]] : -1;
    if (test_one_in(random, 3)) made->relaxation.placed = made->placed;
    if (test_one_in(random, 3)) made->relaxation.base = made->base;
    if (kind != WIDE && test_one_in(random, 3))
        made->relaxation.longest = kind == SPEEDS ? 3000 : kind == RESTRICTED ? 99 : 80;
    if (kind != WIDE && test_one_in(random, 5))
        made->relaxation.longest_time = kind == SPEEDS ? 2500 : kind == RESTRICTED ? 98 : 70;
    mks_start_meter(&made->context.meter, 2000000000);
    CHECK(mks_open_arena(&made->context.arena, NULL, 0, message) == MAKESPAN_OK);
}

static bool is_placed(const instance *made, int job) {
    return made->relaxation.placed && made->placed[job] >= 0;
}

static bool is_left_out(const instance *made, int machine, mks_time time) {
    const mks_relaxation *const relaxation = &made->relaxation;
    return time + (relaxation->base ? made->base[machine] : 0) > relaxation->longest ||
           (relaxation->longest_time && time > relaxation->longest_time);
}

/* The program with a row for each job, or -1 if it is infeasible. */
static double explicit_optimum(instance *made) {
    const mks_model *const model = &made->model;
    int rows[MOST_MACHINES];
    double entries[MOST_MACHINES];
    const int columns = model->jobs * model->machines + 1;
    mks_lp lp;
    if (!CHECK(mks_lp_open(&made->context.arena, &lp, model->jobs + model->machines, columns,
                           2 * columns + model->machines)))
        return 0;
    for (int machine = 0; machine < model->machines; machine++) {
        rows[machine] = mks_lp_add_row(&lp, -MKS_LP_FREE,
                                       -mks_base_load(&made->relaxation, machine), 0, NULL, NULL);
        entries[machine] = -1;
    }
    mks_lp_add_column(&lp, 1, 0, MKS_LP_FREE, model->machines, rows, entries);
    for (int job = 0; job < model->jobs; job++) {
        if (is_placed(made, job)) continue;
        const int row = mks_lp_add_row(&lp, 1, 1, 0, NULL, NULL);
        for (int choice = 0; choice < mks_choices(model, job); choice++) {
            const mks_time time = mks_time_of_choice(model, job, choice, 0);
            if (is_left_out(made, mks_machine_of_choice(model, job, choice), time)) continue;
            mks_lp_add_column(&lp, 0, 0, 1, 2,
                              (int[]){row, mks_machine_of_choice(model, job, choice)},
                              (double[]){1, (double)time});
        }
    }
    return mks_lp_solve(&made->context.meter, &lp) == MKS_SOLVED ? mks_lp_objective(&lp) : -1;
}

/* The shares are a fractional schedule of the stated value. */
static void check_shares(const instance *made) {
    double load[MOST_MACHINES], placed[MOST_JOBS] = {0}, largest = 0;
    for (int machine = 0; machine < made->model.machines; machine++)
        load[machine] = mks_base_load(&made->relaxation, machine);
    for (int k = 0; k < made->shares.count; k++) {
        const mks_share *const share = made->shares.share + k;
        const mks_time time = mks_time_on(&made->model, share->job, share->machine, 0);
        CHECK(share->fraction > 0);
        if (is_placed(made, share->job))
            CHECK(share->machine == made->placed[share->job] && share->time == 0);
        else
            CHECK(share->time == (double)time && !is_left_out(made, share->machine, time));
        placed[share->job] += share->fraction;
        load[share->machine] += share->fraction * share->time;
    }
    for (int job = 0; job < made->model.jobs; job++) CHECK(fabs(placed[job] - 1) < 1e-12);
    for (int machine = 0; machine < made->model.machines; machine++)
        largest = fmax(largest, load[machine]);
    CHECK(test_close(largest, made->relaxation.value, 1e-12));
}

static mks_outcome check_solved(instance *made) {
    const mks_relaxation *const relaxation = &made->relaxation;
    const mks_outcome outcome =
        mks_relax_assignment(&made->context, &made->model, &made->relaxation);
    if (outcome == MKS_INFEASIBLE || !CHECK(outcome == MKS_SOLVED)) return outcome;
    check_shares(made);
    CHECK(test_close(mks_sum_of(made->price, made->model.machines), 1, 1e-12));
    const double priced =
        mks_priced_makespan(&made->context.meter, &made->model, relaxation, made->price, NULL);
    CHECK(relaxation->bound == mks_round_priced(&made->model, priced));
    CHECK((double)relaxation->bound <= ceil(relaxation->value));
    if (!CHECK((double)relaxation->bound >= relaxation->value * (1 - PRECISION)))
        printf("%d jobs, %d machines: value %.9g, bound %.9g\n", made->model.jobs,
               made->model.machines, relaxation->value, (double)relaxation->bound);
    return outcome;
}

static instance made;

static void matches_the_explicit_program(void) {
    test_random random = {1};
    int infeasible = 0;
    for (int k = 0; k < 1000; k++) {
        draw_instance(&random, &made, (family)(k % WIDE), k % 23, 1 + k % 7);
        const double optimum = explicit_optimum(&made);
        const mks_outcome outcome = check_solved(&made);
        CHECK(optimum < -0.5 ? outcome == MKS_INFEASIBLE
                             : fabs(optimum - made.relaxation.value) <= PRECISION * (1 + optimum));
        infeasible += outcome == MKS_INFEASIBLE;
        mks_close_arena(&made.context.arena);
    }
    CHECK(infeasible > 0);
}

static void value_meets_bound_in_every_family(void) {
    test_random random = {2};
    for (int k = 0; k < 900; k++) {
        const int jobs = test_between(&random, 1, k % 5 ? 40 : MOST_JOBS);
        draw_instance(&random, &made, (family)(k % FAMILIES), jobs,
                      test_between(&random, 1, MOST_MACHINES));
        check_solved(&made);
        mks_close_arena(&made.context.arena);
    }
}

static void limits_leave_a_true_bound(void) {
    test_random random = {3};
    for (int k = 0; k < 120; k++) {
        draw_instance(&random, &made, (family)(k % FAMILIES), 100, 8);
        if (check_solved(&made) == MKS_SOLVED) {
            const double optimum = made.relaxation.value;
            mks_start_meter(&made.context.meter,
                            1 + test_below(&random, (int)made.context.meter.work));
            if (test_one_in(&random, 3))
                made.context.arena.limit =
                    made.context.arena.top + (size_t)test_below(&random, 20000);
            CHECK(mks_relax_assignment(&made.context, &made.model, &made.relaxation) !=
                  MKS_INFEASIBLE);
            CHECK((double)made.relaxation.bound <= ceil(optimum));
            if (made.shares.count > 0) check_shares(&made);
        }
        mks_close_arena(&made.context.arena);
    }
}

int main(void) {
    RUN(matches_the_explicit_program);
    RUN(value_meets_bound_in_every_family);
    RUN(limits_leave_a_true_bound);
    return test_summary();
}
