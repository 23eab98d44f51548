package pyjgrapht.internal.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.IntStream;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.graph.Labels;

/**
 * Brings given communities up to date, changing no more than it must. Single vertices move freely,
 * then parts move {@link Reluctance reluctantly}. It also finds out whether the communities were
 * so poor that an ordinary search should follow.
 */
final class Revision
{
    // Of modularity. The results of different seeds are up to about this far apart.
    private static final double NOTABLE_GAIN = 0.01;

    final int[] labels;

    /** As {@link Multilevel#steps()}. */
    final List<int[]> steps = new ArrayList<>();
    final boolean startWasPoor;

    Revision(Level level, int[] start, Multilevel multilevel, ChunkRunner runner)
    {
        GraphNetwork network = level.network;
        int[] order = multilevel.order(network);
        int[] moved = start.clone();
        double gain = LocalMoving.run(
            network, level.objective, level.constraints, moved, order, LocalMoving.LEAST_PROGRESS,
            runner);
        Labels.renumber(moved);
        int[] parts = parts(level, moved, order, runner);
        int partCount = Labels.renumber(parts);

        Level coarse = level.contract(parts, partCount, runner);
        DoubleAdder forgone = new DoubleAdder();
        int[] coarseLabels = multilevel.leiden(
            coarse.network, new Reluctance(coarse.objective, forgone::add), coarse.constraints,
            Multilevel.labelsOfParts(parts, partCount, moved), 1, Integer.MAX_VALUE);
        labels = Labels.compose(parts, coarseLabels);
        steps.add(parts);
        steps.addAll(multilevel.steps());
        startWasPoor = gain + multilevel.leidenGain() + forgone.sum() >= NOTABLE_GAIN;
    }

    /** Refines the communities that might split, and takes the others in their connected pieces. */
    private static int[] parts(Level level, int[] labels, int[] order, ChunkRunner runner)
    {
        int[] free = level.constraints.withoutPinned(labels).clone();
        boolean[] spared = spared(level, free, Labels.renumber(free));
        int[] examined = new int[free.length];
        for (int node = 0; node < free.length; node++) {
            examined[node] = spared[free[node]] ? -1 : free[node];
        }
        examined = Constraints.NONE.admit(examined);
        int count = Labels.renumber(examined);
        int[] refined = Constraints.NONE.admit(
            Refinement.run(level.network, level.objective, examined, count, order, runner));
        int[] parts = Multilevel.connectedPieces(level.network, free, spared, runner);
        for (int node = 0; node < free.length; node++) {
            parts[node] = spared[free[node]] ? parts[node] : refined[node];
        }
        return parts;
    }

    /**
     * A split gains at most the weight expected within the community. In a large graph, as many
     * communities are spared as could not gain notably all together.
     */
    private static boolean[] spared(Level level, int[] labels, int count)
    {
        boolean[] spared = new boolean[count];
        // The two signs of a signed graph may cancel, and so hide what a split would gain.
        if (level.iterationsBySize() > Multilevel.LEAST_ITERATIONS || level.network.signed) {
            return spared;
        }
        double[] expected = level.objective.expected(labels, count);
        double left = NOTABLE_GAIN * 2 * level.objective.totalWeight();
        List<Integer> leastFirst = IntStream.range(0, count).boxed()
            .sorted(Comparator.comparingDouble(each -> expected[each])).toList();
        for (int community : leastFirst) {
            left -= level.objective.resolution() * expected[community];
            spared[community] = left > 0;
        }
        return spared;
    }
}
