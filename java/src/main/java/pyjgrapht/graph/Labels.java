package pyjgrapht.graph;

import java.util.Arrays;

/**
 * Operations on a partition that is held as one label for each vertex.
 *
 * @hidden
 */
public final class Labels
{
    private Labels()
    {
    }

    /**
     * Gives each vertex a label of its own.
     *
     * @param count the number of vertices
     * @return the numbers 0 to count - 1
     */
    public static int[] singletons(int count)
    {
        int[] labels = new int[count];
        for (int vertex = 0; vertex < count; vertex++) {
            labels[vertex] = vertex;
        }
        return labels;
    }

    /**
     * Renumbers labels from 0, in order of first appearance.
     *
     * @param labels the labels, each below their number; changed in place
     * @return the number of distinct labels
     */
    public static int renumber(int[] labels)
    {
        return renumber(labels, labels.length);
    }

    /**
     * Renumbers labels from 0, in order of first appearance.
     *
     * @param labels the labels; changed in place
     * @param bound more than any label
     * @return the number of distinct labels
     */
    public static int renumber(int[] labels, int bound)
    {
        int[] numbers = new int[bound];
        int count = 0;
        for (int vertex = 0; vertex < labels.length; vertex++) {
            if (numbers[labels[vertex]] == 0) {
                numbers[labels[vertex]] = ++count;
            }
            labels[vertex] = numbers[labels[vertex]] - 1;
        }
        return count;
    }

    /**
     * Returns one more than the largest label.
     *
     * @param labels the labels
     * @return their number, if they are numbered from 0 without gaps
     */
    public static int count(int[] labels)
    {
        int most = -1;
        for (int label : labels) {
            most = Math.max(most, label);
        }
        return most + 1;
    }

    /**
     * Looks up each label in a second labelling.
     *
     * @param inner the group of each vertex
     * @param outer the label of each group
     * @return the label of each vertex
     */
    public static int[] compose(int[] inner, int[] outer)
    {
        int[] composed = new int[inner.length];
        for (int vertex = 0; vertex < inner.length; vertex++) {
            composed[vertex] = outer[inner[vertex]];
        }
        return composed;
    }

    /**
     * Sums values by label.
     *
     * @param labels the label of each vertex
     * @param values the value of each vertex
     * @param count one more than the largest label
     * @return the sum for each label
     */
    public static double[] sum(int[] labels, double[] values, int count)
    {
        double[] sums = new double[count];
        for (int vertex = 0; vertex < labels.length; vertex++) {
            sums[labels[vertex]] += values[vertex];
        }
        return sums;
    }

    /**
     * Labels the vertices by the sets of a partition.
     *
     * @param vertexCount the number of vertices
     * @param sets the sets
     * @return the position of each vertex's set
     * @throws IllegalArgumentException if a vertex is in no set or in several
     */
    public static int[] ofPartition(int vertexCount, int[][] sets)
    {
        int[] labels = new int[vertexCount];
        Arrays.fill(labels, -1);
        long members = 0;
        for (int label = 0; label < sets.length; label++) {
            members += sets[label].length;
            for (int vertex : sets[label]) {
                labels[vertex] = label;
            }
        }
        if (members != vertexCount || Arrays.stream(labels).anyMatch(label -> label < 0)) {
            throw new IllegalArgumentException(
                "not a partition: every vertex must be in exactly one cluster");
        }
        return labels;
    }
}
