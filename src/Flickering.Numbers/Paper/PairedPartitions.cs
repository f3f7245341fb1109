namespace Flickering.Numbers.Paper;

/// <summary>The partitions of {1, 1', …, k, k'} in which every block holds both i and i' for the least i that it touches.</summary>
internal static class PairedPartitions
{
    /// <summary>Visits each partition once, placing the elements in the order 1, 1', 2, 2', ….</summary>
    public static (long Partitions, long Blocks) Enumerate(int k)
    {
        var blockOf = new int[2 * k];
        var (partitions, blocks) = (0L, 0L);
        Place(0, 0);
        return (partitions, blocks);

        void Place(int element, int open)
        {
            if (element == blockOf.Length)
            {
                partitions++;
                blocks += open;
                return;
            }

            for (var block = 0; block <= open; block++)
            {
                blockOf[element] = block;
                if (element % 2 == 0 || KeepsTheRule(element - 1) && KeepsTheRule(element))
                {
                    Place(element + 1, Math.Max(open, block + 1));
                }
            }
        }

        // An element that is the first of its block must share it with its twin.
        bool KeepsTheRule(int element) => Array.IndexOf(blockOf, blockOf[element]) < element || blockOf[element ^ 1] == blockOf[element];
    }
}
