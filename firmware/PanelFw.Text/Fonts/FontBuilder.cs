using System;

namespace PanelFw.Raster;

/// <summary>Writes the bytes of a <see cref="Font"/>, glyph by glyph in order of code point.</summary>
internal sealed class FontBuilder
{
    private readonly byte[] _data;
    private int _record = Font.HeaderSize;
    private int _end;

    /// <summary>Starts a font of so many glyphs, the stand-in included.</summary>
    public FontBuilder(int glyphs, int mostShapeBytes, int bits, int height, int baseLine, int capLine)
    {
        _end = Font.HeaderSize + (glyphs * Font.RecordSize);
        _data = new byte[_end + mostShapeBytes];
        _data[0] = Font.Magic;
        _data[Font.VersionAt] = Font.Version;
        _data[Font.BitsAt] = (byte)bits;
        _data[Font.LineHeightAt] = (byte)height;
        _data[Font.BaseAt] = (byte)baseLine;
        _data[Font.CapLineAt] = (byte)capLine;
        _data[Font.CountAt] = (byte)glyphs;
        _data[Font.CountAt + 1] = (byte)(glyphs >> 8);
    }

    /// <summary>Begins a glyph, whose shape is then given to <see cref="Add"/>.</summary>
    public void Glyph(int code, int advance, int width, int height, int top, int left = 0)
    {
        Put(_record, code);
        Put(_record + Font.OffsetAt, _end);
        _data[_record + Font.AdvanceAt] = (byte)advance;
        _data[_record + Font.WidthAt] = (byte)width;
        _data[_record + Font.HeightAt] = (byte)height;
        _data[_record + Font.LeftAt] = (byte)(left + Font.Bias);
        _data[_record + Font.TopAt] = (byte)(top + Font.Bias);
        _record += Font.RecordSize;
    }

    /// <summary>Adds the next byte of the shape.</summary>
    public void Add(int shapeByte) => _data[_end++] = (byte)shapeByte;

    /// <summary>The finished font.</summary>
    public byte[] ToBytes()
    {
        if (_end == _data.Length)
        {
            return _data;
        }

        byte[] bytes = new byte[_end];
        Array.Copy(_data, bytes, _end);
        return bytes;
    }

    private void Put(int at, int threeBytes)
    {
        _data[at] = (byte)threeBytes;
        _data[at + 1] = (byte)(threeBytes >> 8);
        _data[at + 2] = (byte)(threeBytes >> 16);
    }
}
