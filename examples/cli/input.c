#include "input.h"

#include "platform.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum {
    FIRST_CAPACITY = 1 << 16,
    FREE_LOADS = 1 << 20 /* that any file may ask for: some tens of megabytes to solve */
};

static bool reads_stdin(const cli_arguments *arguments) {
    return !arguments->path || strcmp(arguments->path, "-") == 0;
}

const char *source_name(const cli_arguments *arguments) {
    return reads_stdin(arguments) ? "stdin" : arguments->path;
}

exit_status status_of(makespan_error error) {
    if (error == MAKESPAN_OK) return STATUS_OK;
    if (error == MAKESPAN_ERROR_INVALID || error == MAKESPAN_ERROR_NOT_APPLICABLE)
        return STATUS_BAD_INPUT;
    return STATUS_NO_SCHEDULE;
}

/* Pipes have no size to ask for, so the buffer doubles. The caller frees it in every case. */
static exit_status read_stream(FILE *stream, const char *name, file_bytes *bytes) {
    for (size_t capacity = FIRST_CAPACITY;; capacity *= 2) {
        char *const grown = capacity <= SIZE_MAX / 2 ? realloc(bytes->data, capacity) : NULL;
        if (!grown) {
            complain("%s: out of memory", name);
            return STATUS_NO_SCHEDULE;
        }
        bytes->data = grown;
        bytes->length += fread(grown + bytes->length, 1, capacity - bytes->length, stream);
        if (bytes->length < capacity) break;
    }
    bytes->data[bytes->length] = '\0';
    if (!ferror(stream)) return STATUS_OK;
    complain("%s: %s", name, strerror(errno));
    return STATUS_BAD_INPUT;
}

exit_status read_file(const char *path, file_bytes *bytes) {
    FILE *const file = fopen(path, "rb");
    if (!file) {
        complain("%s: %s", path, strerror(errno));
        return STATUS_BAD_INPUT;
    }
    const exit_status status = read_stream(file, path, bytes);
    (void)fclose(file);
    return status;
}

static exit_status read_source(const cli_arguments *arguments, file_bytes *bytes) {
    const char *const name = source_name(arguments);
    if (!arguments->path && is_terminal(stdin)) {
        complain("no input: name a file, or pipe one in; see --help");
        return STATUS_BAD_INPUT;
    }
    if (reads_stdin(arguments)) {
        use_binary_mode(stdin);
        return read_stream(stdin, name, bytes);
    }
    return read_file(name, bytes);
}

/* Solving takes memory for every load, so a short file must not ask for millions by a count. */
static bool outgrows_file(const makespan_problem *problem, size_t length) {
    const uint64_t dimensions = problem->dimensions ? (uint64_t)problem->dimensions : 1;
    return (uint64_t)problem->machines * dimensions > FREE_LOADS + (uint64_t)length;
}

static exit_status parse_bytes(const cli_arguments *arguments, file_bytes bytes,
                               makespan_input *input) {
    const char *const name = source_name(arguments);
    makespan_parse_options options = arguments->parse;
    makespan_error error = makespan_parse(bytes.data, bytes.length, &options, input);
    const bool may_be_list =
        options.format == MAKESPAN_FORMAT_AUTO && input->format == MAKESPAN_FORMAT_CLASSIC;
    if ((error == MAKESPAN_ERROR_INVALID || may_be_list) && arguments->has_capacity &&
        options.machines == 0) {
        makespan_free_input(input);
        options.machines = 1; /* a capacity needs no count, but the reader does */
        error = makespan_parse(bytes.data, bytes.length, &options, input);
    }
    if (error == MAKESPAN_OK && options.machines == 0 &&
        outgrows_file(&input->problem, bytes.length)) {
        complain("%s: %d machines are far more than the data can fill; confirm them with -m", name,
                 input->problem.machines);
        makespan_free_input(input);
        return STATUS_BAD_INPUT;
    }
    if (error == MAKESPAN_OK) {
        if (input->message[0]) complain("%s: warning: %s", name, input->message);
        override_problem(arguments, &input->problem);
    } else if (input->line > 0) {
        complain("%s:%d: %s", name, input->line, input->message);
    } else {
        complain("%s: %s", name, input->message);
    }
    return status_of(error);
}

exit_status read_problem(const cli_arguments *arguments, makespan_input *input) {
    file_bytes bytes = {NULL, 0};
    exit_status status = read_source(arguments, &bytes);
    if (status == STATUS_OK) status = parse_bytes(arguments, bytes, input);
    free(bytes.data);
    return status;
}
