package pyjgrapht.internal.scales;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.concurrent.Execution;
import pyjgrapht.graph.Adjacency;
import pyjgrapht.graph.CompactGraph;
import pyjgrapht.graph.Labels;
import pyjgrapht.internal.engine.FlowSearch;
import pyjgrapht.internal.engine.Kind;
import pyjgrapht.internal.engine.Level;
import pyjgrapht.internal.scales.Sweep.Groups;

/**
 * The scales of a graph, and the choice among them.
 */
public final class Survey
{
    // Savings under this many bits an edge are too small to tell scales apart.
    private static final double LEAST_BITS_AN_EDGE = 0.1;

    // A graph is in pieces if this share of it lies in sizeable components besides the largest.
    private static final double SHARE_IN_PIECES = 0.1;

    // Arbitrary cuts of a smooth cloud of points are less stable than this; planted ones are more.
    private static final double SURE_STABILITY = 0.88;

    final CompactGraph graph;
    final Kind kind;
    final int maxSize;
    final Sweep sweep;

    // Null where Infomap knows nothing of the kind of graph or of the limit on size.
    final Split infomap;

    private final double exponent;
    private final double meanWeight;
    private final List<Scale> scales = new ArrayList<>();
    private final double mostBits;
    private final Map<Scale, Boolean> verdicts = new ConcurrentHashMap<>();

    public Survey(CompactGraph given, Kind kind, int maxSize, ChunkRunner runner)
    {
        this.kind = kind;
        this.maxSize = maxSize;
        exponent = Tempering.exponent(given.undirected());
        graph = Tempering.apply(given, kind.directed(), exponent);
        double[] weights = graph.undirected().weights();
        meanWeight = weights == null ? 1
            : Arrays.stream(weights).map(Math::abs).filter(w -> w > 0).average().orElse(1);
        sweep = new Sweep(Level.of(graph, kind).withMaxSize(maxSize), runner);

        boolean flows = kind.isPlain() && maxSize >= graph.vertexCount();
        Scale[] rated = new Scale[sweep.steps.size()];
        Split[] modules = new Split[1];
        Groups finest = sweep.takeFinestGroups();
        Execution alone = SideBySide.alone(runner);
        // Infomap has little use for a second thread, so the steps are rated meanwhile.
        runner.forEach("rating scales", 1 + rated.length, 1, (task, end) -> {
            if (task > 0) {
                rated[task - 1] = alone.run(own -> rate(task - 1, own));
            } else if (flows && !sweep.base.isVast()) {
                modules[0] = alone.run(own -> runInfomap(finest, own));
            }
        });
        infomap = flows && modules[0] == null ? runInfomap(finest, runner) : modules[0];
        scales.addAll(List.of(rated));
        if (infomap != null) {
            int step = stepLike(infomap);
            scales.add(rate(infomap, step, sweep.stability(infomap, step, 0, runner)));
        }
        mostBits = Math.max(
            scales.stream().mapToDouble(Scale::bits).max().orElseThrow(),
            LEAST_BITS_AN_EDGE * (1 + rows().neighbours().length / 2.0));
    }

    /** Returns the weights that are searched, which are the given ones to a power. */
    public Adjacency rows()
    {
        return graph.undirected();
    }

    public double weightExponent()
    {
        return exponent;
    }

    public double score(Scale scale)
    {
        return ScaleRule.FITTED.score(scale, mostBits);
    }

    public double resolution(Scale scale)
    {
        return sweep.steps.get(scale.step()).resolution();
    }

    /** Returns the bits that Infomap's partition saves, or 0 if there is none. */
    public double infomapBits()
    {
        return infomap == null ? 0 : scales.get(sweep.steps.size()).bits();
    }

    /** Returns the bits that Leiden saves at the resolution of a scale. */
    public double leidenBits(Scale scale)
    {
        return scales.get(scale.step()).bits();
    }

    /**
     * Returns the best scale. Fine scales of a sparse graph are stable even by chance, so one that
     * does not beat it gives way to the best at resolution 1 or below.
     */
    public Scale choose(ScaleRule rule, ChunkRunner runner)
    {
        double[] scores = scores(rule);
        Scale best = scales.get(rule.choose(scales, scores));
        if (best.stability() < SURE_STABILITY && isInPieces()) {
            return scales.get(sweep.steps.size() - 1);
        }
        if (resolution(best) <= 1 || beatsChance(best, runner)) {
            return best;
        }
        Arrays.setAll(scores, i -> resolution(scales.get(i)) <= 1 ? scores[i] : 0);
        return scales.get(rule.choose(scales, scores));
    }

    /** Returns the scale of Leiden that is most like some labels, where -1 is no label. */
    public Scale nearest(int[] labels, ChunkRunner runner)
    {
        int[] sizes = new int[labels.length];
        Arrays.stream(labels).filter(label -> label >= 0).forEach(label -> sizes[label]++);
        int[] named = IntStream.range(0, labels.length)
            .filter(vertex -> labels[vertex] >= 0 && sizes[labels[vertex]] > 1).toArray();
        if (named.length == 0) {
            return choose(ScaleRule.FITTED, runner);
        }
        double[] scores = scores(ScaleRule.FITTED);
        for (int i = 0; i < scores.length; i++) {
            scores[i] *= i < sweep.steps.size()
                ? agreement(labels, sweep.steps.get(i).runs()[0].labelsOf(sweep.vertices), named)
                : 0;
        }
        return scales.get(
            IntStream.range(0, sweep.steps.size()).boxed()
                .max(Comparator.comparingDouble(i -> scores[i])).orElseThrow());
    }

    /** Returns the scales with smaller communities than one, the nearest first. */
    public List<Scale> finerThan(Scale coarse)
    {
        return scales.stream().filter(scale -> scale.octave() < coarse.octave())
            .sorted(Comparator.comparingDouble(scale -> -scale.octave())).toList();
    }

    /** Returns a scale, and then others that stand for the rest, so many at most in all. */
    public List<Scale> spread(Scale first, int most)
    {
        return ScaleRule.spread(scales, scores(ScaleRule.FITTED), first, most);
    }

    /** Tells whether a scale divides the graph better than it would a random one. */
    public boolean beatsChance(Scale scale, ChunkRunner runner)
    {
        return verdicts.computeIfAbsent(scale, any -> test(scale, runner));
    }

    private boolean test(Scale scale, ChunkRunner runner)
    {
        Split run = scale.infomap() ? infomap : sweep.steps.get(scale.step()).runs()[0];
        // Bits settle most graphs at little cost, but miss what sparse ones and weights hold.
        return PartitionCode.bitsSavedOnEdges(rows(), run, run.labelsOf(sweep.vertices), runner) > 1
            || new ChanceTest(graph, kind, Math.max(1, resolution(scale))).isPassed(runner);
    }

    Split split(int[] labels, ChunkRunner runner)
    {
        Labels.renumber(labels);
        return new Split(sweep.base, sweep.vertices, labels, runner);
    }

    double bits(Split split)
    {
        return PartitionCode.bitsSaved(split, meanWeight);
    }

    /** Returns the step whose communities are nearest in size to those of a split. */
    int stepLike(Split split)
    {
        double octave = split.octave();
        return scales.subList(0, sweep.steps.size()).stream()
            .min(Comparator.comparingDouble(scale -> Math.abs(scale.octave() - octave)))
            .orElseThrow().step();
    }

    Scale rate(Split split, int step, double[] stability)
    {
        return Scale.of(split, stability, step, split == infomap, bits(split));
    }

    /** On a large graph Infomap saves time by moving the groups that the finest runs agree on. */
    private Split runInfomap(Groups finest, ChunkRunner runner)
    {
        if (finest == null) {
            return split(new FlowSearch(graph, false, 1, runner).run(1, 0, runner), runner);
        }
        int[] modules = FlowSearch.sketch(finest.level(), 0, runner);
        Labels.renumber(modules);
        return new Split(finest.level(), finest.cores(), modules, runner);
    }

    private Scale rate(int step, ChunkRunner runner)
    {
        Split[] runs = sweep.steps.get(step).runs();
        Scale[] rated = new Scale[runs.length];
        for (int run = 0; run < runs.length; run++) {
            double[] stability = sweep.stability(runs[run], step, run + 1, runner);
            rated[run] = Scale.of(runs[run], stability, step, false, bits(runs[run]));
        }
        return Scale.mean(rated);
    }

    private double[] scores(ScaleRule rule)
    {
        return scales.stream().mapToDouble(scale -> rule.score(scale, mostBits)).toArray();
    }

    private boolean isInPieces()
    {
        Split coarsest = sweep.steps.get(sweep.steps.size() - 1).runs()[0];
        double largest = coarsest.largest();
        double sizeable = Arrays.stream(coarsest.sizes)
            .filter(size -> size >= Math.max(Scale.LEAST_SIZE, SHARE_IN_PIECES * largest)).sum();
        return coarsest.cutsNothing()
            && sizeable - largest >= SHARE_IN_PIECES * graph.vertexCount();
    }

    /** Returns the share of the pairs joined by either partition that both join. */
    private static double agreement(int[] one, int[] other, int[] among)
    {
        int[] first = Labels.compose(among, one);
        int[] second = Labels.compose(among, other);
        double both = pairs(Cores.meet(first, second));
        return both / (pairs(first) + pairs(second) - both);
    }

    private static double pairs(int[] labels)
    {
        double[] sizes = new double[Labels.count(labels)];
        Arrays.stream(labels).forEach(label -> sizes[label]++);
        return Arrays.stream(sizes).map(size -> size * size).sum();
    }
}
