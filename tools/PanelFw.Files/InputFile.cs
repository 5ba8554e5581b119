using System.Text;
using System.Text.Unicode;

namespace PanelFw.Files;

/// <summary>The one place that reads the files users write.</summary>
internal static class InputFile
{
    private const int LargestText = 16 << 20;

    // UTF-32 comes before UTF-16, whose mark starts the same.
    private static readonly Encoding[] s_marked =
    [
        new UTF32Encoding(bigEndian: false, byteOrderMark: true, throwOnInvalidCharacters: true),
        new UTF32Encoding(bigEndian: true, byteOrderMark: true, throwOnInvalidCharacters: true),
        new UnicodeEncoding(bigEndian: false, byteOrderMark: true, throwOnInvalidBytes: true),
        new UnicodeEncoding(bigEndian: true, byteOrderMark: true, throwOnInvalidBytes: true),
    ];

    /// <summary>Reads a file, or a pipe, of at most <paramref name="limit"/> bytes.</summary>
    internal static byte[] ReadBytes(string path, int limit)
    {
        try
        {
            string found = FileNames.Locate(path);
            using FileStream file = File.OpenRead(found);

            // Under both names, since a new file of the name as it was written would take the place of the one that was found.
            CommandInputs.Add(found, path);
            using MemoryStream content = new();
            byte[] chunk = new byte[1 << 16];
            for (int count; (count = file.Read(chunk)) > 0;)
            {
                content.Write(chunk, 0, count);
                if (content.Length > limit)
                {
                    throw PanelException.BadInput(path, 1, $"The file is larger than {limit >> 20} MB. Check that it is the right one, or make it smaller.");
                }
            }

            return content.ToArray();
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw PanelException.BadInput(path, 1, problem switch
            {
                _ when Directory.Exists(FileNames.Locate(path)) => "This is a folder. Name a file in it.",
                FileNotFoundException or DirectoryNotFoundException or ArgumentException =>
                    $"There is no such file. {FileNames.Advice(path)}",
                PathTooLongException => "Its name is too long to be a file's.",
                UnauthorizedAccessException => "The file may not be read. Check its permissions.",
                _ => $"The file cannot be read: {problem.Message}",
            });
        }
    }

    /// <summary>Reads UTF-8, UTF-16 or UTF-32 text, with every kind of line ending made <c>\n</c>. Anything else is refused.</summary>
    internal static string ReadText(string path)
    {
        byte[] bytes = ReadBytes(path, LargestText);
        string text = WideEncoding(bytes) is { } wide ? DecodeWide(path, bytes, wide) : DecodeUtf8(path, bytes);
        return text.Contains('\0', StringComparison.Ordinal) ? throw NotText(path) : WithNewlines(text.TrimStart('\uFEFF').TrimEnd('\x1A'));
    }

    /// <summary>The text of a format in which only names and comments are not ASCII, so that their code page does not matter.</summary>
    internal static string AsciiText(byte[] bytes)
    {
        using StreamReader reader = new(new MemoryStream(bytes), WideEncoding(bytes) ?? Encoding.Latin1);
        return reader.ReadToEnd();
    }

    private static string WithNewlines(string text) => text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

    // Without a mark, UTF-16 shows by the zero beside its first character, which is ASCII in all our formats.
    internal static Encoding? WideEncoding(byte[] bytes) =>
        s_marked.FirstOrDefault(encoding => bytes.AsSpan().StartsWith(encoding.Preamble))
        ?? bytes switch { [> 0, 0, ..] => s_marked[2], [0, > 0, ..] => s_marked[3], _ => null };

    private static string DecodeWide(string path, byte[] bytes, Encoding encoding)
    {
        try
        {
            return encoding.GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            throw NotText(path);
        }
    }

    private static string DecodeUtf8(string path, byte[] bytes)
    {
        char[] text = new char[bytes.Length];
        Utf8.ToUtf16(bytes, text, out int read, out int written, replaceInvalidSequences: false);
        string valid = new(text, 0, written);
        return read == bytes.Length ? valid
            : bytes.Contains((byte)0) ? throw NotText(path)
            : throw PanelException.BadInput(
                path,
                WithNewlines(valid).Count('\n') + 1,
                $"The byte {bytes[read]:X2} is not UTF-8; the file may be in Windows-1252 or another code page. Save it as UTF-8.");
    }

    private static PanelException NotText(string path) =>
        PanelException.BadInput(path, 1, "This is not a text file, or it is damaged. Check that it is the right one, and save it as UTF-8.");
}
