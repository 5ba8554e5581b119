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
/// A widget's readings are an index of layouts by <see cref="KeyOf"/>. A piece is two bytes of width; a byte of its kind, and
/// above that how often it stands there; a byte each for its first row and its rows; and three for the place of those, which are
/// cut into blocks of <see cref="BlockBytes"/>. The first piece is the ground, which also fills what the others leave of the box.
/// </remarks>
internal static class ReadingSender
{
    internal const int BlockBytes = 2048;
    internal const int GroundBytes = 1024;
    internal const int PieceBytes = 8;
    internal const int KindBits = 2;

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
        byte[] pieces = blocks.Record(layout).Data;
        bool hasGround = shown == layout || shown == Blank;
        for (int at = 0, end = pieces.Length - Blocks.Overrun, next = 0, x = box.X, ground = 0; at != end; at += PieceBytes)
        {
            long piece = BitConverter.ToInt64(pieces, at);
            int width = (ushort)piece, count = (byte)(piece >> 16) >> KindBits, first = (int)(piece >> 40) & 0xFFFFFF;
            PieceKind kind = (PieceKind)((int)(piece >> 16) & ((1 << KindBits) - 1));
            ground = at == 0 ? first : ground;
            if (kind == PieceKind.Ground ? hasGround : kind == PieceKind.Fixed && shown == layout)
            {
                x += width;
                continue;
            }

            int top = (byte)(piece >> 24), rows = (byte)(piece >> 32), bytes = 2 * width * rows;
            for (int place = first; count != 0; count--, x += width)
            {
                if (kind == PieceKind.Digit)
                {
                    while (text[next] is < '0' or > '9')
                    {
                        next++;
                    }

                    place = first + ((text[next++] - '0') * (bytes + (Blocks.Overrun * (((bytes - 1) / BlockBytes) + 1))));
                }

                if (hasGround)
                {
                    panel.OpenWindow(x, box.Y + top, width, rows);
                    SendPixels(panel, blocks, place, bytes);
                    continue;
                }

                panel.OpenWindow(x, box.Y, width, box.Height);
                SendGround(panel, blocks, ground, 2 * width * top);
                SendPixels(panel, blocks, place, bytes);
                SendGround(panel, blocks, ground, 2 * width * (box.Height - top - rows));
            }
        }
    }

    private static void SendPixels(DcsPanel panel, Blocks blocks, int place, int bytes)
    {
        for (; bytes > 0; bytes -= BlockBytes, place += BlockBytes + Blocks.Overrun)
        {
            int length = bytes < BlockBytes ? bytes : BlockBytes;
            panel.WriteBytes(blocks.Scratch, blocks.Hold(place, length), length);
        }
    }

    private static void SendGround(DcsPanel panel, Blocks blocks, int place, int bytes)
    {
        for (int start = bytes > 0 ? blocks.Hold(place, GroundBytes) : 0; bytes > 0; bytes -= GroundBytes)
        {
            panel.WriteBytes(blocks.Scratch, start, bytes < GroundBytes ? bytes : GroundBytes);
        }
    }
}
