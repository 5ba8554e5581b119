using System.Device.Spi;

namespace PanelFw.VirtualBoard;

/// <summary>An ILI9341 behind 240x320 glass, as its datasheet describes it. It knows only what comes over the wire.</summary>
internal sealed class Ili9341Model
{
    private const int FastestClock = 40_000_000;

    private static readonly TimeSpan s_commandDelay = TimeSpan.FromMilliseconds(5);
    private static readonly TimeSpan s_sleepDelay = TimeSpan.FromMilliseconds(120);
    private static readonly TimeSpan s_resetPulse = TimeSpan.FromMicroseconds(10);

    private readonly Gram _gram = new(240, 320);
    private readonly List<byte> _received = [];
    private readonly Func<TimeSpan> _now;
    private Opcode _command = Opcode.NOP;
    private bool _awake;
    private bool _displayOn;
    private bool _inverted;
    private bool _blueFirst;
    private int _bytesPerPixel;
    private TimeSpan? _resetSince;

    // The last reset or change of sleep state, which later commands must wait on.
    private (TimeSpan When, string What)? _settling;

    internal Ili9341Model(Func<TimeSpan> now)
    {
        _now = now;
        PowerUp();
    }

    private enum Opcode : byte
    {
        NOP = 0x00,
        SWRESET = 0x01,
        SLPIN = 0x10,
        SLPOUT = 0x11,
        NORON = 0x13,
        INVOFF = 0x20,
        INVON = 0x21,
        DISPOFF = 0x28,
        DISPON = 0x29,
        CASET = 0x2A,
        RASET = 0x2B,
        RAMWR = 0x2C,
        MADCTL = 0x36,
        COLMOD = 0x3A,
        RAMWRC = 0x3C,
    }

    private int ParameterCount => _command switch
    {
        Opcode.CASET or Opcode.RASET => 4,
        Opcode.MADCTL or Opcode.COLMOD => 1,
        _ => 0,
    };

    /// <summary>The glass in its native orientation. Undriven, it lets the backlight through.</summary>
    internal Picture Glass() => new(_gram.Width, _gram.Height, (x, y) => _awake && _displayOn ? Shown(_gram[_gram.Width - 1 - x, y]) : 0xFFFFFF);

    internal void SetResetLine(bool high)
    {
        if (!high)
        {
            _resetSince = _now();
            PowerUp();
            return;
        }

        if (_now() - _resetSince < s_resetPulse)
        {
            throw new BoardFaultException("The panel's reset line was low for less than 10 µs, which may not reset it. Wait before raising it.");
        }

        _resetSince = null;
        _settling = (_now(), "a reset");
    }

    internal void Receive(SpiSignal signal, bool isData, ReadOnlySpan<byte> bytes)
    {
        if (signal.Frequency > FastestClock || signal.Mode is SpiMode.Mode1 or SpiMode.Mode2)
        {
            throw new BoardFaultException($"An ILI9341 is unreliable at {signal.Frequency} Hz, {signal.Mode}. Use mode 0 and at most {FastestClock} Hz.");
        }

        foreach (byte value in bytes)
        {
            if (isData)
            {
                Data(value);
            }
            else
            {
                Command((Opcode)value);
            }
        }
    }

    private static int Widen(int value, int bits) => (value << (8 - bits)) | (value >> ((2 * bits) - 8));

    // The glass is wired blue first, so colours are right only while the controller is told so.
    private int Shown(int color) =>
        (_blueFirst ? color : ((color & 0xFF) << 16) | (color & 0xFF00) | (color >> 16)) ^ (_inverted ? 0xFFFFFF : 0);

    private void PowerUp()
    {
        SetMemoryAccess(0);
        _bytesPerPixel = 3;
        Restart();
    }

    private void Restart()
    {
        _awake = _displayOn = _inverted = false;
        _command = Opcode.NOP;
        _received.Clear();
        _gram.OpenWholeWindow();
    }

    private void Command(Opcode command)
    {
        CheckReadyFor(command);
        _command = command;
        _received.Clear();
        switch (command)
        {
            case Opcode.SWRESET:
                Restart();
                _settling = (_now(), "a reset");
                break;
            case Opcode.SLPIN or Opcode.SLPOUT:
                _awake = command == Opcode.SLPOUT;
                _settling = (_now(), command.ToString());
                break;
            case Opcode.INVOFF or Opcode.INVON:
                _inverted = command == Opcode.INVON;
                break;
            case Opcode.DISPOFF or Opcode.DISPON:
                _displayOn = command == Opcode.DISPON;
                break;
            case Opcode.RAMWR:
                _gram.Rewind();
                break;
        }
    }

    private void CheckReadyFor(Opcode command)
    {
        string name = Enum.IsDefined(command) ? $"{command} ({(int)command:X2})" : $"Command {(int)command:X2}";
        if (_resetSince is not null)
        {
            throw new BoardFaultException($"{name} was sent while the panel's reset line is low.");
        }

        TimeSpan delay = command is Opcode.SLPIN or Opcode.SLPOUT ? s_sleepDelay : s_commandDelay;
        if (_settling is var (when, what) && _now() - when < delay)
        {
            throw new BoardFaultException($"{name} was sent {(int)(_now() - when).TotalMilliseconds} ms after {what}. The panel needs {delay.TotalMilliseconds} ms.");
        }

        if (_received.Count < ParameterCount)
        {
            throw new BoardFaultException($"{_command} got {_received.Count} of its {ParameterCount} parameter bytes before {name}. Send them all.");
        }

        if (_command is Opcode.RAMWR or Opcode.RAMWRC && _received.Count != 0)
        {
            throw new BoardFaultException($"{name} was sent in the middle of a pixel, which takes {_bytesPerPixel} bytes. Check the pixel format (COLMOD).");
        }
    }

    private void Data(byte value)
    {
        // Vendor registers tune voltages and gamma, which the model does not have.
        if (_command == Opcode.NOP || !Enum.IsDefined(_command))
        {
            return;
        }

        _received.Add(value);
        if (_command is Opcode.RAMWR or Opcode.RAMWRC)
        {
            if (_received.Count == _bytesPerPixel)
            {
                _gram.Write(ReceivedPixel());
                _received.Clear();
            }
        }
        else if (_received.Count > ParameterCount)
        {
            throw new BoardFaultException($"{_command} takes {ParameterCount} parameter bytes, but got more. Is the data/command line high for a command?");
        }
        else if (_received.Count == ParameterCount)
        {
            ApplyParameters();
        }
    }

    private int ReceivedPixel() => _bytesPerPixel == 2
        ? (Widen(_received[0] >> 3, 5) << 16) | (Widen(((_received[0] & 7) << 3) | (_received[1] >> 5), 6) << 8) | Widen(_received[1] & 31, 5)
        : (Widen(_received[0] >> 2, 6) << 16) | (Widen(_received[1] >> 2, 6) << 8) | Widen(_received[2] >> 2, 6);

    private void ApplyParameters()
    {
        switch (_command)
        {
            case Opcode.CASET:
                _gram.Columns = ReceivedRange();
                break;
            case Opcode.RASET:
                _gram.Rows = ReceivedRange();
                break;
            case Opcode.MADCTL:
                SetMemoryAccess(_received[0]);
                break;
            case Opcode.COLMOD:
                _bytesPerPixel = (_received[0] & 7) switch
                {
                    5 => 2,
                    6 => 3,
                    _ => throw new BoardFaultException($"COLMOD {_received[0]:X2} is no pixel format of an ILI9341. Use 55 for 16 bits or 66 for 18."),
                };
                break;
        }
    }

    private (int First, int Last) ReceivedRange()
    {
        int first = (_received[0] << 8) | _received[1], last = (_received[2] << 8) | _received[3];
        return first <= last ? (first, last) : throw new BoardFaultException($"{_command} starts at {first}, after its end at {last}.");
    }

    private void SetMemoryAccess(int bits)
    {
        _gram.MirrorY = (bits & 0x80) != 0;
        _gram.MirrorX = (bits & 0x40) != 0;
        _gram.SwapAxes = (bits & 0x20) != 0;
        _blueFirst = (bits & 0x08) != 0;
    }
}
