package pyjgrapht.internal.engine;

import java.util.Arrays;

/**
 * One bit for each node, which stays in the cache. Membership is 0 or 1, so that loops need no
 * branch on it.
 */
final class NodeSet
{
    private final long[] words;

    NodeSet(int nodeCount)
    {
        words = new long[nodeCount / Long.SIZE + 1];
    }

    int bit(int node)
    {
        return (int) (words[node >>> 6] >>> node) & 1;
    }

    /** Adds a node if a bit is 1. */
    void add(int node, int bit)
    {
        words[node >>> 6] |= (long) bit << node;
    }

    void remove(int node)
    {
        words[node >>> 6] &= ~(1L << node);
    }

    void fill()
    {
        Arrays.fill(words, -1);
    }

    void clear()
    {
        Arrays.fill(words, 0);
    }

    void addAll(NodeSet other)
    {
        for (int i = 0; i < words.length; i++) {
            words[i] |= other.words[i];
        }
    }

    /** Adds the nodes of another set that lie in a stretch, which must not be empty. */
    void addAll(NodeSet other, int from, int to)
    {
        for (int word = from >>> 6; word <= to - 1 >>> 6; word++) {
            words[word] |= other.within(word, from, to);
        }
    }

    /** Lists as many of the nodes in such a stretch as fit an array, and returns their number. */
    int list(int from, int to, int[] nodes)
    {
        int count = 0;
        for (int word = from >>> 6; word <= to - 1 >>> 6 && count < nodes.length; word++) {
            for (long bits = within(word, from, to); bits != 0 && count < nodes.length;
                bits &= bits - 1)
            {
                nodes[count++] = word << 6 | Long.numberOfTrailingZeros(bits);
            }
        }
        return count;
    }

    private long within(int word, int from, int to)
    {
        return words[word] & (word == from >>> 6 ? -1L << from : -1L)
            & (word == to - 1 >>> 6 ? -1L >>> -to : -1L);
    }

    void removeAll(NodeSet other)
    {
        for (int i = 0; i < words.length; i++) {
            words[i] &= ~other.words[i];
        }
    }
}
