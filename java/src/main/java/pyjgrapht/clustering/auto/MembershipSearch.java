package pyjgrapht.clustering.auto;

import static pyjgrapht.clustering.auto.MembershipModel.MOST_MEMBERSHIPS;

import java.util.Arrays;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.graph.Adjacency;
import pyjgrapht.graph.IntList;
import pyjgrapht.graph.Prefetch;
import pyjgrapht.graph.Rows;
import pyjgrapht.graph.Tally;

/**
 * Finds vertices' most probable communities under a {@link MembershipModel}, greedily. Each thread
 * needs its own instance.
 *
 * <p>
 * A vertex keeps its home, and stays there alone if it has no neighbour in it. Where its home as a
 * whole has more edges to a community than chance gives, the vertex must beat that rate: two
 * communities that merely lie side by side should not flow into each other.
 */
final class MembershipSearch
{
    private final MembershipModel model;
    private final Adjacency graph;
    private final double[] strengths;
    private final ChunkRunner runner;
    private final Rows rows;
    private final Prefetch prefetch = new Prefetch();

    // The edges that leave the home in hand, by the home of the other end.
    private final Tally homeWeights;
    private double homeVolume;

    // The slots of the vertex in hand that no chosen community explains, and their sums by
    // community: the number, the weight, and the weight divided among the other end's communities.
    private final IntList unexplained = new IntList();
    private final Tally edges;
    private final double[] weights;
    private final double[] shares;

    private final int[] chosen = new int[MOST_MEMBERSHIPS];
    private final double[] chosenWeights = new double[MOST_MEMBERSHIPS];
    private final double[] chosenLifts = new double[MOST_MEMBERSHIPS];

    MembershipSearch(MembershipModel model, ChunkRunner runner)
    {
        this.model = model;
        this.runner = runner;
        graph = model.graph;
        strengths = graph.strengths();
        rows = graph.rows();
        homeWeights = new Tally(model.sizes.length);
        edges = new Tally(model.sizes.length);
        weights = new double[model.sizes.length];
        shares = new double[model.sizes.length];
    }

    /** Writes the new communities of each resident of a home, or null for no change. */
    void propose(int home, int[][] proposals)
    {
        int[] residents = model.residents.copyOf(home);
        boolean isWeighed = false;
        for (int vertex : residents) {
            runner.checkpoint();
            // Any other vertex can only end up in its home alone.
            boolean undecided = model.strangers[vertex] >= 2
                && (model.pending[vertex] || model.memberships[vertex].length > 1);
            model.pending[vertex] = false;
            if (undecided && !isWeighed) {
                weighHome(residents);
                isWeighed = true;
            }
            int[] best = undecided ? search(vertex) : null;
            proposals[vertex] = Arrays.equals(best, model.memberships[vertex]) ? null : best;
        }
    }

    private void weighHome(int[] residents)
    {
        homeWeights.clear();
        homeVolume = 0;
        for (int i = 0, prefetched = 0; i < residents.length; i++) {
            if (i == prefetched) {
                prefetched = prefetch.takeRows(
                    rows, residents, i, residents.length, vertex -> model.strangers[vertex] > 0);
                prefetch.touch(model.homes);
            }
            homeVolume += strengths[residents[i]];
            if (model.strangers[residents[i]] > 0) {
                homeWeights.addByLabel(graph, residents[i], model.homes);
            }
        }
    }

    private int[] search(int vertex)
    {
        if (!chooseHome(vertex)) {
            return null;
        }
        int bestCount = 0;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int count = 1; count <= Math.min(MOST_MEMBERSHIPS, bestCount + 2)
            && (count == 1 || chooseNext(vertex, count)); count++)
        {
            double score = model.logPriors[count];
            for (int i = 0; i < count; i++) {
                score += evidence(chosen[i], chosenWeights[i], chosenLifts[i] / count);
            }
            if (score > bestScore) {
                bestScore = score;
                bestCount = count;
            }
        }
        int[] best = Arrays.copyOf(chosen, bestCount);
        Arrays.sort(best);
        return bestCount == 0 ? null : best;
    }

    /** Picks the home, if the vertex has an edge into it, and lists the other edges. */
    private boolean chooseHome(int vertex)
    {
        int home = model.homes[vertex];
        double inside = 0;
        double share = 0;
        unexplained.clear();
        for (int slot = graph.offsets()[vertex]; slot < graph.offsets()[vertex + 1]; slot++) {
            int[] theirs = model.memberships[graph.neighbours()[slot]];
            if (MembershipModel.holds(theirs, home)) {
                inside += graph.weight(slot);
                share += graph.weight(slot) / theirs.length;
            } else if (graph.weight(slot) > 0) {
                unexplained.add(slot);
            }
        }
        chosen[0] = home;
        chosenWeights[0] = inside;
        chosenLifts[0] = lift(vertex, home, 1, share, inside);
        return inside > 0;
    }

    /** Picks the community that best explains the edges left, and sets those edges aside. */
    private boolean chooseNext(int vertex, int count)
    {
        if (unexplained.size() < 2) {
            return false;
        }
        sumUnexplained();
        double best = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < edges.size(); i++) {
            int community = edges.key(i);
            // One edge is never evidence enough for a further community.
            if (edges.sum(community) < 2) {
                continue;
            }
            double lift = lift(vertex, community, count, shares[community], weights[community]);
            double evidence = evidence(community, weights[community], lift / count);
            if (evidence > best) {
                best = evidence;
                chosen[count - 1] = community;
                chosenWeights[count - 1] = weights[community];
                chosenLifts[count - 1] = lift;
            }
        }
        if (best == Double.NEGATIVE_INFINITY) {
            return false;
        }
        for (int i = unexplained.size() - 1; i >= 0; i--) {
            int other = graph.neighbours()[unexplained.get(i)];
            if (MembershipModel.holds(model.memberships[other], chosen[count - 1])) {
                unexplained.set(i, unexplained.get(unexplained.size() - 1));
                unexplained.removeLast();
            }
        }
        return true;
    }

    private void sumUnexplained()
    {
        for (int i = 0; i < edges.size(); i++) {
            weights[edges.key(i)] = 0;
            shares[edges.key(i)] = 0;
        }
        edges.clear();
        for (int i = 0; i < unexplained.size(); i++) {
            double weight = graph.weight(unexplained.get(i));
            int[] theirs = model.memberships[graph.neighbours()[unexplained.get(i)]];
            for (int community : theirs) {
                edges.add(community, 1);
                weights[community] += weight;
                shares[community] += weight / theirs.length;
            }
        }
    }

    /** Returns how much likelier an edge into a community is from a member than by chance. */
    private double lift(int vertex, int community, int count, double share, double weight)
    {
        int[] own = model.memberships[vertex];
        double ownShare = MembershipModel.holds(own, community) ? 1.0 / own.length : 0;
        double volume = model.volumes[community] + strengths[vertex] * (1.0 / count - ownShare);
        if (count > 1) {
            double usualShare = (homeWeights.sum(community) - share) / homeVolume;
            volume = Math.max(volume, usualShare * (1 + model.odds) * model.total);
        }
        return model.odds * model.total / volume * share / weight;
    }

    /** The log-likelihood ratio of edges into a community, and the log-prior of choosing it. */
    private double evidence(int community, double weight, double lift)
    {
        return weight / model.dispersion * Math.log(1 + lift)
            + Math.log((double) model.sizes[community] / model.homes.length);
    }
}
