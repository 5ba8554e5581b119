using PanelFw.VirtualBoard;
using SkiaSharp;

namespace PanelFw.Assets;

internal static class Png
{
    internal static byte[] Encode(Picture picture)
    {
        try
        {
            using SKBitmap bitmap = new(picture.Width, picture.Height, SKColorType.Rgba8888, SKAlphaType.Opaque);
            bitmap.Pixels = [.. picture.Colors.Select(color => new SKColor((uint)color).WithAlpha(byte.MaxValue))];
            using SKData file = bitmap.Encode(SKEncodedImageFormat.Png, quality: 100);
            return file.ToArray();
        }
        catch (Exception problem) when (Skia.IsMissing(problem))
        {
            throw Skia.Missing("Pictures are written");
        }
    }
}
