namespace PanelFw.VirtualBoard;

/// <summary>The colour controllers, which share the MIPI Display Command Set and differ in a few facts and registers.</summary>
internal sealed class DcsModel : PanelModel
{
    private static readonly TimeSpan s_commandDelay = TimeSpan.FromMilliseconds(5);
    private static readonly TimeSpan s_sleepDelay = TimeSpan.FromMilliseconds(120);

    // Memory, and the fastest clock at which each is known to work.
    private static readonly Dictionary<string, (int Width, int Height, int Megahertz)> s_controllers = new()
    {
        ["ILI9341"] = (240, 320, 40),
        ["ILI9342C"] = (320, 240, 40),
        ["ST7789"] = (240, 320, 80),
        ["ST7735"] = (132, 162, 27),
        ["ST7796"] = (320, 480, 80),
        ["GC9A01"] = (240, 240, 80),
        ["ILI9488"] = (320, 480, 27),
    };

    private readonly Gram _gram;
    private readonly List<byte> _received = [];
    private readonly HashSet<Opcode> _vendorSetUp = [];
    private Opcode _command;
    private bool _awake;
    private bool _displayOn;
    private bool _swappedWhenTurnedOn;
    private bool _inverted;
    private bool _blueFirst;
    private bool _flipsColorOrder;
    private int _scanDirections;
    private int _bytesPerPixel;
    private (int Top, int Height) _scrollArea;
    private int? _scrollStart;

    // The last reset or sleep command, which later ones must wait on, and the last of those that changed the state.
    private (TimeSpan When, string What)? _settling;
    private (TimeSpan When, string What)? _changed;

    internal DcsModel(DisplayModule module, Func<TimeSpan> now)
        : base(module, now)
    {
        (int width, int height, int megahertz) = s_controllers[module.Controller];
        _gram = new Gram(
            module.Memory.Width > 0 ? module.Memory.Width : width, module.Memory.Height > 0 ? module.Memory.Height : height);
        FastestClock = megahertz * 1_000_000;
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
        VSCRDEF = 0x33,
        MADCTL = 0x36,
        VSCRSADD = 0x37,
        COLMOD = 0x3A,
        RAMWRC = 0x3C,
    }

    protected override int FastestClock { get; }

    private int ParameterCount => _command switch
    {
        Opcode.VSCRDEF => 6,
        Opcode.CASET or Opcode.RASET => 4,
        Opcode.VSCRSADD => 2,
        Opcode.MADCTL or Opcode.COLMOD => 1,
        _ => 0,
    };

    // A GC9A01 drives nothing until its inner registers are opened and its gate timing is written.
    private bool Drives => _awake && _displayOn && (Module.Controller != "GC9A01" || HasGc9A01SetUp);

    private bool HasGc9A01SetUp => _vendorSetUp.IsSupersetOf([(Opcode)0xFE, (Opcode)0xEF, (Opcode)0x62, (Opcode)0x63]);

    internal override Picture Glass()
    {
        bool drives = Drives;
        return new(Module.Width, Module.Height, (x, y) => (drives ? Shown(x, y) : 0xFFFFFF) ^ (Module.Inverted ? 0xFFFFFF : 0));
    }

    internal override void PowerUp()
    {
        SetMemoryAccess(0);
        _bytesPerPixel = 3;
        Restart();
    }

    protected override void LeaveReset() => _settling = _changed = (Now, "a reset");

    protected override void Command(byte value)
    {
        Opcode command = (Opcode)value;
        CheckReadyFor(command);
        _command = command;
        _received.Clear();
        switch (command)
        {
            case Opcode.SWRESET:
                Restart();
                LeaveReset();
                break;
            case Opcode.SLPIN or Opcode.SLPOUT:
                _settling = (Now, command.ToString());
                _changed = _awake == (command == Opcode.SLPOUT) ? _changed : _settling;
                _awake = command == Opcode.SLPOUT;
                break;
            case Opcode.INVOFF or Opcode.INVON: _inverted = command == Opcode.INVON; break;
            case Opcode.DISPOFF or Opcode.DISPON:
                (_displayOn, _swappedWhenTurnedOn) = (command == Opcode.DISPON, _gram.SwapAxes);
                break;
            case Opcode.NORON: _scrollStart = null; break;
            case Opcode.RAMWR:
                _gram.Rewind();

                // A driver may swap the axes for one window, to send it column by column.
                bool isTurned = _gram.SwapAxes != _swappedWhenTurnedOn;
                OpenWindow(isTurned ? _gram.Rows : _gram.Columns, isTurned ? _gram.Columns : _gram.Rows);
                break;
            case > Opcode.RAMWRC when value >= 0xEF || _vendorSetUp.Contains((Opcode)0xEF): _vendorSetUp.Add(command); break;
        }
    }

    protected override void Data(byte value)
    {
        _received.Add(value);
        if (_command is Opcode.RAMWR or Opcode.RAMWRC)
        {
            if (_received.Count == _bytesPerPixel)
            {
                _gram.Write(ReceivedPixel());
                _received.Clear();
            }
        }
        else if (_command == Opcode.NOP || !Enum.IsDefined(_command))
        {
            VendorParameter(value);
        }
        else if (_received.Count > ParameterCount)
        {
            throw new BoardFaultException(
                $"{_command} takes {ParameterCount} parameter bytes, but got more. Is the data/command line high for a command?");
        }
        else if (_received.Count == ParameterCount)
        {
            ApplyParameters();
        }
    }

    private static int Widen(int value, int bits) => (value << (8 - bits)) | (value >> ((2 * bits) - 8));

    // Memory has six bits, and holds a level of five with its top bit again. So that level looks the same whichever way it came.
    private static int RedOrBlue(int level) => (level & 1) == level >> 5 ? Widen(level >> 1, 5) : Widen(level, 6);

    private int Shown(int x, int y)
    {
        x = Module.Offset.X + (Module.Mirrored ? Module.Width - 1 - x : x);
        y += Module.Offset.Y;
        x = (_scanDirections & 0x20) != 0 ? _gram.Width - 1 - x : x;
        y = (_scanDirections & 0x40) != 0 ? _gram.Height - 1 - y : y;
        if (_scrollStart is { } start && y >= _scrollArea.Top && y < _scrollArea.Top + _scrollArea.Height)
        {
            y = _scrollArea.Top + ((start - _scrollArea.Top + y - _scrollArea.Top) % _scrollArea.Height);
        }

        int color = _gram[x, y] ^ (_inverted ? 0xFFFFFF : 0);
        bool isRightOrder = (_blueFirst ^ _flipsColorOrder) == Module.BlueFirst;
        return isRightOrder ? color : ((color & 0xFF) << 16) | (color & 0xFF00) | (color >> 16);
    }

    private void Restart()
    {
        _awake = _displayOn = _inverted = _flipsColorOrder = false;
        _command = Opcode.NOP;
        _scanDirections = 0;
        _scrollArea = (0, _gram.Height);
        _scrollStart = null;
        _vendorSetUp.Clear();
        _received.Clear();
        _gram.OpenWholeWindow();
    }

    private void CheckReadyFor(Opcode command)
    {
        string Name() => Enum.IsDefined(command) ? $"{command} ({(int)command:X2})" : $"Command {(int)command:X2}";
        bool changesSleep = command == (_awake ? Opcode.SLPIN : Opcode.SLPOUT);
        TimeSpan delay = changesSleep ? s_sleepDelay : s_commandDelay;
        if ((changesSleep ? _changed : _settling) is var (when, what) && Now - when < delay)
        {
            throw new BoardFaultException(
                $"{Name()} was sent {(int)(Now - when).TotalMilliseconds} ms after {what}. "
                + $"The panel needs {delay.TotalMilliseconds} ms.");
        }

        if (command == Opcode.NOP && Module.Controller == "GC9A01")
        {
            throw new BoardFaultException(
                "NOP (00) was sent to a GC9A01, which misbehaves on it. Keep the data/command line high while the bus opens.");
        }

        if (_received.Count < ParameterCount)
        {
            throw new BoardFaultException(
                $"{_command} got {_received.Count} of its {ParameterCount} parameter bytes before {Name()}. Send them all.");
        }

        if (_command is Opcode.RAMWR or Opcode.RAMWRC && _received.Count != 0)
        {
            throw new BoardFaultException(
                $"{Name()} was sent in the middle of a pixel, which takes {_bytesPerPixel} bytes. "
                + "Check the pixel format (COLMOD).");
        }
    }

    // Most vendor registers tune voltages and gamma, which the model does not have. Two change the picture.
    private void VendorParameter(byte value)
    {
        switch (Module.Controller, (int)_command, _received.Count)
        {
            case ("ST7789", 0xC0, 1): _flipsColorOrder = (value & 0x20) == 0; break;
            case (not ("ST7789" or "ST7735"), 0xB6, 2): _scanDirections = value; break;
        }
    }

    private int ReceivedPixel()
    {
        if (_bytesPerPixel != 2)
        {
            return (RedOrBlue(_received[0] >> 2) << 16) | (Widen(_received[1] >> 2, 6) << 8) | RedOrBlue(_received[2] >> 2);
        }

        int rgb565 = (_received[0] << 8) | _received[1];
        return (Widen(rgb565 >> 11, 5) << 16) | (Widen((rgb565 >> 5) & 63, 6) << 8) | Widen(rgb565 & 31, 5);
    }

    private void ApplyParameters()
    {
        switch (_command)
        {
            case Opcode.CASET: _gram.Columns = ReceivedRange(); break;
            case Opcode.RASET: _gram.Rows = ReceivedRange(); break;
            case Opcode.MADCTL: SetMemoryAccess(_received[0]); break;
            case Opcode.VSCRDEF:
                _scrollArea = Word(0) + Word(1) + Word(2) == _gram.Height ? (Word(0), Word(1))
                    : throw new BoardFaultException(
                        $"VSCRDEF's three parts add up to {Word(0) + Word(1) + Word(2)}. "
                        + $"They must be the memory's {_gram.Height} rows.");
                break;
            case Opcode.VSCRSADD:
                _scrollStart = (uint)(Word(0) - _scrollArea.Top) < _scrollArea.Height
                    ? Word(0)
                    : throw new BoardFaultException($"VSCRSADD's row {Word(0)} is outside the scrolling area.");
                break;
            case Opcode.COLMOD:
                _bytesPerPixel = (_received[0] & 7) switch
                {
                    5 when Module.Controller == "ILI9488" => throw new BoardFaultException(
                        "An ILI9488 takes no 16-bit pixels over SPI, and would stay blank or show stripes."),
                    5 => 2,
                    6 => 3,
                    not (5 or 6) when Module.Controller == "ILI9488" => throw new BoardFaultException(
                        $"COLMOD {_received[0]:X2} is no pixel format that the model has. Use 66 for 18 bits."),
                    _ => throw new BoardFaultException(
                        $"COLMOD {_received[0]:X2} is no pixel format that the model has. Use 55 for 16 bits or 66 for 18."),
                };
                break;
        }
    }

    private int Word(int index) => (_received[2 * index] << 8) | _received[(2 * index) + 1];

    private (int First, int Last) ReceivedRange() =>
        Word(0) <= Word(1)
            ? (Word(0), Word(1))
            : throw new BoardFaultException($"{_command} starts at {Word(0)}, after its end at {Word(1)}.");

    private void SetMemoryAccess(int bits)
    {
        _gram.MirrorY = (bits & 0x80) != 0;
        _gram.MirrorX = (bits & 0x40) != 0;
        _gram.SwapAxes = (bits & 0x20) != 0;
        _blueFirst = (bits & 0x08) != 0;
    }
}
