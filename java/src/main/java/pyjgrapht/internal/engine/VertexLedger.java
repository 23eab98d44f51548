package pyjgrapht.internal.engine;

import pyjgrapht.graph.Prefetch;

/**
 * For each vertex, how many of its links each community has. A vertex's first entry is that of a
 * community that was the largest there when it last grew.
 */
final class VertexLedger
{
    private static final int LONGEST_SCAN = 64;
    private static final int SCANS_PER_LOOKUP = 3;
    private static final int FREE = 0;

    private final int[] starts;
    private final int[] lengths;
    private final int[] communities;
    private final int[] amounts;

    // A vertex that has been crowded has a hash table with linear probing, of its entries'
    // positions plus one. The others have null.
    private final int[][] indexes;

    /** Each vertex has room for as many entries as lie between its start and the next. */
    VertexLedger(int[] starts)
    {
        this.starts = starts;
        lengths = new int[starts.length - 1];
        communities = new int[starts[lengths.length]];
        amounts = new int[communities.length];
        indexes = new int[lengths.length][];
    }

    void change(int vertex, int community, int amount)
    {
        int at = find(vertex, community);
        if (at < 0) {
            at = append(vertex, community);
        }
        amounts[at] += amount;
        if (amounts[at] == 0) {
            int last = starts[vertex] + --lengths[vertex];
            swap(vertex, at, last);
            if (indexes[vertex] != null) {
                forget(indexes[vertex], community);
            }
        } else if (amounts[at] > amounts[starts[vertex]]) {
            swap(vertex, at, starts[vertex]);
        }
    }

    /** Prefetches the entries of some vertices, and makes their first communities the keys. */
    void prefetch(Prefetch vertices)
    {
        vertices.touch(lengths);
        vertices.follow(starts);
        vertices.touch(amounts);
        vertices.follow(communities);
    }

    /** Tells whether a vertex has so many communities that not all should be candidates. */
    boolean isCrowded(int vertex)
    {
        return lengths[vertex] > LONGEST_SCAN;
    }

    int firstCommunity(int vertex)
    {
        return communities[starts[vertex]];
    }

    /** Adds every community's amount at a vertex, times a factor. */
    void addAll(int vertex, double factor, SignedTally tally)
    {
        for (int at = starts[vertex], end = at + lengths[vertex]; at < end; at++) {
            tally.add(communities[at], factor * amounts[at]);
        }
    }

    /** Does the same for the communities that the tally has already, by the cheaper way. */
    void addTallied(int vertex, double factor, SignedTally tally)
    {
        if (lengths[vertex] / SCANS_PER_LOOKUP < tally.size()) {
            for (int at = starts[vertex], end = at + lengths[vertex]; at < end; at++) {
                if (tally.sum(communities[at]) > 0) {
                    tally.add(communities[at], factor * amounts[at]);
                }
            }
            return;
        }
        for (int i = 0; i < tally.size(); i++) {
            int at = find(vertex, tally.key(i));
            if (at >= 0) {
                tally.add(tally.key(i), factor * amounts[at]);
            }
        }
    }

    private int find(int vertex, int community)
    {
        int[] index = indexes[vertex];
        if (index != null) {
            return index[slotOf(index, community)] - 1;
        }
        for (int at = starts[vertex], end = at + lengths[vertex]; at < end; at++) {
            if (communities[at] == community) {
                return at;
            }
        }
        return -1;
    }

    private int append(int vertex, int community)
    {
        int at = starts[vertex] + lengths[vertex]++;
        communities[at] = community;
        int[] index = indexes[vertex];
        if (index == null ? isCrowded(vertex) : lengths[vertex] > index.length / 4) {
            reindex(vertex);
        } else if (index != null) {
            index[slotOf(index, community)] = at + 1;
        }
        return at;
    }

    private void swap(int vertex, int one, int other)
    {
        int community = communities[one];
        int amount = amounts[one];
        int[] index = indexes[vertex];
        if (index != null) {
            int slot = slotOf(index, community);
            index[slotOf(index, communities[other])] = one + 1;
            index[slot] = other + 1;
        }
        communities[one] = communities[other];
        amounts[one] = amounts[other];
        communities[other] = community;
        amounts[other] = amount;
    }

    /** Most look-ups miss, and a sparse table ends those at the first probe. */
    private void reindex(int vertex)
    {
        int[] index = new int[8 * Integer.highestOneBit(lengths[vertex])];
        for (int at = starts[vertex]; at < starts[vertex] + lengths[vertex]; at++) {
            index[slotOf(index, communities[at])] = at + 1;
        }
        indexes[vertex] = index;
    }

    /** Frees a community's slot, and enters anew those whose probes may have passed over it. */
    private void forget(int[] index, int community)
    {
        int slot = slotOf(index, community);
        index[slot] = FREE;
        for (slot = next(index, slot); index[slot] != FREE; slot = next(index, slot)) {
            int entry = index[slot];
            index[slot] = FREE;
            index[slotOf(index, communities[entry - 1])] = entry;
        }
    }

    /** Returns the slot that a community has, or the free one that it would get. */
    private int slotOf(int[] index, int community)
    {
        int slot = community * 0x9e3779b9 >>> Integer.numberOfLeadingZeros(index.length - 1);
        while (index[slot] != FREE && communities[index[slot] - 1] != community) {
            slot = next(index, slot);
        }
        return slot;
    }

    private static int next(int[] index, int slot)
    {
        return slot + 1 & index.length - 1;
    }
}
