namespace Flickering.Numbers.Paper;

/// <summary>All that the paper's recurrences need of a number type: 0, 1 and <c>a*m + b</c> for a small m.</summary>
internal sealed record Arithmetic<T>(T Zero, T One, Func<T, int, T, T> MultiplyAdd);

internal static class Arithmetic
{
    public static Arithmetic<BigInteger> Plain { get; } = new(BigInteger.Zero, BigInteger.One, (a, m, b) => a * m + b);

    public static Arithmetic<DecimalNatural> Decimal { get; } = new(DecimalNatural.Zero, DecimalNatural.One, DecimalNatural.MultiplyAdd);
}
