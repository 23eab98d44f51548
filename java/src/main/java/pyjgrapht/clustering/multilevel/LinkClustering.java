package pyjgrapht.clustering.multilevel;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

import org.jgrapht.Graph;

import pyjgrapht.clustering.AbstractClustering;
import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.concurrent.Execution;
import pyjgrapht.graph.Cover;
import pyjgrapht.graph.IntList;
import pyjgrapht.graph.Labels;
import pyjgrapht.graph.LineGraph;
import pyjgrapht.graph.Require;
import pyjgrapht.graph.Rows;
import pyjgrapht.graph.SeededBuilder;
import pyjgrapht.internal.engine.LinkSearch;

/**
 * Link communities: T. S. Evans and R. Lambiotte, "Line graphs, link partitions, and overlapping
 * communities", Physical Review E 80, 2009.
 *
 * <p>
 * The edges are partitioned by modularity on a {@link LineGraph}, and a vertex belongs to the
 * communities of its edges, in proportion. The search is Louvain's, or on a large graph starts from
 * Leiden's communities of the vertices. Weights, direction, loops and parallel edges are ignored.
 * The line graph is never built, so the space is linear. So is a sweep, except for
 * {@link LineGraph.Kind#E1}, where it takes the sum of the squared degrees.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public class LinkClustering<V, E>
    extends AbstractClustering<V, E>
{
    /** The default limit on the sum of the squared degrees, for {@link LineGraph.Kind#E1}. */
    public static final long DEFAULT_MAX_STEPS = 20_000_000;

    private final LineGraph.Kind kind;
    private final LineGraph lineGraph;
    private final double resolution;
    private final long seed;
    private int[] clusterOfLink;

    /**
     * Creates the algorithm on line graph D, with resolution 1 and seed 0.
     *
     * @param graph the graph
     */
    public LinkClustering(Graph<V, E> graph)
    {
        this(graph, LineGraph.Kind.D, 1, DEFAULT_MAX_STEPS, 0, Execution.allProcessors());
    }

    /**
     * Creates the algorithm.
     *
     * @param graph the graph
     * @param kind which line graph
     * @param resolution above 1 favours smaller communities, below 1 larger ones
     * @param maxSteps for E1, a graph whose squared degrees sum to more than this is refused
     * @param seed decides the order of the edges
     * @param execution where the algorithm runs, and who watches it
     */
    public LinkClustering(
        Graph<V, E> graph, LineGraph.Kind kind, double resolution, long maxSteps, long seed,
        Execution execution)
    {
        this(
            builder(graph).kind(kind).resolution(resolution).maxSteps(maxSteps).seed(seed)
                .execution(execution));
    }

    private LinkClustering(Builder<V, E> options)
    {
        super(options.getGraph(), options.getExecution());
        kind = options.kind;
        lineGraph = new LineGraph(indexed.compact().undirected(), kind);
        resolution = Require.notNegative("resolution", options.resolution);
        seed = options.getSeed();
        long maxSteps = Require.atLeast("maxSteps", options.maxSteps, 1);
        long steps = IntStream.of(lineGraph.ends()).mapToLong(lineGraph::coupledCount).sum();
        if (steps > maxSteps && lineGraph.couplesNeighbours()) {
            throw new IllegalArgumentException(
                "a sweep of line graph E1 takes " + steps + " steps here, past the limit of "
                    + maxSteps + "; raise the limit on steps, or use line graph D, which scales");
        }
    }

    /**
     * Returns the links that were partitioned.
     *
     * @return the line graph
     */
    public LineGraph getLinks()
    {
        return new LineGraph(indexed.compact().undirected(), kind);
    }

    /**
     * Returns the partition of the links without boxing.
     *
     * @return for each of {@link #getLinks()}, the position of its cluster
     */
    public int[] getLinkClusters()
    {
        getCover();
        return clusterOfLink.clone();
    }

    /**
     * Returns the partition of the edges.
     *
     * @return the position of each edge's cluster; of parallel edges only the first is a key
     */
    public Map<E, Integer> getEdgeClusters()
    {
        int[] clusters = getLinkClusters();
        int[] edges = lineGraph.edgesIn(indexed.compact());
        Map<E, Integer> result = new LinkedHashMap<>();
        for (int link = 0; link < edges.length; link++) {
            result.put(indexed.edge(edges[link]), clusters[link]);
        }
        return result;
    }

    /**
     * Returns how each vertex is divided.
     *
     * @return for each vertex, the share of its links by the position of their cluster
     */
    public Map<V, Map<Integer, Double>> getShares()
    {
        Map<V, Map<Integer, Double>> shares = new LinkedHashMap<>();
        int[][] table = getShareTable();
        for (int i = 0; i < table[0].length; i++) {
            shares.computeIfAbsent(indexed.vertex(table[0][i]), vertex -> new TreeMap<>())
                .put(table[1][i], (double) table[2][i] / table[3][i]);
        }
        return shares;
    }

    /**
     * Returns how each vertex is divided, without boxing.
     *
     * @return four columns, with a row for each membership: the vertex, ascending; the cluster; and
     *         the numerator and denominator of the share
     */
    public int[][] getShareTable()
    {
        Cover cover = getCover();
        Rows memberships = Rows.invert(cover.sets(), cover.vertexCount());
        int[] offsets = memberships.offsets();
        int[][] table = new int[4][memberships.values().length];
        table[1] = memberships.values();
        for (int vertex = 0; vertex < memberships.count(); vertex++) {
            int degree = lineGraph.graph().degree(vertex);
            Arrays.fill(table[0], offsets[vertex], offsets[vertex + 1], vertex);
            Arrays.fill(table[2], offsets[vertex], offsets[vertex + 1], degree == 0 ? 1 : 0);
            Arrays.fill(table[3], offsets[vertex], offsets[vertex + 1], Math.max(degree, 1));
        }
        for (int end = 0; end < lineGraph.ends().length; end++) {
            int vertex = lineGraph.ends()[end];
            table[2][Arrays.binarySearch(
                table[1], offsets[vertex], offsets[vertex + 1], clusterOfLink[end / 2])]++;
        }
        return table;
    }

    @Override
    protected double[] computeShares(ChunkRunner runner)
    {
        int[][] table = getShareTable();
        return Arrays.stream(Rows.groupBy(table[1], getCover().size()).values())
            .mapToDouble(row -> (double) table[2][row] / table[3][row]).toArray();
    }

    @Override
    protected Cover compute(ChunkRunner runner)
    {
        int[] labels = LinkSearch
            .run(lineGraph, kind, resolution, LouvainClustering.DEFAULT_THRESHOLD, seed, runner);
        int[][] sets = verticesOf(labels, Labels.renumber(labels));
        Cover cover = Cover.of(lineGraph.graph().vertexCount(), sets).withSingletons();
        clusterOfLink =
            Labels.compose(labels, Arrays.stream(sets).mapToInt(cover::indexOf).toArray());
        return cover;
    }

    /** Returns the ascending ends of the links of each label. */
    private int[][] verticesOf(int[] labels, int count)
    {
        IntList[] members = new IntList[count];
        Arrays.setAll(members, label -> new IntList());
        int[] ends = lineGraph.ends();
        for (int end : Rows.groupBy(ends, lineGraph.graph().vertexCount()).values()) {
            IntList set = members[labels[end / 2]];
            if (set.isEmpty() || set.get(set.size() - 1) != ends[end]) {
                set.add(ends[end]);
            }
        }
        return Arrays.stream(members).map(IntList::toArray).toArray(int[][]::new);
    }

    /**
     * Starts to set options by name.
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
     * The options of {@link LinkClustering}.
     *
     * @param <V> the vertex type
     * @param <E> the edge type
     */
    public static final class Builder<V, E>
        extends SeededBuilder<V, E, Builder<V, E>>
    {
        private LineGraph.Kind kind = LineGraph.Kind.D;
        private double resolution = 1;
        private long maxSteps = DEFAULT_MAX_STEPS;

        private Builder(Graph<V, E> graph)
        {
            super(graph);
        }

        /**
         * Chooses the line graph. The default is D.
         *
         * @param kind which line graph
         * @return this builder
         */
        public Builder<V, E> kind(LineGraph.Kind kind)
        {
            this.kind = kind;
            return this;
        }

        /**
         * Sets the resolution. Above the default, 1, it favours smaller communities.
         *
         * @param resolution finite and not negative
         * @return this builder
         */
        public Builder<V, E> resolution(double resolution)
        {
            this.resolution = resolution;
            return this;
        }

        /**
         * For E1, refuses a graph whose squared degrees sum to more than this.
         *
         * @param maxSteps at least 1; the default is {@link #DEFAULT_MAX_STEPS}
         * @return this builder
         */
        public Builder<V, E> maxSteps(long maxSteps)
        {
            this.maxSteps = maxSteps;
            return this;
        }

        /**
         * Checks the options and reads the graph.
         *
         * @return the algorithm
         */
        public LinkClustering<V, E> build()
        {
            return new LinkClustering<>(this);
        }
    }
}
