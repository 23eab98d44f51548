package pyjgrapht.clustering.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import pyjgrapht.concurrent.Execution;
import pyjgrapht.graph.Adjacency;
import pyjgrapht.graph.CompactGraph;

class MembershipModelTest
{
    private static final int VERTICES = 600;
    private static final int HOMES = 20;

    @ParameterizedTest
    @ValueSource(booleans = { false, true })
    void estimatesFollowEveryChangeOfMembership(boolean weighted)
    {
        SplittableRandom random = new SplittableRandom(0);
        int[] sources = IntStream.range(0, 4 * VERTICES).map(edge -> edge / 4).toArray();
        int[] targets = new int[sources.length];
        Arrays.setAll(targets, edge -> (sources[edge] + 5 + 9 * (edge % 4)) % VERTICES);
        double[] weights = weighted ? random.doubles(sources.length, 0.5, 2).toArray() : null;
        Adjacency graph = CompactGraph.of(VERTICES, sources, targets, weights, false).undirected();
        int[] homes = IntStream.range(0, VERTICES).map(v -> v * HOMES / VERTICES).toArray();
        MembershipModel model = new MembershipModel(graph, homes, HOMES);
        Execution.withThreads(2).run(runner -> {
            model.fit(1, runner);
            for (int round = 0; round < 30; round++) {
                model.estimate(false, runner);
                double outer = unexplainedWeight(model);
                assertTrue(outer > 0);
                assertEquals((model.total - outer + 1) / (outer + 1), model.odds, 1e-9);
                int vertex = random.nextInt(VERTICES);
                int[] both = { homes[vertex], (homes[vertex] + 1) % HOMES };
                boolean isShared = model.memberships[vertex].length > 1;
                model.assign(vertex, isShared ? new int[] { homes[vertex] } : both);
            }
            return null;
        });
    }

    private static double unexplainedWeight(MembershipModel model)
    {
        Adjacency graph = model.graph;
        double sum = 0;
        for (int vertex = 0; vertex < VERTICES; vertex++) {
            for (int slot = graph.offsets()[vertex]; slot < graph.offsets()[vertex + 1]; slot++) {
                int[] theirs = model.memberships[graph.neighbours()[slot]];
                boolean meet = Arrays.stream(model.memberships[vertex])
                    .anyMatch(community -> MembershipModel.holds(theirs, community));
                sum += meet ? 0 : graph.weight(slot);
            }
        }
        return sum;
    }
}
