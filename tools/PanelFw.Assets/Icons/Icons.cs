using Material.Icons;
using SkiaSharp;

namespace PanelFw.Assets;

/// <summary>
/// Material Design Icons, by Pictogrammers, under the Apache License 2.0. Neither they nor Skia are loaded until one is asked
/// for.
/// </summary>
internal static class Icons
{
    internal const int SmallestSize = 8;
    internal const int LargestSize = 128;

    private const string Prefix = "mdi:";
    private const byte Version = 1;
    private const float Units = 24;

    /// <summary>The name or alias in lower case and without "mdi:", or null if no icon has it.</summary>
    internal static string? Find(string name) => IconNames.Kind(Bare(name)) is null ? null : Bare(name);

    /// <summary>A sentence that offers the nearest names.</summary>
    internal static string Advice(string name) =>
        Suggestion.Question(IconNames.Nearest(Bare(name))) ?? "The names are listed at https://pictogrammers.com/library/mdi.";

    /// <summary>
    /// The bytes 'I', 1 and the size, then rows of (size + 1) / 2 bytes. A pixel is 4 bits of coverage, the first in the low
    /// nibble.
    /// </summary>
    internal static byte[] Render(string name, int size)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(size, SmallestSize);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(size, LargestSize);
        MaterialIconKind kind = IconNames.Kind(Bare(name))
            ?? throw new ArgumentException($"There is no icon \"{name}\".", nameof(name));
        byte[,] levels = Fill(MaterialIconDataProvider.GetData(kind), size);

        int stride = (size + 1) / 2;
        byte[] icon = [(byte)'I', Version, (byte)size, .. new byte[size * stride]];
        for (int y = 0; y < size; y++)
        {
            for (int x = 0; x < size; x++)
            {
                icon[Ui.Icon.HeaderBytes + (y * stride) + (x / 2)] |= (byte)(levels[y, x] << (4 * (x % 2)));
            }
        }

        return icon;
    }

    private static string Bare(string name) =>
        (name.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase) ? name[Prefix.Length..] : name).ToLowerInvariant();

    /// <summary>An SVG path's coverage of a square.</summary>
    private static byte[,] Fill(string outline, int size)
    {
        try
        {
            using SKPath path = SKPath.ParseSvgPathData(outline);
            return new Coverage(path, size, size, size / Units).Levels();
        }
        catch (Exception problem) when (Skia.IsMissing(problem))
        {
            throw Skia.Missing("Icons are drawn");
        }
    }
}
