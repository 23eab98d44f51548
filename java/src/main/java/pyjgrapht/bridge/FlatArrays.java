package pyjgrapht.bridge;

import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import pyjgrapht.graph.CompactGraph;

/**
 * Packs boxed values into primitive arrays, which cross the bridge in one copy.
 */
public final class FlatArrays
{
    private FlatArrays()
    {
    }

    /**
     * Boxes vertices.
     *
     * @param values the vertices
     * @return them as a set
     */
    public static Set<Integer> box(int[] values)
    {
        return IntStream.of(values).boxed().collect(Collectors.toSet());
    }

    /**
     * Lists the ends of a graph's edges.
     *
     * @param graph the graph
     * @return the sources, and the targets
     */
    public static int[][] ends(CompactGraph graph)
    {
        return new int[][] { IntStream.range(0, graph.edgeCount()).map(graph::source).toArray(),
            IntStream.range(0, graph.edgeCount()).map(graph::target).toArray() };
    }

    /**
     * Lists the weights of a graph's edges.
     *
     * @param graph the graph
     * @return the weights
     */
    public static double[] weights(CompactGraph graph)
    {
        return IntStream.range(0, graph.edgeCount()).mapToDouble(graph::weight).toArray();
    }

    /**
     * Unboxes integers.
     *
     * @param values the integers
     * @return them, in order
     */
    public static int[] unbox(Collection<Integer> values)
    {
        return values.stream().mapToInt(Integer::intValue).toArray();
    }
}
