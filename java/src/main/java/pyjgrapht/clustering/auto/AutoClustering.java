package pyjgrapht.clustering.auto;

import org.jgrapht.Graph;

import pyjgrapht.clustering.AbstractClustering;
import pyjgrapht.clustering.multilevel.InfomapClustering;
import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.concurrent.Execution;
import pyjgrapht.graph.Adjacency;
import pyjgrapht.graph.Cover;
import pyjgrapht.graph.Require;

/**
 * Overlapping communities with no parameter to choose.
 *
 * <ol>
 * <li>The candidates are Infomap's partition, and Leiden's over a range of resolutions from 1
 * up.</li>
 * <li>The one that saves most bits in a description of the graph is kept. Naming a small community
 * costs more than a sparse graph can repay, so where Infomap's is the finer it may fall short by a
 * tenth. It is never kept if it splits no component.</li>
 * <li>{@link OverlapRefinement} adds vertices to further communities.</li>
 * </ol>
 *
 * <p>
 * Weights count and direction is ignored. In practice the time is linear.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public class AutoClustering<V, E>
    extends AbstractClustering<V, E>
{
    private static final double MARGIN_IF_FINER = 0.1;

    private final double resolution;
    private final long seed;
    private Choice choice;

    /**
     * What the algorithm chose, and why.
     *
     * @param infomap true if the partition is Infomap's, false if Leiden's
     * @param leidenResolution the resolution of the Leiden partition that was kept or came closest
     * @param infomapBits the bits that Infomap's partition saves
     * @param leidenBits the bits that the Leiden partition saves; if neither is positive, the graph
     *        is too small or too random for its communities to be told from chance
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
        this(graph, 1, 0, Execution.allProcessors());
    }

    /**
     * Creates the algorithm.
     *
     * @param graph the graph
     * @param resolution 1 for the graph's own scale; any other value takes Leiden's partition at
     *        that multiple of the scale found, so above 1 is finer and below 1 coarser
     * @param seed decides the order of the vertices
     * @param execution where the algorithm runs
     */
    public AutoClustering(Graph<V, E> graph, double resolution, long seed, Execution execution)
    {
        super(graph, execution);
        indexed.requireValidWeights();
        this.resolution = Require.positive("resolution", resolution);
        this.seed = seed;
    }

    /**
     * Returns what the algorithm chose.
     *
     * @return the choice
     */
    public Choice getChoice()
    {
        getCover();
        return choice;
    }

    @Override
    protected Cover compute(ChunkRunner runner)
    {
        Adjacency graph = indexed.compact().undirected().inMeanWeights();
        Candidate infomap = Candidate.rate(
            graph, new InfomapClustering<>(indexed.compact(), 1, 1, seed, execution).getCover(), 0);
        double equivalent = infomap.code().equivalentResolution();
        double start = equivalent > 1 ? equivalent : 1;
        var search = new ResolutionSearch(indexed.compact(), graph, seed, execution);
        Candidate leiden = search.best(start, infomap.partition().size(), runner);

        boolean finer = infomap.partition().size() > leiden.partition().size();
        double margin = finer ? MARGIN_IF_FINER * Math.abs(leiden.bits()) : 0;
        boolean keepInfomap =
            infomap.code().mixing() > 0 && infomap.bits() + margin >= leiden.bits();
        if (resolution != 1) {
            double scale = keepInfomap ? start : leiden.resolution();
            leiden = search.at(Math.min(Double.MAX_VALUE, resolution * scale));
            keepInfomap = false;
        }
        choice = new Choice(keepInfomap, leiden.resolution(), infomap.bits(), leiden.bits());
        int[][] partition = (keepInfomap ? infomap : leiden).partition().sets();
        return new OverlapRefinement<>(indexed.compact(), partition, execution).getCover();
    }
}
