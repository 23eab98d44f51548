package pyjgrapht.graph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;

import org.junit.jupiter.api.Test;

import pyjgrapht.concurrent.Execution;

class CoverTest
{
    private static void assertCanonical(int vertexCount, int[][] sets)
    {
        Set<int[]> distinct = new TreeSet<>(
            Comparator.<int[]>comparingInt(set -> -set.length).thenComparing(Arrays::compare));
        Arrays.stream(sets).filter(set -> set != null && set.length > 0).forEach(distinct::add);
        int[][] expected = distinct.toArray(int[][]::new);
        Rows rows = Rows.of(Arrays.stream(sets).filter(Objects::nonNull).toArray(int[][]::new));
        Cover flat = Execution.withThreads(3).run(all -> Cover.ofRows(vertexCount, rows, all));
        for (Cover cover : List.of(Cover.of(vertexCount, sets), flat)) {
            assertEquals(expected.length, cover.size());
            assertArrayEquals(expected, cover.sets());
            assertArrayEquals(expected, cover.rows().toArrays());
        }
    }

    @Test
    void sortsAndDropsRepeatsWhetherTiesAreShortOrSpanManyChunks()
    {
        Random random = new Random(0);
        for (int vertexCount : new int[] { 1, 3, 40, 5000 }) {
            int[][] sets = new int[50_000][];
            Arrays.setAll(
                sets, at -> at % 50 == 0 ? null
                    : random.ints(random.nextInt(4), 0, vertexCount).sorted().distinct().toArray());
            assertCanonical(vertexCount, sets);
        }
    }

    @Test
    void mayBeEmpty()
    {
        assertCanonical(0, new int[0][]);
        assertCanonical(2, new int[][] { null, {} });
    }
}
