using SkiaSharp;

namespace PanelFw.Assets;

/// <summary>A picture's pixels, row by row, as red, green, blue and alpha, not premultiplied.</summary>
internal sealed record DecodedPicture(int Width, int Height, byte[] Rgba)
{
    internal static DecodedPicture Of(SKBitmap bitmap)
    {
        using SKBitmap straight = new(bitmap.Width, bitmap.Height, SKColorType.Rgba8888, SKAlphaType.Unpremul);
        using SKPixmap pixels = bitmap.PeekPixels();
        pixels.ReadPixels(straight.Info, straight.GetPixels(), straight.RowBytes);
        return new(bitmap.Width, bitmap.Height, straight.Bytes);
    }
}

/// <summary>One pixel of a <see cref="DecodedPicture"/>, laid out as it is there.</summary>
internal readonly record struct Rgba(byte R, byte G, byte B, byte A);
