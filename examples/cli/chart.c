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

int count_items(const cli_answer *answer) {
    return is_timeline(answer->problem) ? answer->slice_count : answer->problem->jobs;
}

static void fill_rows(load_chart *chart, const cli_answer *answer) {
    const bool timeline = is_timeline(answer->problem);
    for (int machine = 0; machine < chart->row_count; machine++) {
        chart_row row = {machine, MAKESPAN_NONE, 0, 0};
        for (int dimension = 0; !timeline && dimension < answer->dimensions; dimension++)
            row.peak = fmax(row.peak, load_of(answer, machine, dimension));
        chart->rows[machine] = row;
    }
    for (int item = count_items(answer) - 1; item >= 0; item--) {
        const int machine = timeline ? answer->slices[item].machine : answer->machine_of[item];
        chart_row *const row = &chart->rows[machine];
        chart->next_item[item] = row->first_item;
        row->first_item = item;
        row->items++;
        if (timeline) row->peak = fmax(row->peak, answer->slices[item].end);
    }
    for (int k = 0; k < chart->row_count; k++) chart->peak = fmax(chart->peak, chart->rows[k].peak);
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
    chart->next_item = calloc((size_t)count_items(answer) + 1, sizeof *chart->next_item);
    if (!chart->rows || !chart->next_item) {
        free_chart(chart);
        return false;
    }
    fill_rows(chart, answer);
    if (machines > most_rows) keep_extremes(chart, most_rows);
    return true;
}

void free_chart(load_chart *chart) {
    free(chart->rows);
    free(chart->next_item);
}

double chart_share(const load_chart *chart, double load) {
    return chart->peak > 0 ? load / chart->peak : 0;
}

int chart_column(const load_chart *chart, double time, int columns) {
    return (int)lround(chart_share(chart, time) * columns);
}

void sample_timeline(const cli_answer *answer, const load_chart *chart, const chart_row *row,
                     column_state *states, int columns) {
    for (int column = 0; column < columns; column++) states[column] = COLUMN_IDLE;
    for (int k = row->first_item; k != MAKESPAN_NONE; k = chart->next_item[k]) {
        const makespan_slice *const slice = &answer->slices[k];
        const column_state state = is_late(answer, slice->job) ? COLUMN_LATE : COLUMN_ON_TIME;
        const int end = chart_column(chart, slice->end, columns);
        int column = chart_column(chart, slice->start, columns);
        for (; column < end; column++)
            if (states[column] != COLUMN_LATE) states[column] = state;
        if (state == COLUMN_LATE) states[end > 0 ? end - 1 : 0] = COLUMN_LATE;
    }
}
