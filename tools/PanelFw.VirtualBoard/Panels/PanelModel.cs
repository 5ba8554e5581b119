using System.Device.Spi;

namespace PanelFw.VirtualBoard;

/// <summary>A controller behind its glass, as its datasheet describes it. It knows only what comes over the wire.</summary>
internal abstract class PanelModel(DisplayModule module, Func<TimeSpan> now)
{
    private static readonly TimeSpan s_resetPulse = TimeSpan.FromMicroseconds(10);
    private TimeSpan? _resetSince;
    private bool _outOfStep;

    internal event Action<System.Drawing.Rectangle>? WindowOpened;

    protected DisplayModule Module { get; } = module;

    protected TimeSpan Now => now();

    protected abstract int FastestClock { get; }

    internal static PanelModel For(DisplayModule module, Func<TimeSpan> now) =>
        module.Controller == "SSD1306" ? new Ssd1306Model(module, now) : new DcsModel(module, now);

    /// <summary>The glass in its native orientation.</summary>
    internal abstract Picture Glass();

    /// <summary>What a dip in the supply does.</summary>
    internal abstract void PowerUp();

    internal void SetResetLine(bool high, bool clockHigh)
    {
        if (!high)
        {
            _resetSince = Now;
            PowerUp();
            return;
        }

        if (Now - _resetSince < s_resetPulse)
        {
            throw new BoardFaultException(
                "The panel's reset line was low for less than 10 µs, which may not reset it. Wait before raising it.");
        }

        _resetSince = null;
        _outOfStep = !clockHigh;
        LeaveReset();
    }

    internal void Receive(SpiSignal signal, bool isData, ReadOnlySpan<byte> bytes)
    {
        if (signal.Frequency > FastestClock || signal.Mode is SpiMode.Mode1 or SpiMode.Mode2)
        {
            throw new BoardFaultException(
                $"An {Module.Controller} is unreliable at {signal.Frequency} Hz, {signal.Mode}. "
                + $"Use mode 0 and at most {FastestClock} Hz.");
        }

        if (_resetSince is not null && !isData)
        {
            throw new BoardFaultException($"Command {bytes[0]:X2} was sent while the panel's reset line is low.");
        }

        // With no chip select to frame them, bytes are counted from a clock that must rest high. If it first rises after
        // the reset, that is taken for a bit, and nothing makes sense from there on.
        bool unframed = Module.ChipSelect < 0 && (_outOfStep || signal.Mode != SpiMode.Mode3);
        foreach (byte value in _resetSince is not null || unframed ? [] : bytes)
        {
            if (isData)
            {
                Data(value);
            }
            else
            {
                Command(value);
            }
        }
    }

    protected void OpenWindow((int First, int Last) columns, (int First, int Last) rows) =>
        WindowOpened?.Invoke(System.Drawing.Rectangle.FromLTRB(columns.First, rows.First, columns.Last + 1, rows.Last + 1));

    protected virtual void LeaveReset()
    {
    }

    protected abstract void Command(byte value);

    protected abstract void Data(byte value);
}
