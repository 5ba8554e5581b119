using System.Text.Json;
using PanelFw.Compiler.Writing;
using PanelFw.Meter;

namespace PanelFw.Compiler.Checking;

/// <summary>
/// What a part of a script took: its costliest step, the bytes that it sent to the panel, and the most heap that the firmware
/// held. That counts the texts' area as large as it had to be, which may be so many bytes more than the compiler counted.
/// </summary>
internal sealed record Measurement(string Name, Cost CostliestStep, long DisplayBytes, long HeapBytes, int MoreTextBytes);

/// <summary>Plays a <see cref="KioskScript"/> on the virtual board, under the cost meter.</summary>
internal static class MeteredKiosk
{
    /// <summary>Gives each measurement. The first, "boot", ends at the first picture.</summary>
    /// <param name="board">What it runs on.</param>
    /// <param name="bundle">Its pages.</param>
    /// <param name="script">What is done to it.</param>
    /// <param name="code">Its C#. Without that, any widgets of its own are blank.</param>
    /// <param name="networked">Whether it has settings for a broker.</param>
    internal static List<Measurement> Play(
        BoardFile board, byte[] bundle, IEnumerable<string> script, BuiltCode? code = null, bool networked = false)
    {
        // The metered code is another copy of this, so only .NET's and the meter's own types can pass between the two.
        List<(string Name, Cost Step, long Sent, long Heap, int MoreText)> measurements = [];
        IEnumerable<string> possible =
            script.Where(line => board.Touch is not null || line.Split(' ')[0] is not ("touch" or "lift"));
        string[] lines = [$"mark {KioskScript.Unmeasured}", .. possible, "mark"];
        string boardJson = JsonSerializer.Serialize(board);
        CostMeter.Watch((Board: boardJson, bundle, lines, measurements, networked, Code: code?.Parts), static given =>
        {
            CodeLoader? loader = given.Code is { } parts ? new(parts) : null;
            BoardFile file = JsonSerializer.Deserialize<BoardFile>(given.Board)!;
            VirtualKiosk kiosk = VirtualKiosk.Unwired(
                file, given.bundle, loader is null ? () => new AbsentCode() : loader.Boot, given.networked);
            (string name, Cost costliest, long sent, long heap) = ("boot", CostMeter.Lap(), 0, 0);
            SpareHeap granted = SpareHeap.In(given.bundle);
            int spare = granted.Needed + granted.ForTexts, moreText = 0;
            void Weigh()
            {
                int unused = Math.Clamp(kiosk.App.Bundle.Values.Texts.Room, 0, spare);
                moreText = Math.Max(moreText, spare - unused);
                heap = Math.Max(heap, CostMeter.Heap(kiosk.App, loader?.Types ?? []) - unused);
            }

            Weigh();

            // Widgets that are made for a repaint are there when its window opens, and gone after it.
            kiosk.Board.WindowOpened += _ => Weigh();
            kiosk.Stepped += () =>
            {
                Cost step = CostMeter.Lap();
                costliest = step.Total > costliest.Total ? step : costliest;
            };
            foreach (string[] words in given.lines.Select(line => line.Split(' ', 2)))
            {
                if (words[0] == "mark")
                {
                    given.measurements.Add((name, costliest, kiosk.Board.SpiBytes - sent, heap, moreText));
                    (name, costliest, sent, heap) = (words[^1], new Cost(), kiosk.Board.SpiBytes, 0);
                }
                else
                {
                    Do(kiosk, words[0], words[^1]);
                    Weigh();
                }
            }
        });
        return [.. measurements.Select(each => new Measurement(each.Name, each.Step, each.Sent, each.Heap, each.MoreText))];
    }

    private static void Do(VirtualKiosk kiosk, string verb, string rest)
    {
        int Number(int index) => int.Parse(rest.Split(' ')[index], provider: null);
        switch (verb)
        {
            case "send": kiosk.Ask(rest); break;
            case "touch": kiosk.Touch(Number(0), Number(1)); break;
            case "lift": kiosk.Lift(); break;
            case "wait": kiosk.Step(Number(0)); break;
            case "leave": kiosk.Board.Run(() => kiosk.App.Navigate(new Ui.Page(kiosk.App.Stage, "-"))); kiosk.Step(); break;
            default: throw new ArgumentException($"A script has no '{verb}'.", nameof(verb));
        }
    }
}
