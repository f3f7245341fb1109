using System.Collections.Concurrent;

namespace Flickering.Numbers;

/// <summary>The counting numbers of combinatorics. Indices are at least 0 unless a method says otherwise.</summary>
internal static class Combinatorics
{
    // Triangles are kept row by row for all threads, so their size is capped.
    private const int MaxRow = 600;
    private const int SharedFactorials = 512;
    private const int SharedBinomials = 420;

    private static readonly ConcurrentDictionary<int, BigInteger> Factorials = new();
    private static readonly Rows Pascal = new((_, _, left, up) => left + up);
    private static readonly Rows Subsets = new((_, k, left, up) => left + (k * up));
    private static readonly Rows Cycles = new((n, _, left, up) => left + ((n - 1) * up));
    private static readonly Rows Ascents = new((n, k, left, up) => ((n - k) * left) + ((k + 1) * up));
    private static readonly Rows PartsCounted = new(null);

    public static BigInteger Factorial(int n)
    {
        if (n < SharedFactorials)
        {
            return Factorials.GetOrAdd(n, m => Product(1, m, 1));
        }

        Budget.Reserve((long)n * BitOperations.Log2((uint)n));
        Budget.Charge(4L * n);
        return Product(1, n, 1);
    }

    /// <summary>n!! for n >= -1.</summary>
    public static BigInteger DoubleFactorial(int n)
    {
        Budget.Reserve((long)n * BitOperations.Log2((uint)n + 2) / 2);
        return Product(2 - (n & 1), (n + 1) / 2, 2);
    }

    /// <summary>n(n-1)…(n-k+1)/k! for any integer n, and 0 for k below 0.</summary>
    public static BigInteger Binomial(BigInteger n, BigInteger k)
    {
        if (k.Sign < 0 || (n.Sign >= 0 && k > n))
        {
            return 0;
        }

        if (n.Sign < 0)
        {
            return (k.IsEven ? 1 : -1) * Binomial(k - n - 1, k);
        }

        var smaller = BigInteger.Min(k, n - k);
        var count = smaller > Budget.MaxBits ? throw Budget.TooLarge() : (int)smaller;
        if (n < SharedBinomials)
        {
            return Pascal.At((int)n, count);
        }

        Budget.Reserve(count * n.GetBitLength());
        Budget.Charge(4L * count);
        return Product(n - count + 1, count, 1) / Factorial(count);
    }

    public static BigInteger Stirling2(int n, int k) => Subsets.At(n, k);

    public static BigInteger UnsignedStirling1(int n, int k) => Cycles.At(n, k);

    public static BigInteger Stirling1(int n, int k) => (n - k) % 2 == 0 ? Cycles.At(n, k) : -Cycles.At(n, k);

    /// <summary>Permutations of n elements with k ascents.</summary>
    public static BigInteger Eulerian(int n, int k) => Ascents.At(n, k);

    public static BigInteger Bell(int n) => Subsets.Sum(n);

    public static BigInteger Partitions(int n) => PartsCounted.Sum(n);

    public static BigInteger Catalan(int n) => Binomial(2L * n, n) / (n + 1L);

    /// <summary>Fibonacci(n) and Fibonacci(n+1) for any integer n, by doubling.</summary>
    public static (BigInteger Current, BigInteger Next) Fibonacci(int n)
    {
        if (n < 0)
        {
            var (before, at) = Fibonacci(-n - 1);
            return n % 2 == 0 ? (-at, before) : (at, -before);
        }

        Budget.Reserve(n);
        BigInteger a = 0, b = 1;
        for (var bit = BitOperations.Log2((uint)n); bit >= 0; bit--)
        {
            Budget.Charge(4);
            (a, b) = (a * ((2 * b) - a), (a * a) + (b * b));
            (a, b) = ((n >> bit) & 1) == 1 ? (b, a + b) : (a, b);
        }

        return (a, b);
    }

    /// <summary>B(n) = Sum_k (-1)^k k! Stirling2(n,k)/(k+1), so B(1) = -1/2.</summary>
    public static Rational Bernoulli(int n)
    {
        if (n > 1 && n % 2 == 1)
        {
            return 0;
        }

        BigInteger denominator = Factorial(n + 1), sum = 0;
        for (var k = 0; k <= n; k++)
        {
            sum += (k % 2 == 0 ? 1 : -1) * Stirling2(n, k) * Factorial(k) * (denominator / (k + 1));
        }

        return new Rational(sum, denominator);
    }

    /// <summary>first * (first + step) * …, split in halves so that the factors stay balanced.</summary>
    private static BigInteger Product(BigInteger first, int count, int step) => count switch
    {
        <= 0 => 1,
        1 => first,
        _ => Product(first, count / 2, step) * Product(first + ((long)(count / 2) * step), count - (count / 2), step),
    };

    /// <summary>A triangle with T(0,0) = 1 whose rule takes n, k, T(n-1,k-1) and T(n-1,k); without one, partitions into k parts.</summary>
    private sealed class Rows(Func<int, int, BigInteger, BigInteger, BigInteger>? rule)
    {
        private readonly Lock _growing = new();
        private volatile BigInteger[][] _rows = [[1]];

        public BigInteger At(int n, int k) => k < 0 || k > n ? 0 : Row(n)[k];

        public BigInteger Sum(int n)
        {
            Budget.Charge(3L * n);
            return Row(n).Aggregate(BigInteger.Add);
        }

        private BigInteger[] Row(int n)
        {
            if (n > MaxRow)
            {
                throw new EvaluationException(Obstacle.OverBudget, $"Stirling and partition numbers are computed only up to {MaxRow}");
            }

            if (n >= _rows.Length)
            {
                lock (_growing)
                {
                    var rows = _rows.ToList();
                    BigInteger Get(int m, int k) => k < 0 || k > m ? 0 : rows[m][k];
                    for (var m = rows.Count; m <= n; m++)
                    {
                        rows.Add([.. Enumerable.Range(0, m + 1).Select(k =>
                            rule?.Invoke(m, k, Get(m - 1, k - 1), Get(m - 1, k)) ?? (k == 0 ? 0 : Get(m - 1, k - 1) + Get(m - k, k)))]);
                    }

                    _rows = [.. rows];
                }
            }

            return _rows[n];
        }
    }
}
