package pyjgrapht.internal.scales;

import java.util.Arrays;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.graph.Labels;

/**
 * Finds exactly k communities. Infomap's partition and those of the coarsest steps that have enough
 * are folded down to k, their vertices move, and the result that saves most bits is kept.
 */
final class CountSearch
{
    private static final int OCTAVES = 4;
    private static final int ROUNDS_OF_MOVES = 3;

    private final Survey survey;
    private final Sweep sweep;
    private final int k;
    private final int minSize;
    private final long seed;

    private Folding best;
    private double mostMerit = Double.NEGATIVE_INFINITY;

    CountSearch(Survey survey, int k, int minSize, long seed)
    {
        this.survey = survey;
        this.k = k;
        this.minSize = minSize;
        this.seed = seed;
        sweep = survey.sweep;
    }

    /** Returns null if nothing within the limits on size was found. */
    Folding run(ChunkRunner runner)
    {
        if (survey.infomap != null) {
            consider(survey.infomap.labelsOf(sweep.vertices).clone(), runner);
        }
        int wanted = OCTAVES * sweep.stepsInOctave + 1;
        for (int least : new int[] { Math.max(minSize, Scale.LEAST_SIZE), 1 }) {
            int tried = 0;
            for (int step = sweep.steps.size() - 1; step >= 0 && tried < wanted; step--) {
                runner.report("counting communities", tried, wanted);
                Split[] runs = sweep.steps.get(step).runs();
                if (Arrays.stream(runs[0].sizes).filter(size -> size >= least).count() >= k) {
                    tried++;
                    for (int run = 0; run < (sweep.isLarge() ? 1 : runs.length); run++) {
                        consider(sweep.consensus(step, seed + run, runner), runner);
                    }
                }
            }
            if (best != null && tried > 0) {
                return best;
            }
        }
        consider(Labels.singletons(sweep.base.size()), runner);
        return best;
    }

    private void consider(int[] start, ChunkRunner runner)
    {
        int[] labels = start;
        for (int round = 0; round <= ROUNDS_OF_MOVES; round++) {
            Split found = survey.split(labels, runner);
            Folding folding = new Folding(survey.rows(), found, survey.maxSize)
                .fold(minSize, k, runner);
            if (folding.count() != k || folding.isBlocked()) {
                return;
            }
            Split split = survey.split(folding.labels(), runner);
            // The bits know neither signs, directions nor sides.
            double merit = survey.kind.isPlain() ? survey.bits(split) : split.totals.modularity(1);
            if (merit > mostMerit) {
                mostMerit = merit;
                best = folding;
            }
            if (round < ROUNDS_OF_MOVES) {
                labels = sweep.base.atResolution(likeliestResolution(split))
                    .move(split.labels, seed, runner);
            }
        }
    }

    /**
     * Returns the resolution at which modularity is the likelihood of a planted partition like this
     * one (M. E. J. Newman, Physical Review E 94, 2016).
     */
    private static double likeliestResolution(Split split)
    {
        double total = Arrays.stream(split.totals.volumes()).sum();
        double inner = Arrays.stream(split.totals.inner()).sum() / total;
        double expected = Arrays.stream(split.totals.expected()).sum() / total;
        double inside = inner / expected;
        double outside = (1 - inner) / (1 - expected);
        return inside > outside && outside > 0 && expected > 0
            ? (inside - outside) / StrictMath.log(inside / outside) : 1;
    }
}
