using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace PanelFw.Assets;

/// <summary>
/// Has SVGs drawn by a <see cref="SvgWorker"/>, one at a time, since only a process can be stopped in the middle of Skia or
/// outlived when its stack overflows. The worker is kept for the next file, because starting it takes far longer than drawing
/// most.
/// </summary>
internal sealed class SvgProcess(TimeSpan deadline) : IDisposable
{
    private const string Advice = "Simplify its filters, patterns and dashes, or export it as a PNG.";

    private Process? _worker;

    internal DecodedPicture Draw(string path, byte[] file, PictureRequest request)
    {
        Process worker = Ready();
        using CancellationTokenSource timer = new(deadline);
        using CancellationTokenRegistration stopping = timer.Token.Register(worker.Kill);
        try
        {
            Send(new(worker.StandardInput.BaseStream), file, request);
            return Receive(new(worker.StandardOutput.BaseStream), path);
        }
        catch (IOException)
        {
            bool late = timer.IsCancellationRequested;
            worker.WaitForExit();
            throw PanelException.BadInput(path, 1,
                late ? $"The SVG was still not drawn after {deadline.TotalSeconds} seconds. {Advice}"
                : worker.ExitCode == SvgWorker.OutOfMemory
                    ? $"Drawing the SVG takes more than {SvgWorker.MostMemory >> 30} GB of memory. {Advice}"
                : "Drawing the SVG crashed, as it does when parts refer to each other without end. "
                    + "Simplify it, or export it as a PNG.");
        }
    }

    public void Dispose()
    {
        _worker?.Kill();
        _worker?.Dispose();
        _worker = null;
    }

    // What one file has left in memory must not count against the next.
    private Process Ready()
    {
        _worker?.Refresh();
        if (_worker is { HasExited: true } or { WorkingSet64: > SvgWorker.MostMemory / 4 })
        {
            Dispose();
        }

        return _worker ??= Start();
    }

    // The installed tool has no launcher, and under a test the process is not the tool, so this names the running .NET and
    // this assembly.
    private static Process Start()
    {
        string root = Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..");
        string dotnet = Path.GetFullPath(Path.Combine(root, OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet"));
        ProcessStartInfo start = new(dotnet, [Sources.Tool, SvgWorker.Argument])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            CreateNoWindow = true,
        };
        start.Environment["DOTNET_GCHeapHardLimit"] = $"{SvgWorker.MostMemory:X}";

        // A killed process would leave its debugger's pipes behind.
        start.Environment["DOTNET_EnableDiagnostics"] = "0";
        try
        {
            // An overflowing stack is printed, and the pipe must not fill.
            Process worker = Process.Start(start)!;
            worker.BeginErrorReadLine();
            return worker;
        }
        catch (Win32Exception problem)
        {
            throw PanelException.Failure(
                $"SVGs are drawn in a second process, and {dotnet} could not be started: {problem.Message}");
        }
    }

    private static void Send(BinaryWriter requests, byte[] file, PictureRequest request)
    {
        requests.Write(request.Width);
        requests.Write(request.Height);
        requests.Write(file.Length);
        requests.Write(file);
        requests.Flush();
    }

    private static DecodedPicture Receive(BinaryReader replies, string path)
    {
        switch ((SvgWorker.Reply)replies.ReadByte())
        {
            case SvgWorker.Reply.Picture:
                int width = replies.ReadInt32(), height = replies.ReadInt32();
                byte[] pixels = new byte[4 * width * height];
                replies.BaseStream.ReadExactly(pixels);
                return new(width, height, pixels);
            case SvgWorker.Reply.Mistake:
                throw PanelException.BadInput(path, replies.ReadInt32(), replies.ReadString());
            default:
                throw Skia.Missing("SVGs are drawn");
        }
    }
}
