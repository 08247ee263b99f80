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

   TO LIMIT THE TIME, set options.work. A tick is about a nanosecond on a desktop processor, but is
   counted and not timed: the same problem, options and seed give the same answer. For a deadline,
   read your clock in options.progress and return MAKESPAN_STOP. A spent budget is no error: the
   best schedule so far comes back, with a valid bound.

   TO LIMIT THE MEMORY, set options.memory. With makespan_minimum_memory bytes `auto` always
   answers; more turns on stronger phases.

   NUMBERS. Whole numbers and decimals of up to nine places are scaled to 64-bit integers where they
   fit, and "optimal" is then exact. Otherwise it means within a relative 1e-9.

   BUILD OPTIONS, defined before the implementation. None changes a type.
       MAKESPAN_STATIC      every function is private to the including file
       MAKESPAN_NO_MALLOC   no default allocator: memory comes from options.memory alone
       MAKESPAN_NO_TEXT     no makespan_parse, makespan_free_input or makespan_write

   The licence, MIT or Unlicense, is at the end of this file. */

#ifndef MAKESPAN_H
#define MAKESPAN_H

#include <float.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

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

typedef enum makespan_error {
    MAKESPAN_OK,
    MAKESPAN_ERROR_INVALID,        /* a bad field, option or line of text */
    MAKESPAN_ERROR_INFEASIBLE,     /* proved: no schedule meets the constraints */
    MAKESPAN_ERROR_NOT_FOUND,      /* a limit came before any schedule; one may exist */
    MAKESPAN_ERROR_MEMORY,         /* the buffer, the cap or the allocator gave out */
    MAKESPAN_ERROR_NOT_APPLICABLE, /* the algorithm does not cover this problem */
    MAKESPAN_ERROR_BAD_SCHEDULE    /* the checker found a broken rule */
} makespan_error;

typedef enum makespan_objective {
    /* Of the machines' loads, over all dimensions. */
    MAKESPAN_OBJECTIVE_MAKESPAN,    /* minimise the largest */
    MAKESPAN_OBJECTIVE_NORM,        /* minimise (sum of load^power)^(1 / power), for power >= 1 */
    MAKESPAN_OBJECTIVE_MAX_MIN,     /* maximise the smallest */
    MAKESPAN_OBJECTIVE_CONVEX_SUM,  /* minimise the sum of a convex load_function */
    MAKESPAN_OBJECTIVE_CONVEX_MAX,  /* minimise the largest value of a convex load_function */
    MAKESPAN_OBJECTIVE_CONCAVE_SUM, /* maximise the sum of a concave load_function */
    MAKESPAN_OBJECTIVE_CONCAVE_MIN, /* maximise the smallest value of a concave load_function */
    /* Of a timeline: minimise a sum over the jobs, each with weight w and completion time C. */
    MAKESPAN_OBJECTIVE_COMPLETION,  /* w C^power */
    MAKESPAN_OBJECTIVE_TARDINESS,   /* w max(C - deadline, 0) */
    MAKESPAN_OBJECTIVE_LATE_JOBS,   /* w, if C > deadline */
    MAKESPAN_OBJECTIVE_EXPONENTIAL, /* w e^(power C) */
    MAKESPAN_OBJECTIVE_JOB_COST     /* w job_cost(job, C) */
} makespan_objective;

typedef enum makespan_algorithm {
    MAKESPAN_ALGORITHM_AUTO,        /* the best answer and bound to be had within the budget */
    MAKESPAN_ALGORITHM_LPT,         /* longest job first, onto the machine that ends it soonest */
    MAKESPAN_ALGORITHM_MULTIFIT,    /* bisection over first-fit-decreasing packings */
    MAKESPAN_ALGORITHM_DIFFERENCING /* Karmarkar and Karp's largest differencing method */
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
    bool estimate;   /* also estimate the optimum, where the algorithm can */
    uint64_t seed;
    makespan_memory memory;
    /* Called about every 100,000 ticks. After MAKESPAN_STOP it is not called again. */
    makespan_action (*progress)(void *user, const makespan_progress *progress);
    void *user;
} makespan_options;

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

/* Verifies any assignment against every constraint, with none of the solvers' code, and sets
   result->value. loads, if not NULL, receives [machine][dimension] loads. Of the options only the
   memory is used. options and result may be NULL. */
MAKESPAN_API makespan_error makespan_check(const makespan_problem *problem,
                                           const makespan_options *options, const int *machine_of,
                                           double *loads, makespan_result *result);

/* A size of buffer with which `auto` always answers: under 32 bytes a job on identical machines,
   beyond a fixed 64. Returns 0 for an invalid problem. */
MAKESPAN_API size_t makespan_minimum_memory(const makespan_problem *problem);

typedef enum makespan_format {
    MAKESPAN_FORMAT_AUTO,   /* recognise it from the content */
    MAKESPAN_FORMAT_NATIVE, /* keywords, each followed by its values */
    MAKESPAN_FORMAT_P_CMAX, /* p p_cmax JOBS MACHINES sizes... 0 */
    MAKESPAN_FORMAT_LIST,   /* sizes alone; needs parse_options.machines */
    MAKESPAN_FORMAT_FANJUL  /* the cost matrices of Fanjul-Peyro and Ruiz */
} makespan_format;

typedef struct makespan_parse_options {
    makespan_format format;
    int machines; /* overrides the text's count */
    makespan_memory memory;
} makespan_parse_options;

/* A parsed problem, and the owner of its arrays. */
typedef struct makespan_input {
    makespan_problem problem;
    makespan_format format;              /* as recognised */
    int line;                            /* of an error, from 1; 0 if no one line is at fault */
    char message[MAKESPAN_MESSAGE_SIZE]; /* the error; after success a warning, or empty */
    makespan_memory private_memory;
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

/* CONTENTS. A section calls only what stands above it.
       base: numbers
       base: messages
       base: arena
       base: work meter
       base: random numbers
       base: sorting
       kernels: subset sums
       model: validation
       model: checker
       model: classification
       model: building
       model: unlike machines
       model: incumbent
       model: packing bounds
       algorithms: greedy
       algorithms: lpt
       algorithms: multifit
       algorithms: differencing
       search: re-splits
       search: repair
       search: failure memory
       search: bin completion
       solve: narrowing
       solve: identical machines
       solve: entry points
       text: decimals
       text: scanning
       text: names
       text: native values
       text: native reader
       text: readers of sizes
       text: reader of costs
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
/* Where the input cannot be scaled exactly, "optimal" means within this relative distance. */
#define MKS_TOLERANCE 1e-9
/* Asks for memory that is about to be written, where the compiler has a way to. */
#ifdef __GNUC__
#define MKS_PREFETCH(address) __builtin_prefetch(address, 1)
#else
#define MKS_PREFETCH(address) ((void)0)
#endif
#define MKS_COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

static inline int mks_min(int a, int b) {
    return a < b ? a : b;
}

static inline int mks_max(int a, int b) {
    return a > b ? a : b;
}

static inline int64_t mks_min64(int64_t a, int64_t b) {
    return a < b ? a : b;
}

static inline int64_t mks_max64(int64_t a, int64_t b) {
    return a > b ? a : b;
}

static inline int64_t mks_abs64(int64_t a) {
    return a < 0 ? -a : a;
}

static inline double mks_min_real(double a, double b) {
    return a < b ? a : b;
}

static inline double mks_max_real(double a, double b) {
    return a > b ? a : b;
}

/* For a >= 0 and b > 0. */
static inline int64_t mks_divide_up(int64_t a, int64_t b) {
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
    bool exact;      /* otherwise units are rounded down, so that lower bounds carry over */
} mks_scale;

/* A scale that keeps `reach` within MKS_TIME_LIMIT: the decimal one if it fits, else binary. */
static mks_scale mks_choose_scale(double decimal_factor, double reach) {
    const double limit = 0.99 * (double)MKS_TIME_LIMIT; /* reach is itself a rounded sum */
    mks_scale scale = {decimal_factor, decimal_factor > 1 ? 0.5 : 0.0, 1, true};
    if (decimal_factor > 0 && reach * decimal_factor <= limit) return scale;
    scale.factor = 1;
    scale.rounding = 0;
    scale.exact = false;
    while (reach * scale.factor > limit) scale.factor /= 2;
    while (reach * scale.factor <= limit / 2 && scale.factor < 1e300) scale.factor *= 2;
    return scale;
}

static inline mks_time mks_to_units(const mks_scale *scale, double value) {
    return (mks_time)(value * scale->factor + scale->rounding);
}

static inline double mks_from_units(const mks_scale *scale, mks_time units) {
    return (double)(units * scale->step) / scale->factor;
}

/* ==== base: messages =============================================================================
   Error messages without stdio, and the names of the public enums.
   Uses: numbers. */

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

/* The name at a position in a row of names, each ended by a zero byte; NULL past the last. */
static const char *mks_name_at(const char *names, int position) {
    for (; position > 0 && *names; position--) names += strlen(names) + 1;
    return position == 0 && *names ? names : NULL;
}

MAKESPAN_API const char *makespan_error_name(makespan_error error) {
    return mks_name_at("ok\0invalid input\0infeasible\0no schedule found\0out of memory\0"
                       "does not apply\0bad schedule\0",
                       (int)error);
}

MAKESPAN_API const char *makespan_objective_name(makespan_objective objective) {
    return mks_name_at("makespan\0norm\0max-min\0convex-sum\0convex-max\0concave-sum\0concave-min\0"
                       "completion\0tardiness\0late-jobs\0exponential\0job-cost\0",
                       (int)objective);
}

MAKESPAN_API const char *makespan_format_name(makespan_format format) {
    return mks_name_at("auto\0native\0p-cmax\0list\0fanjul\0", (int)format);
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

typedef struct mks_block {
    struct mks_block *previous;
    size_t size;
} mks_block;

/* A state of the arena, to which mks_release returns. */
typedef struct mks_mark {
    mks_block *block;
    unsigned char *next;
    size_t room; /* bytes from next to the end of the block or buffer */
    size_t used;
} mks_mark;

typedef struct mks_arena {
    makespan_memory memory;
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
        arena->top.next = (unsigned char *)arena->memory.buffer + skip;
        arena->limit = arena->top.room = size - (MKS_ALIGNMENT - 1);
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
    const size_t allowed = arena->limit - arena->top.used;
    const size_t shared = allowed < MKS_SMALLEST_BLOCK ? allowed : MKS_SMALLEST_BLOCK;
    const size_t room = bytes > shared ? bytes : shared;
    if (arena->memory.buffer || !arena->memory.allocate || room > SIZE_MAX - MKS_BLOCK_HEADER)
        return false;
    void *const memory = arena->memory.allocate(arena->memory.user, room + MKS_BLOCK_HEADER);
    if (!memory) return false;
    mks_block *const block = (mks_block *)memory;
    block->previous = arena->top.block;
    block->size = room + MKS_BLOCK_HEADER;
    arena->top.block = block;
    arena->top.next = (unsigned char *)memory + MKS_BLOCK_HEADER;
    arena->top.room = room;
    return true;
}

static inline size_t mks_available(const mks_arena *arena) {
    return (arena->limit - arena->top.used) / MKS_ALIGNMENT * MKS_ALIGNMENT;
}

/* An uninitialised array, or NULL. Failure sticks, so a row of requests needs one test only. */
static void *mks_allocate(mks_arena *arena, int64_t count, size_t item_size) {
    if (count < 1) count = 1;
    if ((uint64_t)count > mks_available(arena) / item_size) arena->failed = true;
    if (arena->failed) return NULL;
    const size_t bytes =
        ((size_t)count * item_size + MKS_ALIGNMENT - 1) / MKS_ALIGNMENT * MKS_ALIGNMENT;
    if (bytes > arena->top.room && !mks_add_block(arena, bytes)) {
        arena->failed = true;
        return NULL;
    }
    void *const array = arena->top.next;
    arena->top.next += bytes;
    arena->top.room -= bytes;
    arena->top.used += bytes;
    if (arena->top.used > arena->peak) arena->peak = arena->top.used;
    return array;
}

static void *mks_allocate_zeros(mks_arena *arena, int64_t count, size_t item_size) {
    void *const array = mks_allocate(arena, count, item_size);
    if (array && count > 0) memset(array, 0, (size_t)count * item_size);
    return array;
}

#define MKS_ARRAY(arena, type, count) ((type *)mks_allocate(arena, count, sizeof(type)))
#define MKS_ZEROS(arena, type, count) ((type *)mks_allocate_zeros(arena, count, sizeof(type)))
#define MKS_COPY(to, from, count) memcpy(to, from, (size_t)(count) * sizeof *(to))
#define MKS_CLEAR(array, count) memset(array, 0, (size_t)(count) * sizeof *(array))

/* Gives back all that was taken since `mark = arena->top`, and forgets any failure. */
static void mks_release(mks_arena *arena, mks_mark mark) {
    while (arena->top.block != mark.block) {
        mks_block *const block = arena->top.block;
        arena->top.block = block->previous;
        arena->memory.release(arena->memory.user, block, block->size);
    }
    arena->top = mark;
    arena->failed = false;
}

static void mks_close_arena(mks_arena *arena) {
    const mks_mark empty = {NULL, NULL, 0, 0};
    mks_release(arena, empty);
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
static inline void mks_charge(mks_meter *meter, mks_ticks ticks) {
    meter->work += ticks;
}

/* The extra cost of reaching one of so many records at random, as they outgrow the caches. */
static inline mks_ticks mks_touch_ticks(int64_t records) {
    return records < 1 << 15 ? 0 : records < 1 << 19 ? 12 : records < 1 << 22 ? 50 : 120;
}

static inline mks_ticks mks_ticks_left(const mks_meter *meter) {
    return meter->stopped ? 0 : mks_max64(meter->phase_end - meter->work, 0);
}

/* Opens a phase of at most `ticks` within the current one. Returns what mks_end_phase needs. */
static mks_ticks mks_begin_phase(mks_meter *meter, mks_ticks ticks) {
    const mks_ticks outer_end = meter->phase_end;
    if (ticks < outer_end - meter->work) meter->phase_end = meter->work + ticks;
    meter->next_check = 0;
    return outer_end;
}

static void mks_end_phase(mks_meter *meter, mks_ticks outer_end) {
    meter->phase_end = outer_end;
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
    return (double)(int64_t)(mks_random_bits(random) >> 11) / 9007199254740992.0;
}

/* What every kernel and algorithm works with. */
typedef struct mks_context {
    mks_arena arena;
    mks_meter meter;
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
   A comparison sort for indices, and a radix sort for packed keys.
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

/* Orders indices by rising values in an array of int64_t. */
static int mks_by_rising_key(const void *data, int a, int b) {
    const int64_t *const key = (const int64_t *)data;
    return (key[a] > key[b]) - (key[a] < key[b]);
}

static void mks_fill_indices(int *items, int count) {
    for (int k = 0; k < count; k++) items[k] = k;
}

static void mks_fill(int *items, int count, int value) {
    for (int k = 0; k < count; k++) items[k] = value;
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
   The first half of the DP enumerator: which sums the subsets of some numbers have. Small numbers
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

static inline int64_t mks_bit_set_words(int count, int64_t total) {
    return (total / 64 + 1) * (count + 1);
}

static inline int64_t mks_list_words(int count) {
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
        const int64_t *found = lists + (1 << item);
        for (int step = (1 << item) / 2; step > 0; step /= 2)
            found += found[step] <= sum ? step : 0;
        if (*found == sum) continue;
        chosen |= (uint64_t)1 << item;
        sum -= size[item];
    }
    return chosen;
}

/* Horowitz and Sahni's method: list the sums of each half, and sweep the lists against each other. */
static bool mks_nearest_by_lists(mks_meter *meter, mks_subset_query *query) {
    const int front = query->count / 2, back = query->count - front;
    int64_t *const front_lists = (int64_t *)query->space, *const back_lists =
                                                              front_lists + (2 << front);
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
    for (int job = 0; problem->names && !validation->error && job < jobs; job++)
        if (!problem->names[job])
            validation->error =
                MKS_FAIL(validation->message, MAKESPAN_ERROR_INVALID, "names[%d] is NULL", job);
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
    if (!problem) return MKS_FAIL(message, MAKESPAN_ERROR_INVALID, "problem is NULL");
    mks_validate_times(&validation, problem);
    if (!validation.error) mks_validate_constraints(&validation, problem);
    if (!validation.error) mks_validate_objective(&validation, problem);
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

static inline bool mks_may_run(const makespan_problem *problem, int job, int machine) {
    const makespan_lists *const eligible = &problem->eligible;
    if (machine < 0 || machine >= problem->machines) return false;
    if (problem->pinned && problem->pinned[job] != MAKESPAN_NONE && problem->pinned[job] != machine)
        return false;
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
    if (!problem->max_moves) return MAKESPAN_OK;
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
    if (error || !(mks_limits_counts(problem) || problem->together.count || problem->apart.count))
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
    const int dimensions = mks_dimensions(problem);
    double factor = mks_decimal_factor(problem->initial_loads, problem->machines * dimensions, 1);
    if (problem->costs)
        factor = mks_decimal_factor(problem->costs, problem->jobs * problem->machines * dimensions,
                                    factor);
    factor = mks_decimal_factor(problem->sizes, problem->jobs * dimensions, factor);
    return mks_decimal_factor(problem->initial_loads, problem->machines * dimensions, factor);
}

static inline double mks_whole_decimal(double value, double factor) {
    return factor > 1 ? (double)(int64_t)(value * factor + 0.5) : value;
}

/* Decimals are added as whole numbers, so that 0.1 and 0.2 make 0.3. */
static void mks_add_up_loads(const makespan_problem *problem, const int *machine_of,
                             double *loads) {
    const int dimensions = mks_dimensions(problem);
    const double factor = mks_max_real(mks_time_factor(problem), 1);
    for (int k = 0; k < problem->machines * dimensions; k++) loads[k] = 0;
    for (int job = 0; job < problem->jobs; job++) {
        const double *const time = problem->costs ? mks_cost_of(problem, job, machine_of[job])
                                                  : problem->sizes + (ptrdiff_t)job * dimensions;
        for (int dimension = 0; dimension < dimensions; dimension++)
            loads[machine_of[job] * dimensions + dimension] +=
                mks_whole_decimal(time[dimension], factor);
    }
    for (int k = 0; k < problem->machines * dimensions; k++) {
        if (problem->speeds) loads[k] /= problem->speeds[k / dimensions];
        if (problem->initial_loads)
            loads[k] += mks_whole_decimal(problem->initial_loads[k], factor);
        loads[k] /= factor;
    }
}

/* Dividing by the largest load keeps any power from overflowing. */
static double mks_norm(const double *loads, int count, double power) {
    double top = 0, sum = 0;
    for (int k = 0; k < count; k++) top = mks_max_real(top, loads[k]);
    if (top == 0) return 0;
    for (int k = 0; k < count; k++) sum += power == 1 ? loads[k] : pow(loads[k] / top, power);
    return power == 1 ? sum : top * pow(sum, 1 / power);
}

static inline bool mks_maximises(makespan_objective objective) {
    return objective == MAKESPAN_OBJECTIVE_MAX_MIN || objective == MAKESPAN_OBJECTIVE_CONCAVE_SUM ||
           objective == MAKESPAN_OBJECTIVE_CONCAVE_MIN;
}

static makespan_error mks_value_of_loads(const makespan_problem *problem, const double *loads,
                                         makespan_result *result) {
    const makespan_objective objective = problem->objective;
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
        if (!mks_is_finite(term) || term < 0 || !mks_is_finite(value + term))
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

/* Jobs come by falling size. A job's choices are the machines that it may use, in rising order;
   solvers reach them through the functions below, which hide what is stored and what is implied. */
typedef struct mks_model {
    const makespan_problem *problem;
    mks_features features;
    int jobs, dimensions;
    int machines;      /* in a problem without features, no more than there are jobs */
    int sized_jobs;    /* those before the first of size zero, in one dimension */
    int *caller_job;   /* [job]: its number in the problem; then as many entries to spare */
    mks_time *size;    /* [job][dimension]; with MKS_COSTS, the job's shortest time */
    mks_time total;    /* of all sizes */
    double *rate;      /* [machine], with MKS_SPEEDS: units of time for a unit of size */
    int *first_choice; /* [jobs + 1], or NULL; a job with an empty range may use every machine */
    int *choice;
    mks_time *choice_time; /* [choice][dimension], with MKS_COSTS */
    mks_time *initial;     /* [machine][dimension], with MKS_INITIAL_LOADS */
    mks_time longest;      /* times are cut off here; no good schedule has one so long */
    mks_scale scale;       /* of times */
} mks_model;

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
    if (!model->rate) return size;
    const double time = (double)size * model->rate[machine];
    return time < (double)model->longest ? (mks_time)time : model->longest;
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
    return model->initial ? model->initial[machine * model->dimensions + dimension] : 0;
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
                model->choice_time ? mks_time_on(model, job, machine_of[job], dimension)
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

#define MKS_EXACT_DOUBLE 9007199254740992.0 /* whole numbers up to this are doubles */

/* What the scale depends on, in the caller's numbers. */
typedef struct mks_extent {
    int64_t choices; /* to be stored */
    double fastest, slowest;
    double total_size;
    double shortest_sum; /* over the jobs, of the choice with the least time in all dimensions */
    double least_time;   /* above zero */
    double initial_sum, initial_top;
    double *key, *worst; /* [job]: its least and its most time, over all dimensions */
    int *list;           /* scratch space for one job's machines */
} mks_extent;

static int mks_by_number(const void *data, int a, int b) {
    (void)data;
    return (a > b) - (a < b);
}

static inline bool mks_is_pinned(const makespan_problem *problem, int job) {
    return problem->pinned && problem->pinned[job] != MAKESPAN_NONE;
}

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

static double mks_sum_of(const double *values, int count) {
    double sum = 0;
    for (int k = 0; k < count; k++) sum += values[k];
    return sum;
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
        if (time > 0) extent->least_time = mks_min_real(extent->least_time, time);
    }
    if (count == 0) return false;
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
        extent->initial_top = mks_max_real(extent->initial_top, problem->initial_loads[k]);
    }
}

/* A time beyond which nothing changes: putting each job where it is quickest beats any schedule
   that has one so long. Cutting times off there keeps the precision for those that matter. */
static double mks_longest_useful_time(const mks_model *model, const mks_extent *extent) {
    const double quick = extent->shortest_sum + extent->initial_sum;
    if (model->features & (MKS_COUNTS | MKS_APART | MKS_START | MKS_MAX_MIN | MKS_LOAD_FUNCTION))
        return DBL_MAX;
    return quick > 0 ? 4 * quick : extent->least_time;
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
static mks_scale mks_scale_model(mks_model *model, const mks_extent *extent) {
    const makespan_problem *const problem = model->problem;
    const double longest = mks_longest_useful_time(model, extent),
                 factor = mks_time_factor(problem);
    /* Packings with a capacity for each machine need four times machines x the total size. */
    const double packed = extent->total_size * 4 * model->machines;
    double sum = extent->initial_sum, top = 0;
    for (int job = 0; job < model->jobs; job++) {
        sum += mks_min_real(extent->worst[job], longest);
        top = mks_max_real(top, mks_min_real(extent->worst[job], longest));
    }
    const double reach = sum + (top + extent->initial_top) * model->machines * model->dimensions;
    mks_scale sizes = mks_choose_scale(factor, problem->speeds          ? packed
                                               : problem->initial_loads ? reach + packed
                                                                        : reach);
    model->scale = sizes;
    if (problem->speeds) {
        const double speed_factor = mks_decimal_factor(problem->speeds, model->machines, 1);
        const double multiple = sizes.exact ? mks_common_speed(problem, speed_factor) : 0;
        const double whole = multiple > 0 ? factor * (multiple / speed_factor) : 0;
        const double exact_reach =
            (extent->total_size / extent->slowest + extent->initial_sum) * whole;
        model->scale = mks_choose_scale(
            mks_max_real(exact_reach, whole) < MKS_EXACT_DOUBLE / 8 ? whole : 0, reach);
        for (int machine = 0; machine < model->machines; machine++)
            model->rate[machine] =
                model->scale.exact
                    ? multiple / mks_whole_decimal(problem->speeds[machine], speed_factor)
                    : mks_min_real(model->scale.factor / sizes.factor, 1e200) /
                          problem->speeds[machine];
    }
    model->longest = longest < (double)MKS_TIME_LIMIT / model->scale.factor
                         ? mks_to_units(&model->scale, longest)
                         : MKS_TIME_LIMIT;
    return sizes;
}

static inline mks_time mks_cut_to_units(const mks_model *model, double time) {
    return time < (double)model->longest / model->scale.factor ? mks_to_units(&model->scale, time)
                                                               : model->longest;
}

/* Stores a job's choices and times. */
static void mks_store_job(mks_model *model, int job, const mks_scale *sizes, int *list) {
    const makespan_problem *const problem = model->problem;
    const int source = model->caller_job[job], dimensions = model->dimensions;
    const int count =
        model->first_choice ? mks_max(mks_list_machines(problem, source, list), 0) : 0;
    const int first = model->first_choice ? model->first_choice[job] : 0;
    if (model->first_choice) model->first_choice[job + 1] = first + count;
    if (count) MKS_COPY(model->choice + first, list, count);
    if (count && count < model->machines) model->features |= MKS_ELIGIBILITY;
    for (int dimension = 0; dimension < dimensions; dimension++) {
        mks_time size = problem->costs
                            ? model->longest
                            : mks_to_units(sizes, problem->sizes[source * dimensions + dimension]);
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
    if (model->jobs == 0 || model->size[0] == 0 ||
        model->features & (MKS_ELIGIBILITY | MKS_DIMENSIONS))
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
    if (!model->choice_time && !(model->features & MKS_ELIGIBILITY)) model->first_choice = NULL;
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
    for (int job = 0; job < model->jobs; job++) mks_store_job(model, job, &sizes, extent->list);
    for (int k = 0; model->initial && k < model->machines * model->dimensions; k++)
        model->initial[k] = mks_to_units(&model->scale, problem->initial_loads[k]);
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
    if (model->features & (MKS_COSTS | MKS_ELIGIBILITY)) {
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

/* The model must be zero beforehand. */
static makespan_error mks_build_model(mks_context *context, const makespan_problem *problem,
                                      mks_model *model, char *message) {
    makespan_error error = MAKESPAN_OK;
    model->problem = problem;
    model->features = mks_declared_features(problem);
    model->jobs = problem->jobs;
    model->machines = problem->machines;
    model->dimensions = mks_dimensions(problem);
    if (model->features)
        error = mks_build_unlike(context, problem, model, message);
    else if (!mks_build_identical(context, problem, model))
        error = mks_fail_memory(message);
    if (!error) mks_finish_model(model);
    return error;
}

/* ==== model: incumbent ===========================================================================
   The best schedule and the best bound so far, which every algorithm improves.
   Uses: work meter, building. */

typedef struct mks_solver {
    mks_context context;
    mks_model model;
    const makespan_options *options;
    makespan_result *result; /* algorithms set its guarantee and message */
    int *best;               /* [job]: its machine */
    mks_time
        *load; /* [machine][dimension]: scratch space, which every function here may overwrite */
    bool has_schedule;
    mks_time value, bound;
} mks_solver;

/* The default budget: a few tens of milliseconds. */
#define MKS_DEFAULT_TICKS 30000000

static void mks_raise_bound(mks_solver *solver, mks_time bound) {
    solver->bound = mks_max64(solver->bound, bound);
    solver->context.meter.progress.bound = mks_from_units(&solver->model.scale, solver->bound);
}

/* Announces that solver->best holds a schedule of this value. The first starts the default budget. */
static void mks_set_value(mks_solver *solver, mks_time value) {
    mks_meter *const meter = &solver->context.meter;
    if (!solver->has_schedule && solver->options->work == 0)
        meter->limit = meter->phase_end = meter->work + MKS_DEFAULT_TICKS;
    solver->has_schedule = meter->progress.has_schedule = true;
    solver->value = value;
    meter->progress.value = mks_from_units(&solver->model.scale, value);
}

/* Announces that solver->best has been overwritten, and leaves its loads in solver->load. */
static void mks_adopt_best(mks_solver *solver) {
    mks_charge(&solver->context.meter,
               3 * ((mks_ticks)solver->model.jobs + solver->model.machines));
    mks_set_value(solver, mks_measure_loads(&solver->model, solver->best, solver->load));
}

/* Makes a schedule the best if it is better. */
static bool mks_offer(mks_solver *solver, const int *machine_of) {
    const mks_time value = mks_measure_loads(&solver->model, machine_of, solver->load);
    mks_charge(&solver->context.meter,
               4 * ((mks_ticks)solver->model.jobs + solver->model.machines));
    if (solver->has_schedule && value >= solver->value) return false;
    MKS_COPY(solver->best, machine_of, solver->model.jobs);
    mks_set_value(solver, value);
    return true;
}

static inline double mks_epsilon(const mks_solver *solver) {
    return solver->options->epsilon > 0 ? solver->options->epsilon : 0.05;
}

/* The largest value that would still count as better than the best schedule. */
static mks_time mks_worthwhile_value(const mks_solver *solver) {
    const double rounding = solver->model.scale.exact ? 0 : MKS_TOLERANCE / 2;
    const double gap = mks_min_real(mks_max_real(solver->options->gap, rounding), 1);
    return solver->value - 1 - (mks_time)((double)solver->value * gap);
}

static inline bool mks_is_settled(const mks_solver *solver) {
    return solver->has_schedule && mks_worthwhile_value(solver) < solver->bound;
}

static inline bool mks_goes_on(mks_solver *solver) {
    return !mks_is_settled(solver) && mks_spend(&solver->context.meter, 1);
}

/* ==== model: packing bounds ======================================================================
   Lower bounds for identical machines, and proofs that jobs do not fit into bins of a capacity.
   Uses: arena, work meter. */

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

static mks_packing mks_packing_of(const mks_model *model, mks_time capacity) {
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
static inline int64_t mks_dual_worth(mks_time size, mks_time capacity, int order) {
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
    for (int small = stock->kinds - 1, large = 0; excess <= 0 && small >= 0; small--) {
        const mks_time threshold = stock->size[small];
        if (2 * threshold > capacity) break;
        for (; excess <= 0 && stock->size[large] > capacity - threshold; large++)
            excess +=
                stock->count[large] * (full - mks_dual_worth(stock->size[large], capacity, order));
        if (excess <= 0) excess -= stock->count[small] * mks_dual_worth(threshold, capacity, order);
    }
    return excess > 0;
}

/* Bisects from bound to the packing's capacity for the highest capacity that can be refuted. */
static mks_time mks_bin_packing_bound(mks_context *context, const mks_packing *packing,
                                      mks_time bound) {
    const mks_mark mark = context->arena.top;
    const int orders = packing->capacity < INT64_MAX / MKS_DUAL_FUNCTIONS ? MKS_DUAL_FUNCTIONS : 1;
    mks_stock stock;
    const bool ready = mks_take_stock(context, packing, &stock);
    for (mks_time trial = bound, high = packing->capacity; ready && bound <= high;
         trial = bound + (high - bound) / 2) {
        bool refuted = false;
        for (int order = 0;
             order < orders && !refuted && mks_spend(&context->meter, 8 * (mks_ticks)stock.kinds);
             order++)
            refuted = mks_worth_refutes(&stock, packing->bins, trial, order);
        if (refuted)
            bound = trial + 1;
        else
            high = trial - 1;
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
    if (!model->features) {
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

#define MKS_GREEDY_LOOKS 256 /* machines tried for a job that may go anywhere */

/* For one dimension. Puts each job where it ends soonest; with costs, time that it takes beyond its
   shortest counts again, as it is lost to the other jobs. Overwrites the best schedule. */
static void mks_greedy(mks_solver *solver) {
    const mks_model *const model = &solver->model;
    const int fastest = mks_fastest_machine(model);
    mks_time *const load = solver->load;
    for (int machine = 0; machine < model->machines; machine++)
        load[machine] = mks_initial_load(model, machine, 0);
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
            solver->best[job] = machine;
        }
        load[solver->best[job]] += taken;
        mks_charge(&solver->context.meter, 3 * (mks_ticks)looks);
    }
    mks_adopt_best(solver);
}

/* ==== algorithms: lpt ============================================================================
   Graham's rule, from "Bounds on multiprocessing timing anomalies": the longest job first, each
   onto the machine that ends it soonest.
   Uses: incumbent. */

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

static void mks_lpt_identical(mks_solver *solver) {
    const mks_model *const model = &solver->model;
    const int machines = model->machines, shift = mks_bit_length((uint64_t)machines);
    const uint64_t mask = ((uint64_t)1 << shift) - 1;
    /* Loads count from 1, so that the zeros of the empty tournament win and are pushed out. */
    uint64_t *const loser = (uint64_t *)solver->load;
    uint64_t lightest = 0, heaviest = mask + 1;
    MKS_CLEAR(loser, machines);
    for (int machine = 0; machine < machines; machine++)
        lightest = mks_replay(loser, machines + machine, mask + 1 + (uint64_t)machine);
    for (int job = 0; job < model->jobs; job++) {
        const int machine = (int)(lightest & mask);
        const uint64_t key = lightest + ((uint64_t)model->size[job] << shift);
        solver->best[job] = machine;
        if (key > heaviest) heaviest = key;
        lightest = mks_replay(loser, machines + machine, key);
    }
    mks_charge(&solver->context.meter, (mks_ticks)model->jobs * (shift + 2));
    mks_set_value(solver, (mks_time)(heaviest >> shift) - 1);
}

static inline double mks_graham_ratio(int machines) {
    return (4.0 * machines - 1) / (3.0 * machines);
}

static mks_outcome mks_lpt(mks_solver *solver) {
    solver->result->guarantee = mks_graham_ratio(solver->model.problem->machines);
    mks_lpt_identical(solver);
    return MKS_SOLVED;
}

/* ==== algorithms: multifit =======================================================================
   Coffman, Garey and Johnson, "An application of bin-packing to multiprocessor scheduling": bisect
   for a capacity at which first fit decreasing needs no more bins than there are machines.
   Uses: incumbent, packing bounds. */

/* A complete binary tree over the bins, in which each node holds the most room below it. */
typedef struct mks_first_fit {
    int leaves;
    mks_time *room; /* [2 x leaves] */
    int *machine_of;
} mks_first_fit;

/* Packs into fit->machine_of . Only the first packing cannot be interrupted. */
static mks_outcome mks_first_fit_decreasing(mks_solver *solver, const mks_first_fit *fit,
                                            mks_time capacity) {
    const mks_model *const model = &solver->model;
    const mks_ticks ticks_a_job = 4 * (mks_ticks)mks_bit_length((uint64_t)fit->leaves);
    mks_time *const room = fit->room;
    for (int bin = 0; bin < fit->leaves; bin++)
        room[fit->leaves + bin] = bin < model->machines ? capacity : -1;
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
        fit->machine_of[job] = node - fit->leaves;
        room[node] -= model->size[job];

        for (; node > 1; node /= 2) room[node / 2] = mks_max64(room[node], room[node ^ 1]);
    }
    return MKS_SOLVED;
}

/* First fit decreasing succeeds at every capacity from 13/11 of the optimum (Yue, "On the exact
   upper bound for the multifit processor scheduling algorithm"). The bisection ends one unit above
   a failure, so within that ratio. */
static mks_outcome mks_multifit(mks_solver *solver) {
    const mks_model *const model = &solver->model;
    mks_first_fit fit;
    fit.leaves = 1 << mks_bit_length((uint64_t)model->machines - 1);
    fit.room = MKS_ARRAY(&solver->context.arena, mks_time, 2 * (int64_t)fit.leaves);
    fit.machine_of = MKS_ARRAY(&solver->context.arena, int, model->jobs);
    if (!fit.machine_of) return MKS_OUT_OF_MEMORY;
    /* A job that fits nowhere at the upper capacity would leave every bin above the mean. */
    mks_time low = solver->bound;
    mks_time high =
        mks_divide_up(model->total, model->machines) + (model->jobs ? model->size[0] : 0);
    for (mks_time capacity = high; !solver->has_schedule || low < high;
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
    solver->result->guarantee = 13.0 / 11;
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

/* ==== search: re-splits ==========================================================================
   Local search for jobs that have one size everywhere. A step draws some jobs from two machines and
   splits them anew, exactly, on the subset-sum kernel.
   Uses: random numbers, sorting, subset sums, packing bounds. */

#define MKS_FEWEST_DRAWN 10 /* a thousand splits for a few hundred ticks */
#define MKS_MOST_DRAWN 40   /* a million sums to a list */
#define MKS_STRATA 16       /* rings start with jobs from this many ranges of size in turn */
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
    const int stratum = (jobs + MKS_STRATA - 1) / MKS_STRATA;
    for (int first = 0; first < stratum; first++)
        for (int turn = 0; turn < MKS_STRATA; turn++) {
            const int job = first + turn * 7 % MKS_STRATA * stratum;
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
    for (int round = 0, idle = 0; idle < patience && mks_spend(meter, mks_sort_ticks(machines));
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

static bool mks_walk(mks_repair *repair) {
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
    return repair->overload == 0;
}

/* Starts from machine_of. If it solves the packing, it leaves the answer there. */
static mks_outcome mks_repair_packing(mks_context *context, const mks_packing *packing,
                                      int *machine_of) {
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
        if (mks_walk(&repair)) outcome = MKS_SOLVED;
        if (outcome == MKS_SOLVED) MKS_COPY(machine_of, trial, packing->jobs);
    }
    if (context->arena.failed) outcome = MKS_OUT_OF_MEMORY;
    mks_release(&context->arena, mark);
    return outcome;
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
    for (int job = search->packing->jobs - 1, kind = search->stock.kinds - 1; job >= 0; job--) {
        if (search->packing->size[job] != search->stock.size[kind]) kind--;
        next_job[kind] = job;
    }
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
    mks_time unanswered = -1;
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

static inline mks_ticks mks_next_slice(mks_ticks slice) {
    return mks_min64(2 * slice, INT64_MAX / 64);
}

/* ==== solve: identical machines ==================================================================
   The plan of `auto` for the makespan on identical machines.
   Uses: subset sums, packing bounds, lpt, re-splits, repair, bin completion, narrowing. */

#define MKS_LEVELLING_SHARE 16    /* of the budget is kept for the final levelling */
#define MKS_LEVELLING_TICKS 4000  /* for each job */
#define MKS_HEURISTIC_TICKS 20000 /* for each job, when no exact search fits into memory */

/* state points to the way of packing, which starts from the best schedule and overwrites it. */
static mks_outcome mks_probe_identical(mks_solver *solver, void *state, mks_time target) {
    const mks_packing packing = mks_packing_of(&solver->model, target);
    const mks_outcome outcome =
        (*(const mks_packer *)state)(&solver->context, &packing, solver->best);
    if (outcome == MKS_SOLVED) mks_adopt_best(solver);
    return outcome;
}

static void mks_level_best(mks_solver *solver, mks_ticks ticks) {
    const mks_packing packing = mks_packing_of(&solver->model, solver->value);
    const mks_time enough =
        solver->model.scale.exact ? 1 : 1 + (mks_time)((double)solver->value * MKS_TOLERANCE / 2);
    const mks_ticks outer = mks_begin_phase(&solver->context.meter, ticks);
    mks_time makespan = solver->value;
    mks_level(&solver->context, &packing, enough, solver->best, &makespan);
    mks_end_phase(&solver->context.meter, outer);
    mks_set_value(solver, makespan);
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

static void mks_search_identical(mks_solver *solver) {
    mks_context *const context = &solver->context;
    const mks_ticks jobs = solver->model.jobs;
    mks_packing packing = mks_packing_of(&solver->model, solver->value);
    mks_ticks slice = MKS_FIRST_SLICE + 100 * jobs;
    mks_packer repair = mks_repair_packing, complete = mks_complete_bins;
    bool tightened = false;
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
    mks_search_identical(solver);
    mks_end_phase(meter, outer);
    if (solver->model.machines > 2) /* two are as level as the makespan is good */

        mks_level_best(solver, mks_min64(levelling, MKS_DEFAULT_TICKS));
    if (!mks_spread_jobs(solver)) return MKS_OUT_OF_MEMORY;
    return mks_is_settled(solver) ? MKS_SOLVED : MKS_OUT_OF_WORK;
}

/* ==== solve: entry points ========================================================================
   The table of algorithms, and the public calls that run them.
   Uses: everything above. */

typedef struct mks_algorithm {
    const char *name;
    /* Leaves a schedule in the solver. Its guarantee counts only if it returns MKS_SOLVED. */
    mks_outcome (*run)(mks_solver *solver);
    mks_features covers;
} mks_algorithm;

/* In the order of makespan_algorithm. */
static const mks_algorithm mks_algorithms[] = {
    {"auto", mks_auto_identical, 0},
    {"lpt", mks_lpt, 0},
    {"multifit", mks_multifit, 0},
    {"differencing", mks_largest_differencing, 0},
};

MAKESPAN_API const char *makespan_algorithm_name(makespan_algorithm algorithm) {
    return (unsigned)algorithm < (unsigned)MKS_COUNT_OF(mks_algorithms)
               ? mks_algorithms[algorithm].name
               : NULL;
}

/* Without features, a job has a size, a number and a machine (16 bytes), and a machine, of which
   there are no more than jobs, a load and a rank (12). Other models add their lists and times, and
   what building them takes. */
static size_t mks_minimum_memory(const makespan_problem *problem) {
    int64_t bytes = 28 * (int64_t)problem->jobs + 64;
    if (mks_declared_features(problem)) {
        const int64_t row = 8 * (int64_t)mks_dimensions(problem);
        int widest;
        const int64_t choices = mks_room_for_lists(problem, &widest);
        bytes += (4 + row) * problem->jobs + (12 + 2 * row) * problem->machines +
                 (4 + (problem->costs ? row : 0)) * choices + 4 * (int64_t)widest + 128;
    }
    return (uint64_t)bytes < SIZE_MAX ? (size_t)bytes : SIZE_MAX;
}

MAKESPAN_API size_t makespan_minimum_memory(const makespan_problem *problem) {
    char message[MAKESPAN_MESSAGE_SIZE];
    return mks_validate(problem, message) ? 0 : mks_minimum_memory(problem);
}

/* Fills in the bound and what follows from it, once the checker has set the value. */
static void mks_report_bound(const mks_solver *solver, makespan_result *result) {
    const mks_scale *const scale = &solver->model.scale;
    const bool met = scale->exact && solver->bound >= solver->value;
    double bound = mks_from_units(scale, solver->bound);
    if (!scale->exact || bound > 9e15) bound *= 1 - DBL_EPSILON; /* the conversion may round up */
    result->bound = met ? result->value : mks_min_real(bound, result->value);
    result->gap = result->value > 0 ? (result->value - result->bound) / result->value : 0;
    result->optimal = met || (!scale->exact && result->gap <= MKS_TOLERANCE);
    /* A ratio holds for the model; it says nothing where rounding made the model another problem. */
    if (!result->finished ||
        mks_from_units(scale, solver->value) < result->value * (1 - MKS_TOLERANCE))
        result->guarantee = 0;
}

/* Puts the best schedule into the caller's order, and hands it over once it has passed the checker. */
static makespan_error mks_deliver(mks_solver *solver, int *machine_of) {
    const mks_model *const model = &solver->model;
    makespan_problem checked = *model->problem;
    int *const answer = (int *)(void *)model->size; /* the sizes are done with */
    for (int job = 0; job < model->jobs; job++) {
        MKS_PREFETCH(answer + model->caller_job[mks_min(job + 64, model->jobs - 1)]);
        answer[model->caller_job[job]] = solver->best[job];
    }
    checked.machines = model->machines;
    const makespan_error error =
        mks_check(&solver->context.arena, &checked, answer, NULL, solver->result);
    if (error) return error;
    if (model->jobs) MKS_COPY(machine_of, answer, model->jobs);
    mks_report_bound(solver, solver->result);
    return MAKESPAN_OK;
}

static makespan_error mks_run(mks_solver *solver, const makespan_problem *problem,
                              int *machine_of) {
    const mks_algorithm *const algorithm = &mks_algorithms[solver->options->algorithm];
    mks_model *const model = &solver->model;
    mks_arena *const arena = &solver->context.arena;
    char *const message = solver->result->message;
    const makespan_error error = mks_build_model(&solver->context, problem, model, message);
    if (error) return error;
    if (model->features & ~algorithm->covers)
        return MKS_FAIL(message, MAKESPAN_ERROR_NOT_APPLICABLE, "%s does not apply to %s",
                        algorithm->name, mks_feature_name(model->features & ~algorithm->covers));
    const mks_mark mark = arena->top;
    solver->best = model->caller_job + model->jobs;
    solver->load = MKS_ARRAY(arena, mks_time, model->machines * model->dimensions);
    if (!solver->load) return mks_fail_memory(message);
    mks_raise_bound(solver, mks_first_bound(model));
    const mks_outcome outcome = algorithm->run(solver);
    mks_release(arena, mark);
    solver->result->finished = outcome == MKS_SOLVED;
    if (outcome == MKS_NOT_APPLICABLE) return MAKESPAN_ERROR_NOT_APPLICABLE;
    return solver->has_schedule ? mks_deliver(solver, machine_of) : mks_fail_memory(message);
}

/* What every call on an assignment requires of its arguments. */
static makespan_error mks_validate_call(const makespan_problem *problem, const int *machine_of,
                                        makespan_result *result) {
    memset(result, 0, sizeof *result);
    mks_validation validation = {mks_validate(problem, result->message), result->message};
    if (validation.error) return validation.error;
    mks_require(&validation, machine_of || problem->jobs == 0, "machine_of is NULL");
    if (validation.error || !mks_is_timeline(problem->objective)) return validation.error;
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

MAKESPAN_API makespan_error makespan_solve(const makespan_problem *problem,
                                           const makespan_options *options, int *machine_of,
                                           makespan_result *result) {
    makespan_result unwanted;
    mks_solver solver;
    if (!result) result = &unwanted;
    makespan_error error = mks_validate_call(problem, machine_of, result);
    if (!error) error = mks_open_solver(&solver, problem, options, result);
    if (error) return error;
    error = mks_run(&solver, problem, machine_of);
    mks_close_solver(&solver);
    return error;
}

MAKESPAN_API double makespan_partition(const double *sizes, int jobs, int machines,
                                       int *machine_of) {
    makespan_problem problem;
    makespan_result result;
    memset(&problem, 0, sizeof problem);
    problem.jobs = jobs;
    problem.machines = machines;
    problem.sizes = sizes;
    return makespan_solve(&problem, NULL, machine_of, &result) ? -1 : result.value;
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
} mks_scanner;

/* Steps that read return false after an error, which is then in `error` and the input. */
typedef struct mks_reader {
    mks_scanner scanner;
    mks_arena arena;
    int machines; /* the caller's count, or 0 */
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

static mks_scanner mks_start_scanner(const char *text, size_t length) {
    mks_scanner scanner = {text, text + length, 1};
    if (length >= 3 && memcmp(text, "\xef\xbb\xbf", 3) == 0) scanner.at += 3;
    return scanner;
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

/* Moves to the next word on any line. A line ends with LF, CR or CR LF. */
static inline bool mks_text_has_word(mks_scanner *scanner) {
    while (!mks_line_has_word(scanner)) {
        if (scanner->at == scanner->end) return false;
        const bool is_return = *scanner->at++ == '\r';
        if (is_return && scanner->at < scanner->end && *scanner->at == '\n') scanner->at++;
        if (scanner->line < INT_MAX) scanner->line++;
    }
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

static int64_t mks_count_words(mks_scanner scanner) {
    int64_t count = 0;
    while (mks_text_has_word(&scanner)) count += mks_count_line(&scanner);
    return count;
}

static inline bool mks_word_is(mks_word word, const char *text) {
    const size_t length = strlen(text);
    return (size_t)(word.end - word.first) == length && memcmp(word.first, text, length) == 0;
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
    (void)MKS_FAIL(cause, MAKESPAN_ERROR_INVALID, "is not a whole number from %d to %d", least,
                   most);
    return mks_reject_word(reader, field, word, cause);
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
    if (*scanner->at < 'a') return MKS_KEY_NONE;
    const mks_word word = mks_take_word(scanner);
    int keyword = 0;
    for (const char *name = MKS_KEYWORDS; *name; name += strlen(name) + 1, keyword++)
        if (mks_word_is(word, name)) return (mks_keyword)keyword;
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

static bool mks_read_list(mks_reader *reader) {
    reader->input->problem.machines = reader->machines;
    if (reader->machines == 0)
        return mks_reject(reader, 0, "machines", "a plain list of sizes needs their number");
    return mks_read_sizes(reader);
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
    if (!mks_read_integer(reader, "jobs", mks_next_word(scanner), 0, MAKESPAN_MAX_JOBS, &jobs) ||
        !mks_read_integer(reader, "machines", mks_next_word(scanner), 1, MAKESPAN_MAX_MACHINES,
                          &problem->machines) ||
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
    (void)mks_next_word(&scanner);
    if (!mks_line_has_word(&scanner)) return false;
    const double machines = mks_take_value(&scanner);
    if (machines < 1 || mks_count_line(&scanner) > 1 || mks_take_value(&scanner) != machines ||
        mks_line_has_word(&scanner))
        return false;
    while (mks_text_has_word(&scanner))
        if (!could_be_list || mks_is_row_of_pairs(&scanner, machines)) return true;
    return false;
}

static bool mks_read_expected(mks_reader *reader, const char *field, int expected) {
    char cause[MAKESPAN_MESSAGE_SIZE];
    mks_scanner before = reader->scanner;
    if (mks_take_value(&reader->scanner) == expected) return true;
    (void)MKS_FAIL(cause, MAKESPAN_ERROR_INVALID, "should be %d in the fanjul format", expected);
    return mks_reject_word(reader, field, mks_next_word(&before), cause);
}

static bool mks_read_fanjul_header(mks_reader *reader) {
    makespan_problem *const problem = &reader->input->problem;
    mks_scanner *const scanner = &reader->scanner;
    if (!mks_read_integer(reader, "jobs", mks_next_word(scanner), 0, MAKESPAN_MAX_JOBS,
                          &problem->jobs) ||
        !mks_read_integer(reader, "machines", mks_next_word(scanner), 1, MAKESPAN_MAX_MACHINES,
                          &problem->machines) ||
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

/* ==== text: parsing ==============================================================================
   Recognises the format, runs its reader, and hands the memory to the input.
   Uses: arena, validation, scanning, native reader, readers of sizes, reader of costs. */

static makespan_format mks_recognise_format(const mks_reader *reader) {
    mks_scanner scanner = reader->scanner;
    const mks_word word = mks_next_word(&scanner);
    if (mks_word_is(word, "p")) return MAKESPAN_FORMAT_P_CMAX;
    if (word.first == word.end) return MAKESPAN_FORMAT_LIST;
    const char first = *word.first;
    const bool is_numeric = mks_is_digit(first) || first == '-' || first == '+' || first == '.';
    if (!is_numeric) return MAKESPAN_FORMAT_NATIVE;
    return mks_looks_like_fanjul(reader->scanner, reader->machines != 0) ? MAKESPAN_FORMAT_FANJUL
                                                                         : MAKESPAN_FORMAT_LIST;
}

static bool mks_read_format(mks_reader *reader, makespan_format format) {
    if (format == MAKESPAN_FORMAT_AUTO) format = mks_recognise_format(reader);
    reader->input->format = format;
    switch (format) {
    case MAKESPAN_FORMAT_NATIVE: return mks_read_native(reader);
    case MAKESPAN_FORMAT_P_CMAX: return mks_read_p_cmax(reader);
    case MAKESPAN_FORMAT_LIST: return mks_read_list(reader);
    case MAKESPAN_FORMAT_FANJUL: return mks_read_fanjul(reader);
    default: return mks_reject(reader, 0, "format", "is unknown");
    }
}

MAKESPAN_API makespan_error makespan_parse(const char *text, size_t length,
                                           const makespan_parse_options *options,
                                           makespan_input *input) {
    const size_t growth = 8; /* two bytes of text make at most a pointer and a padded name */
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
    reader.scanner = text ? mks_start_scanner(text, length) : mks_start_scanner("", 0);
    reader.error =
        mks_open_arena(&reader.arena, options ? &options->memory : NULL, needed, input->message);
    if (!reader.error && mks_read_format(&reader, options ? options->format : MAKESPAN_FORMAT_AUTO))
        reader.error = mks_validate(&input->problem, input->message);
    input->private_memory = reader.arena.memory;
    input->private_blocks = reader.arena.top.block;
    if (reader.error) makespan_free_input(input);
    return reader.error;
}

MAKESPAN_API void makespan_free_input(makespan_input *input) {
    mks_arena arena;
    if (!input) return;
    memset(&arena, 0, sizeof arena);
    arena.memory = input->private_memory;
    arena.top.block = (mks_block *)input->private_blocks;
    mks_close_arena(&arena);
    input->private_blocks = NULL;
    memset(&input->problem, 0, sizeof input->problem);
}

/* ==== text: writer ===============================================================================
   Writes a problem in the native format.
   Uses: validation, decimals, native values. */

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
    for (int job = 0; problem->pinned && job < problem->jobs; job++)
        if (problem->pinned[job] != MAKESPAN_NONE) is_restricted = true;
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
    const int common = problem->max_jobs ? *problem->max_jobs : INT_MAX;
    mks_put_keyword(writer, MKS_KEY_MAX_JOBS);
    for (int machine = 0; machine < problem->machines; machine++)
        mks_put_integer(writer, mks_separator(machine, problem->machines, 1),
                        mks_min(common, problem->max_jobs_of[machine]));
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

#undef MKS_TIME_LIMIT
#undef MKS_TOLERANCE
#undef MKS_PREFETCH
#undef MKS_COUNT_OF
#undef MKS_FAIL
#undef MKS_ALIGNMENT
#undef MKS_BLOCK_HEADER
#undef MKS_SMALLEST_BLOCK
#undef MKS_DEFAULT_CAP
#undef MKS_ARRAY
#undef MKS_ZEROS
#undef MKS_COPY
#undef MKS_CLEAR
#undef MKS_REPORT_TICKS
#undef MKS_MOST_SUBSET_ITEMS
#undef MKS_TICKS_A_SUM
#undef MKS_ANY_MACHINES
#undef MKS_RADIX_BITS
#undef MKS_BUILD_TICKS_A_JOB
#undef MKS_EXACT_DOUBLE
#undef MKS_DEFAULT_TICKS
#undef MKS_DUAL_FUNCTIONS
#undef MKS_GREEDY_LOOKS
#undef MKS_FEWEST_DRAWN
#undef MKS_MOST_DRAWN
#undef MKS_STRATA
#undef MKS_IDLE_ROUNDS
#undef MKS_STEPS_A_CREDIT
#undef MKS_KEY_WORDS
#undef MKS_TICKS_A_FAILURE
#undef MKS_DOMINANCE_JOBS
#undef MKS_FIRST_SLICE
#undef MKS_LEVELLING_SHARE
#undef MKS_LEVELLING_TICKS
#undef MKS_HEURISTIC_TICKS
#undef MKS_DECISIVE_DIGITS
#undef MKS_LIMBS
#undef MKS_DECIMAL_SIZE
#undef MKS_HIDDEN_BIT
#undef MKS_SHOWN_BYTES
#undef MKS_KEYWORDS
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
