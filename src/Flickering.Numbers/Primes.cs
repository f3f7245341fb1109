namespace Flickering.Numbers;

/// <summary>Primality and factorization. Every answer is certain: a probable prime is refused, not assumed.</summary>
internal static class Primes
{
    private const int SieveLimit = 2_000_000;
    private const int TrialLimit = 1000;

    // The first 13 primes as Miller-Rabin bases decide every number below this one (Sorenson and Webster).
    private static readonly BigInteger CertainBelow = BigInteger.Parse("3317044064679887385961981");
    private static readonly Lazy<int[]> Small = new(() => Sieve(TrialLimit));
    private static readonly Lazy<int[]> Table = new(() => Sieve(SieveLimit));

    /// <summary>The n-th prime, with prime(1) = 2.</summary>
    public static int Nth(BigInteger n) => n < 1 ? throw EvaluationException.Undefined($"there is no prime({n})")
        : n <= Table.Value.Length ? Table.Value[(int)n - 1]
        : throw BeyondTable();

    public static int CountUpTo(BigInteger n)
    {
        var at = n > SieveLimit ? throw BeyondTable() : Array.BinarySearch(Table.Value, (int)BigInteger.Max(n, 0));
        return at >= 0 ? at + 1 : ~at;
    }

    public static bool IsPrime(BigInteger n)
    {
        Budget.Charge(4);
        if (n <= SieveLimit)
        {
            return n > 1 && Array.BinarySearch(Table.Value, (int)n) >= 0;
        }

        var twos = (int)BigInteger.TrailingZeroCount(n - 1);
        var bits = n.GetBitLength();
        foreach (var witness in Small.Value.AsSpan(0, 13))
        {
            Budget.Charge(bits * (1 + (bits / 128 * (bits / 128))));
            var x = BigInteger.ModPow(witness, (n - 1) >> twos, n);
            var passes = x.IsOne;
            for (var i = 0; i < twos && !passes; i++, x = x * x % n)
            {
                passes = x == n - 1;
            }

            if (!passes)
            {
                return false;
            }
        }

        return n < CertainBelow ? true : throw new EvaluationException(Obstacle.OverBudget, "a number is too large to prove prime");
    }

    /// <summary>The first prime above (step 1) or below (step -1) n.</summary>
    public static BigInteger Beyond(BigInteger n, int step)
    {
        for (n = step > 0 ? BigInteger.Max(n + 1, 2) : n - 1; !IsPrime(n); n += step)
        {
            if (n < 2)
            {
                throw EvaluationException.Undefined("there is no prime below 2");
            }
        }

        return n;
    }

    /// <summary>The prime powers of n >= 1, smallest prime first.</summary>
    public static List<(BigInteger Prime, int Exponent)> Factor(BigInteger n)
    {
        if (n.Sign <= 0)
        {
            throw EvaluationException.Undefined($"{n} has no prime factorization");
        }

        var factors = new List<(BigInteger Prime, int Exponent)>();
        foreach (var p in Small.Value)
        {
            if (n < p * p)
            {
                break;
            }

            Extract(p);
        }

        while (!n.IsOne)
        {
            var p = n;
            while (p >= TrialLimit * TrialLimit && !IsPrime(p))
            {
                p = Split(p);
            }

            Extract(p);
        }

        factors.Sort();
        return factors;

        void Extract(BigInteger p)
        {
            var exponent = 0;
            for (Budget.Charge(1 + (n.GetBitLength() / 128)); (n % p).IsZero; exponent++)
            {
                Budget.Charge(2 + (n.GetBitLength() / 128));
                n /= p;
            }

            if (exponent > 0)
            {
                factors.Add((p, exponent));
            }
        }
    }

    /// <summary>A proper divisor of a composite, by Pollard's rho.</summary>
    private static BigInteger Split(BigInteger n)
    {
        var words = (n.GetBitLength() / 64) + 1;
        for (var c = 1; ; c++)
        {
            BigInteger slow = 2, fast = 2, divisor = 1;
            while (divisor.IsOne)
            {
                Budget.Charge(30 + (words * words));
                slow = ((slow * slow) + c) % n;
                fast = ((fast * fast) + c) % n;
                fast = ((fast * fast) + c) % n;
                divisor = BigInteger.GreatestCommonDivisor(slow - fast, n);
            }

            if (divisor != n)
            {
                return divisor;
            }
        }
    }

    private static EvaluationException BeyondTable() => new(Obstacle.OverBudget, $"primes are counted only up to {SieveLimit}");

    private static int[] Sieve(int limit)
    {
        var composite = new bool[limit + 1];
        var primes = new List<int>();
        for (var p = 2; p <= limit; p++)
        {
            if (!composite[p])
            {
                primes.Add(p);
                for (var multiple = (long)p * p; multiple <= limit; multiple += p)
                {
                    composite[multiple] = true;
                }
            }
        }

        return [.. primes];
    }
}
