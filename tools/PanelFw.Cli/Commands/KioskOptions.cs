using System.CommandLine;

namespace PanelFw.Cli;

/// <summary>A kiosk's folder, and the options that put it on another board than its own.</summary>
internal sealed class KioskOptions
{
    private readonly Argument<string?> _folder = new("DIR");

    /// <summary>If there is something to do <paramref name="otherwise"/>, the folder may be left out.</summary>
    internal KioskOptions(Command command, string? otherwise = null)
    {
        _folder.Description = $"The folder of a kiosk.json. {otherwise}".TrimEnd();
        _folder.Arity = otherwise is null ? ArgumentArity.ExactlyOne : ArgumentArity.ZeroOrOne;
        command.Add(_folder);
        Board = new BoardOptions(command);
    }

    internal BoardOptions Board { get; }

    internal string? Folder(ParseResult call) => call.GetValue(_folder);

    /// <summary>The kiosk, with any C# of its own built.</summary>
    internal CompiledKiosk Compile(ParseResult call, string? folder = null, bool networked = false)
    {
        CompiledKiosk kiosk = KioskCompiler.Compile(folder ?? Folder(call)!, own => Board.ReadForDevice(call, own), networked);
        return kiosk.WithCodeBuilt();
    }

    internal CompiledKiosk Checked(ParseResult call, string? folder = null, bool networked = false)
    {
        CompiledKiosk kiosk = Compile(call, folder, networked);
        return kiosk.With(KioskTrial.Run(kiosk).Spare);
    }

    /// <summary>The kiosk's firmware and its bundle; or with no folder, the test card's firmware.</summary>
    internal (DeviceProgram Program, byte[]? Bundle) Program(ParseResult call, bool networked = false)
    {
        if (Folder(call) is null)
        {
            return networked
                ? throw PanelException.BadCall("The test card has no network. Name a kiosk's folder.")
                : (DeviceBuild.Firmware(Board.ReadForDevice(call)), null);
        }

        CompiledKiosk kiosk = Checked(call, networked: networked);
        return (kiosk.Program, kiosk.Bundle);
    }
}
