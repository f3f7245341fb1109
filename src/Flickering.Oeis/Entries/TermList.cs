namespace Flickering.Oeis.Entries;

/// <summary>Consecutive terms under their indices, such as the content of a b-file.</summary>
internal sealed record TermList(long Offset, IReadOnlyList<BigInteger> Terms)
{
    public long LastIndex => Offset + Terms.Count - 1;
}
