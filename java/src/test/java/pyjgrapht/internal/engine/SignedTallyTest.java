package pyjgrapht.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

import org.junit.jupiter.api.Test;

class SignedTallyTest
{
    @Test
    void sumsLikeAMapInOrderOfFirstUseWhileItGrowsAndIsReused()
    {
        SplittableRandom random = new SplittableRandom(0);
        SignedTally tally = new SignedTally(0);
        for (int bound = 1; bound < 60; bound++) {
            tally.reserve(bound / 3 + 1);
            Map<Integer, Double> expected = new LinkedHashMap<>();
            for (int i = 0; i < bound; i++) {
                int key = random.nextInt(bound / 3 + 1);
                double amount = random.nextInt(-2, 3);
                tally.add(key, amount);
                if (amount != 0) {
                    expected.merge(key, amount, Double::sum);
                }
            }
            assertEquals(expected.size(), tally.size());
            Map<Integer, Double> taken = new LinkedHashMap<>();
            for (int i = 0; i < tally.size(); i++) {
                taken.put(tally.key(i), tally.take(tally.key(i)));
            }
            tally.restart();
            assertEquals(List.copyOf(expected.entrySet()), List.copyOf(taken.entrySet()));
        }
    }
}
