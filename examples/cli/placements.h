/* Reads back where an earlier answer, in JSON or CSV, put its jobs. */
#ifndef CLI_PLACEMENTS_H
#define CLI_PLACEMENTS_H

#include <stdbool.h>

typedef struct placement {
    const char *name; /* points into the text; NULL without names */
    int job, machine;
} placement;

typedef struct placement_list {
    placement *items;
    int count;
    bool has_names;
} placement_list;

/* The items need room for one more than the commas in the text, which is overwritten.
   Returns what is wrong, or NULL. */
const char *read_placements(char *text, placement_list *list);

#endif
