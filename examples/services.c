/* Places services that need CPU and memory on unlike servers, so that the fullest resource of any
   server is as empty as it can be. Build with: cc examples/services.c -lm */
#define MAKESPAN_IMPLEMENTATION
#include "../makespan.h"

#include <stdio.h>

enum {
    SERVICES = 9,
    SERVERS = 3,
    RESOURCES = 2 /* cores, and GiB of memory */
};

typedef struct resources {
    const char *name;
    double amount[RESOURCES];
} resources;

static const resources servers[SERVERS] = {
    {"compute", {32, 64}}, {"storage", {16, 128}}, {"spare", {8, 32}}};
static const resources services[SERVICES] = {
    {"database", {6, 48}}, {"cache", {2, 32}},  {"search", {6, 20}},
    {"encoder", {12, 6}},  {"api", {5, 8}},     {"queue", {2, 10}},
    {"metrics", {3, 12}},  {"gateway", {3, 2}}, {"mail", {1, 2}}};

int main(void) {
    /* A service's cost on a server is the percentage that it takes of each resource there. */
    double costs[SERVICES * SERVERS * RESOURCES], used[SERVERS][RESOURCES] = {{0}};
    double *cost = costs;
    for (int service = 0; service < SERVICES; service++)
        for (int server = 0; server < SERVERS; server++)
            for (int k = 0; k < RESOURCES; k++)
                *cost++ = 100 * services[service].amount[k] / servers[server].amount[k];

    const makespan_problem problem = {
        .jobs = SERVICES, .machines = SERVERS, .dimensions = RESOURCES, .costs = costs};
    int server_of[SERVICES];
    makespan_result result;
    if (makespan_solve(&problem, NULL, server_of, &result) != MAKESPAN_OK) {
        printf("error: %s\n", result.message);
        return 1;
    }

    for (int server = 0; server < SERVERS; server++) {
        printf("%-8s", servers[server].name);
        for (int service = 0; service < SERVICES; service++) {
            if (server_of[service] != server) continue;
            printf(" %s", services[service].name);
            for (int k = 0; k < RESOURCES; k++) used[server][k] += services[service].amount[k];
        }
        printf(": %g of %g cores, %g of %g GiB\n", used[server][0], servers[server].amount[0],
               used[server][1], servers[server].amount[1]);
    }
    printf("the fullest resource is at %.1f %%, and no placement beats %.1f %%\n", result.value,
           result.bound);
    return 0;
}
