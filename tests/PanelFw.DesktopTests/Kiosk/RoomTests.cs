using System.Net;
using System.Net.Sockets;
using PanelFw.Kiosk;
using static PanelFw.DesktopTests.Kiosks;

namespace PanelFw.DesktopTests;

/// <summary>Photographs, large fonts, and what is done when the room is short.</summary>
[TestClass]
public sealed class RoomTests : IDisposable
{
    private readonly Workspace _work = new();

    public void Dispose() => _work.Dispose();

    [TestMethod]
    public void SixPhotographsAreFlashedOnceEachAndTakeLiveWidgets()
    {
        string Page(int i) => $$"""
            {"id":"p{{i}}","widgets":[{"type":"picture","picture":"f{{i}}"},{"type":"label","id":"n{{i}}","value":8,"x":9,"y":9,"width":90,"height":20}]}
            """;
        Write(_work, $$"""{"pictures":[{{Many(6, i => $$"""{"id":"f{{i}}","file":"photo{{i}}.png"}""")}}],"pages":[{{Many(6, Page)}}]}""", photos: 6);
        CompiledKiosk kiosk = KioskCompiler.Compile(_work.Folder);

        // On a photograph, each place of a reading has ten digits of its own.
        Assert.IsInRange(6 * 153_600, 6 * (160_000 + 24_000), kiosk.Bundle.Length);
        TrialReport report = KioskTrial.Run(kiosk);
        Assert.IsLessThanOrEqualTo(5_000_000, report.Pages.Max(page => page.Cost));
        Assert.IsLessThanOrEqualTo(72 * 1024, report.Heap);

        VirtualKiosk running = kiosk.Start("page p4", "set n4 value 1234");
        running.EqualsFullRepaint();
        running.Ask("set n4 text");
        new Frames(320, 240).Same([.. Photo(4).Colors], running.Look().Colors);
        Assert.Contains("must be flashed", Workspace.Panel("upload", _work.Folder, "--port", "nowhere").Error);
        Assert.Contains("must be flashed", Workspace.Panel("check", _work.Folder).Output);

        // An upload takes the place of what is in the image.
        Assert.IsTrue(HostPort.UploadLines(Tiny.Bundle).All(line => running.Ask(line) == "ok"));
        Assert.AreEqual("ok tiny", running.Ask("page"));
    }

    [TestMethod]
    public void PictureThatTheHostSwapsInTakesNoHeap()
    {
        CompiledKiosk kiosk = Of("""
            {"pictures":[{"id":"small","file":"photo0.png","width":8},{"id":"big","file":"photo0.png"}],
             "pages":[{"id":"a","widgets":[{"type":"picture","id":"view","picture":"small"}]}]}
            """, photos: 1);
        new Frames(320, 240).Same([.. Photo(0).Colors], kiosk.Start("set view text big").Look().Colors);
        List<Measurement> stretches = MeteredKiosk.Play(kiosk.Board, kiosk.Bundle, ["send set view text big"]);
        Assert.IsLessThanOrEqualTo(stretches[0].HeapBytes + 3072, stretches[1].HeapBytes);
    }

    [TestMethod]
    public void LargeFontTakesNoHeapAndLooksAsItWouldOnIt()
    {
        string Kiosk(int size) => $$"""
            {"fonts":[{"id":"f","size":{{size}},"ranges":["20-7E"]}],"pages":[{"id":"a","widgets":[{"type":"label","id":"l","text":"-"}]}]}
            """;
        (CompiledKiosk small, CompiledKiosk large) = (Of(Kiosk(12)), Of(Kiosk(56)));
        Assert.IsGreaterThan(50_000, large.Content.Fonts[0].Bytes.Length);
        Assert.IsLessThanOrEqualTo(KioskTrial.Run(small).Heap + 1024, KioskTrial.Run(large).Heap);

        const string Line = "set l text W@lk 10% qu{ck, zesty FOX";
        VirtualKiosk whole = new(large.Board, large.Plan.Unpainted);
        whole.Ask(Line);
        new Frames(320, 240).Same([.. whole.Look().Colors], large.Start(Line).Look().Colors);
    }

    [TestMethod]
    public void WhateverFitsVersion1CanStillBeUploaded()
    {
        // A picture of 94 KB, and as many widgets as then fit.
        string Label(int i) => $$"""{"type":"label","id":"l{{i}}","text":"a","y":{{i * 5}},"height":20}""";
        CompiledKiosk kiosk = Of($$"""
            {"pictures":[{"id":"p","file":"photo0.png","width":250}],"pages":[{"id":"a","widgets":[{"type":"picture","picture":"p"},{{Many(40, Label)}}]}]}
            """, photos: 1);
        byte[] old = OldBundles.Version1(kiosk.Content);
        Assert.IsInRange(96_000, OldBundles.MostBytes, old.Length);
        FittedBundle upload = UploadFit.Checked(KioskCompiler.Open(new("old.bin", old), kiosk.Board));
        Assert.AreEqual("a", upload.LivePages.Single());
        VirtualKiosk running = Tiny.Start();
        Assert.IsTrue(HostPort.UploadLines(upload.Bytes).All(line => running.Ask(line) == "ok"));
        new Frames(320, 240).Same([.. kiosk.Start().Look().Colors], running.Look().Colors);
    }

    [TestMethod]
    [DataRow("error 'version' is not a command. They are: get, set.")]
    [DataRow("ok bundle=2 csharp=1")]
    [DataRow(null)]
    public async Task UploadGoesOnlyToFirmwareThatReadsIt(string olderAnswer)
    {
        VirtualKiosk kiosk = Tiny.Start();
        using TcpListener listener = new(IPAddress.Loopback, 0);
        listener.Start();
        Task board = Task.Run(() =>
        {
            using NetworkStream stream = listener.AcceptTcpClient().GetStream();
            using StreamReader reader = new(stream);
            using StreamWriter writer = new(stream) { AutoFlush = true };
            while (reader.ReadLine() is { } line)
            {
                writer.Write($"{(olderAnswer is not null && line.TrimStart('\b') == "version" ? olderAnswer : kiosk.Ask(line))}\n");
            }
        });
        Outcome outcome = Workspace.Panel("upload", Sources.Sample("starter"), "--port", $"socket://{listener.LocalEndpoint}");
        await board;
        if (olderAnswer is not null)
        {
            Assert.Contains("Use 'panel flash' once", outcome.Error);
            Assert.AreEqual("ok tiny", kiosk.Ask("page"));
            Assert.DoesNotContain("Uploading", outcome.Output);
            return;
        }

        Assert.MatchesRegex(@"(?s)\[#+ +\]  20%.*\[#+\] 100%.*Done", outcome.Output);
        Assert.AreEqual(Bundle.Version, kiosk.Board.Flash.Files["I:\\bundle1.bin"][4]);
        Assert.AreEqual("ok 40", kiosk.Ask("get level value"));
    }
}
