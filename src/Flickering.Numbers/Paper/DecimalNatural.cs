using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace Flickering.Numbers.Paper;

/// <summary>
/// A natural number in base 10^8, least significant limb first. Printing a <see cref="BigInteger"/> takes far longer than
/// computing it by the paper's recurrences; printing this takes one pass.
/// </summary>
internal sealed class DecimalNatural
{
    private const uint Base = 100_000_000;
    private const int LimbDigits = 8;

    private readonly uint[] limbs;
    private readonly int length;

    private DecimalNatural(uint[] limbs, int length) => (this.limbs, this.length) = (limbs, length);

    public static DecimalNatural Zero { get; } = new([0], 1);

    public static DecimalNatural One { get; } = new([1], 1);

    public int DigitCount => (length - 1) * LimbDigits + LeadingDigits;

    private int LeadingDigits => limbs[length - 1] switch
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
        ReadOnlySpan<uint> x = a.limbs.AsSpan(0, a.length), y = b.limbs.AsSpan(0, b.length);

        // m is below Base^2, so the result has at most two more limbs.
        var result = new uint[Math.Max(x.Length, y.Length) + 2];
        ulong carry = 0;
        for (var i = 0; i < result.Length; i++)
        {
            var sum = (i < x.Length ? (ulong)x[i] * (uint)m : 0) + (i < y.Length ? y[i] : 0) + carry;
            carry = sum / Base;
            result[i] = (uint)(sum - carry * Base);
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
        var at = LeadingDigits;
        var leading = EightDigits(limbs[length - 1]) >> (8 * (LimbDigits - at));
        for (var i = 0; i < at; i++, leading >>= 8)
        {
            destination[i] = (byte)leading;
        }

        for (var i = length - 2; i >= 0; i--, at += LimbDigits)
        {
            BinaryPrimitives.WriteUInt64LittleEndian(destination.Slice(at, LimbDigits), EightDigits(limbs[i]));
        }
    }

    // Splits 8 digits into 4 + 4, then 2 + 2, then 1 + 1, in the lanes of one register.
    // 10486/2^20 divides by 100 below 10^4, and 103/2^10 by 10 below 100.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong EightDigits(uint limb)
    {
        var high = limb / 10_000;
        var fours = high | (ulong)(limb - high * 10_000) << 32;
        var hundreds = (fours * 10_486 >> 20) & 0x0000_007F_0000_007F;
        var twos = hundreds | (fours - hundreds * 100) << 16;
        var tens = (twos * 103 >> 10) & 0x000F_000F_000F_000F;
        return tens | (twos - tens * 10) << 8 | 0x3030_3030_3030_3030;
    }
}
