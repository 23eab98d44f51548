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
 * lexicographic order. The arrays are the cover's own, not copies, so an algorithm hands each
 * caller a separate cover.
 */
public final class Cover
{
    private static final int CHUNK = 1 << 13;

    private final int vertexCount;

    // A cover made from rows keeps them, and makes an array for each set only on request: the
    // collector would spend longer on millions of small arrays than it took to find them.
    private final Rows rows;
    private final Lazy<int[][]> sets = new Lazy<>();

    private Cover(int vertexCount, Rows rows)
    {
        this.vertexCount = vertexCount;
        this.rows = rows;
    }

    /**
     * Puts sets into canonical order, dropping repeated, empty and null ones.
     *
     * @param vertexCount the number of vertices in the graph
     * @param sets the sets, each strictly ascending; they are not copied
     * @return the cover
     * @hidden
     */
    public static Cover of(int vertexCount, int[][] sets)
    {
        int[] sizes = new int[sets.length];
        int[] firsts = new int[sets.length];
        for (int i = 0; i < sets.length; i++) {
            sizes[i] = sets[i] == null ? 0 : sets[i].length;
            firsts[i] = sizes[i] == 0 ? -1 : sets[i][0];
        }
        CanonicalOrder order = new CanonicalOrder(
            vertexCount, sizes, firsts, (one, other) -> Arrays.compare(sets[one], sets[other]));
        order.settleTies(0, order.size());
        Cover cover = new Cover(vertexCount, null);
        cover.sets.get(
            () -> IntStream.of(order.distinctPositions()).mapToObj(position -> sets[position])
                .toArray(int[][]::new));
        return cover;
    }

    /**
     * Puts sets into canonical order on several threads, dropping repeated and empty ones.
     *
     * @param vertexCount the number of vertices in the graph
     * @param sets a row for each set, strictly ascending
     * @param runner runs the loops
     * @return the cover
     * @hidden
     */
    public static Cover ofRows(int vertexCount, Rows sets, ChunkRunner runner)
    {
        int[] sizes = new int[sets.count()];
        int[] firsts = new int[sets.count()];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = sets.length(i);
            firsts[i] = sizes[i] == 0 ? -1 : sets.values()[sets.offsets()[i]];
        }
        CanonicalOrder order = new CanonicalOrder(vertexCount, sizes, firsts, sets::compare);
        runner.forEach(null, order.size(), CHUNK, order::settleTies);
        int[] positions = order.distinctPositions();
        int[] offsets = new int[positions.length + 1];
        for (int i = 0; i < positions.length; i++) {
            offsets[i + 1] = offsets[i] + sizes[positions[i]];
        }
        int[] values = new int[offsets[positions.length]];
        runner.forEach(null, positions.length, CHUNK, (from, to) -> {
            for (int i = from; i < to; i++) {
                System.arraycopy(
                    sets.values(), sets.offsets()[positions[i]], values, offsets[i],
                    offsets[i + 1] - offsets[i]);
            }
        });
        return new Cover(vertexCount, new Rows(offsets, values));
    }

    /**
     * Makes the partition in which vertices of equal label share a set.
     *
     * @param labels the label of each vertex, at most about the number of vertices; a negative one
     *        leaves the vertex out
     * @return the cover
     * @hidden
     */
    public static Cover ofLabels(int[] labels)
    {
        Rows rows = Rows.groupBy(labels, Labels.count(labels));
        int[][] sets = new int[rows.count()][];
        for (int label = 0; label < sets.length; label++) {
            sets[label] = rows.length(label) == 0 ? null : rows.copyOf(label);
        }
        return of(labels.length, sets);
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
        return rows == null ? sets().length : rows.count();
    }

    /**
     * Returns the sets.
     *
     * @return the shared arrays
     */
    public int[][] sets()
    {
        return sets.get(() -> rows.toArrays());
    }

    /**
     * Returns the sets end to end, in linear time at most.
     *
     * @return a row for each set
     * @hidden
     */
    public Rows rows()
    {
        return rows == null ? Rows.of(sets()) : rows;
    }

    /**
     * Copies this cover, for a caller who may change its arrays.
     *
     * @return an equal cover that shares nothing with this one
     * @hidden
     */
    public Cover copy()
    {
        return new Cover(
            vertexCount,
            rows == null ? rows() : new Rows(rows.offsets().clone(), rows.values().clone()));
    }

    /**
     * Gives each vertex that is in no set one of its own.
     *
     * @return a cover that reaches every vertex
     * @hidden
     */
    public Cover withSingletons()
    {
        Rows memberships = Rows.invert(sets(), vertexCount);
        Stream<int[]> singletons = IntStream.range(0, vertexCount)
            .filter(vertex -> memberships.length(vertex) == 0).mapToObj(v -> new int[] { v });
        return of(vertexCount, Stream.concat(Stream.of(sets()), singletons).toArray(int[][]::new));
    }

    /**
     * Finds a set by binary search.
     *
     * @param set the set, ascending
     * @return its position, or a negative number if it is absent
     * @hidden
     */
    public int indexOf(int[] set)
    {
        return Arrays.binarySearch(
            sets(), set,
            (a, b) -> a.length != b.length ? b.length - a.length : Arrays.compare(a, b));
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
        return Arrays.stream(sets()).map(graph::vertices).toList();
    }
}
