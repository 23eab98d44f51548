package pyjgrapht.clustering.auto;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.graph.Adjacency;
import pyjgrapht.graph.Rows;
import pyjgrapht.internal.scales.Scale;
import pyjgrapht.internal.scales.Survey;

/**
 * The weight of the edges that a partition cuts, by whether shared vertices account for them.
 *
 * <p>
 * Where groups meet in shared vertices, a partition must cut through those and toss up for their
 * side, so the true scale looks neither cohesive nor stable, and a coarser one wins. The sign is
 * that overlaps close most of the winner's seams.
 *
 * @param closed the weight whose ends share a community once overlaps are added
 * @param open the rest
 */
record Seams(double closed, double open)
{
    // The finer scales are tried until so many in a row have seams that stay open.
    private static final int PATIENCE = 3;
    private static final int VERTICES_IN_CHUNK = 1 << 12;

    static Seams of(Adjacency graph, int[] labels, int[][] sets, ChunkRunner runner)
    {
        Rows owners = Rows.invert(sets, labels.length);
        BitSet guests = guests(labels, sets);
        Seams[] chunks = new Seams[(labels.length + VERTICES_IN_CHUNK - 1) / VERTICES_IN_CHUNK];
        runner.forEach(
            null, labels.length, VERTICES_IN_CHUNK,
            (from, to) -> chunks[from / VERTICES_IN_CHUNK] =
                of(graph, labels, owners, guests, from, to));
        return new Seams(
            Arrays.stream(chunks).mapToDouble(Seams::closed).sum(),
            Arrays.stream(chunks).mapToDouble(Seams::open).sum());
    }

    /** Returns the vertices that are in a set other than their own. Only they can close a seam. */
    private static BitSet guests(int[] labels, int[][] sets)
    {
        BitSet guests = new BitSet(labels.length);
        for (int label = 0; label < sets.length; label++) {
            for (int at = 0; sets[label] != null && at < sets[label].length; at++) {
                if (labels[sets[label][at]] != label) {
                    guests.set(sets[label][at]);
                }
            }
        }
        return guests;
    }

    private static Seams of(
        Adjacency graph, int[] labels, Rows owners, BitSet guests, int from, int to)
    {
        double closed = 0;
        double open = 0;
        for (int vertex = from; vertex < to; vertex++) {
            for (int slot = graph.offsets()[vertex]; slot < graph.offsets()[vertex + 1]; slot++) {
                int other = graph.neighbours()[slot];
                if (other < vertex && labels[other] != labels[vertex] && graph.weight(slot) > 0) {
                    boolean shared =
                        (guests.get(vertex) || guests.get(other)) && share(owners, vertex, other);
                    closed += shared ? graph.weight(slot) : 0;
                    open += shared ? 0 : graph.weight(slot);
                }
            }
        }
        return new Seams(closed, open);
    }

    /** Goes on to finer scales for as long as overlaps close their seams, and returns the best. */
    static Resolved follow(
        Resolved start, Survey survey, Function<Scale, Resolved> resolve, ChunkRunner runner)
    {
        Resolved best = start;
        Seams most = start.seams().apply(runner);
        int setbacks = most.mostlyClosed() ? 0 : PATIENCE;
        for (Scale scale : survey.finerThan(start.scale())) {
            if (setbacks == PATIENCE) {
                break;
            }
            Resolved finer = resolve.apply(scale);
            Seams seams = finer.seams().apply(runner);
            setbacks = seams.mostlyClosed() ? 0 : setbacks + 1;
            if (setbacks == 0 && seams.net() > most.net()
                && finer.cover().size() > best.cover().size())
            {
                best = finer;
                most = seams;
            }
        }
        return best;
    }

    private boolean mostlyClosed()
    {
        return closed > 2 * open;
    }

    private double net()
    {
        return closed - open;
    }

    private static boolean share(Rows owners, int vertex, int other)
    {
        for (int i = owners.offsets()[vertex]; i < owners.offsets()[vertex + 1]; i++) {
            for (int j = owners.offsets()[other]; j < owners.offsets()[other + 1]; j++) {
                if (owners.values()[i] == owners.values()[j]) {
                    return true;
                }
            }
        }
        return false;
    }
}
