package pyjgrapht.clustering.ego;

import java.util.Arrays;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.concurrent.ScratchPool;
import pyjgrapht.graph.Adjacency;
import pyjgrapht.graph.Cover;
import pyjgrapht.graph.IntList;
import pyjgrapht.graph.Rows;
import pyjgrapht.graph.Tally;

/**
 * Puts each vertex that is in no community into the one with most of its neighbours; of equal
 * ones, the first. Strays join in waves, nearest to the communities first. Those of one wave
 * do not see each other's choices, so their order does not matter.
 */
final class Strays
{
    private static final int CHUNK = 2048;
    private static final int NONE = -1;

    private final Adjacency graph;
    private final int[][] communities;
    private final Rows memberships;
    private final boolean[] reached;
    private final int[] joined;

    private Strays(Adjacency graph, Cover cover)
    {
        this.graph = graph;
        communities = cover.sets();
        memberships = Rows.invert(communities, graph.vertexCount());
        reached = new boolean[graph.vertexCount()];
        joined = new int[graph.vertexCount()];
        Arrays.fill(joined, NONE);
    }

    /** Returns the grown communities. A vertex without a path to any of them stays out. */
    static Cover join(Adjacency graph, Cover cover, ChunkRunner runner)
    {
        Strays strays = new Strays(graph, cover);
        strays.joinInWaves(runner);
        return strays.grownCommunities(runner);
    }

    private void joinInWaves(ChunkRunner runner)
    {
        ScratchPool<Tally> tallies = new ScratchPool<>(() -> new Tally(communities.length));
        for (int[] next = firstWave(runner); next.length > 0; next = waveAfter(next)) {
            int[] wave = next;
            int[] choices = new int[wave.length];
            runner.forEach(null, wave.length, CHUNK, tallies.forOneLoop(), (votes, from, to) -> {
                for (int i = from; i < to; i++) {
                    runner.checkpoint();
                    choices[i] = choose(wave[i], votes);
                }
            });
            for (int i = 0; i < wave.length; i++) {
                joined[wave[i]] = choices[i];
            }
        }
    }

    private int[] firstWave(ChunkRunner runner)
    {
        int[][] pieces = new int[(reached.length + CHUNK - 1) / CHUNK][];
        runner.forEach(
            null, reached.length, CHUNK, (from, to) -> pieces[from / CHUNK] = firstWave(from, to));
        return Rows.of(pieces).values();
    }

    private int[] firstWave(int from, int to)
    {
        IntList wave = new IntList();
        for (int vertex = from; vertex < to; vertex++) {
            reached[vertex] = memberships.length(vertex) > 0;
            int end = graph.offsets()[vertex + 1];
            for (int slot = graph.offsets()[vertex]; slot < end && !reached[vertex]; slot++) {
                if (memberships.length(graph.neighbours()[slot]) > 0) {
                    reached[vertex] = true;
                    wave.add(vertex);
                }
            }
        }
        return wave.toArray();
    }

    private int[] waveAfter(int[] last)
    {
        IntList wave = new IntList();
        for (int vertex : last) {
            for (int slot = graph.offsets()[vertex]; slot < graph.offsets()[vertex + 1]; slot++) {
                int neighbour = graph.neighbours()[slot];
                if (!reached[neighbour]) {
                    reached[neighbour] = true;
                    wave.add(neighbour);
                }
            }
        }
        return wave.toArray();
    }

    private int choose(int stray, Tally votes)
    {
        int hubSlot = slotInMostCommunities(stray);
        for (int slot = graph.offsets()[stray]; slot < graph.offsets()[stray + 1]; slot++) {
            int neighbour = graph.neighbours()[slot];
            if (joined[neighbour] != NONE) {
                votes.add(joined[neighbour], 1);
            } else if (slot != hubSlot) {
                int end = memberships.offsets()[neighbour + 1];
                for (int at = memberships.offsets()[neighbour]; at < end; at++) {
                    votes.add(memberships.values()[at], 1);
                }
            }
        }
        if (hubSlot != NONE) {
            addDecisiveVotes(graph.neighbours()[hubSlot], votes);
        }
        int best = votes.key(0);
        for (int i = 1; i < votes.size(); i++) {
            double lead = votes.sum(votes.key(i)) - votes.sum(best);
            best = lead > 0 || lead == 0 && votes.key(i) < best ? votes.key(i) : best;
        }
        votes.clear();
        return best;
    }

    private int slotInMostCommunities(int stray)
    {
        int best = NONE;
        int most = 0;
        for (int slot = graph.offsets()[stray]; slot < graph.offsets()[stray + 1]; slot++) {
            int count = memberships.length(graph.neighbours()[slot]);
            if (count > most) {
                most = count;
                best = slot;
            }
        }
        return best;
    }

    /**
     * A hub can have as many communities as strays. Only its first can win without another vote, so
     * the rest are looked up and not listed.
     */
    private void addDecisiveVotes(int hub, Tally votes)
    {
        int first = memberships.offsets()[hub];
        int end = memberships.offsets()[hub + 1];
        for (int i = 0; i < votes.size(); i++) {
            if (Arrays.binarySearch(memberships.values(), first + 1, end, votes.key(i)) >= 0) {
                votes.add(votes.key(i), 1);
            }
        }
        votes.add(memberships.values()[first], 1);
    }

    private Cover grownCommunities(ChunkRunner runner)
    {
        Rows newcomers = Rows.groupBy(joined, communities.length);
        int[][] grown = communities.clone();
        runner.forEach(null, grown.length, CHUNK, (from, to) -> {
            for (int i = from; i < to; i++) {
                if (newcomers.length(i) > 0) {
                    grown[i] = union(communities[i], newcomers.copyOf(i));
                }
            }
        });
        return Cover.of(graph.vertexCount(), grown);
    }

    /** Joins two ascending arrays that have no value in common. */
    private static int[] union(int[] one, int[] other)
    {
        int[] both = new int[one.length + other.length];
        for (int i = 0, j = 0; i + j < both.length;) {
            both[i + j] =
                j == other.length || i < one.length && one[i] < other[j] ? one[i++] : other[j++];
        }
        return both;
    }
}
