using System.Text;

namespace PanelFw.Cli;

/// <summary>Makes piped text UTF-8. Left alone, .NET uses the console's code page, which on Windows is seldom that.</summary>
internal static class StandardStreams
{
    internal static void UseUnicode()
    {
        // Windows's console takes UTF-16 with no change of its code page, which would outlast this program.
        if (OperatingSystem.IsWindows())
        {
            Console.InputEncoding = Console.OutputEncoding = Encoding.Unicode;
        }

        if (Console.IsInputRedirected)
        {
            // With a mark of its own, the strict encoding also serves for input that starts with one.
            UTF8Encoding strict = new(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true);
            Console.SetIn(new StreamReader(Console.OpenStandardInput(), strict, detectEncodingFromByteOrderMarks: true));
        }

        if (Console.IsOutputRedirected)
        {
            Console.SetOut(new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding()) { AutoFlush = true });
        }

        if (Console.IsErrorRedirected)
        {
            Console.SetError(new StreamWriter(Console.OpenStandardError(), new UTF8Encoding()) { AutoFlush = true });
        }
    }

    internal static IEnumerable<string> InputLines()
    {
        while (ReadLine() is { } line)
        {
            yield return line;
        }
    }

    private static string? ReadLine()
    {
        try
        {
            return Console.In.ReadLine();
        }
        catch (DecoderFallbackException)
        {
            throw PanelException.BadCall(
                "The piped text is not UTF-8. Save it as UTF-8; in Windows's cmd, first run 'chcp 65001'.");
        }
    }
}
