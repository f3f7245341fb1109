namespace Flickering.Numbers.Values;

/// <summary>
/// A real number known to lie between Low/2^Bits and High/2^Bits. Every operation rounds outwards, so a sign or a
/// floor that an interval gives is certain. Equality is never decided here.
/// </summary>
internal sealed class Interval(BigInteger low, BigInteger high, int bits)
{
    public BigInteger Low { get; } = low;

    public BigInteger High { get; } = high;

    public int Bits { get; } = bits;

    /// <summary>Set when the number is a rational multiple of a named constant, which keeps cos(n*Pi/2) and log(8)/log(2) exact.</summary>
    public (string Unit, Rational Factor)? Multiple { get; private init; }

    public int? Sign => Low.Sign > 0 ? 1 : High.Sign < 0 ? -1 : null;

    /// <summary>How many bits after the binary point are certain.</summary>
    public long Accuracy => Bits - (High - Low).GetBitLength();

    public static EvaluationException Undecided() => new(Obstacle.Undecided, "an irrational value is too close to an integer to decide");

    public static Interval Around(Rational value, int bits) => Between(value, value, bits);

    public static Interval Between(Rational low, Rational high, int bits)
    {
        Budget.Reserve(Math.Max(low.Bits, high.Bits) + bits);
        return new(Down(low.Numerator << bits, low.Denominator), Up(high.Numerator << bits, high.Denominator), bits);
    }

    public static Value Add(Interval a, Interval b)
    {
        if (a.RatioTo(b) is { } ratio)
        {
            return (Value)b * (ratio + 1);
        }

        b = b.At(a.Bits);
        Budget.Charge(6 + (a.High.GetBitLength() / 256));
        return new Interval(a.Low + b.Low, a.High + b.High, a.Bits);
    }

    public static Interval Multiply(Interval a, Interval b)
    {
        Budget.Reserve(2 * (a.High.GetBitLength() + b.High.GetBitLength() + 256));
        BigInteger[] corners = [a.Low * b.Low, a.Low * b.High, a.High * b.Low, a.High * b.High];
        return new Interval(corners.Min(), corners.Max(), a.Bits + b.Bits).At(a.Bits);
    }

    public static Value Divide(Interval a, Interval b)
    {
        if (a.RatioTo(b) is { } ratio)
        {
            return ratio;
        }

        _ = b.Sign ?? throw Undecided();
        Budget.Reserve(3 * (a.High.GetBitLength() + b.High.GetBitLength() + 256));
        BigInteger low = a.Low << b.Bits, high = a.High << b.Bits;
        BigInteger[] corners = [Down(low, b.Low), Down(low, b.High), Down(high, b.Low), Down(high, b.High)];
        return new Interval(corners.Min(), corners.Max() + 1, a.Bits);
    }

    /// <summary>Marks this number as the named constant.</summary>
    public Interval Named(string unit) => new(Low, High, Bits) { Multiple = (unit, 1) };

    public Interval Scale(Rational factor)
    {
        Budget.Reserve(High.GetBitLength() + factor.Bits + 512);
        var (low, high) = factor.Sign < 0 ? (High, Low) : (Low, High);
        return new(Down(low * factor.Numerator, factor.Denominator), Up(high * factor.Numerator, factor.Denominator), Bits)
        {
            Multiple = Multiple is var (unit, old) ? (unit, old * factor) : null,
        };
    }

    public Interval At(int bits) => bits == Bits ? this
        : bits > Bits ? new(Low << (bits - Bits), High << (bits - Bits), bits)
        : new(Low >> (Bits - bits), -(-High >> (Bits - bits)), bits);

    public BigInteger? TryFloor() => Low >> Bits == High >> Bits ? Low >> Bits : null;

    public BigInteger Floor() => TryFloor() ?? throw Undecided();

    public override string ToString()
    {
        const int Places = 12;
        var digits = ((BigInteger.Abs(Low + High) * BigInteger.Pow(10, Places)) >> (Bits + 1)).ToString().PadLeft(Places + 1, '0');
        return $"{((Low + High).Sign < 0 ? "-" : "")}{digits[..^Places]}.{digits[^Places..]}...";
    }

    private static BigInteger Down(BigInteger a, BigInteger b) => Rational.FloorDivide(a, b);

    private static BigInteger Up(BigInteger a, BigInteger b) => -Rational.FloorDivide(-a, b);

    private Rational? RatioTo(Interval other) =>
        Multiple is var (unit, factor) && other.Multiple is var (otherUnit, otherFactor) && unit == otherUnit ? factor / otherFactor : null;
}
