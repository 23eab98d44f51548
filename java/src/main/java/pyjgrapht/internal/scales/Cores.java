package pyjgrapht.internal.scales;

import java.util.Arrays;

import pyjgrapht.graph.Adjacency;
import pyjgrapht.graph.Labels;
import pyjgrapht.graph.Rows;

/**
 * The nodes on which a search runs: the vertices, or groups of finer cores.
 *
 * @param sizes the number of vertices in each
 * @param degrees the number of edge ends at each, whatever their weight
 * @param finer the cores that were grouped into these, or null for the vertices
 * @param groups for each finer core, the one here that holds it
 */
record Cores(double[] sizes, double[] degrees, Cores finer, int[] groups)
{
    static Cores ofVertices(Adjacency graph)
    {
        double[] sizes = new double[graph.vertexCount()];
        double[] degrees = new double[sizes.length];
        Arrays.fill(sizes, 1);
        for (int vertex = 0; vertex < sizes.length; vertex++) {
            degrees[vertex] = graph.degree(vertex);
            for (int slot = graph.offsets()[vertex];
                graph.weights() != null && slot < graph.offsets()[vertex + 1]; slot++)
            {
                degrees[vertex] -= graph.weight(slot) == 0 ? 1 : 0;
            }
        }
        return new Cores(sizes, degrees, null, null);
    }

    /** Returns labels, numbered from 0, for the groups that neither partition divides. */
    static int[] meet(int[] one, int[] other)
    {
        Rows members = Rows.groupBy(one, Labels.count(one));
        int[] meet = new int[one.length];
        int[] firsts = new int[Labels.count(other)];
        Arrays.fill(firsts, -1);
        for (int node : members.values()) {
            int first = firsts[other[node]];
            meet[node] = first >= 0 && one[first] == one[node] ? first : node;
            firsts[other[node]] = meet[node];
        }
        Labels.renumber(meet);
        return meet;
    }

    Cores group(int[] labels, int count)
    {
        return new Cores(
            Labels.sum(labels, sizes, count), Labels.sum(labels, degrees, count), this, labels);
    }

    boolean isFinerThan(Cores other)
    {
        return other.finer != null && (other.finer == this || isFinerThan(other.finer));
    }

    /** Carries labels of these cores down to the same or finer ones. */
    int[] expand(int[] labels, Cores target)
    {
        return this == target ? labels : finer.expand(Labels.compose(groups, labels), target);
    }
}
