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
    private final int parts;
    private final double[] inflows;
    private final Tally tally;

    /**
     * Takes over the arrays.
     *
     * @param rows the rows of the part's own vertices; their neighbours elsewhere have none
     * @param labels the community of each vertex
     * @param volumes that of each community in the whole graph
     * @param rate the resolution over the volume of the whole graph
     * @param parts the number of parts that move at once
     */
    public PartMoves(Adjacency rows, int[] labels, double[] volumes, double rate, int parts)
    {
        this.rows = rows;
        this.labels = labels;
        this.volumes = volumes;
        this.rate = rate;
        this.parts = parts;
        inflows = new double[volumes.length];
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
                inflows[labels[vertex]] -= strengths[turn];
                inflows[chosen[turn]] += strengths[turn];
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
        double others = Math.max(0, volume(best) - strength);
        double most = tally.sum(best) - charge * others + ROUNDING * strength;
        for (int i = 0; i < tally.size(); i++) {
            int community = tally.key(i);
            double value = tally.sum(community) - charge * volume(community);
            if (value > most) {
                most = value;
                best = community;
            }
        }
        tally.clear();
        return best;
    }

    /**
     * Each part is a random sample of the vertices, so the others are taken to move as this one
     * does. Otherwise all would crowd into the same community, and flee it together next time.
     */
    private double volume(int community)
    {
        double own = volumes[community] + inflows[community];
        return Math.max(own / 2, own + (parts - 1) * inflows[community]);
    }
}
