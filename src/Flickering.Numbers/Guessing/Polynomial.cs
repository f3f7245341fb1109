using System.Text;

namespace Flickering.Numbers.Guessing;

/// <summary>A polynomial with integer coefficients, the constant first.</summary>
internal sealed class Polynomial(IEnumerable<BigInteger> coefficients)
{
    public IReadOnlyList<BigInteger> Coefficients { get; } = [.. coefficients.Reverse().SkipWhile(c => c.IsZero).Reverse()];

    /// <summary>-1 for the zero polynomial.</summary>
    public int Degree => Coefficients.Count - 1;

    public BigInteger this[int power] => power >= 0 && power <= Degree ? Coefficients[power] : 0;

    public static Polynomial operator *(Polynomial a, Polynomial b) => new(
        Enumerable.Range(0, Math.Max(0, a.Degree + b.Degree + 1))
            .Select(n => Enumerable.Range(0, a.Degree + 1).Aggregate(BigInteger.Zero, (sum, k) => sum + (a[k] * b[n - k]))));

    public static Polynomial operator *(BigInteger factor, Polynomial a) => new(a.Coefficients.Select(c => factor * c));

    public static Polynomial operator +(Polynomial a, Polynomial b) =>
        new(Enumerable.Range(0, Math.Max(a.Degree, b.Degree) + 1).Select(n => a[n] + b[n]));

    /// <summary>Such as <c>2*a(n-1) - a(n-2) + 3</c>, from coefficients and what they multiply, which may be nothing.</summary>
    public static string Combination(IEnumerable<(BigInteger Coefficient, string Factor)> terms)
    {
        var text = new StringBuilder();
        foreach (var (coefficient, factor) in terms.Where(term => !term.Coefficient.IsZero))
        {
            var size = BigInteger.Abs(coefficient);
            text.Append(coefficient.Sign < 0 ? text.Length == 0 ? "-" : " - " : text.Length == 0 ? "" : " + ")
                .Append(factor == "" ? $"{size}" : size.IsOne ? factor : $"{size}*{factor}");
        }

        return text.Length == 0 ? "0" : text.ToString();
    }

    public static string Power(string variable, long exponent) =>
        exponent switch { 0 => "", 1 => variable, < 0 => $"{variable}^({exponent})", _ => $"{variable}^{exponent}" };

    public BigInteger At(BigInteger x) => Coefficients.Reverse().Aggregate(BigInteger.Zero, (value, c) => (value * x) + c);

    /// <summary>Falling powers, as is usual for a polynomial in n, or else rising ones.</summary>
    public string Write(string variable, bool falling)
    {
        var terms = Coefficients.Select((c, power) => (c, Power(variable, power)));
        return Combination(falling ? terms.Reverse() : terms);
    }

    /// <summary>The polynomial times <paramref name="factor"/>, as one term of a <see cref="Combination"/>.</summary>
    public (BigInteger Coefficient, string Factor) Times(string factor, string variable, bool falling)
    {
        if (Degree < 0)
        {
            return (0, factor);
        }

        var lowest = Coefficients.TakeWhile(c => c.IsZero).Count();
        var content = BigInteger.Abs(Coefficients.Aggregate(BigInteger.GreatestCommonDivisor)) * this[falling ? Degree : lowest].Sign;
        var rest = new Polynomial(Coefficients.Skip(lowest).Select(c => c / content));
        string[] parts = [Power(variable, lowest), rest.Degree == 0 ? "" : $"({rest.Write(variable, falling)})", factor];
        return (content, string.Join('*', parts.Where(part => part != "")));
    }
}
