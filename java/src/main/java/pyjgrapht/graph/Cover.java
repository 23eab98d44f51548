package pyjgrapht.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import pyjgrapht.concurrent.ChunkRunner;

/**
 * Distinct, non-empty sets of vertex indices, which may overlap and need not reach every vertex.
 *
 * <p>
 * The order is canonical: each set ascending; the sets largest first, and those of one size in
 * lexicographic order. The arrays are shared for speed and must not be changed.
 */
public final class Cover
{
    private static final int CHUNK = 1 << 13;

    private final int vertexCount;
    private final int[][] sets;

    private Cover(int vertexCount, int[][] sets)
    {
        this.vertexCount = vertexCount;
        this.sets = sets;
    }

    /**
     * Puts sets into canonical order, dropping repeated, empty and null ones.
     *
     * @param vertexCount the number of vertices in the graph
     * @param sets the sets, each strictly ascending; they are not copied
     * @return the cover
     */
    public static Cover of(int vertexCount, int[][] sets)
    {
        CanonicalOrder order = new CanonicalOrder(vertexCount, sets);
        order.settleTies(0, order.size());
        return new Cover(vertexCount, order.distinctSets());
    }

    /**
     * Does the same as {@link #of(int, int[][])} on several threads.
     *
     * @param vertexCount the number of vertices in the graph
     * @param sets the sets, each strictly ascending; they are not copied
     * @param runner runs the loop
     * @return the cover
     */
    public static Cover of(int vertexCount, int[][] sets, ChunkRunner runner)
    {
        CanonicalOrder order = new CanonicalOrder(vertexCount, sets);
        runner.forEach(null, order.size(), CHUNK, order::settleTies);
        return new Cover(vertexCount, order.distinctSets());
    }

    /**
     * Makes the partition in which vertices of equal label share a set.
     *
     * @param labels the label of each vertex, at most about the number of vertices; a negative one
     *        leaves the vertex out
     * @return the cover
     */
    public static Cover ofLabels(int[] labels)
    {
        Rows rows = Rows.groupBy(labels, Math.max(IntStream.of(labels).max().orElse(0), 0) + 1);
        return of(
            labels.length, IntStream.range(0, rows.count()).filter(label -> rows.length(label) > 0)
                .mapToObj(rows::copyOf).toArray(int[][]::new));
    }

    /**
     * Returns the number of vertices in the graph, covered or not.
     *
     * @return the number of vertices
     */
    public int vertexCount()
    {
        return vertexCount;
    }

    /**
     * Returns the number of sets.
     *
     * @return the number of sets
     */
    public int size()
    {
        return sets.length;
    }

    /**
     * Returns the sets.
     *
     * @return the shared arrays
     */
    public int[][] sets()
    {
        return sets;
    }

    /**
     * Gives each vertex that is in no set one of its own.
     *
     * @return a cover that reaches every vertex
     */
    public Cover withSingletons()
    {
        Rows memberships = Rows.invert(sets, vertexCount);
        Stream<int[]> singletons = IntStream.range(0, vertexCount)
            .filter(vertex -> memberships.length(vertex) == 0).mapToObj(v -> new int[] { v });
        return of(vertexCount, Stream.concat(Stream.of(sets), singletons).toArray(int[][]::new));
    }

    /**
     * Finds a set by binary search.
     *
     * @param set the set, ascending
     * @return its position, or a negative number if it is absent
     */
    public int indexOf(int[] set)
    {
        return Arrays.binarySearch(
            sets, set, (a, b) -> a.length != b.length ? b.length - a.length : Arrays.compare(a, b));
    }

    /**
     * Translates the sets into a graph's own vertices.
     *
     * @param graph the graph that the indices refer to
     * @param <V> the vertex type
     * @return an unmodifiable list of new sets, in this cover's order
     */
    public <V> List<Set<V>> toVertexSets(IndexedGraph<V, ?> graph)
    {
        return Arrays.stream(sets).map(graph::vertices).toList();
    }
}
