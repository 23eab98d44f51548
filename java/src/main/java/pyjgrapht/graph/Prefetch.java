package pyjgrapht.graph;

import java.util.function.IntPredicate;

/**
 * Brings into the cache the table entries that a kernel is about to use. It never affects a result.
 * For use as scratch space.
 *
 * <p>
 * On a large graph nearly every look-up by neighbour misses the cache, and a kernel that writes and
 * branches on what it finds waits for the misses one by one. A loop that only reads waits for many
 * at once. Java has no prefetch instruction, so the entries are read and thrown away.
 *
 * @hidden
 */
public final class Prefetch
{
    // Smaller tables stay in a core's own cache.
    private static final int LEAST_LENGTH = 1 << 17;

    // Fewer values of rows stay in the cache that the cores share.
    private static final int LEAST_VALUES = 1 << 22;
    private static final int BATCH = 24;
    private static final int MOST_FROM_A_ROW = 128;

    private final int[] batch = new int[BATCH];
    private int[] keys = new int[0];
    private int size;

    // Keeps the compiler from dropping the reads.
    private long sink;

    /**
     * Creates an instance without keys.
     */
    public Prefetch()
    {
    }

    /**
     * Tells whether tables are so long that prefetching pays.
     *
     * @param length their length, such as the number of vertices
     * @return true if it does
     */
    public static boolean pays(int length)
    {
        return length >= LEAST_LENGTH;
    }

    /**
     * Makes the first few values in a stretch of an array the keys.
     *
     * @param values the array
     * @param from the first position
     * @param to one more than the last position that may be taken
     * @return one more than the last position taken
     */
    public int take(int[] values, int from, int to)
    {
        size = 0;
        return append(values, from, to);
    }

    /**
     * Makes the values in the next few rows the keys. If the rows are so few that prefetching does
     * not pay, it passes over all of them and leaves no keys.
     *
     * @param rows the rows, such as each vertex's neighbours
     * @param order the rows in the order in which the kernel will take them
     * @param from the first position in that order
     * @param to one more than the last position that may be taken
     * @param wanted false for a row that the kernel will skip
     * @return one more than the last position taken
     */
    public int takeRows(Rows rows, int[] order, int from, int to, IntPredicate wanted)
    {
        size = 0;
        if (!pays(rows.count()) || rows.values().length == 0) {
            return to;
        }
        int end = from;
        int count = 0;
        for (; end < to && count < BATCH; end++) {
            batch[count] = order[end];
            count += wanted.test(order[end]) ? 1 : 0;
        }
        copyRows(rows.offsets(), rows.values(), count);
        return end;
    }

    /**
     * The same for a kernel that skips no row and reads their weights too. That pays as soon as the
     * rows themselves outgrow the cache that the processors share.
     *
     * @param rows the rows
     * @param weights a weight for each of their values, or null
     * @param order the rows in the order in which the kernel will take them
     * @param from the first position in that order
     * @param to one more than the last position that may be taken
     * @return one more than the last position taken
     */
    public int takeRows(Rows rows, double[] weights, int[] order, int from, int to)
    {
        size = 0;
        if (rows.values().length < LEAST_VALUES) {
            return to;
        }
        int count = Math.min(BATCH, to - from);
        System.arraycopy(order, from, batch, 0, count);
        if (weights != null) {
            touchEnds(rows.offsets(), weights, count);
        }
        copyRows(rows.offsets(), rows.values(), count);
        return from + count;
    }

    /**
     * Drops the negative keys, such as those that end a linked list.
     *
     * @return true if any key is left
     */
    public boolean dropNegative()
    {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            int key = keys[i];
            keys[kept] = key;
            kept += ~key >>> Integer.SIZE - 1;
        }
        size = kept;
        return size > 0;
    }

    /**
     * Replaces each key by its entry in a table.
     *
     * @param table the table
     */
    public void follow(int[] table)
    {
        for (int i = 0; i < size; i++) {
            keys[i] = table[keys[i]];
        }
    }

    /**
     * Reads each key's entry in a table.
     *
     * @param table the table
     */
    public void touch(int[] table)
    {
        int seen = 0;
        for (int i = 0; i < size; i++) {
            seen |= table[keys[i]];
        }
        sink |= seen;
    }

    /**
     * Reads each key's entry in a table.
     *
     * @param table the table
     */
    public void touch(double[] table)
    {
        long seen = 0;
        for (int i = 0; i < size; i++) {
            seen |= Double.doubleToRawLongBits(table[keys[i]]);
        }
        sink |= seen;
    }

    /**
     * Reads each key's entry in a table.
     *
     * @param table the table
     */
    public void touch(byte[] table)
    {
        int seen = 0;
        for (int i = 0; i < size; i++) {
            seen |= table[keys[i]];
        }
        sink |= seen;
    }

    /**
     * Reads the entry that a field of each key's record points to.
     *
     * @param table the records, which hold positions in this same table
     * @param field how far the field lies behind the key
     */
    public void touchThrough(int[] table, int field)
    {
        int seen = 0;
        for (int i = 0; i < size; i++) {
            seen |= table[table[keys[i] + field]];
        }
        sink |= seen;
    }

    /**
     * Reads the start of each key's array in a table.
     *
     * @param table the table, without nulls
     */
    public void touch(int[][] table)
    {
        int seen = 0;
        for (int i = 0; i < size; i++) {
            seen |= table[keys[i]].length;
        }
        sink |= seen;
    }

    private void touchEnds(int[] offsets, double[] table, int count)
    {
        double seen = 0;
        for (int i = 0; i < count; i++) {
            seen += table[Math.min(offsets[batch[i]], table.length - 1)]
                + table[Math.max(offsets[batch[i] + 1] - 1, 0)];
        }
        sink |= Double.doubleToRawLongBits(seen);
    }

    private void copyRows(int[] offsets, int[] values, int count)
    {
        int seen = 0;
        for (int i = 0; i < count; i++) {
            seen |= values[Math.min(offsets[batch[i]], values.length - 1)]
                | values[Math.max(offsets[batch[i] + 1] - 1, 0)];
        }
        sink |= seen;
        for (int i = 0; i < count; i++) {
            append(values, offsets[batch[i]], offsets[batch[i] + 1]);
        }
    }

    private int append(int[] values, int from, int to)
    {
        if (keys.length == 0) {
            keys = new int[BATCH * MOST_FROM_A_ROW];
        }
        int length = Math.min(to - from, MOST_FROM_A_ROW);
        System.arraycopy(values, from, keys, size, length);
        size += length;
        return from + length;
    }
}
