package pyjgrapht.graph;

import java.nio.IntBuffer;

/**
 * The two ends of each edge. The buffers may lie outside the heap, where another language keeps the
 * edges anyway.
 */
record EdgeEnds(IntBuffer sources, IntBuffer targets)
{
    private static final int BLOCK = 1 << 10;

    /** Takes the edges from {@code first} on, whose ends are at the start of two arrays. */
    interface BlockReader
    {
        void read(int first, int count, int[] sources, int[] targets);
    }

    int count()
    {
        return sources.limit();
    }

    EdgeEnds reversed()
    {
        return new EdgeEnds(targets, sources);
    }

    /** Copies a block at a time, as a buffer is slow to read until the reader is compiled. */
    void readAll(BlockReader reader)
    {
        int[] someSources = new int[Math.min(BLOCK, count())];
        int[] someTargets = new int[someSources.length];
        for (int first = 0, count; first < count(); first += count) {
            count = Math.min(BLOCK, count() - first);
            sources.get(first, someSources, 0, count);
            targets.get(first, someTargets, 0, count);
            reader.read(first, count, someSources, someTargets);
        }
    }

    /** Returns the edges that leave each vertex. */
    Rows bySource(int vertexCount)
    {
        int[] keys = new int[count()];
        sources.get(0, keys);
        return Rows.groupBy(keys, vertexCount);
    }

    void requireWithin(int vertexCount)
    {
        readAll((first, count, tails, heads) -> {
            for (int i = 0; i < count; i++) {
                if ((tails[i] | heads[i]) < 0 || tails[i] >= vertexCount || heads[i] >= vertexCount)
                {
                    throw new IllegalArgumentException(
                        "edge (" + tails[i] + ", " + heads[i] + ") has an end outside a graph of "
                            + vertexCount + " vertices");
                }
            }
        });
    }
}
