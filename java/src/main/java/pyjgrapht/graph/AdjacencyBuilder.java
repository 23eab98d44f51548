package pyjgrapht.graph;

import java.util.Arrays;

/**
 * Turns an edge list into an {@link Adjacency}, by a counting sort and then a sort of the rows.
 */
final class AdjacencyBuilder
{
    private static final int VERTICES_IN_BLOCK = 1 << 8;

    // With this many arcs a counting sort waits for memory. Short rows sort sooner one by one.
    private static final int ARCS_BEYOND_CACHE = 1 << 23;
    private static final int LONGEST_MEAN_ROW = 64;

    private final int vertexCount;
    private final double[] edgeWeights;
    private final boolean symmetric;
    private final int[] offsets;
    private int[] neighbours;
    private double[] weights;
    private double[] loops;

    // The arcs after the first sort, which is by head.
    private final int[] byHead;
    private int[] arcTails;
    private double[] arcWeights;

    private AdjacencyBuilder(int vertexCount, double[] edgeWeights, boolean symmetric)
    {
        this.vertexCount = vertexCount;
        this.edgeWeights = edgeWeights == null || areAllOne(edgeWeights) ? null : edgeWeights;
        this.symmetric = symmetric;
        offsets = new int[vertexCount + 1];
        byHead = new int[vertexCount + 1];
    }

    /** Lists each edge's target in the row of its source, and the reverse if symmetric. */
    static Adjacency build(int vertexCount, EdgeEnds ends, double[] edgeWeights, boolean symmetric)
    {
        AdjacencyBuilder builder = new AdjacencyBuilder(vertexCount, edgeWeights, symmetric);
        builder.sortByHead(ends);
        if (builder.hasManyShortRows()) {
            builder.sortInPlace();
        } else {
            builder.sortByTail();
        }
        builder.arcTails = null;
        builder.arcWeights = null;
        if (builder.hasLoopOrRepeat()) {
            builder.foldLoopsAndRepeats();
        }
        return new Adjacency(builder.offsets, builder.neighbours, builder.weights, builder.loops);
    }

    private static boolean areAllOne(double[] values)
    {
        for (double value : values) {
            if (value != 1) {
                return false;
            }
        }
        return true;
    }

    private void sortByHead(EdgeEnds ends)
    {
        ends.readAll(this::countArcs);
        arcTails = new int[Rows.accumulate(byHead)];
        arcWeights = edgeWeights == null ? null : new double[arcTails.length];
        if (symmetric) {
            System.arraycopy(byHead, 0, offsets, 0, offsets.length);
        } else {
            Rows.accumulate(offsets);
        }
        ends.readAll(this::placeArcs);
    }

    private void countArcs(int first, int count, int[] tails, int[] heads)
    {
        int[] byTail = symmetric ? byHead : offsets;
        for (int i = 0; i < count; i++) {
            byHead[heads[i]]++;
            if (!symmetric || tails[i] != heads[i]) {
                byTail[tails[i]]++;
            }
        }
    }

    private void placeArcs(int first, int count, int[] tails, int[] heads)
    {
        for (int i = 0; i < count; i++) {
            int arc = --byHead[heads[i]];
            int reverse = arc;
            arcTails[arc] = tails[i];
            if (symmetric && tails[i] != heads[i]) {
                reverse = --byHead[tails[i]];
                arcTails[reverse] = heads[i];
            }
            if (edgeWeights != null) {
                arcWeights[arc] = edgeWeights[first + i];
                arcWeights[reverse] = edgeWeights[first + i];
            }
        }
    }

    private boolean hasManyShortRows()
    {
        return symmetric && edgeWeights == null && arcTails.length >= ARCS_BEYOND_CACHE
            && arcTails.length / vertexCount <= LONGEST_MEAN_ROW;
    }

    /** The tails of a head are its neighbours already, if the graph is symmetric. */
    private void sortInPlace()
    {
        neighbours = arcTails;
        System.arraycopy(byHead, 0, offsets, 0, offsets.length);
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            Arrays.sort(neighbours, offsets[vertex], offsets[vertex + 1]);
        }
    }

    private void sortByTail()
    {
        neighbours = new int[arcTails.length];
        weights = edgeWeights == null ? null : new double[arcTails.length];
        // Short calls are compiled sooner than one long loop.
        for (int end = vertexCount; end > 0; end -= VERTICES_IN_BLOCK) {
            fillRows(Math.max(0, end - VERTICES_IN_BLOCK), end);
        }
    }

    private boolean hasLoopOrRepeat()
    {
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            if (hasLoopOrRepeat(vertex)) {
                return true;
            }
        }
        return false;
    }

    private void fillRows(int firstHead, int end)
    {
        for (int head = end - 1; head >= firstHead; head--) {
            for (int arc = byHead[head]; arc < byHead[head + 1]; arc++) {
                int slot = --offsets[arcTails[arc]];
                neighbours[slot] = head;
                if (weights != null) {
                    weights[slot] = arcWeights[arc];
                }
            }
        }
    }

    private boolean hasLoopOrRepeat(int vertex)
    {
        int previous = -1;
        for (int slot = offsets[vertex]; slot < offsets[vertex + 1]; slot++) {
            if (neighbours[slot] == vertex || neighbours[slot] == previous) {
                return true;
            }
            previous = neighbours[slot];
        }
        return false;
    }

    private void foldLoopsAndRepeats()
    {
        double[] sums = weights == null ? new double[neighbours.length] : weights;
        boolean allOne = true;
        int kept = 0;
        int slot = 0;
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            int rowEnd = offsets[vertex + 1];
            while (slot < rowEnd) {
                int runEnd = slot + 1;
                while (runEnd < rowEnd && neighbours[runEnd] == neighbours[slot]) {
                    runEnd++;
                }
                double sum = sumOf(slot, runEnd);
                if (neighbours[slot] == vertex) {
                    loops = loops == null ? new double[vertexCount] : loops;
                    loops[vertex] = sum;
                } else {
                    allOne &= sum == 1;
                    sums[kept] = sum;
                    neighbours[kept++] = neighbours[slot];
                }
                slot = runEnd;
            }
            offsets[vertex + 1] = kept;
        }
        neighbours = Arrays.copyOf(neighbours, kept);
        weights = allOne ? null : Arrays.copyOf(sums, kept);
    }

    private double sumOf(int from, int to)
    {
        if (weights == null) {
            return to - from;
        }
        // Sorted, so that rounding does not depend on the order of the edges.
        Arrays.sort(weights, from, to);
        double sum = 0;
        for (int slot = from; slot < to; slot++) {
            sum += weights[slot];
        }
        return sum;
    }
}
