using System.Text;

namespace PanelFw.Files;

/// <summary>The one place that reads the files users write.</summary>
internal static class InputFile
{
    private const int LargestText = 16 << 20;

    /// <summary>Reads a file, or a pipe, of at most <paramref name="limit"/> bytes.</summary>
    internal static byte[] ReadBytes(string path, int limit)
    {
        try
        {
            CommandInputs.Seek(path);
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
                    throw PanelException.BadInput(
                        path, 1, $"The file is larger than {limit >> 20} MB. "
                        + "Check that it is the right one, or make it smaller.");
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

    /// <summary>
    /// Reads UTF-8, or the encoding that a byte order mark names, with every kind of line ending made <c>\n</c>.
    /// Anything else is refused.
    /// </summary>
    internal static string ReadText(string path)
    {
        DecodedText decoded = new(ReadBytes(path, LargestText), Encoding.UTF8);
        string text = decoded.Text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        if (text.Contains('\0', StringComparison.Ordinal))
        {
            throw PanelException.BadInput(path, 1, "This is not a text file, or it is UTF-16 with no byte order mark. "
                + "Check that it is the right one, and save it as UTF-8.");
        }

        if (!decoded.IsExact)
        {
            int line = 1 + text.Split(DecodedText.Replacement, 2)[0].Count('\n');
            string cause = decoded.Encoding is UTF8Encoding ? "may be in Windows-1252 or another code page" : "is damaged";
            string encoding = decoded.Encoding.WebName.ToUpperInvariant();
            throw PanelException.BadInput(path, line, $"This line is not {encoding}; the file {cause}. Save it as UTF-8.");
        }

        // Some tools add a second mark, and DOS's copy adds an end-of-file character.
        return text.TrimStart('\uFEFF').TrimEnd('\x1A');
    }

    /// <summary>The text of a format that is ASCII but for names and comments, whose code page does not matter.</summary>
    internal static string AsciiText(byte[] bytes) => new DecodedText(bytes, Encoding.Latin1).Text;
}
