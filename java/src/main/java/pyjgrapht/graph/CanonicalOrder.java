package pyjgrapht.graph;

import java.util.Arrays;

/**
 * Sorts sets into the order of a {@link Cover}. Two counting sorts leave only the <em>ties</em> to
 * compare: the runs of sets with equal size and first member, which are independent of one another.
 */
final class CanonicalOrder
{
    private final int[][] sets;

    // By place in the order: where the set was given, and the set.
    private final int[] positions;
    private final int[][] sorted;

    CanonicalOrder(int vertexCount, int[][] sets)
    {
        this.sets = sets;
        int[] firsts = new int[sets.length];
        int[] sizes = new int[sets.length];
        int largest = 0;
        for (int i = 0; i < sets.length; i++) {
            sizes[i] = sets[i] == null ? 0 : sets[i].length;
            firsts[i] = sizes[i] == 0 ? -1 : sets[i][0];
            largest = Math.max(largest, sizes[i]);
        }
        int[] byFirst = Rows.groupBy(firsts, vertexCount).values();
        int[] shortfalls = new int[byFirst.length];
        for (int i = 0; i < byFirst.length; i++) {
            shortfalls[i] = largest - sizes[byFirst[i]];
        }
        positions = Labels.compose(Rows.groupBy(shortfalls, largest).values(), byFirst);
        sorted = new int[positions.length][];
    }

    int size()
    {
        return positions.length;
    }

    /** Sorts the runs that start in a stretch of places, and leaves null for each repeat. */
    void settleTies(int from, int to)
    {
        int start = from;
        while (start > 0 && start < to && ties(start - 1, start)) {
            start++;
        }
        while (start < to) {
            int end = start;
            do {
                sorted[end] = sets[positions[end]];
                end++;
            } while (end < size() && ties(start, end));
            if (end - start > 1) {
                settle(start, end);
            }
            start = end;
        }
    }

    /** Returns the result, once all ties are settled. */
    int[][] distinctSets()
    {
        int kept = 0;
        for (int[] set : sorted) {
            if (set != null) {
                sorted[kept++] = set;
            }
        }
        return kept == sorted.length ? sorted : Arrays.copyOf(sorted, kept);
    }

    private boolean ties(int place, int otherPlace)
    {
        int[] one = sets[positions[place]];
        int[] other = sets[positions[otherPlace]];
        return one.length == other.length && one[0] == other[0];
    }

    private void settle(int start, int end)
    {
        Arrays.sort(sorted, start, end, Arrays::compare);
        for (int place = end - 1; place > start; place--) {
            if (Arrays.equals(sorted[place], sorted[place - 1])) {
                sorted[place] = null;
            }
        }
    }
}
