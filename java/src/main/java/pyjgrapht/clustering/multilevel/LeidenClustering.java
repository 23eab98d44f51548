package pyjgrapht.clustering.multilevel;

import java.util.Objects;

import org.jgrapht.Graph;

import pyjgrapht.concurrent.Execution;
import pyjgrapht.graph.Require;
import pyjgrapht.internal.engine.Level;
import pyjgrapht.internal.engine.Search;

/**
 * The Leiden method: V. A. Traag, L. Waltman and N. J. van Eck, "From Louvain to Leiden:
 * guaranteeing well-connected communities", Scientific Reports 9, 2019.
 *
 * <p>
 * Like Louvain it moves vertices and contracts, but it first refines each community into parts that
 * can move as wholes on the next level. Here the refinement is greedy. Every community is
 * connected, unless fixed vertices or common enemies hold it together. Weights count; the
 * {@link #builder builder} takes signed, directed and bipartite graphs, and communities to start
 * from. In practice an iteration takes linear time.
 *
 * <p>
 * On a large graph the vertices move in batches, on all threads and from low degree to high, and
 * each level is moved once more on the way back down. The result does not depend on the threads.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public class LeidenClustering<V, E>
    extends MultilevelClustering<V, E>
{
    /**
     * Asks for two iterations on a large graph, and up to ten on a small one. Initial communities
     * that still fit the graph get one, which changes them only where there is plain reason to.
     */
    public static final int ITERATIONS_BY_SIZE = 0;

    private static final double ABOVE_ANY_WEIGHT = 1e200;

    private final Quality quality;
    private final int iterations;

    /**
     * What is maximised.
     */
    public enum Quality
    {
        /** Modularity. */
        MODULARITY,

        /** The constant Potts model, whose resolution is the least density of a community. */
        CPM
    }

    /**
     * Creates the algorithm for modularity, with resolution 1 and seed 0.
     *
     * @param graph the graph
     */
    public LeidenClustering(Graph<V, E> graph)
    {
        this(graph, Quality.MODULARITY, 1, 0);
    }

    /**
     * Creates the algorithm with iterations by size, and no limit on levels.
     *
     * @param graph the graph
     * @param quality what is maximised
     * @param resolution a higher one favours smaller communities
     * @param seed decides the order of the vertices
     */
    public LeidenClustering(Graph<V, E> graph, Quality quality, double resolution, long seed)
    {
        this(
            graph, quality, resolution, ITERATIONS_BY_SIZE, Integer.MAX_VALUE, seed,
            Execution.allProcessors());
    }

    /**
     * Creates the algorithm.
     *
     * @param graph the graph
     * @param quality what is maximised
     * @param resolution a higher one favours smaller communities
     * @param iterations how often to run, each time from the last result, or
     *        {@link #ITERATIONS_BY_SIZE}
     * @param maxLevels the most levels in an iteration, at least 1
     * @param seed decides the order of the vertices
     * @param execution where the algorithm runs
     */
    public LeidenClustering(
        Graph<V, E> graph, Quality quality, double resolution, int iterations, int maxLevels,
        long seed, Execution execution)
    {
        this(
            builder(graph).quality(quality).resolution(resolution).iterations(iterations)
                .maxLevels(maxLevels).seed(seed).execution(execution));
    }

    private LeidenClustering(Builder<V, E> options)
    {
        super(options);
        quality = Objects.requireNonNull(options.quality, "quality");
        iterations = Require.atLeast("iterations", options.iterations, 0);
    }

    @Override
    Level base()
    {
        if (quality == Quality.MODULARITY) {
            return super.base();
        }
        // This resolution is a weight, so it is scaled as the weights were.
        double density = Math.scalb(resolution, indexed.weightExponent());
        return Level.ofConstantPotts(indexed.compact(), kind)
            .atResolution(Math.min(density, ABOVE_ANY_WEIGHT));
    }

    @Override
    Search.Result run(Search search)
    {
        return search.leiden(iterations, maxLevels);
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
     * The options of {@link LeidenClustering}.
     *
     * @param <V> the vertex type
     * @param <E> the edge type
     */
    public static final class Builder<V, E>
        extends Options<V, E, Builder<V, E>>
    {
        private Quality quality = Quality.MODULARITY;
        private int iterations = ITERATIONS_BY_SIZE;

        private Builder(Graph<V, E> graph)
        {
            super(graph);
        }

        /**
         * Sets what is maximised. The default is modularity.
         *
         * @param quality the objective
         * @return this builder
         */
        public Builder<V, E> quality(Quality quality)
        {
            this.quality = quality;
            return this;
        }

        /**
         * Sets how often to run, each time from the last result.
         *
         * @param iterations at least 1, or the default, {@link #ITERATIONS_BY_SIZE}
         * @return this builder
         */
        public Builder<V, E> iterations(int iterations)
        {
            this.iterations = iterations;
            return this;
        }

        /**
         * Checks the options and reads the graph.
         *
         * @return the algorithm
         */
        public LeidenClustering<V, E> build()
        {
            return new LeidenClustering<>(this);
        }
    }
}
