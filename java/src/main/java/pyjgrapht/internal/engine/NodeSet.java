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

    void removeAll(NodeSet other)
    {
        for (int i = 0; i < words.length; i++) {
            words[i] &= ~other.words[i];
        }
    }
}
