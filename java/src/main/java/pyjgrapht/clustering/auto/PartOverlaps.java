package pyjgrapht.clustering.auto;

import java.util.Arrays;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.concurrent.Execution;
import pyjgrapht.graph.Adjacency;
import pyjgrapht.graph.Rows;
import pyjgrapht.graph.Tally;

/**
 * One round of the search for overlaps in one part of a graph that is spread over a cluster. The
 * part has the rows of the residents of some homes, and knows the communities of their neighbours
 * as of the last round. It estimates the model's numbers from those rows. It is not API.
 *
 * @hidden
 */
public final class PartOverlaps
{
    private final MembershipModel model;
    private final int nodeCount;
    private final int communityCount;
    private final double ownVolume;

    /**
     * Sets up the model.
     *
     * @param rows the rows, in mean weights; a neighbour that lives elsewhere has an empty one
     * @param homes the home of each node
     * @param memberships the communities of each node
     * @param volumes that of each community in the whole graph
     * @param sizes the number of each community's members in the whole graph
     * @param volume that of the whole graph
     */
    public PartOverlaps(
        Adjacency rows, int[] homes, Rows memberships, double[] volumes, int[] sizes, double volume)
    {
        nodeCount = homes.length;
        communityCount = volumes.length;
        ownVolume = rows.totalStrength();
        // One more node, at home alone, stands for the rest of the graph's weight.
        int[] offsets = Arrays.copyOf(rows.offsets(), nodeCount + 2);
        offsets[nodeCount + 1] = offsets[nodeCount];
        double[] loops = new double[nodeCount + 1];
        loops[nodeCount] = Math.max(0, volume - ownVolume) / 2;
        int[] allHomes = Arrays.copyOf(homes, nodeCount + 1);
        allHomes[nodeCount] = communityCount;
        model = new MembershipModel(
            new Adjacency(offsets, rows.neighbours(), rows.weights(), loops), allHomes,
            communityCount + 1);
        for (int node = 0; node < nodeCount; node++) {
            if (memberships.length(node) > 1) {
                model.memberships[node] = memberships.copyOf(node);
            }
            for (int slot = offsets[node]; slot < offsets[node + 1]; slot++) {
                model.strangers[node] += homes[rows.neighbours()[slot]] == homes[node] ? 0 : 1;
            }
        }
        System.arraycopy(volumes, 0, model.volumes, 0, communityCount);
        System.arraycopy(sizes, 0, model.sizes, 0, communityCount);
    }

    /**
     * Gives each node that has a row its most probable communities.
     *
     * @param vertexCount that of the whole graph
     * @param first whether the memberships are still a partition
     * @param last whether to keep communities from taking in most of another's residents
     * @param execution where it runs
     * @return the communities of each node
     */
    public Rows improve(double vertexCount, boolean first, boolean last, Execution execution)
    {
        return execution.run(runner -> {
            estimate(vertexCount, first, runner);
            MembershipSearch search = new MembershipSearch(model, runner);
            int[][] proposals = new int[nodeCount][];
            Tally visits = new Tally(communityCount);
            for (int home = 0; home < communityCount; home++) {
                int[] residents = Arrays.stream(model.residents.copyOf(home))
                    .filter(node -> model.strangers[node] > 0).toArray();
                if (residents.length > 0) {
                    search.propose(home, proposals);
                    Arrays.stream(residents).filter(node -> proposals[node] != null)
                        .forEach(node -> model.assign(node, proposals[node]));
                }
                if (last) {
                    restrain(home, residents, visits);
                }
            }
            return Rows.of(Arrays.copyOf(model.memberships, nodeCount));
        });
    }

    /** The model takes its graph for the whole, which two of its estimates must make up for. */
    private void estimate(double vertexCount, boolean first, ChunkRunner runner)
    {
        model.estimate(first, runner);
        model.odds = (model.odds + 1) * (ownVolume + 2) / (model.total + 2) - 1;
        for (int count = 1; count < model.logPriors.length; count++) {
            model.logPriors[count] += count * Math.log(model.homes.length / vertexCount);
        }
    }

    private void restrain(int home, int[] residents, Tally visits)
    {
        for (int node : residents) {
            Arrays.stream(model.memberships[node]).forEach(community -> visits.add(community, 1));
        }
        double half = model.residents.length(home) / 2.0;
        for (int node : residents) {
            model.memberships[node] = Arrays.stream(model.memberships[node])
                .filter(community -> community == home || visits.sum(community) <= half).toArray();
        }
        visits.clear();
    }
}
