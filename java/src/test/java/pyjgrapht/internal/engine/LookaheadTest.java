package pyjgrapht.internal.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static pyjgrapht.internal.engine.Constraints.NONE;

import java.util.SplittableRandom;

import org.junit.jupiter.api.Test;

import pyjgrapht.concurrent.Execution;
import pyjgrapht.graph.Adjacency;
import pyjgrapht.graph.Labels;
import pyjgrapht.graph.RandomOrder;

class LookaheadTest
{
    @Test
    void movesExactlyAsOneThreadDoes()
    {
        SplittableRandom random = new SplittableRandom(0);
        int[][] sizes = { { 5, 12 }, { 700, 90_000 }, { 9000, 50_000 }, { 40_000, 60_000 } };
        for (int[] size : sizes) {
            for (boolean weighted : new boolean[] { false, true }) {
                Adjacency graph =
                    TestNetworks.withHubs(size[0], size[1], weighted, random).undirected();
                int[] order = RandomOrder.byBlocks(size[0], random);
                compare(graph, Potts.modularity(graph.strengths(), 1), order);
                compare(graph, new MapEquation(graph.strengths(), 1), order);
            }
        }
    }

    private static void compare(Adjacency graph, Objective objective, int[] order)
    {
        GraphNetwork network = new GraphNetwork(graph, false);
        int[] expected = Labels.singletons(order.length);
        double gain = Execution.withThreads(1)
            .run(runner -> LocalMoving.run(network, objective, NONE, expected, order, 0, runner));
        assertTrue(gain > 0 || order.length < 10);
        for (int threads : new int[] { 1, 2, 8 }) {
            int[] labels = Labels.singletons(order.length);
            LocalMoving moving = new LocalMoving(network, objective, NONE, labels);
            double found = Execution.withThreads(threads)
                .run(runner -> moving.improve(order, new Lookahead(moving, network), 0, runner));
            assertEquals(gain, found);
            assertArrayEquals(expected, labels);
        }
    }
}
