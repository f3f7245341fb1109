namespace Flickering.Numbers.Guessing;

/// <summary>Sum_i Coefficients[i](n) * a(n-i) = 0 for n >= <paramref name="From"/>.</summary>
internal sealed record Recurrence(IReadOnlyList<Polynomial> Coefficients, long From)
{
    public int Order => Coefficients.Count - 1;

    /// <summary>The c of a(n) = c[0]*a(n-1) + c[1]*a(n-2) + …; null unless there is such a form in integers.</summary>
    public IReadOnlyList<BigInteger>? Signature => Coefficients.All(c => c.Degree <= 0) && Coefficients[0][0].IsOne
        ? [.. Coefficients.Skip(1).Select(c => -c[0])]
        : null;

    public bool Fits(IReadOnlyList<BigInteger> terms, long offset)
    {
        for (var i = (int)(From - offset); i < terms.Count; i++)
        {
            var sum = BigInteger.Zero;
            for (var back = 0; back <= Order; back++)
            {
                sum += Coefficients[back].At(offset + i) * terms[i - back];
            }

            if (!sum.IsZero)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The rational generating function of a recurrence with constant coefficients, in OEIS notation.</summary>
    public string GeneratingFunction(IReadOnlyList<BigInteger> terms, long offset)
    {
        var start = (int)(From - offset);
        var denominator = new Polynomial(Coefficients.Select(c => c[0]));
        var numerator = (new Polynomial(terms.Take(start)) * denominator).Coefficients.Take(start).ToList();
        var zeros = numerator.TakeWhile(c => c.IsZero).Count();
        var (content, rest) = new Polynomial(numerator.Skip(zeros)).Times("", "x", falling: false);
        var product = string.Join('*', new[] { Polynomial.Power("x", offset + zeros), rest }.Where(part => part != ""));
        return $"G.f.: {Polynomial.Combination([(content, product)])}/{Factored(denominator)}";
    }

    public override string ToString()
    {
        (BigInteger, string) Term(Polynomial c, int back) => c.Times(back == 0 ? "a(n)" : $"a(n-{back})", "n", falling: true);
        var right = Coefficients.Select((c, back) => Term(-1 * c, back)).Skip(1);
        return $"{Polynomial.Combination([Term(Coefficients[0], 0)])} = {Polynomial.Combination(right)} for n >= {From}";
    }

    /// <summary>Takes out the factors 1 - k*x with a small k, as entries do.</summary>
    private static string Factored(Polynomial denominator)
    {
        const int LargestRoot = 1024;
        List<string> factors = [];
        foreach (var k in Enumerable.Range(1, LargestRoot).SelectMany(k => new[] { k, -k }))
        {
            var times = 0;
            for (; denominator.Degree > 0 && (denominator[denominator.Degree] % k).IsZero; times++)
            {
                var carry = BigInteger.Zero;
                var quotient = denominator.Coefficients.Select(c => carry = c + (k * carry)).ToList();
                if (!carry.IsZero)
                {
                    break;
                }

                denominator = new(quotient);
            }

            factors.AddRange(times == 0 ? [] : [Polynomial.Power($"({new Polynomial([1, -k]).Write("x", falling: false)})", times)]);
        }

        factors.AddRange(denominator.Degree == 0 ? [] : [$"({denominator.Write("x", falling: false)})"]);
        return factors is [var only] ? only : $"({string.Join('*', factors)})";
    }
}
