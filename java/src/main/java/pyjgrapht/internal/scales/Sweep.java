package pyjgrapht.internal.scales;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.graph.Adjacency;
import pyjgrapht.graph.Labels;
import pyjgrapht.graph.RandomOrder;
import pyjgrapht.internal.engine.Level;

/**
 * Several runs of Leiden at each of a ladder of resolutions, from the finest that a graph can bear
 * down to its components. A large graph is contracted on the way, by the groups that the runs of a
 * step agree on. The runs have fixed seeds: the scales are the graph's, not a seed's.
 */
final class Sweep
{
    // A step of a small graph spends about this many slots on repeated runs and iterations.
    private static final int SLOTS_IN_STEP = 200_000;
    private static final int MOST_RUNS = 8;
    private static final int SLOTS_TO_CONTRACT = 200_000;
    private static final int SLOTS_OF_LARGE_GRAPH = 500_000;
    private static final int LEAST_MEAN_GROUP = 4;

    // Contracting costs about as much as a sketch, so it must leave less than this of the nodes.
    private static final double WORTH_CONTRACTING = 0.8;

    // A community with this share of the edge ends leaves nothing coarser to find.
    private static final double NEARLY_ALL = 0.95;

    // Merges that take in less than this share of the weight between communities find nothing.
    private static final double IDLE_SHARE = 0.01;

    final Level base;
    final Cores vertices;
    final List<Step> steps = new ArrayList<>();
    final int stepsInOctave;
    final int iterations;

    private Groups finest;

    /** A level whose nodes are some cores. */
    record Groups(Level level, Cores cores)
    {
    }

    record Step(double resolution, Split[] runs)
    {
        /** Groups the cores that all runs keep together. */
        int[] agreed()
        {
            return Arrays.stream(runs).map(run -> run.labels).reduce(Cores::meet).orElseThrow();
        }
    }

    Sweep(Level base, ChunkRunner runner)
    {
        this.base = base;
        vertices = Cores.ofVertices(base.rows());
        long slots = 1L + slots(base) + base.size();
        stepsInOctave = slots > SLOTS_OF_LARGE_GRAPH ? 1 : 2;
        iterations = 4 * slots > SLOTS_IN_STEP ? 1 : 2;
        int runs = (int) Math.max(2, Math.min(MOST_RUNS, SLOTS_IN_STEP / 2 / slots));

        // The finest steps cost the most and seldom win, so a large graph goes without.
        int top = (int) Math.round(Math.max(2, finestOctave(base.rows())))
            + (base.isVast() ? -2 : isLarge() ? -1 : 1);
        // Down here any one edge joins two communities, unless it is negative or very light.
        int bottom = -Long.SIZE + Long.numberOfLeadingZeros(slots);
        Groups groups = new Groups(base, vertices);
        for (int rung = top * stepsInOctave; rung >= bottom * stepsInOctave; rung -= stride()) {
            runner.report("trying scales", steps.size(), (top - bottom) * stepsInOctave + 1L);
            double resolution = StrictMath.pow(2, (double) rung / stepsInOctave);
            Step step = new Step(resolution, search(groups, resolution, runs, runner));
            steps.add(step);
            boolean isLast = rung < 0 && Arrays.stream(step.runs).allMatch(Sweep::isCoarsest);
            if (awaitsFinest() || !isLast && slots(groups.level) > SLOTS_TO_CONTRACT) {
                groups = contract(groups, step.agreed(), runner);
            }
            if (isLast) {
                break;
            }
        }
    }

    private Groups contract(Groups groups, int[] agreed, ChunkRunner runner)
    {
        int count = Labels.count(agreed);
        boolean areFinest = awaitsFinest()
            && (!base.isVast() || steps.size() > 1 || count <= agreed.length / LEAST_MEAN_GROUP);
        if (base.isVast() && count >= WORTH_CONTRACTING * agreed.length && !areFinest) {
            return groups;
        }
        Groups coarser = new Groups(
            groups.level.contract(agreed, count, runner), groups.cores.group(agreed, count));
        finest = areFinest ? coarser : finest;
        return coarser;
    }

    private boolean awaitsFinest()
    {
        return isLarge() && finest == null;
    }

    /**
     * Returns how many rungs to go down. Where merging finds nothing twice in a row, the levels of
     * a vast graph stay large and the steps dear, so every other one is left out.
     */
    private int stride()
    {
        int last = steps.size() - 1;
        return base.isVast() && last > 1 && isIdle(last) && isIdle(last - 1) ? 2 : 1;
    }

    private boolean isIdle(int step)
    {
        return steps.get(step).runs[0].cut() > (1 - IDLE_SHARE) * steps.get(step - 1).runs[0].cut();
    }

    /** Joins the groups that the runs of a step agree on, and lets single vertices move. */
    int[] consensus(int position, long seed, ChunkRunner runner)
    {
        Step step = steps.get(position);
        Level level = base.atResolution(step.resolution);
        int[] agreed = agreedVertices(step);
        Level groups = level.contract(agreed, Labels.count(agreed), runner);
        int[] joined =
            Labels.compose(agreed, groups.leiden(null, isLarge() ? 1 : 2, seed, runner));
        return isLarge() ? level.connectedPieces(level.move(joined, seed, runner), runner)
            : level.leiden(joined, 2, seed, runner);
    }

    /**
     * Hands over, once, the groups that the finest runs of a large graph agree on. If those are too
     * small to shrink a vast graph much, they are the next step's.
     */
    Groups takeFinestGroups()
    {
        Groups taken = finest;
        finest = null;
        return taken;
    }

    private int[] agreedVertices(Step step)
    {
        return step.runs[0].cores.expand(step.agreed(), vertices);
    }

    boolean isLarge()
    {
        return stepsInOctave == 1;
    }

    /**
     * Returns each community's mean best match in the runs within an octave of a step.
     *
     * @param run which run of each step is compared
     */
    double[] stability(Split split, int step, int run, ChunkRunner runner)
    {
        double[] sums = new double[split.count()];
        // Below the last step nothing changes any more.
        int[] near = IntStream.rangeClosed(Math.max(0, step - stepsInOctave), step + stepsInOctave)
            .map(each -> Math.min(each, steps.size() - 1)).toArray();
        List<Split> others = Arrays.stream(near).mapToObj(each -> steps.get(each).runs)
            .map(runs -> runs[run % runs.length]).toList();
        for (double[] matches : Matching.best(split, others, runner)) {
            Arrays.setAll(sums, community -> sums[community] + matches[community] / near.length);
        }
        return sums;
    }

    private Split[] search(Groups groups, double resolution, int runs, ChunkRunner runner)
    {
        Level scaled = groups.level.atResolution(resolution);
        BiFunction<Integer, ChunkRunner, Split> search = (run, own) -> {
            long seed = RandomOrder.hash(steps.size(), run);
            int[] labels = base.isVast() ? scaled.sketch(seed, own)
                : scaled.leiden(null, iterations, seed, own);
            return new Split(scaled, groups.cores, labels, own);
        };
        // A sketch divides well among threads, if there are more of those than runs.
        List<Split> found = base.isVast() && runner.parallelism() > runs
            ? SideBySide.inTurn(runs, search, runner)
            : SideBySide.run(scaled.rows(), runs, search, runner);
        return found.toArray(Split[]::new);
    }

    private static int slots(Level level)
    {
        return level.rows().neighbours().length;
    }

    private static boolean isCoarsest(Split split)
    {
        double[] volumes = split.totals.volumes();
        return split.cutsNothing()
            || Arrays.stream(volumes).max().orElse(0) >= NEARLY_ALL * Arrays.stream(volumes).sum();
    }

    /** Returns log2 of the resolution at which a typical edge no longer holds its ends together. */
    private static double finestOctave(Adjacency graph)
    {
        double[] strengths = new double[graph.vertexCount()];
        double[] weights = graph.weights();
        double entropy = 0;
        double total = 0;
        for (int vertex = 0; vertex < strengths.length; vertex++) {
            strengths[vertex] = weights == null ? graph.degree(vertex) : 0;
            for (int slot = graph.offsets()[vertex];
                weights != null && slot < graph.offsets()[vertex + 1]; slot++)
            {
                double weight = Math.max(0, weights[slot]);
                strengths[vertex] += weight;
                entropy += timesLog(weight);
            }
            entropy -= 2 * timesLog(strengths[vertex]);
            total += strengths[vertex];
        }
        return total == 0 ? 0 : (entropy + timesLog(total)) / total / Math.log(2);
    }

    private static double timesLog(double value)
    {
        return value == 0 || value == 1 ? 0 : value * StrictMath.log(value);
    }
}
