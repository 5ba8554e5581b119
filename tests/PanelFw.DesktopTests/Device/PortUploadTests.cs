using System.Net;
using System.Net.Sockets;

namespace PanelFw.DesktopTests;

/// <summary>What an upload does with a panel's refusals. The panel here gives a list of answers, whatever it hears.</summary>
[TestClass]
public sealed class PortUploadTests
{
    [TestMethod]
    [DataRow("error Il n'y a plus de place. [flash]")]
    [DataRow("error Rien n'a commencé. [no-upload]")]
    public async Task CodeEndsTheUploadWhateverTheWords(string refusal)
    {
        (string? failure, int linesSent) = await UploadAsync("ok", refusal);
        Assert.EndsWith(refusal, failure);
        Assert.AreEqual(2, linesSent);
    }

    [TestMethod]
    public async Task LineThatNoiseSpoiltIsSentAgain() =>
        Assert.AreEqual((null, 4), await UploadAsync("ok", "error Data is in hex.", "ok", "ok"));

    [TestMethod]
    public async Task PanelThatSendsNoCodesStillHasItsCauseShown()
    {
        const string Full = "error The flash is full or failing.", NotBegun = "error No upload has begun.";
        (string? failure, _) = await UploadAsync("ok", Full, NotBegun, NotBegun);
        Assert.EndsWith($"keeps its pages: {Full} Then: {NotBegun}", failure);
    }

    [TestMethod]
    public void FirmwareGivesTheCodeForNoUpload() => Assert.EndsWith(". [no-upload]", Kiosks.Tiny.Start().Ask("commit"));

    private static async Task<(string? Failure, int LinesSent)> UploadAsync(params string[] answers)
    {
        using TcpListener listener = new(IPAddress.Loopback, 0);
        listener.Start();
        int heard = 0;
        Task panel = Task.Run(async () =>
        {
            using TcpClient client = await listener.AcceptTcpClientAsync();
            using StreamReader reader = new(client.GetStream());
            using StreamWriter writer = new(client.GetStream()) { AutoFlush = true };
            while (await reader.ReadLineAsync() is not null)
            {
                await writer.WriteLineAsync(answers[heard++]);
            }
        });

        string? failure = null;
        try
        {
            using HostPort host = new($"socket://{listener.LocalEndpoint}", 115_200);
            await new PortUpload(host).SendAsync([1, 2, 3], _ => { }, CancellationToken.None);
        }
        catch (PanelException problem)
        {
            failure = problem.Message;
        }

        await panel;
        return (failure, heard);
    }
}
