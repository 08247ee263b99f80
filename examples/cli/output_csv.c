/* A CSV table with a row for each job, or for each slice of a timeline. */
#include "output.h"
#include "platform.h"
#include "print.h"

#include <string.h>

static const char *escape_csv(uint32_t character, escape_buffer *buffer) {
    (void)buffer;
    return character == '"' ? "\"\"" : NULL;
}

static const char *escape_csv_for_terminal(uint32_t character, escape_buffer *buffer) {
    return is_control(character) ? REPLACEMENT_CHARACTER : escape_csv(character, buffer);
}

/* A spreadsheet runs a cell that begins like a formula, quoted or not, unless an apostrophe leads.
   A name's own leading apostrophe gets one too, so that dropping one always restores the name. */
static bool needs_apostrophe(const char *name) {
    const char first = name[strspn(name, " ")];
    return first != '\0' && strchr("=+-@\t\r\n'", first) != NULL;
}

/* The cells that begin every row. name may be NULL. */
static void print_placement(int job, const char *name, int machine, escape_rule *rule) {
    print_integer(job);
    if (name) {
        print_text(needs_apostrophe(name) ? ",\"'" : ",\"");
        print_escaped(stdout, name, rule);
    }
    print_text(name ? "\"," : ",");
    print_integer(machine);
}

bool output_csv(const cli_answer *answer) {
    const char *const *const names = answer->problem->names;
    escape_rule *const rule = is_terminal(stdout) ? escape_csv_for_terminal : escape_csv;
    print_text(names ? "job,name,machine" : "job,machine");
    if (is_timeline(answer->problem)) {
        print_text(",start,end\n");
        for (int k = 0; k < answer->slice_count; k++) {
            const makespan_slice *const slice = &answer->slices[k];
            const number_text start = exact_number(slice->start);
            const number_text end = exact_number(slice->end);
            print_placement(slice->job, names ? names[slice->job] : NULL, slice->machine, rule);
            printf(",%s,%s\n", start.text, end.text);
        }
        return true;
    }
    print_text("\n");
    for (int job = 0; job < answer->problem->jobs; job++) {
        print_placement(job, names ? names[job] : NULL, answer->machine_of[job], rule);
        print_text("\n");
    }
    return true;
}
