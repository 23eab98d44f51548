package pyjgrapht.internal.engine;

import java.util.Arrays;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.concurrent.ScratchPool;
import pyjgrapht.graph.Prefetch;

/**
 * A sweep of {@link LocalMoving} on several threads, with exactly the result of one. While one
 * thread moves the nodes of a batch, the others gather the candidates of the next.
 *
 * <p>
 * They read labels that are being changed. That is harmless: a node whose neighbour has moved since
 * its batch's gathering began is stale, and is gathered again in its turn.
 */
final class Lookahead
{
    // Smaller networks stay in the cache, where handing the candidates over costs what it saves.
    private static final int LEAST_SLOTS = 3 << 20;

    // Larger batches have more stale nodes, and smaller ones wake the threads more often.
    private static final long SLOTS_IN_PIECE = 2560;
    private static final int PIECES_IN_BATCH = 16;

    private final LocalMoving moving;
    private final GraphNetwork network;
    private final int pieceSize;

    // Only the thread that is moving nodes uses it.
    private final NodeSet stale;

    // Those of the batch being moved and of the next, in a ring.
    private final Piece[] pieces = new Piece[2 * PIECES_IN_BATCH];
    private final ScratchPool<Gatherer> gatherers = new ScratchPool<>(Gatherer::new);
    private final Prefetch prefetch = new Prefetch();

    Lookahead(LocalMoving moving, GraphNetwork network)
    {
        this.moving = moving;
        this.network = network;
        long slots = (long) network.size() + network.neighbours.length;
        pieceSize = (int) (1 + SLOTS_IN_PIECE * network.size() / slots);
        stale = new NodeSet(network.size());
        Arrays.setAll(pieces, any -> new Piece(pieceSize));
    }

    static boolean pays(GraphNetwork network, ChunkRunner runner)
    {
        return runner.parallelism() > 1 && network.neighbours.length >= LEAST_SLOTS;
    }

    void sweep(int[] order, ChunkRunner runner)
    {
        int batchSize = pieceSize * PIECES_IN_BATCH;
        for (int next = 0; next - batchSize < order.length; next += batchSize) {
            int toGather = next;
            int toMove = Math.max(0, next - batchSize);
            runner.report("moving nodes", toMove, order.length);
            for (int i = next; i < Math.min(order.length, next + batchSize); i++) {
                stale.remove(order[i]);
            }
            int tasks = 1 + PIECES_IN_BATCH;
            runner.forEach(null, tasks, 1, gatherers.forOneLoop(), (gatherer, task, end) -> {
                if (task > 0) {
                    gatherer.gather(order, toGather + (task - 1) * pieceSize);
                    return;
                }
                for (int from = toMove; from < toGather; from += pieceSize) {
                    move(order, from);
                }
            });
        }
    }

    private Piece pieceAt(int position)
    {
        return pieces[position / pieceSize % pieces.length];
    }

    private void move(int[] order, int from)
    {
        Piece piece = pieceAt(from);
        Candidates candidates = piece.candidates;
        int count = Math.min(pieceSize, order.length - from);
        for (int i = 0, prefetched = 0; i < count; i++) {
            int node = order[from + i];
            if (!moving.pending[node]) {
                continue;
            }
            boolean moved;
            if (piece.gathered[i] && stale.bit(node) == 0) {
                candidates.from = piece.starts[i];
                candidates.to = piece.starts[i + 1];
                if (candidates.to > prefetched && Prefetch.pays(order.length)) {
                    prefetched =
                        prefetch.take(candidates.communities, candidates.from, piece.starts[count]);
                    moving.mover.prefetch(prefetch);
                }
                moved = moving.visit(node, candidates);
            } else {
                moving.prefetch(order, from + i, from + i + 1);
                moved = moving.visit(node);
            }
            if (moved) {
                makeNeighboursStale(node);
            }
        }
    }

    private void makeNeighboursStale(int node)
    {
        for (int slot = network.offsets[node]; slot < network.offsets[node + 1]; slot++) {
            stale.add(network.neighbours[slot], 1);
        }
    }

    /** What was gathered for consecutive turns. */
    private record Piece(boolean[] gathered, int[] starts, Candidates candidates)
    {
        Piece(int size)
        {
            this(new boolean[size], new int[size + 1], new Candidates());
        }
    }

    private final class Gatherer
    {
        private final Network.Links links = network.links(moving.labels);
        private final SignedTally tally = new SignedTally(network.size());
        private final Prefetch keys = new Prefetch();

        void gather(int[] order, int from)
        {
            Piece piece = pieceAt(from);
            int to = Math.min(order.length, from + pieceSize);
            for (int at = from, prefetched = from; at < to; at++) {
                if (at == prefetched) {
                    prefetched = links.prefetch(order, at, to, moving.pending, keys);
                    tally.prefetch(keys);
                }
                int i = at - from;
                piece.gathered[i] = moving.pending[order[at]];
                if (piece.gathered[i]) {
                    links.gather(order[at], tally);
                }
                piece.candidates.take(tally, piece.starts[i]);
                piece.starts[i + 1] = piece.candidates.to;
            }
        }
    }
}
