namespace PanelFw.Raster;

/// <summary>What CoreLibrary, which has no Math, lacks. Each is a call, so the kernels spell them out.</summary>
internal static class IntegerMath
{
    internal static int Min(int a, int b) => a < b ? a : b;

    internal static int Max(int a, int b) => a > b ? a : b;

    internal static int Abs(int a) => a < 0 ? -a : a;

    /// <summary>The remainder that is never negative.</summary>
    internal static int Wrap(int value, int period) => (value %= period) < 0 ? value + period : value;
}
