package pyjgrapht.clustering.auto;

import java.util.Arrays;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.concurrent.ScratchPool;
import pyjgrapht.graph.Adjacency;
import pyjgrapht.graph.Cover;
import pyjgrapht.graph.Rows;

/**
 * A model of a graph with overlapping communities, fitted from a partition.
 *
 * <p>
 * An edge of a vertex goes anywhere with some probability, the mixing; otherwise it goes into one
 * of the vertex's communities, each as likely as the next. Its other end is drawn in proportion to
 * degree, which a vertex divides equally among its communities. In a round each vertex takes its
 * most probable communities. The mixing, and how common each number of communities is, are then
 * estimated anew, so a graph without overlap teaches the model to expect none.
 */
final class MembershipModel
{
    static final int MOST_MEMBERSHIPS = 12;

    private static final int MOST_ROUNDS = 10;
    private static final int BATCHES = 16;
    private static final int CHUNK = 8;
    private static final int VERTICES_IN_CHUNK = 1 << 12;

    final Adjacency graph;
    final double total;

    // The community that the partition gave each vertex, and the vertices that each was given.
    final int[] homes;
    final Rows residents;

    // How many of each vertex's neighbours have another home.
    final int[] strangers;

    final int[][] memberships;
    final double[] volumes;
    final int[] sizes;

    // By number of communities; and the odds that an edge is within a community.
    final double[] logPriors = new double[MOST_MEMBERSHIPS + 1];
    double odds;

    MembershipModel(Adjacency graph, int[] homes, int count)
    {
        this.graph = graph;
        this.homes = homes;
        total = graph.totalStrength();
        residents = Rows.groupBy(homes, count);
        strangers = new int[homes.length];
        memberships = new int[homes.length][];
        volumes = new double[count];
        sizes = new int[count];
        int[][] alone = new int[count][];
        Arrays.setAll(alone, home -> new int[] { home });
        for (int vertex = 0; vertex < homes.length; vertex++) {
            memberships[vertex] = alone[homes[vertex]];
            account(vertex, 1);
        }
    }

    Cover fit(ChunkRunner runner)
    {
        ScratchPool<MembershipSearch> searches =
            new ScratchPool<>(() -> new MembershipSearch(this, runner));
        runner.forEach(null, homes.length, VERTICES_IN_CHUNK, this::countStrangers);
        int[][] proposals = new int[homes.length][];
        int changes = homes.length;
        for (int round = 0; round < MOST_ROUNDS && changes > homes.length / 100; round++) {
            estimate(round == 0, runner);
            changes = 0;
            // The homes of a batch all see the same state, so threads cannot affect the result.
            for (int batch = 0; batch < BATCHES; batch++) {
                runner.report("finding overlaps", batch, BATCHES);
                int first = batch;
                int count = (sizes.length + BATCHES - 1 - batch) / BATCHES;
                runner.forEach(null, count, CHUNK, searches.forOneLoop(), (search, from, to) -> {
                    for (int i = from; i < to; i++) {
                        search.propose(first + i * BATCHES, proposals);
                    }
                });
                for (int home = batch; home < sizes.length; home += BATCHES) {
                    changes += accept(home, proposals);
                }
            }
        }
        return Cover.ofRows(homes.length, Rows.invert(memberships, sizes.length), runner);
    }

    static boolean holds(int[] communities, int community)
    {
        for (int each : communities) {
            if (each == community) {
                return true;
            }
        }
        return false;
    }

    private void countStrangers(int from, int to)
    {
        for (int vertex = from; vertex < to; vertex++) {
            int count = 0;
            for (int slot = graph.offsets()[vertex]; slot < graph.offsets()[vertex + 1]; slot++) {
                count += homes[graph.neighbours()[slot]] == homes[vertex] ? 0 : 1;
            }
            strangers[vertex] = count;
        }
    }

    private int accept(int home, int[][] proposals)
    {
        int changes = 0;
        for (int at = residents.offsets()[home]; at < residents.offsets()[home + 1]; at++) {
            int vertex = residents.values()[at];
            if (proposals[vertex] != null) {
                account(vertex, -1);
                memberships[vertex] = proposals[vertex];
                account(vertex, 1);
                changes++;
            }
        }
        return changes;
    }

    private void account(int vertex, int sign)
    {
        for (int community : memberships[vertex]) {
            volumes[community] += sign * graph.strengths()[vertex] / memberships[vertex].length;
            sizes[community] += sign;
        }
    }

    private void estimate(boolean first, ChunkRunner runner)
    {
        double[] outerWeights = new double[homes.length];
        runner.forEach(null, homes.length, VERTICES_IN_CHUNK, (from, to) -> {
            for (int vertex = from; vertex < to; vertex++) {
                outerWeights[vertex] = strangers[vertex] == 0 ? 0 : outerWeight(vertex);
            }
        });
        double[] counts = new double[logPriors.length];
        double outer = 0;
        for (int vertex = 0; vertex < homes.length; vertex++) {
            // The partition's lack of overlap is no evidence.
            counts[memberships[vertex].length] += first ? 0 : 1;
            outer += outerWeights[vertex];
        }
        // One imagined observation keeps each estimate away from zero.
        odds = (total - outer + 1) / (outer + 1);
        for (int count = 1; count < logPriors.length; count++) {
            logPriors[count] =
                Math.log(counts[count] + Math.pow(0.5, count)) + PartitionCode.logFactorial(count);
        }
    }

    private double outerWeight(int vertex)
    {
        double outer = 0;
        for (int slot = graph.offsets()[vertex]; slot < graph.offsets()[vertex + 1]; slot++) {
            int other = graph.neighbours()[slot];
            boolean inner = homes[other] == homes[vertex];
            for (int i = 0; !inner && i < memberships[vertex].length; i++) {
                inner = holds(memberships[other], memberships[vertex][i]);
            }
            outer += inner ? 0 : graph.weight(slot);
        }
        return outer;
    }
}
