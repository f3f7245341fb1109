namespace Flickering.Numbers.Guessing;

/// <summary>Looks for a polynomial, then a linear recurrence, then a recurrence with polynomial coefficients.</summary>
internal sealed class Guesser
{
    public const int FewestSpareTerms = 5;
    public const int LargestOrder = 64;
    public const int LargestDegree = 64;

    /// <summary>For the order and the degree of a recurrence with polynomial coefficients.</summary>
    public const int LargestHolonomic = 8;

    /// <summary>How many first terms may be exceptions. Each of them calls for one more spare term.</summary>
    private const int MostExceptions = 3;

    /// <summary>Terms drawn from a few values fit a rule by chance, so this many repeated values count as one new value.</summary>
    private const int RepeatsPerTerm = 3;

    private const int MostFitted = 200;
    private const long Steps = 60_000_000;

    private readonly IReadOnlyList<BigInteger> _terms;
    private readonly long _offset;
    private readonly ulong[] _residues;

    private Guesser(IReadOnlyList<BigInteger> terms, long offset) =>
        (_terms, _offset, _residues) = (terms, offset, [.. terms.Take(MostFitted).Select(Residue.Of)]);

    /// <summary>The simplest rule that enough spare terms confirm, or null.</summary>
    public static Guess? Find(IReadOnlyList<BigInteger> terms, long offset)
    {
        var guesser = new Guesser(terms, offset);
        return terms.Count <= FewestSpareTerms ? null
            : WithinBudget(guesser.AsPolynomial) ?? WithinBudget(guesser.AsLinear) ?? WithinBudget(guesser.AsHolonomic);
    }

    private static Guess? WithinBudget(Func<Guess?> find)
    {
        using var budget = new Budget(Steps);
        try
        {
            return find();
        }
        catch (EvaluationException)
        {
            return null;
        }
    }

    private Guess? AsPolynomial()
    {
        var row = _residues.ToList();
        for (var degree = 0; degree <= LargestDegree && row.Count > FewestSpareTerms; degree++)
        {
            row = [.. row.Skip(1).Zip(row, Residue.Subtract)];
            var exceptions = row.FindLastIndex(difference => difference != 0) + 1;
            var used = exceptions + degree + 1;
            if (exceptions <= MostExceptions && IsConfirmed(used + exceptions, repeatsCount: true))
            {
                var vanishing = Enumerable.Repeat(new Polynomial([1, -1]), degree + 1).Aggregate((a, b) => a * b);
                var recurrence = new Recurrence([.. vanishing.Coefficients.Select(c => new Polynomial([c]))], _offset + used);
                return recurrence.Fits(_terms, _offset)
                    ? new(recurrence, _terms.Count - used) { ClosedForm = Interpolate(exceptions, degree) }
                    : null;
            }
        }

        return null;
    }

    /// <summary>Newton's form, Sum_k (k-th difference) * binomial(n - first, k), multiplied by degree! to stay in integers.</summary>
    private string Interpolate(int start, int degree)
    {
        var scale = Enumerable.Range(1, degree).Aggregate(BigInteger.One, (product, k) => product * k);
        var (sum, falling, weight, row) = (new Polynomial([]), new Polynomial([1]), scale, _terms.Skip(start).Take(degree + 1).ToList());
        for (var k = 0; k <= degree; weight /= ++k)
        {
            sum += weight * row[0] * falling;
            falling *= new Polynomial([-(_offset + start + k), 1]);
            row = [.. row.Skip(1).Zip(row, BigInteger.Subtract)];
        }

        var common = sum.Coefficients.Aggregate(scale, BigInteger.GreatestCommonDivisor);
        var text = new Polynomial(sum.Coefficients.Select(c => c / common)).Write("n", falling: true);
        return $"a(n) = {(common == scale ? text : $"({text})/{scale / common}")}{(start > 0 ? $" for n >= {_offset + start}" : "")}";
    }

    private Guess? AsLinear()
    {
        // In the Hankel matrix, the first dependent column gives the shortest recurrence, exceptions included.
        var most = Math.Min(LargestOrder, (_residues.Length - FewestSpareTerms) / 2);
        if (Dependency.Find(_residues.Length - most, most + 1, (r, c) => _residues[r + c]) is not { Column: > 0 and var length } found)
        {
            return null;
        }

        var weights = found.Solve((r, c) => _terms[r + c]).SkipWhile(weight => weight.IsZero).Reverse();
        var recurrence = new Recurrence([.. weights.Select(weight => new Polynomial([weight]))], _offset + length);
        return Confirm(recurrence, found.Rows.Max() + 1 + length, repeatsCount: true);
    }

    private Guess? AsHolonomic()
    {
        var sizes = Enumerable.Range(1, LargestHolonomic);
        return sizes.SelectMany(order => sizes.Select(degree => (Order: order, Degree: degree, Unknowns: (order + 1) * (degree + 1))))
            .Where(size => size.Order + size.Unknowns - 1 + FewestSpareTerms <= _residues.Length)
            .OrderBy(size => size.Unknowns)
            .Select(size => Holonomic(size.Order, size.Degree))
            .FirstOrDefault(guess => guess is not null);
    }

    private Guess? Holonomic(int order, int degree)
    {
        // Row r is the equation at n = offset + order + r. Column c stands for n^(c / width) * a(n - c % width).
        var (width, unknowns) = (order + 1, (order + 1) * (degree + 1));
        var rows = Math.Min(_residues.Length - order, unknowns + (2 * FewestSpareTerms));
        var first = Residue.Of(_offset + order);
        ulong Cell(int r, int c)
        {
            var value = _residues[order + r - (c % width)];
            for (var power = c / width; power > 0; power--)
            {
                value = Residue.Multiply(value, Residue.Add(first, (ulong)r));
            }

            return value;
        }

        // A dependency among the lower powers belongs to a smaller size, which has been tried.
        if (Dependency.Find(rows, unknowns, Cell) is not { } found || found.Column / width < degree)
        {
            return null;
        }

        var weights = found.Solve((r, c) => BigInteger.Pow(_offset + order + r, c / width) * _terms[order + r - (c % width)]);
        var coefficients = Enumerable.Range(0, width).Select(back => new Polynomial(weights.Where((_, c) => c % width == back))).ToList();
        var leading = coefficients[0];

        // Where the leading coefficient is 0, the recurrence says nothing of a(n), and so it could pass over any term.
        var isSilent = Enumerable.Range(order + MostExceptions, rows).Any(position => leading.At(_offset + position).IsZero);
        return isSilent ? null : Confirm(
            new Recurrence([.. coefficients.Select(c => leading[leading.Degree].Sign * c)], _offset + order),
            order + found.Rows.Max() + 1,
            repeatsCount: false);
    }

    private Guess? Confirm(Recurrence recurrence, int used, bool repeatsCount) =>
        recurrence.Order > 0 && IsConfirmed(used, repeatsCount) && recurrence.Fits(_terms, _offset)
            ? new(recurrence, _terms.Count - used)
            : null;

    private bool IsConfirmed(int used, bool repeatsCount)
    {
        var seen = _terms.Take(used).ToHashSet();
        var spare = _terms.Skip(used).Take(MostFitted).ToList();
        var fresh = spare.Count(seen.Add);
        return fresh + (repeatsCount ? (spare.Count - fresh) / RepeatsPerTerm : 0) >= FewestSpareTerms;
    }
}
