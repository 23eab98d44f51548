package pyjgrapht.internal.engine;

import java.util.Arrays;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.graph.IntList;
import pyjgrapht.graph.Prefetch;
import pyjgrapht.graph.Rows;

/**
 * The rows of a network's next level, in the pieces in which the threads summed them.
 */
final class Contraction
{
    private final boolean signed;
    private final int[] offsets;

    // The first group of each piece, and the number of groups.
    private final int[] firsts;
    private final Piece[] pieces;

    /** Counts of edges fit floats, so most pieces have those in place of doubles. */
    private record Piece(int[] neighbours, float[] narrow, double[] wide)
    {
    }

    /** Sums the rows of the nodes under each of the labels 0 to count - 1. */
    Contraction(GraphNetwork network, int[] labels, int count, ChunkRunner runner)
    {
        signed = network.signed;
        Rows groups = Rows.groupBy(labels, count);
        firsts = cut(groups, network.nodesInChunk());
        offsets = new int[count + 1];
        pieces = new Piece[firsts.length - 1];
        runner.forEach(
            null, pieces.length, 1, () -> new Merger(network, groups, labels),
            (merger, piece, end) -> pieces[piece] = merger.merge(firsts[piece], firsts[end]));
        for (int group = 0; group < count; group++) {
            offsets[group + 1] += offsets[group];
        }
    }

    /** Puts the pieces together, and lets them go. */
    GraphNetwork toNetwork(ChunkRunner runner)
    {
        int[] neighbours = new int[offsets[offsets.length - 1]];
        double[] weights = new double[neighbours.length];
        runner.forEach(null, pieces.length, 1, (at, end) -> {
            Piece piece = pieces[at];
            pieces[at] = null;
            int start = offsets[firsts[at]];
            System.arraycopy(piece.neighbours, 0, neighbours, start, piece.neighbours.length);
            if (piece.wide == null) {
                widen(piece.narrow, weights, start);
            } else {
                System.arraycopy(piece.wide, 0, weights, start, piece.wide.length);
            }
        });
        return new GraphNetwork(offsets, neighbours, weights, signed);
    }

    private static void widen(float[] narrow, double[] wide, int start)
    {
        for (int i = 0; i < narrow.length; i++) {
            wide[start + i] = narrow[i];
        }
    }

    /** Returns where runs of groups start, and end, that have about so many nodes each. */
    private static int[] cut(Rows groups, int nodesInPiece)
    {
        IntList starts = new IntList();
        for (int group = 0; group < groups.count();) {
            starts.add(group);
            int found = Arrays.binarySearch(
                groups.offsets(), group + 1, groups.count(),
                groups.offsets()[group] + nodesInPiece);
            group = found < 0 ? ~found : found;
        }
        starts.add(groups.count());
        return starts.toArray();
    }

    /** Sums the rows of each group's nodes into one. */
    private final class Merger
    {
        private final GraphNetwork network;
        private final Rows groups;
        private final int[] labels;
        private final SignedTally tally;
        private final Prefetch prefetch = new Prefetch();
        private int prefetched;

        private int[] neighbours = new int[0];
        private float[] narrow = new float[0];
        private double[] wide = new double[0];
        private int used;
        private boolean fitsFloats;

        Merger(GraphNetwork network, Rows groups, int[] labels)
        {
            this.network = network;
            this.groups = groups;
            this.labels = labels;
            tally = new SignedTally(groups.count());
        }

        Piece merge(int from, int to)
        {
            used = 0;
            fitsFloats = true;
            for (int group = from; group < to; group++) {
                sum(groups.offsets()[group], groups.offsets()[group + 1]);
                offsets[group + 1] = append(group);
            }
            return new Piece(
                Arrays.copyOf(neighbours, used), fitsFloats ? Arrays.copyOf(narrow, used) : null,
                fitsFloats ? null : Arrays.copyOf(wide, used));
        }

        private void sum(int from, int to)
        {
            for (int at = from; at < to; at++) {
                if (at >= prefetched) {
                    prefetched = network.prefetch(groups.values(), at, labels.length, prefetch);
                    prefetch.follow(labels);
                    tally.prefetch(prefetch);
                }
                tally.addRow(network, groups.values()[at], labels);
            }
        }

        private int append(int group)
        {
            if (used + tally.size() > neighbours.length) {
                neighbours = Arrays.copyOf(neighbours, 2 * (used + tally.size()));
                narrow = Arrays.copyOf(narrow, neighbours.length);
                wide = Arrays.copyOf(wide, neighbours.length);
            }
            int start = used;
            int end = used;
            for (int i = 0; i < tally.size(); i++) {
                int other = tally.key(i);
                double sum = tally.take(other);
                neighbours[end] = other;
                narrow[end] = (float) sum;
                wide[end] = sum;
                fitsFloats &= (float) sum == sum;
                end += -(other ^ group) >>> 31;
            }
            tally.restart();
            used = end;
            return end - start;
        }
    }
}
