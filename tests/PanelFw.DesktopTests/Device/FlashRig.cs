using System.Text;
using Mono.Cecil;
using PanelFw.StandInNanoff;

namespace PanelFw.DesktopTests;

/// <summary>Runs `panel` with the stand-in nanoff, a board's console on a pseudo-terminal, and an image that needs no packages.</summary>
internal sealed class FlashRig : IDisposable
{
    internal const string Started = "PanelFw 0.1.0 started with 31234 bytes of heap free.";

    /// <summary>The boot loader's text, heard at the wrong speed.</summary>
    internal static readonly byte[] Noise = [0x80, 0x00, 0xF8, 0x78, 0xFE];

    /// <summary>The header of the ping with which the runtime starts: a marker and 24 bytes, and no line end.</summary>
    internal static readonly byte[] Ping = [.. "NFPKTV1\0"u8, .. Enumerable.Repeat((byte)0x9C, 8), .. new byte[16]];

    private const string StandIn = "PanelFw.StandInNanoff";
    private const int LooksUntilPortIsBack = 5;

    private readonly Workspace _work = new();
    private readonly PseudoTerminal _port = new();

    internal FlashRig()
    {
        foreach (string file in new[] { StandIn, $"{StandIn}.dll" })
        {
            File.Copy(Path.Combine(AppContext.BaseDirectory, file), _work[file]);
        }

        // Like the real one, it asks for an earlier .NET than is installed.
        _work.Write(
            $"{StandIn}.runtimeconfig.json",
            """{ "runtimeOptions": { "framework": { "name": "Microsoft.NETCore.App", "version": "9.99.0" } } }""");
        Image = Build(padding: 0);
    }

    internal static Dictionary<string, uint> Native => new() { ["mscorlib"] = 0x1549C856, ["System.Device.Spi"] = 0x3F6E2A7E };

    internal static Runtime Matching => new("1.17.0.400", Native);

    internal string Nanoff => _work[StandIn];

    internal string Port => World.HasNativeUsb ? _work["ttyACM0"] : _port.Name;

    internal DeviceImage Image { get; set; }

    internal World World { get; set; } = new() { Published = [new("2.0.0.10", Native), Matching, new("1.17.0.90", Native)] };

    /// <summary>What the board sends each time that it starts.</summary>
    internal Func<byte[]> Boot { get; set; } = () => Printing(Started);

    /// <summary>Firmware at the far end of the port, in place of <see cref="Boot"/>.</summary>
    internal CabledBoard Board { get; private set; }

    public void Dispose()
    {
        Board?.Dispose();
        _port.Dispose();
        _work.Dispose();
    }

    internal static byte[] Printing(params string[] lines) =>
        [.. Noise, .. Ping, .. Encoding.UTF8.GetBytes(string.Concat(lines.Select(line => $"{line}\r\n")))];

    /// <summary>A program that refers to each assembly of <see cref="Native"/>, and has no native methods of its own.</summary>
    internal DeviceImage Build(int padding, string app = "App")
    {
        string Place(string name, uint checksum, int more, IEnumerable<string> references)
        {
            using ModuleDefinition module = ModuleDefinition.CreateModule(name, ModuleKind.Dll);
            references.ToList().ForEach(reference => module.AssemblyReferences.Add(new(reference, new Version(1, 0, 0, 0))));
            module.Write(_work[$"{name}.dll"]);
            byte[] header = [.. "NFMRK1\0\0"u8, .. new byte[12], .. BitConverter.GetBytes(checksum), .. new byte[100]];
            File.WriteAllBytes(_work[$"{name}.pe"], [.. header, .. new byte[more]]);
            return _work[$"{name}.dll"];
        }

        string program = Place(app, 0, padding, Native.Keys);
        return new DeviceImage([program, .. Native.Select(native => Place(native.Key, native.Value, 0, []))]);
    }

    /// <summary>Runs the kiosk's own firmware whenever <see cref="World"/> has a program, with that world's drive.</summary>
    internal void Plug(BoardFile file)
    {
        World.Save(_work.Folder);
        Board = new CabledBoard(file, _port, _work.Folder);
    }

    internal Outcome Panel(params string[] args)
    {
        World.Save(_work.Folder);
        BringPortBack();
        using StringWriter output = new User(Board), error = new();
        Task<int> run = Task.Run(() => Cli.Program.RunAsync(
            [.. args, "--port", Port, "--nanoff", Nanoff], output, error, (program, _, _) => Task.FromResult(ImageOf(program))));

        // A pseudo-terminal has no reset line, so the board starts again and again until it is heard.
        for (int looksAway = 0; !run.Wait(100);)
        {
            looksAway = File.Exists(Port) ? 0 : looksAway + 1;
            if (looksAway == LooksUntilPortIsBack)
            {
                BringPortBack();
            }

            _port.Write(Board is null ? Boot() : []);
        }

        World = World.Load(_work.Folder);
        return new Outcome(run.Result, output.ToString(), error.ToString());
    }

    internal string Succeeds(params string[] args)
    {
        Outcome outcome = Panel(args);
        Assert.AreEqual(0, outcome.ExitCode, outcome.Output + outcome.Error);
        return outcome.Output;
    }

    internal string Fails(params string[] args)
    {
        Outcome outcome = Panel(args);
        Assert.AreEqual(1, outcome.ExitCode, outcome.Output + outcome.Error);
        Assert.DoesNotContain("Done.", outcome.Output);
        return outcome.Error;
    }

    private void BringPortBack()
    {
        if (World.HasNativeUsb && !File.Exists(Port))
        {
            File.CreateSymbolicLink(Port, _port.Name);
        }
    }

    // The stand-in takes an image that names System.Net for one that has it.
    private DeviceImage ImageOf(DeviceProgram program)
    {
        if (!program.HasNetwork)
        {
            Image.Program = program;
            return Image;
        }

        DeviceImage networked = Build(padding: 0, "System.Net");
        File.AppendAllText(networked.Parts[^1], "System.Net");
        return networked;
    }

    /// <summary>Reads the output, and presses the reset button when told to.</summary>
    private sealed class User(CabledBoard board) : StringWriter
    {
        public override void WriteLine(string value)
        {
            base.WriteLine(value);
            if (value.EndsWith("Press the board's reset button.", StringComparison.Ordinal))
            {
                board?.Reset();
            }
        }
    }
}
