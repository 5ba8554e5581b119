using ShimSkiaSharp;
using ShimSkiaSharp.Editing;

namespace PanelFw.Cli;

/// <summary>The drawing commands that Svg.Skia makes of a document.</summary>
internal static class SvgRecording
{
    /// <summary>A recording and those of its patterns, which the library's own searches pass over.</summary>
    internal static IEnumerable<SKPicture> WithPatterns(SKPicture picture) => picture.FindCommands<DrawPathCanvasCommand>()
        .Select(path => (path.Paint?.Shader as PictureShader)?.Src).OfType<SKPicture>().Distinct().SelectMany(WithPatterns).Prepend(picture);

    /// <summary>Gives embedded pictures mipmaps, without which a large one shrinks to moiré, and says whether there were any.</summary>
    internal static bool SmoothPictures(SKPicture picture) => WithPatterns(picture).ToList().Sum(part => part.ReplaceCommands(command =>
        command is DrawImageCanvasCommand { Sampling: not { UseCubic: false, Filter: SKFilterMode.Nearest } } image
            ? image with { Sampling = new(SKFilterMode.Linear, SKMipmapMode.Linear) }
            : command)) > 0;
}
