package pyjgrapht.clustering.multilevel;

import java.util.Arrays;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.graph.IntList;
import pyjgrapht.graph.Prefetch;
import pyjgrapht.graph.Tally;

/**
 * Moves single nodes while that improves the objective. After the first sweep, a node is looked at
 * only if a neighbour has moved to a community other than its own.
 */
final class LocalMoving
{
    private static final int NODES_PER_REPORT = 1024;

    // A sweep that adds less than this share to the phase's gain is its last.
    private static final double LEAST_PROGRESS = 1e-3;

    private final int[] labels;
    private final Network.Links links;
    private final Objective.Mover mover;
    private final Tally tally;
    private final boolean[] pending;
    private final int[] sizes;
    private final IntList unusedLabels = new IntList();
    private final Prefetch prefetch = new Prefetch();

    private LocalMoving(Network network, Objective objective, int[] labels)
    {
        this.labels = labels;
        links = network.links(labels);
        mover = objective.start(network, labels);
        tally = new Tally(labels.length);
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
        Network network, Objective objective, int[] labels, int[] order, ChunkRunner runner)
    {
        LocalMoving moving = new LocalMoving(network, objective, labels);
        double before;
        do {
            before = moving.mover.gain();
            for (int from = 0; from < order.length; from += NODES_PER_REPORT) {
                runner.report("moving nodes", from, order.length);
                moving.sweep(order, from, Math.min(order.length, from + NODES_PER_REPORT));
            }
        } while (moving.mover.gain() > before * (1 + LEAST_PROGRESS));
        return moving.mover.gain();
    }

    private void sweep(int[] order, int from, int to)
    {
        for (int i = from, prefetched = from; i < to; i++) {
            if (i == prefetched) {
                prefetched = links.prefetch(order, i, to, pending, prefetch);
                tally.prefetch(prefetch);
                mover.prefetch(prefetch);
            }
            if (pending[order[i]]) {
                visit(order[i]);
            }
        }
    }

    private void visit(int node)
    {
        pending[node] = false;
        int current = labels[node];
        links.gather(node, tally);
        // While some community has two nodes, some label is unused.
        int empty = sizes[current] == 1 ? current : unusedLabels.get(unusedLabels.size() - 1);
        int chosen = mover.move(node, current, tally, empty);
        tally.clear();
        if (chosen != current) {
            labels[node] = chosen;
            resize(current, chosen);
        }
        links.settle(node, chosen != current, pending);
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
