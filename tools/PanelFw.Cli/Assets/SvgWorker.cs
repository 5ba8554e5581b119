namespace PanelFw.Cli;

/// <summary>The tool as the child process that <see cref="SvgProcess"/> starts. It draws each SVG that comes on its input, until that closes.</summary>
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

    /// <summary>Draws on one thread. Another takes the requests, and so sees at once if the tool has gone, while this one watches the memory, Skia's included.</summary>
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
    private static void Serve()
    {
        using BinaryReader requests = new(Console.OpenStandardInput());
        BinaryWriter replies = new(new BufferedStream(Console.OpenStandardOutput()));
        Console.SetOut(TextWriter.Null);
        while (true)
        {
            PictureRequest request = new(requests.ReadInt32(), requests.ReadInt32());
            byte[] file = requests.ReadBytes(requests.ReadInt32());
            new Thread(() => Answer(replies, file, request), StackSize) { IsBackground = true }.Start();
        }
    }

    private static void Answer(BinaryWriter replies, byte[] file, PictureRequest request)
    {
        try
        {
            DecodedPicture picture = SvgPainter.Paint(file, request);
            replies.Write((byte)Reply.Picture);
            replies.Write(picture.Width);
            replies.Write(picture.Height);
            replies.Write(picture.Rgba);
        }
        catch (Exception problem) when (Skia.IsMissing(problem) || problem is PanelException { Cause: null })
        {
            replies.Write((byte)Reply.NoSkia);
        }
        catch (OutOfMemoryException)
        {
            Environment.Exit(OutOfMemory);
        }
        catch (Exception problem)
        {
            // The library has no one exception for a file that it cannot make sense of.
            replies.Write((byte)Reply.Mistake);
            replies.Write((problem as SvgException)?.Line ?? 1);
            replies.Write(problem switch
            {
                SvgException => problem.Message,
                PanelException { Cause: { } cause } => cause,
                _ => $"The SVG cannot be drawn: {problem.Message.TrimEnd('.')}. Save it again as plain SVG, or export it as a PNG.",
            });
        }

        replies.Flush();
    }
}
