package pyjgrapht.internal.engine;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.graph.Labels;
import pyjgrapht.graph.Prefetch;

/**
 * A first sweep from single nodes, at a fraction of the usual cost. Each node picks the neighbour
 * with which it would gain most, and joins that one's group unless it has been joined itself. No
 * node leaves a group, so the one edge is a safe estimate of its weight to the group.
 */
final class Pairing
{
    private final GraphNetwork network;
    private final Potts objective;
    private final int[] labels;
    private final int[] partners;
    private final double[] ties;

    // By label: the mass of the nodes that have joined the first.
    private final double[] joined;
    private final Prefetch prefetch = new Prefetch();
    private double gain;

    private Pairing(GraphNetwork network, Potts objective, int[] labels)
    {
        this.network = network;
        this.objective = objective;
        this.labels = labels;
        partners = new int[labels.length];
        ties = new double[labels.length];
        joined = new double[labels.length];
    }

    /**
     * Groups and renumbers nodes that are their own labels, and returns the gain in weight. A node
     * that gains with no single neighbour gains with no group either, and ceases to be pending.
     */
    static double run(
        GraphNetwork network, Potts objective, int[] labels, int[] order, NodeSet pending,
        ChunkRunner runner)
    {
        Pairing pairing = new Pairing(network, objective, labels);
        runner.forEach(null, labels.length, network.nodesInChunk(), pairing::pick);
        for (int next = 0; next < order.length;) {
            next = pairing.joinSome(order, next, pending);
        }
        Labels.renumber(labels);
        return pairing.gain;
    }

    private void pick(int from, int to)
    {
        for (int node = from; node < to; node++) {
            pick(node);
        }
    }

    private void pick(int node)
    {
        double[] masses = objective.masses();
        double rate = objective.rate(node);
        double bestValue = 0;
        int best = -1;
        for (int slot = network.offsets[node], end = network.offsets[node + 1]; slot < end; slot++)
        {
            double value = network.weight(slot) - rate * masses[network.neighbours[slot]];
            if (value > bestValue) {
                bestValue = value;
                best = slot;
            }
        }
        if (best >= 0) {
            partners[node] = network.neighbours[best];
            ties[node] = network.weight(best);
        }
    }

    /** Gives the next few nodes their turn, and returns where they end in the order. */
    private int joinSome(int[] order, int from, NodeSet pending)
    {
        int to = prefetch.take(order, from, order.length);
        if (Prefetch.pays(order.length)) {
            prefetch.touch(ties);
            prefetch.touch(joined);
            prefetch.touch(objective.masses());
            prefetch.follow(partners);
            prefetch.follow(labels);
            prefetch.touch(joined);
            prefetch.touch(objective.masses());
        }
        for (int i = from; i < to; i++) {
            if (ties[order[i]] == 0) {
                pending.remove(order[i]);
            } else if (joined[order[i]] == 0) {
                gain += join(order[i]);
            }
        }
        return to;
    }

    private double join(int node)
    {
        double[] masses = objective.masses();
        int group = labels[partners[node]];
        double benefit =
            objective.benefit(node, 0, masses[node], ties[node], masses[group] + joined[group]);
        if (benefit > 0) {
            labels[node] = group;
            joined[group] += masses[node];
        }
        return benefit;
    }
}
