/* Splits a lobby into two teams of equal size and nearly equal rating. Parties stay together, and
   the two healers go to different sides. Build with: cc examples/teams.c -lm */
#define MAKESPAN_IMPLEMENTATION
#include "../makespan.h"

#include <stdio.h>

enum {
    PLAYERS = 12,
    TEAMS = 2
};

static const char *const handles[PLAYERS] = {"ash",   "birch", "cedar", "elm",  "fir",   "hazel",
                                             "larch", "maple", "oak",   "pine", "rowan", "yew"};
static const double ratings[PLAYERS] = {3120, 2875, 2540, 2410, 2205, 1990,
                                        1830, 1765, 1500, 1340, 1115, 860};

int main(void) {
    /* Two parties, laid end to end: players 0 and 1, and players 4, 8 and 11. */
    const int party_starts[] = {0, 2, 5}, party_members[] = {0, 1, 4, 8, 11};
    const int healer_starts[] = {0, 2}, healers[] = {3, 9};
    /* With names, the teams do not depend on who joined first. */
    const makespan_problem lobby = {.jobs = PLAYERS,
                                    .machines = TEAMS,
                                    .sizes = ratings,
                                    .names = handles,
                                    .equal_counts = true,
                                    .together = {2, party_starts, party_members},
                                    .apart = {1, healer_starts, healers}};
    int team_of[PLAYERS];
    makespan_result result;
    if (makespan_solve(&lobby, NULL, team_of, &result) != MAKESPAN_OK) {
        printf("no teams: %s\n", result.message);
        return 1;
    }

    for (int team = 0; team < TEAMS; team++) {
        double total = 0;
        printf("team %d:", team);
        for (int player = 0; player < PLAYERS; player++) {
            if (team_of[player] != team) continue;
            printf(" %s", handles[player]);
            total += ratings[player];
        }
        printf(" (%g)\n", total);
    }
    printf("in any split, the stronger team has at least %g\n", result.bound);
    return 0;
}
