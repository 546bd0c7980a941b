// Always eliminates the unknown with the fewest neighbours. Among equals it takes the one that has waited longest, so
// that the branches of a structure are worked on side by side. The end of a chain ranks no higher than its links, so
// that a chain is halved again and again: that fills a little, but a solve then waits on far fewer steps in a row.
#include "numerics/minimum_degree.h"

#include <string.h>

typedef struct Candidate {
    int degree, ticket, unknown;
} Candidate;

typedef struct Graph {
    Neighbours *neighbours;
    Candidate *heap; // holds outdated candidates too: only an unknown's latest ticket counts
    int heap_count, heap_used, tickets;
    int *latest, *seen;
} Graph;

static bool goes_before(Candidate a, Candidate b) {
    return a.degree != b.degree ? a.degree < b.degree : a.ticket < b.ticket;
}

static Status offer(Work *work, Graph *graph, int unknown) {
    const int count = graph->neighbours[unknown].count;
    const Candidate fresh = {count > 2 ? count : 2, graph->latest[unknown] = ++graph->tickets, unknown};
    if (graph->heap_count == graph->heap_used)
        PUSH(work, graph->heap, graph->heap_used, fresh);
    int at = graph->heap_count++;
    for (; at > 0 && goes_before(fresh, graph->heap[(at - 1) / 2]); at = (at - 1) / 2)
        graph->heap[at] = graph->heap[(at - 1) / 2];
    graph->heap[at] = fresh;
    return STATUS_OK;
}

static Candidate take_first(Graph *graph) {
    Candidate *heap = graph->heap;
    const Candidate first = heap[0], last = heap[--graph->heap_count];
    int at = 0;
    for (int child = 1; child < graph->heap_count; at = child, child = 2 * at + 1) {
        if (child + 1 < graph->heap_count && goes_before(heap[child + 1], heap[child]))
            child++;
        if (!goes_before(heap[child], last))
            break;
        heap[at] = heap[child];
    }
    heap[at] = last;
    return first;
}

static Status join(Work *work, Neighbours *list, int unknown) {
    if (list->count == list->capacity) {
        int *grown;
        list->capacity = 2 * list->capacity + 8;
        NEW(work, grown, list->capacity);
        if (list->count > 0)
            memcpy(grown, list->items, list->count * sizeof *grown);
        list->items = grown;
    }
    list->items[list->count++] = unknown;
    return STATUS_OK;
}

// Drops `gone` and any repeats from the neighbours of `unknown`, and stamps those that stay.
static void tidy(Graph *graph, int unknown, int gone, int stamp) {
    Neighbours *list = &graph->neighbours[unknown];
    int kept = 0;
    graph->seen[unknown] = stamp;
    for (int k = 0; k < list->count; k++) {
        const int other = list->items[k];
        if (other != gone && graph->seen[other] != stamp)
            list->items[kept++] = other;
        graph->seen[other] = stamp;
    }
    list->count = kept;
}

// The neighbours of an eliminated unknown all become neighbours of each other.
static Status eliminate(Work *work, Graph *graph, int gone) {
    const Neighbours *clique = &graph->neighbours[gone];
    for (int i = 0; i < clique->count; i++) {
        const int unknown = clique->items[i], stamp = graph->tickets + 1;
        tidy(graph, unknown, gone, stamp);
        for (int k = 0; k < clique->count; k++)
            if (graph->seen[clique->items[k]] != stamp)
                TRY(join(work, &graph->neighbours[unknown], clique->items[k]));
        TRY(offer(work, graph, unknown));
    }
    return STATUS_OK;
}

Status minimum_degree(Work *work, int size, const SparseEntry *entries, int entry_count, int *place,
                      Neighbours *later) {
    Graph graph = {.neighbours = later};
    NEW(work, graph.latest, size);
    NEW(work, graph.seen, size);
    for (int k = 0; k < entry_count; k++) {
        TRY(join(work, &later[entries[k].row], entries[k].column));
        TRY(join(work, &later[entries[k].column], entries[k].row));
    }
    for (int i = 0; i < size; i++) {
        tidy(&graph, i, -1, graph.tickets + 1);
        TRY(offer(work, &graph, i));
    }
    for (int turn = 0; turn < size;) {
        const Candidate next = take_first(&graph);
        if (next.ticket != graph.latest[next.unknown])
            continue;
        place[next.unknown] = turn++;
        TRY(eliminate(work, &graph, next.unknown));
    }
    return STATUS_OK;
}
