using System.Text;

namespace PanelFw.VirtualBoard;

/// <summary>What has been printed on the USB port, as lines. A program may print for ever, so only the latest are kept.</summary>
internal sealed class Printout
{
    internal const int MostLines = 1000;
    internal const int LongestLine = 4096;

    private readonly List<string> _lines = [];
    private readonly StringBuilder _unfinished = new();

    internal event Action<string>? LinePrinted;

    internal IReadOnlyList<string> Lines => _lines;

    internal void Write(string text)
    {
        foreach (char character in text.Where(character => character != '\r'))
        {
            if (character == '\n' || _unfinished.Length == LongestLine)
            {
                EndLine();
            }

            if (character != '\n')
            {
                _unfinished.Append(character);
            }
        }
    }

    /// <summary>Ends the line that has been begun, if any has.</summary>
    internal void Flush()
    {
        if (_unfinished.Length > 0)
        {
            EndLine();
        }
    }

    private void EndLine()
    {
        string line = _unfinished.ToString();
        _unfinished.Clear();
        if (_lines.Count == MostLines)
        {
            _lines.RemoveAt(0);
        }

        _lines.Add(line);
        LinePrinted?.Invoke(line);
    }
}
