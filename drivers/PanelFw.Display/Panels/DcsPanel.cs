using System;

namespace PanelFw.Display;

/// <summary>
/// What controllers that speak the MIPI Display Command Set share: reset, rotation, windows, sleep and scrolling.
/// </summary>
public abstract class DcsPanel : IPanel
{
    /// <summary>What a pixel takes on the wire.</summary>
    internal int PixelBytes = 2;

    // The datasheets want 120 ms between a reset, SleepIn and SleepOut, and 5 ms between those and any other command.
    private const int LongWait = 120 + PanelSetUp.ClockStep;
    private const int ShortWait = 10 + PanelSetUp.ClockStep;

    private readonly IPanelBus _bus;
    private readonly Glass _glass;
    private readonly int _memoryHeight;
    private readonly byte _memoryAccess;
    private readonly ushort[] _range = new ushort[2];
    private PixelStream? _stream;
    private bool _asleep;

    // The ranges that the controller holds, as first << 16 | last. One that is already right is not sent again.
    private int _columns;
    private int _rows;

    // The rows of memory above the scrolling area, its height, or 0 for none, and the row shown first in it.
    private int _scrollTop;
    private int _scrollHeight;
    private int _scrollStart;

    /// <summary>Works out the addressing for a glass, in a controller that usually has this much memory.</summary>
    protected DcsPanel(IPanelBus bus, Glass glass, Rotation rotation, int memoryWidth, int memoryHeight)
    {
        memoryWidth = glass.MemoryWidth != 0 ? glass.MemoryWidth : memoryWidth;
        _memoryHeight = memoryHeight = glass.MemoryHeight != 0 ? glass.MemoryHeight : memoryHeight;
        int rightMargin = memoryWidth - glass.Width - glass.OffsetX, bottomMargin = memoryHeight - glass.Height - glass.OffsetY;
        if (glass.Width < 1 || glass.Height < 1 || (glass.OffsetX | glass.OffsetY | rightMargin | bottomMargin) < 0)
        {
            throw new ArgumentException("The glass, with its offset, does not fit the controller's "
                + memoryWidth + "x" + memoryHeight + " of memory.");
        }

        bool sideways = PanelSetUp.IsSideways(rotation);
        int access = (sideways ? Dcs.SwapAxes : 0) | (glass.BlueFirst ? Dcs.BlueFirst : 0)
            | (rotation >= Rotation.Clockwise180 ? Dcs.MirrorY : 0)
            | (glass.Mirrored != (rotation is Rotation.Clockwise90 or Rotation.Clockwise180) ? Dcs.MirrorX : 0);

        // A mirrored axis counts from the memory's far edge, so its offset is the margin there.
        int x = (access & Dcs.MirrorX) != 0 ? rightMargin : glass.OffsetX;
        int y = (access & Dcs.MirrorY) != 0 ? bottomMargin : glass.OffsetY;
        _bus = bus;
        _glass = glass;
        _memoryAccess = (byte)access;
        Width = sideways ? glass.Height : glass.Width;
        Height = sideways ? glass.Width : glass.Height;
        OffsetX = sideways ? y : x;
        OffsetY = sideways ? x : y;
    }

    /// <inheritdoc/>
    public int Width { get; }

    /// <inheritdoc/>
    public int Height { get; }

    /// <summary>The column address of the picture's left edge.</summary>
    public int OffsetX { get; }

    /// <summary>The row address of the picture's top edge.</summary>
    public int OffsetY { get; }

    /// <inheritdoc/>
    public PixelFormat Format => PixelFormat.Rgb565Swapped;

    /// <inheritdoc/>
    public void Start(int bufferLength)
    {
        _stream = bufferLength == 0 ? null : NewStream(_bus, bufferLength);
        if (_bus.HasResetLine)
        {
            PanelSetUp.PulseReset(_bus);
        }
        else
        {
            _bus.Command(Dcs.SoftwareReset);
        }

        _bus.Wait(LongWait);
        Wake();
    }

    /// <inheritdoc/>
    public void Sleep()
    {
        if (!_asleep)
        {
            _bus.Wait(LongWait);
            _bus.Command(Dcs.SleepIn);
            _bus.Wait(LongWait);
            _asleep = true;
        }
    }

    /// <inheritdoc/>
    public void Wake()
    {
        _asleep = false;
        _columns = _rows = -1;
        SetUpVendorRegisters();
        _bus.Command(Dcs.SleepOut);
        _bus.Wait(ShortWait);
        Send(Dcs.PixelFormatSet, PixelBytes == 2 ? Dcs.SixteenBits : Dcs.EighteenBits);
        Send(Dcs.MemoryAccessControl, _memoryAccess);
        _bus.Command(_glass.Inverted ? Dcs.InversionOn : Dcs.InversionOff);
        SendScroll();
        _bus.Command(Dcs.DisplayOn);
    }

    /// <summary>
    /// Scrolls in the controller, with no pixels sent. It runs along the glass's native height, so sideways at 90 and 270
    /// degrees. What is between two fixed margins moves toward the first, and wraps round. Drawing is not moved.
    /// </summary>
    public void Scroll(int firstMargin, int lastMargin, int distance)
    {
        int height = _glass.Height - firstMargin - lastMargin;
        bool reversed = (_memoryAccess & Dcs.MirrorY) != 0;
        if (firstMargin < 0 || lastMargin < 0 || height < 1)
        {
            throw new ArgumentException("The margins must leave some of the glass's " + _glass.Height + " lines to scroll.");
        }

        distance %= height;
        _scrollTop = _glass.OffsetY + (reversed ? lastMargin : firstMargin);
        _scrollHeight = distance == 0 ? 0 : height;
        _scrollStart = _scrollTop + ((height + (reversed ? -distance : distance)) % height);
        SendScroll();
    }

    /// <inheritdoc/>
    public void OpenWindow(int x, int y, int width, int height)
    {
        _stream?.Discard();
        int columns = ((x += OffsetX) << 16) | (x + width - 1), rows = ((y += OffsetY) << 16) | (y + height - 1);
        if (columns != _columns)
        {
            _columns = SetRange(Dcs.ColumnAddressSet, columns);
        }

        if (rows != _rows)
        {
            _rows = SetRange(Dcs.RowAddressSet, rows);
        }

        _bus.Command(Dcs.MemoryWrite);
    }

    /// <inheritdoc/>
    public void Write(ushort[] pixels, int start, int count) =>
        (_stream ?? throw new InvalidOperationException("Start the panel before writing to it.")).Write(pixels, start, count);

    /// <inheritdoc/>
    public void CloseWindow() => _stream?.Drain();

    /// <summary>
    /// Sends the window's next pixels, as they go on the wire, in one transfer. A window takes these or words, not both.
    /// </summary>
    internal void WriteBytes(byte[] pixels, int start, int count) => _bus.Write(pixels, start, count);

    /// <summary>
    /// Begins a window whose pixels follow column by column. Mirrors act on the memory's own axes, so only the swap changes.
    /// Call <see cref="CloseColumns"/> before any other window.
    /// </summary>
    internal void OpenColumns(int x, int y, int width, int height)
    {
        Send(Dcs.MemoryAccessControl, (byte)(_memoryAccess ^ Dcs.SwapAxes));
        _columns = _rows = -1;
        OpenWindow(y + OffsetY - OffsetX, x + OffsetX - OffsetY, height, width);
    }

    /// <summary>Has pixels follow row by row again.</summary>
    internal void CloseColumns()
    {
        Send(Dcs.MemoryAccessControl, _memoryAccess);
        _columns = _rows = -1;
    }

    /// <summary>Sends whatever the controller needs beyond the common commands.</summary>
    protected virtual void SetUpVendorRegisters()
    {
    }

    /// <summary>Sends a command and its parameters.</summary>
    protected void Send(byte command, params byte[] parameters)
    {
        _bus.Command(command);
        if (parameters.Length != 0)
        {
            _bus.Write(parameters, 0, parameters.Length);
        }
    }

    /// <summary>Makes what takes a frame buffer's pixels to the wire.</summary>
    private protected virtual PixelStream NewStream(IPanelBus bus, int bufferLength) => new(bus, bufferLength);

    private void SendScroll()
    {
        if (_scrollHeight == 0)
        {
            _bus.Command(Dcs.NormalDisplayMode);
            return;
        }

        // The three parts must add up to the memory's height, not the glass's.
        int bottom = _memoryHeight - _scrollTop - _scrollHeight;
        Send(Dcs.ScrollDefinition, (byte)(_scrollTop >> 8), (byte)_scrollTop,
            (byte)(_scrollHeight >> 8), (byte)_scrollHeight, (byte)(bottom >> 8), (byte)bottom);
        Send(Dcs.ScrollStart, (byte)(_scrollStart >> 8), (byte)_scrollStart);
    }

    private int SetRange(byte command, int range)
    {
        // As words, because a byte array costs a SpanByte on the heap for every transfer.
        ushort[] words = _range;
        words[0] = (ushort)((range >> 24) | ((range >> 8) & 0xFF00));
        words[1] = (ushort)(((range >> 8) & 0xFF) | (range << 8));
        _bus.Command(command);
        _bus.Write(words);
        return range;
    }
}
