package pyjgrapht.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.graph.Labels;

/**
 * Louvain and Leiden for a network that can afford few iterations. Each goes up through ever
 * coarser levels and comes down again, moving the nodes of each level once more. That gains about
 * as much as a further iteration, and needs no further contraction. From single nodes, the first
 * way up contracts whole communities, and Louvain ends with it; all others contract refined parts.
 */
final class Cycles
{
    // What the way up leaves undone, the way down finds at less cost.
    private static final double PROGRESS_UP = 0.5;
    private static final double PROGRESS_DOWN = 0.05;

    // The levels that wait for the way down hold this many slots, or a quarter of the base's.
    private static final int SLOTS_TO_KEEP = 6 << 20;

    private final Stage base;
    private final List<int[]> steps;
    private final SplittableRandom random;
    private final ChunkRunner runner;
    private double leastGain = Double.NEGATIVE_INFINITY;
    private double gain;

    private record Stage(GraphNetwork network, Potts objective, int[] order)
    {
    }

    /** Each iteration replaces the steps by its own. */
    Cycles(
        GraphNetwork network, Potts objective, List<int[]> steps, SplittableRandom random,
        ChunkRunner runner)
    {
        this.steps = steps;
        this.random = random;
        this.runner = runner;
        base = stage(network, objective);
    }

    /** Returns Leiden's communities, which are connected. The start is changed. */
    int[] leiden(int[] start, int iterations)
    {
        int[] labels = start;
        boolean fromSingles = Labels.renumber(labels) == labels.length;
        move(base, labels, base.order, PROGRESS_UP);
        for (int iteration = 0; iteration < iterations; iteration++) {
            steps.clear();
            boolean isLast = iteration == iterations - 1;
            labels = cycle(base, labels, iteration > 0 || !fromSingles, isLast);
            settle(base, labels);
        }
        labels = Multilevel.connectedPieces(base.network, labels, runner);
        Labels.renumber(labels);
        return labels;
    }

    /**
     * Returns Louvain's communities, before single nodes have moved again. The way up ends at a
     * level that gains no more than a threshold.
     */
    int[] louvain(double threshold)
    {
        leastGain = threshold;
        steps.clear();
        int[] labels = Labels.singletons(base.network.size());
        boolean goesOn = move(base, labels, base.order, PROGRESS_UP);
        return goesOn ? cycle(base, labels, false, false) : labels;
    }

    /** Goes up from single nodes for as long as each level halves their number, and no further. */
    int[] sketch()
    {
        int[] above = Labels.singletons(base.network.size());
        for (Stage stage = base;;) {
            int[] labels = Labels.singletons(stage.network.size());
            move(stage, labels, stage.order, PROGRESS_UP);
            above = Labels.compose(above, labels);
            int count = Labels.count(labels);
            if (2 * count > labels.length) {
                return above;
            }
            stage = stage(
                stage.network.contract(labels, count, runner),
                stage.objective.contract(labels, count));
        }
    }

    /** Returns what the moves have gained. */
    double gain()
    {
        return gain;
    }

    /**
     * Goes up from a level and comes down to it, adding to the steps. A thorough cycle makes
     * another from the last slight level on the way down.
     */
    private int[] cycle(Stage bottom, int[] start, boolean refines, boolean thorough)
    {
        int first = steps.size();
        List<Stage> waiting = new ArrayList<>();
        int[] labels = climb(bottom, start, refines, waiting);
        for (int level = waiting.size() - 1; level >= 0; level--) {
            labels = Labels.compose(steps.get(first + level), labels);
            Stage stage = waiting.remove(level);
            if (level > 0 && stage != null) {
                settle(stage, labels);
                if (thorough && isSlight(stage) && !isSlight(waiting.get(level - 1))) {
                    steps.subList(first + level, steps.size()).clear();
                    labels = cycle(stage(stage.network, stage.objective), labels, true, false);
                    settle(stage, labels);
                }
            }
        }
        return labels;
    }

    /** Tells whether a level is so much smaller than the base that care costs little there. */
    private boolean isSlight(Stage stage)
    {
        return stage != null
            && stage.network.neighbours.length < base.network.neighbours.length / 4;
    }

    /** Returns the top's labels, and lists the levels below: null for one too large to wait. */
    private int[] climb(Stage bottom, int[] start, boolean refines, List<Stage> waiting)
    {
        int room = Math.max(SLOTS_TO_KEEP, base.network.neighbours.length / 4);
        Stage stage = bottom;
        boolean waits = true;
        boolean goesOn = true;
        int[] labels = start;
        for (int count = Labels.count(labels); goesOn && count < labels.length;) {
            int[] parts = refines ? parts(stage, labels, count) : labels;
            int partCount = Labels.count(parts);
            labels = Multilevel.labelsOfParts(parts, partCount, labels);
            waiting.add(waits ? stage : null);
            steps.add(parts);
            Potts objective = stage.objective.contract(parts, partCount);
            Contraction contraction = new Contraction(stage.network, parts, partCount, runner);
            // The finer level can be collected before the coarser one is put together.
            stage = null;
            stage = stage(contraction.toNetwork(runner), objective);
            waits = stage.network.neighbours.length <= room / 2;
            room -= waits ? stage.network.neighbours.length : 0;
            // Near the top, whole communities must get the chance to merge.
            if (!waits || 2 * count >= partCount) {
                double leastProgress = isSlight(stage) ? PROGRESS_DOWN : PROGRESS_UP;
                goesOn = move(stage, labels, stage.order, leastProgress);
                count = Labels.count(labels);
            }
        }
        return labels;
    }

    private int[] parts(Stage stage, int[] labels, int count)
    {
        int[] parts =
            Refinement.run(stage.network, stage.objective, labels, count, stage.order, runner);
        return Labels.renumber(parts) < parts.length ? parts : labels;
    }

    /** Few nodes move on the way down, so they are taken in the order in which they are stored. */
    private void settle(Stage stage, int[] labels)
    {
        move(stage, labels, null, PROGRESS_DOWN);
    }

    /** Tells whether the moves have gained enough to go further up. */
    private boolean move(Stage stage, int[] labels, int[] order, double leastProgress)
    {
        double gained =
            BatchMoving.run(stage.network, stage.objective, labels, order, leastProgress, runner);
        gain += gained;
        return gained > leastGain;
    }

    private Stage stage(GraphNetwork network, Potts objective)
    {
        return new Stage(network, objective, BatchMoving.order(network, random.nextLong()));
    }
}
