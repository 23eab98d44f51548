package pyjgrapht.internal.scales;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.internal.engine.Level;

/**
 * Turns a scale into a partition of the vertices.
 */
public final class Settling
{
    // A community this many times smaller than a typical vertex's belongs to a finer scale.
    private static final double SATELLITE = 30;

    // One with under this much of the usual cohesion and stability is left over, not found.
    private static final double SCRAP = 0.5;

    private final Survey survey;
    private final Sweep sweep;
    private final long seed;
    private final int minSize;

    /**
     * A partition, and what is known of it.
     *
     * @param labels the community of each vertex, numbered from 0
     * @param leftOut for each community, whether it is too small to be reported
     * @param stability that of each community
     * @param scale the scale that it stands for
     */
    public record Settled(int[] labels, boolean[] leftOut, double[] stability, Scale scale)
    {
    }

    public Settling(Survey survey, long seed, int minSize)
    {
        this.survey = survey;
        this.seed = seed;
        this.minSize = minSize;
        sweep = survey.sweep;
    }

    /**
     * Settles a scale, or one that is some factor finer.
     *
     * @param start labels to start from, or null for the groups that the scale's runs agree on
     */
    public Settled at(Scale scale, int[] start, double factor, ChunkRunner runner)
    {
        Split found = search(scale, start, runner);
        double[] stability = sweep.stability(found, scale.step(), 0, runner);
        Split own = withoutSatellites(withoutScraps(found, stability, runner), runner);
        Split split = climb(own, survey.resolution(scale), factor, runner);
        if (split == found && minSize == 1) {
            return new Settled(split.labels, new boolean[split.count()], stability, scale);
        }
        Scale known = split == own ? scale : null;
        return minSize == 1 ? settled(split, new boolean[split.count()], known, runner)
            : settled(folding(split).fold(minSize, Integer.MAX_VALUE, runner), known, runner);
    }

    /** Settles on exactly k communities, or throws if the limits on size leave no way. */
    public Settled withCount(int k, ChunkRunner runner)
    {
        Folding best = new CountSearch(survey, k, minSize, seed).run(runner);
        if (best == null) {
            throw new IllegalArgumentException(
                "found no way to make " + k + " communities within the limits on their size");
        }
        return settled(best, null, runner);
    }

    private Settled settled(Folding folding, Scale scale, ChunkRunner runner)
    {
        Split split = survey.split(folding.labels(), runner);
        boolean[] leftOut = new boolean[split.count()];
        for (int vertex = 0; vertex < split.labels.length; vertex++) {
            leftOut[split.labels[vertex]] = folding.isLeftOut(vertex);
        }
        return settled(split, leftOut, scale, runner);
    }

    private Settled settled(Split split, boolean[] leftOut, Scale scale, ChunkRunner runner)
    {
        int step = scale == null ? survey.stepLike(split) : scale.step();
        double[] stability = sweep.stability(split, step, 0, runner);
        Scale rated = scale == null ? survey.rate(split, step, stability) : scale;
        return new Settled(split.labels, leftOut, stability, rated);
    }

    private Split search(Scale scale, int[] start, ChunkRunner runner)
    {
        Level level = sweep.base.atResolution(survey.resolution(scale));
        if (start != null) {
            return survey.split(level.leiden(start, 2, seed, runner), runner);
        }
        if (!scale.infomap()) {
            return survey.split(sweep.consensus(scale.step(), seed, runner), runner);
        }
        if (!sweep.isLarge()) {
            return survey.infomap;
        }
        // On a large graph, Infomap has moved only groups of vertices.
        int[] moved = level.move(survey.infomap.labelsOf(sweep.vertices), seed, runner);
        return survey.split(level.connectedPieces(moved, runner), runner);
    }

    /**
     * Climbs a fixed ladder of resolutions, keeping a rung only if it goes the right way. One run
     * at the last would be quicker, but a heuristic can give a coarser result for a higher one.
     */
    private Split climb(Split from, double resolution, double factor, ChunkRunner runner)
    {
        double rungsInOctave = 2.0 * sweep.stepsInOctave;
        long rungs = Math.round(rungsInOctave * Math.abs(Math.log(factor)) / Math.log(2));
        int way = factor > 1 ? 1 : -1;
        Split kept = from;
        for (int rung = 1; rung <= rungs; rung++) {
            runner.report("changing the scale", rung, rungs);
            if (way > 0 ? kept.largest() <= 1 : kept.cutsNothing()) {
                break;
            }
            double next = resolution * StrictMath.pow(2, way * rung / rungsInOctave);
            int[] labels = sweep.base.atResolution(Math.min(next, Double.MAX_VALUE))
                .leiden(way > 0 ? null : kept.labels, sweep.iterations, seed, runner);
            Split found = withoutSatellites(survey.split(labels, runner), runner);
            if (way * (found.count() - kept.count()) >= 0
                && way * (found.largest() - kept.largest()) <= 0)
            {
                kept = found;
            }
        }
        return kept;
    }

    private Split withoutSatellites(Split split, ChunkRunner runner)
    {
        return folded(split, community -> true, split.mean(split.sizes) / SATELLITE, runner);
    }

    /** Folds single vertices, and small communities far less cohesive and stable than most. */
    private Split withoutScraps(Split split, double[] stability, ChunkRunner runner)
    {
        double[] inner = split.totals.inner();
        double[] volumes = split.totals.volumes();
        double usual = Arrays.stream(inner).sum() / Arrays.stream(volumes).sum();
        double usualStability = split.mean(stability);
        IntPredicate scraps = c -> split.sizes[c] == 1
            || inner[c] < SCRAP * usual * volumes[c] && stability[c] < SCRAP * usualStability;
        return folded(split, scraps, split.mean(split.sizes) / 2 + 1, runner);
    }

    private Split folded(Split split, IntPredicate chosen, double under, ChunkRunner runner)
    {
        if (IntStream.range(0, split.count()).filter(chosen).allMatch(c -> split.sizes[c] >= under))
        {
            return split;
        }
        return survey.split(folding(split).foldAmong(chosen, under, runner).labels(), runner);
    }

    private Folding folding(Split split)
    {
        return new Folding(survey.rows(), split, survey.maxSize);
    }
}
