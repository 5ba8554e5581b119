using System;
using nanoFramework.UI;
using PanelFw.Display;

namespace PanelFw.Esp32;

/// <summary>
/// Sends strips through nanoFramework.Graphics, which swaps their bytes natively and queues them for DMA. Its generic
/// driver skips the waits in a set-up sequence, so the panel's own driver starts the panel, and then hands the bus over.
/// After that only pixels can be sent.
/// </summary>
internal sealed class GraphicsPanel(DcsPanel panel, SpiPanelBus bus, Board board) : IPanel
{
    private const byte ColumnAddressSet = 0x2A;
    private const byte RowAddressSet = 0x2B;
    private const byte MemoryWrite = 0x2C;

    private readonly ushort[] _row = new ushort[panel.Width];
    private readonly int _busId = board.Display.Id;
    private readonly int _chipSelect = board.Display.ChipSelect;
    private readonly int _dataCommand = board.DataCommand;
    private int _x;
    private int _y;
    private int _width;

    // How many pixels of the row at _y have been sent.
    private int _sent;

    public int Width => panel.Width;

    public int Height => panel.Height;

    public PixelFormat Format => PixelFormat.Rgb565;

    public void Start(int bufferLength)
    {
        panel.Start(0);

        // Graphics opens the bus in full duplex, and that clocks out four zero bytes, which are then two black pixels.
        bus.Command(MemoryWrite);
        bus.Release(null);

        // Landscape takes the width and height as they are given. The driver's own Width and Height must stay 0, or it faults.
        GraphicDriver driver = new()
        {
            InitializationSequence = new byte[0],
            OrientationLandscape = new byte[0],
            DefaultOrientation = DisplayOrientation.Landscape,
            SetColumnAddress = ColumnAddressSet,
            SetRowAddress = RowAddressSet,
            MemoryWrite = MemoryWrite,
            SetWindowType = SetWindowType.X16bitsY16Bit,
        };

        // A buffer size of 0 takes no graphics heap.
        DisplayControl.Initialize(
            new SpiConfiguration((byte)_busId, _chipSelect, _dataCommand, Board.NoPin, Board.NoPin),
            new ScreenConfiguration((ushort)panel.OffsetX, (ushort)panel.OffsetY, (ushort)Width, (ushort)Height, driver),
            0);
    }

    public void Sleep()
    {
        // Only the backlight can go off.
    }

    public void Wake()
    {
        // No command can be sent.
    }

    public void OpenWindow(int x, int y, int width, int height)
    {
        _x = x;
        _y = y;
        _width = width;
        _sent = 0;
    }

    // DisplayControl reads a rectangle from the start of an array, so all else goes a row, or part of one, at a time.
    public void Write(ushort[] pixels, int start, int count)
    {
        if (start == 0 && _sent == 0 && count >= _width)
        {
            int rows = count / _width;
            DisplayControl.Write((ushort)_x, (ushort)_y, (ushort)_width, (ushort)rows, pixels);
            _y += rows;
            start = rows * _width;
            count -= start;
        }

        while (count > 0)
        {
            int run = count < _width - _sent ? count : _width - _sent;
            Array.Copy(pixels, start, _row, 0, run);
            DisplayControl.Write((ushort)(_x + _sent), (ushort)_y, (ushort)run, 1, _row);
            start += run;
            count -= run;
            _sent = (_sent + run) % _width;
            _y += _sent == 0 ? 1 : 0;
        }
    }

    public void CloseWindow()
    {
        // Nothing is held back.
    }
}
