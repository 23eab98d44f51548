package pyjgrapht.internal.scales;

import java.util.Arrays;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.graph.Adjacency;
import pyjgrapht.graph.CompactGraph;
import pyjgrapht.graph.Labels;
import pyjgrapht.graph.Subgraphs;
import pyjgrapht.internal.engine.Kind;
import pyjgrapht.internal.engine.Level;

/**
 * Compares the modularity that Leiden reaches on a graph with what it reaches on random graphs of
 * the same degrees and weights.
 */
record ChanceTest(CompactGraph graph, Kind kind, double resolution)
{
    // So few vertices can be rewired in so few ways that even plain communities would fail.
    private static final int LEAST_VERTICES = 50;

    // The larger a graph, the less its random copies vary, and the fewer are needed.
    private static final int EDGES_TO_SPEND = 200_000;
    private static final int MOST_SAMPLES = 12;
    private static final double DEVIATIONS = 3;

    // Models of random graphs differ by this much among themselves, however large the graph.
    private static final double LEAST_GAIN = 0.01;

    boolean isPassed(ChunkRunner runner)
    {
        EdgeTable edges = EdgeTable.of(graph, kind.directed());
        if (Arrays.stream(graph.undirected().offsets()).distinct().count() <= LEAST_VERTICES) {
            return true;
        }
        // Rewiring gives a forest cycles, and so less modularity than a random forest has.
        Adjacency rows = graph.undirected();
        int treeEdges = rows.vertexCount() - Subgraphs.components(rows).length;
        if (rows.weights() == null && rows.neighbours().length == 2 * treeEdges) {
            return false;
        }
        int affordable = EDGES_TO_SPEND / (1 + edges.sources().length);
        double[] byChance = new double[Math.max(1, Math.min(MOST_SAMPLES, affordable))];
        Rewiring rewiring = new Rewiring(edges, kind.onFirstSide());
        for (int sample = 0; sample < byChance.length; sample++) {
            runner.report("comparing with chance", sample, byChance.length);
            byChance[sample] = modularity(rewiring.next(runner), runner);
        }
        double mean = Arrays.stream(byChance).average().orElseThrow();
        double variance = Arrays.stream(byChance).map(q -> (q - mean) * (q - mean)).sum()
            / Math.max(1, byChance.length - 1);
        return modularity(graph, runner) > mean + DEVIATIONS * Math.sqrt(variance) + LEAST_GAIN;
    }

    private double modularity(CompactGraph of, ChunkRunner runner)
    {
        Level level = Level.of(of, kind).atResolution(resolution);
        int[] labels = level.leiden(null, 2, 0, runner);
        return level.totals(labels, Labels.count(labels)).modularity(resolution);
    }
}
