using System.Collections.Concurrent;

namespace Flickering.Numbers.Paper;

/// <summary>A function of the paper's mathematics that claims can call. It remembers its values and is safe across threads.</summary>
/// <param name="Evaluate">Gives null outside the domain, and past the bound that keeps one call short.</param>
internal sealed record BuiltInFunction(int Arity, Func<IReadOnlyList<BigInteger>, BigInteger?> Evaluate)
{
    private const int Deep = 1000;
    private const int Shallow = 200;
    private const int LargestEnumeration = 8;
    private const int LargestArgumentBits = 1024;

    public static IReadOnlyList<string> Names =>
    [
        "triangle", "triangle-by-differences", "todd", "row-sum", "kernel", "column-base", "column-polynomial", "column-denominator",
        "basis", "lower-basis", "power-sum", "partitions", "blocks",
    ];

    public static BuiltInFunction? Find(string name) => name switch
    {
        "triangle" => Table(Cached(Triangle.Rows(Arithmetic.Plain), 1), Deep),
        "triangle-by-differences" => Table(Cached(Triangle.RowByDifferences), 2 * Shallow),
        "todd" => Lines(n => Cached(Todd.Row(n, Arithmetic.Plain), 1), 1),
        "row-sum" => Unary(Cached(Triangle.RowSums(Arithmetic.Plain).Prepend(1), 0), 0, Deep),
        "kernel" => Lines(p => Cached(Triangle.Kernel(p), 0), 0),
        "column-base" => Family(m => n => ColumnPolynomial.Base(m, n), 0, Deep),
        "column-polynomial" => Family(m => ColumnPolynomial.Of(m).At, 1, Shallow),
        "column-denominator" => Unary(Cached(m => ColumnPolynomial.Of(m).Denominator), 1, Shallow),
        "basis" => Family(k => n => PowerSums.Basis(k, n), 0, Deep),
        "lower-basis" => Family(k => n => PowerSums.LowerBasis(k, n), 0, Deep),
        "power-sum" => Family(PowerSum, 1, Shallow),
        "partitions" => Unary(Cached(k => new BigInteger(PairedPartitions.Enumerate(k).Partitions)), 1, LargestEnumeration),
        "blocks" => Unary(Cached(k => new BigInteger(PairedPartitions.Enumerate(k).Blocks)), 1, LargestEnumeration),
        _ => null,
    };

    private static Func<BigInteger, BigInteger> PowerSum(int m)
    {
        var row = PowerSums.Row(m);
        return n => PowerSums.Sum(row, n);
    }

    private static BuiltInFunction Unary(Func<int, BigInteger> value, int first, int last) =>
        new(1, at => Within(at[0], first, last) ? value((int)at[0]) : null);

    private static BuiltInFunction Table(Func<int, BigInteger[]> row, int lastRow) =>
        new(2, at => Within(at[0], 1, lastRow) && Within(at[1], 1, (int)at[0]) ? row((int)at[0])[(int)at[1] - 1] : null);

    private static BuiltInFunction Lines(Func<int, Func<int, BigInteger>> create, int firstIndex)
    {
        var line = Cached(create);
        return new(2, at => Within(at[0], 1, Deep) && Within(at[1], firstIndex, Deep) ? line((int)at[0])((int)at[1]) : null);
    }

    private static BuiltInFunction Family(Func<int, Func<BigInteger, BigInteger>> create, int first, int last)
    {
        var polynomial = Cached(create);
        var value = Cached<(int Index, BigInteger N), BigInteger>(at => polynomial(at.Index)(at.N));
        return new(2, at => Within(at[0], first, last) && at[1].GetBitLength() <= LargestArgumentBits
            ? value(((int)at[0], at[1]))
            : null);
    }

    private static bool Within(BigInteger value, int first, int last) => value >= first && value <= last;

    private static Func<int, T> Cached<T>(Func<int, T> compute) => Cached<int, T>(compute);

    private static Func<TKey, T> Cached<TKey, T>(Func<TKey, T> compute)
        where TKey : notnull
    {
        var known = new ConcurrentDictionary<TKey, T>();
        return key => known.GetOrAdd(key, compute);
    }

    private static Func<int, T> Cached<T>(IEnumerable<T> endless, int firstIndex)
    {
        List<T> known = [];
        var next = endless.GetEnumerator();
        return index =>
        {
            lock (known)
            {
                while (known.Count <= index - firstIndex && next.MoveNext())
                {
                    known.Add(next.Current);
                }

                return known[index - firstIndex];
            }
        };
    }
}
