/* The forms of output. Each prints an answer on stdout, and returns false if memory ran out. */
#ifndef CLI_OUTPUT_H
#define CLI_OUTPUT_H

#include "answer.h"

typedef struct output_format {
    const char *name;
    bool (*print)(const cli_answer *answer);
} output_format;

/* The first is the default, and a NULL name ends the table. */
extern const output_format output_formats[];

bool output_text(const cli_answer *answer);
bool output_json(const cli_answer *answer);
bool output_csv(const cli_answer *answer);
bool output_svg(const cli_answer *answer);

#endif
