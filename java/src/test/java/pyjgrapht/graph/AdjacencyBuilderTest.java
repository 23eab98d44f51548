package pyjgrapht.graph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;

class AdjacencyBuilderTest
{
    @Test
    void millionsOfShortRowsAreSortedAndFolded()
    {
        SplittableRandom random = new SplittableRandom(0);
        int n = 300_000;
        int m = 4_300_000;
        // Near ends give loops and repeats, and the last vertices have no edge.
        int[] sources = random.ints(m, 0, n - 300).toArray();
        int[] targets = Arrays.stream(sources).map(end -> end + random.nextInt(200)).toArray();
        Adjacency rows = CompactGraph.adopt(n, sources, targets, null, false).undirected();

        byte[] counts = new byte[200 * n];
        IntStream.range(0, m).forEach(edge -> counts[199 * sources[edge] + targets[edge]]++);
        for (int vertex = 0; vertex < n; vertex += 7) {
            int own = vertex;
            int[] expected = IntStream.range(Math.max(0, own - 199), own + 200)
                .filter(other -> other != own && count(counts, own, other) > 0).toArray();
            assertArrayEquals(expected, rows.rows().copyOf(own));
            assertEquals(count(counts, own, own), rows.loopWeight(own));
            for (int i = 0; i < expected.length; i++) {
                assertEquals(count(counts, own, expected[i]), rows.weight(rows.offsets()[own] + i));
            }
        }
    }

    private static int count(byte[] counts, int one, int other)
    {
        return counts[199 * Math.min(one, other) + Math.max(one, other)];
    }
}
