using PanelFw.Commands;
using PanelFw.Raster;

namespace PanelFw.Assets;

/// <summary>
/// A file of drawing commands, parsed by the firmware's own parser, with its mistakes traced back to their lines.
/// </summary>
internal sealed class DrawingFile
{
    private const int MostMistakes = 20;

    private readonly List<int> _lineOfCommand = [];

    internal DrawingFile(string path)
        : this(path, InputFile.ReadText(path))
    {
    }

    internal DrawingFile(string path, string text)
    {
        Path = path;
        Text = text;
        List = new DisplayList(new FileAssets(System.IO.Path.GetDirectoryName(FileNames.Locate(path)) ?? "", text));
        List<(int Line, string Message)> mistakes = [];
        string[] lines = text.Split('\n');
        for (int line = 1; line <= lines.Length && mistakes.Count < MostMistakes; line++)
        {
            try
            {
                if (List.Add(lines[line - 1]))
                {
                    _lineOfCommand.Add(line);
                }
            }
            catch (FormatException mistake)
            {
                mistakes.Add((line, mistake.Message));
            }
        }

        if (mistakes.Count > 0)
        {
            throw PanelException.BadInput(path, mistakes);
        }
    }

    internal string Path { get; }

    internal string Text { get; }

    internal DisplayList List { get; }

    internal void Draw(Canvas canvas)
    {
        try
        {
            List.Play(canvas);
        }
        catch (Exception mistake) when (mistake is ArgumentException or InvalidOperationException)
        {
            int line = _lineOfCommand[List.Current];
            bool needsFullBuffer = mistake is InvalidOperationException && IsSeedFill(Text.Split('\n')[line - 1]);
            throw PanelException.BadInput(Path, line, mistake.Message + (needsFullBuffer ? " Here that is --buffer full." : ""));
        }
    }

    private static bool IsSeedFill(string command) =>
        string.Concat(command.TrimStart().TakeWhile(char.IsLetter)).ToLowerInvariant() is "flood" or "boundaryfill" or "softfill";
}
