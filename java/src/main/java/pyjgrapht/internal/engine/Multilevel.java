package pyjgrapht.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.graph.DisjointSets;
import pyjgrapht.graph.Labels;
import pyjgrapht.graph.RandomOrder;

/**
 * Composes local moving, refinement and contraction into Louvain's and Leiden's schemes.
 */
final class Multilevel
{
    static final int LEAST_ITERATIONS = 2;

    private static final int SLOTS_TO_SPEND = 400_000;

    // In batches or in haste, a sweep that adds less than this share to the gain is the last.
    private static final double HASTY_PROGRESS = 0.02;

    // Each share reads all the labels.
    private static final int MOST_SHARES = 8;

    private final SplittableRandom random;
    private final boolean inBatches;
    private final ChunkRunner runner;

    // Of the last run, fine to coarse: for each level but the top, the node above each node.
    private final List<int[]> steps = new ArrayList<>();
    private double leidenGain;
    private double leastProgress = LocalMoving.LEAST_PROGRESS;

    /** Takes the nodes in a random order, so that different seeds give independent results. */
    Multilevel(long seed, ChunkRunner runner)
    {
        this(seed, false, runner);
    }

    /** With batches, a large network is searched in {@link Cycles} if its objective allows it. */
    Multilevel(long seed, boolean inBatches, ChunkRunner runner)
    {
        this.inBatches = inBatches;
        this.random = new SplittableRandom(seed);
        this.runner = runner;
    }

    /** Gives up each phase's last sweeps, which gain little, and returns this. */
    Multilevel inHaste()
    {
        leastProgress = HASTY_PROGRESS;
        return this;
    }

    /** Moves nodes and contracts the communities, until a level gains no more than a threshold. */
    int[] louvain(
        Network base, Objective baseObjective, Constraints baseConstraints, double threshold,
        int maxLevels)
    {
        if (base instanceof GraphNetwork stored
            && usesCycles(stored, baseObjective, baseConstraints, maxLevels))
        {
            return new Cycles(stored, (Potts) baseObjective, steps, random, runner)
                .louvain(threshold);
        }
        Network network = base;
        Objective objective = baseObjective;
        Constraints constraints = baseConstraints;
        steps.clear();
        for (int level = 1;; level++) {
            int[] labels = Labels.singletons(network.size());
            double gain = move(network, objective, constraints, labels);
            int count = Labels.renumber(labels);
            if (gain <= threshold || count == network.size() || level == maxLevels) {
                return atBase(labels);
            }
            steps.add(labels);
            network = network.contract(labels, count, runner);
            objective = objective.contract(labels, count);
            constraints = constraints.contract(labels, count);
        }
    }

    private boolean usesCycles(
        GraphNetwork network, Objective objective, Constraints constraints, int maxLevels)
    {
        return inBatches && maxLevels == Integer.MAX_VALUE
            && BatchMoving.suits(network, objective, constraints);
    }

    /** Moves single nodes once more, starting from the labels, which it changes and returns. */
    int[] polish(Network network, Objective objective, Constraints constraints, int[] labels)
    {
        move(network, objective, constraints, labels);
        return labels;
    }

    private double move(Network network, Objective objective, Constraints constraints, int[] labels)
    {
        if (inBatches && network instanceof GraphNetwork stored
            && BatchMoving.suits(stored, objective, constraints))
        {
            int[] order = BatchMoving.order(stored, random.nextLong());
            Labels.renumber(labels);
            return BatchMoving
                .run(stored, (Potts) objective, labels, order, HASTY_PROGRESS, runner);
        }
        return LocalMoving
            .run(network, objective, constraints, labels, order(network), leastProgress, runner);
    }

    /** Goes the part of the way from single nodes that gains most. */
    int[] sketch(GraphNetwork network, Objective objective, Constraints constraints)
    {
        if (!BatchMoving.suits(network, objective, constraints)) {
            int[] singles = Labels.singletons(network.size());
            return leiden(network, objective, constraints, singles, 1, Integer.MAX_VALUE);
        }
        return new Cycles(network, (Potts) objective, steps, random, runner).sketch();
    }

    /** Returns, for each level below the last run's top, the node above each of its nodes. */
    List<int[]> steps()
    {
        return List.copyOf(steps);
    }

    /** Hands the labels of the top level down to the base. */
    private int[] atBase(int[] top)
    {
        int[] labels = top;
        for (int level = steps.size() - 1; level >= 0; level--) {
            labels = Labels.compose(steps.get(level), labels);
        }
        return labels;
    }

    /** Returns what all of Leiden's moves have gained so far. */
    double leidenGain()
    {
        return leidenGain;
    }

    /** Two iterations gain nearly all that there is; a small graph can afford more. */
    static int iterationsBySize(GraphNetwork network)
    {
        int affordable = SLOTS_TO_SPEND / (1 + network.size() + network.neighbours.length);
        return Math.max(LEAST_ITERATIONS, Math.min(10, affordable));
    }

    /** Runs Leiden several times, each from the last result, and returns connected communities. */
    int[] leiden(
        GraphNetwork network, Objective objective, Constraints constraints, int[] start,
        int iterations, int maxLevels)
    {
        if (usesCycles(network, objective, constraints, maxLevels)) {
            Cycles cycles = new Cycles(network, (Potts) objective, steps, random, runner);
            int[] labels = cycles.leiden(start, iterations);
            leidenGain += cycles.gain();
            return labels;
        }
        int[] labels = start;
        for (int iteration = 0; iteration < iterations; iteration++) {
            labels = iterate(network, objective, constraints, labels, maxLevels);
        }
        return labels;
    }

    /**
     * Contracts refined parts, which start the next level in their communities but may leave. Every
     * node of every level is connected in the base.
     */
    private int[] iterate(
        GraphNetwork base, Objective baseObjective, Constraints baseConstraints, int[] start,
        int maxLevels)
    {
        GraphNetwork network = base;
        Objective objective = baseObjective;
        Constraints constraints = baseConstraints;
        int[] labels = start;
        steps.clear();
        for (int level = 1;; level++) {
            int[] order = order(network);
            leidenGain += LocalMoving
                .run(network, objective, constraints, labels, order, leastProgress, runner);
            int count = Labels.renumber(labels);
            if (count == network.size() || level == maxLevels) {
                return atBase(pieces(network, objective, labels));
            }
            int[] free = constraints.withoutPinned(labels);
            int[] parts = Refinement.run(
                network, objective.refinement(), free,
                free == labels ? count : Labels.renumber(free), order, runner);
            int partCount = Labels.renumber(parts);
            if (partCount == network.size()) {
                parts = pieces(network, objective, labels);
                partCount = Labels.renumber(parts);
            }
            if (partCount == network.size()) {
                return atBase(parts);
            }
            labels = labelsOfParts(parts, partCount, labels);
            steps.add(parts);
            network = network.contract(parts, partCount, runner);
            objective = objective.contract(parts, partCount);
            constraints = constraints.contract(parts, partCount);
        }
    }

    /** Returns the label of each part, whose nodes all have the same. */
    static int[] labelsOfParts(int[] parts, int partCount, int[] labels)
    {
        int[] partLabels = new int[partCount];
        for (int node = 0; node < parts.length; node++) {
            partLabels[parts[node]] = labels[node];
        }
        return partLabels;
    }

    /**
     * Splits communities into their connected pieces where that does no harm: always, but for
     * pieces of a signed graph between which more enmity than friendship was expected.
     */
    private static int[] pieces(GraphNetwork network, Objective objective, int[] labels)
    {
        int[] pieces = connectedPieces(network, labels);
        if (network.signed) {
            int count = labels.length;
            int[] wholes = labelsOfParts(pieces, count, labels);
            double[] together = objective.refinement().expected(labels, count);
            double[] apart =
                Labels.sum(wholes, objective.refinement().expected(pieces, count), count);
            int[] firsts = Constraints.NONE.admit(labels);
            for (int node = 0; node < count; node++) {
                boolean harmful = together[labels[node]] < apart[labels[node]];
                pieces[node] = harmful ? pieces[firsts[node]] : pieces[node];
            }
        }
        return pieces;
    }

    /** Splits communities into their connected pieces, by edges of either sign. */
    static int[] connectedPieces(GraphNetwork network, int[] labels)
    {
        DisjointSets pieces = new DisjointSets(labels.length);
        for (int node = 0; node < labels.length; node++) {
            connect(network, labels, node, pieces);
        }
        return pieces.roots();
    }

    /** The same on several threads. */
    static int[] connectedPieces(GraphNetwork network, int[] labels, ChunkRunner runner)
    {
        boolean[] all = new boolean[labels.length];
        Arrays.fill(all, true);
        return connectedPieces(network, labels, all, runner);
    }

    /** The same for some of the communities. Other nodes are left alone. */
    static int[] connectedPieces(
        GraphNetwork network, int[] labels, boolean[] wanted, ChunkRunner runner)
    {
        // Each community is one thread's. Sets that lay side by side would be fought over.
        int shares = network.isWorthSharing() ? Math.min(runner.parallelism(), MOST_SHARES) : 1;
        int[] owners = new int[wanted.length];
        for (int label = 0, count = Labels.count(labels); label < count; label++) {
            owners[label] = wanted[label] ? label % shares : -1;
        }
        int[][] roots = new int[shares][];
        runner.forEach(null, shares, 1, (share, end) -> {
            DisjointSets pieces = new DisjointSets(labels.length);
            for (int node = 0; node < labels.length; node++) {
                if (owners[labels[node]] == share) {
                    connect(network, labels, node, pieces);
                }
            }
            roots[share] = pieces.roots();
        });
        for (int share = 1; share < shares; share++) {
            for (int node = 0; node < labels.length; node++) {
                roots[0][node] = Math.min(roots[0][node], roots[share][node]);
            }
        }
        return roots[0];
    }

    private static void connect(GraphNetwork network, int[] labels, int node, DisjointSets pieces)
    {
        int label = labels[node];
        int root = node;
        for (int slot = network.offsets[node], end = network.offsets[node + 1]; slot < end; slot++)
        {
            int other = network.neighbours[slot];
            if (other < node && labels[other] == label && network.weight(slot) != 0) {
                int found = pieces.find(other);
                if (found != root) {
                    pieces.union(root, found);
                    root = Math.min(root, found);
                }
            }
        }
    }

    int[] order(Network network)
    {
        return RandomOrder.byBlocks(network.size(), random);
    }
}
