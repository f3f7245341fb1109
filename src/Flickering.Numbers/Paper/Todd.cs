namespace Flickering.Numbers.Paper;

/// <summary>The array Todd(n,k) = n*Todd(n,k-1) + [k odd]*Todd(n-1,k) for n, k >= 1, with ones along both edges.</summary>
internal static class Todd
{
    /// <summary>Antidiagonals 1, 2, …, each from Todd(d,1) up to Todd(1,d).</summary>
    public static IEnumerable<T[]> Antidiagonals<T>(Arithmetic<T> arithmetic) => Triangle.Grow(
        arithmetic.One,
        (before, d, k) => arithmetic.MultiplyAdd(before[k - 2], d + 1 - k, k % 2 == 1 ? before[k - 1] : arithmetic.Zero));

    /// <summary>Todd(n,k) for k = 1, 3, 5, ….</summary>
    public static IEnumerable<T> OddRow<T>(int n, Arithmetic<T> arithmetic)
    {
        var column = Enumerable.Repeat(arithmetic.One, n).ToList();
        while (true)
        {
            yield return column[n - 1];
            Advance(column, arithmetic);
        }
    }

    public static IEnumerable<T> Row<T>(int n, Arithmetic<T> arithmetic)
    {
        foreach (var term in OddRow(n, arithmetic))
        {
            yield return term;
            yield return arithmetic.MultiplyAdd(term, n, arithmetic.Zero);
        }
    }

    public static IEnumerable<T> Column<T>(int k, Arithmetic<T> arithmetic)
    {
        var row = Enumerable.Repeat(arithmetic.One, k).ToArray();
        for (var n = 2; ; n = checked(n + 1))
        {
            yield return row[k - 1];
            for (var j = 2; j <= k; j++)
            {
                row[j - 1] = arithmetic.MultiplyAdd(row[j - 2], n, j % 2 == 1 ? row[j - 1] : arithmetic.Zero);
            }
        }
    }

    /// <summary>Todd(n,n), from the last row and the last column of the growing block of odd columns.</summary>
    public static IEnumerable<T> Diagonal<T>(Arithmetic<T> arithmetic)
    {
        List<T> row = [arithmetic.One], column = [arithmetic.One];
        for (var n = 2; ; n++)
        {
            yield return n % 2 == 0 ? row[^1] : arithmetic.MultiplyAdd(row[^1], n - 1, arithmetic.Zero);
            for (var j = 1; j < row.Count; j++)
            {
                row[j] = arithmetic.MultiplyAdd(row[j - 1], checked(n * n), row[j]);
            }

            column.Add(row[^1]);
            if (n % 2 == 1)
            {
                Advance(column, arithmetic);
                row.Add(column[^1]);
            }
        }
    }

    // From column k to column k+2, for odd k: Todd(n,k+2) = n^2*Todd(n,k) + Todd(n-1,k+2).
    private static void Advance<T>(List<T> column, Arithmetic<T> arithmetic)
    {
        for (var n = 2; n <= column.Count; n++)
        {
            column[n - 1] = arithmetic.MultiplyAdd(column[n - 1], checked(n * n), column[n - 2]);
        }
    }
}
