/* What the text and SVG load bars share: which machines get a row, and the jobs in each. */
#ifndef CLI_CHART_H
#define CLI_CHART_H

#include "answer.h"

typedef struct chart_row {
    int machine;
    int first_job; /* or MAKESPAN_NONE */
    int jobs;
    double peak; /* the largest load in any dimension */
} chart_row;

/* All machines in their own order if they fit. Otherwise the fullest and the emptiest, by falling
   load, with `hidden` machines left out above the row `gap_row`. */
typedef struct load_chart {
    chart_row *rows;
    int row_count;
    int hidden;
    int gap_row;   /* row_count if none is hidden */
    int *next_job; /* [job]: the next on the same machine, or MAKESPAN_NONE */
    double peak;   /* of all rows */
} load_chart;

/* Returns false if memory ran out, and then holds nothing. */
bool build_chart(load_chart *chart, const cli_answer *answer, int most_rows);
void free_chart(load_chart *chart);

/* A load as a share of the longest bar. */
double chart_share(const load_chart *chart, double load);

#endif
