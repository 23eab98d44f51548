package pyjgrapht.clustering.auto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

import org.jgrapht.Graph;

import pyjgrapht.clustering.AbstractClustering;
import pyjgrapht.clustering.auto.Overlaps.Manner;
import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.concurrent.Execution;
import pyjgrapht.graph.Cover;
import pyjgrapht.graph.Lazy;
import pyjgrapht.graph.PartitionBuilder;
import pyjgrapht.graph.Require;
import pyjgrapht.internal.engine.Kind;
import pyjgrapht.internal.scales.Scale;
import pyjgrapht.internal.scales.ScaleRule;
import pyjgrapht.internal.scales.Settling;
import pyjgrapht.internal.scales.SideBySide;
import pyjgrapht.internal.scales.Survey;

/**
 * Overlapping communities with no parameter to choose.
 *
 * <ol>
 * <li>Weights so skewed that a few edges would decide everything are evened out.</li>
 * <li>Leiden runs several times at each of a ladder of resolutions, and Infomap once.</li>
 * <li>A scale scores by how stable and how cohesive its communities are. The coarsest that scores
 * nearly the best is kept.</li>
 * <li>Vertices join further communities, as in {@link OverlapRefinement}. If that accounts for most
 * edges between communities, the finer scales of which the same holds are tried too.</li>
 * </ol>
 *
 * <p>
 * Weights count, and direction is ignored unless the builder says otherwise. The seed does not
 * change the scale. In practice the time is linear.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public class AutoClustering<V, E>
    extends AbstractClustering<V, E>
{
    private static final int MOST_LEVELS = 5;

    private final Kind kind;
    private final double resolution;
    private final long seed;
    private final int k;
    private final int minSize;
    private final int maxSize;
    private final int[] initial;

    private final Lazy<Survey> survey = new Lazy<>();
    private final Lazy<Resolved> result = new Lazy<>();
    private final Lazy<List<Resolved>> levels = new Lazy<>();

    /**
     * What the algorithm chose.
     *
     * @param infomap true if the partition is Infomap's, false if Leiden's
     * @param leidenResolution the resolution of the Leiden partition that was kept or came closest
     * @param infomapBits the bits that Infomap's partition saves in a description of the graph; 0
     *        if Infomap cannot serve the options
     * @param leidenBits the bits that Leiden saves at that resolution
     */
    public record Choice(
        boolean infomap, double leidenResolution, double infomapBits, double leidenBits)
    {
    }

    /**
     * Creates the algorithm with the graph's own scale and seed 0.
     *
     * @param graph the graph
     */
    public AutoClustering(Graph<V, E> graph)
    {
        this(builder(graph));
    }

    /**
     * Creates the algorithm.
     *
     * @param graph the graph
     * @param resolution 1 for the graph's own scale; above 1 is finer and below 1 coarser
     * @param seed decides the order of the vertices
     * @param execution where the algorithm runs
     */
    public AutoClustering(Graph<V, E> graph, double resolution, long seed, Execution execution)
    {
        this(builder(graph).resolution(resolution).seed(seed).execution(execution));
    }

    private AutoClustering(Builder<V, E> options)
    {
        super(options.getGraph(), options.getExecution());
        kind = Kind.of(indexed, options);
        resolution = Require.positive("resolution", options.getResolution());
        seed = options.getSeed();
        minSize = Require.atLeast("minSize", options.minSize, 1);
        maxSize = Require.atLeast("maxSize", options.getMaxSize(), minSize);
        initial = options.getInitialLabels();
        k = options.k == null ? 0 : Require.atLeast("k", options.k, 1);
        if (k > 0 && (resolution != 1 || initial != null)) {
            throw new IllegalArgumentException(
                "k sets the scale, so it goes with neither a resolution nor initial communities");
        }
        int most = indexed.compact().vertexCount() / minSize;
        if (k > most) {
            throw new IllegalArgumentException(
                "k must be at most " + most + " for a graph of so few vertices, not " + k);
        }
    }

    /**
     * Starts to set options by name. Its resolution is a factor on the graph's own scale.
     *
     * @param <V> the vertex type
     * @param <E> the edge type
     * @param graph the graph
     * @return the builder
     */
    public static <V, E> Builder<V, E> builder(Graph<V, E> graph)
    {
        return new Builder<>(graph);
    }

    /**
     * Returns what the algorithm chose.
     *
     * @return the choice
     */
    public Choice getChoice()
    {
        return getDefaultLevel().getChoice();
    }

    /**
     * Returns the result with its score and stabilities, without settling the other scales.
     *
     * @return the level, which has no parents
     */
    public ScaleLevel<V> getDefaultLevel()
    {
        return level(result(), null);
    }

    /**
     * Returns up to five distinct scales, the result among them.
     *
     * @return the levels, each with more communities than the one before
     */
    public List<ScaleLevel<V>> getLevels()
    {
        List<ScaleLevel<V>> linked = new ArrayList<>();
        Cover above = null;
        for (Resolved level : levels.get(() -> execution.run(this::resolveLevels))) {
            linked.add(level(level, above));
            above = level.cover();
        }
        return Collections.unmodifiableList(linked);
    }

    /**
     * Tells whether the graph's communities are better than those of a random graph with the same
     * degrees. A graph of under 50 vertices is too small to tell, and always passes.
     *
     * @return false if the communities may well be noise
     */
    public boolean isBetterThanChance()
    {
        Survey scales = survey();
        return execution
            .run(runner -> scales.beatsChance(scales.choose(ScaleRule.FITTED, runner), runner));
    }

    /**
     * Returns the power to which the weights were raised to even them out.
     *
     * @return 1 if they were used as they are, or else less
     */
    public double getWeightExponent()
    {
        return survey().weightExponent();
    }

    @Override
    protected Cover compute(ChunkRunner runner)
    {
        return result(runner).cover();
    }

    private ScaleLevel<V> level(Resolved resolved, Cover above)
    {
        return new ScaleLevel<>(
            resolved, above, resolved == result(), survey(), () -> toClustering(resolved.cover()));
    }

    private Survey survey()
    {
        return execution.run(this::survey);
    }

    private Survey survey(ChunkRunner runner)
    {
        return survey.get(() -> new Survey(indexed.compact(), kind, maxSize, runner));
    }

    private Resolved result()
    {
        return execution.run(this::result);
    }

    private Resolved result(ChunkRunner runner)
    {
        return result.get(() -> {
            Survey scales = survey(runner);
            Settling settling = new Settling(scales, seed, minSize);
            Overlaps overlaps = overlaps(scales, k > 0 ? Manner.WARY : Manner.THOROUGH);
            if (k > 0) {
                return Resolved.of(settling.withCount(k, runner), overlaps, runner);
            }
            if (initial != null) {
                Scale scale = scales.nearest(initial, runner);
                return Resolved
                    .of(settling.at(scale, initial, resolution, runner), overlaps, runner);
            }
            Resolved best = resolve(scales.choose(ScaleRule.FITTED, runner), overlaps, runner);
            Resolved own =
                Seams.follow(best, scales, scale -> resolve(scale, overlaps, runner), runner);
            return resolution == 1 ? own
                : Resolved.of(settling.at(own.scale(), null, resolution, runner), overlaps, runner);
        });
    }

    private Resolved resolve(Scale scale, Overlaps overlaps, ChunkRunner runner)
    {
        Settling settling = new Settling(survey(runner), seed, minSize);
        return Resolved.of(settling.at(scale, null, 1, runner), overlaps, runner);
    }

    private List<Resolved> resolveLevels(ChunkRunner runner)
    {
        Survey scales = survey(runner);
        Resolved own = result(runner);
        List<Scale> spread = scales.spread(own.scale(), MOST_LEVELS);
        Map<Integer, Resolved> byCount = new TreeMap<>(Map.of(own.cover().size(), own));
        Overlaps overlaps = overlaps(scales, Manner.QUICK);
        List<Resolved> others = SideBySide.run(
            scales.rows(), spread.size() - 1,
            (i, inner) -> resolve(spread.get(i + 1), overlaps, inner), runner);
        others.stream().filter(level -> level.cover().size() > 1)
            .forEach(level -> byCount.putIfAbsent(level.cover().size(), level));
        return List.copyOf(byCount.values());
    }

    private Overlaps overlaps(Survey scales, Manner manner)
    {
        // A vertex that left its community could make it too small.
        return new Overlaps(scales.rows(), maxSize, minSize == 1, manner);
    }

    /**
     * The options of {@link AutoClustering}.
     *
     * @param <V> the vertex type
     * @param <E> the edge type
     */
    public static final class Builder<V, E>
        extends PartitionBuilder<V, E, Builder<V, E>>
    {
        private Integer k;
        private int minSize = 1;

        private Builder(Graph<V, E> graph)
        {
            super(graph);
        }

        /**
         * Asks for exactly so many communities. Components too small to be among them are in none.
         *
         * @param k the number of communities, at least 1
         * @return this builder
         */
        public Builder<V, E> k(int k)
        {
            this.k = k;
            return this;
        }

        /**
         * Folds smaller communities into their neighbours. A smaller component is in none.
         *
         * @param minSize the fewest vertices in a community; the default is 1
         * @return this builder
         */
        public Builder<V, E> minSize(int minSize)
        {
            this.minSize = minSize;
            return this;
        }

        /**
         * Checks the options and reads the graph.
         *
         * @return the algorithm
         */
        public AutoClustering<V, E> build()
        {
            return new AutoClustering<>(this);
        }
    }
}
