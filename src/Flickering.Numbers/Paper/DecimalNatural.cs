using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Flickering.Numbers.Paper;

/// <summary>
/// A natural number in base 10^8, least significant limb first. Printing a <see cref="BigInteger"/> takes far longer than
/// computing it by the paper's recurrences; printing this takes one pass.
/// </summary>
internal sealed class DecimalNatural
{
    private const uint Base = 100_000_000;
    private const int LimbDigits = 8;

    private static readonly byte[] FourDigits = SpellFourDigits();

    private readonly uint[] _limbs;
    private readonly int _length;

    private DecimalNatural(uint[] limbs, int length) => (_limbs, _length) = (limbs, length);

    public static DecimalNatural Zero { get; } = new([0], 1);

    public static DecimalNatural One { get; } = new([1], 1);

    public int DigitCount => (_length - 1) * LimbDigits + LeadingDigits;

    private int LeadingDigits => _limbs[_length - 1] switch
    {
        < 10 => 1,
        < 100 => 2,
        < 1_000 => 3,
        < 10_000 => 4,
        < 100_000 => 5,
        < 1_000_000 => 6,
        < 10_000_000 => 7,
        _ => 8,
    };

    /// <summary>Returns <c>a*m + b</c> for m >= 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static DecimalNatural MultiplyAdd(DecimalNatural a, int m, DecimalNatural b)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(m);
        ReadOnlySpan<uint> x = a._limbs.AsSpan(0, a._length), y = b._limbs.AsSpan(0, b._length);

        // m is below Base^2, so the result has at most two more limbs.
        var result = new uint[Math.Max(x.Length, y.Length) + 2];
        var (i, carry) = (0, 0UL);
        for (var shared = Math.Min(x.Length, y.Length); i < shared; i++)
        {
            result[i] = Carry((ulong)x[i] * (uint)m + y[i], ref carry);
        }

        for (; i < result.Length; i++)
        {
            result[i] = Carry(i < x.Length ? (ulong)x[i] * (uint)m : i < y.Length ? y[i] : 0, ref carry);
        }

        var length = result.Length;
        while (length > 1 && result[length - 1] == 0)
        {
            length--;
        }

        return new DecimalNatural(result, length);
    }

    /// <summary>Writes the <see cref="DigitCount"/> digits as ASCII.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WriteDigits(Span<byte> destination)
    {
        var leading = LeadingDigits;
        for (var (i, top) = (leading - 1, _limbs[_length - 1]); i >= 0; i--, top /= 10)
        {
            destination[i] = (byte)('0' + top % 10);
        }

        var quads = MemoryMarshal.Cast<byte, uint>(FourDigits.AsSpan());
        var text = MemoryMarshal.Cast<byte, uint>(destination.Slice(leading, (_length - 1) * LimbDigits));
        var at = text.Length;
        foreach (var limb in _limbs.AsSpan(0, _length - 1))
        {
            var high = limb / 10_000;
            text[--at] = quads[(int)(limb - high * 10_000)];
            text[--at] = quads[(int)high];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Carry(ulong sum, ref ulong carry)
    {
        sum += carry;
        carry = sum / Base;
        return (uint)(sum - carry * Base);
    }

    private static byte[] SpellFourDigits()
    {
        var text = new byte[4 * 10_000];
        for (var n = 0; n < 10_000; n++)
        {
            text[4 * n] = (byte)('0' + n / 1000);
            text[4 * n + 1] = (byte)('0' + n / 100 % 10);
            text[4 * n + 2] = (byte)('0' + n / 10 % 10);
            text[4 * n + 3] = (byte)('0' + n % 10);
        }

        return text;
    }
}
