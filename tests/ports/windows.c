/* The library after <windows.h>, whose macros take names such as min, near and small. It is private
   to this file, so it links beside another copy. */
#include <windows.h>
#define small char /* as in Microsoft's headers, but not in MinGW's */

#define MAKESPAN_STATIC
#define MAKESPAN_IMPLEMENTATION
#include "../../makespan.h"

double private_partition(const double *sizes, int jobs, int machines, int *machine_of);

double private_partition(const double *sizes, int jobs, int machines, int *machine_of) {
    return makespan_partition(sizes, jobs, machines, machine_of);
}
