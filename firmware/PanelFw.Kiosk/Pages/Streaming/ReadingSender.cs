using System;
using PanelFw.Display;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>What a piece of a reading's layout is.</summary>
internal enum PieceKind
{
    /// <summary>Pixels that are the same whatever the digits are, such as a point or a unit.</summary>
    Fixed,

    /// <summary>The pixels of 0, which those of 1 to 9 follow.</summary>
    Digit,

    /// <summary>One block of bare ground, which is sent as often as it takes.</summary>
    Ground,
}

/// <summary>
/// Sends a number or a time from glyphs that the PC has coloured, straight from flash to the wire. Texts that differ only in
/// their digits have one <i>layout</i>: pieces that stand side by side and fill the reading's box.
/// </summary>
/// <remarks>
/// A widget's readings are an index of layouts by <see cref="KeyOf"/>. A piece is two bytes of width, two of kind, and the place
/// of its rows, which are cut into blocks of <see cref="BlockBytes"/>.
/// </remarks>
internal static class ReadingSender
{
    internal const int BlockBytes = 2048;
    internal const int PieceBytes = 8;

    // What the glass may show in place of a layout: the page's stored picture, some other layout, or anything at all.
    internal const int Blank = 0;
    internal const int AnyLayout = 1;
    internal const int NoLayout = -1;

    internal static int KeyOf(char[] text)
    {
        int key = 0;
        foreach (char c in text)
        {
            key = (key * 131) + (c is >= '0' and <= '9' ? '0' : c);
        }

        return key;
    }

    /// <summary>The place of a text's layout, or <see cref="NoLayout"/>.</summary>
    internal static int LayoutOf(Blocks blocks, int readings, char[] text) =>
        new Index(blocks.Scratch, blocks.Hold(readings), blocks.HeldLength).Find(KeyOf(text));

    /// <summary>Sends those pieces of a text that the glass does not show already.</summary>
    internal static void Send(DcsPanel panel, Blocks blocks, Area box, char[] text, int layout, int shown)
    {
        byte[] pieces = blocks.Record(layout).Data, scratch = blocks.Scratch;
        for (int at = 0, next = 0, x = box.X, width; at != pieces.Length - Blocks.Overrun; at += PieceBytes, x += width)
        {
            long piece = BitConverter.ToInt64(pieces, at);
            width = (ushort)piece;
            PieceKind kind = (PieceKind)(ushort)(piece >> 16);
            int place = (int)(piece >> 32), bytes = 2 * width * box.Height;
            if (kind == PieceKind.Digit)
            {
                while (text[next] is < '0' or > '9')
                {
                    next++;
                }

                place += (text[next++] - '0') * (bytes + (Blocks.Overrun * (((bytes - 1) / BlockBytes) + 1)));
            }
            else if (shown == layout || (shown == Blank && kind == PieceKind.Ground))
            {
                continue;
            }

            panel.OpenWindow(x, box.Y, width, box.Height);
            for (int length; bytes > 0; bytes -= length)
            {
                int start = blocks.Hold(place);
                length = blocks.HeldLength;
                panel.WriteBytes(scratch, start, length < bytes ? length : bytes);
                place += kind == PieceKind.Ground ? 0 : length + Blocks.Overrun;
            }
        }
    }
}
