package pyjgrapht.internal.engine;

import java.util.Arrays;

import pyjgrapht.graph.Prefetch;

/**
 * Sums by integer key, where amounts may be negative and may cancel. An unused key holds -0.0,
 * which adds like zero and which no sum of other numbers gives.
 */
final class SignedTally
{
    private static final double UNUSED = -0.0;

    private double[] sums = new double[0];
    private int[] keys = new int[1];
    private int size;

    SignedTally(int bound)
    {
        reserve(bound);
    }

    /** Makes room for keys below a bound. The tally must be empty. */
    void reserve(int bound)
    {
        if (bound > sums.length) {
            keys = new int[bound + 1];
            sums = new double[bound];
            Arrays.fill(sums, UNUSED);
        }
    }

    void add(int key, double amount)
    {
        size = add(key, amount, size);
    }

    /** Adds a node's row, each weight under the label of its neighbour. */
    void addRow(GraphNetwork network, int node, int[] labels)
    {
        int[] neighbours = network.neighbours;
        double[] weights = network.weights;
        int used = size;
        for (int slot = network.offsets[node], end = network.offsets[node + 1]; slot < end; slot++)
        {
            used = add(labels[neighbours[slot]], weights == null ? 1 : weights[slot], used);
        }
        size = used;
    }

    private int add(int key, double amount, int used)
    {
        if (amount == 0) {
            return used;
        }
        // Whether a key is new is unpredictable, so it is written either way, without a branch.
        double sum = sums[key];
        long bits = Double.doubleToRawLongBits(sum);
        keys[used] = key;
        sums[key] = sum + amount;
        // Only in -0.0 is the sign the lowest bit that is set.
        return used + (int) ((bits & -bits) >>> 63);
    }

    void prefetch(Prefetch keysToCome)
    {
        keysToCome.touch(sums);
    }

    int size()
    {
        return size;
    }

    /** Returns a key by its place in the order of first use. */
    int key(int position)
    {
        return keys[position];
    }

    double sum(int key)
    {
        return sums[key];
    }

    /** Returns a key's sum and forgets it. Once all are taken, {@link #restart()} must follow. */
    double take(int key)
    {
        double sum = sums[key];
        sums[key] = UNUSED;
        return sum;
    }

    void restart()
    {
        size = 0;
    }

    /** Writes out the keys and their sums from a given position on, and forgets them. */
    void drain(int[] keysOut, double[] sumsOut, int start)
    {
        for (int i = 0; i < size; i++) {
            keysOut[start + i] = keys[i];
            sumsOut[start + i] = sums[keys[i]];
            sums[keys[i]] = UNUSED;
        }
        size = 0;
    }

    void clear()
    {
        for (int i = 0; i < size; i++) {
            sums[keys[i]] = UNUSED;
        }
        size = 0;
    }
}
