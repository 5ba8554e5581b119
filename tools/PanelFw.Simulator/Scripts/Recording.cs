using System.Diagnostics;
using System.Drawing;
using System.Text.RegularExpressions;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Simulator;

/// <summary>
/// What someone does in the simulator, as a test. It is played twice before it is saved: once to find what each tap has touched,
/// and once for what to expect. So it holds in virtual time, whatever the PC's clock did.
/// </summary>
internal sealed partial class Recording
{
    private const int MostLines = 5000;
    private const string Look = "look";

    private static readonly TimeSpan s_longPress = TimeSpan.FromMilliseconds(600);

    private readonly List<string> _lines = [];
    private readonly Stopwatch _idle = Stopwatch.StartNew();
    private (Point From, Point To, long Since)? _finger;

    internal void Touch(Point point) => _finger = _finger is { } down ? down with { To = point } : (point, point, Stopwatch.GetTimestamp());

    internal void Lift()
    {
        if (_finger is var (from, to, since))
        {
            TimeSpan held = Stopwatch.GetElapsedTime(since);
            bool hasMoved = Math.Max(Math.Abs(to.X - from.X), Math.Abs(to.Y - from.Y)) > Finger.TapSlop;
            Add(hasMoved ? $"drag {from.X} {from.Y} {to.X} {to.Y}" : $"{(held < s_longPress ? "tap" : "hold")} {from.X} {from.Y}", held);
        }

        _finger = null;
    }

    internal void AddLook() => Add(Look);

    /// <summary>
    /// Takes a line for the host link. One that a test would read as its own, or cut short, is left out or quoted.
    /// </summary>
    internal void AddCommand(string line)
    {
        if (TestLine.HasComment(line) && PlainText().Match(line) is { Success: true } set)
        {
            line = set.Groups[1].Value + HostLink.Quoted(set.Groups[2].Value);
        }

        if (!TestLine.Verbs.ContainsKey(line.Trim().Split(' ', '\t')[0]))
        {
            Add(line);
        }
    }

    /// <summary>Takes a line of a test, after a wait if there was a pause before it.</summary>
    internal void Add(string line, TimeSpan took = default)
    {
        int seconds = (int)Math.Min((_idle.Elapsed - took).TotalSeconds, TimeSpan.FromDays(1).TotalSeconds);
        if (_lines.Count < MostLines)
        {
            _lines.AddRange(seconds > 0 ? [$"wait {seconds}", line] : [line]);
        }

        _idle.Restart();
    }

    /// <summary>Writes the test and its pictures, under a name that no file has. It ends with a look. Gives its path.</summary>
    internal string Save(CompiledKiosk kiosk, string wanted)
    {
        string folder = KioskTests.FolderOf(Path.GetDirectoryName(kiosk.File.Path)!);
        string stem = NotInName().Replace(wanted, "-").Trim('-') is { Length: > 0 and <= 60 } clean ? clean : "recorded";
        bool IsFree(string name) => !Directory.Exists(folder) || Directory.GetFiles(folder, $"{name}.*").Length == 0;
        string name = Enumerable.Range(1, int.MaxValue).Select(number => number == 1 ? stem : $"{stem}-{number}").First(IsFree);
        if (_lines.LastOrDefault() != Look)
        {
            _lines.Add(Look);
        }

        ExpectedPictures looks = new(folder, kiosk.Board.Glass, updates: true);
        string path = Path.Combine(folder, name + KioskTests.Extension);
        string[] test = [.. WithExpectations(new(kiosk, looks), [.. Joined(Named(new(kiosk, looks), name))])];
        OutputFiles.Write(OutputFiles.Text(path, string.Concat(test.Select(line => $"{line}\n"))));
        return path;
    }

    private static TestLine? Parse(string line) => TestLine.Parse("", line).SingleOrDefault();

    /// <summary>Keys that follow each other become one <c>type</c>, whatever short pauses lay between them.</summary>
    private static IEnumerable<string> Joined(IEnumerable<string> lines)
    {
        string joined = KeyAfterKey().Replace(string.Join('\n', lines), "");
        return joined.Split('\n').Select(line => line.StartsWith("type ", StringComparison.Ordinal) && NeedsQuotes().IsMatch(line[5..])
            ? $"type {HostLink.Quoted(line[5..])}"
            : line);
    }

    private static IEnumerable<string> WithExpectations(TestPlayer player, string[] lines)
    {
        player.PassOverEvents();
        foreach (TestLine line in lines.Select(Parse).OfType<TestLine>())
        {
            player.Play(line, CancellationToken.None);
            yield return $"{line}";
            string[] heard =
            [
                .. TestLine.Verbs.ContainsKey(line.Verb) || player.Answer == "ok" ? [] : new[] { player.Answer! },
                .. player.Events.Where(each => each.Split(' ') is not [_, "press" or "release", ..]),
            ];
            foreach (string expected in heard.Select(each => TestLine.HasComment(each) ? $"{each.Split(' ')[0]} ..." : each))
            {
                player.Play(new TestLine(0, "expect", expected), CancellationToken.None);
                yield return $"expect {expected}";
            }

            player.PassOverEvents();
        }
    }

    private IEnumerable<string> Named(TestPlayer player, string name)
    {
        int looks = 0;
        foreach (string raw in _lines)
        {
            if (raw == Look)
            {
                yield return $"{Look} {name}.{++looks}.png";
            }
            else if (Parse(raw) is { } line)
            {
                if ((line is { Verb: "tap" or "hold", Numbers: [var x, var y] } ? player.Hand.Describe(line.Verb, new(x, y)) : raw) is { } named)
                {
                    yield return named;
                }

                player.Play(line, CancellationToken.None);
                if (player.Answer is { } answer && LinkAnswer.IsError(answer))
                {
                    player.Play(new TestLine(0, "expect", "error"), CancellationToken.None);
                }
            }
        }
    }

    [GeneratedRegex("""^((?:set \S+ text|append \S+) )([^"].*)$""")]
    private static partial Regex PlainText();

    [GeneratedRegex(@"(?<=^type [^\n]*[^\n✓])(?:\nwait [1-3])*\ntype ", RegexOptions.Multiline)]
    private static partial Regex KeyAfterKey();

    [GeneratedRegex(@"^[ ""]| $|#")]
    private static partial Regex NeedsQuotes();

    [GeneratedRegex(@"[^\p{L}\p{Nd}_]+")]
    private static partial Regex NotInName();
}
