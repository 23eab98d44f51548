package pyjgrapht.internal.parts;

import pyjgrapht.graph.Adjacency;
import pyjgrapht.graph.Tally;

/**
 * One sweep of local moving in a part that sees its neighbours' communities as of the last sweep.
 */
public final class PartMoves
{
    private static final double ROUNDING = 1e-11;

    private final Adjacency rows;
    private final int[] labels;
    private final double[] volumes;
    private final double rate;
    private final Tally tally;

    /**
     * Takes over the arrays.
     *
     * @param rows the rows of the part's own vertices; their neighbours elsewhere have none
     * @param labels the community of each vertex
     * @param volumes that of each community in the whole graph
     * @param rate the resolution over the volume of the whole graph
     */
    public PartMoves(Adjacency rows, int[] labels, double[] volumes, double rate)
    {
        this.rows = rows;
        this.labels = labels;
        this.volumes = volumes;
        this.rate = rate;
        tally = new Tally(volumes.length);
    }

    /** Gives some vertices, of the given strengths, a turn each, and returns their communities. */
    public int[] sweep(int[] turns, double[] strengths)
    {
        int[] chosen = new int[turns.length];
        for (int turn = 0; turn < turns.length; turn++) {
            int vertex = turns[turn];
            chosen[turn] = best(vertex, strengths[turn]);
            if (chosen[turn] != labels[vertex]) {
                volumes[labels[vertex]] -= strengths[turn];
                volumes[chosen[turn]] += strengths[turn];
                labels[vertex] = chosen[turn];
            }
        }
        return chosen;
    }

    private int best(int vertex, double strength)
    {
        tally.addByLabel(rows, vertex, labels);
        double charge = rate * strength;
        int best = labels[vertex];
        double most = tally.sum(best) - charge * (volumes[best] - strength) + ROUNDING * strength;
        for (int i = 0; i < tally.size(); i++) {
            int community = tally.key(i);
            double value = tally.sum(community) - charge * volumes[community];
            if (value > most) {
                most = value;
                best = community;
            }
        }
        tally.clear();
        return best;
    }
}
