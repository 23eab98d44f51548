package pyjgrapht.embedding;

import pyjgrapht.graph.Labels;
import pyjgrapht.scoring.ComponentIndex;
import pyjgrapht.scoring.OrderFreeSums;

/**
 * Sends a unit from every vertex of a component towards one destination at a time, each vertex
 * passing equal parts to its nearer neighbours. Each thread needs its own instance.
 *
 * <p>
 * Vertices take their turns from the farthest to the nearest. In its turn a vertex reads one word
 * from each neighbour, and compares nothing: the word's lowest bit is set if that neighbour is not
 * nearer, and the high bits are the part that it offers, in fixed point.
 */
final class DownhillFlow
{
    private static final long NOT_NEARER = 1;

    // Room for the sum of one stride's flags.
    private static final int FLAG_BITS = 3;

    /** What each vertex has received for others, and last of all what has been delivered. */
    final OrderFreeSums sums;

    private final FlowGraph graph;
    private final Ruler ruler;
    private final Ruler.Survey survey;
    private final double minProgress;
    private final long unit;
    private final FallingOrder sorter;

    // By place.
    private final int[] allPlaces;
    private final double[] heights;
    private final long[] words;
    private final long[] received;

    // By turn.
    private final int[] turns;
    private final long[] offers;

    DownhillFlow(FlowGraph graph, double minProgress)
    {
        int count = graph.vertices.length;
        this.graph = graph;
        this.minProgress = minProgress;
        ruler = graph.embedded.newRuler();
        survey = minProgress == 0 ? ruler.surveyOf(graph.vertices)
            : Ruler.Survey.oneByOne(graph.vertices, ruler::distance);
        // All units together just fit a word.
        unit = Long.highestOneBit((Long.MAX_VALUE >> FLAG_BITS + 1) / Math.max(count, 1));
        sums = new OrderFreeSums(count + 1, count);
        allPlaces = Labels.singletons(count);
        heights = new double[count];
        sorter = new FallingOrder(heights);
        words = new long[count + 1];
        received = new long[count];
        turns = new int[count];
        offers = new long[count];
    }

    void sendTo(int destination)
    {
        ComponentIndex components = graph.embedded.components();
        int from = components.members().offsets()[components.labels()[destination]];
        int senders = components.sizeAt(destination) - 1;
        int target = graph.places[destination];
        ruler.aim(destination);
        survey.measure(from, from + senders + 1, heights);
        // The destination has no turn, so the last hop is allowed even from the same point.
        System.arraycopy(allPlaces, from, turns, 0, target - from);
        System.arraycopy(allPlaces, target + 1, turns, target - from, senders - (target - from));
        boolean mayTie = sorter.sort(turns, senders);
        if (!mayTie && minProgress == 0 || eachDescends(senders)) {
            offerAtOnce(senders);
        } else {
            offerOnceFarEnough(senders);
        }
        collect(target);
        sums.add(graph.vertices.length, (double) received[target] / unit);
        received[target] = 0;
        settle(from, from + senders + 1);
    }

    private boolean eachDescends(int senders)
    {
        for (int turn = 1; turn < senders; turn++) {
            if (!descends(heights[turns[turn - 1]], heights[turns[turn]])) {
                return false;
            }
        }
        return true;
    }

    /** The usual case, in which all that have a later turn are nearer. */
    private void offerAtOnce(int senders)
    {
        for (int turn = 0; turn < senders; turn++) {
            words[turns[turn]] = collect(turns[turn]);
        }
    }

    /** Flags run ahead of the turns and offers follow behind, past all that is about as high. */
    private void offerOnceFarEnough(int senders)
    {
        int flagged = 0;
        int shown = 0;
        for (int turn = 0; turn < senders; turn++) {
            double height = heights[turns[turn]];
            for (; flagged < senders && !descends(height, heights[turns[flagged]]); flagged++) {
                words[turns[flagged]] = NOT_NEARER;
            }
            for (; descends(heights[turns[shown]], height); shown++) {
                words[turns[shown]] = offers[shown];
            }
            offers[turn] = collect(turns[turn]);
        }
        for (; shown < senders; shown++) {
            words[turns[shown]] = offers[shown];
        }
    }

    private void settle(int from, int to)
    {
        double perUnit = 1.0 / unit;
        for (int place = from; place < to; place++) {
            sums.add(graph.vertices[place], received[place] * perUnit);
            words[place] = 0;
        }
    }

    private boolean descends(double from, double to)
    {
        return to < from && to <= from - minProgress;
    }

    /** Takes in what the neighbours offer a vertex, and returns its own word. */
    private long collect(int place)
    {
        int[] neighbours = graph.neighbours;
        long taken = 0;
        int flags = 0;
        int end = graph.offsets[place + 1];
        for (int slot = graph.offsets[place]; slot != end; slot += FlowGraph.STRIDE) {
            long four = words[neighbours[slot]] + words[neighbours[slot + 1]]
                + words[neighbours[slot + 2]] + words[neighbours[slot + 3]];
            taken += four >> FLAG_BITS;
            flags += (int) four & (1 << FLAG_BITS) - 1;
        }
        received[place] = taken;
        // Without a nearer neighbour, nobody takes the part.
        double part = (double) (unit + taken) / Math.max(1, graph.degrees[place] - flags);
        return (long) (part + 0.5) << FLAG_BITS | NOT_NEARER;
    }
}
