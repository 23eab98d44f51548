package pyjgrapht.clustering.ego;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

import org.jgrapht.Graph;
import org.jgrapht.GraphTests;
import org.jgrapht.Graphs;
import org.jgrapht.generate.GraphGenerator;

import pyjgrapht.concurrent.Execution;
import pyjgrapht.graph.CompactGraph;
import pyjgrapht.graph.IndexedGraph;
import pyjgrapht.graph.Lazy;

/**
 * Generates the persona graph of {@linkplain EgoSplittingClustering ego-splitting}.
 *
 * <p>
 * Each vertex's ego network, without the ego, is divided into groups, and the vertex gets a persona
 * for each that is {@linkplain PersonaBuilder#minTriangles(int) strong enough}. An edge joins the
 * two personas whose groups hold its other end. Direction and loops are ignored, and parallel edges
 * become one with the sum of their weights. The split of a vertex depends only on its ego network,
 * the order of that network's vertices and the options.
 *
 * @param <V> the source's vertex type
 * @param <F> the target's edge type
 */
public class PersonaGraphGenerator<V, F>
    implements GraphGenerator<PersonaGraphGenerator.Persona<V>, F, PersonaGraphGenerator.Persona<V>>
{
    private final IndexedGraph<V, ?> source;
    private final PersonaRule rule;
    private final Execution execution;
    private final Lazy<Personas> personas = new Lazy<>();

    /**
     * One of a vertex's personas.
     *
     * @param vertex the vertex
     * @param number counts its personas from 0, in the order of their first neighbours
     * @param <V> the vertex type
     */
    public record Persona<V>(V vertex, int number)
    {
    }

    /**
     * Creates a generator with the default options.
     *
     * @param source the graph
     */
    public PersonaGraphGenerator(Graph<V, ?> source)
    {
        this(builder(source));
    }

    private PersonaGraphGenerator(Builder<V, ?> options)
    {
        source = IndexedGraph.of(options.getGraph()).requireValidWeights();
        rule = options.rule();
        execution = options.getExecution();
    }

    /**
     * Starts to set the options by name.
     *
     * @param source the graph
     * @param <V> its vertex type
     * @param <E> its edge type
     * @return a builder with the default options
     */
    public static <V, E> Builder<V, E> builder(Graph<V, E> source)
    {
        return new Builder<>(source);
    }

    /**
     * Generates the persona graph without boxing.
     *
     * @return the graph over the positions of {@link #getOwners()}
     */
    public CompactGraph generateCompact()
    {
        return personas().graph();
    }

    /**
     * Returns each persona's vertex, as a position in the source's vertex set.
     *
     * @return a new array, ascending
     */
    public int[] getOwners()
    {
        return personas().owners().clone();
    }

    /**
     * Splits only some vertices, for a source that is a part of a graph and has their ego networks.
     *
     * @param egos positions in the source's vertex set
     * @return for each of their slots in the source's undirected adjacency, the first slot that has
     *         the same persona; 0 for the slots of other vertices
     * @hidden
     */
    public int[] leadingSlots(int[] egos)
    {
        return execution
            .run(runner -> Personas.leaders(source.compact().undirected(), egos, rule, runner));
    }

    /**
     * Adds the persona graph to a graph.
     *
     * @param target an undirected graph; it gets the weights if it is weighted
     * @param resultMap not used
     */
    @Override
    public void generateGraph(Graph<Persona<V>, F> target, Map<String, Persona<V>> resultMap)
    {
        GraphTests.requireUndirected(target);
        int[] owners = personas().owners();
        List<Persona<V>> vertices = new ArrayList<>(owners.length);
        for (int persona = 0, first = 0; persona < owners.length; persona++) {
            first = owners[persona] == owners[first] ? first : persona;
            vertices.add(new Persona<>(source.vertex(owners[persona]), persona - first));
        }
        Graphs.addAllVertices(target, vertices);
        CompactGraph built = generateCompact();
        for (int edge = 0; edge < built.edgeCount(); edge++) {
            F added =
                target.addEdge(vertices.get(built.source(edge)), vertices.get(built.target(edge)));
            if (added != null && target.getType().isWeighted()) {
                target.setEdgeWeight(added, built.weight(edge));
            }
        }
    }

    private Personas personas()
    {
        return personas.get(
            () -> execution.run(
                runner -> Personas.of(source.compact().undirected(), rule, runner)));
    }

    /**
     * The options of a {@link PersonaGraphGenerator}.
     *
     * @param <V> the source's vertex type
     * @param <E> the source's edge type
     */
    public static final class Builder<V, E>
        extends PersonaBuilder<V, E, Builder<V, E>>
    {
        private Builder(Graph<V, E> source)
        {
            super(source);
        }

        /**
         * Creates the generator.
         *
         * @param <F> the target's edge type
         * @return the generator
         * @throws IllegalArgumentException if an option is out of range, or a weight is negative or
         *         not finite
         */
        public <F> PersonaGraphGenerator<V, F> build()
        {
            return new PersonaGraphGenerator<>(this);
        }
    }
}
