/* Text for people: the verdict, then a bar for each machine with its jobs. */
#include "chart.h"
#include "output.h"
#include "print.h"

/* Together these keep the output to a screen or two. */
enum {
    LINE_WIDTH = 80,
    BAR_WIDTH = 40,
    JOB_INDENT = 4,
    MOST_ROWS = 24,
    MOST_JOBS_IN_FULL = 200, /* with more, each machine gets one line of jobs */
    MORE_WIDTH = 20          /* kept free on that line for ", and 12345 more" */
};

static const char *plural(int count) {
    return count == 1 ? "" : "s";
}

static void print_summary(const cli_answer *answer) {
    const makespan_problem *const problem = answer->problem;
    const makespan_result *const result = &answer->result;
    print_verdict(answer);
    printf("\n%d job%s on %d machine%s, by %s", problem->jobs, plural(problem->jobs),
           problem->machines, plural(problem->machines),
           makespan_algorithm_name(answer->algorithm));
    if (result->guarantee > 0) printf(", guarantee %.5g", result->guarantee);
    if (result->additive > 0) printf(" plus %.5g", result->additive);
    print_text("\n");
    if (result->estimate_high > 0)
        printf("The optimum lies between %.10g and %.10g.\n", result->estimate_low,
               result->estimate_high);
    if (result->finished || result->optimal) return;
    print_text(answer->interrupted
                   ? "Interrupted: this is the best schedule so far.\n"
                   : "Stopped at a limit: more --time-limit, --work or --memory may help.\n");
}

static int count_digits(int number) {
    return snprintf(NULL, 0, "%d", number);
}

static void print_bars(const cli_answer *answer, const load_chart *chart, const chart_row *row) {
    const int label_width =
        printf("machine %-*d", count_digits(answer->problem->machines - 1), row->machine);
    for (int dimension = 0; dimension < answer->dimensions; dimension++) {
        const double load = load_of(answer, row->machine, dimension);
        const double length = chart_share(chart, load) * BAR_WIDTH;
        const number_text number = readable_number(load);
        char bar[BAR_WIDTH + 1] = "";
        for (int k = 0; k < BAR_WIDTH; k++) bar[k] = k + 0.5 <= length ? '=' : ' ';
        if (dimension > 0) printf("%*s", label_width, "");
        if (answer->dimensions > 1)
            printf(" dimension %-*d", count_digits(answer->dimensions - 1), dimension);
        printf(" |%s| %s", bar, number.text);
        if (dimension == 0) printf("  (%d job%s)", row->jobs, plural(row->jobs));
        print_text("\n");
    }
}

/* A job appears as its name or number, followed by its time if that is a single number. */
typedef struct job_label {
    const char *name;
    char rest[sizeof(number_text) + 16];
} job_label;

static job_label label_job(const cli_answer *answer, int job) {
    const char *const *const names = answer->problem->names;
    job_label label = {names ? names[job] : "", ""};
    const int used = names ? 0 : snprintf(label.rest, sizeof label.rest, "#%d", job);
    if (answer->dimensions == 1) {
        const number_text time = readable_number(time_of(answer, job, 0));
        (void)snprintf(label.rest + used, sizeof label.rest - (size_t)used, " (%s)", time.text);
    }
    return label;
}

static void print_jobs(const cli_answer *answer, const load_chart *chart, const chart_row *row) {
    const bool in_full = answer->problem->jobs <= MOST_JOBS_IN_FULL;
    const int room = LINE_WIDTH - JOB_INDENT - (in_full ? 1 : MORE_WIDTH);
    int column = 0;
    int shown = 0;
    if (row->jobs == 0) return;
    printf("%*s", JOB_INDENT, "");
    for (int job = row->first_job; job != MAKESPAN_NONE; job = chart->next_job[job], shown++) {
        const job_label label = label_job(answer, job);
        const int width = count_characters(label.name) + count_characters(label.rest);
        if (shown > 0 && column + 2 + width <= room) {
            column += printf(", ");
        } else if (shown > 0) {
            if (!in_full) break;
            printf(",\n%*s", JOB_INDENT, "");
            column = 0;
        }
        print_escaped(stdout, label.name, replace_controls);
        print_text(label.rest);
        column += width;
    }
    if (shown < row->jobs) printf(", and %d more", row->jobs - shown);
    print_text("\n");
}

bool output_text(const cli_answer *answer) {
    load_chart chart;
    if (!build_chart(&chart, answer, MOST_ROWS)) return false;
    print_summary(answer);
    print_text("\n");
    for (int k = 0; k < chart.row_count; k++) {
        if (k == chart.gap_row)
            printf("... %d more machine%s in between ...\n", chart.hidden, plural(chart.hidden));
        print_bars(answer, &chart, &chart.rows[k]);
        print_jobs(answer, &chart, &chart.rows[k]);
    }
    if (chart.hidden > 0 || answer->problem->jobs > MOST_JOBS_IN_FULL)
        print_text("\nFor every job, use --output csv or --output json.\n");
    free_chart(&chart);
    return true;
}
