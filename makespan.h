/* makespan.h - splits jobs over machines, and proves how good the split is.

   Every answer is a schedule, its value, and a proven bound on the optimum. The library needs libc
   and libm only. It is not a general solver: it knows no precedences, release dates or set-up times.

   In one C or C++ file, define MAKESPAN_IMPLEMENTATION before including this header. Then:

       double sizes[] = {7, 5, 4, 4, 3, 3};
       int machine_of[6];
       makespan_problem problem = {.jobs = 6, .machines = 3, .sizes = sizes};
       makespan_result result;
       if (makespan_solve(&problem, NULL, machine_of, &result) == MAKESPAN_OK)
           printf("%g, at least %g\n", result.value, result.bound);    // 10, at least 10

   In every struct, zero means the default. Jobs and machines count from 0. No call keeps a pointer,
   changes its input or touches a global, so threads may solve at once.

   OTHER PROBLEMS are further fields of makespan_problem. Machines may have speeds, initial loads or
   costs of their own, and sizes several dimensions. The objective may be a norm of the loads, the
   smallest load, or your own function of them. Constraints pin jobs, limit their machines or their
   number on one, keep them together or apart, or limit the moves from a start.

   TIMELINES also say when each job runs, for sums of weighted completion times, tardiness and the
   like, with or without preemption: see makespan_solve_timeline and makespan_meet_deadlines.

   TO LIMIT THE TIME, set options.work. A tick is about a nanosecond on a desktop processor, but is
   counted and not timed: the same problem, options and seed give the same answer. For a deadline,
   read your clock in options.progress and return MAKESPAN_STOP. A spent budget is no error: the
   best schedule so far comes back, with a valid bound.

   TO LIMIT THE MEMORY, set options.memory. With makespan_minimum_memory bytes `auto` always
   answers; more turns on stronger phases.

   NUMBERS. Whole numbers and decimals of up to nine places are scaled to 64-bit integers where they
   fit, and "optimal" is then exact. Otherwise, and for norms and load functions, it means within a
   relative 1e-9.

   LIMITS. Numbers must be finite and at most 1e100, and only deadlines may be negative. The limits
   on counts stand below.

   BUILD OPTIONS, defined before every inclusion. None changes a type. What a build lacks is
   MAKESPAN_ERROR_NOT_APPLICABLE, and its code goes when the compiler optimises.
       MAKESPAN_STATIC        every function is private to the including file
       MAKESPAN_NO_MALLOC     no default allocator: memory comes from options.memory alone
       MAKESPAN_NO_TEXT       no makespan_parse, makespan_free_input or makespan_write
       MAKESPAN_NO_TIMELINES  none of the calls that take slices
       MAKESPAN_NO_NAMED      no algorithms but `auto` and `lpt`
       MAKESPAN_NO_LP         no simplex: no algorithm that needs it, and a weaker `auto`
       MAKESPAN_NO_GENERAL    assignments only for the makespan on identical machines with no
                              other field but names, and no makespan_fewest_machines

   The licence, MIT or Unlicense, is at the end of this file. */

#ifndef MAKESPAN_H
#define MAKESPAN_H

#include <float.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define MAKESPAN_VERSION_MAJOR 1
#define MAKESPAN_VERSION_MINOR 0
#define MAKESPAN_VERSION_PATCH 0
#define MAKESPAN_VERSION "1.0.0"

#if !defined(MAKESPAN_STATIC)
#define MAKESPAN_API extern
#elif defined(__GNUC__)
#define MAKESPAN_API static __attribute__((unused))
#else
#define MAKESPAN_API static
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* Input beyond these limits is refused. */
#define MAKESPAN_MAX_JOBS 100000000
#define MAKESPAN_MAX_MACHINES 10000000
#define MAKESPAN_MAX_DIMENSIONS 1024
#define MAKESPAN_MAX_ENTRIES 1000000000 /* in any one array, such as jobs x machines costs */
#define MAKESPAN_MAX_NUMBER 1e100       /* any size, cost, load, weight, speed or 1 / speed */

#define MAKESPAN_FORBIDDEN DBL_MAX   /* a cost that bars a job from a machine; so does infinity */
#define MAKESPAN_NONE (-1)           /* in place of a machine: not pinned, or not yet placed */
#define MAKESPAN_UNLIMITED INT64_MAX /* as options.work */
#define MAKESPAN_MESSAGE_SIZE 160

/* Each enum comes from a list of its values and their names. */
#define MAKESPAN_ENUMERATOR(value, name) value,

#define MAKESPAN_ERRORS(X)                                                                         \
    X(MAKESPAN_OK, "ok")                                                                           \
    /* a bad field, option or line of text */                                                      \
    X(MAKESPAN_ERROR_INVALID, "invalid input")                                                     \
    /* proved: no schedule meets the constraints */                                                \
    X(MAKESPAN_ERROR_INFEASIBLE, "infeasible")                                                     \
    /* a limit came before any schedule; one may exist */                                          \
    X(MAKESPAN_ERROR_NOT_FOUND, "no schedule found")                                               \
    /* the buffer, the cap or the allocator gave out */                                            \
    X(MAKESPAN_ERROR_MEMORY, "out of memory")                                                      \
    /* the algorithm does not cover this problem */                                                \
    X(MAKESPAN_ERROR_NOT_APPLICABLE, "does not apply")                                             \
    /* the checker found a broken rule */                                                          \
    X(MAKESPAN_ERROR_BAD_SCHEDULE, "bad schedule")
typedef enum makespan_error {
    MAKESPAN_ERRORS(MAKESPAN_ENUMERATOR)
} makespan_error;

#define MAKESPAN_OBJECTIVES(X)                                                                     \
    /* Of the machines' loads, over all dimensions. */                                             \
    /* minimise the largest */                                                                     \
    X(MAKESPAN_OBJECTIVE_MAKESPAN, "makespan")                                                     \
    /* minimise (sum of load^power)^(1 / power), for power >= 1 */                                 \
    X(MAKESPAN_OBJECTIVE_NORM, "norm")                                                             \
    /* maximise the smallest */                                                                    \
    X(MAKESPAN_OBJECTIVE_MAX_MIN, "max-min")                                                       \
    /* minimise the sum of a convex load_function */                                               \
    X(MAKESPAN_OBJECTIVE_CONVEX_SUM, "convex-sum")                                                 \
    /* minimise the largest value of a convex load_function */                                     \
    X(MAKESPAN_OBJECTIVE_CONVEX_MAX, "convex-max")                                                 \
    /* maximise the sum of a concave load_function */                                              \
    X(MAKESPAN_OBJECTIVE_CONCAVE_SUM, "concave-sum")                                               \
    /* maximise the smallest value of a concave load_function */                                   \
    X(MAKESPAN_OBJECTIVE_CONCAVE_MIN, "concave-min")                                               \
    /* Of a timeline: minimise a sum over the jobs, each with weight w and completion time C. */   \
    /* w C^power */                                                                                \
    X(MAKESPAN_OBJECTIVE_COMPLETION, "completion")                                                 \
    /* w max(C - deadline, 0) */                                                                   \
    X(MAKESPAN_OBJECTIVE_TARDINESS, "tardiness")                                                   \
    /* w, if C > deadline */                                                                       \
    X(MAKESPAN_OBJECTIVE_LATE_JOBS, "late-jobs")                                                   \
    /* w e^(power C) */                                                                            \
    X(MAKESPAN_OBJECTIVE_EXPONENTIAL, "exponential")                                               \
    /* w job_cost(job, C) */                                                                       \
    X(MAKESPAN_OBJECTIVE_JOB_COST, "job-cost")
typedef enum makespan_objective {
    MAKESPAN_OBJECTIVES(MAKESPAN_ENUMERATOR)
} makespan_objective;

#define MAKESPAN_ALGORITHMS(X)                                                                     \
    /* the best answer and bound to be had within the budget */                                    \
    X(MAKESPAN_ALGORITHM_AUTO, "auto")                                                             \
    /* longest job first, onto the machine that ends it soonest */                                 \
    X(MAKESPAN_ALGORITHM_LPT, "lpt")                                                               \
    /* bisection over first-fit-decreasing packings */                                             \
    X(MAKESPAN_ALGORITHM_MULTIFIT, "multifit")                                                     \
    /* Karmarkar and Karp's largest differencing method */                                         \
    X(MAKESPAN_ALGORITHM_DIFFERENCING, "differencing")                                             \
    /* any machines: round the LP, within a ratio of 2 */                                          \
    X(MAKESPAN_ALGORITHM_LST, "lst")                                                               \
    /* costs with one order and one sum on all machines */                                         \
    X(MAKESPAN_ALGORITHM_ORDERED_APTAS, "ordered-aptas")                                           \
    /* two sizes, with eligibility */                                                              \
    X(MAKESPAN_ALGORITHM_TWO_VALUED, "two-valued")                                                 \
    /* two sizes, at most two machines a job */                                                    \
    X(MAKESPAN_ALGORITHM_GRAPH_BALANCING, "graph-balancing")                                       \
    /* exact search, for any assignment */                                                         \
    X(MAKESPAN_ALGORITHM_BRANCH_AND_BOUND, "branch-and-bound")                                     \
    /* within 1 + epsilon, on identical machines or with speeds */                                 \
    X(MAKESPAN_ALGORITHM_EPTAS, "eptas")                                                           \
    /* norm, any machines: round a convex program, within 2 */                                     \
    X(MAKESPAN_ALGORITHM_CONVEX, "convex")                                                         \
    /* norm 2, any machines: within the square root of 2 */                                        \
    X(MAKESPAN_ALGORITHM_CONVEX_L2, "convex-l2")                                                   \
    /* norm, with eligibility: a little below 2 */                                                 \
    X(MAKESPAN_ALGORITHM_CONVEX_RESTRICTED, "convex-restricted")                                   \
    /* norm, few machines: within 1 + epsilon */                                                   \
    X(MAKESPAN_ALGORITHM_CONVEX_PTAS, "convex-ptas")                                               \
    /* norm, d dimensions: within d + 1 */                                                         \
    X(MAKESPAN_ALGORITHM_CONVEX_VECTOR, "convex-vector")                                           \
    /* timelines with preemption: round an LP, at random */                                        \
    X(MAKESPAN_ALGORITHM_JOB_COVER, "job-cover")
typedef enum makespan_algorithm {
    MAKESPAN_ALGORITHMS(MAKESPAN_ENUMERATOR)
} makespan_algorithm;

/* Lists of numbers, laid end to end: list k is items[starts[k]] to items[starts[k + 1] - 1].
   starts has count + 1 entries and begins with 0. Order and repeats within a list do not matter. */
typedef struct makespan_lists {
    int count;
    const int *starts;
    const int *items;
} makespan_lists;

/* What to solve. Only jobs, machines, and one of sizes and costs are required. */
typedef struct makespan_problem {
    int jobs;
    int machines;
    const double *sizes;      /* [job][dimension], none negative */
    const double *speeds;     /* [machine]; a job takes size / speed */
    const double *costs;      /* [job][machine][dimension]: times, in place of sizes and speeds */
    int dimensions;           /* numbers to a size and a load, say CPU and memory; 1 by default */
    makespan_lists eligible;  /* a list for each job: the machines that it may use */
    const char *const *names; /* [job], UTF-8; ties between jobs break by name */

    makespan_objective objective;
    double power; /* 2 by default for the norm, and 1 for completion and exponential */

    const double *initial_loads; /* [machine][dimension], in units of time */
    const int *pinned;           /* [job]: its machine, or MAKESPAN_NONE */
    const int *max_jobs;         /* one number: the most jobs on any machine */
    const int *max_jobs_of;      /* [machine]: the most jobs on that machine */
    bool equal_counts;           /* the machines' job counts differ by at most one */
    makespan_lists together;     /* groups of jobs: all on one machine */
    makespan_lists apart;        /* groups of jobs: no two on one machine */
    const int *start;            /* [job]: its machine so far, or MAKESPAN_NONE for a new job */
    const int *max_moves;        /* one number: how many placed jobs may change machine */

    const double *weights;   /* [job], for timelines; 1 by default */
    const double *deadlines; /* [job], for tardiness and late-jobs */
    bool preemption;         /* jobs may pause and change machine, at whole times */

    /* For the convex and concave objectives: a non-negative function of one machine's load. */
    double (*load_function)(void *user, double load);
    /* A k such that f(cx) / f(x) lies in [c^-k, c^k] for all c >= 1, or 0 if there is none. */
    double load_function_exponent;
    /* For MAKESPAN_OBJECTIVE_JOB_COST: finite, and never falling as time grows. */
    double (*job_cost)(void *user, int job, double time);
    void *user; /* passed to both functions */
} makespan_problem;

/* Where working memory comes from: the buffer if there is one, else the callbacks, else malloc. */
typedef struct makespan_memory {
    void *buffer; /* at any alignment */
    size_t size;  /* of the buffer; without one a cap, by default 1 GiB above the minimum */
    void *(*allocate)(void *user, size_t size); /* aligned to 8 bytes, or NULL */
    void (*release)(void *user, void *block, size_t size);
    void *user;
} makespan_memory;

/* The state of a solve, as the progress callback sees it. */
typedef struct makespan_progress {
    bool has_schedule; /* until then, value means nothing */
    double value;
    double bound;
    int64_t work;
} makespan_progress;

typedef enum makespan_action {
    MAKESPAN_CONTINUE,
    MAKESPAN_STOP
} makespan_action;

/* How to solve it. A NULL pointer to options stands for all the defaults. */
typedef struct makespan_options {
    makespan_algorithm algorithm;
    int64_t work;    /* budget in ticks; by default 30 million beyond the first schedule */
    double gap;      /* `auto` stops once result.gap is no more than this */
    double epsilon;  /* approximation schemes reach a ratio of 1 + epsilon; 0.05 by default */
    double additive; /* the additive error allowed; by default epsilon times the simple bound */
    bool estimate;   /* `two-valued` also estimates the optimum */
    uint64_t seed;   /* of the searches' random choices */
    makespan_memory memory;
    /* Called about every 100,000 ticks. After MAKESPAN_STOP it is not called again. */
    makespan_action (*progress)(void *user, const makespan_progress *progress);
    void *user;
} makespan_options;

/* What came of a call. After an error only the message, the work and the memory mean anything. */
typedef struct makespan_result {
    double value;     /* of the schedule returned */
    double bound;     /* no schedule is better: a lower bound, or an upper one when maximising */
    double gap;       /* |value - bound| / the larger of the two */
    bool optimal;     /* value meets bound */
    bool finished;    /* false if the budget, the callback or memory cut the solve short */
    double guarantee; /* a named algorithm's proven ratio, at least 1; 0 if there is none */
    double additive;  /* value <= guarantee x optimum + additive */
    double estimate_low, estimate_high;  /* with options.estimate, an interval around the optimum */
    int64_t work;                        /* ticks spent */
    size_t peak_memory;                  /* bytes of working memory */
    char message[MAKESPAN_MESSAGE_SIZE]; /* after an error: the job, machine or field, and why */
} makespan_result;

/* Assigns each job a machine: machine_of has room for problem->jobs entries, and is untouched
   after an error. It may be the array that problem->start points to. options and result may be
   NULL. Every answer has passed makespan_check. */
MAKESPAN_API makespan_error makespan_solve(const makespan_problem *problem,
                                           const makespan_options *options, int *machine_of,
                                           makespan_result *result);

/* makespan_solve for identical machines with the default options. Returns the largest load, or -1
   if the input is invalid or memory ran out. */
MAKESPAN_API double makespan_partition(const double *sizes, int jobs, int machines,
                                       int *machine_of);

typedef struct makespan_machine_count {
    int machines; /* at least 1 */
    int bound;    /* fewer cannot do; equal to machines when that count is proved the fewest */
} makespan_machine_count;

#ifndef MAKESPAN_NO_GENERAL
/* Finds the fewest identical machines whose makespan is within the capacity, and balances the jobs
   over them; result is that of the last step. problem->machines is the most that may be used, or 0
   for no limit. Dimensions, max_jobs, equal_counts, together and apart are heeded; other fields do
   not apply. It needs 4 bytes a job more than the minimum memory for the most machines. */
MAKESPAN_API makespan_error makespan_fewest_machines(const makespan_problem *problem,
                                                     double capacity,
                                                     const makespan_options *options,
                                                     int *machine_of, makespan_machine_count *count,
                                                     makespan_result *result);
#endif

/* Verifies any assignment against every constraint, with none of the solvers' code, and sets
   result->value. loads, if not NULL, receives [machine][dimension] loads. Of the options only the
   memory is used. options and result may be NULL. */
MAKESPAN_API makespan_error makespan_check(const makespan_problem *problem,
                                           const makespan_options *options, const int *machine_of,
                                           double *loads, makespan_result *result);

/* A size of buffer with which `auto` always answers: under 32 bytes a job on identical machines,
   beyond a fixed 64. It covers timelines too. Returns 0 for an invalid problem. */
MAKESPAN_API size_t makespan_minimum_memory(const makespan_problem *problem);

/* A stretch of time in which one machine runs one job. */
typedef struct makespan_slice {
    int job, machine;
    double start, end;
} makespan_slice;

/* Why deadlines cannot be met: by `time`, they need `amount` more work done than the machines can do.
   At time 0, jobs are longer than their deadlines; a negative one is never met. */
typedef struct makespan_overflow {
    double time, amount;
} makespan_overflow;

#ifndef MAKESPAN_NO_TIMELINES
/* A number of slices that always suffices: one a job, or three with preemption. Returns 0 for an
   invalid problem. */
MAKESPAN_API int makespan_most_slices(const makespan_problem *problem);

/* Says what runs where and when, for the objectives of a timeline. Machines are identical: speeds,
   costs, dimensions and constraints are MAKESPAN_ERROR_NOT_APPLICABLE. Preemption needs whole sizes
   that add up to under 9e15, of which none times the machines is above 2e18.
   slices receives *count entries, sorted by machine and start; a job of size zero has an empty one
   at time 0. If there are more than `room`, the result is MAKESPAN_ERROR_MEMORY. After an error
   slices and *count are untouched. options and result may be NULL.

   job_cost is asked about times from 0 to the sum of the sizes. If it is seen to fall or to be not
   finite, or if the best schedule's cost overflows, the result is MAKESPAN_ERROR_INVALID and the
   message names the job. "Optimal" is exact where a built-in objective has whole costs below 9e15.
   Every answer has passed makespan_check_timeline.

   `job-cover` cuts its slices from a maximum flow, for which jobs x (jobs + 1) always suffice. If the
   room or the budget does not, it meets the same completion times with two slices a job. */
MAKESPAN_API makespan_error makespan_solve_timeline(const makespan_problem *problem,
                                                    const makespan_options *options,
                                                    makespan_slice *slices, int room, int *count,
                                                    makespan_result *result);

/* Can every job end by its deadline, with preemption? Reads the sizes, which must be whole, and the
   deadlines, whatever the objective. If so, slices and *count are as for makespan_solve_timeline,
   with at most two slices a job. If not, the result is MAKESPAN_ERROR_INFEASIBLE and *overflow has
   the first time with the largest amount, which is the least work that must be dropped. Takes
   O(jobs log jobs) time however large the numbers, and the memory of a timeline with preemption.
   Of the options only the memory is used. options, overflow and result may be NULL. */
MAKESPAN_API makespan_error makespan_meet_deadlines(const makespan_problem *problem,
                                                    const makespan_options *options,
                                                    makespan_slice *slices, int room, int *count,
                                                    makespan_overflow *overflow,
                                                    makespan_result *result);

/* Verifies slices in any order, with none of the solvers' code, and sets result->value. No machine
   runs two jobs at once and no job runs on two machines at once. A job has one slice as long as its
   size, up to the rounding of a double, or with preemption any number with whole times that add up
   to it. A job of size zero needs none. Of the options only the memory is used, 4 bytes a slice.
   options and result may be NULL. */
MAKESPAN_API makespan_error makespan_check_timeline(const makespan_problem *problem,
                                                    const makespan_options *options,
                                                    const makespan_slice *slices, int count,
                                                    makespan_result *result);
#endif

#define MAKESPAN_FORMATS(X)                                                                        \
    X(MAKESPAN_FORMAT_AUTO, "auto")       /* recognise it from the content */                      \
    X(MAKESPAN_FORMAT_NATIVE, "native")   /* keywords, each followed by its values */              \
    X(MAKESPAN_FORMAT_P_CMAX, "p-cmax")   /* p p_cmax JOBS MACHINES sizes... 0 */                  \
    X(MAKESPAN_FORMAT_LIST, "list")       /* sizes alone; needs parse_options.machines */          \
    X(MAKESPAN_FORMAT_FANJUL, "fanjul")   /* the cost matrices of Fanjul-Peyro and Ruiz */         \
    X(MAKESPAN_FORMAT_CLASSIC, "classic") /* MACHINES JOBS sizes... */                             \
    X(MAKESPAN_FORMAT_TABLE, "table")     /* CSV and its kin, or lines of a size and a name */     \
    X(MAKESPAN_FORMAT_JSON, "json")       /* {"name": size}, [["name", size]] or [size] */
typedef enum makespan_format {
    MAKESPAN_FORMATS(MAKESPAN_ENUMERATOR)
} makespan_format;

typedef struct makespan_parse_options {
    makespan_format format;
    int machines; /* overrides the text's count */
    makespan_memory memory;
    const char *column; /* of a table's sizes: its heading, or its number from 1 */
} makespan_parse_options;

/* A parsed problem, and the owner of its arrays. */
typedef struct makespan_input {
    makespan_problem problem;
    makespan_format format;              /* as recognised */
    int line;                            /* of an error, from 1; 0 if no one line is at fault */
    char message[MAKESPAN_MESSAGE_SIZE]; /* the error; after success a warning, or empty */
    makespan_memory private_memory;      /* these two are for makespan_free_input */
    void *private_blocks;
} makespan_input;

#ifndef MAKESPAN_NO_TEXT
/* Reads length bytes, which need no terminator and may be discarded afterwards. options may be
   NULL. After success the problem is valid, and lives until makespan_free_input; after an error
   nothing is held. */
MAKESPAN_API makespan_error makespan_parse(const char *text, size_t length,
                                           const makespan_parse_options *options,
                                           makespan_input *input);

/* Frees the arrays of an input. Harmless after a failed parse, and a second time. */
MAKESPAN_API void makespan_free_input(makespan_input *input);

/* Writes the native format, terminated by a zero byte; every number reads back exactly. *length
   receives the length of the whole text without the terminator. If capacity is not larger than
   that, the result is MAKESPAN_ERROR_MEMORY: ask with a NULL text first. An objective that needs
   a callback has no text form, and is MAKESPAN_ERROR_NOT_APPLICABLE. */
MAKESPAN_API makespan_error makespan_write(const makespan_problem *problem, char *text,
                                           size_t capacity, size_t *length);
#endif

/* Names, as the text format and the command line spell them. Each enum counts up from 0, and past
   its end the name is NULL. */
MAKESPAN_API const char *makespan_error_name(makespan_error error);
MAKESPAN_API const char *makespan_objective_name(makespan_objective objective);
MAKESPAN_API const char *makespan_algorithm_name(makespan_algorithm algorithm);
MAKESPAN_API const char *makespan_format_name(makespan_format format);

#ifdef __cplusplus
}
#endif
#endif /* MAKESPAN_H */

#if defined(MAKESPAN_IMPLEMENTATION) && !defined(MAKESPAN_IMPLEMENTED)
#define MAKESPAN_IMPLEMENTED

/* CONTENTS. A section calls only the base, the earlier ones in its banner, and what those use.
       base: numbers
       base: messages
       base: arena
       base: work meter
       base: random numbers
       base: sorting
       kernels: subset sums
       kernels: knapsack
       kernels: knapsack table
       kernels: linear programs
       kernels: basis inverse
       kernels: simplex
       kernels: max flow
       kernels: matching
       kernels: convex solver
       model: validation
       model: checker
       model: classification
       model: building
       model: unlike machines
       model: constraints
       model: incumbent
       model: packing bounds
       algorithms: greedy
       algorithms: rounding
       algorithms: restricted flow
       algorithms: machine prices
       algorithms: assignment LP
       algorithms: level bound
       algorithms: norm program
       algorithms: lpt
       algorithms: multifit
       algorithms: differencing
       algorithms: lst
       algorithms: two-valued estimate
       algorithms: two-valued
       algorithms: convex
       search: re-splits
       search: rearrangement
       search: repair
       search: failure memory
       search: bin completion
       search: plans
       search: configuration LP
       search: configuration IP
       search: thin solutions
       search: cost configuration IP
       search: cost configuration LP
       search: moves
       search: local search
       search: pairs
       search: ejection chains
       search: partial schedules
       search: propagation of rules
       search: propagation of bounds
       search: machine subproblems
       search: lagrangian bound
       search: branch and bound
       solve: narrowing
       solve: identical machines
       solve: EPTAS for the makespan
       solve: EPTAS for other objectives
       solve: related machines
       solve: counted machines
       solve: prices
       solve: ordered APTAS
       solve: unrelated machines
       solve: few moves
       solve: any problem
       solve: entry points
       solve: fewest machines
       model: timeline checker
       model: timelines
       algorithms: list schedules
       algorithms: due dates
       search: sequences
       search: prices of time
       search: paths through time
       search: orders
       solve: unbroken timelines
       algorithms: deadlines
       algorithms: job cover LP
       algorithms: job-cover
       search: delays
       search: boxes
       solve: preemptive timelines
       solve: timeline entry points
       text: decimals
       text: scanning
       text: names
       text: native values
       text: native reader
       text: readers of sizes
       text: reader of costs
       text: encodings
       text: JSON
       text: cells
       text: table layout
       text: table reader
       text: parsing
       text: writer
*/

#include <limits.h>
#include <math.h>
#include <stdarg.h>
#include <string.h>
#ifndef MAKESPAN_NO_MALLOC
#include <stdlib.h>
#endif

/* The build options as constants, so that every build compiles the same code. */
#ifdef MAKESPAN_NO_NAMED
#define MKS_NAMED 0
#else
#define MKS_NAMED 1
#endif
#ifdef MAKESPAN_NO_LP
#define MKS_LP 0
#else
#define MKS_LP 1
#endif
#ifdef MAKESPAN_NO_GENERAL
#define MKS_GENERAL 0
#else
#define MKS_GENERAL 1
#endif
#if MKS_GENERAL || !defined(MAKESPAN_NO_TEXT) || !defined(MAKESPAN_NO_TIMELINES)
#define MKS_ALL_FIELDS 1 /* some call reads the fields beyond sizes and names */
#else
#define MKS_ALL_FIELDS 0
#endif

/* A fused multiply-add rounds differently, and would make answers depend on the processor. */
#if defined(__clang__)
#pragma STDC FP_CONTRACT OFF
#elif defined(__GNUC__) && defined(__FP_FAST_FMA)
#pragma GCC push_options
#pragma GCC optimize("fp-contract=off")
#endif

/* ==== base: numbers ==============================================================================
   Integer helpers, and the scaling of the caller's doubles to whole units.
   Uses: nothing. */

typedef int64_t mks_time;  /* a size, load or capacity, in the whole units of a scale */
typedef int64_t mks_ticks; /* an amount of work */

/* No sum of times in a model exceeds this, which leaves two bits for differences and doubling. */
#define MKS_TIME_LIMIT ((mks_time)1 << 61)
#define MKS_EXACT_DOUBLE 9007199254740992.0 /* whole numbers up to this are doubles */
/* Where the input cannot be scaled exactly, "optimal" means within this relative distance. */
#define MKS_TOLERANCE 1e-9
/* Asks for memory that is about to be written, where the compiler has a way to. */
#ifdef __GNUC__
#define MKS_PREFETCH(address) __builtin_prefetch(address, 1)
#else
#define MKS_PREFETCH(address) ((void)0)
#endif
/* A helper that is inlined for speed, but in a build for size exists once: on a 32-bit target its
   64-bit operations are longer than a call, which compilers do not see. */
#if defined(__GNUC__) && defined(__OPTIMIZE_SIZE__)
#define MKS_SHARED static __attribute__((noinline, unused))
#else
#define MKS_SHARED static inline
#endif
/* A function whose large locals, if it were inlined, would stay on the stack during a search. */
#define MKS_OWN_FRAME MKS_SHARED
#define MKS_COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

static inline int mks_min(int a, int b) {
    return a < b ? a : b;
}

static inline int mks_max(int a, int b) {
    return a > b ? a : b;
}

MKS_SHARED int64_t mks_min64(int64_t a, int64_t b) {
    return a < b ? a : b;
}

MKS_SHARED int64_t mks_max64(int64_t a, int64_t b) {
    return a > b ? a : b;
}

MKS_SHARED int64_t mks_abs64(int64_t a) {
    return a < 0 ? -a : a;
}

MKS_SHARED double mks_min_real(double a, double b) {
    return a < b ? a : b;
}

MKS_SHARED double mks_max_real(double a, double b) {
    return a > b ? a : b;
}

/* Drops the fraction, and all beyond MKS_TIME_LIMIT. */
MKS_SHARED mks_time mks_cut_to_time(double units) {
    return (mks_time)mks_min_real(units, (double)MKS_TIME_LIMIT);
}

static inline double mks_sum_of(const double *values, int count) {
    double sum = 0;
    for (int k = 0; k < count; k++) sum += values[k];
    return sum;
}

/* Or 0, if that is larger. */
MKS_SHARED double mks_largest_of(const double *values, int count) {
    double largest = 0;
    for (int k = 0; k < count; k++) largest = mks_max_real(largest, values[k]);
    return largest;
}

/* For a >= 0 and b > 0. */
MKS_SHARED int64_t mks_divide_up(int64_t a, int64_t b) {
    return a / b + (a % b != 0);
}

static int64_t mks_gcd(int64_t a, int64_t b) {
    while (b != 0) {
        const int64_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

static int mks_bit_length(uint64_t value) {
    int length = 0;
    for (int step = 32; step > 0; step /= 2) {
        if (value >> step) {
            value >>= step;
            length += step;
        }
    }
    return length + (int)value;
}

static inline uint64_t mks_bits_of(double value) {
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

static inline double mks_real_of_bits(uint64_t bits) {
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

/* The tests for special values read the bits, since -ffast-math folds the comparisons away. */
static inline bool mks_is_finite(double value) {
    return (mks_bits_of(value) >> 52 & 0x7ff) != 0x7ff;
}

static inline bool mks_is_forbidden(double cost) {
    return mks_bits_of(cost) - mks_bits_of(MAKESPAN_FORBIDDEN) <= 1; /* the next is infinity */
}

/* The smallest of factor, 10 factor, ... 1e9 that makes all the values whole, or 0. A value counts
   as a decimal if it is the double nearest to one. Forbidden costs are passed over. */
static double mks_decimal_factor(const double *values, int count, double factor) {
    const double exact_below = 1e15; /* here value x factor errs by less than a quarter */
    double largest = 0;
    if (!values || factor == 0) return factor;
    for (int k = 0; k < count; k++) {
        const double value = values[k];
        if (mks_is_forbidden(value)) continue;
        largest = mks_max_real(largest, value);
        if (factor == 1 && (value >= 9e18 || (double)(int64_t)value == value)) continue;
        for (;; factor *= 10) {
            if (factor > 1e9 || value * factor >= exact_below) return 0;
            if ((double)(int64_t)(value * factor + 0.5) / factor == value) break;
        }
    }
    return factor > 1 && largest * factor >= exact_below ? 0 : factor;
}

/* A number of the caller's is (units x step) / factor. */
typedef struct mks_scale {
    double factor;
    double rounding; /* added before the fraction is dropped */
    mks_time step;   /* a common divisor that was taken out afterwards */
    bool exact;      /* otherwise units are rounded down, so that lower bounds carry over... */
    bool upward;     /* ...or up, for upper bounds */
} mks_scale;

/* A scale that keeps `reach` within MKS_TIME_LIMIT: the decimal one if it fits, else binary. */
static mks_scale mks_choose_scale(double decimal_factor, double reach) {
    const double limit = 0.99 * (double)MKS_TIME_LIMIT; /* reach is itself a rounded sum */
    mks_scale scale = {decimal_factor, decimal_factor > 1 ? 0.5 : 0.0, 1, true, false};
    if (decimal_factor > 0 && reach * decimal_factor <= limit) return scale;
    scale.factor = 1;
    scale.rounding = 0;
    scale.exact = false;
    while (reach * scale.factor > limit) scale.factor /= 2;
    while (reach * scale.factor <= limit / 2 && scale.factor < 1e300) scale.factor *= 2;
    return scale;
}

MKS_SHARED mks_time mks_to_units(const mks_scale *scale, double value) {
    const double scaled = value * scale->factor + scale->rounding;
    if (scale->upward && scaled < 1) return value > 0; /* the product may have underflowed */
    return (mks_time)scaled + (scale->upward && (double)(mks_time)scaled < scaled);
}

MKS_SHARED double mks_from_units(const mks_scale *scale, mks_time units) {
    return (double)(units * scale->step) / scale->factor;
}

/* For base >= 0 and power >= 1. Small whole powers are much quicker by multiplying. */
static inline double mks_raise_to(double base, double power) {
    if (power == 2) return base * base;
    return power == 3 ? base * base * base : power == 1 ? base : pow(base, power);
}

/* ==== base: messages =============================================================================
   Error messages without stdio, and the names of the public enums.
   Uses: nothing. */

/* Writes a message of at most MAKESPAN_MESSAGE_SIZE bytes, in which %d stands for an int and %s
   for a string. Control characters become question marks. */
#ifdef __GNUC__
__attribute__((format(printf, 2, 3)))
#endif
static void
mks_say(char *message, const char *format, ...) {
    char *const end = message + MAKESPAN_MESSAGE_SIZE - 1;
    va_list arguments;
    va_start(arguments, format);
    for (; *format; format++) {
        char digits[12] = {0};
        const char *piece = digits;
        if (*format != '%') {
            digits[0] = *format;
        } else if (*++format == 's') {
            piece = va_arg(arguments, const char *);
        } else {
            const int number = va_arg(arguments, int);
            unsigned rest = number < 0 ? 0u - (unsigned)number : (unsigned)number;
            char *first = digits + sizeof digits - 1;
            do *--first = (char)('0' + rest % 10);
            while ((rest /= 10) != 0);
            if (number < 0) *--first = '-';
            piece = first;
        }
        for (; *piece && message < end; piece++)
            *message++ = (char)((unsigned char)*piece < ' ' || *piece == 127 ? '?' : *piece);
    }
    va_end(arguments);
    *message = '\0';
}

/* Has the error as its value, in a form that static analysers can follow. */
#define MKS_FAIL(message, error, ...) (mks_say(message, __VA_ARGS__), error)

static makespan_error mks_fail_memory(char *message) {
    return MKS_FAIL(message, MAKESPAN_ERROR_MEMORY, "out of memory");
}

static inline makespan_error mks_fail_not_built(char *message, const char *what) {
    return MKS_FAIL(message, MAKESPAN_ERROR_NOT_APPLICABLE,
                    "%s does not apply: this build leaves it out", what);
}

static inline makespan_error mks_fail_no_problem(char *message) {
    return MKS_FAIL(message, MAKESPAN_ERROR_INVALID, "problem is NULL");
}

static inline makespan_error mks_fail_not_found(char *message) {
    return MKS_FAIL(message, MAKESPAN_ERROR_NOT_FOUND,
                    "no schedule found within the limits; one may exist");
}

/* The name at a position in a row of names, each ended by a zero byte; NULL past the last. */
static const char *mks_name_at(const char *names, int position) {
    for (; position > 0 && *names; position--) names += strlen(names) + 1;
    return position == 0 && *names ? names : NULL;
}

#define MKS_NAME(value, name) name "\0"

MAKESPAN_API const char *makespan_error_name(makespan_error error) {
    return mks_name_at(MAKESPAN_ERRORS(MKS_NAME), (int)error);
}

MAKESPAN_API const char *makespan_objective_name(makespan_objective objective) {
    return mks_name_at(MAKESPAN_OBJECTIVES(MKS_NAME), (int)objective);
}

MAKESPAN_API const char *makespan_algorithm_name(makespan_algorithm algorithm) {
    return mks_name_at(MAKESPAN_ALGORITHMS(MKS_NAME), (int)algorithm);
}

MAKESPAN_API const char *makespan_format_name(makespan_format format) {
    return mks_name_at(MAKESPAN_FORMATS(MKS_NAME), (int)format);
}

/* ==== base: arena ================================================================================
   All memory, taken and given back like a stack, from a buffer or from allocated blocks.
   Uses: numbers, messages.

   Only the bytes asked for count against the limit, not the blocks around them. So as long as no
   array holds pointers, what fits is the same on every platform and from every source. */

#define MKS_ALIGNMENT 8
#define MKS_BLOCK_HEADER 32               /* room for an mks_block on any platform */
#define MKS_SMALLEST_BLOCK 16384          /* small arrays share a block */
#define MKS_DEFAULT_CAP ((size_t)1 << 30) /* beyond the minimum; see makespan_memory */

/* The bytes in use: a state of the arena, to which mks_release returns. */
typedef size_t mks_mark;

typedef struct mks_block {
    struct mks_block *previous;
    size_t room;    /* after the header */
    mks_mark start; /* of its first byte */
} mks_block;

typedef struct mks_arena {
    makespan_memory memory;
    mks_block *block; /* the newest, if memory is allocated */
    mks_mark top;
    size_t limit, peak;
    bool failed; /* a request failed, and so does every later one until the next release */
} mks_arena;

#ifndef MAKESPAN_NO_MALLOC
static void *mks_default_allocate(void *user, size_t size) {
    (void)user;
    return malloc(size);
}

static void mks_default_release(void *user, void *block, size_t size) {
    (void)user;
    (void)size;
    free(block);
}
#endif

/* memory may be NULL. The default cap lies above `minimum`. */
static makespan_error mks_open_arena(mks_arena *arena, const makespan_memory *memory,
                                     size_t minimum, char *message) {
    memset(arena, 0, sizeof *arena);
    if (memory) arena->memory = *memory;
    const size_t size = arena->memory.size;
    if (arena->memory.buffer) {
        if (size < MKS_ALIGNMENT) return MAKESPAN_OK;
        const size_t skip = (size_t)(0 - (uintptr_t)arena->memory.buffer) % MKS_ALIGNMENT;
        arena->memory.buffer = (unsigned char *)arena->memory.buffer + skip;
        arena->limit = size - (MKS_ALIGNMENT - 1);
        return MAKESPAN_OK;
    }
    if (!arena->memory.allocate != !arena->memory.release)
        return MKS_FAIL(message, MAKESPAN_ERROR_INVALID, "memory needs both allocate and release");
#ifndef MAKESPAN_NO_MALLOC
    if (!arena->memory.allocate) {
        arena->memory.allocate = mks_default_allocate;
        arena->memory.release = mks_default_release;
    }
#endif
    arena->limit = minimum < SIZE_MAX - MKS_DEFAULT_CAP ? minimum + MKS_DEFAULT_CAP : SIZE_MAX;
    if (size) arena->limit = size;
    return MAKESPAN_OK;
}

static bool mks_add_block(mks_arena *arena, size_t bytes) {
    const size_t allowed = arena->limit - arena->top;
    const size_t shared = allowed < MKS_SMALLEST_BLOCK ? allowed : MKS_SMALLEST_BLOCK;
    const size_t room = bytes > shared ? bytes : shared;
    if (!arena->memory.allocate || room > SIZE_MAX - MKS_BLOCK_HEADER) return false;
    mks_block *const block =
        (mks_block *)arena->memory.allocate(arena->memory.user, room + MKS_BLOCK_HEADER);
    if (!block) return false;
    block->previous = arena->block;
    block->room = room;
    block->start = arena->top;
    arena->block = block;
    return true;
}

static inline size_t mks_available(const mks_arena *arena) {
    return (arena->limit - arena->top) / MKS_ALIGNMENT * MKS_ALIGNMENT;
}

/* An uninitialised array, or NULL. Failure sticks, so a row of requests needs one test only. */
static void *mks_allocate(mks_arena *arena, int64_t count, size_t item_size) {
    if (count < 1) count = 1;
    if ((uint64_t)count > mks_available(arena) / item_size) arena->failed = true;
    if (arena->failed) return NULL;
    const size_t bytes =
        ((size_t)count * item_size + MKS_ALIGNMENT - 1) / MKS_ALIGNMENT * MKS_ALIGNMENT;
    const mks_mark at = arena->top;
    const bool fits = arena->memory.buffer ||
                      (arena->block && bytes <= arena->block->room - (at - arena->block->start));
    arena->failed = !fits && !mks_add_block(arena, bytes);
    if (arena->failed) return NULL;
    arena->top += bytes;
    if (arena->top > arena->peak) arena->peak = arena->top;
    if (arena->memory.buffer) return (unsigned char *)arena->memory.buffer + at;
    return (unsigned char *)arena->block + MKS_BLOCK_HEADER + (at - arena->block->start);
}

static void *mks_allocate_zeros(mks_arena *arena, int64_t count, size_t item_size) {
    void *const array = mks_allocate(arena, count, item_size);
    if (array && count > 0) memset(array, 0, (size_t)count * item_size);
    return array;
}

/* The same for a count that is an int: on 32-bit targets, hundreds of calls become shorter. */
MKS_SHARED void *mks_allocate_few(mks_arena *arena, int count, size_t item_size) {
    return mks_allocate(arena, count, item_size);
}

MKS_SHARED void *mks_allocate_few_zeros(mks_arena *arena, int count, size_t item_size) {
    return mks_allocate_zeros(arena, count, item_size);
}

#define MKS_IS_INT(count) (sizeof(+(count)) < sizeof(int64_t))
#define MKS_ARRAY(arena, type, count)                                                              \
    ((type *)(MKS_IS_INT(count) ? mks_allocate_few(arena, (int)(count), sizeof(type))              \
                                : mks_allocate(arena, count, sizeof(type))))
#define MKS_ZEROS(arena, type, count)                                                              \
    ((type *)(MKS_IS_INT(count) ? mks_allocate_few_zeros(arena, (int)(count), sizeof(type))        \
                                : mks_allocate_zeros(arena, count, sizeof(type))))
#define MKS_COPY(to, from, count) memcpy(to, from, (size_t)(count) * sizeof *(to))
#define MKS_CLEAR(array, count) memset(array, 0, (size_t)(count) * sizeof *(array))

/* Gives back all that was taken since `mark = arena->top`, and forgets any failure. */
static void mks_release(mks_arena *arena, mks_mark mark) {
    while (arena->block && arena->block->start >= mark) {
        mks_block *const block = arena->block;
        arena->block = block->previous;
        arena->memory.release(arena->memory.user, block, block->room + MKS_BLOCK_HEADER);
    }
    arena->top = mark;
    arena->failed = false;
}

static void mks_close_arena(mks_arena *arena) {
    mks_release(arena, 0);
}

/* ==== base: work meter ===========================================================================
   Counts ticks, divides the budget among phases, and calls the progress callback.
   Uses: numbers. */

#define MKS_REPORT_TICKS 100000 /* often enough for a deadline, too rarely to cost anything */

typedef struct mks_meter {
    mks_ticks work;
    mks_ticks limit;     /* of the whole solve */
    mks_ticks phase_end; /* of the innermost phase; never beyond the limit */
    mks_ticks next_report;
    mks_ticks next_check; /* until then mks_spend has nothing to do but add */
    bool stopped;         /* by the limit or the callback, for good */
    makespan_progress progress;
    makespan_action (*callback)(void *user, const makespan_progress *progress);
    void *user;
} mks_meter;

static void mks_start_meter(mks_meter *meter, mks_ticks limit) {
    memset(meter, 0, sizeof *meter);
    meter->limit = meter->phase_end = limit;
}

static bool mks_check_meter(mks_meter *meter) {
    if (meter->work >= meter->limit) meter->stopped = true;
    if (!meter->stopped && meter->work >= meter->next_report) {
        meter->next_report = meter->work + MKS_REPORT_TICKS;
        meter->progress.work = meter->work;
        if (meter->callback && meter->callback(meter->user, &meter->progress) == MAKESPAN_STOP)
            meter->stopped = true;
    }
    meter->next_check = meter->stopped ? 0 : mks_min64(meter->next_report, meter->phase_end);
    return !meter->stopped && meter->work < meter->phase_end;
}

/* Counts work, and says whether the current phase may go on. */
static inline bool mks_spend(mks_meter *meter, mks_ticks ticks) {
    meter->work += ticks;
    return meter->work < meter->next_check || mks_check_meter(meter);
}

/* Counts work that cannot be interrupted. */
MKS_SHARED void mks_charge(mks_meter *meter, mks_ticks ticks) {
    meter->work += ticks;
}

/* The extra cost of reaching one of so many records at random, as they outgrow the caches. */
MKS_SHARED mks_ticks mks_touch_ticks(int64_t records) {
    return records < 1 << 15 ? 0 : records < 1 << 19 ? 12 : records < 1 << 22 ? 50 : 120;
}

static inline mks_ticks mks_ticks_left(const mks_meter *meter) {
    return meter->stopped ? 0 : mks_max64(meter->phase_end - meter->work, 0);
}

/* Pays in advance for a long step. One that does not fit is not begun, and uses up the phase. */
static inline bool mks_afford(mks_meter *meter, mks_ticks ticks) {
    return mks_spend(meter, mks_min64(ticks, mks_ticks_left(meter)));
}

/* Whether a step that may overrun its phase is short, or ends within 1/16 beyond the whole budget.
   If not, it is not begun, and uses up the phase. */
static inline bool mks_may_begin(mks_meter *meter, mks_ticks ticks) {
    return ticks <= MKS_REPORT_TICKS / 10 ||
           ticks - meter->limit / 16 <= meter->limit - meter->work || mks_afford(meter, ticks);
}

/* Opens a phase of at most `ticks` within the current one. Returns what mks_end_phase needs. */
static mks_ticks mks_begin_phase(mks_meter *meter, mks_ticks ticks) {
    const mks_ticks outer_end = meter->phase_end;
    if (ticks < outer_end - meter->work) meter->phase_end = meter->work + ticks;
    meter->next_check = 0;
    return outer_end;
}

MKS_SHARED void mks_end_phase(mks_meter *meter, mks_ticks outer_end) {
    meter->phase_end = mks_min64(outer_end, meter->limit);
    meter->next_check = 0;
}

/* ==== base: random numbers =======================================================================
   A seeded generator, and the context that bundles it with the arena and the meter.
   Uses: arena, work meter. */

typedef struct mks_random {
    uint64_t state;
} mks_random;

/* Steele, Lea and Flood's SplitMix64. */
static inline uint64_t mks_random_bits(mks_random *random) {
    uint64_t bits = random->state += UINT64_C(0x9e3779b97f4a7c15);
    bits = (bits ^ bits >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94d049bb133111eb);
    return bits ^ bits >> 31;
}

/* From 0 to count - 1. Never draw twice in one expression: compilers differ in the order. */
static inline int mks_random_below(mks_random *random, int count) {
    return (int)((mks_random_bits(random) >> 32) * (uint64_t)count >> 32);
}

/* In [0, 1). */
static inline double mks_random_fraction(mks_random *random) {
    return (double)(int64_t)(mks_random_bits(random) >> 11) / MKS_EXACT_DOUBLE;
}

/* What every kernel and algorithm works with. */
typedef struct mks_context {
    mks_meter meter; /* first, since that makes the many calls on it shorter */
    mks_arena arena;
    mks_random random;
} mks_context;

/* How a computation that may be cut short came out. */
typedef enum mks_outcome {
    MKS_SOLVED,
    MKS_INFEASIBLE, /* proved */
    MKS_OUT_OF_WORK,
    MKS_OUT_OF_MEMORY,
    MKS_NOT_APPLICABLE /* of an algorithm, which has named the condition in its result */
} mks_outcome;

/* ==== base: sorting ==============================================================================
   A comparison sort for indices, a radix sort for packed keys, and other small jobs on arrays.
   Uses: numbers, arena. */

/* Negative, zero or positive as item a comes before, ties with, or comes after item b. */
typedef int (*mks_compare)(const void *data, int a, int b);

static inline bool mks_precedes(mks_compare compare, const void *data, int a, int b) {
    const int order = compare(data, a, b);
    return order != 0 ? order < 0 : a < b;
}

/* Heapsort, in place. Ties go to the smaller item, so the result is the same everywhere. */
static void mks_sort(int *items, int count, mks_compare compare, const void *data) {
    for (int unheaped = count / 2; count > 1;) {
        int hole = 0, item;
        if (unheaped > 0) {
            hole = --unheaped;
            item = items[hole];
        } else {
            item = items[--count];
            items[count] = items[0];
        }
        for (int child; (child = 2 * hole + 1) < count; hole = child) {
            if (child + 1 < count && mks_precedes(compare, data, items[child], items[child + 1]))
                child++;
            if (!mks_precedes(compare, data, item, items[child])) break;
            items[hole] = items[child];
        }
        items[hole] = item;
    }
}

static mks_ticks mks_sort_ticks(int count) {
    return 6 * (mks_ticks)count * mks_bit_length((uint64_t)count);
}

MKS_SHARED int mks_compare_reals(double a, double b) {
    return (a > b) - (a < b);
}

static int mks_by_number(const void *data, int a, int b) {
    (void)data;
    return (a > b) - (a < b);
}

/* Orders indices by rising values in an array of int64_t. */
static int mks_by_rising_key(const void *data, int a, int b) {
    const int64_t *const key = (const int64_t *)data;
    return (key[a] > key[b]) - (key[a] < key[b]);
}

static void mks_fill_indices(int *items, int count) {
    for (int k = 0; k < count; k++) items[k] = k;
}

/* Sets items to the numbers from 0 to count - 1, in order. */
static inline void mks_sort_indices(int *items, int count, mks_compare compare, const void *data) {
    mks_fill_indices(items, count);
    mks_sort(items, count, compare, data);
}

/* An order that mixes a sorted array and yet reads it in a few streams: as k counts up to
   mks_strata_length, it names each index once, and some beyond the end. */
#define MKS_STRATA 16

static inline int mks_strata_length(int count) {
    return (count + MKS_STRATA - 1) / MKS_STRATA * MKS_STRATA;
}

static inline int mks_stratified(int k, int count) {
    return k / MKS_STRATA +
           k % MKS_STRATA * 7 % MKS_STRATA * (mks_strata_length(count) / MKS_STRATA);
}

static void mks_fill(int *items, int count, int value) {
    for (int k = 0; k < count; k++) items[k] = value;
}

MKS_SHARED void mks_fill_reals(double *values, int count, double value) {
    for (int k = 0; k < count; k++) values[k] = value;
}

static inline void mks_swap_ints(int *a, int *b) {
    const int kept = *a;
    *a = *b;
    *b = kept;
}

/* Turns the counts in first[0] to first[lists - 1] into the lists' ends, to be filled backwards. */
static void mks_counts_to_ends(int *first, int lists) {
    for (int list = 0; list < lists; list++) first[list + 1] += first[list];
}

/* The root of a node's tree in a union-find forest. Halves the path on the way. */
static int mks_root_of(int *parent, int node) {
    for (; parent[node] != node; node = parent[node]) parent[node] = parent[parent[node]];
    return node;
}

/* Adds an item to a short list by rising key, behind its equals. The arrays have room for one more
   than `most`. Returns the new count. */
MKS_SHARED int mks_keep_least(int *items, double *keys, int count, int most, int item, double key) {
    int place = count;
    for (; place > 0 && keys[place - 1] > key; place--) {
        keys[place] = keys[place - 1];
        items[place] = items[place - 1];
    }
    keys[place] = key;
    items[place] = item;
    return mks_min(count + 1, most);
}

/* Sorts keys, stably, by their bits from `low` to `low + bits - 1`; no higher bit may be set.
   Returns keys or spare, whichever holds the result, or NULL without memory: at most 2 bytes a
   key, and 8 for the smallest input. */
static uint64_t *mks_radix_sort(mks_arena *arena, uint64_t *keys, uint64_t *spare, int count,
                                int low, int bits) {
    const int widest = mks_max(mks_min(mks_bit_length((uint64_t)count) - 2, 11), 1);
    const int passes = (bits + widest - 1) / widest;
    const int width = passes ? (bits + passes - 1) / passes : 0;
    const uint64_t mask = ((uint64_t)1 << width) - 1;
    int *const place = MKS_ARRAY(arena, int, (int64_t)mask + 1);
    if (!place) return NULL;
    for (int shift = low; shift < low + bits; shift += width) {
        MKS_CLEAR(place, mask + 1);
        for (int k = 0; k < count; k++) place[keys[k] >> shift & mask]++;
        for (int digit = 0, start = 0; digit <= (int)mask; digit++) {
            start += place[digit];
            place[digit] = start - place[digit];
        }
        for (int k = 0; k < count; k++) {
            const int to = place[keys[k] >> shift & mask]++;
            MKS_PREFETCH(spare + mks_min(to + 8, count));
            spare[to] = keys[k];
        }
        uint64_t *const sorted = spare;
        spare = keys;
        keys = sorted;
    }
    return keys;
}

/* ==== kernels: subset sums =======================================================================
   Dynamic programming for which sums the subsets of some numbers have. Small numbers
   take a bit set, a word of sums at a time; few numbers take a meeting in the middle.
   Uses: numbers, work meter. */

#define MKS_MOST_SUBSET_ITEMS 60 /* a subset is the bits of one word */
#define MKS_TICKS_A_SUM 3        /* merging a sorted list, against 1 for a word of a bit set */

static inline bool mks_has_bit(const uint64_t *set, int64_t bit) {
    return (set[bit >> 6] >> (bit & 63) & 1) != 0;
}

/* to = from | from << shift. The two may be the same set. */
static void mks_add_to_sums(uint64_t *to, const uint64_t *from, int words, int64_t shift) {
    const int whole = (int)mks_min64(shift >> 6, words), part = (int)(shift & 63);
    for (int word = words - 1; word > whole; word--)
        to[word] =
            from[word] | from[word - whole] << part | from[word - whole - 1] >> 1 >> (63 - part);
    if (whole < words) to[whole] = from[whole] | from[0] << part;
    if (to != from) MKS_COPY(to, from, whole);
}

/* Sets *sum to the smallest subset sum from low to high. MKS_INFEASIBLE: there is none. */
static mks_outcome mks_least_subset_sum(mks_context *context, const int64_t *size, int count,
                                        int64_t low, int64_t high, int64_t *sum) {
    if (high / 64 >= mks_min64(mks_ticks_left(&context->meter) / 16, INT_MAX))
        return MKS_OUT_OF_WORK;
    const mks_mark mark = context->arena.top;
    const int words = (int)(high / 64) + 1;
    uint64_t *const sums = MKS_ZEROS(&context->arena, uint64_t, words);
    mks_outcome outcome = sums ? MKS_SOLVED : MKS_OUT_OF_MEMORY;
    if (sums) sums[0] = 1;
    for (int item = 0; outcome == MKS_SOLVED && item < count && !mks_has_bit(sums, low); item++) {
        mks_add_to_sums(sums, sums, words, size[item]);
        if (!mks_spend(&context->meter, words + 8)) outcome = MKS_OUT_OF_WORK;
    }
    if (outcome == MKS_SOLVED) {
        for (*sum = low; *sum <= high && !mks_has_bit(sums, *sum);) ++*sum;
        mks_charge(&context->meter, *sum - low);
        if (*sum > high) outcome = MKS_INFEASIBLE;
    }
    mks_release(&context->arena, mark);
    return outcome;
}

/* The subset whose sum is nearest to a target. */
typedef struct mks_subset_query {
    const int64_t *size;
    int count; /* at most MKS_MOST_SUBSET_ITEMS */
    int64_t target;
    uint64_t *space; /* of mks_subset_words(count, total) words, total being at least the sizes' */
    uint64_t chosen; /* the answer, a bit for each item */
    int64_t sum;
} mks_subset_query;

MKS_SHARED int64_t mks_bit_set_words(int count, int64_t total) {
    return (total / 64 + 1) * (count + 1);
}

MKS_SHARED int64_t mks_list_words(int count) {
    return ((int64_t)2 << count / 2) + ((int64_t)2 << (count + 1) / 2);
}

/* The space that a query needs, and roughly its ticks. */
static int64_t mks_subset_words(int count, int64_t total) {
    return mks_min64(mks_bit_set_words(count, total), mks_list_words(count));
}

/* Row k holds the sums of the first k items, so walking back through the rows finds the subset. */
static bool mks_nearest_by_bits(mks_meter *meter, mks_subset_query *query, int64_t total) {
    const int words = (int)(total / 64) + 1;
    uint64_t *row = query->space;
    MKS_CLEAR(row, words);
    row[0] = 1;
    for (int item = 0; item < query->count; item++, row += words) {
        mks_add_to_sums(row + words, row, words, query->size[item]);
        if (!mks_spend(meter, words + 12)) return false;
    }
    const int64_t target = mks_max64(mks_min64(query->target, total), 0);
    int64_t away = 0; /* 0 and total are sums, so the search ends before it leaves the set */
    while (!mks_has_bit(row, target - away) && !mks_has_bit(row, target + away)) away++;
    mks_charge(meter, away);
    int64_t rest = query->sum = mks_has_bit(row, target - away) ? target - away : target + away;
    for (int item = query->count - 1; item >= 0; item--) {
        row -= words;
        if (mks_has_bit(row, rest)) continue;
        query->chosen |= (uint64_t)1 << (item & 63);
        rest -= query->size[item];
    }
    return true;
}

/* Leaves the sorted sums of the first k items at lists + 2^k, for every k up to count. */
static bool mks_list_sums(mks_meter *meter, int64_t *lists, const int64_t *size, int count) {
    lists[1] = 0;
    for (int item = 0; item < count; item++) {
        const int length = 1 << item;
        const int64_t *const from = lists + length;
        int64_t *const to = lists + length + length;
        int without = 0, with = 0;
        while (without < length) {
            const int pause = mks_min(without + 4096, length), before = without + with;
            while (without < pause) {
                const int64_t plain = from[without], larger = from[with] + size[item];
                const int takes = larger < plain;
                to[without + with] = takes ? larger : plain;
                with += takes;
                without += 1 - takes;
            }
            if (!mks_spend(meter, MKS_TICKS_A_SUM * (mks_ticks)(without + with - before) + 10))
                return false;
        }
        for (; with < length; with++) to[length + with] = from[with] + size[item];
    }
    return true;
}

static uint64_t mks_subset_in_lists(const int64_t *lists, const int64_t *size, int count,
                                    int64_t sum) {
    uint64_t chosen = 0;
    for (int item = count - 1; item >= 0; item--) {
        const int length = 1 << (item & 31);
        const int64_t *found = lists + length;
        for (int step = length / 2; step > 0; step /= 2) found += found[step] <= sum ? step : 0;
        if (*found == sum) continue;
        chosen |= (uint64_t)1 << item;
        sum -= size[item];
    }
    return chosen;
}

/* Two disjoint, non-empty subsets with equal sums, from the shortest prefix of the positive sizes
   that has them. They exist if the subsets outnumber the sums. False also without work or memory. */
static bool mks_equal_subsets(mks_context *context, const int64_t *size, int count,
                              uint64_t *sets) {
    const mks_mark mark = context->arena.top;
    bool found = false, listed = true;
    for (int last = 1; listed && !found && last < count; last++) {
        const int length = 1 << last;
        int64_t *const lists = MKS_ARRAY(&context->arena, int64_t, 2 * (int64_t)length);
        listed = lists && mks_list_sums(&context->meter, lists, size, last);
        for (int with = length, without = length; listed && !found && without < 2 * length;) {
            const int64_t miss = lists[with] + size[last] - lists[without];
            if (miss == 0) {
                const uint64_t first = mks_subset_in_lists(lists, size, last, lists[with]);
                const uint64_t second = mks_subset_in_lists(lists, size, last, lists[without]);
                sets[0] = (first & ~second) | (uint64_t)length;
                sets[1] = second & ~first;
                found = true;
            }
            with += miss < 0;
            without += miss > 0;
            listed = mks_spend(&context->meter, MKS_TICKS_A_SUM);
        }
        mks_release(&context->arena, mark);
    }
    return found;
}

/* Horowitz and Sahni's method: list the sums of each half, and sweep the lists against each other. */
static bool mks_nearest_by_lists(mks_meter *meter, mks_subset_query *query) {
    const int front = query->count / 2, back = query->count - front;
    int64_t *const front_lists = (int64_t *)query->space;
    int64_t *const back_lists = front_lists + (2 << front);
    if (!mks_list_sums(meter, front_lists, query->size, front) ||
        !mks_list_sums(meter, back_lists, query->size + front, back))
        return false;
    int rising = 1 << front, falling = (2 << back) - 1;
    int64_t nearest = INT64_MAX, front_sum = 0, back_sum = 0;
    for (int steps = 1; rising < 2 << front && falling >= 1 << back && nearest > 0; steps++) {
        const int64_t miss = front_lists[rising] + back_lists[falling] - query->target;
        if (mks_abs64(miss) < nearest) {
            nearest = mks_abs64(miss);
            front_sum = front_lists[rising];
            back_sum = back_lists[falling];
        }
        rising += miss < 0;
        falling -= miss >= 0;
        if (steps % 16 == 0 && !mks_spend(meter, (mks_ticks)16 * MKS_TICKS_A_SUM)) return false;
    }
    query->sum = front_sum + back_sum;
    query->chosen = mks_subset_in_lists(front_lists, query->size, front, front_sum) |
                    mks_subset_in_lists(back_lists, query->size + front, back, back_sum) << front;
    return true;
}

/* Exact. False if the work ran out. */
static bool mks_nearest_subset(mks_meter *meter, mks_subset_query *query) {
    int64_t total = 0;
    for (int item = 0; item < query->count; item++) total += query->size[item];
    query->chosen = 0;
    if (mks_bit_set_words(query->count, total) <= mks_list_words(query->count))
        return mks_nearest_by_bits(meter, query, total);
    return mks_nearest_by_lists(meter, query);
}

/* ==== kernels: knapsack ==========================================================================
   Dynamic programming for the most profit that fits. It starts from the greedy filling
   and keeps a list of the undominated states that changes near its edge can reach, after Pisinger,
   "A minimal algorithm for the 0-1 knapsack problem". The size of the numbers does not matter.
   Uses: arena, work meter. */

typedef struct mks_item {
    int64_t weight, profit; /* profits are positive, and their sum is below 2^53 */
    double worth;           /* profit for a unit of weight */
    int tag;                /* the caller's */
    int chosen;
} mks_item;

typedef struct mks_state {
    int64_t weight, profit;
    int64_t change; /* the last change that led here, or -1 */
} mks_state;

typedef struct mks_knapsack {
    mks_item *item; /* the caller adds them; solving sorts them by falling worth */
    int items;
    int64_t most;  /* no filling has more profit. It is the chosen items', unless states ran out. */
    double edge;   /* the worth of the first item that greed leaves out, or 0 */
    double greedy; /* the profit if that item could be cut to fit */
    int room;      /* for states */
    mks_state *state, *spare;
    int *changed_item, *earlier_change; /* [MKS_CHANGES_A_STATE x room] */
    int states, changes;
    mks_state best;
} mks_knapsack;

#define MKS_CHANGES_A_STATE 8
#define MKS_PROFIT_MARGIN 1e-12 /* covers the rounding in a bound that is computed in doubles */

static bool mks_open_knapsack(mks_knapsack *sack, mks_arena *arena, int most_items,
                              int most_states) {
    memset(sack, 0, sizeof *sack);
    sack->room = most_items < 24 ? mks_min(most_states, 2 << most_items) : most_states;
    sack->item = MKS_ARRAY(arena, mks_item, most_items);
    sack->state = MKS_ARRAY(arena, mks_state, sack->room);
    sack->spare = MKS_ARRAY(arena, mks_state, sack->room);
    sack->changed_item = MKS_ARRAY(arena, int, MKS_CHANGES_A_STATE *(int64_t)sack->room);
    sack->earlier_change = MKS_ARRAY(arena, int, MKS_CHANGES_A_STATE *(int64_t)sack->room);
    return sack->earlier_change != NULL;
}

MKS_SHARED void mks_add_item(mks_knapsack *sack, int64_t weight, int64_t profit, int tag) {
    const mks_item item = {weight, profit, (double)profit / (weight > 0 ? (double)weight : 1e-17),
                           tag, 0};
    sack->item[sack->items++] = item;
}

/* Shell's sort, since callers tend to add the items in the order of the last time. */
static void mks_sort_items(mks_meter *meter, mks_knapsack *sack) {
    mks_ticks steps = 0;
    for (int gap = sack->items / 5 + 1;; gap = gap / 5 + (gap % 5 != 0)) {
        for (int k = gap; k < sack->items; k++, steps++) {
            if (sack->item[k - gap].worth >= sack->item[k].worth) continue;
            const mks_item item = sack->item[k];
            int hole = k;
            for (steps += 3; hole >= gap && sack->item[hole - gap].worth < item.worth;
                 hole -= gap, steps++)
                sack->item[hole] = sack->item[hole - gap];
            sack->item[hole] = item;
        }
        if (gap == 1) break;
    }
    mks_charge(meter, 2 * steps);
}

/* The most that a state could still come to, if room is worth `gain` a unit and making room costs
   `loss` a unit. A negative loss means that no room can be made. */
MKS_SHARED double mks_promise(const mks_state *state, int64_t capacity, double gain, double loss) {
    const double profit = (double)state->profit * (1 + MKS_PROFIT_MARGIN),
                 room = (double)(capacity - state->weight);
    if (room >= 0) return profit + room * gain * (1 + MKS_PROFIT_MARGIN);
    return loss < 0 ? -1 : profit + room * loss * (1 - MKS_PROFIT_MARGIN);
}

/* Merges the states with their copies in which one item is changed. False if they do not fit. */
static bool mks_change_item(mks_knapsack *sack, int item, int64_t capacity, double gain,
                            double loss) {
    const int sign = sack->item[item].chosen ? -1 : 1, count = sack->states;
    const int64_t weight = sign * sack->item[item].weight, profit = sign * sack->item[item].profit;
    mks_state *const from = sack->state, *const to = sack->spare;
    int64_t top = -1;
    int kept = 0;
    for (int same = 0, other = 0; same < count || other < count;) {
        const bool changes =
            same == count || (other < count && from[other].weight + weight < from[same].weight);
        mks_state state = from[changes ? other++ : same++];
        state.weight += changes ? weight : 0;
        state.profit += changes ? profit : 0;
        if (state.profit <= top) continue;
        top = state.profit;
        if (mks_promise(&state, capacity, gain, loss) < (double)(sack->best.profit + 1)) continue;
        if (kept > 0 && to[kept - 1].weight == state.weight) kept--;
        if (kept == sack->room || sack->changes == MKS_CHANGES_A_STATE * sack->room) return false;
        if (changes) {
            sack->changed_item[sack->changes] = item;
            sack->earlier_change[sack->changes] = (int)state.change;
            state.change = sack->changes++;
        }
        if (state.weight <= capacity && state.profit > sack->best.profit) sack->best = state;
        to[kept++] = state;
    }
    sack->state = to;
    sack->spare = from;
    sack->states = kept;
    return true;
}

static inline double mks_worth_at(const mks_knapsack *sack, int item) {
    return item < 0 ? -1 : item < sack->items ? sack->item[item].worth : 0;
}

/* The most profit that there could be with an item the other way round from the greedy filling. */
MKS_SHARED double mks_profit_if_changed(const mks_knapsack *sack, const mks_item *item) {
    const double loss = fabs((double)item->profit - sack->edge * (double)item->weight);
    return sack->greedy * (1 + MKS_PROFIT_MARGIN) - loss * (1 - MKS_PROFIT_MARGIN);
}

/* Sets most, edge, greedy and each item's chosen. No item weighs more than the capacity. */
static void mks_fill_knapsack(mks_meter *meter, mks_knapsack *sack, int64_t capacity) {
    mks_state greed = {0, 0, -1};
    int out = 0;
    mks_sort_items(meter, sack);
    for (; out < sack->items && greed.weight + sack->item[out].weight <= capacity; out++) {
        greed.weight += sack->item[out].weight;
        greed.profit += sack->item[out].profit;
        sack->item[out].chosen = 1;
    }
    sack->edge = mks_worth_at(sack, out);
    sack->greedy = (double)greed.profit + sack->edge * (double)(capacity - greed.weight);
    sack->best = sack->state[0] = greed;
    sack->states = out < sack->items;
    sack->changes = 0;
    sack->most = 0;
    for (int in = out - 1, turn = 0; sack->states > 0 && (in >= 0 || out < sack->items); turn++) {
        const double gain = mks_worth_at(sack, out), loss = mks_worth_at(sack, in);
        const int item = in < 0 || (out < sack->items && turn % 2 == 0) ? out++ : in--;
        if (mks_profit_if_changed(sack, &sack->item[item]) < (double)(sack->best.profit + 1))
            continue;
        if (mks_spend(meter, 14 * (mks_ticks)sack->states + 20) &&
            mks_change_item(sack, item, capacity, mks_worth_at(sack, out), mks_worth_at(sack, in)))
            continue;
        for (; sack->states > 0; sack->states--)
            sack->most = mks_max64(
                sack->most,
                (int64_t)mks_max_real(
                    mks_promise(&sack->state[sack->states - 1], capacity, gain, loss), 0));
    }
    sack->most = mks_max64(sack->most, sack->best.profit);
    for (int change = (int)sack->best.change; change >= 0; change = sack->earlier_change[change])
        sack->item[sack->changed_item[change]].chosen ^= 1;
    mks_charge(meter, 8 * (mks_ticks)sack->items + 20);
}

/* ==== kernels: knapsack table ====================================================================
   Dynamic programming for bounded knapsacks of a small capacity, as a table from which
   the best filling of every weight can be read.
   Uses: arena, work meter. */

#define MKS_TABLE_PROFIT (1 << 29) /* no filling's profit may reach this, or its negative */
#define MKS_UNREACHED (-(1 << 30)) /* a table's entry below -MKS_TABLE_PROFIT means no filling */

/* Copies of one kind, to be taken or left together: 1, 2, 4... of them make up any number. */
typedef struct mks_piece {
    int kind, copies, weight;
    int32_t profit;
} mks_piece;

/* Row p is the most profit from the pieces p and after, for each weight. */
typedef struct mks_table {
    mks_piece *piece;
    int pieces, width;
    int32_t *profit; /* [pieces + 1][width] */
} mks_table;

static inline int mks_count_pieces(int64_t copies) {
    return mks_bit_length((uint64_t)copies);
}

static bool mks_open_table(mks_table *table, mks_arena *arena, int most_pieces, int capacity) {
    table->pieces = 0;
    table->width = capacity + 1;
    table->piece = MKS_ARRAY(arena, mks_piece, most_pieces);
    table->profit = MKS_ARRAY(arena, int32_t, (most_pieces + (int64_t)1) * table->width);
    return table->profit != NULL;
}

/* All the copies together must fit into the table. */
MKS_SHARED void mks_add_pieces(mks_table *table, int kind, int copies, int weight, int32_t profit) {
    for (int step = 1; copies > 0; copies -= step, step *= 2) {
        const int taken = mks_min(step, copies);
        const mks_piece piece = {kind, taken, taken * weight, taken * profit};
        table->piece[table->pieces++] = piece;
    }
}

static inline int32_t *mks_table_row(const mks_table *table, int piece) {
    return table->profit + (ptrdiff_t)piece * table->width;
}

/* Blocks of eight, loaded before any is stored, let compilers use vectors. */
static void mks_take_better(int32_t *to, const int32_t *without, const int32_t *with,
                            int32_t profit, int count) {
    int k = 0;
    for (; k + 8 <= count; k += 8) {
        int32_t block[8];
        for (int lane = 0; lane < 8; lane++)
            block[lane] = with[k + lane] + profit > without[k + lane] ? with[k + lane] + profit
                                                                      : without[k + lane];
        memcpy(to + k, block, sizeof block);
    }
    for (; k < count; k++) to[k] = with[k] + profit > without[k] ? with[k] + profit : without[k];
}

/* Fills the rows up to a capacity, for fillings of at most each weight, or of exactly that weight.
   False if the work ran out. */
static bool mks_fill_table(mks_meter *meter, const mks_table *table, int capacity, bool exactly) {
    int32_t *row = mks_table_row(table, table->pieces);
    for (int weight = 0; weight <= capacity; weight++)
        row[weight] = exactly && weight > 0 ? MKS_UNREACHED : 0;
    for (int piece = table->pieces - 1; piece >= 0; piece--, row -= table->width) {
        const int weight = mks_min(table->piece[piece].weight, capacity + 1);
        MKS_COPY(row - table->width, row, weight);
        mks_take_better(row - table->width + weight, row + weight, row, table->piece[piece].profit,
                        capacity + 1 - weight);
        if (!mks_spend(meter, capacity / 3 + 20)) return false;
    }
    return true;
}

/* Adds to count, [kind], the filling behind an entry. */
static void mks_trace_table(const mks_table *table, int piece, int weight, int *count) {
    for (; piece < table->pieces; piece++) {
        if (mks_table_row(table, piece)[weight] == mks_table_row(table, piece + 1)[weight])
            continue;
        count[table->piece[piece].kind] += table->piece[piece].copies;
        weight -= table->piece[piece].weight;
    }
}

/* ==== kernels: linear programs ===================================================================
   A linear program that grows, shrinks and changes while it keeps its basis: minimise cost x, with
   bounds on each column's value and on each row's sum.
   Uses: arena, random numbers.

   A row's sum is a variable too, so the constraints read A x - s = 0. Variable r is the sum of row r,
   and lp->column[c] is variable row_room + c. Tolerances are absolute: scale entries, costs and values
   to about 1. */

/* as an upper bound, or negated as a lower one: there is none */
static const double MKS_LP_FREE = 1e300;

typedef enum mks_lp_place {
    MKS_LP_AT_LOWER,
    MKS_LP_AT_UPPER,
    MKS_LP_AT_ZERO,
    MKS_LP_BASIC
} mks_lp_place;

typedef enum mks_lp_phase {
    MKS_LP_CHANGED,
    MKS_LP_UNDECIDED,
    MKS_LP_DUAL,
    MKS_LP_PRIMAL
} mks_lp_phase;

typedef struct mks_lp_variable {
    double value, reduced_cost;    /* results */
    double cost, lower, upper;     /* as given; call mks_lp_touch after changing them */
    double shifted_cost, low, top; /* the same three, as perturbed */
    double slope;                  /* its entry in the pivot row */
    double weight; /* squared length of a nonbasic variable's edge, or 0 if unknown */
    int place;     /* an mks_lp_place; call mks_lp_distrust after changing it */
    int tag;       /* the caller's; it follows the variable when others are dropped */
} mks_lp_variable;

typedef struct mks_lp {
    int rows, columns;
    int row_room, column_room, entry_room;
    mks_lp_variable *row, *column; /* one array, the rows first */
    int *first_entry;              /* [columns + 1] */
    int *entry_row;
    double *entry;
    double *dual; /* [row]: the objective's change for a unit more of the row's binding bound */
    double *ray;  /* [row]: a row of the inverse; after MKS_INFEASIBLE, the proof's multipliers */
    int *basis;   /* [position]: a variable */
    double *inverse; /* [row][position], row_room apart */
    double *image;   /* [position]: the inverse times the entering column */
    double *norm;    /* [position]: squared length of that row of the inverse, in the dual phase */
    double *spare;   /* [row] */
    int *support;    /* [row] */
    int factored; /* columns dealt with by a refactoring under way, or -1 if the inverse stands */
    int age;      /* pivots since the last refactoring */
    int drift;    /* steps since values and duals were computed afresh, or -1 if they are void */
    int64_t pivots;
    mks_lp_phase phase;
    bool shifted;
    double shift, tolerance;
    double least_pivot; /* no smaller entry is divided by; it grows when bases turn out unstable */
    mks_ticks ticks;    /* not yet on the meter */
    mks_random random;
} mks_lp;

/* An empty program. False without memory, of which it takes 8 row_room^2 bytes and a linear rest. */
static bool mks_lp_open(mks_arena *arena, mks_lp *lp, int row_room, int column_room,
                        int entry_room) {
    memset(lp, 0, sizeof *lp);
    lp->row_room = row_room;
    lp->column_room = column_room;
    lp->entry_room = entry_room;
    lp->inverse = MKS_ARRAY(arena, double, (int64_t)row_room *row_room);
    lp->row = MKS_ARRAY(arena, mks_lp_variable, (int64_t)row_room + column_room);
    lp->first_entry = MKS_ZEROS(arena, int, (int64_t)column_room + 1);
    lp->entry_row = MKS_ARRAY(arena, int, entry_room);
    lp->entry = MKS_ARRAY(arena, double, entry_room);
    lp->dual = MKS_ZEROS(arena, double, row_room);
    lp->ray = MKS_ARRAY(arena, double, row_room);
    lp->image = MKS_ARRAY(arena, double, row_room);
    lp->norm = MKS_ARRAY(arena, double, row_room);
    lp->spare = MKS_ARRAY(arena, double, row_room);
    lp->basis = MKS_ARRAY(arena, int, row_room);
    lp->support = MKS_ARRAY(arena, int, row_room);
    if (arena->failed) return false;
    lp->column = lp->row + row_room;
    return true;
}

static inline double *mks_lp_inverse_of(const mks_lp *lp, int row) {
    return lp->inverse + (ptrdiff_t)row * lp->row_room;
}

/* The variable at an index from 0 to rows + columns - 1. */
static inline int mks_lp_variable_at(const mks_lp *lp, int index) {
    return index < lp->rows ? index : index - lp->rows + lp->row_room;
}

/* Announces changed costs or bounds. The next solve starts from the present basis. */
static inline void mks_lp_touch(mks_lp *lp) {
    lp->phase = MKS_LP_CHANGED;
}

/* Announces changed places. They need not form a basis: the next solve repairs them. */
static inline void mks_lp_distrust(mks_lp *lp) {
    lp->factored = 0;
    mks_lp_touch(lp);
}

/* For a row or a column, with lower <= upper. */
static inline void mks_lp_set_bounds(mks_lp *lp, mks_lp_variable *variable, double lower,
                                     double upper) {
    variable->lower = lower;
    variable->upper = upper;
    mks_lp_touch(lp);
}

/* Returns the new column's number, or -1 if there is no room. No row may be named twice. */
static int mks_lp_add_column(mks_lp *lp, double cost, double lower, double upper, int count,
                             const int *rows, const double *entries) {
    const int first = lp->first_entry[lp->columns];
    if (lp->columns == lp->column_room || count > lp->entry_room - first) return -1;
    mks_lp_variable *const column = lp->column + lp->columns;
    MKS_CLEAR(column, 1);
    column->cost = cost;
    mks_lp_set_bounds(lp, column, lower, upper);
    for (int k = 0; k < count; k++) {
        lp->entry_row[first + k] = rows[k];
        lp->entry[first + k] = entries[k];
    }
    lp->first_entry[++lp->columns] = first + count;
    lp->ticks += 10 + 2 * count;
    return lp->columns - 1;
}

/* The same for a column that may take any value from 0 up. */
MKS_SHARED int mks_lp_add_amount(mks_lp *lp, double cost, int count, const int *rows,
                                 const double *entries) {
    return mks_lp_add_column(lp, cost, 0, MKS_LP_FREE, count, rows, entries);
}

/* Borders the inverse for a new last row, whose sum is basic and whose entries end their columns. */
static void mks_lp_border(mks_lp *lp) {
    const int last = lp->rows - 1;
    double *const border = mks_lp_inverse_of(lp, last);
    for (int row = 0; row < last; row++) mks_lp_inverse_of(lp, row)[last] = border[row] = 0;
    border[last] = -1;
    lp->basis[last] = last;
    for (int position = 0; position < last; position++) {
        const int column = lp->basis[position] - lp->row_room;
        if (column < 0 || lp->entry_row[lp->first_entry[column + 1] - 1] != last) continue;
        const double entry = lp->entry[lp->first_entry[column + 1] - 1];
        for (int row = 0; row < last; row++)
            mks_lp_inverse_of(lp, row)[last] += entry * mks_lp_inverse_of(lp, row)[position];
        lp->ticks += 2 * (mks_ticks)last;
    }
}

/* Returns the new row's number, or -1 if there is no room. The columns must rise. */
static int mks_lp_add_row(mks_lp *lp, double lower, double upper, int count, const int *columns,
                          const double *entries) {
    if (lp->rows == lp->row_room || count > lp->entry_room - lp->first_entry[lp->columns])
        return -1;
    const int row = lp->rows++;
    MKS_CLEAR(lp->row + row, 1);
    lp->row[row].place = MKS_LP_BASIC;
    lp->dual[row] = 0;
    mks_lp_set_bounds(lp, lp->row + row, lower, upper);
    for (int column = lp->columns - 1; count > 0; column--) {
        const int first = lp->first_entry[column], end = lp->first_entry[column + 1];
        lp->first_entry[column + 1] += count;
        if (columns[count - 1] == column) {
            count--;
            lp->entry_row[end + count] = row;
            lp->entry[end + count] = entries[count];
        }
        for (int k = end - 1; k >= first && count > 0; k--) {
            lp->entry_row[k + count] = lp->entry_row[k];
            lp->entry[k + count] = lp->entry[k];
        }
        lp->ticks += 3 + end - first;
    }
    if (lp->factored < 0)
        mks_lp_border(lp);
    else
        mks_lp_distrust(lp);
    return row;
}

MKS_SHARED int mks_lp_add_empty_row(mks_lp *lp, double lower, double upper) {
    return mks_lp_add_row(lp, lower, upper, 0, NULL, NULL);
}

/* Carries the inverse over to the rows that stay. Every dropped row's sum is basic. */
static void mks_lp_shrink_inverse(mks_lp *lp, const int *new_row) {
    int *const kept = lp->support, count = 0;
    for (int position = 0; position < lp->rows; position++) {
        const int variable = lp->basis[position];
        if (variable < lp->rows && new_row[variable] < 0) continue;
        lp->basis[count] = variable < lp->rows ? new_row[variable] : variable;
        kept[count++] = position;
    }
    for (int row = 0; row < lp->rows; row++)
        for (int k = 0; k < count && new_row[row] >= 0; k++)
            mks_lp_inverse_of(lp, new_row[row])[k] = mks_lp_inverse_of(lp, row)[kept[k]];
    lp->ticks += (mks_ticks)count * count;
}

/* Drops each row r with number[r] < 0, and sets number[r] of the others to their new numbers, in
   the same order. Dropping a row that is not slack (MKS_LP_BASIC) costs a refactoring. */
static inline void mks_lp_drop_rows(mks_lp *lp, int *number) {
    int rows = 0, entries = 0;
    for (int row = 0; row < lp->rows; row++) {
        if (number[row] < 0 && lp->row[row].place != MKS_LP_BASIC) mks_lp_distrust(lp);
        if (number[row] < 0) continue;
        lp->row[rows] = lp->row[row];
        lp->dual[rows] = lp->dual[row];
        number[row] = rows++;
    }
    for (int column = 0, k = 0; column < lp->columns; column++) {
        for (; k < lp->first_entry[column + 1]; k++) {
            if (number[lp->entry_row[k]] < 0) continue;
            lp->entry[entries] = lp->entry[k];
            lp->entry_row[entries++] = number[lp->entry_row[k]];
        }
        lp->first_entry[column + 1] = entries;
    }
    if (lp->factored < 0)
        mks_lp_shrink_inverse(lp, number);
    else
        mks_lp_distrust(lp);
    lp->rows = rows;
    lp->ticks += 2 * (mks_ticks)entries;
    mks_lp_touch(lp);
}

/* The same for columns. Dropping a basic one costs a refactoring. */
static inline void mks_lp_drop_columns(mks_lp *lp, int *number) {
    int columns = 0, entries = 0;
    for (int column = 0, first = 0, end; column < lp->columns; column++, first = end) {
        end = lp->first_entry[column + 1];
        if (lp->factored > 0 || (number[column] < 0 && lp->column[column].place == MKS_LP_BASIC))
            mks_lp_distrust(lp);
        if (number[column] < 0) continue;
        for (int k = first; k < end; k++) {
            lp->entry[entries] = lp->entry[k];
            lp->entry_row[entries++] = lp->entry_row[k];
        }
        lp->column[columns] = lp->column[column];
        number[column] = columns++;
        lp->first_entry[columns] = entries;
    }
    for (int position = 0; position < lp->rows && lp->factored < 0; position++)
        if (lp->basis[position] >= lp->row_room)
            lp->basis[position] = lp->row_room + number[lp->basis[position] - lp->row_room];
    lp->ticks += 10 * (mks_ticks)lp->columns + 2 * (mks_ticks)entries;
    lp->columns = columns;
    mks_lp_touch(lp);
}

static inline double mks_lp_objective(const mks_lp *lp) {
    double sum = 0;
    for (int column = 0; column < lp->columns; column++)
        sum += lp->column[column].cost * lp->column[column].value;
    return sum;
}

/* Lists the rows and entries of a column that has a count for each row. Returns how many, and adds
   to *worth what they come to under the duals. */
static int mks_lp_gather_column(const mks_lp *lp, const int *counts, int *rows, double *entries,
                                double *worth) {
    int count = 0;
    for (int row = 0; row < lp->rows; row++) {
        if (counts[row] == 0) continue;
        *worth += counts[row] * lp->dual[row];
        rows[count] = row;
        entries[count++] = counts[row];
    }
    return count;
}

/* ==== kernels: basis inverse =====================================================================
   The dense inverse of a linear program's basis: products, updates and refactoring, and the values
   and duals that follow from it.
   Uses: linear programs. */

#define MKS_LP_NOISE 1e-14     /* smaller entries of the inverse are rounding errors */
#define MKS_LP_SINGULAR 1e-11  /* a column with no larger pivot depends on the others */
#define MKS_LP_SAFE_PIVOT 1e-5 /* the least pivot grows no further */
#define MKS_LP_RESIDUAL 1e-8   /* an inverse that leaves a larger relative error is worn out */

/* Loading four entries before storing any lets compilers use vectors without proving anything. */
static void mks_add_multiple(double *to, const double *from, double factor, int count) {
    int k = 0;
    for (; k + 4 <= count; k += 4) {
        const double a = to[k] + factor * from[k], b = to[k + 1] + factor * from[k + 1];
        const double c = to[k + 2] + factor * from[k + 2], d = to[k + 3] + factor * from[k + 3];
        to[k] = a;
        to[k + 1] = b;
        to[k + 2] = c;
        to[k + 3] = d;
    }
    for (; k < count; k++) to[k] += factor * from[k];
}

static double mks_dot_product(const double *a, const double *b, int count) {
    double sum[4] = {0, 0, 0, 0};
    int k = 0;
    for (; k + 4 <= count; k += 4) {
        sum[0] += a[k] * b[k];
        sum[1] += a[k + 1] * b[k + 1];
        sum[2] += a[k + 2] * b[k + 2];
        sum[3] += a[k + 3] * b[k + 3];
    }
    for (; k < count; k++) sum[0] += a[k] * b[k];
    return (sum[0] + sum[2]) + (sum[1] + sum[3]);
}

/* The product of a variable's column with a number for each row. */
static inline double mks_lp_price(const mks_lp *lp, int variable, const double *of_row) {
    if (variable < lp->row_room) return -of_row[variable];
    const int *const first = lp->first_entry + (variable - lp->row_room);
    double sum = 0;
    for (int k = first[0]; k < first[1]; k++) sum += lp->entry[k] * of_row[lp->entry_row[k]];
    return sum;
}

/* The cost of a pass over all variables and entries. */
static inline mks_ticks mks_lp_pass_ticks(const mks_lp *lp) {
    return 6 * ((mks_ticks)lp->rows + lp->columns) + lp->first_entry[lp->columns];
}

static inline void mks_lp_add_inverse(mks_lp *lp, double *to, int row, double factor) {
    if (factor == 0) return;
    mks_add_multiple(to, mks_lp_inverse_of(lp, row), factor, lp->rows);
    lp->ticks += 4 + lp->rows / 4;
}

/* Sets `to`, [position], to the inverse times a number for each row. */
static void mks_lp_apply_inverse(mks_lp *lp, const double *of_row, double *to) {
    MKS_CLEAR(to, lp->rows);
    for (int row = 0; row < lp->rows; row++) mks_lp_add_inverse(lp, to, row, of_row[row]);
}

static void mks_lp_find_image(mks_lp *lp, int variable) {
    const int column = variable - lp->row_room;
    MKS_CLEAR(lp->image, lp->rows);
    if (column < 0)
        mks_lp_add_inverse(lp, lp->image, variable, -1);
    else
        for (int k = lp->first_entry[column]; k < lp->first_entry[column + 1]; k++)
            mks_lp_add_inverse(lp, lp->image, lp->entry_row[k], lp->entry[k]);
}

static void mks_lp_find_ray(mks_lp *lp, int position) {
    for (int row = 0; row < lp->rows; row++) {
        double *const entry = mks_lp_inverse_of(lp, row) + position;
        if (fabs(*entry) < MKS_LP_NOISE) *entry = 0;
        lp->ray[row] = *entry;
    }
    lp->ticks += 3 * (mks_ticks)lp->rows;
}

/* Puts a variable into the basis, given its image and the position's ray. */
static void mks_lp_exchange(mks_lp *lp, int position, int variable) {
    const double *const image = lp->image, scale = 1 / image[position];
    const int rows = lp->rows;
    int *const support = lp->support, count = 0;
    for (int k = 0; k < rows; k++) {
        support[count] = k;
        count += fabs(image[k]) >= MKS_LP_NOISE;
    }
    const bool sparse = 3 * count < rows;
    for (int row = 0; row < rows; row++) {
        if (lp->ray[row] == 0) continue;
        double *const to = mks_lp_inverse_of(lp, row);
        const double factor = lp->ray[row] * scale;
        if (sparse)
            for (int k = 0; k < count; k++) to[support[k]] -= factor * image[support[k]];
        else
            mks_add_multiple(to, image, -factor, rows);
        to[position] = factor;
        lp->ticks += 5 + (sparse ? count : rows / 4);
    }
    lp->basis[position] = variable;
    lp->ticks += 3 * (mks_ticks)rows;
}

static void mks_lp_grow_wary(mks_lp *lp) {
    lp->least_pivot = mks_min_real(4 * lp->least_pivot, MKS_LP_SAFE_PIVOT);
}

/* One step of Gauss-Jordan elimination with partial pivoting, which starts from the basis of all row
   sums. A column that depends on those before it leaves the basis, and row sums fill the gaps. */
static void mks_lp_refactor_step(mks_lp *lp) {
    for (int row = 0; row < lp->rows && lp->factored == 0; row++) {
        MKS_CLEAR(mks_lp_inverse_of(lp, row), lp->rows);
        mks_lp_inverse_of(lp, row)[row] = -1;
        lp->basis[row] = row;
        lp->ticks += 4 + lp->rows / 4;
    }
    while (lp->factored < lp->columns && lp->column[lp->factored].place != MKS_LP_BASIC)
        lp->factored++;
    if (lp->factored == lp->columns) {
        for (int position = 0; position < lp->rows; position++)
            lp->row[lp->basis[position]].place = MKS_LP_BASIC;
        lp->factored = lp->drift = -1;
        lp->age = 0;
        return;
    }
    const int variable = lp->row_room + lp->factored++;
    double largest = MKS_LP_SINGULAR;
    int chosen = -1;
    mks_lp_find_image(lp, variable);
    for (int position = 0; position < lp->rows; position++) {
        if (fabs(lp->image[position]) <= largest ||
            lp->row[lp->basis[position]].place == MKS_LP_BASIC)
            continue;
        largest = fabs(lp->image[position]);
        chosen = position;
    }
    if (chosen < 0) {
        lp->row[variable].place = MKS_LP_AT_LOWER;
        if (lp->phase != MKS_LP_UNDECIDED) mks_lp_grow_wary(lp);
        lp->phase = MKS_LP_UNDECIDED;
        return;
    }
    mks_lp_find_ray(lp, chosen);
    mks_lp_exchange(lp, chosen, variable);
}

/* Puts a nonbasic variable on a bound that it has, and a basic one at zero. */
static void mks_lp_settle(mks_lp_variable *variable) {
    const bool has_low = variable->low > -MKS_LP_FREE, has_top = variable->top < MKS_LP_FREE;
    if (variable->place != MKS_LP_BASIC && !(variable->place == MKS_LP_AT_UPPER && has_top))
        variable->place = has_low ? MKS_LP_AT_LOWER : has_top ? MKS_LP_AT_UPPER : MKS_LP_AT_ZERO;
    variable->value = variable->place == MKS_LP_AT_LOWER   ? variable->low
                      : variable->place == MKS_LP_AT_UPPER ? variable->top
                                                           : 0;
}

/* Corrects the basic values by what the rows lack, and returns the largest lack. */
static double mks_lp_refine_values(mks_lp *lp) {
    double *const lack = lp->spare, largest = 0;
    for (int row = 0; row < lp->rows; row++) lack[row] = lp->row[row].value;
    for (int column = 0; column < lp->columns; column++) {
        const double value = lp->column[column].value;
        for (int k = lp->first_entry[column]; value != 0 && k < lp->first_entry[column + 1]; k++)
            lack[lp->entry_row[k]] -= value * lp->entry[k];
    }
    mks_lp_apply_inverse(lp, lack, lp->image);
    for (int k = 0; k < lp->rows; k++) {
        lp->row[lp->basis[k]].value += lp->image[k];
        largest = mks_max_real(largest, fabs(lack[k]));
    }
    return largest;
}

/* The same for the duals, under which every basic variable must have a reduced cost of zero. */
static double mks_lp_refine_duals(mks_lp *lp) {
    double *const lack = lp->spare, largest = 0;
    for (int k = 0; k < lp->rows; k++) {
        lack[k] = lp->row[lp->basis[k]].shifted_cost - mks_lp_price(lp, lp->basis[k], lp->dual);
        largest = mks_max_real(largest, fabs(lack[k]));
    }
    for (int row = 0; row < lp->rows; row++) {
        if (lp->row[row].place == MKS_LP_BASIC) {
            lp->dual[row] = -lp->row[row].shifted_cost;
            continue;
        }
        lp->dual[row] += mks_dot_product(mks_lp_inverse_of(lp, row), lack, lp->rows);
        lp->ticks += lp->rows / 4;
    }
    return largest;
}

/* Computes values, duals and reduced costs afresh, with one step of iterative refinement, whose size
   shows whether the inverse is worn out. */
static void mks_lp_refresh(mks_lp *lp) {
    const int variables = lp->rows + lp->columns;
    for (int k = 0; k < variables; k++) mks_lp_settle(lp->row + mks_lp_variable_at(lp, k));
    MKS_CLEAR(lp->dual, lp->rows);
    const double values = 1 + mks_lp_refine_values(lp);
    const double duals = 1 + mks_lp_refine_duals(lp);
    const double value_error = mks_lp_refine_values(lp) / values;
    const double dual_error = mks_lp_refine_duals(lp) / duals;
    for (int k = 0; k < variables; k++) {
        const int number = mks_lp_variable_at(lp, k);
        mks_lp_variable *const variable = lp->row + number;
        variable->reduced_cost = variable->place == MKS_LP_BASIC
                                     ? 0
                                     : variable->shifted_cost - mks_lp_price(lp, number, lp->dual);
    }
    if (value_error + dual_error > MKS_LP_RESIDUAL) {
        if (lp->age > 0)
            lp->factored = 0;
        else
            mks_lp_grow_wary(lp);
    }
    lp->drift = 0;
    lp->ticks += 3 * mks_lp_pass_ticks(lp);
}

/* ==== kernels: simplex ===========================================================================
   The revised simplex method: dual steps until the values are feasible, then primal steps until
   they are optimal. Both choose the steepest edge, and use Harris's ratio test.
   Uses: work meter, basis inverse.

   Against cycling, no step has length zero: the bounds or costs that would block it are first shifted
   by small random amounts. Shifts are taken back when a phase ends, and shrink each time. */

#define MKS_LP_TOLERANCE 1e-9 /* on bounds, reduced costs and pivots */
#define MKS_LP_LOOSEST 1e-7 /* a smaller violation that no pivot can mend is put down to rounding */
#define MKS_LP_FIRST_SHIFT 1e-6 /* well above the tolerance, yet seldom changes the optimal basis */
#define MKS_LP_LAST_SHIFT 1e-11 /* below this the tolerance grows instead, so that the phases end */
#define MKS_LP_SHAKY_PIVOT 1e-6 /* a smaller one is trusted only straight after refactoring */
#define MKS_LP_REFRESH_STEPS 100 /* a refresh costs about as much as four steps */
#define MKS_LP_AGE_A_ROW 8       /* refactoring costs up to a pivot for each row */

typedef enum mks_lp_step {
    MKS_LP_GOES_ON,
    MKS_LP_PHASE_DONE,
    MKS_LP_ENDLESS
} mks_lp_step;

static inline double mks_lp_violation(const mks_lp_variable *variable) {
    return mks_max_real(variable->low - variable->value, variable->value - variable->top);
}

/* Whether a nonbasic variable can move in the direction of a sign. */
static inline bool mks_lp_can_move(const mks_lp_variable *variable, double direction) {
    return direction > 0 ? variable->value < variable->top : variable->value > variable->low;
}

/* How fast the objective falls as a variable leaves its bound. */
static inline double mks_lp_gain(const mks_lp_variable *variable) {
    return mks_lp_can_move(variable, -variable->reduced_cost) ? fabs(variable->reduced_cost) : 0;
}

MKS_SHARED double mks_lp_draw_shift(mks_lp *lp, double nearby) {
    lp->shifted = true;
    return (lp->shift + 16 * DBL_EPSILON * fabs(nearby)) * (1 + mks_random_fraction(&lp->random));
}

/* Shifts the costs of the nonbasic variables that do not lose by leaving their bounds. */
static void mks_lp_shift_costs(mks_lp *lp) {
    for (int k = 0; k < lp->rows + lp->columns; k++) {
        mks_lp_variable *const variable = lp->row + mks_lp_variable_at(lp, k);
        const double sign = variable->place == MKS_LP_AT_LOWER   ? 1
                            : variable->place == MKS_LP_AT_UPPER ? -1
                                                                 : 0;
        if (variable->place == MKS_LP_BASIC || variable->low == variable->top ||
            sign * variable->reduced_cost >= lp->shift / 2)
            continue;
        const double wanted = sign * mks_lp_draw_shift(lp, variable->cost);
        variable->shifted_cost += wanted - variable->reduced_cost;
        variable->reduced_cost = wanted;
    }
    lp->ticks += mks_lp_pass_ticks(lp);
}

/* Shifts the bounds that basic variables touch. */
static void mks_lp_shift_bounds(mks_lp *lp) {
    for (int position = 0; position < lp->rows; position++) {
        mks_lp_variable *const variable = lp->row + lp->basis[position];
        if (variable->value - variable->low < lp->shift / 2)
            variable->low = variable->value - mks_lp_draw_shift(lp, variable->value);
        if (variable->top - variable->value < lp->shift / 2)
            variable->top = variable->value + mks_lp_draw_shift(lp, variable->value);
    }
    lp->ticks += 4 * (mks_ticks)lp->rows;
}

static void mks_lp_unshift(mks_lp *lp) {
    for (int k = 0; k < lp->rows + lp->columns; k++) {
        mks_lp_variable *const variable = lp->row + mks_lp_variable_at(lp, k);
        variable->shifted_cost = variable->cost;
        variable->low = variable->lower;
        variable->top = variable->upper;
    }
    lp->shifted = false;
    lp->phase = MKS_LP_UNDECIDED;
    lp->drift = -1;
}

/* Sets the ray of a position, and from it the slopes. */
static void mks_lp_find_slopes(mks_lp *lp, int position) {
    mks_lp_find_ray(lp, position);
    for (int k = 0; k < lp->rows + lp->columns; k++) {
        const int number = mks_lp_variable_at(lp, k);
        mks_lp_variable *const variable = lp->row + number;
        variable->slope = variable->place == MKS_LP_BASIC ? 0 : mks_lp_price(lp, number, lp->ray);
    }
    lp->ticks += mks_lp_pass_ticks(lp);
}

/* Changes a nonbasic variable, whose image is known, and the basic ones with it. */
static void mks_lp_move(mks_lp *lp, int entering, double change) {
    lp->row[entering].value += change;
    for (int k = 0; k < lp->rows; k++) lp->row[lp->basis[k]].value -= change * lp->image[k];
    lp->drift++;
}

/* Given the image and the slopes, moves until the variable at a position meets a bound, and swaps. */
static void mks_lp_pivot(mks_lp *lp, int position, int entering, bool to_top) {
    mks_lp_variable *const in = lp->row + entering, *const out = lp->row + lp->basis[position];
    const double pivot = lp->image[position], bound = to_top ? out->top : out->low;
    const double dual_step = in->reduced_cost / pivot;
    mks_lp_move(lp, entering, (out->value - bound) / pivot);
    out->value = bound;
    out->slope = 1;
    for (int k = 0; k < lp->rows + lp->columns; k++) {
        mks_lp_variable *const variable = lp->row + mks_lp_variable_at(lp, k);
        variable->reduced_cost -= dual_step * variable->slope;
        if (lp->phase == MKS_LP_DUAL) variable->weight = 0;
    }
    mks_add_multiple(lp->dual, lp->ray, dual_step, lp->rows);
    in->reduced_cost = 0;
    in->place = MKS_LP_BASIC;
    out->place = to_top ? MKS_LP_AT_UPPER : MKS_LP_AT_LOWER;
    mks_lp_exchange(lp, position, entering);
    lp->pivots++;
    if (++lp->age > MKS_LP_AGE_A_ROW * lp->rows + MKS_LP_REFRESH_STEPS) lp->factored = 0;
}

/* How far the basic variable at a position is from the bound that it moves towards. */
static inline double mks_lp_room(const mks_lp *lp, int position, double direction) {
    const mks_lp_variable *const variable = lp->row + lp->basis[position];
    return direction * lp->image[position] > 0 ? variable->value - variable->low
                                               : variable->top - variable->value;
}

/* The position with the largest pivot among those that block first, within the tolerance; -1 if the
   entering variable can go its whole range. */
static int mks_lp_primal_ratio(const mks_lp *lp, double direction, double range) {
    double reach = range, largest = lp->least_pivot;
    int chosen = -1;
    for (int k = 0; k < lp->rows; k++) {
        const double rate = fabs(lp->image[k]);
        if (rate <= lp->least_pivot) continue;
        const double room = mks_max_real(mks_lp_room(lp, k, direction), 0) + lp->tolerance / 2;
        if (room < MKS_LP_FREE / 2 && room / rate < reach) reach = room / rate;
    }
    for (int k = 0; k < lp->rows && reach < range; k++) {
        const double rate = fabs(lp->image[k]);
        if (rate <= largest || mks_lp_room(lp, k, direction) > reach * rate) continue;
        largest = rate;
        chosen = k;
    }
    return chosen;
}

/* True, and asks for a refactoring, if a pivot may be no more than accumulated error. */
static bool mks_lp_doubts(mks_lp *lp, double pivot) {
    if (fabs(pivot) >= MKS_LP_SHAKY_PIVOT || lp->age == 0) return false;
    lp->factored = 0;
    return true;
}

static double mks_lp_edge_weight(const mks_lp *lp) {
    return 1 + mks_dot_product(lp->image, lp->image, lp->rows);
}

/* Goldfarb and Reid's update of the known edge weights, ahead of a primal pivot. */
static void mks_lp_update_weights(mks_lp *lp, int position) {
    const double weight = mks_lp_edge_weight(lp), scale = 1 / lp->image[position];
    for (int k = 0; k < lp->rows; k++) {
        if (lp->basis[k] < lp->rows) lp->spare[lp->basis[k]] = -lp->image[k];
        if (lp->row[k].place == MKS_LP_BASIC) continue;
        lp->spare[k] = mks_dot_product(mks_lp_inverse_of(lp, k), lp->image, lp->rows);
        lp->ticks += 4 + lp->rows / 4;
    }
    for (int k = 0; k < lp->rows + lp->columns; k++) {
        const int number = mks_lp_variable_at(lp, k);
        mks_lp_variable *const variable = lp->row + number;
        if (variable->slope == 0 || variable->weight == 0) continue;
        const double ratio = variable->slope * scale;
        const double change = ratio * (ratio * weight - 2 * mks_lp_price(lp, number, lp->spare));
        variable->weight = mks_max_real(variable->weight + change, 1 + ratio * ratio);
    }
    lp->row[lp->basis[position]].weight = weight * scale * scale;
    lp->ticks += mks_lp_pass_ticks(lp);
}

/* Weights are measured only once a variable gains, and a step may end early to report that work. */
static mks_lp_step mks_lp_primal_step(mks_lp *lp) {
    double best = 0;
    int entering = -1;
    for (int k = 0; k < lp->rows + lp->columns; k++) {
        mks_lp_variable *const variable = lp->row + mks_lp_variable_at(lp, k);
        const double square = variable->reduced_cost * variable->reduced_cost;
        if (square <= best * variable->weight || mks_lp_gain(variable) <= lp->tolerance) continue;
        if (variable->weight == 0) {
            mks_lp_find_image(lp, mks_lp_variable_at(lp, k));
            variable->weight = mks_lp_edge_weight(lp);
            if (lp->ticks > MKS_REPORT_TICKS / 16 + 3 * mks_lp_pass_ticks(lp))
                return MKS_LP_GOES_ON;
            if (square <= best * variable->weight) continue;
        }
        best = square / variable->weight;
        entering = mks_lp_variable_at(lp, k);
    }
    lp->ticks += 3 * (mks_ticks)lp->columns + 10 * (mks_ticks)lp->rows;
    if (entering < 0) return MKS_LP_PHASE_DONE;
    mks_lp_variable *const in = lp->row + entering;
    const double direction = in->reduced_cost < 0 ? 1 : -1, range = in->top - in->low;
    mks_lp_find_image(lp, entering);
    int position = mks_lp_primal_ratio(lp, direction, range);
    if (position >= 0 && mks_lp_room(lp, position, direction) < lp->shift / 100) {
        mks_lp_shift_bounds(lp);
        position = mks_lp_primal_ratio(lp, direction, range);
    }
    if (position < 0) {
        if (range > MKS_LP_FREE / 2) return MKS_LP_ENDLESS;
        mks_lp_move(lp, entering, direction * range);
        in->place = direction > 0 ? MKS_LP_AT_UPPER : MKS_LP_AT_LOWER;
        mks_lp_settle(in);
    } else if (!mks_lp_doubts(lp, lp->image[position])) {
        mks_lp_find_slopes(lp, position);
        mks_lp_update_weights(lp, position);
        mks_lp_pivot(lp, position, entering, direction * lp->image[position] < 0);
    }
    return MKS_LP_GOES_ON;
}

/* The variable with the largest slope among those whose reduced costs reach zero first, or -1. The
   leaving variable has to fall if the sign is 1, and to rise if it is -1. */
static int mks_lp_dual_ratio(mks_lp *lp, double sign) {
    double reach = MKS_LP_FREE, largest = lp->least_pivot;
    int chosen = -1;
    for (int pass = 0; pass < 2; pass++) {
        for (int k = 0; k < lp->rows + lp->columns; k++) {
            const mks_lp_variable *const variable = lp->row + mks_lp_variable_at(lp, k);
            const double slope = sign * variable->slope, rate = fabs(slope);
            if (rate <= largest || !mks_lp_can_move(variable, slope)) continue;
            const double loss =
                mks_max_real(slope > 0 ? variable->reduced_cost : -variable->reduced_cost, 0);
            if (pass == 0) {
                reach = mks_min_real(reach, (loss + lp->tolerance / 2) / rate);
            } else if (loss / rate <= reach) {
                largest = rate;
                chosen = mks_lp_variable_at(lp, k);
            }
        }
    }
    lp->ticks += 6 * ((mks_ticks)lp->rows + lp->columns);
    return chosen;
}

/* Forrest and Goldfarb's update of the steepest-edge norms, ahead of a pivot. */
static void mks_lp_update_norms(mks_lp *lp, int position) {
    const double norm = mks_dot_product(lp->ray, lp->ray, lp->rows),
                 scale = 1 / lp->image[position];
    const double least = 1e-6; /* cancellation must not make a norm vanish */
    mks_lp_apply_inverse(lp, lp->ray, lp->spare);
    for (int k = 0; k < lp->rows; k++) {
        const double ratio = lp->image[k] * scale;
        lp->norm[k] = mks_max_real(lp->norm[k] + ratio * (ratio * norm - 2 * lp->spare[k]), least);
    }
    lp->norm[position] = norm * scale * scale;
}

static void mks_lp_measure_norms(mks_lp *lp) {
    MKS_CLEAR(lp->norm, lp->rows);
    for (int row = 0; row < lp->rows; row++) {
        const double *const entry = mks_lp_inverse_of(lp, row);
        for (int k = 0; k < lp->rows; k++) lp->norm[k] += entry[k] * entry[k];
    }
    lp->ticks += (mks_ticks)lp->rows * lp->rows;
}

static mks_lp_step mks_lp_dual_step(mks_lp *lp) {
    double best = 0;
    int position = -1;
    for (int k = 0; k < lp->rows; k++) {
        const double violation = mks_lp_violation(lp->row + lp->basis[k]);
        if (violation <= lp->tolerance || violation * violation <= best * lp->norm[k]) continue;
        best = violation * violation / lp->norm[k];
        position = k;
    }
    lp->ticks += 8 * (mks_ticks)lp->rows;
    if (position < 0) return MKS_LP_PHASE_DONE;
    const mks_lp_variable *const out = lp->row + lp->basis[position];
    const bool to_top = out->value > out->top;
    mks_lp_find_slopes(lp, position);
    int entering = mks_lp_dual_ratio(lp, to_top ? 1 : -1);
    if (entering < 0) {
        if (lp->drift > 0 || mks_lp_violation(out) > MKS_LP_LOOSEST) return MKS_LP_ENDLESS;
        lp->tolerance = 2 * mks_lp_violation(out);
        return MKS_LP_GOES_ON;
    }
    if (fabs(lp->row[entering].reduced_cost) < lp->shift / 100 ||
        mks_lp_gain(lp->row + entering) > 0) {
        mks_lp_shift_costs(lp);
        entering = mks_lp_dual_ratio(lp, to_top ? 1 : -1);
    }
    if (mks_lp_doubts(lp, lp->row[entering].slope)) return MKS_LP_GOES_ON;
    mks_lp_find_image(lp, entering);
    mks_lp_update_norms(lp, position);
    mks_lp_pivot(lp, position, entering, to_top);
    return MKS_LP_GOES_ON;
}

/* Chooses the phase for fresh values. The dual one needs every reduced cost on its right side: a
   variable with two bounds goes to the other one, and the rest have their costs shifted. */
static void mks_lp_choose_phase(mks_lp *lp) {
    lp->phase = MKS_LP_PRIMAL;
    for (int k = 0; k < lp->rows; k++)
        if (mks_lp_violation(lp->row + lp->basis[k]) > lp->tolerance) lp->phase = MKS_LP_DUAL;
    if (lp->phase == MKS_LP_PRIMAL) return;
    for (int k = 0; k < lp->rows + lp->columns; k++) {
        mks_lp_variable *const variable = lp->row + mks_lp_variable_at(lp, k);
        if (mks_lp_gain(variable) <= lp->tolerance ||
            variable->top - variable->low > MKS_LP_FREE / 2)
            continue;
        variable->place = variable->reduced_cost < 0 ? MKS_LP_AT_UPPER : MKS_LP_AT_LOWER;
        lp->drift = -1;
    }
    mks_lp_shift_costs(lp);
    mks_lp_measure_norms(lp);
}

/* One step of either phase. A verdict stands only on fresh numbers, and optimality without shifts. */
static mks_outcome mks_lp_advance(mks_lp *lp) {
    const bool undecided = lp->phase == MKS_LP_UNDECIDED;
    if (undecided) mks_lp_choose_phase(lp);
    if (lp->drift < 0) return MKS_OUT_OF_WORK;
    const bool dual = lp->phase == MKS_LP_DUAL;
    const mks_lp_step step = dual ? mks_lp_dual_step(lp) : mks_lp_primal_step(lp);
    if (step == MKS_LP_ENDLESS) {
        if (lp->drift == 0) return dual ? MKS_INFEASIBLE : MKS_NOT_APPLICABLE;
        lp->drift = -1;
    } else if (step == MKS_LP_PHASE_DONE) {
        if (undecided && !dual && !lp->shifted) {
            lp->phase = MKS_LP_UNDECIDED;
            return MKS_SOLVED;
        }
        if (lp->shift > MKS_LP_LAST_SHIFT)
            lp->shift /= 8;
        else
            lp->tolerance *= 2;
        mks_lp_unshift(lp);
    }
    return MKS_OUT_OF_WORK;
}

/* Optimises from the present basis. MKS_NOT_APPLICABLE means unbounded. After MKS_OUT_OF_WORK the
   values and duals are mere estimates, and another call goes on from there, by one step at least
   if the whole budget has room for it. */
static mks_outcome mks_lp_solve(mks_meter *meter, mks_lp *lp) {
    if (lp->phase == MKS_LP_CHANGED) {
        lp->shift = MKS_LP_FIRST_SHIFT;
        lp->tolerance = lp->least_pivot = MKS_LP_TOLERANCE;
        mks_lp_unshift(lp);
    }
    for (;;) {
        mks_outcome outcome = MKS_OUT_OF_WORK;
        const mks_ticks step = (mks_ticks)lp->rows * lp->rows + 3 * mks_lp_pass_ticks(lp);
        if (!mks_may_begin(meter, step)) return outcome;
        if (lp->factored >= 0) {
            mks_lp_refactor_step(lp);
            if (lp->factored < 0 && lp->phase == MKS_LP_DUAL) mks_lp_measure_norms(lp);
        } else if (lp->drift < 0 || lp->drift >= MKS_LP_REFRESH_STEPS) {
            mks_lp_refresh(lp);
        } else {
            outcome = mks_lp_advance(lp);
        }
        const bool goes_on = mks_spend(meter, lp->ticks + 20);
        lp->ticks = 0;
        if (outcome != MKS_OUT_OF_WORK || !goes_on) return outcome;
    }
}

/* ==== kernels: max flow ==========================================================================
   Goldberg and Tarjan's push-relabel method, first in first out, with gap and global relabelling.
   Uses: arena, work meter, sorting. */

/* The first two nodes of every network. */
enum {
    MKS_SOURCE,
    MKS_SINK
};

#define MKS_RELABEL_ARCS 12 /* a relabelling's overhead, in arcs, towards the next global one */

typedef struct mks_edge {
    int from, to;
    union {
        int64_t capacity; /* until the arcs are laid out */
        int arc;          /* from then on: the forward one */
    } held;
} mks_edge;

typedef struct mks_arc {
    int64_t room; /* the residual capacity */
    int head, twin;
} mks_arc;

/* Open it, add the edges, lay out the arcs, and solve. The capacities out of the source must have a
   sum that fits. Between solves edges may be widened, and the flow so far is kept. */
typedef struct mks_network {
    int nodes, edges;
    mks_edge *edge;
    mks_arc *arc;        /* two for each edge, by their tails */
    int *first_arc;      /* [nodes + 1] */
    int *current;        /* [node]: no arc before it is admissible */
    int64_t *excess;     /* [node]; that of the sink is the flow's value */
    int *height;         /* [node]: at most its distance to the target; `nodes` if cut off */
    int *level;          /* [height]: the first of a doubly linked list of nodes, or -1 */
    int *before, *after; /* [node] */
    int *queue;          /* a ring of the nodes with excess */
    int front, waiting;
    int64_t scanned; /* arcs, since the last global relabelling */
    mks_ticks ticks_an_arc;
} mks_network;

/* Makes room for so many edges. False without memory. */
static bool mks_open_network(mks_arena *arena, mks_network *network, int nodes, int64_t edges) {
    if (edges > INT_MAX / 2) return false;
    network->nodes = nodes;
    network->edges = 0;
    network->ticks_an_arc = 4 + mks_touch_ticks(nodes);
    network->edge = MKS_ARRAY(arena, mks_edge, edges);
    network->arc = MKS_ARRAY(arena, mks_arc, 2 * edges);
    network->first_arc = MKS_ZEROS(arena, int, nodes + 1);
    network->current = MKS_ARRAY(arena, int, nodes);
    network->excess = MKS_ZEROS(arena, int64_t, nodes);
    network->height = MKS_ARRAY(arena, int, nodes);
    network->level = MKS_ARRAY(arena, int, nodes);
    network->before = MKS_ARRAY(arena, int, nodes);
    network->after = MKS_ARRAY(arena, int, nodes);
    network->queue = MKS_ARRAY(arena, int, nodes);
    return network->queue != NULL;
}

/* Edges are numbered from 0 as they are added. */
static void mks_add_edge(mks_network *network, int from, int to, int64_t capacity) {
    const mks_edge edge = {from, to, {capacity}};
    network->edge[network->edges++] = edge;
    network->first_arc[from]++;
    network->first_arc[to]++;
}

static void mks_lay_out_arcs(mks_meter *meter, mks_network *network) {
    mks_counts_to_ends(network->first_arc, network->nodes);
    for (int k = 0; k < network->edges; k++) {
        mks_edge *const edge = &network->edge[k];
        const int there = --network->first_arc[edge->from], back = --network->first_arc[edge->to];
        const mks_arc forward = {edge->held.capacity, edge->to, back},
                      backward = {0, edge->from, there};
        network->arc[there] = forward;
        network->arc[back] = backward;
        edge->held.arc = there;
    }
    mks_charge(meter, 6 * network->ticks_an_arc * network->edges);
}

static inline void mks_widen_edge(mks_network *network, int edge, int64_t extra) {
    network->arc[network->edge[edge].held.arc].room += extra;
}

static inline int64_t mks_flow_on(const mks_network *network, int edge) {
    return network->arc[network->arc[network->edge[edge].held.arc].twin].room;
}

/* After mks_min_cut. */
static inline bool mks_on_source_side(const mks_network *network, int node) {
    return network->height[node] == network->nodes;
}

static inline void mks_enqueue(mks_network *network, int node) {
    const int place = network->front + network->waiting++;
    network->queue[place < network->nodes ? place : place - network->nodes] = node;
}

static inline void mks_push(mks_network *network, int from, mks_arc *arc, int64_t amount) {
    arc->room -= amount;
    network->arc[arc->twin].room += amount;
    network->excess[from] -= amount;
    network->excess[arc->head] += amount;
}

static void mks_set_height(mks_network *network, int node, int height) {
    network->height[node] = height;
    network->current[node] = network->first_arc[node];
    if (height == network->nodes) return;
    network->before[node] = -1;
    network->after[node] = network->level[height];
    if (network->level[height] >= 0) network->before[network->level[height]] = node;
    network->level[height] = node;
}

/* Sets each height to the distance to the target, and queues the nodes with excess that reach it. */
static bool mks_relabel_globally(mks_meter *meter, mks_network *network, int target) {
    const int nodes = network->nodes;
    int reached = 1;
    mks_fill(network->height, nodes, nodes);
    mks_fill(network->level, nodes, -1);
    mks_charge(meter, nodes);
    mks_set_height(network, target, 0);
    network->queue[0] = target;
    for (int k = 0; k < reached; k++) {
        const int node = network->queue[k];
        for (int arc = network->first_arc[node]; arc < network->first_arc[node + 1]; arc++) {
            const int other = network->arc[arc].head;
            if (!mks_spend(meter, network->ticks_an_arc)) return false;
            if (network->height[other] < nodes || other <= MKS_SINK ||
                network->arc[network->arc[arc].twin].room == 0)
                continue;
            mks_set_height(network, other, network->height[node] + 1);
            network->queue[reached++] = other;
        }
    }
    network->scanned = network->front = network->waiting = 0;
    for (int k = 1; k < reached; k++)
        if (network->excess[network->queue[k]] > 0) mks_enqueue(network, network->queue[k]);
    return true;
}

/* Lifts a node that has no admissible arc. If it was alone at its height, no path leads across the
   gap, and all nodes from there up are cut off. */
static void mks_relabel(mks_network *network, int node) {
    const int before = network->before[node], after = network->after[node];
    int height = network->height[node], lowest = network->nodes - 1;
    if (before < 0 && after < 0) {
        for (; height < network->nodes && network->level[height] >= 0; height++) {
            for (int other = network->level[height]; other >= 0; other = network->after[other])
                network->height[other] = network->nodes;
            network->level[height] = -1;
        }
        return;
    }
    *(before < 0 ? &network->level[height] : &network->after[before]) = after;
    if (after >= 0) network->before[after] = before;
    network->scanned += MKS_RELABEL_ARCS;
    for (int arc = network->first_arc[node]; arc < network->first_arc[node + 1]; arc++) {
        if (network->arc[arc].room > 0)
            lowest = mks_min(lowest, network->height[network->arc[arc].head]);
        network->scanned++;
    }
    mks_set_height(network, node, lowest + 1);
}

static bool mks_discharge(mks_meter *meter, mks_network *network, int node) {
    while (network->excess[node] > 0 && network->height[node] < network->nodes) {
        const int arc = network->current[node];
        if (!mks_spend(meter, 2 * network->ticks_an_arc)) return false;
        if (arc == network->first_arc[node + 1]) {
            mks_relabel(network, node);
            continue;
        }
        const int other = network->arc[arc].head;
        if (network->arc[arc].room == 0 || network->height[other] != network->height[node] - 1) {
            network->current[node]++;
            continue;
        }
        if (network->excess[other] == 0 && other > MKS_SINK) mks_enqueue(network, other);
        mks_push(network, node, &network->arc[arc],
                 mks_min64(network->excess[node], network->arc[arc].room));
    }
    return true;
}

/* Moves to the target all the excess that can get there. */
static bool mks_drain(mks_meter *meter, mks_network *network, int target) {
    if (!mks_relabel_globally(meter, network, target)) return false;
    while (network->waiting > 0) {
        const int node = network->queue[network->front];
        if (++network->front == network->nodes) network->front = 0;
        network->waiting--;
        if (!mks_discharge(meter, network, node)) return false;
        if (network->scanned > 2 * (int64_t)network->edges + network->nodes &&
            !mks_relabel_globally(meter, network, target))
            return false;
    }
    return true;
}

/* Finds the value of a maximum flow and the minimum cut nearest to the sink. Excess that cannot
   reach the sink stays where it is, ready for the next call. False if the work ran out. */
static bool mks_min_cut(mks_meter *meter, mks_network *network) {
    for (int arc = network->first_arc[MKS_SOURCE]; arc < network->first_arc[MKS_SOURCE + 1];
         arc++) {
        mks_push(network, MKS_SOURCE, &network->arc[arc], network->arc[arc].room);
        mks_charge(meter, 3);
    }
    return mks_drain(meter, network, MKS_SINK) && mks_relabel_globally(meter, network, MKS_SINK);
}

/* ==== kernels: matching ==========================================================================
   The largest matching of a sparse bipartite graph, and the cheapest that covers its left side.
   Uses: arena, work meter, sorting. */

typedef struct mks_bipartite {
    int lefts, rights;
    int *first;   /* [lefts + 1]: where each left node's edges begin */
    int *right;   /* [edge] */
    double *cost; /* [edge], of any sign; only for the cheapest matching */
} mks_bipartite;

typedef struct mks_layers {
    int *mate, *owner; /* [left] and [right]: the node matched to it, or -1 */
    int *depth;        /* [left]: matched edges from a free left node; -1 if of no further use */
    int *edge;         /* [left]: the next to try */
    int *path;         /* of left nodes; also the queue of the breadth-first search */
    int last;          /* the depth at which the shortest augmenting paths end, or INT_MAX */
} mks_layers;

MKS_SHARED mks_ticks mks_edge_ticks(const mks_bipartite *graph) {
    return 6 + mks_touch_ticks(graph->lefts);
}

static bool mks_build_layers(mks_meter *meter, const mks_bipartite *graph, mks_layers *layers) {
    int reached = 0;
    layers->last = INT_MAX;
    for (int left = 0; left < graph->lefts; left++) {
        layers->edge[left] = graph->first[left];
        layers->depth[left] = layers->mate[left] < 0 ? 0 : -1;
        if (layers->mate[left] < 0) layers->path[reached++] = left;
    }
    mks_charge(meter, 3 * (mks_ticks)graph->lefts);
    for (int k = 0; k < reached && layers->last == INT_MAX; k++) {
        const int left = layers->path[k];
        for (int edge = graph->first[left]; edge < graph->first[left + 1]; edge++) {
            const int owner = layers->owner[graph->right[edge]];
            if (!mks_spend(meter, mks_edge_ticks(graph))) return false;
            if (owner < 0) layers->last = layers->depth[left];
            if (owner < 0 || layers->depth[owner] >= 0) continue;
            layers->depth[owner] = layers->depth[left] + 1;
            layers->path[reached++] = owner;
        }
    }
    return true;
}

/* Searches the layers depth first from a free left node, and flips the path if there is one. */
static bool mks_augment_in_layers(mks_meter *meter, const mks_bipartite *graph,
                                  const mks_layers *layers, int root) {
    layers->path[0] = root;
    for (int depth = 0; depth >= 0;) {
        const int left = layers->path[depth];
        if (!mks_spend(meter, mks_edge_ticks(graph))) return false;
        layers->depth[left] = -1;
        if (layers->edge[left] == graph->first[left + 1]) {
            depth--;
            continue;
        }
        const int owner = layers->owner[graph->right[layers->edge[left]++]];
        if (owner >= 0 && depth < layers->last && layers->depth[owner] == depth + 1)
            layers->path[++depth] = owner;
        for (; owner < 0 && depth >= 0; depth--) {
            const int node = layers->path[depth];
            layers->mate[node] = graph->right[layers->edge[node] - 1];
            layers->owner[layers->mate[node]] = node;
        }
    }
    return true;
}

/* Hopcroft and Karp's method. Sets mate, [left], to a right node or -1. MKS_INFEASIBLE: the
   matching is a largest one, but leaves a left node out. */
static mks_outcome mks_largest_matching(mks_context *context, const mks_bipartite *graph,
                                        int *mate) {
    mks_arena *const arena = &context->arena;
    const mks_mark mark = arena->top;
    mks_layers layers = {mate, NULL, NULL, NULL, NULL, 0};
    layers.owner = MKS_ARRAY(arena, int, graph->rights);
    layers.depth = MKS_ARRAY(arena, int, graph->lefts);
    layers.edge = MKS_ARRAY(arena, int, graph->lefts);
    layers.path = MKS_ARRAY(arena, int, graph->lefts);
    mks_outcome outcome = layers.path ? MKS_SOLVED : MKS_OUT_OF_MEMORY;
    mks_fill(mate, graph->lefts, -1);
    if (layers.path) mks_fill(layers.owner, graph->rights, -1);
    while (outcome == MKS_SOLVED && layers.last != INT_MAX) {
        bool goes_on = mks_build_layers(&context->meter, graph, &layers);
        for (int left = 0; goes_on && layers.last != INT_MAX && left < graph->lefts; left++)
            if (mate[left] < 0)
                goes_on = mks_augment_in_layers(&context->meter, graph, &layers, left);
        if (!goes_on) outcome = MKS_OUT_OF_WORK;
    }
    for (int left = 0; outcome == MKS_SOLVED && left < graph->lefts; left++)
        if (mate[left] < 0) outcome = MKS_INFEASIBLE;
    mks_release(arena, mark);
    return outcome;
}

#define MKS_UNSEEN (-1)
#define MKS_SCANNED (-2)

/* A right node in Dijkstra's search for the cheapest augmenting path. */
typedef struct mks_path_node {
    double toll; /* with tolls added, each matched edge is its left node's cheapest; 0 if free */
    double distance;
    int owner, owner_edge; /* the matched left node, or -1 */
    int via, via_edge;     /* the last step of the path to it */
    int place;             /* in the heap, or MKS_UNSEEN or MKS_SCANNED */
    int next_seen;
} mks_path_node;

typedef struct mks_path_search {
    mks_path_node *node;
    int *heap;
    int count, first_seen;
} mks_path_search;

/* Among equals a free node comes first, since it ends the search. */
static inline bool mks_is_nearer(const mks_path_node *node, int a, int b) {
    if (node[a].distance != node[b].distance) return node[a].distance < node[b].distance;
    return node[a].owner != node[b].owner ? node[a].owner < node[b].owner : a < b;
}

/* Puts a node into a hole of the heap, or as far above it as it belongs. */
static void mks_sift_up(const mks_path_search *search, int hole, int right) {
    for (; hole > 0 && mks_is_nearer(search->node, right, search->heap[(hole - 1) / 2]);
         hole = (hole - 1) / 2) {
        search->heap[hole] = search->heap[(hole - 1) / 2];
        search->node[search->heap[hole]].place = hole;
    }
    search->heap[hole] = right;
    search->node[right].place = hole;
}

static int mks_take_nearest(mks_path_search *search) {
    int *const heap = search->heap;
    const int nearest = heap[0], last = heap[--search->count];
    int hole = 0;
    for (int child; (child = 2 * hole + 1) < search->count; hole = child) {
        if (child + 1 < search->count && mks_is_nearer(search->node, heap[child + 1], heap[child]))
            child++;
        heap[hole] = heap[child];
        search->node[heap[hole]].place = hole;
    }
    mks_sift_up(search, hole, last);
    search->node[nearest].place = MKS_SCANNED;
    return nearest;
}

static void mks_relax_edges(const mks_bipartite *graph, mks_path_search *search, int left,
                            double offset) {
    for (int edge = graph->first[left]; edge < graph->first[left + 1]; edge++) {
        const int right = graph->right[edge];
        mks_path_node *const node = &search->node[right];
        const double distance = offset + (graph->cost[edge] + node->toll);
        if (node->place == MKS_UNSEEN) {
            node->place = search->count++;
            node->next_seen = search->first_seen;
            search->first_seen = right;
        } else if (node->place == MKS_SCANNED || distance >= node->distance) {
            continue;
        }
        node->distance = distance;
        node->via = left;
        node->via_edge = edge;
        mks_sift_up(search, node->place, right);
    }
}

static mks_outcome mks_augment_cheaply(mks_meter *meter, const mks_bipartite *graph,
                                       mks_path_search *search, int root, int *mate) {
    mks_path_node *const node = search->node;
    double offset = 0;
    int end = -1;
    search->count = 0;
    search->first_seen = -1;
    for (int left = root; left >= 0; left = node[end].owner) {
        if (end >= 0)
            offset = node[end].distance - (graph->cost[node[end].owner_edge] + node[end].toll);
        mks_relax_edges(graph, search, left, offset);
        if (!mks_spend(meter,
                       mks_edge_ticks(graph) * (graph->first[left + 1] - graph->first[left] + 6)))
            return MKS_OUT_OF_WORK;
        if (search->count == 0) return MKS_INFEASIBLE;
        end = mks_take_nearest(search);
    }
    for (int right = search->first_seen; right >= 0; right = node[right].next_seen) {
        if (node[right].place == MKS_SCANNED)
            node[right].toll += node[end].distance - node[right].distance;
        node[right].place = MKS_UNSEEN;
    }
    while (end >= 0) {
        const int left = node[end].via, freed = mate[left];
        node[end].owner = left;
        node[end].owner_edge = node[end].via_edge;
        mate[left] = end;
        end = freed;
    }
    return MKS_SOLVED;
}

/* By successive shortest paths. Sets mate, [left]. MKS_INFEASIBLE: no matching covers the left. */
static mks_outcome mks_cheapest_matching(mks_context *context, const mks_bipartite *graph,
                                         int *mate) {
    const mks_mark mark = context->arena.top;
    mks_path_search search;
    search.node = MKS_ZEROS(&context->arena, mks_path_node, graph->rights);
    search.heap = MKS_ARRAY(&context->arena, int, graph->rights);
    mks_outcome outcome = search.heap ? MKS_SOLVED : MKS_OUT_OF_MEMORY;
    mks_fill(mate, graph->lefts, -1);
    for (int right = 0; search.heap && right < graph->rights; right++) {
        search.node[right].owner = -1;
        search.node[right].place = MKS_UNSEEN;
    }
    for (int left = 0; outcome == MKS_SOLVED && left < graph->lefts; left++)
        outcome = mks_augment_cheaply(&context->meter, graph, &search, left, mate);
    mks_release(&context->arena, mark);
    return outcome;
}

/* ==== kernels: convex solver =====================================================================
   Minimises sum of load^p + sum of x toll^p over a product of simplices, the blocks, where each row's
   load is linear in x. Steps move weight from a block's steepest variable to its flattest.
   Uses: numbers, arena, work meter.

   Values and bounds are p-th roots. Powers are taken only of ratios to a unit that follows the
   largest term, so nothing overflows. A gradient here is the true one divided by p. */

#define MKS_CONVEX_CEILING 1e100 /* powers are cut off here, far above any that matters */
#define MKS_CONVEX_FLOOR 1e-12   /* of a priced load: for p near 1, the slope leaps at zero */
#define MKS_CONVEX_DRIFT 1e6     /* how far the largest term may stray from 1 */
#define MKS_CONVEX_SWEEPS 3      /* between two bounds, each of which costs about one sweep */
#define MKS_CONVEX_PATIENCE 40   /* bounds in a row that may fail to cut the gap by a tenth */
#define MKS_GENTLE_POWER 12      /* up to here descent needs no good start */
#define MKS_POWER_STEP 2         /* from one stage to the next */
#define MKS_LINE_TRIALS 60       /* enough for bisection alone to reach the last bit */
#define MKS_LINE_ACCURACY 0.02   /* the part of its imbalance that a step may leave */

/* The rows come in groups of `width`. A variable loads one group, which no other variable of its
   block does. Blocks may be empty. No number is negative. */
typedef struct mks_convex {
    int blocks, groups, width;
    double power;  /* at least 1 */
    int *first;    /* [blocks + 1]: where each block's variables start */
    int *group;    /* [variable] */
    double *entry; /* [variable][width] */
    double *toll;  /* [variable], or NULL for no linear term */
    double *base;  /* [row]: its load when x is zero */
    double *x;     /* [variable]: feasible on entry, and at every moment after */

    double value, bound;
    double *load;  /* [row] */
    double *price; /* [row]: the dual value, (load / unit)^(p - 1) */
    double *cost;  /* [variable], with tolls: (toll / unit)^p */
    double *slope; /* [variable of the block in hand] */
    double unit, highest_ratio;
} mks_convex;

/* Takes the arrays for the counts already set. first and x start as zeros. False without memory. */
static bool mks_open_convex(mks_arena *arena, mks_convex *convex, int64_t variables, bool tolls) {
    const int rows = convex->groups * convex->width;
    if (variables * convex->width > INT32_MAX) return false;
    convex->first = MKS_ZEROS(arena, int, convex->blocks + 1);
    convex->base = MKS_ZEROS(arena, double, rows);
    convex->load = MKS_ARRAY(arena, double, rows);
    convex->price = MKS_ARRAY(arena, double, rows);
    convex->slope = MKS_ARRAY(arena, double, convex->groups);
    convex->group = MKS_ARRAY(arena, int, variables);
    convex->entry = MKS_ARRAY(arena, double, variables * convex->width);
    convex->toll = tolls ? MKS_ARRAY(arena, double, variables) : NULL;
    convex->cost = tolls ? MKS_ARRAY(arena, double, variables) : NULL;
    convex->x = MKS_ZEROS(arena, double, variables);
    return convex->x != NULL;
}

MKS_SHARED mks_ticks mks_raise_ticks(double power) {
    return power == 2 || power == 3 ? 3 : 25;
}

static inline double mks_convex_ratio(const mks_convex *convex, double load) {
    return mks_min_real(mks_max_real(load / convex->unit, MKS_CONVEX_FLOOR), convex->highest_ratio);
}

static inline double mks_convex_price(const mks_convex *convex, double load) {
    return mks_raise_to(mks_convex_ratio(convex, load), convex->power - 1);
}

static inline double mks_convex_toll_slope(const mks_convex *convex, int variable) {
    return convex->toll ? convex->cost[variable] * (convex->unit / convex->power) : 0;
}

/* Sets the loads afresh from x, and returns the root of the objective's largest term. */
static double mks_convex_loads(mks_convex *convex) {
    const int width = convex->width, rows = convex->groups * width;
    double top = 0;
    MKS_COPY(convex->load, convex->base, rows);
    for (int variable = 0; variable < convex->first[convex->blocks]; variable++) {
        const double x = convex->x[variable];
        if (x == 0) continue;
        for (int k = 0; k < width; k++)
            convex->load[convex->group[variable] * width + k] +=
                x * convex->entry[variable * width + k];
        if (convex->toll && convex->toll[variable] > top)
            top = mks_max_real(top, convex->toll[variable] * pow(x, 1 / convex->power));
    }
    return mks_max_real(top, mks_largest_of(convex->load, rows));
}

/* Sets the loads, the unit, the costs, the prices and the value. */
static void mks_convex_measure(mks_meter *meter, mks_convex *convex) {
    const int rows = convex->groups * convex->width, variables = convex->first[convex->blocks];
    const double power = convex->power, top = mks_convex_loads(convex);
    const double drift = pow(MKS_CONVEX_DRIFT, 1 / mks_max_real(power, 20)); /* below 2 */
    double sum = 0;
    if (top > convex->unit * drift || top * drift <= convex->unit) {
        convex->unit = top > 0 ? top : 1;
        for (int variable = 0; convex->toll && variable < variables; variable++)
            convex->cost[variable] = mks_raise_to(
                mks_min_real(convex->toll[variable] / convex->unit, convex->highest_ratio), power);
        if (convex->toll) mks_charge(meter, mks_raise_ticks(power) * variables);
    }
    for (int row = 0; row < rows; row++) {
        convex->price[row] = mks_convex_price(convex, convex->load[row]);
        sum += convex->price[row] * (convex->load[row] / convex->unit);
    }
    for (int variable = 0; convex->toll && variable < variables; variable++)
        sum += convex->x[variable] * convex->cost[variable];
    convex->value = convex->unit * pow(sum, 1 / power);
    mks_charge(meter, 100 + variables + mks_raise_ticks(power) * rows);
}

/* Sets the slopes of a block that is not empty, and returns the least. */
static double mks_convex_slopes(mks_convex *convex, int block) {
    const int first = convex->first[block], count = convex->first[block + 1] - first;
    const int width = convex->width;
    const double toll_factor = convex->unit / convex->power;
    double least = DBL_MAX;
    for (int variable = first; variable < first + count; variable++) {
        const double *const entry = convex->entry + (ptrdiff_t)variable * width;
        const double *const price = convex->price + (ptrdiff_t)convex->group[variable] * width;
        double slope = entry[0] * price[0];
        for (int k = 1; k < width; k++) slope += entry[k] * price[k];
        if (convex->toll) slope += convex->cost[variable] * toll_factor;
        convex->slope[variable - first] = slope;
        least = mks_min_real(least, slope);
    }
    return least;
}

/* Raises the bound by weak duality, which holds for any prices: without tolls by Hoelder's
   inequality, and with them because load^p lies above its tangents. False if the work ran out. */
static bool mks_convex_certify(mks_meter *meter, mks_convex *convex) {
    const int rows = convex->groups * convex->width;
    const double power = convex->power;
    const double rounding = DBL_EPSILON * ((double)convex->blocks + 2.0 * rows + 32);
    double priced = 0, conjugate = 0;
    for (int row = 0; row < rows; row++) {
        priced += convex->price[row] * convex->base[row];
        conjugate += convex->price[row] * mks_convex_ratio(convex, convex->load[row]);
    }
    for (int block = 0; block < convex->blocks; block++) {
        const int count = convex->first[block + 1] - convex->first[block];
        if (count > 0) priced += mks_convex_slopes(convex, block);
        if (!mks_spend(meter, 4 + 2 * (mks_ticks)count * convex->width)) return false;
    }
    priced *= (1 - rounding) / convex->unit;
    conjugate *= 1 + rounding;
    const double root =
        convex->toll ? pow(mks_max_real(priced - (power - 1) * (conjugate - priced), 0), 1 / power)
        : conjugate > 0 ? priced / pow(conjugate, (power - 1) / power)
                        : 0;
    convex->bound = mks_max_real(convex->bound, convex->unit * root * (1 - rounding));
    return true;
}

typedef struct mks_tangent {
    double slope, curvature;
} mks_tangent;

/* A variable's slope and the slope's own, once it has changed by a step. */
static mks_tangent mks_convex_tangent(const mks_convex *convex, int variable, double step) {
    const int width = convex->width;
    mks_tangent tangent = {mks_convex_toll_slope(convex, variable) + 1 / MKS_CONVEX_CEILING, 0};
    for (int k = 0; k < width; k++) {
        const double entry = convex->entry[variable * width + k];
        const double load = convex->load[convex->group[variable] * width + k] + step * entry;
        const double slope = entry * mks_convex_price(convex, load);
        tangent.slope += slope;
        tangent.curvature += slope * (entry / (mks_convex_ratio(convex, load) * convex->unit));
    }
    tangent.curvature *= mks_min_real(convex->power - 1, 1 / DBL_EPSILON);
    return tangent;
}

/* The step that makes two slopes meet. Newton's method runs on the logarithm of their ratio, which
   is nearly straight however large p is, inside a bracket. For p = 2 the slopes are straight. */
static double mks_convex_line_search(mks_meter *meter, const mks_convex *convex, int from, int to) {
    double low = 0, high = convex->x[from], step = 0, enough = 0;
    bool overshot = false;
    for (int trial = 0; trial < MKS_LINE_TRIALS; trial++) {
        const mks_tangent rising = mks_convex_tangent(convex, to, step);
        const mks_tangent falling = mks_convex_tangent(convex, from, -step);
        mks_charge(meter, 25 + 2 * mks_raise_ticks(convex->power) * convex->width);
        if (convex->power == 2) {
            const double excess = mks_max_real(falling.slope - rising.slope, 0);
            const double curvature = rising.curvature + falling.curvature;
            return excess >= high * curvature ? high : excess / curvature;
        }
        const double excess = log(falling.slope / rising.slope);
        const double rate = rising.curvature / rising.slope + falling.curvature / falling.slope;
        if (trial == 0) enough = MKS_LINE_ACCURACY * mks_min_real(excess, 1) + 4 * DBL_EPSILON;
        if (fabs(excess) <= enough || (excess > 0 && step == high)) return step;
        *(excess > 0 ? &low : &high) = step;
        overshot = overshot || excess < 0;
        if (excess < (high - step) * rate && excess > (low - step) * rate)
            step += excess / rate;
        else
            step = overshot ? (low + high) / 2 : high;
    }
    return low;
}

/* Changes a variable, with its rows' loads and prices, and returns its new slope. */
static double mks_convex_shift(mks_convex *convex, int variable, double step) {
    double slope = mks_convex_toll_slope(convex, variable);
    convex->x[variable] += step;
    for (int k = 0; k < convex->width; k++) {
        const int row = convex->group[variable] * convex->width + k;
        const double entry = convex->entry[variable * convex->width + k];
        convex->load[row] = mks_max_real(convex->load[row] + step * entry, 0);
        convex->price[row] = mks_convex_price(convex, convex->load[row]);
        slope += entry * convex->price[row];
    }
    return slope;
}

/* Takes a step for each variable in use, until their slopes are within a relative tolerance of the
   least. False if the work ran out. */
static bool mks_convex_level_block(mks_meter *meter, mks_convex *convex, int block,
                                   double tolerance) {
    const int first = convex->first[block], count = convex->first[block + 1] - first;
    double *const slope = convex->slope;
    if (count < 2) return mks_spend(meter, 2);
    mks_convex_slopes(convex, block);
    for (int steps = 0, used = 1; steps < used; steps++) {
        int from = -1, to = 0;
        double least = slope[0];
        used = 0;
        for (int k = 0; k < count; k++) {
            if (slope[k] < least) least = slope[to = k];
            if (convex->x[first + k] == 0) continue;
            if (used++ == 0 || slope[k] > slope[from]) from = k;
        }
        if (!mks_spend(meter, 10 + (mks_ticks)count * (2 + convex->width))) return false;
        if (from < 0 || slope[from] <= least * (1 + tolerance)) break;
        const double step = mks_convex_line_search(meter, convex, first + from, first + to);
        slope[from] = mks_convex_shift(convex, first + from, -step);
        slope[to] = mks_convex_shift(convex, first + to, step);
    }
    return true;
}

/* Descends at one power until the bound is within a relative gap of the value, or comes no nearer. */
static mks_outcome mks_descend_convex(mks_meter *meter, mks_convex *convex, double gap) {
    double narrowest = 2;
    convex->unit = 0;
    convex->highest_ratio = pow(MKS_CONVEX_CEILING, 1 / convex->power);
    if (convex->power > 1 / DBL_EPSILON) convex->highest_ratio = 1; /* its last bit would count */
    for (int patience = MKS_CONVEX_PATIENCE;; patience--) {
        mks_convex_measure(meter, convex);
        if (convex->value == 0) return MKS_SOLVED;
        if (!mks_convex_certify(meter, convex)) return MKS_OUT_OF_WORK;
        const double reached = 1 - convex->bound / convex->value;
        if (reached < 0.9 * narrowest) {
            narrowest = reached;
            patience = MKS_CONVEX_PATIENCE;
        }
        if (reached <= gap || patience == 0) return MKS_SOLVED;
        for (int sweep = 0; sweep < MKS_CONVEX_SWEEPS; sweep++)
            for (int block = 0; block < convex->blocks; block++)
                if (!mks_convex_level_block(meter, convex, block, gap / 4)) return MKS_OUT_OF_WORK;
    }
}

/* Improves x until the bound is within a relative gap of the value, or comes no nearer. If the work
   runs out first, x, the loads and the bound are still valid.

   A step of a steep program reaches only a part in p of the way, so the power rises in stages. With
   terms of total weight w, a p-norm is at least w^(1/p - 1/q) times a q-norm: the bound carries on. */
static mks_outcome mks_solve_convex(mks_meter *meter, mks_convex *convex, double gap) {
    const double power = convex->power;
    const double weight =
        (double)convex->groups * convex->width + (convex->toll ? convex->blocks : 0);
    mks_outcome outcome = MKS_SOLVED;
    convex->bound = 0;
    convex->power = mks_min_real(power, MKS_GENTLE_POWER);
    while (convex->power < power) {
        const double stage = convex->power;
        outcome = mks_descend_convex(meter, convex, mks_max_real(gap, MKS_LINE_ACCURACY / stage));
        convex->power = outcome == MKS_SOLVED && stage < 1 / DBL_EPSILON
                            ? mks_min_real(MKS_POWER_STEP * stage, power)
                            : power;
        convex->bound *= pow(weight, 1 / convex->power - 1 / stage) * (1 - 8 * DBL_EPSILON);
    }
    return mks_descend_convex(meter, convex, gap);
}

/* ==== model: validation ==========================================================================
   Refuses a malformed problem or option, and names the field.
   Uses: numbers, messages. */

static inline int mks_dimensions(const makespan_problem *problem) {
    return problem->dimensions ? problem->dimensions : 1;
}

static inline bool mks_is_timeline(makespan_objective objective) {
    return objective >= MAKESPAN_OBJECTIVE_COMPLETION;
}

static inline bool mks_has_load_function(makespan_objective objective) {
    return objective >= MAKESPAN_OBJECTIVE_CONVEX_SUM && !mks_is_timeline(objective);
}

static inline double mks_power(const makespan_problem *problem) {
    if (problem->power != 0) return problem->power;
    return problem->objective == MAKESPAN_OBJECTIVE_NORM ? 2 : 1;
}

/* What is wrong with a number that must lie between `least` and MAKESPAN_MAX_NUMBER, or NULL. */
static inline const char *mks_number_fault(double value, double least) {
    if (!mks_is_finite(value)) return "is not a finite number";
    if (value > MAKESPAN_MAX_NUMBER) return "is above 1e100";
    if (value >= least) return NULL;
    return value < 0 && least >= 0 ? "is negative" : value == 0 ? "is zero" : "is too small";
}

/* Validation stops at the first fault: every step does nothing once `error` is set. */
typedef struct mks_validation {
    makespan_error error;
    char *message;
} mks_validation;

static void mks_require(mks_validation *validation, bool holds, const char *message) {
    if (!validation->error && !holds)
        validation->error = MKS_FAIL(validation->message, MAKESPAN_ERROR_INVALID, "%s", message);
}

static void mks_validate_count(mks_validation *validation, const char *field, int count, int least,
                               int most) {
    if (!validation->error && (count < least || count > most))
        validation->error =
            MKS_FAIL(validation->message, MAKESPAN_ERROR_INVALID,
                     "%s is %d, but must be from %d to %d", field, count, least, most);
}

static void mks_validate_number(mks_validation *validation, const char *field, double value) {
    const char *const fault = mks_number_fault(value, 0);
    if (!validation->error && fault)
        validation->error =
            MKS_FAIL(validation->message, MAKESPAN_ERROR_INVALID, "%s %s", field, fault);
}

/* An array of `each` numbers for every job or machine, which is their `owner`. */
static void mks_validate_numbers(mks_validation *validation, const char *field,
                                 const double *values, const char *owner, int owners, int each,
                                 double least, bool may_forbid) {
    if (validation->error || !values) return;
    for (int k = 0; k < owners * each; k++) {
        const char *const fault = mks_number_fault(values[k], least);
        if (!fault || (may_forbid && mks_is_forbidden(values[k]))) continue;
        validation->error = MKS_FAIL(validation->message, MAKESPAN_ERROR_INVALID,
                                     "%s[%d], of %s %d, %s", field, k, owner, k / each, fault);
        return;
    }
}

static void mks_validate_integers(mks_validation *validation, const char *field, const int *values,
                                  int count, int least, int most) {
    for (int k = 0; values && !validation->error && k < count; k++)
        if (values[k] < least || values[k] > most)
            validation->error = MKS_FAIL(validation->message, MAKESPAN_ERROR_INVALID,
                                         "%s[%d] is %d, but must be from %d to %d", field, k,
                                         values[k], least, most);
}

static void mks_validate_lists(mks_validation *validation, const char *field,
                               const makespan_lists *lists, const char *item, int items) {
    char *const message = validation->message;
    const makespan_error invalid = MAKESPAN_ERROR_INVALID;
    if (validation->error || lists->count == 0) return;
    if (lists->count < 0 || lists->count > MAKESPAN_MAX_ENTRIES || !lists->starts ||
        lists->starts[0] != 0) {
        validation->error =
            MKS_FAIL(message, invalid, "%s needs a count, and starts from 0", field);
        return;
    }
    for (int list = 0; list < lists->count && !validation->error; list++) {
        const int first = lists->starts[list], end = lists->starts[list + 1];
        if (end < first || end > MAKESPAN_MAX_ENTRIES)
            validation->error =
                MKS_FAIL(message, invalid, "%s.starts[%d] is %d", field, list + 1, end);
        else if (end > first && !lists->items)
            validation->error = MKS_FAIL(message, invalid, "%s.items is NULL", field);
        for (int k = first; !validation->error && lists->items && k < end; k++)
            if (lists->items[k] < 0 || lists->items[k] >= items)
                validation->error =
                    MKS_FAIL(message, invalid, "%s list %d names %s %d, but there are %d", field,
                             list, item, lists->items[k], items);
    }
}

static void mks_validate_times(mks_validation *validation, const makespan_problem *problem) {
    const int jobs = problem->jobs, machines = problem->machines;
    const int dimensions = mks_dimensions(problem);
    mks_validate_count(validation, "jobs", jobs, 0, MAKESPAN_MAX_JOBS);
    mks_validate_count(validation, "machines", machines, 1, MAKESPAN_MAX_MACHINES);
    mks_validate_count(validation, "dimensions", dimensions, 1, MAKESPAN_MAX_DIMENSIONS);
    if (validation->error) return;
    const int64_t rows =
        problem->costs ? (int64_t)mks_max(jobs, 1) * machines : mks_max(jobs, machines);
    mks_require(validation, rows * dimensions <= MAKESPAN_MAX_ENTRIES,
                "jobs, machines and dimensions make an array of over 1e9 entries");
    mks_require(validation, jobs == 0 || problem->sizes || problem->costs,
                "sizes is NULL, and so is costs");
    mks_require(validation, !problem->costs || (!problem->sizes && !problem->speeds),
                "costs excludes sizes and speeds");
    if (validation->error) return;
    mks_validate_numbers(validation, "sizes", problem->sizes, "job", jobs, dimensions, 0, false);
    if (!MKS_ALL_FIELDS) return;
    mks_validate_numbers(validation, "costs", problem->costs, "job", jobs, machines * dimensions, 0,
                         true);
    mks_validate_numbers(validation, "speeds", problem->speeds, "machine", machines, 1,
                         1 / MAKESPAN_MAX_NUMBER, false);
    mks_validate_numbers(validation, "initial_loads", problem->initial_loads, "machine", machines,
                         dimensions, 0, false);
}

static void mks_validate_constraints(mks_validation *validation, const makespan_problem *problem) {
    const int jobs = problem->jobs, machines = problem->machines;
    const makespan_lists *const eligible = &problem->eligible;
    mks_require(validation, eligible->count == jobs || (eligible->count == 0 && !eligible->starts),
                "eligible needs one list for each job");
    mks_validate_lists(validation, "eligible", eligible, "machine", machines);
    mks_validate_lists(validation, "together", &problem->together, "job", jobs);
    mks_validate_lists(validation, "apart", &problem->apart, "job", jobs);
    mks_validate_integers(validation, "pinned", problem->pinned, jobs, MAKESPAN_NONE, machines - 1);
    mks_validate_integers(validation, "start", problem->start, jobs, MAKESPAN_NONE, machines - 1);
    mks_validate_integers(validation, "max_jobs", problem->max_jobs, 1, 0, INT_MAX);
    mks_validate_integers(validation, "max_jobs_of", problem->max_jobs_of, machines, 0, INT_MAX);
    mks_validate_integers(validation, "max_moves", problem->max_moves, 1, 0, INT_MAX);
    mks_require(validation, !problem->max_moves || problem->start || jobs == 0,
                "max_moves needs a start");
}

static void mks_validate_objective(mks_validation *validation, const makespan_problem *problem) {
    const makespan_objective objective = problem->objective;
    const bool needs_deadlines =
        objective == MAKESPAN_OBJECTIVE_TARDINESS || objective == MAKESPAN_OBJECTIVE_LATE_JOBS;
    mks_require(validation, makespan_objective_name(objective) != NULL, "objective is unknown");
    mks_validate_number(validation, "power", problem->power);
    mks_validate_number(validation, "load_function_exponent", problem->load_function_exponent);
    mks_require(validation, objective != MAKESPAN_OBJECTIVE_NORM || mks_power(problem) >= 1,
                "power must be at least 1 for a norm");
    mks_require(validation, !mks_has_load_function(objective) || problem->load_function,
                "load_function is NULL");
    mks_require(validation, objective != MAKESPAN_OBJECTIVE_JOB_COST || problem->job_cost,
                "job_cost is NULL");
    mks_require(validation, !needs_deadlines || problem->deadlines || problem->jobs == 0,
                "the objective needs deadlines");
    mks_require(validation, !problem->preemption || mks_is_timeline(objective),
                "preemption needs a timeline objective");
    mks_validate_numbers(validation, "weights", problem->weights, "job", problem->jobs, 1, 0,
                         false);
    mks_validate_numbers(validation, "deadlines", problem->deadlines, "job", problem->jobs, 1,
                         -MAKESPAN_MAX_NUMBER, false);
}

static makespan_error mks_validate(const makespan_problem *problem, char *message) {
    mks_validation validation = {MAKESPAN_OK, message};
    if (!problem) return mks_fail_no_problem(message);
    mks_validate_times(&validation, problem);
    if (MKS_ALL_FIELDS && !validation.error) mks_validate_constraints(&validation, problem);
    if (MKS_ALL_FIELDS && !validation.error) mks_validate_objective(&validation, problem);
    for (int job = 0; problem->names && !validation.error && job < problem->jobs; job++)
        if (!problem->names[job])
            validation.error = MKS_FAIL(message, MAKESPAN_ERROR_INVALID, "names[%d] is NULL", job);
    return validation.error;
}

static makespan_error mks_validate_options(const makespan_options *options, char *message) {
    mks_validation validation = {MAKESPAN_OK, message};
    mks_require(&validation, options->work >= 0, "work is negative");
    mks_validate_number(&validation, "gap", options->gap);
    mks_validate_number(&validation, "epsilon", options->epsilon);
    mks_validate_number(&validation, "additive", options->additive);
    return validation.error;
}

/* ==== model: checker =============================================================================
   Verifies and evaluates an assignment from the caller's own numbers, so that no fault of a model
   or a solver can hide itself.
   Uses: numbers, messages, arena, validation. */

static inline const double *mks_cost_of(const makespan_problem *problem, int job, int machine) {
    return problem->costs +
           ((ptrdiff_t)job * problem->machines + machine) * mks_dimensions(problem);
}

static inline bool mks_cost_forbids(const makespan_problem *problem, int job, int machine) {
    for (int dimension = 0; problem->costs && dimension < mks_dimensions(problem); dimension++)
        if (mks_is_forbidden(mks_cost_of(problem, job, machine)[dimension])) return true;
    return false;
}

static inline bool mks_is_pinned(const makespan_problem *problem, int job) {
    return problem->pinned && problem->pinned[job] != MAKESPAN_NONE;
}

static inline bool mks_may_run(const makespan_problem *problem, int job, int machine) {
    const makespan_lists *const eligible = &problem->eligible;
    if (machine < 0 || machine >= problem->machines) return false;
    if (!MKS_GENERAL) return true;
    if (mks_is_pinned(problem, job) && problem->pinned[job] != machine) return false;
    if (mks_cost_forbids(problem, job, machine)) return false;
    if (eligible->count == 0) return true;
    for (int k = eligible->starts[job]; k < eligible->starts[job + 1]; k++)
        if (eligible->items[k] == machine) return true;
    return false;
}

static inline int mks_job_limit(const makespan_problem *problem, int machine) {
    return mks_min(problem->max_jobs ? *problem->max_jobs : INT_MAX,
                   problem->max_jobs_of ? problem->max_jobs_of[machine] : INT_MAX);
}

static inline bool mks_limits_counts(const makespan_problem *problem) {
    return problem->max_jobs || problem->max_jobs_of || problem->equal_counts;
}

static makespan_error mks_check_places(const makespan_problem *problem, const int *machine_of,
                                       char *message) {
    int moves = 0;
    for (int job = 0; job < problem->jobs; job++)
        if (!mks_may_run(problem, job, machine_of[job]))
            return MKS_FAIL(message, MAKESPAN_ERROR_BAD_SCHEDULE,
                            "job %d may not run on machine %d", job, machine_of[job]);
    if (!MKS_GENERAL || !problem->max_moves) return MAKESPAN_OK;
    for (int job = 0; job < problem->jobs; job++)
        moves += problem->start[job] != MAKESPAN_NONE && problem->start[job] != machine_of[job];
    if (moves <= *problem->max_moves) return MAKESPAN_OK;
    return MKS_FAIL(message, MAKESPAN_ERROR_BAD_SCHEDULE, "%d jobs moved, but max_moves is %d",
                    moves, *problem->max_moves);
}

/* count is scratch space, an entry for each machine. */
static makespan_error mks_check_counts(const makespan_problem *problem, const int *machine_of,
                                       int *count, char *message) {
    int fullest = 0, emptiest = 0;
    MKS_CLEAR(count, problem->machines);
    for (int job = 0; job < problem->jobs; job++) count[machine_of[job]]++;
    for (int machine = 0; machine < problem->machines; machine++) {
        if (count[machine] > mks_job_limit(problem, machine))
            return MKS_FAIL(message, MAKESPAN_ERROR_BAD_SCHEDULE,
                            "machine %d holds %d jobs, but max_jobs is %d", machine, count[machine],
                            mks_job_limit(problem, machine));
        if (count[machine] > count[fullest]) fullest = machine;
        if (count[machine] < count[emptiest]) emptiest = machine;
    }
    if (!problem->equal_counts || count[fullest] - count[emptiest] <= 1) return MAKESPAN_OK;
    return MKS_FAIL(message, MAKESPAN_ERROR_BAD_SCHEDULE,
                    "equal_counts is broken: machine %d holds %d jobs and machine %d holds %d",
                    fullest, count[fullest], emptiest, count[emptiest]);
}

/* holder is scratch space, an entry for each machine. */
static makespan_error mks_check_groups(const makespan_problem *problem, const int *machine_of,
                                       int *holder, char *message) {
    const makespan_lists *const together = &problem->together, *const apart = &problem->apart;
    for (int group = 0; group < together->count; group++)
        for (int k = together->starts[group] + 1; k < together->starts[group + 1]; k++)
            if (machine_of[together->items[k]] != machine_of[together->items[k - 1]])
                return MKS_FAIL(message, MAKESPAN_ERROR_BAD_SCHEDULE,
                                "jobs %d and %d must be together", together->items[k - 1],
                                together->items[k]);
    mks_fill(holder, problem->machines, MAKESPAN_NONE);
    for (int group = 0; group < apart->count; group++) {
        for (int k = apart->starts[group]; k < apart->starts[group + 1]; k++) {
            const int job = apart->items[k], other = holder[machine_of[job]];
            if (other != MAKESPAN_NONE && other != job)
                return MKS_FAIL(message, MAKESPAN_ERROR_BAD_SCHEDULE,
                                "jobs %d and %d must be apart", other, job);
            holder[machine_of[job]] = job;
        }
        for (int k = apart->starts[group]; k < apart->starts[group + 1]; k++)
            holder[machine_of[apart->items[k]]] = MAKESPAN_NONE;
    }
    return MAKESPAN_OK;
}

static makespan_error mks_check_rules(mks_arena *arena, const makespan_problem *problem,
                                      const int *machine_of, char *message) {
    makespan_error error = mks_check_places(problem, machine_of, message);
    if (!MKS_GENERAL || error ||
        !(mks_limits_counts(problem) || problem->together.count || problem->apart.count))
        return error;
    const mks_mark mark = arena->top;
    int *const scratch = MKS_ARRAY(arena, int, problem->machines);
    if (!scratch) return mks_fail_memory(message);
    error = mks_check_counts(problem, machine_of, scratch, message);
    if (!error) error = mks_check_groups(problem, machine_of, scratch, message);
    mks_release(arena, mark);
    return error;
}

/* The decimal factor of all sizes, costs and initial loads. */
static double mks_time_factor(const makespan_problem *problem) {
    if (!MKS_GENERAL) return mks_decimal_factor(problem->sizes, problem->jobs, 1);
    const int dimensions = mks_dimensions(problem);
    double factor = mks_decimal_factor(problem->initial_loads, problem->machines * dimensions, 1);
    if (problem->costs)
        factor = mks_decimal_factor(problem->costs, problem->jobs * problem->machines * dimensions,
                                    factor);
    factor = mks_decimal_factor(problem->sizes, problem->jobs * dimensions, factor);
    return mks_decimal_factor(problem->initial_loads, problem->machines * dimensions, factor);
}

MKS_SHARED double mks_whole_decimal(double value, double factor) {
    return factor > 1 ? (double)(int64_t)(value * factor + 0.5) : value;
}

/* Decimals are added as whole numbers, so that 0.1 and 0.2 make 0.3. */
static void mks_add_up_loads(const makespan_problem *problem, const int *machine_of,
                             double *loads) {
    const int dimensions = mks_dimensions(problem);
    const double factor = mks_max_real(mks_time_factor(problem), 1);
    for (int k = 0; k < problem->machines * dimensions; k++) loads[k] = 0;
    for (int job = 0; job < problem->jobs; job++) {
        const double *const time = MKS_GENERAL && problem->costs
                                       ? mks_cost_of(problem, job, machine_of[job])
                                       : problem->sizes + (ptrdiff_t)job * dimensions;
        for (int dimension = 0; dimension < dimensions; dimension++)
            loads[machine_of[job] * dimensions + dimension] +=
                mks_whole_decimal(time[dimension], factor);
    }
    for (int k = 0; k < problem->machines * dimensions; k++) {
        if (MKS_GENERAL && problem->speeds) loads[k] /= problem->speeds[k / dimensions];
        if (MKS_GENERAL && problem->initial_loads)
            loads[k] += mks_whole_decimal(problem->initial_loads[k], factor);
        loads[k] /= factor;
    }
}

/* Dividing by the largest load keeps any power from overflowing. */
static double mks_norm(const double *loads, int count, double power) {
    const double top = mks_largest_of(loads, count);
    double sum = 0;
    if (top == 0) return 0;
    for (int k = 0; k < count; k++) sum += power == 1 ? loads[k] : pow(loads[k] / top, power);
    return power == 1 ? sum : top * pow(sum, 1 / power);
}

static inline bool mks_maximises(makespan_objective objective) {
    return objective == MAKESPAN_OBJECTIVE_MAX_MIN || objective == MAKESPAN_OBJECTIVE_CONCAVE_SUM ||
           objective == MAKESPAN_OBJECTIVE_CONCAVE_MIN;
}

static inline makespan_objective mks_load_objective(const makespan_problem *problem) {
    return MKS_GENERAL ? problem->objective : MAKESPAN_OBJECTIVE_MAKESPAN;
}

static makespan_error mks_value_of_loads(const makespan_problem *problem, const double *loads,
                                         makespan_result *result) {
    const makespan_objective objective = mks_load_objective(problem);
    const int count = problem->machines * mks_dimensions(problem);
    const bool sums =
        objective == MAKESPAN_OBJECTIVE_CONVEX_SUM || objective == MAKESPAN_OBJECTIVE_CONCAVE_SUM;
    double value = 0;
    if (objective == MAKESPAN_OBJECTIVE_NORM) {
        result->value = mks_norm(loads, count, mks_power(problem));
        return MAKESPAN_OK;
    }
    for (int k = 0; k < count; k++) {
        const double term = mks_has_load_function(objective)
                                ? problem->load_function(problem->user, loads[k])
                                : loads[k];
        if (MKS_GENERAL &&
            (!mks_is_finite(term) || term < 0 || (sums && !mks_is_finite(value + term))))
            return MKS_FAIL(result->message, MAKESPAN_ERROR_INVALID,
                            "load_function is negative or not finite on machine %d",
                            k / mks_dimensions(problem));
        if (sums || k == 0)
            value += term;
        else
            value =
                mks_maximises(objective) ? mks_min_real(value, term) : mks_max_real(value, term);
    }
    result->value = value;
    return MAKESPAN_OK;
}

/* For a valid problem. loads may be NULL. */
static makespan_error mks_check(mks_arena *arena, const makespan_problem *problem,
                                const int *machine_of, double *loads, makespan_result *result) {
    const makespan_error error = mks_check_rules(arena, problem, machine_of, result->message);
    if (error) return error;
    if (!loads)
        loads = MKS_ARRAY(arena, double, (int64_t)problem->machines *mks_dimensions(problem));
    if (!loads) return mks_fail_memory(result->message);
    mks_add_up_loads(problem, machine_of, loads);
    return mks_value_of_loads(problem, loads, result);
}

/* ==== model: classification ======================================================================
   The problem as the solvers see it: whole numbers, the jobs in an order of their own, and the
   simplest class of machines that describes it, however it was entered.
   Uses: numbers, checker. */

/* What a problem has beyond the makespan of plain identical machines. */
typedef enum mks_feature {
    MKS_SPEEDS = 1 << 0,      /* a time is a job's size at a machine's rate */
    MKS_ELIGIBILITY = 1 << 1, /* some job may not use some machine */
    MKS_COSTS = 1 << 2,       /* times follow no such pattern */
    MKS_INITIAL_LOADS = 1 << 3,
    MKS_DIMENSIONS = 1 << 4,
    MKS_COUNTS = 1 << 5,
    MKS_TOGETHER = 1 << 6,
    MKS_APART = 1 << 7,
    MKS_START = 1 << 8,
    MKS_NORM = 1 << 9,
    MKS_MAX_MIN = 1 << 10,
    MKS_LOAD_FUNCTION = 1 << 11
} mks_feature;
typedef int mks_features;

#define MKS_ANY_MACHINES (MKS_SPEEDS | MKS_ELIGIBILITY | MKS_COSTS)

#define MKS_RULES (MKS_COUNTS | MKS_TOGETHER | MKS_APART | MKS_START)
#define MKS_OBJECTIVES (MKS_NORM | MKS_MAX_MIN | MKS_LOAD_FUNCTION)

/* The constraints, in terms of a model's jobs. An array is NULL without the feature that needs it. */
typedef struct mks_rules {
    int *job_of;                /* [caller's job]: the job that it is, or is part of */
    int *members;               /* [job]: how many of the caller's it stands for */
    int least_jobs, most_jobs;  /* of the caller's, on any machine */
    int *first_member, *member; /* of each apart group */
    int *first_group, *group;   /* of each job */
    int *first_home, *home;     /* of each job: the machines on which its members started, rising */
    int most_moves;
} mks_rules;

/* Jobs come by falling size. A job's choices are the machines that it may use, in rising order;
   solvers reach them through the functions below, which hide what is stored and what is implied. */
typedef struct mks_model {
    const makespan_problem *problem;
    mks_features features;
    int jobs, dimensions;
    int machines;   /* in a problem without features, no more than there are jobs */
    int sized_jobs; /* those before the first of size zero, in one dimension */
    /* [job]: its number in the problem, unless rules.job_of is set; then as many to spare */
    int *caller_job;
    int *answer; /* room for the caller's jobs, once the sizes are done with */
    mks_rules rules;
    mks_time *size;    /* [job][dimension]; with MKS_COSTS, the job's shortest time */
    mks_time total;    /* of all sizes */
    double *rate;      /* [machine], with MKS_SPEEDS: units of time for a unit of size */
    int *first_choice; /* [jobs + 1], or NULL; a job with an empty range may use every machine */
    int *choice;
    mks_time *choice_time; /* [choice][dimension], with MKS_COSTS */
    mks_time *initial;     /* [machine][dimension], with MKS_INITIAL_LOADS */
    mks_time longest;      /* times are cut off here; no good schedule has one so long */
    double ceiling;    /* if not 0, the optimum is known to be no higher, in the caller's numbers */
    mks_scale scale;   /* of times */
    double least_time; /* of those above zero, in the caller's numbers */
    double blur;       /* how far rounding may have moved a load, in the caller's numbers */
} mks_model;

/* Which of some features a model has. In a build without any, compilers drop the code behind it. */
static inline mks_features mks_has(const mks_model *model, mks_features features) {
    return MKS_GENERAL ? model->features & features : 0;
}

static inline bool mks_is_maximised(const mks_model *model) {
    return mks_maximises(mks_load_objective(model->problem));
}

/* One unit of time, in the caller's numbers. */
MKS_SHARED double mks_unit_of(const mks_model *model) {
    return mks_from_units(&model->scale, 1);
}

static inline bool mks_has_list(const mks_model *model, int job) {
    return model->first_choice && model->first_choice[job + 1] > model->first_choice[job];
}

static inline int mks_choices(const mks_model *model, int job) {
    return mks_has_list(model, job) ? model->first_choice[job + 1] - model->first_choice[job]
                                    : model->machines;
}

static inline int mks_machine_of_choice(const mks_model *model, int job, int choice) {
    return mks_has_list(model, job) ? model->choice[model->first_choice[job] + choice] : choice;
}

/* The time of a size, or of a sum of sizes, on a machine of a model without MKS_COSTS. */
static inline mks_time mks_time_at_rate(const mks_model *model, mks_time size, int machine) {
    if (!MKS_GENERAL || !model->rate) return size;
    const double time = (double)size * model->rate[machine];
    if (time >= (double)model->longest) return model->longest;
    return (mks_time)time + (model->scale.upward && (double)(mks_time)time < time);
}

static inline mks_time mks_time_of_choice(const mks_model *model, int job, int choice,
                                          int dimension) {
    if (model->choice_time)
        return model
            ->choice_time[(model->first_choice[job] + choice) * model->dimensions + dimension];
    return mks_time_at_rate(model, model->size[job * model->dimensions + dimension],
                            mks_machine_of_choice(model, job, choice));
}

/* Which of a job's choices a machine is, or -1. */
static inline int mks_find_choice(const mks_model *model, int job, int machine) {
    const int choices = mks_choices(model, job);
    if (choices == model->machines) return machine;
    const int *const list = model->choice + model->first_choice[job];
    int found = 0;
    for (int span = choices; span > 1; span -= span / 2)
        found += list[found + span / 2] <= machine ? span / 2 : 0;
    return list[found] == machine ? found : -1;
}

/* For a machine that the job may use. */
static inline mks_time mks_time_on(const mks_model *model, int job, int machine, int dimension) {
    return mks_time_of_choice(model, job, mks_find_choice(model, job, machine), dimension);
}

static inline mks_time mks_initial_load(const mks_model *model, int machine, int dimension) {
    return MKS_GENERAL && model->initial ? model->initial[machine * model->dimensions + dimension]
                                         : 0;
}

/* Sets load, [machine][dimension], to that of empty machines. */
MKS_SHARED void mks_reset_loads(const mks_model *model, mks_time *load) {
    for (int k = 0; k < model->machines * model->dimensions; k++)
        load[k] = model->initial ? model->initial[k] : 0;
}

/* The number of allowed pairs of job and machine. */
static inline int64_t mks_count_pairs(const mks_model *model) {
    int64_t pairs = 0;
    for (int job = 0; job < model->jobs; job++) pairs += mks_choices(model, job);
    return pairs;
}

/* Sets load, [machine][dimension], and returns the largest. */
static mks_time mks_measure_loads(const mks_model *model, const int *machine_of, mks_time *load) {
    const int dimensions = model->dimensions;
    mks_time largest = 0;
    MKS_CLEAR(load, model->machines * dimensions);
    for (int job = 0; job < model->jobs; job++)
        for (int dimension = 0; dimension < dimensions; dimension++)
            load[machine_of[job] * dimensions + dimension] +=
                mks_has(model, MKS_COSTS) ? mks_time_on(model, job, machine_of[job], dimension)
                                          : model->size[job * dimensions + dimension];
    for (int k = 0; k < model->machines * dimensions; k++) {
        load[k] = mks_time_at_rate(model, load[k], k / dimensions) +
                  (model->initial ? model->initial[k] : 0);
        largest = mks_max64(largest, load[k]);
    }
    return largest;
}

/* The features that a problem's fields suggest; building the model drops those that turn out void. */
static mks_features mks_declared_features(const makespan_problem *problem) {
    const makespan_objective objective = problem->objective;
    return (problem->speeds ? MKS_SPEEDS : 0) | (problem->costs ? MKS_COSTS : 0) |
           (problem->eligible.count || problem->pinned ? MKS_ELIGIBILITY : 0) |
           (problem->initial_loads ? MKS_INITIAL_LOADS : 0) |
           (mks_dimensions(problem) > 1 ? MKS_DIMENSIONS : 0) |
           (mks_limits_counts(problem) ? MKS_COUNTS : 0) |
           (problem->together.count ? MKS_TOGETHER : 0) | (problem->apart.count ? MKS_APART : 0) |
           (problem->start ? MKS_START : 0) |
           (objective == MAKESPAN_OBJECTIVE_NORM ? MKS_NORM : 0) |
           (objective == MAKESPAN_OBJECTIVE_MAX_MIN ? MKS_MAX_MIN : 0) |
           (mks_has_load_function(objective) ? MKS_LOAD_FUNCTION : 0);
}

/* The name of the last of some features. */
static const char *mks_feature_name(mks_features features) {
    return mks_name_at(
        "speeds\0eligible machines or pins\0unrelated costs\0initial loads\0dimensions\0"
        "max-jobs or equal-counts\0together groups\0apart groups\0a start\0"
        "the objective norm\0the objective max-min\0a load function\0",
        mks_bit_length((uint64_t)features) - 1);
}

/* ==== model: building ============================================================================
   Orders the jobs, and builds the model of plain identical machines in a few linear passes.
   Uses: arena, work meter, sorting, classification. */

#define MKS_RADIX_BITS 33 /* three passes; the few keys that still tie are compared in full */
#define MKS_BUILD_TICKS_A_JOB 20

/* Numbers by which to order jobs, falling, with ties by name. */
typedef struct mks_ranking {
    int jobs;
    const double *key;
    const char *const *names;
    double smallest, largest, total;
} mks_ranking;

static mks_ranking mks_rank_by(const double *key, const char *const *names, int jobs) {
    mks_ranking ranking = {jobs, key, names, jobs ? key[0] : 0, 0, 0};
    for (int job = 0; job < jobs; job++) {
        ranking.total += key[job];
        ranking.largest = mks_max_real(ranking.largest, key[job]);
        ranking.smallest = mks_min_real(ranking.smallest, key[job]);
    }
    return ranking;
}

static int mks_by_key_and_name(const void *data, int a, int b) {
    const mks_ranking *const ranking = (const mks_ranking *)data;
    if (ranking->key[a] != ranking->key[b]) return ranking->key[a] > ranking->key[b] ? -1 : 1;
    return ranking->names ? strcmp(ranking->names[a], ranking->names[b]) : 0;
}

/* Sorts each run of jobs whose units tie. */
static void mks_break_ties(mks_context *context, const mks_ranking *ranking, const mks_time *units,
                           int *order) {
    for (int first = 0, end = 0; first < ranking->jobs; first = end) {
        while (end < ranking->jobs && units[end] == units[first]) end++;
        if (end - first == 1) continue;
        mks_sort(order + first, end - first, mks_by_key_and_name, ranking);
        mks_charge(&context->meter, mks_sort_ticks(end - first));
    }
}

/* Sets order, which has room for twice the jobs, and units to the keys in that order. What the radix
   sort sees of a job is the top bits of (largest - key), above its number. False without memory. */
static bool mks_order_jobs(mks_context *context, const mks_ranking *ranking, const mks_scale *scale,
                           int *order, mks_time *units) {
    const int jobs = ranking->jobs, job_bits = mks_bit_length((uint64_t)jobs);
    const mks_time largest = mks_to_units(scale, ranking->largest);
    const int key_bits =
        mks_bit_length((uint64_t)(largest - mks_to_units(scale, ranking->smallest)));
    const int dropped = mks_max(key_bits - MKS_RADIX_BITS, 0);
    const mks_mark mark = context->arena.top;
    uint64_t *packed = (uint64_t *)units;

    for (int job = 0; job < jobs; job++)
        packed[job] =
            (uint64_t)(largest - mks_to_units(scale, ranking->key[job])) >> dropped << job_bits |
            (uint64_t)job;
    packed = mks_radix_sort(&context->arena, packed, (uint64_t *)(void *)order, jobs, job_bits,
                            key_bits - dropped);
    if (!packed) return false;
    if (packed != (uint64_t *)units) MKS_COPY(units, packed, jobs);
    for (int job = 0; job < jobs; job++) {
        order[job] = (int)(units[job] & (((int64_t)1 << job_bits) - 1));
        units[job] = largest - (units[job] >> job_bits);
    }
    mks_release(&context->arena, mark);
    if (dropped || ranking->names) mks_break_ties(context, ranking, units, order);
    for (int job = 0; dropped && job < jobs; job++)
        units[job] = mks_to_units(scale, ranking->key[order[job]]);
    mks_charge(&context->meter, MKS_BUILD_TICKS_A_JOB * (mks_ticks)jobs);
    return true;
}

/* Folds the values into a greatest common divisor. values may be NULL. */
static mks_time mks_common_step(const mks_time *values, int count, mks_time step) {
    for (int k = 0; values && k < count && step != 1; k++) step = mks_gcd(values[k], step);
    return step;
}

static void mks_divide_all(mks_time *values, int count, mks_time step) {
    for (int k = 0; values && k < count && step > 1; k++) values[k] /= step;
}

/* Takes out the times' common divisor, so that rounding a bound up to a whole unit says the most,
   and adds up the sizes. */
static void mks_finish_model(mks_model *model) {
    const int sizes = model->jobs * model->dimensions, loads = model->machines * model->dimensions;
    const int times = model->choice_time ? model->first_choice[model->jobs] * model->dimensions : 0;
    mks_time step = model->rate && !model->scale.exact ? 1 : mks_common_step(model->size, sizes, 0);
    step = mks_max64(
        mks_common_step(model->initial, loads, mks_common_step(model->choice_time, times, step)),
        1);
    mks_divide_all(model->size, sizes, step);
    mks_divide_all(model->choice_time, times, step);
    mks_divide_all(model->initial, loads, step);
    model->longest /= step;
    model->scale.step = step;
    if (!model->scale.exact) model->blur += (model->problem->jobs + 1) / model->scale.factor;
    for (int k = 0; k < sizes; k++) {
        model->total += model->size[k];
        model->sized_jobs += model->size[k] > 0;
    }
}

/* False without memory. The scale leaves room for machines x any load of a list schedule. */
static bool mks_build_identical(mks_context *context, const makespan_problem *problem,
                                mks_model *model) {
    const mks_ranking ranking = mks_rank_by(problem->sizes, problem->names, problem->jobs);
    model->machines = mks_min(problem->machines, mks_max(problem->jobs, 1));
    model->scale = mks_choose_scale(mks_time_factor(problem),
                                    ranking.total + ranking.largest * model->machines);
    model->longest = MKS_TIME_LIMIT;
    model->caller_job = MKS_ARRAY(&context->arena, int, 2 * model->jobs);
    model->size = MKS_ARRAY(&context->arena, mks_time, model->jobs);
    return model->size &&
           mks_order_jobs(context, &ranking, &model->scale, model->caller_job, model->size);
}

/* ==== model: unlike machines =====================================================================
   Builds the model of any other problem, and looks for a simpler class in it. Time and memory follow
   the lists and costs given: a job that may go anywhere stores no list.
   Uses: messages, building. */

/* What the scale depends on, in the caller's numbers. */
typedef struct mks_extent {
    int64_t choices; /* to be stored */
    double fastest, slowest;
    double total_size;
    double largest_size; /* any more takes the longest time even on the fastest machine */
    double shortest_sum; /* over the jobs, of the choice with the least time in all dimensions */
    double least_time;   /* above zero */
    double initial_sum, initial_top;
    double *key, *worst; /* [job]: its least and its most time, over all dimensions */
    int *list;           /* scratch space for one job's machines */
} mks_extent;

/* The most entries that mks_list_machines writes. */
static int mks_list_room(const makespan_problem *problem, int job) {
    if (mks_is_pinned(problem, job)) return 1;
    if (problem->eligible.count)
        return problem->eligible.starts[job + 1] - problem->eligible.starts[job];
    return problem->costs ? problem->machines : 0;
}

/* Lists the machines that a job may use, rising. Returns how many, or -1 for all without a list. */
static int mks_list_machines(const makespan_problem *problem, int job, int *list) {
    const int room = mks_list_room(problem, job);
    int count = 0;
    if (mks_is_pinned(problem, job)) {
        list[0] = problem->pinned[job];
        return mks_may_run(problem, job, list[0]);
    }
    if (!problem->eligible.count && !problem->costs) return -1;
    if (!problem->eligible.count)
        mks_fill_indices(list, room);
    else if (room)
        MKS_COPY(list, problem->eligible.items + problem->eligible.starts[job], room);
    if (problem->eligible.count) mks_sort(list, room, mks_by_number, NULL);
    for (int k = 0; k < room; k++)
        if ((count == 0 || list[k] != list[count - 1]) && !mks_cost_forbids(problem, job, list[k]))
            list[count++] = list[k];
    return count == problem->machines && !problem->costs ? -1 : count;
}

static void mks_note_times(mks_extent *extent, const double *sizes, int count, double speed) {
    for (int k = 0; k < count; k++)
        if (sizes[k] > 0) extent->least_time = mks_min_real(extent->least_time, sizes[k] / speed);
}

/* False if the job has no machine. */
static bool mks_survey_job(const makespan_problem *problem, int job, mks_extent *extent) {
    const int dimensions = mks_dimensions(problem),
              count = mks_list_machines(problem, job, extent->list);
    const double size =
        problem->costs ? 0 : mks_sum_of(problem->sizes + (ptrdiff_t)job * dimensions, dimensions);
    double least = count < 0 ? size / extent->fastest : DBL_MAX,
           most = count < 0 ? size / extent->slowest : 0;
    for (int k = 0; k < count; k++) {
        const int machine = extent->list[k];
        const double time = problem->costs
                                ? mks_sum_of(mks_cost_of(problem, job, machine), dimensions)
                                : size / (problem->speeds ? problem->speeds[machine] : 1);
        least = mks_min_real(least, time);
        most = mks_max_real(most, time);
        if (problem->costs)
            mks_note_times(extent, mks_cost_of(problem, job, machine), dimensions, 1);
    }
    if (count == 0) return false;
    if (!problem->costs)
        mks_note_times(extent, problem->sizes + (ptrdiff_t)job * dimensions, dimensions,
                       extent->fastest);
    extent->choices += mks_max(count, 0);
    extent->total_size += size;
    extent->shortest_sum += least;
    extent->key[job] = problem->costs ? least : size;
    extent->worst[job] = most;
    return true;
}

static void mks_survey_machines(const makespan_problem *problem, mks_extent *extent) {
    extent->fastest = extent->slowest = problem->speeds ? problem->speeds[0] : 1;
    extent->least_time = MAKESPAN_MAX_NUMBER;
    for (int machine = 0; problem->speeds && machine < problem->machines; machine++) {
        extent->fastest = mks_max_real(extent->fastest, problem->speeds[machine]);
        extent->slowest = mks_min_real(extent->slowest, problem->speeds[machine]);
    }
    for (int k = 0; problem->initial_loads && k < problem->machines * mks_dimensions(problem);
         k++) {
        extent->initial_sum += problem->initial_loads[k];
        mks_note_times(extent, problem->initial_loads + k, 1, 1);
        extent->initial_top = mks_max_real(extent->initial_top, problem->initial_loads[k]);
    }
}

/* A time beyond which nothing changes: putting each job where it is quickest beats any schedule
   that has one so long. Cutting times off there keeps the precision for those that matter. */
static double mks_longest_useful_time(const mks_model *model, const mks_extent *extent) {
    const double quick = extent->shortest_sum + extent->initial_sum;
    if (model->ceiling > 0) return 2 * model->ceiling;
    if (mks_has(model, MKS_RULES | MKS_MAX_MIN | MKS_LOAD_FUNCTION)) return DBL_MAX;
    return quick > 0 ? 4 * quick : mks_max_real(extent->least_time, DBL_MIN);
}

/* The least common multiple of the speeds and of 1, in units of 1 / factor; 0 if it is too large. */
static double mks_common_speed(const makespan_problem *problem, double factor) {
    int64_t multiple = (int64_t)factor;
    for (int machine = 0; multiple && machine < problem->machines; machine++) {
        if (problem->speeds[machine] * factor >= MKS_EXACT_DOUBLE) return 0;
        const int64_t speed = (int64_t)mks_whole_decimal(problem->speeds[machine], factor);
        multiple /= mks_gcd(multiple, speed);
        multiple = (double)multiple * (double)speed < MKS_EXACT_DOUBLE ? multiple * speed : 0;
    }
    return (double)multiple;
}

/* Chooses the scale of times and of sizes, and with them the rates. With short decimal speeds, a
   common multiple makes every rate whole. */
static mks_scale mks_scale_model(mks_model *model, mks_extent *extent) {
    const makespan_problem *const problem = model->problem;
    const double longest = mks_longest_useful_time(model, extent),
                 factor = mks_time_factor(problem);
    /* Packings with a capacity for each machine need four times machines x the total size. */
    const double total = mks_min_real(problem->costs ? extent->shortest_sum : extent->total_size,
                                      mks_min_real(longest, 1e200) * extent->fastest * model->jobs *
                                          model->dimensions);
    const double packed = total * 4 * model->machines;
    const double initial_top = mks_min_real(extent->initial_top, longest);
    double sum =
               mks_min_real(extent->initial_sum, initial_top * model->machines * model->dimensions),
           top = 0;
    for (int job = 0; job < model->jobs; job++) {
        sum += mks_min_real(extent->worst[job], longest);
        top = mks_max_real(top, mks_min_real(extent->worst[job], longest));
    }
    if (problem->together.count) top = sum; /* a merged job may be so long */
    const double reach = sum + (top + initial_top) * model->machines * model->dimensions;
    mks_scale sizes = mks_choose_scale(factor, problem->speeds ? packed : reach + packed);
    model->scale = sizes;
    if (problem->speeds) {
        const double speed_factor = mks_decimal_factor(problem->speeds, model->machines, 1);
        const double multiple = sizes.exact ? mks_common_speed(problem, speed_factor) : 0;
        const double whole = multiple > 0 ? factor * (multiple / speed_factor) : 0;
        /* An upper bound needs rates that have not underflowed. */
        const double least_rate = mks_has(model, MKS_MAX_MIN) ? 1e-100 : 0;
        const double exact_reach = (total / extent->slowest + sum) * whole;
        /* A size that is rounded up gains a unit, which may take long on the slowest machine. */
        const double lift = !sizes.exact && mks_has(model, MKS_MAX_MIN)
                                ? mks_min_real(1 / sizes.factor / extent->slowest, longest)
                                : 0;
        const double lifts = lift * problem->jobs * model->dimensions * (1.0 + model->machines);
        model->scale = mks_choose_scale(
            mks_max_real(exact_reach, whole) < MKS_EXACT_DOUBLE / 8 ? whole : 0, reach + lifts);
        for (int machine = 0; machine < model->machines; machine++)
            model->rate[machine] =
                model->scale.exact
                    ? multiple / mks_whole_decimal(problem->speeds[machine], speed_factor)
                    : mks_max_real(mks_min_real(model->scale.factor / sizes.factor, 1e200) /
                                       problem->speeds[machine],
                                   least_rate);
    }
    model->scale.upward = !model->scale.exact && mks_has(model, MKS_MAX_MIN);
    sizes.upward = !sizes.exact && mks_has(model, MKS_MAX_MIN);
    if (!sizes.exact && problem->speeds) model->blur = model->jobs / sizes.factor / extent->slowest;
    model->least_time = extent->least_time;
    extent->largest_size = mks_min_real(longest, 1e200) * extent->fastest;
    model->longest = longest < (double)MKS_TIME_LIMIT / model->scale.factor
                         ? mks_to_units(&model->scale, longest)
                         : MKS_TIME_LIMIT;
    return sizes;
}

MKS_SHARED mks_time mks_cut_to_units(const mks_model *model, double time) {
    return time < (double)model->longest / model->scale.factor ? mks_to_units(&model->scale, time)
                                                               : model->longest;
}

/* Stores a job's choices and times. */
static void mks_store_job(mks_model *model, int job, const mks_scale *sizes,
                          const mks_extent *extent) {
    const makespan_problem *const problem = model->problem;
    int *const list = extent->list;
    const int source = model->caller_job[job], dimensions = model->dimensions;
    const int count =
        model->first_choice ? mks_max(mks_list_machines(problem, source, list), 0) : 0;
    const int first = model->first_choice ? model->first_choice[job] : 0;
    if (model->first_choice) model->first_choice[job + 1] = first + count;
    if (count) MKS_COPY(model->choice + first, list, count);
    if (count && count < model->machines) model->features |= MKS_ELIGIBILITY;
    for (int dimension = 0; dimension < dimensions; dimension++) {
        mks_time size =
            problem->costs
                ? model->longest
                : mks_to_units(sizes, mks_min_real(problem->sizes[source * dimensions + dimension],
                                                   extent->largest_size));
        for (int k = 0; problem->costs && k < count; k++) {
            const mks_time time =
                mks_cut_to_units(model, mks_cost_of(problem, source, list[k])[dimension]);
            model->choice_time[(first + k) * dimensions + dimension] = time;
            size = mks_min64(size, time);
        }
        model->size[job * dimensions + dimension] = size;
    }
}

/* Whether each job's time is the same wherever it may go. */
static bool mks_costs_are_sizes(const mks_model *model) {
    for (int job = 0; job < model->jobs; job++)
        for (int choice = 0; choice < mks_choices(model, job); choice++)
            for (int dimension = 0; dimension < model->dimensions; dimension++)
                if (mks_time_of_choice(model, job, choice, dimension) !=
                    model->size[job * model->dimensions + dimension])
                    return false;
    return true;
}

/* Turns a full matrix of costs whose rows are multiples of the first into sizes and rates. Rounded
   costs may be off by a few last bits, and then each rate is the lowest seen. */
static bool mks_costs_are_speeds(mks_model *model, double *rate) {
    const mks_time *const first_row = model->choice_time;
    const int machines = model->machines;
    if (model->jobs == 0 || model->size[0] == 0 || model->scale.upward ||
        mks_has(model, MKS_ELIGIBILITY | MKS_DIMENSIONS))
        return false;
    const mks_time step =
        model->scale.exact ? mks_common_step(first_row, machines, 0) : model->size[0];
    const mks_time lowest_rate = model->size[0] / step;
    const double error = model->scale.exact ? 0 : 1e-13;
    for (int machine = 0; machine < machines; machine++) {
        rate[machine] = (double)first_row[machine] / (double)step * (1 - error);
        if (model->scale.exact && (double)first_row[machine] * model->jobs >= MKS_EXACT_DOUBLE)
            return false;
        for (int job = 0; job < model->jobs; job++) {
            const mks_time size = model->size[job] / lowest_rate;
            const double time = (double)first_row[job * machines + machine],
                         product = (double)size * rate[machine];
            if (product > time || product < time * (1 - 2 * error)) return false;
        }
    }
    mks_divide_all(model->size, model->jobs, lowest_rate);
    return true;
}

static bool mks_rates_are_equal(const mks_model *model) {
    for (int machine = 1; machine < model->machines; machine++)
        if (model->rate[machine] != model->rate[0]) return false;
    return true;
}

/* Drops the features that make no difference. rate has room for the machines. */
static void mks_simplify(mks_model *model, double *rate) {
    if (model->choice_time && mks_costs_are_sizes(model)) model->choice_time = NULL;
    if (model->choice_time && mks_costs_are_speeds(model, rate)) {
        model->choice_time = NULL;
        model->rate = rate;
    }
    if (model->rate && mks_rates_are_equal(model)) {
        for (int k = 0; k < model->jobs * model->dimensions; k++)
            model->size[k] = mks_time_at_rate(model, model->size[k], 0);
        model->rate = NULL;
    }
    if (mks_common_step(model->initial, model->machines * model->dimensions, 0) == 0)
        model->initial = NULL;
    if (!model->choice_time && !mks_has(model, MKS_ELIGIBILITY)) model->first_choice = NULL;
    model->features &= ~(MKS_COSTS | MKS_SPEEDS | MKS_INITIAL_LOADS);
    model->features |= (model->choice_time ? MKS_COSTS : 0) | (model->rate ? MKS_SPEEDS : 0) |
                       (model->initial ? MKS_INITIAL_LOADS : 0);
}

/* The room for all lists together; *widest is that for the longest. */
static int64_t mks_room_for_lists(const makespan_problem *problem, int *widest) {
    int64_t room = 0;
    *widest = 0;
    for (int job = 0; job < problem->jobs; job++) {
        *widest = mks_max(*widest, mks_list_room(problem, job));
        room += mks_min(mks_list_room(problem, job), problem->machines);
    }
    return room;
}

static makespan_error mks_fill_model(mks_context *context, mks_model *model, mks_extent *extent,
                                     char *message) {
    const makespan_problem *const problem = model->problem;
    mks_survey_machines(problem, extent);
    for (int job = 0; job < model->jobs; job++) {
        if (mks_survey_job(problem, job, extent)) continue;
        return MKS_FAIL(message, MAKESPAN_ERROR_INFEASIBLE, "job %d%s%s%s may use no machine", job,
                        problem->names ? " (" : "", problem->names ? problem->names[job] : "",
                        problem->names ? ")" : "");
    }
    const mks_ranking ranking = mks_rank_by(extent->key, problem->names, model->jobs);
    const mks_scale of_keys =
        mks_choose_scale(mks_decimal_factor(extent->key, model->jobs, 1), ranking.largest);
    if (!mks_order_jobs(context, &ranking, &of_keys, model->caller_job, model->size))
        return mks_fail_memory(message);
    const mks_scale sizes = mks_scale_model(model, extent);
    model->features &= ~MKS_ELIGIBILITY;
    for (int job = 0; job < model->jobs; job++) mks_store_job(model, job, &sizes, extent);
    for (int k = 0; model->initial && k < model->machines * model->dimensions; k++)
        model->initial[k] = mks_cut_to_units(model, problem->initial_loads[k]);
    mks_charge(&context->meter,
               16 * (extent->choices + model->jobs + model->machines) * model->dimensions);
    return MAKESPAN_OK;
}

static makespan_error mks_build_unlike(mks_context *context, const makespan_problem *problem,
                                       mks_model *model, char *message) {
    mks_arena *const arena = &context->arena;
    const int jobs = model->jobs, dimensions = model->dimensions;
    int widest;
    const int64_t choices = mks_room_for_lists(problem, &widest);
    double *const rate =
        MKS_ARRAY(arena, double, problem->speeds || problem->costs ? model->machines : 0);
    mks_extent extent;
    memset(&extent, 0, sizeof extent);
    model->caller_job = MKS_ARRAY(arena, int, 2 * jobs);
    model->size = MKS_ARRAY(arena, mks_time, jobs * dimensions);
    if (problem->speeds) model->rate = rate;
    if (problem->initial_loads)
        model->initial = MKS_ARRAY(arena, mks_time, model->machines * dimensions);
    if (problem->costs) model->choice_time = MKS_ARRAY(arena, mks_time, choices * dimensions);
    if (mks_has(model, MKS_COSTS | MKS_ELIGIBILITY)) {
        model->first_choice = MKS_ZEROS(arena, int, jobs + 1);
        model->choice = MKS_ARRAY(arena, int, choices);
    }
    const mks_mark mark = arena->top;
    extent.key = MKS_ARRAY(arena, double, jobs);
    extent.worst = MKS_ARRAY(arena, double, jobs);
    extent.list = MKS_ARRAY(arena, int, widest);
    if (!extent.list) return mks_fail_memory(message);
    const makespan_error error = mks_fill_model(context, model, &extent, message);
    mks_release(arena, mark);
    if (!error) mks_simplify(model, rate);
    return error;
}

/* ==== model: constraints =========================================================================
   Turns a model's groups, counts and start into rules about its own jobs, and names the simple
   contradictions. Jobs that must be together become one.
   Uses: sorting, classification, unlike machines. */

static inline int mks_members(const mks_model *model, int job) {
    return model->rules.members ? model->rules.members[job] : 1;
}

static inline bool mks_limits_moves(const mks_model *model) {
    return model->rules.first_home &&
           model->rules.most_moves < model->rules.first_home[model->jobs];
}

static inline int mks_job_limit_in(const mks_model *model, int machine) {
    return mks_min(model->rules.most_jobs,
                   model->problem->max_jobs_of ? model->problem->max_jobs_of[machine] : INT_MAX);
}

/* The first of a job's homes that is not below a machine, as an index into rules->home. */
static inline int mks_find_home(const mks_rules *rules, int job, int machine) {
    int low = rules->first_home[job];
    for (int high = rules->first_home[job + 1]; low < high;) {
        const int middle = low + (high - low) / 2;
        if (rules->home[middle] < machine)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* How many of the caller's jobs have moved if this one is on that machine. */
static inline int mks_moves_to(const mks_model *model, int job, int machine) {
    const mks_rules *const rules = &model->rules;
    if (!rules->first_home) return 0;
    const int homes = rules->first_home[job + 1] - rules->first_home[job];
    if (homes == 1) return rules->home[rules->first_home[job]] != machine;
    return homes - (mks_find_home(rules, job, machine + 1) - mks_find_home(rules, job, machine));
}

/* The machine on which most of a job started, or -1. */
static int mks_home(const mks_model *model, int job) {
    const mks_rules *const rules = &model->rules;
    int home = -1;
    if (!rules->first_home) return -1;
    for (int k = rules->first_home[job], run = 0, longest = 0; k < rules->first_home[job + 1];
         k++) {
        run = run > 0 && rules->home[k] == rules->home[k - 1] ? run + 1 : 1;
        if (run > longest) home = rules->home[k];
        longest = mks_max(longest, run);
    }
    return home;
}

static int mks_count_moves(const mks_model *model, const int *machine_of) {
    int moves = 0;
    for (int job = 0; mks_has(model, MKS_START) && job < model->jobs; job++)
        moves += mks_moves_to(model, job, machine_of[job]);
    return moves;
}

/* Whether every job from `first` along `next` may use a machine. */
static bool mks_all_may_use(const mks_model *model, const int *next, int first, int machine) {
    for (int job = first; job >= 0; job = next[job])
        if (mks_find_choice(model, job, machine) < 0) return false;
    return true;
}

/* Writes merged job number `job` from the parts that begin at `first`. False if they share no machine. */
static bool mks_merge_job(mks_model *merged, const mks_model *parts, const int *next, int first,
                          int job) {
    const int dimensions = parts->dimensions;
    int listed = -1, count = 0;
    for (int part = first; part >= 0; part = next[part]) {
        if (listed < 0 && mks_has_list(parts, part)) listed = part;
        merged->rules.members[job]++;
        merged->rules.job_of[parts->caller_job[part]] = job;
        for (int dimension = 0; dimension < dimensions; dimension++)
            merged->size[job * dimensions + dimension] +=
                parts->size[part * dimensions + dimension];
    }
    for (int choice = 0; listed >= 0 && choice < mks_choices(parts, listed); choice++) {
        const int machine = mks_machine_of_choice(parts, listed, choice),
                  entry = merged->first_choice[job] + count;
        if (!mks_all_may_use(parts, next, first, machine)) continue;
        merged->choice[entry] = machine;
        count++;
        for (int part = first; parts->choice_time && part >= 0; part = next[part])
            for (int dimension = 0; dimension < dimensions; dimension++)
                merged->choice_time[entry * dimensions + dimension] +=
                    mks_time_on(parts, part, machine, dimension);
    }
    if (merged->first_choice) merged->first_choice[job + 1] = merged->first_choice[job] + count;
    return listed < 0 || count > 0;
}

/* Replaces the model by one with a job for each set that must be together, again by falling size. */
static makespan_error mks_merge_groups(mks_context *context, mks_model *model, char *message) {
    const mks_model parts = *model;
    const makespan_lists *const groups = &model->problem->together;
    mks_arena *const arena = &context->arena;
    const int jobs = parts.jobs, choices = parts.first_choice ? parts.first_choice[jobs] : 0;
    int *const parent = MKS_ARRAY(arena, int, jobs), *const next = MKS_ARRAY(arena, int, jobs);
    int64_t *const key = MKS_ZEROS(arena, int64_t, jobs);
    model->rules.members = MKS_ZEROS(arena, int, jobs);
    if (parts.first_choice) model->first_choice = MKS_ZEROS(arena, int, jobs + 1);
    if (parts.first_choice) model->choice = MKS_ARRAY(arena, int, choices);
    if (parts.choice_time)
        model->choice_time = MKS_ZEROS(arena, mks_time, choices * parts.dimensions);
    model->size = MKS_ZEROS(arena, mks_time, jobs * parts.dimensions);
    if (!model->size) return mks_fail_memory(message);
    mks_fill_indices(parent, jobs);
    mks_fill(next, jobs, -1);
    for (int group = 0; group < groups->count; group++)
        for (int k = groups->starts[group] + 1; k < groups->starts[group + 1]; k++) {
            const int a = mks_root_of(parent, parts.rules.job_of[groups->items[k - 1]]),
                      b = mks_root_of(parent, parts.rules.job_of[groups->items[k]]);
            parent[mks_max(a, b)] = mks_min(a, b);
        }
    for (int job = jobs - 1; job >= 0; job--) {
        const int root = mks_root_of(parent, job);
        for (int dimension = 0; dimension < parts.dimensions; dimension++)
            key[root] -= parts.size[job * parts.dimensions + dimension];
        if (root == job) continue;
        next[job] = next[root];
        next[root] = job;
    }
    model->jobs = 0;
    for (int job = 0; job < jobs; job++)
        if (parent[job] == job) parent[model->jobs++] = job;
    mks_sort(parent, model->jobs, mks_by_rising_key, key);
    mks_charge(&context->meter,
               mks_sort_ticks(model->jobs) + 20 * ((mks_ticks)jobs + choices) * parts.dimensions);
    for (int job = 0; job < model->jobs; job++)
        if (!mks_merge_job(model, &parts, next, parent[job], job))
            return MKS_FAIL(message, MAKESPAN_ERROR_INFEASIBLE,
                            "job %d and those together with it have no machine in common",
                            parts.caller_job[parent[job]]);
    return MAKESPAN_OK;
}

static bool mks_list_homes(mks_arena *arena, mks_model *model) {
    const makespan_problem *const problem = model->problem;
    mks_rules *const rules = &model->rules;
    rules->first_home = MKS_ZEROS(arena, int, model->jobs + 1);
    rules->home = MKS_ARRAY(arena, int, problem->jobs);
    if (!rules->home) return false;
    for (int job = 0; job < problem->jobs; job++)
        rules->first_home[rules->job_of[job]] += problem->start[job] != MAKESPAN_NONE;
    mks_counts_to_ends(rules->first_home, model->jobs);
    for (int job = 0; job < problem->jobs; job++)
        if (problem->start[job] != MAKESPAN_NONE)
            rules->home[--rules->first_home[rules->job_of[job]]] = problem->start[job];
    for (int job = 0; rules->members && job < model->jobs; job++)
        mks_sort(rules->home + rules->first_home[job],
                 rules->first_home[job + 1] - rules->first_home[job], mks_by_number, NULL);
    return true;
}

/* The one machine that a job may use, or -1. */
static inline int mks_only_machine(const mks_model *model, int job) {
    return mks_choices(model, job) == 1 ? mks_machine_of_choice(model, job, 0) : -1;
}

/* Stores one apart group without its repeats. seen, [job] then [machine], holds the caller's job that
   last claimed each, and is -1 before and after. */
static makespan_error mks_store_apart_group(mks_model *model, int group, int *seen, char *message) {
    const makespan_lists *const apart = &model->problem->apart;
    mks_rules *const rules = &model->rules;
    int end = rules->first_member[group];
    for (int k = apart->starts[group]; k < apart->starts[group + 1]; k++) {
        const int source = apart->items[k], job = rules->job_of[source],
                  only = mks_only_machine(model, job);
        if (seen[job] == source) continue;
        if (seen[job] >= 0)
            return MKS_FAIL(message, MAKESPAN_ERROR_INFEASIBLE,
                            "jobs %d and %d must be both together and apart", seen[job], source);
        if (only >= 0 && seen[model->jobs + only] >= 0)
            return MKS_FAIL(message, MAKESPAN_ERROR_INFEASIBLE,
                            "jobs %d and %d must be apart, but may use machine %d only",
                            seen[model->jobs + only], source, only);
        if (only >= 0) seen[model->jobs + only] = source;
        seen[job] = source;
        rules->member[end++] = job;
        rules->first_group[job]++;
    }
    rules->first_member[group + 1] = end;
    for (int k = rules->first_member[group]; k < end; k++) {
        seen[rules->member[k]] = -1;
        if (mks_only_machine(model, rules->member[k]) >= 0)
            seen[model->jobs + mks_only_machine(model, rules->member[k])] = -1;
    }
    if (end - rules->first_member[group] <= model->machines) return MAKESPAN_OK;
    return MKS_FAIL(message, MAKESPAN_ERROR_INFEASIBLE,
                    "apart group %d has %d jobs, but there are %d machines", group,
                    end - rules->first_member[group], model->machines);
}

static makespan_error mks_list_apart_groups(mks_arena *arena, mks_model *model, char *message) {
    const makespan_lists *const apart = &model->problem->apart;
    mks_rules *const rules = &model->rules;
    makespan_error error = MAKESPAN_OK;
    rules->first_member = MKS_ZEROS(arena, int, apart->count + 1);
    rules->member = MKS_ARRAY(arena, int, apart->starts[apart->count]);
    rules->first_group = MKS_ZEROS(arena, int, model->jobs + 1);
    rules->group = MKS_ARRAY(arena, int, apart->starts[apart->count]);
    const mks_mark mark = arena->top;
    int *const seen = MKS_ARRAY(arena, int, model->jobs + model->machines);
    if (!seen) return mks_fail_memory(message);
    mks_fill(seen, model->jobs + model->machines, -1);
    for (int group = 0; !error && group < apart->count; group++)
        error = mks_store_apart_group(model, group, seen, message);
    mks_counts_to_ends(rules->first_group, model->jobs);
    for (int group = 0; !error && group < apart->count; group++)
        for (int k = rules->first_member[group]; k < rules->first_member[group + 1]; k++)
            rules->group[--rules->first_group[rules->member[k]]] = group;
    mks_release(arena, mark);
    return error;
}

/* pinned is scratch space, zero for each machine. */
static makespan_error mks_check_room(const mks_model *model, int *pinned, char *message) {
    const makespan_error infeasible = MAKESPAN_ERROR_INFEASIBLE;
    const int jobs = model->problem->jobs;
    int64_t places = 0;
    int roomiest = 0, largest = 0;
    for (int job = 0; job < model->jobs; job++) {
        if (mks_only_machine(model, job) >= 0)
            pinned[mks_only_machine(model, job)] += mks_members(model, job);
        largest = mks_max(largest, mks_members(model, job));
    }
    for (int machine = 0; machine < model->machines; machine++) {
        const int limit = mks_job_limit_in(model, machine),
                  needed = mks_max(pinned[machine], model->rules.least_jobs);
        if (needed > limit)
            return MKS_FAIL(message, infeasible, "machine %d must take %d jobs, but may hold %d",
                            machine, needed, limit);
        places += limit;
        roomiest = mks_max(roomiest, limit);
    }
    if (places < jobs)
        return MKS_FAIL(message, infeasible, "there are %d jobs, but the machines may hold %d",
                        jobs, (int)places);
    if (largest > roomiest)
        return MKS_FAIL(message, infeasible,
                        "%d jobs must be together, but no machine may hold more than %d", largest,
                        roomiest);
    return MAKESPAN_OK;
}

/* Crowded machines must lose jobs, and those short of their share need more than the new ones give.
   started is scratch space, for each machine. */
static int mks_moves_forced_by_counts(const mks_model *model, int *started) {
    const makespan_problem *const problem = model->problem;
    int crowded = 0, lacking = 0;
    MKS_CLEAR(started, model->machines);
    for (int job = 0; job < problem->jobs; job++) {
        if (problem->start[job] == MAKESPAN_NONE)
            lacking--;
        else
            started[problem->start[job]]++;
    }
    for (int machine = 0; machine < model->machines; machine++) {
        crowded += mks_max(started[machine] - mks_job_limit_in(model, machine), 0);
        lacking += mks_max(model->rules.least_jobs - started[machine], 0);
    }
    return mks_max(crowded, lacking);
}

static makespan_error mks_check_forced_moves(const mks_model *model, int by_counts, char *message) {
    int forced = 0;
    for (int job = 0; mks_has(model, MKS_ELIGIBILITY | MKS_TOGETHER) && job < model->jobs; job++) {
        const int home = mks_home(model, job);
        forced += home < 0 ? 0
                           : mks_max(mks_moves_to(model, job, home),
                                     mks_find_choice(model, job, home) < 0);
    }
    forced = mks_max(forced, by_counts);
    if (forced <= model->rules.most_moves) return MAKESPAN_OK;
    return MKS_FAIL(message, MAKESPAN_ERROR_INFEASIBLE,
                    "at least %d jobs must move, but max_moves is %d", forced,
                    model->rules.most_moves);
}

static makespan_error mks_add_rules(mks_context *context, mks_model *model, char *message) {
    const makespan_problem *const problem = model->problem;
    mks_arena *const arena = &context->arena;
    mks_rules *const rules = &model->rules;
    makespan_error error = MAKESPAN_OK;
    rules->job_of = MKS_ARRAY(arena, int, problem->jobs);
    if (!rules->job_of) return mks_fail_memory(message);
    for (int job = 0; job < problem->jobs; job++) rules->job_of[model->caller_job[job]] = job;
    if (problem->max_jobs) rules->most_jobs = *problem->max_jobs;
    if (problem->max_moves) rules->most_moves = mks_min(*problem->max_moves, problem->jobs);
    if (problem->equal_counts) {
        rules->least_jobs = problem->jobs / problem->machines;
        rules->most_jobs =
            mks_min(rules->most_jobs, (int)mks_divide_up(problem->jobs, problem->machines));
    }
    if (problem->together.count) error = mks_merge_groups(context, model, message);
    if (!error && problem->apart.count) error = mks_list_apart_groups(arena, model, message);
    if (!error && problem->start)
        error = mks_list_homes(arena, model) ? mks_check_forced_moves(model, 0, message)
                                             : mks_fail_memory(message);
    if (error || !mks_has(model, MKS_COUNTS)) return error;
    const mks_mark mark = arena->top;
    int *const pinned = MKS_ZEROS(arena, int, model->machines);
    error = pinned ? mks_check_room(model, pinned, message) : mks_fail_memory(message);
    if (!error && mks_limits_moves(model))
        error = mks_check_forced_moves(model, mks_moves_forced_by_counts(model, pinned), message);
    mks_release(arena, mark);
    return error;
}

/* The model must be zero beforehand, but for its ceiling. */
static makespan_error mks_build_model(mks_context *context, const makespan_problem *problem,
                                      mks_model *model, char *message) {
    makespan_error error = MAKESPAN_OK;
    model->problem = problem;
    model->features = mks_declared_features(problem);
    model->jobs = model->rules.most_jobs = model->rules.most_moves = problem->jobs;
    model->machines = problem->machines;
    model->dimensions = mks_dimensions(problem);
    if (mks_has(model, ~0))
        error = mks_build_unlike(context, problem, model, message);
    else if (!mks_build_identical(context, problem, model))
        error = mks_fail_memory(message);
    model->answer = (int *)(void *)model->size;
    if (!error && mks_has(model, MKS_RULES)) error = mks_add_rules(context, model, message);
    if (!error) mks_finish_model(model);
    return error;
}

/* ==== model: incumbent ===========================================================================
   The best schedule and the best bound so far, which every algorithm improves.
   Uses: work meter, constraints. */

/* The value of a schedule, in a form that is whole, and lower when better, under every objective:
   the makespan in units, the smallest load negated, or for the other objectives the bits of a
   double in the caller's numbers, which rise with it, negated when maximising. */
typedef int64_t mks_score;

#define MKS_ANY_SCORE INT64_MAX
#define MKS_REAL_SCORE (MKS_NORM | MKS_LOAD_FUNCTION)

static inline mks_score mks_score_of_real(const mks_model *model, double value) {
    const mks_score bits = value > 0 ? (mks_score)mks_bits_of(mks_min_real(value, DBL_MAX)) : 0;
    return mks_is_maximised(model) ? -bits : bits;
}

/* In the caller's numbers. */
static double mks_real_of_score(const mks_model *model, mks_score score) {
    if (mks_has(model, MKS_REAL_SCORE)) return mks_real_of_bits((uint64_t)mks_abs64(score));
    return mks_from_units(&model->scale, mks_abs64(score));
}

/* In the model's units. */
MKS_SHARED double mks_units_of_score(const mks_model *model, mks_score score) {
    return mks_real_of_score(model, score) / mks_unit_of(model);
}

/* The load function's value, held within 0 and DBL_MAX; the checker reports a fault. */
static inline double mks_load_value(const mks_model *model, double load) {
    const double value = model->problem->load_function(model->problem->user, load);
    return mks_is_finite(value) ? mks_max_real(value, 0) : DBL_MAX;
}

/* By how much the load function is better a step above a load. */
static double mks_gain_by_step(const mks_model *model, double load, double step) {
    const double rise = mks_load_value(model, load + step) - mks_load_value(model, load);
    return mks_is_maximised(model) ? rise : -rise;
}

/* The most that a step of up to the blur gains. If the function may turn so soon, some halving of the
   blur gains at least half of that. A value that was cut off has no slope, and anything may follow. */
static double mks_gain_within_blur(const mks_model *model, double load) {
    const double whole = mks_gain_by_step(model, load, model->blur);
    double most = 0;
    if (mks_load_value(model, load) == DBL_MAX) return DBL_MAX;
    if (whole > 0 && mks_gain_by_step(model, load, 2 * model->blur) > whole) return whole;
    for (double step = model->blur; load + step > load; step /= 2)
        most = mks_max_real(most, mks_gain_by_step(model, load, step));
    return 2 * mks_min_real(most, DBL_MAX / 2);
}

/* The most by which a schedule's load function can be better than in a model whose times are rounded
   down. A convex function falls, and a concave one rises, most steeply at the least load there is;
   a machine with none has no error. An extreme that is worse than the value there is reached only
   beyond the turn, where rounding down gains nothing. */
static double mks_rounding_gain(const mks_model *model, double bound) {
    if (!mks_has(model, MKS_LOAD_FUNCTION) || model->scale.exact) return 0;
    const makespan_objective objective = model->problem->objective;
    const double least = mks_max_real(model->least_time - model->blur, 0);
    const double first = mks_load_value(model, least), sign = mks_maximises(objective) ? 1 : -1;
    const double gain = mks_gain_within_blur(model, least);
    const int terms = model->machines * model->dimensions;
    const bool sums =
        objective == MAKESPAN_OBJECTIVE_CONVEX_SUM || objective == MAKESPAN_OBJECTIVE_CONCAVE_SUM;
    return sums                         ? (gain < DBL_MAX / terms ? gain * terms : DBL_MAX)
           : sign * (first - bound) > 0 ? 0
                                        : gain;
}

/* A bound on the model's scores, as one on the caller's values. */
static double mks_real_of_bound(const mks_model *model, mks_score bound) {
    const double real = mks_real_of_score(model, bound), gain = mks_rounding_gain(model, real);
    return bound > 0                 ? mks_max_real(real - gain, 0)
           : mks_is_maximised(model) ? (real < DBL_MAX - gain ? real + gain : DBL_MAX)
                                     : 0;
}

/* largest is the largest of the loads. */
static mks_score mks_score_of_loads(const mks_model *model, const mks_time *load,
                                    mks_time largest) {
    const makespan_objective objective = mks_load_objective(model->problem);
    const int count = model->machines * model->dimensions;
    double value = objective == MAKESPAN_OBJECTIVE_CONCAVE_MIN ? DBL_MAX : 0;
    if (objective == MAKESPAN_OBJECTIVE_MAKESPAN) return largest;
    if (objective == MAKESPAN_OBJECTIVE_MAX_MIN) {
        for (int k = 0; k < count; k++) largest = mks_min64(largest, load[k]);
        return -largest;
    }
    if (objective == MAKESPAN_OBJECTIVE_NORM) {
        const double power = mks_power(model->problem);
        for (int k = 0; largest > 0 && k < count; k++)
            value += mks_raise_to((double)load[k] / (double)largest, power);
        return mks_score_of_real(model,
                                 mks_from_units(&model->scale, largest) * pow(value, 1 / power));
    }
    for (int k = 0; k < count; k++) {
        const double term = mks_load_value(model, mks_from_units(&model->scale, load[k]));
        if (objective == MAKESPAN_OBJECTIVE_CONVEX_MAX)
            value = mks_max_real(value, term);
        else if (objective == MAKESPAN_OBJECTIVE_CONCAVE_MIN)
            value = mks_min_real(value, term);
        else
            value = term < DBL_MAX - value ? value + term : DBL_MAX;
    }
    return mks_score_of_real(model, value);
}

typedef struct mks_solver {
    mks_model model; /* first, where the shortest instructions reach its fields */
    mks_context context;
    mks_mark after_model;
    const makespan_options *options;
    makespan_result *result; /* algorithms set its guarantee and message */
    int *best;               /* [job]: its machine */
    /* [machine][dimension]: scratch space, which every function here may overwrite */
    mks_time *load;
    bool has_schedule;
    bool deciding;    /* the only question is whether the makespan can be within... */
    double capacity;  /* ...this, in the caller's numbers, */
    mks_score wanted; /* or this; the bound starts there, and means something only above it */
    bool relaxed;     /* for now, best may break rules */
    bool exhausted;   /* an exact search has left nothing worthwhile untried */
    mks_score value, bound;
} mks_solver;

/* The default budget: a few tens of milliseconds. */
#define MKS_DEFAULT_TICKS 30000000

/* No schedule scores below this. */
static void mks_raise_bound(mks_solver *solver, mks_score bound) {
    if (bound <= solver->bound) return;
    solver->bound = bound;
    if (!solver->deciding)
        solver->context.meter.progress.bound = mks_real_of_bound(&solver->model, solver->bound);
}

/* The default budget counts from the first try at a schedule. */
static void mks_start_budget(mks_solver *solver) {
    mks_meter *const meter = &solver->context.meter;
    if (meter->limit != MAKESPAN_UNLIMITED || solver->options->work != 0) return;
    meter->limit = meter->work + MKS_DEFAULT_TICKS;
    mks_end_phase(meter, meter->limit - (MAKESPAN_UNLIMITED - meter->phase_end));
}

/* Announces that solver->best holds a schedule of this value. */
static void mks_set_value(mks_solver *solver, mks_score value) {
    makespan_progress *const progress = &solver->context.meter.progress;
    const mks_model *const model = &solver->model;
    const bool maximises = mks_is_maximised(model);
    const double blur = mks_has(model, MKS_LOAD_FUNCTION) ? 0 : model->blur;
    const double real =
        mks_max_real(mks_real_of_score(model, value) + (maximises ? -blur : blur), 0);
    mks_start_budget(solver);
    solver->has_schedule = true;
    solver->value = value;
    if (solver->relaxed || solver->deciding ||
        (progress->has_schedule && (real > progress->value) != maximises))
        return;
    progress->has_schedule = true;
    progress->value = real;
}

/* Leaves the loads in solver->load. */
static mks_score mks_measure(mks_solver *solver, const int *machine_of) {
    const mks_model *const model = &solver->model;
    const mks_ticks a_load = mks_has(model, MKS_REAL_SCORE) ? 30 : 3;
    mks_charge(&solver->context.meter,
               ((model->choice_time ? 8 : 3) * (mks_ticks)model->jobs + a_load * model->machines) *
                   model->dimensions);
    return mks_score_of_loads(model, solver->load,
                              mks_measure_loads(model, machine_of, solver->load));
}

/* Announces that solver->best has been overwritten. */
static void mks_adopt_best(mks_solver *solver) {
    mks_set_value(solver, mks_measure(solver, solver->best));
}

/* The highest score that is no worse than the best, but for the order in which a sum was taken. */
MKS_SHARED mks_score mks_as_good_as_best(const mks_solver *solver) {
    return solver->value + (mks_has(&solver->model, MKS_REAL_SCORE) && solver->value != 0 ? 8 : 0);
}

/* Makes a schedule the best if it is better, or as good and moves fewer jobs. */
static bool mks_offer(mks_solver *solver, const int *machine_of) {
    const mks_model *const model = &solver->model;
    const mks_score value = mks_measure(solver, machine_of),
                    margin = mks_as_good_as_best(solver) - solver->value;
    if (solver->has_schedule && value > solver->value + margin) return false;
    if (solver->has_schedule && value >= solver->value - margin) {
        const int more_moves =
            mks_count_moves(model, machine_of) - mks_count_moves(model, solver->best);
        if (more_moves > 0 || (more_moves == 0 && value >= solver->value)) return false;
    }
    MKS_COPY(solver->best, machine_of, model->jobs);
    mks_set_value(solver, value);
    return true;
}

/* The most size, up to all there is, that a machine without costs gets through by a time. */
static mks_time mks_capacity_at(mks_solver *solver, int machine, mks_time target) {
    const mks_model *const model = &solver->model;
    const mks_time time = target - mks_initial_load(model, machine, 0);
    mks_time low = 0, high = model->total;
    if (!model->rate) return mks_min64(time, high);
    for (; low < high; mks_charge(&solver->context.meter, 6)) {
        const mks_time middle = high - (high - low) / 2;
        if (mks_time_at_rate(model, middle, machine) <= time)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}

static inline double mks_epsilon(const mks_solver *solver) {
    return solver->options->epsilon > 0 ? solver->options->epsilon : 0.05;
}

/* Claims a ratio if an algorithm has run to its end, and passes its outcome on. */
static inline mks_outcome mks_guarantee(const mks_solver *solver, mks_outcome outcome,
                                        double ratio) {
    if (outcome == MKS_SOLVED) solver->result->guarantee = ratio;
    return outcome;
}

/* The highest score that would still count as better than the best schedule. */
static mks_score mks_worthwhile_value(const mks_solver *solver) {
    const mks_model *const model = &solver->model;
    const double rounding =
        model->scale.exact && !mks_has(model, MKS_REAL_SCORE) ? 0 : MKS_TOLERANCE / 2;
    /* A named algorithm that stopped at the caller's gap would break its guarantee. */
    const double allowed =
        solver->options->algorithm == MAKESPAN_ALGORITHM_AUTO ? solver->options->gap : 0;
    const double gap = mks_min_real(mks_max_real(allowed, rounding), 1 - MKS_TOLERANCE);
    const double change = mks_is_maximised(model) ? gap / (1 - gap) : -gap;
    if (MKS_GENERAL && solver->deciding)
        return solver->has_schedule ? mks_min64(solver->wanted, solver->value - 1) : solver->wanted;
    if (!solver->has_schedule) return MKS_ANY_SCORE;
    if (mks_has(model, MKS_REAL_SCORE))
        return mks_score_of_real(model, mks_real_of_score(model, solver->value) * (1 + change)) - 1;
    return solver->value - 1 - mks_cut_to_time(fabs((double)solver->value * change));
}

static inline bool mks_is_settled(const mks_solver *solver) {
    return solver->exhausted ||
           (solver->has_schedule && mks_worthwhile_value(solver) < solver->bound);
}

static inline bool mks_goes_on(mks_solver *solver) {
    return !mks_is_settled(solver) && mks_spend(&solver->context.meter, 1);
}

/* How many of the first `count` jobs are larger than a size. */
static int mks_jobs_above(mks_solver *solver, int count, mks_time size) {
    int low = 0;
    for (; low < count; mks_charge(&solver->context.meter, 4)) {
        const int middle = low + (count - low) / 2;
        if (solver->model.size[middle] > size)
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

/* ==== model: packing bounds ======================================================================
   Lower bounds for identical machines, and proofs that jobs do not fit into bins of a capacity.
   Uses: arena, work meter, classification. */

/* Jobs for equal bins. */
typedef struct mks_packing {
    int jobs, bins;
    const mks_time *size; /* [job], falling and positive */
    mks_time total;
    mks_time capacity; /* bins x capacity stays within twice MKS_TIME_LIMIT */
} mks_packing;

/* Tries to solve a packing, perhaps starting from machine_of, which changes only if it does. */
typedef mks_outcome (*mks_packer)(mks_context *context, const mks_packing *packing,
                                  int *machine_of);

/* The jobs of a packing, with equal sizes as one kind. */
typedef struct mks_stock {
    int kinds;
    mks_time *size; /* [kind], falling */
    int *count;     /* [kind] */
} mks_stock;

#define MKS_DUAL_FUNCTIONS 12 /* beyond this many jobs a bin, the plain volume says as much */

MKS_SHARED mks_packing mks_packing_of(const mks_model *model, mks_time capacity) {
    const mks_packing packing = {model->sized_jobs, model->machines, model->size, model->total,
                                 capacity};
    return packing;
}

static bool mks_take_stock(mks_context *context, const mks_packing *packing, mks_stock *stock) {
    int kinds = 0;
    for (int job = 0; job < packing->jobs; job++)
        kinds += job == 0 || packing->size[job] != packing->size[job - 1];
    stock->kinds = 0;
    stock->size = MKS_ARRAY(&context->arena, mks_time, kinds);
    stock->count = MKS_ZEROS(&context->arena, int, kinds);
    mks_charge(&context->meter, 3 * (mks_ticks)packing->jobs);
    if (!stock->count) return false;
    for (int job = 0; job < packing->jobs; job++) {
        if (job == 0 || packing->size[job] != packing->size[job - 1])
            stock->size[stock->kinds++] = packing->size[job];
        stock->count[stock->kinds - 1]++;
    }
    return true;
}

/* Sets first_job, [kind]. */
static void mks_find_first_jobs(const mks_packing *packing, int *first_job) {
    for (int job = 0; job < packing->jobs; job++)
        if (job == 0 || packing->size[job] != packing->size[job - 1]) *first_job++ = job;
}

/* The mean load, the largest job, and two of the largest bins + 1 jobs. */
static mks_time mks_simple_bound(const mks_packing *packing) {
    const int bins = packing->bins;
    if (packing->jobs == 0) return 0;
    const mks_time bound = mks_max64(mks_divide_up(packing->total, bins), packing->size[0]);
    return packing->jobs > bins ? mks_max64(bound, packing->size[bins - 1] + packing->size[bins])
                                : bound;
}

/* Of the largest (rounds x bins + extra) jobs, the `extra` bins with the most hold at least
   rounds + 1 each on average, and at best these are the smallest of them. */
static mks_time mks_count_bound(mks_context *context, const mks_packing *packing, mks_time bound) {
    const mks_mark mark = context->arena.top;
    mks_time *const sum = MKS_ARRAY(&context->arena, mks_time, packing->jobs + 1);
    if (sum) sum[0] = 0;
    for (int jobs = 1, rounds = 0, extra = 1; sum && jobs <= packing->jobs; jobs++, extra++) {
        if (extra > packing->bins) {
            if (!mks_spend(&context->meter, 4 * (mks_ticks)packing->bins)) break;
            extra = 1;
            rounds++;
        }
        sum[jobs] = sum[jobs - 1] + packing->size[jobs - 1];
        const mks_time held = sum[jobs] - sum[jobs - extra * (rounds + 1)];
        if (held > bound * extra) bound = mks_divide_up(held, extra);
    }
    mks_release(&context->arena, mark);
    return bound;
}

/* Fekete and Schepers's dual feasible function of this order; order 0 is the size itself. What
   fits into a bin is worth no more than a job of the whole capacity. */
MKS_SHARED int64_t mks_dual_worth(mks_time size, mks_time capacity, int order) {
    if (order == 0) return size;
    const int64_t parts = size * (order + 1) / capacity;
    return parts * capacity == size * (order + 1) ? parts * order : parts * (order + 1);
}

/* Whether the stock is worth more than the bins. For each threshold up to half the capacity, jobs
   below it count for nothing, and jobs that leave less room than it count for a whole bin. Order 0
   is Martello and Toth's L2. No job exceeds the capacity. */
static bool mks_worth_refutes(const mks_stock *stock, int bins, mks_time capacity, int order) {
    const int64_t full = mks_dual_worth(capacity, capacity, order);
    int64_t excess = -full * bins;
    for (int kind = 0; kind < stock->kinds; kind++)
        excess += stock->count[kind] * mks_dual_worth(stock->size[kind], capacity, order);
    for (int little = stock->kinds - 1, large = 0; excess <= 0 && little >= 0; little--) {
        const mks_time threshold = stock->size[little];
        if (2 * threshold > capacity) break;
        for (; excess <= 0 && stock->size[large] > capacity - threshold; large++)
            excess +=
                stock->count[large] * (full - mks_dual_worth(stock->size[large], capacity, order));
        if (excess <= 0)
            excess -= stock->count[little] * mks_dual_worth(threshold, capacity, order);
    }
    return excess > 0;
}

/* Tries the functions of every order. */
static bool mks_any_worth_refutes(mks_meter *meter, const mks_stock *stock, int bins,
                                  mks_time capacity) {
    const int orders = capacity < INT64_MAX / MKS_DUAL_FUNCTIONS ? MKS_DUAL_FUNCTIONS : 1;
    for (int order = 0; order < orders && mks_spend(meter, 8 * (mks_ticks)stock->kinds); order++)
        if (mks_worth_refutes(stock, bins, capacity, order)) return true;
    return false;
}

/* Bisects from bound to the packing's capacity for the highest capacity that can be refuted. */
static mks_time mks_bin_packing_bound(mks_context *context, const mks_packing *packing,
                                      mks_time bound) {
    const mks_mark mark = context->arena.top;
    mks_stock stock;
    const bool ready = mks_take_stock(context, packing, &stock);
    for (mks_time trial = bound, high = packing->capacity; ready && bound <= high;
         trial = bound + (high - bound) / 2) {
        if (mks_any_worth_refutes(&context->meter, &stock, packing->bins, trial))
            bound = trial + 1;
        else
            high = trial - 1;
    }
    mks_release(&context->arena, mark);
    return bound;
}

/* Whether the stock is worth too little to fill every bin to a level. A job counts for at most the
   level. For each threshold up to half the level, smaller jobs count for the threshold, and jobs that
   fall short by less than it count for the rest: they need a partner. */
static bool mks_worth_refutes_cover(const mks_stock *stock, int bins, mks_time level) {
    int64_t excess = -level * bins, change = 0; /* for a unit more of the threshold */
    int large = 0;
    for (int kind = 0; kind < stock->kinds; kind++) {
        excess += stock->count[kind] * mks_min64(stock->size[kind], level);
        large += stock->size[kind] >= level;
    }
    for (mks_time threshold = 0, little = stock->kinds - 1; excess >= 0 && threshold < level / 2;) {
        const mks_time raises = little >= large ? stock->size[little] : level,
                       lowers = little >= large ? level - stock->size[large] : level;
        const mks_time next = mks_min64(mks_min64(raises, lowers), level / 2);
        if (change > 0 && next - threshold > (2 * MKS_TIME_LIMIT - excess) / change) return false;
        excess += change * (next - threshold);
        threshold = next;
        if (next == raises)
            change += stock->count[little--];
        else if (next == lowers)
            change -= stock->count[large++];
    }
    return excess < 0;
}

/* Bisects from the packing's capacity, which can be reached, to bound for the highest level that stands. */
static mks_time mks_bin_covering_bound(mks_context *context, const mks_packing *packing,
                                       mks_time bound) {
    const mks_mark mark = context->arena.top;
    mks_stock stock;
    const bool ready = mks_take_stock(context, packing, &stock);
    for (mks_time trial = bound, low = packing->capacity;
         ready && low < bound && mks_spend(&context->meter, 8 * (mks_ticks)stock.kinds);
         trial = bound - (bound - low) / 2) {
        if (mks_worth_refutes_cover(&stock, packing->bins, trial))
            bound = trial - 1;
        else
            low = trial;
    }
    mks_release(&context->arena, mark);
    return bound;
}

/* ==== algorithms: greedy =========================================================================
   A first schedule and a first bound for any machines, in one pass over the allowed pairs.
   Uses: packing bounds, incumbent. */

static int mks_fastest_machine(const mks_model *model) {
    int fastest = 0;
    for (int machine = 1; model->rate && machine < model->machines; machine++)
        if (model->rate[machine] < model->rate[fastest]) fastest = machine;
    return fastest;
}

/* The time in which the machines together get through a total size, without their initial loads. */
static mks_time mks_time_at_joint_rate(const mks_model *model, mks_time size) {
    double speed = 0;
    for (int machine = 0; machine < model->machines; machine++) {
        if (model->rate[machine] <= 0) return 0;
        speed += 1 / model->rate[machine];
    }
    const double time = (double)size / speed * (1 - DBL_EPSILON * (model->machines + 4));
    return time < (double)model->longest ? (mks_time)time : model->longest;
}

/* On the makespan: every job runs somewhere, and the shortest times are shared out evenly. */
static mks_time mks_first_bound(const mks_model *model) {
    if (!mks_has(model, ~(MKS_RULES | MKS_OBJECTIVES))) {
        const mks_packing packing = mks_packing_of(model, 0);
        return mks_simple_bound(&packing);
    }
    const int fastest = mks_fastest_machine(model);
    mks_time bound = 0;
    for (int dimension = 0; dimension < model->dimensions; dimension++) {
        mks_time total = 0, sizes = 0, lightest = MKS_TIME_LIMIT;
        for (int machine = 0; machine < model->machines; machine++) {
            const mks_time initial = mks_initial_load(model, machine, dimension);
            bound = mks_max64(bound, initial);
            lightest = mks_min64(lightest, initial);
            total += initial;
        }
        for (int job = 0; job < model->jobs; job++) {
            const mks_time size = model->size[job * model->dimensions + dimension];
            const bool listed = mks_has_list(model, job);
            mks_time shortest = listed ? MKS_TIME_LIMIT : mks_time_at_rate(model, size, fastest);
            mks_time soonest = listed ? 2 * MKS_TIME_LIMIT : shortest + lightest;
            for (int choice = 0; listed && choice < mks_choices(model, job); choice++) {
                const mks_time time = mks_time_of_choice(model, job, choice, dimension);
                shortest = mks_min64(shortest, time);
                soonest = mks_min64(
                    soonest,
                    time + mks_initial_load(model, mks_machine_of_choice(model, job, choice),
                                            dimension));
            }
            bound = mks_max64(bound, soonest);
            total += shortest;
            sizes += size;
        }
        bound = mks_max64(bound, mks_divide_up(total, model->machines));
        if (model->rate) bound = mks_max64(bound, mks_time_at_joint_rate(model, sizes));
    }
    return bound;
}

/* On the smallest load: no machine gets more than all its jobs, nor all more than the mean of the
   longest times. */
static mks_time mks_first_upper_bound(const mks_model *model, mks_time *offered) {
    const int dimensions = model->dimensions;
    mks_time bound = MKS_TIME_LIMIT;
    int slowest = 0;
    for (int machine = 1; model->rate && machine < model->machines; machine++)
        if (model->rate[machine] > model->rate[slowest]) slowest = machine;
    for (int dimension = 0; dimension < dimensions; dimension++) {
        mks_time total = 0, anywhere = 0;
        for (int machine = 0; machine < model->machines; machine++)
            total += offered[machine] = mks_initial_load(model, machine, dimension);
        for (int job = 0; job < model->jobs; job++) {
            const mks_time size = model->size[job * dimensions + dimension];
            mks_time longest =
                mks_has_list(model, job) ? 0 : mks_time_at_rate(model, size, slowest);
            anywhere += longest;
            for (int choice = 0; mks_has_list(model, job) && choice < mks_choices(model, job);
                 choice++) {
                offered[mks_machine_of_choice(model, job, choice)] +=
                    mks_time_of_choice(model, job, choice, dimension);
                longest = mks_max64(longest, mks_time_of_choice(model, job, choice, dimension));
            }
            total += longest;
        }
        bound = mks_min64(bound, total / model->machines);
        for (int machine = 0; machine < model->machines; machine++)
            bound = mks_min64(bound, offered[machine] + anywhere);
    }
    return model->jobs < model->machines && !model->initial ? 0 : bound;
}

/* When a machine would end if it held only this size, or with costs this time. */
static inline mks_time mks_end_with(const mks_model *model, int machine, int dimension,
                                    mks_time size) {
    return mks_time_at_rate(model, size, machine) + mks_initial_load(model, machine, dimension);
}

/* A machine holds all the jobs that may use no other. load is scratch space. */
static mks_time mks_pinned_bound(const mks_model *model, mks_time *load) {
    const int dimensions = model->dimensions;
    mks_time bound = 0;
    MKS_CLEAR(load, model->machines * dimensions);
    for (int job = 0; job < model->jobs; job++) {
        const int machine = mks_only_machine(model, job);
        for (int dimension = 0; machine >= 0 && dimension < dimensions; dimension++) {
            mks_time *const held = &load[machine * dimensions + dimension];
            *held += model->choice_time ? mks_time_of_choice(model, job, 0, dimension)
                                        : model->size[job * dimensions + dimension];
            bound = mks_max64(bound, mks_end_with(model, machine, dimension, *held));
        }
    }
    return bound;
}

/* At best a machine loses its largest jobs, one for each move. Until then its entry in load, which
   is scratch space, counts up the moves to 0. For sizes in one dimension. */
static mks_time mks_staying_bound(const mks_model *model, mks_time *load) {
    mks_time bound = 0;
    for (int machine = 0; machine < model->machines; machine++)
        load[machine] = -model->rules.most_moves;
    for (int job = 0; job < model->jobs; job++) {
        const int home = mks_home(model, job);
        if (home < 0) continue;
        load[home] += load[home] < 0 ? 1 : model->size[job];
        if (load[home] > 0) bound = mks_max64(bound, mks_end_with(model, home, 0, load[home]));
    }
    return bound;
}

/* A machine holds its share, and whatever the others have no places for: at best the smallest jobs,
   though one machine has the largest among them. For unmerged sizes in one dimension. */
static mks_time mks_share_bound(const mks_model *model) {
    int64_t spare = -model->jobs;
    mks_time bound = 0, with_largest = INT64_MAX;
    if (model->jobs == 0) return 0;
    for (int machine = 0; machine < model->machines; machine++)
        spare += mks_job_limit_in(model, machine);
    for (int machine = 0; machine < model->machines; machine++) {
        const int needed =
            (int)mks_max64(model->rules.least_jobs, mks_job_limit_in(model, machine) - spare);
        mks_time rest = 0;
        for (int k = 1; k < needed; k++) rest += model->size[model->jobs - k];
        if (needed > 0)
            bound = mks_max64(
                bound, mks_end_with(model, machine, 0, rest + model->size[model->jobs - needed]));
        with_largest =
            mks_min64(with_largest, mks_end_with(model, machine, 0, rest + model->size[0]));
    }
    return mks_max64(bound, with_largest);
}

/* What pins, counts and a limit on moves say of the makespan, in linear time. */
static mks_time mks_constraint_bound(const mks_model *model, mks_time *load) {
    mks_time bound = mks_has(model, MKS_ELIGIBILITY) ? mks_pinned_bound(model, load) : 0;
    if (mks_has(model, MKS_COSTS | MKS_DIMENSIONS)) return bound;
    if (mks_limits_moves(model)) bound = mks_max64(bound, mks_staying_bound(model, load));
    if (mks_has(model, MKS_COUNTS) && !model->rules.members)
        bound = mks_max64(bound, mks_share_bound(model));
    return bound;
}

/* A bound under any objective, if only a trivial one. load is scratch space. */
static mks_score mks_first_score(const mks_model *model, mks_time *load) {
    if (mks_has(model, MKS_MAX_MIN)) return -mks_first_upper_bound(model, load);
    if (mks_has(model, MKS_LOAD_FUNCTION))
        return mks_score_of_real(model, mks_is_maximised(model) ? DBL_MAX : 0);
    const mks_time makespan = mks_max64(mks_first_bound(model), mks_constraint_bound(model, load));
    return mks_has(model, MKS_NORM)
               ? mks_score_of_real(model, mks_from_units(&model->scale, makespan))
               : makespan;
}

#define MKS_GREEDY_LOOKS 256 /* machines tried for a job that may go anywhere */

static mks_ticks mks_greedy_ticks(const mks_model *model) {
    return 3 * ((mks_ticks)model->jobs * mks_min(model->machines, MKS_GREEDY_LOOKS) +
                (model->first_choice ? model->first_choice[model->jobs] : 0));
}

/* For one dimension. Puts each job where it ends soonest; with costs, time that it takes beyond its
   shortest counts again, as it is lost to the other jobs. */
static void mks_place_greedily(mks_solver *solver, int *machine_of) {
    const mks_model *const model = &solver->model;
    const int fastest = mks_fastest_machine(model);
    mks_time *const load = solver->load;
    mks_reset_loads(model, load);
    for (int job = 0, window = 0; job < model->jobs; job++) {
        const int choices = mks_choices(model, job);
        const bool sampled = !mks_has_list(model, job) && choices > MKS_GREEDY_LOOKS;
        const int looks = sampled ? MKS_GREEDY_LOOKS : choices;
        mks_time least = INT64_MAX, taken = 0;
        for (int look = 0; look < looks; look++) {
            if (sampled && ++window == choices) window = 0;
            const int choice = !sampled ? look : look == 0 ? fastest : window;
            const int machine = mks_machine_of_choice(model, job, choice);
            const mks_time time = mks_time_of_choice(model, job, choice, 0);
            const mks_time end = load[machine] + time + (model->choice_time ? time : 0);
            if (end >= least) continue;
            least = end;
            taken = time;
            machine_of[job] = machine;
        }
        load[machine_of[job]] += taken;
        mks_charge(&solver->context.meter, 3 * (mks_ticks)looks);
    }
}

/* Overwrites the best schedule. */
static void mks_greedy(mks_solver *solver) {
    mks_place_greedily(solver, solver->best);
    mks_adopt_best(solver);
}

/* ==== algorithms: rounding =======================================================================
   Shmoys and Tardos, "An approximation algorithm for the generalized assignment problem". Each
   machine pours its split jobs, longest first, into slots that hold one job's worth. That is a
   fractional matching of jobs to slots, so a whole one exists that costs no more. A slot's job is
   no longer than any in the full slot before, so a load grows by at most its longest split job.
   Uses: sorting, matching. */

/* Fractions become whole parts of this, so that the matching exists whatever their noise. */
#define MKS_WHOLE_JOB ((int64_t)1 << 50)
#define MKS_LEAST_FRACTION 1e-11 /* a share below this is a solver's noise */

/* A part of a job on a machine. time and cost are those of the whole job there. */
typedef struct mks_share {
    int job, machine;
    double fraction, time, cost;
} mks_share;

/* A fractional schedule: in any order, no pair twice, and each job's fractions add up to 1. */
typedef struct mks_shares {
    int count;
    mks_share *share;
} mks_shares;

typedef struct mks_slots {
    const mks_share *share;
    int count;      /* of the shares of split jobs */
    int *order;     /* those shares */
    int64_t *parts; /* [share], of MKS_WHOLE_JOB */
    int *left_of;   /* [job]: its node in the graph, or -1 */
    int *machine;   /* [slot] */
    mks_bipartite graph;
} mks_slots;

static int mks_by_machine_and_time(const void *data, int a, int b) {
    const mks_share *const share = (const mks_share *)data;
    if (share[a].machine != share[b].machine) return share[a].machine < share[b].machine ? -1 : 1;
    const int order = mks_compare_reals(share[b].time, share[a].time);
    return order != 0 ? order : share[a].job - share[b].job;
}

/* Sets the parts, so that each job's largest share makes up the whole. Numbers the split jobs and
   lists their shares. False without memory. */
static bool mks_measure_parts(mks_arena *arena, int jobs, int shares, mks_slots *slots) {
    const mks_share *const share = slots->share;
    const mks_mark mark = arena->top;
    double *const sum = MKS_ZEROS(arena, double, jobs);
    int *const largest = MKS_ARRAY(arena, int, jobs);
    if (!largest) return false;
    mks_fill(slots->left_of, jobs, -1);
    for (int k = 0; k < shares; k++) {
        const int job = share[k].job;
        if (share[k].fraction < MKS_LEAST_FRACTION) continue;
        if (sum[job] > 0 && slots->left_of[job] < 0) slots->left_of[job] = 0;
        if (sum[job] == 0 || share[k].fraction > share[largest[job]].fraction) largest[job] = k;
        sum[job] += share[k].fraction;
    }
    for (int job = 0; job < jobs; job++) {
        if (sum[job] > 0) slots->parts[largest[job]] = MKS_WHOLE_JOB;
        if (slots->left_of[job] == 0) slots->left_of[job] = slots->graph.lefts++;
    }
    for (int k = 0; k < shares; k++) {
        const int job = share[k].job;
        if (share[k].fraction < MKS_LEAST_FRACTION || slots->left_of[job] < 0) continue;
        slots->order[slots->count++] = k;
        if (k == largest[job]) continue;
        slots->parts[k] = (int64_t)(share[k].fraction / sum[job] * (double)MKS_WHOLE_JOB);
        slots->parts[largest[job]] -= slots->parts[k];
    }
    mks_release(arena, mark);
    return true;
}

/* Pours the shares into slots. The first pass counts each job's edges; the second stores them,
   and in doing so moves graph.first from the ends of the jobs' ranges to their starts. */
static void mks_pour(mks_slots *slots, bool stores) {
    mks_bipartite *const graph = &slots->graph;
    int64_t room = 0;
    graph->rights = 0;
    for (int k = 0; k < slots->count; k++) {
        const mks_share *const share = &slots->share[slots->order[k]];
        int *const first = &graph->first[slots->left_of[share->job]];
        if (k > 0 && share->machine != slots->share[slots->order[k - 1]].machine) room = 0;
        for (int64_t rest = slots->parts[slots->order[k]]; rest > 0;) {
            if (room == 0) {
                slots->machine[graph->rights++] = share->machine;
                room = MKS_WHOLE_JOB;
            }
            const int64_t poured = mks_min64(rest, room);
            rest -= poured;
            room -= poured;
            *first += stores ? -1 : 1;
            if (!stores) continue;
            graph->right[*first] = graph->rights - 1;
            graph->cost[*first] = share->cost;
        }
    }
}

static mks_outcome mks_match_slots(mks_context *context, int jobs, int machines, mks_slots *slots,
                                   int *machine_of) {
    mks_arena *const arena = &context->arena;
    mks_bipartite *const graph = &slots->graph;
    /* The slots are full but for one a machine, and only a full one cuts a share in two. */
    const int64_t edges = (int64_t)slots->count + graph->lefts;
    bool has_costs = false;
    slots->machine = MKS_ARRAY(arena, int, graph->lefts + machines);
    graph->first = MKS_ZEROS(arena, int, graph->lefts + 1);
    graph->right = MKS_ARRAY(arena, int, edges);
    graph->cost = MKS_ARRAY(arena, double, edges);
    int *const mate = MKS_ARRAY(arena, int, graph->lefts);
    if (!mate) return MKS_OUT_OF_MEMORY;
    if (!mks_afford(&context->meter, 2 * mks_sort_ticks(slots->count))) return MKS_OUT_OF_WORK;
    mks_sort(slots->order, slots->count, mks_by_machine_and_time, slots->share);
    mks_pour(slots, false);
    mks_counts_to_ends(graph->first, graph->lefts);
    mks_pour(slots, true);
    for (int edge = 0; edge < graph->first[graph->lefts]; edge++)
        if (graph->cost[edge] != 0) has_costs = true;
    const mks_outcome outcome = has_costs ? mks_cheapest_matching(context, graph, mate)
                                          : mks_largest_matching(context, graph, mate);
    for (int job = 0; outcome == MKS_SOLVED && job < jobs; job++)
        if (slots->left_of[job] >= 0) machine_of[job] = slots->machine[mate[slots->left_of[job]]];
    return outcome;
}

/* Gives each job that has shares one of their machines. machine_of changes only on success. */
static mks_outcome mks_round_shares(mks_context *context, int jobs, int machines,
                                    const mks_shares *shares, int *machine_of) {
    mks_arena *const arena = &context->arena;
    const mks_mark mark = arena->top;
    mks_outcome outcome = MKS_OUT_OF_MEMORY;
    mks_slots slots;
    memset(&slots, 0, sizeof slots);
    slots.share = shares->share;
    slots.order = MKS_ARRAY(arena, int, shares->count);
    slots.parts = MKS_ZEROS(arena, int64_t, shares->count);
    slots.left_of = MKS_ARRAY(arena, int, jobs);
    mks_charge(&context->meter, 12 * (mks_ticks)shares->count + 4 * (mks_ticks)jobs);
    if (slots.left_of && mks_measure_parts(arena, jobs, shares->count, &slots))
        outcome = mks_match_slots(context, jobs, machines, &slots, machine_of);
    for (int k = 0; outcome == MKS_SOLVED && k < shares->count; k++)
        if (slots.parts[k] == MKS_WHOLE_JOB)
            machine_of[shares->share[k].job] = shares->share[k].machine;
    mks_release(arena, mark);
    return outcome;
}

/* ==== algorithms: restricted flow ================================================================
   The best fractional schedule of jobs that have one size wherever they may go, as a flow from the
   jobs to the machines. Jobs that may go anywhere share a hub, so the network stays sparse.
   Uses: max flow, incumbent, rounding. */

/* For a model of one dimension, without MKS_COSTS and MKS_SPEEDS. Jobs of size zero are left out.
   A job enters a machine at one of its ports: the machine itself, or for a big job a gate that
   admits one big job's worth. Edge k leads out of port k, and the next `ports` edges into them from
   the hubs; then each job has an edge from the source, and after it its edges onwards. */
typedef struct mks_job_flow {
    const mks_model *model;
    mks_time big_size; /* if not 0, the size of the big jobs, and all others have size 1 */
    int big_jobs;      /* the first so many */
    mks_time capacity; /* of each machine, with its initial load; starts as a lower bound */
    int ports;
    mks_time total;
    mks_network network;
} mks_job_flow;

#define MKS_FIRST_HUB 2 /* after the source and the sink: one for machines, and one for gates */
#define MKS_FIRST_PORT 4

static mks_job_flow mks_job_flow_of(const mks_model *model, mks_time capacity) {
    mks_job_flow flow;
    memset(&flow, 0, sizeof flow);
    flow.model = model;
    flow.capacity = capacity;
    return flow;
}

static inline mks_time mks_size_in_flow(const mks_job_flow *flow, int job) {
    return !flow->big_size ? flow->model->size[job] : job < flow->big_jobs ? flow->big_size : 1;
}

static bool mks_build_job_flow(mks_context *context, mks_job_flow *flow) {
    const mks_model *const model = flow->model;
    const int machines = model->machines, jobs = model->sized_jobs;
    mks_network *const network = &flow->network;
    flow->ports = flow->big_jobs ? 2 * machines : machines;
    int64_t edges = 2 * (int64_t)flow->ports;
    for (int job = 0; job < jobs; job++) {
        edges += 1 + (mks_has_list(model, job) ? mks_choices(model, job) : 1);
        flow->total += mks_size_in_flow(flow, job);
    }
    if (!mks_open_network(&context->arena, network, MKS_FIRST_PORT + flow->ports + jobs, edges))
        return false;
    flow->capacity = mks_max64(flow->capacity, mks_divide_up(flow->total, machines));
    for (int machine = 0; machine < machines; machine++)
        mks_add_edge(network, MKS_FIRST_PORT + machine, MKS_SINK,
                     flow->capacity - mks_initial_load(model, machine, 0));
    for (int gate = machines; gate < flow->ports; gate++)
        mks_add_edge(network, MKS_FIRST_PORT + gate, MKS_FIRST_PORT + gate - machines,
                     flow->big_size);
    for (int port = 0; port < flow->ports; port++)
        mks_add_edge(network, MKS_FIRST_HUB + (port >= machines), MKS_FIRST_PORT + port,
                     flow->total);
    for (int job = 0; job < jobs; job++) {
        const int node = MKS_FIRST_PORT + flow->ports + job, is_big = job < flow->big_jobs;
        const mks_time size = mks_size_in_flow(flow, job);
        mks_add_edge(network, MKS_SOURCE, node, size);
        if (!mks_has_list(model, job)) mks_add_edge(network, node, MKS_FIRST_HUB + is_big, size);
        for (int choice = 0; mks_has_list(model, job) && choice < mks_choices(model, job); choice++)
            mks_add_edge(network, node,
                         MKS_FIRST_PORT + is_big * machines +
                             mks_machine_of_choice(model, job, choice),
                         size);
    }
    mks_lay_out_arcs(&context->meter, network);
    return true;
}

/* Raises the capacity to the least whole one at which everything flows, by Newton's method: a
   minimum cut grows by one for each machine behind it, and has to grow by the shortfall. So the
   capacity is a lower bound at all times, and is announced as the bound of `bounded` unless that
   is NULL. The network stays on the arena. MKS_INFEASIBLE: the gates are too few. */
static mks_outcome mks_solve_job_flow(mks_context *context, mks_job_flow *flow,
                                      mks_solver *bounded) {
    mks_network *const network = &flow->network;
    const mks_model *const model = flow->model;
    const int64_t edges = 2 * ((int64_t)model->sized_jobs + model->machines) +
                          (model->first_choice ? model->first_choice[model->jobs] : 0);
    /* Laying out the network cannot be interrupted. */
    if (!mks_spend(&context->meter, 1) ||
        mks_ticks_left(&context->meter) <
            6 * (4 + mks_touch_ticks(model->sized_jobs + model->machines)) * edges)
        return MKS_OUT_OF_WORK;
    if (flow->big_jobs > flow->model->machines) return MKS_INFEASIBLE;
    if (!mks_build_job_flow(context, flow)) return MKS_OUT_OF_MEMORY;
    for (;;) {
        if (bounded) mks_raise_bound(bounded, flow->capacity);
        if (!mks_min_cut(&context->meter, network)) return MKS_OUT_OF_WORK;
        const mks_time shortfall = flow->total - network->excess[MKS_SINK];
        int behind = 0;
        for (int machine = 0; machine < flow->model->machines; machine++)
            behind += mks_on_source_side(network, MKS_FIRST_PORT + machine);
        if (shortfall == 0) return MKS_SOLVED;
        if (behind == 0) return MKS_INFEASIBLE;
        const mks_time step = mks_divide_up(shortfall, behind);
        flow->capacity += step;
        for (int machine = 0; machine < flow->model->machines; machine++)
            mks_widen_edge(network, machine, step);
    }
}

static void mks_add_flow_share(const mks_job_flow *flow, int job, int port, mks_time amount,
                               mks_shares *shares) {
    const double size = (double)mks_size_in_flow(flow, job);
    const mks_share share = {job, port % flow->model->machines, (double)amount / size, size, 0};
    if (amount > 0) shares->share[shares->count++] = share;
}

/* Reads a solved flow, in the order of the jobs. What passes a hub is dealt out port by port. The
   shares stay on the arena. False without memory. */
static bool mks_read_job_flow(mks_context *context, const mks_job_flow *flow, mks_shares *shares) {
    const mks_model *const model = flow->model;
    const mks_network *const network = &flow->network;
    int room = 0, edge = 2 * flow->ports, port = flow->ports;
    mks_time at_port = 0;
    for (int k = flow->ports; k < network->edges; k++)
        room += network->edge[k].from != MKS_SOURCE && mks_flow_on(network, k) > 0;
    shares->count = 0;
    shares->share = MKS_ARRAY(&context->arena, mks_share, room);
    if (!shares->share) return false;
    for (int job = 0; job < model->sized_jobs; job++) {
        const bool listed = mks_has_list(model, job);
        edge += listed ? 1 : 2;
        for (int choice = 0; listed && choice < mks_choices(model, job); choice++)
            mks_add_flow_share(flow, job, mks_machine_of_choice(model, job, choice),
                               mks_flow_on(network, edge++), shares);
        /* The big jobs come first, and their gates are the last ports. */
        for (mks_time rest = listed ? 0 : mks_size_in_flow(flow, job); rest > 0;) {
            while (at_port == 0) at_port = mks_flow_on(network, flow->ports + --port);
            const mks_time amount = mks_min64(rest, at_port);
            mks_add_flow_share(flow, job, port, amount, shares);
            rest -= amount;
            at_port -= amount;
        }
    }
    mks_charge(&context->meter, 4 * network->ticks_an_arc * network->edges);
    return true;
}

/* Raises the solver's bound to the makespan of the best fractional schedule. */
static mks_outcome mks_flow_bound(mks_solver *solver) {
    const mks_mark mark = solver->context.arena.top;
    mks_job_flow flow = mks_job_flow_of(&solver->model, solver->bound);
    const mks_outcome outcome = mks_solve_job_flow(&solver->context, &flow, solver);
    mks_release(&solver->context.arena, mark);
    return outcome;
}

/* ==== algorithms: machine prices =================================================================
   The dual of the assignment LP. Under prices that sum to 1 the makespan is at least the priced sum
   of the loads, and so at least the sum of each job's cheapest pair. For one dimension.
   Uses: classification, rounding. */

typedef struct mks_relaxation {
    const mks_time *base; /* [machine] loads already there, or NULL */
    const int *placed; /* [job]: the machine whose base holds it, or -1; NULL if there are none */
    mks_time longest;  /* pairs that would end later, on top of the base, are left out */
    mks_time longest_time; /* if not 0, so are those that take longer than this */
    double slack;          /* value and bound may stay this far apart */
    double *price;         /* [machine], caller's array; out: non-negative, summing to 1 */
    mks_shares *shares;    /* out, or NULL if unwanted; its arrays stay on the arena */
    double value;          /* out: makespan of that fractional schedule */
    mks_time bound;        /* out: proven from the prices alone; valid even when cut short */
} mks_relaxation;

typedef struct mks_priced_pair {
    int machine; /* -1 if the job has no pair */
    double time, cost;
} mks_priced_pair;

/* A job's cheapest pair, with each price multiplied by a factor unless those are NULL. */
static inline mks_priced_pair mks_cheapest_pair(mks_meter *meter, const mks_model *model,
                                                const mks_relaxation *relaxation, int job,
                                                const double *price, const double *factor) {
    const int choices = mks_choices(model, job);
    const int *const list =
        choices < model->machines ? model->choice + model->first_choice[job] : NULL;
    const mks_time *const times =
        model->choice_time ? model->choice_time + model->first_choice[job] : NULL;
    const mks_time longest = relaxation->longest, size = model->size[job];
    mks_priced_pair pair = {-1, 0, DBL_MAX};
    if (relaxation->placed && relaxation->placed[job] >= 0) {
        pair.machine = relaxation->placed[job];
        pair.cost = 0;
        mks_charge(meter, 5);
        return pair;
    }
    for (int choice = 0; choice < choices; choice++) {
        const int machine = list ? list[choice] : choice;
        const mks_time time = times ? times[choice] : mks_time_at_rate(model, size, machine);
        const double cost =
            (double)time * (factor ? price[machine] * factor[machine] : price[machine]);
        if (cost >= pair.cost ||
            time + (relaxation->base ? relaxation->base[machine] : 0) > longest ||
            (relaxation->longest_time && time > relaxation->longest_time))
            continue;
        pair.machine = machine;
        pair.time = (double)time;
        pair.cost = cost;
    }
    mks_charge(meter, 20 + 2 * (mks_ticks)choices);
    return pair;
}

static inline double mks_base_load(const mks_relaxation *relaxation, int machine) {
    return relaxation->base ? (double)relaxation->base[machine] : 0;
}

/* The bound of some prices before rounding, or DBL_MAX if a job has no pair. load, unless NULL,
   receives the loads of the cheapest pairs. When the work runs out, the jobs so far give the bound. */
static double mks_priced_makespan(mks_meter *meter, const mks_model *model,
                                  const mks_relaxation *relaxation, const double *price,
                                  double *load) {
    const int unchecked_jobs = 256; /* so that small problems always get the whole bound */
    double sum = 0, prices = 0;
    for (int machine = 0; machine < model->machines; machine++) {
        prices += price[machine];
        sum += price[machine] * mks_base_load(relaxation, machine);
        if (load) load[machine] = mks_base_load(relaxation, machine);
    }
    mks_charge(meter, 2 * (mks_ticks)model->machines);
    for (int job = 0; job < model->jobs; job++) {
        const mks_priced_pair pair = mks_cheapest_pair(meter, model, relaxation, job, price, NULL);
        if (pair.machine < 0) return DBL_MAX;
        sum += pair.cost;
        if (load) load[pair.machine] += pair.time;
        if (job >= unchecked_jobs && !mks_spend(meter, 0)) break;
    }
    return prices > 0 ? sum / prices : 0;
}

/* No term of a priced makespan is negative, so each operation adds one relative rounding error. */
static mks_time mks_round_priced(const mks_model *model, double priced) {
    const double safe = priced * (1 - DBL_EPSILON * (model->jobs + 2.0 * model->machines + 8));
    if (safe >= (double)MKS_TIME_LIMIT) return MKS_TIME_LIMIT;
    return (mks_time)safe + ((double)(mks_time)safe < safe);
}

/* The bound that any non-negative prices prove; MKS_TIME_LIMIT if a job has no pair. */
static mks_time mks_price_bound(mks_context *context, const mks_model *model,
                                const mks_relaxation *relaxation) {
    return mks_round_priced(
        model, mks_priced_makespan(&context->meter, model, relaxation, relaxation->price, NULL));
}

static void mks_normalise_prices(double *price, int machines) {
    const double sum = mks_sum_of(price, machines);
    for (int machine = 0; machine < machines; machine++)
        price[machine] = sum > 0 ? price[machine] / sum : 1.0 / machines;
}

/* ==== algorithms: assignment LP ==================================================================
   The least makespan when jobs may be split, for one dimension.
   Uses: sorting, simplex, machine prices.

   The one-machine-per-job rows are generalised upper bounds. In a basis every job has a home pair,
   and fewer further pairs than there are machines are basic. Each round gives the simplex kernel a
   row for each machine and a column for each move away from a home: the basic ones, and a few
   promising ones. Only a job with two moves needs a row of its own. */

#define MKS_ASCENT_PASSES 24     /* beyond these, simplex rounds improve the prices faster */
#define MKS_SAMPLED_JOBS 256     /* enough to guess a speed within a few per cent */
#define MKS_MOVES_A_MACHINE 6    /* new columns in a round */
#define MKS_FIRST_CROWDING 0.002 /* of a price, over a whole load: just enough to break ties */
#define MKS_CROWDING 0.1         /* levels within a few passes, and one job hardly moves a price */
#define MKS_MISPLACED_JOBS 2     /* of mean size, on the fullest machine */
#define MKS_PRICE_FLOOR 2e-9     /* the kernel cannot tell a smaller price from zero */
/* of the makespan; columns of smaller jobs are not scaled up further */
#define MKS_SMALLEST_MOVE 1e-4
/* plus the machines: then rounding errors are taken to block the way */
#define MKS_MOST_IDLE_ROUNDS 40

typedef struct mks_assignment_lp {
    mks_context *context;
    const mks_model *model;
    mks_relaxation *relaxation;
    mks_lp lp;
    mks_share *home;  /* [job]; its cost is that of the job's best move */
    mks_share *move;  /* [column], those of a job together; its cost is the column's upper bound */
    mks_share *split; /* the basic moves, by rising job */
    int jobs, splits, most_offers;
    int *offer, *order;           /* [job]: the machine of its best move, or -1; scratch space */
    int *place;                   /* [machine]: of its row in the basis */
    double *load, *guide, *trial; /* [machine]; moves are chosen under the guide prices */
    double *factor;               /* [2 machines] */
    double priced;                /* the bound of relaxation->price */
} mks_assignment_lp;

/* Keeps the trial prices if they prove more. Returns what they prove. */
static double mks_try_prices(mks_assignment_lp *state, double *load) {
    mks_normalise_prices(state->trial, state->model->machines);
    const double priced = mks_priced_makespan(&state->context->meter, state->model,
                                              state->relaxation, state->trial, load);
    if (priced > state->priced) {
        state->priced = priced;
        MKS_COPY(state->relaxation->price, state->trial, state->model->machines);
    }
    return priced;
}

/* Sets the trial prices to the machines' speeds; with costs, as a sample of the jobs sees them. */
static void mks_guess_prices(mks_assignment_lp *state) {
    const mks_model *const model = state->model;
    for (int machine = 0; machine < model->machines; machine++) {
        state->trial[machine] = model->rate ? 1 / mks_max_real(model->rate[machine], 1e-200) : 1;
        state->load[machine] = 0;
    }
    for (int job = 0; model->choice_time && job < state->jobs;
         job += 1 + state->jobs / MKS_SAMPLED_JOBS) {
        for (int choice = 0; choice < mks_choices(model, job); choice++) {
            const int machine = mks_machine_of_choice(model, job, choice);
            const double speed = (double)(model->size[job] + 1) /
                                 (double)(mks_time_of_choice(model, job, choice, 0) + 1);
            const double seen = state->load[machine]++;
            state->trial[machine] = (state->trial[machine] * seen + speed) / (seen + 1);
        }
        mks_charge(&state->context->meter, 4 * (mks_ticks)mks_choices(model, job));
    }
}

/* First prices: raises those of the overloaded machines and lowers the others, each by a step of
   its own that grows until its direction turns. */
static void mks_ascend_prices(mks_assignment_lp *state) {
    const mks_model *const model = state->model;
    const double first_step = 0.04, growth = 1.4, largest_step = 1;
    double *const step = state->factor;
    mks_guess_prices(state);
    mks_fill_reals(step, model->machines, first_step);
    for (int pass = 0; pass < MKS_ASCENT_PASSES; pass++) {
        const double priced = mks_try_prices(state, state->load);
        if (priced == DBL_MAX || !model->choice_time ||
            !mks_spend(&state->context->meter, 10 * (mks_ticks)model->machines))
            return;
        for (int machine = 0; machine < model->machines; machine++) {
            const bool rises = state->load[machine] > priced;
            const double size = mks_min_real(
                fabs(step[machine]) * (rises == (step[machine] > 0) ? growth : 0.5), largest_step);
            step[machine] = rises ? size : -size;
            state->trial[machine] *= rises ? 1 + size : 1 / (1 + size);
        }
    }
}

/* Sets the homes' fractions to what the splits leave, and the value to the largest load. */
static void mks_measure_shares(mks_assignment_lp *state) {
    double *const load = state->load;
    for (int machine = 0; machine < state->model->machines; machine++)
        load[machine] = mks_base_load(state->relaxation, machine);
    for (int k = 0, next = 0; k < state->jobs; k++) {
        mks_share *const home = state->home + k;
        home->fraction = 1;
        for (; next < state->splits && state->split[next].job == home->job; next++) {
            mks_share *const split = state->split + next;
            split->fraction = mks_min_real(split->fraction, home->fraction);
            home->fraction -= split->fraction;
            load[split->machine] += split->fraction * split->time;
        }
        load[home->machine] += home->fraction * home->time;
    }
    state->relaxation->value = mks_largest_of(load, state->model->machines);
    mks_charge(&state->context->meter, 4 * (mks_ticks)state->jobs);
}

/* Puts each job on its cheapest pair, under guide prices that rise with the loads by `crowding`
   from where they stand at the bound. In the first pass the jobs have no homes to leave. */
static bool mks_rehome_jobs(mks_assignment_lp *state, double crowding, bool first) {
    const double level = mks_max_real(state->priced, 1), slope = crowding / level;
    mks_meter *const meter = &state->context->meter;
    for (int machine = 0; machine < state->model->machines; machine++)
        state->factor[machine] = first ? 1 + slope * mks_base_load(state->relaxation, machine)
                                       : 1 + slope * (state->load[machine] - level);
    for (int job = 0; job < state->jobs; job++) {
        mks_share *const home = &state->home[job];
        if (!first) state->factor[home->machine] -= slope * home->time;
        const mks_priced_pair pair = mks_cheapest_pair(meter, state->model, state->relaxation, job,
                                                       state->guide, state->factor);
        if (pair.machine < 0 || !mks_spend(meter, 0)) return false;
        const mks_share found = {job, pair.machine, 1, pair.time, 0};
        *home = found;
        state->factor[pair.machine] += slope * pair.time;
    }
    mks_measure_shares(state);
    return true;
}

/* The first basis: near ties go to the lighter machine. A simplex round mends a few jobs a machine,
   so while more are out of place, passes of the method of multipliers come first. */
static bool mks_choose_homes(mks_assignment_lp *state) {
    const int machines = state->model->machines;
    const double few_jobs = MKS_MISPLACED_JOBS * state->priced * machines / mks_max(state->jobs, 1);
    MKS_COPY(state->guide, state->relaxation->price, machines);
    if (!mks_rehome_jobs(state, MKS_FIRST_CROWDING, true)) return false;
    for (int pass = 0; pass < MKS_ASCENT_PASSES &&
                       state->relaxation->value >
                           state->priced + mks_max_real(few_jobs, state->relaxation->slack);
         pass++) {
        if (!mks_rehome_jobs(state, MKS_CROWDING, false)) return false;
        for (int machine = 0; machine < machines; machine++)
            state->trial[machine] = state->guide[machine] *= state->factor[machine];
        if (pass % 4 == 3) mks_try_prices(state, NULL);
    }
    MKS_COPY(state->guide, state->relaxation->price, machines);
    mks_fill(state->place, machines, MKS_LP_BASIC);
    int fullest = 0;
    for (int machine = 1; machine < machines; machine++)
        if (state->load[machine] > state->load[fullest]) fullest = machine;
    state->place[fullest] = MKS_LP_AT_UPPER;
    return true;
}

static int mks_by_share_cost(const void *data, int a, int b) {
    const mks_share *const share = (const mks_share *)data;
    return mks_compare_reals(share[a].cost, share[b].cost);
}

/* Finds each job's best nonbasic move under the guide, and offers the best of those. Noise, of a
   relative size, keeps jobs with proportional times from all choosing one machine. */
static bool mks_offer_moves(mks_assignment_lp *state, double noise) {
    const double barred = 1e200;
    const int machines = state->model->machines;
    mks_meter *const meter = &state->context->meter;
    double *const guide = state->trial;
    int count = 0;
    MKS_COPY(guide, state->guide, machines);
    for (int k = 0; k < 2 * machines; k++)
        state->factor[k] = 1 + noise * mks_random_fraction(&state->lp.random);
    for (int k = 0, first = 0, end = 0; k < state->jobs; k++, first = end) {
        mks_share *const home = state->home + k;
        guide[home->machine] = barred;
        for (; end < state->splits && state->split[end].job == home->job; end++)
            guide[state->split[end].machine] = barred;
        const double *const factor = state->factor + mks_random_below(&state->lp.random, machines);
        const mks_priced_pair pair =
            mks_cheapest_pair(meter, state->model, state->relaxation, home->job, guide, factor);
        state->offer[k] = guide[pair.machine] == barred ? -1 : pair.machine;
        guide[home->machine] = state->guide[home->machine];
        for (; first < end; first++)
            guide[state->split[first].machine] = state->guide[state->split[first].machine];
        home->cost = pair.cost - home->time * guide[home->machine];
        if (state->offer[k] >= 0) state->order[count++] = k;
        if (!mks_spend(meter, 10)) return false;
    }
    if (count <= state->most_offers) return true;
    mks_sort(state->order, count, mks_by_share_cost, state->home);
    for (int k = state->most_offers; k < count; k++) state->offer[state->order[k]] = -1;
    return mks_spend(meter, mks_sort_ticks(count));
}

/* Adds the column of a move, scaled so that its larger time is 1. job_row is -1 if there is none. */
static void mks_add_move(mks_assignment_lp *state, const mks_share *home, mks_share move,
                         int job_row, mks_lp_place place) {
    const double unit = state->relaxation->value;
    const double time = mks_max_real(mks_max_real(move.time, home->time), MKS_SMALLEST_MOVE * unit);
    const int rows[3] = {move.machine, home->machine, job_row};
    const double entries[3] = {move.time / time, -home->time / time, unit / time};
    move.cost = time / unit;
    const int column = mks_lp_add_column(&state->lp, 0, 0, job_row < 0 ? move.cost : MKS_LP_FREE,
                                         job_row < 0 ? 2 : 3, rows, entries);
    state->lp.column[column].place = (int)place;
    state->lp.column[column].tag = job_row;
    state->move[column] = move;
}

/* Writes the round's program, in units of the present value, with the present basis. */
static void mks_write_moves(mks_assignment_lp *state) {
    mks_lp *const lp = &state->lp;
    const int machines = state->model->machines;
    lp->rows = lp->columns = 0;
    mks_lp_distrust(lp);
    for (int machine = 0; machine < machines; machine++)
        state->load[machine] = mks_base_load(state->relaxation, machine);
    for (int k = 0; k < state->jobs; k++)
        state->load[state->home[k].machine] += state->home[k].time;
    for (int machine = 0; machine < machines; machine++) {
        mks_lp_add_empty_row(lp, -MKS_LP_FREE, -state->load[machine] / state->relaxation->value);
        lp->row[machine].place = state->place[machine];
        state->place[machine] = machine;
        state->trial[machine] = -1;
    }
    for (int k = 0, first = 0, end = 0; k < state->jobs; k++, first = end) {
        const mks_share *const home = state->home + k;
        const int offer = state->offer[k];
        while (end < state->splits && state->split[end].job == home->job) end++;
        const int job_row =
            end - first + (offer >= 0) > 1 ? mks_lp_add_empty_row(lp, -MKS_LP_FREE, 1) : -1;
        for (; first < end; first++)
            mks_add_move(state, home, state->split[first], job_row, MKS_LP_BASIC);
        if (offer < 0) continue;
        const mks_share move = {home->job, offer, 0,
                                (double)mks_time_on(state->model, home->job, offer, 0), 0};
        mks_add_move(state, home, move, job_row, MKS_LP_AT_LOWER);
    }
    const int makespan =
        mks_lp_add_column(lp, 1, -MKS_LP_FREE, MKS_LP_FREE, machines, state->place, state->trial);
    lp->column[makespan].place = MKS_LP_BASIC;
    lp->ticks += 6 * (mks_ticks)state->jobs;
}

/* Reads the basis back. Of a job's basic pairs, the one with the largest fraction becomes its home. */
static void mks_read_moves(mks_assignment_lp *state) {
    const mks_lp *const lp = &state->lp;
    const int moves = lp->columns - 1;
    state->splits = 0;
    for (int first = 0, end = 0; first < moves; first = end) {
        mks_share *const home = state->home + state->move[first].job;
        const int job_row = lp->column[first].tag, kept = state->splits;
        const bool stays = job_row < 0 ? lp->column[first].place != MKS_LP_AT_UPPER
                                       : lp->row[job_row].place == MKS_LP_BASIC;
        home->fraction = 1;
        for (; end < moves && state->move[end].job == home->job; end++) {
            if (lp->column[end].place == MKS_LP_AT_LOWER) continue;
            mks_share *const split = state->split + state->splits++;
            *split = state->move[end];
            split->fraction = mks_max_real(lp->column[end].value / split->cost, 0);
            home->fraction -= split->fraction;
        }
        if (!stays && state->splits > kept) *home = state->split[--state->splits];
        for (int k = kept; k < state->splits; k++) {
            const mks_share former = *home;
            if (state->split[k].fraction <= former.fraction) continue;
            *home = state->split[k];
            state->split[k] = former;
            state->split[k].fraction = mks_max_real(former.fraction, 0);
        }
    }
    for (int machine = 0; machine < state->model->machines; machine++)
        state->place[machine] = lp->row[machine].place;
    mks_measure_shares(state);
}

/* Tries the round's duals, raised by a floor, as prices. */
static void mks_try_duals(mks_assignment_lp *state, double floor) {
    for (int machine = 0; machine < state->model->machines; machine++)
        state->trial[machine] = mks_max_real(-state->lp.dual[machine], 0) + floor;
    mks_try_prices(state, NULL);
}

/* Rounds until value and bound meet. The duals of a few columns swing widely, so the guide follows
   them only in part; after a round without progress it follows them wholly, as the simplex method. */
static mks_outcome mks_improve_shares(mks_assignment_lp *state) {
    const int machines = state->model->machines;
    const double precision = 2 * MKS_PRICE_FLOOR * (machines + 1), inertia = 0.8,
                 most_noise = 0.002;
    mks_relaxation *const relaxation = state->relaxation;
    for (int idle = 0; idle < MKS_MOST_IDLE_ROUNDS + machines;) {
        const double before = relaxation->value, gap = before - state->priced;
        if (gap <= precision * before + relaxation->slack) break;
        if (!mks_offer_moves(state, idle % 2 ? 0 : mks_min_real(gap / before, most_noise)))
            return MKS_OUT_OF_WORK;
        mks_write_moves(state);
        const mks_outcome outcome = mks_lp_solve(&state->context->meter, &state->lp);
        if (outcome == MKS_OUT_OF_WORK) return outcome;
        if (outcome != MKS_SOLVED) break; /* only rounding errors can say so */
        mks_read_moves(state);
        mks_try_duals(state, 0);
        mks_try_duals(state, MKS_PRICE_FLOOR);
        idle = relaxation->value < before * (1 - MKS_LP_TOLERANCE) ? 0 : idle + 1;
        const double kept = idle % 2 ? 0 : inertia;
        for (int machine = 0; machine < machines; machine++)
            state->guide[machine] =
                kept * relaxation->price[machine] + (1 - kept) * state->trial[machine];
    }
    return MKS_SOLVED;
}

static bool mks_open_moves(mks_assignment_lp *state) {
    mks_arena *const arena = &state->context->arena;
    const int machines = state->model->machines, jobs = state->jobs;
    const int for_many_jobs = 16 + mks_min(jobs / 32, 1000);
    state->most_offers = mks_min(jobs, MKS_MOVES_A_MACHINE * machines + for_many_jobs);
    const int columns = state->most_offers + machines + 1;
    state->home = MKS_ARRAY(arena, mks_share, jobs);
    state->move = MKS_ARRAY(arena, mks_share, columns);
    state->split = MKS_ARRAY(arena, mks_share, columns);
    state->offer = MKS_ARRAY(arena, int, jobs);
    state->order = MKS_ARRAY(arena, int, jobs);
    state->place = MKS_ARRAY(arena, int, machines);
    return mks_lp_open(arena, &state->lp, machines + mks_min(machines, jobs), columns,
                       3 * columns + machines);
}

/* Lists the positive shares by rising job, at no cost. */
static void mks_list_shares(const mks_assignment_lp *state, mks_shares *shares) {
    for (int k = 0, next = 0; k < state->jobs; k++) {
        if (state->home[k].fraction > 0) shares->share[shares->count++] = state->home[k];
        for (; next < state->splits && state->split[next].job == state->home[k].job; next++)
            if (state->split[next].fraction > 0)
                shares->share[shares->count++] = state->split[next];
    }
    for (int k = 0; k < shares->count; k++) shares->share[k].cost = 0;
}

static mks_outcome mks_solve_assignment_lp(mks_assignment_lp *state) {
    mks_ascend_prices(state);
    if (state->priced == DBL_MAX) return MKS_INFEASIBLE;
    if (!mks_spend(&state->context->meter, 0)) return MKS_OUT_OF_WORK;
    if (!mks_open_moves(state)) return MKS_OUT_OF_MEMORY;
    if (!mks_choose_homes(state)) return MKS_OUT_OF_WORK;
    const mks_outcome outcome = mks_improve_shares(state);
    if (state->relaxation->shares) mks_list_shares(state, state->relaxation->shares);
    return outcome;
}

/* MKS_INFEASIBLE if a job has no pair. Prices and bound hold after any outcome. If it is cut short,
   the shares are a whole fractional schedule, or else there are none and the value is DBL_MAX. */
static mks_outcome mks_relax_assignment(mks_context *context, const mks_model *model,
                                        mks_relaxation *relaxation) {
    mks_arena *const arena = &context->arena;
    const int machines = model->machines;
    mks_assignment_lp state;
    memset(&state, 0, sizeof state);
    state.context = context;
    state.model = model;
    state.relaxation = relaxation;
    state.jobs = model->jobs;
    relaxation->value = DBL_MAX;
    mks_fill_reals(relaxation->price, machines, 1.0 / machines);
    if (relaxation->shares) {
        relaxation->shares->count = 0;
        relaxation->shares->share = MKS_ARRAY(arena, mks_share, state.jobs + machines);
    }
    const mks_mark mark = arena->top;
    state.load = MKS_ARRAY(arena, double, machines);
    state.guide = MKS_ARRAY(arena, double, machines);
    state.trial = MKS_ARRAY(arena, double, machines);
    state.factor = MKS_ARRAY(arena, double, 2 * machines);
    const mks_outcome outcome = arena->failed ? MKS_OUT_OF_MEMORY : mks_solve_assignment_lp(&state);
    relaxation->bound = mks_round_priced(model, state.priced);
    mks_release(arena, mark);
    return outcome;
}

/* ==== algorithms: level bound ====================================================================
   The convexity bound for identical machines: the largest jobs alone, and the rest level. Every
   schedule's loads majorise these, so none is better under any objective of the loads.
   Uses: incumbent. */

/* What is left when each job of at least the mean load has taken a machine, as in some optimum. */
typedef struct mks_shared {
    int first_job; /* the jobs before it are alone */
    int machines;
    mks_time total;
} mks_shared;

static mks_shared mks_shared_part(const mks_model *model) {
    mks_shared shared = {0, model->machines, model->total};
    for (; shared.machines > 1 && shared.total > 0 &&
           model->size[shared.first_job] >= mks_divide_up(shared.total, shared.machines);
         shared.machines--)
        shared.total -= model->size[shared.first_job++];
    return shared;
}

/* Overwrites solver->load. */
static mks_score mks_level_bound(const mks_solver *solver) {
    const mks_model *const model = &solver->model;
    const mks_shared shared = mks_shared_part(model);
    const mks_time level = shared.total / shared.machines, above = shared.total % shared.machines;
    mks_time largest = 0;
    for (int machine = 0; machine < model->machines; machine++) {
        solver->load[machine] = machine < shared.first_job
                                    ? model->size[machine]
                                    : level + (machine - shared.first_job < above);
        largest = mks_max64(largest, solver->load[machine]);
    }
    const mks_score score = mks_score_of_loads(model, solver->load, largest);
    if (!mks_has(model, MKS_REAL_SCORE)) return score;
    const double rounding = DBL_EPSILON * model->machines; /* of the sum */
    return mks_score_of_real(model, mks_real_of_score(model, score) *
                                        (score < 0 ? 1 + rounding : 1 - rounding));
}

/* ==== algorithms: norm program ===================================================================
   The convex programs of Azar and Epstein. CP1 minimises the norm of the fractional loads. CP2 adds
   to its p-th power that of each job's own times, divided by the number of dimensions.
   Uses: convex solver, incumbent. */

/* Steps shrink as the power grows. Above this one, its norm stands in: that of k loads is at most
   k^(1 / 1024) times too high. */
#define MKS_STEEPEST_POWER 1024
#define MKS_NORM_GAP 1e-6

/* What a program may do with a job, other than keep it on a given machine. */
enum {
    MKS_JOB_FREE = -1,
    MKS_JOB_SHORT = -2, /* only where it takes no more than short_time */
    MKS_JOB_LEFT_OUT = -3
};

/* A block is a job, a group a machine and a row a load, in the model's units. */
typedef struct mks_norm_program {
    const int *place; /* [job]: a machine or one of the above; NULL if all are free */
    double short_time;
    bool has_tolls; /* room for CP2 */
    bool pools;     /* the jobs without a list become one last block, which CP1 cannot tell apart */
    mks_convex convex;
} mks_norm_program;

/* For a bound in units, on the norm of the program's power. */
static double mks_true_norm_bound(const mks_model *model, double bound) {
    const double power = mks_power(model->problem);
    if (power > MKS_STEEPEST_POWER)
        bound *= pow(model->machines * model->dimensions, 1 / power - 1.0 / MKS_STEEPEST_POWER);
    return bound * (1 - 8 * DBL_EPSILON);
}

static void mks_raise_norm_bound(mks_solver *solver, double units) {
    const mks_model *const model = &solver->model;
    const mks_score bound = mks_score_of_real(model, units * mks_unit_of(model));
    mks_raise_bound(solver, mks_min64(bound, solver->value));
}

/* Stores a job's variables, and starts it where the best schedule has it, if it may be there. A free
   job loses the machines where it alone takes longer than that schedule's value. */
static void mks_add_norm_job(const mks_solver *solver, mks_norm_program *program, int job,
                             double value) {
    const mks_model *const model = &solver->model;
    mks_convex *const convex = &program->convex;
    const int place = program->place ? program->place[job] : MKS_JOB_FREE, width = convex->width;
    int next = convex->first[job], start = next;
    convex->first[job + 1] = next;
    if (place == MKS_JOB_LEFT_OUT || (program->pools && !mks_has_list(model, job))) return;
    for (int choice = 0; choice < mks_choices(model, job); choice++) {
        const int machine = mks_machine_of_choice(model, job, choice);
        double *const time = convex->entry + (ptrdiff_t)next * width, longest = 0;
        for (int k = 0; k < width; k++) {
            time[k] = (double)mks_time_of_choice(model, job, choice, k);
            longest = mks_max_real(longest, time[k]);
        }
        const bool in_best = machine == solver->best[job];
        const bool allowed = place == MKS_JOB_FREE    ? longest <= value || in_best
                             : place == MKS_JOB_SHORT ? longest <= program->short_time
                                                      : machine == place;
        if (!allowed) continue;
        if (in_best) start = next;
        if (convex->toll)
            convex->toll[next] =
                width == 1 ? longest
                           : mks_norm(time, width, convex->power) / pow(width, 1 / convex->power);
        convex->group[next++] = machine;
    }
    convex->x[start] = 1;
    convex->first[job + 1] = next;
}

/* Fills the last block with `size`, the total of the jobs without a list. */
static void mks_add_norm_pool(const mks_solver *solver, mks_convex *convex, mks_time size) {
    const mks_model *const model = &solver->model;
    const double longest = 1e40; /* cutting times off lowers the bound, and keeps slopes finite */
    const int first = convex->first[model->jobs];
    convex->first[model->jobs + 1] = first + (size > 0 ? model->machines : 0);
    if (size == 0) return;
    for (int machine = 0; machine < model->machines; machine++) {
        convex->group[first + machine] = machine;
        convex->entry[first + machine] =
            mks_min_real((double)size * (model->rate ? model->rate[machine] : 1), longest);
    }
    for (int job = 0; job < model->jobs; job++)
        if (!mks_has_list(model, job))
            convex->x[first + solver->best[job]] += (double)model->size[job] / (double)size;
}

/* Builds the program in the arena. The solver must have a schedule. */
static mks_outcome mks_build_norm_program(mks_solver *solver, mks_norm_program *program) {
    const mks_model *const model = &solver->model;
    mks_convex *const convex = &program->convex;
    const double value = mks_units_of_score(model, solver->value) * (1 + MKS_TOLERANCE);
    const mks_ticks a_time = program->has_tolls && model->dimensions > 1 ? 50 : 8;
    int64_t variables = program->pools ? model->machines : 0;
    mks_time pooled = 0;
    for (int job = 0; job < model->jobs; job++) {
        if (program->pools && !mks_has_list(model, job))
            pooled += model->size[job];
        else
            variables += mks_choices(model, job);
    }
    convex->blocks = model->jobs + program->pools;
    convex->groups = model->machines;
    convex->width = model->dimensions;
    convex->power = mks_min_real(mks_power(model->problem), MKS_STEEPEST_POWER);
    /* No memory is touched for a program that the work cannot build. */
    const mks_ticks ticks = a_time * variables * model->dimensions + 8 * (mks_ticks)model->jobs;
    if (ticks > mks_ticks_left(&solver->context.meter)) return MKS_OUT_OF_WORK;
    if (!mks_open_convex(&solver->context.arena, convex, variables, program->has_tolls))
        return MKS_OUT_OF_MEMORY;
    for (int row = 0; model->initial && row < model->machines * model->dimensions; row++)
        convex->base[row] = (double)model->initial[row];
    for (int job = 0; job < model->jobs; job++) {
        mks_add_norm_job(solver, program, job, value);
        if (!mks_spend(&solver->context.meter, ticks / model->jobs)) return MKS_OUT_OF_WORK;
    }
    if (program->pools) mks_add_norm_pool(solver, convex, pooled);
    return MKS_SOLVED;
}

/* Solves CP1 to a gap, and raises the solver's bound. load, [machine][dimension], always receives
   fractional loads in the model's units, if only an even guess. The schedule stays. */
static mks_outcome mks_relax_norm_to(mks_solver *solver, double gap, double *load) {
    const mks_model *const model = &solver->model;
    const mks_mark mark = solver->context.arena.top;
    const int rows = model->machines * model->dimensions;
    const double even =
        mks_units_of_score(model, solver->value) / pow(rows, 1 / mks_power(model->problem));
    mks_norm_program program;
    memset(&program, 0, sizeof program);
    program.pools = model->dimensions == 1 && !model->choice_time;
    mks_fill_reals(load, rows, even);
    mks_outcome outcome = mks_build_norm_program(solver, &program);
    if (outcome == MKS_SOLVED) {
        outcome = mks_solve_convex(&solver->context.meter, &program.convex, gap);
        mks_raise_norm_bound(solver, mks_true_norm_bound(model, program.convex.bound));
        MKS_COPY(load, program.convex.load, rows);
    }
    mks_release(&solver->context.arena, mark);
    return outcome;
}

static inline mks_outcome mks_relax_norm(mks_solver *solver, double *load) {
    return mks_relax_norm_to(solver, MKS_NORM_GAP, load);
}

/* ==== algorithms: lpt ============================================================================
   Graham's rule, from "Bounds on multiprocessing timing anomalies": the longest job first, each
   onto the machine that ends it soonest.
   Uses: incumbent, greedy. */

/* A tournament of machines, in which each inner node keeps the loser of its match. A key is a load
   above a machine's number, so one comparison also breaks the tie. Plays a key up from its leaf and
   returns the winner. */
static inline uint64_t mks_replay(uint64_t *loser, int leaf, uint64_t key) {
    for (int node = leaf >> 1; node > 0; node >>= 1) {
        const uint64_t other = loser[node];
        const uint64_t winner = other < key ? other : key;
        loser[node] = other ^ key ^ winner;
        key = winner;
    }
    return key;
}

/* Enters machines with these loads, or with none, and returns the winner. Loads count from 1, so
   that the zeros of the empty tournament win and are pushed out. */
static uint64_t mks_start_tournament(uint64_t *loser, int machines, int shift,
                                     const mks_time *load) {
    uint64_t winner = 0;
    MKS_CLEAR(loser, machines);
    for (int machine = 0; machine < machines; machine++)
        winner =
            mks_replay(loser, machines + machine,
                       (uint64_t)(1 + (load ? load[machine] : 0)) << shift | (uint64_t)machine);
    return winner;
}

static void mks_lpt_identical(mks_solver *solver) {
    const mks_model *const model = &solver->model;
    const int machines = model->machines, shift = mks_bit_length((uint64_t)machines);
    const uint64_t mask = ((uint64_t)1 << shift) - 1;
    uint64_t *const loser = (uint64_t *)solver->load;
    uint64_t lightest =
        mks_start_tournament(loser, machines, shift, MKS_GENERAL ? model->initial : NULL);
    uint64_t heaviest = lightest;
    for (int job = 0; job < model->jobs; job++) {
        const int machine = (int)(lightest & mask);
        const uint64_t key = lightest + ((uint64_t)model->size[job] << shift);
        solver->best[job] = machine;
        if (key > heaviest) heaviest = key;
        lightest = mks_replay(loser, machines + machine, key);
    }
    mks_charge(&solver->context.meter, (mks_ticks)model->jobs * (shift + 2));
    if (mks_has(model, MKS_OBJECTIVES | MKS_INITIAL_LOADS))
        mks_adopt_best(solver);
    else
        mks_set_value(solver, (mks_time)(heaviest >> shift) - 1);
}

static int mks_by_falling_rate(const void *data, int a, int b) {
    const double *const rate = (const double *)data;
    return mks_compare_reals(rate[b], rate[a]);
}

/* Sets order to the machines from the slowest to the fastest. */
static void mks_order_machines(mks_solver *solver, int *order) {
    mks_fill_indices(order, solver->model.machines);
    if (solver->model.rate)
        mks_sort(order, solver->model.machines, mks_by_falling_rate, solver->model.rate);
    mks_charge(&solver->context.meter, mks_sort_ticks(solver->model.machines));
}

/* Machines of one speed have a tournament among themselves, and a job goes to the winner that ends
   it soonest, the faster on a tie. Declines if there are more than most_speeds. */
static mks_outcome mks_lpt_related(mks_solver *solver, int most_speeds) {
    const mks_model *const model = &solver->model;
    const int machines = model->machines, shift = mks_bit_length((uint64_t)machines);
    const mks_mark mark = solver->context.arena.top;
    int *const order = MKS_ARRAY(&solver->context.arena, int, machines);
    int *const first = MKS_ARRAY(&solver->context.arena, int, machines + 1); /* [speed]: in order */
    uint64_t *const tree = (uint64_t *)solver->load; /* each tournament's winner, then its losers */
    int speeds = 0;
    if (first) mks_order_machines(solver, order);
    for (int k = 0; first && k <= machines; k++)
        if (k == 0 || k == machines || model->rate[order[k]] != model->rate[order[k - 1]])
            first[speeds++] = k;
    const mks_outcome outcome = !first                   ? MKS_OUT_OF_MEMORY
                                : --speeds > most_speeds ? MKS_OUT_OF_WORK
                                                         : MKS_SOLVED;
    for (int speed = 0; outcome == MKS_SOLVED && speed < speeds; speed++)
        tree[first[speed]] =
            mks_start_tournament(tree + first[speed], first[speed + 1] - first[speed], shift, NULL);
    for (int job = 0; outcome == MKS_SOLVED && job < model->jobs; job++) {
        mks_time soonest = INT64_MAX;
        int best = 0;
        for (int speed = 0; speed < speeds; speed++) {
            const mks_time end = mks_time_at_rate(
                model, (mks_time)(tree[first[speed]] >> shift) - 1 + model->size[job],
                order[first[speed]]);
            best = end <= soonest ? speed : best;
            soonest = mks_min64(soonest, end);
        }
        uint64_t *const won = tree + first[best];
        const int k = (int)(*won & (((uint64_t)1 << shift) - 1));
        solver->best[job] = order[first[best] + k];
        *won = mks_replay(won, first[best + 1] - first[best] + k,
                          *won + ((uint64_t)model->size[job] << shift));
        mks_charge(&solver->context.meter, 2 * (mks_ticks)speeds + shift);
    }
    mks_release(&solver->context.arena, mark);
    if (outcome == MKS_SOLVED) mks_adopt_best(solver);
    return outcome;
}

/* A first schedule for machines without costs or eligibility. */
static void mks_lpt_or_greedy(mks_solver *solver, int most_speeds) {
    if (!solver->model.rate)
        mks_lpt_identical(solver);
    else if (solver->model.initial || mks_lpt_related(solver, most_speeds) != MKS_SOLVED)
        mks_greedy(solver);
}

MKS_SHARED double mks_graham_ratio(int machines) {
    return (4.0 * machines - 1) / (3.0 * machines);
}

/* With speeds the ratios are from Gonzalez, Ibarra and Sahni, "Bounds for LPT schedules on uniform
   processors", and Dobson, "Scheduling independent tasks on uniform processors". */
static mks_outcome mks_lpt(mks_solver *solver) {
    const int machines = solver->model.problem->machines;
    if (mks_has(&solver->model, MKS_SPEEDS)) {
        return mks_guarantee(solver, mks_lpt_related(solver, machines),
                             mks_min_real(2.0 * machines / (machines + 1), 19.0 / 12));
    }
    solver->result->guarantee = mks_graham_ratio(machines);
    mks_lpt_identical(solver);
    return MKS_SOLVED;
}

/* ==== algorithms: multifit =======================================================================
   Coffman, Garey and Johnson, "An application of bin-packing to multiprocessor scheduling": bisect
   for a capacity at which first fit decreasing needs no more bins than there are machines.
   Uses: incumbent, lpt. */

/* A complete binary tree over the bins, in which each node holds the most room below it. */
typedef struct mks_first_fit {
    int leaves;
    mks_time *room; /* [2 x leaves] */
    int *order;     /* [bin]: its machine, the slowest first */
    int *machine_of;
} mks_first_fit;

/* Packs into fit->machine_of. Only the first packing cannot be interrupted. */
static mks_outcome mks_first_fit_decreasing(mks_solver *solver, const mks_first_fit *fit,
                                            mks_time target) {
    const mks_model *const model = &solver->model;
    const mks_ticks ticks_a_job = 4 * (mks_ticks)mks_bit_length((uint64_t)fit->leaves);
    mks_time *const room = fit->room;
    for (int bin = 0; bin < fit->leaves; bin++)
        room[fit->leaves + bin] =
            bin < model->machines ? mks_capacity_at(solver, fit->order[bin], target) : -1;
    for (int node = fit->leaves - 1; node > 0; node--)
        room[node] = mks_max64(room[node + node], room[node + node + 1]);

    for (int job = 0; job < model->jobs; job++) {
        int node = 1;
        if (room[node] < model->size[job]) return MKS_INFEASIBLE;
        if (!solver->has_schedule)
            mks_charge(&solver->context.meter, ticks_a_job);
        else if (!mks_spend(&solver->context.meter, ticks_a_job))
            return MKS_OUT_OF_WORK;
        while (node < fit->leaves) node += node + (room[node + node] < model->size[job]);
        fit->machine_of[job] = fit->order[node - fit->leaves];
        room[node] -= model->size[job];

        for (; node > 1; node /= 2) room[node / 2] = mks_max64(room[node], room[node ^ 1]);
    }
    return MKS_SOLVED;
}

/* First fit decreasing succeeds at every capacity from 13/11 of the optimum (Yue, "On the exact
   upper bound for the multifit processor scheduling algorithm"), and with speeds from 1.4 (Friesen
   and Langston, "Bounds for multifit scheduling on uniform processors"). The bisection ends one unit
   above a failure, so within that ratio. */
static mks_outcome mks_multifit(mks_solver *solver) {
    const mks_model *const model = &solver->model;
    mks_first_fit fit;
    fit.leaves = 1 << mks_bit_length((uint64_t)model->machines - 1);
    fit.room = MKS_ARRAY(&solver->context.arena, mks_time, 2 * (int64_t)fit.leaves);
    fit.order = MKS_ARRAY(&solver->context.arena, int, model->machines);
    fit.machine_of = MKS_ARRAY(&solver->context.arena, int, model->jobs);
    if (!fit.machine_of) return MKS_OUT_OF_MEMORY;
    mks_order_machines(solver, fit.order);
    /* At the upper end the fastest machine takes all that is left; or, with equal machines, a job that
       fitted nowhere would leave every bin above the mean. */
    mks_time low = solver->bound;
    mks_time high =
        model->rate
            ? mks_time_at_rate(model, model->total, fit.order[model->machines - 1])
            : mks_divide_up(model->total, model->machines) + (model->jobs ? model->size[0] : 0);
    for (mks_time capacity = mks_min64(high, 2 * low); !solver->has_schedule || low < high;
         capacity = low + (high - low) / 2) {
        const mks_outcome outcome = mks_first_fit_decreasing(solver, &fit, capacity);
        if (outcome == MKS_OUT_OF_WORK) return outcome;
        if (outcome == MKS_INFEASIBLE) {
            low = capacity + 1;
            continue;
        }
        high = capacity;
        mks_offer(solver, fit.machine_of);
    }
    solver->result->guarantee = model->rate ? 1.4 : 13.0 / 11;
    return MKS_SOLVED;
}

/* ==== algorithms: differencing ===================================================================
   Karmarkar and Karp, "The differencing method of set partitioning". Each job starts as a partial
   schedule. The two with the largest spread of loads merge, the lightest machine of one with the
   heaviest of the other, until one is left. Its ratio is at most Graham's (Michiels, Korst, Aarts
   and van Leeuwen, "Performance ratios for the Karmarkar-Karp differencing method").
   Uses: incumbent, lpt. */

/* Skew heaps over shared nodes, with the smallest key on top. */
typedef struct mks_skew_heaps {
    mks_time *key;
    int *left, *right;
} mks_skew_heaps;

/* A partial schedule keeps only its occupied machines, in a heap, so a merge costs no more than the
   machines that it joins. Machines and schedules go by the number of one of their jobs. */
typedef struct mks_differencing {
    mks_skew_heaps machines;  /* key: the load */
    mks_skew_heaps schedules; /* key: minus the spread */
    int *lightest, *occupied; /* [schedule] */
    mks_time *heaviest;       /* [schedule] */
    int *joined_to;           /* [machine]: a lower number, or itself */
    int *waiting;             /* machines in the middle of a merge */
} mks_differencing;

static int mks_meld(const mks_skew_heaps *heaps, int a, int b) {
    int root = -1, *link = &root;
    while (a >= 0 && b >= 0) {
        const bool b_first = heaps->key[b] != heaps->key[a] ? heaps->key[b] < heaps->key[a] : b < a;
        const int top = b_first ? b : a;
        if (b_first) b = a;
        *link = top;
        a = heaps->right[top];
        heaps->right[top] = heaps->left[top];
        link = &heaps->left[top];
    }
    *link = a >= 0 ? a : b;
    return root;
}

static int mks_pop(const mks_skew_heaps *heaps, int *root) {
    const int top = *root;
    *root = mks_meld(heaps, heaps->left[top], heaps->right[top]);
    heaps->left[top] = heaps->right[top] = -1;
    return top;
}

static void mks_make_heaps(mks_arena *arena, mks_skew_heaps *heaps, int nodes) {
    heaps->key = MKS_ARRAY(arena, mks_time, nodes);
    heaps->left = MKS_ARRAY(arena, int, nodes);
    heaps->right = MKS_ARRAY(arena, int, nodes);
}

/* Merges schedule b into a. Only the lightest occupied machines of the two find no empty partner. */
static void mks_merge_schedules(const mks_differencing *state, int a, int b, int machines) {
    const int overlap = mks_max(state->occupied[a] + state->occupied[b] - machines, 0);
    mks_time *const load = state->machines.key;
    int joined = -1;
    state->heaviest[a] = mks_max64(state->heaviest[a], state->heaviest[b]);
    for (int k = 0; k < overlap; k++)
        state->waiting[k] = mks_pop(&state->machines, &state->lightest[a]);
    for (int k = overlap - 1; k >= 0; k--) {
        const int other = mks_pop(&state->machines, &state->lightest[b]);
        const int kept = mks_min(other, state->waiting[k]),
                  gone = mks_max(other, state->waiting[k]);
        state->joined_to[gone] = kept;
        load[kept] += load[gone];
        state->heaviest[a] = mks_max64(state->heaviest[a], load[kept]);
        joined = mks_meld(&state->machines, joined, kept);
    }
    joined = mks_meld(&state->machines, joined, state->lightest[b]);
    state->lightest[a] = mks_meld(&state->machines, joined, state->lightest[a]);
    state->occupied[a] += state->occupied[b] - overlap;
    state->schedules.key[a] =
        (state->occupied[a] == machines ? load[state->lightest[a]] : 0) - state->heaviest[a];
}

static mks_outcome mks_largest_differencing(mks_solver *solver) {
    const mks_model *const model = &solver->model;
    mks_arena *const arena = &solver->context.arena;
    const int jobs = model->jobs;
    int widest = jobs ? 0 : -1;
    mks_differencing state;
    mks_make_heaps(arena, &state.machines, jobs);
    mks_make_heaps(arena, &state.schedules, jobs);
    state.lightest = MKS_ARRAY(arena, int, jobs);
    state.occupied = MKS_ARRAY(arena, int, jobs);
    state.heaviest = MKS_ARRAY(arena, mks_time, jobs);
    state.joined_to = solver->best;
    state.waiting = MKS_ARRAY(arena, int, model->machines);
    if (!state.waiting) return MKS_OUT_OF_MEMORY;
    for (int job = 0; job < jobs; job++) {
        state.machines.key[job] = state.heaviest[job] = model->size[job];
        state.machines.left[job] = state.machines.right[job] = state.schedules.right[job] = -1;
        state.schedules.key[job] = -model->size[job];
        state.schedules.left[job] = job + 1 < jobs ? job + 1 : -1; /* sorted, so already a heap */
        state.lightest[job] = state.joined_to[job] = job;
        state.occupied[job] = 1;
    }
    for (int merges = 1; merges < jobs; merges++) {
        const int first = mks_pop(&state.schedules, &widest);
        const int second = mks_pop(&state.schedules, &widest);
        mks_merge_schedules(&state, first, second, model->machines);
        widest = mks_meld(&state.schedules, widest, first);
    }
    for (int job = 0, machines = 0; job < jobs; job++)
        solver->best[job] =
            state.joined_to[job] == job ? machines++ : solver->best[state.joined_to[job]];
    mks_charge(&solver->context.meter, 2 * mks_sort_ticks(jobs));
    mks_set_value(solver, jobs ? state.heaviest[widest] : 0);
    solver->result->guarantee = mks_graham_ratio(model->problem->machines);
    return MKS_SOLVED;
}

/* ==== algorithms: lst ============================================================================
   Lenstra, Shmoys and Tardos, "Approximation algorithms for scheduling unrelated parallel
   machines": find a threshold T at which the jobs fit fractionally without any time above T, and
   round. No load then exceeds 2T.
   Uses: incumbent, greedy, assignment LP, rounding, restricted flow. */

/* Puts each job on its first machine, where those of size zero may stay. NULL without memory. */
static int *mks_first_choices(mks_solver *solver) {
    int *const machine_of = MKS_ARRAY(&solver->context.arena, int, solver->model.jobs);
    for (int job = 0; machine_of && job < solver->model.jobs; job++)
        machine_of[job] = mks_machine_of_choice(&solver->model, job, 0);
    return machine_of;
}

/* Rounds shares and offers the schedule. With `replaces`, it becomes the best even if it is worse. */
static mks_outcome mks_offer_rounded(mks_solver *solver, const mks_shares *shares, bool replaces) {
    const mks_model *const model = &solver->model;
    int *const machine_of = mks_first_choices(solver);
    if (!machine_of) return MKS_OUT_OF_MEMORY;
    const mks_outcome outcome =
        mks_round_shares(&solver->context, model->jobs, model->machines, shares, machine_of);
    if (outcome != MKS_SOLVED || mks_offer(solver, machine_of) || !replaces) return outcome;
    MKS_COPY(solver->best, machine_of, model->jobs);
    mks_adopt_best(solver);
    return outcome;
}

/* Where each job has one size, no threshold from the first bound up leaves out any pair, and the
   program is a flow. The makespan is at most the bound plus the largest job. */
static mks_outcome mks_lst_by_flow(mks_solver *solver) {
    mks_context *const context = &solver->context;
    const mks_mark mark = context->arena.top;
    mks_job_flow flow = mks_job_flow_of(&solver->model, solver->bound);
    mks_shares shares;
    mks_outcome outcome = mks_solve_job_flow(context, &flow, solver);
    if (outcome == MKS_SOLVED)
        outcome = mks_read_job_flow(context, &flow, &shares)
                      ? mks_offer_rounded(solver, &shares, true)
                      : MKS_OUT_OF_MEMORY;
    mks_release(&context->arena, mark);
    return outcome;
}

/* With many jobs a machine the last digits of the program take nearly all its time, and rounding
   loses a job anyway. So the first trial may stay a mean job or two above its bound. */
static double mks_lst_slack(const mks_solver *solver) {
    const int many = 32; /* jobs a machine */
    const double each = (double)solver->model.jobs / solver->model.machines;
    return each < many ? 0 : MKS_MISPLACED_JOBS * (double)solver->value / each;
}

/* Solves the program at a threshold, and rounds it. The optimum either lies above the threshold or
   uses none of the pairs that were left out, so the program's bound counts up to just above it. */
static mks_outcome mks_try_threshold(mks_solver *solver, mks_time threshold, bool replaces) {
    mks_context *const context = &solver->context;
    const mks_mark mark = context->arena.top;
    mks_shares shares = {0, NULL};
    mks_relaxation relaxation;
    memset(&relaxation, 0, sizeof relaxation);
    relaxation.base = solver->model.initial;
    relaxation.longest = threshold;
    relaxation.slack = replaces ? mks_lst_slack(solver) : 0;
    relaxation.price = MKS_ARRAY(&context->arena, double, solver->model.machines);
    relaxation.shares = &shares;
    mks_outcome outcome = relaxation.price
                              ? mks_relax_assignment(context, &solver->model, &relaxation)
                              : MKS_OUT_OF_MEMORY;
    mks_raise_bound(solver, mks_min64(relaxation.bound, threshold + 1));
    if (outcome == MKS_SOLVED) outcome = mks_offer_rounded(solver, &shares, replaces);
    mks_release(&context->arena, mark);
    return outcome;
}

static inline bool mks_is_within_twice(const mks_solver *solver) {
    return solver->value - solver->bound <= solver->bound;
}

/* Bisects for the threshold, but only until value and bound certify the ratio. Most often the first
   trial does, at the value of the greedy schedule. Every job has a time within the first bound. */
static mks_outcome mks_lst_by_simplex(mks_solver *solver) {
    mks_time high = mks_max64(solver->value, solver->bound);
    mks_outcome outcome = mks_try_threshold(solver, high, true);
    for (mks_time threshold = solver->bound;
         outcome == MKS_SOLVED && !mks_is_within_twice(solver) && solver->bound < high;
         threshold = solver->bound + (high - solver->bound) / 2) {
        outcome = mks_try_threshold(solver, threshold, false);
        if (solver->bound <= threshold) high = threshold;
    }
    return outcome;
}

static mks_outcome mks_lst(mks_solver *solver) {
    mks_greedy(solver);
    const mks_outcome outcome = mks_has(&solver->model, MKS_COSTS | MKS_SPEEDS)
                                    ? mks_lst_by_simplex(solver)
                                    : mks_lst_by_flow(solver);
    return mks_is_within_twice(solver) ? mks_guarantee(solver, outcome, 2) : outcome;
}

/* ==== algorithms: two-valued estimate ============================================================
   Theorem 3.2 of Kolliopoulos and Moysoglou, by the local search that proves it in Svensson, "Santa
   Claus schedules jobs on unrelated machines". For a capacity T below two big jobs, it fits in one big
   job after another within 1.883 T, or gets stuck with prices that refute the configuration LP at T.
   Uses: incumbent.

   A move that does not fit blocks its machine, and the jobs in its way try to move in turn. A big
   job in the way of another blocks only big jobs. A small job is stuck if all else is closed to it. */

#define MKS_ESTIMATE_RATIO 1.883 /* Theorem 3.3 */

/* With one size only, all jobs are big and the two sizes are equal. */
typedef struct mks_two_sizes {
    mks_time big, little;
    int big_jobs;
} mks_two_sizes;

/* In the order of preference, which makes the search end. */
typedef enum mks_blockage {
    MKS_MOVE_FITS,
    MKS_SMALL_BLOCKED, /* by the load; this and the next close the machine */
    MKS_BIG_BLOCKED,   /* by the load */
    MKS_BIG_BLOCKED_BY_BIG,
    MKS_NO_MOVE
} mks_blockage;

typedef struct mks_blocker {
    int job, machine;
    int blockage; /* an mks_blockage */
} mks_blocker;

typedef struct mks_host {
    mks_time load;
    int big, first_small; /* its jobs, or -1 */
    int blocked, closed;  /* the first blocker that names it, and the one that closes it; or 0 */
    int priced_big, priced_small; /* how many jobs with a price may use it */
} mks_host;

typedef struct mks_estimate {
    mks_solver *solver;
    mks_two_sizes sizes;
    mks_time limit;       /* no load is above it */
    mks_time big_price;   /* a small job's is its size */
    int *machine_of;      /* [job], or -1 */
    int *next_small;      /* [job] */
    mks_host *host;       /* [machine] */
    mks_blocker *blocker; /* the first is the new job itself */
    int blockers;
} mks_estimate;

/* Moves a job, and returns the machine that it leaves, or -1. */
static int mks_rehouse(const mks_estimate *search, int job, int machine) {
    const int from = search->machine_of[job];
    const mks_time size = search->solver->model.size[job];
    const bool is_big = job < search->sizes.big_jobs;
    if (from >= 0) {
        int *link = is_big ? &search->host[from].big : &search->host[from].first_small;
        while (*link != job) link = &search->next_small[*link];
        *link = search->next_small[job];
        search->host[from].load -= size;
    }
    int *const first = is_big ? &search->host[machine].big : &search->host[machine].first_small;
    search->next_small[job] = *first;
    *first = job;
    search->host[search->machine_of[job] = machine].load += size;
    return from;
}

static bool mks_is_stuck(const mks_estimate *search, int job) {
    const mks_model *const model = &search->solver->model;
    for (int choice = 0; choice < mks_choices(model, job); choice++) {
        const int machine = mks_machine_of_choice(model, job, choice);
        mks_charge(&search->solver->context.meter, 4);
        if (machine != search->machine_of[job] && !search->host[machine].closed) return false;
    }
    return true;
}

/* A big job does not try a machine whose stuck jobs would leave it no room. */
static mks_blockage mks_blockage_of(const mks_estimate *search, int job, int machine) {
    const mks_host *const host = &search->host[machine];
    mks_time room = search->limit - search->solver->model.size[job];
    if (host->closed || machine == search->machine_of[job]) return MKS_NO_MOVE;
    if (job >= search->sizes.big_jobs)
        return host->load <= room ? MKS_MOVE_FITS : MKS_SMALL_BLOCKED;
    if (host->blocked) return MKS_NO_MOVE;
    if (host->big < 0 && host->load <= room) return MKS_MOVE_FITS;
    for (int small_job = host->first_small; small_job >= 0;
         small_job = search->next_small[small_job])
        if (mks_is_stuck(search, small_job)) room -= search->sizes.little;
    return room < 0 ? MKS_NO_MOVE : host->big < 0 ? MKS_BIG_BLOCKED : MKS_BIG_BLOCKED_BY_BIG;
}

/* Keeps a job's move if it is better: by its blockage, and then by the lighter machine. */
static void mks_weigh_moves_of(const mks_estimate *search, int job, mks_blocker *best) {
    const mks_model *const model = &search->solver->model;
    for (int choice = 0; choice < mks_choices(model, job); choice++) {
        const int machine = mks_machine_of_choice(model, job, choice);
        const mks_blocker move = {job, machine, (int)mks_blockage_of(search, job, machine)};
        if (move.blockage < best->blockage ||
            (move.blockage == best->blockage &&
             search->host[machine].load < search->host[best->machine].load))
            *best = move;
    }
    mks_charge(&search->solver->context.meter, 6 * (mks_ticks)mks_choices(model, job));
}

static mks_blocker mks_best_unblocking_move(const mks_estimate *search) {
    mks_blocker best = {-1, 0, MKS_NO_MOVE};
    mks_weigh_moves_of(search, search->blocker[0].job, &best);
    for (int k = 1; k < search->blockers && best.blockage != MKS_MOVE_FITS; k++) {
        const mks_host *const host = &search->host[search->blocker[k].machine];
        if (host->blocked == k && host->big >= 0) mks_weigh_moves_of(search, host->big, &best);
        for (int job = host->first_small; host->closed == k && job >= 0;
             job = search->next_small[job])
            mks_weigh_moves_of(search, job, &best);
    }
    return best;
}

static void mks_keep_blockers(mks_estimate *search, int count) {
    while (search->blockers > count) {
        mks_host *const host = &search->host[search->blocker[--search->blockers].machine];
        if (host->blocked == search->blockers) host->blocked = 0;
        if (host->closed == search->blockers) host->closed = 0;
    }
}

/* MKS_INFEASIBLE: no move is left, and the blockers stand. */
static mks_outcome mks_fit_big_job(mks_estimate *search, int job) {
    search->blocker[0].job = job;
    mks_keep_blockers(search, 1);
    while (search->machine_of[job] < 0) {
        if (!mks_spend(&search->solver->context.meter, 20)) return MKS_OUT_OF_WORK;
        const mks_blocker move = mks_best_unblocking_move(search);
        mks_host *const host = &search->host[move.machine];
        if (move.blockage == MKS_NO_MOVE) return MKS_INFEASIBLE;
        if (move.blockage != MKS_MOVE_FITS) {
            if (!host->blocked) host->blocked = search->blockers;
            if (move.blockage != MKS_BIG_BLOCKED_BY_BIG) host->closed = search->blockers;
            search->blocker[search->blockers++] = move;
            continue;
        }
        const int from = mks_rehouse(search, move.job, move.machine);
        if (from >= 0)
            mks_keep_blockers(search, move.job < search->sizes.big_jobs
                                          ? search->host[from].blocked
                                          : search->host[from].closed);
    }
    return MKS_SOLVED;
}

/* Gives a price to the jobs that are in the way or stuck, and returns their worth. */
static mks_time mks_price_blocking_jobs(const mks_estimate *search) {
    const mks_model *const model = &search->solver->model;
    mks_time worth = 0;
    for (int machine = 0; machine < model->machines; machine++)
        search->host[machine].priced_big = search->host[machine].priced_small = 0;
    for (int job = 0; job < model->sized_jobs; job++) {
        const int machine = search->machine_of[job];
        const bool is_big = job < search->sizes.big_jobs;
        if (machine < 0 ? job != search->blocker[0].job
            : is_big    ? !search->host[machine].blocked
                        : !mks_is_stuck(search, job))
            continue;
        worth += is_big ? search->big_price : search->sizes.little;
        for (int choice = 0; choice < mks_choices(model, job); choice++) {
            mks_host *const host = &search->host[mks_machine_of_choice(model, job, choice)];
            ++*(is_big ? &host->priced_big : &host->priced_small);
        }
        mks_charge(&search->solver->context.meter, 4 * (mks_ticks)mks_choices(model, job));
    }
    return worth;
}

/* The least capacity from the bound up, as far as two big jobs, at which the machines' best
   configurations are worth as much as the priced jobs. This test alone proves the bound. */
static mks_time mks_capacity_beyond_blockers(const mks_estimate *search) {
    const mks_time worth = mks_price_blocking_jobs(search), big = search->sizes.big,
                   little = search->sizes.little;
    const int machines = search->solver->model.machines;
    mks_time low = search->solver->bound;
    for (mks_time high = 2 * big; low < high;) {
        const mks_time capacity = low + (high - low) / 2;
        mks_time held = 0;
        for (const mks_host *host = search->host; host < search->host + machines && held < worth;
             host++) {
            const mks_time beside =
                mks_min64(host->priced_small, (capacity - big) / little) * little;
            held += mks_max64(mks_min64(host->priced_small, capacity / little) * little,
                              host->priced_big ? search->big_price + beside : 0);
        }
        mks_charge(&search->solver->context.meter, 12 * (mks_ticks)machines);
        if (held < worth)
            low = capacity + 1;
        else
            high = capacity;
    }
    return low;
}

/* The highest value that makes an estimate with the bound, in the caller's numbers too. */
static mks_time mks_estimable_value(const mks_solver *solver) {
    return solver->bound +
           (mks_time)((double)solver->bound * (MKS_ESTIMATE_RATIO - 1 - 8 * MKS_TOLERANCE));
}

/* Lowers the value or raises the bound until they make an estimate. The best schedule is within a
   big job of the bound, and its small jobs alone are within the limit. A small job is at most a fifth of a
   big one. */
static mks_outcome mks_search_estimate(mks_solver *solver, const mks_two_sizes *sizes) {
    const mks_model *const model = &solver->model;
    mks_arena *const arena = &solver->context.arena;
    mks_estimate search = {solver, *sizes, mks_estimable_value(solver), 0, NULL, NULL, NULL,
                           NULL,   1};
    search.machine_of = MKS_ARRAY(arena, int, model->jobs);
    search.next_small = MKS_ARRAY(arena, int, model->jobs);
    search.host = MKS_ZEROS(arena, mks_host, model->machines);
    search.blocker = MKS_ARRAY(arena, mks_blocker, 2 * model->machines + 1);
    if (!search.blocker) return MKS_OUT_OF_MEMORY;
    for (int machine = 0; machine < model->machines; machine++)
        search.host[machine].big = search.host[machine].first_small = -1;
    for (int job = model->jobs - 1; job >= 0; job--) {
        const mks_host *const host = &search.host[solver->best[job]];
        search.machine_of[job] = job < model->sized_jobs ? -1 : solver->best[job];
        if (job < sizes->big_jobs ? host->big < 0 && host->load + sizes->big <= search.limit
                                  : job < model->sized_jobs)
            mks_rehouse(&search, job, solver->best[job]);
    }
    mks_charge(&solver->context.meter, 8 * (mks_ticks)model->jobs);
    for (int job = 0; job < sizes->big_jobs;) {
        search.limit = mks_estimable_value(solver);
        search.big_price = mks_min64(search.limit - solver->bound, sizes->big);
        if (solver->value <= search.limit) return MKS_SOLVED;
        const mks_outcome outcome = mks_fit_big_job(&search, job);
        const mks_time capacity =
            outcome == MKS_INFEASIBLE ? mks_capacity_beyond_blockers(&search) : 0;
        if (outcome != MKS_SOLVED && capacity <= solver->bound) return MKS_OUT_OF_WORK;
        mks_raise_bound(solver, capacity);
        job += outcome == MKS_SOLVED;
    }
    mks_offer(solver, search.machine_of);
    return MKS_SOLVED;
}

/* ==== algorithms: two-valued =====================================================================
   Kolliopoulos and Moysoglou, "The 2-valued case of makespan minimization with assignment
   constraints". While the optimum is below two big jobs, a flow that admits one big job's worth to
   each machine is a relaxation; from there on lst is within 3/2. Each case runs, and the best wins.
   Uses: matching, restricted flow, lst, two-valued estimate. */

#define MKS_GRAPH_BALANCING_RATIO 1.652 /* Theorem 4.2 */

/* False if there are more, apart from zero. */
static bool mks_find_two_sizes(mks_solver *solver, mks_two_sizes *sizes) {
    const mks_time *const size = solver->model.size;
    const int jobs = solver->model.sized_jobs;
    sizes->big = jobs ? size[0] : 1;
    sizes->little = jobs ? size[jobs - 1] : 1;
    sizes->big_jobs = 0;
    while (sizes->big_jobs < jobs && size[sizes->big_jobs] == sizes->big) sizes->big_jobs++;
    if (sizes->big_jobs == jobs || size[sizes->big_jobs] == sizes->little) return true;
    mks_say(solver->result->message, "%s does not apply to more than two sizes of job",
            makespan_algorithm_name(solver->options->algorithm));
    return false;
}

/* Lemma 2.2: small jobs flow whole, and each big job is matched to a machine of its own that has
   at least the fraction `least` of it. A machine has one big job's worth at most, so Hall's
   condition holds; with two machines to a job it still does for the halves (Theorem 4.1). */
static mks_outcome mks_round_big_jobs(mks_solver *solver, const mks_shares *shares, int big_jobs,
                                      double least) {
    mks_arena *const arena = &solver->context.arena;
    mks_bipartite graph = {big_jobs, solver->model.machines, NULL, NULL, NULL};
    graph.first = MKS_ZEROS(arena, int, big_jobs + 1);
    graph.right = MKS_ARRAY(arena, int, shares->count);
    int *const machine_of = mks_first_choices(solver);
    if (!machine_of) return MKS_OUT_OF_MEMORY;
    for (int k = 0, edges = 0; k < shares->count; k++) {
        const mks_share *const share = &shares->share[k];
        if (share->job >= big_jobs) {
            machine_of[share->job] = share->machine;
        } else if (share->fraction >= least) {
            graph.right[edges++] = share->machine;
            graph.first[share->job + 1] = edges;
        }
    }
    const mks_outcome outcome = mks_largest_matching(&solver->context, &graph, machine_of);
    if (outcome == MKS_SOLVED) mks_offer(solver, machine_of);
    return outcome;
}

/* Section 2: schedules the jobs as if the first big_jobs had the size `ratio` and the others 1.
   Sets *capacity to the least at which they flow, or to MKS_TIME_LIMIT if they never do. */
static mks_outcome mks_schedule_one_and_k(mks_solver *solver, int big_jobs, mks_time ratio,
                                          double least, mks_time *capacity) {
    mks_context *const context = &solver->context;
    const mks_mark mark = context->arena.top;
    mks_job_flow flow = mks_job_flow_of(&solver->model, ratio);
    mks_shares shares;
    flow.big_size = ratio;
    flow.big_jobs = big_jobs;
    mks_outcome outcome = mks_solve_job_flow(context, &flow, NULL);
    *capacity = outcome == MKS_INFEASIBLE ? MKS_TIME_LIMIT : flow.capacity;
    if (outcome == MKS_SOLVED)
        outcome = mks_read_job_flow(context, &flow, &shares)
                      ? mks_round_big_jobs(solver, &shares, big_jobs, least)
                      : MKS_OUT_OF_MEMORY;
    mks_release(&context->arena, mark);
    return outcome == MKS_INFEASIBLE ? MKS_SOLVED : outcome;
}

/* What the flow proves with the small size rounded down to big / ratio. It takes no account of
   schedules that pair big jobs, so it proves no more than two of those. */
static mks_time mks_two_valued_bound(mks_time big, mks_time ratio, mks_time capacity) {
    const mks_time extra = capacity - ratio;
    if (extra >= ratio) return 2 * big;
    return big +
           (extra <= INT64_MAX / big ? mks_divide_up(extra * big, ratio) : extra * (big / ratio));
}

/* Section 3: lst, and the small size rounded down and up to a whole part of the big one. */
static mks_outcome mks_schedule_two_sizes(mks_solver *solver, const mks_two_sizes *sizes,
                                          double least) {
    const mks_time above = mks_divide_up(sizes->big, sizes->little),
                   below = sizes->big / sizes->little;
    mks_time capacity;
    mks_greedy(solver);
    mks_outcome outcome = mks_lst_by_flow(solver);
    if (outcome != MKS_SOLVED || sizes->big_jobs == 0) return outcome;
    outcome = mks_schedule_one_and_k(solver, sizes->big_jobs, above, least, &capacity);
    mks_raise_bound(solver, mks_two_valued_bound(sizes->big, above, capacity));
    if (outcome != MKS_SOLVED || below == above) return outcome;
    return mks_schedule_one_and_k(solver, sizes->big_jobs, below, least, &capacity);
}

/* Theorem 3.1, or lst's ratio where that is worse. */
static double mks_two_valued_ratio(const mks_two_sizes *sizes) {
    const double alpha = (double)sizes->big / (double)sizes->little;
    const mks_time above = mks_divide_up(sizes->big, sizes->little),
                   below = sizes->big / sizes->little;
    return mks_max_real(1.5,
                        1 + mks_min_real((double)(above - 1) / alpha, (alpha - 1) / (double)below));
}

/* Theorem 3.3: up to a ratio of 5 between the sizes the schedule's own guarantee makes the estimate. */
static mks_outcome mks_estimate_optimum(mks_solver *solver, const mks_two_sizes *sizes) {
    if (solver->value <= mks_estimable_value(solver)) return MKS_SOLVED;
    if (sizes->big > 5 * sizes->little) return mks_search_estimate(solver, sizes);
    mks_raise_bound(solver, mks_round_priced(&solver->model,
                                             (double)solver->value / mks_two_valued_ratio(sizes)));
    return MKS_SOLVED;
}

static mks_outcome mks_two_valued(mks_solver *solver) {
    const mks_scale *const scale = &solver->model.scale;
    const double rounding = scale->exact ? 0 : MKS_TOLERANCE;
    mks_two_sizes sizes;
    if (!mks_find_two_sizes(solver, &sizes)) return MKS_NOT_APPLICABLE;
    mks_outcome outcome = mks_guarantee(solver, mks_schedule_two_sizes(solver, &sizes, 0),
                                        mks_two_valued_ratio(&sizes));
    if (!solver->options->estimate) return outcome;
    if (outcome == MKS_SOLVED) outcome = mks_estimate_optimum(solver, &sizes);
    solver->result->estimate_low = mks_from_units(scale, solver->bound) * (1 - rounding);
    solver->result->estimate_high = mks_from_units(scale, solver->value) * (1 + rounding);
    return outcome;
}

/* Section 4. If the big size is below two small ones, an optimum of one big job is a matching, and
   one of two small jobs has two jobs to a machine, which is all that the rounding of the paper's
   forest achieves. The flow of equal sizes finds the fewest jobs to a machine, and so serves both. */
static mks_outcome mks_graph_balancing(mks_solver *solver) {
    const mks_model *const model = &solver->model;
    mks_two_sizes sizes;
    mks_time most_jobs;
    for (int job = 0; job < model->jobs; job++)
        if (mks_choices(model, job) > 2)
            return MKS_FAIL(
                solver->result->message, MKS_NOT_APPLICABLE,
                "graph-balancing does not apply to job %d, which may use more than two machines",
                model->caller_job[job]);
    if (!mks_find_two_sizes(solver, &sizes)) return MKS_NOT_APPLICABLE;
    mks_outcome outcome = mks_schedule_two_sizes(solver, &sizes, 0.5);
    if (outcome == MKS_SOLVED && sizes.big > sizes.little && sizes.big < 2 * sizes.little)
        outcome = mks_schedule_one_and_k(solver, 0, 1, 0, &most_jobs);
    return mks_guarantee(solver, outcome,
                         sizes.big % sizes.little ? MKS_GRAPH_BALANCING_RATIO : 1.5);
}

/* ==== algorithms: convex =========================================================================
   Azar and Epstein, "Convex Programming for Scheduling Unrelated Parallel Machines": the norm of the
   loads, by rounding a convex program. Their proofs take an exact optimum; here a ratio is claimed
   only once value and bound certify it.
   Uses: convex solver, incumbent, greedy, rounding, norm program. */

#define MKS_FIRST_CONVEX_GAP 1e-4 /* nearly always fine enough to certify the ratio */
#define MKS_CONVEX_REFINEMENT 1e-3
#define MKS_CONVEX_ATTEMPTS 3
#define MKS_SHORT_SHARE 0.9 /* of epsilon, for rounding; the rest is for the program's gap */

typedef struct mks_norm_run {
    mks_solver *solver;
    mks_norm_program program;
    int *machine_of; /* the last rounding */
    int *place;      /* the program's */
    double gap;
    double bound; /* in units, on the last program's jobs under its restrictions */
    bool rounded; /* the best schedule is a rounding, and no longer the greedy one */
} mks_norm_run;

/* Puts each job where its times add up to least, with ties spread over the machines, and returns
   the sum of all loads. That is the optimum for p = 1. */
static mks_time mks_place_cheapest(mks_solver *solver) {
    const mks_model *const model = &solver->model;
    const int fastest = mks_fastest_machine(model);
    mks_time total = 0;
    for (int row = 0; model->initial && row < model->machines * model->dimensions; row++)
        total += model->initial[row];
    for (int job = 0; job < model->jobs; job++) {
        const bool listed = mks_has_list(model, job);
        const int choices = mks_choices(model, job), looks = listed ? choices : 1;
        mks_time least = INT64_MAX;
        for (int look = 0; look < looks; look++) {
            const int choice = !listed && model->rate ? fastest : (job + look) % choices;
            mks_time sum = 0;
            for (int k = 0; k < model->dimensions; k++)
                sum += mks_time_of_choice(model, job, choice, k);
            if (sum >= least) continue;
            least = sum;
            solver->best[job] = mks_machine_of_choice(model, job, choice);
        }
        total += least;
        mks_charge(&solver->context.meter, 5 * (mks_ticks)looks * model->dimensions);
    }
    mks_adopt_best(solver);
    return total;
}

/* Builds and solves CP1, and with tolls goes on to CP2, whose optimum is at most 1 + 1 / d times
   the p-th power of the best schedule's norm (Lemma 2.1). */
static mks_outcome mks_solve_norm_program(mks_norm_run *run) {
    mks_solver *const solver = run->solver;
    mks_convex *const convex = &run->program.convex;
    mks_outcome outcome = mks_build_norm_program(solver, &run->program);
    run->bound = 0;
    if (outcome != MKS_SOLVED) return outcome;
    double *const toll = convex->toll;
    convex->toll = NULL;
    outcome = mks_solve_convex(&solver->context.meter, convex, run->gap);
    double bound = convex->bound;
    convex->toll = toll;
    if (toll && outcome == MKS_SOLVED) {
        outcome = mks_solve_convex(&solver->context.meter, convex, run->gap);
        bound =
            mks_max_real(bound, convex->bound / pow(1 + 1.0 / convex->width, 1 / convex->power));
    }
    run->bound = mks_true_norm_bound(&solver->model, bound);
    return outcome;
}

/* Theorems 2.1 and 6.1: slots go by a job's time over all dimensions, and costs are CP2's. */
static mks_outcome mks_round_norm_program(mks_norm_run *run) {
    const mks_convex *const convex = &run->program.convex;
    mks_context *const context = &run->solver->context;
    const int variables = convex->first[convex->blocks];
    int used = 0;
    for (int variable = 0; variable < variables; variable++) used += convex->x[variable] > 0;
    mks_shares shares = {0, MKS_ARRAY(&context->arena, mks_share, used)};
    if (!shares.share) return MKS_OUT_OF_MEMORY;
    for (int job = 0; job < convex->blocks; job++) {
        for (int variable = convex->first[job]; variable < convex->first[job + 1]; variable++) {
            if (convex->x[variable] <= 0) continue;
            const mks_share share = {
                job, convex->group[variable], convex->x[variable],
                mks_sum_of(convex->entry + (ptrdiff_t)variable * convex->width, convex->width),
                convex->toll ? convex->cost[variable] : 0};
            shares.share[shares.count++] = share;
        }
    }
    mks_charge(&context->meter, 2 * (mks_ticks)variables);
    return mks_round_shares(context, convex->blocks, convex->groups, &shares, run->machine_of);
}

/* Theorem 3.1, by conditional expectations: given the choices so far, and the other jobs at random,
   each job goes where it adds least to the expected sum of squares. */
static void mks_round_by_expectation(mks_norm_run *run) {
    mks_convex *const convex = &run->program.convex;
    for (int job = 0; job < convex->blocks; job++) {
        int best = convex->first[job];
        double least = DBL_MAX;
        for (int variable = best; variable < convex->first[job + 1]; variable++) {
            const double time = convex->entry[variable];
            double *const others = &convex->load[convex->group[variable]];
            *others -= convex->x[variable] * time;
            if (time * (2 * *others + time) >= least) continue;
            least = time * (2 * *others + time);
            best = variable;
        }
        run->machine_of[job] = convex->group[best];
        convex->load[convex->group[best]] += convex->entry[best];
    }
    mks_charge(&run->solver->context.meter, 3 * (mks_ticks)convex->first[convex->blocks]);
}

/* Solves the program, rounds it, and offers the schedule. The first replaces the greedy one, and
   like it comes from a program that restricts no job. */
static mks_outcome mks_relax_and_round(mks_norm_run *run) {
    mks_solver *const solver = run->solver;
    const mks_mark mark = solver->context.arena.top;
    mks_outcome outcome = mks_solve_norm_program(run);
    if (!run->program.place) mks_raise_norm_bound(solver, run->bound);
    if (outcome == MKS_SOLVED && solver->options->algorithm == MAKESPAN_ALGORITHM_CONVEX_L2)
        mks_round_by_expectation(run);
    else if (outcome == MKS_SOLVED)
        outcome = mks_round_norm_program(run);
    mks_release(&solver->context.arena, mark);
    if (outcome != MKS_SOLVED) return outcome;
    solver->has_schedule = run->rounded;
    run->rounded = true;
    mks_offer(solver, run->machine_of);
    return MKS_SOLVED;
}

/* Section 4: each machine keeps its biggest job (H2), and the others (H1) are scheduled afresh (H3).
   A load's power is at least the sum of its parts' powers, which is the bound (3). */
static mks_outcome mks_reschedule_small_jobs(mks_norm_run *run) {
    mks_solver *const solver = run->solver;
    const mks_model *const model = &solver->model;
    double *const part = MKS_ZEROS(&solver->context.arena, double, model->machines + 1);
    if (!part) return MKS_OUT_OF_MEMORY;
    for (int job = 0; job < model->jobs; job++) {
        double *const biggest = &part[run->machine_of[job]];
        run->place[job] = *biggest == 0 ? MKS_JOB_LEFT_OUT : MKS_JOB_FREE;
        *biggest = mks_max_real(*biggest, (double)model->size[job]);
    }
    run->program.place = run->place;
    const mks_outcome outcome = mks_relax_and_round(run);
    run->program.place = NULL;
    part[model->machines] = run->bound;
    mks_raise_norm_bound(solver, mks_norm(part, model->machines + 1, mks_power(model->problem)) *
                                     (1 - DBL_EPSILON * (model->machines + 8)));
    return outcome;
}

MKS_SHARED bool mks_certifies(const mks_solver *solver, double ratio, double bound) {
    return mks_units_of_score(&solver->model, solver->value) <= ratio * bound;
}

/* A job's options are its long assignments in the order of its machines, and last, if it has short
   ones, all of those together. Returns the one after `place`, or MKS_JOB_FREE at the end. */
static bool mks_same_time(const mks_model *model, int job, int machine, int other_job, int other) {
    const int choice = mks_find_choice(model, job, machine),
              twin = mks_find_choice(model, other_job, other);
    if (choice < 0 || twin < 0) return choice == twin;
    return mks_time_of_choice(model, job, choice, 0) ==
           mks_time_of_choice(model, other_job, twin, 0);
}

/* Whether an earlier machine has the same long load from the jobs before this one, and the same times
   for all the others. The two could then trade those. Overwrites solver->load. */
static bool mks_mirrors_earlier_machine(const mks_norm_run *run, int job, int machine) {
    const mks_model *const model = &run->solver->model;
    mks_time *const load = run->solver->load;
    bool mirrors = false;
    mks_reset_loads(model, load);
    for (int placed = 0; placed < job; placed++) {
        const int place = run->place[placed];
        if (place >= 0) load[place] += mks_time_on(model, placed, place, 0);
    }
    for (int other = 0; other < machine && !mirrors; other++) {
        int later = 0;
        mirrors = load[other] == load[machine];
        for (; mirrors && later < model->jobs; later++)
            mirrors = (later < job && run->place[later] >= 0) ||
                      mks_same_time(model, later, machine, later, other);
        mks_charge(&run->solver->context.meter, 2 + 8 * (mks_ticks)later);
    }
    mks_charge(&run->solver->context.meter, 4 * (mks_ticks)job);
    return mirrors;
}

/* A job's options are its long assignments in the order of its machines, and last, if it has short
   ones, all of those together. Returns the one after `place`, or MKS_JOB_FREE at the end. Of options
   that mirror one another only the first is tried, and a job does not come before an equal one. */
static int mks_next_long_assignment(const mks_norm_run *run, int job, int place) {
    const mks_model *const model = &run->solver->model;
    int next = MKS_JOB_FREE;
    bool repeats = job > 0;
    for (int machine = 0; repeats && machine < model->machines; machine++)
        repeats = mks_same_time(model, job, machine, job - 1, machine);
    const int first = !repeats                   ? 0
                      : run->place[job - 1] >= 0 ? run->place[job - 1]
                                                 : model->machines;
    for (int choice = 0; place != MKS_JOB_SHORT && choice < mks_choices(model, job); choice++) {
        const int machine = mks_machine_of_choice(model, job, choice);
        if ((double)mks_time_of_choice(model, job, choice, 0) <= run->program.short_time)
            next = MKS_JOB_SHORT;
        else if (machine > place && machine >= first &&
                 !mks_mirrors_earlier_machine(run, job, machine))
            return machine;
    }
    return next;
}

/* Section 5, depth first, with the bound for T. A branch ends once its program certifies the ratio,
   as it does when only short assignments are open: rounding adds at most one to each machine. */
static mks_outcome mks_try_long_assignments(mks_norm_run *run, double ratio) {
    mks_solver *const solver = run->solver;
    const mks_model *const model = &solver->model;
    const double root_bound = mks_units_of_score(model, solver->bound);
    double least = DBL_MAX;
    mks_outcome outcome = MKS_SOLVED;
    run->gap = mks_min_real(run->gap, (1 - MKS_SHORT_SHARE) * (1 - 1 / ratio) / 2);
    run->program.has_tolls = false;
    run->program.short_time = MKS_SHORT_SHARE * (ratio - 1) * root_bound /
                              pow(model->machines, 1 / mks_power(model->problem));
    run->program.place = run->place;
    mks_fill(run->place, model->jobs, MKS_JOB_FREE);
    for (int job = 0; job >= 0 && outcome == MKS_SOLVED;) {
        if (mks_certifies(solver, ratio, root_bound)) return MKS_SOLVED;
        const bool fresh = run->place[job] == MKS_JOB_FREE, last = job + 1 == model->jobs;
        run->place[job] = mks_next_long_assignment(run, job, run->place[job]);
        if (run->place[job] == MKS_JOB_FREE) {
            job--;
        } else if (fresh && !last && run->place[job] == MKS_JOB_SHORT) {
            job++; /* its only option, which leaves the program as it was */
        } else {
            outcome = mks_relax_and_round(run);
            if (last || mks_certifies(solver, ratio, run->bound))
                least = mks_min_real(least, run->bound);
            else
                job++;
        }
    }
    run->program.place = NULL;
    if (outcome == MKS_SOLVED) mks_raise_norm_bound(solver, least);
    return outcome;
}

static double mks_convex_guarantee(const mks_solver *solver) {
    const makespan_algorithm algorithm = solver->options->algorithm;
    const double power = mks_power(solver->model.problem);
    if (algorithm == MAKESPAN_ALGORITHM_CONVEX_L2) return sqrt(2.0);
    if (algorithm == MAKESPAN_ALGORITHM_CONVEX_PTAS)
        return 1 + mks_min_real(mks_epsilon(solver), MAKESPAN_MAX_NUMBER);
    if (algorithm == MAKESPAN_ALGORITHM_CONVEX_RESTRICTED) return 2 - pow(0.5, power + 1) / power;
    return solver->model.dimensions + 1;
}

/* Solves the programs ever more finely until the ratio is certified. */
static mks_outcome mks_reach_ratio(mks_norm_run *run, double ratio) {
    mks_solver *const solver = run->solver;
    const makespan_algorithm algorithm = solver->options->algorithm;
    run->gap = MKS_FIRST_CONVEX_GAP;
    for (int attempt = 0; attempt < MKS_CONVEX_ATTEMPTS; attempt++) {
        run->program.has_tolls = true;
        mks_outcome outcome = mks_relax_and_round(run);
        if (outcome == MKS_SOLVED && algorithm == MAKESPAN_ALGORITHM_CONVEX_RESTRICTED)
            outcome = mks_reschedule_small_jobs(run);
        if (outcome == MKS_SOLVED && algorithm == MAKESPAN_ALGORITHM_CONVEX_PTAS &&
            solver->model.jobs > 0)
            outcome = mks_try_long_assignments(run, ratio);
        if (outcome != MKS_SOLVED) return outcome;
        if (mks_certifies(solver, ratio, mks_units_of_score(&solver->model, solver->bound))) {
            solver->result->guarantee = ratio;
            return MKS_SOLVED;
        }
        run->gap *= MKS_CONVEX_REFINEMENT;
    }
    return MKS_OUT_OF_WORK;
}

/* All five algorithms. */
static mks_outcome mks_azar_epstein(mks_solver *solver) {
    const mks_model *const model = &solver->model;
    const double power = mks_power(model->problem);
    const bool is_norm = mks_has(model, MKS_NORM) != 0;
    if (!is_norm || (solver->options->algorithm == MAKESPAN_ALGORITHM_CONVEX_L2 && power != 2)) {
        mks_say(solver->result->message, "%s needs the objective norm%s",
                makespan_algorithm_name(solver->options->algorithm),
                is_norm ? " with power 2" : "");
        return MKS_NOT_APPLICABLE;
    }
    if (power == 1) {
        mks_raise_norm_bound(solver, (double)mks_place_cheapest(solver));
        solver->result->guarantee = 1;
        return MKS_SOLVED;
    }
    if (model->dimensions == 1)
        mks_greedy(solver);
    else
        mks_place_cheapest(solver);
    mks_norm_run run;
    memset(&run, 0, sizeof run);
    run.solver = solver;
    run.machine_of = MKS_ARRAY(&solver->context.arena, int, model->jobs);
    run.place = MKS_ARRAY(&solver->context.arena, int, model->jobs);
    return run.place ? mks_reach_ratio(&run, mks_convex_guarantee(solver)) : MKS_OUT_OF_MEMORY;
}

/* ==== search: re-splits ==========================================================================
   Local search for jobs that have one size everywhere. A step draws some jobs from two machines and
   splits them anew, exactly, on the subset-sum kernel.
   Uses: random numbers, sorting, subset sums, packing bounds. */

#define MKS_FEWEST_DRAWN 10 /* a thousand splits for a few hundred ticks */
#define MKS_MOST_DRAWN 40   /* a million sums to a list */
#define MKS_IDLE_ROUNDS 12  /* levelling gives up when no machine gained from this many partners */

/* A schedule in which each machine's jobs form a ring. Jobs leave at its front and join at its
   back, so successive draws see them all. */
typedef struct mks_split {
    mks_context *context;
    const mks_packing *packing;
    int *machine_of; /* [job]: kept up to date */
    int *next;       /* [job] */
    mks_ticks touch; /* the cost of reaching a job */
    int *last;       /* [machine]: the back of its ring */
    int *count;      /* [machine] */
    mks_time *load;  /* [machine] */
    int most_drawn, drawn;
    int *drawn_job; /* its complement (~job) if it came from the second machine */
    mks_time *drawn_size;
    uint64_t *space;
} mks_split;

static inline void mks_join(const mks_split *split, int machine, int job) {
    const int last = split->count[machine]++ ? split->last[machine] : job;
    split->next[job] = last == job ? job : split->next[last];
    split->next[last] = job;
    split->last[machine] = job;
    split->machine_of[job] = machine;
    split->load[machine] += split->packing->size[job];
}

static inline int mks_leave(const mks_split *split, int machine) {
    const int job = split->next[split->last[machine]];
    split->next[split->last[machine]] = split->next[job];
    split->count[machine]--;
    split->load[machine] -= split->packing->size[job];
    return job;
}

/* As many jobs as it takes to hit any sum, if memory allows, and if the ticks left allow a few dozen
   steps for each machine. */
static int mks_jobs_to_draw(const mks_context *context, const mks_packing *packing) {
    const int useful = mks_bit_length((uint64_t)packing->size[0]) + 4;
    const int64_t affordable = mks_ticks_left(&context->meter) / packing->bins / 128;
    const int64_t room =
        (int64_t)(mks_available(&context->arena) / sizeof(uint64_t)) - 2 * (int64_t)MKS_MOST_DRAWN;
    int drawn = mks_min(mks_min(mks_max(useful, MKS_FEWEST_DRAWN), MKS_MOST_DRAWN), packing->jobs);
    while (drawn > MKS_FEWEST_DRAWN && mks_list_words(drawn) > mks_min64(affordable, room)) drawn--;
    return drawn;
}

/* False without memory or work. The packing has at least one job. */
static bool mks_open_split(mks_split *split, mks_context *context, const mks_packing *packing,
                           int *machine_of) {
    mks_arena *const arena = &context->arena;
    const int jobs = packing->jobs;
    if (mks_ticks_left(&context->meter) < 8 * (mks_ticks)jobs) return false;
    split->context = context;
    split->packing = packing;
    split->machine_of = machine_of;
    split->touch = mks_touch_ticks(jobs);
    split->next = MKS_ARRAY(arena, int, jobs);
    split->last = MKS_ARRAY(arena, int, packing->bins);
    split->count = MKS_ZEROS(arena, int, packing->bins);
    split->load = MKS_ZEROS(arena, mks_time, packing->bins);
    split->most_drawn = mks_jobs_to_draw(context, packing);
    split->drawn_job = MKS_ARRAY(arena, int, split->most_drawn);
    split->drawn_size = MKS_ARRAY(arena, mks_time, split->most_drawn);
    split->space = MKS_ARRAY(arena, uint64_t, mks_list_words(split->most_drawn));
    if (!split->space) return false;
    for (int k = 0; k < mks_strata_length(jobs); k++) {
        const int job = mks_stratified(k, jobs);
        if (job < jobs) mks_join(split, machine_of[job], job);
    }
    mks_charge(&context->meter, 6 * (mks_ticks)jobs);
    return true;
}

/* Takes jobs off two machines, and lays them out in random order. */
static void mks_draw(mks_split *split, int first, int second) {
    mks_random *const random = &split->context->random;
    const int most = split->most_drawn;
    const int from_first =
        mks_min(split->count[first], mks_max(most / 2, most - split->count[second]));
    split->drawn = mks_min(most, from_first + split->count[second]);
    for (int k = 0; k < split->drawn; k++) {
        const int job = k < from_first ? mks_leave(split, first) : ~mks_leave(split, second);
        const int place = mks_random_below(random, k + 1);
        if (place < k) split->drawn_job[k] = split->drawn_job[place];
        split->drawn_job[place] = job;
    }
    for (int k = 0; k < split->drawn; k++) {
        const int job = split->drawn_job[k];
        split->drawn_size[k] = split->packing->size[job < 0 ? ~job : job];
    }
    mks_charge(&split->context->meter, (14 + split->touch) * split->drawn + 20);
}

/* The subset of the first `count` drawn jobs that is nearest to a sum. */
static bool mks_query_drawn(const mks_split *split, int count, mks_time sum,
                            mks_subset_query *query) {
    query->size = split->drawn_size;
    query->count = count;
    query->target = sum;
    query->space = split->space;
    return mks_nearest_subset(&split->context->meter, query);
}

/* Puts the drawn jobs back: the chosen on the first machine, or with no choice, all as they were. */
static void mks_deal(const mks_split *split, int first, int second, const uint64_t *chosen) {
    for (int k = 0; k < split->drawn; k++) {
        const int job = split->drawn_job[k];
        const bool on_first = chosen ? (*chosen >> k & 1) != 0 : job >= 0;
        mks_join(split, on_first ? first : second, job < 0 ? ~job : job);
    }
}

/* Brings two loads closer if it can. */
static bool mks_level_pair(mks_split *split, int first, int second) {
    const mks_time both = split->load[first] + split->load[second];
    const mks_time apart = mks_abs64(split->load[first] - split->load[second]);
    mks_subset_query query;
    if (apart <= 1) return false;
    mks_draw(split, first, second);
    const bool closer =
        mks_query_drawn(split, split->drawn, both / 2 - split->load[first], &query) &&
        mks_abs64(2 * (split->load[first] + query.sum) - both) < apart;
    mks_deal(split, first, second, closer ? &query.chosen : NULL);
    return closer;
}

/* Levels heavy machines with light ones, round after round, until no load is more than `enough`
   above another or nothing helps. No step raises the makespan. */
static void mks_level_split(mks_split *split, int *rank, mks_time enough) {
    const int machines = split->packing->bins;
    mks_meter *const meter = &split->context->meter;
    const bool sampled = split->packing->jobs > machines * (int64_t)split->most_drawn / 2;
    const int patience = sampled ? MKS_IDLE_ROUNDS : mks_min(machines, MKS_IDLE_ROUNDS);
    mks_fill_indices(rank, machines);
    for (int round = 0, idle = 0; idle < patience && mks_afford(meter, mks_sort_ticks(machines));
         round++, idle++) {
        mks_sort(rank, machines, mks_by_rising_key, split->load);
        if (split->load[rank[machines - 1]] - split->load[rank[0]] <= enough) break;
        for (int heavy = machines - 1; heavy > 0 && mks_spend(meter, 4); heavy--)
            if (mks_level_pair(split, rank[heavy], rank[(machines - 1 - heavy + round) % heavy]))
                idle = -1;
    }
}

/* Levels a schedule in place, and sets *makespan if it got to work. */
static void mks_level(mks_context *context, const mks_packing *packing, mks_time enough,
                      int *machine_of, mks_time *makespan) {
    const mks_mark mark = context->arena.top;
    int *const rank = MKS_ARRAY(&context->arena, int, packing->bins);
    mks_split split;
    if (packing->jobs > 0 && rank && mks_open_split(&split, context, packing, machine_of)) {
        mks_level_split(&split, rank, enough);
        *makespan = 0;
        for (int machine = 0; machine < packing->bins; machine++)
            *makespan = mks_max64(*makespan, split.load[machine]);
    }
    mks_release(&context->arena, mark);
}

/* ==== search: rearrangement ======================================================================
   Local search for many machines with few jobs each, where two machines seldom have anything to trade.
   A pass lifts a random part off every machine, and gives the k-th largest part to the machine with
   the k-th most room. No other way to deal the parts is more level. After Puccetti and Rueschendorf,
   "Computation of sharp bounds on the distribution of a function of dependent risks".
   Uses: incumbent. */

#define MKS_RANKED_BITS 22 /* of a part or a room: two passes of the radix sort */

/* For a model of one dimension, without costs or lists. */
typedef struct mks_rearrangement {
    mks_solver *solver;
    int *machine_of;        /* [job] */
    unsigned char *lifted;  /* [job] */
    mks_time *part, *room;  /* [machine] */
    uint64_t *keys;         /* [2 machines]: for sorting */
    int *by_part, *by_room; /* [rank]: a machine */
    mks_score value;        /* of machine_of */
} mks_rearrangement;

/* False without memory. */
static bool mks_open_rearrangement(mks_rearrangement *search, mks_solver *solver,
                                   const int *start) {
    const mks_model *const model = &solver->model;
    mks_arena *const arena = &solver->context.arena;
    search->solver = solver;
    search->value = mks_measure(solver, start);
    search->machine_of = MKS_ARRAY(arena, int, model->jobs);
    search->lifted = MKS_ARRAY(arena, unsigned char, model->jobs);
    search->part = MKS_ARRAY(arena, mks_time, model->machines);
    search->room = MKS_ARRAY(arena, mks_time, model->machines);
    search->keys = MKS_ARRAY(arena, uint64_t, 2 * model->machines);
    search->by_part = MKS_ARRAY(arena, int, model->machines);
    search->by_room = MKS_ARRAY(arena, int, model->machines);
    if (search->by_room) MKS_COPY(search->machine_of, start, model->jobs);
    return search->by_room != NULL;
}

/* Sets order to the machines by the leading bits of a rising amount. False without memory. */
static bool mks_rank_machines(const mks_rearrangement *search, const mks_time *amount, int *order) {
    mks_arena *const arena = &search->solver->context.arena;
    const int machines = search->solver->model.machines, low = mks_bit_length((uint64_t)machines);
    const mks_mark mark = arena->top;
    mks_time least = amount[0], most = amount[0];
    for (int machine = 1; machine < machines; machine++) {
        least = mks_min64(least, amount[machine]);
        most = mks_max64(most, amount[machine]);
    }
    const int bits = mks_bit_length((uint64_t)(most - least)),
              dropped = mks_max(bits - MKS_RANKED_BITS, 0);
    for (int machine = 0; machine < machines; machine++)
        search->keys[machine] =
            (uint64_t)(amount[machine] - least) >> dropped << low | (uint64_t)machine;
    const uint64_t *const sorted =
        mks_radix_sort(arena, search->keys, search->keys + machines, machines, low, bits - dropped);
    for (int k = 0; sorted && k < machines; k++)
        order[k] = (int)(sorted[k] & (((uint64_t)1 << low) - 1));
    mks_release(arena, mark);
    return sorted != NULL;
}

static inline mks_ticks mks_rearranging_ticks(const mks_model *model) {
    return (6 + mks_touch_ticks(model->machines) / 4) *
           ((mks_ticks)model->jobs + 4 * (mks_ticks)model->machines);
}

/* One pass, which offers its schedule. Rooms are measured against a time just beyond the value, towards
   the bound, which matters only with speeds. False without memory. */
static bool mks_rearrange(mks_rearrangement *search) {
    mks_solver *const solver = search->solver;
    const mks_model *const model = &solver->model;
    const mks_time time = mks_has(model, MKS_REAL_SCORE)
                              ? 0
                              : mks_abs64(search->value - (search->value - solver->bound) / 4);
    uint64_t bits = 0;
    for (int machine = 0; machine < model->machines; machine++) {
        const mks_time left = time - mks_initial_load(model, machine, 0);
        search->part[machine] = 0;
        search->room[machine] =
            !model->rate ? left
                         : (mks_time)mks_min_real((double)mks_max64(left, 0) /
                                                      mks_max_real(model->rate[machine], 1e-200),
                                                  (double)model->total);
    }
    for (int job = 0; job < model->jobs; job++, bits >>= 1) {
        if (job % 64 == 0) bits = mks_random_bits(&solver->context.random);
        const mks_time lifted = (search->lifted[job] = bits & 1) * model->size[job];
        search->part[search->machine_of[job]] += lifted;
        search->room[search->machine_of[job]] -= model->size[job] - lifted;
    }
    if (!mks_rank_machines(search, search->part, search->by_part) ||
        !mks_rank_machines(search, search->room, search->by_room))
        return false;
    mks_time *const taker = search->part; /* [machine]: of its part */
    for (int k = 0; k < model->machines; k++) taker[search->by_part[k]] = search->by_room[k];
    for (int job = 0; job < model->jobs; job++) {
        const int stays = search->machine_of[job], goes = (int)taker[stays];
        search->machine_of[job] = search->lifted[job] ? goes : stays;
    }
    mks_charge(&solver->context.meter, mks_rearranging_ticks(model));
    search->value = mks_measure(solver, search->machine_of);
    if (search->value < solver->value) mks_offer(solver, search->machine_of);
    return true;
}

/* ==== search: repair =============================================================================
   Drives a schedule under a capacity by re-splits. It walks among the schedules of equal overload,
   passing overload and room from machine to machine until they meet, and goes uphill when stuck.
   Uses: re-splits. */

/* Which machines are over the capacity, and which have room. */
typedef struct mks_repair {
    mks_split split;
    int *members[2]; /* with room; over */
    int size[2];
    int *place; /* [machine]: among its members */
    mks_time overload;
    mks_time credit; /* how far uphill the next step may go */
} mks_repair;

static inline mks_time mks_room(const mks_repair *repair, int machine) {
    return repair->split.packing->capacity - repair->split.load[machine];
}

static void mks_enlist(mks_repair *repair, int machine) {
    const mks_time room = mks_room(repair, machine);
    const int over = room < 0;
    if (room == 0) return;
    if (over) repair->overload -= room;
    repair->place[machine] = repair->size[over];
    repair->members[over][repair->size[over]++] = machine;
}

static void mks_delist(mks_repair *repair, int machine) {
    const mks_time room = mks_room(repair, machine);
    const int over = room < 0;
    if (room == 0) return;
    if (over) repair->overload += room;
    const int moved = repair->members[over][--repair->size[over]];
    repair->members[over][repair->place[machine]] = moved;
    repair->place[moved] = repair->place[machine];
}

/* Looks for a different split of two machines with no more overload, or within the credit. Of the
   last two jobs drawn, one changes sides and one stays, which rules out the split that there was. */
static void mks_repair_pair(mks_repair *repair, int first, int second) {
    mks_split *const split = &repair->split;
    const mks_time room = mks_room(repair, first), both = room + mks_room(repair, second);
    const mks_time before = mks_max64(-room, 0) + mks_max64(room - both, 0);
    const double fraction = mks_random_fraction(&split->context->random);
    const mks_time wanted_room = (mks_time)(fraction * (double)(both + (both < 0 ? -1 : 1)));
    mks_subset_query query;
    mks_delist(repair, first);
    mks_delist(repair, second);
    mks_draw(split, first, second);
    const int loose = mks_max(split->drawn - 2, 0);
    uint64_t forced = 0;
    mks_time open = mks_room(repair, first);
    for (int k = loose; k < split->drawn; k++) {
        if ((split->drawn_job[k] >= 0) == (k == loose)) continue;
        forced |= (uint64_t)1 << k;
        open -= split->drawn_size[k];
    }
    bool accepted = mks_query_drawn(split, loose, open - wanted_room, &query);
    if (accepted) {
        const mks_time left = open - query.sum;
        const mks_time rise = mks_max64(-left, 0) + mks_max64(left - both, 0) - before;
        accepted = rise <= repair->credit;
        if (accepted && rise > 0) repair->credit = 0;
        query.chosen |= forced;
    }
    mks_deal(split, first, second, accepted ? &query.chosen : NULL);
    mks_enlist(repair, first);
    mks_enlist(repair, second);
}

#define MKS_STEPS_A_CREDIT 16 /* for each machine, without a fall, before the credit grows */

static void mks_wander(mks_repair *repair) {
    mks_context *const context = repair->split.context;
    const int machines = repair->split.packing->bins;
    int64_t stuck = 0;
    while (repair->overload > 0 && repair->size[0] > 0 && mks_spend(&context->meter, 40)) {
        const int move = mks_random_below(&context->random, 8), side = move & 1;
        const int first =
            repair->members[side][mks_random_below(&context->random, repair->size[side])];
        const int second =
            move < 4
                ? repair->members[!side][mks_random_below(&context->random, repair->size[!side])]
                : mks_random_below(&context->random, machines);
        const mks_time before = repair->overload;
        if (first == second) continue;
        mks_repair_pair(repair, first, second);
        if (repair->overload < before) {
            stuck = repair->credit = 0;
        } else if (++stuck > MKS_STEPS_A_CREDIT * (int64_t)machines) {
            stuck = 0;
            repair->credit = mks_min64(2 * repair->credit + 1, repair->split.packing->capacity);
        }
    }
}

/* Overload and room differ by a constant, so one walk serves to be rid of either. */
static mks_outcome mks_repair_side(mks_context *context, const mks_packing *packing,
                                   int *machine_of, int over) {
    const mks_mark mark = context->arena.top;
    mks_outcome outcome = MKS_OUT_OF_WORK;
    mks_repair repair;
    memset(&repair, 0, sizeof repair);
    repair.members[0] = MKS_ARRAY(&context->arena, int, packing->bins);
    repair.members[1] = MKS_ARRAY(&context->arena, int, packing->bins);
    repair.place = MKS_ARRAY(&context->arena, int, packing->bins);
    int *const trial = MKS_ARRAY(&context->arena, int, packing->jobs);
    if (trial) MKS_COPY(trial, machine_of, packing->jobs);
    if (trial && mks_open_split(&repair.split, context, packing, trial)) {
        for (int machine = 0; machine < packing->bins; machine++) mks_enlist(&repair, machine);
        mks_wander(&repair);
        if (repair.size[over] == 0) outcome = MKS_SOLVED;
        if (outcome == MKS_SOLVED) MKS_COPY(machine_of, trial, packing->jobs);
    }
    if (context->arena.failed) outcome = MKS_OUT_OF_MEMORY;
    mks_release(&context->arena, mark);
    return outcome;
}

static mks_outcome mks_repair_packing(mks_context *context, const mks_packing *packing,
                                      int *machine_of) {
    return mks_repair_side(context, packing, machine_of, 1);
}

/* The same, but every load is to reach the capacity. */
static mks_outcome mks_repair_covering(mks_context *context, const mks_packing *packing,
                                       int *machine_of) {
    return mks_repair_side(context, packing, machine_of, 0);
}

/* ==== search: failure memory =====================================================================
   Remembers stocks that were shown not to fit into some number of bins. A key is the counts
   themselves, bit-packed, so that no two stocks are ever confused.
   Uses: arena, random numbers, packing bounds. */

#define MKS_KEY_WORDS 4         /* stocks with longer keys are too large to recur */
#define MKS_TICKS_A_FAILURE 512 /* sizes the table to the search */

typedef struct mks_failures {
    int words;       /* to a key */
    int slots;       /* a power of two, or 0 for no memory */
    int *offset;     /* [kind]: the bit at which its count begins */
    uint64_t *key;   /* of the current stock */
    uint64_t *table; /* [slot]: a key, then the most bins that failed */
} mks_failures;

static inline void mks_count_in_key(const mks_failures *failures, int kind, int change) {
    if (failures->slots)
        failures->key[failures->offset[kind] >> 6] += (uint64_t)(int64_t)change
                                                      << (failures->offset[kind] & 63);
}

/* Takes what memory there is to spare, and does without if there is none. */
static void mks_open_failures(mks_failures *failures, mks_context *context,
                              const mks_stock *stock) {
    const mks_mark mark = context->arena.top;
    int bits = 0;
    failures->slots = 0;
    if (stock->kinds > 64 * MKS_KEY_WORDS) return;
    failures->offset = MKS_ARRAY(&context->arena, int, stock->kinds);
    for (int kind = 0; failures->offset && kind < stock->kinds; kind++) {
        const int width = mks_bit_length((uint64_t)stock->count[kind]);
        if (bits % 64 + width > 64) bits += 64 - bits % 64;
        failures->offset[kind] = bits;
        bits += width;
    }
    failures->words = bits / 64 + 1;
    failures->key = MKS_ZEROS(&context->arena, uint64_t, failures->words);
    const int64_t room =
        (int64_t)(mks_available(&context->arena) / sizeof(uint64_t)) / (failures->words + 1);
    const int64_t wanted = mks_min64(mks_ticks_left(&context->meter) / MKS_TICKS_A_FAILURE,
                                     (int64_t)1 << mks_min(bits, 20));
    const int slots = (1 << mks_bit_length((uint64_t)mks_min64(room, wanted))) / 2;
    if (failures->words > MKS_KEY_WORDS) context->arena.failed = true;
    failures->table = MKS_ZEROS(&context->arena, uint64_t, (int64_t)slots * (failures->words + 1));
    if (!failures->table) {
        mks_release(&context->arena, mark);
        return;
    }
    failures->slots = slots;
    mks_charge(&context->meter, 2 * (mks_ticks)slots * (failures->words + 1));
    for (int kind = 0; kind < stock->kinds; kind++)
        mks_count_in_key(failures, kind, stock->count[kind]);
}

static uint64_t *mks_failure_slot(const mks_failures *failures) {
    mks_random hash = {0};
    for (int word = 0; word < failures->words; word++) {
        hash.state ^= failures->key[word];
        hash.state = mks_random_bits(&hash);
    }
    return failures->table +
           (size_t)(hash.state & (uint64_t)(failures->slots - 1)) * (size_t)(failures->words + 1);
}

static bool mks_has_failed(const mks_failures *failures, int bins) {
    if (!failures->slots) return false;
    const uint64_t *const slot = mks_failure_slot(failures);
    return slot[failures->words] >= (uint64_t)bins &&
           memcmp(slot, failures->key, (size_t)failures->words * sizeof *slot) == 0;
}

static void mks_note_failure(const mks_failures *failures, int bins) {
    if (!failures->slots) return;
    uint64_t *const slot = mks_failure_slot(failures);
    MKS_COPY(slot, failures->key, failures->words);
    slot[failures->words] = (uint64_t)bins;
}

/* ==== search: bin completion =====================================================================
   Decides exactly whether jobs fit into equal bins, after Korf, "A new algorithm for optimal bin
   packing". Each bin takes the largest job left, and the search tries every undominated way to
   complete it, those that waste least first.
   Uses: packing bounds, failure memory. */

#define MKS_DOMINANCE_JOBS 5 /* every subset of a bin's smallest few jobs is tested for dominance */

/* A bin on the search path. Its completions come in passes, by the room that they waste. */
typedef struct mks_bin {
    mks_time spare; /* the waste that this bin and the later ones may have between them */
    mks_time least_waste, most_waste;
    int64_t first_pick;
} mks_bin;

typedef struct mks_completion {
    mks_meter *meter;
    const mks_packing *packing;
    mks_stock stock; /* the jobs not yet picked */
    mks_failures failures;
    mks_bin *bins;
    int bin;       /* the open one */
    mks_time room; /* in it */
    int *picked;   /* kinds, bin after bin, falling within each */
    int picks;
    mks_time *volume; /* [kind]: of all smaller kinds, when the bin was opened */
    int smallest;     /* the last kind with a job left when the bin was opened */
} mks_completion;

static inline void mks_pick(mks_completion *search, int kind) {
    search->picked[search->picks++] = kind;
    search->stock.count[kind]--;
    search->room -= search->stock.size[kind];
    mks_count_in_key(&search->failures, kind, -1);
}

static inline int mks_unpick(mks_completion *search) {
    const int kind = search->picked[--search->picks];
    search->stock.count[kind]++;
    search->room += search->stock.size[kind];
    mks_count_in_key(&search->failures, kind, 1);
    return kind;
}

/* The first kind at or after `from` that has a job left of at most this size, or stock.kinds. */
static int mks_first_fitting(const mks_completion *search, int from, mks_time size) {
    const mks_stock *const stock = &search->stock;
    int kind = from;
    if (kind < stock->kinds && stock->size[kind] > size) {
        for (int span = stock->kinds - kind; span > 1; span -= span / 2)
            kind += stock->size[kind + span / 2] > size ? span / 2 : 0;
        kind++;
    }
    from = kind;
    while (kind < stock->kinds && stock->count[kind] == 0) kind++;
    mks_charge(search->meter, 14 + kind - from);
    return kind;
}

/* Sets volume and smallest, counting the open bin's jobs as not picked. */
static void mks_survey(mks_completion *search) {
    const mks_stock *const stock = &search->stock;
    mks_time volume = 0;
    search->smallest = -1;
    for (int kind = stock->kinds - 1, pick = search->picks; kind >= 0; kind--) {
        search->volume[kind] = volume;
        volume += stock->count[kind] * stock->size[kind];
        for (; pick > search->bins[search->bin].first_pick && search->picked[pick - 1] == kind;
             pick--)
            volume += stock->size[kind];
        if (search->smallest < 0 && volume > 0) search->smallest = kind;
    }
    mks_charge(search->meter, 2 * (mks_ticks)stock->kinds);
}

/* The next kind, from `from` on, with which the bin might still be filled well enough, or -1. */
static int mks_next_pick(const mks_completion *search, int from) {
    const mks_stock *const stock = &search->stock;
    const mks_bin *const bin = &search->bins[search->bin];
    const mks_time needed = search->room - bin->most_waste,
                   smallest = stock->size[search->smallest];
    int kind = mks_first_fitting(search, from, search->room - bin->least_waste);
    if (kind < stock->kinds && stock->size[kind] < needed &&
        stock->size[kind] > search->room - smallest)
        kind = mks_first_fitting(search, kind, search->room - smallest);
    if (kind == stock->kinds) return -1;
    const mks_time size = stock->size[kind];
    if (size >= needed) return kind;
    if (search->volume[kind] + stock->count[kind] * size < needed) return -1;
    return mks_divide_up(needed, size) * smallest <= search->room ? kind : -1;
}

/* Whether a job that is left could join the bin, or replace some of its jobs and fill it no less.
   That exchange keeps any packing feasible, so this completion need not be tried. */
static bool mks_is_dominated(const mks_completion *search) {
    const mks_stock *const stock = &search->stock;
    const int *const last = search->picked + search->picks - 1;
    const int jobs =
        mks_min(search->picks - (int)search->bins[search->bin].first_pick - 1, MKS_DOMINANCE_JOBS);
    for (int subset = 0; subset < 1 << jobs; subset++) {
        mks_time sum = 0;
        for (int k = 0; k < jobs; k++) sum += subset >> k & 1 ? stock->size[last[-k]] : 0;
        const bool several = (subset & (subset - 1)) != 0;
        if (sum > stock->size[search->picked[search->bins[search->bin].first_pick]]) continue;
        const int kind = mks_first_fitting(search, 0, sum + search->room);
        if (kind < stock->kinds && stock->size[kind] + several > sum) return true;
    }
    return false;
}

/* Opens the next bin with the largest job left, unless the rest is seen not to fit. */
static bool mks_open_bin(mks_completion *search, mks_time spare) {
    const int bins_left = search->packing->bins - search->bin - 1;
    if (bins_left == 0 || mks_has_failed(&search->failures, bins_left)) return false;
    mks_charge(search->meter, 2 * (mks_ticks)search->stock.kinds + 30);
    if (mks_worth_refutes(&search->stock, bins_left, search->packing->capacity, 0)) return false;
    mks_bin *const bin = &search->bins[++search->bin];
    bin->spare = spare;
    bin->least_waste = 0;
    bin->most_waste = spare / bins_left;
    bin->first_pick = search->picks;
    search->room = search->packing->capacity;
    mks_survey(search);
    mks_pick(search, mks_first_fitting(search, 0, search->room));
    return true;
}

/* Starts the open bin's next pass, if a completion could waste more than those so far. */
static bool mks_next_pass(mks_completion *search) {
    mks_bin *const bin = &search->bins[search->bin];
    const mks_time limit = mks_min64(bin->spare, search->room);
    if (bin->most_waste >= limit) return false;
    bin->least_waste = bin->most_waste + 1;
    bin->most_waste = bin->least_waste > limit / 4 ? limit : 4 * bin->least_waste;
    return true;
}

/* Gives up the open bin, and returns to the one before it. */
static bool mks_abandon_bin(mks_completion *search) {
    const mks_time spare = search->bins[search->bin].spare;
    mks_unpick(search);
    mks_note_failure(&search->failures, search->packing->bins - search->bin);
    if (--search->bin < 0) return false;
    search->room = search->bins[search->bin].spare - spare;
    mks_survey(search);
    return true;
}

static mks_outcome mks_search_completions(mks_completion *search) {
    const mks_packing *const packing = search->packing;
    bool fresh = true; /* the bin's jobs are new, and not a set that the search has come back to */
    if (!mks_open_bin(search, packing->bins * packing->capacity - packing->total))
        return MKS_INFEASIBLE;
    for (int from = 0; search->picks < packing->jobs;) {
        const mks_bin *const bin = &search->bins[search->bin];
        if (!mks_spend(search->meter, 8)) return MKS_OUT_OF_WORK;
        if (fresh) {
            if (search->room >= bin->least_waste && search->room <= bin->most_waste &&
                !mks_is_dominated(search) && mks_open_bin(search, bin->spare - search->room))
                continue;
            from = search->picked[search->picks - 1];
        }
        const int kind = from < 0 ? -1 : mks_next_pick(search, from);
        fresh = kind >= 0;
        if (fresh)
            mks_pick(search, kind);
        else if (search->picks > bin->first_pick + 1)
            from = mks_unpick(search) + 1;
        else if (mks_next_pass(search))
            fresh = true;
        else if (mks_abandon_bin(search))
            from = -1;
        else
            return MKS_INFEASIBLE;
    }
    return MKS_SOLVED;
}

/* Turns the picked kinds into jobs, which within a kind follow one another. */
static void mks_read_completion(const mks_completion *search, int *machine_of) {
    int *const next_job = search->stock.count;
    mks_find_first_jobs(search->packing, next_job);
    for (int pick = 0, bin = 0; pick < search->picks; pick++) {
        if (bin < search->bin && pick == search->bins[bin + 1].first_pick) bin++;
        machine_of[next_job[search->picked[pick]]++] = bin;
    }
}

/* Writes machine_of only if it solves the packing. */
static mks_outcome mks_complete_bins(mks_context *context, const mks_packing *packing,
                                     int *machine_of) {
    if (packing->jobs == 0) return MKS_SOLVED;
    if (packing->size[0] > packing->capacity || packing->total > packing->bins * packing->capacity)
        return MKS_INFEASIBLE;
    if (mks_ticks_left(&context->meter) < 8 * (mks_ticks)packing->jobs) return MKS_OUT_OF_WORK;
    const mks_mark mark = context->arena.top;
    mks_outcome outcome = MKS_OUT_OF_MEMORY;
    mks_completion search;
    memset(&search, 0, sizeof search);
    search.meter = &context->meter;
    search.packing = packing;
    search.bin = -1;
    mks_take_stock(context, packing, &search.stock);
    search.bins = MKS_ARRAY(&context->arena, mks_bin, packing->bins);
    search.picked = MKS_ARRAY(&context->arena, int, packing->jobs);
    search.volume = MKS_ARRAY(&context->arena, mks_time, search.stock.kinds);
    if (search.volume) {
        mks_open_failures(&search.failures, context, &search.stock);
        outcome = mks_search_completions(&search);
    }
    if (outcome == MKS_SOLVED) mks_read_completion(&search, machine_of);
    mks_release(&context->arena, mark);
    return outcome;
}

/* ==== search: plans ==============================================================================
   Packings by configuration: how many jobs of each kind a bin holds, and how many bins are alike.
   Their size does not grow with the number of jobs.
   Uses: packing bounds. */

typedef struct mks_plan {
    int kinds, count, room;
    int *jobs; /* [configuration][kind] */
    int *bins; /* [configuration]: how many follow it */
} mks_plan;

/* Enough for a greedy packing, or for a rounded vertex of the LP and the bins that finish it. */
static inline int mks_plan_room(int kinds, int bins) {
    return mks_min(bins, 6 * kinds + 64) + 1;
}

static bool mks_open_plan(mks_arena *arena, mks_plan *plan, int kinds, int room) {
    plan->kinds = kinds;
    plan->count = 0;
    plan->room = room;
    plan->jobs = MKS_ARRAY(arena, int, (int64_t)room *kinds);
    plan->bins = MKS_ARRAY(arena, int, room);
    return plan->bins != NULL;
}

static inline int *mks_configuration(const mks_plan *plan, int configuration) {
    return plan->jobs + (ptrdiff_t)configuration * plan->kinds;
}

/* A plan in the making, and what it has yet to pack. */
typedef struct mks_draft {
    mks_context *context;
    mks_plan *plan;
    mks_stock left; /* the counts are the draft's own */
    int bins;
    int64_t jobs;
    mks_time capacity;
} mks_draft;

static bool mks_open_draft(mks_draft *draft, mks_context *context, const mks_stock *stock, int bins,
                           mks_plan *plan) {
    memset(draft, 0, sizeof *draft);
    draft->context = context;
    draft->plan = plan;
    draft->left = *stock;
    draft->bins = bins;
    draft->left.count = MKS_ARRAY(&context->arena, int, stock->kinds);
    for (int kind = 0; draft->left.count && kind < stock->kinds; kind++)
        draft->jobs += draft->left.count[kind] = stock->count[kind];
    plan->count = 0;
    return draft->left.count != NULL;
}

static void mks_count_bins(mks_draft *draft, const int *configuration, int bins) {
    for (int kind = 0; kind < draft->left.kinds; kind++) {
        draft->left.count[kind] -= bins * configuration[kind];
        draft->jobs -= (int64_t)bins * configuration[kind];
    }
    draft->bins -= bins;
    mks_charge(&draft->context->meter, 3 * (mks_ticks)draft->left.kinds);
}

/* The empty row for the next configuration, or NULL if the plan or the bins are used up. */
static int *mks_begin_configuration(const mks_draft *draft) {
    if (draft->plan->count == draft->plan->room || draft->bins == 0) return NULL;
    int *const configuration = mks_configuration(draft->plan, draft->plan->count);
    MKS_CLEAR(configuration, draft->left.kinds);
    return configuration;
}

/* Lets as many bins follow that row as there are jobs for, up to `most`. Returns how many. */
static int mks_end_configuration(mks_draft *draft, int most) {
    mks_plan *const plan = draft->plan;
    const int *const configuration = mks_configuration(plan, plan->count);
    int bins = 0;
    for (int kind = 0; kind < plan->kinds; kind++)
        if (configuration[kind] > 0)
            bins = most =
                mks_min(mks_min(most, draft->bins), draft->left.count[kind] / configuration[kind]);
    mks_count_bins(draft, configuration, bins);
    if (bins > 0) plan->bins[plan->count++] = bins;
    return bins;
}

/* Takes back all but the first `count` configurations. */
static void mks_cut_draft(mks_draft *draft, int count) {
    for (mks_plan *const plan = draft->plan; plan->count > count; plan->count--)
        mks_count_bins(draft, mks_configuration(plan, plan->count - 1),
                       -plan->bins[plan->count - 1]);
}

/* First fit decreasing, many bins at a time. True if it packs all the rest. */
static bool mks_fill_greedily(mks_draft *draft) {
    const mks_stock *const left = &draft->left;
    for (int *configuration; draft->jobs > 0 &&
                             mks_spend(&draft->context->meter, 3 * (mks_ticks)left->kinds) &&
                             (configuration = mks_begin_configuration(draft)) != NULL;) {
        mks_time room = draft->capacity;
        for (int kind = 0; kind < left->kinds; kind++) {
            if (left->count[kind] == 0 || left->size[kind] > room) continue;
            configuration[kind] = (int)mks_min64(left->count[kind], room / left->size[kind]);
            room -= configuration[kind] * left->size[kind];
        }
        if (mks_end_configuration(draft, INT_MAX) == 0) break;
    }
    return draft->jobs == 0;
}

/* Adds the bins of a packing of the jobs that are left. False if the plan has no room for them. */
static bool mks_add_packing(mks_draft *draft, const mks_packing *packing, const int *bin_of) {
    mks_plan *const plan = draft->plan;
    int *const first = MKS_ARRAY(&draft->context->arena, int, packing->bins);
    int *const next = MKS_ARRAY(&draft->context->arena, int, packing->jobs);
    const int before = plan->count;
    if (!next) return false;
    mks_fill(first, packing->bins, -1);
    for (int job = packing->jobs - 1; job >= 0; job--) {
        next[job] = first[bin_of[job]];
        first[bin_of[job]] = job;
    }
    for (int bin = 0, *configuration;
         bin < packing->bins && (configuration = mks_begin_configuration(draft)) != NULL; bin++) {
        for (int job = first[bin], kind = 0; job >= 0; job = next[job]) {
            while (draft->left.size[kind] != packing->size[job]) kind++;
            configuration[kind]++;
        }
        if (mks_end_configuration(draft, 1) == 0) continue;
        for (int same = plan->count - 2; same >= before && plan->count > plan->room / 2; same--) {
            if (memcmp(configuration, mks_configuration(plan, same),
                       (size_t)plan->kinds * sizeof(int)) != 0)
                continue;
            plan->bins[same]++;
            plan->count--;
            break;
        }
    }
    if (draft->jobs > 0) mks_cut_draft(draft, before);
    return draft->jobs == 0;
}

/* Packs the rest job by job, starting from a deal back and forth over the bins. */
static mks_outcome mks_pack_rest(mks_draft *draft, mks_packer pack, mks_ticks slice) {
    mks_context *const context = draft->context;
    if (draft->jobs == 0 || draft->bins == 0) return draft->jobs == 0 ? MKS_SOLVED : MKS_INFEASIBLE;
    if (16 * draft->jobs > mks_min64(slice, mks_ticks_left(&context->meter)) ||
        draft->jobs > MAKESPAN_MAX_ENTRIES)
        return MKS_OUT_OF_WORK;
    const mks_mark mark = context->arena.top;
    const mks_ticks outer = mks_begin_phase(&context->meter, slice);
    mks_time *const size = MKS_ARRAY(&context->arena, mks_time, draft->jobs);
    int *const bin_of = MKS_ARRAY(&context->arena, int, draft->jobs);
    mks_packing packing = {0, draft->bins, size, 0, draft->capacity};
    for (int kind = 0; bin_of && kind < draft->left.kinds; kind++)
        for (int copy = 0; copy < draft->left.count[kind]; copy++, packing.jobs++) {
            const int turn = packing.jobs % (2 * draft->bins);
            packing.total += size[packing.jobs] = draft->left.size[kind];
            bin_of[packing.jobs] = mks_min(turn, 2 * draft->bins - 1 - turn);
        }
    mks_charge(&context->meter, 4 * draft->jobs + draft->left.kinds);
    mks_outcome outcome = bin_of ? pack(context, &packing, bin_of) : MKS_OUT_OF_MEMORY;
    if (outcome == MKS_SOLVED && !mks_add_packing(draft, &packing, bin_of))
        outcome = MKS_OUT_OF_MEMORY;
    mks_end_phase(&context->meter, outer);
    mks_release(&context->arena, mark);
    return outcome;
}

/* Gives the bins of a plan their jobs. next_job, [kind], starts as each kind's first, and moves on. */
static void mks_carry_out_plan(const mks_plan *plan, int *next_job, int *bin_of) {
    for (int configuration = 0, first_bin = 0; configuration < plan->count;
         first_bin += plan->bins[configuration++])
        for (int kind = 0; kind < plan->kinds; kind++)
            for (int copy = mks_configuration(plan, configuration)[kind]; copy > 0; copy--)
                for (int bin = 0; bin < plan->bins[configuration]; bin++)
                    bin_of[next_job[kind]++] = first_bin + bin;
}

/* ==== search: configuration LP ===================================================================
   The fewest bins for the rest of a draft, if fractions of configurations may be used: Gilmore and
   Gomory's LP, by column generation. It is stabilised by columns that pass a place on to a smaller
   job, and by pricing between the LP's duals and the best so far.
   Uses: knapsack, knapsack table, simplex, plans.

   Any prices prove a bound: if the jobs are worth more than the bins times the best configuration,
   they do not fit. Prices are rounded to whole numbers, so that this test is exact. */

#define MKS_MOST_KINDS 700 /* beyond this the dense basis is too slow to help `auto` */
#define MKS_TABLE_CELLS 6000000
#define MKS_POOL_A_KIND 6    /* a fuller pool drops the columns that are furthest from paying */
#define MKS_NEW_COLUMNS 40   /* from one pricing */
#define MKS_COLUMN_GAIN 1e-7 /* a configuration that is worth less above 1 is the simplex's noise */
#define MKS_SMOOTHING 0.8    /* the weight of the best prices so far, at the first attempt */
#define MKS_COLUMN_SLACK 0.1 /* a new column falls short of the best by the LP's gap, or by this */

/* A row for each kind. The first kinds - 1 columns pass places on; the rest are configurations. */
typedef struct mks_master {
    mks_draft draft;
    mks_lp lp;
    mks_table table;   /* if the capacity is small */
    mks_knapsack sack; /* otherwise */
    double *centre;    /* [kind]: prices under which no configuration is worth more than 1 */
    double *price;     /* [kind]: on trial */
    int64_t *profit;   /* [kind]: the same, whole */
    int *column;       /* [kind]: scratch space for a configuration */
    int *list;         /* scratch space for rows, or the columns' numbers */
    double *entry;
} mks_master;

static inline int mks_copies_that_fit(const mks_draft *draft, int kind, mks_time capacity) {
    return (int)mks_min64(draft->left.count[kind], capacity / draft->left.size[kind]);
}

static void mks_thin_pool(mks_master *master) {
    mks_lp *const lp = &master->lp;
    double sum = 0;
    for (int column = lp->rows - 1; column < lp->columns; column++)
        sum += lp->column[column].reduced_cost;
    for (int column = 0; column < lp->columns; column++) {
        const mks_lp_variable *const variable = &lp->column[column];
        const bool idle = variable->reduced_cost > sum / lp->columns / 2 || column % 4 == 0;
        master->list[column] = variable->tag && variable->place != MKS_LP_BASIC && idle ? -1 : 0;
    }
    mks_lp_drop_columns(lp, master->list);
}

/* Adds a configuration if it pays under the LP's duals, or in any case. */
static bool mks_add_configuration(mks_master *master, const int *configuration, bool in_any_case) {
    double worth = 0;
    const int count =
        mks_lp_gather_column(&master->lp, configuration, master->list, master->entry, &worth);
    mks_charge(&master->draft.context->meter, 4 * (mks_ticks)master->lp.rows);
    if (!in_any_case && worth <= 1 + MKS_COLUMN_GAIN) return false;
    const int column = mks_lp_add_amount(&master->lp, 1, count, master->list, master->entry);
    if (column >= 0) master->lp.column[column].tag = !in_any_case || column > master->lp.rows - 1;
    return column >= 0;
}

/* The draft is empty, and its capacity may later rise to most_capacity. Every job fits a bin. */
static bool mks_open_master(mks_master *master, mks_time most_capacity) {
    static const double passed_on[] = {-1, 1};
    mks_draft *const draft = &master->draft;
    mks_arena *const arena = &draft->context->arena;
    const int kinds = draft->left.kinds, columns = MKS_POOL_A_KIND * kinds + 2 * MKS_NEW_COLUMNS;
    const int64_t entries =
        columns * mks_min64(mks_min64(kinds, 2 + most_capacity / draft->left.size[kinds - 1]),
                            64 + kinds / 4);
    int pieces = 0;
    for (int kind = 0; kind < kinds; kind++)
        pieces += mks_count_pieces(mks_copies_that_fit(draft, kind, most_capacity));
    master->centre = MKS_ZEROS(arena, double, kinds);
    master->price = MKS_ARRAY(arena, double, kinds);
    master->profit = MKS_ARRAY(arena, int64_t, kinds);
    master->column = MKS_ZEROS(arena, int, kinds);
    master->list = MKS_ARRAY(arena, int, columns);
    master->entry = MKS_ARRAY(arena, double, kinds);
    master->table.profit = NULL;
    if (entries > INT_MAX || !master->entry ||
        !mks_lp_open(arena, &master->lp, kinds, columns, (int)entries))
        return false;
    const bool tabled =
        most_capacity <
        mks_min64(MKS_TABLE_CELLS, (int64_t)(mks_available(arena) / 8)) / (pieces + 1);
    if (!(tabled ? mks_open_table(&master->table, arena, pieces, (int)most_capacity)
                 : mks_open_knapsack(&master->sack, arena, pieces, 1 << 15)))
        return false;
    for (int kind = 0; kind < kinds; kind++) mks_lp_add_empty_row(&master->lp, 0, MKS_LP_FREE);
    for (int kind = 0; kind + 1 < kinds; kind++) {
        const int rows[] = {kind, kind + 1};
        mks_lp_add_amount(&master->lp, 0, 2, rows, passed_on);
    }
    master->column[0] = 1; /* this one stays, so the LP is always feasible */
    mks_add_configuration(master, master->column, true);
    mks_fill_greedily(draft);
    for (int k = 0; k < mks_min(draft->plan->count, 3 * kinds); k++)
        mks_add_configuration(master, mks_configuration(draft->plan, k), true);
    mks_cut_draft(draft, 0);
    mks_charge(&draft->context->meter, (mks_ticks)kinds * kinds);
    return true;
}

/* Sets the profits, as large as they can be without a configuration overflowing. */
static void mks_round_prices(const mks_master *master, mks_time capacity) {
    const mks_draft *const draft = &master->draft;
    double all = 0, densest = 0;
    for (int kind = 0; kind < draft->left.kinds; kind++) {
        if (draft->left.count[kind] == 0) continue;
        all += master->price[kind] * mks_copies_that_fit(draft, kind, capacity);
        densest = mks_max_real(densest, master->price[kind] / (double)draft->left.size[kind]);
    }
    const double scale =
        0.99 * MKS_TABLE_PROFIT / mks_max_real(mks_min_real(all, densest * (double)capacity), 1e-9);
    for (int kind = 0; kind < draft->left.kinds; kind++)
        master->profit[kind] = draft->left.count[kind] ? (int64_t)(master->price[kind] * scale) : 0;
}

static void mks_load_knapsack(mks_master *master, mks_time capacity) {
    const mks_draft *const draft = &master->draft;
    master->table.pieces = master->sack.items = 0;
    for (int kind = 0; kind < draft->left.kinds; kind++) {
        int copies = master->profit[kind] > 0 ? mks_copies_that_fit(draft, kind, capacity) : 0;
        if (master->table.profit)
            mks_add_pieces(&master->table, kind, copies, (int)draft->left.size[kind],
                           (int32_t)master->profit[kind]);
        for (int step = 1; !master->table.profit && copies > 0; copies -= step, step *= 2)
            mks_add_item(&master->sack, mks_min(step, copies) * draft->left.size[kind],
                         mks_min(step, copies) * master->profit[kind], kind);
    }
    mks_charge(&draft->context->meter, 20 * (mks_ticks)draft->left.kinds);
}

/* No configuration of this capacity has more profit. */
static int64_t mks_most_profit(mks_master *master, mks_time capacity) {
    mks_meter *const meter = &master->draft.context->meter;
    mks_load_knapsack(master, capacity);
    if (master->table.profit)
        return mks_fill_table(meter, &master->table, (int)capacity, false)
                   ? master->table.profit[capacity]
                   : MKS_TABLE_PROFIT;
    mks_fill_knapsack(meter, &master->sack, capacity);
    return master->sack.most;
}

static int64_t mks_profit_left(const mks_master *master) {
    int64_t profit = 0;
    for (int kind = 0; kind < master->draft.left.kinds; kind++)
        profit += master->profit[kind] * master->draft.left.count[kind];
    return profit;
}

/* For each piece in turn, from a random one on, the best configuration that begins with it. */
static int mks_columns_from_table(mks_master *master, int64_t least_profit) {
    const mks_table *const table = &master->table;
    const int first = mks_random_below(&master->draft.context->random, table->pieces);
    int added = 0;
    for (int k = 0; k < table->pieces && added < MKS_NEW_COLUMNS; k++) {
        const int piece = (first + k) % table->pieces,
                  rest = (int)master->draft.capacity - table->piece[piece].weight;
        if (table->piece[piece].profit + mks_table_row(table, piece + 1)[rest] < least_profit)
            continue;
        MKS_CLEAR(master->column, master->lp.rows);
        master->column[table->piece[piece].kind] = table->piece[piece].copies;
        mks_trace_table(table, piece + 1, rest, master->column);
        added += mks_add_configuration(master, master->column, false);
    }
    return added;
}

/* The best configuration, then the best of the kinds that it leaves, and so on while they pay. */
static int mks_columns_from_knapsack(mks_master *master) {
    for (int added = 0;; added++) {
        MKS_CLEAR(master->column, master->lp.rows);
        for (const mks_item *item = master->sack.item;
             item < master->sack.item + master->sack.items; item++) {
            if (!item->chosen) continue;
            master->column[item->tag] += (int)(item->weight / master->draft.left.size[item->tag]);
            master->profit[item->tag] = 0;
        }
        if (added == MKS_NEW_COLUMNS || !mks_add_configuration(master, master->column, false))
            return added;
        mks_most_profit(master, master->draft.capacity);
    }
}

/* Prices ever nearer to the LP's duals until it has new columns. MKS_NOT_APPLICABLE: there are none. */
static mks_outcome mks_price_configurations(mks_master *master) {
    const mks_draft *const draft = &master->draft;
    for (int attempt = 0; attempt < 3; attempt++) {
        const double smoothing = MKS_SMOOTHING * (2 - attempt) / 2;
        double centre_bins = 0;
        for (int kind = 0; kind < draft->left.kinds; kind++) {
            master->price[kind] = smoothing * master->centre[kind] +
                                  (1 - smoothing) * mks_max_real(master->lp.dual[kind], 0);
            centre_bins += master->centre[kind] * draft->left.count[kind];
        }
        mks_round_prices(master, draft->capacity);
        const int64_t most = mks_most_profit(master, draft->capacity),
                      left = mks_profit_left(master);
        if (left > most * draft->bins) return MKS_INFEASIBLE;
        if (!mks_spend(&draft->context->meter, 20 * (mks_ticks)draft->left.kinds))
            return MKS_OUT_OF_WORK;
        for (int kind = 0; (double)left > centre_bins * (double)most && kind < draft->left.kinds;
             kind++)
            master->centre[kind] = (double)master->profit[kind] / (double)most;
        const double gap = mks_lp_objective(&master->lp) * (double)most / (double)(left + 1) - 1;
        const int64_t good = most - (int64_t)((double)most * mks_min_real(gap, MKS_COLUMN_SLACK));
        if ((master->table.profit ? mks_columns_from_table(master, mks_min64(good, most))
                                  : mks_columns_from_knapsack(master)) > 0)
            return MKS_SOLVED;
    }
    return MKS_NOT_APPLICABLE;
}

/* MKS_INFEASIBLE: the profits prove that the rest does not fit. MKS_SOLVED: as far as the LP can
   tell it does, and the LP holds a solution. */
static mks_outcome mks_solve_master(mks_master *master) {
    const mks_draft *const draft = &master->draft;
    mks_lp *const lp = &master->lp;
    for (int kind = 0; kind < lp->rows; kind++) {
        if (lp->row[kind].lower != draft->left.count[kind])
            mks_lp_set_bounds(lp, &lp->row[kind], draft->left.count[kind], MKS_LP_FREE);
        master->centre[kind] = (double)draft->left.size[kind] / (double)draft->capacity;
    }
    for (;;) {
        if (mks_lp_solve(&draft->context->meter, lp) != MKS_SOLVED) return MKS_OUT_OF_WORK;
        if (mks_lp_objective(lp) <= draft->bins * (1 + MKS_COLUMN_GAIN)) return MKS_SOLVED;
        if (lp->columns + MKS_NEW_COLUMNS > lp->column_room ||
            lp->first_entry[lp->columns] > lp->entry_room / 4 * 3)
            mks_thin_pool(master);
        const mks_outcome outcome = mks_price_configurations(master);
        if (outcome != MKS_SOLVED) return outcome == MKS_NOT_APPLICABLE ? MKS_SOLVED : outcome;
    }
}

/* After a refutation: the least capacity, up to `most`, that the same prices do not refute. */
static mks_time mks_capacity_beyond_prices(mks_master *master, mks_time most) {
    mks_time low = master->draft.capacity + 1;
    for (mks_time stride = 1; low < most && mks_spend(&master->draft.context->meter, 1);) {
        const mks_time trial = low + mks_min64(stride - 1, (most - low) / 2);
        mks_round_prices(master, trial);
        if (mks_profit_left(master) > mks_most_profit(master, trial) * master->draft.bins)
            low = trial + 1;
        else
            most = trial;
        stride = mks_min64(4 * stride, most);
    }
    return low;
}

/* ==== search: configuration IP ===================================================================
   Decides exactly whether a stock fits into bins. The LP refutes; diving on it confirms; and bin
   completion stands behind both.
   Uses: repair, bin completion, plans, configuration LP. */

#define MKS_MANY_ALIKE                                                                             \
    16 /* bins for each kind: with more, the LP is quicker than a search by jobs */
#define MKS_LP_TICKS 2000 /* for each entry of the basis inverse: about what such an LP takes */
#define MKS_FINISHING_TICKS 30000 /* for a try at the rest of a dive, beyond a share of its work */

/* Lets up to `bins` bins follow a column. Each place takes the largest job left that fits it. */
static bool mks_follow_column(mks_master *master, int column, int bins) {
    const mks_lp *const lp = &master->lp;
    mks_draft *const draft = &master->draft;
    bool followed = false;
    for (int *configuration; bins > 0 && (configuration = mks_begin_configuration(draft)) != NULL;
         followed = true) {
        for (int entry = lp->first_entry[column], kind = 0; entry < lp->first_entry[column + 1];
             entry++) {
            int places = (int)lp->entry[entry];
            for (kind = mks_max(kind, lp->entry_row[entry]); kind < lp->rows; kind++) {
                const int taken = mks_min(places, draft->left.count[kind] - configuration[kind]);
                configuration[kind] += taken;
                if ((places -= taken) == 0) break;
            }
        }
        const int filled = mks_end_configuration(draft, bins);
        if (filled == 0) break;
        bins -= filled;
    }
    return followed;
}

/* Rounds the LP's solution down, or if that takes nothing, one column up: the largest after noise. */
static bool mks_round_master(mks_master *master, double noise) {
    const mks_lp *const lp = &master->lp;
    double highest = 0;
    int best = -1;
    bool rounded = false;
    for (int column = lp->rows - 1; column < lp->columns; column++) {
        const double value = lp->column[column].value;
        if (value < 1e-6) continue;
        const double height =
            mks_min_real(value, 1) + noise * mks_random_fraction(&master->draft.context->random);
        const int whole = (int)mks_min_real(value + 1e-6, master->draft.bins) - (noise > 0);
        if (whole > 0 && mks_follow_column(master, column, whole)) rounded = true;
        if (height <= highest) continue;
        highest = height;
        best = column;
    }
    return rounded || (best >= 0 && mks_follow_column(master, best, 1));
}

/* Fixes bins until the draft is complete. When the rest does not fit, it takes some back, the more
   the longer that has gone on, and chooses again at random. MKS_INFEASIBLE: nothing fits. */
static mks_outcome mks_dive(mks_master *master) {
    mks_draft *const draft = &master->draft;
    mks_meter *const meter = &draft->context->meter;
    for (int failures = 0; mks_spend(meter, 100);) {
        const mks_ticks before = meter->work;
        mks_outcome outcome = mks_solve_master(master);
        if (outcome == MKS_OUT_OF_WORK) break;
        if (outcome == MKS_SOLVED) {
            outcome = mks_pack_rest(draft, mks_complete_bins,
                                    MKS_FINISHING_TICKS + (meter->work - before) / 4);
            if (outcome == MKS_SOLVED) return outcome;
            if (outcome != MKS_INFEASIBLE && mks_round_master(master, failures ? 0.5 : 0)) continue;
        }
        if (draft->plan->count == 0) return outcome;
        failures = mks_min(failures + 1, 1 << 20);
        const int depth = mks_random_below(&draft->context->random,
                                           1 + mks_min(failures / 2, draft->plan->count));
        mks_cut_draft(draft, mks_max(draft->plan->count - 1 - depth, 0));
    }
    return MKS_OUT_OF_WORK;
}

/* Dives and bin completion take turns, on doubling slices. */
static mks_outcome mks_search_configurations(mks_master *master, bool heuristics) {
    mks_draft *const draft = &master->draft;
    mks_meter *const meter = &draft->context->meter;
    mks_outcome outcome = mks_solve_master(master);
    if (outcome != MKS_SOLVED) return outcome;
    for (mks_ticks slice = (mks_ticks)draft->left.kinds * draft->left.kinds * 1000;
         mks_spend(meter, 1); slice = mks_min64(2 * slice, INT64_MAX / 4)) {
        const mks_ticks outer = mks_begin_phase(meter, slice);
        outcome = mks_dive(master);
        mks_end_phase(meter, outer);
        if (outcome == MKS_OUT_OF_WORK && heuristics &&
            mks_pack_rest(draft, mks_repair_packing, slice / 4) == MKS_SOLVED)
            return MKS_SOLVED;
        if (outcome != MKS_OUT_OF_WORK) return outcome;
        mks_cut_draft(draft, 0);
        outcome = mks_pack_rest(draft, mks_complete_bins, slice / 4);
        if (outcome != MKS_OUT_OF_WORK) return outcome;
    }
    return MKS_OUT_OF_WORK;
}

/* The plan has room for mks_plan_room configurations. With heuristics, greed, repair and a short exact search may decide
   the stock first. */
static mks_outcome mks_decide_configurations(mks_context *context, const mks_stock *stock, int bins,
                                             mks_time capacity, bool heuristics, mks_plan *plan) {
    const mks_mark mark = context->arena.top;
    const mks_ticks lp_ticks = (mks_ticks)stock->kinds * stock->kinds * 500;
    mks_outcome outcome = MKS_OUT_OF_WORK;
    mks_master master;
    mks_draft *const draft = &master.draft;
    plan->count = 0;
    if (stock->kinds == 0) return MKS_SOLVED;
    if (stock->size[0] > capacity || mks_any_worth_refutes(&context->meter, stock, bins, capacity))
        return MKS_INFEASIBLE;
    if (!mks_open_draft(draft, context, stock, bins, plan)) outcome = MKS_OUT_OF_MEMORY;
    draft->capacity = capacity;
    if (outcome == MKS_OUT_OF_WORK && heuristics) {
        if (!mks_fill_greedily(draft)) mks_cut_draft(draft, 0);
        const bool alike = bins >= MKS_MANY_ALIKE * stock->kinds && draft->jobs > 0;
        if (!alike &&
            mks_pack_rest(draft, mks_repair_packing,
                          mks_min64(lp_ticks, mks_ticks_left(&context->meter) / 3)) == MKS_SOLVED)
            outcome = MKS_SOLVED;
    }
    if (outcome == MKS_OUT_OF_WORK &&
        heuristics) /* few jobs are decided before the LP's table is full */
        outcome = mks_pack_rest(draft, mks_complete_bins,
                                MKS_FINISHING_TICKS + mks_ticks_left(&context->meter) / 16);
    if (outcome == MKS_OUT_OF_WORK && mks_ticks_left(&context->meter) > lp_ticks / 100)
        outcome = mks_open_master(&master, capacity)
                      ? mks_search_configurations(&master, heuristics)
                      : MKS_OUT_OF_MEMORY;
    mks_release(&context->arena, mark);
    return outcome;
}

/* ==== search: thin solutions =====================================================================
   Theorem 1 of Jansen, Klein and Verschae, "Closing the gap for makespan scheduling via
   sparsification techniques", as a procedure: it rewrites a plan so that few configurations are in
   use, and only simple ones more than once.
   Uses: random numbers, sorting, subset sums, plans.

   A kind of size 0 is a label, which names a bin's block and is no part of a support. No step raises
   the potential, the sum of the supports of the complex bins; a split lowers it, and an exchange
   lowers the number of configurations. Short of work, memory or room the plan stays valid. */

#define MKS_MOST_SPLIT_KINDS 22 /* enough for any capacity below 2^22 - 1; the lists take 64 MB */
#define MKS_EXCHANGE_WINDOW 18  /* configurations searched at a time, in about a millisecond */
#define MKS_SPLITS_A_KIND 16    /* room for the configurations that splits add */

typedef struct mks_thinning {
    mks_context *context;
    mks_plan *plan;
    const mks_time *size; /* [kind] */
    /* Of a bin with a load, or NULL. With a cost, bins are grouped by load and not by label. */
    double (*cost)(const void *data, mks_time load);
    const void *data;
    int most;       /* configurations of one group, simple or complex: 2 (d + 1) log(4 (d + 1) T) */
    int *halves[2]; /* [kind]: of a split */
    int *order;     /* [plan's room] */
    int64_t *group; /* [plan's room]: odd for the complex */
} mks_thinning;

/* The room for a plan that is to be decided and then thinned. */
static int mks_thin_room(int kinds, int bins) {
    const int decided = mks_plan_room(kinds, bins);
    return mks_max(decided, (int)mks_min64(bins, decided + MKS_SPLITS_A_KIND * (int64_t)kinds));
}

/* A configuration is complex if its support has more subsets than there are sums up to its load.
   With the load in place of the capacity, Lemma 4 still holds and Theorem 1 is only stricter. */
typedef struct mks_shape {
    mks_time load;
    int support, label;
    bool is_complex;
} mks_shape;

static mks_shape mks_shape_of(const mks_thinning *thinning, int row) {
    const int *const jobs = mks_configuration(thinning->plan, row);
    mks_shape shape = {0, 0, 0, false};
    for (int kind = 0; kind < thinning->plan->kinds; kind++) {
        if (jobs[kind] == 0) continue;
        shape.load += jobs[kind] * thinning->size[kind];
        shape.support += thinning->size[kind] > 0;
        if (thinning->size[kind] == 0) shape.label = kind;
    }
    shape.is_complex = shape.support >= mks_bit_length((uint64_t)shape.load + 1);
    mks_charge(&thinning->context->meter, thinning->plan->kinds + 10);
    return shape;
}

/* Adds bins to the equal configuration among the first plan->count, or else to a new one. */
static void mks_merge_row(const mks_thinning *thinning, const int *jobs, int bins) {
    mks_plan *const plan = thinning->plan;
    const size_t bytes = (size_t)plan->kinds * sizeof *jobs;
    int row = 0;
    while (row < plan->count && memcmp(mks_configuration(thinning->plan, row), jobs, bytes) != 0)
        row++;
    mks_charge(&thinning->context->meter, (mks_ticks)(row + 1) * (4 + plan->kinds / 16));
    if (row == plan->count) {
        memmove(mks_configuration(thinning->plan, row), jobs, bytes);
        plan->bins[plan->count++] = 0;
    }
    plan->bins[row] += bins;
}

/* The last configuration takes the place of one that is no longer used. */
static void mks_drop_if_unused(const mks_thinning *thinning, int row) {
    mks_plan *const plan = thinning->plan;
    if (plan->bins[row] > 0 || row == --plan->count) return;
    plan->bins[row] = plan->bins[plan->count];
    MKS_COPY(mks_configuration(thinning->plan, row), mks_configuration(thinning->plan, plan->count),
             plan->kinds);
}

/* Writes the halves of a configuration c: c1 + c2 = 2c, with equal loads. Each relation between two
   sets of kinds moves one set's jobs to c1 and the other's to c2. Disjoint relations, turned so that
   the halves lose kinds evenly, halve the excess of the support. False if none was found. */
static bool mks_halve(const mks_thinning *thinning, const int *jobs, mks_time load) {
    const int enough = mks_min(mks_bit_length((uint64_t)load + 1), MKS_MOST_SPLIT_KINDS);
    int kind_of[MKS_MOST_SPLIT_KINDS], held = 0, lead = 0;
    int64_t volume[MKS_MOST_SPLIT_KINDS];
    bool halved = false;
    for (int half = 0; half < 2; half++)
        MKS_COPY(thinning->halves[half], jobs, thinning->plan->kinds);
    for (int kind = thinning->plan->kinds - 1; kind >= 0; kind--) {
        uint64_t sets[2];
        if (jobs[kind] == 0 || thinning->size[kind] == 0) continue;
        kind_of[held] = kind;
        volume[held++] = jobs[kind] * thinning->size[kind];
        if (held < enough) continue;
        if (!mks_equal_subsets(thinning->context, volume, held, sets)) break;
        int surplus = 0, kept = 0;
        for (int k = 0; k < held; k++) surplus += (int)(sets[0] >> k & 1) - (int)(sets[1] >> k & 1);
        const int turn = (surplus > 0) == (lead > 0);
        lead += turn ? -surplus : surplus;
        for (int k = 0; k < held; k++) {
            if ((sets[0] | sets[1]) >> k & 1) {
                const int gainer = (int)(sets[turn] >> k & 1);
                thinning->halves[gainer][kind_of[k]] *= 2;
                thinning->halves[!gainer][kind_of[k]] = 0;
            } else {
                kind_of[kept] = kind_of[k];
                volume[kept++] = volume[k];
            }
        }
        held = kept;
        halved = true;
    }
    return halved;
}

/* Lemma 4, on all pairs of bins that follow one complex configuration. */
static bool mks_split_complex(const mks_thinning *thinning, int row) {
    mks_plan *const plan = thinning->plan;
    const int pairs = plan->bins[row] / 2;
    if (pairs == 0 || plan->count + 1 + plan->bins[row] % 2 > plan->room) return false;
    const mks_shape shape = mks_shape_of(thinning, row);
    if (!shape.is_complex ||
        !mks_halve(thinning, mks_configuration(thinning->plan, row), shape.load))
        return false;
    plan->bins[row] %= 2;
    mks_drop_if_unused(thinning, row);
    for (int half = 0; half < 2; half++) mks_merge_row(thinning, thinning->halves[half], pairs);
    return true;
}

/* Finds two sets among the rows with the same count and the same jobs. A random linear signature
   makes one number of each configuration; sets with equal signatures are then compared in full. */
static bool mks_find_exchange(const mks_thinning *thinning, const int *rows, int count,
                              uint64_t *sets) {
    const int kinds = thinning->plan->kinds;
    int64_t signature[MKS_EXCHANGE_WINDOW], jobs = count;
    for (int k = 0; k < count; k++)
        for (int kind = 0; kind < kinds; kind++)
            jobs += mks_configuration(thinning->plan, rows[k])[kind];
    for (int kind = -1; kind < kinds; kind++) { /* -1 stands for the bin itself */
        const uint64_t bits = mks_random_bits(&thinning->context->random);
        const int64_t weight = 1 + (int64_t)(bits >> (3 + mks_bit_length((uint64_t)jobs)));
        for (int k = 0; k < count; k++)
            signature[k] =
                kind < 0 ? weight
                         : signature[k] + weight * mks_configuration(thinning->plan, rows[k])[kind];
    }
    mks_charge(&thinning->context->meter, 4 * (mks_ticks)count * kinds);
    if (!mks_equal_subsets(thinning->context, signature, count, sets)) return false;
    for (int kind = -1; kind < kinds; kind++) {
        int64_t difference = 0;
        for (int k = 0; k < count; k++)
            difference += ((int64_t)(sets[0] >> k & 1) - (int64_t)(sets[1] >> k & 1)) *
                          (kind < 0 ? 1 : mks_configuration(thinning->plan, rows[k])[kind]);
        if (difference != 0) return false;
    }
    return true;
}

/* Lemma 2: bins leave the set with the larger cost, or else supports, for the other, until a
   configuration is out of use. */
static bool mks_exchange_sets(const mks_thinning *thinning, const int *rows, int count) {
    mks_plan *const plan = thinning->plan;
    uint64_t sets[2];
    double costs[2] = {0, 0};
    int supports[2] = {0, 0}, fewest[2] = {INT_MAX, INT_MAX};
    if (!mks_find_exchange(thinning, rows, count, sets)) return false;
    for (int side = 0; side < 2; side++)
        for (int k = 0; k < count; k++) {
            if (!(sets[side] >> k & 1)) continue;
            const mks_shape shape = mks_shape_of(thinning, rows[k]);
            supports[side] += shape.support;
            costs[side] += thinning->cost ? thinning->cost(thinning->data, shape.load) : 0;
            fewest[side] = mks_min(fewest[side], plan->bins[rows[k]]);
        }
    const int from = costs[1] != costs[0] ? costs[1] > costs[0] : supports[1] > supports[0];
    for (int k = 0; k < count; k++)
        plan->bins[rows[k]] +=
            fewest[from] * ((int)(sets[!from] >> k & 1) - (int)(sets[from] >> k & 1));
    return true;
}

/* Within a group the order is lexicographic, since neighbours then differ in the fewest kinds. */
static int mks_by_group(const void *data, int a, int b) {
    const mks_thinning *const thinning = (const mks_thinning *)data;
    const int *const first = mks_configuration(thinning->plan, a);
    const int *const second = mks_configuration(thinning->plan, b);
    int order = mks_by_rising_key(thinning->group, a, b);
    for (int kind = 0; order == 0 && kind < thinning->plan->kinds; kind++)
        order = first[kind] - second[kind];
    return order;
}

/* One pass of exchanges, on disjoint windows, over each group that has too many configurations.
   `across` makes one group of the simple ones: the last reduction of Theorem 16 and of Lemma 23, after
   Eisenbrand and Shmonin, "Caratheodory bounds for integer cones". */
static bool mks_shrink_support(const mks_thinning *thinning, bool across) {
    const int count = thinning->plan->count, *const order = thinning->order;
    mks_meter *const meter = &thinning->context->meter;
    if (count <= thinning->most || !mks_spend(meter, 4 * mks_sort_ticks(count))) return false;
    for (int row = 0; row < count; row++) {
        const mks_shape shape = mks_shape_of(thinning, row);
        thinning->group[row] =
            across && !shape.is_complex
                ? 0
                : 2 * (thinning->cost ? shape.load : shape.label) + shape.is_complex;
    }
    mks_sort_indices(thinning->order, count, mks_by_group, thinning);
    for (int first = 0, end = 0; first < count; first = end) {
        while (end < count && thinning->group[order[end]] == thinning->group[order[first]]) end++;
        int surplus = end - first - thinning->most;
        for (int at = first + mks_random_below(&thinning->context->random, MKS_EXCHANGE_WINDOW);
             surplus > 0 && at < end && mks_spend(meter, 1); at += MKS_EXCHANGE_WINDOW)
            surplus -=
                mks_exchange_sets(thinning, order + at, mks_min(end - at, MKS_EXCHANGE_WINDOW));
    }
    for (int row = count - 1; row >= 0; row--) mks_drop_if_unused(thinning, row);
    return thinning->plan->count < count;
}

/* Keeps the bins of each label and the jobs covered. It raises no load beyond the largest with its
   label, nor the sum of the costs, if there are any. The bound on the complex configurations holds for
   each label or load, and that on the simple ones for all together. */
static void mks_sparsify(mks_context *context, const mks_time *size, mks_time capacity,
                         double (*cost)(const void *data, mks_time load), const void *data,
                         mks_plan *plan) {
    const mks_mark mark = context->arena.top;
    const int64_t rows = plan->kinds + 1;
    const int logarithm = mks_bit_length((uint64_t)rows) + mks_bit_length((uint64_t)capacity);
    mks_thinning thinning = {context,      plan, size,
                             cost,         data, (int)mks_min64(2 * rows * logarithm, INT_MAX),
                             {NULL, NULL}, NULL, NULL};
    for (int half = 0; half < 2; half++)
        thinning.halves[half] = MKS_ARRAY(&context->arena, int, plan->kinds);
    thinning.order = MKS_ARRAY(&context->arena, int, plan->room);
    thinning.group = MKS_ARRAY(&context->arena, int64_t, plan->room);
    const int given = plan->count;
    plan->count = 0;
    for (int row = 0; row < given; row++) {
        if (plan->bins[row] == 0) continue;
        if (mks_spend(&context->meter, 1)) {
            mks_merge_row(&thinning, mks_configuration(plan, row), plan->bins[row]);
        } else {
            memmove(mks_configuration(plan, plan->count), mks_configuration(plan, row),
                    (size_t)plan->kinds * sizeof *plan->jobs);
            plan->bins[plan->count++] = plan->bins[row];
        }
    }
    for (bool changed = thinning.group != NULL; changed;) {
        changed = false;
        for (int row = 0; row < plan->count && mks_spend(&context->meter, 2); row++)
            changed |= mks_split_complex(&thinning, row);
        while (mks_shrink_support(&thinning, false) || mks_shrink_support(&thinning, true))
            changed = true;
    }
    mks_release(&context->arena, mark);
}

/* ==== search: cost configuration IP ==============================================================
   Whether a stock can fill all the bins within a budget, when a bin's cost is a convex function of
   its load. The search is exact: bin by bin over count vectors, cut off by Jensen's inequality.
   Uses: plans. */

#define MKS_BARRED_COST 1e40 /* of a load out of range; beyond any budget */
#define MKS_COST_TICKS 40

typedef struct mks_cost_ip {
    mks_draft draft;
    mks_time least, most; /* the range of a bin's load; least > 0 */
    double (*cost)(const void *data, mks_time load);
    const void *data;
    double budget;
    double ceiling; /* the LP cuts costs off here, to keep its precision for those that matter */
} mks_cost_ip;

static double mks_bin_cost(const mks_cost_ip *ip, mks_time load) {
    mks_charge(&ip->draft.context->meter, MKS_COST_TICKS);
    return load < ip->least || load > ip->most ? MKS_BARRED_COST : ip->cost(ip->data, load);
}

/* The least that so many bins with this total load can cost. */
static double mks_level_cost(const mks_cost_ip *ip, mks_time total, int bins) {
    if (bins == 0 || total < 0) return total == 0 ? 0 : MKS_BARRED_COST;
    const int above = (int)(total % bins);
    return (bins - above) * mks_bin_cost(ip, total / bins) +
           (above ? above * mks_bin_cost(ip, total / bins + 1) : 0);
}

static mks_time mks_load_of_counts(const mks_stock *stock, const int *count) {
    mks_time load = 0;
    for (int kind = 0; kind < stock->kinds; kind++) load += count[kind] * stock->size[kind];
    return load;
}

/* What the budget leaves for the bins that the draft has yet to fill. */
static double mks_budget_left(const mks_cost_ip *ip) {
    const mks_plan *const plan = ip->draft.plan;
    double left = ip->budget;
    for (int k = 0; k < plan->count; k++)
        left -= plan->bins[k] *
                mks_bin_cost(ip, mks_load_of_counts(&ip->draft.left, mks_configuration(plan, k)));
    mks_charge(&ip->draft.context->meter, (mks_ticks)plan->count * plan->kinds);
    return left;
}

/* A step of the search adds a job to the open bin, or closes it. A bin's steps come by rising kind,
   and the bins in lexicographic order, so that each plan is met once. */
typedef struct mks_cost_step {
    int choice; /* a kind, or the number of kinds to close the bin; -1 before the first */
    int first;  /* the step that opened the bin */
    int twin;   /* the same step of the bin before, while the two are alike; else -1 */
    int bins;   /* this and the next two are as when the bin was opened */
    mks_time total;
    double budget;
    mks_time load;
} mks_cost_step;

static bool mks_may_close_at(const mks_cost_ip *ip, const mks_cost_step *step, mks_time load) {
    return mks_bin_cost(ip, load) + mks_level_cost(ip, step->total - load, step->bins - 1) <=
           step->budget;
}

/* The next choice that may lead to a plan, or -1. Above the mean, more load only costs more. */
static int mks_next_cost_choice(const mks_cost_ip *ip, const mks_cost_step *path, int depth) {
    const mks_stock *const left = &ip->draft.left;
    const mks_cost_step *const step = path + depth;
    const bool opens = step->first == depth;
    if (opens && step->choice >= 0) return -1;
    int kind = mks_max(step->choice + 1, opens ? 0 : step[-1].choice);
    if (step->twin >= 0) kind = mks_max(kind, path[step->twin].choice);
    for (; kind < left->kinds; kind++, mks_charge(&ip->draft.context->meter, 2)) {
        const mks_time load = step->load + left->size[kind];
        if (left->count[kind] == 0) continue;
        if (load <= step->total / step->bins || mks_may_close_at(ip, step, load)) return kind;
        if (opens) return -1;
    }
    return kind == left->kinds && mks_may_close_at(ip, step, step->load) ? kind : -1;
}

/* Adds the bins of a complete path to the draft. False if the plan has no room for them. */
static bool mks_follow_path(mks_draft *draft, const mks_cost_step *path) {
    const int before = draft->plan->count, kinds = draft->left.kinds;
    for (int *configuration; (configuration = mks_begin_configuration(draft)) != NULL;) {
        int bins = 1;
        const mks_cost_step *const first = path;
        for (; path->choice < kinds; path++) configuration[path->choice]++;
        const int length = (int)(++path - first);
        for (int same = length; same == length && bins < draft->bins;) {
            for (same = 0; same < length && path[same].choice == first[same].choice;) same++;
            bins += same == length;
            path += same == length ? length : 0;
        }
        mks_end_configuration(draft, bins);
    }
    if (draft->jobs > 0) mks_cut_draft(draft, before);
    return draft->jobs == 0;
}

/* Depth first. The path has room for a step for each job and bin; the counts end as they began. */
static mks_outcome mks_walk_costs(const mks_cost_ip *ip, mks_cost_step *path) {
    const mks_stock *const left = &ip->draft.left;
    mks_outcome outcome = MKS_OUT_OF_WORK;
    int depth = 0;
    while (outcome == MKS_OUT_OF_WORK && mks_spend(&ip->draft.context->meter, 20)) {
        mks_cost_step *const step = path + depth;
        step->choice = mks_next_cost_choice(ip, path, depth);
        if (step->choice < 0) {
            if (depth == 0) return MKS_INFEASIBLE;
            if (path[--depth].choice < left->kinds) left->count[path[depth].choice]++;
        } else if (step->choice < left->kinds) {
            const bool alike = step->twin >= 0 && path[step->twin].choice == step->choice;
            path[++depth] = *step;
            step[1].choice = -1;
            step[1].twin = alike ? step->twin + 1 : -1;
            step[1].load += left->size[step->choice];
            left->count[step->choice]--;
        } else if (step->bins > 1) {
            const mks_cost_step next = {-1,
                                        depth + 1,
                                        step->first,
                                        step->bins - 1,
                                        step->total - step->load,
                                        step->budget - mks_bin_cost(ip, step->load),
                                        0};
            path[++depth] = next;
        } else {
            outcome = MKS_SOLVED;
        }
    }
    while (depth-- > 0)
        if (path[depth].choice < left->kinds) left->count[path[depth].choice]++;
    return outcome;
}

/* Completes a draft that has bins left, within the budget and a slice of work. */
static mks_outcome mks_search_costs(mks_cost_ip *ip, mks_ticks slice) {
    mks_draft *const draft = &ip->draft;
    mks_context *const context = draft->context;
    const int64_t steps = draft->jobs + draft->bins;
    if (steps > mks_min64(slice / MKS_COST_TICKS, INT_MAX)) return MKS_OUT_OF_WORK;
    const mks_mark mark = context->arena.top;
    const mks_cost_step root = {-1,
                                0,
                                -1,
                                draft->bins,
                                mks_load_of_counts(&draft->left, draft->left.count),
                                mks_budget_left(ip),
                                0};
    mks_cost_step *const path = MKS_ARRAY(&context->arena, mks_cost_step, steps);
    const mks_ticks outer = mks_begin_phase(&context->meter, slice);
    if (path) path[0] = root;
    mks_outcome outcome = path ? mks_walk_costs(ip, path) : MKS_OUT_OF_MEMORY;
    if (outcome == MKS_SOLVED && !mks_follow_path(draft, path)) outcome = MKS_OUT_OF_MEMORY;
    mks_end_phase(&context->meter, outer);
    mks_release(&context->arena, mark);
    return outcome;
}

/* ==== search: cost configuration LP ==============================================================
   The relaxation of the cost configuration IP, by column generation, and a dive on it.
   Uses: knapsack table, simplex, cost configuration IP.

   Any prices prove a bound: the worth of the jobs, and for each bin the least by which a
   configuration's cost exceeds its worth. The table has the most worth of every exact load. */

#define MKS_COST_KINDS 1500 /* beyond this the dense basis takes longer than any budget */
#define MKS_COST_CELLS 30000000
#define MKS_COST_COLUMNS 40       /* from one pricing */
#define MKS_COST_GAIN 1e-7        /* a column that gains less is the simplex's noise */
#define MKS_EXCHANGE_PREMIUM 0.01 /* keeps exchanges out of an optimum */
#define MKS_COST_TAIL_TICKS 50000 /* for a search of the rest, at each step of a dive */

/* A row for each kind, and one for the bins. Columns with the tag 0 keep the LP feasible and its
   duals steady: an empty bin, and exchanges of a kind for the next at more than any bin would pay. */
typedef struct mks_cost_master {
    mks_cost_ip *ip;
    mks_lp lp;
    mks_table table;
    double *cost; /* [load], in multiples of unit */
    double unit;
    double tick; /* the worth of one of the table's profit */
    int *column; /* [kind + 1]: scratch space for a configuration, and a 1 */
    int *list;   /* scratch space for rows, or the columns' numbers */
    double *entry;
} mks_cost_master;

static void mks_add_exchanges(mks_cost_master *master) {
    static const double signs[] = {1, -1, 1};
    const mks_cost_ip *const ip = master->ip;
    const mks_stock *const left = &ip->draft.left;
    /* the most that a unit of load costs, when added and when taken away */
    double slope[] = {0, 0};
    for (mks_time load = ip->least; load < ip->most; load++) {
        slope[0] = mks_max_real(slope[0], master->cost[load + 1] - master->cost[load]);
        slope[1] = mks_max_real(slope[1], master->cost[load] - master->cost[load + 1]);
    }
    const double steepest = mks_max_real(mks_max_real(slope[0], slope[1]), 1 / (double)ip->most);
    for (int row = 0; row <= left->kinds; row++) mks_lp_add_empty_row(&master->lp, 0, 0);
    for (int k = 0; k < 2 * left->kinds; k++) {
        const int rows[] = {k / 2, k / 2 + 1};
        const bool last = rows[1] == left->kinds;
        const mks_time change = left->size[rows[0]] - (last ? 0 : left->size[rows[1]]);
        mks_lp_add_amount(&master->lp,
                          (slope[k % 2] + MKS_EXCHANGE_PREMIUM * steepest) * (double)change,
                          last ? 1 : 2, rows, signs + k % 2);
    }
    mks_lp_add_amount(&master->lp, 2 + 2 * steepest * (double)ip->most, 1, &left->kinds, signs);
}

/* False if the LP is too large for the memory, or to be of use. */
static bool mks_open_cost_master(mks_cost_master *master, mks_cost_ip *ip) {
    const mks_stock *const left = &ip->draft.left;
    mks_arena *const arena = &ip->draft.context->arena;
    const int rows = left->kinds + 1, columns = 7 * rows + 2 * MKS_COST_COLUMNS;
    int pieces = 0;
    for (int kind = 0; kind < left->kinds; kind++)
        pieces += mks_count_pieces(mks_min64(left->count[kind], ip->most / left->size[kind]));
    if (rows > MKS_COST_KINDS || ip->most > MKS_COST_CELLS / (pieces + 1) ||
        ip->most > mks_ticks_left(&ip->draft.context->meter) / MKS_COST_TICKS)
        return false;
    const int widest = (int)mks_min64(rows, 2 + ip->most / left->size[left->kinds - 1]);
    master->ip = ip;
    master->cost = MKS_ARRAY(arena, double, ip->most + 1);
    master->column = MKS_ARRAY(arena, int, rows);
    master->list = MKS_ARRAY(arena, int, columns);
    master->entry = MKS_ARRAY(arena, double, rows);
    if (!mks_open_table(&master->table, arena, pieces, (int)ip->most) ||
        !mks_lp_open(arena, &master->lp, rows, columns, columns * widest))
        return false;
    master->unit = DBL_EPSILON;
    for (mks_time load = ip->least; load <= ip->most; load++) {
        master->cost[load] = mks_min_real(mks_bin_cost(ip, load), ip->ceiling);
        master->unit = mks_max_real(master->unit, fabs(master->cost[load]));
        if (!mks_spend(&ip->draft.context->meter, 5)) return false;
    }
    for (mks_time load = ip->least; load <= ip->most; load++) master->cost[load] /= master->unit;
    mks_add_exchanges(master);
    return true;
}

/* Loads the table with the LP's duals as whole profits, and returns the worth of the jobs left. */
static double mks_load_cost_table(mks_cost_master *master) {
    const mks_stock *const left = &master->ip->draft.left;
    const mks_time most = master->ip->most;
    double densest = DBL_EPSILON;
    int64_t worth = 0;
    for (int kind = 0; kind < left->kinds; kind++)
        densest = mks_max_real(densest, fabs(master->lp.dual[kind]) / (double)left->size[kind]);
    master->tick = densest * (double)mks_max64(most, left->size[0]) / (0.99 * MKS_TABLE_PROFIT);
    master->table.pieces = 0;
    for (int kind = 0; kind < left->kinds; kind++) {
        const int32_t profit = (int32_t)(master->lp.dual[kind] / master->tick);
        worth += (int64_t)profit * left->count[kind];
        mks_add_pieces(&master->table, kind,
                       (int)mks_min64(left->count[kind], most / left->size[kind]),
                       (int)mks_min64(left->size[kind], most), profit);
    }
    return (double)worth * master->tick;
}

/* The least cost less worth of the configurations that begin with a piece; *best is its load. */
static double mks_cheapest_from(const mks_cost_master *master, int piece, int *best) {
    const mks_piece *const first = master->table.piece + piece;
    const int32_t *const rest = mks_table_row(&master->table, piece + 1);
    double least = MKS_BARRED_COST;
    for (int load = mks_max((int)master->ip->least, first->weight); load <= master->ip->most;
         load++) {
        const int32_t profit = rest[load - first->weight];
        const double excess = master->cost[load] - master->tick * (profit + first->profit);
        if (excess >= least || profit < -MKS_TABLE_PROFIT) continue;
        least = excess;
        *best = load;
    }
    return least;
}

/* Adds the configuration behind that load, if it pays under the LP's own duals. */
static bool mks_add_cost_column(mks_cost_master *master, int piece, int load) {
    const mks_piece *const first = master->table.piece + piece;
    mks_lp *const lp = &master->lp;
    double gain = -master->cost[load];
    MKS_CLEAR(master->column, lp->rows);
    master->column[lp->rows - 1] = 1;
    master->column[first->kind] = first->copies;
    mks_trace_table(&master->table, piece + 1, load - first->weight, master->column);
    const int count = mks_lp_gather_column(lp, master->column, master->list, master->entry, &gain);
    mks_charge(&master->ip->draft.context->meter, 8 * (mks_ticks)lp->rows);
    if (gain <= MKS_COST_GAIN ||
        mks_lp_add_amount(lp, master->cost[load], count, master->list, master->entry) < 0)
        return false;
    lp->column[lp->columns - 1].tag = 1;
    return true;
}

/* Adds columns that pay, and returns a bound on the cost of the rest. */
static double mks_price_costs(mks_cost_master *master) {
    const mks_cost_ip *const ip = master->ip;
    mks_context *const context = ip->draft.context;
    const double worth = mks_load_cost_table(master);
    const int pieces = master->table.pieces;
    const int start = mks_random_below(&context->random, mks_max(pieces, 1));
    double least = MKS_BARRED_COST;
    if (!mks_fill_table(&context->meter, &master->table, (int)ip->most, true))
        return -MKS_BARRED_COST;
    for (int k = 0, added = 0, load = 0; k < pieces; k++) {
        const double excess = mks_cheapest_from(master, (start + k) % pieces, &load);
        least = mks_min_real(least, excess);
        if (added < MKS_COST_COLUMNS && excess < master->lp.dual[master->lp.rows - 1])
            added += mks_add_cost_column(master, (start + k) % pieces, load);
        if (!mks_spend(&context->meter, ip->most - ip->least + 20)) return -MKS_BARRED_COST;
    }
    const double rounding = 16 * DBL_EPSILON * (1 + master->tick * MKS_TABLE_PROFIT);
    return (worth - 4 * DBL_EPSILON * fabs(worth) + ip->draft.bins * (least - rounding)) *
           master->unit;
}

/* Drops the columns for which too few jobs are left, and from a full pool those that pay least. */
static void mks_prune_cost_pool(mks_cost_master *master) {
    mks_lp *const lp = &master->lp;
    const bool full = lp->columns + MKS_COST_COLUMNS > lp->column_room;
    double mean = 0;
    for (int column = 2 * lp->rows - 1; column < lp->columns; column++)
        mean += lp->column[column].reduced_cost / lp->columns;
    for (int column = 0; column < lp->columns; column++) {
        mks_lp_variable *const variable = lp->column + column;
        for (int k = lp->first_entry[column]; variable->tag && k < lp->first_entry[column + 1]; k++)
            if (lp->entry[k] > lp->row[lp->entry_row[k]].upper) variable->upper = 0;
        const bool idle =
            variable->upper == 0 || (full && (variable->reduced_cost > mean || column % 4 == 0));
        master->list[column] = variable->tag && variable->place != MKS_LP_BASIC && idle ? -1 : 0;
    }
    mks_lp_drop_columns(lp, master->list);
}

/* Optimises for the rest of the draft, unless prices show that it costs more than `budget`. */
static mks_outcome mks_solve_cost_master(mks_cost_master *master, double budget) {
    const mks_draft *const draft = &master->ip->draft;
    mks_meter *const meter = &draft->context->meter;
    mks_lp *const lp = &master->lp;
    const double level = mks_level_cost(
        master->ip, mks_load_of_counts(&draft->left, draft->left.count), draft->bins);
    for (int row = 0; row < lp->rows; row++) {
        const int count = row < draft->left.kinds ? draft->left.count[row] : draft->bins;
        mks_lp_set_bounds(lp, lp->row + row, count, count);
    }
    mks_prune_cost_pool(master);
    while (level <= budget) {
        if (lp->columns + MKS_COST_COLUMNS > lp->column_room) mks_prune_cost_pool(master);
        const int columns = lp->columns;
        if (mks_lp_solve(meter, lp) != MKS_SOLVED) return MKS_OUT_OF_WORK;
        if (level < MKS_BARRED_COST && mks_lp_objective(lp) <= level / master->unit + MKS_COST_GAIN)
            return MKS_SOLVED;
        if (mks_price_costs(master) > budget) break;
        if (!mks_spend(meter, 1)) return MKS_OUT_OF_WORK;
        if (lp->columns == columns) return MKS_SOLVED;
    }
    return MKS_INFEASIBLE;
}

static bool mks_follow_cost_column(const mks_cost_master *master, int column, int bins) {
    const mks_lp *const lp = &master->lp;
    int *const configuration = mks_begin_configuration(&master->ip->draft);
    if (!configuration) return false;
    for (int k = lp->first_entry[column]; k < lp->first_entry[column + 1] - 1; k++)
        configuration[lp->entry_row[k]] = (int)lp->entry[k];
    return mks_end_configuration(&master->ip->draft, bins) > 0;
}

/* Rounds the LP's solution down, or if that takes nothing, one column up: the largest after noise. */
static bool mks_round_cost_master(const mks_cost_master *master, double noise) {
    const mks_lp *const lp = &master->lp;
    const mks_draft *const draft = &master->ip->draft;
    double highest = 0;
    int best = -1;
    bool rounded = false;
    for (int column = 2 * lp->rows - 1; column < lp->columns; column++) {
        const double value = lp->column[column].value;
        if (value < 1e-6) continue;
        const double height = value + noise * mks_random_fraction(&draft->context->random);
        const int whole = (int)mks_min_real(value + 1e-6 - noise, draft->bins - 1);
        if (whole > 0 && mks_follow_cost_column(master, column, whole)) rounded = true;
        if (height <= highest) continue;
        highest = height;
        best = column;
    }
    return rounded || (best >= 0 && mks_follow_cost_column(master, best, 1));
}

/* Fills the bins that are left without regard to cost, each up to the mean of the rest. */
static void mks_fill_to_mean(mks_draft *draft) {
    const mks_stock *const left = &draft->left;
    for (int *configuration;
         draft->jobs > 0 && (configuration = mks_begin_configuration(draft)) != NULL;) {
        mks_time room = mks_divide_up(mks_load_of_counts(left, left->count), draft->bins);
        for (int kind = 0; kind < left->kinds && room > 0; kind++) {
            configuration[kind] =
                (int)mks_min64(left->count[kind], (room + left->size[kind] / 2) / left->size[kind]);
            room -= configuration[kind] * left->size[kind];
        }
        if (mks_end_configuration(draft, 1) == 0) break;
    }
}

/* MKS_INFEASIBLE: the LP refutes the budget. MKS_SOLVED: the draft is complete and within it.
   Otherwise the draft may yet be complete, at a higher cost. */
static mks_outcome mks_dive_costs(mks_cost_ip *ip, double noise) {
    mks_draft *const draft = &ip->draft;
    const mks_mark mark = draft->context->arena.top;
    mks_cost_master master;
    mks_outcome outcome = mks_open_cost_master(&master, ip)
                              ? mks_solve_cost_master(&master, ip->budget)
                              : MKS_OUT_OF_WORK;
    for (bool going = outcome == MKS_SOLVED; going;) {
        outcome = mks_search_costs(ip, MKS_COST_TAIL_TICKS);
        if (outcome == MKS_SOLVED || (outcome == MKS_INFEASIBLE && draft->plan->count == 0)) break;
        outcome = MKS_OUT_OF_WORK;
        going = mks_round_cost_master(&master, noise) && draft->bins > 1 &&
                mks_solve_cost_master(&master, MKS_BARRED_COST / 2) == MKS_SOLVED;
    }
    if (outcome == MKS_OUT_OF_WORK && draft->plan->count > 0) {
        mks_fill_to_mean(draft);
        if (draft->jobs == 0 && draft->bins == 0 && mks_budget_left(ip) >= 0) outcome = MKS_SOLVED;
    }
    mks_release(&draft->context->arena, mark);
    return outcome;
}

/* ==== search: moves ==============================================================================
   The general local search's state: a schedule that may break constraints, and what moving a job or
   swapping two would do to its energy. Energy is about the loads, plus a price on each broken rule.
   Uses: random numbers, classification, constraints, incumbent, greedy. */

/* What the loads' energy is. In each, a unit more on a busy machine costs about 1. */
typedef enum mks_aim {
    MKS_AIM_AT_TARGET, /* the weighted distance beyond a target, plus a pull towards cheap time */
    MKS_AIM_AT_SUM,    /* the objective's own sum */
    MKS_AIM_AT_SQUARES /* the sum of squares; beyond the target there is a wall */
} mks_aim;

typedef struct mks_move {
    int job, machine;
    int partner; /* comes the other way, or -1 */
    double rise; /* in energy */
} mks_move;

typedef struct mks_walk {
    mks_solver *solver;
    const mks_model *model;
    int *machine_of;      /* [job], or -1 before it is placed */
    int *next, *previous; /* [job]: each machine's jobs form a ring */
    int *head;            /* [machine]: where the next look at its ring begins, or -1 */
    int *count;           /* [machine]: of the caller's jobs */
    int *conflicts;       /* [machine]: pairs of jobs on it that must be apart */
    int *bucket; /* a group has one for each member: the first entry of rules.group, or -1 */
    int *chained, *owner; /* [entry of rules.group]: the next in its bucket, and its job */
    mks_time *load;       /* [machine][dimension] */
    int moves;
    mks_aim aim;
    int sign; /* -1 if loads should be high */
    mks_time target;
    double reach;        /* a large load */
    double typical;      /* a job's time */
    double power, scale; /* of a sum's terms */
    double pull, heat;
    const double *price; /* [machine][dimension], or NULL for 1 */
    double *weight;      /* [machine][dimension]: of the distance beyond the target */
    double *strictness;  /* [machine]: the energy of a rule broken there */
    double move_strictness;
    int *troubled, troubles; /* machines that broke a rule or the target; some may since be well */
    int *listed;             /* [machine]: whether it is among them */
    mks_time *scratch;       /* [6][dimension] */
    mks_move best;
} mks_walk;

#define MKS_WALL 1e30   /* more than any change in load is worth */
#define MKS_PARTNERS 12 /* swaps tried with one machine */

/* A job's times on a machine, perhaps in a row of the scratch space; NULL if it may not go there. */
static inline const mks_time *mks_times_on(const mks_walk *walk, int job, int machine, int row) {
    const mks_model *const model = walk->model;
    const int choice = model->first_choice ? mks_find_choice(model, job, machine) : machine;
    if (choice < 0) return NULL;
    if (model->choice_time)
        return model->choice_time + (model->first_choice[job] + choice) * model->dimensions;
    if (!model->rate) return model->size + job * model->dimensions;
    for (int dimension = 0; dimension < model->dimensions; dimension++)
        walk->scratch[row * model->dimensions + dimension] =
            mks_time_of_choice(model, job, choice, dimension);
    return walk->scratch + row * model->dimensions;
}

static inline mks_time mks_beyond_target(const mks_walk *walk, mks_time load) {
    return walk->sign * (load - walk->target);
}

static double mks_term_of_sum(const mks_walk *walk, mks_time load) {
    if (walk->power == 0)
        return walk->scale *
               mks_min_real(mks_load_value(walk->model, mks_from_units(&walk->model->scale, load)),
                            1e150);
    return walk->scale * mks_raise_to(mks_min_real((double)load / walk->reach, 1e3), walk->power);
}

static inline double mks_load_energy(const mks_walk *walk, int entry, mks_time load) {
    const mks_time beyond = mks_max64(mks_beyond_target(walk, load), 0);
    if (walk->aim == MKS_AIM_AT_TARGET)
        return walk->weight[entry] * (double)beyond +
               walk->pull * (walk->price ? walk->price[entry] : 1) * (double)load;
    if (walk->aim == MKS_AIM_AT_SUM) return mks_term_of_sum(walk, load);
    return beyond > 0 ? MKS_WALL : (double)load * (double)load * walk->scale;
}

/* Of a machine with these loads, to which one job is added and from which another is taken. */
static inline double mks_energy_with(const mks_walk *walk, int machine, const mks_time *load,
                                     const mks_time *added, const mks_time *taken) {
    const int dimensions = walk->model->dimensions;
    double energy = 0;
    for (int dimension = 0; dimension < dimensions; dimension++)
        energy += mks_load_energy(walk, machine * dimensions + dimension,
                                  load[dimension] + (added ? added[dimension] : 0) -
                                      (taken ? taken[dimension] : 0));
    return energy;
}

static inline int mks_count_fault(const mks_model *model, int machine, int count) {
    if (!mks_has(model, MKS_COUNTS)) return 0;
    return mks_max(count - mks_job_limit_in(model, machine), 0) +
           mks_max(model->rules.least_jobs - count, 0);
}

static inline int mks_rules_broken(const mks_walk *walk, int machine) {
    return mks_count_fault(walk->model, machine, walk->count[machine]) + walk->conflicts[machine];
}

/* Where to find the members of an apart group that are on a machine, among a few others. */
static inline int *mks_bucket(const mks_walk *walk, int group, int machine) {
    const int *const first = walk->model->rules.first_member + group;
    return walk->bucket + first[0] + machine % (first[1] - first[0]);
}

/* The jobs on a machine, other than `gone`, from which a job must be apart. */
static int mks_conflicts_on(const mks_walk *walk, int job, int machine, int gone) {
    const mks_rules *const rules = &walk->model->rules;
    int conflicts = 0;
    if (!rules->first_group || job < 0) return 0;
    for (int k = rules->first_group[job]; k < rules->first_group[job + 1]; k++) {
        mks_ticks steps = 2;
        for (int entry = *mks_bucket(walk, rules->group[k], machine); entry >= 0;
             entry = walk->chained[entry], steps++) {
            const int other = walk->owner[entry];
            conflicts += other != job && other != gone && walk->machine_of[other] == machine;
        }
        mks_charge(&walk->solver->context.meter, 2 * steps);
    }
    return conflicts;
}

/* Enters a job in its groups' buckets for a machine, or with a sign of -1 takes it out. */
static void mks_file_in_groups(const mks_walk *walk, int job, int machine, int sign) {
    const mks_rules *const rules = &walk->model->rules;
    if (!rules->first_group) return;
    for (int k = rules->first_group[job]; k < rules->first_group[job + 1]; k++) {
        int *link = mks_bucket(walk, rules->group[k], machine);
        while (sign < 0 && *link != k) link = &walk->chained[*link];
        if (sign > 0) walk->chained[k] = *link;
        walk->owner[k] = job;
        *link = sign > 0 ? k : walk->chained[k];
    }
}

static inline int mks_apart_entries(const mks_model *model) {
    return model->rules.first_group ? model->rules.first_group[model->jobs] : 0;
}

/* The change in the price of broken rules on one machine, as a job or -1 comes and another goes. */
static double mks_rule_rise(const mks_walk *walk, int machine, int coming, int going) {
    const mks_model *const model = walk->model;
    const int count = walk->count[machine];
    const int after = count + (coming < 0 ? 0 : mks_members(model, coming)) -
                      (going < 0 ? 0 : mks_members(model, going));
    const int faults =
        mks_count_fault(model, machine, after) - mks_count_fault(model, machine, count) +
        mks_conflicts_on(walk, coming, machine, going) - mks_conflicts_on(walk, going, machine, -1);
    return walk->strictness[machine] * faults;
}

/* The same for both machines of a move, and for the number of moves. */
static double mks_rules_rise(const mks_walk *walk, int job, int to, int partner) {
    const mks_model *const model = walk->model;
    const int from = walk->machine_of[job], spare = model->rules.most_moves - walk->moves;
    int moves = mks_moves_to(model, job, to) - (from < 0 ? 0 : mks_moves_to(model, job, from));
    if (partner >= 0)
        moves += mks_moves_to(model, partner, from) - mks_moves_to(model, partner, to);
    const double rise =
        walk->move_strictness * ((moves > spare ? moves - spare : 0) - mks_max(-spare, 0));
    if (!mks_has(model, MKS_COUNTS | MKS_APART)) return rise;
    return rise + mks_rule_rise(walk, to, job, partner) +
           (from < 0 ? 0 : mks_rule_rise(walk, from, partner, job));
}

/* Keeps the move if it is the best so far, after the heat has had its say. */
static inline void mks_weigh_move(mks_walk *walk, int job, int to, int partner, double rise) {
    if (mks_has(walk->model, MKS_COUNTS | MKS_APART | MKS_START))
        rise += mks_rules_rise(walk, job, to, partner);
    if (rise - walk->heat >= walk->best.rise) return;
    if (walk->heat > 0) {
        const double luck = mks_random_fraction(&walk->solver->context.random);
        rise -= walk->heat * (luck * luck) * (luck * luck);
    }
    const mks_move move = {job, to, partner, rise};
    if (rise < walk->best.rise) walk->best = move;
}

/* Weighs moving a job to a machine, and swapping it with up to `partners` of the jobs there. */
static void mks_consider(mks_walk *walk, int job, int to, int partners) {
    const int dimensions = walk->model->dimensions, from = walk->machine_of[job];
    const mks_time *const there = mks_times_on(walk, job, to, 0);
    mks_time *const without = walk->scratch + 4 * dimensions, *const with = without + dimensions;
    int looks = 2;
    if (!there || from == to) return;
    const mks_time *const here = mks_times_on(walk, job, from, 1);
    const double before_from =
        mks_energy_with(walk, from, walk->load + from * dimensions, NULL, NULL);
    const double before_to = mks_energy_with(walk, to, walk->load + to * dimensions, NULL, NULL);
    for (int dimension = 0; dimension < dimensions; dimension++) {
        without[dimension] = walk->load[from * dimensions + dimension] - here[dimension];
        with[dimension] = walk->load[to * dimensions + dimension] + there[dimension];
    }
    mks_weigh_move(walk, job, to, -1,
                   (mks_energy_with(walk, from, without, NULL, NULL) - before_from) +
                       (mks_energy_with(walk, to, with, NULL, NULL) - before_to));
    for (const int first = walk->head[to]; first >= 0 && partners > 0; partners--, looks++) {
        const int partner = walk->head[to];
        const mks_time *const back = mks_times_on(walk, partner, from, 2);
        if (back)
            mks_weigh_move(
                walk, job, to, partner,
                (mks_energy_with(walk, from, without, back, NULL) - before_from) +
                    (mks_energy_with(walk, to, with, NULL, mks_times_on(walk, partner, to, 3)) -
                     before_to));
        if ((walk->head[to] = walk->next[partner]) == first) break;
    }
    const bool slow = walk->aim == MKS_AIM_AT_SUM && walk->power != 2;
    mks_charge(&walk->solver->context.meter,
               looks * ((slow ? 16 : 4) * (mks_ticks)dimensions +
                        (mks_has(walk->model, MKS_COUNTS | MKS_START) ? 14 : 8) +
                        mks_touch_ticks(walk->model->jobs)));
}

/* The dimension in which a machine is furthest beyond the target, or -1. */
static int mks_worst_dimension(const mks_walk *walk, int machine) {
    const mks_time *const load = walk->load + machine * walk->model->dimensions;
    int worst = 0;
    for (int dimension = 1; dimension < walk->model->dimensions; dimension++)
        if (walk->sign * (load[dimension] - load[worst]) > 0) worst = dimension;
    return mks_beyond_target(walk, load[worst]) > 0 ? worst : -1;
}

static inline bool mks_is_troubled(const mks_walk *walk, int machine) {
    return mks_rules_broken(walk, machine) > 0 || mks_worst_dimension(walk, machine) >= 0;
}

static inline void mks_note_trouble(mks_walk *walk, int machine) {
    if (walk->listed[machine] || !mks_is_troubled(walk, machine)) return;
    walk->listed[machine] = 1;
    walk->troubled[walk->troubles++] = machine;
}

/* Puts a job on a machine, or with a sign of -1 takes it off. */
static void mks_shift(mks_walk *walk, int job, int machine, int sign) {
    const int dimensions = walk->model->dimensions, head = walk->head[machine];
    const mks_time *const time = mks_times_on(walk, job, machine, 0);
    for (int dimension = 0; time && dimension < dimensions; dimension++)
        walk->load[machine * dimensions + dimension] += sign * time[dimension];
    walk->count[machine] += sign * mks_members(walk->model, job);
    walk->conflicts[machine] += sign * mks_conflicts_on(walk, job, machine, -1);
    mks_file_in_groups(walk, job, machine, sign);
    walk->moves += sign * mks_moves_to(walk->model, job, machine);
    walk->machine_of[job] = sign > 0 ? machine : -1;
    if (sign < 0) {
        walk->next[walk->previous[job]] = walk->next[job];
        walk->previous[walk->next[job]] = walk->previous[job];
        if (head == job) walk->head[machine] = walk->next[job] == job ? -1 : walk->next[job];
        return;
    }
    walk->previous[job] = head < 0 ? job : walk->previous[head];
    walk->next[job] = walk->head[machine] = head < 0 ? job : head;
    walk->next[walk->previous[job]] = walk->previous[walk->next[job]] = job;
}

static void mks_make_move(mks_walk *walk) {
    const mks_move move = walk->best;
    const int from = walk->machine_of[move.job];
    mks_shift(walk, move.job, from, -1);
    if (move.partner >= 0) {
        mks_shift(walk, move.partner, move.machine, -1);
        mks_shift(walk, move.partner, from, 1);
    }
    mks_shift(walk, move.job, move.machine, 1);
    mks_note_trouble(walk, from);
    mks_note_trouble(walk, move.machine);
    mks_charge(&walk->solver->context.meter, 50 + 10 * (mks_ticks)walk->model->dimensions);
}

/* Takes every job off. */
static void mks_empty_walk(mks_walk *walk) {
    const mks_model *const model = walk->model;
    mks_fill(walk->machine_of, model->jobs, -1);
    mks_fill(walk->head, model->machines, -1);
    mks_fill(walk->bucket, mks_apart_entries(model), -1);
    MKS_CLEAR(walk->count, model->machines);
    MKS_CLEAR(walk->conflicts, model->machines);
    mks_reset_loads(model, walk->load);
    walk->moves = 0;
    mks_charge(&walk->solver->context.meter,
               (12 + 3 * (mks_ticks)model->dimensions) * (model->jobs + model->machines));
}

/* 12 bytes a job and a member of an apart group, and for each machine 28 and 16 a dimension. */
static bool mks_open_walk(mks_walk *walk, mks_solver *solver) {
    const mks_model *const model = &solver->model;
    mks_arena *const arena = &solver->context.arena;
    const int entries = model->machines * model->dimensions;
    memset(walk, 0, sizeof *walk);
    walk->solver = solver;
    walk->model = model;
    walk->sign = mks_has(model, MKS_MAX_MIN) ? -1 : 1;
    walk->typical = (double)model->total / mks_max(model->jobs * model->dimensions, 1) *
                        (model->rate ? model->rate[mks_fastest_machine(model)] : 1) +
                    1;
    walk->machine_of = MKS_ARRAY(arena, int, 3 * ((int64_t)model->jobs + mks_apart_entries(model)));
    walk->head = MKS_ARRAY(arena, int, 5 * (int64_t)model->machines);
    walk->load = MKS_ARRAY(arena, mks_time, entries + 6 * model->dimensions);
    walk->weight = MKS_ARRAY(arena, double, entries + model->machines);
    if (!walk->weight) return false;
    walk->next = walk->machine_of + model->jobs;
    walk->previous = walk->next + model->jobs;
    walk->bucket = walk->previous + model->jobs;
    walk->chained = walk->bucket + mks_apart_entries(model);
    walk->owner = walk->chained + mks_apart_entries(model);
    walk->count = walk->head + model->machines;
    walk->conflicts = walk->count + model->machines;
    walk->troubled = walk->conflicts + model->machines;
    walk->listed = walk->troubled + model->machines;
    walk->scratch = walk->load + entries;
    walk->strictness = walk->weight + entries;
    return true;
}

/* ==== search: local search =======================================================================
   The general local search, for every objective and constraint. It works on a machine that is in
   trouble, and makes the best of some moves and swaps. If none helps, that trouble weighs more from
   then on. Sums, which have no target, are annealed.
   Uses: moves. */

#define MKS_PLACING_LOOKS 4000000 /* at machines, for a first schedule: about the default budget */
#define MKS_MACHINE_LOOKS 64      /* at the most, for one job */
#define MKS_SWAP_MACHINES 4       /* of those, how many are also tried for swaps */
#define MKS_PLAIN_LOOKS 6    /* machines tried, or jobs, where there are no costs to rank them by */
#define MKS_WEIGHT_RISE 0.04 /* for each step in vain */
#define MKS_STRICTNESS_RISE 0.1
#define MKS_WEIGHT_DECAY 0.1 /* towards the mean, whenever the weights have grown by half */
#define MKS_HEAT 25          /* at the most, in units of what one job adds beyond the tangent */

/* Sets the target, and lists the machines in trouble. */
static void mks_set_target(mks_walk *walk, mks_time target) {
    walk->target = target;
    walk->troubles = 0;
    MKS_CLEAR(walk->listed, walk->model->machines);
    for (int machine = 0; machine < walk->model->machines; machine++)
        mks_note_trouble(walk, machine);
    mks_charge(&walk->solver->context.meter,
               4 * (mks_ticks)walk->model->machines * walk->model->dimensions);
}

static inline mks_time mks_no_target(const mks_walk *walk) {
    return walk->sign > 0 ? 2 * MKS_TIME_LIMIT : 0;
}

static void mks_set_aim(mks_walk *walk, mks_aim aim, double strictness) {
    const mks_model *const model = walk->model;
    const makespan_objective objective = model->problem->objective;
    double total = 1;
    walk->aim = aim;
    walk->heat = walk->pull = 0;
    walk->reach = walk->typical;
    walk->move_strictness = strictness;
    for (int k = 0; k < model->machines * model->dimensions; k++) {
        walk->weight[k] = 1;
        walk->strictness[k / model->dimensions] = strictness;
        walk->reach = mks_max_real(walk->reach, (double)walk->load[k]);
        total += (double)walk->load[k];
    }
    walk->power = aim == MKS_AIM_AT_SUM && objective == MAKESPAN_OBJECTIVE_NORM
                      ? mks_min_real(mks_power(model->problem), 64)
                      : 2;
    walk->scale = aim == MKS_AIM_AT_SUM ? walk->reach / walk->power : 0.5 / walk->reach;
    if (aim != MKS_AIM_AT_SUM ||
        (objective != MAKESPAN_OBJECTIVE_CONVEX_SUM && objective != MAKESPAN_OBJECTIVE_CONCAVE_SUM))
        return;
    walk->power = 0;
    walk->scale = (mks_maximises(objective) ? -total : total) /
                  mks_max_real(mks_real_of_score(model, walk->solver->value), 1e-100);
}

static void mks_copy_to_walk(mks_walk *walk, const int *machine_of) {
    const int jobs = walk->model->jobs;
    mks_empty_walk(walk);
    for (int k = 0; k < mks_strata_length(jobs); k++)
        if (mks_stratified(k, jobs) < jobs)
            mks_shift(walk, mks_stratified(k, jobs), machine_of[mks_stratified(k, jobs)], 1);
}

/* A troubled machine at random, or -1 if all are well. */
static int mks_find_trouble(mks_walk *walk) {
    while (walk->troubles > 0) {
        const int entry = mks_random_below(&walk->solver->context.random, walk->troubles),
                  machine = walk->troubled[entry];
        if (mks_is_troubled(walk, machine)) return machine;
        walk->listed[machine] = 0;
        walk->troubled[entry] = walk->troubled[--walk->troubles];
    }
    return -1;
}

static inline bool mks_is_well(mks_walk *walk) {
    return walk->moves <= walk->model->rules.most_moves && mks_find_trouble(walk) < 0;
}

/* Puts a job where it adds least to the squares, or when loads should be high, where it fills most. */
static void mks_place(mks_walk *walk, int job, int *window) {
    const mks_model *const model = walk->model;
    const int choices = mks_choices(model, job);
    const int looks =
        mks_has_list(model, job)
            ? choices
            : mks_min(choices, mks_max(MKS_PLACING_LOOKS / model->jobs / model->dimensions, 16));
    double least = DBL_MAX, least_rules = DBL_MAX;
    int best = 0;
    for (int look = 0; look < looks; look++) {
        if (looks < choices && ++*window == choices) *window = 0;
        const int machine = mks_machine_of_choice(model, job, looks < choices ? *window : look);
        const mks_time *const time = mks_times_on(walk, job, machine, 0);
        const mks_time *const load = walk->load + machine * model->dimensions;
        const double rules = mks_has(model, MKS_COUNTS | MKS_APART | MKS_START)
                                 ? mks_rules_rise(walk, job, machine, -1)
                                 : 0;
        double rise = 0;
        for (int dimension = 0; time && dimension < model->dimensions; dimension++) {
            const double added = (double)time[dimension], before = (double)load[dimension];
            rise += walk->sign > 0 ? added * (2 * before + added)
                                   : -added / (before + 1) / (before + added + 1);
        }
        if (rules > least_rules || (rules == least_rules && rise >= least)) continue;
        least = rise;
        least_rules = rules;
        best = machine;
    }
    mks_charge(&walk->solver->context.meter, (mks_ticks)looks * (8 + 3 * model->dimensions));
    mks_shift(walk, job, best, 1);
}

/* The first schedule: jobs stay where they started or are pinned, and the rest are placed largest
   first. Offers it if it breaks no rule. */
static void mks_construct(mks_walk *walk) {
    const mks_model *const model = walk->model;
    int window = 0;
    mks_empty_walk(walk);
    mks_set_aim(walk, MKS_AIM_AT_TARGET, 1);
    for (int k = 0;
         mks_has(model, MKS_START | MKS_ELIGIBILITY) && k < mks_strata_length(model->jobs); k++) {
        const int job = mks_stratified(k, model->jobs);
        if (job >= model->jobs) continue;
        const int home = mks_choices(model, job) == 1 ? mks_machine_of_choice(model, job, 0)
                                                      : mks_home(model, job);
        if (home >= 0 && mks_find_choice(model, job, home) >= 0) mks_shift(walk, job, home, 1);
    }
    for (int job = 0; job < model->jobs; job++)
        if (walk->machine_of[job] < 0) mks_place(walk, job, &window);
    mks_set_target(walk, mks_no_target(walk));
    if (mks_is_well(walk)) mks_offer(walk->solver, walk->machine_of);
    if (model->jobs == 0) mks_raise_bound(walk->solver, walk->solver->value);
    mks_start_budget(walk->solver);
}

/* The few best of some candidates, each a job or a machine. */
typedef struct mks_shortlist {
    int count, item[MKS_SWAP_MACHINES + 1];
    double key[MKS_SWAP_MACHINES + 1];
} mks_shortlist;

/* Ranks a pair by what it would waste of the machines' priced time, blurred so that the list varies. */
static void mks_shortlist_pair(mks_walk *walk, mks_shortlist *list, int job, int to, int item) {
    const int dimensions = walk->model->dimensions, from = walk->machine_of[job];
    const mks_time *const there = mks_times_on(walk, job, to, 0);
    const mks_time *const here = mks_times_on(walk, job, from, 1);
    double key = 0;
    if (!there || !here || from == to) return;
    for (int dimension = 0; dimension < dimensions; dimension++)
        key += (walk->price ? walk->price[to * dimensions + dimension] : 1) *
                   (double)there[dimension] -
               (walk->price ? walk->price[from * dimensions + dimension] : 1) *
                   (double)here[dimension];
    key =
        walk->sign * key + walk->typical * 0.3 * mks_random_fraction(&walk->solver->context.random);
    list->count = mks_keep_least(list->item, list->key, list->count, MKS_SWAP_MACHINES, item, key);
    mks_charge(&walk->solver->context.meter, 8 + 2 * (mks_ticks)dimensions);
}

/* Looks for a better place for a job. */
static void mks_send_away(mks_walk *walk, int job) {
    const mks_model *const model = walk->model;
    const int choices = mks_choices(model, job),
              first = mks_random_below(&walk->solver->context.random, choices);
    mks_shortlist list;
    list.count = 0;
    for (int look = 0;
         look < mks_min(choices, model->choice_time ? MKS_MACHINE_LOOKS : MKS_PLAIN_LOOKS);
         look++) {
        const int machine = mks_machine_of_choice(
            model, job, first + look < choices ? first + look : first + look - choices);
        if (model->choice_time)
            mks_shortlist_pair(walk, &list, job, machine, machine);
        else
            mks_consider(walk, job, machine, MKS_PARTNERS);
    }
    for (int k = 0; k < list.count; k++) mks_consider(walk, job, list.item[k], MKS_PARTNERS);
}

/* Looks for a job to bring to a machine. Where most may not come, it looks further. */
static void mks_fetch(mks_walk *walk, int machine) {
    const mks_model *const model = walk->model;
    mks_shortlist list;
    list.count = 0;
    for (int look = 0, found = 0;
         look < 64 * MKS_MACHINE_LOOKS &&
         found <
             mks_min(model->choice_time ? 2 * MKS_MACHINE_LOOKS : MKS_PLAIN_LOOKS, model->jobs) &&
         look < 4 * model->jobs;
         look++) {
        const int job = mks_random_below(&walk->solver->context.random, model->jobs);
        mks_charge(&walk->solver->context.meter, 6);
        if (mks_find_choice(model, job, machine) < 0) continue;
        found++;
        if (model->choice_time)
            mks_shortlist_pair(walk, &list, job, machine, job);
        else
            mks_consider(walk, job, machine, MKS_PARTNERS);
    }
    for (int k = 0; k < list.count; k++) mks_consider(walk, list.item[k], machine, MKS_PARTNERS);
}

/* Looks for a way home for a job that has moved, since there are too many. */
static void mks_send_home(mks_walk *walk) {
    const mks_model *const model = walk->model;
    int job = mks_random_below(&walk->solver->context.random, model->jobs);
    while (mks_moves_to(model, job, walk->machine_of[job]) == 0) {
        job = job + 1 < model->jobs ? job + 1 : 0;
        mks_charge(&walk->solver->context.meter, 3);
    }
    const int first = model->rules.first_home[job],
              homes = model->rules.first_home[job + 1] - first;
    mks_consider(walk, job,
                 model->rules.home[first + mks_random_below(&walk->solver->context.random, homes)],
                 MKS_PARTNERS);
}

MKS_SHARED void mks_begin_looking(mks_walk *walk) {
    walk->best.job = -1;
    walk->best.rise = -walk->reach * 1e-13; /* below the noise of the energies */
}

/* Looks for a move that relieves a machine, or with -1 the number of moves. */
static void mks_look_at(mks_walk *walk, int machine) {
    if (machine < 0) {
        mks_send_home(walk);
        return;
    }
    const bool lacks_jobs = walk->count[machine] < walk->model->rules.least_jobs;
    if (walk->head[machine] < 0 || lacks_jobs ||
        (walk->sign < 0 && mks_rules_broken(walk, machine) == 0)) {
        mks_fetch(walk, machine);
        return;
    }
    walk->head[machine] = walk->next[walk->head[machine]];
    if (mks_random_below(&walk->solver->context.random, 4) == 0)
        walk->head[machine] = walk->next[walk->head[machine]];
    mks_send_away(walk, walk->head[machine]);
}

/* Makes a trouble that no move relieved weigh more. Returns the rise in the loads' weights. */
static double mks_press(mks_walk *walk, int machine) {
    if (machine < 0 || mks_rules_broken(walk, machine) > 0) {
        double *const strictness =
            machine < 0 ? &walk->move_strictness : &walk->strictness[machine];
        *strictness = mks_min_real(*strictness * (1 + MKS_STRICTNESS_RISE), MKS_WALL);
        return 0;
    }
    double *const weight =
        &walk->weight[machine * walk->model->dimensions + mks_worst_dimension(walk, machine)];
    const double rise = *weight * MKS_WEIGHT_RISE;
    *weight += rise;
    return rise;
}

/* Brings the mean weight back to 1, the rules' prices with it, and draws a new pull. */
static void mks_relax_weights(mks_walk *walk) {
    const mks_model *const model = walk->model;
    const int entries = model->machines * model->dimensions;
    const double mean = mks_sum_of(walk->weight, entries) / entries;
    const double fraction = mks_random_fraction(&walk->solver->context.random);
    for (int k = 0; k < entries; k++)
        walk->weight[k] = MKS_WEIGHT_DECAY + (1 - MKS_WEIGHT_DECAY) * walk->weight[k] / mean;
    for (int machine = 0; machine < model->machines; machine++)
        walk->strictness[machine] = walk->strictness[machine] / mean + 0.01;
    walk->move_strictness = walk->move_strictness / mean + 0.01;
    walk->pull =
        mks_has(model, MKS_COSTS | MKS_SPEEDS) ? walk->sign * (0.1 + 0.6 * fraction * fraction) : 0;
    mks_charge(&walk->solver->context.meter, 6 * (mks_ticks)entries);
}

/* Takes at most so many steps towards a schedule that meets the target and breaks no rule. */
static bool mks_seek(mks_walk *walk, int64_t steps) {
    mks_context *const context = &walk->solver->context;
    const int entries = walk->model->machines * walk->model->dimensions;
    double added = 0;
    for (; steps > 0 && mks_spend(&context->meter, 30); steps--) {
        const bool homesick = walk->moves > walk->model->rules.most_moves;
        int machine = mks_find_trouble(walk);
        if (machine < 0 && !homesick) return true;
        if (homesick && mks_random_below(&context->random, 2) == 0) machine = -1;
        mks_begin_looking(walk);
        mks_look_at(walk, machine);
        if (walk->best.job < 0) {
            added += mks_press(walk, machine);
            if (walk->pull != 0)
                mks_send_away(walk, mks_random_below(&context->random, walk->model->jobs));
        }
        if (walk->best.job >= 0) mks_make_move(walk);
        if (2 * added < entries && steps % (64 * (int64_t)entries) != 0) continue;
        mks_relax_weights(walk);
        added = 0;
    }
    return mks_is_well(walk);
}

/* For the makespan and max-min: lowers the score in strides, which shrink when they fail. */
static void mks_pursue_targets(mks_walk *walk) {
    mks_solver *const solver = walk->solver;
    int64_t patience = 16 + mks_ticks_left(&solver->context.meter) / 8000;
    mks_set_aim(walk, MKS_AIM_AT_TARGET, 2 * walk->typical);
    mks_relax_weights(walk);
    for (int64_t share = 1; mks_goes_on(solver);) {
        const mks_score enough =
            solver->bound + (mks_score)(mks_min_real(solver->options->gap, 1) * 0.97 *
                                        (double)mks_abs64(solver->bound));
        const mks_score top =
            solver->value - 1 - (walk->model->scale.exact ? 0 : mks_abs64(solver->value) >> 32);
        const mks_score stride = mks_max64(top - enough, 0) / share;
        mks_set_target(walk, walk->sign * (top - stride));
        if (!mks_seek(walk, stride ? patience : INT64_MAX))
            share = mks_min64(4 * share, INT64_MAX / 8);
        else if (!mks_offer(solver, walk->machine_of))
            break;
    }
}

/* For sums: one annealing that fills the phase. Every few sweeps it offers a schedule that is its
   best so far. */
static void mks_anneal(mks_walk *walk) {
    mks_context *const context = &walk->solver->context;
    const double ticks = (double)mks_ticks_left(&context->meter) + 1,
                 fraction = mks_random_fraction(&context->random);
    double energy = 0, lowest = 0;
    mks_set_aim(walk, MKS_AIM_AT_SUM, walk->typical);
    mks_set_target(walk, mks_no_target(walk));
    const double hottest =
        walk->typical * walk->typical / walk->reach * MKS_HEAT * (0.02 + fraction * fraction);
    for (int64_t step = 1; mks_goes_on(walk->solver); step++) {
        const int machine = mks_find_trouble(walk);
        const bool well = machine < 0 && walk->moves <= walk->model->rules.most_moves;
        const double left =
            mks_max_real(1.1 * (double)mks_ticks_left(&context->meter) / ticks - 0.1, 0);
        walk->heat = hottest * left * left;
        mks_begin_looking(walk);
        if (well)
            mks_send_away(walk, mks_random_below(&context->random, walk->model->jobs));
        else
            mks_look_at(walk, machine);
        mks_charge(&context->meter, 50);
        if (walk->best.job < 0 && !well) mks_press(walk, machine);
        if (well && step % (4 * (int64_t)walk->model->jobs) == 0) {
            energy = 0;
            for (int k = 0; k < walk->model->machines * walk->model->dimensions; k++)
                energy += mks_term_of_sum(walk, walk->load[k]);
            if (lowest == 0 || energy < lowest) mks_offer(walk->solver, walk->machine_of);
            if (lowest == 0 || energy < lowest) lowest = energy;
            for (int k = 0; k < walk->model->machines; k++)
                walk->strictness[k] = 0.8 * walk->strictness[k] + 0.01;
            walk->move_strictness = 0.8 * walk->move_strictness + 0.01;
        }
        if (walk->best.job >= 0) mks_make_move(walk);
    }
    if (mks_is_well(walk)) mks_offer(walk->solver, walk->machine_of);
}

/* Spends the phase on finding a schedule, and then a better one. It goes on from where it was, unless
   another search has found something. */
static void mks_search_locally(mks_walk *walk, mks_score *last_value) {
    mks_solver *const solver = walk->solver;
    if (!solver->has_schedule) {
        mks_set_aim(walk, MKS_AIM_AT_TARGET, walk->typical);
        mks_set_target(walk, mks_no_target(walk));
        if (!mks_seek(walk, INT64_MAX)) return;
        mks_offer(solver, walk->machine_of);
    } else if (solver->value != *last_value || mks_has(&solver->model, MKS_REAL_SCORE)) {
        mks_copy_to_walk(walk, solver->best);
    }
    if (mks_has(&solver->model, MKS_REAL_SCORE))
        mks_anneal(walk);
    else
        mks_pursue_targets(walk);
    *last_value = solver->value;
}

/* Levels the loads, and spreads the jobs that have none, without harm to the score or to any rule. */
static void mks_level_locally(mks_walk *walk) {
    mks_solver *const solver = walk->solver;
    const mks_model *const model = walk->model;
    const bool sums = mks_has(model, MKS_REAL_SCORE) != 0;
    mks_copy_to_walk(walk, solver->best);
    mks_set_aim(walk, sums ? MKS_AIM_AT_SUM : MKS_AIM_AT_SQUARES, MKS_WALL * MKS_WALL);
    mks_set_target(walk, sums ? mks_no_target(walk) : walk->sign * solver->value);
    for (int job = 0, idle = 0; idle < model->jobs && mks_spend(&solver->context.meter, 20);
         job = (job + 1) % model->jobs, idle++) {
        const bool weightless =
            mks_common_step(model->size + job * model->dimensions, model->dimensions, 0) == 0;
        const int choices = mks_choices(model, job),
                  first = mks_random_below(&solver->context.random, choices);
        mks_begin_looking(walk);
        for (int look = 0; look < mks_min(choices, MKS_MACHINE_LOOKS); look++) {
            const int machine = mks_machine_of_choice(model, job, (first + look) % choices);
            const int emptier_by =
                walk->count[walk->machine_of[job]] - mks_members(model, job) - walk->count[machine];
            mks_consider(walk, job, machine, weightless ? 0 : MKS_PARTNERS);
            if (weightless && !model->choice_time && emptier_by > 0)
                mks_weigh_move(walk, job, machine, -1, -walk->reach * 1e-9 * emptier_by);
        }
        if (walk->best.job < 0) continue;
        mks_make_move(walk);
        idle = -1;
    }
    /* The walls are only numbers, which a load function on a wild scale can outweigh. */
    mks_set_target(walk, mks_no_target(walk));
    const mks_score value = mks_measure(solver, walk->machine_of);
    if (value > solver->value || !mks_is_well(walk)) return;
    MKS_COPY(solver->best, walk->machine_of, model->jobs);
    mks_set_value(solver, value);
}

/* ==== search: pairs ==============================================================================
   The pairs of job and machine that can matter for a target makespan, listed by job and by machine.
   Uses: classification, incumbent.

   Give each machine a price for a unit of its time. A job's regret on a machine is what it costs
   there beyond its cheapest. In a schedule within the target, the regrets add up to no more than
   the value of all machines' time less the cheapest costs, which rules most pairs out. */

typedef struct mks_pairs {
    int count;
    int *first; /* [jobs + 1]: a job's pairs follow one another */
    int *job, *machine;
    mks_time *time; /* [pair][dimension] */
    int *first_on;  /* [machines + 1] */
    int *on;        /* the pairs again, by machine and then by job */
} mks_pairs;

typedef struct mks_pair_filter {
    mks_time target;     /* no load may pass it */
    const double *price; /* [machine], for one dimension; or NULL */
    int most;            /* for each job, those of least regret; or 0 for all */
    double slack;        /* the most regret; set by mks_list_pairs */
} mks_pair_filter;

#define MKS_MOST_KEPT 16   /* for filter.most */
#define MKS_MOST_LOOKS 256 /* with filter.most, at a job that may go anywhere */

static inline bool mks_choice_fits(const mks_model *model, int job, int choice, mks_time target) {
    const int machine = mks_machine_of_choice(model, job, choice);
    for (int dimension = 0; dimension < model->dimensions; dimension++)
        if (mks_initial_load(model, machine, dimension) +
                mks_time_of_choice(model, job, choice, dimension) >
            target)
            return false;
    return true;
}

static inline double mks_price_of_choice(const mks_model *model, const double *price, int job,
                                         int choice) {
    double cost = 0;
    for (int dimension = 0; price && dimension < model->dimensions; dimension++)
        cost += price[mks_machine_of_choice(model, job, choice) * model->dimensions + dimension] *
                (double)mks_time_of_choice(model, job, choice, dimension);
    return cost;
}

/* How far a sum of products over the jobs and machines may be off, relative to its terms. */
MKS_SHARED double mks_sum_error(const mks_model *model) {
    return DBL_EPSILON * ((double)model->jobs + model->machines + 8);
}

static inline int mks_looks(const mks_model *model, const mks_pair_filter *filter, int job) {
    const int choices = mks_choices(model, job);
    return filter->most && !mks_has_list(model, job) ? mks_min(choices, MKS_MOST_LOOKS) : choices;
}

/* Sets cheapest, [job], and filter->slack. A job of which only a sample is seen counts as free. */
static mks_outcome mks_find_slack(mks_solver *solver, mks_pair_filter *filter, double *cheapest) {
    const mks_model *const model = &solver->model;
    double worth = 0, cost = 0;
    for (int machine = 0; filter->price && machine < model->machines; machine++)
        worth +=
            filter->price[machine] * (double)(filter->target - mks_initial_load(model, machine, 0));
    for (int job = 0; job < model->jobs; job++) {
        const int looks = mks_looks(model, filter, job);
        cheapest[job] = looks < mks_choices(model, job) ? 0 : DBL_MAX;
        for (int choice = 0; choice < looks && cheapest[job] > 0; choice++)
            if (mks_choice_fits(model, job, choice, filter->target))
                cheapest[job] = mks_min_real(
                    cheapest[job], mks_price_of_choice(model, filter->price, job, choice));
        if (cheapest[job] == DBL_MAX) return MKS_INFEASIBLE;
        cost += cheapest[job];
        if (!mks_spend(&solver->context.meter, 4 * (mks_ticks)looks * model->dimensions))
            return MKS_OUT_OF_WORK;
    }
    filter->slack = worth - cost + (worth + cost) * mks_sum_error(model);
    return filter->slack < 0 ? MKS_INFEASIBLE : MKS_SOLVED;
}

/* Returns how many of a job's choices pass the filter, and if kept is not NULL lists them there.
   The look for the best few starts at a random choice, so that ties do not favour a machine. */
static int mks_filter_choices(mks_solver *solver, const mks_pair_filter *filter, int job,
                              double cheapest, int *kept) {
    const mks_model *const model = &solver->model;
    const int choices = mks_choices(model, job), looks = mks_looks(model, filter, job);
    int count = 0, choice = filter->most ? mks_random_below(&solver->context.random, choices) : 0;
    double price[MKS_MOST_KEPT + 1];
    for (int look = 0; look < looks; look++, choice = choice + 1 < choices ? choice + 1 : 0) {
        const double cost = mks_price_of_choice(model, filter->price, job, choice);
        if ((looks == choices && cost - cheapest > filter->slack) ||
            !mks_choice_fits(model, job, choice, filter->target))
            continue;
        if (kept) kept[count] = choice;
        count = kept && filter->most
                    ? mks_keep_least(kept, price, count, filter->most, choice, cost)
                    : count + 1;
    }
    return count;
}

static void mks_index_pairs(const mks_model *model, mks_pairs *pairs) {
    for (int pair = 0; pair < pairs->count; pair++) pairs->first_on[pairs->machine[pair]]++;
    mks_counts_to_ends(pairs->first_on, model->machines);
    for (int pair = pairs->count - 1; pair >= 0; pair--)
        pairs->on[--pairs->first_on[pairs->machine[pair]]] = pair;
}

/* MKS_INFEASIBLE: no schedule is within the target. */
static mks_outcome mks_list_pairs(mks_solver *solver, mks_pair_filter *filter, mks_pairs *pairs) {
    const mks_model *const model = &solver->model;
    mks_arena *const arena = &solver->context.arena;
    mks_meter *const meter = &solver->context.meter;
    const int dimensions = model->dimensions;
    double *const cheapest = MKS_ARRAY(arena, double, model->jobs);
    const mks_outcome outcome =
        cheapest ? mks_find_slack(solver, filter, cheapest) : MKS_OUT_OF_MEMORY;
    int64_t room = 1;
    if (outcome != MKS_SOLVED) return outcome;
    for (int job = 0; job < model->jobs; job++) {
        room += filter->most ? mks_min(filter->most, mks_choices(model, job))
                             : mks_filter_choices(solver, filter, job, cheapest[job], NULL);
        if (!mks_spend(meter,
                       filter->most ? 1 : 4 * (mks_ticks)mks_choices(model, job) * dimensions))
            return MKS_OUT_OF_WORK;
    }
    if (room * dimensions > MAKESPAN_MAX_ENTRIES) return MKS_OUT_OF_MEMORY;
    pairs->count = 0;
    pairs->first = MKS_ARRAY(arena, int, model->jobs + 1);
    pairs->job = MKS_ARRAY(arena, int, room);
    pairs->machine = MKS_ARRAY(arena, int, room);
    pairs->time = MKS_ARRAY(arena, mks_time, room * dimensions);
    pairs->first_on = MKS_ZEROS(arena, int, model->machines + 1);
    pairs->on = MKS_ARRAY(arena, int, room);
    if (!pairs->on) return MKS_OUT_OF_MEMORY;
    for (int job = 0; job < model->jobs; job++) {
        const int first = pairs->first[job] = pairs->count;
        pairs->count +=
            mks_filter_choices(solver, filter, job, cheapest[job], pairs->machine + first);
        for (int pair = first; pair < pairs->count; pair++) {
            for (int dimension = 0; dimension < dimensions; dimension++)
                pairs->time[pair * dimensions + dimension] =
                    mks_time_of_choice(model, job, pairs->machine[pair], dimension);
            pairs->machine[pair] = mks_machine_of_choice(model, job, pairs->machine[pair]);
            pairs->job[pair] = job;
        }
        if (pairs->count == first ||
            !mks_spend(meter, (6 * (mks_ticks)mks_looks(model, filter, job) +
                               16 * (mks_ticks)(pairs->count - first)) *
                                  dimensions))
            return MKS_OUT_OF_WORK;
    }
    pairs->first[model->jobs] = pairs->count;
    mks_index_pairs(model, pairs);
    return MKS_SOLVED;
}

/* What the searches on unlike machines keep from one target to the next. Any array may be NULL. */
typedef struct mks_guide {
    double *price; /* [machine][dimension], about 1 */
    /* [machine][dimension], for a norm: loads of which the prices are the gradient */
    double *shape;
    int *walk;          /* [job]: the machine on which the ejection chains left it, or -1 */
    double *multiplier; /* [job], of the Lagrangian bound */
} mks_guide;

/* ==== search: ejection chains ====================================================================
   Local search for a target makespan on unlike machines. A chain moves a job to another machine,
   ejects a job from there, and so on. It is taken if it lowers the overloads, each weighted by its
   machine's penalty, plus the regrets. A machine that no chain relieves gets a higher penalty. After
   Yagiura, Ibaraki and Glover, "An ejection chain approach for the generalized assignment problem".
   Uses: pairs. */

/* How a job came to be ejected in the current search for a chain. */
typedef struct mks_link {
    double gain; /* of the chain so far, with this job lifted off its machine */
    int by_pair; /* the pair that took its place, or -1 at the root */
    int search;  /* the last search that reached it; negated once that one has expanded it */
} mks_link;

typedef struct mks_chains {
    mks_context *context;
    const mks_model *model;
    mks_pairs pairs;  /* on each machine, the pairs in use come first in pairs.on */
    double *regret;   /* [pair] */
    int *place;       /* [pair]: in pairs.on */
    int *pair_of;     /* [job] */
    int *held;        /* [machine]: its number of jobs */
    mks_time *excess; /* [machine]: its load less the target */
    double *penalty;  /* [machine] */
    double penalties; /* their sum */
    double pull;      /* the weight of regret */
    bool frugal;      /* eject no larger job than it takes, and follow the smallest first */
    mks_time toll;    /* added to any overload, however small */
    int *overloaded;  /* machines; some may since have been relieved */
    int *listed;      /* [machine]: whether it is among them */
    int overloads;
    mks_link *link; /* [job] */
    int *on_path;   /* [machine]: the last expansion that had it in its chain */
    int *queue, queued;
    int searches, expansions;
    double best_gain;
    int best_pair; /* ends the best chain so far */
} mks_chains;

#define MKS_CHAIN_JOBS 160   /* the most that one search ejects */
#define MKS_CHAIN_CHOICES 8  /* a job's cheapest machines, beyond which good schedules hardly go */
#define MKS_PENALTY_RISE 0.2 /* when all of a machine's jobs have failed once */
#define MKS_PENALTY_DECAY 0.05 /* each season */
#define MKS_SEASON_STEPS 400   /* and two for each machine */

static inline void mks_note_overload(mks_chains *chains, int machine) {
    if (chains->excess[machine] <= 0 || chains->listed[machine]) return;
    chains->listed[machine] = 1;
    chains->overloaded[chains->overloads++] = machine;
}

static void mks_use_pair(mks_chains *chains, int pair, bool used) {
    const int machine = chains->pairs.machine[pair];
    const int edge = chains->pairs.first_on[machine] +
                     (used ? chains->held[machine]++ : --chains->held[machine]);
    const int other = chains->pairs.on[edge];
    chains->pairs.on[chains->place[other] = chains->place[pair]] = other;
    chains->pairs.on[chains->place[pair] = edge] = pair;
    chains->excess[machine] += used ? chains->pairs.time[pair] : -chains->pairs.time[pair];
    chains->pair_of[chains->pairs.job[pair]] = pair;
    mks_note_overload(chains, machine);
}

/* What it costs to change a machine's excess from `from` to `to`. */
MKS_SHARED double mks_penalty_rise(const mks_chains *chains, int machine, mks_time from,
                                   mks_time to) {
    return chains->penalty[machine] *
           (double)((to > 0 ? to + chains->toll : 0) - (from > 0 ? from + chains->toll : 0));
}

static inline void mks_reach(mks_chains *chains, int job, int by_pair, double gain) {
    mks_link *const link = &chains->link[job];
    if (link->search != chains->searches) {
        if (link->search == -chains->searches || chains->queued == MKS_CHAIN_JOBS) return;
        chains->queue[chains->queued++] = job;
    } else if (gain <= link->gain) {
        return;
    }
    link->gain = gain;
    link->by_pair = by_pair;
    link->search = chains->searches;
}

/* Tries a lifted job on its other machines: to end the chain there, or to eject another job. */
static void mks_extend_chain(mks_chains *chains, int job) {
    const mks_pairs *const pairs = &chains->pairs;
    int root = job;
    mks_ticks steps = 4;
    chains->link[job].search = -chains->searches;
    chains->expansions++;
    for (; chains->link[root].by_pair >= 0; root = pairs->job[chains->link[root].by_pair], steps++)
        chains->on_path[pairs->machine[chains->link[root].by_pair]] = chains->expansions;
    const int root_pair = chains->pair_of[root];
    for (int pair = pairs->first[job]; pair < pairs->first[job + 1]; pair++, steps += 3) {
        const int machine = pairs->machine[pair];
        const double gain = chains->link[job].gain - chains->pull * chains->regret[pair];
        if (gain <= chains->best_gain) break;
        if (pair == root_pair || chains->on_path[machine] == chains->expansions) continue;
        const bool closes = machine == pairs->machine[root_pair];
        const mks_time before = chains->excess[machine] - (closes ? pairs->time[root_pair] : 0);
        const mks_time after = before + pairs->time[pair];
        const double ending = gain - mks_penalty_rise(chains, machine, before, after);
        if (ending > chains->best_gain) {
            chains->best_gain = ending;
            chains->best_pair = pair;
        }
        if (closes || after <= 0) continue;
        const int *const used = pairs->on + pairs->first_on[machine];
        mks_time enough = INT64_MAX;
        for (int k = 0; chains->frugal && k < chains->held[machine]; k++)
            if (pairs->time[used[k]] >= after) enough = mks_min64(enough, pairs->time[used[k]]);
        for (int k = 0; k < chains->held[machine]; k++, steps++) {
            if (pairs->time[used[k]] > enough) continue;
            const double onward =
                gain + chains->pull * chains->regret[used[k]] -
                mks_penalty_rise(chains, machine, before, after - pairs->time[used[k]]);
            if (onward > chains->best_gain) mks_reach(chains, pairs->job[used[k]], pair, onward);
        }
    }
    mks_charge(&chains->context->meter, steps * (5 + mks_touch_ticks(pairs->count)));
}

static int mks_next_in_queue(mks_chains *chains, int next) {
    int *const queue = chains->queue;
    int last = next; /* jobs come by falling size */
    for (int k = next; chains->frugal && k < chains->queued; k++)
        last = queue[k] > queue[last] ? k : last;
    mks_charge(&chains->context->meter, chains->frugal ? chains->queued - next : 0);
    const int job = queue[last];
    queue[last] = queue[next];
    return queue[next] = job;
}

/* Searches from one job, and carries out a chain that gains, if it finds one. */
static bool mks_eject(mks_chains *chains, int job) {
    const int pair = chains->pair_of[job], machine = chains->pairs.machine[pair];
    const mks_time excess = chains->excess[machine];
    const double gain =
        chains->pull * chains->regret[pair] -
        mks_penalty_rise(chains, machine, excess, excess - chains->pairs.time[pair]);
    if (gain <= 0) return false;
    chains->searches++;
    chains->queued = 0;
    chains->best_pair = -1;
    chains->best_gain = gain * MKS_TOLERANCE;
    mks_reach(chains, job, -1, gain);
    for (int next = 0;
         next < chains->queued && chains->best_pair < 0 && mks_spend(&chains->context->meter, 0);
         next++)
        mks_extend_chain(chains, mks_next_in_queue(chains, next));
    for (int taken = chains->best_pair; taken >= 0;
         taken = chains->link[chains->pairs.job[taken]].by_pair) {
        mks_use_pair(chains, chains->pair_of[chains->pairs.job[taken]], false);
        mks_use_pair(chains, taken, true);
    }
    return chains->best_pair >= 0;
}

/* Brings the mean penalty back to 1, moves each a little towards it, and draws a new weight for
   regret: the search swings between efficient schedules and level ones. A toll of about a job
   makes a large overload little worse than a small one, so that large jobs move too; where jobs
   have costs, regret already sees to that. */
static void mks_new_season(mks_chains *chains) {
    const int machines = chains->model->machines;
    const double fraction = mks_random_fraction(&chains->context->random);
    for (int machine = 0; machine < machines; machine++)
        chains->penalty[machine] = MKS_PENALTY_DECAY + (1 - MKS_PENALTY_DECAY) *
                                                           chains->penalty[machine] * machines /
                                                           chains->penalties;
    chains->penalties = machines;
    chains->pull = 0.3 + 2 * fraction * fraction;
    const bool tolled =
        mks_random_below(&chains->context->random, 32) < (chains->model->choice_time ? 1 : 28);
    chains->frugal = !chains->model->choice_time && mks_random_below(&chains->context->random, 2);
    const double toll = tolled ? mks_random_fraction(&chains->context->random) : 0;
    chains->toll =
        (mks_time)(2 * toll *
                   (double)chains->pairs
                       .time[mks_random_below(&chains->context->random, chains->pairs.count)]);
    if (chains->expansions < INT_MAX / 2 && chains->searches < INT_MAX / 2) return;
    MKS_CLEAR(chains->link, chains->model->jobs);
    MKS_CLEAR(chains->on_path, machines);
    chains->expansions = chains->searches = 0;
}

/* True once no machine is overloaded. */
static bool mks_run_chains(mks_chains *chains) {
    mks_random *const random = &chains->context->random;
    const int machines = chains->model->machines;
    for (int steps = 0; chains->overloads > 0 && mks_spend(&chains->context->meter, 60); steps--) {
        const int entry = mks_random_below(random, chains->overloads),
                  machine = chains->overloaded[entry];
        if (steps == 0 || chains->penalties > 2.0 * machines) {
            mks_new_season(chains);
            steps = MKS_SEASON_STEPS + 2 * machines;
        }
        if (chains->excess[machine] <= 0) {
            chains->listed[machine] = 0;
            chains->overloaded[entry] = chains->overloaded[--chains->overloads];
            continue;
        }
        const int pair = chains->pairs.on[chains->pairs.first_on[machine] +
                                          mks_random_below(random, chains->held[machine])];
        if (mks_eject(chains, chains->pairs.job[pair])) continue;
        const double rise = chains->penalty[machine] * MKS_PENALTY_RISE / chains->held[machine];
        chains->penalty[machine] += rise;
        chains->penalties += rise;
        mks_eject(chains, mks_random_below(random, chains->model->jobs)); /* for its regret */
    }
    return chains->overloads == 0;
}

static bool mks_allocate_chains(mks_chains *chains, mks_arena *arena) {
    const int jobs = chains->model->jobs, machines = chains->model->machines;
    chains->regret = MKS_ARRAY(arena, double, chains->pairs.count);
    chains->place = MKS_ARRAY(arena, int, chains->pairs.count);
    chains->pair_of = MKS_ARRAY(arena, int, jobs);
    chains->link = MKS_ZEROS(arena, mks_link, jobs);
    chains->held = MKS_ZEROS(arena, int, machines);
    chains->excess = MKS_ARRAY(arena, mks_time, machines);
    chains->penalty = MKS_ARRAY(arena, double, machines);
    chains->overloaded = MKS_ARRAY(arena, int, machines);
    chains->listed = MKS_ZEROS(arena, int, machines);
    chains->on_path = MKS_ZEROS(arena, int, machines);
    chains->queue = MKS_ARRAY(arena, int, mks_min(jobs, MKS_CHAIN_JOBS));
    return chains->queue != NULL;
}

/* Puts each job where the last walk left it, if that pair is still listed, or else on its cheapest. */
static void mks_start_chains(mks_chains *chains, const mks_guide *guide, mks_time target) {
    const mks_pairs *const pairs = &chains->pairs;
    for (int machine = 0; machine < chains->model->machines; machine++) {
        chains->excess[machine] = mks_initial_load(chains->model, machine, 0) - target;
        chains->penalties += chains->penalty[machine] = guide->price[machine] + 0.1;
    }
    for (int k = 0; k < pairs->count; k++) chains->place[pairs->on[k]] = k;
    for (int job = 0; job < chains->model->jobs; job++) {
        const int first = pairs->first[job];
        int start = first;
        for (int pair = first; pair < pairs->first[job + 1]; pair++) {
            chains->regret[pair] = guide->price[pairs->machine[pair]] * (double)pairs->time[pair] -
                                   guide->price[pairs->machine[first]] * (double)pairs->time[first];
            if (pairs->machine[pair] == guide->walk[job]) start = pair;
        }
        mks_use_pair(chains, start, true);
    }
    mks_charge(&chains->context->meter, 12 * (mks_ticks)pairs->count);
}

/* Having reached the target, goes on below it in the same stride, since setting up costs more than
   an easy step does. */
static void mks_follow_chains(mks_solver *solver, mks_chains *chains, const mks_guide *guide,
                              mks_time target) {
    const mks_time stride = mks_max64(solver->value - target, 1);
    for (;;) {
        const bool reached = mks_run_chains(chains);
        for (int job = 0; job < solver->model.jobs; job++)
            guide->walk[job] = chains->pairs.machine[chains->pair_of[job]];
        if (!mks_offer(solver, guide->walk) || !reached || !mks_goes_on(solver)) return;
        const mks_time drop = target - mks_max64(solver->value - stride, solver->bound);
        target -= drop;
        for (int machine = 0; machine < solver->model.machines; machine++) {
            chains->excess[machine] += drop;
            mks_note_overload(chains, machine);
        }
    }
}

/* A probe for one dimension and no constraints. state is a guide with prices and a walk. */
static mks_outcome mks_probe_by_chains(mks_solver *solver, void *state, mks_time target) {
    const mks_guide *const guide = (const mks_guide *)state;
    const mks_mark mark = solver->context.arena.top;
    mks_pair_filter filter = {target, guide->price, MKS_CHAIN_CHOICES, 0};
    mks_chains chains;
    memset(&chains, 0, sizeof chains);
    chains.context = &solver->context;
    chains.model = &solver->model;
    mks_outcome outcome = mks_list_pairs(solver, &filter, &chains.pairs);
    if (outcome == MKS_SOLVED && !mks_allocate_chains(&chains, &solver->context.arena))
        outcome = MKS_OUT_OF_MEMORY;
    if (outcome == MKS_SOLVED) {
        mks_start_chains(&chains, guide, target);
        mks_follow_chains(solver, &chains, guide, target);
        outcome = solver->value <= target ? MKS_SOLVED : MKS_OUT_OF_WORK;
    }
    mks_release(&solver->context.arena, mark);
    return outcome;
}

/* ==== search: partial schedules ==================================================================
   A node of the branch and bound: the pairs that are taken, and those that are barred. Every change
   goes on a trail, from which it can be undone.
   Uses: constraints, pairs. */

typedef struct mks_partial {
    mks_solver *solver;
    const mks_model *model;
    const mks_guide *guide;
    mks_pairs pairs;
    mks_score goal;  /* the worst score that is still wanted */
    mks_time target; /* so no load is above this... */
    mks_time least;  /* ...or below this */
    int *taken;      /* [job]: its pair, or -1 */
    int *open;       /* [job]: how many of its pairs are not barred */
    int free_jobs, free_members;
    int moves;
    unsigned char *barred; /* [pair] */
    mks_time *load;        /* [machine][dimension] */
    int *count;            /* [machine]: of the caller's jobs */
    mks_time *offered;     /* [machine][dimension]: scratch space */
    double *cheapest;      /* [job]: scratch space */
    int *trail;            /* a barred pair, or the complement of a taken one */
    int changes;
} mks_partial;

static inline bool mks_is_open(const mks_partial *partial, int pair) {
    return !partial->barred[pair] && partial->taken[partial->pairs.job[pair]] < 0;
}

static inline mks_time mks_pair_time(const mks_partial *partial, int pair, int dimension) {
    return partial->pairs.time[pair * partial->model->dimensions + dimension];
}

static inline void mks_bar(mks_partial *partial, int pair) {
    partial->barred[pair] = 1;
    partial->open[partial->pairs.job[pair]]--;
    partial->trail[partial->changes++] = pair;
}

/* Adds a pair to the schedule, or with a sign of -1 removes it. */
static void mks_count_pair(mks_partial *partial, int pair, int sign) {
    const mks_model *const model = partial->model;
    const int job = partial->pairs.job[pair], machine = partial->pairs.machine[pair];
    for (int dimension = 0; dimension < model->dimensions; dimension++)
        partial->load[machine * model->dimensions + dimension] +=
            sign * mks_pair_time(partial, pair, dimension);
    partial->taken[job] = sign > 0 ? pair : -1;
    partial->free_jobs -= sign;
    partial->free_members -= sign * mks_members(model, job);
    partial->count[machine] += sign * mks_members(model, job);
    partial->moves += sign * mks_moves_to(model, job, machine);
}

/* Also bars the machine to the jobs that must be apart from this one. */
static void mks_take(mks_partial *partial, int pair) {
    const mks_rules *const rules = &partial->model->rules;
    const mks_pairs *const pairs = &partial->pairs;
    const int job = pairs->job[pair];
    mks_count_pair(partial, pair, 1);
    partial->trail[partial->changes++] = ~pair;
    if (!rules->first_group) return;
    for (int k = rules->first_group[job]; k < rules->first_group[job + 1]; k++)
        for (int place = rules->first_member[rules->group[k]];
             place < rules->first_member[rules->group[k] + 1]; place++) {
            const int first = pairs->first[rules->member[place]],
                      end = pairs->first[rules->member[place] + 1];
            for (int other = first; other < end; other++)
                if (pairs->machine[other] == pairs->machine[pair] && mks_is_open(partial, other))
                    mks_bar(partial, other);
            mks_charge(&partial->solver->context.meter, end - first + 2);
        }
}

static void mks_undo(mks_partial *partial, int changes) {
    while (partial->changes > changes) {
        const int pair = partial->trail[--partial->changes];
        if (pair < 0) {
            mks_count_pair(partial, ~pair, -1);
        } else {
            partial->barred[pair] = 0;
            partial->open[partial->pairs.job[pair]]++;
        }
    }
}

/* The goal of a norm, in units. */
static inline double mks_norm_goal(const mks_partial *partial) {
    return mks_units_of_score(partial->model, partial->goal);
}

static void mks_set_goal(mks_partial *partial, mks_score goal) {
    const mks_features features = partial->model->features;
    partial->goal = goal;
    partial->target = MKS_TIME_LIMIT;
    partial->least = features & MKS_MAX_MIN && goal < 0 ? -goal : 0;
    if (goal == MKS_ANY_SCORE || features & (MKS_MAX_MIN | MKS_LOAD_FUNCTION)) return;
    partial->target = features & MKS_NORM
                          ? mks_cut_to_time(mks_norm_goal(partial) * (1 + 4 * DBL_EPSILON))
                          : goal;
}

/* The root node, in which nothing is decided. */
static mks_outcome mks_open_partial(mks_partial *partial, mks_solver *solver,
                                    const mks_guide *guide, mks_score goal) {
    const mks_model *const model = &solver->model;
    mks_arena *const arena = &solver->context.arena;
    const bool priced = !mks_has(model, MKS_OBJECTIVES | MKS_DIMENSIONS);
    memset(partial, 0, sizeof *partial);
    partial->solver = solver;
    partial->model = model;
    partial->guide = guide;
    partial->free_jobs = model->jobs;
    partial->free_members = model->problem->jobs;
    mks_set_goal(partial, goal);
    mks_pair_filter filter = {partial->target, priced ? guide->price : NULL, 0, 0};
    const mks_outcome outcome = mks_list_pairs(solver, &filter, &partial->pairs);
    if (outcome != MKS_SOLVED) return outcome;
    partial->taken = MKS_ARRAY(arena, int, model->jobs);
    partial->open = MKS_ARRAY(arena, int, model->jobs);
    partial->barred = MKS_ZEROS(arena, unsigned char, partial->pairs.count);
    partial->load = MKS_ARRAY(arena, mks_time, model->machines * model->dimensions);
    partial->count = MKS_ZEROS(arena, int, model->machines);
    partial->offered = MKS_ARRAY(arena, mks_time, model->machines * model->dimensions);
    partial->cheapest = MKS_ARRAY(arena, double, model->jobs);
    partial->trail = MKS_ARRAY(arena, int, partial->pairs.count);
    if (!partial->trail) return MKS_OUT_OF_MEMORY;
    mks_fill(partial->taken, model->jobs, -1);
    for (int job = 0; job < model->jobs; job++)
        partial->open[job] = partial->pairs.first[job + 1] - partial->pairs.first[job];
    mks_reset_loads(model, partial->load);
    return MKS_SOLVED;
}

/* ==== search: propagation of rules ===============================================================
   What the target and the constraints imply for a partial schedule. Each function bars pairs, and
   returns false if it sees that nothing can complete the schedule.
   Uses: partial schedules. */

static inline bool mks_pair_fits(const mks_partial *partial, int pair) {
    const mks_model *const model = partial->model;
    const int machine = partial->pairs.machine[pair];
    for (int dimension = 0; dimension < model->dimensions; dimension++)
        if (partial->load[machine * model->dimensions + dimension] +
                mks_pair_time(partial, pair, dimension) >
            partial->target)
            return false;
    return !mks_has(model, MKS_COUNTS) ||
           partial->count[machine] + mks_members(model, partial->pairs.job[pair]) <=
               mks_job_limit_in(model, machine);
}

/* Also takes a job's last pair. */
static bool mks_bar_misfits(mks_partial *partial) {
    const mks_pairs *const pairs = &partial->pairs;
    for (int job = 0; job < partial->model->jobs; job++) {
        int last = -1;
        if (partial->taken[job] >= 0) continue;
        for (int pair = pairs->first[job]; pair < pairs->first[job + 1]; pair++) {
            if (partial->barred[pair]) continue;
            if (mks_pair_fits(partial, pair))
                last = pair;
            else
                mks_bar(partial, pair);
        }
        if (last < 0) return false;
        if (partial->open[job] == 1) mks_take(partial, last);
    }
    return true;
}

/* Whether each machine's pairs come by falling time. */
static inline bool mks_times_fall(const mks_model *model) {
    return !mks_has(model, MKS_COSTS | MKS_DIMENSIONS);
}

/* A limit on the time of so many of the caller's jobs, out of a machine's open pairs: from below for
   a direction of -1, from above for 1. A job that stands for several may count in part. */
static mks_time mks_time_of_members(const mks_partial *partial, int machine, int dimension,
                                    int members, int direction) {
    const mks_pairs *const pairs = &partial->pairs;
    const int first = pairs->first_on[machine], end = pairs->first_on[machine + 1];
    const bool sorted = mks_times_fall(partial->model);
    mks_time sum = 0, extreme = direction > 0 ? 0 : MKS_TIME_LIMIT;
    int counted = 0;
    for (int k = 0; k < end - first; k++) {
        const int pair = pairs->on[direction > 0 ? first + k : end - 1 - k],
                  count = mks_members(partial->model, pairs->job[pair]);
        const mks_time time = mks_pair_time(partial, pair, dimension);
        if (!mks_is_open(partial, pair)) continue;
        if (sorted && count == 1 && counted < members) {
            sum += time;
            counted++;
        }
        if (sorted && !partial->model->rules.members && counted == members) break;
        extreme = direction > 0 ? mks_max64(extreme, mks_divide_up(time, count))
                                : mks_min64(extreme, time / count);
    }
    if (sorted && !partial->model->rules.members) return sum;
    return members > 0 && extreme > MKS_TIME_LIMIT / members ? MKS_TIME_LIMIT : extreme * members;
}

/* A machine that must still take `needed` jobs has room for no job that leaves too little for the
   rest; and one with few places left cannot use all that it is offered. */
static bool mks_bar_by_count(mks_partial *partial, int machine, int needed, int places) {
    const mks_model *const model = partial->model;
    const mks_pairs *const pairs = &partial->pairs;
    int members = 0;
    for (int dimension = 0; dimension < model->dimensions; dimension++) {
        const int entry = machine * model->dimensions + dimension;
        const mks_time room = partial->target - partial->load[entry];
        partial->offered[entry] = mks_min64(
            partial->offered[entry], mks_time_of_members(partial, machine, dimension, places, 1));
        if (needed <= 0) continue;
        const mks_time rest = mks_time_of_members(partial, machine, dimension, needed - 1, -1);
        if (mks_time_of_members(partial, machine, dimension, needed, -1) > room) return false;
        for (int k = pairs->first_on[machine]; k < pairs->first_on[machine + 1]; k++)
            if (mks_is_open(partial, pairs->on[k]) &&
                mks_members(model, pairs->job[pairs->on[k]]) == 1 &&
                mks_pair_time(partial, pairs->on[k], dimension) + rest > room)
                mks_bar(partial, pairs->on[k]);
    }
    for (int k = pairs->first_on[machine]; k < pairs->first_on[machine + 1] && members < needed;
         k++)
        members +=
            mks_is_open(partial, pairs->on[k]) ? mks_members(model, pairs->job[pairs->on[k]]) : 0;
    return members >= needed;
}

static bool mks_bar_by_counts(mks_partial *partial) {
    const mks_model *const model = partial->model;
    int64_t spare = -partial->free_members, lacking = 0;
    for (int machine = 0; machine < model->machines; machine++) {
        spare += mks_job_limit_in(model, machine) - partial->count[machine];
        lacking += mks_max(model->rules.least_jobs - partial->count[machine], 0);
    }
    if (spare < 0 || lacking > partial->free_members) return false;
    for (int machine = 0; machine < model->machines; machine++) {
        const int places = mks_job_limit_in(model, machine) - partial->count[machine];
        const int needed =
            (int)mks_max64(model->rules.least_jobs - partial->count[machine], places - spare);
        if (!mks_bar_by_count(partial, machine, needed, places)) return false;
    }
    return true;
}

/* How many of the free jobs that started on a machine have to leave it for the target's sake. */
static int mks_jobs_to_shed(const mks_partial *partial, int machine, int dimension) {
    const mks_model *const model = partial->model;
    const mks_pairs *const pairs = &partial->pairs;
    mks_time excess = partial->load[machine * model->dimensions + dimension] - partial->target,
             longest = 1;
    int shed = 0;
    for (int pass = 0; pass < 2; pass++)
        for (int k = pairs->first_on[machine];
             k < pairs->first_on[machine + 1] && (pass == 0 || excess > 0); k++) {
            const int job = pairs->job[pairs->on[k]];
            const mks_time time = mks_pair_time(partial, pairs->on[k], dimension);
            if (!mks_is_open(partial, pairs->on[k]) ||
                model->rules.first_home[job] == model->rules.first_home[job + 1] ||
                mks_moves_to(model, job, machine) > 0)
                continue;
            longest = mks_max64(longest, time);
            excess += pass == 0 ? time : mks_times_fall(model) ? -time : -longest;
            shed += pass;
        }
    return shed;
}

static bool mks_bar_by_moves(mks_partial *partial) {
    const mks_model *const model = partial->model;
    const mks_pairs *const pairs = &partial->pairs;
    int spare = model->rules.most_moves - partial->moves, shed = 0;
    for (int job = 0; job < model->jobs && spare >= 0; job++) {
        int fewest = model->problem->jobs;
        for (int pair = pairs->first[job]; pair < pairs->first[job + 1]; pair++)
            if (mks_is_open(partial, pair))
                fewest = mks_min(fewest, mks_moves_to(model, job, pairs->machine[pair]));
        partial->cheapest[job] = fewest;
        spare -= partial->taken[job] < 0 ? fewest : 0;
    }
    for (int machine = 0; machine < model->machines && shed <= spare; machine++) {
        int most = 0;
        for (int dimension = 0; dimension < model->dimensions; dimension++)
            most = mks_max(most, mks_jobs_to_shed(partial, machine, dimension));
        shed += most;
    }
    for (int pair = 0; shed <= spare && pair < pairs->count; pair++)
        if (mks_is_open(partial, pair) &&
            mks_moves_to(model, pairs->job[pair], pairs->machine[pair]) -
                    partial->cheapest[pairs->job[pair]] >
                spare)
            mks_bar(partial, pair);
    return shed <= spare;
}

/* ==== search: propagation of bounds ==============================================================
   What the goal implies for a partial schedule, given a price for each machine's time. Any prices
   are valid, and those of a relaxation are strong. Functions answer as in the section before.
   Uses: propagation of rules. */

static inline double mks_price_at(const mks_partial *partial, int entry) {
    return partial->guide->price ? partial->guide->price[entry] : 1;
}

/* What a pair costs in some dimensions. When loads should be high, that is minus the worth of the
   time that the machine still lacks. */
static inline double mks_pair_price(const mks_partial *partial, int pair, int first, int end) {
    const int row = partial->pairs.machine[pair] * partial->model->dimensions;
    double price = 0;
    for (int dimension = first; dimension < end; dimension++) {
        const mks_time time = mks_pair_time(partial, pair, dimension);
        price +=
            mks_price_at(partial, row + dimension) *
            (double)(partial->least
                         ? -mks_min64(time,
                                      mks_max64(partial->least - partial->load[row + dimension], 0))
                         : time);
    }
    return price;
}

/* Sets each free job's cheapest price, and returns their sum. */
static double mks_price_jobs(mks_partial *partial, int first, int end) {
    double sum = 0;
    for (int job = 0; job < partial->model->jobs; job++) {
        double cheapest = DBL_MAX;
        if (partial->taken[job] >= 0) continue;
        for (int pair = partial->pairs.first[job]; pair < partial->pairs.first[job + 1]; pair++)
            if (!partial->barred[pair])
                cheapest = mks_min_real(cheapest, mks_pair_price(partial, pair, first, end));
        sum += partial->cheapest[job] = partial->open[job] ? cheapest : 0;
    }
    return sum;
}

static bool mks_bar_by_regret(mks_partial *partial, int first, int end, double slack) {
    for (int job = 0; slack >= 0 && job < partial->model->jobs; job++)
        for (int pair = partial->pairs.first[job];
             partial->taken[job] < 0 && pair < partial->pairs.first[job + 1]; pair++)
            if (!partial->barred[pair] &&
                mks_pair_price(partial, pair, first, end) - partial->cheapest[job] > slack)
                mks_bar(partial, pair);
    return slack >= 0;
}

/* Sets the room that the machines could still use against the least that the free jobs cost; or what
   they lack against the most that the jobs could give. */
static bool mks_bar_by_prices(mks_partial *partial, int first, int end) {
    const mks_model *const model = partial->model;
    const double cost = mks_price_jobs(partial, first, end);
    double worth = 0;
    for (int machine = 0; machine < model->machines; machine++)
        for (int entry = machine * model->dimensions + first;
             entry < machine * model->dimensions + end; entry++) {
            const mks_time room = partial->target - partial->load[entry],
                           lack = partial->least - partial->load[entry];
            if (room < 0 || lack > partial->offered[entry]) return false;
            worth += mks_price_at(partial, entry) *
                     (double)(partial->least ? -mks_max64(lack, 0)
                                             : mks_min64(room, partial->offered[entry]));
        }
    return mks_bar_by_regret(partial, first, end,
                             worth - cost +
                                 fabs(worth + cost) * mks_sum_error(model) * model->dimensions);
}

/* Where a job's time is the same everywhere, nothing beats pouring what is left over the loads. */
static bool mks_level_meets_goal(const mks_partial *partial) {
    const mks_model *const model = partial->model;
    const int dimensions = model->dimensions, entries = model->machines * dimensions;
    mks_time *const poured = partial->solver->load;
    mks_time largest = 0;
    for (int dimension = 0; dimension < dimensions; dimension++) {
        mks_time left = 0, level = MKS_TIME_LIMIT, extra = 0;
        for (int job = 0; job < model->jobs; job++)
            left += partial->taken[job] < 0 ? model->size[job * dimensions + dimension] : 0;
        for (mks_time before = -1; before != level;) {
            mks_time volume = left, below = 0;
            for (int entry = dimension; entry < entries; entry += dimensions) {
                volume += partial->load[entry] <= level ? partial->load[entry] : 0;
                below += partial->load[entry] <= level;
            }
            before = level;
            level = volume / mks_max64(below, 1);
            extra = volume - level * below;
        }
        for (int entry = dimension; entry < entries; entry += dimensions)
            largest = mks_max64(largest, poured[entry] = partial->load[entry] > level
                                                             ? partial->load[entry]
                                                             : level + (extra-- > 0));
    }
    return mks_score_of_loads(model, poured, largest) <= partial->goal;
}

/* For a norm. The priced loads have to add up to at least `volume`, which costs least if they rise
   together in the guide's shape. Whatever the height, its tangent gives a bound and regrets. */
static bool mks_bar_by_norm(mks_partial *partial) {
    const mks_model *const model = partial->model;
    const double *const shape = partial->guide->shape;
    const double power = mks_power(model->problem), goal = mks_norm_goal(partial);
    const int entries = model->machines * model->dimensions;
    const double volume = mks_price_jobs(partial, 0, model->dimensions);
    double height = goal, poured = 0, cost = 0;
    if (goal <= 0 || power > 1e6) return true;
    for (int round = 0; round < 4; round++) {
        double sum = volume, width = 0;
        for (int entry = 0; entry < entries; entry++) {
            if ((double)partial->load[entry] > height * (shape ? shape[entry] : 1)) continue;
            sum += mks_price_at(partial, entry) * (double)partial->load[entry];
            width += mks_price_at(partial, entry) * (shape ? shape[entry] : 1);
        }
        if (sum < height * width) height = sum / width;
    }
    for (int entry = 0; entry < entries; entry++) {
        const double load =
            mks_max_real((double)partial->load[entry], height * (shape ? shape[entry] : 1));
        if (partial->load[entry] > partial->target) return false;
        cost += mks_raise_to(load / goal, power);
        poured += mks_price_at(partial, entry) * (load - (double)partial->load[entry]);
    }
    const double slope = power * pow(height / goal, power - 1) / goal;
    const double error = (cost + slope * (volume + poured + height * entries)) *
                         (power + mks_sum_error(model) / DBL_EPSILON) * 4 * DBL_EPSILON;
    const double slack = 1 + error - cost - slope * (volume - poured);
    return slope * 1e200 > slack ? mks_bar_by_regret(partial, 0, model->dimensions,
                                                     slack / mks_max_real(slope, DBL_MIN))
                                 : slack >= 0;
}

/* Sets what each machine is offered by its open pairs. */
static void mks_add_up_offers(mks_partial *partial) {
    const int dimensions = partial->model->dimensions;
    MKS_CLEAR(partial->offered, partial->model->machines * dimensions);
    for (int job = 0; job < partial->model->jobs; job++)
        for (int pair = partial->pairs.first[job];
             partial->taken[job] < 0 && pair < partial->pairs.first[job + 1]; pair++)
            for (int dimension = 0; !partial->barred[pair] && dimension < dimensions; dimension++)
                partial->offered[partial->pairs.machine[pair] * dimensions + dimension] +=
                    mks_pair_time(partial, pair, dimension);
}

static bool mks_bar_by_goal(mks_partial *partial) {
    const mks_model *const model = partial->model;
    const bool alike = !mks_has(model, MKS_COSTS | MKS_SPEEDS);
    if (partial->goal == MKS_ANY_SCORE) return true;
    if (mks_has(model, MKS_REAL_SCORE))
        return (!alike || mks_level_meets_goal(partial)) &&
               (!mks_has(model, MKS_NORM) || mks_bar_by_norm(partial));
    for (int dimension = 0; dimension < model->dimensions; dimension++)
        if (!mks_bar_by_prices(partial, dimension, dimension + 1)) return false;
    return alike || model->dimensions == 1 || mks_bar_by_prices(partial, 0, model->dimensions);
}

/* Draws conclusions until there are no more. */
static mks_outcome mks_propagate(mks_partial *partial) {
    const mks_model *const model = partial->model;
    const bool counts = (mks_has(model, MKS_COUNTS)) != 0, moves = mks_limits_moves(model);
    const mks_ticks a_machine = mks_has(model, MKS_REAL_SCORE) ? 60 : 4;
    for (int changes = -1; changes < partial->changes;) {
        const mks_ticks pairs =
            (mks_ticks)partial->pairs.count * partial->free_jobs / mks_max(model->jobs, 1);
        const mks_ticks ticks = 10 * pairs +
                                (6 * counts + 8 * moves) * (mks_ticks)partial->pairs.count +
                                3 * (mks_ticks)model->jobs + a_machine * model->machines;
        if (!mks_afford(&partial->solver->context.meter, ticks * model->dimensions + 30))
            return MKS_OUT_OF_WORK;
        changes = partial->changes;
        if (!mks_bar_misfits(partial)) return MKS_INFEASIBLE;
        mks_add_up_offers(partial);
        if ((counts && !mks_bar_by_counts(partial)) || (moves && !mks_bar_by_moves(partial)) ||
            !mks_bar_by_goal(partial))
            return MKS_INFEASIBLE;
    }
    return MKS_SOLVED;
}

/* ==== search: machine subproblems ================================================================
   For the Lagrangian bound: which of its open pairs one machine would take, at given profits for the
   jobs, to stay within the target, to reach the least load, or to gain most over a norm's cost.
   Uses: knapsack, partial schedules. */

typedef struct mks_lagrangian {
    mks_partial *partial;
    mks_knapsack sack;
    double *multiplier; /* [job]: those on trial */
    double *centre;     /* [job]: the best so far */
    int64_t *profit;    /* [job]: those on trial, rounded */
    int *takers;        /* [job]: the machines that took it in the trial */
    double *direction;  /* [job]: of the last step */
    double *usage;      /* [pair]: how often it was taken, smoothed over the trials */
    double *loss; /* [pair]: the least that its machine loses if the trial's verdict is reversed */
    unsigned char *chosen; /* [pair]: in the trial */
    int *order;            /* pairs.on, but with each machine's pairs by their worth last time */
    int64_t least_surplus;
} mks_lagrangian;

#define MKS_MULTIPLIER_SUM 1e15 /* within a double's whole numbers, and fine enough for any tie */
#define MKS_HIGHEST_POWER 16    /* of a norm; its multipliers add up to about this many goals */
#define MKS_GOAL_PROFIT (MKS_MULTIPLIER_SUM / MKS_HIGHEST_POWER / 4)
#define MKS_DOUBTFUL_ITEMS 12 /* a norm's subproblem tries every way to take these */

static void mks_record_item(mks_lagrangian *bound, int pair, int chosen, double loss) {
    bound->chosen[pair] = (unsigned char)chosen;
    bound->takers[bound->partial->pairs.job[pair]] += chosen;
    bound->loss[pair] = mks_max_real(loss, 0);
}

/* What reversing an item's place in the solved knapsack costs at the least. */
static double mks_reversal_loss(const mks_knapsack *sack, const mks_item *item) {
    const bool as_greed = item->chosen ? item->worth >= sack->edge : item->worth <= sack->edge;
    return as_greed ? (double)sack->most - mks_profit_if_changed(sack, item) : 0;
}

static int64_t mks_fill_to_target(mks_lagrangian *bound, int machine) {
    mks_knapsack *const sack = &bound->sack;
    mks_fill_knapsack(&bound->partial->solver->context.meter, sack,
                      bound->partial->target - bound->partial->load[machine]);
    for (const mks_item *item = sack->item; item < sack->item + sack->items; item++)
        mks_record_item(bound, item->tag, item->chosen, mks_reversal_loss(sack, item));
    return sack->most;
}

/* The cheapest jobs that make up the lack are all but the dearest that can be spared. Returns minus
   their cost. The items' weights do not exceed the lack. */
static int64_t mks_fill_to_least(mks_lagrangian *bound, mks_time lack) {
    mks_knapsack *const sack = &bound->sack;
    const int items = sack->items;
    mks_time spare = -lack;
    int64_t all = 0;
    for (int k = 0; k < items; k++) {
        spare += sack->item[k].weight;
        all += sack->item[k].profit;
    }
    for (int k = items - 1; k >= 0; k--) {
        const mks_item item = sack->item[k];
        if (item.weight <= spare) continue;
        sack->item[k] = sack->item[--sack->items];
        sack->item[sack->items] = item;
    }
    mks_fill_knapsack(&bound->partial->solver->context.meter, sack, mks_max64(spare, 0));
    for (int k = 0; k < items; k++) {
        const mks_item *const item = &sack->item[k];
        mks_record_item(bound, item->tag, !item->chosen,
                        item->chosen || k >= sack->items ? 0 : mks_reversal_loss(sack, item));
    }
    sack->items = items;
    return sack->most - all;
}

/* A norm's cost of one load, in units of profit, less a tangent through the origin. */
typedef struct mks_curve {
    double goal, power, slope;
} mks_curve;

static inline double mks_above_tangent(const mks_curve *curve, double load) {
    return MKS_GOAL_PROFIT * mks_raise_to(mks_min_real(load / curve->goal, 1e3), curve->power) -
           curve->slope * load;
}

static inline double mks_item_regret(const mks_curve *curve, const mks_item *item) {
    return fabs((double)item->profit - curve->slope * (double)item->weight);
}

/* Reverses the doubtful items that gain most. Returns a limit on the gain of any reversals: they cost
   their regrets, and can save no more than `gap`, the load's height above the curve's lowest point. */
static double mks_reverse_doubtful(mks_meter *meter, mks_knapsack *sack, const mks_curve *curve,
                                   double load, double gap) {
    int doubtful[MKS_DOUBTFUL_ITEMS + 2], listed = 0; /* the first item beyond them is listed too */
    double regrets[MKS_DOUBTFUL_ITEMS + 2];
    for (int k = 0; k < sack->items; k++)
        listed = mks_keep_least(doubtful, regrets, listed, MKS_DOUBTFUL_ITEMS + 1, k,
                                mks_item_regret(curve, &sack->item[k]));
    const int count = mks_min(listed, MKS_DOUBTFUL_ITEMS);
    const double height = mks_above_tangent(curve, load);
    double gain = 0, regret = 0;
    unsigned reversed = 0, best = 0;
    for (int next = 0; next < count || reversed; next++) {
        const bool onward = next < count && regret + regrets[next] < gap - gain;
        if (!onward && !reversed) break;
        if (!onward) next = mks_bit_length(reversed >> 1);
        const mks_item *const item = &sack->item[doubtful[next]];
        reversed ^= 1u << next;
        regret += onward ? regrets[next] : -regrets[next];
        load += (double)(onward == (item->chosen != 0) ? -item->weight : item->weight);
        const double gained =
            onward ? height - mks_above_tangent(curve, mks_max_real(load, 0)) - regret : 0;
        if (gained > gain) best = reversed;
        gain = mks_max_real(gain, gained);
        mks_charge(meter, 14);
    }
    for (int k = 0; k < count; k++) sack->item[doubtful[k]].chosen ^= (int)(best >> k & 1);
    return listed > count ? mks_max_real(gain, gap - regrets[count]) : gain;
}

/* Takes jobs by falling worth while they pay, and bounds the rest by a tangent whose slope lies
   between the worths of the last one taken and the first one left. */
static int64_t mks_fill_to_cost(mks_lagrangian *bound, int machine) {
    mks_meter *const meter = &bound->partial->solver->context.meter;
    mks_knapsack *const sack = &bound->sack;
    mks_curve curve = {mks_norm_goal(bound->partial), mks_power(bound->partial->model->problem), 0};
    double load = (double)bound->partial->load[machine], profit = 0;
    int out = 0;
    mks_sort_items(meter, sack);
    for (; out < sack->items && mks_above_tangent(&curve, load + (double)sack->item[out].weight) -
                                        mks_above_tangent(&curve, load) <
                                    (double)sack->item[out].profit;
         out++) {
        sack->item[out].chosen = 1;
        load += (double)sack->item[out].weight;
        profit += (double)sack->item[out].profit;
    }
    profit -= mks_above_tangent(&curve, load);
    const double steepness = MKS_GOAL_PROFIT * curve.power / curve.goal;
    curve.slope =
        mks_max_real(steepness * pow(load / curve.goal, curve.power - 1), mks_worth_at(sack, out));
    if (out > 0) curve.slope = mks_min_real(curve.slope, mks_worth_at(sack, out - 1));
    const double lowest = mks_max_real(
        curve.goal * pow(mks_min_real(curve.slope / steepness, 1), 1 / (curve.power - 1)),
        (double)bound->partial->load[machine]);
    const double gap = mks_above_tangent(&curve, load) - mks_above_tangent(&curve, lowest);
    const double gain = mks_reverse_doubtful(meter, sack, &curve, load, gap);
    for (int k = 0; k < sack->items; k++)
        mks_record_item(bound, sack->item[k].tag, sack->item[k].chosen,
                        sack->item[k].chosen == (k < out)
                            ? mks_item_regret(&curve, &sack->item[k]) - (gap - gain)
                            : 0);
    mks_charge(meter, 10 * (mks_ticks)sack->items + 100);
    return (int64_t)mks_min_real(profit + gain + (MKS_GOAL_PROFIT + curve.slope * load) * 1e-13 + 2,
                                 (double)MKS_TIME_LIMIT);
}

/* Returns no less than the machine's best balance. */
static int64_t mks_fill_machine(mks_lagrangian *bound, int machine) {
    const mks_partial *const partial = bound->partial;
    const mks_pairs *const pairs = &partial->pairs;
    const mks_features features = partial->model->features;
    const mks_time lack = mks_max64(partial->least - partial->load[machine], 0);
    mks_knapsack *const sack = &bound->sack;
    int *order = bound->order + pairs->first_on[machine];
    sack->items = 0;
    for (const int *entry = order; entry < bound->order + pairs->first_on[machine + 1]; entry++) {
        const int pair = *entry;
        if (mks_is_open(partial, pair))
            mks_add_item(sack,
                         features & MKS_MAX_MIN ? mks_min64(pairs->time[pair], lack)
                                                : pairs->time[pair],
                         bound->profit[pairs->job[pair]], pair);
        else
            *order++ = pair;
    }
    const int64_t balance = features & MKS_MAX_MIN ? mks_fill_to_least(bound, lack)
                            : features & MKS_NORM  ? mks_fill_to_cost(bound, machine)
                                                   : mks_fill_to_target(bound, machine);
    for (int k = 0; k < sack->items; k++) order[k] = sack->item[k].tag;
    return balance;
}

/* ==== search: lagrangian bound ===================================================================
   Refutes a partial schedule with one knapsack a machine. Give each free job a multiplier, and let
   every machine take whichever jobs fit and are worth most. If together they take less than all the
   multipliers, no schedule exists. Max-min and norms ask each machine another question, to the same
   end. At the best multipliers this is the configuration LP. They are
   sought by subgradient steps, and rounded so that the test is exact.
   Uses: machine subproblems. */

#define MKS_KNAPSACK_STATES 1024
#define MKS_DEFLECTION 1.5 /* as Camerini, Fratta and Maffioli advise */
#define MKS_OVERSHOOT 1e-6 /* steps aim this far below zero, or they would never get there */
#define MKS_USAGE_BLEND 0.1

static bool mks_open_lagrangian(mks_lagrangian *bound, mks_partial *partial,
                                const double *multiplier) {
    const mks_model *const model = &partial->solver->model;
    const mks_pairs *const pairs = &partial->pairs;
    mks_arena *const arena = &partial->solver->context.arena;
    int widest = 0;
    for (int machine = 0; machine < model->machines; machine++)
        widest = mks_max(widest, pairs->first_on[machine + 1] - pairs->first_on[machine]);
    bound->partial = partial;
    bound->least_surplus = INT64_MAX;
    mks_open_knapsack(&bound->sack, arena, widest, MKS_KNAPSACK_STATES);
    bound->centre = MKS_ARRAY(arena, double, model->jobs);
    bound->multiplier = MKS_ARRAY(arena, double, model->jobs);
    bound->profit = MKS_ARRAY(arena, int64_t, model->jobs);
    bound->takers = MKS_ARRAY(arena, int, model->jobs);
    bound->direction = MKS_ZEROS(arena, double, model->jobs);
    bound->usage = MKS_ZEROS(arena, double, pairs->count);
    bound->loss = MKS_ARRAY(arena, double, pairs->count);
    bound->chosen = MKS_ARRAY(arena, unsigned char, pairs->count);
    bound->order = MKS_ARRAY(arena, int, pairs->count);
    if (!bound->order) return false;
    MKS_COPY(bound->centre, multiplier, model->jobs);
    MKS_COPY(bound->order, pairs->on, pairs->count);
    return true;
}

/* Returns what the machines take beyond all the multipliers. */
static int64_t mks_try_multipliers(mks_lagrangian *bound) {
    const mks_partial *const partial = bound->partial;
    const mks_model *const model = &partial->solver->model;
    int64_t surplus = 0;
    double sum = DBL_MIN;
    for (int job = 0; job < model->jobs; job++)
        sum += partial->taken[job] < 0 ? bound->multiplier[job] : 0;
    if (mks_has(model, MKS_NORM)) {
        sum = mks_max_real(sum, MKS_MULTIPLIER_SUM / MKS_GOAL_PROFIT);
        surplus = (int64_t)MKS_GOAL_PROFIT;
    }
    for (int job = 0; job < model->jobs; job++) {
        bound->profit[job] = partial->taken[job] < 0
                                 ? 1 + (int64_t)(bound->multiplier[job] / sum * MKS_MULTIPLIER_SUM)
                                 : 0;
        bound->takers[job] = 0;
        surplus += mks_has(model, MKS_MAX_MIN) ? bound->profit[job] : -bound->profit[job];
    }
    for (int machine = 0; machine < model->machines; machine++) {
        surplus = mks_max64(mks_min64(surplus + mks_fill_machine(bound, machine), MKS_TIME_LIMIT),
                            -MKS_TIME_LIMIT);
        if (!mks_spend(&partial->solver->context.meter,
                       12 * (mks_ticks)(partial->pairs.first_on[machine + 1] -
                                        partial->pairs.first_on[machine]) +
                           20))
            return MKS_TIME_LIMIT;
    }
    return surplus;
}

/* Raises the multipliers of the jobs that no machine took and lowers those of the jobs that several
   did, by as much as would bring the surplus to zero. The step keeps some of the last direction
   where the two conflict, and it multiplies, so that weight can gather quickly on the few jobs that
   do not fit. False if every job had one taker. */
static bool mks_step_multipliers(mks_lagrangian *bound, double surplus) {
    const mks_partial *const partial = bound->partial;
    const int jobs = partial->solver->model.jobs;
    const int sign = mks_has(partial->model, MKS_MAX_MIN) ? -1 : 1;
    double along = 0, last = DBL_MIN, length = 0, before = 0, after = 0;
    for (int job = 0; job < jobs; job++) {
        along +=
            (double)bound->profit[job] * bound->direction[job] * sign * (1 - bound->takers[job]);
        last += (double)bound->profit[job] * bound->direction[job] * bound->direction[job];
    }
    const double kept = mks_min_real(mks_max_real(-MKS_DEFLECTION * along / last, 0), 4);
    for (int job = 0; job < jobs; job++) {
        if (partial->taken[job] >= 0) continue;
        bound->direction[job] = sign * (1 - bound->takers[job]) + kept * bound->direction[job];
        if (fabs(bound->direction[job]) < 1e-9) bound->direction[job] = 0;
        length += (double)bound->profit[job] * bound->direction[job] * bound->direction[job];
        for (int pair = partial->pairs.first[job]; pair < partial->pairs.first[job + 1]; pair++)
            if (!partial->barred[pair])
                bound->usage[pair] +=
                    MKS_USAGE_BLEND * (bound->chosen[pair] - bound->usage[pair]) + 1e-30;
    }
    if (length <= 0) return false;
    for (int job = 0; job < jobs; job++) {
        if (partial->taken[job] >= 0) continue;
        const double change =
            mks_max_real(mks_min_real(bound->direction[job] * surplus / length, 1), -0.5);
        before += bound->multiplier[job];
        after += bound->multiplier[job] = (double)bound->profit[job] * (1 + change);
    }
    for (int job = 0; job < jobs; job++)
        if (partial->taken[job] < 0)
            bound->multiplier[job] *=
                mks_has(partial->model, MKS_NORM) ? 1 / MKS_GOAL_PROFIT : before / after;
    return true;
}

/* Giving a job to one machine keeps it from the others. Bars the pairs that lose too much so. */
static void mks_bar_by_losses(const mks_lagrangian *bound, int64_t surplus) {
    mks_partial *const partial = bound->partial;
    const int *const first = partial->pairs.first;
    for (int job = 0; job < partial->solver->model.jobs; job++) {
        double kept_from = 0;
        if (partial->taken[job] >= 0) continue;
        for (int pair = first[job]; pair < first[job + 1]; pair++)
            if (!partial->barred[pair] && bound->chosen[pair]) kept_from += bound->loss[pair];
        for (int pair = first[job]; pair < first[job + 1]; pair++)
            if (!partial->barred[pair] &&
                kept_from + (bound->chosen[pair] ? -1 : 1) * bound->loss[pair] >
                    (double)surplus + MKS_MULTIPLIER_SUM * MKS_PROFIT_MARGIN)
                mks_bar(partial, pair);
    }
}

/* Improves the multipliers for at most so many trials, and may bar pairs. The node has been
   propagated. MKS_SOLVED: it is not refuted. */
static mks_outcome mks_bound_by_knapsacks(mks_lagrangian *bound, int trials) {
    const int jobs = bound->partial->solver->model.jobs;
    const double overshoot =
        mks_has(bound->partial->model, MKS_NORM) ? 0 : MKS_OVERSHOOT * MKS_MULTIPLIER_SUM;
    bound->least_surplus = INT64_MAX;
    MKS_COPY(bound->multiplier, bound->centre, jobs);
    MKS_CLEAR(bound->direction, jobs);
    for (int trial = 0; trial < trials; trial++) {
        const int64_t surplus = mks_try_multipliers(bound);
        if (!mks_spend(&bound->partial->solver->context.meter, 14 * (mks_ticks)jobs))
            return MKS_OUT_OF_WORK;
        if (surplus < bound->least_surplus) {
            bound->least_surplus = surplus;
            MKS_COPY(bound->centre, bound->multiplier, jobs);
            if (surplus < 0) return MKS_INFEASIBLE;
            mks_bar_by_losses(bound, surplus);
        }
        if (!mks_step_multipliers(bound, (double)surplus + overshoot)) break;
    }
    return MKS_SOLVED;
}

/* Equal multipliers count the jobs that fit, which says the most where times differ little. */
static bool mks_counting_refutes(mks_lagrangian *bound) {
    mks_fill_reals(bound->multiplier, bound->partial->model->jobs, 1);
    return mks_try_multipliers(bound) < 0;
}

/* ==== search: branch and bound ===================================================================
   The exact search for any assignment problem. A branch takes a pair; its sibling bars the pair, and
   with it every pair that symmetry shows to be no better.
   Uses: partial schedules, propagation of bounds, lagrangian bound. */

#define MKS_ROOT_TRIALS 1000
#define MKS_NODE_TRIALS 20 /* from the multipliers of the node before */

typedef struct mks_tree {
    mks_partial partial;
    mks_lagrangian bound; /* if its partial is set */
    int *kin;             /* [machine]: the same for machines that every job sees alike */
    int *branch;          /* [depth]: where on the trail the branch took its pair */
    int depth;
    int *machine_of;
    /* If set, the search branches only on jobs with a pair longer than `small_time`, and leaves the rest to this.
       MKS_SOLVED ends the search, and MKS_INFEASIBLE refutes the node. */
    mks_outcome (*complete)(const mks_partial *partial, void *user);
    void *user;
    mks_time small_time;
} mks_tree;

static int mks_compare_times(const mks_partial *partial, int a, int b) {
    const int dimensions = partial->solver->model.dimensions;
    int order = 0;
    for (int dimension = 0; order == 0 && dimension < dimensions; dimension++)
        order = mks_by_rising_key(partial->pairs.time, a * dimensions + dimension,
                                  b * dimensions + dimension);
    return order;
}

static int mks_by_column(const void *data, int a, int b) {
    const mks_partial *const partial = (const mks_partial *)data;
    const mks_pairs *const pairs = &partial->pairs;
    const int count = pairs->first_on[a + 1] - pairs->first_on[a];
    int order = count - (pairs->first_on[b + 1] - pairs->first_on[b]);
    for (int k = 0; order == 0 && k < count; k++) {
        const int of_a = pairs->on[pairs->first_on[a] + k],
                  of_b = pairs->on[pairs->first_on[b] + k];
        order = pairs->job[of_a] != pairs->job[of_b] ? pairs->job[of_a] - pairs->job[of_b]
                                                     : mks_compare_times(partial, of_a, of_b);
        if (!mks_spend(&partial->solver->context.meter, 4))
            return a - b; /* unlike is always safe */
    }
    return order;
}

static void mks_find_kin(mks_tree *tree, int *rank) {
    const int machines = tree->partial.solver->model.machines;
    mks_sort_indices(rank, machines, mks_by_column, &tree->partial);
    for (int k = 0; k < machines; k++)
        tree->kin[rank[k]] = k > 0 && mks_by_column(&tree->partial, rank[k - 1], rank[k]) == 0
                                 ? tree->kin[rank[k - 1]]
                                 : k;
}

/* Whether the two machines could trade all their future jobs. */
static bool mks_machines_match(const mks_tree *tree, int a, int b) {
    const mks_partial *const partial = &tree->partial;
    const mks_model *const model = partial->model;
    if (a == b) return true;
    if (tree->kin[a] != tree->kin[b] || mks_limits_moves(model)) return false;
    if (mks_has(model, MKS_APART) && partial->count[a] + partial->count[b] > 0) return false;
    if (mks_has(model, MKS_COUNTS) && (partial->count[a] != partial->count[b] ||
                                       mks_job_limit_in(model, a) != mks_job_limit_in(model, b)))
        return false;
    return memcmp(partial->load + a * model->dimensions, partial->load + b * model->dimensions,
                  (size_t)model->dimensions * sizeof(mks_time)) == 0;
}

static bool mks_jobs_match(const mks_partial *partial, int a, int b) {
    const mks_pairs *const pairs = &partial->pairs;
    const int count = pairs->first[a + 1] - pairs->first[a];
    const int *const first_group = partial->model->rules.first_group;
    if (count != pairs->first[b + 1] - pairs->first[b] ||
        mks_members(partial->model, a) != mks_members(partial->model, b))
        return false;
    if (mks_limits_moves(partial->model) ||
        (first_group &&
         first_group[a + 1] - first_group[a] + first_group[b + 1] - first_group[b] > 0))
        return false;
    for (int of_a = pairs->first[a], of_b = pairs->first[b]; of_a < pairs->first[a + 1];
         of_a++, of_b++)
        if (pairs->machine[of_a] != pairs->machine[of_b] || mks_compare_times(partial, of_a, of_b))
            return false;
    return true;
}

/* Nothing good enough follows from this pair, and so nothing does from its mirror images. Equal jobs
   are neighbours in the model's order. */
static void mks_bar_with_mirrors(mks_tree *tree, int refuted) {
    mks_partial *const partial = &tree->partial;
    const mks_pairs *const pairs = &partial->pairs;
    const int first = pairs->job[refuted];
    for (int job = first;
         job < partial->solver->model.jobs && (job == first || mks_jobs_match(partial, first, job));
         job++)
        for (int pair = pairs->first[job]; pair < pairs->first[job + 1]; pair++)
            if (mks_is_open(partial, pair) &&
                mks_machines_match(tree, pairs->machine[pair], pairs->machine[refuted]))
                mks_bar(partial, pair);
}

/* Lower is more promising. */
static double mks_pair_rank(const mks_tree *tree, int pair) {
    const mks_partial *const partial = &tree->partial;
    const mks_model *const model = partial->model;
    const int machine = partial->pairs.machine[pair], sign = mks_has(model, MKS_MAX_MIN) ? -1 : 1;
    double end = -DBL_MAX;
    if (tree->bound.partial) return -tree->bound.usage[pair];
    for (int dimension = 0; dimension < model->dimensions; dimension++)
        end = mks_max_real(end,
                           sign * (double)partial->load[machine * model->dimensions + dimension] +
                               2 * (double)mks_pair_time(partial, pair, dimension));
    return sign * end + (mks_limits_moves(model)
                             ? mks_moves_to(model, partial->pairs.job[pair], machine) * 8.0 *
                                   (double)MKS_TIME_LIMIT
                             : 0);
}

/* The most promising pair of the job that matters most: one that is large and has few places left,
   or with knapsacks, one of a high multiplier on which they disagree. */
static int mks_choose_pair(const mks_tree *tree) {
    const mks_partial *const partial = &tree->partial;
    const mks_model *const model = &partial->solver->model;
    double most_urgent = -1;
    int chosen = -1;
    for (int job = 0; job < model->jobs; job++) {
        double lowest = DBL_MAX, urgency = 0;
        int best = -1;
        bool is_big = !tree->complete;
        if (partial->taken[job] >= 0) continue;
        for (int dimension = 0; dimension < model->dimensions; dimension++)
            urgency +=
                (double)model->size[job * model->dimensions + dimension] / partial->open[job];
        if (!tree->bound.partial && urgency <= most_urgent) continue;
        for (int pair = partial->pairs.first[job]; pair < partial->pairs.first[job + 1]; pair++) {
            is_big |= !partial->barred[pair] && mks_pair_time(partial, pair, 0) > tree->small_time;
            if (partial->barred[pair] || mks_pair_rank(tree, pair) >= lowest) continue;
            lowest = mks_pair_rank(tree, pair);
            best = pair;
        }
        if (tree->bound.partial) urgency = tree->bound.centre[job] * (1.01 + lowest);
        if (urgency <= most_urgent || !is_big) continue;
        most_urgent = urgency;
        chosen = best;
    }
    return chosen;
}

static mks_outcome mks_bound_node(mks_tree *tree, int trials) {
    const mks_outcome outcome = mks_propagate(&tree->partial);
    if (outcome != MKS_SOLVED || !tree->bound.partial || tree->partial.free_jobs == 0)
        return outcome;
    const mks_outcome bounded = mks_bound_by_knapsacks(&tree->bound, trials);
    return bounded == MKS_SOLVED ? mks_propagate(&tree->partial) : bounded;
}

/* Hands in a complete schedule, and from now on asks for a better one. Under a load function a leaf
   may miss the goal; then nothing changes, and the result is false. */
static bool mks_reach_leaf(mks_tree *tree) {
    mks_partial *const partial = &tree->partial;
    mks_solver *const solver = partial->solver;
    for (int job = 0; job < solver->model.jobs; job++)
        tree->machine_of[job] = partial->pairs.machine[partial->taken[job]];
    if (!mks_offer(solver, tree->machine_of) && mks_has(&solver->model, MKS_LOAD_FUNCTION))
        return false;
    mks_set_goal(partial, mks_min64(partial->goal, mks_worthwhile_value(solver)));
    return true;
}

/* Depth first, from a root that has been bounded. MKS_INFEASIBLE: nothing meets the goal,
   which falls with each schedule found. */
static mks_outcome mks_search_tree(mks_tree *tree, mks_outcome outcome, bool first_only) {
    mks_partial *const partial = &tree->partial;
    for (; outcome != MKS_OUT_OF_WORK; outcome = mks_bound_node(tree, MKS_NODE_TRIALS)) {
        const int pair =
            outcome == MKS_SOLVED && partial->free_jobs > 0 ? mks_choose_pair(tree) : -1;
        if (pair >= 0) {
            tree->branch[tree->depth++] = partial->changes;
            mks_take(partial, pair);
            continue;
        }
        if (outcome == MKS_SOLVED && partial->free_jobs > 0) {
            outcome = tree->complete(partial, tree->user);
            if (outcome != MKS_INFEASIBLE) break;
        }
        if (outcome == MKS_SOLVED && mks_reach_leaf(tree) && first_only) break;
        if (tree->depth == 0 || partial->goal < partial->solver->bound) return MKS_INFEASIBLE;
        const int refuted = ~partial->trail[tree->branch[--tree->depth]];
        mks_undo(partial, tree->branch[tree->depth]);
        mks_bar_with_mirrors(tree, refuted);
    }
    return outcome;
}

/* What is left of a norm's goal once the root's surplus is taken off is a bound. */
static void mks_bound_norm_by_surplus(const mks_tree *tree) {
    const mks_partial *const partial = &tree->partial;
    const double left = 1 - (double)tree->bound.least_surplus / MKS_GOAL_PROFIT;
    if (!mks_has(partial->model, MKS_NORM) || left <= 0 || left > 1) return;
    const double norm = mks_real_of_score(partial->model, partial->goal) *
                        pow(left, 1 / mks_power(partial->model->problem));
    mks_raise_bound(partial->solver, mks_score_of_real(partial->model, norm * (1 - 1e-12)));
}

/* Offers schedules that meet *goal, and lowers it past each. MKS_INFEASIBLE: no more do. If the guide
   has multipliers, nodes also get the Lagrangian bound. */
static mks_outcome mks_grow_tree(mks_tree *tree, mks_solver *solver, const mks_guide *guide,
                                 mks_score *goal, bool first_only) {
    const mks_model *const model = &solver->model;
    mks_arena *const arena = &solver->context.arena;
    const mks_mark mark = arena->top;
    mks_outcome outcome = mks_open_partial(&tree->partial, solver, guide, *goal);
    if (outcome == MKS_SOLVED) {
        if (guide->multiplier) mks_open_lagrangian(&tree->bound, &tree->partial, guide->multiplier);
        tree->kin = MKS_ARRAY(arena, int, model->machines);
        tree->branch = MKS_ARRAY(arena, int, mks_max(model->jobs, model->machines));
        tree->machine_of = MKS_ARRAY(arena, int, model->jobs);
        if (!tree->machine_of) outcome = MKS_OUT_OF_MEMORY;
    }
    if (outcome == MKS_SOLVED) {
        const bool counted =
            guide->multiplier && !mks_has(model, MKS_NORM) && mks_counting_refutes(&tree->bound);
        mks_find_kin(tree, tree->branch);
        outcome = counted ? MKS_INFEASIBLE : mks_bound_node(tree, MKS_ROOT_TRIALS);
        if (guide->multiplier) MKS_COPY(guide->multiplier, tree->bound.centre, model->jobs);
        if (guide->multiplier) mks_bound_norm_by_surplus(tree);
        outcome = mks_search_tree(tree, outcome, first_only);
        *goal = tree->partial.goal;
    }
    mks_release(arena, mark);
    return outcome;
}

static mks_outcome mks_branch(mks_solver *solver, const mks_guide *guide, mks_score *goal,
                              bool first_only) {
    mks_tree tree;
    memset(&tree, 0, sizeof tree);
    return mks_grow_tree(&tree, solver, guide, goal, first_only);
}

/* A probe whose state is a guide. */
static mks_outcome mks_probe_by_branching(mks_solver *solver, void *state, mks_score target) {
    const mks_outcome outcome = mks_branch(solver, (const mks_guide *)state, &target, false);
    if (outcome != MKS_INFEASIBLE) return outcome;
    if (target != MKS_ANY_SCORE) mks_raise_bound(solver, target + 1);
    solver->exhausted = target >= mks_worthwhile_value(solver);
    return MKS_SOLVED;
}

/* ==== solve: narrowing ===========================================================================
   Closes the gap between bound and value with methods that answer "is this target possible?".
   Uses: incumbent. */

#define MKS_FIRST_SLICE 40000 /* ticks; each round doubles them, so restarts waste at most half */

/* Tries for a schedule of at most this value, and if it finds one makes it the best. */
typedef mks_outcome (*mks_probe)(mks_solver *solver, void *state, mks_time target);

static mks_outcome mks_try_target(mks_solver *solver, mks_probe probe, void *state, mks_time target,
                                  mks_ticks slice) {
    const mks_ticks outer = mks_begin_phase(&solver->context.meter, slice);
    const mks_outcome outcome = probe(solver, state, target);
    mks_end_phase(&solver->context.meter, outer);
    if (outcome == MKS_INFEASIBLE) mks_raise_bound(solver, target + 1);
    return outcome;
}

/* Probes the bound, since it is often the optimum; then the middle of the gap, a point near its top
   and the top itself, each for as long as there are answers. False if the probe lacked memory. */
static bool mks_narrow(mks_solver *solver, mks_probe probe, void *state, mks_ticks slice) {
    const mks_ticks outer = mks_begin_phase(&solver->context.meter, 5 * slice);
    mks_score unanswered = -INT64_MAX;
    mks_outcome outcome = MKS_SOLVED;
    for (int stage = 0; stage < 4 && outcome != MKS_OUT_OF_MEMORY && mks_goes_on(solver);) {
        const mks_time top = mks_worthwhile_value(solver), gap = top - solver->bound;
        const mks_time target = top - (stage == 0   ? gap
                                       : stage == 1 ? (gap + 1) / 2
                                       : stage == 2 ? gap / 8
                                                    : 0);
        outcome = target > unanswered ? mks_try_target(solver, probe, state, target, slice)
                                      : MKS_OUT_OF_WORK;
        if (outcome == MKS_OUT_OF_WORK) unanswered = mks_max64(unanswered, target);
        stage += outcome == MKS_OUT_OF_WORK || stage == 0;
    }
    mks_end_phase(&solver->context.meter, outer);
    return outcome != MKS_OUT_OF_MEMORY;
}

/* Raises the bound with a probe that is better at refuting than at finding: the stride doubles after
   an answer, and the climb ends with the first silence close above the bound. */
static void mks_climb(mks_solver *solver, mks_probe probe, void *state, mks_ticks slice) {
    const mks_ticks outer = mks_begin_phase(&solver->context.meter, 4 * slice);
    mks_time stride = (solver->value - solver->bound) / 16, ceiling = solver->value;
    while (mks_goes_on(solver) && solver->bound < ceiling) {
        const mks_time top =
            mks_min64(mks_worthwhile_value(solver), solver->bound + (ceiling - solver->bound) / 2);
        const mks_time target = mks_min64(mks_min64(solver->bound + stride, top), ceiling - 1);
        const mks_outcome outcome = mks_try_target(solver, probe, state, target, slice);
        if (outcome == MKS_OUT_OF_MEMORY) break;
        if (outcome == MKS_OUT_OF_WORK) ceiling = target;
        stride =
            outcome == MKS_OUT_OF_WORK ? stride / 4 : mks_min64(2 * stride + 1, MKS_TIME_LIMIT);
    }
    mks_end_phase(&solver->context.meter, outer);
}

/* Lowers the value with a probe that can only find, in strides that it can manage. */
static void mks_descend(mks_solver *solver, mks_probe probe, void *state, mks_ticks slice) {
    const mks_ticks outer = mks_begin_phase(&solver->context.meter, 4 * slice);
    for (int share = 4; mks_goes_on(solver);) {
        const mks_time top = mks_worthwhile_value(solver), stride = (top - solver->bound) / share;
        const mks_outcome outcome =
            mks_try_target(solver, probe, state, top - stride, stride ? slice / 2 : 4 * slice);
        if (outcome == MKS_OUT_OF_MEMORY || (outcome == MKS_OUT_OF_WORK && stride == 0)) break;
        if (outcome == MKS_OUT_OF_WORK && share < INT_MAX / 4) share *= 4;
    }
    mks_end_phase(&solver->context.meter, outer);
}

static inline mks_ticks mks_next_slice(mks_ticks slice) {
    return mks_min64(2 * slice, INT64_MAX / 64);
}

/* ==== solve: identical machines ==================================================================
   The plan of `auto` for the makespan on identical machines.
   Uses: subset sums, packing bounds, lpt, re-splits, repair, bin completion, configuration IP,
   narrowing. */

#define MKS_LP_WORTHWHILE 50      /* ticks in a slice, for each entry of the basis inverse */
#define MKS_LEVELLING_SHARE 16    /* of the budget is kept for the final levelling */
#define MKS_LEVELLING_TICKS 4000  /* for each job */
#define MKS_HEURISTIC_TICKS 20000 /* for each job, when no exact search fits into memory */

/* state points to the way of packing, which starts from the best schedule and overwrites it. */
static mks_outcome mks_probe_identical(mks_solver *solver, void *state, mks_score target) {
    const mks_packing packing = mks_packing_of(&solver->model, mks_abs64(target));
    const mks_outcome outcome =
        (*(const mks_packer *)state)(&solver->context, &packing, solver->best);
    if (outcome == MKS_SOLVED) mks_adopt_best(solver);
    return outcome;
}

static void mks_level_best(mks_solver *solver, mks_ticks ticks) {
    const mks_model *const model = &solver->model;
    const mks_packing packing = mks_packing_of(model, 0);
    const mks_time enough =
        model->scale.exact
            ? 1
            : 1 + (mks_time)((double)model->total / model->machines * MKS_TOLERANCE / 2);
    const mks_ticks outer = mks_begin_phase(&solver->context.meter, ticks);
    mks_time makespan = -1;
    mks_level(&solver->context, &packing, enough, solver->best, &makespan);
    mks_end_phase(&solver->context.meter, outer);
    if (makespan >= 0) mks_adopt_best(solver);
}

/* The makespan is the sum of some jobs. True once that has been settled. */
static bool mks_tighten_to_sum(mks_solver *solver, mks_ticks slice) {
    const mks_ticks outer = mks_begin_phase(&solver->context.meter, slice);
    mks_time sum = 0;
    const bool solved =
        mks_least_subset_sum(&solver->context, solver->model.size, solver->model.sized_jobs,
                             solver->bound, solver->value, &sum) == MKS_SOLVED;
    mks_end_phase(&solver->context.meter, outer);
    if (solved) mks_raise_bound(solver, sum);
    return solved;
}

/* Two machines and few jobs are one query to the subset-sum kernel, if it fits into the slice. */
static void mks_split_in_two(mks_solver *solver, mks_ticks slice) {
    const mks_model *const model = &solver->model;
    if (model->machines != 2 || model->sized_jobs > MKS_MOST_SUBSET_ITEMS) return;
    const int64_t words = mks_subset_words(model->sized_jobs, model->total);
    if (words > mks_min64(slice, 1 << 28)) return;
    const mks_mark mark = solver->context.arena.top;
    mks_subset_query query = {model->size,
                              model->sized_jobs,
                              model->total / 2,
                              MKS_ARRAY(&solver->context.arena, uint64_t, words),
                              0,
                              0};
    if (query.space && mks_nearest_subset(&solver->context.meter, &query)) {
        for (int job = 0; job < model->sized_jobs; job++)
            solver->best[job] = (int)(query.chosen >> job & 1);
        mks_set_value(solver, mks_max64(query.sum, model->total - query.sum));
        mks_raise_bound(solver, solver->value);
    }
    mks_release(&solver->context.arena, mark);
}

/* The configuration LP on the sizes as they are, kept from round to round. */
typedef struct mks_identical_lp {
    mks_master master;
    mks_plan plan;
    mks_time most_capacity; /* 0 until it is open, and -1 if it cannot be */
} mks_identical_lp;

static void mks_open_identical_lp(mks_solver *solver, mks_identical_lp *lp, mks_ticks slice) {
    mks_context *const context = &solver->context;
    const mks_packing packing = mks_packing_of(&solver->model, 0);
    const mks_mark mark = context->arena.top;
    mks_stock stock;
    if (!mks_take_stock(context, &packing, &stock) || stock.kinds > MKS_MOST_KINDS) {
        lp->most_capacity = -1;
    } else if (slice > MKS_LP_WORTHWHILE * (mks_ticks)stock.kinds * stock.kinds) {
        const bool drafted =
            mks_open_plan(&context->arena, &lp->plan, stock.kinds,
                          mks_plan_room(stock.kinds, packing.bins)) &&
            mks_open_draft(&lp->master.draft, context, &stock, packing.bins, &lp->plan);
        lp->master.draft.capacity = solver->bound;
        lp->most_capacity =
            drafted && mks_open_master(&lp->master, solver->value) ? solver->value : -1;
    }
    if (lp->most_capacity <= 0) mks_release(&context->arena, mark);
}

/* Raises the bound for as long as the LP refutes it, and then dives for a schedule that meets it. */
static void mks_run_identical_lp(mks_solver *solver, mks_identical_lp *lp) {
    mks_master *const master = &lp->master;
    mks_outcome outcome = MKS_INFEASIBLE;
    while (outcome == MKS_INFEASIBLE && mks_goes_on(solver)) {
        if (master->draft.capacity < solver->bound) mks_cut_draft(&master->draft, 0);
        master->draft.capacity = solver->bound;
        outcome = lp->plan.count ? MKS_SOLVED : mks_solve_master(master);
        if (outcome == MKS_INFEASIBLE)
            mks_raise_bound(solver, mks_capacity_beyond_prices(master, solver->value));
        if (outcome != MKS_SOLVED || !solver->model.scale.exact) continue;
        outcome = mks_dive(master);
        if (outcome == MKS_INFEASIBLE) mks_raise_bound(solver, solver->bound + 1);
    }
    if (outcome != MKS_SOLVED || master->draft.jobs > 0) return;
    const mks_packing packing = mks_packing_of(&solver->model, 0);
    mks_find_first_jobs(&packing, master->column);
    mks_carry_out_plan(&lp->plan, master->column, solver->best);
    mks_adopt_best(solver);
}

static void mks_search_identical(mks_solver *solver) {
    mks_context *const context = &solver->context;
    const mks_ticks jobs = solver->model.jobs;
    mks_packing packing = mks_packing_of(&solver->model, solver->value);
    mks_ticks slice = MKS_FIRST_SLICE + 100 * jobs;
    mks_packer repair = mks_repair_packing, complete = mks_complete_bins;
    mks_identical_lp lp;
    bool tightened = false;
    lp.most_capacity = 0;
    if (mks_goes_on(solver))
        mks_raise_bound(solver, mks_count_bound(context, &packing, solver->bound));
    if (mks_goes_on(solver)) mks_level_best(solver, 4 * slice);
    packing.capacity = solver->value - 1;
    if (mks_goes_on(solver))
        mks_raise_bound(solver, mks_bin_packing_bound(context, &packing, solver->bound));
    for (; mks_goes_on(solver); slice = mks_next_slice(slice)) {
        mks_split_in_two(solver, slice);
        mks_narrow(solver, mks_probe_identical, &repair, slice);
        if (!tightened && mks_goes_on(solver)) tightened = mks_tighten_to_sum(solver, slice);
        if (!mks_narrow(solver, mks_probe_identical, &complete, slice) &&
            slice > MKS_HEURISTIC_TICKS * jobs)
            break;
        if (!solver->model.scale.exact && mks_goes_on(solver)) mks_level_best(solver, 2 * slice);
        if (MKS_LP && lp.most_capacity == 0 && slice > 8 * MKS_FIRST_SLICE && packing.bins > 2 &&
            mks_goes_on(solver))
            mks_open_identical_lp(solver, &lp, slice);
        const mks_ticks outer = mks_begin_phase(&context->meter, 8 * slice);
        if (MKS_LP && lp.most_capacity > 0) mks_run_identical_lp(solver, &lp);
        mks_end_phase(&context->meter, outer);
    }
}

/* Gives each empty machine a job from one that has several, and deals out the jobs of size zero,
   beginning with the machines that hold fewest. This is linear, and done whatever the budget. */
static bool mks_spread_jobs(mks_solver *solver) {
    const mks_model *const model = &solver->model;
    int64_t *const count = solver->load;
    int *const rank = MKS_ARRAY(&solver->context.arena, int, model->machines);
    if (!rank) return false;
    MKS_CLEAR(count, model->machines);
    for (int job = 0; job < model->sized_jobs; job++) count[solver->best[job]]++;
    for (int job = 0, empty = 0; job < model->sized_jobs; job++) {
        while (empty < model->machines && count[empty] > 0) empty++;
        if (empty == model->machines) break;
        if (count[solver->best[job]] == 1) continue;
        count[solver->best[job]]--;
        count[solver->best[job] = empty]++;
    }
    mks_fill_indices(rank, model->machines);
    if (model->sized_jobs < model->jobs) mks_sort(rank, model->machines, mks_by_rising_key, count);
    for (int job = model->sized_jobs; job < model->jobs; job++)
        solver->best[job] = rank[(job - model->sized_jobs) % model->machines];
    mks_adopt_best(solver);
    return true;
}

static mks_outcome mks_auto_identical(mks_solver *solver) {
    mks_meter *const meter = &solver->context.meter;
    const mks_ticks levelling = MKS_LEVELLING_TICKS * (mks_ticks)solver->model.jobs;
    mks_lpt_identical(solver);
    const mks_ticks left = mks_ticks_left(meter);
    const mks_ticks outer =
        mks_begin_phase(meter, left - mks_min64(left / MKS_LEVELLING_SHARE, levelling));
    const mks_mark mark = solver->context.arena.top;
    mks_search_identical(solver);
    mks_release(&solver->context.arena, mark);
    mks_end_phase(meter, outer);
    /* two are as level as the makespan is good */
    if (solver->model.machines > 2 && !solver->deciding)
        mks_level_best(solver, mks_min64(levelling, MKS_DEFAULT_TICKS));
    if (!mks_spread_jobs(solver)) return MKS_OUT_OF_MEMORY;
    return mks_is_settled(solver) ? MKS_SOLVED : MKS_OUT_OF_WORK;
}

/* ==== solve: EPTAS for the makespan ==============================================================
   Jansen, Klein and Verschae's scheme, for identical machines and for speeds. A guess at the makespan
   is rounded into a configuration IP that is easier than the truth: sizes go down, capacities go up
   and small jobs are left out. So a refuted guess is a bound, and a confirmed one gives a schedule
   that is longer by at most the rounding's loss. The search ends when the value is within the goal,
   1 + epsilon times the bound.
   Uses: lpt, rearrangement, configuration IP, thin solutions, narrowing. */

#define MKS_SHAVING 1e-3 /* of epsilon, is left for the rounding of the caller's numbers */
#define MKS_GUESSES 6    /* in a round of the dual search */
#define MKS_THINNING_TICKS 10000000 /* thinning may take these, however short the guess's slice */
/* of the gap: while that is wide, a coarse and cheap IP narrows it as well */
#define MKS_AIM_SHARE 0.4
/* Of the aim is lost by rounding: more makes fewer kinds, but brings guesses nearer to the hard ones. */
#define MKS_LOSS_SHARE 0.8
/* for each job; a shorter slice would save nothing on a confirmed guess */
#define MKS_DEALING_TICKS 20

#define MKS_REARRANGED_MACHINES 256 /* with fewer, parts seldom find a room that fits closely */
#define MKS_IDLE_PASSES 24          /* in a row that bring the value no tenth nearer to its goal */

/* A heuristic that may confirm the goal, a score, before any IP is posed. It gets a third of the work. */
static void mks_rearrange_towards(mks_solver *solver, const int *start, mks_score goal) {
    mks_context *const context = &solver->context;
    if (solver->value <= goal || solver->model.machines < MKS_REARRANGED_MACHINES ||
        mks_has(&solver->model, MKS_LOAD_FUNCTION))
        return;
    const mks_mark mark = context->arena.top;
    const mks_ticks outer = mks_begin_phase(&context->meter, mks_ticks_left(&context->meter) / 3);
    mks_rearrangement search;
    const bool opened = mks_open_rearrangement(&search, solver, start);
    mks_score gap = search.value - goal;
    for (int idle = 0;
         opened && idle < MKS_IDLE_PASSES && solver->value > goal &&
         mks_ticks_left(&context->meter) > 2 * mks_rearranging_ticks(&solver->model) &&
         mks_spend(&context->meter, 1) && mks_rearrange(&search);
         idle++) {
        if (search.value - goal > gap - gap / 10) continue;
        gap = search.value - goal;
        idle = 0;
    }
    mks_end_phase(&context->meter, outer);
    mks_release(&context->arena, mark);
}

typedef struct mks_scheme {
    mks_solver *solver;
    double epsilon;
    double aim; /* the gap that the next guess works towards: epsilon, or more while that is far */
    double delta; /* rounding changes a size, or a capacity, by a factor of at most 1 + delta */
    double share; /* delta over aim */
    int *order;   /* the machines, from the slowest to the fastest */
    int *trial;   /* [job]: its machine */
} mks_scheme;

/* The IP of a guess. Machines of nearly one capacity are a block. If there are several, each has a
   kind of plug, which fills a bin down to the block's capacity and is too large to share it. */
typedef struct mks_rounded {
    int large; /* the jobs before this one */
    mks_time unit, capacity;
    int bins, plugs;
    mks_stock stock; /* the plugs, then the classes of large jobs */
    int *next;       /* [kind]: its first job, or for a plug its first place in the order */
    mks_plan plan;
} mks_rounded;

MKS_SHARED mks_time mks_stretch(mks_time time, double share) {
    return time + (mks_time)((double)time * share);
}

static inline mks_time mks_goal(const mks_scheme *scheme) {
    return mks_stretch(scheme->solver->bound, scheme->epsilon);
}

/* A job is small if it is no larger than the mean room that all the jobs leave below the goal, which
   is about epsilon times the mean load or more. Wherever the others are, some machine has room. */
static int mks_count_large_jobs(const mks_scheme *scheme) {
    mks_solver *const solver = scheme->solver;
    const mks_model *const model = &solver->model;
    const int alike = model->rate ? 1 : model->machines;
    mks_time room = -model->total;
    for (int machine = 0; machine < model->machines; machine += alike)
        room += alike * mks_capacity_at(solver, machine, mks_goal(scheme));
    return mks_jobs_above(solver, model->sized_jobs, room / model->machines);
}

/* Counts a kind, and once there are arrays puts it in front of those so far. */
static void mks_prepend_kind(mks_rounded *rounded, int *kinds, mks_time size, int first, int end) {
    const int kind = rounded->stock.kinds - ++*kinds;
    if (!rounded->next) return;
    rounded->stock.size[kind] = size;
    rounded->stock.count[kind] = end - first;
    rounded->next[kind] = first;
}

/* Lemmas 7 and 8. A class begins with the smallest job left, rounded down to whole units, and takes
   all up to 1 + delta times that. Returns the number of classes. */
static int mks_round_sizes(const mks_scheme *scheme, mks_rounded *rounded) {
    const mks_time unit = rounded->unit;
    int kinds = 0;
    for (int end = rounded->large, first; end > 0; end = first) {
        const mks_time units = scheme->solver->model.size[end - 1] / unit;
        const mks_time largest =
            mks_max64(mks_stretch(units * unit, scheme->delta), (units + 1) * unit - 1);
        first = mks_jobs_above(scheme->solver, end, largest);
        mks_prepend_kind(rounded, &kinds, units, first, end);
    }
    return kinds;
}

MKS_SHARED mks_time mks_units_at(const mks_scheme *scheme, const mks_rounded *rounded, int place,
                                 mks_time guess) {
    return mks_capacity_at(scheme->solver, scheme->order[place], guess) / rounded->unit;
}

/* Lemma 21. A block begins with the fastest machine left, and lends its capacity to all that are
   within 1 + delta of it. Machines that no large job fits are in none. Adds the plugs to the kinds. */
static int mks_round_capacities(const mks_scheme *scheme, mks_rounded *rounded, mks_time guess,
                                int kinds) {
    const mks_model *const model = &scheme->solver->model;
    const mks_time smallest = model->size[rounded->large - 1] / rounded->unit;
    const mks_time widest = mks_units_at(scheme, rounded, model->machines - 1, guess);
    int first = model->rate ? model->machines : 0;
    rounded->capacity = model->rate ? 2 * widest + 1 : widest;
    for (int end = first; end > 0; end = first) {
        const mks_time units = mks_units_at(scheme, rounded, end - 1, guess);
        if (units < smallest) break;
        while (first > 0 &&
               mks_stretch(mks_units_at(scheme, rounded, first - 1, guess), scheme->delta) >= units)
            first--;
        mks_prepend_kind(rounded, &kinds, rounded->capacity - units, first, end);
    }
    rounded->bins = model->machines - first;
    return kinds;
}

/* The unit is the largest that leaves every large job 1 / delta of them, so that sizes which are
   small whole numbers stay as they are. One pass counts the kinds, and a second writes them. */
static bool mks_round_guess(const mks_scheme *scheme, mks_rounded *rounded, mks_time guess) {
    mks_arena *const arena = &scheme->solver->context.arena;
    const double smallest = (double)scheme->solver->model.size[rounded->large - 1];
    rounded->unit = mks_max64((mks_time)(smallest * scheme->delta / (1 + scheme->delta)), 1);
    const int classes = mks_round_sizes(scheme, rounded);
    const int kinds = rounded->stock.kinds = mks_round_capacities(scheme, rounded, guess, classes);
    rounded->plugs = kinds - classes;
    rounded->stock.size = MKS_ARRAY(arena, mks_time, kinds);
    rounded->stock.count = MKS_ARRAY(arena, int, kinds);
    rounded->next = MKS_ARRAY(arena, int, kinds);
    if (!rounded->next) return false;
    mks_round_capacities(scheme, rounded, guess, mks_round_sizes(scheme, rounded));
    return mks_open_plan(arena, &rounded->plan, kinds, mks_thin_room(kinds, rounded->bins));
}

/* Rounds a guess, decides its IP within the slice, and thins the solution: as labels, the plugs make
   that hold block by block (Lemma 23). `rounded` comes zeroed, and lives in the arena. */
static mks_outcome mks_plan_guess(const mks_scheme *scheme, mks_rounded *rounded, mks_time guess,
                                  mks_ticks slice) {
    mks_solver *const solver = scheme->solver;
    mks_context *const context = &solver->context;
    const int fastest = scheme->order[solver->model.machines - 1];
    if (solver->model.size[0] > mks_capacity_at(solver, fastest, guess)) return MKS_INFEASIBLE;
    rounded->large = mks_count_large_jobs(scheme);
    if (rounded->large == 0) return MKS_SOLVED;
    if (!mks_round_guess(scheme, rounded, guess)) return MKS_OUT_OF_MEMORY;
    const mks_ticks kinds = rounded->stock.kinds;
    if (rounded->bins >= MKS_MANY_ALIKE * kinds)
        slice = mks_max64(
            slice, mks_min64(MKS_LP_TICKS * kinds * kinds, mks_ticks_left(&context->meter) / 3));
    mks_ticks outer = mks_begin_phase(&context->meter, slice);
    const mks_outcome outcome = mks_decide_configurations(context, &rounded->stock, rounded->bins,
                                                          rounded->capacity, true, &rounded->plan);
    mks_end_phase(&context->meter, outer);
    if (outcome != MKS_SOLVED) return outcome;
    MKS_CLEAR(rounded->stock.size, rounded->plugs);
    outer = mks_begin_phase(&context->meter, slice + MKS_THINNING_TICKS);
    mks_sparsify(context, rounded->stock.size, rounded->capacity, NULL, NULL, &rounded->plan);
    mks_end_phase(&context->meter, outer);
    return MKS_SOLVED;
}

/* Hands each bin of the plan to a machine of its block, with true jobs for the rounded ones. */
static void mks_deal_large_jobs(const mks_scheme *scheme, const mks_rounded *rounded) {
    const mks_plan *const plan = &rounded->plan;
    for (int row = 0, unplugged = 0; row < plan->count; row++) {
        const int *const jobs = mks_configuration(plan, row);
        int *place = &unplugged;
        for (int kind = 0; kind < plan->kinds; kind++) {
            if (jobs[kind] > 0 && kind < rounded->plugs) place = &rounded->next[kind];
            for (int copy = 0; kind >= rounded->plugs && copy < jobs[kind]; copy++)
                for (int bin = 0; bin < plan->bins[row]; bin++) /* large and small copies pair up */
                    scheme->trial[rounded->next[kind]++] =
                        scheme->order[*place + (copy % 2 ? plan->bins[row] - 1 - bin : bin)];
        }
        *place += plan->bins[row];
    }
    mks_charge(&scheme->solver->context.meter,
               2 * ((mks_ticks)plan->count * plan->kinds + rounded->large));
}

/* Each small job goes to the machine with the most room below the goal. */
static void mks_deal_small_jobs(const mks_scheme *scheme, int large, mks_time *used) {
    mks_solver *const solver = scheme->solver;
    const mks_model *const model = &solver->model;
    const int machines = model->machines, shift = mks_bit_length((uint64_t)machines);
    const mks_time widest = mks_capacity_at(solver, scheme->order[machines - 1], mks_goal(scheme));
    uint64_t *const loser = (uint64_t *)solver->load;
    for (int job = 0; job < large; job++) used[scheme->trial[job]] += model->size[job];
    for (int machine = 0; machine < machines; machine++)
        used[machine] += widest - mks_capacity_at(solver, machine, mks_goal(scheme));
    uint64_t roomiest = mks_start_tournament(loser, machines, shift, used);
    for (int job = large; job < model->jobs; job++) {
        const int machine = scheme->trial[job] = (int)(roomiest & (((uint64_t)1 << shift) - 1));
        roomiest =
            mks_replay(loser, machines + machine, roomiest + ((uint64_t)model->size[job] << shift));
    }
    mks_charge(&solver->context.meter,
               (mks_ticks)(model->jobs - large + machines) * (shift + 2) + 2 * (mks_ticks)large);
}

/* Raises the bound above the guess, or lowers the value. Should the rounding of times eat up the
   gain, later guesses are rounded more finely; in the end not at all, so the search cannot stall. */
static mks_outcome mks_test_guess(mks_scheme *scheme, mks_time guess, mks_ticks slice) {
    mks_solver *const solver = scheme->solver;
    const mks_mark mark = solver->context.arena.top;
    mks_time *const used = MKS_ARRAY(&solver->context.arena, mks_time, solver->model.machines);
    mks_rounded rounded;
    memset(&rounded, 0, sizeof rounded);
    const mks_outcome outcome =
        used ? mks_plan_guess(scheme, &rounded, guess, slice) : MKS_OUT_OF_MEMORY;
    if (outcome == MKS_INFEASIBLE) mks_raise_bound(solver, guess + 1);
    if (outcome == MKS_SOLVED) {
        MKS_CLEAR(used, solver->model.machines);
        mks_deal_large_jobs(scheme, &rounded);
        mks_deal_small_jobs(scheme, rounded.large, used);
        if (!mks_offer(solver, scheme->trial)) scheme->share /= 2;
    }
    mks_release(&solver->context.arena, mark);
    return outcome;
}

static void mks_take_aim(mks_scheme *scheme) {
    const mks_time bound = scheme->solver->bound;
    const double gap = (double)(scheme->solver->value - bound) / (double)mks_max64(bound, 1);
    scheme->aim = mks_max_real(scheme->epsilon, mks_min_real(MKS_AIM_SHARE * gap, 1));
    scheme->delta = scheme->share * scheme->aim;
}

/* Refuting `last` ends the search. Confirming `low` reaches the aim, and so does refuting `high`; their middle bisects. Any guess from
   the bound to `top` makes progress, and that range is at least the aim less the loss wide. So the
   last two guesses are not both close to the rounded optimum, where the IP is hard. */
static mks_time mks_choose_guess(const mks_scheme *scheme, int turn) {
    const mks_solver *const solver = scheme->solver;
    const double loss = (1 + scheme->delta) * (solver->model.rate ? 1 + scheme->delta : 1);
    const mks_time bound = solver->bound, top = (mks_time)((double)(solver->value - 1) / loss);
    const mks_time low = (mks_time)((double)mks_stretch(bound, scheme->aim) / loss);
    const mks_time high = (mks_time)((double)(solver->value - 1) / (1 + scheme->aim));
    const mks_time last = (mks_time)((double)solver->value / (1 + scheme->epsilon));
    const mks_time guesses[MKS_GUESSES] = {
        last, low, low + (high - low) / 2, high, top - (top - high) / 4, bound + (low - bound) / 4};
    return mks_max64(mks_min64(guesses[turn], solver->value - 1), bound);
}

/* Rounds of guesses, with twice the work for each after a round that left one open. A guess next to
   an open one would make much the same IP, and is passed over. */
static mks_outcome mks_dual_search(mks_scheme *scheme) {
    mks_solver *const solver = scheme->solver;
    for (mks_ticks slice = MKS_FIRST_SLICE + MKS_DEALING_TICKS * (mks_ticks)solver->model.jobs;;) {
        mks_time open[MKS_GUESSES];
        int opened = 0;
        for (int turn = 0; turn < MKS_GUESSES; turn++) {
            if (solver->value <= mks_goal(scheme)) return MKS_SOLVED;
            if (!mks_spend(&solver->context.meter, 100)) return MKS_OUT_OF_WORK;
            mks_take_aim(scheme);
            const mks_time guess = mks_choose_guess(scheme, turn);
            bool tried = false;
            for (int k = 0; k < opened; k++)
                tried |=
                    mks_abs64(open[k] - guess) <= (mks_time)((double)guess * scheme->delta / 8);
            if (tried) continue;
            const mks_outcome outcome = mks_test_guess(scheme, guess, slice);
            if (outcome == MKS_OUT_OF_MEMORY) return outcome;
            if (outcome == MKS_OUT_OF_WORK) open[opened++] = guess;
        }
        if (opened > 0) slice = mks_next_slice(slice);
    }
}

/* Rounding loses 1 + 0.8 aim, or with speeds (1 + aim / 3)^2 <= 1 + 7 aim / 9. Epsilon is
   shaved so that the ratio survives the conversion to the caller's numbers. False without memory. */
static bool mks_open_scheme(mks_scheme *scheme, mks_solver *solver) {
    const mks_model *const model = &solver->model;
    const double shaved =
        mks_epsilon(solver) * (model->scale.exact ? 1 : 1 - MKS_SHAVING) - 2 * MKS_TOLERANCE;
    scheme->solver = solver;
    scheme->epsilon = mks_min_real(mks_max_real(shaved, mks_epsilon(solver) / 2), 1);
    scheme->share = model->rate ? MKS_LOSS_SHARE / (2 + MKS_LOSS_SHARE / 2) : MKS_LOSS_SHARE;
    scheme->aim = scheme->epsilon;
    scheme->delta = scheme->share * scheme->aim;
    scheme->order = MKS_ARRAY(&solver->context.arena, int, model->machines);
    scheme->trial = MKS_ARRAY(&solver->context.arena, int, model->jobs);
    if (scheme->trial) mks_order_machines(solver, scheme->order);
    return scheme->trial != NULL;
}

static mks_outcome mks_eptas_makespan(mks_solver *solver) {
    const mks_model *const model = &solver->model;
    const int affordable_speeds = 1 + MKS_DEFAULT_TICKS / (model->jobs + 1);
    mks_scheme scheme;
    mks_lpt_or_greedy(solver, affordable_speeds);
    if (!mks_open_scheme(&scheme, solver)) return MKS_OUT_OF_MEMORY;
    mks_rearrange_towards(solver, solver->best, mks_goal(&scheme));
    return mks_guarantee(solver, mks_dual_search(&scheme), 1 + mks_epsilon(solver));
}

/* ==== solve: EPTAS for other objectives ==========================================================
   Section 4.1 of Jansen, Klein and Verschae, "Closing the gap for makespan scheduling via
   sparsification techniques": a dual search over roundings that go from coarse to fine.
   Uses: level bound, lpt, re-splits, thin solutions, cost configuration IP, cost configuration LP,
   EPTAS for the makespan.

   A rounded load stands for a range of true loads, and costs what the best of them does. So to refute
   a target proves a bound at any precision, by convexity alone. Condition 12 only says how fine the
   rounding must be for a plan to give a schedule near its target. */

#define MKS_COARSEST_BITS 4
#define MKS_FEW_JOBS_EACH 8    /* a machine: their errors add up to about two placeholders */
#define MKS_LOSS_A_STEP 128    /* a precision of epsilon / (this x exponent) loses epsilon / 4 */
#define MKS_LEVEL_TICKS 200000 /* the first slice of the exact search */
#define MKS_LARGEST_TERM 1e30  /* of a sum, in multiples of its target */

/* The shared jobs at one precision, and what their loads cost against one target. */
typedef struct mks_rounded_loads {
    mks_solver *solver;
    mks_shared shared;
    mks_ticks began; /* the work done before this rounding */
    mks_stock stock; /* in multiples of grain; placeholders are the last kind */
    int *next_job;   /* [kind]: its first job */
    int first_small; /* job */
    mks_time grain, placeholder;
    mks_time
        stray; /* a rounded load w stands for w / (1 + shrink) - stray to w (1 + stretch) + stray */
    double stretch, shrink;
    mks_time low, high; /* for an extreme: the rounded loads that may beat the target */
    double target, mean, at_mean, slope; /* for a sum: the tangent at the mean load */
} mks_rounded_loads;

/* The end of the jobs that have at least this size. */
static inline int mks_end_of_sizes(const mks_rounded_loads *rounded, mks_time size) {
    return mks_jobs_above(rounded->solver, rounded->solver->model.jobs, size - 1);
}

MKS_SHARED mks_time mks_leading_bits(mks_time size, int bits) {
    const int dropped = mks_max(mks_bit_length((uint64_t)size) - bits - 1, 0);
    return size >> dropped << dropped;
}

/* The smallest size of a job's class, and in *rounded_size what all of it counts for. For max-min that is
   the largest, since only too high a load is harmless. With few jobs a machine it is also a multiple of
   half a placeholder, which makes far fewer kinds. */
static mks_time mks_class_of(const mks_rounded_loads *rounded, int job, int bits,
                             mks_time *rounded_size) {
    const mks_model *const model = &rounded->solver->model;
    const mks_time size = model->size[job];
    if (!mks_has(model, MKS_MAX_MIN)) return *rounded_size = mks_leading_bits(size, bits);
    const bool few = model->jobs / MKS_FEW_JOBS_EACH <= model->machines;
    const mks_time step = mks_max64(mks_leading_bits(size, 0) >> bits,
                                    mks_max64(few ? rounded->placeholder / 2 : 0, 1));
    *rounded_size = mks_divide_up(size, step) * step;
    return mks_max64(*rounded_size - step + 1, rounded->placeholder);
}

static inline bool mks_is_unrounded(const mks_rounded_loads *rounded) {
    return rounded->stray == 0 && rounded->stretch == 0 && rounded->shrink == 0;
}

/* Theorem 13, for a precision d = 2^-bits: jobs under d times the mean become placeholders of about
   that size, and the others lose less than d of theirs. False without memory. */
static bool mks_round_shared(mks_rounded_loads *rounded, int bits) {
    const mks_model *const model = &rounded->solver->model;
    mks_context *const context = &rounded->solver->context;
    mks_stock *const stock = &rounded->stock;
    const int first = rounded->shared.first_job;
    mks_time little = 0, size = 0;
    int room = 1;
    rounded->placeholder =
        mks_leading_bits(mks_max64(rounded->shared.total / rounded->shared.machines >> bits, 1), 0);
    rounded->first_small = mks_end_of_sizes(rounded, rounded->placeholder);
    for (int job = first; job < rounded->first_small; room++)
        job = mks_end_of_sizes(rounded, mks_class_of(rounded, job, bits, &size));
    stock->size = MKS_ARRAY(&context->arena, mks_time, room);
    stock->count = MKS_ARRAY(&context->arena, int, room);
    rounded->next_job = MKS_ARRAY(&context->arena, int, room);
    if (!rounded->next_job) return false;
    rounded->stretch = rounded->shrink = 0;
    for (int job = first, kind = 0; job < rounded->first_small; job += stock->count[kind++]) {
        stock->count[kind] =
            mks_end_of_sizes(rounded, mks_class_of(rounded, job, bits, &size)) - job;
        stock->size[kind] = size;
        const mks_time smallest = model->size[job + stock->count[kind] - 1];
        rounded->shrink =
            mks_max_real(rounded->shrink, (double)(size - smallest) / (double)smallest);
        rounded->next_job[kind] = job;
        rounded->stretch =
            mks_max_real(rounded->stretch, (double)(model->size[job] - size) / (double)size);
    }
    for (int job = rounded->first_small; job < model->sized_jobs; job++) little += model->size[job];
    stock->size[room - 1] = rounded->placeholder;
    stock->count[room - 1] = (int)(little / rounded->placeholder);
    stock->kinds = room - (little < rounded->placeholder);
    rounded->stray = mks_min64(little, rounded->placeholder);
    rounded->grain = mks_max64(mks_common_step(stock->size, stock->kinds, 0), 1);
    mks_divide_all(stock->size, stock->kinds, rounded->grain);
    mks_charge(&context->meter, 200 * (mks_ticks)room + model->sized_jobs - rounded->first_small);
    return true;
}

/* A range that holds the rounded loads of all true ones from low to high. */
static void mks_round_range(const mks_rounded_loads *rounded, mks_time *low, mks_time *high) {
    const mks_time least = mks_max64(*low - rounded->stray, 1);
    const double lost =
        (double)least * rounded->stretch / (1 + rounded->stretch) * (1 + MKS_TOLERANCE);
    *low = mks_divide_up(least - (mks_time)lost, rounded->grain);
    *high =
        mks_stretch(*high + rounded->stray, rounded->shrink * (1 + MKS_TOLERANCE)) / rounded->grain;
}

/* The last load, on the way from the mean to `end`, that beats a target for the extreme. */
static mks_time mks_last_good_load(const mks_model *model, mks_score target, mks_time good,
                                   mks_time end) {
    for (end += end < good ? -1 : 1; mks_abs64(end - good) > 1;) {
        const mks_time load = good + (end - good) / 2;
        const mks_score score =
            mks_has(model, MKS_MAX_MIN)
                ? -load
                : mks_score_of_real(
                      model, mks_has(model, MKS_NORM)
                                 ? mks_from_units(&model->scale, load)
                                 : mks_load_value(model, mks_from_units(&model->scale, load)));
        if (score < target)
            good = load;
        else
            end = load;
    }
    return good;
}

/* The distance from the interval, so that a dive that misses it stays near. */
static double mks_interval_cost(const void *data, mks_time load) {
    const mks_rounded_loads *const rounded = (const mks_rounded_loads *)data;
    return (double)(mks_max64(rounded->low - load, 0) + mks_max64(load - rounded->high, 0));
}

/* A machine's convex share of a sum whose target is 1, or -1 when maximising. */
static double mks_term(const mks_rounded_loads *rounded, double load) {
    const mks_model *const model = &rounded->solver->model;
    if (mks_has(model, MKS_NORM)) {
        const double power = mks_power(model->problem);
        const double ratio = load * mks_unit_of(model) / rounded->target;
        return ratio > 1 && power * log(ratio) > log(MKS_LARGEST_TERM) ? MKS_LARGEST_TERM
                                                                       : pow(ratio, power);
    }
    const double value =
        mks_load_value(model, load * (double)model->scale.step / model->scale.factor);
    const bool within = value < DBL_MAX && value / MKS_LARGEST_TERM < rounded->target;
    const double term = within ? value / rounded->target : MKS_LARGEST_TERM;
    return mks_is_maximised(model) ? -term : term;
}

/* The least height above the tangent in the load's range. The tangent's own sum is the same for all
   schedules, so the rounding costs only a second-order error. */
static double mks_tangent_cost(const void *data, mks_time load) {
    const mks_rounded_loads *const rounded = (const mks_rounded_loads *)data;
    const double size = (double)(load * rounded->grain), stray = (double)rounded->stray;
    const double nearest = mks_min_real(mks_max_real(rounded->mean, size - stray),
                                        size * (1 + rounded->stretch) + stray);
    return mks_term(rounded, nearest) - rounded->at_mean -
           rounded->slope * (nearest - rounded->mean);
}

/* The tangent is a short secant. Its error, from rounding or from a kink, is less than `doubt` times
   the terms and slopes nearby, which the budget makes up for. Unrounded loads need no tangent.
   Where a term nearby was cut off the secant says nothing, so this precision refutes nothing. */
static void mks_pose_sum(mks_rounded_loads *rounded, mks_score target, mks_cost_ip *ip) {
    const double narrow = 1.0 / (1 << 26), wide = 1.0 / (1 << 12), doubt = 1e-7;
    const mks_model *const model = &rounded->solver->model;
    const int machines = rounded->shared.machines;
    const double mean = rounded->mean = (double)rounded->shared.total / machines;
    rounded->target = mks_max_real(mks_real_of_score(model, target), DBL_MIN);
    rounded->at_mean = mks_term(rounded, mean);
    rounded->slope = 0;
    ip->cost = mks_tangent_cost;
    ip->budget =
        (mks_is_maximised(model) ? -1 : 1) + MKS_TOLERANCE / 8 - machines * rounded->at_mean;
    for (int job = 0; job < rounded->shared.first_job; job++)
        ip->budget -= mks_term(rounded, (double)model->size[job]);
    mks_charge(&rounded->solver->context.meter,
               MKS_COST_TICKS * (mks_ticks)rounded->shared.first_job);
    ip->ceiling = 16 * (fabs(rounded->at_mean) + fabs(ip->budget) / machines);
    /* A target that was raised to DBL_MIN is harder to reach than the one asked for. */
    if (mks_is_maximised(model) && rounded->target == DBL_MIN) ip->budget = MKS_BARRED_COST / 2;
    if (mks_is_unrounded(rounded)) return;
    const double above = mks_term(rounded, mean * (1 + wide)),
                 below = mks_term(rounded, mean * (1 - wide));
    const double nearby = fabs(above - rounded->at_mean) + fabs(below - rounded->at_mean);
    if (fabs(above) + fabs(below) + fabs(rounded->at_mean) >= MKS_LARGEST_TERM) {
        ip->budget = MKS_BARRED_COST / 2;
        return;
    }
    rounded->slope = (mks_term(rounded, mean * (1 + narrow)) - rounded->at_mean) / (mean * narrow);
    ip->budget += machines * doubt * (fabs(rounded->at_mean) + nearby / wide);
}

/* Sets the IP that any schedule which beats the target would solve. In some optimum no move of one
   job brings two loads closer, so they differ by at most a job and a factor of two (Lemma 14). */
static void mks_pose_target(mks_rounded_loads *rounded, mks_score target, mks_cost_ip *ip) {
    const mks_model *const model = &rounded->solver->model;
    const makespan_objective objective = model->problem->objective;
    const mks_time mean = rounded->shared.total / rounded->shared.machines;
    const mks_time largest = model->size[rounded->shared.first_job];
    /* A norm that is so near the makespan is treated as one. */
    const bool sum = objective == MAKESPAN_OBJECTIVE_NORM
                         ? log(model->machines) / mks_power(model->problem) >
                               mks_min_real(mks_epsilon(rounded->solver), 1) / 16
                         : objective == MAKESPAN_OBJECTIVE_CONVEX_SUM ||
                               objective == MAKESPAN_OBJECTIVE_CONCAVE_SUM;
    ip->data = rounded;
    ip->least = mks_max64(mean - largest, mean / 2);
    ip->most = mean + largest;
    if (sum) {
        mks_pose_sum(rounded, target, ip);
    } else {
        rounded->low = mks_last_good_load(model, target, mean, ip->least);
        rounded->high = mks_last_good_load(model, target, mean, ip->most);
        mks_round_range(rounded, &rounded->low, &rounded->high);
        ip->cost = mks_interval_cost;
        ip->budget = 0;
        ip->ceiling = MKS_BARRED_COST;
    }
    mks_round_range(rounded, &ip->least, &ip->most);
}

/* The lowest bound that certifies a ratio for the best schedule, with room for the last digits. */
static mks_score mks_certifying_bound(const mks_solver *solver, double epsilon) {
    const mks_model *const model = &solver->model;
    const double ratio = 1 + epsilon * (1 - MKS_SHAVING);
    if (mks_has(model, MKS_MAX_MIN))
        return solver->value - mks_cut_to_time((double)-solver->value * (ratio - 1));
    const double value = mks_real_of_score(model, solver->value);
    if (!mks_is_maximised(model)) return mks_score_of_real(model, value / ratio);
    return mks_score_of_real(model, value < DBL_MAX / ratio ? value * ratio : DBL_MAX);
}

/* About the worst value that the bound certifies. */
static mks_score mks_certified_value(const mks_solver *solver, double epsilon) {
    return solver->bound + (solver->value - mks_certifying_bound(solver, epsilon));
}

/* Re-splits, which harm no objective here, win back some of what the rounding lost. They get no more
   time than the plan took. The guarantee does not rest on them. */
static void mks_even_out(const mks_rounded_loads *rounded, int *machine_of) {
    const mks_model *const model = &rounded->solver->model;
    mks_context *const context = &rounded->solver->context;
    const mks_shared *const shared = &rounded->shared;
    const mks_packing packing = {model->sized_jobs - shared->first_job, shared->machines,
                                 model->size + shared->first_job, shared->total, 0};
    const mks_ticks outer = mks_begin_phase(&context->meter, context->meter.work - rounded->began);
    mks_time makespan;
    mks_level(context, &packing, 1, machine_of + shared->first_job, &makespan);
    mks_end_phase(&context->meter, outer);
}

/* Turns a complete plan into a schedule and offers it. The small jobs are laid end to end and cut
   where the placeholders end. False without memory. */
static bool mks_offer_plan_of_loads(const mks_rounded_loads *rounded, const mks_cost_ip *ip) {
    mks_plan *const plan = ip->draft.plan;
    mks_solver *const solver = rounded->solver;
    const mks_model *const model = &solver->model;
    const int first = rounded->shared.first_job, last = plan->kinds - 1;
    const bool held = rounded->stray == rounded->placeholder; /* there are placeholders */
    mks_sparsify(&solver->context, rounded->stock.size, ip->most, ip->cost, ip->data, plan);
    const mks_mark mark = solver->context.arena.top;
    int *const machine_of = MKS_ZEROS(&solver->context.arena, int, model->jobs);
    int *const next_job = MKS_ARRAY(&solver->context.arena, int, plan->kinds);
    if (next_job) {
        mks_time room = 0;
        MKS_COPY(next_job, rounded->next_job, plan->kinds - held);
        if (held) next_job[last] = rounded->first_small;
        mks_carry_out_plan(plan, next_job, machine_of);
        for (int k = 0, bin = 0, job = rounded->first_small; held && k < plan->count; k++)
            for (const int end = bin + plan->bins[k]; bin < end; bin++)
                for (room += mks_configuration(plan, k)[last] * rounded->placeholder;
                     room > 0 && job < model->jobs; room -= model->size[job++])
                    machine_of[job] = bin;
        for (int job = 0; job < first; job++) machine_of[job] = rounded->shared.machines + job;
        mks_charge(&solver->context.meter, 3 * (mks_ticks)model->jobs);
        if (model->machines < MKS_REARRANGED_MACHINES || mks_has(model, MKS_LOAD_FUNCTION))
            mks_even_out(rounded, machine_of);
        mks_offer(solver, machine_of);
        mks_rearrange_towards(solver, machine_of, mks_certified_value(solver, mks_epsilon(solver)));
    }
    mks_release(&solver->context.arena, mark);
    return next_job != NULL;
}

/* Decides a target at one precision, and offers the schedules that come of it. */
static mks_outcome mks_decide_rounded(mks_rounded_loads *rounded, int bits, mks_score target,
                                      mks_ticks slice, mks_plan *plan) {
    mks_context *const context = &rounded->solver->context;
    const int bins = rounded->shared.machines;
    mks_cost_ip ip;
    rounded->began = context->meter.work;
    if (!mks_round_shared(rounded, bits) ||
        !mks_open_plan(&context->arena, plan, rounded->stock.kinds,
                       mks_thin_room(rounded->stock.kinds + 1, bins)) ||
        !mks_open_draft(&ip.draft, context, &rounded->stock, bins, plan))
        return MKS_OUT_OF_MEMORY;
    mks_pose_target(rounded, target, &ip);
    /* Few jobs are decided in less time than the LP's table takes to fill. */
    const int kinds = rounded->stock.kinds;
    mks_outcome outcome = mks_search_costs(
        &ip, MKS_COST_TAIL_TICKS + kinds * mks_min64(ip.most, MKS_COST_CELLS / (kinds + 1)));
    if (outcome == MKS_OUT_OF_WORK)
        outcome = mks_dive_costs(&ip, slice > MKS_LEVEL_TICKS ? 0.5 : 0);
    if (outcome == MKS_OUT_OF_WORK) {
        const mks_score value = rounded->solver->value;
        if (ip.draft.jobs == 0 && !mks_offer_plan_of_loads(rounded, &ip)) return MKS_OUT_OF_MEMORY;
        if (rounded->solver->value < value - (value - target) / 2) return MKS_SOLVED;
        mks_cut_draft(&ip.draft, 0);
        outcome = mks_search_costs(&ip, slice + (context->meter.work - rounded->began) / 4);
    }
    if (outcome == MKS_SOLVED && !mks_offer_plan_of_loads(rounded, &ip)) return MKS_OUT_OF_MEMORY;
    return outcome;
}

/* Bisects between bound and value. A plan that brings the value less than halfway to its target calls
   for more precision, as does an undecided target until the precision that Condition 12 asks for;
   from there on the exact search gets ever more time. MKS_NOT_APPLICABLE: the model is too coarse. */
static mks_outcome mks_refine_rounding(mks_rounded_loads *rounded, double epsilon,
                                       double exponent) {
    mks_solver *const solver = rounded->solver;
    const double steps = MKS_LOSS_A_STEP * mks_max_real(exponent, 1) / mks_min_real(epsilon, 1);
    const int enough_bits = mks_bit_length((uint64_t)mks_min_real(steps, (double)MKS_TIME_LIMIT));
    mks_ticks slice = MKS_LEVEL_TICKS;
    for (int bits = MKS_COARSEST_BITS, undecided = 0;;) {
        const mks_score value = solver->value, needed = mks_certifying_bound(solver, epsilon);
        if (solver->bound >= needed) return MKS_SOLVED;
        if (!mks_spend(&solver->context.meter, 1000)) return MKS_OUT_OF_WORK;
        /* A target next to the rounded optimum is hard to decide, but of two only one can be. */
        const mks_score target = undecided == 0
                                     ? mks_min64(needed, value - (value - solver->bound) / 2)
                                 : undecided % 2 ? needed
                                                 : needed + (value - needed) / 2;
        const mks_mark mark = solver->context.arena.top;
        mks_plan plan;
        const mks_outcome outcome = mks_decide_rounded(rounded, bits, target, slice, &plan);
        mks_release(&solver->context.arena, mark);
        if (outcome == MKS_OUT_OF_MEMORY) return outcome;
        const bool unrounded = mks_is_unrounded(rounded);
        if (outcome == MKS_INFEASIBLE) {
            mks_raise_bound(solver, target);
        } else if (outcome == MKS_OUT_OF_WORK) {
            undecided++;
            if (unrounded || bits >= enough_bits)
                slice = mks_min64(2 * slice, INT64_MAX / 4);
            else
                bits += undecided % 2 == 0;
        } else if (solver->value >= value - (value - target) / 2) {
            if (unrounded) return MKS_NOT_APPLICABLE;
            bits++;
        }
    }
}

/* Fills one machine after another to a level, or to the mean of the rest if that is less: with the
   largest jobs left, and last the smallest that suffices. This gives partners to the jobs that fall just
   short, which levelling would leave alone. next is scratch space, for one more than the jobs. */
static void mks_cover_greedily(mks_solver *solver, mks_time level, int *machine_of, int *next) {
    const mks_model *const model = &solver->model;
    mks_time rest = model->total;
    mks_fill_indices(next,
                     model->jobs + 1); /* k leads on to one more than the last job left before k */
    for (int machine = 0, largest = 0; machine < model->machines; machine++) {
        const int machines = model->machines - machine;
        for (mks_time lack = machines > 1 ? mks_min64(level, rest / machines) : rest + 1;
             lack > 0;) {
            while (largest < model->jobs && next[largest + 1] != largest + 1) largest++;
            if (largest == model->jobs) return;
            const int job = mks_max(
                mks_root_of(next, mks_jobs_above(solver, model->jobs, lack - 1)) - 1, largest);
            machine_of[job] = machine;
            next[job + 1] = job;
            lack -= model->size[job];
            rest -= model->size[job];
        }
    }
}

/* For norms and max-min on many machines: what may confirm or refute a target before an IP is posed. */
static void mks_try_heuristics(mks_solver *solver, double epsilon) {
    mks_context *const context = &solver->context;
    const mks_packing packing = mks_packing_of(&solver->model, -solver->value);
    const bool covers =
        mks_has(&solver->model, MKS_MAX_MIN) && solver->model.machines >= MKS_REARRANGED_MACHINES;
    if (covers) mks_raise_bound(solver, -mks_bin_covering_bound(context, &packing, -solver->bound));
    mks_rearrange_towards(solver, solver->best, mks_certified_value(solver, epsilon));
    const mks_mark mark = context->arena.top;
    const mks_score goal = mks_certified_value(solver, epsilon);
    int *const start = covers && solver->value > goal
                           ? MKS_ARRAY(&context->arena, int, 2 * solver->model.jobs + 1)
                           : NULL;
    if (start && mks_ticks_left(&context->meter) > mks_sort_ticks(solver->model.jobs)) {
        mks_cover_greedily(solver, -goal, start, start + solver->model.jobs);
        mks_rearrange_towards(solver, start, goal);
    }
    mks_release(&context->arena, mark);
}

/* For identical machines, and any objective of the loads but the makespan. */
static mks_outcome mks_eptas_objective(mks_solver *solver) {
    const mks_model *const model = &solver->model;
    const double epsilon = mks_max_real(mks_epsilon(solver), MKS_TOLERANCE);
    const double exponent =
        mks_has(model, MKS_LOAD_FUNCTION) ? model->problem->load_function_exponent : 1;
    mks_rounded_loads rounded;
    memset(&rounded, 0, sizeof rounded);
    rounded.solver = solver;
    rounded.shared = mks_shared_part(model);
    mks_raise_bound(solver, mks_level_bound(solver));
    mks_lpt_identical(solver);
    mks_try_heuristics(solver, epsilon);
    const bool levelled = rounded.shared.machines == 1 || rounded.shared.total == 0;
    const mks_outcome outcome =
        levelled ? MKS_SOLVED : mks_refine_rounding(&rounded, epsilon, exponent);
    if (exponent > 0 && solver->bound >= mks_certifying_bound(solver, epsilon))
        solver->result->guarantee = 1 + epsilon;
    return outcome == MKS_NOT_APPLICABLE ? MKS_SOLVED : outcome;
}

/* ==== solve: related machines ====================================================================
   The plan of `auto` for machines with speeds or initial loads. At a target, each machine is a bin
   of its own capacity. A plug in each bin, too large for two to share one, makes the bins equal, so
   that all the methods for identical machines serve.
   Uses: packing bounds, greedy, lpt, repair, bin completion, narrowing, identical machines. */

#define MKS_FEW_SPEEDS 64 /* lpt looks at each speed for each job */

typedef struct mks_plugged {
    mks_packer pack;
    mks_time *size;  /* [machines + sized jobs]: the plugs come first */
    int *bin_of;     /* likewise */
    int *plugged;    /* [plug]: its machine */
    int *machine_in; /* [bin] */
} mks_plugged;

/* A packer that can only refute. */
static mks_outcome mks_refute_packing(mks_context *context, const mks_packing *packing,
                                      int *machine_of) {
    const bool refuted =
        mks_simple_bound(packing) > packing->capacity ||
        mks_bin_packing_bound(context, packing, packing->capacity) > packing->capacity;
    (void)machine_of;
    return refuted ? MKS_INFEASIBLE : MKS_OUT_OF_WORK;
}

static mks_outcome mks_probe_related(mks_solver *solver, void *state, mks_time target) {
    const mks_plugged *const bins = (const mks_plugged *)state;
    const mks_model *const model = &solver->model;
    const int machines = model->machines;
    mks_time *const capacity = solver->load;
    mks_time next_target = solver->value;
    if (!mks_afford(&solver->context.meter, mks_sort_ticks(machines) + 3 * (mks_ticks)model->jobs))
        return MKS_OUT_OF_WORK;
    for (int machine = 0; machine < machines; machine++) {
        if (!mks_spend(&solver->context.meter, 0)) return MKS_OUT_OF_WORK;
        capacity[machine] = mks_capacity_at(solver, machine, target);
        if (capacity[machine] < model->total)
            next_target =
                mks_min64(next_target, mks_end_with(model, machine, 0, capacity[machine] + 1));
    }
    mks_sort_indices(bins->plugged, machines, mks_by_rising_key, capacity);
    mks_packing packing = {machines + model->sized_jobs, machines, bins->size, model->total,
                           2 * capacity[bins->plugged[machines - 1]] + 1};
    if (model->size[0] > packing.capacity / 2) return MKS_INFEASIBLE;
    for (int plug = 0; plug < machines; plug++) {
        packing.total += bins->size[plug] = packing.capacity - capacity[bins->plugged[plug]];
        bins->bin_of[plug] = bins->plugged[plug];
    }
    MKS_COPY(bins->bin_of + machines, solver->best, model->sized_jobs);
    const mks_outcome outcome = bins->pack(&solver->context, &packing, bins->bin_of);
    if (outcome == MKS_INFEASIBLE)
        mks_raise_bound(solver, next_target); /* until then no bin grows */
    if (outcome != MKS_SOLVED) return outcome;
    for (int plug = 0; plug < machines; plug++)
        bins->machine_in[bins->bin_of[plug]] = bins->plugged[plug];
    for (int job = 0; job < model->sized_jobs; job++)
        solver->best[job] = bins->machine_in[bins->bin_of[machines + job]];
    mks_adopt_best(solver);
    return outcome;
}

static void mks_search_related(mks_solver *solver) {
    const mks_model *const model = &solver->model;
    mks_arena *const arena = &solver->context.arena;
    const int items = model->machines + model->sized_jobs;
    mks_plugged bins;
    mks_lpt_or_greedy(solver, MKS_FEW_SPEEDS);
    bins.size = MKS_ARRAY(arena, mks_time, items);
    bins.bin_of = MKS_ARRAY(arena, int, items);
    bins.plugged = MKS_ARRAY(arena, int, model->machines);
    bins.machine_in = MKS_ARRAY(arena, int, model->machines);
    if (!bins.machine_in) return;
    MKS_COPY(bins.size + model->machines, model->size, model->sized_jobs);
    bins.pack = mks_refute_packing;
    mks_climb(solver, mks_probe_related, &bins, mks_ticks_left(&solver->context.meter) / 32);
    for (mks_ticks slice = MKS_FIRST_SLICE + 100 * (mks_ticks)items; mks_goes_on(solver);
         slice = mks_next_slice(slice)) {
        bins.pack = mks_repair_packing;
        mks_narrow(solver, mks_probe_related, &bins, slice);
        bins.pack = mks_complete_bins;
        if (!mks_narrow(solver, mks_probe_related, &bins, slice) &&
            slice > MKS_HEURISTIC_TICKS * (mks_ticks)items)
            break;
    }
}

/* ==== solve: counted machines ====================================================================
   The makespan on identical machines that hold a limited number of jobs. Add more than the target to
   every job, and fill the places that stay free with jobs of that surcharge alone: then a bin that is
   within its capacity has the right number of jobs, and the methods for plain bins serve. Equal counts
   with several free places are only relaxed so, as one machine might get two of them.
   Uses: constraints, repair, bin completion, narrowing. */

typedef struct mks_counted {
    mks_packer pack;
    int items;      /* the jobs, then the fillers */
    int *order;     /* [job]: by falling members, and then size */
    mks_time *size; /* [item] */
    int *bin_of;    /* [item] */
} mks_counted;

/* Few fillers, and no overflow. */
static bool mks_counts_fit_bins(const mks_model *model) {
    const int64_t places = (int64_t)model->rules.most_jobs * model->machines;
    return mks_has(model, MKS_COUNTS) && !model->problem->max_jobs_of &&
           places <= 2 * (int64_t)model->problem->jobs &&
           model->total < MKS_TIME_LIMIT / (places + model->machines) - 1;
}

static int mks_by_members(const void *data, int a, int b) {
    return mks_members((const mks_model *)data, b) - mks_members((const mks_model *)data, a);
}

static mks_outcome mks_probe_counted(mks_solver *solver, void *state, mks_score target) {
    const mks_counted *const bins = (const mks_counted *)state;
    const mks_model *const model = &solver->model;
    const mks_time surcharge = target + 1;
    mks_time *const count = solver->load;
    mks_packing packing = {bins->items, model->machines, bins->size, 0,
                           model->rules.most_jobs * surcharge + target};
    if (!mks_spend(&solver->context.meter, 6 * (mks_ticks)bins->items)) return MKS_OUT_OF_WORK;
    MKS_CLEAR(count, model->machines);
    for (int item = 0, machine = 0; item < bins->items; item++) {
        const int job = item < model->jobs ? bins->order[item] : -1,
                  members = job < 0 ? 1 : mks_members(model, job);
        while (job < 0 && machine < model->machines - 1 && count[machine] >= model->rules.most_jobs)
            machine++;
        packing.total += bins->size[item] = members * surcharge + (job < 0 ? 0 : model->size[job]);
        count[bins->bin_of[item] = job < 0 ? machine : solver->best[job]] += members;
    }
    const mks_outcome outcome = bins->pack(&solver->context, &packing, bins->bin_of);
    if (outcome != MKS_SOLVED) return outcome;
    for (int item = 0; item < model->jobs; item++)
        solver->best[bins->order[item]] = bins->bin_of[item];
    mks_adopt_best(solver);
    return outcome;
}

/* Improves solver->best, which keeps the counts. */
static void mks_search_counted(mks_solver *solver) {
    const mks_model *const model = &solver->model;
    mks_arena *const arena = &solver->context.arena;
    const mks_ticks slice = mks_ticks_left(&solver->context.meter) / 4;
    mks_counted bins;
    bins.items = model->jobs + model->rules.most_jobs * model->machines - model->problem->jobs;
    bins.order = MKS_ARRAY(arena, int, model->jobs);
    bins.size = MKS_ARRAY(arena, mks_time, bins.items);
    bins.bin_of = MKS_ARRAY(arena, int, bins.items);
    if (!bins.bin_of) return;
    mks_fill_indices(bins.order, model->jobs);
    if (model->rules.members) mks_sort(bins.order, model->jobs, mks_by_members, model);
    bins.pack = mks_repair_packing;
    mks_narrow(solver, mks_probe_counted, &bins, slice / 2);
    bins.pack = mks_complete_bins;
    mks_narrow(solver, mks_probe_counted, &bins, slice / 2);
}

/* ==== solve: prices ==============================================================================
   Prices for the machines' time, and first multipliers, from the best relaxation within reach.
   Uses: restricted flow, assignment LP, norm program, pairs, machine subproblems. */

#define MKS_LP_MACHINES 400 /* beyond this, the dense basis costs more than the prices are worth */
#define MKS_PRICE_ROUNDS 64

/* Of a job's first few hundred choices, the cheapest; or with a sign of -1, the dearest. */
static int mks_cheapest_choice(const mks_model *model, const double *price, int job, int sign) {
    double least = DBL_MAX;
    int best = 0;
    for (int choice = 0; choice < mks_min(mks_choices(model, job), 4 * MKS_MOST_LOOKS); choice++) {
        const double cost = sign * mks_price_of_choice(model, price, job, choice);
        best = cost < least ? choice : best;
        least = mks_min_real(least, cost);
    }
    return best;
}

/* For when no LP is within reach: each round puts every job on its cheapest machine, and raises the
   prices where the loads end up above the mean. For max-min, both are the other way round. */
static void mks_estimate_prices(mks_solver *solver, double *price) {
    const mks_model *const model = &solver->model;
    const int dimensions = model->dimensions, entries = model->machines * dimensions,
              sign = mks_has(model, MKS_MAX_MIN) ? -1 : 1;
    for (int round = 0; round < MKS_PRICE_ROUNDS; round++) {
        double cost = 0, prices = 0;
        mks_reset_loads(model, solver->load);
        for (int job = 0; job < model->jobs; job++) {
            const int best = mks_cheapest_choice(model, price, job, sign);
            for (int dimension = 0; dimension < dimensions; dimension++)
                solver->load[mks_machine_of_choice(model, job, best) * dimensions + dimension] +=
                    mks_time_of_choice(model, job, best, dimension);
            if (!mks_spend(&solver->context.meter,
                           4 * (mks_ticks)mks_choices(model, job) * dimensions + 10))
                return;
        }
        for (int entry = 0; entry < entries; entry++) {
            cost += price[entry] * (double)solver->load[entry];
            prices += price[entry];
        }
        for (int entry = 0; cost > 0 && entry < entries; entry++) {
            const double share = mks_min_real((double)solver->load[entry] * prices / cost, 2);
            price[entry] *= (1 + sign * (share - 1) * 2 / (round + 4)) / prices;
        }
    }
}

/* For the makespan in one dimension. Raises the bound to the LP's; false if it leaves no prices. */
static bool mks_price_by_lp(mks_solver *solver, mks_relaxation *relaxation) {
    const mks_model *const model = &solver->model;
    if (!mks_has(model, MKS_COSTS | MKS_SPEEDS)) {
        if (mks_has(model, MKS_ELIGIBILITY)) mks_flow_bound(solver);
        return false;
    }
    const bool solved = MKS_LP && model->machines <= MKS_LP_MACHINES &&
                        mks_relax_assignment(&solver->context, model, relaxation) == MKS_SOLVED;
    mks_raise_bound(solver, relaxation->bound);
    return solved;
}

/* For the makespan and max-min. */
static void mks_price_extremes(mks_solver *solver, double *price) {
    const mks_model *const model = &solver->model;
    const int entries = model->machines * model->dimensions;
    const bool linear = !mks_has(model, MKS_OBJECTIVES | MKS_DIMENSIONS);
    const mks_mark mark = solver->context.arena.top;
    mks_meter *const meter = &solver->context.meter;
    mks_relaxation relaxation;
    memset(&relaxation, 0, sizeof relaxation);
    relaxation.base = model->initial;
    relaxation.longest = solver->has_schedule ? solver->value : MKS_TIME_LIMIT;
    relaxation.price = price;
    const mks_ticks outer = mks_begin_phase(meter, mks_ticks_left(meter) / 3 * 2);
    const bool priced = linear && mks_price_by_lp(solver, &relaxation);
    mks_end_phase(meter, outer);
    mks_release(&solver->context.arena, mark);
    for (int entry = 0; !priced && entry < entries; entry++)
        price[entry] = model->rate && model->rate[entry / model->dimensions] > 1e-100
                           ? 1 / model->rate[entry / model->dimensions]
                           : 1;
    if (!priced && (mks_has(model, MKS_COSTS) || (model->rate && mks_has(model, MKS_ELIGIBILITY))))
        mks_estimate_prices(solver, price);
    if (!priced && linear && mks_has(model, MKS_COSTS) &&
        mks_ticks_left(meter) > 4 * mks_count_pairs(model))
        mks_raise_bound(solver, mks_price_bound(&solver->context, model, &relaxation));
    const double mean = mks_sum_of(price, entries) / entries;
    for (int entry = 0; entry < entries; entry++) price[entry] /= mean;
}

/* A norm's prices are its gradient at the fractional loads. Returns the factor that makes them the
   gradient of (norm / value)^power. */
static double mks_price_norm(mks_solver *solver, const mks_guide *guide) {
    const mks_model *const model = &solver->model;
    const int entries = model->machines * model->dimensions;
    const double power = mks_power(model->problem),
                 value = mks_units_of_score(model, solver->value);
    const mks_mark mark = solver->context.arena.top;
    mks_relax_norm(solver, guide->shape);
    mks_release(&solver->context.arena, mark);
    const double largest = mks_largest_of(guide->shape, entries);
    for (int entry = 0; entry < entries; entry++) {
        guide->shape[entry] = largest > 0 ? mks_max_real(guide->shape[entry] / largest, 1e-6) : 1;
        guide->price[entry] = pow(guide->shape[entry], power - 1);
    }
    return power * pow(mks_min_real(largest / mks_max_real(value, 1), 1), power - 1) /
           mks_max_real(value, 1);
}

/* Fills a guide as far as the model and the memory allow, with up to half of the work that is left. */
static void mks_make_guide(mks_solver *solver, mks_guide *guide) {
    const mks_model *const model = &solver->model;
    mks_arena *const arena = &solver->context.arena;
    const mks_mark mark = arena->top;
    const bool norm = mks_has(model, MKS_NORM) != 0;
    double factor = 1, sum = 0;
    memset(guide, 0, sizeof *guide);
    if (mks_has(model, MKS_LOAD_FUNCTION) || (norm && !solver->has_schedule)) return;
    guide->price = MKS_ARRAY(arena, double, model->machines * model->dimensions);
    if (norm) guide->shape = MKS_ARRAY(arena, double, model->machines * model->dimensions);
    if (model->dimensions == 1 && (!norm || (mks_power(model->problem) > 1.01 &&
                                             mks_power(model->problem) <= MKS_HIGHEST_POWER)))
        guide->multiplier = MKS_ARRAY(arena, double, model->jobs);
    if (arena->failed) {
        mks_release(arena, mark);
        memset(guide, 0, sizeof *guide);
        return;
    }
    const mks_ticks outer =
        mks_begin_phase(&solver->context.meter, mks_ticks_left(&solver->context.meter) / 2);
    if (norm)
        factor = mks_price_norm(solver, guide);
    else
        mks_price_extremes(solver, guide->price);
    for (int job = 0; guide->multiplier && job < model->jobs; job++) {
        const bool in_time =
            mks_spend(&solver->context.meter,
                      3 * (mks_ticks)mks_min(mks_choices(model, job), 4 * MKS_MOST_LOOKS));
        if (!in_time)
            guide->multiplier = NULL;
        else
            sum += guide->multiplier[job] =
                factor *
                mks_price_of_choice(model, guide->price, job,
                                    mks_cheapest_choice(model, guide->price, job,
                                                        mks_has(model, MKS_MAX_MIN) ? -1 : 1));
    }
    for (int job = 0; guide->multiplier && job < model->jobs; job++)
        guide->multiplier[job] += 1e-4 * sum / model->jobs + 1e-100; /* a zero would stay */
    mks_end_phase(&solver->context.meter, outer);
}

/* ==== solve: ordered APTAS =======================================================================
   Scarvelis and Vetta, "An Asymptotic PTAS for a Special Case of Minimum Makespan Job Scheduling":
   tries the placements of the big jobs, and for each rounds the assignment LP of the small ones.
   The placements are a tree, in which the Lagrangian bound drops and orders the branches.
   Uses: incumbent, greedy, rounding, assignment LP, branch and bound, narrowing, prices. */

#define MKS_APTAS_PRECISION 8 /* an LP may use up one part in so many of epsilon */

/* Orders the caller's jobs by falling cost on the first machine where they differ. */
static int mks_by_falling_costs(const void *data, int a, int b) {
    const makespan_problem *const problem = (const makespan_problem *)data;
    int order = 0;
    for (int machine = 0; order == 0 && machine < problem->machines; machine++)
        order =
            mks_compare_reals(*mks_cost_of(problem, b, machine), *mks_cost_of(problem, a, machine));
    return order;
}

/* If any order of the jobs falls on every machine, the lexicographic one does. */
static bool mks_has_order_property(mks_solver *solver) {
    const makespan_problem *const problem = solver->model.problem;
    int *const order = solver->best;
    if (!problem->costs) return true;
    mks_sort_indices(order, problem->jobs, mks_by_falling_costs, problem);
    mks_charge(&solver->context.meter,
               mks_sort_ticks(problem->jobs) + 3 * mks_count_pairs(&solver->model));
    for (int k = 1; k < problem->jobs; k++) {
        for (int machine = 0; machine < problem->machines; machine++) {
            if (*mks_cost_of(problem, order[k], machine) <=
                *mks_cost_of(problem, order[k - 1], machine))
                continue;
            mks_say(solver->result->message,
                    "ordered-aptas needs the order property: the machines disagree on which of "
                    "jobs %d and %d is longer",
                    order[k - 1], order[k]);
            return false;
        }
    }
    return true;
}

static bool mks_has_sum_property(const mks_solver *solver) {
    const makespan_problem *const problem = solver->model.problem;
    if (!problem->costs && !problem->speeds) return true;
    const double size = problem->costs ? 0 : mks_sum_of(problem->sizes, problem->jobs);
    double first = 0;
    for (int machine = 0; machine < problem->machines; machine++) {
        double sum = problem->costs ? 0 : size / problem->speeds[machine];
        for (int job = 0; problem->costs && job < problem->jobs; job++)
            sum += *mks_cost_of(problem, job, machine);
        if (machine == 0) first = sum;
        if (fabs(sum - first) <= MKS_TOLERANCE * first) continue;
        mks_say(solver->result->message,
                "ordered-aptas needs the sum property: the times on machines 0 and %d have "
                "different sums",
                machine);
        return false;
    }
    return true;
}

typedef struct mks_aptas {
    mks_solver *solver;
    double additive;     /* in units of time; a job is big where it takes longer */
    int *placed;         /* [job]: its machine, or -1 */
    mks_time *load;      /* [machine], of the jobs placed */
    int *rounded;        /* [job]: its machine */
    mks_relaxation rest; /* the LP of the other jobs */
    mks_share split; /* in it, the largest share of the longest big job that is split; or job -1 */
    mks_guide guide;
} mks_aptas;

/* The least bound against which the best schedule meets the guarantee. */
static mks_time mks_sufficient_bound(const mks_aptas *aptas) {
    const mks_solver *const solver = aptas->solver;
    const double excess = (double)solver->value - aptas->additive;
    return excess > 0 ? mks_min64(1 + (mks_time)(excess / (1 + mks_epsilon(solver))), solver->value)
                      : 0;
}

/* Sets aptas->split. */
static void mks_find_split_job(mks_aptas *aptas, const mks_shares *shares) {
    const mks_share none = {-1, -1, 0, aptas->additive, 0}, *const end =
                                                                shares->share + shares->count;
    aptas->split = none;
    for (const mks_share *share = shares->share; share < end; share++)
        if (share->fraction < 1 && share->time > aptas->split.time) aptas->split = *share;
    for (const mks_share *share = shares->share; share < end; share++)
        if (share->job == aptas->split.job && share->fraction > aptas->split.fraction)
            aptas->split = *share;
}

/* Theorem 2: rounding the LP adds to each machine at most one of the jobs that it splits. */
static mks_outcome mks_round_rest(mks_aptas *aptas) {
    mks_solver *const solver = aptas->solver;
    const mks_model *const model = &solver->model;
    const mks_mark mark = solver->context.arena.top;
    mks_shares shares;
    aptas->rest.shares = &shares;
    mks_outcome outcome = mks_relax_assignment(&solver->context, model, &aptas->rest);
    if (outcome == MKS_SOLVED)
        outcome = mks_round_shares(&solver->context, model->jobs, model->machines, &shares,
                                   aptas->rounded);
    if (outcome == MKS_SOLVED) {
        mks_find_split_job(aptas, &shares);
        mks_offer(solver, aptas->rounded);
    }
    aptas->rest.shares = NULL;
    mks_release(&solver->context.arena, mark);
    return outcome;
}

/* The first placement follows the LP: each big job that it splits goes where most of it is. */
static mks_outcome mks_follow_lp(mks_aptas *aptas) {
    mks_solver *const solver = aptas->solver;
    mks_fill(aptas->placed, solver->model.jobs, -1);
    mks_outcome outcome = mks_round_rest(aptas);
    mks_raise_bound(solver, mks_min64(aptas->rest.bound, aptas->rest.longest + 1));
    if (outcome != MKS_SOLVED || solver->bound < mks_sufficient_bound(aptas)) {
        mks_place_greedily(solver, aptas->rounded);
        mks_offer(solver, aptas->rounded);
    }
    while (outcome == MKS_SOLVED && aptas->split.job >= 0 &&
           solver->bound < mks_sufficient_bound(aptas) && aptas->rest.bound < solver->value) {
        aptas->placed[aptas->split.job] = aptas->split.machine;
        aptas->load[aptas->split.machine] +=
            mks_time_on(&solver->model, aptas->split.job, aptas->split.machine, 0);
        aptas->rest.longest = solver->value;
        outcome = mks_round_rest(aptas);
    }
    return outcome == MKS_INFEASIBLE ? MKS_SOLVED : outcome;
}

/* Completes a placement of the big jobs, unless the LP of the small ones exceeds the target. The
   tree has barred their long pairs. */
static mks_outcome mks_place_small_jobs(const mks_partial *partial, void *user) {
    mks_aptas *const aptas = (mks_aptas *)user;
    for (int job = 0; job < partial->model->jobs; job++)
        aptas->placed[job] =
            partial->taken[job] < 0 ? -1 : partial->pairs.machine[partial->taken[job]];
    MKS_COPY(aptas->load, partial->load, partial->model->machines);
    aptas->rest.longest = partial->target;
    aptas->rest.longest_time = mks_max64(mks_cut_to_time(aptas->additive), 1);
    const mks_outcome outcome = mks_round_rest(aptas);
    return aptas->rest.bound > partial->target ? MKS_INFEASIBLE : outcome;
}

/* The paper's decision procedure, as a probe: it refutes the target, or comes within `additive` of it. */
static mks_outcome mks_place_big_jobs(mks_solver *solver, void *state, mks_time target) {
    mks_aptas *const aptas = (mks_aptas *)state;
    mks_tree tree;
    memset(&tree, 0, sizeof tree);
    tree.complete = mks_place_small_jobs;
    tree.user = aptas;
    tree.small_time = mks_cut_to_time(aptas->additive);
    return mks_grow_tree(&tree, solver, &aptas->guide, &target, true);
}

/* Refuting `high` ends the search, and so does reaching `low`. Either may be close to the optimum and
   hard, so they take turns with their middle, and get twice the work once all three stay open. */
static mks_outcome mks_search_targets(mks_aptas *aptas) {
    mks_solver *const solver = aptas->solver;
    mks_ticks slice = MKS_FIRST_SLICE + MKS_ROOT_TRIALS * mks_count_pairs(&solver->model);
    mks_make_guide(solver, &aptas->guide);
    for (int turn = 0, open = 0; solver->bound < mks_sufficient_bound(aptas);
         turn = (turn + 1) % 3) {
        const mks_time high = mks_sufficient_bound(aptas) - 1, value = solver->value;
        const mks_time low = mks_min64(
            mks_cut_to_time((double)solver->bound * (1 + mks_epsilon(solver)) - aptas->rest.slack),
            high);
        const mks_outcome outcome = mks_try_target(
            solver, mks_place_big_jobs, aptas,
            turn == 2 ? mks_max64(low, solver->bound) : high - (high - low) / 2 * turn, slice);
        if (outcome == MKS_OUT_OF_MEMORY) return outcome;
        if (outcome == MKS_SOLVED && solver->value == value && turn == 2)
            break; /* by the LP's last digits */
        if (!mks_spend(&solver->context.meter, 1)) return MKS_OUT_OF_WORK;
        open = outcome == MKS_OUT_OF_WORK ? open + 1 : 0;
        if (open % 3 == 2) slice = mks_next_slice(slice);
    }
    return MKS_SOLVED;
}

/* The ratio is checked against the bound, so it holds even if an LP was solved inexactly. */
static void mks_certify_aptas(const mks_aptas *aptas) {
    mks_solver *const solver = aptas->solver;
    const double reached =
        ((double)solver->value - aptas->additive) / (double)mks_max64(solver->bound, 1);
    solver->result->guarantee = mks_max_real(1 + mks_epsilon(solver), reached);
    solver->result->additive = solver->options->additive > 0
                                   ? solver->options->additive
                                   : aptas->additive * mks_unit_of(&solver->model);
}

static mks_outcome mks_ordered_aptas(mks_solver *solver) {
    const mks_model *const model = &solver->model;
    mks_arena *const arena = &solver->context.arena;
    if (!mks_has_order_property(solver) || !mks_has_sum_property(solver)) return MKS_NOT_APPLICABLE;
    mks_aptas aptas;
    memset(&aptas, 0, sizeof aptas);
    aptas.solver = solver;
    aptas.additive = mks_epsilon(solver) * (double)solver->bound;
    /* no time exceeds the limit, and the quotient stays finite */
    if (solver->options->additive > 0)
        aptas.additive =
            mks_min_real(solver->options->additive, mks_unit_of(model) * (double)MKS_TIME_LIMIT) /
            mks_unit_of(model);
    aptas.rest.placed = aptas.placed = MKS_ARRAY(arena, int, model->jobs);
    aptas.rest.base = aptas.load = MKS_ZEROS(arena, mks_time, model->machines);
    aptas.rest.price = MKS_ARRAY(arena, double, model->machines);
    aptas.rest.longest = mks_max64(model->longest - 1, 0);
    aptas.rest.slack = mks_epsilon(solver) * (double)solver->bound / MKS_APTAS_PRECISION;
    aptas.rounded = MKS_ARRAY(arena, int, model->jobs);
    mks_outcome outcome = aptas.rounded ? mks_follow_lp(&aptas) : MKS_OUT_OF_MEMORY;
    if (outcome == MKS_SOLVED && solver->bound < mks_sufficient_bound(&aptas))
        outcome = mks_search_targets(&aptas);
    if (outcome == MKS_SOLVED) mks_certify_aptas(&aptas);
    return outcome;
}

/* ==== solve: unrelated machines ==================================================================
   The plan of `auto` for the makespan with costs or eligibility, and the choice among the three
   plans for the makespan without constraints.
   Uses: greedy, ejection chains, branch and bound, narrowing, identical machines, related machines,
   prices. */

#define MKS_MANY_PAIRS 100000    /* with more, a short round of branching shows nothing... */
#define MKS_BRANCHING_TICKS 2000 /* ...so it waits for a slice of this much a pair */
#define MKS_TINY_TREE_BITS 24    /* so few schedules are quickest to settle by plain branching */

/* Spends a round on bounds and proofs: from below with knapsacks, from above without. False if it
   has long lacked the memory for an exact search. */
static bool mks_branch_for_a_round(mks_solver *solver, mks_guide *guide, mks_ticks slice) {
    const mks_model *const model = &solver->model;
    const bool tiny =
        (int64_t)model->jobs * mks_bit_length((uint64_t)model->machines - 1) <= MKS_TINY_TREE_BITS;
    mks_guide plain = *guide;
    plain.multiplier = NULL;
    if (tiny && mks_goes_on(solver))
        mks_try_target(solver, mks_probe_by_branching, &plain, mks_worthwhile_value(solver),
                       16 * slice);
    if (solver->has_schedule && mks_has(&solver->model, MKS_REAL_SCORE)) {
        if (guide->multiplier && mks_goes_on(solver))
            mks_try_target(solver, mks_probe_by_branching, guide, mks_worthwhile_value(solver),
                           2 * slice);
    } else if (solver->has_schedule) {
        mks_climb(solver, mks_probe_by_branching, guide, guide->multiplier ? 2 * slice : slice / 8);
    }
    if (!mks_goes_on(solver)) return true;
    const mks_outcome outcome =
        mks_try_target(solver, mks_probe_by_branching, &plain, mks_worthwhile_value(solver),
                       guide->multiplier ? slice / 2 : slice);
    return outcome != MKS_OUT_OF_MEMORY ||
           slice <= MKS_HEURISTIC_TICKS * (mks_ticks)solver->model.jobs;
}

static void mks_search_unrelated(mks_solver *solver) {
    const mks_model *const model = &solver->model;
    const mks_ticks pairs =
        mks_min64(mks_count_pairs(model), (int64_t)model->jobs * MKS_MOST_LOOKS);
    const bool alike = !mks_has(model, MKS_COSTS | MKS_SPEEDS);
    mks_guide guide;
    mks_greedy(solver);
    if (!mks_goes_on(solver)) return;
    mks_make_guide(solver, &guide);
    guide.walk = MKS_ARRAY(&solver->context.arena, int, model->jobs);
    if (!guide.price || !guide.walk) return;
    for (int job = 0; job < model->jobs; job++) guide.walk[job] = alike ? solver->best[job] : -1;
    for (mks_ticks slice = MKS_FIRST_SLICE + 100 * pairs; mks_goes_on(solver);
         slice = mks_next_slice(slice)) {
        mks_descend(solver, mks_probe_by_chains, &guide, slice);
        const bool may_branch = slice > MKS_BRANCHING_TICKS * pairs || pairs < MKS_MANY_PAIRS;
        if (may_branch && !mks_branch_for_a_round(solver, &guide, slice)) break;
    }
}

/* Starts afresh, and heeds no rule but `together`, which is in the jobs themselves. */
static mks_outcome mks_search_makespan(mks_solver *solver) {
    const mks_features features = solver->model.features;
    if (!(features & (MKS_ANY_MACHINES | MKS_INITIAL_LOADS))) return mks_auto_identical(solver);
    if (features & (MKS_COSTS | MKS_ELIGIBILITY))
        mks_search_unrelated(solver);
    else
        mks_search_related(solver);
    return MKS_SOLVED;
}

/* ==== solve: few moves ===========================================================================
   Among equally good schedules, prefers one that moves fewer jobs from the start.
   Uses: matching, local search, branch and bound. */

/* The same for machines that every job and every limit treats alike, and otherwise all but surely
   not. What rests on it is checked. */
static void mks_sign_machines(mks_solver *solver, int64_t *signature) {
    const mks_model *const model = &solver->model;
    for (int machine = 0; machine < model->machines; machine++) {
        mks_random hash = {(model->rate ? mks_bits_of(model->rate[machine]) : 0) ^
                           (uint64_t)mks_job_limit_in(model, machine)};
        for (int dimension = 0; dimension < model->dimensions; dimension++)
            hash.state =
                mks_random_bits(&hash) ^ (uint64_t)mks_initial_load(model, machine, dimension);
        signature[machine] = (int64_t)(mks_random_bits(&hash) >> 1);
    }
    for (int job = 0; job < model->jobs; job++)
        for (int choice = 0; mks_has_list(model, job) && choice < mks_choices(model, job);
             choice++) {
            int64_t *const entry = &signature[mks_machine_of_choice(model, job, choice)];
            mks_random hash = {(uint64_t)*entry ^ (uint64_t)job};
            for (int dimension = 0; dimension < model->dimensions; dimension++)
                hash.state = mks_random_bits(&hash) ^
                             (uint64_t)mks_time_of_choice(model, job, choice, dimension);
            *entry = (int64_t)(mks_random_bits(&hash) >> 1);
            mks_charge(&solver->context.meter, 6 * (mks_ticks)model->dimensions);
        }
}

/* An edge from each machine to each of its like from which it has jobs, at a cost of minus their
   number; and one to a spare node, for taking any label. The walk holds the best schedule. */
static void mks_link_homes(const mks_walk *walk, const int64_t *signature, mks_bipartite *graph,
                           int *edge_to) {
    const mks_rules *const rules = &walk->model->rules;
    int edges = 0;
    mks_fill(edge_to, graph->lefts, -1);
    for (int machine = 0; machine < graph->lefts; machine++) {
        graph->first[machine] = edges;
        for (int job = walk->head[machine]; job >= 0;
             job = walk->next[job] == walk->head[machine] ? -1 : walk->next[job])
            for (int k = rules->first_home[job]; k < rules->first_home[job + 1]; k++) {
                const int home = rules->home[k];
                if (signature[home] != signature[machine]) continue;
                if (edge_to[home] < graph->first[machine]) {
                    graph->right[edge_to[home] = edges] = home;
                    graph->cost[edges++] = 0;
                }
                graph->cost[edge_to[home]]--;
            }
        graph->right[edges] = graph->lefts + machine;
        graph->cost[edges++] = 0;
    }
    graph->first[graph->lefts] = edges;
}

/* Renames equal machines so that as many jobs as possible are at home. */
static void mks_relabel_machines(mks_walk *walk) {
    mks_solver *const solver = walk->solver;
    const mks_model *const model = walk->model;
    mks_arena *const arena = &solver->context.arena;
    const int machines = model->machines;
    const int64_t edges = (int64_t)model->rules.first_home[model->jobs] + machines;
    int64_t *const signature = MKS_ARRAY(arena, int64_t, machines);
    int *const label = MKS_ARRAY(arena, int, machines),
               *const rank = MKS_ARRAY(arena, int, machines),
               *const used = MKS_ZEROS(arena, int, machines);
    mks_bipartite graph = {machines, 2 * machines, NULL, NULL, NULL};
    graph.first = MKS_ARRAY(arena, int, machines + 1);
    graph.right = MKS_ARRAY(arena, int, edges);
    graph.cost = MKS_ARRAY(arena, double, edges);
    if (!graph.cost || !mks_afford(&solver->context.meter, mks_sort_ticks(machines) + 8 * edges))
        return;
    mks_copy_to_walk(walk, solver->best);
    mks_sign_machines(solver, signature);
    mks_link_homes(walk, signature, &graph, rank);
    if (mks_cheapest_matching(&solver->context, &graph, label) != MKS_SOLVED) return;
    for (int machine = 0; machine < machines; machine++)
        if (label[machine] < machines) used[label[machine]] = 1;
    mks_sort_indices(rank, machines, mks_by_rising_key, signature);
    for (int k = 0, unused = 0; k < machines; k++) {
        if (label[rank[k]] < machines) continue;
        while (used[rank[unused]]) unused++;
        label[rank[k]] = rank[unused++];
    }
    for (int job = 0; job < model->jobs; job++)
        if (mks_find_choice(model, job, walk->machine_of[job] = label[solver->best[job]]) < 0)
            return;
    mks_offer(solver, walk->machine_of);
}

#define MKS_CUTTING_STEPS 4 /* for each job */

/* Asks again and again for the same score with one move fewer: first of the local search, and when
   that fails, of the exact one. */
static void mks_cut_moves(mks_walk *walk) {
    mks_solver *const solver = walk->solver;
    mks_model *const model = &solver->model;
    mks_meter *const meter = &solver->context.meter;
    const int most_moves = model->rules.most_moves;
    const mks_guide guide = {NULL, NULL, NULL, NULL};
    const mks_ticks outer = mks_begin_phase(meter, mks_ticks_left(meter) / 2);
    mks_copy_to_walk(walk, solver->best);
    mks_set_aim(walk, MKS_AIM_AT_TARGET, walk->typical);
    for (bool cut = !mks_has(model, MKS_REAL_SCORE); cut && walk->moves > 0;) {
        model->rules.most_moves = walk->moves - 1;
        mks_set_target(walk, walk->sign * solver->value);
        cut = mks_seek(walk, MKS_CUTTING_STEPS * (int64_t)model->jobs) &&
              mks_offer(solver, walk->machine_of);
    }
    mks_end_phase(meter, outer);
    for (int moves = INT_MAX;
         moves > mks_count_moves(model, solver->best) && mks_spend(meter, 1);) {
        mks_score goal = mks_as_good_as_best(solver);
        moves = mks_count_moves(model, solver->best);
        model->rules.most_moves = moves - 1;
        if (moves > 0) mks_branch(solver, &guide, &goal, true);
    }
    model->rules.most_moves = most_moves;
}

/* ==== solve: any problem =========================================================================
   The plan of `auto` for every other objective and for constraints: the general local search and
   branch and bound, with the plans for the makespan as a relaxation.
   Uses: level bound, local search, branch and bound, narrowing, counted machines,
   unrelated machines, few moves. */

#define MKS_FINISHING_SHARE 12 /* of the budget is kept for levelling, or for cutting moves */
#define MKS_FINISH_TICKS 6000  /* at the most, for each job */

/* but with a start this many: they settle the moves of a dozen jobs */
#define MKS_CUTTING_TICKS 2000000

typedef struct mks_general {
    mks_walk walk;
    mks_score walked_to;
    mks_guide guide;
    bool relaxation_done;
} mks_general;

static inline bool mks_is_identical(const mks_model *model) {
    return !mks_has(model, MKS_ANY_MACHINES | MKS_INITIAL_LOADS | MKS_DIMENSIONS);
}

/* Whether a schedule for the model's jobs could break a rule. */
static inline bool mks_rules_bind(const mks_model *model) {
    return mks_has(model, MKS_COUNTS | MKS_APART) || mks_limits_moves(model);
}

static inline bool mks_is_counted(const mks_model *model) {
    return mks_is_identical(model) && !mks_has(model, MKS_OBJECTIVES) && mks_counts_fit_bins(model);
}

/* The plan for the other objectives on identical machines: levelling serves them all. */
static void mks_search_level(mks_solver *solver) {
    mks_packer cover = mks_repair_covering;
    const mks_ticks slice = mks_ticks_left(&solver->context.meter) / 8;
    if (solver->relaxed) mks_lpt_identical(solver);
    if (mks_goes_on(solver)) mks_level_best(solver, 3 * slice);
    if (mks_has(&solver->model, MKS_MAX_MIN))
        mks_narrow(solver, mks_probe_identical, &cover, slice);
}

/* Runs a plan that knows no rules, on a schedule of its own. Its bound holds here too, and so does
   its schedule if it happens to break none. True if it has nothing more to give. */
static bool mks_run_relaxed(mks_general *plan, mks_ticks ticks) {
    mks_walk *const walk = &plan->walk;
    mks_solver *const solver = walk->solver;
    const mks_model *const model = walk->model;
    const mks_mark mark = solver->context.arena.top;
    int *const best = solver->best;
    int *const relaxed = MKS_ARRAY(&solver->context.arena, int, model->jobs);
    const mks_score value = solver->value;
    const bool had_schedule = solver->has_schedule, binds = mks_rules_bind(model);
    bool done = true;
    const mks_ticks first_pass = 200 * (mks_ticks)model->jobs +
                                 (mks_is_identical(model) ? 0 : mks_greedy_ticks(model)) +
                                 (model->rate ? mks_sort_ticks(model->machines) : 0);
    if (relaxed && mks_ticks_left(&solver->context.meter) > first_pass) {
        const mks_ticks outer = mks_begin_phase(&solver->context.meter, ticks);
        solver->best = relaxed;
        solver->relaxed = binds;
        const bool counted = had_schedule && mks_is_counted(model);
        if (!binds || counted) MKS_COPY(relaxed, best, model->jobs);
        if (mks_has(model, MKS_OBJECTIVES))
            mks_search_level(solver);
        else if (counted)
            mks_search_counted(solver);
        else
            mks_search_makespan(solver);
        mks_end_phase(&solver->context.meter, outer);
        done = mks_is_settled(solver);
        solver->best = best;
        solver->value = value;
        solver->has_schedule = had_schedule;
        solver->relaxed = solver->exhausted = false;
        if (binds) mks_copy_to_walk(walk, relaxed);
        if (binds) mks_set_target(walk, mks_no_target(walk));
        if (!binds || mks_is_well(walk)) mks_offer(solver, relaxed);
        if (binds) plan->walked_to = MKS_ANY_SCORE;
    }
    mks_release(&solver->context.arena, mark);
    return done;
}

static void mks_search_general(mks_general *plan) {
    mks_solver *const solver = plan->walk.solver;
    const mks_model *const model = &solver->model;
    mks_meter *const meter = &solver->context.meter;
    const bool plain = !mks_has(model, MKS_OBJECTIVES | MKS_DIMENSIONS);
    plan->relaxation_done = !plain && !mks_is_identical(model);
    for (mks_ticks slice = MKS_FIRST_SLICE + 200 * (mks_ticks)model->jobs, round = 0;
         mks_goes_on(solver); slice = mks_next_slice(slice), round++) {
        const bool bins_first = !plan->relaxation_done && solver->has_schedule &&
                                !mks_has(model, MKS_APART | MKS_START) && mks_is_counted(model);
        const mks_ticks outer = mks_begin_phase(meter, bins_first ? slice / 4 : 4 * slice);
        mks_search_locally(&plan->walk, &plan->walked_to);
        mks_end_phase(meter, outer);
        if (!plan->relaxation_done && mks_goes_on(solver))
            plan->relaxation_done = mks_run_relaxed(plan, bins_first              ? 8 * slice
                                                          : mks_rules_bind(model) ? slice
                                                          : plain                 ? INT64_MAX
                                                                                  : 4 * slice);
        if (round == 1 && mks_goes_on(solver)) mks_make_guide(solver, &plan->guide);
        if (mks_has(model, MKS_COSTS | MKS_SPEEDS)) plan->walk.price = plan->guide.price;
        if (!mks_branch_for_a_round(solver, &plan->guide, slice)) break;
    }
}

/* Levels the machines or, with a start, moves fewer jobs. */
static mks_outcome mks_finish(mks_walk *walk) {
    mks_solver *const solver = walk->solver;
    const mks_model *const model = walk->model;
    const mks_mark mark = solver->context.arena.top;
    const mks_meter *const meter = &solver->context.meter;
    const bool affordable =
        mks_ticks_left(meter) > 60 * (mks_ticks)model->jobs &&
        meter->limit - meter->work > 60 * (mks_ticks)model->machines * model->dimensions;
    if (mks_has(model, MKS_START)) {
        if (!affordable || mks_count_moves(model, solver->best) == 0) return MKS_SOLVED;
        mks_relabel_machines(walk);
        mks_release(&solver->context.arena, mark);
        if (solver->options->gap == 0) mks_cut_moves(walk);
        return MKS_SOLVED;
    }
    if (affordable) mks_level_locally(walk);
    return mks_is_identical(model) && !mks_rules_bind(model) && !mks_spread_jobs(solver)
               ? MKS_OUT_OF_MEMORY
               : MKS_SOLVED;
}

static mks_outcome mks_auto(mks_solver *solver) {
    const mks_model *const model = &solver->model;
    mks_meter *const meter = &solver->context.meter;
    const mks_ticks finishing = mks_max64(MKS_FINISH_TICKS * (mks_ticks)model->jobs,
                                          mks_has(model, MKS_START) ? MKS_CUTTING_TICKS : 0);
    const bool plain =
        !mks_has(model, MKS_OBJECTIVES | MKS_DIMENSIONS | MKS_COUNTS | MKS_APART | MKS_START);
    mks_general plan;
    if (!MKS_GENERAL || (plain && mks_is_identical(model))) return mks_auto_identical(solver);
    memset(&plan, 0, sizeof plan);
    if (!mks_open_walk(&plan.walk, solver)) return MKS_OUT_OF_MEMORY;
    if (mks_is_identical(model) && mks_has(model, MKS_OBJECTIVES))
        mks_raise_bound(solver, mks_level_bound(solver));
    if (!plain) mks_construct(&plan.walk);
    plan.walked_to = solver->value;
    const mks_mark mark = solver->context.arena.top;
    const mks_ticks left = solver->options->work
                               ? mks_ticks_left(meter)
                               : mks_min64(mks_ticks_left(meter), MKS_DEFAULT_TICKS);
    const mks_ticks outer = meter->phase_end;
    mks_end_phase(meter, outer - mks_min64(left / MKS_FINISHING_SHARE, finishing));
    if (plain)
        mks_search_makespan(solver);
    else
        mks_search_general(&plan);
    mks_release(&solver->context.arena, mark);
    mks_end_phase(meter, outer);
    mks_begin_phase(meter, mks_min64(finishing, MKS_DEFAULT_TICKS));
    const bool starved = solver->has_schedule && model->jobs > 0 && !solver->deciding &&
                         mks_finish(&plan.walk) != MKS_SOLVED;
    mks_end_phase(meter, outer);
    if (starved) return MKS_OUT_OF_MEMORY;
    return mks_is_settled(solver) ? MKS_SOLVED : MKS_OUT_OF_WORK;
}

/* The named algorithm: the first schedule, and then the tree alone. */
static mks_outcome mks_branch_and_bound(mks_solver *solver) {
    const mks_mark mark = solver->context.arena.top;
    mks_guide guide = {NULL, NULL, NULL, NULL};
    mks_walk walk;
    if (!mks_open_walk(&walk, solver)) return MKS_OUT_OF_MEMORY;
    mks_construct(&walk);
    mks_release(&solver->context.arena, mark);
    return mks_guarantee(solver,
                         mks_is_settled(solver)
                             ? MKS_SOLVED
                             : mks_probe_by_branching(solver, &guide, mks_worthwhile_value(solver)),
                         1);
}

/* ==== solve: entry points ========================================================================
   The table of algorithms, and the public calls that run them.
   Uses: everything above. */

static mks_outcome mks_eptas(mks_solver *solver) {
    const mks_features features = solver->model.features;
    if (!(features & ~MKS_SPEEDS)) return mks_eptas_makespan(solver);
    if (!(features & MKS_SPEEDS)) return mks_eptas_objective(solver);
    mks_say(solver->result->message, "eptas does not apply to speeds with %s",
            mks_feature_name(features));
    return MKS_NOT_APPLICABLE;
}

static mks_outcome mks_refuse_assignment(mks_solver *solver) {
    return MKS_FAIL(solver->result->message, MKS_NOT_APPLICABLE,
                    "job-cover does not apply to assignments, only to timelines");
}

typedef struct mks_algorithm {
    /* Leaves a schedule in the solver, and sets the guarantee once that schedule has earned it.
       NULL if the build lacks it. */
    mks_outcome (*run)(mks_solver *solver);
    mks_features covers;
} mks_algorithm;

/* In the order of makespan_algorithm. */
static const mks_algorithm mks_algorithms[] = {
    {mks_auto, ~0},
    {mks_lpt, MKS_SPEEDS},
    {MKS_NAMED ? mks_multifit : NULL, MKS_SPEEDS},
    {MKS_NAMED ? mks_largest_differencing : NULL, 0},
    {MKS_NAMED && MKS_LP ? mks_lst : NULL, MKS_ANY_MACHINES | MKS_INITIAL_LOADS},
    {MKS_NAMED && MKS_LP ? mks_ordered_aptas : NULL, MKS_SPEEDS | MKS_COSTS},
    {MKS_NAMED && MKS_LP ? mks_two_valued : NULL, MKS_ELIGIBILITY},
    {MKS_NAMED && MKS_LP ? mks_graph_balancing : NULL, MKS_ELIGIBILITY},
    {MKS_NAMED ? mks_branch_and_bound : NULL, ~0},
    {MKS_NAMED && MKS_LP ? mks_eptas : NULL,
     MKS_SPEEDS | MKS_NORM | MKS_MAX_MIN | MKS_LOAD_FUNCTION},
    {MKS_NAMED && MKS_GENERAL ? mks_azar_epstein : NULL,
     MKS_NORM | MKS_ANY_MACHINES | MKS_INITIAL_LOADS},
    {MKS_NAMED && MKS_GENERAL ? mks_azar_epstein : NULL,
     MKS_NORM | MKS_ANY_MACHINES | MKS_INITIAL_LOADS},
    {MKS_NAMED && MKS_GENERAL ? mks_azar_epstein : NULL,
     MKS_NORM | MKS_ELIGIBILITY | MKS_INITIAL_LOADS},
    {MKS_NAMED && MKS_GENERAL ? mks_azar_epstein : NULL,
     MKS_NORM | MKS_ANY_MACHINES | MKS_INITIAL_LOADS},
    {MKS_NAMED && MKS_GENERAL ? mks_azar_epstein : NULL,
     MKS_NORM | MKS_ANY_MACHINES | MKS_INITIAL_LOADS | MKS_DIMENSIONS},
    {mks_refuse_assignment, ~0},
};

static inline int mks_most_slices(const makespan_problem *problem) {
    return problem->jobs * (problem->preemption ? 3 : 1);
}

/* A job has 48 bytes in the model. Beyond that come the first schedule, or else the slices, 32 bytes
   each, and what it takes to cut them with preemption. */
static inline int64_t mks_minimum_timeline_memory(const makespan_problem *problem) {
    return (problem->preemption ? 80 : 48) * (int64_t)problem->jobs +
           32 * (int64_t)mks_most_slices(problem) + 192;
}

/* Without features, a job has a size, a number and a machine (16 bytes), and a machine, of which
   there are no more than jobs, a load and a rank (12). Other models add their lists and times, twice
   if jobs are merged, their rules, and the local search. */
static size_t mks_minimum_memory(const makespan_problem *problem) {
    int64_t bytes = 28 * (int64_t)problem->jobs + 64;
    if (MKS_GENERAL && mks_declared_features(problem)) {
        const int64_t row = 8 * (int64_t)mks_dimensions(problem), jobs = problem->jobs;
        const makespan_lists *const apart = &problem->apart;
        int widest;
        const int64_t times = (4 + row) * jobs + (4 + (problem->costs ? row : 0)) *
                                                     mks_room_for_lists(problem, &widest);
        bytes += times + 8 * jobs + (40 + 4 * row) * problem->machines + 4 * (int64_t)widest +
                 6 * row + 256;
        if (problem->together.count) bytes += times + 20 * jobs;
        if (apart->count)
            bytes += 4 * (jobs + apart->count) + 20 * (int64_t)apart->starts[apart->count];
        if (problem->start) bytes += 8 * jobs;
    }
    if (mks_is_timeline(problem->objective)) bytes = mks_minimum_timeline_memory(problem);
    return (uint64_t)bytes < SIZE_MAX ? (size_t)bytes : SIZE_MAX;
}

MAKESPAN_API size_t makespan_minimum_memory(const makespan_problem *problem) {
    char message[MAKESPAN_MESSAGE_SIZE];
    return mks_validate(problem, message) ? 0 : mks_minimum_memory(problem);
}

/* Fills in the bound and what follows from it, once the checker has set the value. */
static void mks_report_bound(const mks_solver *solver, makespan_result *result) {
    const mks_model *const model = &solver->model;
    const bool exact = model->scale.exact && !mks_has(model, MKS_REAL_SCORE);
    const bool maximises = mks_is_maximised(model);
    const double modelled = mks_real_of_score(model, solver->value);
    double bound = mks_real_of_bound(model, solver->bound);
    /* Rates and the conversion may round the wrong way. */
    if (!exact || bound > MKS_EXACT_DOUBLE)
        bound = maximises ? bound + mks_min_real(bound * (8 * DBL_EPSILON), DBL_MAX - bound)
                          : bound * (1 - 8 * DBL_EPSILON);
    if (exact && solver->bound >= solver->value &&
        fabs(modelled - result->value) <= MKS_TOLERANCE * modelled)
        bound = result->value;
    result->bound =
        maximises ? mks_max_real(bound, result->value) : mks_min_real(bound, result->value);
    result->gap = result->bound == result->value ? 0
                                                 : fabs(result->value - result->bound) /
                                                       mks_max_real(result->value, result->bound);
    result->optimal =
        exact ? result->gap == 0 && solver->bound >= solver->value : result->gap <= MKS_TOLERANCE;
    /* A ratio holds for the model. Where rounding made that another problem, the bound must certify it. */
    const bool faithful = !mks_has(model, MKS_LOAD_FUNCTION) &&
                          fabs(modelled - result->value) <= MKS_TOLERANCE * result->value;
    const double excess = maximises ? result->bound - result->guarantee * result->value
                                    : result->value - result->guarantee * result->bound;
    if (!faithful && excess > result->additive + MKS_TOLERANCE * result->value * result->guarantee)
        result->guarantee = 0;
}

/* Puts the best schedule into the caller's order, and has the checker verify and evaluate it. */
MKS_OWN_FRAME makespan_error mks_verify(mks_solver *solver, int *answer) {
    const mks_model *const model = &solver->model;
    makespan_problem checked = *model->problem;
    for (int job = 0; MKS_GENERAL && model->rules.job_of && job < checked.jobs; job++)
        answer[job] = solver->best[model->rules.job_of[job]];
    for (int job = 0; !model->rules.job_of && job < model->jobs; job++) {
        MKS_PREFETCH(answer + model->caller_job[mks_min(job + 64, model->jobs - 1)]);
        answer[model->caller_job[job]] = solver->best[job];
    }
    checked.machines = model->machines;
    const makespan_error error =
        mks_check(&solver->context.arena, &checked, answer, NULL, solver->result);
    if (!error) mks_report_bound(solver, solver->result);
    return error;
}

/* Builds the model, and the empty incumbent with its first bound. */
MKS_OWN_FRAME makespan_error mks_prepare(mks_solver *solver, const makespan_problem *problem) {
    mks_model *const model = &solver->model;
    const makespan_error error =
        mks_build_model(&solver->context, problem, model, solver->result->message);
    if (error) return error;
    solver->after_model = solver->context.arena.top;
    solver->best = model->caller_job + problem->jobs;
    solver->load = MKS_ARRAY(&solver->context.arena, mks_time, model->machines * model->dimensions);
    if (!solver->load) return mks_fail_memory(solver->result->message);
    solver->bound = -INT64_MAX;
    mks_raise_bound(solver, mks_first_score(model, solver->load));
    if (!MKS_GENERAL || !solver->deciding) return MAKESPAN_OK;
    const double units = solver->capacity / mks_unit_of(model) * (1 + 4 * DBL_EPSILON);
    solver->wanted = mks_min64((mks_time)mks_min_real(units, (double)MKS_TIME_LIMIT), model->total);
    if (model->scale.exact && mks_from_units(&model->scale, solver->wanted) > solver->capacity)
        solver->wanted--;
    mks_raise_bound(solver, solver->wanted);
    return MAKESPAN_OK;
}

/* Runs the algorithm. *answer is in the arena, in the caller's order. */
static makespan_error mks_run(mks_solver *solver, const makespan_problem *problem, int **answer) {
    const mks_algorithm *const algorithm = &mks_algorithms[solver->options->algorithm];
    const char *const name = makespan_algorithm_name(solver->options->algorithm);
    char *const message = solver->result->message;
    if (!algorithm->run) return mks_fail_not_built(message, name);
    const makespan_error error = mks_prepare(solver, problem);
    const mks_features uncovered = mks_has(&solver->model, ~algorithm->covers);
    if (error) return error;
    if (uncovered)
        return MKS_FAIL(message, MAKESPAN_ERROR_NOT_APPLICABLE, "%s does not apply to %s", name,
                        mks_feature_name(uncovered));
    const mks_outcome outcome = algorithm->run(solver);
    mks_release(&solver->context.arena, solver->after_model);
    solver->result->finished = outcome == MKS_SOLVED;
    if (outcome == MKS_NOT_APPLICABLE) return MAKESPAN_ERROR_NOT_APPLICABLE;
    if (!solver->has_schedule && solver->exhausted)
        return MKS_FAIL(message, MAKESPAN_ERROR_INFEASIBLE,
                        "no schedule meets all the constraints at once");
    if (!solver->has_schedule && outcome == MKS_OUT_OF_WORK) return mks_fail_not_found(message);
    if (!solver->has_schedule) return mks_fail_memory(message);
    *answer = solver->model.answer;
    return mks_verify(solver, *answer);
}

/* Forgets the model and the incumbent, but not the work done. */
static void mks_restart(mks_solver *solver, mks_mark mark) {
    mks_release(&solver->context.arena, mark);
    memset(&solver->model, 0, sizeof solver->model);
    solver->has_schedule = solver->exhausted = solver->context.meter.progress.has_schedule = false;
}

#define MKS_FINE_UNITS 1e14 /* a value of fewer rounded units may be off by the tolerance */

/* A number that the optimum does not exceed, if the model was too coarse for values so small. */
static double mks_finer_ceiling(const mks_solver *solver) {
    const mks_model *const model = &solver->model;
    const double ceiling = mks_max_real(solver->result->value, solver->result->bound);
    const bool coarse = !model->scale.exact && ceiling * model->scale.factor < MKS_FINE_UNITS;
    const bool nearer = model->ceiling == 0 || ceiling < model->ceiling / 16;
    const bool blurred =
        !solver->result->optimal &&
        (solver->options->algorithm == MAKESPAN_ALGORITHM_AUTO || solver->result->guarantee <= 1);
    return coarse && nearer && blurred && solver->result->finished && model->features &&
                   !mks_has(model, MKS_LOAD_FUNCTION)
               ? ceiling
               : 0;
}

/* Where numbers that do not matter to the optimum took up the precision, solves again with those cut
   off. A run that does not finish leaves the answer before it. */
static makespan_error mks_run_until_fine(mks_solver *solver, const makespan_problem *problem,
                                         int *machine_of) {
    mks_arena *const arena = &solver->context.arena;
    int *kept =
        MKS_GENERAL && mks_declared_features(problem) ? MKS_ARRAY(arena, int, problem->jobs) : NULL;
    const mks_mark mark = arena->top;
    int *answer = NULL;
    const makespan_error error = mks_run(solver, problem, &answer);
    if (error) return error;
    for (double ceiling; MKS_GENERAL && kept && (ceiling = mks_finer_ceiling(solver)) > 0;) {
        const makespan_result before = *solver->result;
        MKS_COPY(kept, answer, problem->jobs);
        mks_restart(solver, mark);
        solver->model.ceiling = ceiling;
        if (!mks_run(solver, problem, &answer) && solver->result->finished) continue;
        *solver->result = before;
        solver->result->finished = false;
        solver->result->guarantee = 0;
        answer = kept;
    }
    if (problem->jobs) MKS_COPY(machine_of, answer, problem->jobs);
    return MAKESPAN_OK;
}

/* What every call on an assignment requires of its arguments. */
static makespan_error mks_validate_call(const makespan_problem *problem, const int *machine_of,
                                        makespan_result *result) {
    memset(result, 0, sizeof *result);
    if (!problem) return mks_fail_no_problem(result->message);
    mks_validation validation = {mks_validate(problem, result->message), result->message};
    if (validation.error) return validation.error;
    mks_require(&validation, machine_of || problem->jobs == 0, "machine_of is NULL");
    if (!MKS_GENERAL && !validation.error && (mks_declared_features(problem) || problem->objective))
        return mks_fail_not_built(result->message, "any field beyond sizes and names");
    if (!MKS_GENERAL || validation.error || !mks_is_timeline(problem->objective))
        return validation.error;
    return MKS_FAIL(result->message, MAKESPAN_ERROR_NOT_APPLICABLE,
                    "objective %s is one of a timeline, not of an assignment",
                    makespan_objective_name(problem->objective));
}

/* After success, mks_close_solver must follow. */
static makespan_error mks_open_solver(mks_solver *solver, const makespan_problem *problem,
                                      const makespan_options *options, makespan_result *result) {
    static const makespan_options defaults = {
        MAKESPAN_ALGORITHM_AUTO, 0, 0, 0, 0, false, 0, {NULL, 0, NULL, NULL, NULL}, NULL, NULL};
    if (!options) options = &defaults;
    if (!makespan_algorithm_name(options->algorithm))
        return MKS_FAIL(result->message, MAKESPAN_ERROR_INVALID, "algorithm is unknown");
    const makespan_error error = mks_validate_options(options, result->message);
    if (error) return error;
    memset(solver, 0, sizeof *solver);
    solver->options = options;
    solver->result = result;
    mks_start_meter(&solver->context.meter, options->work ? options->work : MAKESPAN_UNLIMITED);
    solver->context.meter.callback = options->progress;
    solver->context.meter.user = options->user;
    solver->context.random.state = options->seed;
    return mks_open_arena(&solver->context.arena, &options->memory, mks_minimum_memory(problem),
                          result->message);
}

static void mks_close_solver(mks_solver *solver) {
    solver->result->work = solver->context.meter.work;
    solver->result->peak_memory = solver->context.arena.peak;
    mks_close_arena(&solver->context.arena);
}

static makespan_error mks_solve(const makespan_problem *problem, const makespan_options *options,
                                int *machine_of, makespan_result *result) {
    mks_solver solver;
    makespan_error error = mks_validate_call(problem, machine_of, result);
    if (!error) error = mks_open_solver(&solver, problem, options, result);
    if (error) return error;
    error = mks_run_until_fine(&solver, problem, machine_of);
    mks_close_solver(&solver);
    return error;
}

MAKESPAN_API makespan_error makespan_solve(const makespan_problem *problem,
                                           const makespan_options *options, int *machine_of,
                                           makespan_result *result) {
    makespan_result unwanted;
    return mks_solve(problem, options, machine_of, result ? result : &unwanted);
}

MAKESPAN_API double makespan_partition(const double *sizes, int jobs, int machines,
                                       int *machine_of) {
    makespan_problem problem;
    makespan_result result;
    memset(&problem, 0, sizeof problem);
    problem.jobs = jobs;
    problem.machines = machines;
    problem.sizes = sizes;
    return mks_solve(&problem, NULL, machine_of, &result) ? -1 : result.value;
}

MAKESPAN_API makespan_error makespan_check(const makespan_problem *problem,
                                           const makespan_options *options, const int *machine_of,
                                           double *loads, makespan_result *result) {
    makespan_result unwanted;
    mks_arena arena;
    if (!result) result = &unwanted;
    makespan_error error = mks_validate_call(problem, machine_of, result);
    if (!error)
        error = mks_open_arena(&arena, options ? &options->memory : NULL,
                               mks_minimum_memory(problem), result->message);
    if (error) return error;
    error = mks_check(&arena, problem, machine_of, loads, result);
    result->peak_memory = arena.peak;
    mks_close_arena(&arena);
    return error;
}

#ifndef MAKESPAN_NO_GENERAL

/* ==== solve: fewest machines =====================================================================
   The fewest identical machines that keep the makespan within a capacity. For one count after
   another, `auto` is asked only whether that is possible; then it balances the best count.
   Uses: entry points. */

#define MKS_BALANCING_SHARE 8 /* of the budget is kept for the last solve */

typedef struct mks_fleet {
    mks_solver *solver;
    makespan_problem problem; /* with the count on trial */
    double capacity;
    int most, bound;
    int machines; /* of the kept schedule; most + 1 without one */
    int *kept;
    double value;
    mks_mark mark;
} mks_fleet;

/* Solves for a count, and keeps the schedule if it is within the capacity and no worse. */
static makespan_error mks_solve_for_count(mks_fleet *fleet, int machines, bool deciding) {
    mks_solver *const solver = fleet->solver;
    int *answer = NULL;
    mks_restart(solver, fleet->mark);
    solver->deciding = deciding;
    solver->capacity = fleet->capacity;
    fleet->problem.machines = machines;
    const makespan_error error = mks_run(solver, &fleet->problem, &answer);
    if (error ||
        solver->result->value > (machines < fleet->machines ? fleet->capacity : fleet->value))
        return error;
    MKS_COPY(fleet->kept, answer, fleet->problem.jobs);
    fleet->machines = machines;
    fleet->value = solver->result->value;
    return MAKESPAN_OK;
}

/* Gallops up from the bound until a count works, and then bisects. False without memory. */
static bool mks_sweep_counts(mks_fleet *fleet, mks_ticks slice) {
    mks_meter *const meter = &fleet->solver->context.meter;
    for (int low = fleet->bound, stride = 0; low < fleet->machines;
         stride = mks_min(2 * stride + 1, fleet->most)) {
        const bool found = fleet->machines <= fleet->most;
        /* The default budget allows for one sweep; a caller's own does not. */
        if (found && fleet->solver->options->work && !mks_spend(meter, 0)) break;
        const int machines =
            low + mks_min(stride, (fleet->machines - low) / (found ? 2 : 1) - !found);
        const mks_ticks outer = mks_begin_phase(meter, slice);
        const makespan_error error = mks_solve_for_count(fleet, machines, true);
        mks_end_phase(meter, outer);
        if (error == MAKESPAN_ERROR_MEMORY) return false;
        const bool refuted =
            error == MAKESPAN_ERROR_INFEASIBLE || fleet->solver->bound > fleet->solver->wanted;
        /* With equal counts, fewer machines may do where more do not. */
        if (refuted && (machines == fleet->bound || !fleet->problem.equal_counts))
            fleet->bound = machines + 1;
        if (fleet->machines != machines) low = machines + 1;
    }
    return true;
}

/* Sets the bound from the total size, and names a job that fits nowhere. */
static makespan_error mks_bound_fleet(mks_fleet *fleet, char *message) {
    const makespan_problem *const problem = &fleet->problem;
    const int dimensions = mks_dimensions(problem);
    fleet->bound = 1;
    for (int dimension = 0; dimension < dimensions; dimension++) {
        double total = 0;
        for (int job = 0; job < problem->jobs; job++) {
            total += problem->sizes[job * dimensions + dimension];
            if (problem->sizes[job * dimensions + dimension] > fleet->capacity)
                return MKS_FAIL(message, MAKESPAN_ERROR_INFEASIBLE,
                                "job %d is larger than the capacity", job);
        }
        if (total > 0)
            fleet->bound =
                mks_max(fleet->bound, 1 + (int)(total / fleet->capacity *
                                                (1 - DBL_EPSILON * (problem->jobs + 4))));
    }
    return MAKESPAN_OK;
}

static makespan_error mks_search_fleet(mks_fleet *fleet, makespan_result *result) {
    mks_context *const context = &fleet->solver->context;
    const mks_ticks pass = 100 * (mks_ticks)fleet->problem.jobs;
    const makespan_error error = mks_bound_fleet(fleet, result->message);
    if (error) return error;
    fleet->kept = MKS_ARRAY(&context->arena, int, fleet->problem.jobs);
    fleet->mark = context->arena.top;
    mks_start_budget(fleet->solver);
    const mks_ticks outer =
        mks_begin_phase(&context->meter, mks_ticks_left(&context->meter) / MKS_BALANCING_SHARE *
                                             (MKS_BALANCING_SHARE - 1));
    bool has_memory = fleet->kept != NULL, more = true;
    for (mks_ticks slice = 4 * (MKS_FIRST_SLICE + pass);
         has_memory && more && fleet->bound < fleet->machines; slice = mks_next_slice(2 * slice)) {
        const mks_ticks before = context->meter.work;
        const int bound = fleet->bound;
        has_memory = mks_sweep_counts(fleet, slice);
        const bool hungry = context->meter.work - before >= slice / 2;
        more = mks_spend(&context->meter, 1) && (hungry || fleet->bound > bound);
    }
    mks_end_phase(&context->meter, outer);
    if (!has_memory) return mks_fail_memory(result->message);
    if (fleet->bound > fleet->most)
        return MKS_FAIL(result->message, MAKESPAN_ERROR_INFEASIBLE,
                        "the jobs do not fit within the capacity on %d machines or fewer",
                        fleet->most);
    if (fleet->machines > fleet->most) return mks_fail_not_found(result->message);
    const makespan_error last = mks_solve_for_count(fleet, fleet->machines, false);
    if (last == MAKESPAN_ERROR_MEMORY) return last;
    if (last) result->bound = 0;
    if (last || fleet->value < result->value) result->optimal = result->finished = false;
    result->finished = result->finished && fleet->bound == fleet->machines;
    result->value = fleet->value;
    result->bound = mks_min_real(result->bound, result->value);
    result->gap = result->value > 0 ? (result->value - result->bound) / result->value : 0;
    result->message[0] = '\0';
    return MAKESPAN_OK;
}

static makespan_error mks_validate_fleet(const mks_fleet *fleet, const makespan_options *options,
                                         const makespan_machine_count *count, char *message) {
    const makespan_problem *const problem = &fleet->problem;
    const mks_features uncovered =
        mks_declared_features(problem) & ~(MKS_DIMENSIONS | MKS_COUNTS | MKS_TOGETHER | MKS_APART);
    mks_validation validation = {MAKESPAN_OK, message};
    mks_validate_number(&validation, "capacity", fleet->capacity);
    mks_require(&validation, count != NULL, "count is NULL");
    if (validation.error) return validation.error;
    if (uncovered || problem->max_jobs_of)
        return MKS_FAIL(message, MAKESPAN_ERROR_NOT_APPLICABLE, "a capacity does not apply to %s",
                        uncovered ? mks_feature_name(uncovered) : "a max-jobs for each machine");
    if (options && options->algorithm != MAKESPAN_ALGORITHM_AUTO)
        return MKS_FAIL(message, MAKESPAN_ERROR_NOT_APPLICABLE,
                        "a capacity needs the algorithm auto");
    return MAKESPAN_OK;
}

MAKESPAN_API makespan_error makespan_fewest_machines(const makespan_problem *problem,
                                                     double capacity,
                                                     const makespan_options *options,
                                                     int *machine_of, makespan_machine_count *count,
                                                     makespan_result *result) {
    makespan_result unwanted;
    mks_solver solver;
    mks_fleet fleet;
    if (!result) result = &unwanted;
    if (!problem) return mks_validate_call(problem, machine_of, result);
    memset(&fleet, 0, sizeof fleet);
    fleet.solver = &solver;
    fleet.problem = *problem;
    fleet.capacity = capacity;
    if (problem->machines == 0)
        fleet.problem.machines = mks_min(mks_max(problem->jobs, 1), MAKESPAN_MAX_MACHINES);
    fleet.most = mks_min(fleet.problem.machines, mks_max(problem->jobs, 1));
    memset(result, 0, sizeof *result);
    /* This comes first, since an array with an entry for each machine has no known length here. */
    makespan_error error = mks_validate_fleet(&fleet, options, count, result->message);
    if (!error) error = mks_validate_call(&fleet.problem, machine_of, result);
    if (!error) error = mks_open_solver(&solver, &fleet.problem, options, result);
    if (error) return error;
    fleet.machines = fleet.most + 1;
    error = mks_search_fleet(&fleet, result);
    if (!error && problem->jobs) MKS_COPY(machine_of, fleet.kept, problem->jobs);
    if (!error) count->machines = fleet.machines;
    if (!error) count->bound = mks_min(fleet.bound, fleet.machines);
    mks_close_solver(&solver);
    return error;
}

#endif /* MAKESPAN_NO_GENERAL */

#ifndef MAKESPAN_NO_TIMELINES

/* ==== model: timeline checker ====================================================================
   Verifies and evaluates slices from the caller's own numbers.
   Uses: sorting, validation, classification. */

static inline bool mks_is_whole(double value) {
    return floor(value) == value;
}

/* Before its weight. It may overflow, and a callback may return anything. */
static double mks_plain_cost(const makespan_problem *problem, int job, double time) {
    switch (problem->objective) {
    case MAKESPAN_OBJECTIVE_COMPLETION: return mks_raise_to(time, mks_power(problem));
    case MAKESPAN_OBJECTIVE_TARDINESS: return mks_max_real(time - problem->deadlines[job], 0);
    case MAKESPAN_OBJECTIVE_LATE_JOBS: return time > problem->deadlines[job] ? 1 : 0;
    case MAKESPAN_OBJECTIVE_EXPONENTIAL: return exp(mks_power(problem) * time);
    default: return problem->job_cost(problem->user, job, time);
    }
}

static inline double mks_weight_of(const makespan_problem *problem, int job) {
    return problem->weights ? problem->weights[job] : 1;
}

static makespan_error mks_fail_cost(char *message, int job, const char *fault) {
    return MKS_FAIL(message, MAKESPAN_ERROR_INVALID, "the cost of job %d %s", job, fault);
}

/* What a valid problem needs beyond that to be one of a timeline, whatever its objective. */
static makespan_error mks_validate_timeline_fields(const makespan_problem *problem, char *message) {
    const mks_features unsupported = mks_declared_features(problem) & ~MKS_OBJECTIVES;
    double total = 0;
    if (unsupported)
        return MKS_FAIL(message, MAKESPAN_ERROR_NOT_APPLICABLE, "timelines do not support %s",
                        mks_feature_name(unsupported));
    for (int job = 0; problem->preemption && job < problem->jobs; job++) {
        total += problem->sizes[job];
        if (!mks_is_whole(problem->sizes[job]) || total >= MKS_EXACT_DOUBLE)
            return MKS_FAIL(message, MAKESPAN_ERROR_INVALID,
                            "preemption needs whole sizes that add up to under 9e15: see job %d",
                            job);
        /* Beyond this the model's scale would round the sizes. */
        if (problem->sizes[job] * mks_min(problem->machines, problem->jobs) > 2e18)
            return MKS_FAIL(
                message, MAKESPAN_ERROR_INVALID,
                "preemption needs a size times the machines to be at most 2e18: see job %d", job);
    }
    return MAKESPAN_OK;
}

MKS_SHARED int mks_by_start(const makespan_slice *a, const makespan_slice *b) {
    const int order = mks_compare_reals(a->start, b->start);
    return order != 0 ? order : mks_compare_reals(a->end, b->end);
}

static int mks_by_machine_and_start(const void *data, int a, int b) {
    const makespan_slice *const slices = (const makespan_slice *)data;
    const int order = slices[a].machine - slices[b].machine;
    return order != 0 ? order : mks_by_start(slices + a, slices + b);
}

static int mks_by_job_and_start(const void *data, int a, int b) {
    const makespan_slice *const slices = (const makespan_slice *)data;
    const int order = slices[a].job - slices[b].job;
    return order != 0 ? order : mks_by_start(slices + a, slices + b);
}

/* What is wrong with a slice in itself, or NULL. */
static const char *mks_slice_fault(const makespan_problem *problem, const makespan_slice *slice) {
    if (slice->job < 0 || slice->job >= problem->jobs) return "names no job";
    if (slice->machine < 0 || slice->machine >= problem->machines) return "names no machine";
    if (!mks_is_finite(slice->start) || !mks_is_finite(slice->end) || slice->start < 0 ||
        slice->end < slice->start)
        return "needs finite times with 0 <= start <= end";
    if (problem->preemption && !(mks_is_whole(slice->start) && mks_is_whole(slice->end)))
        return "starts or ends between whole times";
    return NULL;
}

/* order lists the slices by job and start. */
static makespan_error mks_check_jobs(const makespan_problem *problem, const makespan_slice *slices,
                                     const int *order, int count, makespan_result *result) {
    double value = 0;
    for (int job = 0, k = 0; job < problem->jobs; job++) {
        const char *fault = NULL;
        double length = 0, end = 0;
        for (const int first = k; k < count && slices[order[k]].job == job; k++) {
            const makespan_slice *const slice = slices + order[k];
            if (slice->start < end) fault = "runs on two machines at once";
            if (k > first && !problem->preemption) fault = "is split, but there is no preemption";
            length += slice->end - slice->start;
            end = slice->end;
        }
        const double rounding = problem->preemption ? 0 : 2 * DBL_EPSILON * end;
        if (!fault && fabs(length - problem->sizes[job]) > rounding)
            fault = "runs for more or less than its size";
        if (fault)
            return MKS_FAIL(result->message, MAKESPAN_ERROR_BAD_SCHEDULE, "job %d %s", job, fault);
        const double weight = mks_weight_of(problem, job);
        if (weight > 0) value += weight * mks_plain_cost(problem, job, end);
        if (!mks_is_finite(value))
            return mks_fail_cost(result->message, job, "overflows or is not a number");
    }
    result->value = value;
    return MAKESPAN_OK;
}

/* For a valid problem. order is scratch space, an entry for each slice. */
static makespan_error mks_check_timeline(const makespan_problem *problem,
                                         const makespan_slice *slices, int count, int *order,
                                         makespan_result *result) {
    for (int k = 0; k < count; k++) {
        const char *const fault = mks_slice_fault(problem, slices + k);
        if (fault)
            return MKS_FAIL(result->message, MAKESPAN_ERROR_BAD_SCHEDULE, "slice %d %s", k, fault);
    }
    mks_sort_indices(order, count, mks_by_machine_and_start, slices);
    for (int k = 1; k < count; k++) {
        const makespan_slice *const before = slices + order[k - 1];
        const makespan_slice *const after = slices + order[k];
        if (before->machine == after->machine && after->start < before->end)
            return MKS_FAIL(result->message, MAKESPAN_ERROR_BAD_SCHEDULE,
                            "jobs %d and %d overlap on machine %d", before->job, after->job,
                            after->machine);
    }
    mks_sort(order, count, mks_by_job_and_start, slices);
    return mks_check_jobs(problem, slices, order, count, result);
}

/* ==== model: timelines ===========================================================================
   A timeline problem as its solvers see it, with the best schedule and the best bounds so far.
   Uses: building, incumbent, timeline checker. */

/* Costs are cut off here, so that no sum of them overflows. That can only weaken a bound. */
#define MKS_HUGE_COST 1e290

/* The last answer of the caller's function for one job. */
typedef struct mks_sample {
    mks_time time;
    double cost;
} mks_sample;

/* Jobs come by falling size. Those of size zero end at once and are left out, as is their cost from
   every cost here. A schedule without preemption is called unbroken. */
typedef struct mks_timeline {
    mks_solver *solver; /* holds the context and the model */
    mks_context *context;
    const makespan_problem *problem;
    int jobs;
    int machines; /* no more than there are jobs, but at least one */
    const int *caller_job;
    const mks_time *size; /* with preemption, in the caller's own numbers */
    mks_time total;
    double *weight;
    double *deadline;     /* for tardiness at whole times, with which it is in units; else NULL */
    mks_sample *sample;   /* for a callback, else NULL */
    mks_ticks cost_ticks; /* of one call of mks_cost_at */
    double fixed_cost;    /* of the jobs left out */
    double credit;        /* the most that negative costs add up to, as a positive number */
    bool whole;           /* every cost is a whole number */
    bool preempts;        /* preemption is allowed, and not known to be useless */
    makespan_error error; /* a fault of the callback, which also stops the meter */

    bool has_schedule;
    bool unbroken;        /* the best schedule is, and `machine` holds */
    bool by_flow;         /* if it is not, its slices should come from a maximum flow */
    mks_time *completion; /* [job] */
    int *machine;         /* [job] */
    double value;
    double cutoff;         /* a bound that reaches this settles the problem */
    double bound;          /* on every schedule that the problem allows */
    double unbroken_bound; /* on unbroken schedules */
} mks_timeline;

static void mks_note_cost_fault(mks_timeline *timeline, int job, const char *fault) {
    if (!timeline->error)
        timeline->error =
            mks_fail_cost(timeline->solver->result->message, timeline->caller_job[job], fault);
    timeline->context->meter.stopped = true;
    timeline->context->meter.next_check = 0;
}

static double mks_general_cost_at(mks_timeline *timeline, int job, mks_time time) {
    if (timeline->weight[job] == 0 || timeline->error) return 0;
    time = mks_min64(time, timeline->total);
    double cost = mks_plain_cost(timeline->problem, timeline->caller_job[job],
                                 mks_from_units(&timeline->solver->model.scale, time));
    if (timeline->sample) {
        mks_sample *const last = timeline->sample + job;
        if (!mks_is_finite(cost))
            mks_note_cost_fault(timeline, job, "is not a finite number");
        else if (last->time > 0 &&
                 (time > last->time ? cost < last->cost : time < last->time && cost > last->cost))
            mks_note_cost_fault(timeline, job, "falls as time grows");
        last->time = time;
        last->cost = cost;
    }
    if (timeline->error) return 0;
    cost *= timeline->weight[job];
    if (mks_is_finite(cost) && fabs(cost) < MKS_HUGE_COST) return cost;
    if (mks_bits_of(cost) >> 63) mks_note_cost_fault(timeline, job, "overflows");
    return MKS_HUGE_COST;
}

/* The weighted cost of ending a job at a time from 0 on. The caller counts cost_ticks. */
static inline double mks_cost_at(mks_timeline *timeline, int job, mks_time time) {
    if (!timeline->deadline) return mks_general_cost_at(timeline, job, time);
    return timeline->weight[job] * mks_max_real((double)time - timeline->deadline[job], 0);
}

/* Some optimal schedule ends every job by this time, with or without preemption: while a job waits,
   all machines are busy with the others. */
static mks_time mks_latest_end(const mks_timeline *timeline, int job) {
    return (timeline->total - timeline->size[job]) / timeline->machines + timeline->size[job];
}

/* The latest time up to `late` at which a job costs at most base + extra, as it does at `early`. */
static mks_time mks_latest_within(mks_timeline *timeline, int job, mks_time early, mks_time late,
                                  double base, double extra) {
    for (mks_time trial = late; early < late; trial = late - (late - early) / 2) {
        if (mks_cost_at(timeline, job, trial) - base <= extra)
            early = trial;
        else
            late = trial - 1;
        mks_charge(&timeline->context->meter, timeline->cost_ticks + 6);
    }
    return early;
}

/* The latest time that is of use to a job, at no more than `extra` above its least cost. */
static mks_time mks_latest_for(mks_timeline *timeline, int job, double extra) {
    const mks_time size = timeline->size[job];
    return mks_latest_within(timeline, job, size, mks_latest_end(timeline, job),
                             mks_cost_at(timeline, job, size), extra);
}

static double mks_cost_of_completions(mks_timeline *timeline, const mks_time *completion) {
    double sum = 0;
    for (int job = 0; job < timeline->jobs; job++)
        sum += mks_cost_at(timeline, job, completion[job]);
    mks_charge(&timeline->context->meter, timeline->cost_ticks * timeline->jobs);
    return sum;
}

/* Whether sums of costs up to the best value are free of rounding. */
static inline bool mks_costs_are_exact(const mks_timeline *timeline) {
    return timeline->whole && timeline->value + timeline->fixed_cost < MKS_EXACT_DOUBLE;
}

/* Makes achievable completion times the best if they are better. machine is NULL if they need
   preemption; otherwise no machine may idle before its last job. */
static bool mks_offer_timeline(mks_timeline *timeline, const mks_time *completion,
                               const int *machine) {
    makespan_progress *const progress = &timeline->context->meter.progress;
    const double value = mks_cost_of_completions(timeline, completion);
    if (timeline->has_schedule && value >= timeline->value) return false;
    MKS_COPY(timeline->completion, completion, timeline->jobs);
    if (machine) MKS_COPY(timeline->machine, machine, timeline->jobs);
    timeline->unbroken = machine != NULL;
    timeline->has_schedule = progress->has_schedule = true;
    timeline->value = value;
    progress->value = value + timeline->fixed_cost;
    const double gap = mks_max_real(mks_min_real(timeline->solver->options->gap, 1),
                                    mks_costs_are_exact(timeline) ? 0 : MKS_TOLERANCE / 2);
    timeline->cutoff = value - gap * fabs(progress->value);
    mks_start_budget(timeline->solver);
    return true;
}

/* The most that a bound implies. Whoever computes one allows for its own rounding errors. */
static inline double mks_round_bound(const mks_timeline *timeline, double bound) {
    return timeline->whole ? ceil(bound) : bound;
}

/* Whether schedules that cost at least this much can be passed over. A search that has passed over
   nothing else has proved the bound timeline->cutoff. */
static inline bool mks_cannot_improve(const mks_timeline *timeline, double bound) {
    return timeline->has_schedule && mks_round_bound(timeline, bound) >= timeline->cutoff;
}

/* No schedule that the problem allows costs less. */
static void mks_raise_timeline_bound(mks_timeline *timeline, double bound) {
    timeline->bound = mks_max_real(timeline->bound, mks_round_bound(timeline, bound));
    timeline->unbroken_bound = mks_max_real(timeline->unbroken_bound, timeline->bound);
    timeline->context->meter.progress.bound = timeline->bound + timeline->fixed_cost;
}

/* No unbroken schedule costs less. */
static inline void mks_raise_unbroken_bound(mks_timeline *timeline, double bound) {
    timeline->unbroken_bound = mks_max_real(timeline->unbroken_bound, bound);
    if (!timeline->preempts) mks_raise_timeline_bound(timeline, bound);
}

static inline bool mks_timeline_is_settled(const mks_timeline *timeline) {
    return mks_cannot_improve(timeline, timeline->bound);
}

static inline bool mks_is_linear(const makespan_problem *problem) {
    return problem->objective == MAKESPAN_OBJECTIVE_COMPLETION && mks_power(problem) == 1;
}

/* The sizes, in order. The solver's model holds them too. False without memory. */
static bool mks_build_timeline_sizes(mks_solver *solver, const makespan_problem *problem,
                                     mks_timeline *timeline) {
    mks_model *const model = &solver->model;
    memset(timeline, 0, sizeof *timeline);
    model->problem = problem;
    model->jobs = problem->jobs;
    model->dimensions = 1;
    if (!mks_build_identical(&solver->context, problem, model)) return false;
    /* A job may pause at any whole time, so with preemption the common divisor stays in. */
    if (!problem->preemption)
        model->scale.step = mks_max64(mks_common_step(model->size, model->jobs, 0), 1);
    mks_divide_all(model->size, model->jobs, model->scale.step);
    while (timeline->jobs < model->jobs && model->size[timeline->jobs] > 0)
        timeline->total += model->size[timeline->jobs++];
    timeline->solver = solver;
    timeline->context = &solver->context;
    timeline->problem = problem;
    timeline->machines = mks_min(model->machines, mks_max(timeline->jobs, 1));
    timeline->caller_job = model->caller_job;
    timeline->size = model->size;
    timeline->machine = model->caller_job + model->jobs;
    timeline->completion = MKS_ARRAY(&solver->context.arena, mks_time, timeline->jobs);
    return timeline->completion != NULL;
}

/* The costs, and the bound that no job ends before its size. False without memory. */
static bool mks_build_timeline_costs(mks_timeline *timeline) {
    const makespan_problem *const problem = timeline->problem;
    const makespan_objective objective = problem->objective;
    const mks_scale *const scale = &timeline->solver->model.scale;
    mks_arena *const arena = &timeline->context->arena;
    const bool whole_times = scale->exact && scale->factor == 1;
    const bool tardiness = objective == MAKESPAN_OBJECTIVE_TARDINESS;
    const bool polynomial =
        objective == MAKESPAN_OBJECTIVE_COMPLETION && mks_is_whole(mks_power(problem));
    timeline->weight = MKS_ARRAY(arena, double, problem->jobs);
    if (objective == MAKESPAN_OBJECTIVE_JOB_COST)
        timeline->sample = MKS_ZEROS(arena, mks_sample, problem->jobs);
    if ((tardiness || mks_is_linear(problem)) && whole_times && scale->step == 1)
        timeline->deadline = MKS_ARRAY(arena, double, problem->jobs);
    if (arena->failed) return false;
    timeline->whole = objective == MAKESPAN_OBJECTIVE_LATE_JOBS
                          ? scale->exact
                          : whole_times && (tardiness || polynomial);
    for (int job = 0; job < problem->jobs; job++) {
        const double deadline = tardiness ? problem->deadlines[timeline->caller_job[job]] : 0;
        timeline->weight[job] = mks_weight_of(problem, timeline->caller_job[job]);
        if (timeline->deadline) timeline->deadline[job] = deadline;
        if (!mks_is_whole(timeline->weight[job]) || !mks_is_whole(deadline))
            timeline->whole = false;
        if (job >= timeline->jobs) timeline->fixed_cost += mks_cost_at(timeline, job, 0);
        if (timeline->sample)
            timeline->credit -= mks_min_real(mks_cost_at(timeline, job, timeline->size[job]), 0);
    }
    const bool transcendental =
        objective == MAKESPAN_OBJECTIVE_EXPONENTIAL ||
        (objective == MAKESPAN_OBJECTIVE_COMPLETION && (!polynomial || mks_power(problem) > 3));
    timeline->cost_ticks = timeline->deadline ? 2 : transcendental ? 22 : timeline->sample ? 12 : 8;
    /* McNaughton, "Scheduling with deadlines and loss functions": with linear costs, or on one
       machine, some unbroken schedule is optimal. */
    timeline->preempts = problem->preemption && timeline->machines > 1 && !mks_is_linear(problem);
    timeline->bound = timeline->unbroken_bound = -DBL_MAX;
    mks_raise_timeline_bound(timeline, mks_cost_of_completions(timeline, timeline->size));
    return true;
}

/* ==== algorithms: list schedules =================================================================
   Unbroken timelines from an order of the jobs, and the orders that are known to be optimal.
   Uses: lpt, timelines. */

/* An order of the jobs, and the schedule that it gives. */
typedef struct mks_list {
    int *order;
    int *machine;         /* [job] */
    mks_time *completion; /* [job] */
    uint64_t *loser;      /* [machine]: for mks_replay */
    double *urgency;      /* [job]: what a delay would cost it */
    const mks_time *size;
} mks_list;

/* False without memory. */
static bool mks_open_list(mks_timeline *timeline, mks_list *list) {
    mks_arena *const arena = &timeline->context->arena;
    list->order = MKS_ARRAY(arena, int, timeline->jobs);
    list->machine = MKS_ARRAY(arena, int, timeline->jobs);
    list->completion = MKS_ARRAY(arena, mks_time, timeline->jobs);
    list->loser = MKS_ARRAY(arena, uint64_t, timeline->machines);
    list->urgency = MKS_ARRAY(arena, double, timeline->jobs);
    list->size = timeline->size;
    if (!list->urgency) return false;
    mks_fill_indices(list->order, timeline->jobs);
    return true;
}

/* Each job in turn goes to the machine that is free first. */
static void mks_schedule_list(mks_timeline *timeline, mks_list *list) {
    const int machines = timeline->machines, shift = mks_bit_length((uint64_t)machines);
    uint64_t first = mks_start_tournament(list->loser, machines, shift, NULL);
    for (int k = 0; k < timeline->jobs; k++) {
        const int job = list->order[k], machine = (int)(first & (((uint64_t)1 << shift) - 1));
        first += (uint64_t)timeline->size[job] << shift;
        list->machine[job] = machine;
        list->completion[job] = (mks_time)(first >> shift) - 1;
        first = mks_replay(list->loser, machines + machine, first);
    }
    mks_charge(&timeline->context->meter, (mks_ticks)timeline->jobs * (shift + 3));
}

static void mks_offer_list(mks_timeline *timeline, mks_list *list) {
    mks_schedule_list(timeline, list);
    mks_offer_timeline(timeline, list->completion, list->machine);
}

/* By falling urgency for a unit of size, then shortest first. Products are exact where it matters. */
static int mks_by_urgency(const void *data, int a, int b) {
    const mks_list *const list = (const mks_list *)data;
    const int order = mks_compare_reals(list->urgency[b] * (double)list->size[a],
                                        list->urgency[a] * (double)list->size[b]);
    return order != 0 ? order : mks_by_rising_key(list->size, a, b);
}

/* Sorts so many jobs of an order. */
static void mks_sort_by_urgency(mks_timeline *timeline, const mks_list *list, int *order,
                                int count) {
    mks_sort(order, count, mks_by_urgency, list);
    mks_charge(&timeline->context->meter, 2 * mks_sort_ticks(count));
}

/* The rule of Smith, "Various optimizers for single-stage production", with each cost's mean slope
   for a weight. For linear costs it is optimal on one machine, and on several if weights are equal. */
static void mks_smith_rule(mks_timeline *timeline, mks_list *list) {
    const bool linear = mks_is_linear(timeline->problem);
    bool equal_weights = true;
    for (int job = 0; job < timeline->jobs; job++) {
        const mks_time latest = mks_latest_end(timeline, job), size = timeline->size[job];
        const double least = mks_cost_at(timeline, job, size);
        list->urgency[job] =
            linear ? timeline->weight[job]
                   : (mks_cost_at(timeline, job, latest) - least) / (double)(latest - size + 1);
        equal_weights = equal_weights && timeline->weight[job] == timeline->weight[0];
    }
    mks_sort_by_urgency(timeline, list, list->order, timeline->jobs);
    mks_offer_list(timeline, list);
    if (linear && (equal_weights || timeline->machines == 1))
        mks_raise_timeline_bound(timeline, timeline->value);
}

/* False without memory. */
static bool mks_offer_smith_rule(mks_timeline *timeline) {
    const mks_mark mark = timeline->context->arena.top;
    mks_list list;
    const bool opened = mks_open_list(timeline, &list);
    if (opened) mks_smith_rule(timeline, &list);
    mks_release(&timeline->context->arena, mark);
    return opened;
}

/* ==== algorithms: due dates ======================================================================
   Dispatch rules for costs that stay flat for a while. A job is due at the last time at which it
   costs no more than if it ran first.
   Uses: list schedules. */

static void mks_sort_list(mks_timeline *timeline, mks_list *list, int count, const mks_time *key) {
    mks_sort(list->order, count, mks_by_rising_key, key);
    mks_charge(&timeline->context->meter, 2 * mks_sort_ticks(count));
}

/* Puts a job into a heap of `count` places, of which one is free, with the least urgent on top. */
static void mks_place_by_urgency(mks_list *list, int count, int hole, int job) {
    int *const heap = list->order;
    for (; hole > 0 && mks_precedes(mks_by_urgency, list, heap[(hole - 1) / 2], job);
         hole = (hole - 1) / 2)
        heap[hole] = heap[(hole - 1) / 2];
    for (int child; (child = 2 * hole + 1) < count; hole = child) {
        child +=
            child + 1 < count && mks_precedes(mks_by_urgency, list, heap[child], heap[child + 1]);
        if (!mks_precedes(mks_by_urgency, list, job, heap[child])) break;
        heap[hole] = heap[child];
    }
    heap[hole] = job;
}

/* Offers the order by due date, and then that of Moore, "An n job, one machine sequencing algorithm
   for minimizing the number of late jobs": whenever a job might be late, the least urgent so far
   goes to the back. due is scratch space. */
static void mks_due_date_rules(mks_timeline *timeline, mks_list *list, mks_time *due) {
    mks_meter *const meter = &timeline->context->meter;
    const int jobs = timeline->jobs;
    int *const order = list->order, kept = 0;
    mks_time load = 0;
    for (int job = 0; job < jobs; job++) {
        if (!mks_spend(meter, 2 * timeline->cost_ticks)) return;
        const mks_time size = timeline->size[job];
        due[job] = mks_latest_within(timeline, job, size, timeline->total,
                                     mks_cost_at(timeline, job, size), 0);
        list->urgency[job] =
            mks_cost_at(timeline, job, timeline->total) - mks_cost_at(timeline, job, due[job]);
    }
    mks_sort_list(timeline, list, jobs, due);
    mks_offer_list(timeline, list);
    for (int k = 0; k < jobs; k++) {
        const int job = order[k];
        if (!mks_spend(meter, 10 * (mks_ticks)mks_bit_length((uint64_t)kept))) return;
        order[k] = order[kept++];
        mks_place_by_urgency(list, kept, kept - 1, job);
        load += timeline->size[job];
        while ((load - timeline->size[job]) / timeline->machines + timeline->size[job] > due[job]) {
            const int late = order[0];
            kept--;
            mks_place_by_urgency(list, kept, 0, order[kept]);
            order[kept] = late;
            load -= timeline->size[late];
            if (late == job) break;
        }
    }
    mks_sort_list(timeline, list, kept, due);
    mks_sort_by_urgency(timeline, list, order + kept, jobs - kept);
    mks_offer_list(timeline, list);
}

/* ==== search: sequences ==========================================================================
   Iterated local search on unbroken timelines. Within a machine it is the dynasearch of Congram,
   Potts and van de Velde, "An iterated dynasearch algorithm for the single-machine total weighted
   tardiness scheduling problem", with insertions; between machines it exchanges runs of jobs.
   Uses: list schedules.

   Most moves shift many jobs by one amount. That amount times the sum of their costs' slopes is a
   lower bound on the change if costs are convex, and a guess if not. Only moves that gain by this
   estimate are evaluated in full. */

#define MKS_DYNASEARCH_SPAN 100 /* places; keeps a pass linear on a long sequence */
#define MKS_EXCHANGE_SPAN 8     /* places from the one that starts at the same time */
#define MKS_EXCHANGE_PARTNERS 7 /* machines; keeps a descent linear in their number */
#define MKS_MOST_KICKS 3        /* random swaps between two descents */
#define MKS_LEAP_PERIOD 32      /* descents between two leaps out of a deep valley, on average */
#define MKS_LEAP_KICKS 9        /* more than a descent is likely to undo */
#define MKS_LOSS_MEMORY 32      /* descents, over which their loss is averaged */
#define MKS_WALK_HEAT 0.3 /* a worse local optimum may be kept, up to this part of the mean loss */

/* A place in the sequence of one machine. Place 0 stands for the machine itself. */
typedef struct mks_lane_place {
    mks_time end;
    double cost;
    double slopes;  /* the sum of the costs' slopes up to here */
    double change;  /* dynasearch: the best that independent moves up to here achieve... */
    double passed;  /* ...what the jobs after this one gain if it goes behind them... */
    int from, move; /* ...and the last of those moves */
    int job, padding;
} mks_lane_place;

typedef struct mks_lane {
    mks_lane_place *place;
    int count;
    double noise; /* a smaller gain may be a rounding error */
} mks_lane;

typedef enum mks_sequence_move {
    MKS_SWAP_ENDS,
    MKS_FIRST_TO_BACK,
    MKS_LAST_TO_FRONT
} mks_sequence_move;

typedef struct mks_sequences {
    mks_timeline *timeline;
    int *next;   /* [job, then jobs + machine]: the job that follows, or -1 */
    int *kept;   /* `next` of the local optimum that is being kicked */
    bool *stale; /* [machine]: changed since it was last searched */
    mks_lane lanes[2];
    double kept_value;
    double mean_loss; /* of recent descents against `kept` */
    bool leaps;       /* the next local optimum is kept, whatever its value */
    bool descended;   /* until then `kept` means nothing */
} mks_sequences;

/* The slope of a job's cost just after a time at which it costs so much. */
MKS_SHARED double mks_slope_at(mks_timeline *timeline, int job, mks_time time, double cost) {
    const mks_time step = (timeline->size[job] >> 7) + 1;
    return (mks_cost_at(timeline, job, time + step) - cost) / (double)step;
}

static void mks_load_lane(mks_sequences *search, mks_lane *lane, int machine) {
    mks_timeline *const timeline = search->timeline;
    mks_lane_place *place = lane->place;
    place->job = timeline->jobs + machine;
    lane->noise = 0;
    for (int job; (job = search->next[place->job]) >= 0;) {
        place++;
        place->job = job;
        place->end = place[-1].end + timeline->size[job];
        place->cost = mks_cost_at(timeline, job, place->end);
        place->slopes = place[-1].slopes + mks_slope_at(timeline, job, place->end, place->cost);
        lane->noise += fabs(place->cost) * 64 * DBL_EPSILON;
    }
    lane->count = (int)(place - lane->place);
    mks_charge(&timeline->context->meter, (2 * timeline->cost_ticks + 3) * lane->count + 10);
}

/* Links the jobs in the order of their places, and brings the rest up to date. */
static void mks_store_lane(mks_sequences *search, mks_lane *lane) {
    for (int k = 0; k <= lane->count; k++)
        search->next[lane->place[k].job] = k < lane->count ? lane->place[k + 1].job : -1;
    mks_load_lane(search, lane, lane->place->job - search->timeline->jobs);
}

static inline double mks_shift_one(mks_timeline *timeline, const mks_lane_place *place,
                                   mks_time shift) {
    return mks_cost_at(timeline, place->job, place->end + shift) - place->cost;
}

/* The change in cost if the jobs after one place, up to another, are shifted. */
static inline double mks_shift_run(mks_timeline *timeline, const mks_lane_place *before,
                                   const mks_lane_place *last, mks_time shift) {
    double change = 0;
    mks_charge(&timeline->context->meter, timeline->cost_ticks * (last - before));
    while (before < last) change += mks_shift_one(timeline, ++before, shift);
    return change;
}

static inline void mks_consider_move(mks_lane_place *last, double change, int from,
                                     mks_sequence_move move) {
    if (change >= last->change) return;
    last->change = change;
    last->from = from;
    last->move = (int)move;
}

/* Finds the best set of independent moves up to place `to`, given those up to each place before. */
static void mks_extend_dynasearch(mks_timeline *timeline, mks_lane *lane, int to) {
    mks_lane_place *const last = lane->place + to;
    const mks_time size = timeline->size[last->job];
    double pushed = 0; /* the change for the jobs that the last one passes */
    last->change = last[-1].change;
    last->from = to;
    last->passed = 0;
    for (int from = to - 1; from > 0 && from >= to - MKS_DYNASEARCH_SPAN; from--) {
        mks_lane_place *const first = lane->place + from;
        const mks_time first_size = timeline->size[first->job], shift = size - first_size;
        const double base = first[-1].change + lane->noise;
        const double later = mks_shift_one(timeline, first, last->end - first->end);
        const double sooner = mks_shift_one(timeline, last, first[-1].end - last[-1].end);
        const double ends = base + later + sooner;
        pushed += mks_shift_one(timeline, first, size);
        first->passed += mks_shift_one(timeline, last, -first_size);
        mks_consider_move(last, base + later + first->passed, from, MKS_FIRST_TO_BACK);
        mks_consider_move(last, base + sooner + pushed, from, MKS_LAST_TO_FRONT);
        if (ends + (double)shift * (last[-1].slopes - first->slopes) < last->change)
            mks_consider_move(last, ends + mks_shift_run(timeline, first, last - 1, shift), from,
                              MKS_SWAP_ENDS);
    }
}

/* Makes the best set of moves that do not overlap. False if none gains. */
static bool mks_dynasearch(mks_sequences *search, mks_lane *lane) {
    mks_timeline *const timeline = search->timeline;
    mks_lane_place *const place = lane->place;
    int to = 0;
    while (to < lane->count &&
           mks_spend(&timeline->context->meter,
                     4 * timeline->cost_ticks * mks_min(to + 1, MKS_DYNASEARCH_SPAN)))
        mks_extend_dynasearch(timeline, lane, ++to);
    if (place[to].change >= 0) return false;
    for (; to > 0; to = place[to].from - 1) {
        const int from = place[to].from, move = place[to].move;
        if (move == MKS_SWAP_ENDS) mks_swap_ints(&place[from].job, &place[to].job);
        for (int k = from; move != MKS_SWAP_ENDS && k < to; k++)
            mks_swap_ints(&place[k].job, &place[move == MKS_LAST_TO_FRONT ? to : k + 1].job);
    }
    mks_store_lane(search, lane);
    return true;
}

/* Trades the run of jobs after place a of the first lane for that after place b of the second. */
static void mks_trade_runs(mks_sequences *search, const mks_lane_place *a, int a_length,
                           const mks_lane_place *b, int b_length) {
    mks_swap_ints(search->next + a->job, search->next + b->job);
    mks_swap_ints(search->next + (b_length ? b[b_length].job : a->job),
                  search->next + (a_length ? a[a_length].job : b->job));
    for (int side = 0; side < 2; side++) {
        const int machine = search->lanes[side].place->job - search->timeline->jobs;
        mks_load_lane(search, search->lanes + side, machine);
        search->stale[machine] = true;
    }
}

/* Makes the first trade that gains, of runs of up to `longest` jobs after two places. */
static bool mks_try_trades(mks_sequences *search, const mks_lane_place *a, const mks_lane_place *b,
                           int longest) {
    mks_timeline *const timeline = search->timeline;
    const mks_lane *const lanes = search->lanes;
    const mks_lane_place *const a_last = lanes[0].place + lanes[0].count;
    const mks_lane_place *const b_last = lanes[1].place + lanes[1].count;
    double a_change = lanes[0].noise + lanes[1].noise;
    for (const mks_lane_place *a_end = a; a_end <= a_last && a_end - a <= longest; a_end++) {
        if (a_end > a) a_change += mks_shift_one(timeline, a_end, b->end - a->end);
        double change = a_change;
        for (const mks_lane_place *b_end = b; b_end <= b_last && b_end - b <= longest; b_end++) {
            if (b_end > b) change += mks_shift_one(timeline, b_end, a->end - b->end);
            const mks_time shift = (b_end->end - b->end) - (a_end->end - a->end);
            const double slopes =
                (a_last->slopes - a_end->slopes) - (b_last->slopes - b_end->slopes);
            mks_charge(&timeline->context->meter, timeline->cost_ticks + 2);
            if (change + (double)shift * slopes >= 0 ||
                change + mks_shift_run(timeline, a_end, a_last, shift) +
                        mks_shift_run(timeline, b_end, b_last, -shift) >=
                    0)
                continue;
            mks_trade_runs(search, a, (int)(a_end - a), b, (int)(b_end - b));
            return true;
        }
    }
    return false;
}

/* One sweep over the two lanes. Runs that start at about the same time may be longer. */
static void mks_trade_between_lanes(mks_sequences *search) {
    const mks_lane *const a = search->lanes, *const b = a + 1;
    for (int i = 0, level = 0; i <= a->count; i++) {
        level = mks_min(level, b->count);
        while (level < b->count && b->place[level].end < a->place[i].end) level++;
        for (int j = mks_max(level - MKS_EXCHANGE_SPAN, 0);
             j <= b->count && j <= level + MKS_EXCHANGE_SPAN; j++) {
            if (!mks_spend(&search->timeline->context->meter, 2)) return;
            if (mks_try_trades(search, a->place + i, b->place + j,
                               j == level || j == level - 1 ? 3 : 1))
                break;
        }
    }
}

/* Searches stale machines until there is none. False if the phase ends before. */
static bool mks_descend_sequences(mks_sequences *search) {
    mks_context *const context = search->timeline->context;
    const int machines = search->timeline->machines;
    int machine = mks_random_below(&context->random, machines);
    for (int fresh = 0; fresh < machines; machine = (machine + 1) % machines) {
        if (!search->stale[machine]) {
            fresh++;
            continue;
        }
        fresh = 0;
        search->stale[machine] = false;
        mks_load_lane(search, search->lanes, machine);
        while (mks_dynasearch(search, search->lanes)) continue;
        const int offset = mks_random_below(&context->random, machines);
        for (int k = 0; k < machines && k <= MKS_EXCHANGE_PARTNERS; k++) {
            if ((offset + k) % machines == machine) continue;
            mks_load_lane(search, search->lanes + 1, (offset + k) % machines);
            mks_trade_between_lanes(search);
        }
        if (mks_spend(&context->meter, 20)) continue;
        search->stale[machine] = true;
        return false;
    }
    return true;
}

/* Swaps two random jobs of one machine, or trades what follows two random places of two. */
static void mks_kick_sequences(mks_sequences *search) {
    mks_random *const random = &search->timeline->context->random;
    mks_lane *const a = search->lanes, *const b = a + 1;
    for (int side = 0; side < 2; side++) {
        const int machine = mks_random_below(random, search->timeline->machines);
        mks_load_lane(search, a + side, machine);
        search->stale[machine] = true;
    }
    if (a->count == 0 || b->count == 0) return;
    const int i = mks_random_below(random, a->count);
    int j = mks_random_below(random, b->count);
    if (a->place->job == b->place->job) {
        mks_swap_ints(&a->place[i + 1].job, &a->place[j + 1].job);
        mks_store_lane(search, a);
    } else if (mks_random_below(random, 2)) {
        mks_trade_runs(search, a->place + i, 1, b->place + j, 1);
    } else {
        for (j = 0; j < b->count && b->place[j + 1].end <= a->place[i].end;) j++;
        mks_trade_runs(search, a->place + i, a->count - i, b->place + j, b->count - j);
    }
}

/* Goes on from the schedule of a list. */
static void mks_link_sequences(mks_sequences *search, const mks_list *list) {
    const int jobs = search->timeline->jobs, machines = search->timeline->machines;
    mks_fill(search->next + jobs, machines, -1);
    for (int k = jobs - 1; k >= 0; k--) {
        const int job = list->order[k];
        search->next[job] = search->next[jobs + list->machine[job]];
        search->next[jobs + list->machine[job]] = job;
    }
    for (int machine = 0; machine < machines; machine++) search->stale[machine] = true;
}

/* False without memory. */
static bool mks_open_sequences(mks_timeline *timeline, mks_sequences *search) {
    mks_arena *const arena = &timeline->context->arena;
    search->timeline = timeline;
    search->next = MKS_ARRAY(arena, int, timeline->jobs + timeline->machines);
    search->kept = MKS_ARRAY(arena, int, timeline->jobs + timeline->machines);
    search->stale = MKS_ARRAY(arena, bool, timeline->machines);
    for (int side = 0; side < 2; side++)
        search->lanes[side].place = MKS_ZEROS(arena, mks_lane_place, timeline->jobs + 1);
    return !arena->failed;
}

/* Keeps a local optimum of this value or goes back to the last one kept, and kicks that. */
static void mks_leave_local_optimum(mks_sequences *search, double value) {
    mks_random *const random = &search->timeline->context->random;
    const int nodes = search->timeline->jobs + search->timeline->machines;
    const double loss =
        search->descended && !search->leaps ? mks_max_real(value - search->kept_value, 0) : 0;
    search->descended = true;
    search->mean_loss += (loss - search->mean_loss) / MKS_LOSS_MEMORY;
    if (loss <= MKS_WALK_HEAT * search->mean_loss * mks_random_fraction(random)) {
        search->kept_value = value;
        MKS_COPY(search->kept, search->next, nodes);
    } else {
        MKS_COPY(search->next, search->kept, nodes);
    }
    search->leaps = mks_random_below(random, MKS_LEAP_PERIOD) == 0;
    const int kicks = search->leaps ? MKS_LEAP_KICKS : 1 + mks_random_below(random, MKS_MOST_KICKS);
    for (int kick = 0; kick < kicks; kick++) mks_kick_sequences(search);
}

/* Descends and kicks until the phase ends. list is scratch space. */
static void mks_search_sequences(mks_sequences *search, mks_list *list) {
    mks_timeline *const timeline = search->timeline;
    const int jobs = timeline->jobs;
    while (!mks_cannot_improve(timeline, timeline->unbroken_bound)) {
        const bool settled = mks_descend_sequences(search);
        for (int machine = 0; machine < timeline->machines; machine++) {
            mks_time end = 0;
            for (int job = search->next[jobs + machine]; job >= 0; job = search->next[job]) {
                list->completion[job] = end += timeline->size[job];
                list->machine[job] = machine;
            }
        }
        const double value = mks_cost_of_completions(timeline, list->completion);
        if (value < timeline->value) mks_offer_timeline(timeline, list->completion, list->machine);
        if (!settled) return;
        mks_leave_local_optimum(search, value);
    }
}

/* ==== search: prices of time =====================================================================
   Lagrangian bounds on timelines: the ascent that they share, and the one that suits any size and
   holds with preemption.
   Uses: timelines, sequences. */

/* Steps are parts of the one that would reach the best value if the bound were linear. */
#define MKS_FIRST_STEP 0.25
#define MKS_SHORTEST_STEP 0.002 /* shorter ones gain next to nothing */
#define MKS_STEP_GROWTH 1.1     /* after a gain */
#define MKS_STEP_DECAY 0.7      /* after MKS_ASCENT_PATIENCE steps without one */
#define MKS_ASCENT_PATIENCE 5

/* Subgradient ascent on non-negative multipliers. Each direction halves the angle between the last
   and the new subgradient, as in Sherali and Ulular, "A primal-dual conjugate subgradient algorithm
   for specially structured linear and convex programming problems". */
typedef struct mks_ascent {
    int count;    /* of multipliers; 0 if the ascent is not set up */
    double *best; /* the multipliers of the best bound */
    double *trial;
    double *excess;    /* the subgradient at `trial` */
    double *direction; /* of the last step */
    double bound, step;
    int steps, failures;
} mks_ascent;

/* False without memory. The first trial is all zeros until the caller sets it. */
static bool mks_open_ascent(mks_arena *arena, mks_ascent *ascent, int count) {
    ascent->best = MKS_ZEROS(arena, double, 4 * (int64_t)count);
    if (!ascent->best) return false;
    ascent->trial = ascent->best + count;
    ascent->excess = ascent->trial + count;
    ascent->direction = ascent->excess + count;
    ascent->count = count;
    ascent->bound = -DBL_MAX;
    ascent->step = MKS_FIRST_STEP;
    return true;
}

static inline bool mks_ascends(const mks_ascent *ascent) {
    return ascent->step >= MKS_SHORTEST_STEP;
}

/* Takes in the bound and the subgradient of the trial, and sets the next trial. */
static void mks_step_ascent(mks_ascent *ascent, double bound, double target) {
    double norm = 0, old_norm = 0;
    ascent->steps++;
    if (bound > ascent->bound) {
        MKS_COPY(ascent->best, ascent->trial, ascent->count);
        ascent->bound = bound;
        ascent->failures = 0;
        ascent->step = mks_min_real(ascent->step * MKS_STEP_GROWTH, 2);
    } else if (++ascent->failures % MKS_ASCENT_PATIENCE == 0) {
        ascent->step *= MKS_STEP_DECAY;
    }
    for (int k = 0; k < ascent->count; k++) {
        if (ascent->trial[k] == 0) ascent->excess[k] = mks_max_real(ascent->excess[k], 0);
        norm += ascent->excess[k] * ascent->excess[k];
        old_norm += ascent->direction[k] * ascent->direction[k];
    }
    const double memory = old_norm > 0 ? sqrt(norm / old_norm) : 0;
    norm = 0;
    for (int k = 0; k < ascent->count; k++) {
        ascent->direction[k] = ascent->excess[k] + memory * ascent->direction[k];
        norm += ascent->direction[k] * ascent->direction[k];
    }
    if (norm < 1e-12 || target <= ascent->bound) ascent->step = 0;
    const double length = ascent->step * (target - ascent->bound) / mks_max_real(norm, 1e-12);
    for (int k = 0; k < ascent->count; k++)
        ascent->trial[k] = mks_max_real(ascent->trial[k] + length * ascent->direction[k], 0);
}

#define MKS_PRICE_STEPS 256    /* they lose about one part in so many, where jobs are shorter */
#define MKS_PRICE_PRECISION 16 /* the jobs' best times lose about one part in so many of the gap */
#define MKS_AVERAGED_STEPS 10  /* of the ascent, over which the times of a job are averaged */
/* of the ends of a job; rounding errors could split them without end */
#define MKS_MOST_RANGES 8192
#define MKS_PRICED_COSTS 1e150 /* beyond this, prices could overflow */

/* Machine time has a price, which falls in steps. Every job pays its cost and the price of the time
   just before its end, which is the cheapest that it could use even with preemption. The least that
   the jobs can pay, less the worth of all machine time, is a bound. Multiplier k is the drop in price
   at the end of step k. */
typedef struct mks_time_prices {
    mks_ascent ascent;
    int shift;      /* a step is 2^shift units long */
    double *price;  /* [step] */
    double *worth;  /* [step]: of one machine from its start on */
    mks_time *end;  /* [job]: its best time at the last prices */
    double *middle; /* [job]: the middle of its run, averaged over the ascent */
} mks_time_prices;

MKS_SHARED double mks_worth_after(const mks_time_prices *prices, mks_time time) {
    const mks_time step = time >> prices->shift;
    return prices->worth[step] - prices->price[step] * (double)(time - (step << prices->shift));
}

static inline double mks_price_of_run(const mks_time_prices *prices, mks_time end, mks_time size) {
    return mks_worth_after(prices, end - size) - mks_worth_after(prices, end);
}

/* A lower bound on what a job must pay, about the slack below the least. Over a range of ends it pays
   at least the cost at the first and the price at the last, so ranges grow where that is enough. */
static double mks_least_payment(mks_timeline *timeline, mks_time_prices *prices, int job,
                                double slack) {
    const mks_time size = timeline->size[job], latest = mks_latest_end(timeline, job);
    double best = mks_cost_at(timeline, job, prices->end[job]) +
                  mks_price_of_run(prices, prices->end[job], size);
    double least = best;
    for (mks_time first = size, width = (latest - size) / 8; first <= latest;) {
        const double cost = mks_cost_at(timeline, job, first);
        double payment = cost + mks_price_of_run(prices, first, size);
        if (payment < best) {
            best = payment;
            prices->end[job] = first;
        }
        for (width = mks_min64(width + width / 2 + 1, latest - first);; width /= 2) {
            mks_spend(&timeline->context->meter, timeline->cost_ticks + 8);
            payment = cost + mks_price_of_run(prices, first + width, size);
            if (width <= latest / MKS_MOST_RANGES || payment >= best - slack) break;
        }
        if (timeline->context->meter.stopped) break;
        least = mks_min_real(least, payment);
        first += width + 1;
    }
    return least;
}

/* Adds a run that starts (sign 1) or ends (sign -1) at a time to the second differences of the work
   that is done by the end of each step. */
static void mks_count_run(mks_time_prices *prices, mks_time time, double sign) {
    const mks_time step = time >> prices->shift, into = time - (step << prices->shift);
    prices->ascent.excess[step] += sign * (double)(((mks_time)1 << prices->shift) - into);
    prices->ascent.excess[step + 1] += sign * (double)into;
}

/* One step of the ascent. Only the end of the whole budget interrupts it. */
static void mks_price_time(mks_timeline *timeline, mks_time_prices *prices) {
    mks_ascent *const ascent = &prices->ascent;
    const int steps = ascent->count, jobs = timeline->jobs;
    const double length = (double)((mks_time)1 << prices->shift);
    const double gap = mks_max_real(timeline->value - timeline->bound, fabs(timeline->value) / 64);
    const double blend = 1.0 / mks_min(ascent->steps + 1, MKS_AVERAGED_STEPS);
    for (int step = steps - 1; step >= 0; step--) {
        prices->price[step] = prices->price[step + 1] + ascent->trial[step];
        prices->worth[step] = prices->worth[step + 1] + prices->price[step] * length;
        ascent->excess[step] = 0;
    }
    double bound = -timeline->machines * prices->worth[0], magnitude = -bound;
    if (magnitude > MKS_HUGE_COST) ascent->step = 0;
    for (int job = 0; job < jobs; job++) {
        if (timeline->context->meter.stopped || !mks_ascends(ascent)) return;
        const double payment =
            mks_least_payment(timeline, prices, job, gap / MKS_PRICE_PRECISION / jobs);
        const mks_time end = prices->end[job], size = timeline->size[job];
        bound += payment;
        magnitude += fabs(payment);
        mks_count_run(prices, end - size, 1);
        mks_count_run(prices, end, -1);
        prices->middle[job] += blend * ((double)end - (double)size / 2 - prices->middle[job]);
    }
    if (timeline->context->meter.stopped) return;
    double rate = -timeline->machines * length, excess = 0;
    for (int step = 0; step < steps; step++) {
        rate += ascent->excess[step];
        ascent->excess[step] = excess += rate;
    }
    mks_charge(&timeline->context->meter, 12 * (mks_ticks)steps);
    mks_raise_timeline_bound(timeline, bound - 8 * DBL_EPSILON * (jobs + steps) * magnitude);
    mks_step_ascent(ascent, bound, timeline->value);
}

/* Starts from the prices at which the best schedule is stationary: at each job's end the price
   drops by its slope, shared among the machines. Without memory the ascent stays off. */
static void mks_open_time_prices(mks_timeline *timeline, mks_time_prices *prices) {
    mks_arena *const arena = &timeline->context->arena;
    const mks_time horizon = mks_latest_end(timeline, 0);
    prices->shift = mks_bit_length((uint64_t)horizon / MKS_PRICE_STEPS);
    const int steps = (int)(horizon >> prices->shift) + 2;
    prices->price = MKS_ZEROS(arena, double, steps + 1);
    prices->worth = MKS_ZEROS(arena, double, steps + 1);
    prices->end = MKS_ARRAY(arena, mks_time, timeline->jobs);
    prices->middle = MKS_ZEROS(arena, double, timeline->jobs);
    if (timeline->value - timeline->bound > MKS_PRICED_COSTS ||
        !mks_open_ascent(arena, &prices->ascent, steps))
        return;
    for (int job = 0; job < timeline->jobs; job++) {
        const mks_time end = mks_min64(timeline->completion[job], mks_latest_end(timeline, job));
        const mks_time step = (end - timeline->size[job] / 2) >> prices->shift;
        const double cost = mks_cost_at(timeline, job, end - 1);
        prices->end[job] = end;
        mks_charge(&timeline->context->meter, 2 * timeline->cost_ticks + 10);
        prices->ascent.trial[step] +=
            mks_min_real(mks_slope_at(timeline, job, end - 1, cost), MKS_PRICED_COSTS) /
            timeline->machines;
    }
}

/* ==== search: paths through time =================================================================
   The time-indexed Lagrangian bound on unbroken timelines. Each job has a reward, and each machine
   takes the cheapest path of jobs through time, which may repeat some and omit others. As in
   Tanaka, Fujikuma and Araki, "An exact algorithm for single-machine scheduling without machine idle
   time", a job may not follow itself, nor a job with which it had better swap.
   Uses: prices of time.

   Sizes are rounded down to a grid and costs down to whole points, so the bound is exact
   arithmetic on a problem that is no dearer. */

#define MKS_PATHS_KEPT 4          /* from each time, the best paths with distinct first jobs */
#define MKS_MOST_POINTS (1 << 29) /* the sum of two costs fits 32 bits */
#define MKS_NO_PATH ((int64_t)1 << 60)
#define MKS_MOST_PATH_CELLS (1 << 20) /* jobs x times; more would outgrow the caches */
#define MKS_PATH_STEPS 100            /* the grid is coarse enough to afford so many steps */
#define MKS_MOST_JOB_CELLS 256        /* a finer grid for each job gains little */
#define MKS_FEWEST_JOB_CELLS 16       /* on a coarse grid, the fewest cells for a mean job */

typedef struct mks_path {
    int64_t points; /* costs less rewards */
    int job;        /* the first, or -1 if there is none or it is not known */
    int rest;       /* the path that follows it */
} mks_path;

typedef struct mks_paths {
    mks_ascent ascent;
    int shift;         /* a cell of the grid is 2^shift units long */
    int jobs;          /* those that fill a cell */
    int soonest, last; /* the cells in which a machine of a list schedule may end */
    int *length;       /* [job], in cells */
    int32_t *points;   /* [start][job]: its cost above the least */
    int64_t *reward;   /* [job] */
    mks_path *path;    /* [start][MKS_PATHS_KEPT], by rising points */
    double least;      /* the sum of the jobs' least costs */
    double point;      /* what a point costs */
} mks_paths;

/* Whether some optimal schedule does without `second` right after `first`, which starts at a time. */
static inline bool mks_swap_is_better(const mks_paths *paths, int start, int first, int second) {
    const int32_t *const now = paths->points + start * paths->jobs;
    const int32_t as_is = now[first] + now[paths->length[first] * paths->jobs + second],
                  swapped = now[second] + now[paths->length[second] * paths->jobs + first];
    return swapped < as_is + (first <= second);
}

/* The last path kept stands for all that are dearer, so any job may go before it. */
static void mks_find_paths_from(mks_paths *paths, int start) {
    mks_path *const kept = paths->path + start * MKS_PATHS_KEPT;
    const int32_t *const points = paths->points + start * paths->jobs;
    for (int k = 0; k < MKS_PATHS_KEPT; k++) {
        kept[k].points = k == 0 && start >= paths->soonest ? 0 : MKS_NO_PATH;
        kept[k].job = -1;
    }
    for (int job = paths->jobs - 1; job >= 0 && start + paths->length[job] <= paths->last; job--) {
        const int64_t own = points[job] - paths->reward[job];
        const int64_t worst = kept[MKS_PATHS_KEPT - 1].points - own;
        const mks_path *rest = paths->path + (start + paths->length[job]) * MKS_PATHS_KEPT;
        const mks_path *const any = rest + MKS_PATHS_KEPT - 1;
        while (rest->points < worst && rest < any && rest->job >= 0 &&
               mks_swap_is_better(paths, start, job, rest->job))
            rest++;
        if (rest->points >= worst || rest->points == MKS_NO_PATH) continue;
        const mks_path found = {own + rest->points, job, (int)(rest - paths->path)};
        int k = MKS_PATHS_KEPT - 1;
        for (; k > 0 && kept[k - 1].points > found.points; k--) kept[k] = kept[k - 1];
        kept[k] = found;
    }
}

/* In the caller's numbers, a little less than so many points above the least costs. */
MKS_SHARED double mks_cost_of_points(const mks_paths *paths, int64_t points) {
    const double cost = (double)points * paths->point;
    return paths->least + cost - 4 * DBL_EPSILON * fabs(cost);
}

/* Sets the rewards and the paths from multipliers, and returns the sum of the rewards. Only the end
   of the whole budget interrupts it. */
static int64_t mks_find_paths(mks_timeline *timeline, mks_paths *paths, const double *multipliers) {
    mks_meter *const meter = &timeline->context->meter;
    int64_t rewards = 0;
    for (int job = 0; job < paths->jobs; job++)
        rewards += paths->reward[job] =
            (int64_t)mks_min_real(multipliers[job], 64.0 * MKS_MOST_POINTS);
    for (int start = paths->last; start >= 0 && !meter->stopped; start--) {
        mks_find_paths_from(paths, start);
        mks_spend(meter, 3 * paths->jobs + 100);
    }
    return rewards;
}

/* One step of the ascent. */
static void mks_reward_jobs(mks_timeline *timeline, mks_paths *paths) {
    mks_ascent *const ascent = &paths->ascent;
    const int64_t rewards = mks_find_paths(timeline, paths, ascent->trial);
    if (timeline->context->meter.stopped) return;
    const int64_t points = rewards + timeline->machines * paths->path->points;
    mks_fill_reals(ascent->excess, paths->jobs, 1);
    for (const mks_path *path = paths->path; path->job >= 0; path = paths->path + path->rest)
        ascent->excess[path->job] -= timeline->machines;
    mks_raise_unbroken_bound(timeline, mks_cost_of_points(paths, points));
    mks_step_ascent(ascent, (double)points, (timeline->value - paths->least) / paths->point);
}

/* A job that starts in a cell ends no sooner than its size after the cell begins. */
static void mks_tabulate_points(mks_timeline *timeline, mks_paths *paths) {
    mks_meter *const meter = &timeline->context->meter;
    double magnitude = 0;
    for (int job = 0; job < timeline->jobs; job++) {
        const mks_time size = timeline->size[job];
        const double least = mks_cost_at(timeline, job, size);
        paths->least += least;
        magnitude += fabs(least);
        if (job >= paths->jobs) continue;
        paths->length[job] = (int)(size >> paths->shift);
        for (int start = 0; start <= paths->last && !meter->stopped; start++) {
            const double cost =
                mks_cost_at(timeline, job, ((mks_time)start << paths->shift) + size);
            const double above = mks_min_real(cost - least, MKS_MOST_POINTS * paths->point);
            paths->points[start * paths->jobs + job] =
                (int32_t)(mks_max_real(above, 0) / paths->point);
            mks_spend(meter, timeline->cost_ticks + 4);
        }
    }
    paths->least -= (timeline->jobs + 2) * DBL_EPSILON * magnitude;
}

/* Starts from what each job pays at the best prices of time. The ascent stays off without memory,
   and where a grid that is affordable would be too coarse. */
static void mks_open_paths(mks_timeline *timeline, mks_paths *paths, mks_time_prices *prices) {
    mks_arena *const arena = &timeline->context->arena;
    const int jobs = timeline->jobs, machines = timeline->machines;
    const mks_time horizon = mks_latest_end(timeline, 0);
    const int64_t cells = mks_min64(
        mks_min64(timeline->context->meter.limit / (2 * MKS_PATH_STEPS), MKS_MOST_PATH_CELLS),
        (int64_t)(mks_available(arena) / 8));
    const int64_t times =
        mks_min64(cells / (jobs + 4 * MKS_PATHS_KEPT), MKS_MOST_JOB_CELLS * (int64_t)jobs);
    if (times < 2 || !prices->ascent.count) return;
    paths->shift = mks_bit_length((uint64_t)(horizon / times));
    if (paths->shift > 0 && timeline->total / jobs >> paths->shift < MKS_FEWEST_JOB_CELLS) return;
    while (paths->jobs < jobs && timeline->size[paths->jobs] >> paths->shift > 0) paths->jobs++;
    paths->last = (int)(horizon >> paths->shift);
    /* No machine of a list schedule ends more than the largest size before another. */
    const mks_time soonest = (timeline->total - (machines - 1) * timeline->size[0]) / machines;
    paths->soonest = (int)(mks_max64(soonest, 0) >> paths->shift) - (paths->shift ? jobs : 0);
    const double range =
        mks_max_real(timeline->value - mks_cost_of_completions(timeline, timeline->size), 1e-200);
    /* A power of two, so that whole costs stay whole. */
    paths->point = mks_real_of_bits(mks_bits_of(range * 8 / MKS_MOST_POINTS) >> 52 << 52);
    paths->length = MKS_ARRAY(arena, int, jobs);
    paths->reward = MKS_ZEROS(arena, int64_t, jobs);
    paths->points = MKS_ARRAY(arena, int32_t, (paths->last + 1) * paths->jobs);
    paths->path = MKS_ARRAY(arena, mks_path, (paths->last + 1) * MKS_PATHS_KEPT);
    if (!mks_open_ascent(arena, &paths->ascent, paths->jobs)) return;
    mks_tabulate_points(timeline, paths);
    for (int job = 0; job < paths->jobs; job++) {
        const mks_time end = prices->end[job], size = timeline->size[job];
        const double payment = mks_cost_at(timeline, job, end) - mks_cost_at(timeline, job, size) +
                               mks_price_of_run(prices, end, size);
        paths->ascent.trial[job] = mks_max_real(mks_min_real(payment, 8 * range), 0) / paths->point;
    }
}

/* ==== search: orders =============================================================================
   Depth-first search over list schedules, one of which is the best without preemption.
   Uses: paths through time.

   Of the optimal schedules take those with the least sum of completion times, and of these one that
   ends jobs of higher number sooner. It is a list schedule, and no rule here excludes it. */

typedef struct mks_order_level {
    double cost;    /* of the jobs placed before this level */
    int64_t points; /* the rewards of the jobs not yet placed, and the points of the others */
    mks_time start;
    int machine;      /* the first that is free */
    int before;       /* its last job, or -1 */
    int job, padding; /* the one being tried */
} mks_order_level;

typedef struct mks_orders {
    mks_order_level *level; /* [jobs + 1] */
    int *last;              /* [machine]: its last job, or -1 */
    mks_time *end;          /* [job]: 0 until it is placed */
    int *machine;           /* [job] */
    const mks_paths *paths; /* or NULL */
} mks_orders;

/* Whether a placed job had better swap places with one that is about to end at a time, and that is
   right behind it or of equal size. A tie counts only if no rounding can have made it. */
static bool mks_swap_dominates(mks_timeline *timeline, const mks_orders *search, int placed,
                               int job, mks_time end) {
    const mks_time was = search->end[placed],
                   sooner = was - timeline->size[placed] + timeline->size[job];
    const double placed_was = mks_cost_at(timeline, placed, was),
                 placed_is = mks_cost_at(timeline, placed, end);
    const double job_was = mks_cost_at(timeline, job, end),
                 job_is = mks_cost_at(timeline, job, sooner);
    mks_charge(&timeline->context->meter, 4 * timeline->cost_ticks + 6);
    if (placed_is + job_is < placed_was + job_was) return true;
    const bool tie =
        mks_costs_are_exact(timeline)
            ? placed_is + job_is == placed_was + job_was
            : placed_is == placed_was || (placed_is == job_was && placed_was == job_is);
    return tie && job > placed && was < end;
}

/* Whether the job may come next, at the first free machine. */
static bool mks_may_come_next(mks_timeline *timeline, const mks_orders *search, int depth,
                              int job) {
    const mks_order_level *const level = search->level + depth;
    const mks_time size = timeline->size[job], end = level->start + size;
    if (search->end[job] > 0) return false;
    /* Machines that are free at the same time are alike. */
    if (depth > 0 && level[-1].start == level->start && level[-1].job > job) return false;
    if (level->before >= 0 && mks_swap_dominates(timeline, search, level->before, job, end))
        return false;
    for (int k = 0; k < depth; k++) {
        const int other = search->level[k].job;
        if (timeline->size[other] == size && mks_swap_dominates(timeline, search, other, job, end))
            return false;
    }
    mks_charge(&timeline->context->meter, depth);
    return true;
}

/* Sets up a level whose cost and points are known. False if a bound rules it out. */
static bool mks_enter_order_level(mks_timeline *timeline, mks_orders *search, int depth) {
    mks_order_level *const level = search->level + depth;
    const mks_paths *const paths = search->paths;
    int64_t points = level->points;
    double bound = level->cost;
    level->start = INT64_MAX;
    level->job = -1;
    mks_charge(&timeline->context->meter, 4 * (mks_ticks)timeline->machines + 15);
    for (int machine = 0; machine < timeline->machines; machine++) {
        const int last = search->last[machine];
        const mks_time free_at = last < 0 ? 0 : search->end[last];
        if (paths) {
            const int64_t rest = paths->path[(free_at >> paths->shift) * MKS_PATHS_KEPT].points;
            if (rest == MKS_NO_PATH) return false;
            points += rest;
        }
        if (free_at >= level->start) continue;
        level->start = free_at;
        level->machine = machine;
        level->before = last;
    }
    if (paths && mks_cannot_improve(timeline, mks_cost_of_points(paths, points))) return false;
    for (int job = 0; job < timeline->jobs; job++)
        if (search->end[job] == 0)
            bound += mks_cost_at(timeline, job, level->start + timeline->size[job]);
    mks_charge(&timeline->context->meter,
               timeline->jobs + timeline->cost_ticks * (timeline->jobs - depth));
    return !mks_cannot_improve(timeline, bound);
}

/* Places the job of a level, and sets the cost and the points of the next. */
static void mks_place_next(mks_timeline *timeline, mks_orders *search, mks_order_level *level) {
    const mks_paths *const paths = search->paths;
    const int job = level->job;
    search->end[job] = level->start + timeline->size[job];
    search->machine[job] = level->machine;
    search->last[level->machine] = job;
    level[1].cost = level->cost + mks_cost_at(timeline, job, search->end[job]);
    level[1].points = level->points;
    if (paths && job < paths->jobs)
        level[1].points +=
            paths->points[(level->start >> paths->shift) * paths->jobs + job] - paths->reward[job];
}

/* Starts afresh, and raises the bound if it gets through before the phase ends. */
static void mks_search_orders(mks_timeline *timeline, mks_orders *search, mks_paths *paths) {
    search->paths = paths->ascent.steps > 0 ? paths : NULL;
    search->level->cost = 0;
    search->level->points = search->paths ? mks_find_paths(timeline, paths, paths->ascent.best) : 0;
    mks_fill(search->last, timeline->machines, -1);
    MKS_CLEAR(search->end, timeline->jobs);
    if (timeline->context->meter.stopped) return;
    for (int depth = mks_enter_order_level(timeline, search, 0) ? 0 : -1; depth >= 0;) {
        mks_order_level *const level = search->level + depth;
        if (!mks_spend(&timeline->context->meter, 4)) return;
        if (search->last[level->machine] != level->before) {
            search->end[level->job] = 0;
            search->last[level->machine] = level->before;
        }
        if (++level->job == timeline->jobs) {
            depth--;
        } else if (mks_may_come_next(timeline, search, depth, level->job)) {
            mks_place_next(timeline, search, level);
            if (depth + 1 == timeline->jobs)
                mks_offer_timeline(timeline, search->end, search->machine);
            else if (mks_enter_order_level(timeline, search, depth + 1))
                depth++;
        }
    }
    mks_raise_unbroken_bound(timeline, timeline->cutoff);
}

/* False without memory. The list lends its schedule's arrays. */
static bool mks_open_orders(mks_timeline *timeline, mks_orders *search, const mks_list *list) {
    search->end = list->completion;
    search->machine = list->machine;
    search->level = MKS_ARRAY(&timeline->context->arena, mks_order_level, timeline->jobs + 1);
    search->last = MKS_ARRAY(&timeline->context->arena, int, timeline->machines);
    return search->last != NULL;
}

/* ==== solve: unbroken timelines ==================================================================
   The plan of `auto` for schedules without preemption: rules, and then local search, bounds and exact
   search in turns that grow.
   Uses: due dates, sequences, prices of time, paths through time, orders. */

#define MKS_FIRST_TURN_A_JOB 1000 /* ticks; about one pass of each method */
#define MKS_FEW_ORDERED_JOBS 12   /* so many need no bounds for the exact search to get through */
#define MKS_PRICE_STEPS_FIRST 60  /* of the prices of time, before the paths take over */

typedef struct mks_unbroken {
    mks_list list;
    mks_sequences sequences;
    mks_time_prices prices;
    mks_paths paths;
    mks_orders orders;
    bool searches; /* there was memory for the sequences */
    bool tried_paths;
} mks_unbroken;

static bool mks_unbroken_goes_on(mks_timeline *timeline) {
    return !mks_cannot_improve(timeline, timeline->unbroken_bound) &&
           mks_spend(&timeline->context->meter, 1);
}

/* Offers the list schedule in the order of the keys in its own completion times. The local search
   goes on from there if that is the best, or if it has finished a descent. */
static void mks_restart_by_keys(mks_timeline *timeline, mks_unbroken *plan) {
    mks_list *const list = &plan->list;
    const double before = timeline->value;
    mks_sort_list(timeline, list, timeline->jobs, list->completion);
    mks_offer_list(timeline, list);
    if (plan->searches && (timeline->value < before || plan->sequences.descended))
        mks_link_sequences(&plan->sequences, list);
}

static void mks_bound_unbroken(mks_timeline *timeline, mks_unbroken *plan) {
    mks_time_prices *const prices = &plan->prices;
    const int steps = prices->ascent.steps;
    while (mks_unbroken_goes_on(timeline)) {
        if (!plan->tried_paths && !timeline->preempts &&
            (prices->ascent.steps >= MKS_PRICE_STEPS_FIRST || !mks_ascends(&prices->ascent))) {
            plan->tried_paths = true;
            mks_open_paths(timeline, &plan->paths, prices);
        } else if (mks_ascends(&plan->paths.ascent)) {
            mks_reward_jobs(timeline, &plan->paths);
        } else if (mks_ascends(&prices->ascent) &&
                   (plan->paths.shift || !plan->paths.ascent.count)) {
            mks_price_time(timeline, prices);
        } else {
            break;
        }
    }
    if (prices->ascent.steps == steps || timeline->context->meter.stopped) return;
    for (int job = 0; job < timeline->jobs; job++)
        plan->list.completion[job] = (mks_time)prices->middle[job];
    mks_restart_by_keys(timeline, plan);
}

/* The exact search waits for the bounds, and its share falls as the jobs grow many. */
static void mks_take_turns(mks_timeline *timeline, mks_unbroken *plan, mks_ticks turn) {
    mks_meter *const meter = &timeline->context->meter;
    mks_ticks outer_end = mks_begin_phase(meter, 2 * turn);
    mks_bound_unbroken(timeline, plan);
    const bool bounded = mks_ticks_left(meter) > 0;
    mks_end_phase(meter, outer_end);
    outer_end = mks_begin_phase(meter, bounded ? 2 * turn : turn);
    if (plan->searches) mks_search_sequences(&plan->sequences, &plan->list);
    mks_end_phase(meter, outer_end);
    if (!bounded && timeline->jobs > MKS_FEW_ORDERED_JOBS) return;
    outer_end = mks_begin_phase(meter, turn / timeline->jobs * 2 * MKS_FEW_ORDERED_JOBS);
    if (mks_unbroken_goes_on(timeline)) mks_search_orders(timeline, &plan->orders, &plan->paths);
    mks_end_phase(meter, outer_end);
}

static mks_outcome mks_search_unbroken(mks_timeline *timeline) {
    mks_arena *const arena = &timeline->context->arena;
    const mks_mark mark = arena->top;
    mks_unbroken plan;
    memset(&plan, 0, sizeof plan);
    const bool opened =
        mks_open_list(timeline, &plan.list) && mks_open_orders(timeline, &plan.orders, &plan.list);
    if (opened) {
        const mks_mark before_rules = arena->top;
        mks_time *const due = MKS_ARRAY(arena, mks_time, timeline->jobs);
        if (due && timeline->problem->objective != MAKESPAN_OBJECTIVE_COMPLETION)
            mks_due_date_rules(timeline, &plan.list, due);
        mks_release(arena, before_rules);
        plan.searches = mks_open_sequences(timeline, &plan.sequences);
        if (!plan.searches) mks_release(arena, before_rules);
    }
    if (opened && mks_unbroken_goes_on(timeline)) {
        for (int job = 0; job < timeline->jobs; job++)
            plan.list.completion[job] = timeline->completion[job] - timeline->size[job];
        mks_restart_by_keys(timeline, &plan);
        if (plan.searches) mks_link_sequences(&plan.sequences, &plan.list);
        mks_open_time_prices(timeline, &plan.prices);
    }
    for (mks_ticks turn = MKS_FIRST_TURN_A_JOB * (mks_ticks)timeline->jobs;
         opened && mks_unbroken_goes_on(timeline);
         turn = mks_min64(turn + turn / 2, INT64_MAX / 64))
        mks_take_turns(timeline, &plan, turn);
    /* A proof without preemption says nothing about schedules with it. */
    while (mks_ascends(&plan.prices.ascent) && !mks_timeline_is_settled(timeline) &&
           mks_spend(&timeline->context->meter, 1))
        mks_price_time(timeline, &plan.prices);
    mks_release(arena, mark);
    return mks_cannot_improve(timeline, timeline->unbroken_bound) ? MKS_SOLVED
           : opened                                               ? MKS_OUT_OF_WORK
                                                                  : MKS_OUT_OF_MEMORY;
}

/* ==== algorithms: deadlines ======================================================================
   Whether jobs that may be preempted can meet whole deadlines, and two ways to a schedule that does.
   Uses: sorting, max flow, timelines.

   Let each job run as late as it can, in one piece that ends at its deadline. The deadlines can be
   met exactly when, up to every time b >= 0, these pieces hold no more than m b of work. That is the
   minimum cut of Moseley's Theorem 3, and it is tightest at 0 or where a piece ends. */

#define MKS_NO_JOB (-1)

typedef struct mks_profile {
    mks_timeline *timeline;
    mks_time last_tight; /* after this time the machines have had room for all the work */
    mks_time *time;      /* [event]: event j ends job j's piece, and event jobs + j starts it */
    int *event;          /* by rising time */
    mks_time overflow, overflow_time; /* the largest excess of work, and when it first occurs */
} mks_profile;

/* False without memory. */
static bool mks_open_profile(mks_timeline *timeline, mks_profile *profile) {
    const int events = 2 * timeline->jobs;
    profile->timeline = timeline;
    profile->last_tight = timeline->total / timeline->machines;
    profile->time = MKS_ARRAY(&timeline->context->arena, mks_time, events);
    profile->event = MKS_ARRAY(&timeline->context->arena, int, events);
    return profile->event != NULL;
}

/* Fills items with 0 to count - 1, by rising time. */
static void mks_order_by_time(mks_timeline *timeline, int *items, int count, const mks_time *time) {
    mks_sort_indices(items, count, mks_by_rising_key, time);
    mks_charge(&timeline->context->meter, mks_sort_ticks(count));
}

static void mks_set_deadlines(mks_profile *profile, const mks_time *deadline) {
    mks_timeline *const timeline = profile->timeline;
    for (int job = 0; job < timeline->jobs; job++) {
        profile->time[job] = deadline[job];
        profile->time[timeline->jobs + job] = deadline[job] - timeline->size[job];
    }
    mks_order_by_time(timeline, profile->event, 2 * timeline->jobs, profile->time);
}

/* Sets the overflow for the deadlines of all jobs but one, which may be MKS_NO_JOB. Returns the
   earliest deadline that this job can be given beside them. If they overflow, the time returned
   suffices beside any later ones that do not. */
static mks_time mks_test_deadlines(mks_profile *profile, int left_out) {
    const mks_timeline *const timeline = profile->timeline;
    const int jobs = timeline->jobs;
    const mks_time size = left_out == MKS_NO_JOB ? 0 : timeline->size[left_out];
    mks_time now = 0, slack = 0, earliest = size;
    int idle = timeline->machines;
    profile->overflow = profile->overflow_time = 0;
    for (int k = 0; k < 2 * jobs; k++) {
        const int event = profile->event[k];
        const mks_time time = profile->time[event];
        if (time > profile->last_tight) break;
        if (event - (event < jobs ? 0 : jobs) == left_out) continue;
        slack += time < 0 ? time : idle * (time - now); /* only a start can lie before 0 */
        now = mks_max64(time, 0);
        idle += event < jobs ? 1 : -1;
        if (slack >= size) continue;
        earliest = mks_max64(earliest, now + size - slack);
        if (-slack <= profile->overflow) continue;
        profile->overflow = -slack;
        profile->overflow_time = now;
    }
    mks_charge(&timeline->context->meter, 20 + 7 * jobs);
    return earliest;
}

static bool mks_deadlines_hold(mks_profile *profile, const mks_time *deadline) {
    mks_set_deadlines(profile, deadline);
    mks_test_deadlines(profile, MKS_NO_JOB);
    return profile->overflow == 0;
}

MKS_SHARED void mks_set_slice(makespan_slice *slice, int job, int machine, mks_time start,
                              mks_time end) {
    slice->job = job;
    slice->machine = machine;
    slice->start = (double)start;
    slice->end = (double)end;
}

/* The rule of Sahni, "Preemptive scheduling with due dates", for the timeline's completion times. By
   rising deadline, a job fills up the freest machine that is too full for all of it, and puts the
   rest on the next freer one. Machines stand in places by rising load, and only the filled one has to
   move, to a new last place. Returns the number of slices, at most two a job, or -1 without memory. */
static int mks_sahni(mks_timeline *timeline, makespan_slice *slices) {
    mks_arena *const arena = &timeline->context->arena;
    const int jobs = timeline->jobs, places = timeline->machines + jobs;
    int *const order = MKS_ARRAY(arena, int, jobs);
    int *const machine_at = MKS_ARRAY(arena, int, places);
    int *const next = MKS_ARRAY(arena, int, places); /* leads on to a place that holds a machine */
    mks_time *const load = MKS_ZEROS(arena, mks_time, timeline->machines);
    int used = timeline->machines, count = 0;
    if (!load) return -1;
    mks_order_by_time(timeline, order, jobs, timeline->completion);
    mks_fill_indices(machine_at, places);
    mks_fill_indices(next, places);
    for (int k = 0; k < jobs; k++) {
        const int job = order[k];
        const mks_time end = timeline->completion[job];
        mks_time rest = timeline->size[job];
        int fits = 0, full = used;
        while (full - fits > 1) {
            const int middle = fits + (full - fits) / 2;
            if (load[machine_at[mks_root_of(next, middle)]] + rest <= end)
                fits = middle;
            else
                full = middle;
        }
        if (full < used) full = mks_root_of(next, full);
        const int freer = machine_at[fits], filled = machine_at[mks_min(full, used - 1)];
        if (full < used && load[filled] < end) {
            mks_set_slice(slices + count++, job, filled, load[filled], end);
            rest -= end - load[filled];
            load[filled] = end;
            next[full] = full + 1;
            machine_at[used++] = filled;
        }
        mks_set_slice(slices + count++, job, freer, load[freer], load[freer] + rest);
        load[freer] += rest;
    }
    mks_charge(&timeline->context->meter, mks_sort_ticks(jobs));
    return count;
}

/* The network of Moseley's section 3, with a node for each stretch between two completion times in
   place of one for each unit of time. Stretch k ends with job order[k], and is open to that job and
   the later ones. False if the work or the memory ran out. */
static bool mks_flow_to_deadlines(mks_timeline *timeline, const int *order, mks_network *network) {
    mks_meter *const meter = &timeline->context->meter;
    const int jobs = timeline->jobs;
    const int64_t edges = (int64_t)jobs * (jobs + 5) / 2;
    if (mks_ticks_left(meter) / 32 < edges || /* laying them out cannot be interrupted */
        !mks_open_network(&timeline->context->arena, network, 2 + 2 * jobs, edges))
        return false;
    for (int k = 0; k < jobs; k++) {
        const int stretch = 2 + jobs + k;
        const mks_time length =
            timeline->completion[order[k]] - (k > 0 ? timeline->completion[order[k - 1]] : 0);
        const bool ample = length > timeline->total / timeline->machines;
        mks_add_edge(network, MKS_SOURCE, 2 + k, timeline->size[order[k]]);
        mks_add_edge(network, stretch, MKS_SINK,
                     ample ? timeline->total : length * timeline->machines);
        for (int later = k; later < jobs; later++)
            mks_add_edge(network, 2 + later, stretch, length);
    }
    mks_lay_out_arcs(meter, network);
    return mks_min_cut(meter, network);
}

/* Slices from a maximum flow, wrapped around the machines within each stretch by McNaughton's rule.
   Returns their number, at most jobs (jobs + 1), or -1 if room, work or memory ran out. */
static int mks_wrap_around(mks_timeline *timeline, makespan_slice *slices, int room) {
    int *const order = MKS_ARRAY(&timeline->context->arena, int, timeline->jobs);
    mks_network network;
    mks_time start = 0;
    int count = 0;
    if (!order) return -1;
    mks_order_by_time(timeline, order, timeline->jobs, timeline->completion);
    if (!mks_flow_to_deadlines(timeline, order, &network)) return -1;
    for (int k = 0, edge = 2; k < timeline->jobs; k++, edge += 2) {
        const mks_time end = timeline->completion[order[k]];
        mks_time now = start;
        for (int later = k, machine = 0; later < timeline->jobs; later++) {
            for (mks_time rest = mks_flow_on(&network, edge++); rest > 0;) {
                const mks_time piece = mks_min64(rest, end - now);
                if (count == room) return -1;
                mks_set_slice(slices + count++, order[later], machine, now, now + piece);
                rest -= piece;
                now += piece;
                if (now < end) continue;
                now = start;
                machine++;
            }
        }
        start = end;
    }
    return count;
}

/* Slices for the best completion times, with room for at least two a job. Returns their number, or
   -1 without memory. */
static int mks_slice_preemptive(mks_timeline *timeline, makespan_slice *slices, int room) {
    const mks_mark mark = timeline->context->arena.top;
    const int count = timeline->by_flow ? mks_wrap_around(timeline, slices, room) : -1;
    mks_release(&timeline->context->arena, mark);
    return count >= 0 ? count : mks_sahni(timeline, slices);
}

/* ==== algorithms: job cover LP ===================================================================
   The linear program of Moseley, "Scheduling to approximate minimization objectives on identical
   machines", section 4, by cutting planes.
   Uses: simplex, deadlines.

   Each job has a few rising levels of time. A level's column stands for ending after the level
   before and by its own time, at the least cost in between. Row j makes job j's columns add up to 1,
   and the other rows are job cover inequalities, divided by V. The paper's x_jt is a level's tail:
   the sum of its column and the job's later ones. The program holds only the columns of a few levels
   for each job, and the duals call for others. */

#define MKS_LEVEL_GROWTH 1.15 /* of the cost within a level, and so the most that the bound loses */
#define MKS_LEVEL_FLOOR 16    /* costs below one part in so many of the optimum share a level */
#define MKS_COVER_WINDOWS 8   /* one cut from each part of the horizon, so that they differ */
#define MKS_COVER_VIOLATION 1e-3 /* a smaller one is not worth a row */
#define MKS_COVER_COLUMNS 5 /* for each job, on average; a fuller program drops those not in use */
#define MKS_COVER_CUTS 160  /* at a time: so many times b lose far less than the levels do */
#define MKS_COVER_PROGRESS 0.002 /* a round of cuts that raises the objective by less is idle... */
#define MKS_COVER_PATIENCE 8     /* ...and so many in a row end the cutting */
#define MKS_COVER_NOISE 1e-9     /* a column's value below this counts as zero */

/* Inequality (5). Its row's tag is its number. */
typedef struct mks_cover_cut {
    mks_time b, v; /* v is 0 if the cut is not in the program */
} mks_cover_cut;

typedef struct mks_job_covers {
    mks_timeline *timeline;
    mks_profile profile;
    mks_lp lp;
    double unit;        /* of cost in the program */
    int *first;         /* [jobs + 1]: a job's first level */
    mks_time *time;     /* [level] */
    double *cost;       /* [level], in units */
    int *column;        /* [level]: in the program, whose tag is the level; or -1 */
    int *job;           /* [level] */
    mks_cover_cut *cut; /* [MKS_COVER_CUTS] */
    mks_time *done;     /* [cut][job]: its work after b, by the cut's D */
    double *tail;       /* [level]: in the program's solution */
    double *phase;      /* [level]: the same in a phase of the rounding */
    int *settled;       /* [job]: the level of the paper's D */
    mks_time *end;      /* [job] */
    double *share;      /* [job]: of the left side of an inequality */
    int *order;         /* [job] */
    bool *critical;     /* [job] */
    int *index;         /* scratch, for each level or row */
    double *entry;      /* scratch, for each level */
    double objective;   /* when rows were last dropped */
    double milestone;   /* the objective after the last round that was not idle */
    int levels, idle_rounds;
} mks_job_covers;

/* Finds, within a quarter, the least extra cost that suffices if every job may have it, and offers
   that schedule. The optimum's extra cost is between about one such unit and one a job. */
static void mks_find_cover_unit(mks_job_covers *cover) {
    mks_timeline *const timeline = cover->timeline;
    mks_meter *const meter = &timeline->context->meter;
    const int dropped_bits = 50;
    /* A trial is begun only if the last one still fits after it. */
    const mks_ticks two_trials =
        2 * (mks_sort_ticks(2 * timeline->jobs) + (timeline->cost_ticks + 6) * timeline->jobs *
                                                      mks_bit_length((uint64_t)timeline->total));
    int fails = -1, suffices = (int)(mks_bits_of(4 * MKS_HUGE_COST) >> dropped_bits);
    for (bool last = false; !last;) {
        last = suffices - fails == 1 || !mks_spend(meter, 0) || mks_ticks_left(meter) < two_trials;
        const int trial = last ? suffices : fails + (suffices - fails) / 2;
        cover->unit = mks_real_of_bits((uint64_t)trial * ((uint64_t)1 << dropped_bits));
        for (int job = 0; job < timeline->jobs; job++)
            cover->end[job] = mks_latest_for(timeline, job, cover->unit);
        if (mks_deadlines_hold(&cover->profile, cover->end))
            suffices = trial;
        else
            fails = trial;
    }
    mks_offer_timeline(timeline, cover->end, NULL);
    if (suffices - fails > 1) mks_afford(meter, two_trials);
}

/* How much of a job can run after time b if it ends at `end`. */
static mks_time mks_work_after(const mks_job_covers *cover, int job, mks_time end, mks_time b) {
    return mks_min64(cover->timeline->size[job], mks_max64(end - b, 0));
}

/* How many of its job's first V slots after D and b a level reaches, as a fraction of V. */
static double mks_entry_in_cut(const mks_job_covers *cover, int level, int cut) {
    const int job = cover->job[level];
    const mks_time more = mks_work_after(cover, job, cover->time[level], cover->cut[cut].b) -
                          cover->done[(ptrdiff_t)cut * cover->timeline->jobs + job];
    return (double)mks_min64(mks_max64(more, 0), cover->cut[cut].v) / (double)cover->cut[cut].v;
}

static void mks_add_level_column(mks_job_covers *cover, int level) {
    mks_lp *const lp = &cover->lp;
    int count = 1;
    cover->index[0] = cover->job[level];
    cover->entry[0] = 1;
    for (int row = cover->timeline->jobs; row < lp->rows; row++) {
        cover->index[count] = row;
        cover->entry[count] = mks_entry_in_cut(cover, level, lp->row[row].tag);
        count += cover->entry[count] > 0;
    }
    lp->ticks += 4 * (mks_ticks)(lp->rows - cover->timeline->jobs);
    cover->column[level] =
        mks_lp_add_amount(lp, cover->cost[level], count, cover->index, cover->entry);
    if (cover->column[level] >= 0) lp->column[cover->column[level]].tag = level;
}

/* Adds a job's levels and its row. Times that alone cost more than the optimum are left out. The
   level of the best schedule has a column for good, which keeps the program feasible. */
static void mks_add_levels(mks_job_covers *cover, int job, int most) {
    mks_timeline *const timeline = cover->timeline;
    const double base = mks_cost_at(timeline, job, timeline->size[job]);
    const double least = cover->unit / MKS_LEVEL_FLOOR / timeline->jobs;
    const mks_time last =
        mks_max64(mks_latest_for(timeline, job, cover->unit * (timeline->jobs + 1)),
                  timeline->completion[job]);
    int kept = cover->levels;
    for (mks_time time = timeline->size[job] - 1; time < last; most--) {
        const double extra = mks_cost_at(timeline, job, time + 1) - base;
        const double top = extra > 0 ? mks_max_real(extra * MKS_LEVEL_GROWTH, least) : 0;
        if (time < timeline->completion[job]) kept = cover->levels;
        time = most > 1 ? mks_latest_within(timeline, job, time + 1, last, base, top) : last;
        cover->time[cover->levels] = time;
        cover->job[cover->levels] = job;
        cover->column[cover->levels] = -1;
        cover->cost[cover->levels++] = extra / cover->unit;
    }
    cover->first[job + 1] = cover->levels;
    mks_lp_add_empty_row(&cover->lp, 1, 1);
    mks_add_level_column(cover, kept);
    cover->lp.column[job].place = MKS_LP_BASIC;
    cover->lp.row[job].place = MKS_LP_AT_LOWER;
}

/* The program without cuts, once the unit is known. */
static mks_outcome mks_open_levels(mks_job_covers *cover) {
    mks_context *const context = cover->timeline->context;
    mks_arena *const arena = &context->arena;
    const int jobs = cover->timeline->jobs, cuts = MKS_COVER_CUTS;
    /* Costs span a factor of MKS_LEVEL_FLOOR jobs^2, and five levels double them. */
    const int most =
        5 * mks_bit_length((uint64_t)jobs * (uint64_t)(jobs + 1) * MKS_LEVEL_FLOOR) + 2;
    if ((double)jobs * mks_max(most, MKS_COVER_COLUMNS * (cuts + 1)) > INT_MAX)
        return MKS_OUT_OF_MEMORY;
    const int levels = jobs * most, columns = MKS_COVER_COLUMNS * jobs;
    cover->first = MKS_ZEROS(arena, int, jobs + 1);
    cover->time = MKS_ARRAY(arena, mks_time, levels);
    cover->cost = MKS_ARRAY(arena, double, levels);
    cover->column = MKS_ARRAY(arena, int, levels);
    cover->job = MKS_ARRAY(arena, int, levels);
    cover->cut = MKS_ZEROS(arena, mks_cover_cut, cuts);
    cover->done = MKS_ARRAY(arena, mks_time, cuts * jobs);
    cover->tail = MKS_ARRAY(arena, double, levels);
    cover->phase = MKS_ARRAY(arena, double, levels);
    cover->settled = MKS_ARRAY(arena, int, jobs);
    cover->share = MKS_ARRAY(arena, double, jobs);
    cover->order = MKS_ARRAY(arena, int, jobs);
    cover->critical = MKS_ARRAY(arena, bool, jobs);
    cover->index = MKS_ARRAY(arena, int, levels + cuts);
    cover->entry = MKS_ARRAY(arena, double, levels + cuts);
    if (!mks_lp_open(arena, &cover->lp, jobs + cuts, columns, columns * (cuts + 1)))
        return MKS_OUT_OF_MEMORY;
    for (int job = 0; job < jobs; job++) {
        if (!mks_spend(&context->meter, jobs)) return MKS_OUT_OF_WORK;
        mks_add_levels(cover, job, most);
    }
    return MKS_SOLVED;
}

/* The last of a job's levels whose tail reaches a threshold. */
static int mks_last_level(const mks_job_covers *cover, const double *tail, int job,
                          double threshold) {
    int level = cover->first[job];
    while (level + 1 < cover->first[job + 1] && tail[level + 1] >= threshold) level++;
    return level;
}

/* Sets D as Proposition 10 does. */
static void mks_settle_levels(mks_job_covers *cover, const double *tail, double threshold) {
    for (int job = 0; job < cover->timeline->jobs; job++)
        cover->settled[job] = mks_last_level(cover, tail, job, threshold);
}

/* The paper's V: work that fits neither before b nor, by D, after it. 0 if there is none. */
static mks_time mks_uncovered(mks_job_covers *cover, mks_time b) {
    const mks_timeline *const timeline = cover->timeline;
    if (b > cover->profile.last_tight) return 0;
    mks_time rest = timeline->total - timeline->machines * b;
    for (int job = 0; job < timeline->jobs; job++)
        rest -= mks_work_after(cover, job, cover->time[cover->settled[job]], b);
    mks_charge(&timeline->context->meter, 3 * (mks_ticks)timeline->jobs);
    return mks_max64(rest, 0);
}

/* How many of the job's first V slots after D and b a level reaches, for one beyond D. */
static double mks_covered_by(const mks_job_covers *cover, int job, int level, mks_time b,
                             mks_time v) {
    const mks_time settled = mks_work_after(cover, job, cover->time[cover->settled[job]], b);
    return (double)mks_min64(mks_work_after(cover, job, cover->time[level], b) - settled, v);
}

/* The left side of inequality (5) as a fraction of V > 0. Sets each job's share of it. */
static double mks_coverage(mks_job_covers *cover, const double *tail, mks_time b, mks_time v) {
    double sum = 0;
    mks_ticks ticks = 0;
    for (int job = 0; job < cover->timeline->jobs; job++, ticks += 5) {
        double share = 0, before = 0;
        for (int level = cover->settled[job] + 1; level < cover->first[job + 1] && tail[level] > 0;
             level++, ticks += 4) {
            const double covered = mks_covered_by(cover, job, level, b, v);
            share += tail[level] * (covered - before);
            before = covered;
        }
        sum += cover->share[job] = share / (double)v;
    }
    mks_charge(&cover->timeline->context->meter, ticks);
    return sum;
}

/* Adds inequality (5) for b and D. False if there is no room. */
static bool mks_add_cover_cut(mks_job_covers *cover, mks_time b) {
    mks_lp *const lp = &cover->lp;
    const int jobs = cover->timeline->jobs;
    int cut = 0, count = 0;
    if (lp->rows == lp->row_room) return false;
    while (cover->cut[cut].v > 0) cut++;
    cover->cut[cut].b = b;
    cover->cut[cut].v = mks_uncovered(cover, b);
    for (int job = 0; job < jobs; job++)
        cover->done[(ptrdiff_t)cut * jobs + job] =
            mks_work_after(cover, job, cover->time[cover->settled[job]], b);
    for (int column = 0; column < lp->columns; column++) {
        cover->index[count] = column;
        cover->entry[count] = mks_entry_in_cut(cover, lp->column[column].tag, cut);
        count += cover->entry[count] > 0;
    }
    lp->ticks += 5 * (mks_ticks)lp->columns;
    lp->row[mks_lp_add_row(lp, 1, MKS_LP_FREE, count, cover->index, cover->entry)].tag = cut;
    return true;
}

/* Adds inequalities for the present D that the program's solution violates, and says whether there
   were any. It tries each b at which a rounding can end a job, unless cuts have ceased to pay. */
static bool mks_separate_covers(mks_job_covers *cover) {
    const mks_time width = cover->profile.last_tight / MKS_COVER_WINDOWS + 1;
    bool added = false;
    if (cover->idle_rounds >= MKS_COVER_PATIENCE) return false;
    for (mks_time from = 0; from <= cover->profile.last_tight; from += width) {
        double least = 1 - MKS_COVER_VIOLATION;
        mks_time worst = 0;
        for (int column = 0; column < cover->lp.columns; column++) {
            const mks_time b = cover->time[cover->lp.column[column].tag];
            if (cover->lp.column[column].value < MKS_COVER_NOISE || b < from || b >= from + width)
                continue;
            if (!mks_spend(&cover->timeline->context->meter, 0)) return added;
            const mks_time v = mks_uncovered(cover, b);
            const double coverage = v > 0 ? mks_coverage(cover, cover->tail, b, v) : 1;
            if (coverage >= least) continue;
            least = coverage;
            worst = b;
        }
        if (worst > 0 && mks_add_cover_cut(cover, worst)) added = true;
        if (!mks_spend(&cover->timeline->context->meter, 2 * (mks_ticks)cover->lp.columns)) break;
    }
    return added;
}

/* Sets cover->phase to a job's costs less what its levels earn from the cuts, and returns the cheapest
   level. A cut pays from some level on, and soon in full: so first come the rises from level to level. */
static int mks_price_levels(mks_job_covers *cover, int job) {
    const mks_lp *const lp = &cover->lp;
    const int first = cover->first[job], end = cover->first[job + 1];
    int cheapest = first;
    double earned = 0;
    mks_ticks ticks = 3 * (mks_ticks)(end - first);
    MKS_CLEAR(cover->phase + first, end - first);
    for (int row = cover->timeline->jobs; row < lp->rows; row++, ticks++) {
        if (lp->dual[row] <= 0) continue;
        const int cut = lp->row[row].tag;
        const double full = mks_entry_in_cut(cover, end - 1, cut);
        int level = first;
        for (int span = end - first; span > 1; span -= span / 2, ticks += 2)
            level += cover->time[level + span / 2] <= cover->cut[cut].b ? span / 2 : 0;
        for (double entry = 0; entry < full; level++, ticks += 6) {
            const double before = entry;
            entry = mks_entry_in_cut(cover, level, cut);
            cover->phase[level] += lp->dual[row] * (entry - before);
        }
    }
    for (int level = first; level < end; level++) {
        earned += cover->phase[level];
        cover->phase[level] = cover->cost[level] - earned;
        if (cover->phase[level] < cover->phase[cheapest]) cheapest = level;
    }
    mks_charge(&cover->timeline->context->meter, ticks);
    return cheapest;
}

/* Keeps the jobs' first columns, and the basic ones. */
static void mks_drop_idle_levels(mks_job_covers *cover) {
    mks_lp *const lp = &cover->lp;
    for (int column = 0; column < lp->columns; column++) {
        cover->index[column] =
            column < cover->timeline->jobs || lp->column[column].place == MKS_LP_BASIC ? 0 : -1;
        cover->column[lp->column[column].tag] = -1;
    }
    mks_lp_drop_columns(lp, cover->index);
    for (int column = 0; column < lp->columns; column++)
        cover->column[lp->column[column].tag] = column;
}

/* Any prices of at least 0 on the cuts give a bound: each job takes its cheapest level at them. Adds
   those levels if together they could lower the objective much, and says whether it did. */
static bool mks_price_covers(mks_job_covers *cover) {
    mks_timeline *const timeline = cover->timeline;
    mks_lp *const lp = &cover->lp;
    const int jobs = timeline->jobs;
    double prices = 0, cheapest = 0, base = 0, magnitude = 0;
    for (int row = jobs; row < lp->rows; row++) prices += mks_max_real(lp->dual[row], 0);
    for (int job = 0; job < jobs; job++) {
        const double own = mks_cost_at(timeline, job, timeline->size[job]);
        cover->order[job] = mks_price_levels(cover, job);
        cheapest += cover->phase[cover->order[job]];
        base += own;
        magnitude += fabs(own);
    }
    const double rounding = 4 * DBL_EPSILON * (lp->rows + cover->levels + 4);
    const double extra = prices + cheapest - rounding * prices * (jobs + 1),
                 objective = mks_lp_objective(lp);
    if (mks_is_finite(extra) && extra > 0)
        mks_raise_timeline_bound(timeline, base + extra * cover->unit - rounding * magnitude);
    if (objective - extra <= MKS_COVER_PROGRESS * objective) return false;
    if (lp->columns + jobs > lp->column_room) mks_drop_idle_levels(cover);
    const int columns = lp->columns;
    for (int job = 0; job < jobs; job++) {
        const int level = cover->order[job];
        if (cover->column[level] < 0 && cover->phase[level] < lp->dual[job] - MKS_LP_LOOSEST)
            mks_add_level_column(cover, level);
    }
    return lp->columns > columns;
}

/* Solves the program for the cuts that it has, for the tails and the bound. Slack cuts go only when the
   objective has risen, so that no round of cuts can come back. False if it was not solved. */
static bool mks_solve_cover_lp(mks_job_covers *cover) {
    mks_lp *const lp = &cover->lp;
    const int jobs = cover->timeline->jobs;
    bool solved = true;
    do solved = mks_lp_solve(&cover->timeline->context->meter, lp) == MKS_SOLVED;
    while (mks_price_covers(cover) && solved);
    for (int job = 0; job < jobs; job++) {
        double tail = 0;
        for (int level = cover->first[job + 1] - 1; level >= cover->first[job]; level--) {
            const double value =
                cover->column[level] < 0 ? 0 : lp->column[cover->column[level]].value;
            cover->tail[level] = tail += value >= MKS_COVER_NOISE ? value : 0;
        }
    }
    const double objective = mks_lp_objective(lp);
    cover->idle_rounds =
        objective > cover->milestone * (1 + MKS_COVER_PROGRESS) ? 0 : cover->idle_rounds + 1;
    if (cover->idle_rounds == 0) cover->milestone = objective;
    if (!solved || objective <= cover->objective + MKS_COVER_NOISE) return solved;
    cover->objective = objective;
    for (int row = 0; row < lp->rows; row++) {
        cover->index[row] = row >= jobs && lp->row[row].place == MKS_LP_BASIC ? -1 : 0;
        if (cover->index[row] < 0) cover->cut[lp->row[row].tag].v = 0;
    }
    mks_lp_drop_rows(lp, cover->index);
    return true;
}

/* ==== algorithms: job-cover ======================================================================
   Moseley's randomised rounding in phases, section 5.1, for timelines with preemption.
   Uses: list schedules, job cover LP. */

#define MKS_COVER_SETTINGS 5 /* of the paper's c */
#define MKS_COVER_TRIALS 20  /* roundings with each... */
#define MKS_COVER_TRIAL_JOBS                                                                       \
    100 /* ...up to so many jobs; more jobs differ less from one to the next */

/* The last setting is the one that carries Theorem 1, and Lemma 4 holds from 1/10 down. The larger
   ones push fewer jobs back, and usually win. */
static double mks_cover_setting(const mks_timeline *timeline, int setting) {
    static const double larger[MKS_COVER_SETTINGS - 1] = {1 - MKS_COVER_VIOLATION, 0.5, 0.25, 0.1};
    if (setting < MKS_COVER_SETTINGS - 1) return larger[setting];
    const int log_np =
        mks_bit_length((uint64_t)timeline->jobs) + mks_bit_length((uint64_t)timeline->size[0]);
    return 1.0 / (1000 * mks_bit_length((uint64_t)log_np));
}

/* Solves and cuts until the inequalities hold for the D of every setting. False if cut short. */
static bool mks_cut_covers(mks_job_covers *cover) {
    for (int setting = 0; setting < MKS_COVER_SETTINGS;) {
        if (setting == 0 && !mks_solve_cover_lp(cover)) return false;
        mks_settle_levels(cover, cover->tail, mks_cover_setting(cover->timeline, setting));
        setting = mks_separate_covers(cover) ? 0 : setting + 1;
    }
    return mks_spend(&cover->timeline->context->meter, 0);
}

/* For each inequality that the sampled ends violate, marks the jobs that cover it, but for the first
   and the last tenth of V in the order of D. Says whether there are any. */
static bool mks_find_critical_jobs(mks_job_covers *cover) {
    mks_timeline *const timeline = cover->timeline;
    const int jobs = timeline->jobs;
    bool found = false;
    MKS_CLEAR(cover->critical, jobs);
    /* The profile's times are free until the next test. */
    for (int job = 0; job < jobs; job++)
        cover->profile.time[job] = cover->time[cover->settled[job]];
    mks_order_by_time(timeline, cover->order, jobs, cover->profile.time);
    for (int ending = 0; ending < jobs && mks_spend(&timeline->context->meter, 0); ending++) {
        const mks_time b = cover->end[ending], v = mks_uncovered(cover, b);
        double sampled = 0, before = 0;
        for (int job = 0; v > 0 && job < jobs; job++)
            sampled += (double)(mks_work_after(cover, job, cover->end[job], b) -
                                mks_work_after(cover, job, cover->profile.time[job], b));
        if (sampled >= (double)v) continue;
        const double coverage = mks_coverage(cover, cover->phase, b, v);
        for (int k = 0; k < jobs; k++) {
            const int job = cover->order[k];
            const double share = cover->share[job];
            if (share > 0 && before >= 0.1 && coverage - before - share >= 0.1)
                found = cover->critical[job] = true;
            before += share;
        }
    }
    return found;
}

/* Samples ends from the tails in phases, until they are achievable or no job is critical. Returns
   the number of phases, or 0 if the D of one of them has led to new cuts. */
static int mks_round_in_phases(mks_job_covers *cover, double c) {
    mks_timeline *const timeline = cover->timeline;
    MKS_COPY(cover->phase, cover->tail, cover->levels);
    for (int phases = 1;; phases++) {
        mks_settle_levels(cover, cover->phase, c);
        if (phases > 1 && mks_separate_covers(cover)) return 0;
        for (int job = 0; job < timeline->jobs; job++) {
            const double alpha = 1 - mks_random_fraction(&timeline->context->random);
            cover->end[job] = cover->time[mks_last_level(cover, cover->phase, job, c * alpha)];
        }
        if (!mks_spend(&timeline->context->meter, 2 * (mks_ticks)cover->levels) ||
            mks_deadlines_hold(&cover->profile, cover->end) || !mks_find_critical_jobs(cover))
            return phases;
        for (int job = 0; job < timeline->jobs; job++) {
            const double factor = cover->critical[job] ? 10 : 0;
            for (int level = cover->first[job]; level < cover->first[job + 1]; level++)
                cover->phase[level] = cover->time[level] <= cover->end[job]
                                          ? 1
                                          : mks_min_real(factor * cover->phase[level], 1);
        }
    }
}

/* Changes one deadline, in linear time. */
static void mks_move_deadline(mks_profile *profile, int job, mks_time deadline) {
    const mks_timeline *const timeline = profile->timeline;
    mks_time *const time = profile->time;
    int *const event = profile->event;
    time[job] = deadline;
    time[timeline->jobs + job] = deadline - timeline->size[job];
    for (int k = 1; k < 2 * timeline->jobs; k++) {
        const int moved = event[k];
        int place = k;
        for (; place > 0 && time[event[place - 1]] > time[moved]; place--)
            event[place] = event[place - 1];
        event[place] = moved;
    }
    mks_charge(&timeline->context->meter, 30 + 6 * timeline->jobs);
}

/* Offers a schedule near the sampled ends. From the latest times, which are achievable, jobs come
   forward in the order of their ends: first no further than those, then as far as it pays. */
static void mks_pull_forward(mks_job_covers *cover) {
    mks_timeline *const timeline = cover->timeline;
    mks_profile *const profile = &cover->profile;
    const int jobs = timeline->jobs;
    mks_order_by_time(timeline, cover->order, jobs, cover->end);
    for (int job = 0; job < jobs; job++) profile->time[job] = mks_latest_end(timeline, job);
    mks_set_deadlines(profile, profile->time);
    for (int k = 0; k < 2 * jobs && mks_spend(&timeline->context->meter, 0); k++) {
        const int job = cover->order[k % jobs];
        const mks_time earliest = mks_test_deadlines(profile, job);
        mks_move_deadline(profile, job,
                          k < jobs ? mks_max64(earliest, cover->end[job])
                                   : mks_latest_within(timeline, job, earliest, profile->time[job],
                                                       mks_cost_at(timeline, job, earliest), 0));
    }
    mks_offer_timeline(timeline, profile->time, NULL);
}

/* Starts the program near the best schedule: with the levels next to its own, and with cuts all over
   the horizon for the earliest D. Cutting would find those only one at a time. */
static void mks_seed_covers(mks_job_covers *cover) {
    const int jobs = cover->timeline->jobs, cuts = mks_min(jobs, MKS_COVER_CUTS / 4);
    const mks_time width = cover->profile.last_tight / cuts + 1;
    for (int job = 0; job < jobs; job++) {
        const int kept = cover->lp.column[job].tag;
        if (kept > cover->first[job]) mks_add_level_column(cover, kept - 1);
        if (kept + 1 < cover->first[job + 1]) mks_add_level_column(cover, kept + 1);
        cover->settled[job] = cover->first[job];
    }
    for (mks_time b = cover->profile.last_tight;
         b > 0 && mks_spend(&cover->timeline->context->meter, 0); b -= width)
        if (mks_uncovered(cover, b) > 0) mks_add_cover_cut(cover, b);
}

/* Up to the program without cuts. It has no columns if the first schedule is optimal. */
static mks_outcome mks_open_job_cover(mks_timeline *timeline, mks_job_covers *cover) {
    memset(cover, 0, sizeof *cover);
    cover->timeline = timeline;
    cover->end = MKS_ARRAY(&timeline->context->arena, mks_time, timeline->jobs);
    if (!mks_open_profile(timeline, &cover->profile)) return MKS_OUT_OF_MEMORY;
    mks_find_cover_unit(cover);
    return cover->unit > 0 ? mks_open_levels(cover) : MKS_SOLVED;
}

static mks_outcome mks_job_cover(mks_timeline *timeline) {
    mks_meter *const meter = &timeline->context->meter;
    mks_job_covers cover;
    if (!timeline->problem->preemption)
        return MKS_FAIL(timeline->solver->result->message, MKS_NOT_APPLICABLE,
                        "job-cover does not apply without preemption");
    if (!mks_offer_smith_rule(timeline)) return MKS_OUT_OF_MEMORY;
    timeline->by_flow = true;
    const mks_outcome opened = mks_open_job_cover(timeline, &cover);
    if (opened != MKS_SOLVED || cover.lp.columns == 0) return opened;
    mks_seed_covers(&cover);
    const int trials =
        mks_min(MKS_COVER_TRIALS, 1 + MKS_COVER_TRIALS * MKS_COVER_TRIAL_JOBS / timeline->jobs);
    bool solved = true;
    for (int trial = 0, phases = 0; trial < MKS_COVER_SETTINGS * trials;) {
        if (phases == 0 && solved) {
            /* An eighth of the work is kept back, to round whatever the program has reached. */
            const mks_ticks outer_end = mks_begin_phase(meter, mks_ticks_left(meter) / 8 * 7);
            solved = mks_cut_covers(&cover);
            mks_end_phase(meter, outer_end);
            if (!solved)
                cover.idle_rounds = MKS_COVER_PATIENCE; /* no program would see more cuts */
        }
        if (!mks_spend(meter, 0)) return MKS_OUT_OF_WORK;
        phases =
            mks_round_in_phases(&cover, mks_cover_setting(timeline, trial % MKS_COVER_SETTINGS));
        if (phases == 0) continue;
        mks_pull_forward(&cover);
        trial++;
    }
    return solved && mks_spend(meter, 0) ? MKS_SOLVED : MKS_OUT_OF_WORK;
}

/* ==== search: delays =============================================================================
   Annealing on timelines with preemption.
   Uses: deadlines.

   Jobs are placed in an order by Sahni's rule. Each ends as early as the freest machine allows plus
   its delay, or later if that costs nothing. A delay moves work onto fuller machines, and so keeps a
   freer one for the jobs that follow. All achievable completion times arise in this way. */

#define MKS_DELAY_HEAT 0.03 /* a run first accepts a loss of up to this part of a job's mean cost */

typedef struct mks_delays {
    mks_timeline *timeline;
    int *order;
    mks_time *delay; /* [job] */
    mks_time *due;   /* [job]: until then it has its least cost */
    mks_time *end;   /* [job] */
    mks_time *load;  /* rising */
    double *least;   /* [job]: its least cost */
} mks_delays;

/* Sets the ends, and returns their cost above the least; gives up once that exceeds the limit. With
   ends to aim at, it first sets each delay to match. */
static double mks_place_in_order(mks_delays *delays, const mks_time *aim, double limit) {
    mks_timeline *const timeline = delays->timeline;
    mks_time *const load = delays->load;
    const int last = timeline->machines - 1;
    double cost = 0;
    int k = 0;
    MKS_CLEAR(load, timeline->machines);
    for (; k < timeline->jobs && cost <= limit; k++) {
        const int job = delays->order[k];
        const mks_time size = timeline->size[job], due = delays->due[job];
        if (aim) delays->delay[job] = aim[job] > due ? mks_max64(aim[job] - size - load[0], 0) : 0;
        const mks_time end =
            mks_min64(mks_max64(load[0] + size + delays->delay[job], due), timeline->total);
        int place = 0;
        while (place < last && load[place + 1] + size <= end) place++;
        load[place] += size;
        if (place < last && load[place + 1] < end) {
            load[place] -= end - load[place + 1];
            for (place++; place < last && load[place + 1] < end; place++)
                load[place] = load[place + 1];
            load[place] = end;
        }
        delays->end[job] = end;
        cost += mks_cost_at(timeline, job, end) - delays->least[job];
    }
    mks_charge(&timeline->context->meter, 60 + k * (timeline->cost_ticks + 4 + last));
    return cost;
}

/* Moves the job at one place of the order to another, or swaps the two. */
static void mks_reorder(int *order, int from, int to, bool swap) {
    const int job = order[from], step = swap ? to - from : from < to ? 1 : -1;
    for (; from != to; from += step) order[from] = order[from + step];
    order[to] = job;
}

/* From 1 to about `most`, with each order of magnitude as likely as any other. */
static mks_time mks_random_magnitude(mks_random *random, mks_time most) {
    const int bits = 1 + mks_random_below(random, mks_bit_length((uint64_t)most));
    return 1 + (mks_time)(mks_random_bits(random) >> (64 - bits)) % most;
}

/* Changes the order or a delay at random, and keeps that if the cost stays within the limit. */
static double mks_try_delay_move(mks_delays *delays, double cost, double limit) {
    const mks_timeline *const timeline = delays->timeline;
    mks_random *const random = &timeline->context->random;
    const int from = mks_random_below(random, timeline->jobs), job = delays->order[from];
    const int kind = mks_random_below(random, 8);
    const bool retimes = kind < 2, swap = kind % 2 == 1;
    const mks_time delay = delays->delay[job];
    mks_time change = mks_random_magnitude(random, retimes ? timeline->size[job] : timeline->jobs);
    if (mks_random_below(random, 2) == 0) change = -change;
    const int to = retimes ? from : mks_min(mks_max(from + (int)change, 0), timeline->jobs - 1);
    if (retimes) delays->delay[job] = mks_min64(mks_max64(delay + change, 0), timeline->total);
    if (kind >= 4) delays->delay[job] = 0;
    if (to == from && delays->delay[job] == delay) return cost;
    mks_reorder(delays->order, from, to, swap);
    const double changed = mks_place_in_order(delays, NULL, limit);
    if (changed <= limit) return changed;
    mks_reorder(delays->order, to, from, swap);
    delays->delay[job] = delay;
    return cost;
}

/* One run from the best schedule, which cools as the phase's work is spent. False without memory. */
static bool mks_anneal_delays(mks_timeline *timeline) {
    mks_context *const context = timeline->context;
    mks_arena *const arena = &context->arena;
    const int jobs = timeline->jobs;
    mks_delays delays;
    delays.timeline = timeline;
    delays.order = MKS_ARRAY(arena, int, jobs);
    delays.delay = MKS_ARRAY(arena, mks_time, jobs);
    delays.due = MKS_ARRAY(arena, mks_time, jobs);
    delays.end = MKS_ARRAY(arena, mks_time, jobs);
    delays.load = MKS_ARRAY(arena, mks_time, timeline->machines);
    delays.least = MKS_ARRAY(arena, double, jobs);
    if (!delays.least) return false;
    for (int job = 0; job < jobs; job++) {
        delays.least[job] = mks_cost_at(timeline, job, timeline->size[job]);
        delays.due[job] = mks_latest_for(timeline, job, 0);
        delays.end[job] = mks_max64(timeline->completion[job], delays.due[job]);
        if (!mks_spend(&context->meter, 20 + timeline->machines)) return true;
    }
    mks_order_by_time(timeline, delays.order, jobs, delays.end);
    double cost = mks_place_in_order(&delays, timeline->completion, DBL_MAX), best = cost;
    const double heat =
        MKS_DELAY_HEAT * cost / jobs / (double)(mks_ticks_left(&context->meter) + 1);
    while (mks_spend(&context->meter, 40) && !mks_timeline_is_settled(timeline)) {
        const double loss =
            heat * (double)mks_ticks_left(&context->meter) * mks_random_fraction(&context->random);
        cost = mks_try_delay_move(&delays, cost, cost + loss);
        if (cost >= best) continue;
        best = cost;
        mks_offer_timeline(timeline, delays.end, NULL);
    }
    return true;
}

/* ==== search: boxes ==============================================================================
   Branch and bound on completion times with preemption. A box gives each job a range of them; the
   search splits ranges by cost, so that its depth follows the logarithm of the numbers.
   Uses: deadlines.

   The bound puts a price on each cell of time, and charges a job for the piece that ends at its
   completion. Prices never rise with time, so they are a sum of the tests at the cells' borders. */

#define MKS_BOX_CELLS 64  /* of time, at most */
#define MKS_BOX_STEPS 16  /* parts of a range that are priced apart */
#define MKS_BOX_ASCENTS 4 /* price changes at a box; the next one starts from its prices */

typedef struct mks_boxes {
    mks_timeline *timeline;
    mks_profile profile;
    mks_time *early, *late; /* [job]: the box at hand */
    double *cost;           /* [job][step]: at the step's first time, plus the price at its last */
    double *price, *excess; /* [cell]: for a unit of work, and the work beyond its room */
    double *paid;           /* [cells + 1]: the price of one machine up to the cell */
    int cells, shift;       /* a cell is 2^shift long */
} mks_boxes;

/* Narrows the ranges so that the box's best completion times, if they improve, stay inside. Returns
   false if none can. */
static bool mks_narrow_box(mks_boxes *boxes) {
    mks_timeline *const timeline = boxes->timeline;
    mks_time *const early = boxes->early, *const late = boxes->late;
    if (!mks_deadlines_hold(&boxes->profile, late)) return false;
    mks_offer_timeline(timeline, late, NULL);
    for (int job = 0; job < timeline->jobs; job++) {
        const mks_time earliest = mks_max64(early[job], mks_test_deadlines(&boxes->profile, job));
        early[job] = mks_latest_within(timeline, job, earliest, late[job],
                                       mks_cost_at(timeline, job, earliest), 0);
        if (!mks_spend(&timeline->context->meter, 10)) return true;
    }
    const double least = mks_cost_of_completions(timeline, early);
    if (mks_cannot_improve(timeline, least)) return false;
    const double spare = (timeline->whole ? ceil(timeline->cutoff) - 1 : timeline->cutoff) - least;
    mks_set_deadlines(&boxes->profile, early);
    for (int job = 0; job < timeline->jobs && mks_spend(&timeline->context->meter, 10); job++) {
        const mks_time enough = mks_min64(late[job], mks_test_deadlines(&boxes->profile, job));
        late[job] = mks_latest_within(timeline, job, early[job], enough,
                                      mks_cost_at(timeline, job, early[job]), spare);
    }
    return true;
}

static inline double mks_paid_until(const mks_boxes *boxes, mks_time time) {
    const int cell = (int)mks_min64(time >> boxes->shift, boxes->cells);
    return boxes->paid[cell] +
           boxes->price[cell] * (double)(time - ((mks_time)cell << boxes->shift));
}

MKS_SHARED mks_time mks_box_step(const mks_boxes *boxes, int job) {
    return (boxes->late[job] - boxes->early[job]) / MKS_BOX_STEPS + 1;
}

/* Prices a job's steps, adds the piece of the cheapest to the cells, and returns its cost. */
static double mks_price_range(mks_boxes *boxes, int job) {
    mks_timeline *const timeline = boxes->timeline;
    const mks_time size = timeline->size[job], step = mks_box_step(boxes, job);
    double *cost = boxes->cost + (ptrdiff_t)job * MKS_BOX_STEPS, least = DBL_MAX;
    mks_time end = 0;
    for (mks_time first = boxes->early[job]; first <= boxes->late[job]; first += step, cost++) {
        const mks_time last = mks_min64(first + step - 1, boxes->late[job]);
        *cost = mks_cost_at(timeline, job, first) + mks_paid_until(boxes, last) -
                mks_paid_until(boxes, last - size);
        mks_charge(&timeline->context->meter, timeline->cost_ticks + 6);
        if (*cost >= least) continue;
        least = *cost;
        end = last;
    }
    for (mks_time now = end - size; now < end && now >> boxes->shift < boxes->cells;) {
        const mks_time cell = now >> boxes->shift,
                       next = mks_min64((cell + 1) << boxes->shift, end);
        boxes->excess[cell] += (double)(next - now);
        now = next;
    }
    return least;
}

/* The Lagrangian bound of the box, less what rounding may have added. */
static double mks_price_box(mks_boxes *boxes) {
    const mks_timeline *const timeline = boxes->timeline;
    const double length = (double)((mks_time)1 << boxes->shift);
    for (int cell = 0; cell < boxes->cells; cell++) {
        boxes->paid[cell + 1] = boxes->paid[cell] + boxes->price[cell] * length;
        boxes->excess[cell] = -length * timeline->machines;
    }
    const double all = boxes->paid[boxes->cells];
    double bound = -all * timeline->machines, magnitude = fabs(timeline->cutoff);
    for (int job = 0; job < timeline->jobs; job++) {
        const double least = mks_price_range(boxes, job);
        bound += least;
        magnitude += fabs(least) + 3 * all;
    }
    mks_charge(&timeline->context->meter, 30 * timeline->jobs + 12 * boxes->cells);
    return bound - 2 * DBL_EPSILON * (timeline->jobs + MKS_BOX_CELLS) * magnitude;
}

/* Polyak's step towards the best value. The prices are then made to fall with time: each becomes the
   mean of the lowest up to it and the highest from it on. */
static void mks_move_cell_prices(mks_boxes *boxes, double gap) {
    double *const price = boxes->price, *const excess = boxes->excess;
    double norm = 1, lowest = DBL_MAX, highest = 0;
    for (int cell = 0; cell < boxes->cells; cell++)
        if (price[cell] > 0 || excess[cell] > 0) norm += excess[cell] * excess[cell];
    const double step = gap / norm;
    for (int cell = 0; cell < boxes->cells; cell++) {
        price[cell] = mks_max_real(price[cell] + step * excess[cell], 0);
        excess[cell] = lowest = mks_min_real(lowest, price[cell]);
    }
    for (int cell = boxes->cells - 1; cell >= 0; cell--) {
        highest = mks_max_real(highest, price[cell]);
        price[cell] = (highest + excess[cell]) / 2;
    }
}

/* Cuts off both ends of a range where the job's steps lift the bound too far. */
static void mks_shave_range(mks_boxes *boxes, int job, double bound) {
    const double *const cost = boxes->cost + (ptrdiff_t)job * MKS_BOX_STEPS;
    const mks_time step = mks_box_step(boxes, job), early = boxes->early[job];
    int first = 0, last = (int)((boxes->late[job] - early) / step);
    double least = cost[0];
    for (int k = 1; k <= last; k++) least = mks_min_real(least, cost[k]);
    while (first < last && mks_cannot_improve(boxes->timeline, bound + (cost[first] - least)))
        first++;
    while (first < last && mks_cannot_improve(boxes->timeline, bound + (cost[last] - least)))
        last--;
    boxes->early[job] = early + first * step;
    boxes->late[job] = mks_min64(boxes->late[job], early + (last + 1) * step - 1);
    mks_charge(&boxes->timeline->context->meter, 40);
}

/* False if the prices show that nothing in the box improves. */
static bool mks_bound_box(mks_boxes *boxes) {
    mks_timeline *const timeline = boxes->timeline;
    const double unpriced = timeline->value - mks_cost_of_completions(timeline, boxes->early);
    if (unpriced > MAKESPAN_MAX_NUMBER) return true; /* prices could overflow */
    for (int ascent = 0; ascent < MKS_BOX_ASCENTS && mks_spend(&timeline->context->meter, 0);
         ascent++) {
        const double bound = mks_price_box(boxes);
        if (mks_cannot_improve(timeline, bound)) return false;
        for (int job = 0; job < timeline->jobs; job++) mks_shave_range(boxes, job, bound);
        if (timeline->value - bound <= 2 * unpriced)
            mks_move_cell_prices(boxes, timeline->value - bound);
        else /* they do more harm than good */
            for (int cell = 0; cell < boxes->cells; cell++) boxes->price[cell] /= 2;
    }
    return true;
}

/* Splits the range with the widest spread of cost at half of it. The later part stays, and the
   earlier one goes into the next box. False if there is nothing to split. */
static bool mks_split_box(mks_boxes *boxes) {
    mks_timeline *const timeline = boxes->timeline;
    mks_time *const early = boxes->early, *const late = boxes->late;
    const int jobs = timeline->jobs;
    double widest = 0, base = 0;
    int chosen = MKS_NO_JOB;
    for (int job = 0; job < jobs; job++) {
        const double least = mks_cost_at(timeline, job, early[job]);
        const double spread = mks_cost_at(timeline, job, late[job]) - least;
        if (spread <= widest) continue;
        widest = spread;
        base = least;
        chosen = job;
    }
    mks_charge(&timeline->context->meter, (2 * timeline->cost_ticks + 4) * jobs);
    if (chosen == MKS_NO_JOB) return false;
    const mks_time middle =
        mks_latest_within(timeline, chosen, early[chosen], late[chosen] - 1, base, widest / 2);
    MKS_COPY(late + jobs, early, 2 * jobs);
    early[chosen] = middle + 1;
    late[2 * jobs + chosen] = middle;
    return true;
}

/* Depth first, with room for so many boxes. MKS_INFEASIBLE means that more are needed. */
static mks_outcome mks_search_boxes(mks_timeline *timeline, int room) {
    mks_arena *const arena = &timeline->context->arena;
    const int jobs = timeline->jobs;
    mks_boxes boxes;
    mks_time *const stack = MKS_ARRAY(arena, mks_time, 2 * (int64_t)jobs * room);
    boxes.timeline = timeline;
    boxes.cost = MKS_ARRAY(arena, double, (int64_t)jobs *MKS_BOX_STEPS);
    boxes.price = MKS_ZEROS(arena, double, 3 * (MKS_BOX_CELLS + 1));
    if (!mks_open_profile(timeline, &boxes.profile)) return MKS_OUT_OF_MEMORY;
    boxes.paid = boxes.price + MKS_BOX_CELLS + 1;
    boxes.excess = boxes.paid + MKS_BOX_CELLS + 1;
    boxes.shift = mks_bit_length((uint64_t)boxes.profile.last_tight / (MKS_BOX_CELLS + 1));
    boxes.cells = (int)mks_min64(boxes.profile.last_tight >> boxes.shift, MKS_BOX_CELLS);
    for (int job = 0; job < jobs; job++) {
        stack[job] = timeline->size[job];
        stack[jobs + job] = mks_latest_end(timeline, job);
    }
    for (int depth = 0; depth >= 0 && !mks_timeline_is_settled(timeline);) {
        if (depth + 1 == room) return MKS_INFEASIBLE;
        if (!mks_spend(&timeline->context->meter, 0)) return MKS_OUT_OF_WORK;
        boxes.early = stack + 2 * (ptrdiff_t)jobs * depth;
        boxes.late = boxes.early + jobs;
        const bool open = mks_narrow_box(&boxes) && mks_bound_box(&boxes);
        if (!mks_spend(&timeline->context->meter, 50)) return MKS_OUT_OF_WORK;
        if (!open)
            depth--;
        else if (mks_split_box(&boxes))
            depth++;
        else /* all of the box costs the same, and narrowing it once more closes it */
            MKS_COPY(boxes.early, boxes.late, jobs);
    }
    mks_raise_timeline_bound(timeline, timeline->cutoff);
    return MKS_SOLVED;
}

/* ==== solve: preemptive timelines ================================================================
   The plan of `auto` for schedules with preemption.
   Uses: delays, boxes. */

#define MKS_FIRST_ANNEALING 200 /* ticks, times the square of the jobs: a few moves for each */
#define MKS_PROVABLE_JOBS 16    /* beyond this a proof is unlikely, and gets less of the work */
#define MKS_FIRST_BOXES 32      /* of room; it doubles when the search needs more */

/* Annealing and the exact search take turns, each twice as long as before. */
static mks_outcome mks_search_preemptive(mks_timeline *timeline) {
    mks_meter *const meter = &timeline->context->meter;
    mks_arena *const arena = &timeline->context->arena;
    const mks_mark mark = arena->top;
    const bool provable = timeline->jobs <= MKS_PROVABLE_JOBS;
    mks_ticks turn = MKS_FIRST_ANNEALING * (mks_ticks)timeline->jobs * timeline->jobs;
    for (int room = MKS_FIRST_BOXES; !mks_timeline_is_settled(timeline); turn *= 2) {
        if (!mks_spend(meter, 0)) return MKS_OUT_OF_WORK;
        turn = mks_min64(turn, mks_ticks_left(meter) / 8 * 3 + MKS_REPORT_TICKS);
        mks_ticks outer_end = mks_begin_phase(meter, provable ? turn / 4 : turn);
        const bool annealed = mks_anneal_delays(timeline);
        mks_end_phase(meter, outer_end);
        mks_release(arena, mark);
        outer_end = mks_begin_phase(meter, provable ? turn * 2 : turn / 16);
        const mks_outcome outcome = mks_search_boxes(timeline, room);
        mks_end_phase(meter, outer_end);
        mks_release(arena, mark);
        if (outcome == MKS_INFEASIBLE) room *= 2;
        /* Without room for a proof, an unlimited budget must not anneal for ever. */
        if (outcome == MKS_OUT_OF_MEMORY &&
            (!annealed || turn / MKS_REPORT_TICKS / timeline->jobs > timeline->jobs))
            return mks_timeline_is_settled(timeline) ? MKS_SOLVED : MKS_OUT_OF_MEMORY;
    }
    return MKS_SOLVED;
}

/* ==== solve: timeline entry points ===============================================================
   The public calls on timelines.
   Uses: entry points, unbroken timelines, job-cover, preemptive timelines. */

/* With preemption, the unbroken search gets one part in so many of the budget, and no more than the
   ticks that a large instance needs, since its proofs do not carry over. */
#define MKS_UNBROKEN_SHARE 3
#define MKS_UNBROKEN_TICKS_A_JOB 1000000

static mks_outcome mks_auto_timeline(mks_timeline *timeline) {
    mks_meter *const meter = &timeline->context->meter;
    if (!mks_offer_smith_rule(timeline)) return MKS_OUT_OF_MEMORY;
    if (mks_timeline_is_settled(timeline)) return MKS_SOLVED;
    if (!timeline->preempts) return mks_search_unbroken(timeline);
    const mks_ticks outer_end =
        mks_begin_phase(meter, mks_min64(mks_ticks_left(meter) / MKS_UNBROKEN_SHARE,
                                         MKS_UNBROKEN_TICKS_A_JOB * (mks_ticks)timeline->jobs));
    mks_search_unbroken(timeline);
    mks_end_phase(meter, outer_end);
    if (mks_timeline_is_settled(timeline)) return MKS_SOLVED;
    /* Work is kept back for the search's longest step, and for cutting the slices. */
    const mks_ticks kept =
        2 * mks_sort_ticks(2 * timeline->jobs) + (mks_ticks)timeline->jobs * timeline->machines;
    mks_begin_phase(meter, mks_max64(mks_ticks_left(meter) - kept, 0));
    const mks_outcome outcome = mks_search_preemptive(timeline);
    mks_end_phase(meter, outer_end);
    return outcome;
}

static mks_outcome mks_run_timeline_algorithm(mks_timeline *timeline) {
    const makespan_algorithm algorithm = timeline->solver->options->algorithm;
    if (algorithm == MAKESPAN_ALGORITHM_AUTO) return mks_auto_timeline(timeline);
    if (MKS_NAMED && MKS_LP && algorithm == MAKESPAN_ALGORITHM_JOB_COVER)
        return mks_job_cover(timeline);
    mks_say(timeline->solver->result->message,
            algorithm == MAKESPAN_ALGORITHM_JOB_COVER
                ? "%s does not apply: this build leaves it out"
                : "%s does not apply to timelines",
            makespan_algorithm_name(algorithm));
    return MKS_NOT_APPLICABLE;
}

/* Sets slices, with room for at least mks_most_slices, to the best schedule in the caller's terms,
   and order to their order by machine and start. Returns their number, or -1 without memory. */
static int mks_slice_timeline(mks_timeline *timeline, makespan_slice *slices, int room,
                              int *order) {
    const makespan_problem *const problem = timeline->problem;
    const mks_scale *const scale = &timeline->solver->model.scale;
    int count = timeline->unbroken ? timeline->jobs
                                   : mks_slice_preemptive(timeline, slices,
                                                          room - (problem->jobs - timeline->jobs));
    if (count < 0) return count;
    for (int job = timeline->unbroken ? 0 : timeline->jobs; job < problem->jobs; job++) {
        const bool sized = job < timeline->jobs;
        const mks_time end = sized ? timeline->completion[job] : 0;
        const makespan_slice slice = {job, sized ? timeline->machine[job] : 0,
                                      mks_from_units(scale, end - timeline->size[job]),
                                      mks_from_units(scale, end)};
        slices[sized ? job : count++] = slice;
    }
    mks_sort_indices(order, count, mks_by_machine_and_start, slices);
    for (int k = 0; k < count; k++) {
        makespan_slice *const slice = slices + order[k];
        slice->job = timeline->caller_job[slice->job];
        if (scale->exact) continue;
        /* Rounded units are too short: lay the caller's sizes end to end. */
        const makespan_slice *const before = slices + order[mks_max(k - 1, 0)];
        slice->start = k > 0 && before->machine == slice->machine ? before->end : 0;
        slice->end = slice->start + problem->sizes[slice->job];
    }
    return count;
}

/* Fills in the bound and what follows from it, once the checker has set the value. */
static void mks_report_timeline_bound(const mks_timeline *timeline, makespan_result *result) {
    const bool exact = mks_costs_are_exact(timeline);
    const double rounding = mks_min_real((timeline->jobs + 8) * DBL_EPSILON, MKS_TOLERANCE / 4);
    const double bound = timeline->bound + timeline->fixed_cost;
    const double magnitude = fabs(bound) + 2 * timeline->credit; /* of the terms of a sum */
    result->bound = mks_min_real(exact ? bound : bound - rounding * magnitude, result->value);
    if (result->bound < result->value)
        result->gap = (result->value - result->bound) /
                      mks_max_real(fabs(result->value), fabs(result->bound));
    result->optimal = result->gap <= (exact ? 0 : MKS_TOLERANCE);
}

/* Hands the best schedule to the caller, once the checker has verified and evaluated it. */
static makespan_error mks_deliver_timeline(mks_timeline *timeline, makespan_slice *slices, int room,
                                           int *count) {
    mks_arena *const arena = &timeline->context->arena;
    makespan_result *const result = timeline->solver->result;
    const int64_t jobs = timeline->problem->jobs,
                  wrapped = timeline->by_flow ? jobs * (jobs + 1) : 0;
    const int most = mks_max(mks_most_slices(timeline->problem), (int)mks_min64(wrapped, room));
    makespan_slice *const answer = MKS_ARRAY(arena, makespan_slice, most);
    int *const order = MKS_ARRAY(arena, int, most), *const scratch = MKS_ARRAY(arena, int, most);
    const int used = scratch ? mks_slice_timeline(timeline, answer, most, order) : -1;
    if (used < 0) return mks_fail_memory(result->message);
    if (used > room)
        return MKS_FAIL(result->message, MAKESPAN_ERROR_MEMORY,
                        "the timeline has %d slices, but there is room for %d", used, room);
    const makespan_error error =
        mks_check_timeline(timeline->problem, answer, used, scratch, result);
    if (error) return error;
    for (int k = 0; k < used; k++) slices[k] = answer[order[k]];
    *count = used;
    return MAKESPAN_OK;
}

static makespan_error mks_run_timeline(mks_solver *solver, const makespan_problem *problem,
                                       makespan_slice *slices, int room, int *count) {
    makespan_result *const result = solver->result;
    mks_timeline timeline;
    if (!mks_build_timeline_sizes(solver, problem, &timeline) ||
        !mks_build_timeline_costs(&timeline))
        return mks_fail_memory(result->message);
    const mks_mark mark = solver->context.arena.top;
    const mks_outcome outcome = mks_run_timeline_algorithm(&timeline);
    mks_release(&solver->context.arena, mark);
    if (timeline.error) return timeline.error;
    if (outcome == MKS_NOT_APPLICABLE) return MAKESPAN_ERROR_NOT_APPLICABLE;
    if (!timeline.has_schedule && outcome == MKS_OUT_OF_WORK)
        return mks_fail_not_found(result->message);
    if (!timeline.has_schedule) return mks_fail_memory(result->message);
    result->finished = outcome == MKS_SOLVED;
    const makespan_error error = mks_deliver_timeline(&timeline, slices, room, count);
    if (!error) mks_report_timeline_bound(&timeline, result);
    return error;
}

/* What every call on a timeline requires of its arguments. */
static makespan_error mks_validate_timeline_call(const makespan_problem *problem,
                                                 const makespan_slice *slices, int room,
                                                 const int *count, makespan_result *result) {
    memset(result, 0, sizeof *result);
    if (!problem) return mks_fail_no_problem(result->message);
    mks_validation validation = {mks_validate(problem, result->message), result->message};
    mks_require(&validation, room == 0 || (room > 0 && slices),
                "slices is NULL, or their number is negative");
    mks_require(&validation, count != NULL, "count is NULL");
    if (validation.error) return validation.error;
    if (!mks_is_timeline(problem->objective))
        return MKS_FAIL(result->message, MAKESPAN_ERROR_NOT_APPLICABLE,
                        "objective %s is one of an assignment, not of a timeline",
                        makespan_objective_name(problem->objective));
    return mks_validate_timeline_fields(problem, result->message);
}

/* For a problem of tardiness with preemption. */
static makespan_error mks_meet_deadlines(mks_solver *solver, const makespan_problem *problem,
                                         makespan_slice *slices, int room, int *count,
                                         makespan_overflow *overflow) {
    makespan_result *const result = solver->result;
    mks_timeline timeline;
    mks_profile profile;
    if (!mks_build_timeline_sizes(solver, problem, &timeline))
        return mks_fail_memory(result->message);
    const mks_mark mark = solver->context.arena.top;
    if (!mks_open_profile(&timeline, &profile)) return mks_fail_memory(result->message);
    bool overdue = false; /* at time 0, which not even a job of size zero can help */
    for (int job = 0; job < problem->jobs; job++) {
        const double deadline = problem->deadlines[timeline.caller_job[job]];
        overdue = overdue || deadline < 0;
        if (job < timeline.jobs)
            timeline.completion[job] =
                mks_min64(mks_cut_to_time(mks_max_real(deadline, 0)), timeline.total);
    }
    const bool hold = mks_deadlines_hold(&profile, timeline.completion) && !overdue;
    mks_release(&solver->context.arena, mark);
    if (overflow) {
        overflow->time = (double)profile.overflow_time;
        overflow->amount = (double)profile.overflow;
    }
    if (!hold)
        return MKS_FAIL(result->message, MAKESPAN_ERROR_INFEASIBLE,
                        "the deadlines need more work done than the machines can do");
    const makespan_error error = mks_deliver_timeline(&timeline, slices, room, count);
    result->optimal = result->finished = !error;
    return error;
}

MAKESPAN_API makespan_error makespan_meet_deadlines(const makespan_problem *problem,
                                                    const makespan_options *options,
                                                    makespan_slice *slices, int room, int *count,
                                                    makespan_overflow *overflow,
                                                    makespan_result *result) {
    makespan_result unwanted;
    makespan_problem tardiness;
    mks_solver solver;
    if (!result) result = &unwanted;
    if (problem) {
        tardiness = *problem;
        tardiness.objective = MAKESPAN_OBJECTIVE_TARDINESS;
        tardiness.power = 0;
        tardiness.weights = NULL;
        tardiness.preemption = true;
        problem = &tardiness;
    }
    makespan_error error = mks_validate_timeline_call(problem, slices, room, count, result);
    if (!error) error = mks_open_solver(&solver, problem, options, result);
    if (error) return error;
    error = mks_meet_deadlines(&solver, problem, slices, room, count, overflow);
    mks_close_solver(&solver);
    return error;
}

MAKESPAN_API int makespan_most_slices(const makespan_problem *problem) {
    char message[MAKESPAN_MESSAGE_SIZE];
    if (mks_validate(problem, message) || mks_validate_timeline_fields(problem, message)) return 0;
    return mks_most_slices(problem);
}

MAKESPAN_API makespan_error makespan_solve_timeline(const makespan_problem *problem,
                                                    const makespan_options *options,
                                                    makespan_slice *slices, int room, int *count,
                                                    makespan_result *result) {
    makespan_result unwanted;
    mks_solver solver;
    if (!result) result = &unwanted;
    makespan_error error = mks_validate_timeline_call(problem, slices, room, count, result);
    if (!error) error = mks_open_solver(&solver, problem, options, result);
    if (error) return error;
    error = mks_run_timeline(&solver, problem, slices, room, count);
    mks_close_solver(&solver);
    return error;
}

MAKESPAN_API makespan_error makespan_check_timeline(const makespan_problem *problem,
                                                    const makespan_options *options,
                                                    const makespan_slice *slices, int count,
                                                    makespan_result *result) {
    makespan_result unwanted;
    mks_arena arena;
    if (!result) result = &unwanted;
    makespan_error error = mks_validate_timeline_call(problem, slices, count, &count, result);
    if (!error)
        error = mks_open_arena(&arena, options ? &options->memory : NULL,
                               mks_minimum_memory(problem), result->message);
    if (error) return error;
    int *const order = MKS_ARRAY(&arena, int, count);
    error = order ? mks_check_timeline(problem, slices, count, order, result)
                  : mks_fail_memory(result->message);
    result->peak_memory = arena.peak;
    mks_close_arena(&arena);
    return error;
}

#endif /* MAKESPAN_NO_TIMELINES */

#ifndef MAKESPAN_NO_TEXT

/* ==== text: decimals =============================================================================
   Exact conversion between decimal text and doubles, free of the locale.
   Uses: numbers. */

/* No midpoint of two doubles has more significant digits, so later ones can only break a tie. */
#define MKS_DECISIVE_DIGITS 768
#define MKS_LIMBS 88        /* holds those digits, or 64 bits times 5^(768 + 324) */
#define MKS_DECIMAL_SIZE 32 /* bytes for any double, with its terminator */
#define MKS_HIDDEN_BIT ((uint64_t)1 << 52)

typedef struct mks_wide {
    uint32_t limbs[MKS_LIMBS]; /* the lowest first; the highest in use is not zero */
    int count;
    bool inexact; /* something has been dropped: the true number is a little larger */
} mks_wide;

static void mks_wide_multiply(mks_wide *wide, uint32_t factor, uint32_t addend) {
    uint64_t carry = addend;
    for (int k = 0; k < wide->count; k++) {
        carry += (uint64_t)wide->limbs[k] * factor;
        wide->limbs[k] = (uint32_t)carry;
        carry >>= 32;
    }
    if (carry) wide->limbs[wide->count++] = (uint32_t)carry;
}

static void mks_wide_divide(mks_wide *wide, uint32_t divisor) {
    uint64_t rest = 0;
    for (int k = wide->count - 1; k >= 0; k--) {
        rest = rest << 32 | wide->limbs[k];
        wide->limbs[k] = (uint32_t)(rest / divisor);
        rest %= divisor;
    }
    if (rest) wide->inexact = true;
    if (wide->count > 0 && wide->limbs[wide->count - 1] == 0) wide->count--;
}

/* 5^13 is the last power that fits a limb. */
static uint32_t mks_power_of_five(int exponent) {
    uint32_t power = 1;
    for (int k = mks_min(exponent, 13); k > 0; k--) power *= 5;
    return power;
}

/* The floor of wide x 2^twos x 5^fives, which must fit 64 bits. It is exact since the divisions
   come last, and floor(floor(a / b) / c) = floor(a / bc). */
static uint64_t mks_wide_scale(mks_wide *wide, int twos, int fives) {
    for (int k = fives; k > 0; k -= 13) mks_wide_multiply(wide, mks_power_of_five(k), 0);
    for (int k = twos; k > 0; k -= 31) mks_wide_multiply(wide, (uint32_t)1 << mks_min(k, 31), 0);
    for (int k = -fives; k > 0; k -= 13) mks_wide_divide(wide, mks_power_of_five(k));
    for (int k = -twos; k > 0; k -= 31) mks_wide_divide(wide, (uint32_t)1 << mks_min(k, 31));
    uint64_t value = 0;
    for (int k = wide->count - 1; k >= 0; k--) value = value << 32 | wide->limbs[k];
    return value;
}

static inline bool mks_is_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

/* The bits of the double nearest to digits x 10^exponent, with ties to even; of DBL_MAX beyond
   that. A point among the digits is passed over. */
static uint64_t mks_nearest_double(const char *digits, const char *end, int64_t exponent) {
    const uint64_t largest = mks_bits_of(DBL_MAX);
    mks_wide wide;
    int taken = 0;
    wide.count = 0;
    wide.inexact = false;
    for (; digits < end; digits++) {
        if (*digits == '.' || (*digits == '0' && taken == 0)) continue;
        if (taken < MKS_DECISIVE_DIGITS) {
            mks_wide_multiply(&wide, 10, (uint32_t)(*digits - '0'));
            taken++;
        } else {
            if (*digits != '0') wide.inexact = true;
            exponent++;
        }
    }
    if (wide.count == 0 || exponent + taken < -324) return 0;
    if (exponent + taken > 309) return largest;

    /* 2378 / 1024 is near enough to log2(5) that the scaled number has from 58 to 62 bits. */
    const int tens = (int)exponent;
    const int length = 32 * (wide.count - 1) + mks_bit_length(wide.limbs[wide.count - 1]);
    const int twos = 60 - length - tens * 2378 / 1024;
    const uint64_t scaled = mks_wide_scale(&wide, twos, tens);
    const int unit = tens - twos; /* the number is scaled x 2^unit */
    const int dropped = mks_max(mks_bit_length(scaled) - 53, -1074 - unit);
    if (dropped > 63) return 0;
    const uint64_t half = (uint64_t)1 << mks_max(dropped - 1, 0), rest = scaled & (2 * half - 1);
    uint64_t mantissa = scaled >> dropped;
    if (rest > half || (rest == half && (wide.inexact || mantissa % 2 != 0))) mantissa++;
    /* The hidden bit, and any carry from rounding, add themselves to the exponent field. */
    const uint64_t bits = (uint64_t)(unit + dropped + 1074) * MKS_HIDDEN_BIT + mantissa;
    return bits < largest ? bits : largest;
}

/* Clinger's fast path: one rounded operation on two exact doubles is correctly rounded. */
static inline bool mks_convert_short(uint64_t mantissa, int64_t exponent, uint64_t *bits) {
    static const double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                    1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                    1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
#if defined(FLT_EVAL_METHOD) && FLT_EVAL_METHOD != 0 && FLT_EVAL_METHOD != 16
    if (exponent != 0) return false; /* wider registers would round twice */
#endif
    if (mantissa > 2 * MKS_HIDDEN_BIT || mks_abs64(exponent) >= MKS_COUNT_OF(powers)) return false;
    const double whole = (double)(int64_t)mantissa;
    *bits = mks_bits_of(exponent < 0 ? whole / powers[-exponent] : whole * powers[exponent]);
    return true;
}

/* Returns the end of the digits. Only the first 19 are sure to fit the mantissa. */
static inline const char *mks_append_digits(const char *at, const char *end, uint64_t *mantissa) {
    uint64_t value = *mantissa;
    for (; at < end && mks_is_digit(*at); at++) value = value * 10 + (uint64_t)(*at - '0');
    *mantissa = value;
    return at;
}

/* Adds an exponent such as e-5 that fills all of a text that is not empty. */
static bool mks_add_exponent(const char *at, const char *end, int64_t *exponent) {
    const int64_t plenty = (int64_t)1 << 56; /* more than any count of digits can make up for */
    int64_t value = 0;
    if ((*at != 'e' && *at != 'E') || ++at == end) return false;
    const bool negative = *at == '-';
    if ((negative || *at == '+') && ++at == end) return false;
    for (; at < end && mks_is_digit(*at); at++) value = mks_min64(value * 10 + (*at - '0'), plenty);
    *exponent += negative ? -value : value;
    return at == end;
}

/* Reads a whole text as a number, such as 12, -.5 or 1.5e3. Overflow gives DBL_MAX. */
static inline bool mks_read_decimal(const char *at, const char *end, double *value) {
    const bool negative = at < end && *at == '-';
    if (negative || (at < end && *at == '+')) at++;
    const char *const first = at;
    uint64_t mantissa = 0, bits = 0;
    int64_t exponent = 0;
    at = mks_append_digits(at, end, &mantissa);
    int64_t digits = at - first;
    if (at < end && *at == '.') {
        const char *const fraction = at + 1;
        at = mks_append_digits(fraction, end, &mantissa);
        exponent = fraction - at;
        digits -= exponent;
    }
    if (digits == 0 || (at < end && !mks_add_exponent(at, end, &exponent))) return false;
    if (digits > 19 || !mks_convert_short(mantissa, exponent, &bits))
        bits = mks_nearest_double(first, at, exponent);
    bits |= (uint64_t)negative << 63;
    memcpy(value, &bits, sizeof bits);
    return true;
}

/* The floor of number x 2^twos x 10^tens; with `below`, the largest integer under that product. */
static uint64_t mks_scale_integer(uint64_t number, int twos, int tens, bool below) {
    mks_wide wide;
    wide.limbs[0] = (uint32_t)number;
    wide.limbs[1] = (uint32_t)(number >> 32);
    wide.count = wide.limbs[1] ? 2 : 1;
    wide.inexact = false;
    const uint64_t scaled = mks_wide_scale(&wide, twos + tens, tens);
    return below && !wide.inexact ? scaled - 1 : scaled;
}

/* The fewest digits such that digits x 10^exponent lies strictly between the midpoints that part
   a positive double from its neighbours, and so reads back as that double. */
static uint64_t mks_shortest_digits(uint64_t bits, int *exponent) {
    const int field = (int)(bits >> 52), twos = mks_max(field, 1) - 1075 - 2;
    const uint64_t quarters = 4 * (bits % MKS_HIDDEN_BIT + (field ? MKS_HIDDEN_BIT : 0));
    const uint64_t down = quarters == 4 * MKS_HIDDEN_BIT && field > 1 ? 1 : 2;
    /* 78913 / 2^18 stands for log10(2), and puts the scaled number between 1e17 and 2e18. */
    const int product = (mks_bit_length(quarters) - 1 + twos) * 78913;
    const int tens = 17 - (product - (product < 0 ? 262143 : 0)) / 262144;
    uint64_t low = mks_scale_integer(quarters - down, twos, tens, false);
    uint64_t high = mks_scale_integer(quarters + 2, twos, tens, true);
    uint64_t unit = 1;
    for (*exponent = -tens; low / 10 < high / 10; ++*exponent) {
        low /= 10;
        high /= 10;
        unit *= 10;
    }
    const uint64_t nearest = (mks_scale_integer(quarters, twos, tens, false) + unit / 2) / unit;
    return nearest <= low ? low + 1 : nearest > high ? high : nearest;
}

/* Writes a number with `places` of its digits after a point, backwards from `at`. */
static char *mks_prepend_digits(char *at, uint64_t number, int places) {
    do {
        *--at = (char)('0' + number % 10);
        number /= 10;
        if (--places == 0) *--at = '.';
    } while (number != 0 || places >= 0);
    return at;
}

/* Writes a finite number at the end of MKS_DECIMAL_SIZE bytes, and returns its start. */
static const char *mks_write_decimal(double value, char *buffer) {
    const uint64_t bits = mks_bits_of(value), magnitude = bits << 1 >> 1;
    const bool is_whole = magnitude >= mks_bits_of(1) && magnitude < mks_bits_of(1e15) &&
                          (double)(int64_t)value == value;
    char *at = buffer + MKS_DECIMAL_SIZE - 1;
    int exponent = 0, length = 0;
    uint64_t digits = is_whole ? (uint64_t)mks_abs64((int64_t)value) : 0;
    if (!is_whole && magnitude != 0) digits = mks_shortest_digits(magnitude, &exponent);
    for (uint64_t rest = digits; rest != 0; rest /= 10) length++;
    const int leading = exponent + length - 1; /* the power of ten of the first digit */
    *at = '\0';
    if (exponent > 0 || leading < -6) {
        at = mks_prepend_digits(at, (uint64_t)mks_abs64(leading), 0);
        if (leading < 0) *--at = '-';
        *--at = 'e';
        exponent = 1 - length;
    }
    at = mks_prepend_digits(at, digits, -exponent);
    if (bits != magnitude) *--at = '-';
    return at;
}

/* ==== text: scanning =============================================================================
   Lines, words and values, and the errors that point at them. Every reader is built on these.
   Uses: messages, arena, validation, decimals. */

#define MKS_SHOWN_BYTES 32 /* of a word in a message, which leaves room for the cause */

typedef struct mks_word {
    const char *first, *end;
} mks_word;

/* A place in the text. A reader counts on a copy first, and so allocates for data that exist. */
typedef struct mks_scanner {
    const char *at, *end;
    int line;
    bool heeds_case; /* among the native format's names, where "Start" may be one */
} mks_scanner;

/* Steps that read return false after an error, which is then in `error` and the input. */
typedef struct mks_reader {
    mks_scanner scanner;
    mks_arena arena;
    int machines;       /* the caller's count, or 0 */
    const char *column; /* the caller's choice, or NULL */
    makespan_input *input;
    makespan_error error;
} mks_reader;

static inline bool mks_is_line_end(char byte) {
    return byte == '\n' || byte == '\r';
}

static inline bool mks_is_blank(char byte) {
    return (byte == ' ') | (byte == '\t');
}

static inline bool mks_is_in_word(char byte) {
    return (unsigned char)byte > '#' ||
           !(mks_is_blank(byte) || mks_is_line_end(byte) || byte == '#');
}

static inline char mks_lower(char byte) {
    return (char)(byte >= 'A' && byte <= 'Z' ? byte + ('a' - 'A') : byte);
}

/* Any byte beyond ASCII counts as part of a letter. */
static inline bool mks_is_letter(char byte) {
    return (unsigned char)byte >= 0x80 || (mks_lower(byte) >= 'a' && mks_lower(byte) <= 'z');
}

/* Passes over blanks and a comment, and says whether a word follows on this line. */
static inline bool mks_line_has_word(mks_scanner *scanner) {
    const char *at = scanner->at;
    while (at < scanner->end && mks_is_blank(*at)) at++;
    if (at < scanner->end && *at == '#')
        while (at < scanner->end && !mks_is_line_end(*at)) at++;
    scanner->at = at;
    return at < scanner->end && !mks_is_line_end(*at);
}

/* A line ends with LF, CR or CR LF. */
static inline void mks_pass_line_end(mks_scanner *scanner) {
    const bool is_return = *scanner->at++ == '\r';
    if (is_return && scanner->at < scanner->end && *scanner->at == '\n') scanner->at++;
    if (scanner->line < INT_MAX) scanner->line++;
}

/* Moves to the next word on any line. */
static inline bool mks_text_has_word(mks_scanner *scanner) {
    for (; !mks_line_has_word(scanner); mks_pass_line_end(scanner))
        if (scanner->at == scanner->end) return false;
    return true;
}

static inline mks_word mks_take_word(mks_scanner *scanner) {
    mks_word word = {scanner->at, scanner->at};
    while (word.end < scanner->end && mks_is_in_word(*word.end)) word.end++;
    scanner->at = word.end;
    return word;
}

/* The next word on any line; an empty one at the end of the text. */
static mks_word mks_next_word(mks_scanner *scanner) {
    (void)mks_text_has_word(scanner);
    return mks_take_word(scanner);
}

/* Passes over the words of a line, with no branch that depends on their lengths. */
static inline int64_t mks_count_line(mks_scanner *scanner) {
    const char *at = scanner->at;
    int64_t count = 0;
    for (int was_blank = 1; at < scanner->end && !mks_is_line_end(*at) && *at != '#'; at++) {
        const int is_blank = mks_is_blank(*at);
        count += was_blank > is_blank;
        was_blank = is_blank;
    }
    scanner->at = at;
    return count;
}

MKS_SHARED int64_t mks_count_words(mks_scanner scanner) {
    int64_t count = 0;
    while (mks_text_has_word(&scanner)) count += mks_count_line(&scanner);
    return count;
}

/* In any letter case. */
static bool mks_word_is(mks_word word, const char *text) {
    for (; word.first < word.end; word.first++, text++)
        if (!*text || mks_lower(*word.first) != mks_lower(*text)) return false;
    return !*text;
}

/* The fast path: takes the word that the scanner stands at if it is a plain whole number above 0,
   and short enough to be exact. Such a number is valid in every array of reals. */
static inline bool mks_take_plain_number(mks_scanner *scanner, double *value) {
    uint64_t number = 0;
    const char *const end = mks_append_digits(scanner->at, scanner->end, &number);
    if (number == 0 || end - scanner->at > DBL_DIG) return false;
    if (end < scanner->end && mks_is_in_word(*end)) return false;
    scanner->at = end;
    *value = (double)(int64_t)number;
    return true;
}

/* Adds to the warnings so far. line may be 0. */
static void mks_warn(mks_reader *reader, int line, const char *warning) {
    char *const message = reader->input->message, earlier[MAKESPAN_MESSAGE_SIZE];
    mks_say(earlier, "%s%s", message, *message ? "; " : "");
    if (line)
        mks_say(message, "%sline %d: %s", earlier, line, warning);
    else
        mks_say(message, "%s%s", earlier, warning);
}

/* Completes an error whose message is written. */
static bool mks_stop_reading(mks_reader *reader, int line, makespan_error error) {
    reader->input->line = line;
    reader->error = error;
    return false;
}

static bool mks_reject(mks_reader *reader, int line, const char *field, const char *cause) {
    return mks_stop_reading(
        reader, line,
        MKS_FAIL(reader->input->message, MAKESPAN_ERROR_INVALID, "%s: %s", field, cause));
}

/* Shows the word in printable ASCII, so that the message is safe on any terminal. */
static bool mks_reject_word(mks_reader *reader, const char *field, mks_word word,
                            const char *cause) {
    char shown[MKS_SHOWN_BYTES + 1] = {0};
    for (int k = 0; k < MKS_SHOWN_BYTES && word.first < word.end; k++, word.first++)
        shown[k] = (char)(*word.first >= ' ' && *word.first <= '~' ? *word.first : '?');
    return mks_stop_reading(reader, reader->scanner.line,
                            MKS_FAIL(reader->input->message, MAKESPAN_ERROR_INVALID,
                                     "%s: '%s%s' %s", field, shown,
                                     word.first < word.end ? "..." : "", cause));
}

/* `unit` is what is counted: values or lines. */
static bool mks_expect_count(mks_reader *reader, int line, const char *field, const char *unit,
                             int64_t found, int64_t expected) {
    char found_text[MKS_DECIMAL_SIZE], expected_text[MKS_DECIMAL_SIZE];
    if (found == expected) return true;
    return mks_stop_reading(reader, line,
                            MKS_FAIL(reader->input->message, MAKESPAN_ERROR_INVALID,
                                     "%s: expected %s %s%s, but found %s", field,
                                     mks_write_decimal((double)expected, expected_text), unit,
                                     expected == 1 ? "" : "s",
                                     mks_write_decimal((double)found, found_text)));
}

static bool mks_has_memory(mks_reader *reader) {
    return !reader->arena.failed ||
           mks_stop_reading(reader, 0, mks_fail_memory(reader->input->message));
}

static inline bool mks_read_number(mks_reader *reader, const char *field, mks_word word,
                                   double least, double *value) {
    const char *const fault = mks_read_decimal(word.first, word.end, value)
                                  ? mks_number_fault(*value, least)
                                  : "is not a number";
    return !fault || mks_reject_word(reader, field, word, fault);
}

static bool mks_read_integer(mks_reader *reader, const char *field, mks_word word, int least,
                             int most, int *value) {
    char cause[MAKESPAN_MESSAGE_SIZE];
    double number = 0;
    if (mks_read_decimal(word.first, word.end, &number) && number >= least && number <= most &&
        (double)(int)number == number) {
        *value = (int)number;
        return true;
    }
    mks_say(cause, "is not a whole number from %d to %d", least, most);
    return mks_reject_word(reader, field, word, cause);
}

static bool mks_read_job_count(mks_reader *reader, int *jobs) {
    return mks_read_integer(reader, "jobs", mks_next_word(&reader->scanner), 0, MAKESPAN_MAX_JOBS,
                            jobs);
}

static bool mks_read_machine_count(mks_reader *reader) {
    return mks_read_integer(reader, "machines", mks_next_word(&reader->scanner), 1,
                            MAKESPAN_MAX_MACHINES, &reader->input->problem.machines);
}

/* ==== text: names ================================================================================
   A job's name: the rest of a line, or a string with JSON's escapes.
   Uses: scanning. */

/* Takes a quoted name with its quotes, or a bare one up to a comment or the end of the line. */
static mks_word mks_take_name(mks_scanner *scanner) {
    mks_word name = {scanner->at, scanner->at};
    if (*name.first != '"') {
        while (mks_line_has_word(scanner)) name.end = mks_take_word(scanner).end;
        return name;
    }
    bool escaped = false;
    for (name.end++; name.end < scanner->end && !mks_is_line_end(*name.end);) {
        const char byte = *name.end++;
        if (byte == '"' && !escaped) break;
        escaped = byte == '\\' && !escaped;
    }
    scanner->at = name.end;
    return name;
}

/* Takes \uXXXX from the front of a text, and returns its value or -1. */
static int32_t mks_take_code_unit(mks_word *text) {
    int32_t unit = 0;
    if (text->end - text->first < 6 || memcmp(text->first, "\\u", 2) != 0) return -1;
    for (int k = 2; k < 6; k++) {
        const char byte = text->first[k];
        const int letter = (byte | ' ') - 'a';
        if (!mks_is_digit(byte) && (letter < 0 || letter > 5)) return -1;
        unit = unit * 16 + (mks_is_digit(byte) ? byte - '0' : letter + 10);
    }
    text->first += 6;
    return unit;
}

/* Takes an escape from the front of a text, and returns its code point or -1. */
static int32_t mks_take_escape(mks_word *text) {
    static const char letters[] = "\"\\/bfnrt", meanings[] = "\"\\/\b\f\n\r\t";
    for (int k = 0; letters[k] && text->end - text->first >= 2; k++) {
        if (text->first[1] != letters[k]) continue;
        text->first += 2;
        return (unsigned char)meanings[k];
    }
    const int32_t high = mks_take_code_unit(text);
    if (high < 0xd800 || high > 0xdfff) return high;
    const int32_t low = mks_take_code_unit(text);
    if (high > 0xdbff || low < 0xdc00 || low > 0xdfff) return -1;
    return 0x10000 + (high - 0xd800) * 0x400 + (low - 0xdc00);
}

static char *mks_append_utf8(char *to, int32_t point) {
    const int more = (point >= 0x80) + (point >= 0x800) + (point >= 0x10000);
    *to++ = (char)((more ? 0xff80 >> more & 0xff : 0) | point >> 6 * more);
    for (int k = more - 1; k >= 0; k--) *to++ = (char)(0x80 | (point >> 6 * k & 0x3f));
    return to;
}

/* Decodes a quoted name, which never grows by that. Returns what is wrong with it, or NULL. */
static const char *mks_unquote(mks_word text, char *to) {
    for (text.first++; text.first < text.end && *text.first != '"';) {
        if (*text.first != '\\') {
            *to++ = *text.first++;
            continue;
        }
        const int32_t point = mks_take_escape(&text);
        if (point <= 0) return "has a bad escape";
        to = mks_append_utf8(to, point);
    }
    return text.first < text.end ? NULL : "has no closing quote";
}

/* Reads the name that the scanner stands at into the arena. */
static bool mks_read_name(mks_reader *reader, const char **name) {
    const mks_word text = mks_take_name(&reader->scanner);
    const size_t length = (size_t)(text.end - text.first);
    char *const copy = MKS_ZEROS(&reader->arena, char, (int64_t)length + 1);
    const char *fault = NULL;
    if (!copy) return mks_has_memory(reader);
    if (memchr(text.first, 0, length))
        fault = "holds a zero byte";
    else if (*text.first == '"')
        fault = mks_unquote(text, copy);
    else
        memcpy(copy, text.first, length);
    *name = copy;
    return !fault || mks_reject_word(reader, "names", text, fault);
}

/* ==== text: native values ========================================================================
   Two passes over the native format: one counts the values of each keyword, and one reads them.
   Uses: scanning, names. */

/* In four runs: whole numbers, lists of them, real numbers, and the rest. */
typedef enum mks_keyword {
    MKS_KEY_MACHINES,
    MKS_KEY_JOBS,
    MKS_KEY_DIMENSIONS,
    MKS_KEY_MAX_MOVES,
    MKS_KEY_MAX_JOBS,
    MKS_KEY_START,
    MKS_KEY_ELIGIBLE,
    MKS_KEY_TOGETHER,
    MKS_KEY_APART,
    MKS_KEY_SIZES,
    MKS_KEY_COSTS,
    MKS_KEY_SPEEDS,
    MKS_KEY_INITIAL_LOADS,
    MKS_KEY_WEIGHTS,
    MKS_KEY_DEADLINES,
    MKS_KEY_OBJECTIVE,
    MKS_KEY_EQUAL_COUNTS,
    MKS_KEY_PREEMPTION,
    MKS_KEY_NAMES,
    MKS_KEY_NONE
} mks_keyword;

#define MKS_KEYWORDS                                                                               \
    "machines\0jobs\0dimensions\0max-moves\0max-jobs\0start\0eligible\0together\0apart\0sizes\0"   \
    "costs\0speeds\0initial-loads\0weights\0deadlines\0objective\0equal-counts\0preemption\0"      \
    "names\0"

/* All that follows one keyword, however often it appears. */
typedef struct mks_field {
    int line;                  /* of its first appearance; 0 if it has none */
    int words, rows;           /* as counted, and then as read; a row is a line with values */
    int largest, largest_line; /* of the whole numbers, whose limit may come later in the text */
    int *integers, *starts;
    double *reals;
    const char **names;
} mks_field;

static const char *mks_keyword_name(mks_keyword keyword) {
    const char *const name = mks_name_at(MKS_KEYWORDS, (int)keyword);
    return name ? name : "";
}

static inline bool mks_keyword_has_lists(mks_keyword keyword) {
    return keyword >= MKS_KEY_ELIGIBLE && keyword <= MKS_KEY_APART;
}

static inline bool mks_keyword_has_reals(mks_keyword keyword) {
    return keyword >= MKS_KEY_SIZES && keyword <= MKS_KEY_DEADLINES;
}

static bool mks_objective_has_power(makespan_objective objective) {
    return objective == MAKESPAN_OBJECTIVE_NORM || objective == MAKESPAN_OBJECTIVE_COMPLETION ||
           objective == MAKESPAN_OBJECTIVE_EXPONENTIAL;
}

static bool mks_objective_has_text(makespan_objective objective) {
    return !mks_has_load_function(objective) && objective != MAKESPAN_OBJECTIVE_JOB_COST;
}

/* Takes the word that the scanner stands at, if it is a keyword. */
static inline mks_keyword mks_take_keyword(mks_scanner *scanner) {
    if (*scanner->at < (scanner->heeds_case ? 'a' : 'A')) return MKS_KEY_NONE;
    const mks_word word = mks_take_word(scanner);
    int keyword = 0;
    for (const char *name = MKS_KEYWORDS; *name; name += strlen(name) + 1, keyword++) {
        if (!mks_word_is(word, name)) continue;
        scanner->heeds_case = keyword == MKS_KEY_NAMES && *word.first == 'n';
        return (mks_keyword)keyword;
    }
    scanner->at = word.first;
    return MKS_KEY_NONE;
}

static bool mks_count_fields(mks_reader *reader, mks_field *fields) {
    mks_scanner scanner = reader->scanner;
    mks_field *field = NULL;
    while (mks_text_has_word(&scanner)) {
        const mks_keyword keyword = mks_take_keyword(&scanner);
        if (keyword != MKS_KEY_NONE) field = &fields[keyword];
        if (!field) {
            reader->scanner = scanner;
            return mks_reject_word(reader, "native format", mks_take_word(&scanner),
                                   "is not a keyword");
        }
        if (field->line == 0) field->line = scanner.line;
        if (!mks_line_has_word(&scanner)) continue;
        if (field == &fields[MKS_KEY_NAMES]) (void)mks_take_name(&scanner);
        const int64_t words = field->words + mks_count_line(&scanner);
        if (words > MAKESPAN_MAX_ENTRIES || ++field->rows > MAKESPAN_MAX_ENTRIES)
            return mks_reject(reader, scanner.line, "native format", "over 1e9 values");
        field->words = (int)words;
    }
    return true;
}

static bool mks_allocate_fields(mks_reader *reader, mks_field *fields) {
    mks_arena *const arena = &reader->arena;
    for (int k = 0; k < MKS_KEY_NONE; k++) {
        const mks_keyword keyword = (mks_keyword)k;
        mks_field *const field = &fields[k];
        if (field->line == 0) continue;
        if (keyword <= MKS_KEY_APART) field->integers = MKS_ARRAY(arena, int, field->words);
        if (mks_keyword_has_lists(keyword) && field->rows > 0)
            field->starts = MKS_ZEROS(arena, int, field->rows + 1);
        if (mks_keyword_has_reals(keyword)) field->reals = MKS_ARRAY(arena, double, field->words);
        if (keyword == MKS_KEY_NAMES) field->names = MKS_ARRAY(arena, const char *, field->rows);
        field->words = field->rows = 0;
        field->largest = MAKESPAN_NONE;
    }
    return mks_has_memory(reader);
}

static bool mks_read_real_row(mks_reader *reader, mks_keyword keyword, const char *name,
                              mks_field *field) {
    const double least = keyword == MKS_KEY_DEADLINES ? -MAKESPAN_MAX_NUMBER
                         : keyword == MKS_KEY_SPEEDS  ? 1 / MAKESPAN_MAX_NUMBER
                                                      : 0;
    while (mks_line_has_word(&reader->scanner)) {
        double *const value = &field->reals[field->words++];
        if (mks_take_plain_number(&reader->scanner, value)) continue;
        const mks_word word = mks_take_word(&reader->scanner);
        if (keyword == MKS_KEY_COSTS && mks_word_is(word, "-"))
            *value = MAKESPAN_FORBIDDEN;
        else if (!mks_read_number(reader, name, word, least, value))
            return false;
    }
    return true;
}

static bool mks_read_integer_row(mks_reader *reader, mks_keyword keyword, const char *name,
                                 mks_field *field) {
    const int least = keyword == MKS_KEY_MACHINES || keyword == MKS_KEY_DIMENSIONS ? 1 : 0;
    const int most = keyword == MKS_KEY_MACHINES     ? MAKESPAN_MAX_MACHINES
                     : keyword == MKS_KEY_JOBS       ? MAKESPAN_MAX_JOBS
                     : keyword == MKS_KEY_DIMENSIONS ? MAKESPAN_MAX_DIMENSIONS
                                                     : INT_MAX;
    while (mks_line_has_word(&reader->scanner)) {
        const mks_word word = mks_take_word(&reader->scanner);
        const bool is_none = keyword >= MKS_KEY_START && mks_word_is(word, "-");
        int value = MAKESPAN_NONE;
        if (!is_none && !mks_read_integer(reader, name, word, least, most, &value)) return false;
        if (!is_none || keyword == MKS_KEY_START) field->integers[field->words++] = value;
        if (value > field->largest) {
            field->largest = value;
            field->largest_line = reader->scanner.line;
        }
    }
    if (field->starts) field->starts[field->rows + 1] = field->words;
    return true;
}

/* `position` is 0 for the objective's name, and 1 for its power. */
static bool mks_read_objective(mks_reader *reader, mks_word word, int position) {
    makespan_problem *const problem = &reader->input->problem;
    if (position > 0) /* as a field, a power of zero would stand for the default */
        return mks_read_number(reader, "power", word,
                               problem->objective == MAKESPAN_OBJECTIVE_NORM ? 1 : 0,
                               &problem->power) &&
               (problem->power != 0 || mks_reject_word(reader, "power", word, "is zero"));
    for (int k = 0; k <= MAKESPAN_OBJECTIVE_JOB_COST; k++) {
        const char *const name = makespan_objective_name((makespan_objective)k);
        if (!name || !mks_word_is(word, name)) continue;
        problem->objective = (makespan_objective)k;
        return mks_objective_has_text(problem->objective) ||
               mks_reject_word(reader, "objective", word, "needs a callback, and has no text form");
    }
    return mks_reject_word(reader, "objective", word, "is unknown");
}

static bool mks_read_setting_row(mks_reader *reader, mks_keyword keyword, const char *name,
                                 mks_field *field) {
    makespan_problem *const problem = &reader->input->problem;
    bool *const flag =
        keyword == MKS_KEY_PREEMPTION ? &problem->preemption : &problem->equal_counts;
    for (; mks_line_has_word(&reader->scanner); field->words++) {
        const mks_word word = mks_take_word(&reader->scanner);
        const bool is_objective = keyword == MKS_KEY_OBJECTIVE;
        if (field->words > (is_objective && mks_objective_has_power(problem->objective) ? 1 : 0))
            return mks_reject_word(reader, name, word, "is one value too many");
        if (is_objective) {
            if (!mks_read_objective(reader, word, field->words)) return false;
            continue;
        }
        *flag = mks_word_is(word, "yes");
        if (!*flag && !mks_word_is(word, "no"))
            return mks_reject_word(reader, name, word, "is neither yes nor no");
    }
    return true;
}

static bool mks_read_row(mks_reader *reader, mks_keyword keyword, const char *name,
                         mks_field *field) {
    if (keyword <= MKS_KEY_APART) return mks_read_integer_row(reader, keyword, name, field);
    if (mks_keyword_has_reals(keyword)) return mks_read_real_row(reader, keyword, name, field);
    if (keyword != MKS_KEY_NAMES) return mks_read_setting_row(reader, keyword, name, field);
    return mks_read_name(reader, &field->names[field->rows]) &&
           (!mks_line_has_word(&reader->scanner) ||
            mks_reject_word(reader, name, mks_take_word(&reader->scanner),
                            "follows the closing quote"));
}

/* The counting pass has seen to it that the text begins with a keyword. */
static bool mks_read_fields(mks_reader *reader, mks_field *fields) {
    mks_keyword keyword = MKS_KEY_MACHINES;
    const char *name = "";
    while (mks_text_has_word(&reader->scanner)) {
        const mks_keyword next = mks_take_keyword(&reader->scanner);
        if (next != MKS_KEY_NONE) {
            keyword = next;
            name = mks_keyword_name(keyword);
        }
        if (!mks_line_has_word(&reader->scanner)) continue;
        if (!mks_read_row(reader, keyword, name, &fields[keyword])) return false;
        fields[keyword].rows++;
    }
    return true;
}

/* ==== text: native reader ========================================================================
   Checks the keywords' values against each other, and makes a problem of them.
   Uses: scanning, native values. */

static int mks_first_integer(const mks_field *field, int otherwise) {
    return field->words > 0 ? field->integers[0] : otherwise;
}

static bool mks_settle_counts(mks_reader *reader, const mks_field *fields) {
    makespan_problem *const problem = &reader->input->problem;
    const mks_field *const sizes = &fields[MKS_KEY_SIZES], *const costs = &fields[MKS_KEY_COSTS];
    const int stated = mks_first_integer(&fields[MKS_KEY_MACHINES], reader->machines);
    problem->machines = reader->machines ? reader->machines : stated;
    problem->dimensions = mks_first_integer(&fields[MKS_KEY_DIMENSIONS], 0);
    if (problem->machines == 0)
        return mks_reject(reader, fields[MKS_KEY_MACHINES].line, "machines",
                          "the count is missing");
    if (costs->line && (sizes->line || fields[MKS_KEY_SPEEDS].line))
        return mks_reject(reader, costs->line, "costs", "cannot be combined with sizes or speeds");
    if (costs->line && problem->machines != stated)
        return mks_reject(reader, costs->line, "costs", "the number of machines cannot be changed");
    const int64_t each = (int64_t)mks_dimensions(problem) * (costs->line ? problem->machines : 1);
    const int jobs = (int)mks_divide_up(sizes->words + costs->words, each);
    problem->jobs = mks_first_integer(&fields[MKS_KEY_JOBS], jobs);
    return problem->jobs == 0 || sizes->line || costs->line ||
           mks_reject(reader, fields[MKS_KEY_JOBS].line, "jobs", "there are no sizes or costs");
}

/* How many values a keyword must have; for eligible and names, how many rows. */
static int64_t mks_expected_count(const makespan_problem *problem, mks_keyword keyword, int found) {
    const int64_t jobs = problem->jobs, machines = problem->machines;
    switch (keyword) {
    case MKS_KEY_SIZES: return jobs * mks_dimensions(problem);
    case MKS_KEY_COSTS: return jobs * machines * mks_dimensions(problem);
    case MKS_KEY_INITIAL_LOADS: return machines * mks_dimensions(problem);
    case MKS_KEY_SPEEDS: return machines;
    case MKS_KEY_MAX_JOBS: return found == 1 ? 1 : machines;
    case MKS_KEY_OBJECTIVE: return mks_max(found, 1);
    case MKS_KEY_TOGETHER:
    case MKS_KEY_APART: return found;
    case MKS_KEY_START:
    case MKS_KEY_ELIGIBLE:
    case MKS_KEY_WEIGHTS:
    case MKS_KEY_DEADLINES:
    case MKS_KEY_NAMES: return jobs;
    default: return 1;
    }
}

static bool mks_check_field(mks_reader *reader, mks_keyword keyword, const mks_field *field) {
    const makespan_problem *const problem = &reader->input->problem;
    const char *const name = mks_keyword_name(keyword);
    const bool by_rows = keyword == MKS_KEY_ELIGIBLE || keyword == MKS_KEY_NAMES;
    const int found = by_rows ? field->rows : field->words;
    if (!mks_expect_count(reader, field->line, name, by_rows ? "line" : "value", found,
                          mks_expected_count(problem, keyword, found)))
        return false;
    const bool of_machines = keyword == MKS_KEY_START || keyword == MKS_KEY_ELIGIBLE;
    const int limit = of_machines ? problem->machines : problem->jobs;
    if (!(of_machines || mks_keyword_has_lists(keyword)) || field->largest < limit) return true;
    return mks_stop_reading(reader, field->largest_line,
                            MKS_FAIL(reader->input->message, MAKESPAN_ERROR_INVALID,
                                     "%s: there is no %s %d among %d, which count from 0", name,
                                     of_machines ? "machine" : "job", field->largest, limit));
}

static makespan_lists mks_field_lists(const mks_field *field) {
    const makespan_lists lists = {field->rows, field->starts, field->rows ? field->integers : NULL};
    return lists;
}

static void mks_attach_fields(makespan_problem *problem, const mks_field *fields) {
    const mks_field *const max_jobs = &fields[MKS_KEY_MAX_JOBS];
    problem->sizes = fields[MKS_KEY_SIZES].reals;
    problem->costs = fields[MKS_KEY_COSTS].reals;
    problem->speeds = fields[MKS_KEY_SPEEDS].reals;
    problem->initial_loads = fields[MKS_KEY_INITIAL_LOADS].reals;
    problem->weights = fields[MKS_KEY_WEIGHTS].reals;
    problem->deadlines = fields[MKS_KEY_DEADLINES].reals;
    problem->eligible = mks_field_lists(&fields[MKS_KEY_ELIGIBLE]);
    problem->together = mks_field_lists(&fields[MKS_KEY_TOGETHER]);
    problem->apart = mks_field_lists(&fields[MKS_KEY_APART]);
    problem->max_jobs = max_jobs->words == 1 ? max_jobs->integers : NULL;
    problem->max_jobs_of = max_jobs->words > 1 ? max_jobs->integers : NULL;
    problem->start = fields[MKS_KEY_START].integers;
    problem->max_moves = fields[MKS_KEY_MAX_MOVES].integers;
    problem->names = fields[MKS_KEY_NAMES].names;
}

static bool mks_read_native(mks_reader *reader) {
    mks_field fields[MKS_KEY_NONE];
    memset(fields, 0, sizeof fields);
    if (!mks_count_fields(reader, fields) || !mks_allocate_fields(reader, fields) ||
        !mks_read_fields(reader, fields) || !mks_settle_counts(reader, fields))
        return false;
    for (int k = 0; k < MKS_KEY_NONE; k++)
        if (fields[k].line && !mks_check_field(reader, (mks_keyword)k, &fields[k])) return false;
    mks_attach_fields(&reader->input->problem, fields);
    return true;
}

/* ==== text: readers of sizes =====================================================================
   The formats that hold nothing but jobs for identical machines.
   Uses: scanning. */

/* Reads every remaining word as the size of a job. */
static bool mks_read_sizes(mks_reader *reader) {
    const int64_t count = mks_count_words(reader->scanner);
    if (count > MAKESPAN_MAX_JOBS + 1) /* one more may be a closing 0 */
        return mks_reject(reader, 0, "sizes", "there are over 1e8 jobs");
    double *const sizes = MKS_ARRAY(&reader->arena, double, count);
    if (!sizes) return mks_has_memory(reader);
    for (int job = 0; job < count && mks_text_has_word(&reader->scanner); job++)
        if (!mks_take_plain_number(&reader->scanner, &sizes[job]) &&
            !mks_read_number(reader, "sizes", mks_take_word(&reader->scanner), 0, &sizes[job]))
            return false;
    reader->input->problem.sizes = sizes;
    reader->input->problem.jobs = (int)count;
    return true;
}

static bool mks_adopt_machines(mks_reader *reader) {
    reader->input->problem.machines = reader->machines;
    return reader->machines != 0 ||
           mks_reject(reader, 0, "machines", "the count is missing; give it with -m");
}

/* The arrays of a reader that makes two passes. They are NULL in the first, which counts. */
typedef struct mks_jobs {
    int count;
    bool has_names;
    double *sizes;
    const char **names;
} mks_jobs;

/* `each` is the number of values to a job. */
static bool mks_count_job(mks_reader *reader, mks_jobs *jobs, int each) {
    return (++jobs->count <= MAKESPAN_MAX_JOBS &&
            (int64_t)jobs->count * each <= MAKESPAN_MAX_ENTRIES) ||
           mks_reject(reader, reader->scanner.line, "sizes", "over 1e8 jobs or 1e9 values");
}

static bool mks_allocate_jobs(mks_reader *reader, mks_jobs *jobs, int each) {
    makespan_problem *const problem = &reader->input->problem;
    if (jobs->count == 0) return mks_reject(reader, 0, "sizes", "there are no jobs");
    problem->jobs = jobs->count;
    problem->sizes = jobs->sizes = MKS_ARRAY(&reader->arena, double, (int64_t)jobs->count *each);
    if (jobs->has_names)
        problem->names = jobs->names = MKS_ARRAY(&reader->arena, const char *, jobs->count);
    return mks_has_memory(reader);
}

/* Whether the sizes begin with a number of machines and the count of the rest. */
static bool mks_fits_classic(const makespan_problem *list) {
    const double *const sizes = list->sizes;
    return list->jobs > 2 && sizes[1] == list->jobs - 2 && sizes[0] >= 1 &&
           sizes[0] <= MAKESPAN_MAX_MACHINES && (double)(int)sizes[0] == sizes[0];
}

/* With `may_be_classic`, the caller has left the format open. */
static bool mks_read_list(mks_reader *reader, bool may_be_classic) {
    makespan_problem *const problem = &reader->input->problem;
    if (!mks_read_sizes(reader)) return false;
    if (!may_be_classic || !mks_fits_classic(problem)) {
        if (may_be_classic && reader->machines == 0)
            return mks_reject(
                reader, 0, "machines",
                "give their number with -m, or begin with it and the right number of jobs");
    } else if (reader->machines) {
        mks_warn(reader, 0,
                 "the first two numbers are taken for sizes; if they count machines and jobs, use "
                 "--format classic");
    } else {
        reader->input->format = MAKESPAN_FORMAT_CLASSIC;
        reader->machines = (int)problem->sizes[0];
        problem->sizes += 2;
        problem->jobs -= 2;
    }
    return mks_adopt_machines(reader);
}

static bool mks_read_classic(mks_reader *reader) {
    makespan_problem *const problem = &reader->input->problem;
    mks_scanner *const scanner = &reader->scanner;
    int jobs = 0;
    if (!mks_read_machine_count(reader) || !mks_read_job_count(reader, &jobs)) return false;
    const int line = scanner->line;
    if (reader->machines) problem->machines = reader->machines;
    return mks_read_sizes(reader) &&
           mks_expect_count(reader, line, "sizes", "value", problem->jobs, jobs);
}

static bool mks_read_p_cmax(mks_reader *reader) {
    makespan_problem *const problem = &reader->input->problem;
    mks_scanner *const scanner = &reader->scanner;
    int jobs = 0;
    for (int k = 0; k < 2; k++) {
        const mks_word word = mks_next_word(scanner);
        if (!mks_word_is(word, k == 0 ? "p" : "p_cmax"))
            return mks_reject_word(reader, "header", word, "does not fit p p_cmax JOBS MACHINES");
    }
    const int line = scanner->line;
    if (!mks_read_job_count(reader, &jobs) || !mks_read_machine_count(reader) ||
        !mks_read_sizes(reader))
        return false;
    if (reader->machines) problem->machines = reader->machines;
    if (problem->jobs == 0 || problem->sizes[--problem->jobs] != 0)
        return mks_reject(reader, scanner->line, "sizes", "the closing 0 is missing");
    return mks_expect_count(reader, line, "sizes", "value", problem->jobs, jobs);
}

/* ==== text: reader of costs ======================================================================
   The format of Fanjul-Peyro and Ruiz, "Iterated greedy local search methods for unrelated parallel
   machine scheduling": JOBS MACHINES 1, then MACHINES, then for each job 0 cost 1 cost and so on.
   Uses: scanning. */

/* Takes the next word, and returns its value, or -1 if it is not a number. */
static double mks_take_value(mks_scanner *scanner) {
    const mks_word word = mks_next_word(scanner);
    double value = 0;
    return mks_read_decimal(word.first, word.end, &value) ? value : -1;
}

/* Passes over a line, and says whether it pairs each machine, in order, with a word. */
static bool mks_is_row_of_pairs(mks_scanner *scanner, double machines) {
    int64_t pairs = 0;
    for (; mks_line_has_word(scanner); pairs++) {
        if (mks_take_value(scanner) != (double)pairs || !mks_line_has_word(scanner)) {
            (void)mks_count_line(scanner);
            return false;
        }
        (void)mks_take_word(scanner);
    }
    return (double)pairs == machines;
}

/* A list of sizes can begin like the header by chance. So where the text could be one, a row of
   pairs must follow. Any row will do, so that a damaged file is an error and not a list. */
static bool mks_looks_like_fanjul(mks_scanner scanner, bool could_be_list) {
    if (mks_take_value(&scanner) < 0 || !mks_line_has_word(&scanner)) return false;
    const double machines = mks_take_value(&scanner);
    const mks_scanner after_counts = scanner;
    if (machines < 1 || mks_count_line(&scanner) > 1 || mks_take_value(&scanner) != machines ||
        mks_line_has_word(&scanner))
        return false;
    if ((double)mks_count_words(after_counts) == machines) return false; /* the classic layout */
    while (mks_text_has_word(&scanner))
        if (!could_be_list || mks_is_row_of_pairs(&scanner, machines)) return true;
    return false;
}

static bool mks_read_expected(mks_reader *reader, const char *field, int expected) {
    char cause[MAKESPAN_MESSAGE_SIZE];
    mks_scanner before = reader->scanner;
    if (mks_take_value(&reader->scanner) == expected) return true;
    mks_say(cause, "should be %d in the fanjul format", expected);
    return mks_reject_word(reader, field, mks_next_word(&before), cause);
}

static bool mks_read_fanjul_header(mks_reader *reader) {
    makespan_problem *const problem = &reader->input->problem;
    mks_scanner *const scanner = &reader->scanner;
    if (!mks_read_job_count(reader, &problem->jobs) || !mks_read_machine_count(reader) ||
        (mks_line_has_word(scanner) && !mks_read_expected(reader, "stages", 1)) ||
        !mks_read_expected(reader, "machines", problem->machines))
        return false;
    return reader->machines == 0 || reader->machines == problem->machines ||
           mks_reject(reader, scanner->line, "machines", "the fanjul format fixes their number");
}

static bool mks_read_fanjul(mks_reader *reader) {
    makespan_problem *const problem = &reader->input->problem;
    mks_scanner *const scanner = &reader->scanner;
    if (!mks_read_fanjul_header(reader)) return false;
    const int64_t pairs = (int64_t)problem->jobs * problem->machines;
    if (pairs > MAKESPAN_MAX_ENTRIES) return mks_reject(reader, 0, "costs", "over 1e9 values");
    if (!mks_expect_count(reader, 0, "fanjul format: machines and costs", "value",
                          mks_count_words(*scanner), 2 * pairs))
        return false;
    double *const costs = MKS_ARRAY(&reader->arena, double, pairs);
    if (!costs) return mks_has_memory(reader);
    problem->costs = costs;
    for (int k = 0; k < pairs; k++)
        if (!mks_read_expected(reader, "machine", k % problem->machines) ||
            !mks_read_number(reader, "costs", mks_next_word(scanner), 0, &costs[k]))
            return false;
    return true;
}

/* ==== text: encodings ============================================================================
   Turns UTF-16 and Windows-1252 into UTF-8, which is all that the readers see.
   Uses: scanning, names. */

#define MKS_SNIFFED_BYTES 256 /* enough to hold digits or line ends, whatever the names' script */

/* The length of the well-formed UTF-8 character at the front of a text, or 0. */
static int mks_utf8_length(const unsigned char *at, size_t room) {
    const int length = 1 + (*at >= 0xc0) + (*at >= 0xe0) + (*at >= 0xf0);
    if (*at < 0xc2 || *at > 0xf4 || room < (size_t)length) return *at < 0x80;
    int32_t point = *at & 0x7f >> length;
    for (int k = 1; k < length; k++) {
        if ((at[k] & 0xc0) != 0x80) return 0;
        point = point << 6 | (at[k] & 0x3f);
    }
    const bool is_overlong = length > 2 && point >> (5 * length - 4) == 0;
    return is_overlong || point > 0x10ffff || point >> 11 == 0xd800 >> 11 ? 0 : length;
}

static bool mks_is_utf8(const unsigned char *text, size_t length) {
    for (size_t k = 0, step = 0; k < length; k += step) {
        uint32_t four = 0x80;
        if (length - k >= sizeof four) memcpy(&four, text + k, sizeof four);
        step = four & 0x80808080u ? (size_t)mks_utf8_length(text + k, length - k) : sizeof four;
        if (step == 0) return false;
    }
    return true;
}

/* Which byte of a UTF-16 unit is the high one, 0 or 1; or -1 if the text is not UTF-16. */
static int mks_high_byte(const unsigned char *text, size_t length) {
    size_t zeros[2] = {0, 0}, seen = 0;
    if (length < 2) return -1;
    if (text[0] >= 0xfe && text[0] + text[1] == 0xfe + 0xff) return text[0] - 0xfe;
    for (; seen < length && seen < MKS_SNIFFED_BYTES; seen++) zeros[seen % 2] += text[seen] == 0;
    const int high = zeros[1] > zeros[0];
    return zeros[high] * 16 > seen ? high : -1;
}

/* Returns the length in UTF-8, or -1 for broken UTF-16. `to` may be NULL. Without a high byte,
   only the bytes that are not UTF-8 count as Windows-1252, so that joined files read well. */
static int64_t mks_transcode(const unsigned char *text, size_t length, int high, char *to) {
    static const uint16_t windows[32] = {
        0x20ac, 0x81,   0x201a, 0x192,  0x201e, 0x2026, 0x2020, 0x2021, 0x2c6,  0x2030, 0x160,
        0x2039, 0x152,  0x8d,   0x17d,  0x8f,   0x90,   0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
        0x2013, 0x2014, 0x2dc,  0x2122, 0x161,  0x203a, 0x153,  0x9d,   0x17e,  0x178};
    int64_t written = 0;
    int32_t lead = 0; /* the first half of a surrogate pair */
    for (size_t k = 0, step = 0; k < length; k += step) {
        char spare[4], *const place = to ? to + written : spare;
        int32_t point = text[k];
        step = high < 0 ? (size_t)mks_utf8_length(text + k, length - k) : 2;
        if (high >= 0) {
            if (length - k < 2) return -1;
            point = (int32_t)text[k + (size_t)high] << 8 | text[k + 1 - (size_t)high];
            if (point == 0 || (lead != 0) != (point >> 10 == 0xdc00 >> 10)) return -1;
            if (lead) point = 0x10000 + (lead - 0xd800) * 0x400 + (point - 0xdc00);
            lead = point >> 10 == 0xd800 >> 10 ? point : 0;
            if (lead) continue;
        } else if (step > 0) {
            memcpy(place, text + k, step);
            written += (int64_t)step;
            continue;
        } else {
            step = 1;
            if (point < 0xa0) point = windows[point % 32];
        }
        written += mks_append_utf8(place, point) - place;
    }
    return lead ? -1 : written;
}

/* Points the scanner at the text in UTF-8, without byte-order marks or a closing Ctrl-Z. */
static bool mks_decode(mks_reader *reader, const char *text, size_t length) {
    const unsigned char *const bytes = (const unsigned char *)text;
    const int high = mks_high_byte(bytes, length);
    if (high >= 0 || !mks_is_utf8(bytes, length)) {
        const int64_t size = mks_transcode(bytes, length, high, NULL);
        if (size < 0) return mks_reject(reader, 0, "text", "is neither UTF-8 nor UTF-16");
        char *const copy = MKS_ZEROS(&reader->arena, char, size);
        if (!copy) return mks_has_memory(reader);
        length = (size_t)mks_transcode(bytes, length, high, copy);
        text = copy;
        if (high < 0) mks_warn(reader, 0, "not UTF-8, so read as Windows-1252");
    }
    for (; length >= 3 && memcmp(text, "\xef\xbb\xbf", 3) == 0; length -= 3) text += 3;
    if (length > 0 && text[length - 1] == '\x1a') length--;
    const mks_scanner scanner = {text, text + length, 1, false};
    reader->scanner = scanner;
    return true;
}

/* ==== text: JSON =================================================================================
   An object of names and sizes, or a list of sizes or of [name, size] pairs.
   Uses: scanning, names, readers of sizes. */

static bool mks_take_mark(mks_scanner *scanner, char mark) {
    const bool found = mks_text_has_word(scanner) && *scanner->at == mark;
    scanner->at += found;
    return found;
}

static bool mks_reject_json(mks_reader *reader) {
    const mks_word word = mks_next_word(&reader->scanner);
    if (word.first == word.end)
        return mks_reject(reader, reader->scanner.line, "JSON", "ends too soon");
    return mks_reject_word(reader, "JSON", word,
                           "does not fit {\"name\": size}, [[\"name\", size]] or [size]");
}

static bool mks_expect_mark(mks_reader *reader, char mark) {
    return mks_take_mark(&reader->scanner, mark) || mks_reject_json(reader);
}

/* Only passes over the number if size is NULL. */
static bool mks_read_json_size(mks_reader *reader, double *size) {
    mks_scanner *const scanner = &reader->scanner;
    const bool is_quoted = mks_take_mark(scanner, '"');
    mks_word word = {scanner->at, scanner->at};
    while (word.end != scanner->end && *word.end > '"' && *word.end != ',' &&
           (*word.end | ' ') != '{' && (*word.end | ' ') != '}') /* or a square bracket */
        word.end++;
    if (word.first == word.end) return mks_reject_json(reader);
    scanner->at = word.end;
    return (!is_quoted || mks_expect_mark(reader, '"')) &&
           (!size || mks_read_number(reader, "size", word, 0, size));
}

/* Counts the jobs, and stores them if the arrays are there. */
static bool mks_read_json_jobs(mks_reader *reader, mks_jobs *jobs) {
    mks_scanner *const scanner = &reader->scanner;
    const bool is_object = mks_take_mark(scanner, '{');
    if (!is_object && !mks_expect_mark(reader, '[')) return false;
    const bool has_pairs = !is_object && mks_text_has_word(scanner) && *scanner->at == '[';
    const char closer = is_object ? '}' : ']';
    jobs->has_names = is_object || has_pairs;
    for (jobs->count = 0; !mks_take_mark(scanner, closer);) {
        if (has_pairs && !mks_expect_mark(reader, '[')) return false;
        if (jobs->has_names) {
            if (!mks_text_has_word(scanner) || *scanner->at != '"') return mks_reject_json(reader);
            if (!jobs->names)
                (void)mks_take_name(scanner);
            else if (!mks_read_name(reader, &jobs->names[jobs->count]))
                return false;
            if (!mks_expect_mark(reader, is_object ? ':' : ',')) return false;
        }
        if (!mks_read_json_size(reader, jobs->sizes ? &jobs->sizes[jobs->count] : NULL) ||
            (has_pairs && !mks_expect_mark(reader, ']')) || !mks_count_job(reader, jobs, 1))
            return false;
        if (mks_take_mark(scanner, ',')) continue;
        if (!mks_expect_mark(reader, closer)) return false;
        break;
    }
    return !mks_text_has_word(scanner) || mks_reject_json(reader);
}

static bool mks_read_json(mks_reader *reader) {
    const mks_scanner start = reader->scanner;
    mks_jobs jobs = {0, false, NULL, NULL};
    if (!mks_read_json_jobs(reader, &jobs) || !mks_allocate_jobs(reader, &jobs, 1)) return false;
    reader->scanner = start;
    return mks_read_json_jobs(reader, &jobs) && mks_adopt_machines(reader);
}

/* ==== text: cells ================================================================================
   The rows and cells of a table, numbers as people write them, and what headings mean.
   Uses: decimals, scanning. */

#define MKS_SAMPLE_ROWS 32   /* decide the layout; every row is then held to it */
#define MKS_GROUPED_BYTES 48 /* of a number with separators */

typedef struct mks_cell {
    mks_word text; /* without its quotes and the spaces around it */
    bool is_quoted;
} mks_cell;

/* A heading with words of several roles has the first of them: "job id", "due time". */
typedef enum mks_role {
    MKS_ROLE_ID,
    MKS_ROLE_DEADLINE,
    MKS_ROLE_WEIGHT,
    MKS_ROLE_UNUSED,
    MKS_ROLE_MACHINE,
    MKS_ROLE_SIZE,
    MKS_ROLE_NAME,
    MKS_ROLE_OTHER
} mks_role;

#define MKS_HEADINGS                                                                               \
    "id jobid taskid testid no nr index idx row rank unnamed\0"                                    \
    "deadline due duedate\0weight priority\0start end date timestamp release year\0"               \
    "machine m worker host node server\0"                                                          \
    "size duration time second sec ms minute hour cost runtime elapsed length load byte p\0"       \
    "name job task test file filename path item label spec\0"

/* Whether a word, or its singular, is among those that spaces part in a list. */
static bool mks_is_among(mks_word word, const char *list) {
    for (const char *at = word.first;; list++) {
        if (*list > ' ') {
            at = at && at < word.end && mks_lower(*at) == *list ? at + 1 : NULL;
            continue;
        }
        if (at && (at == word.end ||
                   (at + 1 == word.end && at - word.first > 2 && mks_lower(*at) == 's')))
            return true;
        if (!*list) return false;
        at = word.first;
    }
}

static mks_role mks_role_of(mks_word heading) {
    int role = mks_word_is(heading, "#") ? MKS_ROLE_ID : MKS_ROLE_OTHER;
    for (mks_word word = {heading.first, heading.first}; word.end < heading.end;) {
        word.first = word.end++;
        if (!mks_is_letter(*word.first)) continue;
        while (word.end < heading.end && mks_is_letter(*word.end)) word.end++;
        for (int k = 0; k < role; k++)
            if (mks_is_among(word, mks_name_at(MKS_HEADINGS, k))) role = k;
    }
    return (mks_role)role;
}

/* The bytes of a blank or a no-break space at the front of a text, or 0. */
static int mks_space_length(const char *at, const char *end) {
    if (end - at >= 2 && at[0] == '\xc2' && at[1] == '\xa0') return 2;
    if (end - at >= 3 && at[0] == '\xe2' && memcmp(at + 1, "\x80\xaf", 2) == 0) return 3;
    return at < end && mks_is_blank(*at);
}

static mks_word mks_trim(const char *at, const char *end) {
    for (int space = 1; space > 0; at += space) space = mks_space_length(at, end);
    for (int back = 1; back <= 3 && back <= end - at; back++) {
        if (mks_space_length(end - back, end) != back) continue;
        end -= back;
        back = 0;
    }
    const mks_word word = {at, end};
    return word;
}

/* Reads a number with `point` as its decimal mark. The other mark, spaces or apostrophes may part
   its whole digits in threes. */
static bool mks_read_grouped(mks_word word, char point, double *value) {
    char plain[MKS_GROUPED_BYTES];
    int length = 0, run = 0;
    bool is_grouped = false, is_whole = true;
    if (point == '.' && mks_read_decimal(word.first, word.end, value)) return true;
    if (word.end - word.first > MKS_GROUPED_BYTES) return false;
    for (const char *at = word.first; at < word.end; at++) {
        const int space = mks_space_length(at, word.end);
        const bool parts = space || *at == '\'' || *at == (point == '.' ? ',' : '.');
        if (mks_is_digit(*at)) {
            run++;
        } else if (is_whole && is_grouped && run != 3) {
            return false;
        } else if (parts) {
            if (!is_whole || run < 1 || run > 3 || (!is_grouped && plain[length - run] == '0'))
                return false;
            is_grouped = true;
            run = 0;
            at += mks_max(space - 1, 0);
            continue;
        } else {
            is_whole = length == 0 && *at != point; /* a sign */
        }
        plain[length++] = (char)(*at == point ? '.' : *at);
    }
    return length > 0 && !(is_whole && is_grouped && run != 3) &&
           mks_read_decimal(plain, plain + length, value);
}

static bool mks_is_numeric(mks_word word, double *value) {
    return mks_read_grouped(word, '.', value) || mks_read_grouped(word, ',', value);
}

static inline bool mks_ends_cell(const char *at, const char *end, char separator) {
    return at == end || mks_is_line_end(*at) || *at == separator ||
           (separator == ' ' && *at == '\t');
}

/* Takes a cell as in RFC 4180, and says whether another follows in its row. Quotes that do not
   enclose the whole cell are part of it. A space as the separator stands for any run of blanks. */
static bool mks_take_cell(mks_scanner *scanner, char separator, mks_cell *cell) {
    const char *const end = scanner->end, *first = scanner->at, *last = NULL;
    while (first < end && (*first == ' ' || (*first == '\t' && separator != '\t'))) first++;
    const char *at = first;
    int64_t line = scanner->line;
    if (at < end && *at == '"') {
        for (at++; at < end && !last; at++) {
            line += *at == '\r' || (*at == '\n' && at[-1] != '\r');
            if (*at != '"') continue;
            if (end - at > 1 && at[1] == '"')
                at++;
            else
                last = at;
        }
        while (!mks_ends_cell(at, end, separator) && mks_is_blank(*at)) at++;
    }
    cell->is_quoted = last && mks_ends_cell(at, end, separator);
    if (cell->is_quoted) {
        first++;
        scanner->line = (int)mks_min64(line, INT_MAX);
    } else {
        for (at = first; !mks_ends_cell(at, end, separator);) at++;
        last = at;
    }
    cell->text = mks_trim(first, last);
    const bool has_more = at < end && !mks_is_line_end(*at);
    scanner->at = at + has_more;
    return has_more;
}

/* Moves from the end of a row to the next one that is neither empty nor a comment. */
static bool mks_find_row(mks_scanner *scanner, char separator) {
    for (;; mks_pass_line_end(scanner)) {
        mks_scanner ahead = *scanner;
        mks_cell cell;
        if (ahead.end - ahead.at > 1 && ahead.at[0] == '#' && ahead.at[1] == ' ')
            (void)mks_line_has_word(&ahead);
        for (bool has_more = true; has_more;) {
            has_more = mks_take_cell(&ahead, separator, &cell);
            if (cell.text.first < cell.text.end) return true;
        }
        *scanner = ahead;
        if (ahead.at == ahead.end) return false;
    }
}

typedef struct mks_row_shape {
    int cells, width;      /* all of them, and up to the last that is filled */
    int filled, numbers;   /* how many cells are */
    int leading;           /* numbers before any other cell */
    int headings;          /* cells with a known role */
    bool numbers_machines; /* as in "job,1,2,3" */
} mks_row_shape;

static mks_row_shape mks_survey_row(mks_scanner *scanner, char separator) {
    mks_row_shape shape = {0, 0, 0, 0, 0, 0, true};
    double value = 0, previous = 0;
    for (bool has_more = true; has_more;) {
        mks_cell cell;
        has_more = mks_take_cell(scanner, separator, &cell);
        if (shape.cells < MAKESPAN_MAX_ENTRIES) shape.cells++;
        if (cell.text.first == cell.text.end || shape.cells == MAKESPAN_MAX_ENTRIES) continue;
        shape.width = shape.cells;
        shape.filled++;
        if (mks_is_numeric(cell.text, &value)) {
            if (shape.numbers > 0 ? value != previous + 1 : value > 1)
                shape.numbers_machines = false;
            if (++shape.numbers == shape.cells) shape.leading++;
            previous = value;
        } else {
            shape.headings += mks_role_of(cell.text) != MKS_ROLE_OTHER;
            if (!mks_is_among(cell.text, "job task name id")) shape.numbers_machines = false;
        }
    }
    if (shape.numbers < 2 || shape.leading > 0 || shape.headings != 1)
        shape.numbers_machines = false;
    return shape;
}

/* ==== text: table layout =========================================================================
   Finds a table's separator and header, and the role of each column.
   Uses: scanning, cells. */

typedef struct mks_column {
    unsigned char role; /* once settled: SIZE, WEIGHT, DEADLINE or NAME if it is read */
    signed char votes;  /* numbers less other texts, among the sample's cells */
    bool has_number;
} mks_column;

typedef struct mks_layout {
    char separator;
    mks_scanner header;       /* on line 0 if there is none */
    bool is_known;            /* the header has a heading with a role */
    bool is_numbered;         /* the first column counts up from 0 or 1 */
    bool is_one_row, is_list; /* a lone row of numbers is a list of sizes */
    int width;
    int read_width; /* up to the last column that must hold a number */
    mks_column *columns;
    int counts[MKS_ROLE_OTHER + 1]; /* the columns of each role */
} mks_layout;

/* The separator that finds a number in the most rows; at a tie, one that splits all of those. */
static char mks_choose_separator(mks_scanner start) {
    char best = '\t';
    int best_score = 0;
    for (const char *separator = "\t;,| "; *separator; separator++) {
        mks_scanner scanner = start;
        int score = 0;
        bool splits_all = true;
        for (int row = 0; row < MKS_SAMPLE_ROWS && mks_find_row(&scanner, *separator); row++) {
            const mks_row_shape shape = mks_survey_row(&scanner, *separator);
            if (shape.numbers > 0) score += 2;
            if (shape.numbers > 0 && shape.cells < 2) splits_all = false;
        }
        if (score + splits_all <= best_score) continue;
        best_score = score + splits_all;
        best = *separator;
    }
    return best;
}

/* Of the rows before the first number, the one most like a header is it, and those above it are a
   title. Leaves the scanner at the rows of jobs. */
static bool mks_find_header(mks_reader *reader, mks_layout *table) {
    mks_scanner scanner = reader->scanner;
    int64_t best_score = 0;
    int first_line = 0;
    for (int row = 0; row < MKS_SAMPLE_ROWS && mks_find_row(&scanner, table->separator); row++) {
        const mks_scanner start = scanner;
        const mks_row_shape shape = mks_survey_row(&scanner, table->separator);
        const int64_t score = shape.filled + 2 * (int64_t)shape.headings;
        if (!first_line) first_line = start.line;
        if (shape.numbers > 0 && (!shape.numbers_machines || table->width > 1)) {
            const bool ends_in_name = table->separator == ' ' && shape.leading > 0;
            if (best_score > 0 && !table->is_known && table->width == 1 && shape.width > 1)
                return mks_reject(
                    reader, first_line, "table",
                    "the row has no size, and is no header; remove it if it is a title");
            if (best_score == 0)
                table->width = ends_in_name ? mks_min(shape.width, shape.leading + 1) : shape.width;
            break;
        }
        if (score <= best_score || (table->is_known && table->width > 1 && shape.headings < 2))
            continue;
        best_score = score;
        table->header = start;
        table->width = shape.width;
        table->is_known = shape.headings > 0;
        reader->scanner = scanner;
    }
    if (!table->is_known && table->header.line > first_line)
        mks_warn(reader, first_line, "left out as a title");
    /* Under one known heading, commas and spaces are parts of the numbers. */
    if (table->is_known && table->width == 1 && table->separator <= ',') table->separator = '\t';
    return true;
}

/* Where blanks part the columns, the last one runs to the end of its line. */
static bool mks_take_column(mks_scanner *scanner, const mks_layout *table, int column,
                            mks_cell *cell) {
    const bool is_rest = table->separator == ' ' && column == table->width - 1;
    return mks_take_cell(scanner, (char)(is_rest ? '\n' : table->separator), cell);
}

static void mks_sample_columns(mks_scanner scanner, mks_layout *table) {
    double first = 0, value = 0;
    int row = 0;
    table->is_numbered = true;
    for (; row < MKS_SAMPLE_ROWS && mks_find_row(&scanner, table->separator); row++) {
        bool has_more = true;
        for (int k = 0; has_more; k += k < table->width) {
            mks_cell cell;
            has_more = mks_take_column(&scanner, table, k, &cell);
            if (k == table->width || cell.text.first == cell.text.end) continue;
            mks_column *const column = &table->columns[k];
            const bool is_number = mks_is_numeric(cell.text, &value);
            column->has_number = column->has_number || is_number;
            if (!mks_word_is(cell.text, "-"))
                column->votes = (signed char)(column->votes + (is_number ? 1 : -1));
            if (k > 0 || !is_number) continue;
            if (row == 0) first = value;
            if (first > 1 || value != first + row) table->is_numbered = false;
        }
    }
    table->is_one_row = row == 1;
    if (row < 3 || !table->columns[0].has_number) table->is_numbered = false;
}

static void mks_set_role(mks_layout *table, int column, mks_role role) {
    table->counts[table->columns[column].role]--;
    table->counts[role]++;
    table->columns[column].role = (unsigned char)role;
}

/* Changes the role of up to `most` columns. */
static void mks_recast(mks_layout *table, mks_role from, mks_role to, int most) {
    for (int k = 0; k < table->width && most > 0; k++) {
        if (table->columns[k].role != from) continue;
        mks_set_role(table, k, to);
        most--;
    }
}

/* Gives each column the role of its heading. Without one, numbers may be a machine's times, and
   other text keeps MKS_ROLE_OTHER. Returns the column that the caller asks for, or -1. */
static int mks_read_headings(mks_reader *reader, mks_layout *table, bool *is_guess) {
    const char *const wanted = reader->column ? reader->column : "";
    mks_scanner header = table->header;
    double position = 0, value = 0;
    int chosen = -1;
    (void)mks_read_decimal(wanted, wanted + strlen(wanted), &position);
    for (int k = 0; k < table->width; k++) {
        mks_cell cell = {{wanted, wanted}, false};
        if (header.line) (void)mks_take_cell(&header, table->separator, &cell);
        mks_column *const column = &table->columns[k];
        const bool is_blank = cell.text.first == cell.text.end;
        const bool is_numeric = column->has_number && column->votes >= 0;
        mks_role role = mks_role_of(cell.text);
        if (*wanted && mks_word_is(cell.text, wanted)) {
            chosen = k;
            position = 0;
        }
        if (position == k + 1) chosen = k;
        if (role == MKS_ROLE_MACHINE && column->votes < 0) role = MKS_ROLE_OTHER;
        if (role == MKS_ROLE_OTHER && is_numeric) {
            role = MKS_ROLE_MACHINE;
            if (k == 0 && table->width > 1 && header.line && (is_blank || table->is_numbered))
                role = MKS_ROLE_ID;
            else if (!mks_is_numeric(cell.text, &value))
                *is_guess = true;
        }
        if (role == MKS_ROLE_OTHER && column->votes == 0 && is_blank) role = MKS_ROLE_UNUSED;
        column->role = (unsigned char)role;
        table->counts[role]++;
    }
    return chosen;
}

/* Leaves MKS_ROLE_SIZE on the column of sizes, or on the column of each machine. */
static bool mks_choose_sizes(mks_reader *reader, mks_layout *table) {
    const int *const counts = table->counts;
    const int line = table->header.line ? table->header.line : reader->scanner.line;
    bool is_guess = false;
    const int chosen = mks_read_headings(reader, table, &is_guess);
    if (reader->column) {
        const mks_word wanted = {reader->column, reader->column + strlen(reader->column)};
        if (chosen < 0) {
            reader->scanner.line = line;
            return mks_reject_word(reader, "column", wanted, "is not in the table");
        }
        mks_recast(table, MKS_ROLE_SIZE, MKS_ROLE_UNUSED, INT_MAX);
        mks_set_role(table, chosen, MKS_ROLE_SIZE);
        return true;
    }
    if (!table->header.line && table->is_numbered && counts[MKS_ROLE_MACHINE] > 1) {
        mks_set_role(table, 0, MKS_ROLE_ID);
        mks_warn(reader, 0, "the first column is taken for ids");
    }
    const int machines = counts[MKS_ROLE_MACHINE];
    const bool may_be_matrix = table->header.line || table->separator != ' '; /* not from wc */
    bool is_clear = counts[MKS_ROLE_SIZE] == 1 && (machines < 2 || is_guess);
    if (counts[MKS_ROLE_SIZE] == 0) {
        mks_recast(table, machines ? MKS_ROLE_MACHINE : MKS_ROLE_WEIGHT, MKS_ROLE_SIZE, INT_MAX);
        is_clear =
            counts[MKS_ROLE_SIZE] == 1 ||
            (machines > 1 && (reader->machines ? reader->machines == machines && may_be_matrix
                                               : table->header.line > 0));
        if (machines > 1 && machines == table->width && table->is_one_row && !table->header.line) {
            table->is_list = is_clear = machines > 2; /* 1,5 may be one number */
            is_guess = false;
        }
        if (machines > 1 && is_guess)
            mks_warn(reader, line, "each column of numbers is taken for a machine");
    }
    return is_clear || mks_reject(reader, line, "table",
                                  counts[MKS_ROLE_SIZE] == 0
                                      ? "no column holds sizes; name one with --column"
                                      : "several columns could hold the sizes; pick one with "
                                        "--column, or give -m one machine for each");
}

static bool mks_lay_out_table(mks_reader *reader, mks_layout *table) {
    const int *const counts = table->counts;
    memset(table, 0, sizeof *table);
    table->separator = mks_choose_separator(reader->scanner);
    if (!mks_find_header(reader, table)) return false;
    if (!mks_find_row(&reader->scanner, table->separator))
        return mks_reject(reader, table->header.line, "table",
                          "there is no row with a size, which is a number without a unit");
    table->columns = MKS_ZEROS(&reader->arena, mks_column, table->width);
    if (!table->columns) return mks_has_memory(reader);
    mks_sample_columns(reader->scanner, table);
    if (!mks_choose_sizes(reader, table)) return false;
    if (counts[MKS_ROLE_WEIGHT] > 1 || counts[MKS_ROLE_DEADLINE] > 1)
        return mks_reject(reader, table->header.line, "table",
                          "two columns hold weights or deadlines; rename one");
    mks_recast(table, MKS_ROLE_OTHER, MKS_ROLE_NAME, counts[MKS_ROLE_NAME] == 0);
    mks_recast(table, MKS_ROLE_ID, MKS_ROLE_NAME, counts[MKS_ROLE_NAME] == 0);
    for (int k = 0; k < table->width; k++) {
        const mks_role role = (mks_role)table->columns[k].role;
        if (role == MKS_ROLE_SIZE || role == MKS_ROLE_WEIGHT || role == MKS_ROLE_DEADLINE)
            table->read_width = k + 1;
    }
    return true;
}

/* ==== text: table reader =========================================================================
   Two passes over a table's rows: one checks and counts them, and one stores them.
   Uses: scanning, readers of sizes, cells, table layout. */

#define MKS_TOTAL_SLACK 0.005 /* a printed total is the sum of figures before their rounding */

typedef struct mks_table_pass {
    mks_jobs jobs;
    double *weights, *deadlines;
    char point;           /* the decimal mark, or 0 until a number shows it */
    mks_word doubtful;    /* the first number whose value depends on that mark... */
    int doubtful_line;    /* ...and its line */
    double sum, subtotal; /* of the first column of sizes: in all, and since the last total */
    double last;          /* the size of the last job */
    int total_line;
} mks_table_pass;

static bool mks_read_cell_number(mks_reader *reader, mks_table_pass *pass, mks_role role,
                                 mks_word word, double *value) {
    const char *const field = role == MKS_ROLE_SIZE     ? "size"
                              : role == MKS_ROLE_WEIGHT ? "weight"
                                                        : "deadline";
    double other = 0;
    const bool fits = mks_read_grouped(word, (char)(pass->point ? pass->point : '.'), value);
    const bool fits_comma = !pass->point && mks_read_grouped(word, ',', &other);
    if (!fits && !fits_comma)
        return mks_reject_word(reader, field, word,
                               word.first == word.end ? "is empty"
                               : mks_is_numeric(word, &other)
                                   ? "has another decimal mark than the rows above"
                                   : "is not a number");
    if (!pass->point && fits != fits_comma) pass->point = (char)(fits ? '.' : ',');
    if (!fits) *value = other;
    if (!pass->point && other != *value && !pass->doubtful_line) {
        pass->doubtful = word;
        pass->doubtful_line = reader->scanner.line;
    }
    const char *const fault =
        mks_number_fault(*value, role == MKS_ROLE_DEADLINE ? -MAKESPAN_MAX_NUMBER : 0);
    return !fault || mks_reject_word(reader, field, word, fault);
}

/* Where only numbers like 1,234 or 1.234 have a mark, the separator may tell what it means. */
static bool mks_settle_point(mks_reader *reader, const mks_layout *table, mks_table_pass *pass) {
    const mks_word word = pass->doubtful;
    if (pass->point || !pass->doubtful_line) return true;
    const bool has_comma = memchr(word.first, ',', (size_t)(word.end - word.first)) != NULL;
    const bool is_continental = table->separator == ';';
    pass->point = (char)(is_continental ? ',' : '.');
    if (table->separator == ',' && !has_comma) return true;
    if (table->separator == ',' || has_comma == is_continental) {
        mks_warn(reader, pass->doubtful_line,
                 has_comma == is_continental ? "the number is taken to have a decimal mark"
                                             : "the comma is taken to part thousands");
        return true;
    }
    reader->scanner.line = pass->doubtful_line;
    return mks_reject_word(
        reader, "number", word,
        "may hold thousands or decimals; drop the mark, or add a 0 to the decimals");
}

static bool mks_store_name(mks_reader *reader, mks_cell cell, const char **name) {
    char *to = MKS_ZEROS(&reader->arena, char, cell.text.end - cell.text.first + 1);
    if (!to) return mks_has_memory(reader);
    *name = to;
    for (const char *at = cell.text.first; at < cell.text.end; at++) {
        if (!*at) return mks_reject_word(reader, "name", cell.text, "holds a zero byte");
        *to++ = *at;
        if (*at == '"' && cell.is_quoted) at++;
    }
    return true;
}

/* Whether the row that the scanner stands at says "total" in its first cell or as its name. */
static bool mks_is_total(mks_scanner scanner, const mks_layout *table) {
    bool has_more = true;
    for (int k = 0; has_more && k < table->width; k++) {
        mks_cell cell;
        has_more = mks_take_column(&scanner, table, k, &cell);
        mks_word *const text = &cell.text;
        if (text->first == text->end || (k > 0 && table->columns[k].role != MKS_ROLE_NAME))
            continue;
        if (text->end[-1] == ':') text->end--;
        if (mks_is_among(*text, "total subtotal sum summe gesamt insgesamt") ||
            mks_word_is(*text, "grand total"))
            return true;
    }
    return false;
}

/* Reads a row's cells into the next job, or only its first size if the row is a total. */
static bool mks_read_cells(mks_reader *reader, const mks_layout *table, mks_table_pass *pass,
                           bool is_total, double *first_size) {
    const int job = pass->jobs.count, machines = table->counts[MKS_ROLE_SIZE];
    const bool stores = pass->jobs.sizes && !is_total;
    bool has_more = true, has_name = false;
    if (stores && pass->jobs.names) pass->jobs.names[job] = "";
    for (int k = 0, machine = 0; has_more || k < table->read_width; k += k < table->width) {
        mks_cell cell = {{reader->scanner.at, reader->scanner.at}, false};
        double value = MAKESPAN_FORBIDDEN;
        if (has_more) has_more = mks_take_column(&reader->scanner, table, k, &cell);
        if (k == table->width && cell.text.first < cell.text.end)
            return mks_reject_word(
                reader, "table", cell.text,
                "lies beyond the last column; quote a cell that holds the separator");
        const mks_role role = k < table->width ? (mks_role)table->columns[k].role : MKS_ROLE_UNUSED;
        double *const array = role == MKS_ROLE_WEIGHT ? pass->weights : pass->deadlines;
        if (is_total && machine > 0 && !has_more) break;
        if (is_total && (role != MKS_ROLE_SIZE || machine > 0)) continue;
        if (role == MKS_ROLE_NAME && !has_name) {
            has_name = true;
            if (stores && pass->jobs.names && !mks_store_name(reader, cell, &pass->jobs.names[job]))
                return false;
        } else if (role == MKS_ROLE_SIZE) {
            const bool is_forbidden =
                machines > 1 && !table->is_list && mks_word_is(cell.text, "-");
            if (!is_forbidden && !mks_read_cell_number(reader, pass, role, cell.text, &value))
                return false;
            if (machine == 0 && !is_forbidden) *first_size = value;
            if (stores) pass->jobs.sizes[job * machines + machine] = value;
            machine++;
        } else if (role == MKS_ROLE_WEIGHT || role == MKS_ROLE_DEADLINE) {
            if (!mks_read_cell_number(reader, pass, role, cell.text, &value)) return false;
            if (stores) array[job] = value;
        }
    }
    return true;
}

MKS_SHARED bool mks_is_near_total(double total, double sum) {
    return fabs(total - sum) <= MKS_TOTAL_SLACK * sum;
}

static bool mks_read_rows(mks_reader *reader, const mks_layout *table, mks_table_pass *pass) {
    pass->jobs.count = 0;
    pass->sum = pass->subtotal = 0;
    while (mks_find_row(&reader->scanner, table->separator)) {
        const bool is_total = mks_is_total(reader->scanner, table);
        double size = 0;
        if (!mks_read_cells(reader, table, pass, is_total, &size)) return false;
        if (!is_total) {
            pass->last = size;
            pass->sum += size;
            pass->subtotal += size;
            if (!mks_count_job(reader, &pass->jobs, table->counts[MKS_ROLE_SIZE])) return false;
            continue;
        }
        /* The sums mean something only in the second pass, when the decimal mark is settled. */
        if (pass->jobs.sizes && !mks_is_near_total(size, pass->subtotal) &&
            !mks_is_near_total(size, pass->sum))
            return mks_reject(
                reader, reader->scanner.line, "total",
                "is not the sum of the rows above; remove the row, or rename it if it is a job");
        pass->subtotal = 0;
        pass->total_line = reader->scanner.line;
    }
    return true;
}

/* A header without one known heading may be a job whose size is damaged. */
static bool mks_question_header(mks_reader *reader, const mks_layout *table) {
    mks_scanner header = table->header;
    if (!header.line || reader->column) return true;
    bool is_known = false;
    for (int k = 0; k < table->width; k++) {
        mks_cell cell;
        (void)mks_take_cell(&header, table->separator, &cell);
        if (table->columns[k].role != MKS_ROLE_SIZE) continue;
        is_known = table->counts[MKS_ROLE_SIZE] > 1 || mks_role_of(cell.text) != MKS_ROLE_OTHER;
        if (is_known ||
            (cell.text.first < cell.text.end && (unsigned char)*cell.text.first >= 'A' &&
             !mks_is_among(cell.text, "n/a na nan null none inf tbd")))
            continue;
        reader->scanner.line = header.line;
        return mks_reject_word(reader, "size", cell.text,
                               "is not a number; if it is a heading, give it to --column");
    }
    if (!is_known) mks_warn(reader, header.line, "taken as the header");
    return true;
}

/* du lists a folder after its contents, and counts them again. */
static bool mks_ends_in_folder(const mks_jobs *jobs) {
    if (!jobs->names || jobs->count < 2) return false;
    const char *folder = jobs->names[jobs->count - 1], *inner = jobs->names[jobs->count - 2];
    for (; *folder && *folder == *inner; folder++) inner++;
    return !*folder && *inner == '/';
}

static bool mks_read_table(mks_reader *reader) {
    makespan_problem *const problem = &reader->input->problem;
    mks_layout table;
    mks_table_pass pass;
    memset(&pass, 0, sizeof pass);
    if (!mks_lay_out_table(reader, &table) || !mks_question_header(reader, &table)) return false;
    const mks_scanner start = reader->scanner;
    const int machines = table.counts[MKS_ROLE_SIZE];
    pass.jobs.has_names = table.counts[MKS_ROLE_NAME] > 0;
    if (!mks_read_rows(reader, &table, &pass) || !mks_settle_point(reader, &table, &pass))
        return false;
    const int jobs = pass.jobs.count;
    if (table.counts[MKS_ROLE_WEIGHT])
        problem->weights = pass.weights = MKS_ARRAY(&reader->arena, double, jobs);
    if (table.counts[MKS_ROLE_DEADLINE])
        problem->deadlines = pass.deadlines = MKS_ARRAY(&reader->arena, double, jobs);
    reader->scanner = start;
    if (!mks_allocate_jobs(reader, &pass.jobs, machines) || !mks_read_rows(reader, &table, &pass))
        return false;
    if (pass.total_line)
        mks_warn(reader, pass.total_line, "left out as a total");
    else if (mks_ends_in_folder(&pass.jobs) ||
             (jobs > 3 && pass.last > 0 && mks_is_near_total(2 * pass.last, pass.sum)))
        mks_warn(reader, 0, "the last job looks like a total; if so, remove it");
    if (table.is_list) problem->jobs = machines;
    if (machines == 1 || table.is_list) return mks_adopt_machines(reader);
    problem->costs = problem->sizes;
    problem->sizes = NULL;
    problem->machines = machines;
    return true;
}

/* ==== text: parsing ==============================================================================
   Recognises the format, runs its reader, and hands the memory to the input.
   Uses: arena, validation, scanning, native reader, reader of costs, encodings, JSON,
   table reader. */

/* Whether the text opens as the native format does, and not with a heading or a title such as "Jobs
   for Monday". A later line of machines or sizes also tells, so that a typing error is named. */
static bool mks_looks_native(mks_scanner scanner) {
    for (int row = 0; row < MKS_SAMPLE_ROWS && mks_text_has_word(&scanner); row++) {
        const mks_keyword keyword = mks_take_keyword(&scanner);
        const bool has_tab = scanner.at < scanner.end && *scanner.at == '\t';
        const bool has_word = mks_line_has_word(&scanner);
        const bool has_text =
            has_word && (mks_is_letter(*scanner.at) || *scanner.at == ',' || *scanner.at == ';');
        if (keyword == MKS_KEY_MACHINES && (row == 0 || !has_text)) return true;
        if (keyword == MKS_KEY_SIZES && has_word && !has_text) return true;
        if (row == 0 && keyword != MKS_KEY_NONE &&
            (!has_text || (keyword >= MKS_KEY_OBJECTIVE && !has_tab)))
            return true;
        (void)mks_count_line(&scanner);
    }
    return false;
}

/* Plain numbers are a list, unless lines of equal length are numbered in their first word. */
static bool mks_looks_like_list(mks_scanner scanner) {
    double first = 0, value = 0;
    int row = 0, width = 0;
    bool is_numbered = true;
    for (; row < MKS_SAMPLE_ROWS && mks_text_has_word(&scanner); row++) {
        int words = 0;
        for (; mks_line_has_word(&scanner); words++) {
            const mks_word word = mks_take_word(&scanner);
            if (!mks_read_decimal(word.first, word.end, &value)) return width > 2;
            if (words == MKS_SAMPLE_ROWS) return true;
            if (words == 0 && row == 0) first = value;
            if (words == 0 && (first > 1 || value != first + row)) is_numbered = false;
        }
        if (row == 0) width = words;
        if (words != width) is_numbered = false;
    }
    return !is_numbered || row < 3 || width < 2;
}

/* For a text that has a word. */
static makespan_format mks_recognise_format(const mks_reader *reader) {
    mks_scanner scanner = reader->scanner;
    const mks_word word = mks_next_word(&scanner);
    if (mks_word_is(word, "p") && mks_word_is(mks_next_word(&scanner), "p_cmax"))
        return MAKESPAN_FORMAT_P_CMAX;
    if ((*word.first == '{' || *word.first == '[') &&
        (word.end - word.first == 1 || !mks_is_letter(word.first[1])))
        return MAKESPAN_FORMAT_JSON;
    if (reader->column) return MAKESPAN_FORMAT_TABLE;
    if (mks_looks_native(reader->scanner)) return MAKESPAN_FORMAT_NATIVE;
    if (mks_looks_like_fanjul(reader->scanner, reader->machines != 0))
        return MAKESPAN_FORMAT_FANJUL;
    return mks_looks_like_list(reader->scanner) ? MAKESPAN_FORMAT_LIST : MAKESPAN_FORMAT_TABLE;
}

static bool mks_read_format(mks_reader *reader, makespan_format format) {
    const bool is_open = format == MAKESPAN_FORMAT_AUTO;
    mks_scanner ahead = reader->scanner;
    if (!mks_text_has_word(&ahead)) return mks_reject(reader, 0, "input", "is empty");
    if (is_open) format = mks_recognise_format(reader);
    reader->input->format = format;
    if (reader->column && format != MAKESPAN_FORMAT_TABLE)
        return mks_reject(reader, 0, "column", "applies only to a table");
    switch (format) {
    case MAKESPAN_FORMAT_NATIVE: return mks_read_native(reader);
    case MAKESPAN_FORMAT_P_CMAX: return mks_read_p_cmax(reader);
    case MAKESPAN_FORMAT_LIST: return mks_read_list(reader, is_open);
    case MAKESPAN_FORMAT_FANJUL: return mks_read_fanjul(reader);
    case MAKESPAN_FORMAT_CLASSIC: return mks_read_classic(reader);
    case MAKESPAN_FORMAT_TABLE: return mks_read_table(reader);
    case MAKESPAN_FORMAT_JSON: return mks_read_json(reader);
    default: return mks_reject(reader, 0, "format", "is unknown");
    }
}

MAKESPAN_API makespan_error makespan_parse(const char *text, size_t length,
                                           const makespan_parse_options *options,
                                           makespan_input *input) {
    const size_t growth = 16; /* two bytes of text make at most a size, a pointer and a name */
    const size_t needed = length < SIZE_MAX / growth ? length * growth : SIZE_MAX;
    mks_reader reader;
    if (!input) return MAKESPAN_ERROR_INVALID;
    memset(input, 0, sizeof *input);
    mks_validation validation = {MAKESPAN_OK, input->message};
    reader.input = input;
    reader.machines = options ? options->machines : 0;
    mks_require(&validation, text || length == 0, "text is NULL");
    if (reader.machines != 0)
        mks_validate_count(&validation, "machines", reader.machines, 1, MAKESPAN_MAX_MACHINES);
    if (validation.error) return validation.error;
    reader.column = options ? options->column : NULL;
    reader.error =
        mks_open_arena(&reader.arena, options ? &options->memory : NULL, needed, input->message);
    if (!reader.error && mks_decode(&reader, text ? text : "", length) &&
        mks_read_format(&reader, options ? options->format : MAKESPAN_FORMAT_AUTO))
        reader.error = mks_validate(&input->problem, input->message);
    input->private_memory = reader.arena.memory;
    input->private_blocks = reader.arena.block;
    if (reader.error) makespan_free_input(input);
    return reader.error;
}

MAKESPAN_API void makespan_free_input(makespan_input *input) {
    mks_arena arena;
    if (!input) return;
    memset(&arena, 0, sizeof arena);
    arena.memory = input->private_memory;
    arena.block = (mks_block *)input->private_blocks;
    mks_close_arena(&arena);
    input->private_blocks = NULL;
    memset(&input->problem, 0, sizeof input->problem);
}

/* ==== text: writer ===============================================================================
   Writes a problem in the native format.
   Uses: validation, checker, decimals, native values. */

#define MKS_VALUES_PER_LINE 16 /* keeps plain arrays readable in an editor */

/* Bytes beyond the capacity are counted but not stored. */
typedef struct mks_writer {
    char *text;
    size_t capacity, length;
} mks_writer;

static inline void mks_put_byte(mks_writer *writer, char byte) {
    if (writer->length < writer->capacity) writer->text[writer->length] = byte;
    if (writer->length < SIZE_MAX) writer->length++;
}

/* Each word brings the blank or line end that stands before it. */
static void mks_put_word(mks_writer *writer, char separator, const char *word) {
    if (writer->length > 0) mks_put_byte(writer, separator);
    while (*word) mks_put_byte(writer, *word++);
}

static void mks_put_keyword(mks_writer *writer, mks_keyword keyword) {
    mks_put_word(writer, '\n', mks_keyword_name(keyword));
}

static void mks_put_number(mks_writer *writer, char separator, double value) {
    char buffer[MKS_DECIMAL_SIZE];
    mks_put_word(writer, separator,
                 mks_is_forbidden(value) ? "-" : mks_write_decimal(value, buffer));
}

static void mks_put_integer(mks_writer *writer, char separator, int value) {
    mks_put_number(writer, separator, value == MAKESPAN_NONE ? MAKESPAN_FORBIDDEN : (double)value);
}

/* What stands before value k of an array. Rows of several values get a line each. */
static char mks_separator(int k, int rows, int width) {
    if (width > 1) return k % width == 0 ? '\n' : ' ';
    return rows > MKS_VALUES_PER_LINE && k % MKS_VALUES_PER_LINE == 0 ? '\n' : ' ';
}

static void mks_put_reals(mks_writer *writer, mks_keyword keyword, const double *values, int rows,
                          int width) {
    if (!values) return;
    mks_put_keyword(writer, keyword);
    for (int k = 0; k < rows * width; k++)
        mks_put_number(writer, mks_separator(k, rows, width), values[k]);
}

static void mks_put_integers(mks_writer *writer, mks_keyword keyword, const int *values,
                             int count) {
    if (!values) return;
    mks_put_keyword(writer, keyword);
    for (int k = 0; k < count; k++) mks_put_integer(writer, mks_separator(k, count, 1), values[k]);
}

static void mks_put_flag(mks_writer *writer, mks_keyword keyword, bool flag) {
    if (!flag) return;
    mks_put_keyword(writer, keyword);
    mks_put_word(writer, ' ', "yes");
}

/* One list as a line. Unless `only` is MAKESPAN_NONE, all other items are left out. */
static void mks_put_list(mks_writer *writer, const makespan_lists *lists, int list, int only) {
    char separator = '\n';
    for (int k = lists->starts[list]; k < lists->starts[list + 1]; k++) {
        if (only != MAKESPAN_NONE && lists->items[k] != only) continue;
        mks_put_integer(writer, separator, lists->items[k]);
        separator = ' ';
    }
    if (separator == '\n') mks_put_integer(writer, separator, MAKESPAN_NONE);
}

static void mks_put_groups(mks_writer *writer, mks_keyword keyword, const makespan_lists *groups) {
    if (groups->count > 0) mks_put_keyword(writer, keyword);
    for (int group = 0; group < groups->count; group++)
        mks_put_list(writer, groups, group, MAKESPAN_NONE);
}

/* A pin narrows a job's list to one machine, or to none if the list lacks that machine. */
static void mks_put_eligible(mks_writer *writer, const makespan_problem *problem) {
    bool is_restricted = problem->eligible.count > 0;
    for (int job = 0; job < problem->jobs; job++)
        if (mks_is_pinned(problem, job)) is_restricted = true;
    if (!is_restricted) return;
    mks_put_keyword(writer, MKS_KEY_ELIGIBLE);
    for (int job = 0; job < problem->jobs; job++) {
        const int pin = problem->pinned ? problem->pinned[job] : MAKESPAN_NONE;
        if (problem->eligible.count > 0)
            mks_put_list(writer, &problem->eligible, job, pin);
        else if (pin != MAKESPAN_NONE)
            mks_put_integer(writer, '\n', pin);
        else
            for (int machine = 0; machine < problem->machines; machine++)
                mks_put_integer(writer, machine == 0 ? '\n' : ' ', machine);
    }
}

static void mks_put_max_jobs(mks_writer *writer, const makespan_problem *problem) {
    if (!problem->max_jobs_of) {
        mks_put_integers(writer, MKS_KEY_MAX_JOBS, problem->max_jobs, 1);
        return;
    }

    mks_put_keyword(writer, MKS_KEY_MAX_JOBS);
    for (int machine = 0; machine < problem->machines; machine++)
        mks_put_integer(writer, mks_separator(machine, problem->machines, 1),
                        mks_job_limit(problem, machine));
}

static void mks_put_name(mks_writer *writer, const char *name) {
    mks_put_word(writer, '\n', "\"");
    for (; *name; name++) {
        const unsigned char byte = (unsigned char)*name;
        if (byte < ' ' || byte == 0x7f) {
            mks_put_word(writer, '\\', "u00");
            mks_put_byte(writer, (char)('0' + byte / 16));
            mks_put_byte(writer, "0123456789abcdef"[byte % 16]);
            continue;
        }
        if (byte == '"' || byte == '\\') mks_put_byte(writer, '\\');
        mks_put_byte(writer, *name);
    }
    mks_put_byte(writer, '"');
}

static void mks_put_problem(mks_writer *writer, const makespan_problem *problem) {
    const int jobs = problem->jobs, machines = problem->machines;
    const int dimensions = mks_dimensions(problem);
    const char *const objective = makespan_objective_name(problem->objective);
    mks_put_integers(writer, MKS_KEY_MACHINES, &machines, 1);
    mks_put_integers(writer, MKS_KEY_JOBS, &jobs, 1);
    if (dimensions > 1) mks_put_integers(writer, MKS_KEY_DIMENSIONS, &dimensions, 1);
    if (objective && problem->objective != MAKESPAN_OBJECTIVE_MAKESPAN) {
        mks_put_keyword(writer, MKS_KEY_OBJECTIVE);
        mks_put_word(writer, ' ', objective);
        if (mks_objective_has_power(problem->objective))
            mks_put_number(writer, ' ', mks_power(problem));
    }
    mks_put_flag(writer, MKS_KEY_PREEMPTION, problem->preemption);
    mks_put_reals(writer, MKS_KEY_SIZES, problem->sizes, jobs, dimensions);
    mks_put_reals(writer, MKS_KEY_COSTS, problem->costs, jobs, machines * dimensions);
    mks_put_reals(writer, MKS_KEY_SPEEDS, problem->speeds, machines, 1);
    mks_put_reals(writer, MKS_KEY_INITIAL_LOADS, problem->initial_loads, machines, dimensions);
    mks_put_reals(writer, MKS_KEY_WEIGHTS, problem->weights, jobs, 1);
    mks_put_reals(writer, MKS_KEY_DEADLINES, problem->deadlines, jobs, 1);
    mks_put_eligible(writer, problem);
    mks_put_max_jobs(writer, problem);
    mks_put_flag(writer, MKS_KEY_EQUAL_COUNTS, problem->equal_counts);
    mks_put_groups(writer, MKS_KEY_TOGETHER, &problem->together);
    mks_put_groups(writer, MKS_KEY_APART, &problem->apart);
    mks_put_integers(writer, MKS_KEY_START, problem->start, jobs);
    mks_put_integers(writer, MKS_KEY_MAX_MOVES, problem->max_moves, 1);
    if (problem->names) mks_put_keyword(writer, MKS_KEY_NAMES);
    for (int job = 0; problem->names && job < jobs; job++)
        mks_put_name(writer, problem->names[job]);
    mks_put_byte(writer, '\n');
}

MAKESPAN_API makespan_error makespan_write(const makespan_problem *problem, char *text,
                                           size_t capacity, size_t *length) {
    char message[MAKESPAN_MESSAGE_SIZE];
    mks_writer writer = {text, text ? capacity : 0, 0};
    if (length) *length = 0;
    if (text && capacity > 0) text[0] = '\0';
    if (!problem || mks_validate(problem, message)) return MAKESPAN_ERROR_INVALID;
    if (!mks_objective_has_text(problem->objective)) return MAKESPAN_ERROR_NOT_APPLICABLE;
    mks_put_problem(&writer, problem);
    const bool fits = writer.length < writer.capacity;
    if (length) *length = writer.length;
    /* A text that is cut short could read as another problem, so none of it is left. */
    if (text && capacity > 0) text[fits ? writer.length : 0] = '\0';
    return fits ? MAKESPAN_OK : MAKESPAN_ERROR_MEMORY;
}

#endif /* MAKESPAN_NO_TEXT */

#if defined(__clang__)
#pragma STDC FP_CONTRACT DEFAULT
#elif defined(__GNUC__) && defined(__FP_FAST_FMA)
#pragma GCC pop_options
#endif

#undef MKS_NAMED
#undef MKS_LP
#undef MKS_GENERAL
#undef MKS_ALL_FIELDS
#undef MKS_TIME_LIMIT
#undef MKS_EXACT_DOUBLE
#undef MKS_TOLERANCE
#undef MKS_PREFETCH
#undef MKS_SHARED
#undef MKS_OWN_FRAME
#undef MKS_COUNT_OF
#undef MKS_FAIL
#undef MKS_NAME
#undef MKS_ALIGNMENT
#undef MKS_BLOCK_HEADER
#undef MKS_SMALLEST_BLOCK
#undef MKS_DEFAULT_CAP
#undef MKS_IS_INT
#undef MKS_ARRAY
#undef MKS_ZEROS
#undef MKS_COPY
#undef MKS_CLEAR
#undef MKS_REPORT_TICKS
#undef MKS_STRATA
#undef MKS_MOST_SUBSET_ITEMS
#undef MKS_TICKS_A_SUM
#undef MKS_CHANGES_A_STATE
#undef MKS_PROFIT_MARGIN
#undef MKS_TABLE_PROFIT
#undef MKS_UNREACHED
#undef MKS_LP_NOISE
#undef MKS_LP_SINGULAR
#undef MKS_LP_SAFE_PIVOT
#undef MKS_LP_RESIDUAL
#undef MKS_LP_TOLERANCE
#undef MKS_LP_LOOSEST
#undef MKS_LP_FIRST_SHIFT
#undef MKS_LP_LAST_SHIFT
#undef MKS_LP_SHAKY_PIVOT
#undef MKS_LP_REFRESH_STEPS
#undef MKS_LP_AGE_A_ROW
#undef MKS_RELABEL_ARCS
#undef MKS_UNSEEN
#undef MKS_SCANNED
#undef MKS_CONVEX_CEILING
#undef MKS_CONVEX_FLOOR
#undef MKS_CONVEX_DRIFT
#undef MKS_CONVEX_SWEEPS
#undef MKS_CONVEX_PATIENCE
#undef MKS_GENTLE_POWER
#undef MKS_POWER_STEP
#undef MKS_LINE_TRIALS
#undef MKS_LINE_ACCURACY
#undef MKS_ANY_MACHINES
#undef MKS_RULES
#undef MKS_OBJECTIVES
#undef MKS_RADIX_BITS
#undef MKS_BUILD_TICKS_A_JOB
#undef MKS_ANY_SCORE
#undef MKS_REAL_SCORE
#undef MKS_DEFAULT_TICKS
#undef MKS_DUAL_FUNCTIONS
#undef MKS_GREEDY_LOOKS
#undef MKS_WHOLE_JOB
#undef MKS_LEAST_FRACTION
#undef MKS_FIRST_HUB
#undef MKS_FIRST_PORT
#undef MKS_ASCENT_PASSES
#undef MKS_SAMPLED_JOBS
#undef MKS_MOVES_A_MACHINE
#undef MKS_FIRST_CROWDING
#undef MKS_CROWDING
#undef MKS_MISPLACED_JOBS
#undef MKS_PRICE_FLOOR
#undef MKS_SMALLEST_MOVE
#undef MKS_MOST_IDLE_ROUNDS
#undef MKS_STEEPEST_POWER
#undef MKS_NORM_GAP
#undef MKS_ESTIMATE_RATIO
#undef MKS_GRAPH_BALANCING_RATIO
#undef MKS_FIRST_CONVEX_GAP
#undef MKS_CONVEX_REFINEMENT
#undef MKS_CONVEX_ATTEMPTS
#undef MKS_SHORT_SHARE
#undef MKS_FEWEST_DRAWN
#undef MKS_MOST_DRAWN
#undef MKS_IDLE_ROUNDS
#undef MKS_RANKED_BITS
#undef MKS_STEPS_A_CREDIT
#undef MKS_KEY_WORDS
#undef MKS_TICKS_A_FAILURE
#undef MKS_DOMINANCE_JOBS
#undef MKS_MOST_KINDS
#undef MKS_TABLE_CELLS
#undef MKS_POOL_A_KIND
#undef MKS_NEW_COLUMNS
#undef MKS_COLUMN_GAIN
#undef MKS_SMOOTHING
#undef MKS_COLUMN_SLACK
#undef MKS_MANY_ALIKE
#undef MKS_LP_TICKS
#undef MKS_FINISHING_TICKS
#undef MKS_MOST_SPLIT_KINDS
#undef MKS_EXCHANGE_WINDOW
#undef MKS_SPLITS_A_KIND
#undef MKS_BARRED_COST
#undef MKS_COST_TICKS
#undef MKS_COST_KINDS
#undef MKS_COST_CELLS
#undef MKS_COST_COLUMNS
#undef MKS_COST_GAIN
#undef MKS_EXCHANGE_PREMIUM
#undef MKS_COST_TAIL_TICKS
#undef MKS_WALL
#undef MKS_PARTNERS
#undef MKS_PLACING_LOOKS
#undef MKS_MACHINE_LOOKS
#undef MKS_SWAP_MACHINES
#undef MKS_PLAIN_LOOKS
#undef MKS_WEIGHT_RISE
#undef MKS_STRICTNESS_RISE
#undef MKS_WEIGHT_DECAY
#undef MKS_HEAT
#undef MKS_MOST_KEPT
#undef MKS_MOST_LOOKS
#undef MKS_CHAIN_JOBS
#undef MKS_CHAIN_CHOICES
#undef MKS_PENALTY_RISE
#undef MKS_PENALTY_DECAY
#undef MKS_SEASON_STEPS
#undef MKS_MULTIPLIER_SUM
#undef MKS_HIGHEST_POWER
#undef MKS_GOAL_PROFIT
#undef MKS_DOUBTFUL_ITEMS
#undef MKS_KNAPSACK_STATES
#undef MKS_DEFLECTION
#undef MKS_OVERSHOOT
#undef MKS_USAGE_BLEND
#undef MKS_ROOT_TRIALS
#undef MKS_NODE_TRIALS
#undef MKS_FIRST_SLICE
#undef MKS_LP_WORTHWHILE
#undef MKS_LEVELLING_SHARE
#undef MKS_LEVELLING_TICKS
#undef MKS_HEURISTIC_TICKS
#undef MKS_SHAVING
#undef MKS_GUESSES
#undef MKS_THINNING_TICKS
#undef MKS_AIM_SHARE
#undef MKS_LOSS_SHARE
#undef MKS_DEALING_TICKS
#undef MKS_REARRANGED_MACHINES
#undef MKS_IDLE_PASSES
#undef MKS_COARSEST_BITS
#undef MKS_FEW_JOBS_EACH
#undef MKS_LOSS_A_STEP
#undef MKS_LEVEL_TICKS
#undef MKS_LARGEST_TERM
#undef MKS_FEW_SPEEDS
#undef MKS_LP_MACHINES
#undef MKS_PRICE_ROUNDS
#undef MKS_APTAS_PRECISION
#undef MKS_MANY_PAIRS
#undef MKS_BRANCHING_TICKS
#undef MKS_TINY_TREE_BITS
#undef MKS_CUTTING_STEPS
#undef MKS_FINISHING_SHARE
#undef MKS_FINISH_TICKS
#undef MKS_CUTTING_TICKS
#undef MKS_FINE_UNITS
#undef MKS_BALANCING_SHARE
#undef MKS_HUGE_COST
#undef MKS_DYNASEARCH_SPAN
#undef MKS_EXCHANGE_SPAN
#undef MKS_EXCHANGE_PARTNERS
#undef MKS_MOST_KICKS
#undef MKS_LEAP_PERIOD
#undef MKS_LEAP_KICKS
#undef MKS_LOSS_MEMORY
#undef MKS_WALK_HEAT
#undef MKS_FIRST_STEP
#undef MKS_SHORTEST_STEP
#undef MKS_STEP_GROWTH
#undef MKS_STEP_DECAY
#undef MKS_ASCENT_PATIENCE
#undef MKS_PRICE_STEPS
#undef MKS_PRICE_PRECISION
#undef MKS_AVERAGED_STEPS
#undef MKS_MOST_RANGES
#undef MKS_PRICED_COSTS
#undef MKS_PATHS_KEPT
#undef MKS_MOST_POINTS
#undef MKS_NO_PATH
#undef MKS_MOST_PATH_CELLS
#undef MKS_PATH_STEPS
#undef MKS_MOST_JOB_CELLS
#undef MKS_FEWEST_JOB_CELLS
#undef MKS_FIRST_TURN_A_JOB
#undef MKS_FEW_ORDERED_JOBS
#undef MKS_PRICE_STEPS_FIRST
#undef MKS_NO_JOB
#undef MKS_LEVEL_GROWTH
#undef MKS_LEVEL_FLOOR
#undef MKS_COVER_WINDOWS
#undef MKS_COVER_VIOLATION
#undef MKS_COVER_COLUMNS
#undef MKS_COVER_CUTS
#undef MKS_COVER_PROGRESS
#undef MKS_COVER_PATIENCE
#undef MKS_COVER_NOISE
#undef MKS_COVER_SETTINGS
#undef MKS_COVER_TRIALS
#undef MKS_COVER_TRIAL_JOBS
#undef MKS_DELAY_HEAT
#undef MKS_BOX_CELLS
#undef MKS_BOX_STEPS
#undef MKS_BOX_ASCENTS
#undef MKS_FIRST_ANNEALING
#undef MKS_PROVABLE_JOBS
#undef MKS_FIRST_BOXES
#undef MKS_UNBROKEN_SHARE
#undef MKS_UNBROKEN_TICKS_A_JOB
#undef MKS_DECISIVE_DIGITS
#undef MKS_LIMBS
#undef MKS_DECIMAL_SIZE
#undef MKS_HIDDEN_BIT
#undef MKS_SHOWN_BYTES
#undef MKS_KEYWORDS
#undef MKS_SNIFFED_BYTES
#undef MKS_SAMPLE_ROWS
#undef MKS_GROUPED_BYTES
#undef MKS_HEADINGS
#undef MKS_TOTAL_SLACK
#undef MKS_VALUES_PER_LINE

#endif /* MAKESPAN_IMPLEMENTATION */

/* This software is available under either of two licences, as you prefer.

   MIT License

   Copyright (c) 2026 The makespan.h authors

   Permission is hereby granted, free of charge, to any person obtaining a copy of this software and
   associated documentation files (the "Software"), to deal in the Software without restriction,
   including without limitation the rights to use, copy, modify, merge, publish, distribute,
   sublicense, and/or sell copies of the Software, and to permit persons to whom the Software is
   furnished to do so, subject to the following conditions:

   The above copyright notice and this permission notice shall be included in all copies or
   substantial portions of the Software.

   THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR IMPLIED, INCLUDING BUT
   NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY, FITNESS FOR A PARTICULAR PURPOSE AND
   NONINFRINGEMENT. IN NO EVENT SHALL THE AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM,
   DAMAGES OR OTHER LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
   OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE SOFTWARE.

   The Unlicense

   This is free and unencumbered software released into the public domain.

   Anyone is free to copy, modify, publish, use, compile, sell, or distribute this software, either
   in source code form or as a compiled binary, for any purpose, commercial or non-commercial, and
   by any means.

   In jurisdictions that recognize copyright laws, the author or authors of this software dedicate
   any and all copyright interest in the software to the public domain. We make this dedication for
   the benefit of the public at large and to the detriment of our heirs and successors. We intend
   this dedication to be an overt act of relinquishment in perpetuity of all present and future
   rights to this software under copyright law.

   THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR IMPLIED, INCLUDING BUT
   NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY, FITNESS FOR A PARTICULAR PURPOSE AND
   NONINFRINGEMENT. IN NO EVENT SHALL THE AUTHORS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
   LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM, OUT OF OR IN
   CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE SOFTWARE.

   See <https://unlicense.org>. */
