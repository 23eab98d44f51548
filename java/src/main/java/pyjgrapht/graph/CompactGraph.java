package pyjgrapht.graph;

import java.nio.IntBuffer;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.jgrapht.GraphType;
import org.jgrapht.graph.AbstractGraph;

/**
 * An immutable graph in primitive arrays. Its vertices are 0 to n - 1 and its edges 0 to m - 1; it
 * may be directed or weighted, and may have loops and parallel edges.
 *
 * <p>
 * Any JGraphT algorithm that leaves its input unchanged runs on it. For their sake its type allows
 * loops and parallel edges only if it has some, and its suppliers give numbers that it does not
 * use. The algorithms of this library read views that are built on first use and kept, so several
 * share one conversion. The class is safe for use by several threads.
 */
public final class CompactGraph
    extends AbstractGraph<Integer, Integer>
{
    private final int vertexCount;
    private final EdgeEnds ends;
    private final double[] weights;
    private final boolean directed;
    private final GraphType type;
    private final Indices vertices;
    private final Indices edges;

    private final Lazy<Adjacency> undirectedView = new Lazy<>();
    private final Lazy<Adjacency> outgoingView = new Lazy<>();
    private final Lazy<Adjacency> incomingView = new Lazy<>();
    private final Lazy<CompactGraph> unweightedView = new Lazy<>();
    private final Lazy<WeightScale> weightScale = new Lazy<>();
    private final Lazy<CompactGraph> rescaledView = new Lazy<>();
    private final Lazy<Integer> badWeight = new Lazy<>();
    private final Lazy<Rows> edgesBySource = new Lazy<>();
    private final Lazy<Rows> edgesByTarget = new Lazy<>();
    private final Lazy<Rows> edgesByEnd = new Lazy<>();

    /** Takes the arrays as they are: the caller vouches for them and lets go of them. */
    CompactGraph(int vertexCount, int[] sources, int[] targets, double[] weights, boolean directed)
    {
        this(
            vertexCount, new EdgeEnds(IntBuffer.wrap(sources), IntBuffer.wrap(targets)), weights,
            directed);
    }

    private CompactGraph(int vertexCount, EdgeEnds ends, double[] weights, boolean directed)
    {
        this.vertexCount = vertexCount;
        this.ends = ends;
        this.weights = weights;
        this.directed = directed;
        this.type = new ObservedType(this, directed, weights != null);
        this.vertices = new Indices(vertexCount);
        this.edges = new Indices(ends.count());
    }

    /**
     * Creates a graph from an edge list. The arrays are copied.
     *
     * @param vertexCount the number of vertices
     * @param sources the source of each edge
     * @param targets the target of each edge
     * @param weights the weight of each edge, or null for an unweighted graph
     * @param directed whether the edges have a direction
     * @return the graph
     * @throws IllegalArgumentException if the arrays differ in length or name an unknown vertex
     */
    public static CompactGraph of(
        int vertexCount, int[] sources, int[] targets, double[] weights, boolean directed)
    {
        return adopt(
            vertexCount, sources.clone(), targets.clone(), weights == null ? null : weights.clone(),
            directed);
    }

    /**
     * Creates a graph like {@link #of}, but keeps the arrays, which the caller must let go of.
     *
     * @param vertexCount the number of vertices
     * @param sources the source of each edge
     * @param targets the target of each edge
     * @param weights the weight of each edge, or null for an unweighted graph
     * @param directed whether the edges have a direction
     * @return the graph
     * @hidden
     */
    public static CompactGraph adopt(
        int vertexCount, int[] sources, int[] targets, double[] weights, boolean directed)
    {
        return view(
            vertexCount, IntBuffer.wrap(sources), IntBuffer.wrap(targets), weights, directed);
    }

    /**
     * Creates a graph like {@link #adopt}, over buffers that nobody changes any more.
     *
     * @param vertexCount the number of vertices
     * @param sources the source of each edge, from the start of the buffer to its limit
     * @param targets the target of each edge, likewise
     * @param weights the weight of each edge, or null for an unweighted graph
     * @param directed whether the edges have a direction
     * @return the graph
     * @hidden
     */
    public static CompactGraph view(
        int vertexCount, IntBuffer sources, IntBuffer targets, double[] weights, boolean directed)
    {
        if (vertexCount < 0) {
            throw new IllegalArgumentException("vertexCount is negative: " + vertexCount);
        }
        EdgeEnds ends = new EdgeEnds(sources, targets);
        if (targets.limit() != ends.count() || weights != null && weights.length != ends.count()) {
            throw new IllegalArgumentException("sources, targets and weights differ in length");
        }
        ends.requireWithin(vertexCount);
        return new CompactGraph(vertexCount, ends, weights, directed);
    }

    /**
     * Returns the number of vertices.
     *
     * @return the number of vertices
     */
    public int vertexCount()
    {
        return vertexCount;
    }

    /**
     * Returns the number of edges, loops and parallel ones included.
     *
     * @return the number of edges
     */
    public int edgeCount()
    {
        return ends.count();
    }

    /**
     * Returns an edge's source, unboxed.
     *
     * @param edge the edge
     * @return its source
     */
    public int source(int edge)
    {
        return ends.sources().get(edge);
    }

    /**
     * Returns an edge's target, unboxed.
     *
     * @param edge the edge
     * @return its target
     */
    public int target(int edge)
    {
        return ends.targets().get(edge);
    }

    /**
     * Returns an edge's weight.
     *
     * @param edge the edge
     * @return its weight, 1 in an unweighted graph
     */
    public double weight(int edge)
    {
        return weights == null ? DEFAULT_EDGE_WEIGHT : weights[edge];
    }

    /**
     * Returns the neighbours of each vertex, whatever the direction. Opposite edges of a directed
     * graph count as parallel.
     *
     * @return the symmetric adjacency
     * @hidden
     */
    public Adjacency undirected()
    {
        return undirectedView
            .get(() -> AdjacencyBuilder.build(vertexCount, ends, weights, true));
    }

    /**
     * Returns the successors of each vertex.
     *
     * @return the adjacency, which is {@link #undirected()} in an undirected graph
     * @hidden
     */
    public Adjacency outgoing()
    {
        return !directed ? undirected() : outgoingView
            .get(() -> AdjacencyBuilder.build(vertexCount, ends, weights, false));
    }

    /**
     * Returns the predecessors of each vertex.
     *
     * @return the adjacency, which is {@link #undirected()} in an undirected graph
     * @hidden
     */
    public Adjacency incoming()
    {
        return !directed ? undirected() : incomingView
            .get(() -> AdjacencyBuilder.build(vertexCount, ends.reversed(), weights, false));
    }

    /**
     * Returns this graph with every weight taken as 1.
     *
     * @return a graph that shares this one's edges
     */
    public CompactGraph unweighted()
    {
        return weights == null ? this : unweightedView
            .get(() -> new CompactGraph(vertexCount, ends, null, directed));
    }

    @Override
    public Set<Integer> vertexSet()
    {
        return vertices.all();
    }

    @Override
    public Set<Integer> edgeSet()
    {
        return edges.all();
    }

    @Override
    public boolean containsVertex(Integer vertex)
    {
        return vertex != null && vertex >= 0 && vertex < vertexCount;
    }

    @Override
    public boolean containsEdge(Integer edge)
    {
        return edge != null && edge >= 0 && edge < edgeCount();
    }

    @Override
    public Integer getEdgeSource(Integer edge)
    {
        return vertices.box(source(checkedEdge(edge)));
    }

    @Override
    public Integer getEdgeTarget(Integer edge)
    {
        return vertices.box(target(checkedEdge(edge)));
    }

    @Override
    public double getEdgeWeight(Integer edge)
    {
        return weight(checkedEdge(edge));
    }

    @Override
    public Integer getEdge(Integer source, Integer target)
    {
        if (!containsVertex(source) || !containsVertex(target)) {
            return null;
        }
        return edgesBetween(source, target).findFirst().orElse(null);
    }

    @Override
    public Set<Integer> getAllEdges(Integer source, Integer target)
    {
        if (!containsVertex(source) || !containsVertex(target)) {
            return null;
        }
        return edgesBetween(source, target).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    @Override
    public Set<Integer> edgesOf(Integer vertex)
    {
        assertVertexExist(vertex);
        return edges.inRow(touching(), vertex);
    }

    @Override
    public Set<Integer> outgoingEdgesOf(Integer vertex)
    {
        assertVertexExist(vertex);
        return edges.inRow(directed ? leaving() : touching(), vertex);
    }

    @Override
    public Set<Integer> incomingEdgesOf(Integer vertex)
    {
        assertVertexExist(vertex);
        return edges.inRow(directed ? entering() : touching(), vertex);
    }

    @Override
    public int degreeOf(Integer vertex)
    {
        assertVertexExist(vertex);
        return leaving().length(vertex) + entering().length(vertex);
    }

    @Override
    public int outDegreeOf(Integer vertex)
    {
        return directed ? outgoingEdgesOf(vertex).size() : degreeOf(vertex);
    }

    @Override
    public int inDegreeOf(Integer vertex)
    {
        return directed ? incomingEdgesOf(vertex).size() : degreeOf(vertex);
    }

    @Override
    public GraphType getType()
    {
        return type;
    }

    @Override
    public Supplier<Integer> getVertexSupplier()
    {
        return vertices.unused();
    }

    @Override
    public Supplier<Integer> getEdgeSupplier()
    {
        return edges.unused();
    }

    @Override
    public Integer addVertex()
    {
        throw immutable();
    }

    @Override
    public boolean addVertex(Integer vertex)
    {
        throw immutable();
    }

    @Override
    public Integer addEdge(Integer source, Integer target)
    {
        throw immutable();
    }

    @Override
    public boolean addEdge(Integer source, Integer target, Integer edge)
    {
        throw immutable();
    }

    @Override
    public boolean removeVertex(Integer vertex)
    {
        throw immutable();
    }

    @Override
    public Integer removeEdge(Integer source, Integer target)
    {
        throw immutable();
    }

    @Override
    public boolean removeEdge(Integer edge)
    {
        throw immutable();
    }

    @Override
    public void setEdgeWeight(Integer edge, double weight)
    {
        throw immutable();
    }

    WeightScale weightScale()
    {
        return weights == null ? WeightScale.NONE : weightScale.get(() -> WeightScale.of(weights));
    }

    /** Returns this graph with its {@link #weightScale()} applied. */
    CompactGraph rescaled()
    {
        return weightScale().exponent() == 0 ? this : rescaledView.get(
            () -> new CompactGraph(vertexCount, ends, weightScale().apply(weights), directed));
    }

    /** Returns the first edge whose weight is negative or NaN or overflows the total, or -1. */
    int firstBadWeight()
    {
        return weights == null ? -1 : badWeight.get(() -> {
            double total = 0;
            for (int edge = 0; edge < weights.length; edge++) {
                total += 4 * weights[edge];
                if (weights[edge] < 0 || !Double.isFinite(total)) {
                    return edge;
                }
            }
            return -1;
        });
    }

    private static UnsupportedOperationException immutable()
    {
        return new UnsupportedOperationException("a CompactGraph cannot be changed");
    }

    private int checkedEdge(Integer edge)
    {
        if (!containsEdge(Objects.requireNonNull(edge, "edge"))) {
            throw new IllegalArgumentException("no such edge in graph: " + edge);
        }
        return edge;
    }

    private Stream<Integer> edgesBetween(int source, int target)
    {
        int rarer = degreeOf(source) <= degreeOf(target) ? source : target;
        return edgesOf(rarer).stream().filter(
            edge -> source(edge) == source && target(edge) == target
                || !directed && source(edge) == target && target(edge) == source);
    }

    private Rows leaving()
    {
        return edgesBySource.get(() -> ends.bySource(vertexCount));
    }

    private Rows entering()
    {
        return edgesByTarget.get(() -> ends.reversed().bySource(vertexCount));
    }

    private Rows touching()
    {
        return edgesByEnd.get(() -> {
            // Edge e has the ends 2e and 2e + 1; a loop is listed once.
            int[] both = new int[2 * edgeCount()];
            for (int edge = 0; edge < edgeCount(); edge++) {
                both[2 * edge] = source(edge);
                both[2 * edge + 1] = source(edge) == target(edge) ? -1 : target(edge);
            }
            Rows rows = Rows.groupBy(both, vertexCount);
            return new Rows(rows.offsets(), IntStream.of(rows.values()).map(e -> e / 2).toArray());
        });
    }
}
