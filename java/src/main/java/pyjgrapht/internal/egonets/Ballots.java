package pyjgrapht.internal.egonets;

import java.nio.LongBuffer;
import java.util.HashMap;
import java.util.Map;

/**
 * Counts the votes that the parts of a divided graph have cast for friendship groups.
 */
public final class Ballots
{
    private Ballots()
    {
    }

    /**
     * Adds up the votes for equal groups.
     *
     * @param offsets where each group starts among the members, and where the last ends
     * @param members those of each group, ascending
     * @param votes for each group
     * @return the sum at the first of equal groups, and 0 at the others
     */
    public static int[] count(int[] offsets, long[] members, int[] votes)
    {
        Map<LongBuffer, Integer> firsts = new HashMap<>(2 * votes.length);
        int[] sums = new int[votes.length];
        for (int group = 0; group < votes.length; group++) {
            int size = offsets[group + 1] - offsets[group];
            Integer first =
                firsts.putIfAbsent(LongBuffer.wrap(members, offsets[group], size), group);
            sums[first == null ? group : first] += votes[group];
        }
        return sums;
    }
}
