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

    public static void ForAll<T1, T2>(this Gen<(T1, T2)> generator, int count, Action<T1, T2> property) =>
        generator.ForAll(count, s => property(s.Item1, s.Item2));

    public static void ForAll<T1, T2>(this Gen<(T1, T2)> generator, int count, Func<T1, T2, bool> property) =>
        generator.ForAll(count, s => Assert.True(property(s.Item1, s.Item2)));

    public static void ForAll<T1, T2, T3, T4>(this Gen<(T1, T2, T3, T4)> generator, int count, Action<T1, T2, T3, T4> property) =>
        generator.ForAll(count, s => property(s.Item1, s.Item2, s.Item3, s.Item4));

    public static void ForAll<T1, T2, T3, T4,
        T5>(this Gen<(T1, T2, T3, T4, T5)> generator, int count, Action<T1, T2, T3, T4, T5> property) =>
        generator.ForAll(count, s => property(s.Item1, s.Item2, s.Item3, s.Item4, s.Item5));
}
