namespace Flickering.Numbers.Paper;

/// <summary>The array Todd(n,k) = n*Todd(n,k-1) + [k odd]*Todd(n-1,k) for n, k >= 1, with ones along both edges.</summary>
internal static class Todd
{
    /// <summary>Antidiagonals 1, 2, …, each from Todd(d,1) up to Todd(1,d).</summary>
    public static IEnumerable<T[]> Antidiagonals<T>(Arithmetic<T> arithmetic)
    {
        T[] diagonal = [arithmetic.One];
        for (var d = 2; ; d++)
        {
            yield return diagonal;
            var before = diagonal;
            diagonal = new T[d];
            diagonal[0] = diagonal[d - 1] = arithmetic.One;
            for (var k = 2; k < d; k++)
            {
                diagonal[k - 1] = arithmetic.MultiplyAdd(before[k - 2], d + 1 - k, k % 2 == 1 ? before[k - 1] : arithmetic.Zero);
            }
        }
    }

    /// <summary>Todd(n,k) for k = 1, 3, 5, …, by Todd(n,k) = n^2*Todd(n,k-2) + Todd(n-1,k).</summary>
    public static IEnumerable<T> OddRow<T>(int n, Arithmetic<T> arithmetic)
    {
        var column = Enumerable.Repeat(arithmetic.One, n).ToArray();
        while (true)
        {
            yield return column[n - 1];
            for (var i = 2; i <= n; i++)
            {
                column[i - 1] = arithmetic.MultiplyAdd(column[i - 1], checked(i * i), column[i - 2]);
            }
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

    /// <summary>Todd(n,n). With j = floor((n-1)/2) that is the central factorial number t(n+j,n), times n for even n.</summary>
    public static IEnumerable<T> Diagonal<T>(Arithmetic<T> arithmetic)
    {
        var n = 1;
        foreach (var row in Triangle.CentralRows(arithmetic))
        {
            if (row.Length == n + (n - 1) / 2)
            {
                yield return arithmetic.MultiplyAdd(row[n - 1], n % 2 == 0 ? n : 1, arithmetic.Zero);
                n++;
            }
        }
    }
}
