using System;
using PanelFw.Raster;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>
/// A converted picture that stays in flash, in blocks of whole rows. The last entry of its index is the height and the count
/// of words.
/// </summary>
internal sealed class StoredPicture : IPictureSource
{
    private const int HeaderWords = 3;

    private readonly Blocks _blocks;
    private readonly Index _index = null!;
    private readonly ushort _form;
    private readonly int _width;
    private readonly int _height;

    internal StoredPicture(Blocks blocks, Fields description)
    {
        _blocks = blocks;
        while (description.Next())
        {
            switch ((AssetTag)description.Tag)
            {
                case AssetTag.Header:
                    _form = BitConverter.ToUInt16(description.Data, description.At);
                    _width = BitConverter.ToUInt16(description.Data, description.At + 2);
                    _height = BitConverter.ToUInt16(description.Data, description.At + 4);
                    break;
                case AssetTag.Blocks: _index = description.Index(); break;
            }
        }
    }

    public void Paint(Skin skin, int width, int height)
    {
        Plotter plotter = skin.Plotter;
        int x = (width - _width) >> 1, y = (height - _height) >> 1;
        int left = IntegerMath.Max(x, plotter.Left), columns = IntegerMath.Min(x + _width, plotter.Right + 1) - left;
        int row = IntegerMath.Max(0, plotter.Top - y), end = IntegerMath.Min(_height, plotter.Bottom + 1 - y);
        for (int entry = _index.Floor(row); row < end && columns > 0; entry++)
        {
            int first = _index.Key(entry), next = _index.Key(entry + 1), block = _blocks.Hold(_index.Value(entry));
            if (_form != Bitmap.Raw)
            {
                ushort[] words = Header(next - first, _blocks.HeldLength >> 1);
                ToWords(_blocks.Scratch, block, words, HeaderWords, _blocks.HeldLength >> 1);
                skin.Draw(new Bitmap(words), x, y + first);
                row = next;
            }

            for (; row < next && row < end; row++)
            {
                int address = plotter.Origin + ((y + row) * plotter.Stride) + left;
                ToWords(_blocks.Scratch, block + (2 * (((row - first) * _width) + left - x)), plotter.Pixels, address, columns);
                if (!plotter.SwapsBytes)
                {
                    Runs.SwapBytes(plotter.Pixels, address, columns);
                }
            }
        }

        if (_form == Bitmap.Raw)
        {
            skin.DimPixels(x, y, _width, _height);
        }
    }

    /// <summary>Brings all of it onto the heap.</summary>
    internal Bitmap ReadAll()
    {
        int blocks = _index.Count - 1;
        ushort[] words = Header(_height, _index.Value(blocks));
        for (int entry = 0, at = HeaderWords; entry < blocks; entry++, at += _blocks.HeldLength >> 1)
        {
            int block = _blocks.Hold(_index.Value(entry));
            ToWords(_blocks.Scratch, block, words, at, _blocks.HeldLength >> 1);
        }

        return new Bitmap(words);
    }

    // The runtime cannot copy between kinds of array, and this is the cheapest way round: one native read for four pixels.
    private static void ToWords(byte[] bytes, int from, ushort[] words, int to, int count)
    {
        for (int end = to + (count & ~3); to != end; to += 4, from += 8)
        {
            long four = BitConverter.ToInt64(bytes, from);
            words[to] = (ushort)four;
            words[to + 1] = (ushort)(four >> 16);
            words[to + 2] = (ushort)(four >> 32);
            words[to + 3] = (ushort)(four >> 48);
        }

        for (int end = to + (count & 3); to != end; to++, from += 2)
        {
            words[to] = BitConverter.ToUInt16(bytes, from);
        }
    }

    /// <summary>Room for so many rows of it, with their header.</summary>
    private ushort[] Header(int rows, int words)
    {
        ushort[] all = new ushort[HeaderWords + words];
        all[0] = _form;
        all[1] = (ushort)_width;
        all[2] = (ushort)rows;
        return all;
    }
}
