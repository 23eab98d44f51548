package pyjgrapht.clustering.ego;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.graph.Adjacency;
import pyjgrapht.graph.CompactGraph;
import pyjgrapht.graph.IntList;
import pyjgrapht.graph.Labels;

/**
 * A persona graph. The personas are numbered by their vertices, and those of one vertex by their
 * first neighbours. A vertex without neighbours has one persona.
 *
 * @param graph undirected, with one edge for each pair of adjacent vertices
 * @param owners the vertex of each persona
 */
record Personas(CompactGraph graph, int[] owners)
{
    private static final int CHUNK = 512;

    static Personas of(Adjacency source, PersonaRule rule, ChunkRunner runner)
    {
        int[] bySlot = leaders(source, Labels.singletons(source.vertexCount()), rule, runner);
        int[] owners = numberPersonas(source, bySlot);
        return new Personas(connect(source, bySlot, owners.length), owners);
    }

    /** Returns, for each slot of the egos, the first slot that has the same persona. */
    static int[] leaders(Adjacency source, int[] egos, PersonaRule rule, ChunkRunner runner)
    {
        int[] bySlot = new int[source.neighbours().length];
        UpwardEdges upward = new UpwardEdges(source, runner);
        runner.forEach(
            "splitting ego networks", egos.length, CHUNK,
            () -> new PersonaChooser(new Egonet(source, upward), source.maxDegree(), rule),
            (chooser, from, to) -> {
                for (int i = from; i < to; i++) {
                    runner.checkpoint();
                    chooser.choose(egos[i], source.offsets()[egos[i]], bySlot);
                }
            });
        return bySlot;
    }

    /** Replaces each slot's leader by its persona, and returns the owners. */
    private static int[] numberPersonas(Adjacency source, int[] bySlot)
    {
        IntList owners = new IntList();
        for (int ego = 0; ego < source.vertexCount(); ego++) {
            if (source.degree(ego) == 0) {
                owners.add(ego);
            }
            for (int slot = source.offsets()[ego]; slot < source.offsets()[ego + 1]; slot++) {
                if (bySlot[slot] == slot) {
                    bySlot[slot] = owners.size();
                    owners.add(ego);
                } else {
                    bySlot[slot] = bySlot[bySlot[slot]];
                }
            }
        }
        return owners.toArray();
    }

    private static CompactGraph connect(Adjacency source, int[] bySlot, int count)
    {
        int[] offsets = source.offsets();
        int[] tails = new int[bySlot.length / 2];
        int[] heads = new int[tails.length];
        double[] weights = source.weights() == null ? null : new double[tails.length];
        // Rows are ascending, so a row's earlier neighbours are met in the order of their slots.
        int[] nextSlots = offsets.clone();
        for (int vertex = 0, edge = 0; vertex < source.vertexCount(); vertex++) {
            for (int slot = nextSlots[vertex]; slot < offsets[vertex + 1]; slot++, edge++) {
                tails[edge] = bySlot[slot];
                heads[edge] = bySlot[nextSlots[source.neighbours()[slot]]++];
                if (weights != null) {
                    weights[edge] = source.weight(slot);
                }
            }
        }
        return CompactGraph.of(count, tails, heads, weights, false);
    }
}
