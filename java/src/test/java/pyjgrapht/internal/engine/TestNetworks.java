package pyjgrapht.internal.engine;

import java.util.Arrays;
import java.util.SplittableRandom;

import pyjgrapht.graph.CompactGraph;

/** Random graphs for the engine's tests. Weights, if any, are sevenths, and some are 0. */
final class TestNetworks
{
    private TestNetworks()
    {
    }

    static CompactGraph withHubs(int n, int m, boolean weighted, SplittableRandom random)
    {
        int[] sources = random.ints(m, 0, n).toArray();
        int[] targets = new int[m];
        Arrays.setAll(targets, any -> (int) (n * Math.pow(random.nextDouble(), 3)));
        return CompactGraph.of(n, sources, targets, weights(m, weighted, random), false);
    }

    /** Most edges join vertices of one group of consecutive ones. */
    static CompactGraph inGroups(int n, int m, int size, boolean weighted, SplittableRandom random)
    {
        int[] sources = random.ints(m, 0, n).toArray();
        int[] targets = new int[m];
        Arrays.setAll(
            targets, edge -> random.nextInt(5) == 0 ? random.nextInt(n)
                : sources[edge] / size * size + random.nextInt(size));
        return CompactGraph.of(n, sources, targets, weights(m, weighted, random), false);
    }

    private static double[] weights(int m, boolean weighted, SplittableRandom random)
    {
        return weighted ? random.ints(m, 0, 9).mapToDouble(w -> w / 7.0).toArray() : null;
    }
}
