package pyjgrapht.internal.egonets;

import java.util.Arrays;

import pyjgrapht.graph.IntList;
import pyjgrapht.graph.Marks;
import pyjgrapht.graph.Rows;

/**
 * The triangles of a graph whose three edges have tags of a given sum, as each vertex sees them.
 *
 * <p>
 * An edge between two neighbours is looked for only at its end of lower degree, so the pairs of a
 * hub's neighbours are never formed. No answer is longer than the list of edges or of vertices.
 */
public final class Triangles
{
    private final int[] ends;
    private final int[] tags;
    private final int wanted;

    // Each vertex's places in the array of ends.
    private final Rows around;

    // Each edge at its end of lower degree, and beside it the other end.
    private final Rows upward;
    private final int[] above;

    // The tag of the edge from the ego in hand to each of its neighbours; 0 for all others.
    private final int[] spokes;
    private final boolean[] passedOver;
    private final Marks listed;

    /**
     * Indexes the edges.
     *
     * @param vertexCount the number of vertices
     * @param ends those of edge i at 2i and 2i + 1; no pair comes twice, and loops are ignored
     * @param tags for each edge, above 0
     * @param wanted the sum of the tags of a triangle that counts
     */
    public Triangles(int vertexCount, int[] ends, int[] tags, int wanted)
    {
        this.ends = ends;
        this.tags = tags;
        this.wanted = wanted;
        around = Rows.groupBy(ends, vertexCount);
        int[] lower = new int[tags.length];
        for (int edge = 0; edge < lower.length; edge++) {
            int one = ends[2 * edge];
            int other = ends[2 * edge + 1];
            lower[edge] = around.length(one) <= around.length(other) ? one : other;
        }
        upward = Rows.groupBy(lower, vertexCount);
        above = new int[lower.length];
        for (int at = 0; at < above.length; at++) {
            int edge = upward.values()[at];
            above[at] = ends[2 * edge] ^ ends[2 * edge + 1] ^ lower[edge];
        }
        spokes = new int[vertexCount];
        passedOver = new boolean[vertexCount];
        listed = new Marks(tags.length);
    }

    /** Returns the number of triangles at each vertex. */
    public int[] counts()
    {
        int[] counts = new int[spokes.length];
        IntList closing = new IntList();
        for (int ego = 0; ego < counts.length; ego++) {
            closing.clear();
            listed.clear();
            passedOver[ego] = true;
            close(ego, closing);
            passedOver[ego] = false;
            counts[ego] = closing.size();
        }
        return counts;
    }

    /** Returns the edges that close a triangle with one of the egos and have none as an end. */
    public int[] closing(int[] egos)
    {
        IntList closing = new IntList();
        listed.clear();
        Arrays.stream(egos).forEach(ego -> passedOver[ego] = true);
        for (int ego : egos) {
            close(ego, closing);
        }
        Arrays.stream(egos).forEach(ego -> passedOver[ego] = false);
        return closing.toArray();
    }

    private void close(int ego, IntList closing)
    {
        int from = around.offsets()[ego];
        int to = around.offsets()[ego + 1];
        int[] places = around.values();
        for (int at = from; at < to; at++) {
            int member = ends[places[at] ^ 1];
            spokes[member] = passedOver[member] ? 0 : tags[places[at] / 2];
        }
        for (int at = from; at < to; at++) {
            int member = ends[places[at] ^ 1];
            if (spokes[member] > 0) {
                closeAt(member, closing);
            }
        }
        for (int at = from; at < to; at++) {
            spokes[ends[places[at] ^ 1]] = 0;
        }
    }

    private void closeAt(int member, IntList closing)
    {
        int end = upward.offsets()[member + 1];
        for (int at = upward.offsets()[member]; at < end; at++) {
            int other = above[at];
            if (spokes[other] > 0 && other != member) {
                int edge = upward.values()[at];
                if (spokes[member] + spokes[other] + tags[edge] == wanted && listed.add(edge)) {
                    closing.add(edge);
                }
            }
        }
    }
}
