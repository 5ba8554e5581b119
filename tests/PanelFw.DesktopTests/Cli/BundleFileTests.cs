using System.Net;
using System.Net.Sockets;
using PanelFw.Compiler.Converting;

namespace PanelFw.DesktopTests;

/// <summary>The commands, with a bundle's file in place of a kiosk's folder.</summary>
[TestClass]
public sealed class BundleFileTests : IDisposable
{
    private static readonly string s_stored = Path.Combine(Sources.Root, "tests", "PanelFw.DesktopTests", "Stored");
    private static readonly string s_version1 = Path.Combine(s_stored, "v1", "bundle0.bin");
    private static readonly string s_version2 = Path.Combine(s_stored, "v2-every-key", "plain.bin");

    private readonly Workspace _work = new();

    public void Dispose() => _work.Dispose();

    [TestMethod]
    public async Task OldBundleIsUploadedConverted()
    {
        VirtualKiosk kiosk = Kiosks.Tiny.Start();
        Assert.Contains("Done", (await UploadAsync(s_version1, kiosk)).Output);
        Assert.AreEqual("ok controls; ok 60", kiosk.Answers("page", "get gauge value"));
    }

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public async Task TodaysBundleIsUploadedAsItIs(bool hasTrailer)
    {
        byte[] bundle = Kiosks.Of("""{"pages":[{"id":"today"}]}""").Bundle;
        VirtualKiosk kiosk = Kiosks.Tiny.Start();
        await UploadAsync(Write(hasTrailer ? BoardDrive.Files(bundle)[1].Content : bundle, "any.name"), kiosk);
        Assert.AreEqual("ok today", kiosk.Ask("page"));
        CollectionAssert.AreEqual(bundle, kiosk.Board.Flash.Files[@"I:\bundle1.bin"][..bundle.Length]);
    }

    [TestMethod]
    public void BoardIsTurnedToFitOrElseNamed()
    {
        string upright = Write(OldBundles.Version1(Kiosks.Of("""{"rotation":180,"pages":[{"id":"a"}]}""").Content));
        Assert.AreEqual(0, Workspace.Panel("render", upright, "--out", _work.Folder).ExitCode);
        Assert.AreEqual(240, SixLabors.ImageSharp.Image.Identify(_work["a.png"]).Width);
        Assert.Contains(
            "for a screen of 240x320, and this board's is 320x240. Give --rotation 0 or 180.",
            Workspace.Panel("check", upright, "--rotation", "270").Error);

        string other = Boards.Names.First(name => Boards.Load(name).Size is not ((240, 320) or (320, 240)));
        Assert.MatchesRegex("Give --board with a board file, or with one of: .*cyd", Workspace.Panel("check", upright, "--board", other).Error);
    }

    [TestMethod]
    public void OldBundleIsCheckedAndFlashed()
    {
        Assert.Contains("The home page resets: echo, code.", Workspace.Panel("check", s_version2).Output);
        Assert.Contains("plain.bin --out", Workspace.Panel("flash", s_version2, "--port", "COM9", "--dry-run").Output.Replace("\"", ""));
    }

    [TestMethod]
    public void FileThatIsNoWholeBundleIsRefusedWithTheCause()
    {
        byte[] whole = File.ReadAllBytes(s_version2);
        (byte[] Bytes, string Cause)[] files =
        [
            ([], "is empty"),
            ([0], "the other of bundle0.bin and bundle1.bin"),
            (File.ReadAllBytes(Path.Combine(s_stored, "v1", "settings0.bin")), "not a bundle"),
            (whole[..6], "cut short"),
            (whole[..^1], "cut short"),
            ([.. whole[..500], (byte)~whole[500], .. whole[501..]], "damaged or cut short"),
            (Resealed(whole, at: 4, to: 9), "of version 9, and this tool reads 1 to"),
            (Resealed(whole, at: 19, to: 0x7F), "no whole block"),
            (Resealed(File.ReadAllBytes(s_version1)[..^8], at: 59, to: 0x7F), "runs past its end"),
        ];
        foreach ((byte[] bytes, string cause) in files)
        {
            Outcome outcome = Workspace.Panel("upload", Write(bytes), "--port", "nowhere");
            Assert.AreEqual(2, outcome.ExitCode, cause);
            Assert.StartsWith($"{_work["given.bin"]}:1: ", outcome.Error);
            Assert.Contains(cause, outcome.Error);
        }
    }

    // A page's id names the file that `panel render` writes.
    [TestMethod]
    public void IdThatNoKioskFileCouldHaveIsRefused()
    {
        byte[] bundle = File.ReadAllBytes(s_version1)[..^8];
        string path = Write(Resealed(bundle, at: bundle.AsSpan().IndexOf("controls"u8), to: (byte)'/'));
        Assert.Contains("cannot be an id", Workspace.Panel("render", path, "--out", _work.Folder).Error);
    }

    [TestMethod]
    public void IdsThatOnlyAHostKnowsGetWordsWithTheirHashes()
    {
        const int Seed = unchecked((int)0x811C9DC5);
        static int HashOf(string id) => Kiosk.Names.Hash(Seed, Kiosk.NameKind.Picture, id);

        string[] ids = ["a", "hills", "the-longest-id-there-is9"];
        HashedNames names = new(Seed, ids.Index().ToDictionary(each => HashOf(each.Item), each => each.Index));
        string[] words = [.. ids.Select((_, number) => names.IdOf(OldNameKind.Picture, number))];
        CollectionAssert.AreEqual(ids[..2], words[..2]);
        Assert.IsTrue(Ids.IsValid(words[2]) && HashOf(words[2]) == HashOf(ids[2]), words[2]);
    }

    [TestMethod]
    public async Task PanelOnABrokerWithOlderFirmwareIsToldToBeFlashedAndIsSentNothing()
    {
        using Broker broker = new();
        using Listener panel = new(broker);
        panel.Say("panelfw/hall/status", "online", retain: true);
        string old = Path.Combine(s_stored, "v3", "bundle0.bin");
        Task<Outcome> upload = Task.Run(() => Workspace.Panel("upload", old, "--port", $"{broker.Address}/hall"));
        List<string> commands = [];
        while (await Task.WhenAny(upload, Task.Delay(10)) != upload)
        {
            while (panel.Heard.TryDequeue(out (string Topic, string Payload) heard))
            {
                if (heard.Topic.Contains("/command/", StringComparison.Ordinal))
                {
                    commands.Add(heard.Payload);
                    panel.Say(heard.Topic.Replace("/command/", "/answer/"), "ok bundle=2");
                }
            }
        }

        Outcome outcome = await upload;
        Assert.AreEqual((1, "version"), (outcome.ExitCode, string.Join("; ", commands)));
        Assert.MatchesRegex("hall +old +.*version 2.*Use 'panel flash' once", outcome.Output);
    }

    private static byte[] Resealed(byte[] bundle, int at, byte to) => BlockFile.Sealed([.. bundle[..at], to, .. bundle[(at + 1)..^4]]);

    private static async Task<Outcome> UploadAsync(string path, VirtualKiosk kiosk)
    {
        using TcpListener listener = new(IPAddress.Loopback, 0);
        listener.Start();
        Task board = Task.Run(() =>
        {
            using NetworkStream stream = listener.AcceptTcpClient().GetStream();
            using StreamReader reader = new(stream);
            using StreamWriter writer = new(stream) { AutoFlush = true };
            while (reader.ReadLine() is { } line)
            {
                writer.Write($"{kiosk.Ask(line)}\n");
            }
        });
        Outcome outcome = Workspace.Panel("upload", path, "--port", $"socket://{listener.LocalEndpoint}");
        Assert.AreEqual(0, outcome.ExitCode, outcome.Error);
        await board;
        return outcome;
    }

    private string Write(byte[] bytes, string name = "given.bin")
    {
        File.WriteAllBytes(_work[name], bytes);
        return _work[name];
    }
}
