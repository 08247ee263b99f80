/* The convex solver alone, against optima in closed form. */
#include "solver.h"

enum {
    GROUPS = 6,
    BLOCKS = 5,
    WIDEST = 3
};

static const double powers[] = {1.001, 1.5, 2, 3, 10, 64, 500};
static const double scales[] = {1e-6, 1, 1e12};

/* Every block has a variable in every group, and starts on the first. Entries are left to set. */
static mks_convex open_full(mks_context *context, int blocks, int width, double power,
                            bool own_times) {
    mks_convex convex = {.blocks = blocks, .groups = GROUPS, .width = width, .power = power};
    if (!mks_open_convex(&context->arena, &convex, (int64_t)blocks * GROUPS, own_times)) abort();
    for (int variable = 0; variable < blocks * GROUPS; variable++) {
        convex.group[variable] = variable % GROUPS;
        convex.x[variable] = variable % GROUPS == 0;
        convex.first[variable / GROUPS + 1] = variable + 1;
    }
    return convex;
}

/* Solves with little work and then with enough, and closes the context's arena. */
static void check_optimum(mks_context *context, mks_convex *convex, double optimum) {
    for (mks_ticks work = 1; work < 10000; work *= 7) {
        mks_start_meter(&context->meter, work);
        mks_solve_convex(&context->meter, convex, 0);
        CHECK(convex->bound >= 0 && convex->bound <= optimum);
    }
    mks_start_meter(&context->meter, MAKESPAN_UNLIMITED);
    CHECK(mks_solve_convex(&context->meter, convex, 1e-7) == MKS_SOLVED);
    CHECK(convex->bound <= optimum && test_close(convex->bound, optimum, 1e-6));
    CHECK(test_close(convex->value, optimum, 1e-6));
    for (int block = 0; block < convex->blocks; block++) {
        double sum = 0;
        for (int k = convex->first[block]; k < convex->first[block + 1]; k++) {
            CHECK(convex->x[k] >= 0);
            sum += convex->x[k];
        }
        CHECK(test_close(sum, 1, 1e-12));
    }
    mks_close_arena(&context->arena);
}

/* With entries size / speed, Hoelder's inequality is tight: the optimum is the total size over the
   dual norm of the speeds. Equal rows in a group multiply it by a root of their number. */
static void meets_hoelders_inequality(void) {
    test_random random = {1};
    for (int k = 0; k < 420; k++) {
        const double power = powers[k % COUNT_OF(powers)], dual = power / (power - 1);
        const int width = test_between(&random, 1, WIDEST);
        mks_context context = test_context();
        mks_convex convex = open_full(&context, BLOCKS, width, power, false);
        double speed[GROUPS], total = 0, sum = 0;
        for (int group = 0; group < GROUPS; group++) {
            speed[group] = group == 1 ? 1 : 0.1 + 0.9 * test_fraction(&random);
            sum += pow(speed[group], dual);
        }
        for (int block = 0; block < BLOCKS; block++) {
            const double size = scales[k % 2 ? k % 3 : block % 3] * (1 + test_fraction(&random));
            total += size;
            for (int row = 0; row < GROUPS * width; row++)
                convex.entry[block * GROUPS * width + row] = size / speed[row / width];
        }
        check_optimum(&context, &convex, total / pow(sum, 1 / dual) * pow(width, 1 / power));
    }
}

/* Bases 0, 1, 2, ... and 6 to pour: the level is 3, and the higher bases stay dry. */
static void fills_to_a_level_above_the_bases(void) {
    for (int k = 0; k < COUNT_OF(powers) * COUNT_OF(scales); k++) {
        const double power = powers[k % COUNT_OF(powers)], scale = scales[k % COUNT_OF(scales)];
        mks_context context = test_context();
        mks_convex convex = open_full(&context, 1, 1, power, false);
        for (int group = 0; group < GROUPS; group++) {
            convex.base[group] = group * scale;
            convex.entry[group] = 6 * scale;
        }
        const double sum = 4 * pow(0.6, power) + pow(0.8, power) + 1;
        check_optimum(&context, &convex, 5 * scale * pow(sum, 1 / power));
    }
}

/* Each own_time^p is p (1 - x^(p - 1)) for the x wanted, which makes all the slopes equal there. */
static void balances_loads_against_own_times(void) {
    static const double wanted[GROUPS] = {0.05, 0.1, 0.15, 0.2, 0.2, 0.3};
    for (int k = 0; k < COUNT_OF(powers) * COUNT_OF(scales); k++) {
        const double power = powers[k % COUNT_OF(powers)], scale = scales[k % COUNT_OF(scales)];
        mks_context context = test_context();
        mks_convex convex = open_full(&context, 1, 1, power, true);
        double sum = 0;
        for (int group = 0; group < GROUPS; group++) {
            const double cost = power * (1 - pow(wanted[group], power - 1));
            convex.entry[group] = scale;
            convex.own_time[group] = scale * pow(cost, 1 / power);
            sum += pow(wanted[group], power) + wanted[group] * cost;
        }
        check_optimum(&context, &convex, scale * pow(sum, 1 / power));
    }
}

static void stays_finite_at_any_power(void) {
    static const double extremes[] = {1, 1 + 1e-15, 1e6, 1e15, 1e100};
    for (int k = 0; k < COUNT_OF(extremes); k++) {
        mks_context context = test_context();
        mks_convex convex = open_full(&context, BLOCKS, 1, extremes[k], false);
        const double optimum = 1e12 * BLOCKS / GROUPS * pow(GROUPS, 1 / extremes[k]);
        for (int variable = 0; variable < BLOCKS * GROUPS; variable++)
            convex.entry[variable] = 1e12;
        CHECK(mks_solve_convex(&context.meter, &convex, 1e-6) == MKS_SOLVED);
        CHECK(convex.bound >= 0 && convex.bound <= optimum);
        CHECK(convex.value >= optimum * (1 - 1e-12) && convex.value <= 1.001e12 * BLOCKS);
        mks_close_arena(&context.arena);
    }
}

int main(void) {
    RUN(meets_hoelders_inequality);
    RUN(fills_to_a_level_above_the_bases);
    RUN(balances_loads_against_own_times);
    RUN(stays_finite_at_any_power);
    return test_summary();
}
