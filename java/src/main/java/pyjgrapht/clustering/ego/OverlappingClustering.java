package pyjgrapht.clustering.ego;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadPoolExecutor;

import org.jgrapht.Graph;

import pyjgrapht.clustering.AbstractClustering;
import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.concurrent.Execution;
import pyjgrapht.graph.Adjacency;
import pyjgrapht.graph.Cover;
import pyjgrapht.graph.Lazy;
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

    private final int radius;
    private final long maxMembers;
    private final Lazy<FriendshipGroups> groups = new Lazy<>();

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
        super(graph, execution);
        if (radius < 1) {
            throw new IllegalArgumentException("radius must be at least 1: " + radius);
        }
        if (maxMembers < 1) {
            throw new IllegalArgumentException("maxMembers must be at least 1: " + maxMembers);
        }
        this.radius = radius;
        this.maxMembers = maxMembers;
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
            runner -> maximal ? groups(runner).maximal(runner) : groups(runner).distinct(runner));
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
     * Runs the third stage alone, on groups in the caller's order.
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
        int[][] nonEmpty =
            Arrays.stream(orderedGroups).filter(group -> group.length > 0).toArray(int[][]::new);
        return execution.run(runner -> mergeInOrder(Rows.of(nonEmpty), runner));
    }

    @Override
    protected Cover compute(ChunkRunner runner)
    {
        return mergeInOrder(groups(runner).maximal(runner).rows(), runner);
    }

    private Cover mergeInOrder(Rows orderedGroups, ChunkRunner runner)
    {
        return GroupMerger.merge(indexed.compact().vertexCount(), orderedGroups, runner);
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
}
