package pyjgrapht.embedding;

import java.util.Arrays;

import pyjgrapht.graph.IntList;

/**
 * Sorts vertices by falling height in about linear time. Two radix passes order them by the leading
 * bits in which their heights differ, and the few that still tie are sorted again among themselves.
 * Each thread needs its own instance.
 */
final class FallingOrder
{
    private static final int FEW = 24;
    private static final int MOST_DIGIT_BITS = 11;

    private final double[] heights;
    private final int[] lowStarts = new int[1 << MOST_DIGIT_BITS];
    private final int[] highStarts = new int[1 << MOST_DIGIT_BITS];

    // A key of two digits in the high half, and a vertex in the low.
    private final long[] items;
    private final long[] spare;

    // The ranges that are left to sort, and the bounds on the heights in the present one.
    private final IntList unsorted = new IntList();
    private long least;
    private long most;
    private boolean mayTie;

    /** The heights are by vertex, and are read afresh by each sort. */
    FallingOrder(double[] heights)
    {
        this.heights = heights;
        items = new long[heights.length];
        spare = new long[heights.length];
    }

    /** Returns false only if all the heights differ. */
    boolean sort(int[] vertices, int count)
    {
        mayTie = false;
        unsorted.add(0);
        unsorted.add(count);
        while (!unsorted.isEmpty()) {
            int to = unsorted.removeLast();
            int from = unsorted.removeLast();
            if (to - from <= FEW) {
                insert(vertices, from, to);
            } else {
                sortByLeadingBits(vertices, from, to);
            }
        }
        return mayTie;
    }

    private void sortByLeadingBits(int[] vertices, int from, int to)
    {
        findRange(vertices, from, to);
        mayTie |= least == most;
        if (least < most) {
            int bits = Math.min(MOST_DIGIT_BITS, bitLength(to - from));
            count(vertices, from, to, Math.max(0, bitLength(most - least) - 2 * bits), bits);
            deal(items, spare, from, to, lowStarts, Integer.SIZE, bits);
            deal(spare, items, from, to, highStarts, Integer.SIZE + bits, bits);
            unpack(vertices, from, to);
        }
    }

    private void findRange(int[] vertices, int from, int to)
    {
        long low = Long.MAX_VALUE;
        long high = Long.MIN_VALUE;
        for (int at = from; at < to; at++) {
            spare[at] = ordinal(heights[vertices[at]]);
            low = Math.min(low, spare[at]);
            high = Math.max(high, spare[at]);
        }
        least = low;
        most = high;
    }

    private void count(int[] vertices, int from, int to, int shift, int bits)
    {
        int mask = (1 << bits) - 1;
        Arrays.fill(lowStarts, 0, mask + 1, 0);
        Arrays.fill(highStarts, 0, mask + 1, 0);
        for (int at = from; at < to; at++) {
            int key = (int) (most - spare[at] >>> shift);
            items[at] = (long) key << Integer.SIZE | vertices[at];
            lowStarts[key & mask]++;
            highStarts[key >>> bits]++;
        }
    }

    private static void deal(
        long[] source, long[] target, int from, int to, int[] starts, int shift, int bits)
    {
        int mask = (1 << bits) - 1;
        for (int digit = 0, start = from; digit <= mask; digit++) {
            int count = starts[digit];
            starts[digit] = start;
            start += count;
        }
        for (int at = from; at < to; at++) {
            target[starts[(int) (source[at] >>> shift) & mask]++] = source[at];
        }
    }

    private void unpack(int[] vertices, int from, int to)
    {
        for (int at = from; at < to;) {
            int start = at;
            long key = items[at] >>> Integer.SIZE;
            do {
                vertices[at] = (int) items[at];
            } while (++at < to && items[at] >>> Integer.SIZE == key);
            if (at > start + 1) {
                unsorted.add(start);
                unsorted.add(at);
            }
        }
    }

    private void insert(int[] vertices, int from, int to)
    {
        for (int next = from + 1; next < to; next++) {
            int vertex = vertices[next];
            int at = next;
            for (; at > from && heights[vertices[at - 1]] < heights[vertex]; at--) {
                vertices[at] = vertices[at - 1];
            }
            mayTie |= at > from && heights[vertices[at - 1]] == heights[vertex];
            vertices[at] = vertex;
        }
    }

    /** Returns an integer that is ordered as the doubles are. */
    private static long ordinal(double value)
    {
        // Adding 0 turns -0.0 into its equal.
        long bits = Double.doubleToRawLongBits(value + 0.0);
        return bits ^ bits >> 63 >>> 1;
    }

    private static int bitLength(long value)
    {
        return Long.SIZE - Long.numberOfLeadingZeros(value);
    }
}
