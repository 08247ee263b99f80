/* All that differs between POSIX and Windows: the clock, terminals and Ctrl-C. */
#ifndef CLI_PLATFORM_H
#define CLI_PLATFORM_H

#include <stdbool.h>
#include <stdio.h>

/* Seconds since some fixed moment, on a clock that never goes back. */
double monotonic_seconds(void);

bool is_terminal(FILE *stream);

/* Turns off any translation of line ends. */
void use_binary_mode(FILE *stream);

/* Between these two calls Ctrl-C only makes was_interrupted true. */
void catch_interrupts(void);
void release_interrupts(void);
bool was_interrupted(void);

#endif
