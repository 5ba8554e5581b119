using System.Net;
using System.Net.Sockets;
using System.Text;
using CliWrap;
using CliWrap.Buffered;

namespace PanelFw.DesktopTests;

/// <summary>The tool on a console that is not UTF-8, as is usual on Windows. Elsewhere LC_ALL makes it so.</summary>
[TestClass]
public sealed class PipedTextTests
{
    private const string Line = "set message text Büro 21 € 家";

    [TestMethod]
    [DataRow("utf-8", false)]
    [DataRow("utf-8", true)]
    [DataRow("utf-16", true)]
    public async Task TextGoesInAndComesOutAsUtf8(string encodingName, bool marked)
    {
        Encoding encoding = Encoding.GetEncoding(encodingName);
        byte[] input = [.. marked ? encoding.Preamble : [], .. encoding.GetBytes($"{Line}\r\n")];
        (BufferedCommandResult run, string heard) = await SendAsync(input);
        Assert.AreEqual(Line, heard);
        Assert.AreEqual($"ok {Line}", run.StandardOutput.TrimEnd());
    }

    [TestMethod]
    public async Task OtherTextIsRefusedAndNotSent()
    {
        (BufferedCommandResult run, string heard) = await SendAsync(Encoding.Latin1.GetBytes("set message text Büro\n"));
        Assert.AreEqual((2, null), (run.ExitCode, heard));
        Assert.Contains("not UTF-8", run.StandardError);
    }

    [TestMethod]
    public async Task ErrorsAreUtf8Too() =>
        Assert.Contains("Büro-家", (await Panel("check", "Büro-家").ExecuteBufferedAsync(Encoding.UTF8)).StandardError);

    private static Command Panel(params string[] arguments) => CliWrap.Cli.Wrap("dotnet")
        .WithArguments([Sources.Tool, .. arguments])
        .WithEnvironmentVariables(variables => variables.Set("LC_ALL", "en_US.ISO-8859-1"))
        .WithValidation(CommandResultValidation.None);

    private static async Task<(BufferedCommandResult Run, string Heard)> SendAsync(byte[] input)
    {
        using TcpListener kiosk = new(IPAddress.Loopback, 0);
        kiosk.Start();
        Task<BufferedCommandResult> run = Panel("send", "--port", $"socket://{kiosk.LocalEndpoint}")
            .WithStandardInputPipe(PipeSource.FromBytes(input)).ExecuteBufferedAsync(Encoding.UTF8);
        using TcpClient host = await kiosk.AcceptTcpClientAsync().WaitAsync(TimeSpan.FromMinutes(2));
        using StreamReader reader = new(host.GetStream());
        string heard = (await reader.ReadLineAsync())?.TrimStart('\b');
        if (heard is not null)
        {
            await host.GetStream().WriteAsync(Encoding.UTF8.GetBytes($"ok {heard}\n"));
        }

        return (await run, heard);
    }
}
