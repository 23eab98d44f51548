package pyjgrapht.embedding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;

class FallingOrderTest
{
    @Test
    void sortsClustersOfAnyWidthAndSign()
    {
        Random random = new Random(0);
        for (int count : new int[] { 0, 1, 24, 25, 300, 9000 }) {
            double[] heights = IntStream.range(0, count).mapToDouble(
                i -> random.nextInt(5) - 1.5 + Math.scalb(random.nextDouble(), -random.nextInt(70)))
                .toArray();
            int[] vertices = IntStream.range(0, count).toArray();
            int[] expected = IntStream.of(vertices).boxed()
                .sorted(Comparator.comparingDouble(v -> -heights[v])).mapToInt(v -> v).toArray();
            new FallingOrder(heights).sort(vertices, count);
            assertArrayEquals(expected, vertices);
        }
    }

    @Test
    void noticesOneTieAnywhere()
    {
        Random random = new Random(0);
        for (int trial = 0; trial < 300; trial++) {
            int count = 2 + random.nextInt(1 << trial % 12);
            double[] heights = random.doubles(count, -1, 1).toArray();
            FallingOrder order = new FallingOrder(heights);
            int one = random.nextInt(count);
            heights[one] = trial % 2 == 0 ? heights[one] : 0.0;
            assertFalse(order.sort(IntStream.range(0, count).toArray(), count));
            heights[(one + 1 + random.nextInt(count - 1)) % count] =
                trial % 2 == 0 ? heights[one] : -0.0;
            assertTrue(order.sort(IntStream.range(0, count).toArray(), count));
        }
    }
}
