namespace Flickering.Numbers.Paper;

/// <summary>P_m and D_m in lowest terms, such that Todd(n,2m+1) = T_m(n)*P_m(n)/D_m for m >= 1.</summary>
/// <param name="Coefficients">Those of P_m, constant term first.</param>
internal sealed record ColumnPolynomial(IReadOnlyList<BigInteger> Coefficients, BigInteger Denominator)
{
    /// <summary>The column has degree 3m and T_m has 2m+1, so the values at n = 1..m determine the quotient.</summary>
    public static ColumnPolynomial Of(int m)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(m, 1);
        var bases = Enumerable.Range(1, m).Select(n => Base(m, n)).ToArray();
        var scale = bases.Aggregate((a, b) => a / BigInteger.GreatestCommonDivisor(a, b) * b) * Product(1, m - 1, i => i);
        var newton = bases.Zip(Todd.Column(2 * m + 1, Arithmetic.Plain), (divisor, term) => scale / divisor * term).ToArray();
        for (var order = 1; order < m; order++)
        {
            for (var i = m - 1; i >= order; i--)
            {
                newton[i] = (newton[i] - newton[i - 1]) / order;
            }
        }

        // Multiply out newton[0] + (n-1)*(newton[1] + (n-2)*(…)), from the inside.
        for (var node = m - 1; node >= 1; node--)
        {
            for (var i = node - 1; i < m - 1; i++)
            {
                newton[i] -= node * newton[i + 1];
            }
        }

        var common = newton.Aggregate(scale, BigInteger.GreatestCommonDivisor);
        return new ColumnPolynomial([.. newton.Select(coefficient => coefficient / common)], scale / common);
    }

    /// <summary>The base polynomial T_m(n) = n(n+1)…(n+m) * (2n+1)(2n+3)…(2n+2m-1).</summary>
    public static BigInteger Base(int m, BigInteger n) => Product(0, m, i => n + i) * Product(1, m, j => 2 * n + 2 * j - 1);

    public BigInteger At(BigInteger n) => Coefficients.Reverse().Aggregate((value, coefficient) => value * n + coefficient);

    private static BigInteger Product(int first, int last, Func<int, BigInteger> factor) =>
        Enumerable.Range(first, last - first + 1).Aggregate(BigInteger.One, (product, i) => product * factor(i));
}
