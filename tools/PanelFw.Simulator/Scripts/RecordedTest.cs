using System.Text.RegularExpressions;
using PanelFw.Kiosk;

namespace PanelFw.Simulator;

/// <summary>
/// Makes a test of a recording. It is played twice: once to find what each tap has touched, and once for what to expect. So it
/// holds in virtual time, whatever the PC's clock did.
/// </summary>
internal static partial class RecordedTest
{
    /// <summary>A look whose picture has no name yet.</summary>
    internal const string Look = "look";

    /// <summary>Writes the test and its pictures, under a name that no file has. It ends with a look. Gives its path.</summary>
    internal static string Write(CompiledKiosk kiosk, string[] recorded, string wanted)
    {
        string folder = KioskTests.FolderOf(Path.GetDirectoryName(kiosk.File.Path)!);
        string name = FreeName(folder, wanted), path = Path.Combine(folder, name + KioskTests.Extension);
        ExpectedPictures looks = new(folder, kiosk.Board.Glass, updates: true);
        IEnumerable<string> named = Named(new(kiosk, looks), recorded is [.., Look] ? recorded : [.. recorded, Look], name);
        string[] test = [.. WithExpectations(new(kiosk, looks), [.. Joined(named)])];
        OutputFiles.Write(OutputFiles.Text(path, string.Concat(test.Select(line => $"{line}\n"))));
        return path;
    }

    // On some systems, names that differ only in case are one file.
    private static string FreeName(string folder, string wanted)
    {
        EnumerationOptions anyCase = new() { MatchCasing = MatchCasing.CaseInsensitive };
        bool IsFree(string name) => !Directory.Exists(folder) || Directory.GetFiles(folder, $"{name}.*", anyCase).Length == 0;
        string stem = NotInName().Replace(wanted, "-").Trim('-') is { Length: > 0 and <= 60 } clean ? clean : "recorded";
        return Enumerable.Range(1, int.MaxValue).Select(number => number == 1 ? stem : $"{stem}-{number}").First(IsFree);
    }

    private static TestLine? Parse(string line) => TestLine.Parse("", line).SingleOrDefault();

    /// <summary>Keys that follow each other become one <c>type</c>, whatever short pauses lay between them.</summary>
    private static IEnumerable<string> Joined(IEnumerable<string> lines)
    {
        static string Quoted(string text) => NeedsQuotes().IsMatch(text) ? HostLink.Quoted(text) : text;
        return KeyAfterKey().Replace(string.Join('\n', lines), "").Split('\n')
            .Select(line => line.Split(' ', 2) is ["type", var text] ? $"type {Quoted(text)}" : line);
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
                .. WorthExpecting([.. player.Events]),
            ];
            foreach (string expected in heard.Select(each => TestLine.HasComment(each) ? $"{each.Split(' ')[0]} ..." : each))
            {
                player.Play(new TestLine(0, "expect", expected), CancellationToken.None);
                yield return $"expect {expected}";
            }

            player.PassOverEvents();
        }
    }

    /// <summary>Leaves out presses and releases, and the values that a drag passes on its way.</summary>
    private static IEnumerable<string> WorthExpecting(string[] events) => events.Where((each, at) => each.Split(' ') switch
    {
        [_, "press" or "release", ..] => false,
        [_, "value", var id, ..] => !events[(at + 1)..].Any(next => next.Split(' ') is [_, "value", var same, ..] && same == id),
        _ => true,
    });

    private static IEnumerable<string> Named(TestPlayer player, string[] lines, string name)
    {
        int looks = 0;
        foreach (string raw in lines)
        {
            if (raw == Look)
            {
                yield return $"{Look} {name}.{++looks}.png";
            }
            else if (Parse(raw) is { } line)
            {
                string? named = line is { Verb: "tap" or "hold", Numbers: [var x, var y] }
                    ? player.Hand.Describe(line.Verb, new(x, y))
                    : raw;
                if (named is not null)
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

    [GeneratedRegex(@"(?<=^type [^\n]*[^\n✓])(?:\nwait [1-3])*\ntype ", RegexOptions.Multiline)]
    private static partial Regex KeyAfterKey();

    [GeneratedRegex(@"^[ ""]| $|#")]
    private static partial Regex NeedsQuotes();

    [GeneratedRegex(@"[^\p{L}\p{Nd}_]+")]
    private static partial Regex NotInName();
}
