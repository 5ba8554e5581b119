using System.Text.Json;

namespace PanelFw.Programs;

/// <summary>Fills a folder with the files that a new drawing program starts from.</summary>
internal static class ProgramTemplate
{
    internal const string Sample = "drawing";

    private const string Project = """
        <!-- For editors. The panel command compiles this folder by itself, and writes what is imported here. -->
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <OutputType>Exe</OutputType>
            <TargetFramework>net10.0</TargetFramework>
          </PropertyGroup>
          <Import Project=".panel/Program.props" Condition="Exists('.panel/Program.props')" />
        </Project>

        """;

    /// <summary>Throws, and writes nothing, if that would replace any file but the schema.</summary>
    /// <param name="folder">Where they go.</param>
    /// <param name="board">A board's name, or the path of its file from the folder.</param>
    internal static void Write(string folder, string board)
    {
        (string, byte[]) Text(string name, string text) => OutputFiles.Text(Path.Combine(folder, name), text);
        (string, byte[]) Copy(string name) =>
            (Path.Combine(folder, name), File.ReadAllBytes(Path.Combine(Sources.Sample(Sample), name)));
        (string Path, byte[])[] files =
        [
            Copy(ProgramFolder.MainName),
            Copy(Path.Combine(ProgramFolder.TestsName, "ProgramTests.cs")),
            Text("Program.csproj", Project),
            Text(ProgramFile.Name, $$"""
                {
                  "$schema": "{{ProgramFile.SchemaName}}",
                  "board": {{JsonSerializer.Serialize(board)}}
                }

                """),
        ];
        string kiosk = Path.Combine(folder, CodeProject.KioskFileName);
        if (files.Select(file => file.Path).Append(kiosk).FirstOrDefault(Path.Exists) is { } taken)
        {
            throw PanelException.BadCall($"{taken} exists already. Choose another folder.");
        }

        OutputFiles.Write([
            .. files,
            Text(ProgramFile.SchemaName, JsonSchema.Of<ProgramFile>()),
            .. GitIgnore.Including(Path.Combine(folder, GitIgnore.FileName), "artifacts/", "bin/", "obj/"),
        ]);
        ProgramFolder program = new(folder);
        BoardFile file = program.Board(null);
        EditorProject.Update(new(program, program.Sources), file with { Buffer = ProgramBuffer.Largest(file) });
    }
}
