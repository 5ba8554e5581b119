using System;

namespace PanelFw.Display;

/// <summary>
/// Colours are <c>0xRRGGBB</c> integers. These are the common ones, and the conversions to and from what a panel shows.
/// </summary>
public static class Colors
{
    /// <summary>No colour: the answer for a pixel that is not in the buffer.</summary>
    public const int None = -1;

    /// <summary>#000000.</summary>
    public const int Black = 0x000000;

    /// <summary>#ffffff.</summary>
    public const int White = 0xFFFFFF;

    /// <summary>#ff0000.</summary>
    public const int Red = 0xFF0000;

    /// <summary>#00ff00.</summary>
    public const int Green = 0x00FF00;

    /// <summary>#0000ff.</summary>
    public const int Blue = 0x0000FF;

    /// <summary>#00ffff.</summary>
    public const int Cyan = 0x00FFFF;

    /// <summary>#ff00ff.</summary>
    public const int Magenta = 0xFF00FF;

    /// <summary>#ffff00.</summary>
    public const int Yellow = 0xFFFF00;

    internal const int EntryFlag = 0x1000000;

    /// <summary>
    /// The colour that stands for entry <paramref name="index"/> of an <see cref="IndexedBuffer"/>'s table, whatever that holds.
    /// </summary>
    public static int Entry(int index) =>
        (uint)index <= 255 ? EntryFlag | index : throw OutOfRange("A colour table's entries are 0 to 255, not " + index + ".");

    /// <summary>The grey of a level from 0, black, to 255, white.</summary>
    public static int Gray(int level) =>
        (uint)level <= 255 ? level * 0x010101 : throw OutOfRange("A grey level is 0 to 255, not " + level + ".");

    /// <summary>A colour's grey level: midway between its weakest and its strongest channel.</summary>
    public static int GrayLevel(int color)
    {
        int r = (color >> 16) & 0xFF, g = (color >> 8) & 0xFF, b = color & 0xFF;
        int least = r < g ? r : g, most = r + g - least;
        return ((b < least ? b : least) + (b > most ? b : most)) >> 1;
    }

    /// <summary>The colour <paramref name="part"/> / <paramref name="whole"/> of the way from one colour to another.</summary>
    public static int Mix(int from, int to, int part, int whole)
    {
        int rest = whole - part, half = whole >> 1;
        return (((((from >> 16) * rest) + ((to >> 16) * part) + half) / whole) << 16)
            | ((((((from >> 8) & 0xFF) * rest) + (((to >> 8) & 0xFF) * part) + half) / whole) << 8)
            | ((((from & 0xFF) * rest) + ((to & 0xFF) * part) + half) / whole);
    }

    /// <summary>Cuts a colour to five bits of red, six of green and five of blue.</summary>
    public static int ToRgb565(int color) => ((color >> 8) & 0xF800) | ((color >> 5) & 0x07E0) | ((color >> 3) & 0x001F);

    /// <summary>Widens an RGB565 value by repeating the top bits of each channel, so that white stays white.</summary>
    public static int FromRgb565(int value)
    {
        int top = ((value & 0xF800) << 8) | ((value & 0x07E0) << 5) | ((value & 0x001F) << 3);
        return top | ((top >> 5) & 0x070007) | ((top >> 6) & 0x000300);
    }

    internal static Exception OutOfRange(string message) => new ArgumentOutOfRangeException(null, message);
}
