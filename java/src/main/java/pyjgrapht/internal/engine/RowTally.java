package pyjgrapht.internal.engine;

import java.util.Arrays;

/**
 * Sums the weights of a few rows by their neighbours' labels, in a hash table that is only as large
 * as those rows need. It stays in the cache where a table of all labels would not.
 */
final class RowTally
{
    private static final int FREE = -1;
    private static final int GOLDEN_RATIO = 0x9e3779b9;

    // So sparse a table has few collisions, each of which is a mispredicted branch.
    private static final int LEAST_PLACES = 1 << 10;

    // Up to so many labels, each has a place of its own.
    private static final int FEW_LABELS = 1 << 16;

    private boolean isDirect;
    private int[] keys = new int[0];
    private double[] sums = new double[0];

    // The places in use, in the order of first use. They lie below the capacity, a power of two.
    private int[] places = new int[0];
    private int size;
    private int capacity;

    /** Forgets all sums, and prepares for labels below a bound. */
    void reset(int labelBound)
    {
        clear();
        isDirect = labelBound < FEW_LABELS;
        setCapacity(isDirect ? Integer.highestOneBit(labelBound | 1) << 1 : LEAST_PLACES);
    }

    private void clear()
    {
        for (int i = 0; i < size; i++) {
            keys[places[i]] = FREE;
            sums[places[i]] = 0;
        }
        size = 0;
    }

    private void setCapacity(int newCapacity)
    {
        capacity = newCapacity;
        if (capacity > keys.length) {
            keys = new int[capacity];
            sums = new double[capacity];
            places = new int[capacity];
            Arrays.fill(keys, FREE);
        }
    }

    /** Adds a node's row, each weight other than 0 under the label of its neighbour. */
    void addRow(GraphNetwork network, int node, int[] labels)
    {
        int from = network.offsets[node];
        int to = network.offsets[node + 1];
        if (isDirect) {
            addDirectly(network, from, to, labels);
        } else {
            addHashed(network, from, to, labels);
        }
    }

    /** A loop of its own, since the mere chance of a call to probe slows the other. */
    private void addDirectly(GraphNetwork network, int from, int to, int[] labels)
    {
        int[] nodes = network.neighbours;
        double[] weights = network.weights;
        int[] table = keys;
        double[] amounts = sums;
        int[] order = places;
        int used = size;
        for (int slot = from; slot < to; slot++) {
            double weight = weights == null ? 1 : weights[slot];
            if (weight != 0) {
                int key = labels[nodes[slot]];
                order[used] = key;
                used += table[key] >>> 31;
                table[key] = key;
                amounts[key] += weight;
            }
        }
        size = used;
    }

    private void addHashed(GraphNetwork network, int from, int to, int[] labels)
    {
        if (size + to - from > capacity / 4) {
            resize(Integer.highestOneBit(size + to - from) << 3);
        }
        int[] nodes = network.neighbours;
        double[] weights = network.weights;
        int shift = Integer.numberOfLeadingZeros(capacity - 1);
        int[] table = keys;
        double[] amounts = sums;
        int[] order = places;
        int used = size;
        for (int slot = from; slot < to; slot++) {
            double weight = weights == null ? 1 : weights[slot];
            if (weight == 0) {
                continue;
            }
            int key = labels[nodes[slot]];
            int place = key * GOLDEN_RATIO >>> shift;
            int found = table[place];
            // Whether a key is new is unpredictable, so only another key makes this branch.
            if (((found ^ key) & ~(found >> 31)) != 0) {
                place = probe(key, place);
                found = table[place];
            }
            table[place] = key;
            amounts[place] += weight;
            order[used] = place;
            used += found >>> 31;
        }
        size = used;
    }

    private int firstPlace(int key)
    {
        return isDirect ? key : key * GOLDEN_RATIO >>> Integer.numberOfLeadingZeros(capacity - 1);
    }

    /** Returns the next place that is free or holds a key. */
    private int probe(int key, int start)
    {
        int place = start;
        while (keys[place] != FREE && keys[place] != key) {
            place = place + 1 & capacity - 1;
        }
        return place;
    }

    private void resize(int newCapacity)
    {
        int[] heldKeys = new int[size];
        double[] heldSums = new double[size];
        for (int i = 0; i < size; i++) {
            heldKeys[i] = key(i);
            heldSums[i] = sumAt(i);
        }
        clear();
        setCapacity(newCapacity);
        for (; size < heldKeys.length; size++) {
            places[size] = probe(heldKeys[size], firstPlace(heldKeys[size]));
            keys[places[size]] = heldKeys[size];
            sums[places[size]] = heldSums[size];
        }
    }

    int size()
    {
        return size;
    }

    /** Returns a label by its position in the order of first use. */
    int key(int position)
    {
        return keys[places[position]];
    }

    /** Returns the sum of a label, or 0 if it has none. */
    double sum(int key)
    {
        return sums[probe(key, firstPlace(key))];
    }

    double sumAt(int position)
    {
        return sums[places[position]];
    }
}
