using System.Runtime.InteropServices;
using PanelFw.Display;

namespace PanelFw.Assets;

/// <summary>How to convert a picture. A width or height of 0 follows from the other, or from the picture.</summary>
internal sealed record PictureRequest(
    int Width = 0, int Height = 0, bool Dither = false, int Memory = AssetLimits.LargestArray, bool Smallest = false)
{
    /// <summary>The colour, as 0xRRGGBB, to give a picture that has only one.</summary>
    internal int? Color { get; init; }

    /// <summary>The size to give a picture that has this size of its own.</summary>
    internal (int Width, int Height) SizeFor(string path, double ownWidth, double ownHeight)
    {
        static double Scaled(double side, int to, double from) => Math.Max(1, Math.Round(to == 0 ? side : side * to / from));
        double width = Width != 0 ? Width : Scaled(ownWidth, Height, ownHeight);
        double height = Height != 0 ? Height : Scaled(ownHeight, Width, ownWidth);
        if (Width < 0 || Height < 0 || !(Math.Max(width, height) <= FrameBuffer.MaxSide))
        {
            throw PanelException.BadInput(path, 1, $"A picture is 1 to {FrameBuffer.MaxSide} pixels wide and high, "
                + $"not {width}x{height}. Give it a size in that range.");
        }

        return ((int)width, (int)height);
    }
}

/// <summary>Turns a picture file into the words that the firmware's Bitmap takes.</summary>
internal static class PictureConverter
{
    internal static ushort[] Convert(string path, PictureRequest request) =>
        Convert(path, InputFile.ReadBytes(path, AssetLimits.LargestFile), request);

    internal static ushort[] Convert(string path, byte[] file, PictureRequest request)
    {
        DecodedPicture image = Pixels(path, file, request);
        Rgba[] pixels = MemoryMarshal.Cast<byte, Rgba>(image.Rgba).ToArray();
        if (request.Color is { } color)
        {
            pixels = Recolored(path, pixels, color);
        }

        if (request.Dither)
        {
            Dither(pixels, image.Width);
        }

        return BitmapEncoder.Cheapest(pixels, image.Width, request, out int smallest)
            ?? throw PanelException.BadInput(path, 1, $"At {image.Width}x{image.Height} the picture takes {smallest:N0} bytes, "
                + $"more than the {request.Memory:N0} it may. Give it a smaller size.");
    }

    /// <summary>The picture at the size that is asked for.</summary>
    internal static DecodedPicture Pixels(string path, byte[] file, PictureRequest request)
    {
        if (SvgReader.Recognises(file))
        {
            return SvgPictures.Draw(path, file, request);
        }

        DecodedPicture decoded = PictureDecoder.Decode(path, file);
        (int width, int height) = request.SizeFor(path, decoded.Width, decoded.Height);
        return PictureResizer.Resize(decoded, width, height);
    }

    /// <summary>
    /// Keeps only each pixel's opacity. That would lose the details of a picture of several colours, so it is refused.
    /// </summary>
    private static Rgba[] Recolored(string path, Rgba[] pixels, int color)
    {
        // The colour of a pixel that is nearly clear is rounded coarsely, and compression and resizing add some noise to any.
        const int LeastOpacity = 64, Noise = 48;
        Rgba[] inked = [.. pixels.Where(pixel => pixel.A >= LeastOpacity).DefaultIfEmpty()];
        bool Varies(Func<Rgba, int> channel) => inked.Max(channel) - inked.Min(channel) > Noise;
        if (Varies(pixel => pixel.R) || Varies(pixel => pixel.G) || Varies(pixel => pixel.B))
        {
            throw PanelException.BadInput(
                path, 1, "The picture has several colours. "
                + "Only one of a single colour, on a clear ground, can be given another.");
        }

        return [.. pixels.Select(pixel => pixel with { R = (byte)(color >> 16), G = (byte)(color >> 8), B = (byte)color })];
    }

    /// <summary>Floyd-Steinberg, to the colours of RGB565. Skia has only an ordered dither.</summary>
    private static void Dither(Rgba[] pixels, int width)
    {
        Span<byte> bytes = MemoryMarshal.AsBytes(pixels.AsSpan());
        for (int channel = 0; channel < 3; channel++)
        {
            int bits = channel == 1 ? 6 : 5, top = (1 << bits) - 1;
            float[] errors = new float[pixels.Length + width + 1];
            for (int i = 0; i < pixels.Length; i++)
            {
                float wanted = Math.Clamp(bytes[(4 * i) + channel] + errors[i], 0, 255);
                int level = (int)MathF.Round(wanted * top / 255);
                bytes[(4 * i) + channel] = (byte)((level << (8 - bits)) | (level >> ((2 * bits) - 8)));
                float error = pixels[i].A == 0 ? 0 : (wanted - bytes[(4 * i) + channel]) / 16;
                float onward = (i + 1) % width == 0 ? 0 : error;
                errors[i + 1] += 7 * onward;
                errors[i + width - 1] += i % width == 0 ? 0 : 3 * error;
                errors[i + width] += 5 * error;
                errors[i + width + 1] += onward;
            }
        }
    }
}
