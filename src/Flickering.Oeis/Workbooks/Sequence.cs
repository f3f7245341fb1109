using Flickering.Numbers;

namespace Flickering.Oeis.Workbooks;

/// <summary>A sequence we can compute: an offset and its terms, lazily and perhaps without end.</summary>
/// <param name="Name">The A-number if it has one, else its name in the workbook.</param>
internal sealed record Sequence(string Name, ANumber? Id, long Offset, Shape Shape, IEnumerable<BigInteger> Terms);
