/* The scenario for reading: megabytes a second in each format, at two lengths to show linearity. */
#ifndef BENCH_READ_H
#define BENCH_READ_H

#include "../support/random.h"
#include "measure.h"

enum {
    READ_ROW_BYTES = 32,
    READ_RUNS = 3
};

/* A row is `before`, a whole number and `after`. */
typedef struct read_sample {
    const char *name, *opening, *before, *after, *closing;
} read_sample;

static inline double reading_speed(const read_sample *sample, int jobs) {
    const makespan_parse_options options = {.machines = 8};
    const size_t room = (size_t)(jobs + 2) * READ_ROW_BYTES;
    char *const text = allocate(room, 1);
    test_random random = {1};
    size_t length = (size_t)snprintf(text, room, "%s", sample->opening);
    for (int job = 0; job < jobs; job++)
        length += (size_t)snprintf(text + length, room - length, "%s%d%s", sample->before,
                                   test_between(&random, 1, 999999),
                                   job + 1 < jobs ? sample->after : sample->closing);
    double best = DBL_MAX;
    for (int run = 0; run < READ_RUNS; run++) {
        makespan_input input;
        const double start = now();
        const makespan_error error = makespan_parse(text, length, &options, &input);
        best = fmin(best, now() - start);
        if (error || input.problem.jobs != jobs) {
            fprintf(stderr, "bench: %s was misread: %s\n", sample->name, input.message);
            exit(EXIT_FAILURE);
        }
        makespan_free_input(&input);
    }
    free(text);
    return 1e-6 * (double)length / best;
}

static inline void bench_read(void) {
    static const read_sample samples[] = {{"list", "", "", "\n", ""},
                                          {"list of decimals", "", "12.", "\n", ""},
                                          {"native", "sizes ", "", " ", ""},
                                          {"json", "{", "\"tests/unit.py\": ", ",\n", "}"},
                                          {"table", "name,size\n", "tests/unit.py,", "\n", ""}};
    printf("\nReading, in MB/s\n%-18s %12s %12s\n", "format", "200000 jobs", "2000000 jobs");
    for (size_t k = 0; k < sizeof samples / sizeof samples[0]; k++)
        printf("%-18s %12.0f %12.0f\n", samples[k].name, reading_speed(&samples[k], 200000),
               reading_speed(&samples[k], 2000000));
}

#endif
