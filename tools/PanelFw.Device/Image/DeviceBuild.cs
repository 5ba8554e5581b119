using System.Text.RegularExpressions;
using PanelFw.Benchmark;

namespace PanelFw.Device;

/// <summary>
/// A program for the device: its project, the Entry property that picks its Main if it has several, and its board if it needs
/// one.
/// </summary>
internal sealed record DeviceProgram(string Project, string Entry = "Main", BoardFile? Board = null)
{
    /// <summary>The binary resources that <see cref="Esp32.BuiltInBundle"/> reads, by their ids.</summary>
    internal IReadOnlyList<byte[]> Resources { get; init; } = [];

    /// <summary>The user's own code in it.</summary>
    internal BuiltCode? Code { get; init; }

    /// <summary>For a program with a Main of the user's own: compiles that against some libraries, to a path.</summary>
    internal Action<string[], string>? CompileMain { get; init; }

    /// <summary>The heap that it is known to need, for one that <c>panel check</c> does not measure.</summary>
    internal int LeastHeap { get; init; }

    internal bool HasNetwork { get; init; }

    /// <summary>The kinds of widget that a kiosk's image must have, a bit each.</summary>
    internal int Kinds { get; init; } = Omissions.AllKinds;

    /// <summary>What linking leaves out of it.</summary>
    internal Omissions Omissions => Omissions.For(Board!, Kinds, Code is not null);

    /// <summary>Whether linking also trims nanoFramework's libraries.</summary>
    internal bool TrimsLibraries { get; init; } = true;

    /// <summary>Whether it is merged and trimmed. The suite is not, since its launcher finds the tests by reflection.</summary>
    internal bool IsLinked => Board is not null;
}

/// <summary>Makes a program's image, from the packages of a NuGet source if one is given.</summary>
internal delegate Task<DeviceImage> DeviceBuilder(DeviceProgram program, string? source, CancellationToken cancel);

/// <summary>Compiles a program against nanoFramework's real packages. build/ has the steps that MSBuild takes.</summary>
internal static partial class DeviceBuild
{
    /// <summary>The entry of a drawing program's tests, which have a Main of their own.</summary>
    internal const string OwnTests = "OwnTests";

    internal static readonly DeviceProgram Tests = new("tests/PanelFw.DeviceTests") { LeastHeap = 76 * 1024 };
    internal static readonly DeviceProgram Counts = new("firmware/samples/PanelFw.Benchmark", "Counts");

    internal static DeviceProgram Firmware(BoardFile board) => new("firmware/PanelFw.Esp32", "Main", board);

    internal static DeviceProgram Kiosk(BoardFile board) => Firmware(board) with { Entry = "Kiosk" };

    internal static DeviceProgram Drawing(BoardFile board, Action<string[], string> compile) =>
        Firmware(board) with { Entry = "Drawing", CompileMain = compile };

    internal static DeviceProgram Benchmark(BoardFile board) =>
        Firmware(board with { Buffer = Workload.DefaultBytes }) with { Entry = "Benchmark" };

    internal static async Task<DeviceImage> RunAsync(DeviceProgram program, string? source, CancellationToken cancel)
    {
        string artifacts = Path.Combine(Sources.Artifacts, "device", program.Entry);
        if (program.Board is { } board)
        {
            OutputFiles.Update(Path.Combine(artifacts, "FlashedBoard.cs"), board.ToSource("FlashedBoard"));
            OutputFiles.Update(Path.Combine(artifacts, "FlashedCode.cs"), BuiltCode.FlashedSource(program.Code));
        }

        string[] arguments =
        [
            "build", Path.Combine(Sources.Root, program.Project),
            "--artifacts-path", artifacts, "--disable-build-servers", "--tl:off",
            "-p:ForDevice=true",
            $"-p:Entry={program.Entry}",
            "-p:Configuration=Release",
            $"-p:Graphics={program.Board?.Display.Graphics}",
            $"-p:UsbLink={program.Board?.HasUsbLink()}",
            $"-p:Network={program.HasNetwork}",
            $"-p:Linked={program.IsLinked}",
            $"-p:BuiltInBundle={program.Resources.Count > 0}",
            .. Source(source),
            .. CodeArguments(program.Code),
        ];
        if (await Dotnet.ErrorsAsync(arguments, cancel) is { } errors)
        {
            throw Failure(errors, program.Code);
        }

        string output = Path.Combine(artifacts, "bin", Path.GetFileName(program.Project), "release_netnano1.0");
        if (program.Code is { } code)
        {
            string assembly = Path.Combine(artifacts, "bin", "Code", "release_netnano1.0", $"{CodeProject.AssemblyName}.dll");
            string[] libraries = await File.ReadAllLinesAsync(Path.Combine(output, "assemblies.txt"), cancel);
            CodeBuild.RefuseUnportable(code.Project.Places, assembly, libraries);
        }

        DeviceImage image = program.IsLinked
            ? await LinkAsync(output, program, cancel)
            : new DeviceImage(await File.ReadAllLinesAsync(Path.Combine(output, "assemblies.txt"), cancel));
        image.Program = program;
        return image;
    }

    /// <summary>The arguments that make dotnet use a NuGet source in place of the usual ones.</summary>
    internal static string[] Source(string? source) =>
        source is null ? [] : ["--source", Directory.Exists(source) ? Path.GetFullPath(source) : source];

    private static string[] CodeArguments(BuiltCode? code) => code is null
        ? []
        : [$"-p:CodeProject={Dotnet.Escaped(Path.GetFullPath(code.Project.File))}", $"-p:CodeHasStructs={code.HasStructs}"];

    private static PanelException Failure(string errors, BuiltCode? code)
    {
        if (NuGetError().IsMatch(errors))
        {
            return RestoreFailure(errors);
        }

        return code is not null && errors.Contains(Path.GetFileName(code.Project.File), StringComparison.Ordinal)
            ? CodeBuild.Mistakes(code.Project, errors, code.Path)
            : PanelException.Failure($"The build for the device failed.\n{errors}");
    }

    private static async Task<DeviceImage> LinkAsync(string output, DeviceProgram program, CancellationToken cancel)
    {
        LinkedFolder folder = new(output);
        folder.Write(program);
        string project = Path.Combine(Sources.Root, "build", "Linked.proj");
        string[] arguments = ["msbuild", project, "-nologo", "-nodeReuse:false", "-tl:off", $"-p:Built={output}"];
        if (await Dotnet.ErrorsAsync(arguments, cancel) is { } errors)
        {
            throw PanelException.Failure($"nanoFramework's metadata processor failed.\n{errors}");
        }

        return folder.Read(program.Resources.Count, program.TrimsLibraries);
    }

    private static PanelException RestoreFailure(string errors)
    {
        string[] missing =
            [.. MissingPackage().Matches(errors).Select(match => match.Groups[1].Value).Distinct().Order(StringComparer.Ordinal)];
        return PanelException.Failure(
            (missing.Length > 0
                ? $"These packages are missing from your NuGet sources:\n  {string.Join("\n  ", missing)}\n"
                : $"nanoFramework's packages could not be restored:\n{errors}\n")
            + "Add a source that has them, in the versions of Directory.Packages.props, or name one with --source. "
            + "Drawing and the desktop tests work without them.");
    }

    [GeneratedRegex(@"error NU\d{4}|NuGet\.targets")]
    private static partial Regex NuGetError();

    [GeneratedRegex(@"(?:Unable to find package|information about) '?(nanoFramework(?:\.\w+)+)", RegexOptions.IgnoreCase)]
    private static partial Regex MissingPackage();
}
