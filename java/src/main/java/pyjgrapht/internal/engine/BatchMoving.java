package pyjgrapht.internal.engine;

import java.util.Arrays;
import java.util.List;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.concurrent.ScratchPool;
import pyjgrapht.graph.Labels;
import pyjgrapht.graph.Prefetch;
import pyjgrapht.graph.RandomOrder;
import pyjgrapht.graph.Rows;

/**
 * Local moving on several threads, for {@link Potts} on weights that are not negative. The nodes of
 * a batch propose their moves at once, while no label changes. One thread then takes the proposals
 * in order and makes those that still gain, which needs no look at their rows. The batches depend
 * on the network alone, and so does the result.
 */
final class BatchMoving
{
    // More batches wake the threads more often; fewer have more proposals that undo each other.
    private static final int BATCHES = 24;
    private static final int LEAST_SLOTS_IN_BATCH = 1 << 12;
    private static final int NODES_IN_PIECE = Proposer.MOST_NODES;

    private static final int HANDS = 2;

    final GraphNetwork network;
    final Potts objective;
    final int[] labels;
    final NodeSet inBatch;

    /** Whether the communities have formed already, so that most nodes lie well within one. */
    final boolean isSettled;

    // A node that goes alone takes a label that has never been used, so this table may grow.
    double[] totals;
    int labelCount;

    private final NodeSet pending;
    private final int[] batch;
    private final Proposals[] pieces;
    private final ScratchPool<Proposer> proposers;
    private final Proposer redoer;
    private final Proposals redone = new Proposals(1);
    private final Prefetch prefetch = new Prefetch();
    private int batchSize;
    private double gain;

    private BatchMoving(
        GraphNetwork network, Potts objective, int[] labels, int labelCount, NodeSet pending,
        boolean isSettled)
    {
        this.network = network;
        this.objective = objective;
        this.labels = labels;
        this.labelCount = labelCount;
        this.pending = pending;
        this.isSettled = isSettled;
        totals = Labels.sum(labels, objective.masses(), labelCount);
        inBatch = new NodeSet(labels.length);
        boolean shared = network.neighbours.length / BATCHES >= LEAST_SLOTS_IN_BATCH;
        batch = new int[shared ? 1 + labels.length / BATCHES : 1];
        pieces = new Proposals[1 + (batch.length - 1) / NODES_IN_PIECE];
        for (int piece = 0; piece < pieces.length; piece++) {
            pieces[piece] = new Proposals(NODES_IN_PIECE);
        }
        proposers = new ScratchPool<>(() -> new Proposer(this, new NodeSet(labels.length)));
        redoer = new Proposer(this, pending);
    }

    /** Tells whether a search can be made in batches, and is large enough to gain by it. */
    static boolean suits(GraphNetwork network, Objective objective, Constraints constraints)
    {
        return network.isLarge() && !network.signed && objective instanceof Potts
            && constraints.sizes() == null && constraints.pinned() == null;
    }

    /**
     * Orders the nodes by the octave of their degree, so that hubs choose among communities that
     * have formed around them. Each octave is dealt at random into two hands, which parts many
     * neighbours that are stored side by side, and still reads memory in one direction.
     */
    static int[] order(GraphNetwork network, long seed)
    {
        int[] keys = new int[network.size()];
        for (int node = 0; node < keys.length; node++) {
            keys[node] = keyInOrder(node, network.rows.length(node), seed);
        }
        return Rows.groupBy(keys, HANDS * Integer.SIZE).values();
    }

    private static int keyInOrder(int node, int degree, long seed)
    {
        int rank = Integer.SIZE - Integer.numberOfLeadingZeros(degree);
        return HANDS * rank + (node + (int) RandomOrder.hash(seed, node / HANDS) & HANDS - 1);
    }

    /**
     * Improves the labels in place, and returns the gain. They are numbered in order of first
     * appearance, before and after.
     *
     * @param order the nodes in turn, or null to take them as they are stored
     * @param leastProgress a sweep that adds less than this share to the gain is the last
     */
    static double run(
        GraphNetwork network, Potts objective, int[] labels, int[] order, double leastProgress,
        ChunkRunner runner)
    {
        int count = Labels.count(labels);
        boolean isSettled = 2 * count < labels.length;
        NodeSet pending = new NodeSet(labels.length);
        pending.fill();
        double paired = 0;
        if (count == labels.length && network.isLarge()) {
            int[] turns = order == null ? Labels.singletons(count) : order;
            paired = Pairing.run(network, objective, labels, turns, pending, runner);
            count = Labels.count(labels);
        }
        BatchMoving moving = new BatchMoving(network, objective, labels, count, pending, isSettled);
        moving.gain = paired;
        double before;
        do {
            before = moving.gain;
            moving.sweep(order, runner);
        } while (moving.gain > before * (1 + leastProgress));
        Labels.renumber(labels, moving.labelCount);
        return moving.gain / objective.totalWeight();
    }

    private void sweep(int[] order, ChunkRunner runner)
    {
        for (int next = 0; next < labels.length;) {
            runner.report("moving nodes", next, labels.length);
            next = batch.length == 1 ? visitInTurn(order, next) : moveBatch(order, next, runner);
        }
    }

    /** On a small level, takes some nodes one by one, and returns where they end in the order. */
    private int visitInTurn(int[] order, int from)
    {
        int to = Math.min(labels.length, from + NODES_IN_PIECE);
        for (int i = from; i < to; i++) {
            int node = order == null ? i : order[i];
            if (pending.bit(node) != 0) {
                pending.remove(node);
                visit(node);
            }
        }
        return to;
    }

    private int moveBatch(int[] order, int from, ChunkRunner runner)
    {
        int next = order == null ? fillBatch(from) : fillBatch(order, from);
        int pieceCount = (batchSize + NODES_IN_PIECE - 1) / NODES_IN_PIECE;
        List<Proposer> used =
            runner.forEach(null, pieceCount, 1, proposers.forOneLoop(), this::propose);
        pending.removeAll(inBatch);
        for (Proposer proposer : used) {
            pending.addAll(proposer.alerted);
            proposer.alerted.clear();
        }
        for (int piece = 0; piece < pieceCount; piece++) {
            accept(pieces[piece]);
        }
        inBatch.clear();
        return next;
    }

    /** Takes the next pending nodes, and returns where they end in the order. */
    private int fillBatch(int[] order, int from)
    {
        int size = 0;
        int next = from;
        while (next < order.length && size < batch.length) {
            int node = order[next++];
            int bit = pending.bit(node);
            inBatch.add(node, bit);
            batch[size] = node;
            size += bit;
        }
        batchSize = size;
        return next;
    }

    /** The same in the order of storage, where few need be pending. */
    private int fillBatch(int from)
    {
        batchSize = pending.list(from, labels.length, batch);
        int next = batchSize < batch.length ? labels.length : batch[batchSize - 1] + 1;
        inBatch.addAll(pending, from, next);
        return next;
    }

    private void propose(Proposer proposer, int piece, int end)
    {
        int to = Math.min(batchSize, end * NODES_IN_PIECE);
        proposer.propose(batch, piece * NODES_IN_PIECE, to, pieces[piece]);
    }

    private void accept(Proposals proposals)
    {
        prefetch.take(proposals.targets, 0, proposals.size);
        prefetch.dropNegative();
        prefetch.touch(totals);
        prefetch.take(proposals.nodes, 0, proposals.size);
        prefetch.touch(objective.masses());
        prefetch.follow(labels);
        prefetch.touch(totals);
        for (int i = 0; i < proposals.size; i++) {
            if (!proposals.stillHolds(i, labels) || !move(proposals, i)) {
                visit(proposals.nodes[i]);
            }
        }
    }

    private void visit(int node)
    {
        redoer.propose(node, redone);
        if (redone.size > 0) {
            move(redone, 0);
        }
    }

    /** Makes a proposed move, if it gains by the totals as they are now. */
    private boolean move(Proposals proposals, int i)
    {
        int node = proposals.nodes[i];
        int current = labels[node];
        int target = proposals.targets[i];
        double total = target == Proposals.ALONE ? 0 : totals[target];
        double benefit = objective
            .benefit(node, proposals.ownWeights[i], totals[current], proposals.weights[i], total);
        if (benefit == 0) {
            return false;
        }
        if (target == Proposals.ALONE) {
            target = labelCount++;
            totals = target < totals.length ? totals : Arrays.copyOf(totals, 2 * target);
        }
        labels[node] = target;
        totals[current] -= objective.masses()[node];
        totals[target] += objective.masses()[node];
        gain += benefit;
        proposals.flagMates(i, labels, pending);
        return true;
    }
}
