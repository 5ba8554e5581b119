using System;
using PanelFw.Display;

namespace PanelFw.Raster;

/// <summary>The pixel loops of a chart, which is painted in upright tiles that each take the whole buffer.</summary>
internal static class Tiles
{
    private const int WidestStored = 6;
    private const int SeedLength = 8;

    /// <summary>Sets the buffer's first so many pixels.</summary>
    internal static void Fill(Plotter plotter, ushort ground, int count)
    {
        ushort[] pixels = plotter.Pixels;
        pixels[0] = ground;
        pixels[1] = ground;
        pixels[2] = ground;
        pixels[3] = ground;
        pixels[4] = ground;
        pixels[5] = ground;
        pixels[6] = ground;
        pixels[7] = ground;
        if (count > SeedLength)
        {
            Runs.Repeat(pixels, 0, SeedLength, count);
        }
    }

    /// <summary>Draws what shows of three rules: on a first row, on a last, and half way between.</summary>
    internal static void Rules(Plotter plotter, int left, int right, int first, int last)
    {
        left = left > plotter.Left ? left : plotter.Left;
        int length = (right < plotter.Right ? right : plotter.Right) + 1 - left;
        for (int i = length > 0 ? 0 : 3; i != 3; i++)
        {
            int y = first + ((last - first) * i >> 1);
            if (y >= plotter.Top && y <= plotter.Bottom)
            {
                ushort[] ink = length > plotter.InkLength ? plotter.InkFor(length) : plotter.InkRow;
                Array.Copy(ink, 0, plotter.Pixels, plotter.Origin + (y * plotter.Stride) + left, length);
            }
        }
    }

    /// <summary>Fills a window that is open with the buffer's pixels, and with ground beyond those.</summary>
    internal static void Send(Plotter plotter, IPanel panel, ushort ground, int count)
    {
        ushort[] pixels = plotter.Pixels;
        int room = pixels.Length;
        panel.Write(pixels, 0, count < room ? count : room);
        while ((count -= room) > 0)
        {
            Fill(plotter, ground, count < room ? count : room);
            panel.Write(pixels, 0, count < room ? count : room);
        }

        panel.CloseWindow();
    }

    /// <summary>Copies a row to those after it, up to another, but not to a rule's.</summary>
    /// <remarks>All three are multiplied by the direction, which is 1 for downward and -1 for upward.</remarks>
    internal static void CopyRow(Plotter plotter, int row, int last, int rule, int direction)
    {
        ushort[] pixels = plotter.Pixels;
        int width = plotter.Right + 1 - plotter.Left, step = plotter.Stride * direction;
        int from = plotter.Origin + plotter.Left + (row * step);
        if (row < rule && rule < last)
        {
            Array.Copy(pixels, from, pixels, from + ((rule + 1 - row) * step), width);
            CopyRow(plotter, rule + 1, last, rule, direction);
            last = rule - 1;
        }

        if (width == step)
        {
            Runs.Repeat(pixels, from, width, (last + 1 - row) * width);
            return;
        }

        // Upward, rows that lie end to end are doubled from the topmost.
        for (int to = from + ((last - row) * step); to != from; to -= step)
        {
            Array.Copy(pixels, from, pixels, to, width);
            if (width == -step)
            {
                Runs.Repeat(pixels, to, width, from - to);
                return;
            }
        }
    }

    /// <summary>Stores a short span that is known to be visible.</summary>
    internal static void Stamp(Plotter plotter, ushort ink, int row, int left, int width)
    {
        if (width > WidestStored)
        {
            if (ink != plotter.Ink)
            {
                plotter.SetPixelInk(ink);
            }

            plotter.Span(row, left, left + width - 1);
            return;
        }

        ushort[] pixels = plotter.Pixels;
        int address = plotter.Origin + (row * plotter.Stride) + left;
        do
        {
            pixels[address + --width] = ink;
        }
        while (width != 0);
    }
}
