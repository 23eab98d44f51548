package pyjgrapht.clustering.auto;

import java.util.function.Function;
import java.util.stream.IntStream;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.graph.Cover;
import pyjgrapht.graph.Rows;
import pyjgrapht.graph.Tally;
import pyjgrapht.internal.scales.Scale;
import pyjgrapht.internal.scales.Settling.Settled;

/**
 * The overlapping communities of one scale.
 *
 * @param stability that of each set of the cover
 * @param seams works out what the overlaps account for, which only the default scale needs
 */
record Resolved(Cover cover, double[] stability, Scale scale, Function<ChunkRunner, Seams> seams)
{
    static Resolved of(Settled partition, Overlaps overlaps, ChunkRunner runner)
    {
        int[][] sets = overlaps.add(partition.labels(), partition.leftOut().length, runner);
        for (int label = 0; label < sets.length; label++) {
            sets[label] = partition.leftOut()[label] ? null : sets[label];
        }
        Cover cover = Cover.of(partition.labels().length, sets);
        double[] stability = new double[cover.size()];
        for (int label = 0; label < sets.length; label++) {
            if (sets[label] != null) {
                stability[cover.indexOf(sets[label])] = Math.min(1, partition.stability()[label]);
            }
        }
        return new Resolved(
            cover, stability, partition.scale(),
            later -> Seams.of(overlaps.graph, partition.labels(), sets, later));
    }

    /** Returns for each community the first one above that holds most of it, or -1 for none. */
    int[] parentsIn(Cover above)
    {
        Rows owners = Rows.invert(above.sets(), above.vertexCount());
        Tally shared = new Tally(above.size());
        return IntStream.range(0, cover.size()).map(community -> {
            shared.clear();
            for (int vertex : cover.sets()[community]) {
                for (int at = owners.offsets()[vertex]; at < owners.offsets()[vertex + 1]; at++) {
                    shared.add(owners.values()[at], 1);
                }
            }
            return IntStream.range(0, shared.size()).map(shared::key).sorted()
                .reduce((one, other) -> shared.sum(other) > shared.sum(one) ? other : one)
                .orElse(-1);
        }).toArray();
    }
}
