/* A CSV table with a row for each job. */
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

bool output_csv(const cli_answer *answer) {
    const char *const *const names = answer->problem->names;
    escape_rule *const rule = is_terminal(stdout) ? escape_csv_for_terminal : escape_csv;
    print_text(names ? "job,name,machine\n" : "job,machine\n");
    for (int job = 0; job < answer->problem->jobs; job++) {
        print_integer(job);
        if (names) {
            print_text(needs_apostrophe(names[job]) ? ",\"'" : ",\"");
            print_escaped(stdout, names[job], rule);
        }
        print_text(names ? "\"," : ",");
        print_integer(answer->machine_of[job]);
        print_text("\n");
    }
    return true;
}
