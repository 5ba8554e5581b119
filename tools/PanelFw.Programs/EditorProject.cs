namespace PanelFw.Programs;

/// <summary>
/// What a program's project file imports, so that an editor knows its classes. The tool itself needs no project.
/// </summary>
internal static class EditorProject
{
    private const string Folder = ".panel";
    private const string Name = "Program.props";

    /// <summary>Writes it, unless the program has no project.</summary>
    internal static void Update(ProgramSource source, BoardFile board)
    {
        if (!source.Program.Files.Any(file => file.EndsWith(".csproj", StringComparison.OrdinalIgnoreCase)))
        {
            return;
        }

        void Write(string name, string text) => OutputFiles.Update(Path.Combine(source.Program.Folder, Folder, name), text);
        Write(GitIgnore.FileName, "*\n");
        Write(ProgramSource.GeneratedName, source.Generated(board));
        Write("VirtualBoard.g.cs", ProgramCompiler.OnVirtualBoard);
        Write(Name, $"""
            <!-- Written by panel, for this computer. -->
            <Project>
              <PropertyGroup>
                <Nullable>annotations</Nullable>
              </PropertyGroup>
              <ItemGroup>
                <Compile Remove="{ProgramFolder.TestsName}/**" />
                <Compile Include="$(MSBuildThisFileDirectory)*.g.cs" />
                <Reference Include="{string.Join(';', ProgramCompiler.Libraries.Select(Dotnet.Escaped))}" Private="false" />
              </ItemGroup>
            </Project>

            """);
    }
}
