package pyjgrapht.internal.engine;

import pyjgrapht.graph.Prefetch;

/**
 * Finds the best move of nodes for {@link BatchMoving}, as one thread's scratch space. It writes to
 * no table that other threads read, since they would keep taking its cache lines from each other.
 *
 * <p>
 * It takes several nodes through each step, so that their cache misses overlap.
 */
final class Proposer
{
    static final int MOST_NODES = 64;

    /** The neighbours outside the batch that a proposed move would leave behind. */
    final NodeSet alerted;

    private final GraphNetwork network;
    private final Potts objective;
    private final int[] labels;
    private final NodeSet inBatch;
    private final BatchMoving moving;
    private final SignedTally tally = new SignedTally(0);
    private final int[] restless = new int[MOST_NODES];
    private final Prefetch prefetch = new Prefetch();

    Proposer(BatchMoving moving, NodeSet alerted)
    {
        this.moving = moving;
        this.alerted = alerted;
        network = moving.network;
        objective = moving.objective;
        labels = moving.labels;
        inBatch = moving.inBatch;
    }

    /** Replaces the proposals by those of a stretch of nodes. */
    void propose(int[] nodes, int from, int to, Proposals proposals)
    {
        proposals.clear();
        tally.reserve(moving.totals.length);
        int count = to - from;
        System.arraycopy(nodes, from, restless, 0, count);
        prefetch.take(restless, 0, count);
        prefetch.touch(objective.masses());
        prefetch.touch(labels);
        if (moving.isSettled) {
            count = dropContent(count);
        }
        for (int i = 0, prefetched = 0; i < count; i++) {
            if (i == prefetched) {
                prefetched = network.prefetch(restless, i, count, prefetch);
                prefetch.follow(labels);
                prefetch.touch(moving.totals);
                tally.prefetch(prefetch);
            }
            addBestMove(restless[i], proposals);
        }
    }

    /** Replaces the proposals by that of one node. */
    void propose(int node, Proposals proposals)
    {
        proposals.clear();
        tally.reserve(moving.totals.length);
        addBestMove(node, proposals);
    }

    /** Keeps the nodes that might gain, and returns their number. */
    private int dropContent(int count)
    {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int node = restless[i];
            restless[kept] = node;
            kept += mightGain(node);
        }
        return kept;
    }

    /** Returns 0 if a node would stay even if all its other edges led to one empty community. */
    private int mightGain(int node)
    {
        int[] neighbours = network.neighbours;
        double[] weights = network.weights;
        int from = network.offsets[node];
        int to = network.offsets[node + 1];
        int current = labels[node];
        double lead = 0;
        if (weights == null) {
            int inside = 0;
            for (int slot = from; slot < to; slot++) {
                inside += (labels[neighbours[slot]] ^ current) - 1 >>> 31;
            }
            lead = 2 * inside - (to - from);
        } else {
            for (int slot = from; slot < to; slot++) {
                lead += weights[slot] * (2 * ((labels[neighbours[slot]] ^ current) - 1 >>> 31) - 1);
            }
        }
        lead -= objective.rate(node) * (moving.totals[current] - objective.masses()[node]);
        return (int) (Double.doubleToRawLongBits(lead) >>> 63);
    }

    /** Adds a node's best move to the proposals, if it gains. */
    private void addBestMove(int node, Proposals proposals)
    {
        double[] totals = moving.totals;
        tally.addRow(network, node, labels);
        int current = labels[node];
        double ownWeight = tally.sum(current);
        double charge = objective.rate(node);
        double bestWeight = 0;
        double bestValue =
            Math.max(0, ownWeight - charge * (totals[current] - objective.masses()[node]));
        int best = Proposals.ALONE;
        // The current community is among these too, undervalued, so it cannot win a move.
        for (int i = 0; i < tally.size(); i++) {
            int community = tally.key(i);
            double weight = tally.take(community);
            double value = weight - charge * totals[community];
            if (value > bestValue) {
                bestValue = value;
                bestWeight = weight;
                best = community;
            }
        }
        tally.restart();
        double total = best == Proposals.ALONE ? 0 : totals[best];
        if (best != current
            && objective.benefit(node, ownWeight, totals[current], bestWeight, total) > 0)
        {
            proposals.add(node, current, best, bestWeight, ownWeight);
            alertNeighbours(node, best, proposals);
        }
    }

    private void alertNeighbours(int node, int target, Proposals proposals)
    {
        int[] neighbours = network.neighbours;
        for (int slot = network.offsets[node], end = network.offsets[node + 1]; slot < end; slot++)
        {
            int neighbour = neighbours[slot];
            int label = labels[neighbour];
            if (inBatch.bit(neighbour) != 0) {
                proposals.addMate(neighbour, label);
            } else {
                alerted.add(neighbour, (label - target | target - label) >>> 31);
            }
        }
    }
}
