package pyjgrapht.clustering.fitness;

import java.util.Arrays;

/**
 * For each block of consecutive numbers in a vicinity, the most links and the least volume of any
 * candidate there. No candidate beats one that had both, so most blocks need not be read. The
 * bounds may be loose, until a block is tightened.
 */
final class BlockBounds
{
    static final int SIZE = 32;

    private double[] mostLinks = new double[1];
    private double[] leastVolumes = new double[1];

    /** Returns how many blocks so many numbers take. */
    static int blocks(int numbers)
    {
        return (numbers + SIZE - 1) / SIZE;
    }

    void reset(int fromBlock, int toBlock)
    {
        if (toBlock > mostLinks.length) {
            mostLinks = Arrays.copyOf(mostLinks, 2 * toBlock);
            leastVolumes = Arrays.copyOf(leastVolumes, 2 * toBlock);
        }
        Arrays.fill(mostLinks, fromBlock, toBlock, 0);
        Arrays.fill(leastVolumes, fromBlock, toBlock, Double.MAX_VALUE);
    }

    void include(int number, double links, double volume)
    {
        int block = number / SIZE;
        if (links > mostLinks[block]) {
            mostLinks[block] = links;
        }
        if (volume < leastVolumes[block]) {
            leastVolumes[block] = volume;
        }
    }

    /** Makes a block's bounds exact. It has the numbers below an end, less those inside. */
    void tighten(int block, int end, double[] links, double[] volumes, boolean[] inside)
    {
        double most = 0;
        double least = Double.MAX_VALUE;
        for (int number = block * SIZE; number < end; number++) {
            if (!inside[number] && links[number] > 0) {
                most = links[number] > most ? links[number] : most;
                least = volumes[number] < least ? volumes[number] : least;
            }
        }
        mostLinks[block] = most;
        leastVolumes[block] = least;
    }

    double mostLinks(int block)
    {
        return mostLinks[block];
    }

    double leastVolume(int block)
    {
        return leastVolumes[block];
    }
}
