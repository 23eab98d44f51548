package pyjgrapht.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.graph.Labels;
import pyjgrapht.graph.Rows;

/**
 * One run of Louvain or Leiden that keeps its levels.
 */
public final class Search
{
    private final Level level;
    private final int[] nodeOf;
    private final int[] start;
    private final Multilevel multilevel;
    private final ChunkRunner runner;

    /**
     * The outcome, as labels of the vertices.
     *
     * @param labels the communities
     * @param steps for the vertices and each level above, the node above each of its nodes
     */
    public record Result(int[] labels, List<int[]> steps)
    {
        /** Returns the communities and then ever finer ones: distinct, and each within the last. */
        public List<int[]> levels()
        {
            List<int[]> finer = new ArrayList<>();
            for (int[] step : steps) {
                int last = finer.size() - 1;
                finer.add(last < 0 ? step : Labels.compose(finer.get(last), step));
            }
            List<int[]> levels = new ArrayList<>();
            int[] coarser = new int[labels.length];
            for (int i = finer.size(), count = -1; i >= 0; i--) {
                int[] level = common(coarser, i == finer.size() ? labels : finer.get(i));
                int size = Labels.renumber(level);
                if (size > count && (size < labels.length || levels.isEmpty())) {
                    levels.add(level);
                }
                coarser = level;
                count = size;
            }
            return levels;
        }

        /** Labels together the vertices that are together in both. */
        private static int[] common(int[] one, int[] other)
        {
            int[] both = new int[one.length];
            int[] firsts = new int[one.length];
            Arrays.fill(firsts, -1);
            for (int vertex : Rows.groupBy(one, one.length).values()) {
                int first = firsts[other[vertex]];
                both[vertex] = first >= 0 && one[first] == one[vertex] ? first : vertex;
                firsts[other[vertex]] = both[vertex];
            }
            return both;
        }
    }

    /**
     * Prepares a search from some labels, or from single vertices if they are null. Fixed vertices,
     * if not null, keep their communities; those of one community become one node that never moves.
     */
    public Search(Level base, int[] initial, boolean[] fixed, long seed, ChunkRunner runner)
    {
        this.runner = runner;
        multilevel = new Multilevel(seed, true, runner);
        if (fixed == null) {
            level = base;
            nodeOf = null;
            start = initial == null ? null : base.admit(initial);
            return;
        }
        int[] anchors = new int[fixed.length];
        for (int vertex = 0; vertex < fixed.length; vertex++) {
            if (fixed[vertex]) {
                anchors[initial[vertex]] = vertex;
            }
        }
        nodeOf = new int[fixed.length];
        Arrays.setAll(nodeOf, vertex -> fixed[vertex] ? anchors[initial[vertex]] : vertex);
        int count = Labels.renumber(nodeOf);
        Constraints limit = base.constraints;
        level = base.with(new Constraints(limit.sizes(), limit.maxSize(), fixed))
            .contract(nodeOf, count, runner);
        int[] communities = Constraints.NONE.admit(initial);
        Labels.renumber(communities);
        start = level.admit(Multilevel.labelsOfParts(nodeOf, count, communities));
    }

    /**
     * With 0 iterations, their number follows the size of the graph; and a start that is nearly as
     * good as the search could make it is only revised.
     */
    public Result leiden(int iterations, int maxLevels)
    {
        int[] labels = start == null ? level.admit(null) : start;
        if (start != null && iterations == 0 && maxLevels == Integer.MAX_VALUE) {
            Revision revision = new Revision(level, start, multilevel, runner);
            if (!revision.startWasPoor) {
                return result(revision.labels, revision.steps);
            }
            labels = revision.labels;
        }
        labels = multilevel.leiden(
            level.network, level.objective, level.constraints, labels,
            iterations > 0 ? iterations : level.iterationsBySize(), maxLevels);
        return result(labels, multilevel.steps());
    }

    /** Unless the levels are limited, single vertices move once more at the end. */
    public Result louvain(double threshold, int maxLevels)
    {
        // Moves and merges alone could never split a given community, however plainly it is two.
        if (start != null) {
            return leiden(0, maxLevels);
        }
        int[] labels = multilevel
            .louvain(level.network, level.objective, level.constraints, threshold, maxLevels);
        if (maxLevels < Integer.MAX_VALUE) {
            return result(labels, multilevel.steps());
        }
        int[] polished =
            multilevel.polish(level.network, level.objective, level.constraints, labels.clone());
        List<int[]> steps = new ArrayList<>(multilevel.steps());
        if (!steps.isEmpty()) {
            steps.set(0, Labels.compose(hosts(labels, polished), steps.get(0)));
        }
        return result(polished, steps);
    }

    /**
     * Returns the node whose place each takes in the finer levels. For one that moved at the end,
     * that is its closest neighbour that was in its new community all along.
     */
    private int[] hosts(int[] before, int[] after)
    {
        GraphNetwork network = level.network;
        int[] hosts = Labels.singletons(before.length);
        for (int node = 0; node < hosts.length; node++) {
            double closest = 0;
            for (int slot = network.offsets[node];
                before[node] != after[node] && slot < network.offsets[node + 1]; slot++)
            {
                int other = network.neighbours[slot];
                if (before[other] == after[node] && after[other] == after[node]
                    && network.weight(slot) > closest)
                {
                    closest = network.weight(slot);
                    hosts[node] = other;
                }
            }
        }
        return hosts;
    }

    private Result result(int[] labels, List<int[]> steps)
    {
        if (nodeOf == null) {
            return new Result(labels, steps);
        }
        List<int[]> fromVertices = new ArrayList<>(steps);
        if (!steps.isEmpty()) {
            fromVertices.set(0, Labels.compose(nodeOf, steps.get(0)));
        }
        return new Result(Labels.compose(nodeOf, labels), fromVertices);
    }
}
