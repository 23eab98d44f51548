package pyjgrapht.internal.scales;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.concurrent.Execution;
import pyjgrapht.graph.CompactGraph;
import pyjgrapht.graph.Labels;
import pyjgrapht.internal.engine.Kind;
import pyjgrapht.internal.engine.Level;

class MatchingTest
{
    private static final int VERTICES = 20_000;

    private final SplittableRandom random = new SplittableRandom(0);

    @Test
    void findsTheBestJaccardIndexWhicheverCoresThePartitionsAreOf()
    {
        Level base =
            Level.of(CompactGraph.of(VERTICES, new int[1], new int[1], null, false), Kind.PLAIN);
        Cores vertices = Cores.ofVertices(base.rows());
        Execution.withThreads(3).run(runner -> {
            int[] groups = labels(VERTICES, 40);
            Level level = base.contract(groups, 40, runner);
            Cores cores = vertices.group(groups, 40);
            Split fine = new Split(base, vertices, labels(VERTICES, 6), runner);
            Split coarse = new Split(level, cores, labels(40, 7), runner);
            Split coarser = new Split(level, cores, labels(40, 3), runner);
            check(fine, List.of(coarse, fine, coarser), vertices, runner);
            check(coarse, List.of(coarser, fine), vertices, runner);
            check(coarser, List.of(coarse), vertices, runner);
            return null;
        });
    }

    private int[] labels(int length, int count)
    {
        int[] labels = random.ints(length, 0, count).toArray();
        Labels.renumber(labels);
        return labels;
    }

    private static void check(Split split, List<Split> others, Cores vertices, ChunkRunner runner)
    {
        double[][] found = Matching.best(split, others, runner);
        int[] own = split.labelsOf(vertices);
        for (int i = 0; i < others.size(); i++) {
            int[] theirs = others.get(i).labelsOf(vertices);
            double[] expected = IntStream.range(0, split.count())
                .mapToDouble(one -> bestJaccard(own, one, theirs)).toArray();
            assertArrayEquals(expected, found[i], 1e-12);
        }
    }

    private static double bestJaccard(int[] own, int one, int[] theirs)
    {
        return IntStream.range(0, Labels.count(theirs)).mapToDouble(other -> {
            double both = IntStream.range(0, VERTICES)
                .filter(v -> own[v] == one && theirs[v] == other).count();
            return both / IntStream.range(0, VERTICES)
                .filter(v -> own[v] == one || theirs[v] == other).count();
        }).max().orElseThrow();
    }
}
