#if !defined(_WIN32) && !defined(_POSIX_C_SOURCE)
#define _POSIX_C_SOURCE 200809L /* NOLINT: POSIX asks the program to define this reserved name */
#endif

#include "platform.h"

#include <signal.h>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#include <windows.h>

double monotonic_seconds(void) {
    LARGE_INTEGER count;
    LARGE_INTEGER frequency;
    QueryPerformanceCounter(&count);
    QueryPerformanceFrequency(&frequency);
    return (double)count.QuadPart / (double)frequency.QuadPart;
}

bool is_terminal(FILE *stream) {
    return _isatty(_fileno(stream)) != 0;
}

void use_binary_mode(FILE *stream) {
    (void)_setmode(_fileno(stream), _O_BINARY);
}
#else
#include <time.h>
#include <unistd.h>

double monotonic_seconds(void) {
    struct timespec now = {0, 0};
    (void)clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

bool is_terminal(FILE *stream) {
    return isatty(fileno(stream)) != 0;
}

void use_binary_mode(FILE *stream) {
    (void)stream; /* POSIX has no other mode */
}
#endif

static volatile sig_atomic_t interrupted;

static void note_interrupt(int signal_number) {
    (void)signal(signal_number, note_interrupt); /* some systems reset the handler on delivery */
    interrupted = 1;
}

void catch_interrupts(void) {
    (void)signal(SIGINT, note_interrupt);
}

void release_interrupts(void) {
    /* A parent process may pass the same Ctrl-C on, and that echo must not cut the answer short. */
    if (!interrupted) (void)signal(SIGINT, SIG_DFL);
}

bool was_interrupted(void) {
    return interrupted != 0;
}
