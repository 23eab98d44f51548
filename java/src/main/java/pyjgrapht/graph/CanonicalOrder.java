package pyjgrapht.graph;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/**
 * Finds the order that sets have in a {@link Cover}. Two counting sorts leave only the
 * <em>ties</em> to compare: the runs of sets with equal size and first member, which are
 * independent of one another.
 */
final class CanonicalOrder
{
    private static final int LONGEST_INSERTION = 24;
    private static final int REPEAT = -1;

    private final IntBinaryOperator comparison;

    // By place in the order: where the set was given, and whether it ties with the one before.
    private final int[] positions;
    private final boolean[] tied;

    /** Takes each set's size and first member, -1 if it has none, and compares by position. */
    CanonicalOrder(int vertexCount, int[] sizes, int[] firsts, IntBinaryOperator comparison)
    {
        this.comparison = comparison;
        int largest = Arrays.stream(sizes).max().orElse(0);
        int[] byFirst = Rows.groupBy(firsts, vertexCount).values();
        int[] shortfalls = new int[byFirst.length];
        for (int i = 0; i < byFirst.length; i++) {
            shortfalls[i] = largest - sizes[byFirst[i]];
        }
        positions = Rows.groupBy(shortfalls, largest).values();
        tied = new boolean[positions.length];
        long previous = -1;
        for (int place = 0; place < positions.length; place++) {
            int position = byFirst[positions[place]];
            long key = (long) shortfalls[positions[place]] << Integer.SIZE | firsts[position];
            positions[place] = position;
            tied[place] = key == previous;
            previous = key;
        }
    }

    int size()
    {
        return positions.length;
    }

    /** Sorts the runs that start in a stretch of places, and marks their repeats. */
    void settleTies(int from, int to)
    {
        for (int start = from; start < to; start++) {
            int end = start + 1;
            while (!tied[start] && end < tied.length && tied[end]) {
                end++;
            }
            if (end - start > 1) {
                sort(start, end);
                markRepeats(start, end);
            }
        }
    }

    /** Returns the positions of the distinct sets in order, once all ties are settled. */
    int[] distinctPositions()
    {
        int kept = 0;
        for (int position : positions) {
            if (position != REPEAT) {
                positions[kept++] = position;
            }
        }
        return kept == positions.length ? positions : Arrays.copyOf(positions, kept);
    }

    private void sort(int start, int end)
    {
        if (end - start > LONGEST_INSERTION) {
            int[] sorted = Arrays.stream(positions, start, end).boxed()
                .sorted(comparison::applyAsInt).mapToInt(Integer::intValue).toArray();
            System.arraycopy(sorted, 0, positions, start, sorted.length);
            return;
        }
        for (int next = start + 1; next < end; next++) {
            int position = positions[next];
            int place = next;
            for (; place > start && comparison.applyAsInt(positions[place - 1], position) > 0;
                place--)
            {
                positions[place] = positions[place - 1];
            }
            positions[place] = position;
        }
    }

    private void markRepeats(int start, int end)
    {
        for (int place = end - 1; place > start; place--) {
            if (comparison.applyAsInt(positions[place - 1], positions[place]) == 0) {
                positions[place] = REPEAT;
            }
        }
    }
}
