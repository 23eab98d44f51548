package pyjgrapht.concurrent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/**
 * Runs the loops of one computation in chunks, on several threads. {@link Execution#run} hands one
 * out.
 *
 * <p>
 * The chunks depend only on the length of the loop and the chunk size, but which worker takes which
 * is a matter of timing. A reproducible task therefore writes to places that its indices decide, or
 * combines the workers' results in a way that ignores order. Loops must not be nested.
 *
 * @hidden
 */
public final class ChunkRunner
{
    private static final long POLL_MILLISECONDS = 20;
    // In polls, for a worker that is not in the executor's queue to start.
    private static final long PATIENCE = 25;
    // Waking a sleeping thread can take longer than a short loop, above all in a virtual machine.
    private static final long SPIN_NANOSECONDS = 2_000_000;
    private static final int PROCESSORS = Runtime.getRuntime().availableProcessors();

    private final int parallelism;
    private final ThreadPoolExecutor callersExecutor;
    private final ProgressMonitor monitor;
    private final Thread caller = Thread.currentThread();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private final boolean callerMayBeInExecutor;
    private ThreadPoolExecutor ownPool;
    private boolean callerWorks;

    ChunkRunner(int parallelism, ThreadPoolExecutor callersExecutor, ProgressMonitor monitor)
    {
        this.parallelism = parallelism;
        this.callersExecutor = callersExecutor;
        this.monitor = monitor;
        callerMayBeInExecutor = callersExecutor != null && isPoolThread();
        callerWorks = callersExecutor == null || callerMayBeInExecutor;
    }

    /**
     * The body of a loop.
     *
     * @hidden
     */
    @FunctionalInterface
    public interface Task
    {
        /**
         * Handles one chunk.
         *
         * @param from the first index
         * @param to one more than the last index
         */
        void run(int from, int to);
    }

    /**
     * The body of a loop that needs scratch space.
     *
     * @param <S> the type of the scratch space
     * @hidden
     */
    @FunctionalInterface
    public interface ScratchTask<S>
    {
        /**
         * Handles one chunk.
         *
         * @param scratch space that no other thread is using
         * @param from the first index
         * @param to one more than the last index
         */
        void run(S scratch, int from, int to);
    }

    /**
     * Returns the most threads that a loop runs on.
     *
     * @return the number of threads
     */
    public int parallelism()
    {
        return parallelism;
    }

    /**
     * Ends the computation if it should stop. It is called before each chunk; sequential stages and
     * long chunks call it themselves, from any thread. It costs a few nanoseconds.
     *
     * @throws CancellationException if the computation was cancelled or another worker has failed
     */
    public void checkpoint()
    {
        if (failure.get() != null || caller.isInterrupted() || monitor.isCancelled()) {
            throw new CancellationException("the computation was cancelled");
        }
    }

    /**
     * Reports the progress of a sequential stage, and passes a {@link #checkpoint()}.
     *
     * @param stage a few words on what is being done
     * @param done the units of work finished
     * @param total the units of work in the stage, or 0 if unknown
     */
    public synchronized void report(String stage, long done, long total)
    {
        checkpoint();
        monitor.progress(stage, done, total);
    }

    /**
     * Runs a loop and waits for it.
     *
     * @param stage its name in progress reports, or null for no reports
     * @param count the number of indices
     * @param chunkSize the number of indices in a chunk
     * @param task the body
     */
    public void forEach(String stage, int count, int chunkSize, Task task)
    {
        forEach(stage, count, chunkSize, () -> task, Task::run);
    }

    /**
     * Runs a loop in which each worker has scratch space of its own, and waits for it. The first
     * exception of any worker stops the others, and is thrown here once they have stopped.
     *
     * @param stage its name in progress reports, or null for no reports
     * @param count the number of indices
     * @param chunkSize the number of indices in a chunk
     * @param scratch makes a worker's scratch space; called on that worker's thread
     * @param task the body
     * @param <S> the type of the scratch space
     * @return the scratch spaces that were used, in no particular order
     */
    public <S> List<S> forEach(
        String stage, int count, int chunkSize, Supplier<S> scratch, ScratchTask<S> task)
    {
        if (chunkSize < 1) {
            throw new IllegalArgumentException("chunkSize must be at least 1: " + chunkSize);
        }
        Loop<S> loop = new Loop<>(stage, count, chunkSize, scratch, task);
        runWorkers((int) Math.min(parallelism, ((long) count + chunkSize - 1) / chunkSize), loop);
        if (failure.get() instanceof Error error) {
            throw error;
        }
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure.get() != null) {
            throw new IllegalStateException("a worker failed", failure.get());
        }
        return loop.used;
    }

    void release()
    {
        if (ownPool != null) {
            ownPool.shutdown();
        }
    }

    private void runWorkers(int workers, Loop<?> loop)
    {
        int helpers = callerWorks ? workers - 1 : workers;
        if (helpers <= 0) {
            loop.run();
            return;
        }
        ThreadPoolExecutor executor = callersExecutor == null ? ownPool() : callersExecutor;
        List<Runnable> pending = new ArrayList<>(helpers);
        CompletionService<Void> completions = new ExecutorCompletionService<>(worker -> {
            executor.execute(worker);
            pending.add(worker);
        });
        try {
            submit(helpers, loop, completions, executor);
            if (callerWorks) {
                loop.run();
            }
            await(loop, completions, executor);
        } catch (InterruptedException interruption) {
            caller.interrupt();
            failure.compareAndSet(null, new CancellationException("the thread was interrupted"));
        } catch (RuntimeException | Error refusal) {
            failure.compareAndSet(null, refusal);
        }
        // Workers still in the queue have nothing left to do; running ones are waited for.
        pending.forEach(executor::remove);
        loop.awaitRunningWorkers();
    }

    private void submit(
        int helpers, Loop<?> loop, CompletionService<Void> completions, ThreadPoolExecutor executor)
    {
        try {
            for (int helper = 0; helper < helpers; helper++) {
                completions.submit(loop, null);
            }
        } catch (RejectedExecutionException refusal) {
            // An executor that is full is no fault, nor one whose last jobs include this one.
            if (executor.isTerminated() || executor.isShutdown() && !callerMayBeInExecutor) {
                throw refusal;
            }
            callerWorks = true;
        }
    }

    private void await(
        Loop<?> loop, CompletionService<Void> completions, ThreadPoolExecutor executor)
        throws InterruptedException
    {
        for (long start = System.nanoTime(); callerWorks && !loop.isOver() && spins(start);) {
            Thread.yield();
        }
        for (long polls = 1; !loop.isOver(); polls++) {
            checkpoint();
            if (executor.isTerminated()) {
                throw new CancellationException("the executor was shut down");
            }
            completions.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            // The executor's threads may all be waiting for this one, or it may drop tasks.
            if (loop.isUntouched() && (!executor.getQueue().isEmpty() || polls > PATIENCE)) {
                callerWorks = true;
                loop.run();
            }
        }
    }

    // An executor does not tell which threads are its own, but the stack shows if this is a pool's.
    private static boolean isPoolThread()
    {
        String pool = ThreadPoolExecutor.class.getName();
        return StackWalker.getInstance()
            .walk(frames -> frames.anyMatch(frame -> frame.getClassName().equals(pool)));
    }

    /** Tells whether a thread that has been waiting since some time should still stay awake. */
    private boolean spins(long start)
    {
        return parallelism <= PROCESSORS && System.nanoTime() - start < SPIN_NANOSECONDS;
    }

    private ThreadPoolExecutor ownPool()
    {
        if (ownPool == null) {
            ownPool = new ThreadPoolExecutor(
                parallelism - 1, parallelism - 1, 0, TimeUnit.SECONDS, new AlertQueue(),
                work -> {
                    Thread thread = new Thread(work, "pyjgrapht-worker");
                    thread.setDaemon(true);
                    return thread;
                });
        }
        return ownPool;
    }

    /** Keeps an idle worker awake for a moment, since the next loop often follows at once. */
    @SuppressWarnings("serial")
    private final class AlertQueue
        extends LinkedBlockingQueue<Runnable>
    {
        @Override
        public Runnable take()
            throws InterruptedException
        {
            for (long start = System.nanoTime(); isEmpty() && spins(start);) {
                Thread.yield();
            }
            return super.take();
        }
    }

    /** One loop's shared state. Each worker runs it, taking chunks until none are left. */
    private final class Loop<S>
        implements Runnable
    {
        private final String stage;
        private final int count;
        private final int chunkSize;
        private final Supplier<S> scratch;
        private final ScratchTask<S> task;
        private final AtomicLong next = new AtomicLong();
        private final List<S> used = Collections.synchronizedList(new ArrayList<>());
        private int entered;
        private volatile int running;
        private long done;

        Loop(String stage, int count, int chunkSize, Supplier<S> scratch, ScratchTask<S> task)
        {
            this.stage = stage;
            this.count = count;
            this.chunkSize = chunkSize;
            this.scratch = scratch;
            this.task = task;
        }

        @Override
        public void run()
        {
            if (!enter()) {
                return;
            }
            try {
                takeChunks();
            } catch (Throwable thrown) {
                failure.compareAndSet(null, thrown);
            } finally {
                leave();
            }
        }

        private void takeChunks()
        {
            S own = null;
            for (long from = next.getAndAdd(chunkSize); from < count;
                from = next.getAndAdd(chunkSize))
            {
                checkpoint();
                if (own == null) {
                    own = scratch.get();
                    used.add(own);
                }
                int to = (int) Math.min(count, from + chunkSize);
                task.run(own, (int) from, to);
                if (stage != null) {
                    advance(to - from);
                }
            }
        }

        private synchronized void advance(long finished)
        {
            done += finished;
            report(stage, done, count);
        }

        /** Turns away a worker whose place the caller has taken. */
        private synchronized boolean enter()
        {
            if (entered == parallelism) {
                return false;
            }
            entered++;
            running++;
            return true;
        }

        private synchronized void leave()
        {
            running--;
            notifyAll();
        }

        synchronized boolean isUntouched()
        {
            return entered == 0;
        }

        boolean isOver()
        {
            return next.get() >= count && running == 0;
        }

        synchronized void awaitRunningWorkers()
        {
            boolean interrupted = false;
            while (running > 0) {
                try {
                    wait();
                } catch (InterruptedException interruption) {
                    interrupted = true;
                }
            }
            if (interrupted) {
                caller.interrupt();
            }
        }
    }
}
