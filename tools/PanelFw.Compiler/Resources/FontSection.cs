using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace PanelFw.Compiler.Resources;

/// <summary>One of a kiosk's fonts, as kiosk.json gives it.</summary>
internal sealed class FontSection
{
    [Description("The name that widgets use.")]
    public required string Id { get; init; }

    [Description($"A {FaceLoader.Formats} file, with #1 for a collection's second face; "
        + "or inter, inter-medium, inter-semibold, inter-bold, inter-light or inter-thin.")]
    public string File { get; init; } = "inter-medium";

    [Description("More font files, which are tried in turn for a character that `file` lacks."), Size(Items = 64)]
    public string[] Fallback { get; init; } = [];

    [Description("Pixels to the em. By default 14."), Range(FaceLoader.SmallestSize, FaceLoader.LargestSize)]
    public int Size { get; init; } = 14;

    [Description("Code points to include for the host's texts, in hex, such as 400-4FF. "
        + "The characters of this file's own texts are always included. ASCII is included wherever the host can set a text.")]
    [Size(Items = ushort.MaxValue)]
    public string[] Ranges { get; init; } = [];

    [Description("More characters to include."), Size(Characters = 2 * ushort.MaxValue)]
    public string Chars { get; init; } = "";
}
