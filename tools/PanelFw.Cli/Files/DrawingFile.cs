using PanelFw.Commands;
using PanelFw.Raster;

namespace PanelFw.Cli;

/// <summary>A file of drawing commands, parsed by the firmware's own parser, with its mistakes traced back to their lines.</summary>
internal sealed class DrawingFile
{
    private const int MostMistakes = 20;

    private readonly string _path;
    private readonly DisplayList _list = new();
    private readonly List<int> _lineOfCommand = [];

    internal DrawingFile(string path)
    {
        _path = path;
        List<(int Line, string Message)> mistakes = [];
        string[] lines = InputFile.ReadText(path).Split('\n');
        for (int line = 1; line <= lines.Length && mistakes.Count < MostMistakes; line++)
        {
            try
            {
                if (_list.Add(lines[line - 1]))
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

    internal void Draw(Canvas canvas)
    {
        try
        {
            _list.Play(canvas);
        }
        catch (ArgumentException mistake)
        {
            throw PanelException.BadInput(_path, _lineOfCommand[_list.Current], mistake.Message);
        }
    }
}
