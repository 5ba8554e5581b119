using System.Text;

namespace PanelFw.Files;

/// <summary>Bytes as text, in the encoding that their byte order mark names.</summary>
internal sealed class DecodedText
{
    /// <summary>What the text has in place of bytes that could not be decoded.</summary>
    internal const char Replacement = '\uFFFD';

    private readonly byte[] _bytes;

    /// <param name="bytes">A file's content.</param>
    /// <param name="unmarked">Its encoding if it has no mark.</param>
    internal DecodedText(byte[] bytes, Encoding unmarked)
    {
        using StreamReader reader = new(new MemoryStream(bytes), unmarked, detectEncodingFromByteOrderMarks: true);
        _bytes = bytes;
        Text = reader.ReadToEnd();
        Encoding = reader.CurrentEncoding;
    }

    internal string Text { get; }

    internal Encoding Encoding { get; }

    /// <summary>
    /// Whether every byte was decoded. Looking for <see cref="Replacement"/> would not do: a file may have that.
    /// </summary>
    internal bool IsExact => _bytes.AsSpan().EndsWith(Encoding.GetBytes(Text));
}
