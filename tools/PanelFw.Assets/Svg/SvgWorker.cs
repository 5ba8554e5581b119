namespace PanelFw.Assets;

/// <summary>
/// The tool as the child process that <see cref="SvgProcess"/> starts. It draws each SVG that comes on its input, until that
/// closes.
/// </summary>
internal static class SvgWorker
{
    internal const string Argument = "--svg-worker";

    /// <summary>The exit code when a file takes more than <see cref="MostMemory"/>.</summary>
    internal const int OutOfMemory = 3;

    internal const long MostMemory = 1L << 30;

    // Room for the deepest nesting that is let through, whatever a platform gives its first thread.
    private const int StackSize = 16 << 20;

    private static readonly TimeSpan s_watchEvery = TimeSpan.FromMilliseconds(50);

    /// <summary>A reply's first byte. A picture's width, height and pixels follow, or a mistake's line and cause.</summary>
    internal enum Reply : byte
    {
        Picture,
        Mistake,
        NoSkia,
    }

    /// <summary>Watches the memory, Skia's included, while another thread takes the requests.</summary>
    internal static int Run()
    {
        Task serving = Task.Factory.StartNew(Serve, TaskCreationOptions.LongRunning);
        while (Task.WaitAny([serving], s_watchEvery) < 0)
        {
            if (Environment.WorkingSet > MostMemory)
            {
                return OutOfMemory;
            }
        }

        return 0;
    }

    // A request is a width, a height, a length and the file. The end of the input throws, which ends the task.
    // Each file is drawn on a thread of its own, so that this happens at once if the tool is killed meanwhile.
    private static void Serve()
    {
        using BinaryReader requests = new(Console.OpenStandardInput());
        Stream replies = Console.OpenStandardOutput();
        Console.SetOut(TextWriter.Null);
        while (true)
        {
            PictureRequest request = new(requests.ReadInt32(), requests.ReadInt32());
            byte[] file = requests.ReadBytes(requests.ReadInt32());
            new Thread(() => replies.Write(Answer(file, request)), StackSize) { IsBackground = true }.Start();
        }
    }

    private static byte[] Answer(byte[] file, PictureRequest request)
    {
        using MemoryStream bytes = new();
        using BinaryWriter reply = new(bytes);
        try
        {
            DecodedPicture picture = SvgPainter.Paint(file, request);
            reply.Write((byte)Reply.Picture);
            reply.Write(picture.Width);
            reply.Write(picture.Height);
            reply.Write(picture.Rgba);
        }
        catch (Exception problem) when (Skia.IsMissing(problem) || problem is PanelException { Cause: null })
        {
            reply.Write((byte)Reply.NoSkia);
        }
        catch (OutOfMemoryException)
        {
            Environment.Exit(OutOfMemory);
        }
        catch (Exception problem)
        {
            // The library has no one exception for a file that it cannot make sense of.
            reply.Write((byte)Reply.Mistake);
            reply.Write((problem as SvgException)?.Line ?? 1);
            reply.Write(problem switch
            {
                SvgException => problem.Message,
                PanelException { Cause: { } cause } => cause,
                _ => $"The SVG cannot be drawn: {problem.Message.TrimEnd('.')}. "
                    + "Save it again as plain SVG, or export it as a PNG.",
            });
        }

        return bytes.ToArray();
    }
}
