/* The matching kernels, against a dynamic program over the sets of right nodes. */
#include "test.h"

enum {
    MOST_SIDE = 10,
    NO_EDGE = 1000000
};

typedef struct sample {
    int first[MOST_SIDE + 1], right[MOST_SIDE * MOST_SIDE];
    double cost[MOST_SIDE * MOST_SIDE], matrix[MOST_SIDE][MOST_SIDE];
    mks_bipartite graph;
} sample;

static void draw_graph(test_random *random, sample *drawn) {
    const int lefts = test_below(random, MOST_SIDE + 1), rights = test_below(random, MOST_SIDE + 1);
    const int sparsity = test_between(random, 1, 4), range = test_one_in(random, 2) ? 2 : 100;
    int edges = drawn->first[0] = 0;
    for (int left = 0; left < lefts; left++) {
        for (int right = 0; right < rights; right++) {
            drawn->matrix[left][right] = NO_EDGE;
            if (!test_one_in(random, sparsity)) continue;
            drawn->right[edges] = right;
            drawn->cost[edges++] = drawn->matrix[left][right] = test_between(random, -range, range);
        }
        drawn->first[left + 1] = edges;
    }
    drawn->graph = (mks_bipartite){lefts, rights, drawn->first, drawn->right, drawn->cost};
}

/* The least cost, where each left node that is left out costs NO_EDGE. */
static double least_cost(const sample *drawn) {
    double least[1 << MOST_SIDE] = {0};
    const int all = (1 << drawn->graph.rights) - 1;
    for (int left = 0; left < drawn->graph.lefts; left++)
        for (int set = all; set >= 0; set--) {
            least[set] += NO_EDGE;
            for (int right = 0; right < drawn->graph.rights; right++)
                if (set >> right & 1)
                    least[set] =
                        fmin(least[set], least[set ^ 1 << right] + drawn->matrix[left][right]);
        }
    return least[all];
}

static double cost_of_matching(const sample *drawn, const int *mate) {
    bool taken[MOST_SIDE] = {false};
    double cost = 0;
    for (int left = 0; left < drawn->graph.lefts; left++) {
        cost += mate[left] < 0 ? NO_EDGE : drawn->matrix[left][mate[left]];
        if (mate[left] < 0) continue;
        CHECK(!taken[mate[left]] && drawn->matrix[left][mate[left]] != NO_EDGE);
        taken[mate[left]] = true;
    }
    return cost;
}

static void matchings_are_largest_and_cheapest(void) {
    test_random random = {1};
    char message[MAKESPAN_MESSAGE_SIZE];
    mks_context context;
    if (mks_open_arena(&context.arena, NULL, 0, message)) abort();
    for (int k = 0; k < 4000; k++) {
        sample drawn;
        int mate[MOST_SIDE];
        draw_graph(&random, &drawn);
        const double least = least_cost(&drawn);
        const long left_out = lround(least / NO_EDGE);
        const mks_outcome expected = left_out ? MKS_INFEASIBLE : MKS_SOLVED;
        mks_start_meter(&context.meter, MAKESPAN_UNLIMITED);
        CHECK(mks_largest_matching(&context, &drawn.graph, mate) == expected);
        CHECK(lround(cost_of_matching(&drawn, mate) / NO_EDGE) == left_out);
        CHECK(mks_cheapest_matching(&context, &drawn.graph, mate) == expected);
        if (!left_out) CHECK(cost_of_matching(&drawn, mate) == least);
        if (drawn.first[drawn.graph.lefts] == 0) continue;
        mks_start_meter(&context.meter, 1);
        CHECK(mks_largest_matching(&context, &drawn.graph, mate) == MKS_OUT_OF_WORK);
        CHECK(mks_cheapest_matching(&context, &drawn.graph, mate) == MKS_OUT_OF_WORK);
    }
    CHECK(context.arena.top == 0);
    mks_close_arena(&context.arena);
}

int main(void) {
    RUN(matchings_are_largest_and_cheapest);
    return test_summary();
}
