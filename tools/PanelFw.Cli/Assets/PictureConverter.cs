using PanelFw.Display;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;
using SixLabors.ImageSharp.Processing;

namespace PanelFw.Cli;

/// <summary>How to convert a picture. A width or height of 0 follows from the other, or from the picture.</summary>
internal sealed record PictureRequest(int Width = 0, int Height = 0, bool Dither = false, int Memory = AssetLimits.LargestArray, bool Smallest = false);

/// <summary>Turns a picture file into the words that the firmware's Bitmap takes.</summary>
internal static class PictureConverter
{
    internal static ushort[] Convert(string path, PictureRequest request) => Convert(path, InputFile.ReadBytes(path, AssetLimits.LargestFile), request);

    internal static ushort[] Convert(string path, byte[] file, PictureRequest request)
    {
        DecodedPicture decoded = PictureDecoder.Decode(path, file);
        using Image<Rgba32> image = Image.LoadPixelData<Rgba32>(decoded.Rgba, decoded.Width, decoded.Height);
        Resize(path, image, request);
        Rgba32[] pixels = new Rgba32[image.Width * image.Height];
        image.CopyPixelDataTo(pixels);
        if (request.Dither)
        {
            Dither(pixels, image.Width);
        }

        return BitmapEncoder.Cheapest(pixels, image.Width, request, out int smallest)
            ?? throw PanelException.BadInput(path, 1, $"At {image.Width}x{image.Height} the picture takes {smallest:N0} bytes, more than the {request.Memory:N0} it may. Give it a smaller size.");
    }

    private static void Resize(string path, Image<Rgba32> image, PictureRequest request)
    {
        long Scaled(int side, int to, int from) => to == 0 ? side : Math.Max(1, (long)Math.Round((double)side * to / from));
        long width = request.Width != 0 ? request.Width : Scaled(image.Width, request.Height, image.Height);
        long height = request.Height != 0 ? request.Height : Scaled(image.Height, request.Width, image.Width);
        if (request.Width < 0 || request.Height < 0 || Math.Max(width, height) > FrameBuffer.MaxSide)
        {
            throw PanelException.BadInput(path, 1, $"A picture is 1 to {FrameBuffer.MaxSide} pixels wide and high, not {width}x{height}. Give it a size in that range.");
        }

        if ((width, height) != (image.Width, image.Height))
        {
            image.Mutate(picture => picture.Resize((int)width, (int)height));
        }
    }

    /// <summary>Floyd-Steinberg, to the colours of RGB565. The image library dithers only to palettes.</summary>
    private static void Dither(Rgba32[] pixels, int width)
    {
        Span<byte> bytes = System.Runtime.InteropServices.MemoryMarshal.AsBytes(pixels.AsSpan());
        for (int channel = 0; channel < 3; channel++)
        {
            int bits = channel == 1 ? 6 : 5, top = (1 << bits) - 1;
            float[] errors = new float[pixels.Length + width + 1];
            for (int i = 0; i < pixels.Length; i++)
            {
                float wanted = Math.Clamp(bytes[(4 * i) + channel] + errors[i], 0, 255);
                int level = (int)MathF.Round(wanted * top / 255);
                bytes[(4 * i) + channel] = (byte)((level << (8 - bits)) | (level >> ((2 * bits) - 8)));
                float error = pixels[i].A == 0 ? 0 : (wanted - bytes[(4 * i) + channel]) / 16, onward = (i + 1) % width == 0 ? 0 : error;
                errors[i + 1] += 7 * onward;
                errors[i + width - 1] += i % width == 0 ? 0 : 3 * error;
                errors[i + width] += 5 * error;
                errors[i + width + 1] += onward;
            }
        }
    }
}
