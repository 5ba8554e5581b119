namespace PanelFw.Raster;

/// <summary>What CoreLibrary, which has no Math, lacks. Each is a call, so the kernels spell them out.</summary>
internal static class IntegerMath
{
    internal static int Min(int a, int b) => a < b ? a : b;

    internal static int Max(int a, int b) => a > b ? a : b;

    internal static int Abs(int a) => a < 0 ? -a : a;

    /// <summary>The remainder that is never negative.</summary>
    internal static int Wrap(int value, int period) => value % period < 0 ? (value % period) + period : value % period;

    /// <summary>
    /// The sine of -360 degrees or more in 1024ths, to within 3, by Bhaskara's formula. It costs a quarter of the exact one.
    /// </summary>
    internal static int RoughSine(int degrees)
    {
        int inHalfTurn = (degrees + 360) % 180, product = inHalfTurn * (180 - inHalfTurn);
        return ((degrees + 360) % 360 < 180 ? 4096 : -4096) * product / (40500 - product);
    }
}
