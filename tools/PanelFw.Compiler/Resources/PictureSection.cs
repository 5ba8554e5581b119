using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace PanelFw.Compiler.Resources;

/// <summary>One of a kiosk's pictures, as kiosk.json gives it.</summary>
internal sealed class PictureSection
{
    [Description("The name that widgets use.")]
    public required string Id { get; init; }

    [Description($"A {PictureDecoder.Formats} file.")]
    public required string File { get; init; }

    [Description("Resize to this width."), Range(1, 480)]
    public int Width { get; init; }

    [Description("Resize to this height."), Range(1, 480)]
    public int Height { get; init; }

    [Description("The colour for a picture that has only one, such as an icon: "
        + "#rrggbb, #rgb, a CSS name, or a theme colour's name.")]
    public string? Color { get; init; }

    [Description("Whether to dither it, which hides bands of colour in a photograph.")]
    public bool Dither { get; init; }
}
