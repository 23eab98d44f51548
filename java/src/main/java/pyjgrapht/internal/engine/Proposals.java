package pyjgrapht.internal.engine;

import java.util.Arrays;

/**
 * The moves that some nodes of a batch propose. A node's <em>mates</em> are its neighbours in the
 * same batch: the only ones that can move before its turn comes.
 */
final class Proposals
{
    /** The target of a node that wants a community of its own. */
    static final int ALONE = -1;

    final int[] nodes;
    final int[] origins;
    final int[] targets;

    // From the node to its target, and to the rest of its own community.
    final double[] weights;
    final double[] ownWeights;
    int size;

    // Each mate, followed by the label that it had.
    private int[] mates = new int[0];
    private final int[] mateStarts;

    Proposals(int capacity)
    {
        nodes = new int[capacity];
        origins = new int[capacity];
        targets = new int[capacity];
        weights = new double[capacity];
        ownWeights = new double[capacity];
        mateStarts = new int[capacity + 1];
    }

    void clear()
    {
        size = 0;
    }

    void add(int node, int origin, int target, double weight, double ownWeight)
    {
        nodes[size] = node;
        origins[size] = origin;
        targets[size] = target;
        weights[size] = weight;
        ownWeights[size] = ownWeight;
        mateStarts[size + 1] = mateStarts[size];
        size++;
    }

    /** Adds a mate to the last proposal. */
    void addMate(int mate, int label)
    {
        int at = mateStarts[size];
        if (at == mates.length) {
            mates = Arrays.copyOf(mates, 2 * at + 64);
        }
        mates[at] = mate;
        mates[at + 1] = label;
        mateStarts[size] = at + 2;
    }

    /** Tells that no mate has left the target or joined the node, which would lessen the gain. */
    boolean stillHolds(int proposal, int[] labels)
    {
        for (int at = mateStarts[proposal]; at < mateStarts[proposal + 1]; at += 2) {
            int was = mates[at + 1];
            int now = labels[mates[at]];
            if (now != was && (was == targets[proposal] || now == origins[proposal])) {
                return false;
            }
        }
        return true;
    }

    /** Makes the mates that a node has not joined pending. */
    void flagMates(int proposal, int[] labels, NodeSet pending)
    {
        for (int at = mateStarts[proposal]; at < mateStarts[proposal + 1]; at += 2) {
            if (labels[mates[at]] != labels[nodes[proposal]]) {
                pending.add(mates[at], 1);
            }
        }
    }
}
