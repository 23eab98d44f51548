package pyjgrapht.bridge;

import pyjgrapht.concurrent.ProgressMonitor;

/**
 * Keeps the latest progress for Python to poll, so that no worker ever calls into Python. It
 * also ends a computation that has all but filled the heap.
 */
public final class CallMonitor
    implements ProgressMonitor
{
    private volatile Progress latest;
    private volatile boolean cancelled;

    /**
     * Creates a monitor that has seen no progress.
     */
    public CallMonitor()
    {
    }

    /**
     * One report.
     *
     * @param stage what is being done
     * @param done the units of work finished
     * @param total the units of work in the stage, or 0 if unknown
     */
    public record Progress(String stage, long done, long total)
    {
    }

    @Override
    public void progress(String stage, long done, long total)
    {
        latest = new Progress(stage, done, total);
    }

    @Override
    public boolean isCancelled()
    {
        HeapReserve.require();
        return cancelled;
    }

    /**
     * Asks the computation to stop.
     */
    public void cancel()
    {
        cancelled = true;
    }

    /**
     * Tells whether the heap is less than half full, garbage included.
     *
     * @return true if it is
     */
    public boolean hasRoomyHeap()
    {
        Runtime runtime = Runtime.getRuntime();
        return runtime.totalMemory() - runtime.freeMemory() < runtime.maxMemory() / 2;
    }

    /**
     * Returns the latest report.
     *
     * @return the report, or null before the first
     */
    public Progress latest()
    {
        return latest;
    }
}
