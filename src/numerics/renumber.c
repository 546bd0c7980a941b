#include "numerics/renumber.h"

#include <string.h>

typedef struct Graph {
    int *start;      // vertex v's neighbours are from start[v] to start[v + 1]
    int *neighbours; // those with the fewest neighbours first
    int *seen;       // the last search that reached the vertex
    int search;
} Graph;

static Status link_vertices(Work *work, Graph *graph, int count, const int (*edges)[2], int edge_count) {
    int *next, *unsorted, *by_degree, *bucket;
    NEW(work, graph->start, count + 1);
    NEW(work, graph->neighbours, 2 * edge_count);
    NEW(work, graph->seen, count);
    NEW(work, next, count);
    NEW(work, unsorted, 2 * edge_count);
    NEW(work, by_degree, count);
    NEW(work, bucket, 2 * edge_count + 2);
    int *start = graph->start;
    for (int e = 0; e < edge_count; e++)
        for (int end = 0; end < 2; end++)
            start[edges[e][end] + 1]++;
    for (int v = 0; v < count; v++) {
        bucket[start[v + 1] + 1]++;
        start[v + 1] += start[v];
    }
    memcpy(next, start, (size_t)count * sizeof *next);
    for (int e = 0; e < edge_count; e++)
        for (int end = 0; end < 2; end++)
            unsorted[next[edges[e][end]]++] = edges[e][1 - end];

    for (int degree = 0; degree <= 2 * edge_count; degree++)
        bucket[degree + 1] += bucket[degree];
    for (int v = 0; v < count; v++)
        by_degree[bucket[start[v + 1] - start[v]]++] = v;
    memcpy(next, start, (size_t)count * sizeof *next);
    for (int k = 0; k < count; k++)
        for (int v = by_degree[k], link = start[v]; link < start[v + 1]; link++)
            graph->neighbours[next[unsorted[link]]++] = v;
    return STATUS_OK;
}

// Lists what can be reached from `root`, nearest first, and returns how many.
static int spread(Graph *graph, int root, int *list) {
    int count = 0;
    list[count++] = root;
    graph->seen[root] = ++graph->search;
    for (int k = 0; k < count; k++) {
        for (int link = graph->start[list[k]]; link < graph->start[list[k] + 1]; link++) {
            int next = graph->neighbours[link];
            if (graph->seen[next] != graph->search) {
                graph->seen[next] = graph->search;
                list[count++] = next;
            }
        }
    }
    return count;
}

Status renumber(Work *work, int vertex_count, const int (*edges)[2], int edge_count, int *order) {
    ArenaMark mark = arena_mark(&work->arena);
    Graph graph = {0};
    TRY(link_vertices(work, &graph, vertex_count, edges, edge_count));
    for (int v = 0, placed = 0; v < vertex_count; v++) {
        if (graph.seen[v])
            continue;
        // Each search starts where the last one ended, which leads to a far end of the graph.
        int *list = order + placed, count = spread(&graph, v, list);
        for (int pass = 0; pass < 2; pass++)
            spread(&graph, list[count - 1], list);
        placed += count;
    }
    for (int low = 0, high = vertex_count - 1; low < high; low++, high--) {
        int vertex = order[low];
        order[low] = order[high];
        order[high] = vertex;
    }
    arena_rewind(&work->arena, mark);
    return STATUS_OK;
}
