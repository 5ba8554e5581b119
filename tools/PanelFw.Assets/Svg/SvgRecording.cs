using ShimSkiaSharp;
using ShimSkiaSharp.Editing;

namespace PanelFw.Assets;

/// <summary>The drawing commands that Svg.Skia makes of a document.</summary>
internal static class SvgRecording
{
    /// <summary>A recording and those of its patterns, which the library's own searches pass over.</summary>
    internal static IEnumerable<SKPicture> WithPatterns(SKPicture picture) => picture.FindCommands<DrawPathCanvasCommand>()
        .Select(path => (path.Paint?.Shader as PictureShader)?.Src).OfType<SKPicture>()
        .Distinct().SelectMany(WithPatterns).Prepend(picture);

    /// <summary>Gives embedded pictures mipmaps, without which a large one shrinks to moiré.</summary>
    internal static void SmoothPictures(SKPicture picture)
    {
        foreach (SKPicture part in WithPatterns(picture).ToList())
        {
            part.ReplaceCommands(command =>
                command is DrawImageCanvasCommand { Sampling: not { UseCubic: false, Filter: SKFilterMode.Nearest } } image
                    ? image with { Sampling = new(SKFilterMode.Linear, SKMipmapMode.Linear) }
                    : command);
        }
    }
}
