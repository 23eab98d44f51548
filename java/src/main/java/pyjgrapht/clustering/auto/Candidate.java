package pyjgrapht.clustering.auto;

import pyjgrapht.graph.Adjacency;
import pyjgrapht.graph.Cover;
import pyjgrapht.graph.Labels;

/**
 * A partition, the bits that it saves, and the resolution at which it was found.
 */
record Candidate(Cover partition, PartitionCode code, double bits, double resolution)
{
    static Candidate rate(Adjacency graph, Cover partition, double resolution)
    {
        int[] labels = Labels.ofPartition(graph.vertexCount(), partition.sets());
        PartitionCode code = new PartitionCode(graph, partition.sets(), labels);
        return new Candidate(partition, code, code.bitsSaved(), resolution);
    }
}
