using System.CommandLine;
using System.Globalization;
using PanelFw.Display;

namespace PanelFw.Cli;

/// <summary>The options that choose a board and change its defaults.</summary>
internal sealed class BoardOptions
{
    private readonly Option<string> _board = new("--board")
    {
        Description = "A name from 'panel boards', or a board file. By default the kiosk's own, or cyd.",
        HelpName = "NAME|FILE",
    };
    private readonly Option<string> _rotation = new("--rotation")
    {
        Description = "Degrees clockwise from the glass's native orientation.",
        HelpName = "0|90|180|270",
    };
    private readonly Option<string> _buffer = new("--buffer")
    {
        Description = "The frame buffer's size.",
        HelpName = "BYTES|full",
    };
    private readonly Option<bool> _usbLink = new("--usb-link")
    {
        Description = "Put the host link on the USB cable of a classic ESP32. Untried on hardware.",
    };

    internal BoardOptions(Command command)
    {
        command.Add(_board);
        command.Add(_usbLink);
        command.Add(_rotation);
        command.Add(_buffer);
    }

    internal string Name(ParseResult call) => call.GetValue(_board) ?? Boards.Default;

    /// <summary>These options as they were given, to hand on to another command.</summary>
    internal IEnumerable<string> Arguments(ParseResult call) =>
    [
        .. ToolOptions.AsGiven(_board, call.GetValue(_board)),
        .. ToolOptions.AsGiven(_rotation, call.GetValue(_rotation)),
        .. ToolOptions.AsGiven(_buffer, call.GetValue(_buffer)),
        .. call.GetValue(_usbLink) ? [_usbLink.Name] : Array.Empty<string>(),
    ];

    /// <summary>The board for a simulation, in which --buffer may exceed the heap.</summary>
    internal BoardFile Read(ParseResult call, BoardFile? usual = null) =>
        Adjust(call, call.GetValue(_board) is null && usual is not null ? usual : Boards.Load(Name(call)));

    /// <summary>A drawing program's board, whose buffer is 0 unless the user has chosen one.</summary>
    internal BoardFile Read(ParseResult call, ProgramFolder program)
    {
        BoardFile board = call.GetValue(_usbLink)
            ? throw PanelException.BadCall("A drawing program has no host link. Leave out --usb-link.")
            : Adjust(call, program.Board(call.GetValue(_board)));
        bool isChosen = board.Buffer != 0 || call.GetValue(_buffer) is not null;
        bool holdsARow = board.Buffer >= 2 * board.Size.Width;
        return isChosen && !holdsARow ? throw PanelException.BadCall(BoardRules.BufferTrouble(board)!) : board;
    }

    internal BoardFile ReadForDevice(ParseResult call, BoardFile? usual = null)
    {
        BoardFile board = Read(call, usual);
        return BoardRules.BufferTrouble(board) is { } trouble ? throw PanelException.BadCall(trouble) : board;
    }

    private BoardFile Adjust(ParseResult call, BoardFile board)
    {
        if (call.GetValue(_usbLink))
        {
            board = UsbLinkRules.ChipTrouble(board) is { } trouble
                ? throw PanelException.BadCall($"{trouble} Leave out --usb-link.")
                : board with { Link = UsbLinkRules.Link };
        }

        if (call.GetValue(_rotation) is { } degrees)
        {
            board = degrees is "0" or "90" or "180" or "270"
                ? board with { Rotation = int.Parse(degrees, CultureInfo.InvariantCulture) }
                : throw PanelException.BadCall($"--rotation is 0, 90, 180 or 270, not '{degrees}'.");
        }

        return call.GetValue(_buffer) is not { } size ? board
            : size.Equals("full", StringComparison.OrdinalIgnoreCase) ? board with { Buffer = Screen.WholeFrame }
            : int.TryParse(size, NumberStyles.None, CultureInfo.InvariantCulture, out int bytes) ? board with { Buffer = bytes }
            : throw PanelException.BadCall($"--buffer is a number of bytes or 'full', not '{size}'.");
    }
}
