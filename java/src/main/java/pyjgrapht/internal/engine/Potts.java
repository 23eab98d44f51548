package pyjgrapht.internal.engine;

import java.util.Arrays;

import pyjgrapht.graph.Labels;
import pyjgrapht.graph.Prefetch;

/**
 * The objectives that reward the weight within a community and charge each pair of its nodes the
 * product of their masses: modularity, where mass is degree, and the constant Potts model, where it
 * is size.
 *
 * @param masses the mass of each node
 * @param resolution the charge for a pair, with {@code divisor}
 * @param divisor divides one mass before the product, which could otherwise overflow
 * @param totalWeight the weight of all edges, the unit of gains
 */
record Potts(double[] masses, double resolution, double divisor, double totalWeight)
    implements NullModel
{
    static final double ROUNDING = 1e-11;

    static Potts modularity(double[] strengths, double resolution)
    {
        double total = Math.max(Arrays.stream(strengths).sum(), Double.MIN_NORMAL);
        return new Potts(strengths, resolution, total, total / 2);
    }

    /** Returns what a node is charged for each unit of mass that it joins. */
    double rate(int node)
    {
        return resolution * (masses[node] / divisor);
    }

    /**
     * Returns what a node gains by a move, or 0 if that is no more than rounding error. The node's
     * own community, whose total includes it, and the target each have a weight from it.
     */
    double benefit(int node, double ownWeight, double ownTotal, double weight, double total)
    {
        double charge = rate(node);
        double moving = weight - charge * total;
        double staying = ownWeight - charge * (ownTotal - masses[node]);
        return moving > staying + ROUNDING * (weight + charge * ownTotal) ? moving - staying : 0;
    }

    @Override
    public Potts contract(int[] labels, int count)
    {
        return new Potts(Labels.sum(labels, masses, count), resolution, divisor, totalWeight);
    }

    @Override
    public Potts atResolution(double other)
    {
        return new Potts(masses, other, divisor, totalWeight);
    }

    @Override
    public double[] expected(int[] labels, int count)
    {
        return Arrays.stream(Labels.sum(labels, masses, count))
            .map(mass -> mass / divisor * mass).toArray();
    }

    @Override
    public Parts parts(int count)
    {
        double[] totals = new double[count];
        return new Parts()
        {
            private double mass;
            private double rate;

            @Override
            public void reset(int part, int node)
            {
                totals[part] = masses[node];
            }

            @Override
            public void select(int node)
            {
                mass = masses[node];
                rate = rate(node);
            }

            @Override
            public double charge(int part)
            {
                return rate * totals[part];
            }

            @Override
            public void join(int part)
            {
                totals[part] += mass;
            }

            @Override
            public void leave(int part)
            {
                totals[part] -= mass;
            }
        };
    }

    @Override
    public Mover start(Network network, int[] labels)
    {
        double[] totals = Labels.sum(labels, masses, labels.length);
        return new Mover()
        {
            private double gain;

            @Override
            public int move(int node, int current, Candidates candidates, int empty)
            {
                double charge = rate(node);
                double ownWeight = 0;
                double bestWeight = 0;
                double bestValue = 0;
                int best = empty;
                // The current community is among these too, undervalued, so it cannot win a move.
                for (int i = candidates.from; i < candidates.to; i++) {
                    int community = candidates.communities[i];
                    double weight = candidates.weights[i];
                    ownWeight = community == current ? weight : ownWeight;
                    double value = weight - charge * totals[community];
                    if (value > bestValue) {
                        bestValue = value;
                        bestWeight = weight;
                        best = community;
                    }
                }
                double staying = ownWeight - charge * (totals[current] - masses[node]);
                double noise = ROUNDING * (bestWeight + charge * totals[current]);
                if (best == current || !(bestValue > staying + noise)) {
                    return current;
                }
                totals[current] -= masses[node];
                totals[best] += masses[node];
                gain += bestValue - staying;
                return best;
            }

            @Override
            public void prefetch(Prefetch communities)
            {
                communities.touch(totals);
            }

            @Override
            public double gain()
            {
                return gain / totalWeight;
            }
        };
    }
}
