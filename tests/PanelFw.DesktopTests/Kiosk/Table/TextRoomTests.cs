using System.CommandLine;
using System.IO.Pipelines;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using static PanelFw.DesktopTests.TableKiosks;

namespace PanelFw.DesktopTests;

/// <summary>Texts share one area, and a write that finds no room is refused.</summary>
[TestClass]
public class TextRoomTests
{
    private const string Refusal = @"^error There is no room for it\. .* \[no-room\]$";

    private static readonly CompiledKiosk s_tight = WithWidgets(
        """
        {"type":"list","id":"files","capacity":10,"width":150,"height":120},
        {"type":"label","id":"note","text":"Hello","y":120,"width":150,"height":30},
        {"type":"label","id":"news","subscribe":"news","y":150,"width":150,"height":30},
        {"type":"field","id":"code","length":4,"y":190,"width":150,"height":40},
        {"type":"numberpad","for":"code","x":160,"width":150,"height":200},
        {"type":"button","x":160,"y":202,"width":150,"height":36,
         "actions":[{"set":"note","from":"code"},{"set":"files","visible":false},{"set":"news","text":"Something has happened"}]}
        """).With(default(SpareHeap));

    [TestMethod]
    public void WhatCheckCountsAlwaysFits()
    {
        string[] lines = [.. Enumerable.Repeat($"append files {new string('n', 32)}", 10), "set note text Jello"];
        Assert.DoesNotContain("error", s_tight.OnAWire().Ask(lines));
    }

    [TestMethod]
    public void AWriteWithNoRoomChangesNothingAndWhatIsGivenUpIsFreeAgain()
    {
        KioskRig panel = Full();
        (string texts, int[] glass) = (panel.Ask("get files text", "get note text"), panel.Look());
        Assert.MatchesRegex(Refusal, panel.Ask("append files one more"));
        Assert.MatchesRegex(Refusal, panel.Ask($"set note text {new string('m', 200)}"));
        panel.Set("note", new string('m', 200));
        Assert.AreEqual((texts, "refused \"note\""), (panel.Ask("get files text", "get note text"), panel.Events()));
        new Frames(320, 240).Same(glass, panel.Look());
        Assert.AreEqual("ok; ok", panel.Ask("erase files", $"set note text {new string('m', 200)}"));
    }

    [TestMethod]
    public void AFingerCanStillTypeAndATopicsTextCanBecomeUnknown()
    {
        KioskRig panel = Full();
        for (int keys = 0; keys < 4; keys++)
        {
            panel.Tap(185, 25);
        }

        panel.Publish("news", new string('m', 200));
        Assert.AreEqual(("ok \"1111\"", "None"), (panel.Ask("get code text"), panel.State("news")));
    }

    [TestMethod]
    public void TheFilesActionsHaveRoomWhateverTheHostHasFilled()
    {
        KioskRig panel = Full();
        panel.Tap(235, 220);
        Assert.AreEqual("ok 0; ok \"Something has happened\"", panel.Ask("get files visible", "get news text"));
        Assert.DoesNotContain("fault", panel.Events());
    }

    [TestMethod, Slow]
    public async Task TheSimulatorHasWhatCheckSaysAndNoMore()
    {
        const int Items = 400, Length = 200, Counted = Items * 32;
        using Workspace work = new();
        work.Write("kiosk.json", $$"""
            {"pages":[{"id":"a"},{"id":"b","widgets":[{"type":"list","id":"l","capacity":{{Items}}}]}]}
            """);
        int more = (int)JsonNode.Parse(Workspace.Panel("check", work.Folder, "--json").Output)["textRoom"];

        Pipe printed = new();
        using StreamReader reader = new(printed.Reader.AsStream());
        using CancellationTokenSource stop = new(TimeSpan.FromMinutes(5));
        InvocationConfiguration streams = new() { Output = new StreamWriter(printed.Writer.AsStream()) { AutoFlush = true } };
        Task sim = Program.Commands().Parse(["sim", work.Folder, "--port", "0"]).InvokeAsync(streams, stop.Token);
        await reader.ReadLineAsync(stop.Token);
        using HostPort host = new(Regex.Match(await reader.ReadLineAsync(stop.Token), @"socket://\S+").Value, 115_200);
        Task<string> Ask(string line) => host.AskAsync(line, TextWriter.Null, stop.Token);

        (int taken, string answer) = (0, "");
        while ((answer = await Ask($"append l {new string('n', Length)}")) == "ok")
        {
            taken += Length;
        }

        string status = await Ask("status");
        await stop.CancelAsync();
        await sim;
        Assert.MatchesRegex(Refusal, answer);
        Assert.AreEqual(Counted + more, taken, delta: (Counted + more) / 20);
        Assert.EndsWith("lastcrash=\"\"", status);
    }

    /// <summary>A panel on which not even one more byte fits.</summary>
    private static KioskRig Full()
    {
        KioskRig panel = s_tight.OnABroker();
        panel.Publish("news", "a");
        while (panel.Ask($"append files {new string('n', 150)}") == "ok")
        {
        }

        for (int length = 1; panel.Ask($"set note text {new string('n', length)}") == "ok"; length++)
        {
        }

        return panel;
    }
}
