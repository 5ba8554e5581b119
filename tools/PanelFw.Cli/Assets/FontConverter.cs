using System.Text;

namespace PanelFw.Cli;

/// <summary>Turns a font file into the bytes that the firmware's Font takes.</summary>
internal static class FontConverter
{
    internal const int UsualSize = 16;
    internal const int SmallestSize = 6;
    internal const int LargestSize = 128;

    internal static IEnumerable<Rune> Ascii => Enumerable.Range(' ', 95).Select(code => new Rune(code));

    /// <summary>Converts those of the characters that the font has. A size of 0 is the usual one; a BDF font has only its own.</summary>
    /// <param name="name">A name in the Inter family, or a file.</param>
    /// <param name="folder">Where a relative file name starts from.</param>
    /// <param name="size">Pixels to the em.</param>
    /// <param name="characters">The characters wanted.</param>
    /// <param name="evenDigits">Whether the digits are to be of one width.</param>
    internal static byte[] Convert(string name, string folder, int size, IEnumerable<Rune> characters, bool evenDigits = false)
    {
        string path = Inter.Find(name) is null ? Path.Combine(folder, name) : name;
        HashSet<Rune> wanted = [.. characters.Where(rune => !Rune.IsControl(rune)).Append(new Rune(' '))];
        byte[] file = Inter.Find(name) ?? InputFile.ReadBytes(path, AssetLimits.LargestFile);
        try
        {
            Typeface face = file.AsSpan(0, Math.Min(4, file.Length)) switch
            {
                [0, 1, 0, 0] or [(byte)'O', (byte)'T', (byte)'T', (byte)'O'] or [(byte)'t', (byte)'r', (byte)'u', (byte)'e'] or [(byte)'w', (byte)'O', (byte)'F', _] =>
                    OutlineFont.Read(file, size == 0 ? UsualSize : size is >= SmallestSize and <= LargestSize ? size
                        : throw new InvalidDataException($"A font's size is {SmallestSize} to {LargestSize} pixels, not {size}."), wanted.Order(), evenDigits),
                _ when InputFile.AsciiText(file) is var text && text.TrimStart().StartsWith("STARTFONT", StringComparison.OrdinalIgnoreCase) => new BdfFont(text).Read(wanted),
                _ => throw new InvalidDataException("This is not a TTF, OTF or BDF font. Check that it is the right file."),
            };
            return (evenDigits ? face.WithEvenDigits() : face).ToBytes();
        }
        catch (InvalidDataException problem) when (problem.Source == typeof(FontConverter).Assembly.GetName().Name)
        {
            throw PanelException.BadInput(path, 1, problem.Message);
        }
        catch (Exception problem) when (problem is not PanelException)
        {
            // The font library has no one exception for a file whose tables are wrong.
            throw PanelException.BadInput(path, 1, $"The font is damaged or cut short ({problem.Message.TrimEnd('.')}). Get a whole copy.");
        }
    }
}
