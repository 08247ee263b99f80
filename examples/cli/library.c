/* The one copy of the library's implementation. */
#define MAKESPAN_IMPLEMENTATION
#include "../../makespan.h"
