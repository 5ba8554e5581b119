using System;

namespace PanelFw.Display;

/// <summary>What controllers that speak the MIPI Display Command Set share: reset, rotation and windows.</summary>
public abstract class DcsPanel : IPanel
{
    // The datasheets want 120 ms between a reset and SleepOut, and 5 ms after it. A board's clock moves in steps of
    // 10 ms, so a wait may end one step early.
    private const int ClockStep = 10;
    private const int ResetTime = 120 + ClockStep;
    private const int WakeTime = 10 + ClockStep;

    private readonly IPanelBus _bus;
    private readonly byte _memoryAccess;
    private readonly ushort[] _range = new ushort[2];
    private PixelStream? _stream;

    // The ranges that the controller holds, as first << 16 | last. One that is already right is not sent again.
    private int _columns;
    private int _rows;

    /// <summary>Describes the glass.</summary>
    /// <param name="bus">The wires to the controller.</param>
    /// <param name="width">The glass's native width.</param>
    /// <param name="height">The glass's native height.</param>
    /// <param name="uprightMemoryAccess">The memory access control byte that shows an unturned picture rightly.</param>
    /// <param name="rotation">How to turn the picture.</param>
    protected DcsPanel(IPanelBus bus, int width, int height, int uprightMemoryAccess, Rotation rotation)
    {
        int turn = rotation switch
        {
            Rotation.None => 0,
            Rotation.Clockwise90 => Dcs.SwapAxes | Dcs.MirrorX,
            Rotation.Clockwise180 => Dcs.MirrorX | Dcs.MirrorY,
            Rotation.Clockwise270 => Dcs.SwapAxes | Dcs.MirrorY,
            _ => throw new ArgumentException("A rotation is 0, 90, 180 or 270 degrees, not " + (int)rotation + "."),
        };
        bool sideways = (turn & Dcs.SwapAxes) != 0;
        _bus = bus;
        _memoryAccess = (byte)(uprightMemoryAccess ^ turn);
        Width = sideways ? height : width;
        Height = sideways ? width : height;
    }

    /// <inheritdoc/>
    public int Width { get; }

    /// <inheritdoc/>
    public int Height { get; }

    /// <inheritdoc/>
    public PixelFormat Format => PixelFormat.Rgb565Swapped;

    private PixelStream Stream => _stream ?? throw new InvalidOperationException("Start the panel before writing to it.");

    /// <inheritdoc/>
    public void Start(int bufferLength)
    {
        _stream = new PixelStream(_bus, bufferLength);
        _columns = _rows = -1;
        Reset();
        _bus.Command(Dcs.SleepOut);
        _bus.Wait(WakeTime);
        Send(Dcs.PixelFormatSet, Dcs.SixteenBits);
        Send(Dcs.MemoryAccessControl, _memoryAccess);
        _bus.Command(Dcs.InversionOff);
        _bus.Command(Dcs.NormalDisplayMode);
        _bus.Command(Dcs.DisplayOn);
    }

    /// <inheritdoc/>
    public void OpenWindow(int x, int y, int width, int height)
    {
        Stream.Discard();
        _columns = SetRange(Dcs.ColumnAddressSet, x, x + width - 1, _columns);
        _rows = SetRange(Dcs.RowAddressSet, y, y + height - 1, _rows);
        _bus.Command(Dcs.MemoryWrite);
    }

    /// <inheritdoc/>
    public void Write(ushort[] pixels, int start, int count) => Stream.Write(pixels, start, count);

    /// <inheritdoc/>
    public void CloseWindow() => Stream.Drain();

    private void Reset()
    {
        if (_bus.HasResetLine)
        {
            _bus.SetResetLine(false);
            _bus.Wait(ClockStep);
            _bus.SetResetLine(true);
        }
        else
        {
            _bus.Command(Dcs.SoftwareReset);
        }

        _bus.Wait(ResetTime);
    }

    private void Send(byte command, byte parameter)
    {
        _bus.Command(command);
        _bus.Write(new[] { parameter });
    }

    private int SetRange(byte command, int first, int last, int held)
    {
        int range = (first << 16) | last;
        if (range != held)
        {
            // As words, because a byte array costs a SpanByte on the heap for every transfer.
            _range[0] = (ushort)((first >> 8) | (first << 8));
            _range[1] = (ushort)((last >> 8) | (last << 8));
            _bus.Command(command);
            _bus.Write(_range);
        }

        return range;
    }
}
