/* Load bars as an SVG picture, divided into jobs where those are few enough to see. */
#include "chart.h"
#include "output.h"
#include "print.h"

enum {
    MOST_ROWS = 64,
    MOST_JOBS_IN_BAR = 100, /* more would be slivers */
    /* In pixels. */
    PICTURE_WIDTH = 1100,
    MARGIN = 16,
    TOP = 48,
    BAR_LEFT = 150,
    BAR_WIDTH = 800,
    BAR_HEIGHT = 22,
    LINE_HEIGHT = 28,
    BASELINE = 15,      /* of text, below the top of its bar */
    PADDING = 5,        /* between text and the edge of a bar */
    CHARACTER_WIDTH = 7 /* of an 11-pixel monospace font, rounded up */
};

static const char *escape_xml(uint32_t character, escape_buffer *buffer) {
    switch (character) {
    case '&': return "&amp;";
    case '<': return "&lt;";
    case '>': return "&gt;";
    case 0xfffe:
    case 0xffff: return REPLACEMENT_CHARACTER; /* XML forbids these two */
    default: return replace_controls(character, buffer);
    }
}

/* Leaves the element open, for its content. */
static void open_text(double left, int top) {
    printf("<text x=\"%.1f\" y=\"%d\">", left, top + BASELINE);
}

static void open_box(double left, int top, double width, const char *colour) {
    printf("<rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"%d\" fill=\"%s\" stroke=\"white\">",
           left, top, width, BAR_HEIGHT, colour);
}

static void draw_job(const cli_answer *answer, int job, double left, int top, double width) {
    char number[16];
    (void)snprintf(number, sizeof number, "#%d", job);
    const char *const name = answer->problem->names ? answer->problem->names[job] : number;
    open_box(left, top, width, "#9cc3e6");
    print_text("<title>");
    print_escaped(stdout, name, escape_xml);
    print_text("</title></rect>\n");
    if (count_characters(name) * CHARACTER_WIDTH + 2 * PADDING > width) return;
    open_text(left + PADDING, top);
    print_escaped(stdout, name, escape_xml);
    print_text("</text>\n");
}

static void draw_bar(const cli_answer *answer, const load_chart *chart, const chart_row *row,
                     int dimension, int top) {
    const double load = load_of(answer, row->machine, dimension);
    const number_text number = readable_number(load);
    const double length = chart_share(chart, load) * BAR_WIDTH;
    open_text(MARGIN, top);
    printf("machine %d", row->machine);
    if (answer->dimensions > 1) printf(" [%d]", dimension);
    print_text("</text>\n");
    open_box(BAR_LEFT, top, length, "#b8c2cc");
    print_text("</rect>\n");
    open_text(BAR_LEFT + length + PADDING, top);
    printf("%s</text>\n", number.text);
    if (row->jobs > MOST_JOBS_IN_BAR) return;

    /* The jobs end where the bar ends, which leaves any initial load grey at its start. */
    double left = BAR_LEFT + length;
    for (int job = row->first_job; job != MAKESPAN_NONE; job = chart->next_job[job])
        left -= chart_share(chart, time_of(answer, job, dimension)) * BAR_WIDTH;
    for (int job = row->first_job; job != MAKESPAN_NONE; job = chart->next_job[job]) {
        const double width = chart_share(chart, time_of(answer, job, dimension)) * BAR_WIDTH;
        draw_job(answer, job, left, top, width);
        left += width;
    }
}

bool output_svg(const cli_answer *answer) {
    load_chart chart;
    if (!build_chart(&chart, answer, MOST_ROWS)) return false;
    const int lines = chart.row_count * answer->dimensions + (chart.hidden > 0);
    const int height = TOP + lines * LINE_HEIGHT + MARGIN;
    printf("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
           "viewBox=\"0 0 %d %d\" font-family=\"monospace\" font-size=\"11\">\n"
           "<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>\n"
           "<text x=\"%d\" y=\"%d\" font-size=\"15\" font-weight=\"bold\">",
           PICTURE_WIDTH, height, PICTURE_WIDTH, height, MARGIN, MARGIN + BASELINE);
    print_verdict(answer);
    print_text("</text>\n");
    int top = TOP;
    for (int k = 0; k < chart.row_count; k++) {
        if (k == chart.gap_row) {
            open_text(BAR_LEFT, top);
            printf("... %d more in between ...</text>\n", chart.hidden);
            top += LINE_HEIGHT;
        }
        for (int dimension = 0; dimension < answer->dimensions; dimension++, top += LINE_HEIGHT)
            draw_bar(answer, &chart, &chart.rows[k], dimension, top);
    }
    print_text("</svg>\n");
    free_chart(&chart);
    return true;
}
