using System.Globalization;

namespace Flickering.Numbers.Paper;

/// <summary>A sequence of the paper's mathematics, under the paper's own indexing.</summary>
/// <param name="Decimals">The same terms in a form that prints quickly, where the recurrence allows it.</param>
internal sealed record BuiltInSequence(long Offset, Shape Shape, IEnumerable<BigInteger> Terms, IEnumerable<DecimalNatural>? Decimals)
{
    public static IReadOnlyList<string> Names =>
    [
        "triangle", "triangle-row-N", "triangle-column-N", "row-sums", "kernel-N",
        "todd", "todd-row-N", "todd-odd-row-N", "todd-column-N", "todd-diagonal",
        "central-factorials", "central-factorials-reversed", "central-row-sums", "central-weighted-sums",
        "column-polynomial-N", "column-denominators", "power-sums-N",
    ];

    /// <summary>Finds one of <see cref="Names"/>, with a number from 1 to <see cref="LargestParameter"/> in place of N.</summary>
    public static BuiltInSequence? Find(string name)
    {
        var dash = name.LastIndexOf('-') + 1;
        var numbered = int.TryParse(name.AsSpan(dash), NumberStyles.None, CultureInfo.InvariantCulture, out var n);
        var family = numbered ? name[..dash] + "N" : name;
        if (numbered ? n < 1 || n > LargestParameter(family) : name.EndsWith('N'))
        {
            return null;
        }

        if (ByRecurrence(family, n, Arithmetic.Decimal) is { } decimals)
        {
            var shape = family switch
            {
                "triangle" or "central-factorials" or "central-factorials-reversed" => Shape.Triangle,
                "todd" => Shape.AscendingAntidiagonals,
                _ => Shape.List,
            };
            return new(family == "triangle-column-N" ? n : 1, shape, Later(() => ByRecurrence(family, n, Arithmetic.Plain)!), decimals);
        }

        return family switch
        {
            "kernel-N" => new(0, Shape.List, Triangle.Kernel(n), null),
            "column-polynomial-N" => new(0, Shape.List, Later(() => ColumnPolynomial.Of(n).Coefficients), null),
            "column-denominators" => new(1, Shape.List, From(1).Select(m => ColumnPolynomial.Of(m).Denominator), null),
            "power-sums-N" => new(1, Shape.List, Later(() => PowerSumsOf(n)), null),
            _ => null,
        };
    }

    /// <summary>Keeps the wait for the first term to seconds.</summary>
    public static int LargestParameter(string family) => family switch
    {
        "column-polynomial-N" => 200,
        "triangle-row-N" or "power-sums-N" => 2000,
        _ => 10_000,
    };

    private static IEnumerable<T>? ByRecurrence<T>(string family, int n, Arithmetic<T> arithmetic) => family switch
    {
        "triangle" => Triangle.Rows(arithmetic).SelectMany(row => row),
        "triangle-row-N" => Triangle.Rows(arithmetic).Skip(n - 1).Take(1).SelectMany(row => row),
        "triangle-column-N" => Triangle.Column(n, arithmetic),
        "row-sums" => Triangle.RowSums(arithmetic),
        "todd" => Todd.Antidiagonals(arithmetic).SelectMany(diagonal => diagonal),
        "todd-row-N" => Todd.Row(n, arithmetic),
        "todd-odd-row-N" => Todd.OddRow(n, arithmetic),
        "todd-column-N" => Todd.Column(n, arithmetic),
        "todd-diagonal" => Todd.Diagonal(arithmetic),
        "central-factorials" => Triangle.CentralRows(arithmetic).SelectMany(row => row),
        "central-factorials-reversed" => Triangle.CentralRows(arithmetic).SelectMany(Enumerable.Reverse),
        "central-row-sums" => Triangle.CentralRows(arithmetic).Select(row => Triangle.Sum(row, _ => 1, arithmetic)),
        "central-weighted-sums" => Triangle.CentralRows(arithmetic).Select(row => Triangle.Sum(row, k => k, arithmetic)),
        _ => null,
    };

    private static IEnumerable<BigInteger> PowerSumsOf(int m)
    {
        var row = PowerSums.Row(m);
        return From(1).Select(n => PowerSums.Sum(row, n));
    }

    private static IEnumerable<int> From(int first) => Enumerable.Range(first, int.MaxValue - first);

    private static IEnumerable<BigInteger> Later(Func<IEnumerable<BigInteger>> terms)
    {
        foreach (var term in terms())
        {
            yield return term;
        }
    }
}
