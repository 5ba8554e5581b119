using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats.Bmp;
using SixLabors.ImageSharp.PixelFormats;

namespace PanelFw.Cli;

/// <summary>Reads the kinds of BMP from OS/2 that Skia does not: arrays, short palettes and runs of 24 bits.</summary>
internal static class RarePictures
{
    private static readonly Configuration s_formats = new(new BmpConfigurationModule());

    /// <summary>The picture, or null if it is none of those or is damaged.</summary>
    internal static DecodedPicture? Decode(byte[] file, long mostPixels)
    {
        try
        {
            // This decoder makes the best of a file that stops early, and leaves a depth that it does not know blank.
            if (Image.Identify(s_formats, file, out _) is not { PixelType.BitsPerPixel: <= 24 } info
                || (long)info.Width * info.Height > mostPixels || BitConverter.ToUInt32(file, 2) > file.Length)
            {
                return null;
            }

            using Image<Rgba32> image = Image.Load<Rgba32>(s_formats, file);
            byte[] pixels = new byte[4 * image.Width * image.Height];
            image.CopyPixelDataTo(pixels);
            return new(image.Width, image.Height, pixels);
        }
        catch (Exception problem) when (problem is not OutOfMemoryException)
        {
            // It has no one exception for a damaged file.
            return null;
        }
    }
}
