package pyjgrapht.clustering.ego;

import java.util.Arrays;

/**
 * Integers below a bound, in the order in which they were added. It takes one bit to test for each,
 * so the tests stay in the cache even on a large graph.
 */
final class GrowingSet
{
    private static final int SHIFT = 6;

    private final long[] bits;
    private final int[] values;
    private int size;

    GrowingSet(int bound)
    {
        bits = new long[(bound >> SHIFT) + 1];
        values = new int[bound];
    }

    boolean contains(int value)
    {
        return (bits[value >> SHIFT] & 1L << value) != 0;
    }

    /** Returns true if the value was absent. */
    boolean add(int value)
    {
        if (contains(value)) {
            return false;
        }
        bits[value >> SHIFT] |= 1L << value;
        values[size++] = value;
        return true;
    }

    int size()
    {
        return size;
    }

    /** Returns the shared array, whose first {@link #size()} entries count. */
    int[] values()
    {
        return values;
    }

    int[] toSortedArray()
    {
        // Reading a word of bits costs far less than sorting a value.
        if (size < bits.length / 16) {
            int[] sorted = Arrays.copyOf(values, size);
            Arrays.sort(sorted);
            return sorted;
        }
        int[] sorted = new int[size];
        for (int word = 0, at = 0; at < size; word++) {
            for (long left = bits[word]; left != 0; left &= left - 1) {
                sorted[at++] = word << SHIFT | Long.numberOfTrailingZeros(left);
            }
        }
        return sorted;
    }

    void clear()
    {
        while (size > 0) {
            bits[values[--size] >> SHIFT] = 0;
        }
    }
}
