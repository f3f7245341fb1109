namespace Flickering.Numbers.Paper;

/// <summary>The triangle T(n,k), 1 &lt;= k &lt;= n. Element k-1 of a row is T(n,k).</summary>
internal static class Triangle
{
    /// <summary>
    /// Rows 1, 2, … by the four-case recurrence. Its two divisions both equal T(n-1,k-1), as the paper's proof of integrality
    /// shows, so none is carried out.
    /// </summary>
    public static IEnumerable<T[]> Rows<T>(Arithmetic<T> arithmetic) => Grow(arithmetic.One, (above, n, k) => k % 2 == 0
        ? n % 2 == 0 ? above[k - 2] : arithmetic.Zero
        : arithmetic.MultiplyAdd(above[k - 1], (k + 1) / 2, n % 2 == 0 ? arithmetic.Zero : above[k - 2]));

    /// <summary>The rows of any triangle with ones along its edges, from a rule that takes the row above, n and k.</summary>
    public static IEnumerable<T[]> Grow<T>(T one, Func<T[], int, int, T> inner)
    {
        T[] row = [one];
        for (var n = 2; ; n++)
        {
            yield return row;
            var above = row;
            row = new T[n];
            row[0] = row[n - 1] = one;
            for (var k = 2; k < n; k++)
            {
                row[k - 1] = inner(above, n, k);
            }
        }
    }

    /// <summary>Row n from the difference table of j^n, which shares nothing with the recurrence.</summary>
    public static BigInteger[] RowByDifferences(int n)
    {
        // The k-th difference centred at 0 (even k) or 1/2 (odd k) is the forward difference that starts at j = -floor(k/2).
        var origin = n / 2;
        var table = Enumerable.Range(-origin, n + 1).Select(j => BigInteger.Pow(j, n)).ToArray();
        var row = new BigInteger[n];
        var factorial = BigInteger.One;
        for (var k = 1; k <= n; k++)
        {
            for (var i = 0; i + k <= n; i++)
            {
                table[i] = table[i + 1] - table[i];
            }

            factorial *= k;
            row[k - 1] = table[origin - k / 2] / factorial;
        }

        return row;
    }

    /// <summary>Rows 1, 2, … of the central factorial numbers t(n,k) = T(2n,2k) = k^2*t(n-1,k) + t(n-1,k-1).</summary>
    public static IEnumerable<T[]> CentralRows<T>(Arithmetic<T> arithmetic) =>
        Grow(arithmetic.One, (above, _, k) => arithmetic.MultiplyAdd(above[k - 1], checked(k * k), above[k - 2]));

    /// <summary>T(n,k) for n = k, k+1, ….</summary>
    public static IEnumerable<T> Column<T>(int k, Arithmetic<T> arithmetic) => k % 2 == 1
        ? Todd.Row((k + 1) / 2, arithmetic)
        : Todd.OddRow(k / 2, arithmetic).SelectMany(term => new[] { term, arithmetic.Zero });

    /// <summary>The sum of weight(k) times the k-th term of a row.</summary>
    public static T Sum<T>(T[] row, Func<int, int> weight, Arithmetic<T> arithmetic)
    {
        var sum = arithmetic.Zero;
        for (var k = row.Length; k >= 1; k--)
        {
            sum = arithmetic.MultiplyAdd(row[k - 1], weight(k), sum);
        }

        return sum;
    }

    /// <summary>The sums of rows 1, 2, …. Row 2n-1 holds t(n,k) and zeros; row 2n holds k*t(n,k) and t(n,k).</summary>
    public static IEnumerable<T> RowSums<T>(Arithmetic<T> arithmetic)
    {
        foreach (var row in CentralRows(arithmetic))
        {
            yield return Sum(row, _ => 1, arithmetic);
            yield return Sum(row, k => k + 1, arithmetic);
        }
    }

    /// <summary>The kernel G_p from index 0: the sequence that p-1 binomial transforms turn into 1 followed by the row sums.</summary>
    public static IEnumerable<BigInteger> Kernel(int p)
    {
        // The last diagonal of the table whose rows apply f(n+1) - (p-1)*f(n) again and again.
        List<BigInteger> diagonal = [];
        foreach (var sum in RowSums(Arithmetic.Plain).Prepend(1))
        {
            var term = sum;
            for (var i = 0; i < diagonal.Count; i++)
            {
                (diagonal[i], term) = (term, term - (p - 1) * diagonal[i]);
            }

            diagonal.Add(term);
            yield return term;
        }
    }
}
