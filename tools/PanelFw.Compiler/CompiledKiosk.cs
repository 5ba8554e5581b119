using PanelFw.Compiler.Code;
using PanelFw.Compiler.Model;
using PanelFw.Compiler.Resolving;
using PanelFw.Compiler.Widgets;
using PanelFw.Compiler.Writing;

namespace PanelFw.Compiler;

/// <summary>A kiosk that is ready to run, the board that it is for, and the files that it was made from.</summary>
internal sealed record CompiledKiosk(BoardFile Board, KioskContent Content, BundlePlan Plan, JsonFile File, string[] Inputs)
{
    /// <summary>What <c>panel flash</c> gives the board.</summary>
    internal FittedBundle Flashed { get; } = Plan.ForFlash();

    /// <summary>The project of its C#, if it has any.</summary>
    internal CodeProject? Project { get; init; }

    /// <summary>Its C#, once that has been built.</summary>
    internal BuiltCode? Code { get; init; }

    /// <summary>What the simulated board has on its drive for the network.</summary>
    internal byte[]? NetworkSettings { get; init; }

    internal bool IsNetworked => Content.States is not null;

    internal bool HasCustomWidgets => Content.Widgets.Any(widget => widget.Section is CustomSection);

    internal byte[] Bundle => Flashed.Bytes;

    internal PageSection[] Pages => [.. Content.Pages.Select(page => page.Section)];

    /// <summary>The firmware that runs it.</summary>
    internal DeviceProgram Program =>
        DeviceBuild.Kiosk(Board) with { Resources = BoardDrive.Resources(Bundle), Code = Code, HasNetwork = IsNetworked };

    /// <summary>The same kiosk with its C# built, if it has any.</summary>
    internal CompiledKiosk WithCodeBuilt()
    {
        if (Project is null)
        {
            return this;
        }

        NamesSource.Write(Project);
        return this with { Code = CodeBuild.Run(Project) };
    }

    /// <summary>What <c>panel upload</c> gives it, or null if the kiosk must be flashed.</summary>
    internal FittedBundle? ForUpload() => BoardDrive.IsBuiltIn(Bundle) ? Plan.Fit(Kiosk.Bundle.MostUploaded) : Flashed;
}
