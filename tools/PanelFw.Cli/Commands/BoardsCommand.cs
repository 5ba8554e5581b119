using System.CommandLine;

namespace PanelFw.Cli;

internal static class BoardsCommand
{
    internal static Command Create()
    {
        Argument<string?> name = new("BOARD")
        {
            Description = "A name or a board file, to check it and list its pins.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        Option<bool> json = new("--json") { Description = "Print the board's file, to start one of your own from." };
        Option<bool> source = new("--csharp") { Description = "Print the board as a class, MyBoard, for a program of your own." };
        Option<bool> schema = new("--schema") { Description = "Print the JSON schema of board files." };
        Option<bool> controllers = new("--controllers")
        {
            Description = "List the display and touch controllers that a board file can name.",
        };
        Command command = new("boards", "List the boards, or show one.") { name, json, source, schema, controllers };
        command.SetAction(call =>
        {
            bool printsFile = call.GetValue(json) || call.GetValue(source);
            call.InvocationConfiguration.Output.Write(call.GetValue(name) switch
            {
                _ when call.GetValue(schema) => JsonSchema.Of<BoardFile>(),
                _ when call.GetValue(controllers) => ListControllers(),
                null when printsFile => throw PanelException.BadCall(
                    "Say which board to print, as in 'panel boards cyd --json'."),
                null => string.Concat(Boards.Names.Select(each => $"{each,-18}{Boards.Load(each).Description}\n")),
                { } board when call.GetValue(source) => Boards.Load(board).ToSource("MyBoard"),
                { } board => printsFile ? CheckedText(board) : Describe(Boards.Load(board)),
            });
        });
        return command;
    }

    private static string CheckedText(string board)
    {
        string text = Boards.Text(board);
        Boards.Parse(board, text);
        return text;
    }

    private static string ListControllers()
    {
        static string Wires(TouchChip chip) =>
            chip.OnSpi ? "SPI" : $"I2C at {string.Join(" or ", chip.Addresses.Select(address => $"0x{address:X2}"))}";
        return string.Concat([
            .. Controllers.Displays.Select(chip => $"{chip.Name,-10}display  SPI, at {chip.Clock / 1_000_000} MHz by default\n"),
            .. Controllers.Touch.Select(chip => $"{chip.Name,-10}touch    {Wires(chip)}\n"),
        ]);
    }

    private static string Describe(BoardFile board) =>
        $"{board.Description}\n"
        + $"{board.Display.Controller}, {board.Size.Width}x{board.Size.Height} at rotation {board.Rotation}, "
        + $"{board.Touch?.Controller ?? "no"} touch, runtime {board.Runtime}\n\n"
        + string.Concat(board.Pins().Select(use => $"{use.Name,-15}GPIO {use.Pin}\n"));
}
