using CsCheck;

namespace PanelFw.DesktopTests;

internal static class Seeded
{
    /// <summary>Every value as likely as any other. CsCheck's own ranges favour small ones.</summary>
    internal static Gen<int> Uniform(int first, int last) => Gen.Int.Uniform.Select(value => first + (int)((uint)value % (last - first + 1)));

    /// <summary>Checks a property on the same cases in every run. CsCheck's own seed fixes only the first.</summary>
    internal static void Check<T>(this Gen<T> generator, int cases, Action<T> property)
    {
        PCG random = new(1, 2026);
        for (int i = 0; i < cases; i++)
        {
            T value = generator.Generate(random, null, out _);
            try
            {
                property(value);
            }
            catch (Exception failure)
            {
                throw new AssertFailedException($"Case {i}, {CsCheck.Check.Print(value)}: {failure.Message}", failure);
            }
        }
    }
}
