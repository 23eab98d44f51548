package pyjgrapht.internal.engine;

import java.util.Arrays;

import pyjgrapht.graph.Labels;
import pyjgrapht.graph.Prefetch;

/**
 * The two-level map equation. With f(x) = x log x, the flows q and r that leave and enter each
 * module and the flow p within it, the code length is
 * f(sum r) - sum f(r) - sum f(q) + sum f(q + p) - sum f(flow of a vertex).
 *
 * <p>
 * Here a module's <em>exit</em> is the mean of q and r, which symmetric weights give. Half their
 * difference, its <em>skew</em>, is a sum over its nodes, and zero in an undirected graph.
 */
final class MapEquation
    implements Objective
{
    private static final double ROUNDING = 1e-13;
    private static final double NATS_PER_BIT = Math.log(2);
    private static final double HASTY_SHARE = 0.125;

    private final Potts strengths;

    // Both are null in an undirected graph, where flow follows strength.
    private final double[] nodeFlows;
    private final double[] nodeSkews;
    private final double markovTime;

    // A module is a candidate if the weight to it is at least this share of the heaviest.
    private final double leastShare;

    MapEquation(double[] strengths, double markovTime)
    {
        this(Potts.modularity(strengths, 1), null, null, markovTime, 0);
    }

    private MapEquation(
        Potts strengths, double[] nodeFlows, double[] nodeSkews, double markovTime,
        double leastShare)
    {
        this.strengths = strengths;
        this.nodeFlows = nodeFlows;
        this.nodeSkews = nodeSkews;
        this.markovTime = markovTime;
        this.leastShare = leastShare;
    }

    /** Passes over the modules to which a node has far less weight than to another. */
    MapEquation inHaste()
    {
        return new MapEquation(strengths, nodeFlows, nodeSkews, markovTime, HASTY_SHARE);
    }

    /** For the network whose weights are {@link DirectedFlow#between()}. */
    static MapEquation directed(DirectedFlow flow, double markovTime)
    {
        double[] ends = new double[flow.sent.length];
        double[] skews = new double[ends.length];
        Arrays.setAll(ends, node -> flow.sent[node] + flow.received[node]);
        Arrays.setAll(skews, node -> markovTime * (flow.sent[node] - flow.received[node]) / 2);
        return new MapEquation(Potts.modularity(ends, 1), flow.received, skews, markovTime, 0);
    }

    /** Returns the code length in bits, when this objective's nodes are the graph's vertices. */
    double codeLength(GraphNetwork network, int[] labels)
    {
        Modules modules = new Modules(network, labels);
        double nats = f(modules.allExits);
        for (int node = 0; node < labels.length; node++) {
            nats += modules.costs[node] - f(flow(node));
        }
        return Math.max(0, nats / NATS_PER_BIT);
    }

    @Override
    public Mover start(Network network, int[] labels)
    {
        return new Modules((GraphNetwork) network, labels);
    }

    @Override
    public Objective contract(int[] labels, int count)
    {
        return new MapEquation(
            strengths.contract(labels, count), sum(labels, nodeFlows, count),
            sum(labels, nodeSkews, count), markovTime, leastShare);
    }

    @Override
    public Potts refinement()
    {
        return strengths;
    }

    private double flow(int node)
    {
        return nodeFlows == null ? strengths.masses()[node] / strengths.divisor() : nodeFlows[node];
    }

    private static double[] sum(int[] labels, double[] values, int count)
    {
        return values == null ? null : Labels.sum(labels, values, count);
    }

    private static double at(double[] skews, int index)
    {
        return skews == null ? 0 : skews[index];
    }

    private static double f(double x)
    {
        return x > 0 ? x * Math.log(x) : 0;
    }

    private static double cost(double exit, double skew, double flow)
    {
        return skew == 0 ? f(exit + flow) - 2 * f(exit)
            : f(exit + skew + flow) - f(exit + skew) - f(exit - skew);
    }

    private static double roughF(double x)
    {
        return x > 0 ? x * Logarithm.of(x) : 0;
    }

    private static double roughCost(double exit, double skew, double flow)
    {
        return skew == 0 ? roughF(exit + flow) - 2 * roughF(exit)
            : roughF(exit + skew + flow) - roughF(exit + skew) - roughF(exit - skew);
    }

    private final class Modules
        implements Mover
    {
        private final double flowPerWeight = markovTime / strengths.divisor();
        private final double[] flows;
        private final double[] exits;
        private final double[] skews;
        private final double[] costs;
        private double allExits;
        private double gain;

        // Most candidates are ruled out by rough lengths, whose error is far below this.
        private final double roughError = 1e-11 * (1 + markovTime);
        private double[] roughLengths = new double[0];

        Modules(GraphNetwork network, int[] labels)
        {
            flows = sum(labels, nodeFlows == null ? strengths.masses() : nodeFlows, labels.length);
            skews = sum(labels, nodeSkews, labels.length);
            exits = new double[labels.length];
            costs = new double[labels.length];
            for (int node = 0; node < labels.length; node++) {
                exits[labels[node]] += network.leaving(node, labels) * flowPerWeight;
            }
            for (int module = 0; module < labels.length; module++) {
                flows[module] /= nodeFlows == null ? strengths.divisor() : 1;
                costs[module] = cost(exits[module], at(skews, module), flows[module]);
            }
            allExits = Arrays.stream(exits).sum();
        }

        @Override
        public int move(int node, int current, Candidates candidates, int empty)
        {
            int from = candidates.from;
            int to = candidates.to;
            if (to == from || to == from + 1 && candidates.communities[from] == current) {
                return current;
            }
            double links = 0;
            double ownWeight = 0;
            for (int i = from; i < to; i++) {
                double weight = candidates.weights[i];
                links += weight;
                ownWeight = candidates.communities[i] == current ? weight : ownWeight;
            }
            if (leastShare > 0) {
                candidates.dropLighter(leastShare);
                to = candidates.to;
            }
            double flow = flow(node);
            double leftExit = exits[current] + (2 * ownWeight - links) * flowPerWeight;
            double leftFlow = flows[current] - flow;
            double skew = at(nodeSkews, node);
            double leftSkew = at(skews, current) - skew;
            double othersExits = allExits + leftExit - exits[current];
            double least = estimate(candidates, current, empty, links, skew, flow, othersExits);
            double roughStaying =
                roughF(allExits) + costs[current] - roughCost(leftExit, leftSkew, leftFlow);
            if (least > roughStaying + roughError) {
                return current;
            }

            double leftCost = cost(leftExit, leftSkew, leftFlow);
            double staying = f(allExits) + costs[current] - leftCost;
            double bestLength = staying - ROUNDING;
            int best = current;
            double bestChange = 0;
            double bestCost = 0;
            for (int i = from; i <= to; i++) {
                int module = i < to ? candidates.communities[i] : empty;
                if (module == current || roughLengths[i - from] > least + roughError) {
                    continue;
                }
                double change = (links - 2 * (i < to ? candidates.weights[i] : 0)) * flowPerWeight;
                double cost =
                    cost(exits[module] + change, at(skews, module) + skew, flows[module] + flow);
                double length = f(othersExits + change) + cost - costs[module];
                if (length < bestLength) {
                    bestLength = length;
                    bestChange = change;
                    bestCost = cost;
                    best = module;
                }
            }
            if (best != current) {
                update(current, leftExit, leftFlow, leftCost);
                update(best, exits[best] + bestChange, flows[best] + flow, bestCost);
                if (skews != null) {
                    skews[current] = leftSkew;
                    skews[best] += skew;
                }
                gain += staying - bestLength;
            }
            return best;
        }

        /** Notes the rough length after each move, the empty module's last; returns the least. */
        private double estimate(
            Candidates candidates, int current, int empty, double links, double skew, double flow,
            double othersExits)
        {
            int from = candidates.from;
            int to = candidates.to;
            if (roughLengths.length <= to - from) {
                roughLengths = new double[2 * (to - from)];
            }
            double least = Double.POSITIVE_INFINITY;
            for (int i = from; i <= to; i++) {
                int module = i < to ? candidates.communities[i] : empty;
                if (module == current) {
                    continue;
                }
                double change = (links - 2 * (i < to ? candidates.weights[i] : 0)) * flowPerWeight;
                double length = roughF(othersExits + change) - costs[module] + roughCost(
                    exits[module] + change, at(skews, module) + skew, flows[module] + flow);
                roughLengths[i - from] = length;
                least = length < least ? length : least;
            }
            return least;
        }

        private void update(int module, double exit, double flow, double cost)
        {
            allExits += exit - exits[module];
            exits[module] = exit;
            flows[module] = flow;
            costs[module] = cost;
        }

        @Override
        public void prefetch(Prefetch modules)
        {
            // In haste, most of the candidates are never looked up.
            if (leastShare > 0) {
                return;
            }
            modules.touch(flows);
            modules.touch(exits);
            modules.touch(costs);
        }

        @Override
        public double gain()
        {
            return gain / NATS_PER_BIT;
        }
    }
}
