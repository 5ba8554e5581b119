namespace PanelFw.Assets;

internal static class AssetLimits
{
    /// <summary>The bytes in nanoFramework's largest array.</summary>
    internal const int LargestArray = 786_400;

    internal const int LargestFile = 32 << 20;

    /// <summary>A collection for Chinese, Japanese and Korean can pass 100 MB.</summary>
    internal const int LargestFont = 200 << 20;
}
