using System.CommandLine;
using System.Globalization;
using PanelFw.Display;
using PanelFw.Esp32;

namespace PanelFw.Cli;

/// <summary>The options that choose a board and change its defaults.</summary>
internal sealed class BoardOptions
{
    private readonly Option<string> _board = new("--board") { Description = "The board.", HelpName = "NAME", DefaultValueFactory = _ => "cyd" };
    private readonly Option<string> _rotation = new("--rotation") { Description = "Degrees clockwise from the glass's native orientation.", HelpName = "0|90|180|270" };
    private readonly Option<string> _buffer = new("--buffer") { Description = "The frame buffer's size.", HelpName = "BYTES|full" };

    internal BoardOptions(Command command)
    {
        command.Add(_board);
        command.Add(_rotation);
        command.Add(_buffer);
    }

    internal Board Read(ParseResult call)
    {
        string name = call.GetRequiredValue(_board);
        Board board = name == "cyd" ? Board.Cyd() : throw PanelException.BadCall($"There is no board '{name}'. The boards are: cyd.");
        if (call.GetValue(_rotation) is { } degrees)
        {
            board.Rotation = degrees is "0" or "90" or "180" or "270"
                ? Enum.Parse<Rotation>(degrees)
                : throw PanelException.BadCall($"--rotation is 0, 90, 180 or 270, not '{degrees}'.");
        }

        if (call.GetValue(_buffer) is { } size)
        {
            board.BufferBytes = size.Equals("full", StringComparison.OrdinalIgnoreCase) ? Screen.WholeFrame
                : int.TryParse(size, NumberStyles.None, CultureInfo.InvariantCulture, out int bytes) ? bytes
                : throw PanelException.BadCall($"--buffer is a number of bytes or 'full', not '{size}'.");
        }

        return board;
    }
}
