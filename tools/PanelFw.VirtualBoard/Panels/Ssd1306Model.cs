namespace PanelFw.VirtualBoard;

/// <summary>
/// The SSD1306: 128 columns of eight pages, each byte eight rows with bit 0 on top. Its parameters come as commands.
/// </summary>
internal sealed class Ssd1306Model : PanelModel
{
    private readonly byte[] _memory = new byte[128 * 8];
    private readonly List<byte> _command = [];

    // The last parameter of each command that has one, and for those with none, the last of each pair under its first.
    private readonly Dictionary<int, int> _settings = [];
    private (int First, int Last) _columns;
    private (int First, int Last) _pages;
    private int _column;
    private int _page;

    internal Ssd1306Model(DisplayModule module, Func<TimeSpan> now)
        : base(module, now)
    {
        new Random(1).NextBytes(_memory);
        PowerUp();
    }

    protected override int FastestClock => 10_000_000;

    internal override Picture Glass() => new(Module.Width, Module.Height, (x, y) =>
    {
        // Modules are mounted so that both scan directions must be reversed.
        int rows = Setting(0xA8, 63) + 1;
        int column = Setting(0xA0, 0xA0) == 0xA1 != Module.Mirrored ? Module.Offset.X + x : 127 - Module.Offset.X - x;
        int row = Setting(0xC0, 0xC0) == 0xC8 ? y - Module.Height + rows : Module.Height - 1 - y;
        int line = (row + Setting(0x40, 0) + Setting(0xD3, 0)) & 63;
        bool driven = Setting(0xAE, 0xAE) == 0xAF && Setting(0x8D, 0x10) == 0x14 && row >= 0 && row < rows;
        if (!driven)
        {
            return 0;
        }

        bool isAllOn = Setting(0xA4, 0xA4) == 0xA5;
        bool isSet = ((_memory[(line / 8 * 128) + column] >> (line % 8)) & 1) == 1;
        bool isNegative = Setting(0xA6, 0xA6) == 0xA7 != Module.Inverted;
        return isAllOn || isSet != isNegative ? 0xFFFFFF : 0;
    });

    internal override void PowerUp()
    {
        _settings.Clear();
        _command.Clear();
        (_columns, _pages, _column, _page) = ((0, 127), (0, 7), 0, 0);
    }

    protected override void Command(byte value)
    {
        _command.Add(value);
        int code = _command[0];
        int parameters = code switch
        {
            0x21 or 0x22 => 2,
            0x20 or 0x81 or 0x8D or 0xA8 or 0xD3 or 0xD5 or 0xD9 or 0xDA or 0xDB => 1,
            _ => 0,
        };
        if (_command.Count <= parameters)
        {
            return;
        }

        switch (code)
        {
            case 0x21: _column = (_columns = (_command[1] & 127, _command[2] & 127)).First; break;
            case 0x22: _page = (_pages = (_command[1] & 7, _command[2] & 7)).First; break;
            case < 0x10: _column = (_column & 0x70) | code; break;
            case < 0x20: _column = (_column & 0x0F) | ((code & 7) << 4); break;
            case >= 0x40 and < 0x80: _settings[0x40] = code & 63; break;
            case >= 0xB0 and <= 0xB7: _page = code & 7; break;
            default: _settings[_command.Count > 1 ? code : code == 0xC8 ? 0xC0 : code & ~1] = value; break;
        }

        _command.Clear();
    }

    protected override void Data(byte value)
    {
        if (_command.Count > 0)
        {
            throw new BoardFaultException(
                $"Command {_command[0]:X2}'s parameter was sent as data. "
                + "An SSD1306 takes parameters with the data/command line low.");
        }

        // After a reset it is in page mode, where the page never moves on.
        _memory[(_page * 128) + _column] = value;
        if (_column++ == _columns.Last || _column == 128)
        {
            _column = _columns.First;
            _page = Setting(0x20, 2) != 0 ? _page : _page == _pages.Last ? _pages.First : (_page + 1) & 7;
        }
    }

    private int Setting(int code, int afterReset) => _settings.GetValueOrDefault(code, afterReset);
}
