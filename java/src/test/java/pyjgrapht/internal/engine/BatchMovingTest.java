package pyjgrapht.internal.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

import org.junit.jupiter.api.Test;

import pyjgrapht.concurrent.Execution;
import pyjgrapht.graph.Adjacency;
import pyjgrapht.graph.Labels;

class BatchMovingTest
{
    private final SplittableRandom random = new SplittableRandom(0);

    private List<Adjacency> graphs()
    {
        return List.of(
            TestNetworks.withHubs(30, 90, true, random).undirected(),
            TestNetworks.withHubs(900, 90_000, false, random).undirected(),
            TestNetworks.withHubs(70_000, 120_000, true, random).undirected(),
            TestNetworks.inGroups(20_000, 100_000, 10, false, random).undirected());
    }

    @Test
    void gainsAtLeastWhatItReportsAndTheSameOnAnyNumberOfThreads()
    {
        for (Adjacency graph : graphs()) {
            int n = graph.vertexCount();
            for (int[] start : List.of(Labels.singletons(n), random.ints(n, 0, 3).toArray())) {
                for (double resolution : new double[] { 1, n / 3.0 }) {
                    int[] labels = start.clone();
                    double gain = move(graph, resolution, labels, 0.01, 1);
                    double truth = modularity(graph, labels, resolution)
                        - modularity(graph, start, resolution);
                    assertTrue(gain <= truth + 1e-9 && gain >= 0.8 * truth, gain + " " + truth);
                    for (int threads : new int[] { 2, 7 }) {
                        int[] again = start.clone();
                        assertEquals(gain, move(graph, resolution, again, 0.01, threads));
                        assertArrayEquals(labels, again);
                    }
                }
            }
        }
    }

    @Test
    void findsNoGainOnlyWhereNoVertexHasOne()
    {
        for (Adjacency graph : graphs()) {
            int[] labels = Labels.singletons(graph.vertexCount());
            int rounds = 0;
            while (move(graph, 1, labels, 0, 2) > 0) {
                rounds++;
            }
            assertTrue(rounds > 0);
            double[] totals = Labels.sum(labels, graph.strengths(), labels.length);
            double whole = graph.totalStrength();
            for (int vertex = 0; vertex < labels.length; vertex++) {
                Map<Integer, Double> weights = weightsByLabel(graph, vertex, labels);
                double rate = graph.strengths()[vertex] / whole;
                double staying = weights.getOrDefault(labels[vertex], 0.0)
                    - rate * (totals[labels[vertex]] - graph.strengths()[vertex]);
                assertTrue(staying >= -1e-7);
                weights.forEach(
                    (label, weight) -> assertTrue(weight - rate * totals[label] <= staying + 1e-7));
            }
        }
    }

    @Test
    void noOrderIsTheOrderOfStorage()
    {
        for (Adjacency graph : graphs()) {
            int n = graph.vertexCount();
            for (int[] start : List.of(Labels.singletons(n), random.ints(n, 0, 3).toArray())) {
                int[] listed = start.clone();
                assertEquals(
                    move(graph, 1, listed, Labels.singletons(n), 0, 2),
                    move(graph, 1, start, null, 0, 2));
                assertArrayEquals(listed, start);
            }
        }
    }

    private static double move(
        Adjacency graph, double resolution, int[] labels, double leastProgress, int threads)
    {
        int[] order = BatchMoving.order(new GraphNetwork(graph, false), 5);
        return move(graph, resolution, labels, order, leastProgress, threads);
    }

    private static double move(
        Adjacency graph, double resolution, int[] labels, int[] order, double leastProgress,
        int threads)
    {
        GraphNetwork network = new GraphNetwork(graph, false);
        Potts objective = Potts.modularity(graph.strengths(), resolution);
        Labels.renumber(labels);
        return Execution.withThreads(threads).run(
            runner -> BatchMoving.run(network, objective, labels, order, leastProgress, runner));
    }

    private static Map<Integer, Double> weightsByLabel(Adjacency graph, int vertex, int[] labels)
    {
        Map<Integer, Double> weights = new HashMap<>();
        for (int slot = graph.offsets()[vertex]; slot < graph.offsets()[vertex + 1]; slot++) {
            weights.merge(labels[graph.neighbours()[slot]], graph.weight(slot), Double::sum);
        }
        return weights;
    }

    /** Loops are left out, as they add the same to any partition. */
    private static double modularity(Adjacency graph, int[] labels, double resolution)
    {
        double whole = graph.totalStrength();
        double sum = 0;
        for (int vertex = 0; vertex < labels.length; vertex++) {
            sum += weightsByLabel(graph, vertex, labels).getOrDefault(labels[vertex], 0.0) / whole;
        }
        for (double total : Labels.sum(labels, graph.strengths(), labels.length)) {
            sum -= resolution * (total / whole) * (total / whole);
        }
        return sum;
    }
}
