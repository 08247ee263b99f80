/* Seeded small problems, with any mix of fields and with the kinds of number that trip solvers. */
#ifndef TEST_GENERATE_H
#define TEST_GENERATE_H

#include "curves.h"

#define CASE_JOBS 16
#define CASE_MACHINES 8
#define CASE_DIMENSIONS 3
#define CASE_SCHEDULES 7000 /* as many as exhaustive search tries in about a millisecond */

typedef enum test_numbers {
    NUMBERS_SMALL,     /* 1 to 20 */
    NUMBERS_TIES,      /* three values */
    NUMBERS_ZEROS,     /* half are zero */
    NUMBERS_DIGITS,    /* up to four digits */
    NUMBERS_NARROW,    /* 100 to 199, so that the count on a machine matters */
    NUMBERS_DECIMALS,  /* two places */
    NUMBERS_ARBITRARY, /* all 53 bits */
    NUMBERS_LARGE,     /* whole, near 1e13, and apart in the last digit */
    NUMBERS_HUGE,      /* up to 1e40 */
    NUMBERS_WIDE,      /* 1e-6 to 1e12 */
    NUMBERS_KINDS
} test_numbers;

enum {
    WITH_SPEEDS = 1 << 0,
    WITH_COSTS = 1 << 1,     /* takes the place of speeds */
    WITH_FORBIDDEN = 1 << 2, /* among the costs */
    WITH_ELIGIBLE = 1 << 3,
    WITH_DIMENSIONS = 1 << 4,
    WITH_INITIAL_LOADS = 1 << 5,
    WITH_PINS = 1 << 6,
    WITH_MAX_JOBS = 1 << 7,
    WITH_MAX_JOBS_OF = 1 << 8,
    WITH_EQUAL_COUNTS = 1 << 9,
    WITH_TOGETHER = 1 << 10,
    WITH_APART = 1 << 11,
    WITH_START = 1 << 12,
    WITH_MAX_MOVES = 1 << 13, /* brings a start with it */
    WITH_NAMES = 1 << 14,
    WITH_ANYTHING = (1 << 15) - 1
};

/* A kind of problem. All zeros is the makespan on identical machines. */
typedef struct test_family {
    int always;    /* WITH_ flags */
    int sometimes; /* each in a third of the problems */
    makespan_objective objective;
    double power;  /* of a norm; 0 draws one */
    int numbers;   /* a bit for each test_numbers to draw from; 0 for all */
    int most_jobs; /* 12 by default, CASE_JOBS at most; fewer where the oracle must try all */
    bool curved;   /* a load function is steep, flat or kinked, and not a square or a root */
} test_family;

typedef struct test_lists {
    int starts[CASE_JOBS + 1];
    int items[CASE_JOBS * (CASE_MACHINES + 1)];
} test_lists;

/* A problem and its arrays. It points into itself, so it cannot be copied. */
typedef struct test_case {
    makespan_problem problem;
    double times[CASE_JOBS * CASE_MACHINES * CASE_DIMENSIONS]; /* the sizes or the costs */
    double speeds[CASE_MACHINES], initial_loads[CASE_MACHINES * CASE_DIMENSIONS];
    int pinned[CASE_JOBS], start[CASE_JOBS], max_jobs_of[CASE_MACHINES], max_jobs, max_moves;
    test_lists eligible, together, apart;
    char spellings[CASE_JOBS][2];
    const char *names[CASE_JOBS];
    test_curve curve;
} test_case;

static inline double generate_number(test_random *random, test_numbers kind) {
    const double fraction = test_fraction(random);
    switch (kind) {
    case NUMBERS_SMALL: return test_between(random, 1, 20);
    case NUMBERS_TIES: return 3 + 2 * test_below(random, 3);
    case NUMBERS_ZEROS: return fraction < 0.5 ? 0 : test_between(random, 1, 9);
    case NUMBERS_DIGITS: return test_between(random, 1, 9999);
    case NUMBERS_NARROW: return test_between(random, 100, 199);
    case NUMBERS_DECIMALS: return test_between(random, 1, 999) / 100.0;
    case NUMBERS_ARBITRARY: return fraction;
    case NUMBERS_LARGE: return floor(1 + 4 * fraction) * 1e13 + test_below(random, 10);
    case NUMBERS_HUGE: return fraction * 1e40;
    default: return ldexp(1 + fraction, test_between(random, -20, 39));
    }
}

static inline void generate_numbers(test_random *random, test_numbers kind, double *values,
                                    int count) {
    for (int k = 0; k < count; k++) values[k] = generate_number(random, kind);
}

/* Mostly two to four jobs a machine, which is hardest; at times any count, down to none. */
static inline void generate_shape(test_random *random, int most_jobs, bool exhaustive,
                                  makespan_problem *problem) {
    if (test_one_in(random, 4)) {
        problem->jobs = test_between(random, 0, most_jobs);
        problem->machines = test_between(random, 1, CASE_MACHINES);
    } else {
        problem->jobs = test_between(random, (most_jobs + 1) / 2, most_jobs);
        problem->machines = problem->jobs / test_between(random, 2, exhaustive ? 5 : 4);
        if (problem->machines < 2) problem->machines = 2;
    }
    while (exhaustive && pow(problem->machines, problem->jobs) > CASE_SCHEDULES) problem->jobs--;
}

static inline void generate_times(test_random *random, int fields, test_numbers kind,
                                  test_case *made) {
    makespan_problem *const problem = &made->problem;
    const int machines = problem->machines;
    const int dimensions = fields & WITH_DIMENSIONS ? test_between(random, 2, CASE_DIMENSIONS) : 1;
    const int rows = problem->jobs * (fields & WITH_COSTS ? machines : 1);
    if (dimensions > 1) problem->dimensions = dimensions;
    generate_numbers(random, kind, made->times, rows * dimensions);
    *(fields & WITH_COSTS ? &problem->costs : &problem->sizes) = made->times;
    for (int row = 0; problem->costs && (fields & WITH_FORBIDDEN) && row < rows; row++) {
        if (!test_one_in(random, 5)) continue;
        for (int k = 0; k < dimensions; k++) made->times[row * dimensions + k] = MAKESPAN_FORBIDDEN;
    }
    if ((fields & WITH_SPEEDS) && !problem->costs) {
        const bool whole = !test_one_in(random, 3);
        for (int machine = 0; machine < machines; machine++)
            made->speeds[machine] =
                whole ? test_between(random, 1, 5) : 0.25 + 4 * test_fraction(random);
        problem->speeds = made->speeds;
    }
    if (fields & WITH_INITIAL_LOADS) {
        generate_numbers(random, kind, made->initial_loads, machines * dimensions);
        problem->initial_loads = made->initial_loads;
    }
}

/* Lists of numbers below `range`, unordered and with repeats. One in fifty is empty. */
static inline makespan_lists generate_lists(test_random *random, int count, int shortest,
                                            int longest, int range, test_lists *lists) {
    int end = 0;
    for (int list = 0; list < count; list++) {
        int length =
            range == 0 || test_one_in(random, 50) ? 0 : test_between(random, shortest, longest);
        for (; length > 0; length--) lists->items[end++] = test_below(random, range);
        lists->starts[list + 1] = end;
    }
    return (makespan_lists){count, lists->starts, lists->items};
}

static inline void generate_constraints(test_random *random, int fields, test_case *made) {
    makespan_problem *const problem = &made->problem;
    const int jobs = problem->jobs, machines = problem->machines, share = jobs / machines;
    for (int job = 0; job < jobs; job++) {
        made->pinned[job] = test_one_in(random, 5) ? test_below(random, machines) : MAKESPAN_NONE;
        made->start[job] = test_one_in(random, 9) ? MAKESPAN_NONE : test_below(random, machines);
    }
    for (int machine = 0; machine < machines; machine++)
        made->max_jobs_of[machine] = test_between(random, share / 2, share + 3);
    made->max_jobs = share + test_between(random, test_one_in(random, 4) ? 0 : 1, 2);
    made->max_moves = test_between(random, 0, jobs / 2 + 1);
    if (fields & WITH_PINS) problem->pinned = made->pinned;
    if (fields & (WITH_START | WITH_MAX_MOVES)) problem->start = made->start;
    if (fields & WITH_MAX_MOVES) problem->max_moves = &made->max_moves;
    if (fields & WITH_MAX_JOBS) problem->max_jobs = &made->max_jobs;
    if (fields & WITH_MAX_JOBS_OF) problem->max_jobs_of = made->max_jobs_of;
    problem->equal_counts = (fields & WITH_EQUAL_COUNTS) != 0;
    if (fields & WITH_ELIGIBLE)
        problem->eligible =
            generate_lists(random, jobs, 1, machines + 1, machines, &made->eligible);
    if (fields & WITH_TOGETHER)
        problem->together =
            generate_lists(random, test_between(random, 1, 2), 2, 3, jobs, &made->together);
    if (fields & WITH_APART)
        problem->apart = generate_lists(random, test_between(random, 1, 3), 2, machines > 2 ? 3 : 2,
                                        jobs, &made->apart);
}

/* Distinct names, in no relation to the order of the jobs. */
static inline void generate_names(test_random *random, test_case *made) {
    int letters[CASE_JOBS];
    for (int job = 0; job < CASE_JOBS; job++) letters[job] = 'a' + job;
    test_shuffle(random, letters, CASE_JOBS);
    for (int job = 0; job < CASE_JOBS; job++) {
        made->spellings[job][0] = (char)letters[job];
        made->names[job] = made->spellings[job];
    }
    made->problem.names = made->names;
}

static inline double generate_square(void *user, double load) {
    (void)user;
    return load * load;
}

static inline double generate_root(void *user, double load) {
    (void)user;
    return sqrt(load);
}

static inline void generate_objective(test_random *random, const test_family *family,
                                      makespan_problem *problem) {
    static const double powers[] = {1, 1.5, 2, 2, 3, 10};
    problem->objective = family->objective;
    problem->power = family->power;
    if (family->objective == MAKESPAN_OBJECTIVE_NORM && family->power == 0)
        problem->power = powers[test_below(random, COUNT_OF(powers))];
    if (family->objective < MAKESPAN_OBJECTIVE_CONVEX_SUM) return;
    const bool convex = family->objective <= MAKESPAN_OBJECTIVE_CONVEX_MAX;
    problem->load_function = convex ? generate_square : generate_root;
    problem->load_function_exponent = convex ? 2 : 0.5;
}

/* The time of a job, or with a job of -1 the initial load. 0 where the job is forbidden. */
static inline double generate_time_of(const makespan_problem *problem, int job, int machine,
                                      int dimension) {
    const int dimensions = problem->dimensions ? problem->dimensions : 1;
    const int entry = machine * dimensions + dimension;
    if (job < 0) return problem->initial_loads ? problem->initial_loads[entry] : 0;
    if (problem->sizes)
        return problem->sizes[job * dimensions + dimension] /
               (problem->speeds ? problem->speeds[machine] : 1);
    const double cost = problem->costs[job * problem->machines * dimensions + entry];
    return cost < MAKESPAN_FORBIDDEN ? cost : 0;
}

/* All but the centre. */
static inline curve_domain generate_domain(const makespan_problem *problem) {
    const int dimensions = problem->dimensions ? problem->dimensions : 1;
    curve_domain domain = {!problem->speeds, 0, 0, problem->machines * dimensions};
    for (int entry = 0; entry < domain.terms; entry++) {
        double load = 0;
        for (int job = -1; job < problem->jobs; job++) {
            const double time =
                generate_time_of(problem, job, entry / dimensions, entry % dimensions);
            load += time;
            if (time != floor(time) || load > 4e15) domain.whole = false;
        }
        domain.horizon = fmax(domain.horizon, load);
    }
    if (problem->objective == MAKESPAN_OBJECTIVE_CONVEX_MAX ||
        problem->objective == MAKESPAN_OBJECTIVE_CONCAVE_MIN)
        domain.terms = 1;
    return domain;
}

/* Gives a problem a load function that turns at the mean load of a greedy schedule, or at one of its
   loads. It suits the numbers as they are, so it must be drawn again if they change. */
static inline void generate_curve(test_random *random, test_case *made) {
    makespan_problem *const problem = &made->problem;
    const int machines = problem->machines;
    curve_domain domain = generate_domain(problem);
    double loads[CASE_MACHINES] = {0}, total = 0;
    for (int machine = 0; machine < machines; machine++)
        loads[machine] = generate_time_of(problem, -1, machine, 0);
    for (int job = 0; job < problem->jobs; job++) {
        int least = 0;
        for (int machine = 1; machine < machines; machine++)
            if (loads[machine] < loads[least]) least = machine;
        loads[least] += generate_time_of(problem, job, least, 0);
    }
    for (int machine = 0; machine < machines; machine++) total += loads[machine];
    domain.centre = test_one_in(random, 3) ? loads[test_below(random, machines)] : total / machines;
    if (domain.whole) domain.centre = floor(domain.centre);
    draw_curve(random, problem->objective <= MAKESPAN_OBJECTIVE_CONVEX_MAX, domain, &made->curve);
    problem->load_function = curve_value;
    problem->load_function_exponent = 0;
    problem->user = &made->curve;
}

/* Draws a problem of the family into made->problem. It may be infeasible. */
static inline void generate_case(test_random *random, const test_family *family, test_case *made) {
    int fields = family->always, kind;
    for (int flag = 1; flag < WITH_ANYTHING; flag *= 2)
        if ((family->sometimes & flag) && test_one_in(random, 3)) fields |= flag;
    do kind = test_below(random, NUMBERS_KINDS);
    while (family->numbers && !(family->numbers >> kind & 1));
    const bool exhaustive =
        (fields & ~WITH_NAMES) || family->objective != MAKESPAN_OBJECTIVE_MAKESPAN;
    if (family->most_jobs > CASE_JOBS) abort();
    memset(made, 0, sizeof *made);
    generate_shape(random, family->most_jobs ? family->most_jobs : 12, exhaustive, &made->problem);
    generate_times(random, fields, (test_numbers)kind, made);
    generate_constraints(random, fields, made);
    generate_objective(random, family, &made->problem);
    if (family->curved && made->problem.load_function) generate_curve(random, made);
    if (fields & WITH_NAMES) generate_names(random, made);
}

#endif
