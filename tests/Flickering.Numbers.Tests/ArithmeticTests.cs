using CsCheck;

namespace Flickering.Numbers.Tests;

public class ArithmeticTests
{
    private static readonly Gen<Rational[]> Lists = Gen.Int[-9, 9].Select(n => (Rational)n).Array[1, 14];

    [Theory]
    [InlineData("A45", 45)]
    [InlineData(" a000045 ", 45)]
    [InlineData("b000045.txt", 45)]
    [InlineData("https://oeis.org/A395021/b395021.txt", 395021)]
    [InlineData("A0", null)]
    [InlineData("A1234567", null)]
    [InlineData("todd-row-4", null)]
    public void A_numbers_are_read_as_people_type_them(string text, int? number) => Assert.Equal(number, ANumber.TryParse(text)?.Value);

    [Fact]
    public void Arithmetic_functions_agree_with_their_definitions() => Gen.Int[1, 3000].ForAll(200, n =>
    {
        var divisors = Enumerable.Range(1, n).Where(d => n % d == 0).ToList();
        Assert.Equal(divisors.Select(d => (BigInteger)d), NumberTheory.Divisors(n));
        Assert.Equal(divisors.Count == 2, Primes.IsPrime(n));
        Assert.Equal(divisors.Sum(d => (long)d * d), NumberTheory.Sigma(n, 2));
        Assert.Equal(Enumerable.Range(1, n).Count(k => BigInteger.GreatestCommonDivisor(k, n).IsOne), NumberTheory.Phi(n));
        Assert.Equal(n == 1 ? 1 : 0, divisors.Sum(d => NumberTheory.Moebius(d)));
    });

    [Fact]
    public void Factors_are_prime_and_multiply_back() => Gen.Long[2, 1L << 50].ForAll(60, n =>
    {
        var factors = Primes.Factor(n);
        Assert.Equal(n, factors.Aggregate(BigInteger.One, (product, f) => product * BigInteger.Pow(f.Prime, f.Exponent)));
        Assert.All(factors, f => Assert.True(Primes.IsPrime(f.Prime)));
    });

    [Fact]
    public void A_strong_pseudoprime_is_not_prime_and_an_unproved_prime_is_refused()
    {
        Assert.False(Primes.IsPrime(3215031751));
        Assert.True(Primes.IsPrime((BigInteger.One << 61) - 1));
        Assert.Throws<EvaluationException>(() => Primes.IsPrime((BigInteger.One << 127) - 1));
    }

    [Fact]
    public void Binomials_obey_Pascals_rule_at_any_upper_index() => Gen.Select(Gen.Int[-80, 200], Gen.Int[0, 90]).ForAll(300, at =>
    {
        var (n, k) = at;
        Assert.Equal(Combinatorics.Binomial(n - 1, k - 1) + Combinatorics.Binomial(n - 1, k), Combinatorics.Binomial(n, k));
    });

    [Fact]
    public void Roots_are_floors() => Gen.Select(Gen.ULong, Gen.Int[1, 9]).ForAll(200, sample =>
    {
        var (n, k) = (BigInteger.Pow(sample.Item1, 3), sample.Item2);
        var root = NumberTheory.Root(n, k);
        Assert.True(BigInteger.Pow(root, k) <= n && n < BigInteger.Pow(root + 1, k));
    });

    [Fact]
    public void Each_transform_is_undone_by_its_inverse() => Lists.ForAll(100, a =>
    {
        Assert.Equal(a, Transforms.Binomial(Transforms.Binomial(a), -1));
        Assert.Equal(a, Transforms.InverseStirling(Transforms.Stirling(a)));
        Assert.Equal(a, Transforms.InverseEuler(Transforms.Euler(a)));
        Assert.Equal(a, Transforms.Moebius(Transforms.InverseMoebius(a)));
        Assert.Equal(a, Transforms.Invert(Transforms.Invert(a), -1));
        Assert.Equal(a[1..], Transforms.Differences(Transforms.PartialSums(a)));
    });

    [Fact]
    public void Transforms_of_ones_are_the_familiar_sequences()
    {
        var ones = Enumerable.Repeat((Rational)1, 6).ToArray();
        Assert.Equal("1 2 4 8 16 32", string.Join(' ', Transforms.Binomial(ones)));
        Assert.Equal("1 1 2 5 15 52", string.Join(' ', Transforms.Stirling(ones)));
        Assert.Equal("1 2 3 5 7 11", string.Join(' ', Transforms.Euler(ones)));
        Assert.Equal("1 2 2 3 2 4", string.Join(' ', Transforms.InverseMoebius(ones)));
    }
}
