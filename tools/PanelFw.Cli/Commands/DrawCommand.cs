using System.CommandLine;

namespace PanelFw.Cli;

internal static class DrawCommand
{
    internal static Command Create()
    {
        Argument<string> file = new("FILE") { Description = "Drawing commands, one a line." };
        Command command = new("draw", "Run drawing commands through the firmware, the wire and a simulated panel.") { file };
        PictureOptions options = new(command);
        Option<bool> stats = new("--stats") { Description = "Also print what the drawing costs on the device." };
        command.Add(stats);
        command.SetAction(call =>
        {
            DrawingFile drawing = new(call.GetRequiredValue(file));
            options.Show(call, drawing.Draw);
            if (call.GetValue(stats))
            {
                DrawingStats.Print(call.InvocationConfiguration.Output, drawing, options.Board(call));
            }
        });
        return command;
    }
}
