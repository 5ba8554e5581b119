namespace PanelFw.Programs;

/// <summary>A program that has compiled for both runtimes.</summary>
/// <param name="Source">Its C#.</param>
/// <param name="Board">Its board, with the buffer that <c>MyBoard</c> has.</param>
/// <param name="Image">Its assembly for the virtual board.</param>
/// <param name="TableBytes">The heap that its image takes before Main begins.</param>
internal sealed record BuiltProgram(ProgramSource Source, BoardFile Board, byte[] Image, int TableBytes)
{
    internal ProgramFolder Folder => Source.Program;

    /// <summary>The firmware that runs it.</summary>
    internal DeviceProgram Firmware => DeviceBuild.Drawing(Board, new ProgramCompiler(Folder, Source.Trees(Board)).ForDevice);
}

/// <summary>Takes a folder of C# through the compiler and a trial, and finds the frame buffer that it has room for.</summary>
internal static class ProgramBuilder
{
    // A trial sees only some of what a program may do.
    private const int SpareBytes = 6 * 1024;

    private static readonly Lazy<(string Name, byte[] Bytes)[]> s_deviceLibraries = new(() => [.. DeviceReferences.Files()]);

    /// <param name="folder">The program.</param>
    /// <param name="board">Its board. With a buffer of 0, it gets the largest that the heap can spare.</param>
    internal static (BuiltProgram Program, ProgramReport Report) Build(ProgramFolder folder, BoardFile board)
    {
        ProgramSource source = new(folder, folder.Sources);
        bool isChosen = board.Buffer != 0;
        board = isChosen ? board : board with { Buffer = ProgramBuffer.Largest(board) };
        EditorProject.Update(source, board);
        BuiltProgram program = Compile(source, board);
        ProgramReport report = ProgramTrial.Run(program);
        long lacking = report.Heap + SpareBytes - board.SureHeap;
        if (!isChosen && lacking > 0 && report.BufferBytes == board.Buffer)
        {
            board = board with { Buffer = ProgramBuffer.Within(board, (int)(board.Buffer - lacking)) };
            program = program with { Board = board, Image = new ProgramCompiler(folder, source.Trees(board)).ForVirtualBoard() };
            report = ProgramTrial.Run(program);
        }

        return (program, report.HeldTo(program));
    }

    private static BuiltProgram Compile(ProgramSource source, BoardFile board)
    {
        ProgramCompiler compiler = new(source.Program, source.Trees(board));
        byte[] image = compiler.ForVirtualBoard();
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("panel");
        try
        {
            string Write(string name, byte[] bytes)
            {
                File.WriteAllBytes(Path.Combine(scratch.FullName, name), bytes);
                return Path.Combine(scratch.FullName, name);
            }

            string[] libraries = [.. s_deviceLibraries.Value.Select(library => Write(library.Name, library.Bytes))];
            compiler.ForDevice(libraries, Path.Combine(scratch.FullName, "AsForDevice.dll"));
            return new(source, board, image, ImageHeap.BytesOfProgram(board, Write($"{CodeProject.AssemblyName}.dll", image)));
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }
}
