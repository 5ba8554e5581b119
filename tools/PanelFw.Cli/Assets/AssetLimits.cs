namespace PanelFw.Cli;

internal static class AssetLimits
{
    /// <summary>The bytes in nanoFramework's largest array.</summary>
    internal const int LargestArray = 786_400;

    internal const int LargestFile = 32 << 20;
}
