namespace Flickering.Numbers.Paper;

/// <summary>The flickering bases and the power sums built on them.</summary>
internal static class PowerSums
{
    /// <summary>I_k(n) = n(n+1)(n-1)(n+2)…, with k factors.</summary>
    public static BigInteger Basis(int k, BigInteger n) =>
        Enumerable.Range(1, k).Aggregate(BigInteger.One, (product, i) => product * Factor(i, n));

    /// <summary>n^[k]_- = n(n-1)(n+1)(n-2)…, with k factors.</summary>
    public static BigInteger LowerBasis(int k, BigInteger n) => Basis(k, k % 2 == 0 ? n - 1 : n);

    /// <summary>S_m(n) = 1^m + … + n^m = Sum_{k=1..m} T(m,k)*I_{k+1}(n)/(k+1), for m, n >= 0.</summary>
    public static BigInteger Sum(int m, BigInteger n) => m == 0 ? n : Sum(Row(m), n);

    /// <summary>The same from row m of the triangle.</summary>
    public static BigInteger Sum(BigInteger[] row, BigInteger n)
    {
        // Over a common denominator the terms share their factors, and halving the range keeps the products balanced.
        var denominator = Enumerable.Range(2, row.Length)
            .Aggregate(BigInteger.One, (lcm, i) => lcm * (i / BigInteger.GreatestCommonDivisor(lcm, i)));
        return n * Split(1, row.Length).Sum / denominator;

        (BigInteger Sum, BigInteger Factors) Split(int first, int last)
        {
            if (first == last)
            {
                var factor = Factor(first + 1, n);
                return (denominator / (first + 1) * row[first - 1] * factor, factor);
            }

            var middle = (first + last) / 2;
            var (low, high) = (Split(first, middle), Split(middle + 1, last));

            // Nothing multiplies by the factors of a range that ends the row.
            return (low.Sum + low.Factors * high.Sum, last == row.Length ? default : low.Factors * high.Factors);
        }
    }

    /// <summary>Row m of the triangle from one central factorial row, in half the steps of the full recurrence.</summary>
    public static BigInteger[] Row(int m)
    {
        var central = Triangle.CentralRows(Arithmetic.Plain).ElementAt((m - 1) / 2);
        return [.. Enumerable.Range(1, m).Select(k => central[(k - 1) / 2] * (k % 2 == m % 2 ? 1 : m % 2 == 0 ? (k + 1) / 2 : 0))];
    }

    private static BigInteger Factor(int i, BigInteger n) => i % 2 == 0 ? n + i / 2 : n - i / 2;
}
