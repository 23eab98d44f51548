package pyjgrapht.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;

import org.junit.jupiter.api.Test;

/**
 * Compares with a map, while the bound on the labels changes between rows.
 */
class RowTallyTest
{
    private static final int NODES = 600;

    @Test
    void sumsByLabelInTheOrderOfFirstUse()
    {
        SplittableRandom random = new SplittableRandom(1);
        int[] neighbours = random.ints(NODES, 0, NODES).toArray();
        double[] weights = random.ints(NODES, -2, 3).asDoubleStream().toArray();
        GraphNetwork rows = new GraphNetwork(new int[] { 0, 20, NODES }, neighbours, weights, true);
        RowTally tally = new RowTally();
        for (int bound : new int[] { 1, 4, 1 << 20, 7, 65_535, 65_536, 64, Integer.MAX_VALUE }) {
            int[] labels = random.ints(NODES, 0, bound).toArray();
            Map<Integer, Double> expected = new LinkedHashMap<>();
            for (int slot = 0; slot < NODES; slot++) {
                if (weights[slot] != 0) {
                    expected.merge(labels[neighbours[slot]], weights[slot], Double::sum);
                }
            }
            tally.reset(bound);
            tally.addRow(rows, 0, labels);
            tally.addRow(rows, 1, labels);
            assertEquals(expected.size(), tally.size());
            int position = 0;
            for (int label : expected.keySet()) {
                assertEquals(label, tally.key(position));
                assertEquals(expected.get(label), tally.sumAt(position++));
                assertEquals(expected.get(label), tally.sum(label));
            }
        }
    }
}
