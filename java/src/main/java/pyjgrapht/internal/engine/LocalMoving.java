package pyjgrapht.internal.engine;

import java.util.Arrays;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.graph.IntList;
import pyjgrapht.graph.Prefetch;

/**
 * Moves single nodes while that improves the objective. After the first sweep, a node is looked at
 * only if a neighbour has moved to a community other than its own.
 */
final class LocalMoving
{
    private static final int NODES_PER_REPORT = 1024;

    // A sweep that adds less than this share to the phase's gain is its last, by default.
    static final double LEAST_PROGRESS = 1e-3;

    final int[] labels;
    final boolean[] pending;
    final Objective.Mover mover;

    private final Network.Links links;
    private final SignedTally tally;
    private final Candidates gathered = new Candidates();
    private final Constraints constraints;
    private final int[] vertexCounts;
    private final int[] sizes;
    private final IntList unusedLabels = new IntList();
    private final Prefetch prefetch = new Prefetch();

    LocalMoving(Network network, Objective objective, Constraints constraints, int[] labels)
    {
        this.labels = labels;
        this.constraints = constraints;
        vertexCounts = constraints.sizesOf(labels, labels.length);
        links = network.links(labels);
        mover = objective.start(network, labels);
        tally = new SignedTally(labels.length);
        pending = new boolean[labels.length];
        Arrays.fill(pending, true);
        sizes = new int[labels.length];
        for (int label : labels) {
            sizes[label]++;
        }
        for (int label = 0; label < sizes.length; label++) {
            if (sizes[label] == 0) {
                unusedLabels.add(label);
            }
        }
    }

    /** Improves the labels in place, and returns the gain. */
    static double run(
        Network network, Objective objective, Constraints constraints, int[] labels, int[] order,
        double leastProgress, ChunkRunner runner)
    {
        LocalMoving moving = new LocalMoving(network, objective, constraints, labels);
        Lookahead lookahead = network instanceof GraphNetwork stored
            && Lookahead.pays(stored, runner) ? new Lookahead(moving, stored) : null;
        return moving.improve(order, lookahead, leastProgress, runner);
    }

    /** Sweeps until the gain dries up, and returns it. The lookahead may be null. */
    double improve(int[] order, Lookahead lookahead, double leastProgress, ChunkRunner runner)
    {
        double before;
        do {
            before = mover.gain();
            if (lookahead != null && manyArePending()) {
                lookahead.sweep(order, runner);
            } else {
                sweep(order, runner);
            }
        } while (mover.gain() > before * (1 + leastProgress));
        return mover.gain();
    }

    private void sweep(int[] order, ChunkRunner runner)
    {
        for (int from = 0; from < order.length; from += NODES_PER_REPORT) {
            runner.report("moving nodes", from, order.length);
            sweep(order, from, Math.min(order.length, from + NODES_PER_REPORT));
        }
    }

    private void sweep(int[] order, int from, int to)
    {
        for (int i = from, prefetched = from; i < to; i++) {
            if (i == prefetched) {
                prefetched = prefetch(order, i, to);
            }
            if (pending[order[i]]) {
                visit(order[i]);
            }
        }
    }

    private boolean manyArePending()
    {
        int count = 0;
        for (boolean each : pending) {
            count += each ? 1 : 0;
        }
        return count > pending.length / 8;
    }

    /** Prefetches for the next few turns, and returns where they end. */
    int prefetch(int[] order, int from, int to)
    {
        int end = links.prefetch(order, from, to, pending, prefetch);
        tally.prefetch(prefetch);
        mover.prefetch(prefetch);
        return end;
    }

    /** Gives a node its turn, and tells whether it moved. */
    boolean visit(int node)
    {
        links.gather(node, tally);
        gathered.take(tally, 0);
        return visit(node, gathered);
    }

    /** The same, for a node whose candidates are at hand. */
    boolean visit(int node, Candidates candidates)
    {
        pending[node] = false;
        int current = labels[node];
        // While some community has two nodes, some label is unused.
        int empty = sizes[current] == 1 ? current : unusedLabels.get(unusedLabels.size() - 1);
        int chosen = constraints.isPinned(node) ? current : move(node, current, candidates, empty);
        if (chosen != current) {
            labels[node] = chosen;
            resize(current, chosen);
        }
        links.settle(node, chosen != current, pending);
        return chosen != current;
    }

    private int move(int node, int current, Candidates candidates, int empty)
    {
        if (vertexCounts == null) {
            return mover.move(node, current, candidates, empty);
        }
        int size = constraints.sizes()[node];
        candidates.dropLarger(vertexCounts, constraints.maxSize() - size, current);
        int chosen = mover.move(node, current, candidates, empty);
        vertexCounts[current] -= size;
        vertexCounts[chosen] += size;
        return chosen;
    }

    private void resize(int current, int chosen)
    {
        if (sizes[chosen]++ == 0) {
            unusedLabels.removeLast();
        }
        if (--sizes[current] == 0) {
            unusedLabels.add(current);
        }
    }
}
