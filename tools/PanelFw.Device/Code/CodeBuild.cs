using System.Text.RegularExpressions;
using Mono.Cecil;

namespace PanelFw.Device;

/// <summary>
/// Compiles a kiosk's C# for the simulator, and refuses what would not work on the device. build/Kiosk.targets has the steps.
/// </summary>
internal static partial class CodeBuild
{
    // Kiosk.targets gives this after the errors of compiling against CoreLibrary.
    private const string ForDeviceOnly = "error PANEL1";

    private const string OneThread =
        "Your code has one thread, and of Thread only Sleep. Do that work in Tick, or in Main's loop.";

    /// <summary>Builds a project that has been prepared.</summary>
    internal static BuiltCode Run(CodeProject project)
    {
        CommandInputs.Add([.. project.Inputs, Path.Combine(project.Folder, "Directory.Build.props")]);
        string assembly = project.Own("artifacts", "bin", "Code", "debug", $"{CodeProject.AssemblyName}.dll");
        string[] arguments =
        [
            "build", Path.GetFullPath(project.File), "--configuration", "Debug", "--disable-build-servers", "--tl:off",
            "-p:GenerateFullPaths=true",
        ];
        if (Dotnet.ErrorsAsync(arguments, CancellationToken.None).GetAwaiter().GetResult() is { } errors)
        {
            throw Mistakes(project, errors, errors.Contains(ForDeviceOnly, StringComparison.Ordinal) ? assembly : null);
        }

        BuiltCode code = BuiltCode.Read(project, assembly) with { Packages = File.ReadAllLines(project.Own("packages.txt")) };
        if (code.Packages.Length == 0)
        {
            RefuseUnportable(project.Places, project.Own("AsForDevice.dll"), Directory.GetFiles(project.Own("device")));
        }

        return code;
    }

    /// <summary>Throws if the code, as compiled for the device against some libraries, has what breaks there.</summary>
    internal static void RefuseUnportable(SourcePlaces places, string assembly, IEnumerable<string> libraries)
    {
        using ProgramAssemblies resolver = new([assembly], libraries);
        using ModuleDefinition module =
            ModuleDefinition.ReadModule(assembly, new() { AssemblyResolver = resolver, ReadSymbols = true });
        string[] faults =
        [
            .. from type in module.GetTypes()
               from fault in Portability.Faults(type).Concat(Portability.FalseOverrides(type)).Concat(Portability.Threads(type))
               where fault.What != Portability.FloatingPoint
               let place = places.Of(fault.Member, fault.Instruction) ?? places.Start
               select $"{place}: {SourcePlaces.Name(fault.Member)} would break on the device. It has {fault.What}.",
            .. Portability.SizeFaults(assembly)
                .Select(fault => $"{places.Start}: The code would break on the device. It has {fault}: an assembly holds 64 KB."),
        ];
        if (faults.Length > 0)
        {
            throw PanelException.BadInput(faults.Distinct());
        }
    }

    /// <summary>An error of the compiler's, as a sentence without the advice that does not hold here.</summary>
    internal static string Reworded(string message) =>
        message.Contains(nameof(VirtualBoard.VirtualThread), StringComparison.Ordinal)
            ? OneThread
            : $"{message.Split(" (are you missing")[0].Split(" and no accessible extension method")[0].TrimEnd('.')}.";

    /// <summary>The compiler's errors, as <c>FILE:LINE: message</c>.</summary>
    /// <param name="project">What was compiled.</param>
    /// <param name="errors">What MSBuild said.</param>
    /// <param name="forDesktop">The assembly that was made for .NET, if only the compilation for the device has failed.</param>
    internal static PanelException Mistakes(CodeProject project, string errors, string? forDesktop)
    {
        using ModuleDefinition? module =
            forDesktop is null ? null : ModuleDefinition.ReadModule(forDesktop, new() { ReadSymbols = true });
        string Explain(Match error)
        {
            (string file, int line) = (error.Groups["file"].Value, int.Parse(error.Groups["line"].Value, provider: null));
            return $"{project.Places.Of(file, line)}: {WithCause(Reworded(error.Groups["message"].Value), file, line)}";
        }

        string WithCause(string message, string file, int line)
        {
            if (module is null || message == OneThread)
            {
                return message;
            }

            if (message.Contains("IsVolatile", StringComparison.Ordinal))
            {
                return "nanoFramework has no volatile, and needs none: its threads take turns. Leave it out.";
            }

            string who = SourcePlaces.MethodAt(module, file, line) is { } method ? SourcePlaces.Name(method) : "This";
            string advice = MissingName().IsMatch(message)
                ? $" If a package of nanoFramework's has it, name that as a DevicePackage in {Path.GetFileName(project.File)}."
                : "";
            return $"{who} uses what nanoFramework lacks. {message}{advice}";
        }

        string[] mistakes = [.. CompilerError().Matches(errors).Select(Explain).Distinct()];
        return mistakes.Length > 0
            ? PanelException.BadInput(mistakes)
            : PanelException.Failure($"{project.File} could not be built.\n{errors}");
    }

    // Generic types and tasks are in no package.
    [GeneratedRegex(@"name '(?!Task')\w+' (could not be found|does not exist)")]
    private static partial Regex MissingName();

    [GeneratedRegex(
        @"^(?<file>.+?)\((?<line>\d+)[\d,]*\): error CS\d+: (?<message>.*?)(?: \[[^\[]*proj[^\[]*\])?$",
        RegexOptions.Multiline)]
    private static partial Regex CompilerError();
}
