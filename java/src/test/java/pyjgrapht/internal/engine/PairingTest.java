package pyjgrapht.internal.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;

import org.junit.jupiter.api.Test;

import pyjgrapht.concurrent.Execution;
import pyjgrapht.graph.CompactGraph;
import pyjgrapht.graph.Labels;

class PairingTest
{
    @Test
    void joinsTheHeavierNeighbourUnlessItHasBeenJoined()
    {
        CompactGraph path = CompactGraph.of(
            6, new int[] { 0, 1, 2, 3 }, new int[] { 1, 2, 3, 4 }, new double[] { 3, 1, 2, 3 },
            false);
        int[] labels = Labels.singletons(6);
        double gain = pair(Level.of(path, Kind.PLAIN), labels, Labels.singletons(6), 1);
        assertArrayEquals(new int[] { 0, 0, 1, 1, 1, 2 }, labels);
        // 0 joins 1, 2 joins 3, and 4 joins those two; the degrees are 3, 4, 3, 5 and 3.
        assertEquals(3 - 3 * 4 / 18.0 + 2 - 3 * 5 / 18.0 + 3 - 3 * 8 / 18.0, gain, 1e-12);
    }

    @Test
    void makesConnectedGroupsThatGainWhatItReportsOnAnyNumberOfThreads()
    {
        SplittableRandom random = new SplittableRandom(0);
        for (int trial = 0; trial < 12; trial++) {
            int n = 30 << 3 * (trial % 4);
            Level level = Level.of(TestNetworks.withHubs(n, 3 * n, trial > 5, random), Kind.PLAIN)
                .atResolution(trial % 3 * n / 30.0);
            int[] order = BatchMoving.order(level.network, trial);
            int[] labels = Labels.singletons(n);
            double gain = pair(level, labels, order, 1) / level.objective.totalWeight();
            double truth = level.quality(labels) - level.quality(Labels.singletons(n));
            assertTrue(gain > 0 && gain <= truth + 1e-9, gain + " " + truth);

            int[] pieces = Multilevel.connectedPieces(level.network, labels);
            Labels.renumber(pieces);
            assertArrayEquals(labels, pieces);

            int[] again = Labels.singletons(n);
            pair(level, again, order, 5);
            assertArrayEquals(labels, again);
        }
    }

    private static double pair(Level level, int[] labels, int[] order, int threads)
    {
        NodeSet pending = new NodeSet(labels.length);
        pending.fill();
        Potts objective = (Potts) level.objective;
        double gain = Execution.withThreads(threads)
            .run(runner -> Pairing.run(level.network, objective, labels, order, pending, runner));
        double[] totals = Labels.sum(labels, objective.masses(), labels.length);
        SignedTally tally = new SignedTally(labels.length);
        for (int node = 0; node < labels.length; node++) {
            // Whoever is no longer pending must have nowhere to go.
            tally.addRow(level.network, node, labels);
            for (int i = 0; pending.bit(node) == 0 && i < tally.size(); i++) {
                int group = tally.key(i);
                assertTrue(tally.sum(group) <= objective.rate(node) * totals[group] + 1e-9);
            }
            tally.clear();
        }
        return gain;
    }
}
