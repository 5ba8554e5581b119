using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace PanelFw.Assets;

/// <summary>
/// Opens a font by its name: one of the Inter family, or a file, perhaps with <c>#</c> and the number of one of its faces.
/// </summary>
internal static partial class FaceLoader
{
    internal const string Formats = "TTF, OTF, TTC, WOFF, WOFF2 or BDF";
    internal const int UsualSize = 16;
    internal const int SmallestSize = 6;
    internal const int LargestSize = 128;

    /// <summary>The file that a name stands for, and the face in it.</summary>
    internal static (string Path, int Face) Locate(string name, string folder)
    {
        if (Inter.Find(name) is not null)
        {
            return (name, 0);
        }

        string path = Path.Combine(folder, name);
        if (File.Exists(FileNames.Locate(path)) || Numbered().Match(name) is not { Success: true } parts)
        {
            return (path, 0);
        }

        int face = int.Parse(parts.Groups["face"].Value, CultureInfo.InvariantCulture);
        return (Path.Combine(folder, parts.Groups["file"].Value), face);
    }

    /// <summary>Opens it at so many pixels to the em. A size of 0 is the usual one; a BDF font has only its own.</summary>
    internal static Face Load(string name, string folder, int size)
    {
        (string path, int number) = Locate(name, folder);
        byte[] file = Inter.Find(name) ?? InputFile.ReadBytes(path, AssetLimits.LargestFont);
        if (FontFile.Faces(file) is not { } faces)
        {
            string text = InputFile.AsciiText(file);
            return text.TrimStart().StartsWith("STARTFONT", StringComparison.OrdinalIgnoreCase) ? new BdfFont(text).Read()
                : throw new InvalidDataException($"This is not a {Formats} font. Check that it is the right file.");
        }

        if (number >= faces.Length)
        {
            string known = string.Join(", ", faces.Select((face, i) => $"#{i} ({NameOf(face)})"));
            throw new InvalidDataException($"It has no face #{number}. It has {known}.");
        }

        if (size != 0 && size is < SmallestSize or > LargestSize)
        {
            throw new InvalidDataException($"A font's size is {SmallestSize} to {LargestSize} pixels, not {size}.");
        }

        try
        {
            return new OutlineFace(WithOutlines(faces[number]), size == 0 ? UsualSize : size);
        }
        catch (Exception problem) when (Skia.IsMissing(problem))
        {
            throw Skia.Missing("Fonts are read by HarfBuzz and drawn");
        }
    }

    private static FontTables WithOutlines(FontTables tables)
    {
        bool Has(params string[] tags) => tags.Any(tag => tables.GetValueOrDefault(tag).Length > 0);
        if (!Has("glyf", "CFF ", "CFF2"))
        {
            throw new InvalidDataException("Its glyphs are pictures, and not outlines. Use an outline font, or a BDF one.");
        }

        string[] needed = ["head", "hhea", "hmtx", "maxp", "cmap", .. Has("glyf") ? ["loca"] : Array.Empty<string>()];
        string? missing = needed.FirstOrDefault(tag => !Has(tag));
        return missing is null ? tables : throw FontBytes.Damaged($"it has no {missing} table");
    }

    /// <summary>A face's full name, as Windows would read it.</summary>
    private static string NameOf(FontTables face)
    {
        const int Windows = 3, FullName = 4;
        ReadOnlyMemory<byte> table = face.GetValueOrDefault("name", new byte[6]);
        FontBytes records = new FontBytes(table).Skip(2);
        for (int count = records.UInt16(), strings = records.UInt16(); count > 0; count--)
        {
            (int platform, int kind) = (records.UInt16(), records.Skip(4).UInt16());
            (int length, int offset) = (records.UInt16(), records.UInt16());
            if ((platform, kind) == (Windows, FullName))
            {
                return Encoding.BigEndianUnicode.GetString(new FontBytes(table).Skip(strings + offset).Take(length).Span);
            }
        }

        return "no name";
    }

    [GeneratedRegex(@"^(?<file>.+)#(?<face>[0-9]{1,3})$")]
    private static partial Regex Numbered();
}
