using System;
using PanelFw.Display;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>
/// Sends a label's text over its blank, from letters that the PC has coloured. That costs a third of painting it. It takes only
/// what live painting would set the plain way: one line of Latin-1, whose ink neither overlaps nor leaves the label.
/// </summary>
/// <remarks>
/// A label's letters are one block, with eight bytes for each code from the space on, and then a byte of alignment. Those
/// eight are a byte each of advance, left, top, width and height, and three for the place of its pixels. One that is not
/// there has no advance.
/// </remarks>
internal static class TextSender
{
    internal const int First = ' ';
    internal const int Count = 0x100 - First;

    /// <summary>False if the text must be painted live. Then nothing has been sent.</summary>
    internal static bool Send(DcsPanel panel, Blocks blocks, int letters, Area box, char[] text)
    {
        if (2 * text.Length > box.Width)
        {
            return false;
        }

        long[] entries = new long[text.Length];
        byte[] scratch = blocks.Scratch;
        int table = blocks.Hold(letters), width = 0, inkStart = 0, inkEnd = int.MinValue;
        for (int i = 0; i != entries.Length; i++)
        {
            int code = text[i] - First;
            long entry = entries[i] = (uint)code < Count ? BitConverter.ToInt64(scratch, table + (code * sizeof(long))) : 0;
            int left = width + (sbyte)(entry >> 8), columns = (byte)(entry >> 24);
            if ((byte)entry == 0 || (columns != 0 && left < inkEnd))
            {
                return false;
            }

            inkStart = left < inkStart ? left : inkStart;
            inkEnd = columns == 0 ? inkEnd : left + columns;
            width += (byte)entry;
        }

        int x = ((box.Width - width) * scratch[table + (Count * sizeof(long))]) >> 1;
        if (width > box.Width || x + inkStart < 0 || x + inkEnd > box.Width)
        {
            return false;
        }

        foreach (long entry in entries)
        {
            int columns = (byte)(entry >> 24), rows = (byte)(entry >> 32), bytes = panel.PixelBytes * columns * rows;
            if (bytes != 0)
            {
                int pixels = blocks.Hold((int)(entry >> 40) & 0xFFFFFF, bytes);
                panel.OpenWindow(box.X + x + (sbyte)(entry >> 8), box.Y + (byte)(entry >> 16), columns, rows);
                panel.WriteBytes(scratch, pixels, bytes);
            }

            x += (byte)entry;
        }

        return true;
    }
}
