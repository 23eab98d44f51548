package pyjgrapht.clustering.ego;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.graph.Adjacency;
import pyjgrapht.graph.Cover;
import pyjgrapht.graph.DisjointSets;
import pyjgrapht.graph.Prefetch;

/**
 * Friendship groups of radius 1, found without comparing any two of them.
 *
 * <p>
 * Suppose that a group G of ego v lies within a group H of another ego u. Then u is adjacent to the
 * rest of G, so u is in G. Conversely, if a member u of G is adjacent to the rest of G, then G lies
 * within the group of u that holds v. So G is a duplicate or a subset exactly when it has such a
 * <em>central</em> member, and the sizes of the two groups tell which.
 */
final class NeighbourhoodGroups
    implements FriendshipGroups
{
    private static final int CHUNK = 512;

    private final Adjacency graph;
    private final int[] offsets;
    private final int[] neighbours;
    private final int maxDegree;

    // By slot, that is by ego and neighbour. A group is named by its first slot, its leader.
    private final int[] leaders;
    private final int[] sizes;
    private final boolean[] central;

    NeighbourhoodGroups(Adjacency graph, ChunkRunner runner)
    {
        this.graph = graph;
        offsets = graph.offsets();
        neighbours = graph.neighbours();
        maxDegree = graph.maxDegree();
        leaders = new int[neighbours.length];
        sizes = new int[neighbours.length];
        central = new boolean[neighbours.length];

        UpwardEdges upward = new UpwardEdges(graph, runner);
        runner.forEach(
            "friendship groups", graph.vertexCount(), CHUNK, () -> new Splitter(upward),
            (splitter, from, to) -> {
                for (int ego = from; ego < to; ego++) {
                    runner.checkpoint();
                    splitter.split(ego);
                }
            });
    }

    @Override
    public Cover distinct(ChunkRunner runner)
    {
        return collect(runner, false);
    }

    @Override
    public Cover maximal(ChunkRunner runner)
    {
        return collect(runner, true);
    }

    private Cover collect(ChunkRunner runner, boolean dropSubsets)
    {
        List<int[]> groups = new ArrayList<>();
        runner.forEach(
            "distinct groups", graph.vertexCount(), CHUNK, () -> new Collector(dropSubsets),
            Collector::collect).forEach(collector -> groups.addAll(collector.found));
        return Cover.of(graph.vertexCount(), groups.toArray(int[][]::new), runner);
    }

    /** Finds the connected components among one ego's neighbours. */
    private final class Splitter
    {
        private final int[] upwardEnds;
        private final int[] upwardNeighbours;

        // One more than a vertex's position among the ego's neighbours; 0 for all others.
        private final int[] places = new int[graph.vertexCount()];
        private final int[] innerDegrees = new int[maxDegree];
        private final DisjointSets components = new DisjointSets(maxDegree);
        private final Prefetch prefetch = new Prefetch();

        Splitter(UpwardEdges upward)
        {
            upwardEnds = upward.ends();
            upwardNeighbours = upward.neighbours();
        }

        void split(int ego)
        {
            int first = offsets[ego];
            int degree = offsets[ego + 1] - first;
            if (Prefetch.pays(places.length)) {
                prefetch.take(neighbours, first, first + degree);
                prefetch.touch(upwardEnds);
                prefetch.follow(offsets);
                prefetch.touch(upwardNeighbours);
            }
            components.reset(degree);
            for (int i = 0; i < degree; i++) {
                places[neighbours[first + i]] = i + 1;
                innerDegrees[i] = 0;
            }
            for (int i = 0; i < degree; i++) {
                joinToUpwardNeighbours(i, neighbours[first + i]);
            }
            for (int i = 0; i < degree; i++) {
                places[neighbours[first + i]] = 0;
                int leader = first + components.find(i);
                leaders[first + i] = leader;
                sizes[leader] += leader == first + i ? 2 : 1;
            }
            for (int i = 0; i < degree; i++) {
                sizes[first + i] = sizes[leaders[first + i]];
                central[first + i] = innerDegrees[i] == sizes[first + i] - 2;
            }
        }

        private void joinToUpwardNeighbours(int position, int vertex)
        {
            for (int slot = offsets[vertex], end = upwardEnds[vertex]; slot < end; slot++) {
                int other = places[upwardNeighbours[slot]] - 1;
                if (other >= 0) {
                    innerDegrees[position]++;
                    innerDegrees[other]++;
                    components.union(position, other);
                }
            }
        }
    }

    /** Writes out the groups that no other ego's group makes redundant. */
    private final class Collector
    {
        private final boolean dropSubsets;
        private final List<int[]> found = new ArrayList<>();

        // By the position of a group's leader among the ego's neighbours.
        private final boolean[] redundant = new boolean[maxDegree];
        private final int[][] members = new int[maxDegree][];
        private final int[] filled = new int[maxDegree];

        Collector(boolean dropSubsets)
        {
            this.dropSubsets = dropSubsets;
        }

        void collect(int from, int to)
        {
            for (int ego = from; ego < to; ego++) {
                if (graph.degree(ego) == 0) {
                    found.add(new int[] { ego });
                }
                markRedundant(ego);
                writeOut(ego);
            }
        }

        private void markRedundant(int ego)
        {
            int first = offsets[ego];
            Arrays.fill(redundant, 0, graph.degree(ego), false);
            for (int slot = first; slot < offsets[ego + 1]; slot++) {
                int group = leaders[slot] - first;
                int member = neighbours[slot];
                if (central[slot] && !redundant[group] && (dropSubsets || member < ego)) {
                    // The group of a lone pair is the same from both ends.
                    int theirs = sizes[slot] == 2 ? 2 : sizes[graph.slotOf(member, ego)];
                    redundant[group] = theirs == sizes[slot] ? member < ego : dropSubsets;
                }
            }
        }

        private void writeOut(int ego)
        {
            int first = offsets[ego];
            for (int slot = first; slot < offsets[ego + 1]; slot++) {
                int group = leaders[slot] - first;
                if (redundant[group]) {
                    continue;
                }
                if (leaders[slot] == slot) {
                    members[group] = new int[sizes[slot]];
                    members[group][0] = ego;
                    filled[group] = 1;
                    found.add(members[group]);
                }
                // Neighbours come ascending, so only the ego can be out of place.
                int at = filled[group]++;
                if (neighbours[slot] < ego) {
                    members[group][at--] = ego;
                }
                members[group][at] = neighbours[slot];
            }
        }
    }
}
