using SkiaSharp;

namespace PanelFw.Assets;

/// <summary>
/// Resizes pixels with Skia. They are premultiplied meanwhile, so that the colour of a clear pixel does not tint its
/// neighbours.
/// </summary>
internal static class PictureResizer
{
    // Rounding to 8 bits lightens a picture a little at each step, so those that are small enough get 16.
    private const int MostDeepPixels = 1 << 20;

    private static readonly SKSamplingOptions s_cubic = new(SKCubicResampler.CatmullRom), s_linear = new(SKFilterMode.Linear);

    internal static DecodedPicture Resize(DecodedPicture picture, int width, int height)
    {
        if ((width, height) == (picture.Width, picture.Height))
        {
            return picture;
        }

        SKSize size = new(picture.Width, picture.Height);
        SKBitmap bitmap = Premultiplied(picture);
        try
        {
            foreach ((SKSize next, SKSamplingOptions sampling) in Steps(size, new(width, height)))
            {
                using SKBitmap before = bitmap;
                (bitmap, size) = (Scaled(before, size, next, sampling), next);
            }

            return DecodedPicture.Of(bitmap);
        }
        finally
        {
            bitmap.Dispose();
        }
    }

    // Skia's filters skip pixels when they shrink, except that an exact halving averages each pair.
    // So a side is halved until it is near, stretched to one, two or four times what is wanted, and halved again.
    private static IEnumerable<(SKSize Size, SKSamplingOptions Sampling)> Steps(SKSize size, SKSize wanted)
    {
        static float Stretched(float side, float to) => side > 2 * to ? 4 * to : side > to ? 2 * to : to;
        SKSize Halved(int above) => new(
            size.Width / (size.Width > above * wanted.Width ? 2 : 1),
            size.Height / (size.Height > above * wanted.Height ? 2 : 1));
        while (Halved(above: 4) != size)
        {
            yield return (size = Halved(above: 4), s_linear);
        }

        yield return (size = new(Stretched(size.Width, wanted.Width), Stretched(size.Height, wanted.Height)), s_cubic);
        while (size != wanted)
        {
            yield return (size = Halved(above: 1), s_linear);
        }
    }

    private static SKBitmap Premultiplied(DecodedPicture picture)
    {
        SKImageInfo info = new(picture.Width, picture.Height, SKColorType.Rgba8888, SKAlphaType.Unpremul);
        using SKImage straight = SKImage.FromPixelCopy(info, picture.Rgba);
        SKBitmap bitmap = new(picture.Width, picture.Height, SKColorType.Rgba8888, SKAlphaType.Premul);
        straight.ReadPixels(bitmap.Info, bitmap.GetPixels());
        return bitmap;
    }

    // Half of an odd side ends within a pixel, so the sizes keep their fractions, and the bitmap has that pixel whole.
    private static SKBitmap Scaled(SKBitmap bitmap, SKSize from, SKSize to, SKSamplingOptions sampling)
    {
        SKColorType depth = to.Width * to.Height <= MostDeepPixels ? SKColorType.RgbaF16Clamped : SKColorType.Rgba8888;
        SKBitmap scaled = new((int)MathF.Ceiling(to.Width), (int)MathF.Ceiling(to.Height), depth, SKAlphaType.Premul);

        // Otherwise the shader takes a copy.
        bitmap.SetImmutable();
        SKMatrix scale = SKMatrix.CreateScale(to.Width / from.Width, to.Height / from.Height);
        using SKShader shader = bitmap.ToShader(SKShaderTileMode.Clamp, SKShaderTileMode.Clamp, sampling, scale);
        using SKPaint paint = new() { Shader = shader, BlendMode = SKBlendMode.Src };
        using SKCanvas canvas = new(scaled);
        canvas.DrawPaint(paint);
        return scaled;
    }
}
