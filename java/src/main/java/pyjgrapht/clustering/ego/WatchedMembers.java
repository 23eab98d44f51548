package pyjgrapht.clustering.ego;

import static pyjgrapht.clustering.ego.GroupRecords.END;
import static pyjgrapht.clustering.ego.GroupRecords.GROUP;
import static pyjgrapht.clustering.ego.GroupRecords.MEMBERS;
import static pyjgrapht.clustering.ego.GroupRecords.NONE;

import java.util.Arrays;
import java.util.function.IntConsumer;

import pyjgrapht.graph.Prefetch;

/**
 * Notices the groups that a growing set engulfs: those that it meets and that have at most one
 * member outside it.
 *
 * <p>
 * Each group watches two of its members, as a SAT solver watches two literals of a clause. While
 * both are outside the set, the group is not engulfed and costs nothing. When one joins, the watch
 * moves on to another member outside; if there is none, the group is engulfed. Watches stay where
 * they are for the next set, so they drift away from hubs.
 */
final class WatchedMembers
{
    private static final int STEPS_PREFETCHED = 64;
    private static final int PLACED_AT_ONCE = 128;

    // A record's first two cells are its watches: each holds the next watch on the same vertex.
    // The two after them hold the cells of the members watched.
    private static final int WATCHED = 2;

    private final GroupRecords groups;
    private final int[] firstWatch;
    private int[] cells;

    private final Prefetch prefetch = new Prefetch();

    // Watches that have yet to be linked into their vertices' lists.
    private final int[] placedWatches = new int[PLACED_AT_ONCE];
    private final int[] placedVertices = new int[PLACED_AT_ONCE];
    private int placed;

    WatchedMembers(int vertexCount, GroupRecords groups)
    {
        this.groups = groups;
        firstWatch = new int[vertexCount];
        watchAll();
    }

    /** Gives a group new members, and watches those. */
    void replace(int group, int[] grown)
    {
        if (groups.replace(group, grown)) {
            watchAll();
        } else {
            watch(group);
            linkPlaced();
        }
    }

    /** Reports the groups found engulfed now that the set has new members, some twice. */
    void visitNewMembers(GrowingSet set, int firstNew, IntConsumer engulfed)
    {
        for (int i = firstNew, prefetched = firstNew; i < set.size(); i++) {
            if (i == prefetched && i + 1 < set.size()) {
                prefetched = prefetch(set.values(), i, set.size());
            }
            visit(set.values()[i], set, engulfed);
        }
        linkPlaced();
    }

    /** Prefetches the watches on the first few vertices of a stretch, and returns their end. */
    int prefetch(int[] vertices, int from, int to)
    {
        int end = prefetch.take(vertices, from, to);
        prefetch.follow(firstWatch);
        for (int step = 0; step < STEPS_PREFETCHED && prefetch.dropNegative(); step++) {
            prefetch.touchThrough(cells, WATCHED);
            prefetch.follow(cells);
        }
        return end;
    }

    private void visit(int vertex, GrowingSet set, IntConsumer engulfed)
    {
        int watch = firstWatch[vertex];
        firstWatch[vertex] = NONE;
        while (watch != NONE) {
            int following = cells[watch];
            int group = cells[(watch & -2) + GROUP];
            if (group != NONE) {
                int cell = nextCellOutside(watch, set);
                if (cell == cells[watch + WATCHED]) {
                    engulfed.accept(group);
                }
                place(watch, cell);
            }
            watch = following;
        }
    }

    /** Searches round the group from the watch, and comes back to it if no member will do. */
    private int nextCellOutside(int watch, GrowingSet set)
    {
        int record = watch & -2;
        int start = cells[watch + WATCHED];
        int taken = cells[(watch ^ 1) + WATCHED];
        int cell = start;
        do {
            cell = (cell == record + MEMBERS ? cells[record + END] : cell) - 1;
        } while (cell != start && (cell == taken || set.contains(cells[cell])));
        return cell;
    }

    private void place(int watch, int cell)
    {
        cells[watch + WATCHED] = cell;
        placedWatches[placed] = watch;
        placedVertices[placed++] = cells[cell];
        if (placed == PLACED_AT_ONCE) {
            linkPlaced();
        }
    }

    private void linkPlaced()
    {
        prefetch.take(placedVertices, 0, placed);
        prefetch.touch(firstWatch);
        for (int i = 0; i < placed; i++) {
            cells[placedWatches[i]] = firstWatch[placedVertices[i]];
            firstWatch[placedVertices[i]] = placedWatches[i];
        }
        placed = 0;
    }

    private void watchAll()
    {
        cells = groups.cells();
        Arrays.fill(firstWatch, NONE);
        for (int group = 0; group < groups.count(); group++) {
            if (!groups.isRemoved(group)) {
                watch(group);
            }
        }
        linkPlaced();
    }

    private void watch(int group)
    {
        place(groups.record(group), groups.end(group) - 1);
        if (groups.size(group) > 1) {
            place(groups.record(group) + 1, groups.end(group) - 2);
        }
    }
}
