package pyjgrapht.internal.scales;

import java.util.Arrays;

import pyjgrapht.graph.Adjacency;
import pyjgrapht.graph.CompactGraph;

/**
 * A graph's edges in arrays that may be changed: parallel ones summed, and in an order that does
 * not depend on the one in which they were given.
 */
record EdgeTable(int vertexCount, int[] sources, int[] targets, double[] weights, boolean directed)
{
    static EdgeTable of(CompactGraph graph, boolean directed)
    {
        Adjacency rows = directed ? graph.outgoing() : graph.undirected();
        int[] sources = new int[graph.edgeCount()];
        int[] targets = new int[sources.length];
        double[] weights = new double[sources.length];
        int count = 0;
        for (int vertex = 0; vertex < rows.vertexCount(); vertex++) {
            for (int slot = rows.offsets()[vertex]; slot <= rows.offsets()[vertex + 1]; slot++) {
                boolean loop = slot == rows.offsets()[vertex + 1];
                int other = loop ? vertex : rows.neighbours()[slot];
                double weight = loop ? rows.loopWeight(vertex) : rows.weight(slot);
                if (weight != 0 && (directed || other >= vertex)) {
                    sources[count] = vertex;
                    targets[count] = other;
                    weights[count++] = weight;
                }
            }
        }
        return new EdgeTable(
            rows.vertexCount(), Arrays.copyOf(sources, count), Arrays.copyOf(targets, count),
            Arrays.copyOf(weights, count), directed);
    }

    CompactGraph toGraph()
    {
        return CompactGraph.of(vertexCount, sources, targets, weights, directed);
    }
}
