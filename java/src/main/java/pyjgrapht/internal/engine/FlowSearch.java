package pyjgrapht.internal.engine;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.graph.CompactGraph;
import pyjgrapht.graph.Labels;

/**
 * Minimises the map equation by Leiden's scheme.
 */
public final class FlowSearch
{
    // A sketch ends with a level that saves less than this for each step of the walk.
    private static final double LEAST_BITS = 0.01;

    private final GraphNetwork network;
    private final MapEquation objective;

    /** Finds the flow, along the edges' direction or without it. */
    public FlowSearch(CompactGraph graph, boolean directed, double markovTime, ChunkRunner runner)
    {
        if (directed) {
            DirectedFlow flow = new DirectedFlow(graph, runner);
            network = new GraphNetwork(flow.between(), false);
            objective = MapEquation.directed(flow, markovTime);
        } else {
            network = new GraphNetwork(graph.undirected(), false);
            objective = new MapEquation(graph.undirected().strengths(), markovTime);
        }
    }

    /** Finds modules of an undirected level quickly, by Louvain's scheme. */
    public static int[] sketch(Level level, long seed, ChunkRunner runner)
    {
        return new Multilevel(seed, runner).inHaste().louvain(
            level.network, new MapEquation(level.strengths, 1).inHaste(), Constraints.NONE,
            LEAST_BITS, Integer.MAX_VALUE);
    }

    /** Returns the bits for each step of the walk. */
    public double codeLength(int[] labels)
    {
        return objective.codeLength(network, labels);
    }

    /** Returns the best labels of several searches. */
    public int[] run(int trials, long seed, ChunkRunner runner)
    {
        int iterations = Multilevel.iterationsBySize(network);
        Multilevel multilevel = new Multilevel(seed, runner);
        // Moves can stop short of one module for each component, though that may be the best.
        int[] best = Multilevel.connectedPieces(network, new int[network.size()]);
        double shortest = codeLength(best);
        for (int trial = 0; trial < trials; trial++) {
            int[] labels = multilevel.leiden(
                network, objective, Constraints.NONE, Labels.singletons(network.size()),
                iterations, Integer.MAX_VALUE);
            double length = codeLength(labels);
            if (length < shortest) {
                shortest = length;
                best = labels;
            }
        }
        return best;
    }
}
