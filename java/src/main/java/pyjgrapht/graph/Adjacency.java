package pyjgrapht.graph;

import java.util.Arrays;

/**
 * The neighbours of each vertex in compressed sparse rows: the form in which kernels read a graph.
 *
 * <p>
 * Each row is ascending and holds neither the vertex itself nor a repeat. Parallel edges are one
 * entry with the sum of their weights, and loops are kept apart. Nothing here depends on the order
 * in which the edges were given. A position in {@link #neighbours()} is called a <em>slot</em>. The
 * arrays are shared for speed and must not be changed.
 *
 * @hidden
 */
public final class Adjacency
{
    private final int[] offsets;
    private final int[] neighbours;
    private final double[] weights;
    private final double[] loops;
    private final Lazy<double[]> strengths = new Lazy<>();

    /**
     * Wraps arrays that already have the form described above, without copying or checking them.
     *
     * @param offsets the first slot of each vertex, and the number of slots
     * @param neighbours the neighbour in each slot
     * @param weights the weight in each slot, or null if all are 1
     * @param loops the total weight of each vertex's loops, or null if there are none
     */
    public Adjacency(int[] offsets, int[] neighbours, double[] weights, double[] loops)
    {
        this.offsets = offsets;
        this.neighbours = neighbours;
        this.weights = weights;
        this.loops = loops;
    }

    /**
     * Returns the number of vertices.
     *
     * @return the number of vertices
     */
    public int vertexCount()
    {
        return offsets.length - 1;
    }

    /**
     * Returns the first slot of each vertex, followed by the number of slots.
     *
     * @return the shared array
     */
    public int[] offsets()
    {
        return offsets;
    }

    /**
     * Returns the neighbour in each slot.
     *
     * @return the shared array
     */
    public int[] neighbours()
    {
        return neighbours;
    }

    /**
     * Returns the offsets and the neighbours together.
     *
     * @return rows over the shared arrays
     */
    public Rows rows()
    {
        return new Rows(offsets, neighbours);
    }

    /**
     * Returns the weight in each slot.
     *
     * @return the shared array, or null if every weight is 1
     */
    public double[] weights()
    {
        return weights;
    }

    /**
     * Returns the weight in a slot.
     *
     * @param slot the slot
     * @return the total weight of the edges that it stands for
     */
    public double weight(int slot)
    {
        return weights == null ? 1 : weights[slot];
    }

    /**
     * Returns the total weight of a vertex's loops, each counted once.
     *
     * @param vertex the vertex
     * @return the weight, 0 without loops
     */
    public double loopWeight(int vertex)
    {
        return loops == null ? 0 : loops[vertex];
    }

    /**
     * Returns the weighted degree of each vertex: the weights in its row, and its loops twice.
     *
     * @return the shared array
     */
    public double[] strengths()
    {
        return strengths.get(() -> {
            double[] sums = new double[vertexCount()];
            for (int vertex = 0; vertex < sums.length; vertex++) {
                sums[vertex] = strength(vertex);
            }
            return sums;
        });
    }

    private double strength(int vertex)
    {
        double sum = 2 * loopWeight(vertex);
        if (weights == null) {
            return sum + degree(vertex);
        }
        for (int slot = offsets[vertex]; slot < offsets[vertex + 1]; slot++) {
            sum += weights[slot];
        }
        return sum;
    }

    /**
     * Returns the sum of the {@link #strengths()}, in linear time.
     *
     * @return twice the total weight, if the adjacency is symmetric
     */
    public double totalStrength()
    {
        return Arrays.stream(strengths()).sum();
    }

    /**
     * Returns the number of a vertex's neighbours, itself apart.
     *
     * @param vertex the vertex
     * @return the length of its row
     */
    public int degree(int vertex)
    {
        return offsets[vertex + 1] - offsets[vertex];
    }

    /**
     * Returns the largest {@link #degree(int)}, in linear time.
     *
     * @return the length of the longest row
     */
    public int maxDegree()
    {
        return rows().maxLength();
    }

    /**
     * Drops the loops and divides the weights by their mean, so that they can be read as numbers
     * of edges whatever their unit.
     *
     * @return an adjacency that shares this one's rows
     */
    public Adjacency inMeanWeights()
    {
        if (weights == null) {
            return loops == null ? this : new Adjacency(offsets, neighbours, null, null);
        }
        double mean = Arrays.stream(weights).filter(weight -> weight > 0).average().orElse(1);
        return new Adjacency(
            offsets, neighbours, Arrays.stream(weights).map(w -> w / mean).toArray(), null);
    }

    /**
     * Finds a neighbour in a vertex's row by binary search.
     *
     * @param vertex the vertex
     * @param neighbour the neighbour
     * @return its slot, or a negative number if it is no neighbour
     */
    public int slotOf(int vertex, int neighbour)
    {
        return Arrays.binarySearch(neighbours, offsets[vertex], offsets[vertex + 1], neighbour);
    }
}
