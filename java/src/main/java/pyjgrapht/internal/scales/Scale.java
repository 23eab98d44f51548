package pyjgrapht.internal.scales;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What speaks for one step of the sweep, or for Infomap's partition. Each figure but the bits is a
 * mean over the vertices.
 *
 * @param step the step, or the one that Infomap's partition resembles most
 * @param infomap whether this is Infomap's partition
 * @param stability how well other runs match a vertex's community
 * @param worth stability times the root of cohesion, which is the share of a community's edge ends
 *        that stay inside, less the share that chance would keep there
 * @param denseWorth the part of the worth that comes from dense communities
 * @param bits what the partition saves in a description of the graph
 * @param octave log2 of the size of a vertex's community
 */
public record Scale(
    int step, boolean infomap, double stability, double worth, double denseWorth, double bits,
    double octave)
{
    // Fewer vertices are an edge or a vertex, not a community.
    static final int LEAST_SIZE = 3;

    // From this share of its pairs linked, a community counts as wholly dense.
    private static final double DENSE = 0.25;

    static Scale of(Split split, double[] stability, int step, boolean infomap, double bits)
    {
        double[] worth = new double[split.count()];
        double[] denseWorth = new double[worth.length];
        for (int c = 0; c < worth.length; c++) {
            double size = split.sizes[c];
            double volume = split.totals.volumes()[c];
            if (size >= LEAST_SIZE && volume > 0) {
                double inside = split.totals.inner()[c] / volume;
                double cohesion = inside - split.totals.expected()[c] / volume;
                worth[c] = stability[c] * Math.sqrt(Math.max(0, cohesion));
                // Any connected set has a tree's edges, so only those beyond it show density.
                double extra = Math.max(0, inside * split.degrees[c] / 2 - (size - 1));
                double density = extra / ((size - 1) * (size - 2) / 2);
                denseWorth[c] = worth[c] * Math.min(1, density / DENSE);
            }
        }
        return new Scale(
            step, infomap, split.mean(stability), split.mean(worth), split.mean(denseWorth), bits,
            split.octave());
    }

    /** Averages the runs of one step. */
    static Scale mean(Scale[] runs)
    {
        double[][] figures = Arrays.stream(runs)
            .map(s -> new double[] { s.stability, s.worth, s.denseWorth, s.bits, s.octave })
            .toArray(double[][]::new);
        double[] means = IntStream.range(0, figures[0].length)
            .mapToDouble(i -> Arrays.stream(figures).mapToDouble(run -> run[i]).sum() / runs.length)
            .toArray();
        return new Scale(runs[0].step, false, means[0], means[1], means[2], means[3], means[4]);
    }
}
