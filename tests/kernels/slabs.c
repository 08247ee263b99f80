/* The enumerator with shrunk thresholds: many small slabs, which overflow, and items beyond the lists. */
#define MAKESPAN_SMALL_THRESHOLDS
#define MAKESPAN_STATIC /* so that only the kernel is compiled */
#include "windows.h"

int main(void) {
    run_window_tests();
    return test_summary();
}
