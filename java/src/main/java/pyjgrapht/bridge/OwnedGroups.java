package pyjgrapht.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

import pyjgrapht.graph.Adjacency;
import pyjgrapht.graph.Cover;
import pyjgrapht.graph.IntList;

/**
 * Picks out the friendship groups that one part of a divided graph can vouch for.
 *
 * <p>
 * A part <em>owns</em> some vertices and holds all of their ego networks. The groups that are found
 * in it for other vertices may be incomplete. A <em>centre</em> of a group is a member adjacent to
 * all the others, and the group lies within a group of each centre. So a group lies within no other
 * exactly when every one of its centres has that very group: when the votes that it gets from all
 * parts add up to the number of its centres.
 *
 * @param groups the groups of the owned vertices
 * @param votes for each, the number of owned vertices whose group it is
 * @param centres for each, the number of its centres
 */
public record OwnedGroups(int[][] groups, int[] votes, int[] centres)
{
    /**
     * Counts the votes of one part.
     *
     * @param part the edges of the part
     * @param found the distinct or the maximal friendship groups of the part, at radius 1
     * @param owned the owned vertices, ascending
     * @return the groups that have a vote
     */
    public static OwnedGroups of(Adjacency part, Cover found, int[] owned)
    {
        List<int[]> groups = new ArrayList<>();
        IntList votes = new IntList();
        IntList centres = new IntList();
        boolean[] claimed = new boolean[part.neighbours().length];
        boolean[] isOwned = new boolean[part.vertexCount()];
        Arrays.stream(owned).forEach(vertex -> isOwned[vertex] = true);
        for (int[] group : found.sets()) {
            int centreCount = 0;
            int voteCount = 0;
            for (int member : group) {
                if (isCentre(part, member, group)) {
                    centreCount++;
                    voteCount += isOwned[member] && claim(part, member, group, claimed) ? 1 : 0;
                }
            }
            if (voteCount > 0) {
                groups.add(group);
                votes.add(voteCount);
                centres.add(centreCount);
            }
        }
        return new OwnedGroups(groups.toArray(int[][]::new), votes.toArray(), centres.toArray());
    }

    private static boolean isCentre(Adjacency part, int member, int[] group)
    {
        boolean isCentre = part.degree(member) >= group.length - 1;
        for (int i = 0; isCentre && i < group.length; i++) {
            isCentre = group[i] == member || part.slotOf(member, group[i]) >= 0;
        }
        return isCentre;
    }

    // Groups come largest first, so a centre's own group is the first to claim its edges.
    private static boolean claim(Adjacency part, int centre, int[] group, boolean[] claimed)
    {
        for (int member : group) {
            if (member != centre) {
                int slot = part.slotOf(centre, member);
                if (claimed[slot]) {
                    return false;
                }
                claimed[slot] = true;
            }
        }
        return true;
    }
}
