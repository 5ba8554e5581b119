namespace PanelFw.Compiler.Resources;

/// <summary>Something that can hardly be meant, and the section and the property of the file that it is in.</summary>
internal sealed record Warning(object Owner, string? Property, string Message)
{
    private const int LongestQuoted = 48;

    /// <summary>The start of a text, on one line and in quotes.</summary>
    internal static string Quote(string text)
    {
        string start = string.Concat(text.ReplaceLineEndings(" ").Replace('\t', ' ').EnumerateRunes().Take(LongestQuoted));
        return $"\"{start}{(text.EnumerateRunes().Count() > LongestQuoted ? "..." : "")}\"";
    }
}
