package pyjgrapht.clustering.fitness;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.graph.Adjacency;
import pyjgrapht.graph.IntList;
import pyjgrapht.graph.RandomOrder;

/**
 * Grows the natural community of one vertex at a time. Each thread needs its own instance.
 */
final class NaturalCommunity
{
    private static final double ROUNDING = 1e-12;

    // A vicinity up to this size is quicker to read whole than to keep bounds on.
    private static final int NARROW = 4 * BlockBounds.SIZE;

    private final Adjacency graph;
    private final double[] strengths;
    private final double alpha;
    private final boolean tiesTogether;
    private final ChunkRunner runner;

    // The arrays and lists are by a vertex's number in the vicinity.
    private final Vicinity vicinity;
    private double[] volumes = new double[32];
    private double[] links = new double[32];
    private boolean[] inside = new boolean[32];
    private int[] rowStarts = new int[32];
    private final IntList members = new IntList();
    private final IntList chosen = new IntList();
    private final BlockBounds bounds = new BlockBounds();
    private double[] ratings = new double[0];

    // The neighbours, by number, of each vertex that has been a member. Hubs often join and leave.
    private int[] rows = new int[32];
    private int rowsEnd;

    private final Set<Long> statesSeen = new HashSet<>();
    private long state;
    private double inner;
    private double volume;
    private long steps;

    // The terms of a lower bound on the next volume to the power alpha, for the present round.
    private double power;
    private double slope;

    // No member has less volume, or a smaller share of it in links. Joining only adds to links.
    private double leastVolume;
    private double leastShare;

    NaturalCommunity(
        Adjacency graph, Vicinity vicinity, double alpha, boolean tiesTogether, ChunkRunner runner)
    {
        this.graph = graph;
        this.strengths = graph.strengths();
        this.vicinity = vicinity;
        this.alpha = alpha;
        this.tiesTogether = tiesTogether;
        this.runner = runner;
    }

    /** Returns the community, ascending; or null if it takes more steps than allowed. */
    int[] grow(int start, long maxSteps)
    {
        vicinity.clear();
        members.clear();
        statesSeen.clear();
        rowsEnd = 0;
        state = 0;
        inner = 0;
        volume = 0;
        steps = 0;
        leastShare = 0;
        leastVolume = 0;
        meet(new int[] { start }, 0, 1);
        toggle(0);
        members.add(0);
        // Single moves always raise the fitness; several together may go round in a circle.
        while ((!tiesTogether || statesSeen.add(state)) && chooseBestNeighbours()) {
            for (int i = 0; i < chosen.size(); i++) {
                toggle(chosen.get(i));
                members.add(chosen.get(i));
                boundMember(chosen.get(i));
            }
            while (chooseWorstMembers()) {
                dropChosen();
            }
            runner.checkpoint();
            if (steps > maxSteps) {
                return null;
            }
        }
        int[] community = new int[members.size()];
        Arrays.setAll(community, i -> vicinity.vertexOf(members.get(i)));
        Arrays.sort(community);
        return community;
    }

    /** Returns the number of candidates and edges that the last search looked at. */
    long steps()
    {
        return steps;
    }

    /** Numbers some vertices at the end of the rows, and starts the books of those that are new. */
    private void meet(int[] vertices, int from, int to)
    {
        int known = vicinity.size();
        if (known + to - from > links.length) {
            int length = 2 * (known + to - from);
            volumes = Arrays.copyOf(volumes, length);
            links = Arrays.copyOf(links, length);
            inside = Arrays.copyOf(inside, length);
            rowStarts = Arrays.copyOf(rowStarts, length);
        }
        if (rowsEnd + to - from > rows.length) {
            rows = Arrays.copyOf(rows, rowsEnd + rowsEnd / 2 + to - from);
        }
        vicinity.number(vertices, from, to, rows, rowsEnd);
        rowsEnd += to - from;
        int size = vicinity.size();
        for (int number = known; number < size; number++) {
            int vertex = vicinity.vertexOf(number);
            volumes[number] = strengths[vertex] - 2 * graph.loopWeight(vertex);
            links[number] = 0;
            inside[number] = false;
            rowStarts[number] = -1;
        }
        if (size > NARROW) {
            int bounded = known > NARROW ? known : 0;
            bounds.reset(BlockBounds.blocks(bounded), BlockBounds.blocks(size));
            offer(bounded, known);
        }
    }

    private void toggle(int number)
    {
        int vertex = vicinity.vertexOf(number);
        int sign = inside[number] ? -1 : 1;
        inside[number] = sign > 0;
        inner += sign * 2 * links[number];
        volume += sign * volumes[number];
        state ^= RandomOrder.hash(0, vertex);
        int first = graph.offsets()[vertex];
        int degree = graph.degree(vertex);
        steps += degree;
        if (rowStarts[number] < 0) {
            rowStarts[number] = rowsEnd;
            meet(graph.neighbours(), first, first + degree);
        }
        if (sign < 0 && vicinity.size() > NARROW) {
            offer(number);
        }
        if (sign > 0) {
            addLinks(rowStarts[number], first, degree);
        } else {
            removeLinks(rowStarts[number], first, degree);
        }
    }

    private void addLinks(int row, int firstSlot, int degree)
    {
        boolean isWide = vicinity.size() > NARROW;
        for (int i = 0; i < degree; i++) {
            int number = rows[row + i];
            double sum = links[number] + graph.weight(firstSlot + i);
            links[number] = sum;
            if (isWide && !inside[number]) {
                bounds.include(number, sum, volumes[number]);
            }
        }
    }

    private void removeLinks(int row, int firstSlot, int degree)
    {
        for (int i = 0; i < degree; i++) {
            double weight = graph.weight(firstSlot + i);
            double left = links[rows[row + i]] - weight;
            links[rows[row + i]] = left < ROUNDING * weight ? 0 : left;
        }
    }

    private void offer(int from, int to)
    {
        for (int number = from; number < to; number++) {
            offer(number);
        }
    }

    private void offer(int number)
    {
        if (canJoin(number)) {
            bounds.include(number, links[number], volumes[number]);
        }
    }

    private boolean canJoin(int number)
    {
        return links[number] > 0 && !inside[number];
    }

    private double fitness(double innerWeight, double totalWeight)
    {
        if (innerWeight <= ROUNDING * volume) {
            return 0;
        }
        return innerWeight / toAlpha(totalWeight);
    }

    private double toAlpha(double weight)
    {
        return alpha == 1 ? weight : StrictMath.pow(weight, alpha);
    }

    private boolean chooseBestNeighbours()
    {
        power = toAlpha(volume) * (1 - 4 * ROUNDING);
        slope = Math.min(alpha, 1) * power / (alpha < 1 ? 1 : volume);
        double present = fitness(inner, volume) * (1 + ROUNDING);
        chosen.clear();
        if (vicinity.size() > NARROW) {
            chooseByBlocks(present);
        } else {
            chooseAmong(0, vicinity.size(), present);
        }
        return !chosen.isEmpty();
    }

    private void chooseByBlocks(double present)
    {
        int blocks = BlockBounds.blocks(vicinity.size());
        // A look at the likeliest block first sets a bar that few others reach.
        int likeliest = rateBlocks(blocks);
        double best = chooseIn(likeliest, present);
        ratings[likeliest] = 0;
        for (int block = 0; block < blocks; block++) {
            if (ratings[block] >= best) {
                best = chooseIn(block, best);
            }
        }
        steps += blocks;
    }

    /** Notes a fitness that no candidate of each block exceeds, and returns the likeliest block. */
    private int rateBlocks(int blocks)
    {
        if (blocks > ratings.length) {
            ratings = new double[2 * blocks];
        }
        int likeliest = 0;
        double highest = 0;
        for (int block = 0; block < blocks; block++) {
            double rating = rating(block);
            ratings[block] = rating;
            if (rating > highest) {
                highest = rating;
                likeliest = block;
            }
        }
        return likeliest;
    }

    private double rating(int block)
    {
        double most = bounds.mostLinks(block);
        return most == 0 ? 0 : (inner + 2 * most) / powerWith(bounds.leastVolume(block));
    }

    /** Tightens the bounds of a block, considers its candidates, and returns the best fitness. */
    private double chooseIn(int block, double best)
    {
        int first = block * BlockBounds.SIZE;
        int end = Math.min(first + BlockBounds.SIZE, vicinity.size());
        bounds.tighten(block, end, links, volumes, inside);
        return rating(block) >= best ? chooseAmong(first, end, best) : best;
    }

    private double chooseAmong(int from, int to, double bestBefore)
    {
        double best = bestBefore;
        for (int number = from; number < to; number++) {
            if (mayReach(best, links[number], volumes[number]) && canJoin(number)) {
                best = consider(
                    number, fitness(inner + 2 * links[number], volume + volumes[number]), best);
            }
        }
        steps += to - from;
        return best;
    }

    // It errs towards yes, and spares most candidates the power.
    private boolean mayReach(double fitness, double addedLinks, double addedVolume)
    {
        return inner + 2 * addedLinks >= fitness * powerWith(addedVolume);
    }

    private double powerWith(double addedVolume)
    {
        return power + slope * (alpha < 1 ? addedVolume / (volume + addedVolume) : addedVolume);
    }

    private boolean chooseWorstMembers()
    {
        chosen.clear();
        double best = fitness(inner, volume) * (1 + ROUNDING);
        // A lower bound on the power of what is left, which spares most members the real one.
        double whole = toAlpha(volume) * (1 - 4 * ROUNDING);
        double fall = Math.max(alpha, 1) * toAlpha(volume) / volume;
        if ((2 * leastShare - best * fall) * leastVolume > 8 * ROUNDING * inner) {
            return false;
        }
        leastShare = 1;
        leastVolume = volume;
        for (int i = 0; i < members.size(); i++) {
            int number = members.get(i);
            boundMember(number);
            double innerLeft = inner - 2 * links[number];
            if (innerLeft >= best * (whole - fall * volumes[number])) {
                best = consider(number, fitness(innerLeft, volume - volumes[number]), best);
            }
        }
        steps += members.size();
        return !chosen.isEmpty() && chosen.size() < members.size();
    }

    private void boundMember(int number)
    {
        if (links[number] < leastShare * volumes[number]) {
            leastShare = links[number] / volumes[number];
        }
        if (volumes[number] < leastVolume) {
            leastVolume = volumes[number];
        }
    }

    /** Keeps a move if it gives the best fitness so far or ties with it, and returns that best. */
    private double consider(int number, double fitness, double best)
    {
        if (fitness > best * (1 + ROUNDING)) {
            chosen.clear();
            chosen.add(number);
            return fitness;
        }
        if (!chosen.isEmpty() && fitness >= best * (1 - ROUNDING)) {
            if (tiesTogether) {
                chosen.add(number);
            } else if (vicinity.vertexOf(number) < vicinity.vertexOf(chosen.get(0))) {
                chosen.set(0, number);
            }
        }
        return best;
    }

    private void dropChosen()
    {
        leastShare = 0;
        for (int i = 0; i < chosen.size(); i++) {
            toggle(chosen.get(i));
        }
        for (int i = members.size() - 1; i >= 0; i--) {
            if (!inside[members.get(i)]) {
                members.set(i, members.get(members.size() - 1));
                members.removeLast();
            }
        }
    }
}
