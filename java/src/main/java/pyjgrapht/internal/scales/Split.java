package pyjgrapht.internal.scales;

import java.util.Arrays;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.graph.Labels;
import pyjgrapht.internal.engine.Level;

/**
 * A partition of some cores, with what its communities hold.
 */
final class Split
{
    private static final double ROUNDING = 1e-12;

    final Cores cores;
    final int[] labels;
    final double[] sizes;
    final double[] degrees;
    final Level.Totals totals;

    /** The level's nodes are the cores, and the labels are numbered from 0 without gaps. */
    Split(Level level, Cores cores, int[] labels, ChunkRunner runner)
    {
        int count = Labels.count(labels);
        this.cores = cores;
        this.labels = labels;
        sizes = Labels.sum(labels, cores.sizes(), count);
        degrees = Labels.sum(labels, cores.degrees(), count);
        totals = level.totals(labels, count, runner);
    }

    int count()
    {
        return sizes.length;
    }

    double largest()
    {
        return Arrays.stream(sizes).max().orElse(0);
    }

    /** Returns the mean over the vertices of log2 of their community's size. */
    double octave()
    {
        double log2 = StrictMath.log(2);
        return mean(Arrays.stream(sizes).map(size -> StrictMath.log(size) / log2).toArray());
    }

    /** Tells whether all weight lies within communities. */
    boolean cutsNothing()
    {
        return Arrays.stream(totals.inner()).sum()
            >= (1 - ROUNDING) * Arrays.stream(totals.volumes()).sum();
    }

    /** Returns the weight at edge ends that leave their community. */
    double cut()
    {
        return Arrays.stream(totals.volumes()).sum() - Arrays.stream(totals.inner()).sum();
    }

    int[] labelsOf(Cores finer)
    {
        return cores.expand(labels, finer);
    }

    /** Returns the mean over the vertices of a value of their communities. */
    double mean(double[] values)
    {
        double sum = 0;
        double vertices = 0;
        for (int community = 0; community < values.length; community++) {
            sum += sizes[community] * values[community];
            vertices += sizes[community];
        }
        return vertices == 0 ? 0 : sum / vertices;
    }
}
