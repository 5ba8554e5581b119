using System;
using PanelFw.Display;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>What a piece of a reading's layout is.</summary>
internal enum PieceKind
{
    /// <summary>Pixels that are the same whatever the digits are, such as a point or a unit.</summary>
    Fixed,

    /// <summary>The pixels of 0, which those of 1 to 9 follow: in the same block if all fit one.</summary>
    Digit,

    /// <summary>One block of bare ground, which is sent as often as it takes.</summary>
    Ground,

    /// <summary>A block of the places of ten stored pictures. Large digits are stored so when room is short.</summary>
    PackedDigit,
}

/// <summary>
/// Sends a number or a time from glyphs that the PC has coloured, straight from flash to the wire. Texts that differ only in
/// their digits have one <i>layout</i>: pieces that stand side by side and fill the reading's box.
/// </summary>
/// <remarks>
/// A widget's readings are one block: two bytes for the size of an index by <see cref="KeyOf"/>, that index, and the layouts.
/// A <i>layout</i> in code is its value there: where its pieces start in the block, and 16 bits up where they end.
/// A piece is two bytes of width; a byte of its kind, and above that how often it stands there; a byte each for its first row and
/// its rows; and three for the place of those, which are cut into blocks of <see cref="BlockBytes"/>. The first piece is the
/// ground, which also fills what the others leave of the box.
/// </remarks>
internal static class ReadingSender
{
    // Both are whole pixels, of two bytes or of three.
    internal const int BlockBytes = 2550;
    internal const int GroundBytes = 1026;

    internal const int PieceBytes = 8;
    internal const int KindBits = 2;

    // What the glass may show in place of a layout: the page's stored picture, some other layout, or anything at all.
    internal const int Blank = 0;
    internal const int AnyLayout = 1;
    internal const int NoLayout = -1;

    /// <summary>What follows a caption in the key of its layout on a pressed button.</summary>
    internal const string Pressed = "!";

    internal static int KeyOf(char[] text)
    {
        int key = 0;
        foreach (char c in text)
        {
            key = (key * 131) + (c is >= '0' and <= '9' ? '0' : c);
        }

        return key;
    }

    /// <summary>A text's layout, or <see cref="NoLayout"/>.</summary>
    internal static int LayoutOf(Blocks blocks, int readings, char[] text)
    {
        int at = blocks.Hold(readings);
        return new Index(blocks.Scratch, at + 2, BitConverter.ToUInt16(blocks.Scratch, at)).Find(KeyOf(text));
    }

    /// <summary>Sends those pieces of a text that the glass does not show already.</summary>
    internal static void Send(StoredLooks looks, DcsPanel panel, Blocks blocks, ValueArea value, char[] text, int layout,
        int shown)
    {
        Area box = value.Box;
        int end = (layout >> 16) - (ushort)layout;
        byte[] pieces = new byte[end];
        int start = blocks.Hold(value.Readings);
        Array.Copy(blocks.Scratch, start + (ushort)layout, pieces, 0, end);

        // Two layouts often start alike, as those of a caption do with its first words.
        int alike = shown == layout ? end : 0;
        for (int old = start + (ushort)shown, oldEnd = start + (shown >> 16);
            alike != end && old + alike < oldEnd
            && BitConverter.ToInt64(pieces, alike) == BitConverter.ToInt64(blocks.Scratch, old + alike);)
        {
            alike += PieceBytes;
        }

        for (int at = 0, next = 0, x = box.X, ground = 0; at != end; at += PieceBytes)
        {
            long piece = BitConverter.ToInt64(pieces, at);
            int width = (ushort)piece, count = (byte)(piece >> 16) >> KindBits, first = (int)(piece >> 40) & 0xFFFFFF;
            PieceKind kind = (PieceKind)((int)(piece >> 16) & ((1 << KindBits) - 1));
            ground = at == 0 ? first : ground;
            bool hasGround = at < alike || shown == Blank;
            if (kind == PieceKind.Ground ? hasGround : kind == PieceKind.Fixed && at < alike)
            {
                x += width;
                continue;
            }

            int top = (byte)(piece >> 24), rows = (byte)(piece >> 32), stride = panel.PixelBytes * width;
            for (int digit = 0; count != 0; count--, x += width)
            {
                while (kind is PieceKind.Digit or PieceKind.PackedDigit && (uint)(digit = text[next++] - '0') > 9)
                {
                    // What stands between the digits has pieces of its own.
                }

                if (!hasGround)
                {
                    panel.OpenWindow(x, box.Y, width, box.Height);
                    SendGround(panel, blocks, ground, stride * (kind == PieceKind.PackedDigit ? box.Height : top));
                }

                if (kind == PieceKind.PackedDigit)
                {
                    Area cell = new Area().Set(x, box.Y + top, width, rows);
                    int picture = BitConverter.ToInt32(blocks.Scratch, blocks.Hold(first) + (sizeof(int) * digit));
                    looks.SendPicture(picture, cell, cell, new short[0]);
                }
                else if (hasGround)
                {
                    panel.OpenWindow(x, box.Y + top, width, rows);
                    SendPixels(panel, blocks, first, stride * rows, kind, digit);
                }
                else
                {
                    SendPixels(panel, blocks, first, stride * rows, kind, digit);
                    SendGround(panel, blocks, ground, stride * (box.Height - top - rows));
                }
            }
        }
    }

    private static void SendPixels(DcsPanel panel, Blocks blocks, int place, int bytes, PieceKind kind, int digit)
    {
        if (kind == PieceKind.Digit && 10 * bytes <= BlockBytes)
        {
            panel.WriteBytes(blocks.Scratch, blocks.Hold(place, 10 * bytes) + (digit * bytes), bytes);
            return;
        }

        place += digit * (bytes + (Blocks.Overrun * (((bytes - 1) / BlockBytes) + 1)));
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
