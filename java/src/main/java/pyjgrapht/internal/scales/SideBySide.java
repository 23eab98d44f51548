package pyjgrapht.internal.scales;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.concurrent.Execution;
import pyjgrapht.graph.Adjacency;

/**
 * Runs a few whole searches on a thread each, which wastes less than dividing each among threads.
 */
public final class SideBySide
{
    // Above this one search keeps several threads busy, and two would need too much memory.
    private static final int MOST_SLOTS = 8_000_000;

    private SideBySide()
    {
    }

    /** Returns the results of the searches 0 to count - 1 of a graph. */
    public static <T> List<T> run(
        Adjacency graph, int count, BiFunction<Integer, ChunkRunner, T> search, ChunkRunner runner)
    {
        if (graph.neighbours().length > MOST_SLOTS) {
            return inTurn(count, search, runner);
        }
        List<T> found = new ArrayList<>(Collections.nCopies(count, null));
        Execution alone = alone(runner);
        runner.forEach(
            null, count, 1, (i, end) -> found.set(i, alone.run(own -> search.apply(i, own))));
        return found;
    }

    /** The same, one after another, each on all threads. */
    static <T> List<T> inTurn(
        int count, BiFunction<Integer, ChunkRunner, T> search, ChunkRunner runner)
    {
        List<T> found = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            found.add(search.apply(i, runner));
        }
        return found;
    }

    /** Returns one thread's execution for a task of a runner, which stops when that does. */
    static Execution alone(ChunkRunner runner)
    {
        return Execution.withThreads(1).watchedBy((stage, done, total) -> runner.checkpoint());
    }
}
