package pyjgrapht.internal.scales;

import java.util.List;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.graph.Labels;
import pyjgrapht.graph.Rows;
import pyjgrapht.graph.Tally;

/**
 * Compares the communities of one partition with those of others.
 */
final class Matching
{
    private static final int CORES_WORTH_SHARING = 1 << 14;

    private final Split split;
    private final Cores common;
    private final Rows members;

    private Matching(Split split, Cores common)
    {
        this.split = split;
        this.common = common;
        members = Rows.groupBy(split.labelsOf(common), split.count());
    }

    /** Returns, for each other partition, each community's best Jaccard index with one of it. */
    static double[][] best(Split split, List<Split> others, ChunkRunner runner)
    {
        Cores common = split.cores;
        for (Split other : others) {
            common = other.cores.isFinerThan(common) ? other.cores : common;
        }
        Matching matching = new Matching(split, common);
        double[][] best = new double[others.size()][];
        int chunkSize = common.sizes().length < CORES_WORTH_SHARING ? best.length : 1;
        runner.forEach(null, best.length, chunkSize, (from, to) -> {
            for (int i = from; i < to; i++) {
                best[i] = matching.best(others.get(i));
            }
        });
        return best;
    }

    private double[] best(Split other)
    {
        // Looked up in a loop of their own, so that the cache misses overlap.
        int[] theirs = Labels.compose(members.values(), other.labelsOf(common));
        boolean areVertices = common.finer() == null;
        Tally shared = new Tally(other.count());
        double[] best = new double[split.count()];
        for (int own = 0; own < best.length; own++) {
            for (int at = members.offsets()[own]; at < members.offsets()[own + 1]; at++) {
                shared.add(theirs[at], areVertices ? 1 : common.sizes()[members.values()[at]]);
            }
            for (int i = 0; i < shared.size(); i++) {
                double both = shared.sum(shared.key(i));
                double either = split.sizes[own] + other.sizes[shared.key(i)] - both;
                best[own] = Math.max(best[own], both / either);
            }
            shared.clear();
        }
        return best;
    }
}
