using System.Text.RegularExpressions;

namespace PanelFw.Device;

/// <summary>The line in which the firmware says that it has started, or why it has not.</summary>
internal static partial class StartLine
{
    internal const int UsualSeconds = 30;

    private const int LinesShown = 12;

    /// <summary>Restarts the board, and gives the line if it is good news.</summary>
    internal static string Await(string port, TimeSpan limit, Terminal terminal, CancellationToken cancel)
    {
        ConsoleOutput output = BoardConsole.ListenFor(Line(), port, limit, terminal, cancel);
        Match line = Line().Match(output.Text);
        if (!line.Success)
        {
            throw PanelException.Failure(
                $"The firmware did not say within {limit.TotalSeconds} s that it had started. {DescribeOutput(output)}");
        }

        if (line.Groups["failure"].Success)
        {
            // A kiosk that kept crashing goes without its pages for one start, even if they have been replaced since.
            Match again = Line().Match(BoardConsole.ListenFor(Line(), port, limit, terminal, cancel).Text);
            line = again.Success ? again : line;
        }

        return line.Groups["failure"].Success
            ? throw PanelException.Failure(
                $"The firmware is on the board, but says:\n  {line.Value}See hardware/troubleshooting.md.")
            : line.Value.TrimEnd();
    }

    private static string DescribeOutput(ConsoleOutput output)
    {
        // The boot loader's lines are sent at another speed, and arrive as noise.
        string[] said = [.. Legible().Matches(output.Text).Select(match => match.Value.Trim()).TakeLast(LinesShown)];
        string words = said.Length == 0 ? "The board said nothing." : $"The board said:\n  {string.Join("\n  ", said)}";
        string advice = output.HasRuntimePacket
            ? "Its runtime did start, so the program is stuck or was not loaded. Check that --board names your board, "
                + "and flash again with --runtime. If that does not help, add --no-trim."
            : "Nor was its runtime heard. Let go of BOOT and press the reset button. If the screen stays dark, try another cable "
                + "or USB port, since the backlight may take more power than this one gives.";
        return $"{words}\n{advice}";
    }

    [GeneratedRegex(@"PanelFw \S+ (?:started with \d+ bytes of heap free\.|(?<failure>failed: .*))\n")]
    private static partial Regex Line();

    [GeneratedRegex(@"[ -~]*[A-Za-z]{4}[ -~]*")]
    private static partial Regex Legible();
}
