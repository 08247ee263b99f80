/* The max-flow kernel: against every cut of small networks, and by duality on larger ones. */
#include "test.h"

enum {
    MOST_NODES = 300,
    MOST_EDGES = 1200,
    SMALL_NODES = 9
};

typedef struct sample {
    int nodes, edges;
    int from[MOST_EDGES], to[MOST_EDGES];
    int64_t capacity[MOST_EDGES];
} sample;

static int64_t cut_capacity(const sample *drawn, const bool *with_source) {
    int64_t sum = 0;
    for (int edge = 0; edge < drawn->edges; edge++)
        if (with_source[drawn->from[edge]] && !with_source[drawn->to[edge]])
            sum += drawn->capacity[edge];
    return sum;
}

static int64_t least_of_all_cuts(const sample *drawn) {
    int64_t least = INT64_MAX;
    for (int set = 1; set < 1 << drawn->nodes; set += 4) {
        bool with_source[SMALL_NODES];
        for (int node = 0; node < drawn->nodes; node++) with_source[node] = set >> node & 1;
        const int64_t capacity = cut_capacity(drawn, with_source);
        if (capacity < least) least = capacity;
    }
    return least;
}

static void check_true_flow(const sample *drawn, const mks_network *network, int64_t value) {
    int64_t gain[MOST_NODES] = {0};
    for (int edge = 0; edge < drawn->edges; edge++) {
        const int64_t flow = mks_flow_on(network, edge);
        CHECK(flow >= 0 && flow <= drawn->capacity[edge]);
        gain[drawn->from[edge]] -= flow;
        gain[drawn->to[edge]] += flow;
    }
    for (int node = 0; node < drawn->nodes; node++)
        CHECK(gain[node] == (node == MKS_SOURCE ? -value : node == MKS_SINK ? value : 0));
}

/* Solves a random network several times, and widens some edges in between. */
static void check_network(test_random *random, int nodes, int64_t unit) {
    sample drawn = {.nodes = nodes, .edges = test_below(random, 4 * nodes)};
    char message[MAKESPAN_MESSAGE_SIZE];
    mks_arena arena;
    mks_meter meter;
    mks_network network;
    mks_start_meter(&meter, MAKESPAN_UNLIMITED);
    if (mks_open_arena(&arena, NULL, 0, message) ||
        !mks_open_network(&arena, &network, nodes, drawn.edges))
        abort();
    for (int edge = 0; edge < drawn.edges; edge++) {
        drawn.from[edge] = test_one_in(random, 6) ? MKS_SOURCE : test_below(random, nodes);
        drawn.to[edge] = test_one_in(random, 6) ? MKS_SINK : test_below(random, nodes);
        drawn.capacity[edge] = unit * test_below(random, 20);
        mks_add_edge(&network, drawn.from[edge], drawn.to[edge], drawn.capacity[edge]);
    }
    mks_lay_out_arcs(&meter, &network);
    for (int round = 0; round < 4 && CHECK(mks_min_cut(&meter, &network)); round++) {
        const int64_t value = network.excess[MKS_SINK];
        bool with_source[MOST_NODES] = {false};
        for (int node = 0; node < nodes; node++)
            with_source[node] = mks_on_source_side(&network, node);
        CHECK(with_source[MKS_SOURCE] && !with_source[MKS_SINK]);
        CHECK(cut_capacity(&drawn, with_source) == value);
        if (nodes <= SMALL_NODES) CHECK(least_of_all_cuts(&drawn) == value);
        if (round % 2 && CHECK(mks_drain(&meter, &network, MKS_SOURCE)))
            check_true_flow(&drawn, &network, value);
        for (int edge = 0; edge < drawn.edges; edge++) {
            const int64_t extra = test_one_in(random, 4) ? test_below(random, 9) : 0;
            drawn.capacity[edge] += extra;
            mks_widen_edge(&network, edge, extra);
        }
    }
    mks_start_meter(&meter, 1);
    if (network.first_arc[MKS_SINK + 1] > network.first_arc[MKS_SINK])
        CHECK(!mks_min_cut(&meter, &network));
    mks_close_arena(&arena);
}

static void small_flows_equal_the_least_cut(void) {
    test_random random = {1};
    for (int k = 0; k < 3000; k++)
        check_network(&random, test_between(&random, 2, SMALL_NODES), k % 2 ? 1 : (int64_t)1 << 52);
}

static void large_flows_meet_their_cut(void) {
    test_random random = {2};
    for (int k = 0; k < 1000; k++) check_network(&random, test_between(&random, 10, MOST_NODES), 1);
}

int main(void) {
    RUN(small_flows_equal_the_least_cut);
    RUN(large_flows_meet_their_cut);
    return test_summary();
}
