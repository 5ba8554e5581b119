using System;

namespace PanelFw.Display;

/// <summary>
/// The monochrome SSD1306, with 128x64 of memory in pages of eight rows. A pixel is lit if any of its channels is at
/// least half. The driver keeps the 1 KB picture, since a byte on the wire holds eight rows, and turns it in software.
/// </summary>
public sealed class Ssd1306 : IPanel
{
    private const byte AddressingMode = 0x20;
    private const byte ColumnRange = 0x21;
    private const byte PageRange = 0x22;
    private const byte StartLine = 0x40;
    private const byte Contrast = 0x81;
    private const byte ChargePump = 0x8D;
    private const byte SegmentsForward = 0xA0;
    private const byte SegmentsReversed = 0xA1;
    private const byte ShowMemory = 0xA4;
    private const byte Normal = 0xA6;
    private const byte Inverse = 0xA7;
    private const byte Multiplex = 0xA8;
    private const byte DisplayOff = 0xAE;
    private const byte DisplayOn = 0xAF;
    private const byte CommonsReversed = 0xC8;
    private const byte DisplayOffset = 0xD3;
    private const byte Clock = 0xD5;
    private const byte Precharge = 0xD9;
    private const byte CommonPins = 0xDA;
    private const byte DeselectLevel = 0xDB;

    // The top bit of each channel.
    private const int Bright = 0x8410;

    private readonly IPanelBus _bus;
    private readonly Glass _glass;
    private readonly Rotation _rotation;
    private readonly byte[] _pages;

    // The window, in the picture, and how many of its pixels have come.
    private int _left;
    private int _width;
    private int _top;
    private int _height;
    private int _written;

    /// <summary>Describes the panel. Nothing is sent until a <see cref="Screen"/> starts it.</summary>
    public Ssd1306(IPanelBus bus, Glass glass, Rotation rotation)
    {
        if (glass.Width < 1 || glass.OffsetX < 0 || glass.OffsetX + glass.Width > 128
            || glass.Height is < 16 or > 64 || glass.Height % 8 != 0 || glass.OffsetY != 0)
        {
            throw new ArgumentException(
                "An SSD1306's glass lies within 128 columns, and is 16 to 64 rows, in eights, with no row offset.");
        }

        _bus = bus;
        _glass = glass;
        _rotation = rotation;
        _pages = new byte[glass.Width * glass.Height / 8];
        Width = PanelSetUp.IsSideways(rotation) ? glass.Height : glass.Width;
        Height = glass.Width + glass.Height - Width;
    }

    /// <inheritdoc/>
    public int Width { get; }

    /// <inheritdoc/>
    public int Height { get; }

    /// <inheritdoc/>
    public PixelFormat Format => PixelFormat.Rgb565;

    /// <inheritdoc/>
    public void Start(int bufferLength)
    {
        if (_bus.HasResetLine)
        {
            PanelSetUp.PulseReset(_bus);
            _bus.Wait(2 * PanelSetUp.ClockStep);
        }

        // It has no backlight to hide its first noise.
        SendPages(0, (_glass.Height / 8) - 1);
        Wake();
    }

    /// <inheritdoc/>
    public void Sleep() => _bus.Command(DisplayOff);

    /// <inheritdoc/>
    public void Wake() => Send(
        Clock, 0x80,
        Multiplex, (byte)(_glass.Height - 1),
        DisplayOffset, 0,
        StartLine,
        ChargePump, 0x14,
        _glass.Mirrored ? SegmentsForward : SegmentsReversed,
        CommonsReversed,
        CommonPins, (byte)(_glass.Height <= 32 && _glass.Width > 64 ? 0x02 : 0x12),
        Contrast, 0xCF,
        Precharge, 0xF1,
        DeselectLevel, 0x40,
        ShowMemory,
        _glass.Inverted ? Inverse : Normal,
        DisplayOn);

    /// <inheritdoc/>
    public void OpenWindow(int x, int y, int width, int height)
    {
        _left = x;
        _width = width;
        _top = y;
        _height = height;
        _written = 0;
    }

    /// <inheritdoc/>
    public void Write(ushort[] pixels, int start, int count)
    {
        byte[] pages = _pages;
        int stride = _glass.Width;
        while (count > 0)
        {
            // The rest of a row, or as much of it as there is.
            int done = _written % _width, column = _left + done;
            int row = _top + (_written / _width % _height), run = count < _width - done ? count : _width - done;
            int x = NativeX(column, row), y = NativeY(column, row);
            int stepX = NativeX(column + 1, row) - x, stepY = NativeY(column + 1, row) - y;
            _written += run;
            count -= run;
            for (; run != 0; run--, x += stepX, y += stepY)
            {
                int at = ((y >> 3) * stride) + x;
                pages[at] = (byte)((pixels[start++] & Bright) != 0 ? pages[at] | (1 << (y & 7)) : pages[at] & ~(1 << (y & 7)));
            }
        }
    }

    /// <inheritdoc/>
    public void CloseWindow()
    {
        int first = NativeY(_left, _top) >> 3, last = NativeY(_left + _width - 1, _top + _height - 1) >> 3;
        SendPages(first < last ? first : last, first < last ? last : first);
    }

    private int NativeX(int x, int y) => _rotation switch
    {
        Rotation.None => x,
        Rotation.Clockwise90 => Height - 1 - y,
        Rotation.Clockwise180 => Width - 1 - x,
        _ => y,
    };

    private int NativeY(int x, int y) => _rotation switch
    {
        Rotation.None => y,
        Rotation.Clockwise90 => x,
        Rotation.Clockwise180 => Height - 1 - y,
        _ => Width - 1 - x,
    };

    private void SendPages(int first, int last)
    {
        Send(AddressingMode, 0, ColumnRange, (byte)_glass.OffsetX,
            (byte)(_glass.OffsetX + _glass.Width - 1), PageRange, (byte)first, (byte)last);
        _bus.Write(_pages, first * _glass.Width, (last - first + 1) * _glass.Width);
    }

    // This controller takes parameters with the data/command line low, as it does commands.
    private void Send(params byte[] commands)
    {
        foreach (byte command in commands)
        {
            _bus.Command(command);
        }
    }
}
