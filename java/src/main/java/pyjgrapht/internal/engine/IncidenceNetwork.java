package pyjgrapht.internal.engine;

import java.util.Arrays;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.graph.IntList;
import pyjgrapht.graph.Labels;
import pyjgrapht.graph.LineGraph;
import pyjgrapht.graph.Prefetch;
import pyjgrapht.graph.Rows;

/**
 * A level of a line graph whose weights are not stored. A node is a set of links, held as the
 * number of them at each vertex; the weight between nodes x and y is x'My for the coupling M.
 *
 * <p>
 * Where a hub has very many communities, a node considers only the largest there, besides those at
 * its other vertices. The weights to those it considers are exact.
 */
final class IncidenceNetwork
    implements Network
{
    // Enters a community in a tally without changing its weight.
    private static final double TRACE = Double.MIN_NORMAL;
    private static final int FLAGS_PER_MOVE = 16;

    private final LineGraph lineGraph;
    private final int[] offsets;
    private final int[] vertices;
    private final int[] amounts;
    private final ChunkRunner runner;

    IncidenceNetwork(LineGraph lineGraph, ChunkRunner runner)
    {
        this(
            lineGraph, new int[lineGraph.linkCount() + 1], lineGraph.ends(),
            new int[lineGraph.ends().length], runner);
        Arrays.setAll(offsets, link -> 2 * link);
        Arrays.fill(amounts, 1);
    }

    private IncidenceNetwork(
        LineGraph lineGraph, int[] offsets, int[] vertices, int[] amounts, ChunkRunner runner)
    {
        this.lineGraph = lineGraph;
        this.offsets = offsets;
        this.vertices = vertices;
        this.amounts = amounts;
        this.runner = runner;
    }

    @Override
    public int size()
    {
        return offsets.length - 1;
    }

    @Override
    public Links links(int[] labels)
    {
        return new LedgerLinks(labels);
    }

    @Override
    public Network contract(int[] labels, int count, ChunkRunner unused)
    {
        Rows groups = Rows.groupBy(labels, count);
        int[] newOffsets = new int[count + 1];
        IntList newVertices = new IntList();
        IntList newAmounts = new IntList();
        SignedTally tally = new SignedTally(lineGraph.graph().vertexCount());
        for (int group = 0; group < count; group++) {
            runner.checkpoint();
            tally.clear();
            for (int node : groups.copyOf(group)) {
                for (int at = offsets[node]; at < offsets[node + 1]; at++) {
                    tally.add(vertices[at], amounts[at]);
                }
            }
            for (int i = 0; i < tally.size(); i++) {
                newVertices.add(tally.key(i));
                newAmounts.add((int) tally.sum(tally.key(i)));
            }
            newOffsets[group + 1] = newVertices.size();
        }
        return new IncidenceNetwork(
            lineGraph, newOffsets, newVertices.toArray(), newAmounts.toArray(), runner);
    }

    private final class LedgerLinks
        implements Links
    {
        private final int[] labels;
        private final Rows rows = new Rows(offsets, vertices);
        private final Rows nodesAt;
        private final VertexLedger ledger;

        // The row x'M of the node in hand: its vertices and their factors.
        private final int[] reached = new int[lineGraph.graph().vertexCount()];
        private final double[] factors = new double[reached.length];
        private final SignedTally row = new SignedTally(reached.length);
        private int reachedCount;
        private int gatheredIn;

        // How many links have moved at each vertex since its nodes were flagged.
        private final int[] movedAt = new int[reached.length];

        LedgerLinks(int[] labels)
        {
            this.labels = labels;
            int[] owners = new int[vertices.length];
            for (int node = 0; node < labels.length; node++) {
                Arrays.fill(owners, offsets[node], offsets[node + 1], node);
            }
            Rows entries = Rows.groupBy(vertices, lineGraph.graph().vertexCount());
            nodesAt = new Rows(entries.offsets(), Labels.compose(entries.values(), owners));
            ledger = new VertexLedger(nodesAt.offsets());
            for (int node = 0; node < labels.length; node++) {
                runner.checkpoint();
                enter(node, labels[node], 1);
            }
        }

        @Override
        public int prefetch(int[] order, int from, int to, boolean[] pending, Prefetch keys)
        {
            int end = keys.takeRows(rows, order, from, to, node -> pending[node]);
            keys.touch(lineGraph.graph().offsets());
            ledger.prefetch(keys);
            return end;
        }

        @Override
        public void gather(int node, SignedTally tally)
        {
            runner.checkpoint();
            gatheredIn = labels[node];
            double toItself = lineGraph.couplesNeighbours() ? reachNeighbours(node) : reach(node);
            tally.add(gatheredIn, TRACE);
            int crowded = 0;
            for (int i = 0; i < reachedCount; i++) {
                if (ledger.isCrowded(reached[i])) {
                    tally.add(ledger.firstCommunity(reached[i]), TRACE);
                    reached[crowded] = reached[i];
                    factors[crowded++] = factors[i];
                } else {
                    ledger.addAll(reached[i], factors[i], tally);
                }
            }
            for (int i = 0; i < crowded; i++) {
                ledger.addTallied(reached[i], factors[i], tally);
            }
            // The ledger counts the node too, which is cheaper than to take it out and put it back.
            tally.add(gatheredIn, -toItself);
        }

        /** Finds x'M where M is diagonal, and returns x'Mx. */
        private double reach(int node)
        {
            double toItself = 0;
            reachedCount = offsets[node + 1] - offsets[node];
            for (int i = 0, at = offsets[node]; i < reachedCount; i++, at++) {
                reached[i] = vertices[at];
                factors[i] = amounts[at] * lineGraph.coupling(vertices[at], vertices[at]);
                toItself += amounts[at] * factors[i];
            }
            return toItself;
        }

        /** The same for any M. */
        private double reachNeighbours(int node)
        {
            for (int at = offsets[node]; at < offsets[node + 1]; at++) {
                for (int i = 0; i < lineGraph.coupledCount(vertices[at]); i++) {
                    int other = lineGraph.coupled(vertices[at], i);
                    row.add(other, amounts[at] * lineGraph.coupling(vertices[at], other));
                }
            }
            double toItself = 0;
            for (int at = offsets[node]; at < offsets[node + 1]; at++) {
                toItself += amounts[at] * row.sum(vertices[at]);
            }
            reachedCount = row.size();
            row.drain(reached, factors, 0);
            return toItself;
        }

        /**
         * Flagging a hub's nodes at each move would cost too much, and one move changes little
         * there. So they are flagged whenever a fixed share of the vertex's links has moved.
         */
        @Override
        public void settle(int node, boolean moved, boolean[] pending)
        {
            if (moved) {
                enter(node, gatheredIn, -1);
                enter(node, labels[node], 1);
                for (int at = offsets[node]; at < offsets[node + 1]; at++) {
                    int vertex = vertices[at];
                    movedAt[vertex] += amounts[at];
                    if (movedAt[vertex] > lineGraph.graph().degree(vertex) / FLAGS_PER_MOVE) {
                        movedAt[vertex] = 0;
                        flag(vertex, labels[node], pending);
                    }
                }
            }
            pending[node] = lineGraph.couplesNeighbours();
        }

        private void flag(int vertex, int joined, boolean[] pending)
        {
            for (int at = nodesAt.offsets()[vertex]; at < nodesAt.offsets()[vertex + 1]; at++) {
                pending[nodesAt.values()[at]] |= labels[nodesAt.values()[at]] != joined;
            }
        }

        private void enter(int node, int community, int sign)
        {
            for (int at = offsets[node]; at < offsets[node + 1]; at++) {
                ledger.change(vertices[at], community, sign * amounts[at]);
            }
        }
    }
}
