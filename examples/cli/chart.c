#include "chart.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static int compare_fullest_first(const void *left, const void *right) {
    const chart_row *const first = left;
    const chart_row *const second = right;
    if (first->peak != second->peak) return first->peak > second->peak ? -1 : 1;
    return first->machine - second->machine;
}

static void fill_rows(load_chart *chart, const cli_answer *answer) {
    for (int machine = 0; machine < chart->row_count; machine++) {
        chart_row row = {machine, MAKESPAN_NONE, 0, 0};
        for (int dimension = 0; dimension < answer->dimensions; dimension++)
            row.peak = fmax(row.peak, load_of(answer, machine, dimension));
        chart->rows[machine] = row;
        chart->peak = fmax(chart->peak, row.peak);
    }
    for (int job = answer->problem->jobs - 1; job >= 0; job--) {
        chart_row *const row = &chart->rows[answer->machine_of[job]];
        chart->next_job[job] = row->first_job;
        row->first_job = job;
        row->jobs++;
    }
}

static void keep_extremes(load_chart *chart, int most_rows) {
    qsort(chart->rows, (size_t)chart->row_count, sizeof *chart->rows, compare_fullest_first);
    chart->hidden = chart->row_count - most_rows;
    chart->row_count = most_rows;
    chart->gap_row = most_rows / 2;
    chart_row *const gap = chart->rows + chart->gap_row;
    memmove(gap, gap + chart->hidden, (size_t)(most_rows - chart->gap_row) * sizeof *gap);
}

bool build_chart(load_chart *chart, const cli_answer *answer, int most_rows) {
    const int machines = answer->problem->machines;
    *chart = (load_chart){.row_count = machines, .gap_row = machines};
    chart->rows = calloc((size_t)machines, sizeof *chart->rows);
    chart->next_job = calloc((size_t)answer->problem->jobs + 1, sizeof *chart->next_job);
    if (!chart->rows || !chart->next_job) {
        free_chart(chart);
        return false;
    }
    fill_rows(chart, answer);
    if (machines > most_rows) keep_extremes(chart, most_rows);
    return true;
}

void free_chart(load_chart *chart) {
    free(chart->rows);
    free(chart->next_job);
}

double chart_share(const load_chart *chart, double load) {
    return chart->peak > 0 ? load / chart->peak : 0;
}
