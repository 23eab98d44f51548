package pyjgrapht.internal.engine;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.graph.Adjacency;
import pyjgrapht.graph.Prefetch;
import pyjgrapht.graph.Rows;

/**
 * A level whose weights are stored: symmetric rows without loops, in any order.
 */
final class GraphNetwork
    implements Network
{
    private static final int SLOTS_OF_LARGE_NETWORK = 1 << 17;
    private static final int CHUNKS = 64;
    private static final int SLOTS_WORTH_SHARING = 1 << 15;

    final int[] offsets;
    final int[] neighbours;
    final double[] weights;
    final Rows rows;
    final boolean signed;

    GraphNetwork(Adjacency graph, boolean signed)
    {
        this(graph.offsets(), graph.neighbours(), graph.weights(), signed);
    }

    GraphNetwork(int[] offsets, int[] neighbours, double[] weights, boolean signed)
    {
        this.signed = signed;
        this.offsets = offsets;
        this.neighbours = neighbours;
        this.weights = weights;
        rows = new Rows(offsets, neighbours);
    }

    @Override
    public int size()
    {
        return offsets.length - 1;
    }

    double weight(int slot)
    {
        return weights == null ? 1 : weights[slot];
    }

    /** Tells whether a pass over the rows takes longer than waking other threads. */
    boolean isWorthSharing()
    {
        return neighbours.length >= SLOTS_WORTH_SHARING;
    }

    /** Returns how many nodes a thread should take at a time in a pass over the rows. */
    int nodesInChunk()
    {
        return 1 + size() / (isWorthSharing() ? CHUNKS : 1);
    }

    /** Returns the weight from a node to those with another label. */
    double leaving(int node, int[] labels)
    {
        int own = labels[node];
        double sum = 0;
        // A branch would be mispredicted, and would make the reads of labels wait for each other.
        for (int slot = offsets[node], end = offsets[node + 1]; slot < end; slot++) {
            sum += weight(slot) * (-(labels[neighbours[slot]] ^ own) >>> 31);
        }
        return sum;
    }

    /** Tells whether the network is too large for many iterations. */
    boolean isLarge()
    {
        return neighbours.length >= SLOTS_OF_LARGE_NETWORK;
    }

    /**
     * Prefetches the rows of the next few nodes, if that pays, and makes their neighbours the keys.
     * Returns where those nodes end.
     */
    int prefetch(int[] nodes, int from, int to, Prefetch keys)
    {
        return keys.takeRows(rows, weights, nodes, from, to);
    }

    @Override
    public Links links(int[] labels)
    {
        return new Links()
        {
            @Override
            public int prefetch(int[] order, int from, int to, boolean[] pending, Prefetch keys)
            {
                int end = keys.takeRows(rows, order, from, to, node -> pending[node]);
                keys.follow(labels);
                return end;
            }

            @Override
            public void gather(int node, SignedTally tally)
            {
                tally.addRow(GraphNetwork.this, node, labels);
            }

            @Override
            public void settle(int node, boolean moved, boolean[] pending)
            {
                if (!moved) {
                    return;
                }
                int to = labels[node];
                for (int slot = offsets[node], end = offsets[node + 1]; slot < end; slot++) {
                    pending[neighbours[slot]] |= labels[neighbours[slot]] != to;
                }
                // A neighbour whose community it joined is worse off if the edge is negative.
                for (int slot = offsets[node]; signed && slot < offsets[node + 1]; slot++) {
                    pending[neighbours[slot]] |= weight(slot) < 0;
                }
            }
        };
    }

    @Override
    public GraphNetwork contract(int[] labels, int count, ChunkRunner runner)
    {
        return new Contraction(this, labels, count, runner).toNetwork(runner);
    }
}
