package pyjgrapht.clustering.ego;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadPoolExecutor;

import org.jgrapht.Graph;

import pyjgrapht.clustering.AbstractClustering;
import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.concurrent.Execution;
import pyjgrapht.graph.Adjacency;
import pyjgrapht.graph.AlgorithmBuilder;
import pyjgrapht.graph.Cover;
import pyjgrapht.graph.Lazy;
import pyjgrapht.graph.Require;
import pyjgrapht.graph.Rows;

/**
 * Overlapping communities from friendship groups, after B. S. Rees and K. B. Gallagher,
 * "Overlapping Community Detection by Collective Friendship Group Inference", ASONAM 2010.
 *
 * <ol>
 * <li>Each connected component of a vertex's ego network, taken without the ego, forms a
 * <em>friendship group</em> with the ego. A vertex without neighbours is a group of its own.</li>
 * <li>Groups that lie within another are dropped.</li>
 * <li>Close groups are merged until no two are close. Two groups are <em>close</em> when they
 * intersect and at most one member of the smaller is missing from the larger.</li>
 * </ol>
 *
 * <p>
 * The outcome of the last stage depends on order. Each group in turn absorbs every later group that
 * is close to it as it grows, and such passes repeat until nothing changes. The groups start
 * largest first, and those of one size in lexicographic order of their members' positions in the
 * graph's vertex set. {@link #merge(List)} takes any other order.
 *
 * <p>
 * A group of two is close to any that it meets, so where many edges lie in no triangle, one
 * community swallows most of the graph. {@link Builder#minGroup(int)} prevents that.
 *
 * <p>
 * Direction, weights, loops and parallel edges are ignored. At radius 1 the first two stages take
 * O(m<sup>1.5</sup>) time at worst and O(n + m) space, and run in parallel; a merging pass is close
 * to linear in the total size of the groups.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public class OverlappingClustering<V, E>
    extends AbstractClustering<V, E>
{
    /** The default radius of the ego networks. */
    public static final int DEFAULT_RADIUS = 1;

    /** The default number of threads: the number of processors. */
    public static final int DEFAULT_PARALLELISM = Runtime.getRuntime().availableProcessors();

    /** The default limit on the total size of the groups, at a radius above 1. */
    public static final long DEFAULT_MAX_MEMBERS = 100_000_000L;

    private static final int WITHOUT_PAIRS = 3;

    private final int radius;
    private final long maxMembers;
    private final int minGroup;
    private final Lazy<FriendshipGroups> groups = new Lazy<>();
    private final Lazy<Cover> maximalGroups = new Lazy<>();

    /**
     * Creates the algorithm with the default radius and number of threads.
     *
     * @param graph the graph
     */
    public OverlappingClustering(Graph<V, E> graph)
    {
        this(graph, DEFAULT_PARALLELISM, DEFAULT_RADIUS);
    }

    /**
     * Creates the algorithm with threads of its own.
     *
     * @param graph the graph
     * @param parallelism the number of threads, at least 1
     * @param radius the radius of the ego networks, at least 1
     */
    public OverlappingClustering(Graph<V, E> graph, int parallelism, int radius)
    {
        this(graph, radius, DEFAULT_MAX_MEMBERS, Execution.withThreads(parallelism));
    }

    /**
     * Creates the algorithm on the caller's executor, which it never shuts down.
     *
     * @param graph the graph
     * @param executor runs the parallel stages
     * @param radius the radius of the ego networks, at least 1
     */
    public OverlappingClustering(Graph<V, E> graph, ThreadPoolExecutor executor, int radius)
    {
        this(graph, radius, DEFAULT_MAX_MEMBERS, Execution.on(executor));
    }

    /**
     * Creates the algorithm.
     *
     * @param graph the graph
     * @param radius the radius of the ego networks, at least 1
     * @param maxMembers at a radius above 1, the computation throws an
     *        {@link IllegalArgumentException} if a sample of the ego networks shows that they would
     *        hold more members than this in all; a member takes up to 14 bytes
     * @param execution where the algorithm runs
     */
    public OverlappingClustering(
        Graph<V, E> graph, int radius, long maxMembers, Execution execution)
    {
        this(builder(graph).radius(radius).maxMembers(maxMembers).execution(execution));
    }

    private OverlappingClustering(Builder<V, E> options)
    {
        super(options.getGraph(), options.getExecution());
        radius = Require.atLeast("radius", options.radius, 1);
        maxMembers = Require.atLeast("maxMembers", options.maxMembers, 1);
        minGroup = Require.atLeast("minGroup", options.minGroup, 1);
    }

    /**
     * Starts to set the options by name.
     *
     * @param graph the graph
     * @param <V> the vertex type
     * @param <E> the edge type
     * @return a builder with the default options
     */
    public static <V, E> Builder<V, E> builder(Graph<V, E> graph)
    {
        return new Builder<>(graph);
    }

    /**
     * Returns the result of the first stage.
     *
     * @return the distinct friendship groups, largest first
     */
    public List<Set<V>> getFriendshipGroups()
    {
        return getGroupCover(false).toVertexSets(indexed);
    }

    /**
     * Returns the friendship groups of one vertex, without computing those of the others.
     *
     * @param ego the vertex
     * @return its groups, largest first
     * @throws IllegalArgumentException if the graph has no such vertex
     */
    public List<Set<V>> getFriendshipGroups(V ego)
    {
        return getGroupCoverOf(ego).toVertexSets(indexed);
    }

    /**
     * Returns the result of the second stage.
     *
     * @return the friendship groups that lie within no other, in the order in which they are merged
     */
    public List<Set<V>> getMaximalGroups()
    {
        return getGroupCover(true).toVertexSets(indexed);
    }

    /**
     * Returns the result of the first or second stage without boxing, like {@link #getCover()}.
     *
     * @param maximal whether to drop the groups that lie within another
     * @return the groups
     */
    public Cover getGroupCover(boolean maximal)
    {
        return execution.run(
            runner -> maximal ? maximalGroups(runner).copy() : groups(runner).distinct(runner));
    }

    /**
     * Returns the friendship groups of one vertex without boxing, like {@link #getCover()}.
     *
     * @param ego the vertex
     * @return its groups
     * @throws IllegalArgumentException if the graph has no such vertex
     */
    public Cover getGroupCoverOf(V ego)
    {
        List<int[]> found = new EgonetSplitter(adjacency(), radius).groupsOf(indexed.indexOf(ego));
        return Cover.of(adjacency().vertexCount(), found.toArray(int[][]::new));
    }

    /**
     * Runs the third stage alone, on groups in the caller's order. It heeds
     * {@link Builder#minGroup(int)}.
     *
     * @param orderedGroups sets of the graph's vertices; they are not changed
     * @return the merged groups, largest first
     * @throws IllegalArgumentException if a group holds a vertex that the graph lacks
     */
    public Clustering<V> merge(List<? extends Set<V>> orderedGroups)
    {
        return toClustering(
            mergeIndices(orderedGroups.stream().map(indexed::indicesOf).toArray(int[][]::new)));
    }

    /**
     * Runs the third stage alone without boxing, like {@link #getCover()}.
     *
     * @param orderedGroups sets of vertex positions, each strictly ascending; they are not changed
     * @return the merged groups
     */
    public Cover mergeIndices(int[][] orderedGroups)
    {
        int[][] kept = Arrays.stream(orderedGroups).filter(group -> group.length >= minGroup)
            .toArray(int[][]::new);
        return execution.run(runner -> mergeInOrder(Rows.of(kept), runner));
    }

    /**
     * Computes the communities and, if one holds most vertices, those without the groups of two.
     * A merge has no use for a second thread, so the other starts there as soon as that is known.
     *
     * @return the cover, and then the one for a {@code minGroup} of 3 or null
     * @hidden
     */
    public Cover[] computeWithRemedy()
    {
        return execution.run(runner -> {
            Rows all = maximalGroups(runner).rows();
            Rows[] merged = new Rows[2];
            CompletableFuture<Boolean> collapsed = new CompletableFuture<>();
            runner.forEach(null, merged.length, 1, (task, unused) -> {
                if (task == 0) {
                    merged[0] = mergeAndTell(atLeast(minGroup, all), collapsed, runner);
                } else if (collapsed.join()) {
                    merged[1] = merge(atLeast(WITHOUT_PAIRS, all), runner);
                }
            });
            return new Cover[] { finish(merged[0], minGroup, runner),
                merged[1] == null ? null : finish(merged[1], WITHOUT_PAIRS, runner) };
        });
    }

    @Override
    protected Cover compute(ChunkRunner runner)
    {
        return mergeInOrder(atLeast(minGroup, maximalGroups(runner).rows()), runner);
    }

    @Override
    protected boolean readsWeights()
    {
        return false;
    }

    private static Rows atLeast(int leastSize, Rows largestFirst)
    {
        int count = largestFirst.count();
        while (count > 0 && largestFirst.length(count - 1) < leastSize) {
            count--;
        }
        return new Rows(Arrays.copyOf(largestFirst.offsets(), count + 1), largestFirst.values());
    }

    private Cover mergeInOrder(Rows orderedGroups, ChunkRunner runner)
    {
        return finish(merge(orderedGroups, runner), minGroup, runner);
    }

    private Rows merge(Rows orderedGroups, ChunkRunner runner)
    {
        return GroupMerger
            .merge(indexed.compact().vertexCount(), orderedGroups, size -> { }, runner);
    }

    private Rows mergeAndTell(
        Rows orderedGroups, CompletableFuture<Boolean> collapsed, ChunkRunner runner)
    {
        int vertexCount = indexed.compact().vertexCount();
        try {
            return GroupMerger.merge(vertexCount, orderedGroups, size -> {
                if (size > vertexCount / 2) {
                    collapsed.complete(true);
                }
            }, runner);
        } finally {
            collapsed.complete(false);
        }
    }

    private Cover finish(Rows merged, int leastSize, ChunkRunner runner)
    {
        Cover cover = Cover.ofRows(indexed.compact().vertexCount(), merged, runner);
        return leastSize == 1 ? cover : Strays.join(adjacency(), cover, runner).withSingletons();
    }

    private Cover maximalGroups(ChunkRunner runner)
    {
        return maximalGroups.get(() -> groups(runner).maximal(runner));
    }

    private FriendshipGroups groups(ChunkRunner runner)
    {
        return groups.get(
            () -> radius == 1 ? new NeighbourhoodGroups(adjacency(), runner)
                : new WideGroups(adjacency(), radius, maxMembers, runner));
    }

    private Adjacency adjacency()
    {
        return indexed.compact().undirected();
    }

    /**
     * The options of an {@link OverlappingClustering}.
     *
     * @param <V> the vertex type
     * @param <E> the edge type
     */
    public static final class Builder<V, E>
        extends AlgorithmBuilder<V, E, Builder<V, E>>
    {
        private int radius = DEFAULT_RADIUS;
        private long maxMembers = DEFAULT_MAX_MEMBERS;
        private int minGroup = 1;

        private Builder(Graph<V, E> graph)
        {
            super(graph);
        }

        /**
         * Sets the radius of the ego networks. The default is 1.
         *
         * @param radius the number of hops, at least 1
         * @return this builder
         */
        public Builder<V, E> radius(int radius)
        {
            this.radius = radius;
            return this;
        }

        /**
         * Sets the limit on the total size of the groups, at a radius above 1. Past it, the
         * computation throws an {@link IllegalArgumentException}.
         *
         * @param maxMembers the limit, at least 1; a member takes up to 14 bytes
         * @return this builder
         */
        public Builder<V, E> maxMembers(long maxMembers)
        {
            this.maxMembers = maxMembers;
            return this;
        }

        /**
         * Keeps smaller groups out of the merge. A vertex left with no community then joins the one
         * with most of its neighbours, the largest in a tie; if no path leads to one, it stands
         * alone. The default of 1 is the published algorithm, and 3 leaves out the edges that lie
         * in no triangle.
         *
         * @param minGroup the least size of a group that is merged, at least 1
         * @return this builder
         */
        public Builder<V, E> minGroup(int minGroup)
        {
            this.minGroup = minGroup;
            return this;
        }

        /**
         * Creates the algorithm.
         *
         * @return the algorithm
         * @throws IllegalArgumentException if an option is out of range
         */
        public OverlappingClustering<V, E> build()
        {
            return new OverlappingClustering<>(this);
        }
    }
}
