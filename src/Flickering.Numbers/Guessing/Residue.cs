using System.Runtime.CompilerServices;

namespace Flickering.Numbers.Guessing;

/// <summary>Arithmetic modulo one large prime: a quick filter, whose every result is then checked exactly.</summary>
internal static class Residue
{
    // Not the Mersenne prime beside it, under which the powers of 2 repeat after 61 steps.
    public const ulong Prime = (1UL << Bits) - Gap;

    private const int Bits = 61;
    private const ulong Gap = 31;
    private const ulong Mask = (1UL << Bits) - 1;

    public static ulong Of(BigInteger value) =>
        value.Sign < 0 ? Subtract(0, (ulong)(-value % Prime)) : (ulong)(value % Prime);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Add(ulong a, ulong b) => a + b >= Prime ? a + b - Prime : a + b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Subtract(ulong a, ulong b) => a >= b ? a - b : a + Prime - b;

    /// <summary>Uses 2^61 = 31 twice.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Multiply(ulong a, ulong b)
    {
        var high = Math.BigMul(a, b, out var low);
        var carry = Math.BigMul((high << (64 - Bits)) | (low >> Bits), Gap, out var folded);
        var sum = (low & Mask) + (folded & Mask) + (((carry << (64 - Bits)) | (folded >> Bits)) * Gap);
        sum = (sum & Mask) + ((sum >> Bits) * Gap);
        return sum >= Prime ? sum - Prime : sum;
    }

    public static ulong Invert(ulong a)
    {
        var result = 1UL;
        for (var exponent = Prime - 2; exponent > 0; exponent >>= 1, a = Multiply(a, a))
        {
            result = (exponent & 1) == 0 ? result : Multiply(result, a);
        }

        return result;
    }
}
