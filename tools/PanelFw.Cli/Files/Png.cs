using PanelFw.VirtualBoard;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.PixelFormats;

namespace PanelFw.Cli;

internal static class Png
{
    internal static byte[] Encode(Picture picture)
    {
        Rgb24[] pixels = [.. picture.Colors.Select(color => new Rgb24((byte)(color >> 16), (byte)(color >> 8), (byte)color))];
        using Image<Rgb24> image = Image.LoadPixelData(pixels, picture.Width, picture.Height);
        using MemoryStream file = new();
        image.SaveAsPng(file, new PngEncoder { ColorType = PngColorType.Rgb, BitDepth = PngBitDepth.Bit8 });
        return file.ToArray();
    }
}
