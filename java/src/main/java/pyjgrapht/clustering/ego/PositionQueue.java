package pyjgrapht.clustering.ego;

import java.util.Arrays;

/**
 * A set of positions from which the least is taken in near-constant time: a tree of 64-bit words,
 * in which a bit tells whether the word below it has any.
 */
final class PositionQueue
{
    private static final int SHIFT = 6;

    // The lowest level has a bit for each position, and the highest is one word.
    private final long[][] levels;

    PositionQueue(int bound)
    {
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(bound, 1));
        levels = new long[(bits + SHIFT - 1) / SHIFT][];
        for (int level = 0; level < levels.length; level++) {
            levels[level] = new long[(int) ((long) bound >> SHIFT * (level + 1)) + 1];
        }
    }

    boolean isEmpty()
    {
        return levels[levels.length - 1][0] == 0;
    }

    void add(int position)
    {
        int bit = position;
        for (long[] words : levels) {
            words[bit >> SHIFT] |= 1L << bit;
            bit >>= SHIFT;
        }
    }

    void clear()
    {
        for (long[] words : levels) {
            Arrays.fill(words, 0);
        }
    }

    /** Lists the first few positions in a short stretch, given that none lies before it. */
    int peek(int from, int[] found)
    {
        long[] words = levels[0];
        int count = 0;
        int end = Math.min(words.length, (from >> SHIFT) + found.length);
        for (int word = from >> SHIFT; word < end && count < found.length; word++) {
            for (long bits = words[word]; bits != 0 && count < found.length; bits &= bits - 1) {
                found[count++] = word << SHIFT | Long.numberOfTrailingZeros(bits);
            }
        }
        return count;
    }

    int removeLeast()
    {
        int least = 0;
        for (int level = levels.length - 1; level >= 0; level--) {
            least = least << SHIFT | Long.numberOfTrailingZeros(levels[level][least]);
        }
        int bit = least;
        for (int level = 0; level < levels.length; level++, bit >>= SHIFT) {
            levels[level][bit >> SHIFT] &= ~(1L << bit);
            if (levels[level][bit >> SHIFT] != 0) {
                break;
            }
        }
        return least;
    }
}
