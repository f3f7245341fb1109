using System.Text;
using CsCheck;
using Flickering.Numbers.Paper;

namespace Flickering.Numbers.Tests.Paper;

public class PaperTests
{
    public static TheoryData<string> NamesWithAFastPath =>
        [.. BuiltInSequence.Names.SelectMany(name => new[] { name.Replace("N", "1"), name.Replace("N", "6"), name.Replace("N", "11") })
            .Distinct().Where(name => BuiltInSequence.Find(name).Decimals is not null)];

    [Fact]
    public void The_recurrence_and_the_difference_table_give_one_triangle() =>
        Assert.All(Triangle.Rows(Arithmetic.Plain).Take(80), row => Assert.Equal(Triangle.RowByDifferences(row.Length), row));

    [Theory]
    [InlineData("triangle-row-10", "1,1,170,85,441,147,120,30,5,1")]
    [InlineData("triangle-column-5", "1,3,14,42,147,441")]
    [InlineData("triangle-column-4", "1,0,5,0,21,0,85")]
    [InlineData("row-sums", "1,2,2,5,7,21,37,126,264,1001")]
    [InlineData("todd", "1,1,1,1,2,1,1,3,5,1,1,4,14,10,1")]
    [InlineData("todd-row-4", "1,4,30,120,627,2508,11440,45760")]
    [InlineData("todd-odd-row-5", "1,55,2002,61490")]
    [InlineData("todd-column-8", "1,170,4224,45760,307450")]
    [InlineData("todd-diagonal", "1,2,14,120,2002,31668,846260")]
    [InlineData("central-factorials-reversed", "1,1,1,1,5,1,1,14,21,1")]
    [InlineData("central-weighted-sums", "1,3,14,89,737")]
    [InlineData("kernel-1", "1,1,2,2,5,7,21")]
    [InlineData("kernel-9", "1,-7,50,-366,2757,-21441,172421")]
    [InlineData("column-polynomial-3", "4,-21,35")]
    [InlineData("column-denominators", "6,360,45360,5443200,359251200")]
    [InlineData("power-sums-3", "1,9,36,100")]
    public void Built_in_sequences_start_with_their_known_terms(string name, string terms) =>
        Assert.Equal(terms, string.Join(',', BuiltInSequence.Find(name).Terms.Take(terms.Split(',').Length)));

    [Theory]
    [InlineData("todd-row-0")]
    [InlineData("todd-row-N")]
    [InlineData("todd-row-")]
    [InlineData("todd-row-99999999999")]
    [InlineData("12")]
    public void Other_names_are_unknown(string name) => Assert.Null(BuiltInSequence.Find(name));

    [Fact]
    public void Rows_columns_and_the_diagonal_of_the_array_lie_in_the_triangle()
    {
        var rows = Triangle.Rows(Arithmetic.Plain).Take(120).ToArray();
        Gen.Select(Gen.Int[1, 40], Gen.Int[1, 40]).ForAll(60, (n, k) =>
        {
            var expected = rows[2 * n + k - 3][2 * n - 2];
            Assert.Equal(expected, Todd.Row(n, Arithmetic.Plain).ElementAt(k - 1));
            Assert.Equal(expected, Todd.Column(k, Arithmetic.Plain).ElementAt(n - 1));
            Assert.Equal(expected, Todd.Antidiagonals(Arithmetic.Plain).ElementAt(n + k - 2)[k - 1]);
            Assert.Equal(rows[3 * n - 3][2 * n - 2], Todd.Diagonal(Arithmetic.Plain).ElementAt(n - 1));
            Assert.Equal(rows[n + k - 2][k - 1], Triangle.Column(k, Arithmetic.Plain).ElementAt(n - 1));
        });
    }

    [Fact]
    public void Column_polynomials_fit_beyond_the_points_that_made_them() =>
        Gen.Select(Gen.Int[1, 25], Gen.Int[26, 90]).ForAll(30, (m, n) =>
        {
            var polynomial = ColumnPolynomial.Of(m);
            var term = Todd.Column(2 * m + 1, Arithmetic.Plain).ElementAt(n - 1);
            Assert.Equal(term * polynomial.Denominator, ColumnPolynomial.Base(m, n) * polynomial.At(n));
        });

    [Fact]
    public void Power_sums_equal_the_plain_sum() =>
        Gen.Select(Gen.Int[0, 60], Gen.Int[0, 80]).ForAll(
            100,
            (m, n) => PowerSums.Sum(m, n) == Enumerable.Range(1, n).Aggregate(BigInteger.Zero, (sum, j) => sum + BigInteger.Pow(j, m)));

    [Fact]
    public void Neighbouring_power_sums_differ_by_one_power_for_huge_n()
    {
        var n = BigInteger.Pow(10, 100);
        Assert.Equal(BigInteger.Pow(n, 201), PowerSums.Sum(201, n) - PowerSums.Sum(201, n - 1));
    }

    [Fact]
    public void Enumeration_counts_the_partitions_and_their_blocks() =>
        Assert.Equal([(1L, 1L), (2, 3), (7, 14), (37, 89), (264, 737)], Enumerable.Range(1, 5).Select(PairedPartitions.Enumerate));

    [Theory]
    [InlineData("triangle", new[] { 9, 5 }, "147")]
    [InlineData("triangle", new[] { 3, 4 }, null)]
    [InlineData("todd", new[] { 0, 1 }, null)]
    [InlineData("todd", new[] { 5, 8 }, "307450")]
    [InlineData("kernel", new[] { 3, 4 }, "21")]
    [InlineData("basis", new[] { 4, 3 }, "120")]
    [InlineData("lower-basis", new[] { 4, 3 }, "24")]
    [InlineData("partitions", new[] { 50 }, null)]
    public void Functions_have_a_value_inside_their_domain_only(string name, int[] arguments, string? value) =>
        Assert.Equal(value, BuiltInFunction.Find(name).Evaluate([.. arguments.Select(each => new BigInteger(each))])?.ToString());

    [Theory]
    [MemberData(nameof(NamesWithAFastPath))]
    public void Decimal_terms_equal_plain_ones(string name)
    {
        var sequence = BuiltInSequence.Find(name);
        Assert.Equal(sequence.Terms.Take(150).Select(term => term.ToString()), sequence.Decimals.Take(150).Select(Print));
    }

    [Fact]
    public void Decimal_arithmetic_equals_plain_arithmetic()
    {
        var multiplier = Gen.OneOf(Gen.Int[0, int.MaxValue], Gen.OneOfConst(0, 1, 9, 10, 99_999_999, 100_000_000, int.MaxValue));
        Gen.Select(Gen.Int[0, 99], multiplier, Gen.Int[0, 99]).Array[1, 80].ForAll(500, steps =>
        {
            List<(BigInteger Plain, DecimalNatural Fast)> values = [(0, DecimalNatural.Zero), (1, DecimalNatural.One)];
            foreach (var (i, m, j) in steps)
            {
                var (a, b) = (values[^(1 + i % 2)], values[j % values.Count]);
                values.Add((a.Plain * m + b.Plain, DecimalNatural.MultiplyAdd(a.Fast, m, b.Fast)));
                Assert.Equal(values[^1].Plain.ToString(), Print(values[^1].Fast));
            }
        });
    }

    private static string Print(DecimalNatural number)
    {
        var digits = new byte[number.DigitCount];
        number.WriteDigits(digits);
        return Encoding.ASCII.GetString(digits);
    }
}
