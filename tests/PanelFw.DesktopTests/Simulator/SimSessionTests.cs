using System.Text;

namespace PanelFw.DesktopTests;

/// <summary>The simulator without its page.</summary>
[TestClass]
public sealed class SimSessionTests : IDisposable
{
    private readonly Workspace _work = new();

    public SimSessionTests() => _work.Write("kiosk.json", """{ "pages": [{ "id": "home", "widgets": [] }] }""");

    public void Dispose() => _work.Dispose();

    [TestMethod]
    public async Task LineSentDuringAPowerCutTakesNoOtherHostsAnswer()
    {
        using SimSession session = new(new(Compile, TextWriter.Null));
        object early = new(), late = new();
        TaskCompletionSource<object> answered = new(TaskCreationOptions.RunContinuationsAsynchronously);
        session.Wire.LineReceived += (line, host) => _ = line is [(byte)'o', (byte)'k', ..] && answered.TrySetResult(host);

        // The board goes silent as it loses its power.
        Action leave = session.Audience.Join(message =>
        {
            if (message.Contains("\"beep\"", StringComparison.Ordinal))
            {
                session.Wire.Carry("ping\n"u8.ToArray(), early);
            }
        });
        session.Obey("power-cut", this);
        leave();
        session.Send("ping\n"u8.ToArray(), late);

        Assert.AreNotSame(early, await answered.Task.WaitAsync(TimeSpan.FromMinutes(1)));
    }

    [TestMethod]
    public async Task FaultInTheToolsOwnBuildIsShownAndEndsNothing()
    {
        int builds = 0;
        Firmware CompileOnce() => builds++ == 0 ? Compile() : throw new InvalidOperationException("Oops.");
        using SimSession session = new(new(CompileOnce, TextWriter.Null));
        using CancellationTokenSource stop = new(TimeSpan.FromMinutes(1));
        bool isShown = false;
        session.Audience.Join(message =>
        {
            if (message.Contains("Oops.", StringComparison.Ordinal))
            {
                isShown = true;
                _ = stop.CancelAsync();
            }
        });

        File.SetLastWriteTimeUtc(_work["kiosk.json"], DateTime.UnixEpoch);

        await Assert.ThrowsAsync<OperationCanceledException>(() => session.FollowFilesAsync(stop.Token));
        Assert.IsTrue(isShown);
    }

    [TestMethod]
    public async Task ValueKeptJustBeforeTheToolStopsIsNotLost()
    {
        _work.Write("kiosk.json", """
            { "values": [{ "id": "count", "value": 0, "keep": true }], "pages": [{ "id": "home", "widgets": [] }] }
            """);

        Assert.AreEqual("ok", await AskOnceAsync("set count value 42"));
        Assert.AreEqual("ok 42", await AskOnceAsync("get count value"));
    }

    private async Task<string> AskOnceAsync(string command)
    {
        using SimSession session = new(new(Compile, TextWriter.Null) { SettingsFolder = _work["kept"] });
        TaskCompletionSource<string> answered = new(TaskCreationOptions.RunContinuationsAsynchronously);
        session.Wire.LineReceived += (line, host) => _ = host == this && answered.TrySetResult(Encoding.UTF8.GetString(line));
        session.Send(Encoding.UTF8.GetBytes($"{command}\n"), this);
        return (await answered.Task.WaitAsync(TimeSpan.FromMinutes(1))).TrimEnd();
    }

    private KioskFirmware Compile() => new(KioskCompiler.Compile(_work.Folder));
}
