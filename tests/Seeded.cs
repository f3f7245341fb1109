using CsCheck;

namespace Flickering;

/// <summary>Property tests on the same samples in every run. CsCheck's own seed fixes only the first sample.</summary>
internal static class Seeded
{
    public static void ForAll<T>(this Gen<T> generator, int count, Action<T> property)
    {
        var random = new PCG(1, 395021);
        for (var i = 0; i < count; i++)
        {
            // Starting CsCheck from each seed in turn keeps its report of the failing sample.
            random.Next();
            generator.Sample(property, seed: random.ToString(), iter: 1, threads: 1);
        }
    }
}
