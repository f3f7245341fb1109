using CsCheck;
using Flickering.Numbers.Guessing;

namespace Flickering.Numbers.Tests;

public class GuesserTests
{
    [Fact]
    public void Residues_multiply_as_integers_do() => Gen.Select(Gen.Long, Gen.Long).ForAll(500, pair => Assert.Equal(
        Residue.Of((BigInteger)pair.Item1 * pair.Item2), Residue.Multiply(Residue.Of(pair.Item1), Residue.Of(pair.Item2))));

    [Fact]
    public void A_linear_recurrence_is_recovered_at_its_order_or_lower() => Gen.Int[1, 9].Array[2, 8].ForAll(
        100,
        signature =>
        {
            var terms = signature.Select(c => (BigInteger)c).ToList();
            while (terms.Count < 60)
            {
                terms.Add(signature.Select((c, back) => c * terms[^(back + 1)]).Aggregate(BigInteger.Add));
            }

            var found = Guesser.Find(terms[..((2 * signature.Length) + Guesser.FewestSpareTerms)], 0).Recurrence;
            Assert.True(found.Order <= signature.Length && found.Fits(terms, 0));
        });
}
