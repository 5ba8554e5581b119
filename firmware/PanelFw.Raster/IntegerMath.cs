namespace PanelFw.Raster;

/// <summary>The arithmetic that CoreLibrary lacks.</summary>
internal static class IntegerMath
{
    /// <summary>The square root, rounded down, by Newton's method from a guess that must not be too small.</summary>
    internal static int SquareRoot(int value, int guess)
    {
        while (guess * guess > value)
        {
            guess = (guess + (value / guess)) >> 1;
        }

        return guess;
    }

    internal static int Max(int a, int b) => a > b ? a : b;
}
