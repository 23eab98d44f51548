package pyjgrapht.clustering.auto;

import java.util.Arrays;
import java.util.BitSet;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.concurrent.ScratchPool;
import pyjgrapht.graph.Adjacency;
import pyjgrapht.graph.Labels;
import pyjgrapht.graph.Prefetch;
import pyjgrapht.graph.Rows;
import pyjgrapht.graph.Tally;

/**
 * A model of a graph with overlapping communities, fitted from a partition.
 *
 * <p>
 * An edge of a vertex goes anywhere with some probability, the mixing; otherwise it goes into one
 * of the vertex's communities, each as likely as the next. Its other end is drawn in proportion to
 * degree, which a vertex divides equally among its communities. In a round each vertex takes its
 * most probable communities. The mixing, and how common each number of communities is, are then
 * estimated anew, so a graph without overlap teaches the model to expect none.
 *
 * <p>
 * In real graphs the edges that no community explains come in bunches, as the model's do not. The
 * evidence is divided by how much more they vary than independent edges would.
 */
final class MembershipModel
{
    static final int MOST_MEMBERSHIPS = 12;

    private static final int MOST_ROUNDS = 10;
    private static final int SLOTS_TO_SPEND = 4_000_000;
    private static final double MOST_DISPERSION = 1.1;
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

    // The vertices with a neighbour that changed since their last turn. Before any change, only
    // those with two neighbours in one other home, since one edge is never evidence enough.
    final boolean[] pending;

    final int[][] memberships;
    final double[] volumes;
    final int[] sizes;

    // By number of communities; and the odds that an edge is within a community.
    final double[] logPriors = new double[MOST_MEMBERSHIPS + 1];
    final double[] frequencies = new double[MOST_MEMBERSHIPS + 1];
    double odds;
    double dispersion = 1;

    private final ScratchPool<Tally> tallies;

    // Each vertex's edges that no community explains: their weight, and the sum of its squares by
    // home. These hold while the vertex and its neighbours keep their communities.
    private final double[] outerWeights;
    private final double[] bunching;
    private final boolean[] summed;

    MembershipModel(Adjacency graph, int[] homes, int count)
    {
        this.graph = graph;
        this.homes = homes;
        total = graph.totalStrength();
        residents = Rows.groupBy(homes, count);
        strangers = new int[homes.length];
        memberships = new int[homes.length][];
        pending = new boolean[homes.length];
        Arrays.fill(pending, true);
        outerWeights = new double[homes.length];
        bunching = new double[homes.length];
        summed = new boolean[homes.length];
        volumes = new double[count];
        sizes = new int[count];
        tallies = new ScratchPool<>(() -> new Tally(count));
        int[][] alone = new int[count][];
        Arrays.setAll(alone, home -> new int[] { home });
        for (int vertex = 0; vertex < homes.length; vertex++) {
            memberships[vertex] = alone[homes[vertex]];
            account(vertex, 1);
        }
    }

    /** Takes up to ten rounds where they are cheap, and otherwise the least that is given. */
    void fit(int leastRounds, ChunkRunner runner)
    {
        ScratchPool<MembershipSearch> searches =
            new ScratchPool<>(() -> new MembershipSearch(this, runner));
        runner.forEach(
            null, homes.length, VERTICES_IN_CHUNK, tallies.forOneLoop(), this::countStrangers);
        int[][] proposals = new int[homes.length][];
        int changes = homes.length;
        int slots = graph.neighbours().length;
        int rounds = Math.max(leastRounds, Math.min(MOST_ROUNDS, SLOTS_TO_SPEND / (1 + slots)));
        // The second round is the first to know the dispersion.
        for (int round = 0; round < rounds && changes > (round > 1 ? homes.length / 100 : 0);
            round++)
        {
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
    }

    /** Tells whether the edges that no community explains look independent. */
    boolean fits()
    {
        return dispersion <= MOST_DISPERSION;
    }

    void assign(int vertex, int[] communities)
    {
        account(vertex, -1);
        memberships[vertex] = communities;
        account(vertex, 1);
        summed[vertex] = false;
        for (int slot = graph.offsets()[vertex]; slot < graph.offsets()[vertex + 1]; slot++) {
            summed[graph.neighbours()[slot]] = false;
            pending[graph.neighbours()[slot]] = true;
        }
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

    /** For memberships that are still the partition. */
    private void countStrangers(Tally otherHomes, int from, int to)
    {
        Prefetch prefetch = new Prefetch();
        int prefetched = graph.offsets()[from];
        for (int vertex = from; vertex < to; vertex++) {
            while (prefetched < graph.offsets()[vertex + 1] && Prefetch.pays(homes.length)) {
                prefetched = prefetch.take(graph.neighbours(), prefetched, graph.offsets()[to]);
                prefetch.touch(homes);
            }
            countStrangers(otherHomes, vertex);
        }
    }

    private void countStrangers(Tally otherHomes, int vertex)
    {
        int count = 0;
        for (int slot = graph.offsets()[vertex]; slot < graph.offsets()[vertex + 1]; slot++) {
            int home = homes[graph.neighbours()[slot]];
            if (home != homes[vertex]) {
                count++;
                otherHomes.add(home, 1);
            }
        }
        strangers[vertex] = count;
        pending[vertex] = otherHomes.size() < count;
        if (graph.weights() == null) {
            noteOuterEdges(vertex, otherHomes);
        }
        otherHomes.clear();
    }

    private int accept(int home, int[][] proposals)
    {
        int changes = 0;
        for (int at = residents.offsets()[home]; at < residents.offsets()[home + 1]; at++) {
            int vertex = residents.values()[at];
            if (proposals[vertex] != null) {
                assign(vertex, proposals[vertex]);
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

    /** Estimates the model's numbers from the memberships; at first, from a partition. */
    void estimate(boolean first, ChunkRunner runner)
    {
        BitSet away = awayFromHome();
        var scratch = tallies.forOneLoop();
        runner.forEach(null, homes.length, VERTICES_IN_CHUNK, scratch, (tally, from, to) -> {
            for (int vertex = from; vertex < to; vertex++) {
                if (!summed[vertex]) {
                    sumOuterEdges(vertex, away, tally);
                    noteOuterEdges(vertex, tally);
                    tally.clear();
                }
            }
        });
        // One imagined observation keeps each estimate away from zero.
        Arrays.setAll(frequencies, count -> Math.pow(0.5, count));
        // The partition's lack of overlap is no evidence.
        for (int vertex = 0; !first && vertex < homes.length; vertex++) {
            frequencies[memberships[vertex].length]++;
        }
        double orders = 1;
        for (int count = 1; count < logPriors.length; count++) {
            orders *= count;
            logPriors[count] = Math.log(frequencies[count] * orders);
        }
        double outer = Arrays.stream(outerWeights).sum();
        odds = (total - outer + 1) / (outer + 1);
        dispersion = first || outer == 0 ? 1 : dispersion(outer);
    }

    /** Returns the variance of a vertex's outer weight to one home, over its mean. */
    private double dispersion(double outer)
    {
        double sameHomeByChance = Arrays.stream(Labels.sum(homes, outerWeights, sizes.length))
            .map(weight -> weight / outer * (weight / outer)).sum();
        double pairs = Arrays.stream(outerWeights).map(weight -> weight * weight).sum() - outer;
        return Math.max(
            1, (Arrays.stream(bunching).sum() - Math.max(0, pairs) * sameHomeByChance) / outer);
    }

    /** Returns the vertices that are not just in their home. Unlike the rest, it fits the cache. */
    private BitSet awayFromHome()
    {
        BitSet away = new BitSet(homes.length);
        for (int vertex = 0; vertex < homes.length; vertex++) {
            if (memberships[vertex].length != 1 || memberships[vertex][0] != homes[vertex]) {
                away.set(vertex);
            }
        }
        return away;
    }

    /** Sums the edges whose ends share no community, by the home of the other end. */
    private void sumOuterEdges(int vertex, BitSet away, Tally tally)
    {
        int end = strangers[vertex] == 0 ? 0 : graph.offsets()[vertex + 1];
        boolean isAway = away.get(vertex);
        for (int slot = graph.offsets()[vertex]; slot < end; slot++) {
            int other = graph.neighbours()[slot];
            if (homes[other] != homes[vertex]
                && !((isAway || away.get(other)) && meet(memberships[vertex], memberships[other])))
            {
                tally.add(homes[other], graph.weight(slot));
            }
        }
    }

    private void noteOuterEdges(int vertex, Tally byHome)
    {
        double weight = 0;
        double squares = 0;
        for (int i = 0; i < byHome.size(); i++) {
            double sum = byHome.sum(byHome.key(i));
            weight += sum;
            squares += sum * sum;
        }
        outerWeights[vertex] = weight;
        bunching[vertex] = squares;
        summed[vertex] = true;
    }

    private static boolean meet(int[] communities, int[] others)
    {
        for (int community : communities) {
            if (holds(others, community)) {
                return true;
            }
        }
        return false;
    }
}
