package pyjgrapht.internal.engine;

import java.util.Arrays;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.graph.Adjacency;
import pyjgrapht.graph.Labels;
import pyjgrapht.graph.LineGraph;

/**
 * Raises modularity on a line graph that is never built.
 *
 * <p>
 * Louvain's first level is costly there, as every vertex starts with a community for each of its
 * links. In line graphs D and E a link is tied most strongly at its end of lower degree, so that
 * level does little but gather links at those ends. A large graph therefore starts from communities
 * of the vertices, with each link in that of its lower end.
 */
public final class LinkSearch
{
    // Below this, Louvain from single links takes well under a second.
    private static final int LEAST_LINKS_FROM_VERTICES = 100_000;

    // The parts of Leiden's first level are little more than pairs, too many to be worth moving.
    private static final int PART_LEVEL = 2;

    private final LineGraph lineGraph;
    private final double resolution;
    private final ChunkRunner runner;
    private final Multilevel multilevel;
    private final Network links;
    private final Objective objective;

    private LinkSearch(LineGraph lineGraph, double resolution, long seed, ChunkRunner runner)
    {
        this.lineGraph = lineGraph;
        this.resolution = resolution;
        this.runner = runner;
        multilevel = new Multilevel(seed, runner);
        links = new IncidenceNetwork(lineGraph, runner);
        objective = Potts.modularity(lineGraph.strengths(), resolution);
    }

    /** Returns the community of each link. */
    public static int[] run(
        LineGraph lineGraph, LineGraph.Kind kind, double resolution, double threshold, long seed,
        ChunkRunner runner)
    {
        LinkSearch search = new LinkSearch(lineGraph, resolution, seed, runner);
        boolean followsLowerEnds = kind == LineGraph.Kind.D || kind == LineGraph.Kind.E;
        int[] labels = followsLowerEnds && search.isLarge() ? search.fromVertices()
            : search.fromLinks(threshold);
        return search.multilevel.polish(search.links, search.objective, Constraints.NONE, labels);
    }

    /**
     * Communities hold about 1/resolution of the links at most. Where that is less than a vertex
     * has, its links must be divided, which communities of vertices do not do.
     */
    private boolean isLarge()
    {
        return lineGraph.linkCount() >= LEAST_LINKS_FROM_VERTICES
            && resolution * lineGraph.graph().maxDegree() <= lineGraph.linkCount();
    }

    private int[] fromLinks(double threshold)
    {
        return multilevel.louvain(links, objective, Constraints.NONE, threshold, Integer.MAX_VALUE);
    }

    /** Runs Leiden on the vertices, and lets its small parts move by the line graph's measure. */
    private int[] fromVertices()
    {
        Adjacency graph = lineGraph.graph();
        double[] degrees = new double[graph.vertexCount()];
        Arrays.setAll(degrees, graph::degree);
        int[] communities = multilevel.leiden(
            new GraphNetwork(new Adjacency(graph.offsets(), graph.neighbours(), null, null), false),
            Potts.modularity(degrees, resolution), Constraints.NONE,
            Labels.singletons(degrees.length), Multilevel.LEAST_ITERATIONS, Integer.MAX_VALUE);
        int[] labels = atLowerEnds(communities);
        int[] parts = atLowerEnds(
            multilevel.steps().stream().limit(PART_LEVEL).reduce(Labels::compose)
                .orElse(communities));
        int count = Labels.renumber(parts);
        int[] moved = multilevel.polish(
            links.contract(parts, count, runner), objective.contract(parts, count),
            Constraints.NONE, Multilevel.labelsOfParts(parts, count, labels));
        int[] result = Labels.compose(parts, moved);
        Labels.renumber(result);
        return result;
    }

    /** Gives each link the label of its end of lower degree, numbered from 0 without gaps. */
    private int[] atLowerEnds(int[] vertexLabels)
    {
        Adjacency graph = lineGraph.graph();
        int[] ends = lineGraph.ends();
        int[] numbers = new int[vertexLabels.length];
        Arrays.fill(numbers, -1);
        int[] labels = new int[lineGraph.linkCount()];
        for (int link = 0, count = 0; link < labels.length; link++) {
            int one = ends[2 * link];
            int other = ends[2 * link + 1];
            int label = vertexLabels[graph.degree(one) <= graph.degree(other) ? one : other];
            if (numbers[label] < 0) {
                numbers[label] = count++;
            }
            labels[link] = numbers[label];
        }
        return labels;
    }
}
