using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace PanelFw.Programs;

/// <summary>program.json, which a program may do without. Its properties are the file's keys.</summary>
internal sealed class ProgramFile
{
    internal const string Name = "program.json";
    internal const string SchemaName = "program.schema.json";

    [Description("A name from `panel boards`, or a board file beside this one. By default cyd.")]
    public string Board { get; init; } = Boards.Default;

    [Description("Degrees clockwise from the glass's native orientation. By default the board's.")]
    [AllowedValues(0, 90, 180, 270)]
    public int? Rotation { get; init; }

    [Description("The most bytes that the frame buffer may take. By default as many as the board's heap can spare.")]
    [Range(1, int.MaxValue)]
    public int? Buffer { get; init; }

    [Description("Fonts to make classes of. A font file needs an entry only for another size than 16, or for more characters.")]
    public FontEntry[] Fonts { get; init; } = [];

    [Description("Pictures to make classes of. A picture file needs an entry only to be resized, coloured or dithered.")]
    public PictureEntry[] Pictures { get; init; } = [];
}

/// <summary>What becomes a class, whose <c>Create</c> makes it on the device.</summary>
internal abstract class AssetEntry
{
    [Description("The name of its class.")]
    public required string Class { get; init; }

    /// <param name="folder">Where its files are.</param>
    /// <param name="literals">The texts that the program's source has.</param>
    internal abstract AssetClass Convert(string folder, string literals);
}

internal sealed class FontEntry : AssetEntry
{
    [Description($"A {FaceLoader.Formats} file, with #1 for a collection's second face; "
        + "or inter, inter-medium, inter-semibold, inter-bold, inter-light or inter-thin.")]
    public string File { get; init; } = "inter-medium";

    [Description("Pixels to the em. By default 16."), Range(FaceLoader.SmallestSize, FaceLoader.LargestSize)]
    public int Size { get; init; } = FaceLoader.UsualSize;

    [Description("The characters to include. Without this or `ranges`: ASCII, and those of the program's own texts.")]
    public string Chars { get; init; } = "";

    [Description("Code points to include, in hex, such as 400-4FF.")]
    public string[] Ranges { get; init; } = [];

    internal override AssetClass Convert(string folder, string literals)
    {
        string source = Inter.Find(File) is null ? Path.Combine(folder, File) : File;
        FontRequest request = new([source], Size, Chars, Ranges, ProportionalDigits: false) { BesideAscii = literals };
        return AssetClass.OfFont(source, request.Convert());
    }
}

internal sealed class PictureEntry : AssetEntry
{
    [Description($"A {PictureDecoder.Formats} file.")]
    public required string File { get; init; }

    [Description("Resize to this width."), Range(1, 2048)]
    public int Width { get; init; }

    [Description("Resize to this height."), Range(1, 2048)]
    public int Height { get; init; }

    [Description("The colour for a picture that has only one, such as an icon: #rrggbb, #rgb or a CSS name.")]
    public string? Color { get; init; }

    [Description("Spread the error of RGB565, for photographs.")]
    public bool Dither { get; init; }

    [Description("The most bytes of heap that it may take. By default 16384."), Range(1, AssetClass.MostBytes)]
    public int Memory { get; init; } = 16_384;

    internal override AssetClass Convert(string folder, string literals)
    {
        string source = Path.Combine(folder, File);
        PictureRequest request = new(Width, Height, Dither, Memory) { Color = Color is null ? null : CssColors.Parse(Color) };
        return AssetClass.OfPicture(source, PictureConverter.Convert(source, request));
    }
}
