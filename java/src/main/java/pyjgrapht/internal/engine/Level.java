package pyjgrapht.internal.engine;

import java.util.Arrays;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.concurrent.Execution;
import pyjgrapht.graph.Adjacency;
import pyjgrapht.graph.CompactGraph;
import pyjgrapht.graph.Labels;

/**
 * A network with its objective: the way into the engine. It is immutable, so several threads may
 * search one at once, each with a runner of its own. Labels lie between 0 and the number of nodes;
 * those given are never changed, and those returned are numbered in order of first appearance.
 * Among labels to start from, -1 is a node on its own.
 */
public final class Level
{
    private static final int SLOTS_FOR_TRIALS = 20_000;
    private static final int SLOTS_OF_VAST_NETWORK = 4_000_000;

    final GraphNetwork network;
    final NullModel objective;
    final Constraints constraints;

    // Each node's weight at edge ends, those within it included: with signs, and without.
    final double[] strengths;
    private final double[] volumes;

    /**
     * For each community, in edge ends: an inner edge counts twice. Modularity is the sum of inner
     * less expected, over the sum of the volumes.
     *
     * @param inner the weight within, negative edges counting against it
     * @param expected the same under the null model, at resolution 1
     * @param volumes the absolute weight at its nodes
     */
    public record Totals(double[] inner, double[] expected, double[] volumes)
    {
        /** Returns the modularity, 0 in a graph without weight. */
        public double modularity(double resolution)
        {
            double total = Arrays.stream(volumes).sum();
            return total == 0 ? 0 : Arrays.stream(inner).sum() / total
                - resolution * (Arrays.stream(expected).sum() / total);
        }
    }

    Level(
        GraphNetwork network, NullModel objective, Constraints constraints, double[] strengths,
        double[] volumes)
    {
        this.network = network;
        this.objective = objective;
        this.constraints = constraints;
        this.strengths = strengths;
        this.volumes = volumes;
    }

    /** Returns modularity at resolution 1. The weights must not be extreme. */
    public static Level of(CompactGraph graph, Kind kind)
    {
        Layer layer = new Layer(graph, kind);
        if (kind.isPlain()) {
            double[] strengths = layer.rows.strengths();
            return of(layer, Potts.modularity(strengths, 1), strengths);
        }
        NullModels models = degreesOf(layer);
        return of(layer, models.modularity(), models.volumes());
    }

    /** Returns the constant Potts model at resolution 1. */
    public static Level ofConstantPotts(CompactGraph graph, Kind kind)
    {
        Layer layer = new Layer(graph, kind);
        NullModels models = degreesOf(layer);
        return of(layer, models.constant(layer), models.volumes());
    }

    private static NullModels degreesOf(Layer layer)
    {
        int count = layer.rows.vertexCount();
        NullModels models = new NullModels(new MassTable.Dense(count, layer.kind.width()), count);
        models.add(layer, Labels.singletons(count), 1);
        return models;
    }

    private static Level of(Layer layer, NullModel objective, double[] volumes)
    {
        return new Level(
            new GraphNetwork(layer.rows, layer.kind.signed()), objective, Constraints.NONE,
            layer.rows.strengths(), volumes);
    }

    public int size()
    {
        return network.size();
    }

    /**
     * Returns the symmetric weights between different nodes; in a directed graph, those of both
     * directions together. The rows of a contracted level are not ascending.
     */
    public Adjacency rows()
    {
        return new Adjacency(network.offsets, network.neighbours, network.weights, null);
    }

    public Level atResolution(double resolution)
    {
        return new Level(
            network, objective.atResolution(resolution), constraints, strengths, volumes);
    }

    /** Limits communities to so many of this level's nodes, here and after any contraction. */
    public Level withMaxSize(int maxSize)
    {
        int[] sizes = maxSize < size() ? new int[size()] : null;
        if (sizes != null) {
            Arrays.fill(sizes, 1);
        }
        return with(new Constraints(sizes, maxSize, constraints.pinned()));
    }

    Level with(Constraints other)
    {
        return new Level(network, objective, other, strengths, volumes);
    }

    /** Makes the level that has one node for each of the labels 0 to count - 1. */
    public Level contract(int[] labels, int count, ChunkRunner runner)
    {
        return new Level(
            network.contract(labels, count, runner), objective.contract(labels, count),
            constraints.contract(labels, count), Labels.sum(labels, strengths, count),
            Labels.sum(labels, volumes, count));
    }

    /** Tells whether the network is so large that searches put speed before independence. */
    public boolean isVast()
    {
        return network.neighbours.length >= SLOTS_OF_VAST_NETWORK;
    }

    /** Returns two for a large network, and up to ten for a small one. */
    public int iterationsBySize()
    {
        return Multilevel.iterationsBySize(network);
    }

    /** Returns how many searches take no longer than one of a middling network: one to eight. */
    public int trialsBySize()
    {
        int affordable = SLOTS_FOR_TRIALS / (1 + size() + network.neighbours.length);
        return Math.max(1, Math.min(8, affordable));
    }

    /** Returns the objective's value, in units of the whole weight. */
    public double quality(int[] labels)
    {
        return totals(labels, size()).modularity(objective.resolution());
    }

    /** Runs Leiden from some labels, or from single nodes if they are null. */
    public int[] leiden(int[] start, int iterations, long seed, ChunkRunner runner)
    {
        return renumbered(
            new Multilevel(seed, isVast(), runner)
                .leiden(network, objective, constraints, admit(start), iterations,
                    Integer.MAX_VALUE));
    }

    /** Finds communities of a large network in a few sweeps. Some may not be connected. */
    public int[] sketch(long seed, ChunkRunner runner)
    {
        return renumbered(new Multilevel(seed, runner).sketch(network, objective, constraints));
    }

    /** Moves single nodes, from some labels or from single nodes. */
    public int[] move(int[] start, long seed, ChunkRunner runner)
    {
        return renumbered(
            new Multilevel(seed, true, runner)
                .polish(network, objective, constraints, admit(start)));
    }

    /** Splits communities into their connected pieces. */
    public int[] connectedPieces(int[] labels, ChunkRunner runner)
    {
        return renumbered(Multilevel.connectedPieces(network, labels, runner));
    }

    /** Sums up the communities 0 to count - 1, in time linear in this level's rows. */
    public Totals totals(int[] labels, int count)
    {
        return Execution.withThreads(1).run(runner -> totals(labels, count, runner));
    }

    /** The same on several threads. */
    public Totals totals(int[] labels, int count, ChunkRunner runner)
    {
        return new Totals(
            Labels.sum(labels, innerWeights(labels, runner), count),
            objective.expected(labels, count), Labels.sum(labels, volumes, count));
    }

    private double[] innerWeights(int[] labels, ChunkRunner runner)
    {
        double[] inner = new double[labels.length];
        runner.forEach(null, labels.length, network.nodesInChunk(), (from, to) -> {
            for (int node = from; node < to; node++) {
                inner[node] = strengths[node] - network.leaving(node, labels);
            }
        });
        return inner;
    }

    /** Returns new labels to start from, which keep to the limit on size. */
    int[] admit(int[] start)
    {
        return start == null ? Labels.singletons(size()) : constraints.admit(start);
    }

    private static int[] renumbered(int[] labels)
    {
        Labels.renumber(labels);
        return labels;
    }
}
