package pyjgrapht.clustering.auto;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

import pyjgrapht.clustering.multilevel.LeidenClustering;
import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.concurrent.Execution;
import pyjgrapht.graph.Adjacency;
import pyjgrapht.graph.CompactGraph;

/**
 * Looks for the resolution, from 1 up, at which Leiden's partition saves most bits.
 */
final class ResolutionSearch
{
    // Below this size the resolutions are searched more thoroughly.
    private static final int SLOTS_OF_SMALL_GRAPH = 200_000;

    // Above this size one run keeps several threads busy, and two would need too much memory.
    private static final int MOST_SLOTS_TO_PAIR = 4_000_000;

    private static final int MOST_STEPS = 24;

    private final CompactGraph graph;
    private final Adjacency inMeanWeights;
    private final boolean small;
    private final long seed;
    private final Execution execution;
    private final Map<Double, Candidate> foundAhead = new ConcurrentHashMap<>();

    ResolutionSearch(CompactGraph graph, Adjacency inMeanWeights, long seed, Execution execution)
    {
        this.graph = graph;
        this.inMeanWeights = inMeanWeights;
        this.seed = seed;
        this.execution = execution;
        small = inMeanWeights.neighbours().length < SLOTS_OF_SMALL_GRAPH;
    }

    /** Starts from the resolution that matches Infomap's partition, which has so many sets. */
    Candidate best(double start, int infomapSize, ChunkRunner runner)
    {
        if (!small && start > 1 && runner.parallelism() > 1
            && inMeanWeights.neighbours().length <= MOST_SLOTS_TO_PAIR)
        {
            // The search usually goes on to the next coarser scale.
            findAhead(runner, start, step(start, -1));
        }
        Candidate first = at(start);
        // On a large graph, the scales towards Infomap's own are left to Infomap.
        boolean startsCoarser = first.partition().size() < infomapSize;
        Candidate best = small || startsCoarser ? climb(first, -1) : first;
        if (best == first && (small || !startsCoarser)) {
            best = climb(first, 1);
        }
        // If no scale is better than chance, the least bad would be no community at all.
        return best.bits() <= 0 && best.resolution() != 1 ? at(1) : best;
    }

    Candidate at(double resolution)
    {
        Candidate known = foundAhead.remove(resolution);
        return known != null ? known : find(resolution, execution);
    }

    /** Steps the resolution in one direction while that saves more bits. */
    private Candidate climb(Candidate start, int direction)
    {
        Candidate best = start;
        double tried = start.resolution();
        for (int steps = 0, setbacks = 0; steps < MOST_STEPS && setbacks < (small ? 3 : 1)
            && (direction > 0 || tried > 1); steps++)
        {
            tried = step(tried, direction);
            Candidate next = at(tried);
            setbacks = next.bits() > best.bits() ? 0 : setbacks + 1;
            best = next.bits() > best.bits() ? next : best;
        }
        return best;
    }

    private double step(double resolution, int direction)
    {
        return Math.max(1, resolution * StrictMath.pow(small ? Math.sqrt(2) : 3, direction));
    }

    /** Runs Leiden at several resolutions side by side, each on one thread. */
    private void findAhead(ChunkRunner runner, double... resolutions)
    {
        Execution alone =
            Execution.withThreads(1).watchedBy((stage, done, total) -> runner.checkpoint());
        runner.forEach(
            "trying resolutions", resolutions.length, 1,
            (i, end) -> foundAhead.put(resolutions[i], find(resolutions[i], alone)));
    }

    private Candidate find(double resolution, Execution where)
    {
        var leiden = new LeidenClustering<>(
            graph, LeidenClustering.Quality.MODULARITY, resolution,
            small ? LeidenClustering.ITERATIONS_BY_SIZE : 1, Integer.MAX_VALUE, seed, where);
        return Candidate.rate(inMeanWeights, leiden.getCover(), resolution);
    }
}
