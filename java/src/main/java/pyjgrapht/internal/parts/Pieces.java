package pyjgrapht.internal.parts;

import pyjgrapht.graph.DisjointSets;

/**
 * The connected pieces of the edges in one part.
 */
public final class Pieces
{
    private Pieces()
    {
    }

    /** Returns the first vertex of each vertex's piece. */
    public static int[] firsts(int vertexCount, int[] sources, int[] targets)
    {
        DisjointSets pieces = new DisjointSets(vertexCount);
        for (int edge = 0; edge < sources.length; edge++) {
            pieces.union(sources[edge], targets[edge]);
        }
        return pieces.roots();
    }
}
