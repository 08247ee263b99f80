/* Reads a problem from a file or from stdin. */
#ifndef CLI_INPUT_H
#define CLI_INPUT_H

#include "arguments.h"
#include "print.h"

typedef struct file_bytes {
    char *data;
    size_t length;
} file_bytes;

/* Puts a zero byte after the data. Complains after a failure; the data needs free in every case. */
exit_status read_file(const char *path, file_bytes *bytes);

/* The input's name in messages. */
const char *source_name(const cli_arguments *arguments);

exit_status status_of(makespan_error error);

/* Complains after a failure. After success the input needs makespan_free_input. */
exit_status read_problem(const cli_arguments *arguments, makespan_input *input);

#endif
