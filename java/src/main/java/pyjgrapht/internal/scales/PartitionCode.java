package pyjgrapht.internal.scales;

import java.util.Arrays;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.graph.Adjacency;
import pyjgrapht.graph.Labels;

/**
 * The length of a description of a graph, given its degrees, by way of a partition: the partition
 * itself; which of each community's edge ends stay inside; how those pair up; and how all others
 * pair up. Each part is the logarithm of a number of equally likely choices, so there is nothing to
 * tune. Weights count as multiplicities, in units of the mean weight.
 */
final class PartitionCode
{
    private static final double LOG_2 = StrictMath.log(2);
    private static final int VERTICES_IN_CHUNK = 1 << 12;

    private PartitionCode()
    {
    }

    /** Returns how much shorter the description is than that without communities. */
    static double bitsSaved(Split split, double meanWeight)
    {
        return bitsSaved(
            split.sizes, Arrays.stream(split.totals.volumes()).map(w -> w / meanWeight).toArray(),
            Arrays.stream(split.totals.inner()).map(w -> Math.max(0, w) / meanWeight).toArray());
    }

    /** The same without regard to weights and loops, given the split's labels of the vertices. */
    static double bitsSavedOnEdges(Adjacency graph, Split split, int[] labels, ChunkRunner runner)
    {
        double[] inner = new double[labels.length];
        runner.forEach(null, inner.length, VERTICES_IN_CHUNK, (from, to) -> {
            for (int vertex = from; vertex < to; vertex++) {
                inner[vertex] = innerEdges(graph, labels, vertex);
            }
        });
        return bitsSaved(split.sizes, split.degrees, Labels.sum(labels, inner, split.count()));
    }

    private static int innerEdges(Adjacency graph, int[] labels, int vertex)
    {
        int count = 0;
        for (int slot = graph.offsets()[vertex]; slot < graph.offsets()[vertex + 1]; slot++) {
            if (graph.weight(slot) != 0) {
                count += (labels[graph.neighbours()[slot]] ^ labels[vertex]) - 1 >>> 31;
            }
        }
        return count;
    }

    private static double bitsSaved(double[] sizes, double[] ends, double[] innerEnds)
    {
        double vertices = 0;
        double count = 0;
        double total = 0;
        double outer = 0;
        double outerSquares = 0;
        double length = 0;
        for (int c = 0; c < sizes.length; c++) {
            // The degrees tell which vertices are isolated.
            if (ends[c] > 0) {
                vertices += sizes[c];
                count++;
                total += ends[c];
                double leaving = Math.max(0, ends[c] - innerEnds[c]);
                outer += leaving;
                outerSquares += leaving * leaving;
                length += StrictMath.log(ends[c] / 2 + 1) + logChoose(ends[c], innerEnds[c])
                    + logPairings(innerEnds[c]) - logFactorial(sizes[c]);
            }
        }
        if (count == 0) {
            return 0;
        }
        length += logChoose(vertices - 1, count - 1) + logFactorial(vertices) - logFactorial(count)
            + logPairings(outer);
        // Ends of one community cannot make an outer edge, which leaves about this many pairings.
        double allowed = outer > 0 ? Math.max(0.5, 1 - outerSquares / outer / outer) : 1;
        length += outer / 2 * StrictMath.log(allowed);
        return (StrictMath.log(total / 2 + 1) + logPairings(total) - length) / LOG_2;
    }

    private static double logPairings(double ends)
    {
        return logFactorial(ends) - logFactorial(ends / 2) - ends / 2 * LOG_2;
    }

    private static double logChoose(double n, double k)
    {
        return logFactorial(n) - logFactorial(k) - logFactorial(Math.max(0, n - k));
    }

    /** Stirling's series, after moving a small argument up to where the series is accurate. */
    static double logFactorial(double x)
    {
        double shifted = x;
        double product = 1;
        while (shifted < 8) {
            product *= ++shifted;
        }
        return (shifted + 0.5) * StrictMath.log(shifted) - shifted
            + (1 - 1 / (30 * shifted * shifted)) / (12 * shifted)
            + StrictMath.log(Math.sqrt(2 * Math.PI) / product);
    }
}
