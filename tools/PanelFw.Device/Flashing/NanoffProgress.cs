using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelFw.Device;

/// <summary>Passes on how far nanoff has come with a runtime: in place on a terminal, and by quarters in a log.</summary>
internal sealed partial class NanoffProgress(Terminal terminal) : IDisposable
{
    private int _quarter;
    private bool _lineIsOpen;

    public void Dispose() => EndLine();

    internal void Hear(string line)
    {
        Match bar = Bar().Match(line), news = News().Match(line);
        if (bar.Success)
        {
            Show(int.Parse(bar.Groups[1].Value, CultureInfo.InvariantCulture));
        }
        else if (news.Success)
        {
            EndLine();
            _quarter = 0;
            terminal.Say($"  {news.Value.Trim()}");
        }
    }

    // The decimal sign is that of the user's language.
    [GeneratedRegex(@"^Writing at .*\] +(\d{1,3})[.,]\d%")]
    private static partial Regex Bar();

    // Its errors are left to NanoffFailure. The call for the button comes at the end of another line.
    [GeneratedRegex(@"^(Downloading |ESP32\S* \(|Flash size |Wrote |Lost connection).*|\*\*\* Hold down .*")]
    private static partial Regex News();

    private void Show(int percent)
    {
        if (terminal.Rewrites)
        {
            terminal.Output.Write($"\r  Writing: {percent}%");
            _lineIsOpen = true;
        }
        else if (percent / 25 > _quarter && percent < 100)
        {
            _quarter = percent / 25;
            terminal.Say($"  Writing: {percent}%");
        }
    }

    private void EndLine()
    {
        if (_lineIsOpen)
        {
            terminal.Say("");
            _lineIsOpen = false;
        }
    }
}
