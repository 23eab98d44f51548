package pyjgrapht.clustering.ego;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;

import pyjgrapht.concurrent.ChunkRunner;
import pyjgrapht.graph.IntList;
import pyjgrapht.graph.Rows;

/**
 * Merges close groups. In a pass, each group in turn is the absorber: it goes through the later
 * groups in order, and absorbs each that is close to it at that moment. Passes repeat until one
 * absorbs nothing.
 *
 * <p>
 * The outcome is that of comparing all pairs, but only candidates are looked at. Two groups are
 * close when one <em>engulfs</em> the other: it meets it, and lacks at most one of its members.
 * {@link WatchedMembers} notices what an absorber engulfs. Groups that engulf the absorber from the
 * outset hold one of any two of its members, so an index finds them in the first pass. After that,
 * a group comes to engulf another only by growing, so only the pairs noticed then need more turns.
 * A vast absorber has so many watches on its members that it reads all the groups instead.
 */
final class GroupMerger
{
    private static final int AHEAD = 64;

    // With this share of the vertices, following their watches takes longer than reading all.
    private static final double VAST_SHARE = 0.25;

    private final ChunkRunner runner;
    private final IntConsumer sizeWatcher;
    private final int leastVastSize;

    private final GroupRecords groups;
    private final WatchedMembers watches;
    private final Rows largerGroups;

    // The groups that have a turn in the next pass, and the later ones known to engulf them.
    private PositionQueue nextTurns;
    private final Map<Integer, IntList> engulfers = new HashMap<>();

    // The absorber's turn.
    private final GrowingSet members;
    private final GrowingSet isEngulfed;
    private final IntList engulfedTooLate = new IntList();
    private final PositionQueue candidates;
    private final int[] ahead = new int[AHEAD];
    private int cursor;

    private GroupMerger(int vertexCount, Rows groups, IntConsumer sizeWatcher, ChunkRunner runner)
    {
        this.groups = new GroupRecords(vertexCount, groups);
        this.sizeWatcher = sizeWatcher;
        this.runner = runner;
        leastVastSize = AHEAD + (int) (VAST_SHARE * vertexCount);
        watches = new WatchedMembers(vertexCount, this.groups);
        largerGroups = indexGroupsLargerThanAnEarlierOne(vertexCount, groups);
        nextTurns = new PositionQueue(groups.count());
        members = new GrowingSet(vertexCount);
        isEngulfed = new GrowingSet(groups.count());
        candidates = new PositionQueue(groups.count());
    }

    /**
     * Merges groups, each non-empty and ascending, in the order given and on the calling thread.
     * They are not changed. The watcher hears each group's size after its turn.
     */
    static Rows merge(int vertexCount, Rows groups, IntConsumer sizeWatcher, ChunkRunner runner)
    {
        GroupMerger merger = new GroupMerger(vertexCount, groups, sizeWatcher, runner);
        for (int absorber = 0; absorber < merger.groups.count(); absorber++) {
            merger.takeTurn(absorber, true);
        }
        for (int pass = 1; !merger.nextTurns.isEmpty(); pass++) {
            runner.report("merging groups", pass, 0);
            merger.laterPass();
        }
        return merger.groups.toRows();
    }

    private void laterPass()
    {
        PositionQueue turns = nextTurns;
        nextTurns = new PositionQueue(groups.count());
        while (!turns.isEmpty()) {
            takeTurn(turns.removeLeast(), false);
        }
    }

    private void takeTurn(int absorber, boolean firstPass)
    {
        IntList known = firstPass ? null : engulfers.remove(absorber);
        if (groups.isRemoved(absorber)) {
            return;
        }
        runner.checkpoint();
        cursor = absorber;
        absorb(groups.first(absorber), groups.end(absorber));
        if (firstPass) {
            nominateLargerGroups(absorber);
        }
        while (known != null && !known.isEmpty()) {
            candidates.add(known.removeLast());
        }
        absorbCandidates(absorber);
        if (isVast()) {
            absorbLaterGroups();
        }
        sizeWatcher.accept(members.size());
        if (members.size() > groups.size(absorber)) {
            watches.replace(absorber, members.toSortedArray());
            scheduleEngulfed(absorber);
        }
        members.clear();
        isEngulfed.clear();
        engulfedTooLate.clear();
    }

    private boolean isVast()
    {
        return members.size() >= leastVastSize;
    }

    private void absorbCandidates(int absorber)
    {
        for (int prefetched = cursor; !candidates.isEmpty() && !isVast();) {
            cursor = candidates.removeLeast();
            if (cursor > prefetched && members.size() > AHEAD) {
                prefetched = prefetchCandidates();
            }
            if (!groups.isRemoved(cursor)
                && (isEngulfed.contains(cursor) || holdsAllMembersButOne(cursor)))
            {
                runner.checkpoint();
                boolean wasAlone = members.size() == 1;
                absorbAndRemove(cursor);
                // What engulfs a lone vertex's successor need not hold that vertex.
                if (wasAlone) {
                    nominateLargerGroups(absorber);
                }
            }
        }
    }

    private void absorbLaterGroups()
    {
        candidates.clear();
        for (int group = cursor + 1; group < groups.count(); group++) {
            if (!groups.isRemoved(group) && (engulfs(group)
                || groups.size(group) >= members.size() && holdsAllMembersButOne(group)))
            {
                absorbAndRemove(group);
            }
        }
    }

    private void scheduleEngulfed(int absorber)
    {
        if (isVast()) {
            for (int group = 0; group < groups.count(); group++) {
                if (!groups.isRemoved(group) && engulfs(group)) {
                    schedule(group, absorber);
                }
            }
            return;
        }
        while (!engulfedTooLate.isEmpty()) {
            schedule(engulfedTooLate.removeLast(), absorber);
        }
    }

    /** Most candidates bring one new vertex or none. Returns the last candidate seen to. */
    private int prefetchCandidates()
    {
        int count = candidates.peek(cursor, ahead);
        int last = count == 0 ? cursor : ahead[count - 1];
        int[] cells = groups.cells();
        int newcomers = 0;
        for (int i = 0; i < count; i++) {
            int group = ahead[i];
            if (!groups.isRemoved(group)) {
                int first = cells[groups.first(group)];
                ahead[newcomers] = members.contains(first) ? cells[groups.end(group) - 1] : first;
                newcomers += members.contains(ahead[newcomers]) ? 0 : 1;
            }
        }
        watches.prefetch(ahead, 0, newcomers);
        return last;
    }

    private void absorbAndRemove(int group)
    {
        int first = groups.first(group);
        int end = groups.end(group);
        groups.remove(group);
        absorb(first, end);
    }

    private void absorb(int firstCell, int endCell)
    {
        int firstNew = members.size();
        for (int cell = firstCell; cell < endCell; cell++) {
            members.add(groups.cells()[cell]);
        }
        if (!isVast()) {
            watches.visitNewMembers(members, firstNew, this::noteEngulfed);
        }
    }

    private void noteEngulfed(int group)
    {
        if (isEngulfed.add(group)) {
            if (group > cursor) {
                candidates.add(group);
            } else {
                engulfedTooLate.add(group);
            }
        }
    }

    /** Of two groups that have become close, the earlier one has the next turn. */
    private void schedule(int engulfed, int engulfer)
    {
        if (engulfed != engulfer) {
            nextTurns.add(Math.min(engulfed, engulfer));
        }
        if (engulfed < engulfer) {
            engulfers.computeIfAbsent(engulfed, unused -> new IntList()).add(engulfer);
        }
    }

    private boolean engulfs(int group)
    {
        int[] cells = groups.cells();
        int missing = 0;
        for (int cell = groups.first(group), end = groups.end(group); cell < end && missing < 2;
            cell++)
        {
            missing += members.contains(cells[cell]) ? 0 : 1;
        }
        return missing < Math.min(2, groups.size(group));
    }

    private boolean holdsAllMembersButOne(int group)
    {
        int missing = 0;
        for (int i = 0; i < members.size() && missing < 2; i++) {
            missing += groups.holds(group, members.values()[i]) ? 0 : 1;
        }
        return missing < 2;
    }

    private static Rows indexGroupsLargerThanAnEarlierOne(int vertexCount, Rows groups)
    {
        int[][] larger = new int[groups.count()][];
        int smallest = Integer.MAX_VALUE;
        for (int i = 0; i < groups.count(); i++) {
            larger[i] = groups.length(i) > smallest ? groups.copyOf(i) : null;
            smallest = Math.min(smallest, groups.length(i));
        }
        return Rows.invert(larger, vertexCount);
    }

    private void nominateLargerGroups(int absorber)
    {
        if (largerGroups.values().length == 0) {
            return;
        }
        int[] rarest = Arrays.stream(members.values(), 0, members.size())
            .mapToLong(vertex -> (long) largerGroups.length(vertex) << Integer.SIZE | vertex)
            .sorted().limit(2).mapToInt(key -> (int) key).toArray();
        for (int vertex : rarest) {
            for (int group : largerGroups.copyOf(vertex)) {
                if (group > cursor) {
                    candidates.add(group);
                } else if (group > absorber) {
                    schedule(absorber, group);
                }
            }
        }
    }
}
