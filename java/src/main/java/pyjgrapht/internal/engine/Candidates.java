package pyjgrapht.internal.engine;

import java.util.Arrays;

/**
 * The communities that a node might join, and its weight to each: the stretch {@code from} to
 * {@code to} of two arrays, which may hold other nodes' stretches too.
 */
final class Candidates
{
    int[] communities = new int[16];
    double[] weights = new double[16];
    int from;
    int to;

    /** Empties a tally into a stretch that starts at a given position, and selects that stretch. */
    void take(SignedTally tally, int position)
    {
        from = position;
        to = position + tally.size();
        if (to > communities.length) {
            communities = Arrays.copyOf(communities, to + to / 2);
            weights = Arrays.copyOf(weights, communities.length);
        }
        tally.drain(communities, weights, position);
    }

    /** Drops the communities that have less than a share of the heaviest one's weight. */
    void dropLighter(double share)
    {
        double heaviest = 0;
        for (int i = from; i < to; i++) {
            heaviest = weights[i] > heaviest ? weights[i] : heaviest;
        }
        int end = from;
        for (int i = from; i < to; i++) {
            if (weights[i] >= share * heaviest) {
                communities[end] = communities[i];
                weights[end++] = weights[i];
            }
        }
        to = end;
    }

    /** Drops the communities, but for one, that hold more than a given size. */
    void dropLarger(int[] sizes, int most, int kept)
    {
        int end = from;
        for (int i = from; i < to; i++) {
            if (communities[i] == kept || sizes[communities[i]] <= most) {
                communities[end] = communities[i];
                weights[end++] = weights[i];
            }
        }
        to = end;
    }
}
