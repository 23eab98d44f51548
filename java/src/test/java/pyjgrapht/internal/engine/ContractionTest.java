package pyjgrapht.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

import org.junit.jupiter.api.Test;

import pyjgrapht.concurrent.Execution;
import pyjgrapht.graph.Adjacency;

class ContractionTest
{
    @Test
    void sumsTheRowsOfEachGroupInOrderOfFirstUse()
    {
        SplittableRandom random = new SplittableRandom(0);
        // Many labels are hashed, and the hubs make that table grow; some labels go unused.
        int[][] sizes = { { 6, 9, 6 }, { 3000, 40_000, 50 }, { 90_000, 200_000, 80_000 } };
        for (int[] size : sizes) {
            for (boolean weighted : new boolean[] { false, true }) {
                Adjacency graph =
                    TestNetworks.withHubs(size[0], size[1], weighted, random).undirected();
                int[] labels = random.ints(size[0], 0, size[2]).toArray();
                GraphNetwork found = Execution.withThreads(3).run(
                    runner -> new GraphNetwork(graph, false).contract(labels, size[2], runner));
                List<Map<Integer, Double>> expected = byMaps(graph, labels, size[2]);
                for (int group = 0; group < size[2]; group++) {
                    assertEquals(List.copyOf(expected.get(group).entrySet()), row(found, group));
                }
            }
        }
    }

    private static List<Map.Entry<Integer, Double>> row(GraphNetwork network, int node)
    {
        List<Map.Entry<Integer, Double>> row = new ArrayList<>();
        for (int slot = network.offsets[node]; slot < network.offsets[node + 1]; slot++) {
            row.add(Map.entry(network.neighbours[slot], network.weight(slot)));
        }
        return row;
    }

    private static List<Map<Integer, Double>> byMaps(Adjacency graph, int[] labels, int count)
    {
        List<Map<Integer, Double>> rows = new ArrayList<>();
        while (rows.size() < count) {
            rows.add(new LinkedHashMap<>());
        }
        for (int vertex = 0; vertex < labels.length; vertex++) {
            for (int slot = graph.offsets()[vertex]; slot < graph.offsets()[vertex + 1]; slot++) {
                int other = labels[graph.neighbours()[slot]];
                if (other != labels[vertex] && graph.weight(slot) != 0) {
                    rows.get(labels[vertex]).merge(other, graph.weight(slot), Double::sum);
                }
            }
        }
        return rows;
    }
}
