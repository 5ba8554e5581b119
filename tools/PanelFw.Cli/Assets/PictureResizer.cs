using SkiaSharp;

namespace PanelFw.Cli;

/// <summary>Resizes pixels with Skia. They are premultiplied meanwhile, so that the colour of a clear pixel does not tint its neighbours.</summary>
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

        SKBitmap bitmap = Premultiplied(picture);
        try
        {
            foreach ((int across, int down, SKSamplingOptions sampling) in Steps(picture, width, height))
            {
                using SKBitmap before = bitmap;
                SKColorType depth = (long)across * down <= MostDeepPixels ? SKColorType.RgbaF16Clamped : SKColorType.Rgba8888;
                bitmap = before.Resize(new SKImageInfo(across, down, depth, SKAlphaType.Premul), sampling)
                    ?? throw PanelException.Failure($"There is not the memory to resize a picture of {picture.Width}x{picture.Height}. Scale it down first.");
            }

            return DecodedPicture.Of(bitmap);
        }
        finally
        {
            bitmap.Dispose();
        }
    }

    private static SKBitmap Premultiplied(DecodedPicture picture)
    {
        using SKImage straight = SKImage.FromPixelCopy(new(picture.Width, picture.Height, SKColorType.Rgba8888, SKAlphaType.Unpremul), picture.Rgba);
        SKBitmap bitmap = new(picture.Width, picture.Height, SKColorType.Rgba8888, SKAlphaType.Premul);
        straight.ReadPixels(bitmap.Info, bitmap.GetPixels());
        return bitmap;
    }

    // One side at a time, and first the one that shrinks more, which keeps the pictures between small.
    private static IEnumerable<(int Width, int Height, SKSamplingOptions Sampling)> Steps(DecodedPicture picture, int width, int height)
    {
        IEnumerable<(int Length, SKSamplingOptions Sampling)> across = Steps(picture.Width, width), down = Steps(picture.Height, height);
        return (long)picture.Width * height >= (long)picture.Height * width
            ? [.. across.Select(step => (step.Length, picture.Height, step.Sampling)), .. down.Select(step => (width, step.Length, step.Sampling))]
            : [.. down.Select(step => (picture.Width, step.Length, step.Sampling)), .. across.Select(step => (step.Length, height, step.Sampling))];
    }

    // Skia's filters skip pixels when they shrink, except that an exact halving averages each pair.
    // So a side is stretched to the wanted length times a power of two, and then halved.
    private static IEnumerable<(int Length, SKSamplingOptions Sampling)> Steps(int from, int to)
    {
        int length = to;
        while (length < from)
        {
            length *= 2;
        }

        if (length != from)
        {
            // The cubic filter is slow, and its sharpness would not outlast more than two halvings.
            yield return (length, length <= 4 * to ? s_cubic : s_linear);
        }

        while (length > to)
        {
            length /= 2;
            yield return (length, s_linear);
        }
    }
}
