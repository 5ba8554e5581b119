using Mono.Cecil;
using PanelFw.Esp32;

namespace PanelFw.Device;

/// <summary>
/// The folder in a program's build output that has its merged and trimmed assemblies, and then their .pe files.
/// </summary>
internal sealed class LinkedFolder(string output)
{
    private readonly string _folder = Path.Combine(output, "linked");

    private string List => Path.Combine(_folder, "assemblies.txt");

    /// <summary>Links what build/PortableExecutable.targets has listed, in place of whatever was there.</summary>
    internal void Write(DeviceProgram program)
    {
        string[] own = File.ReadAllLines(Path.Combine(output, "own.txt"));
        string[] libraries = [.. File.ReadAllLines(Path.Combine(output, "assemblies.txt")).Except(own)];
        string? code = program.CompileMain is null ? null : Path.Combine(output, $"{CodeProject.AssemblyName}.dll");
        program.CompileMain?.Invoke([.. own.Skip(1), .. libraries], code!);
        using ProgramAssemblies assemblies = code is null ? new(own, libraries)
            : program.Entry == DeviceBuild.OwnTests ? new([code, .. own.Skip(1)], libraries)
            : OwnMain.CalledBy(new([.. own, code], libraries, code));
        program.Omissions.ApplyTo(assemblies);
        using Linker linker = new(new LinkPlan(assemblies, new Reach(assemblies, [assemblies.Program.EntryPoint])));
        if (program.Resources is [_, ..] resources)
        {
            linker.Modules[^1].Resources.Add(BinaryResources.Create(BuiltInBundle.Name, resources));
        }

        if (Directory.Exists(_folder))
        {
            Directory.Delete(_folder, recursive: true);
        }

        Directory.CreateDirectory(_folder);
        foreach (ModuleDefinition module in linker.Modules)
        {
            module.Write(Path.Combine(_folder, module.Name));
        }

        IEnumerable<string> parts = linker.Modules.Reverse().Select(module => Path.Combine(_folder, module.Name));
        File.WriteAllLines(List, [.. parts, .. libraries]);
    }

    /// <summary>Checks what the metadata processor made of them, and adds the libraries.</summary>
    internal DeviceImage Read(int resources, bool trimsLibraries)
    {
        DeviceImage image = new(File.ReadAllLines(List));
        if (trimsLibraries)
        {
            image.TrimLibraries(Path.Combine(_folder, "trimmed"));
        }

        foreach (string part in image.Parts)
        {
            new PeFile(part).CheckLimits();
        }

        HashSet<int> ids = [.. new PeFile(image.Parts[^1]).ResourceIds];
        return ids.IsSupersetOf(Enumerable.Range(0, resources))
            ? image
            : throw PanelException.Failure(
                "The metadata processor gave the bundle's resources other ids than the firmware reads. "
                + "Use the version that Directory.Packages.props names.");
    }
}
