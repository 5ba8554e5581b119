using SkiaSharp;
using Svg;
using Svg.Model;
using Svg.Model.Services;
using Svg.Skia;

namespace PanelFw.Assets;

/// <summary>
/// Draws an SVG with Svg.Skia. A file can make that run for ever or overflow the stack, so only <see cref="SvgWorker"/> calls
/// this.
/// </summary>
internal static class SvgPainter
{
    internal static DecodedPicture Paint(byte[] file, PictureRequest request)
    {
        SvgDocument document = Load(PlainSvg.From(file));
        using SKSvg svg = new();
        svg.Settings.EnableJavaScript = false;
        svg.Settings.EnableBrokenImagePlaceholders = false;
        svg.Settings.TypefaceProviders = [new SvgTypefaces(document)];

        SKSize own = OwnSize(document) ?? SizeOfContent(svg, document);
        (int width, int height) = request.SizeFor("", own.Width, own.Height);
        SKSize viewport = Enlarge(document, own, Math.Max(width / own.Width, height / own.Height));
        SKPicture picture = Record(svg, document);

        // Skia fits letters to whole pixels, which spaces small ones unevenly, so text is drawn larger and shrunk.
        bool hasText = document.Descendants().OfType<SvgTextBase>().Any();
        int oversampling = hasText ? (width * height) switch { <= 480 * 320 => 4, <= 960 * 640 => 2, _ => 1 } : 1;
        return PictureResizer.Resize(Rasterise(picture, viewport, oversampling * width, oversampling * height), width, height);
    }

    private static DecodedPicture Rasterise(SKPicture picture, SKSize viewport, int width, int height)
    {
        using SKBitmap bitmap = new(width, height, SKColorType.Rgba8888, SKAlphaType.Premul);
        using SKCanvas canvas = new(bitmap);
        canvas.Clear();
        canvas.Scale(width / viewport.Width, height / viewport.Height);
        canvas.DrawPicture(picture);
        return DecodedPicture.Of(bitmap);
    }

    // Left to itself the library fetches pictures, elements, style sheets and fonts, from files and from the network.
    private static SvgDocument Load(byte[] file)
    {
        SvgDocument.ResolveExternalImages = ExternalType.None;
        SvgDocument.ResolveExternalElements = ExternalType.None;
        SvgDocument.ResolveExternalXmlEntites = ExternalType.None;
        SvgDocumentLoadOptions closed = new()
        {
            ProcessingMode = SvgProcessingMode.SecureStatic,
            ExternalResources = SvgExternalResourcePolicy.SameDocumentAndDataOnly,
        };
        using MemoryStream plain = new(file);
        return SvgService.Open(plain, new SvgParameters(null, null, null, closed))
            ?? throw new SvgException(1, "The SVG cannot be read. Save it again, as plain SVG.");
    }

    private static SKPicture Record(SKSvg svg, SvgDocument document)
    {
        _ = svg.FromSvgDocument(document)
            ?? throw new SvgException(1, "The SVG has nothing that can be drawn. Save it again, as plain SVG.");
        using IDisposable embeddedFonts = ((ISvgDocumentFontLoader)svg.AssetLoader).PushDocumentFonts(document);
        SvgText.Check(svg);
        SvgRecording.SmoothPictures(svg.Model!);
        return svg.RebuildFromModel()!;
    }

    // A side that is not given, or is a percentage, follows from the viewBox.
    private static SKSize? OwnSize(SvgDocument document)
    {
        SvgViewBox box = document.ViewBox;
        return (Pixels(document.Width), Pixels(document.Height), HasViewBox(document)) switch
        {
            ({ } width, { } height, _) => new(width, height),
            (_, _, false) => null,
            ({ } width, _, _) => new(width, width * box.Height / box.Width),
            (_, { } height, _) => new(height * box.Width / box.Height, height),
            _ => new(box.Width, box.Height),
        };
    }

    private static bool HasViewBox(SvgDocument document) => document.ViewBox is { Width: > 0, Height: > 0 };

    private static float? Pixels(SvgUnit length) => length.Value * length.Type switch
    {
        SvgUnitType.Pixel or SvgUnitType.User => 1,
        SvgUnitType.Inch => 96,
        SvgUnitType.Centimeter => 96 / 2.54f,
        SvgUnitType.Millimeter => 96 / 25.4f,
        SvgUnitType.Point => 96 / 72f,
        SvgUnitType.Pica or SvgUnitType.Em => 16,
        SvgUnitType.Ex => 8,
        _ => 0,
    } is > 0 and < float.PositiveInfinity and var pixels ? pixels : null;

    private static SKSize SizeOfContent(SKSvg svg, SvgDocument document) =>
        svg.FromSvgDocument(document)?.CullRect is { Right: > 1, Bottom: > 1 } content
            ? new(Pixels(document.Width) ?? content.Right, Pixels(document.Height) ?? content.Bottom)
            : throw new SvgException(1, "The SVG has no size. Give its <svg> a viewBox, or a width and a height.");

    /// <summary>
    /// Makes the document as large as it will be drawn, in the whole pixels that the library rounds to, and gives that size.
    /// </summary>
    private static SKSize Enlarge(SvgDocument document, SKSize own, float scale)
    {
        if (!HasViewBox(document))
        {
            document.ViewBox = new(0, 0, own.Width, own.Height);
        }

        // The rounding must not leave a clear sliver beside a viewBox that filled the picture.
        if (Math.Abs((own.Width / own.Height * document.ViewBox.Height / document.ViewBox.Width) - 1) < 0.005)
        {
            document.AspectRatio = new(SvgPreserveAspectRatio.none);
        }

        SKSize size = new(Math.Max(1, MathF.Round(own.Width * scale)), Math.Max(1, MathF.Round(own.Height * scale)));
        (document.Width, document.Height) = (size.Width, size.Height);
        return size;
    }
}
