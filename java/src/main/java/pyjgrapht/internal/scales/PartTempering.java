package pyjgrapht.internal.scales;

import java.util.Arrays;

import pyjgrapht.graph.Adjacency;

/**
 * Judges the weights of a graph that is spread over a cluster by the rows in one part.
 */
public final class PartTempering
{
    private PartTempering()
    {
    }

    /** Returns the power that evens out the weights in a range of rows. */
    public static double exponent(Adjacency rows, int from, int to)
    {
        int[] offsets = Arrays.copyOfRange(rows.offsets(), from, to + 1);
        return Tempering.exponent(new Adjacency(offsets, rows.neighbours(), rows.weights(), null));
    }
}
