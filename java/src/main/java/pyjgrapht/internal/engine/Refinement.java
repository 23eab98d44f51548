package pyjgrapht.internal.engine;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.graph.Labels;
import pyjgrapht.graph.Prefetch;
import pyjgrapht.graph.Rows;

/**
 * Leiden's refinement: within each community, nodes start alone, and one that is still alone joins
 * the neighbouring part where it gains most. Parts therefore stay connected. Communities do not
 * affect one another, so they are refined in parallel, each in tables of its own size.
 */
final class Refinement
{
    private static final int CHUNKS = 256;

    private final GraphNetwork network;
    private final NullModel objective;

    // The nodes by community, each in the order of the sweep, and the place of each node there.
    private final int[] starts;
    private final int[] nodes;
    private final int[] places;
    private final int largest;

    // By place: the place of the part's first node, which never leaves.
    private final int[] parts;

    private Refinement(
        GraphNetwork network, NullModel objective, int[] communities, int count, int[] order)
    {
        this.network = network;
        this.objective = objective;
        Rows turns = Rows.groupBy(Labels.compose(order, communities), count);
        starts = turns.offsets();
        nodes = Labels.compose(turns.values(), order);
        places = new int[nodes.length];
        for (int place = 0; place < nodes.length; place++) {
            places[nodes[place]] = place;
        }
        largest = turns.maxLength();
        parts = Labels.singletons(nodes.length);
    }

    /** Returns the part of each node. */
    static int[] run(
        GraphNetwork network, NullModel objective, int[] communities, int count, int[] order,
        ChunkRunner runner)
    {
        Refinement refinement = new Refinement(network, objective, communities, count, order);
        int chunkSize = 1 + count / (network.isWorthSharing() ? CHUNKS : 1);
        runner.forEach(null, count, chunkSize, () -> refinement.new Worker(), Worker::refine);
        return Labels.compose(refinement.places, refinement.parts);
    }

    /** Its tables are by place, less the start of the community in hand. */
    private final class Worker
    {
        private final SignedTally tally = new SignedTally(largest);
        private final NullModel.Parts totals = objective.parts(largest);
        private final boolean[] joined = new boolean[largest];
        private final Prefetch prefetch = new Prefetch();

        void refine(int from, int to)
        {
            int prefetched = starts[from];
            for (int community = from; community < to; community++) {
                int start = starts[community];
                int size = starts[community + 1] - start;
                for (int i = 0; i < size; i++) {
                    totals.reset(i, nodes[start + i]);
                    joined[i] = false;
                }
                for (int i = 0; i < size; i++) {
                    if (start + i == prefetched) {
                        prefetched = network.prefetch(nodes, prefetched, starts[to], prefetch);
                        prefetch.touch(places);
                    }
                    if (!joined[i] && size > 1) {
                        gather(nodes[start + i], start, size);
                        joinBestPart(start, i);
                    }
                }
            }
        }

        private void gather(int node, int start, int size)
        {
            for (int slot = network.offsets[node], end = network.offsets[node + 1]; slot < end;
                slot++)
            {
                int place = places[network.neighbours[slot]];
                if (Integer.compareUnsigned(place - start, size) < 0) {
                    tally.add(parts[place] - start, network.weight(slot));
                }
            }
        }

        private void joinBestPart(int start, int own)
        {
            totals.select(nodes[start + own]);
            double bestValue = 0;
            int best = own;
            for (int i = 0; i < tally.size(); i++) {
                double value = tally.sum(tally.key(i)) - totals.charge(tally.key(i));
                if (value > bestValue) {
                    bestValue = value;
                    best = tally.key(i);
                }
            }
            tally.clear();
            if (best != own) {
                parts[start + own] = start + best;
                totals.join(best);
                joined[best] = true;
            }
        }
    }
}
