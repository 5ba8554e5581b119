using System.Runtime.InteropServices;
using SkiaSharp;

namespace PanelFw.Assets;

/// <summary>
/// Reads picture files with Skia's decoders. Of an animation it takes the first frame, and it passes over colour profiles and
/// gamma.
/// </summary>
internal static class PictureDecoder
{
    internal const string Formats = "PNG, JPEG, WebP, BMP, GIF or SVG";

    private const long MostPixels = 50_000_000;

    /// <summary>The picture, turned upright as its Exif data says.</summary>
    internal static DecodedPicture Decode(string path, byte[] file)
    {
        try
        {
            return Read(path, file, out SKCodecResult result)
                ?? (RarePictures.AsPlainBmp(file) is { } plain ? Read(path, plain, out _) : null)
                ?? throw Unreadable(path, file, result);
        }
        catch (Exception problem) when (Skia.IsMissing(problem))
        {
            throw Skia.Missing("Pictures are read");
        }
    }

    private static DecodedPicture? Read(string path, byte[] file, out SKCodecResult result)
    {
        using SKMemoryStream stream = new(file);
        using SKCodec? codec = SKCodec.Create(stream, out result);
        if (codec is null)
        {
            return null;
        }

        SKImageInfo info = new(codec.Info.Width, codec.Info.Height, SKColorType.Rgba8888, SKAlphaType.Unpremul);
        if ((long)info.Width * info.Height > MostPixels)
        {
            throw PanelException.BadInput(
                path, 1, $"The picture is {info.Width}x{info.Height}, more than 50 million pixels. Scale it down first.");
        }

        // Skia stops at a PNG's last pixel, and so misses a cut after that.
        result = codec.GetPixels(info, out byte[] pixels);
        if (codec.EncodedFormat == SKEncodedImageFormat.Png && file.AsSpan().LastIndexOf("IEND"u8) < 0)
        {
            result = SKCodecResult.IncompleteInput;
        }

        return result == SKCodecResult.Success ? Upright(new(info.Width, info.Height, pixels), codec.EncodedOrigin) : null;
    }

    private static PanelException Unreadable(string path, byte[] file, SKCodecResult result) => PanelException.BadInput(path, 1,
        !HasSignature(file) ? $"This is not a {Formats} picture. Save it as one of those."
        : result == SKCodecResult.IncompleteInput
            ? "The picture is damaged or cut short: it stops before its end. Save it again."
        : "The picture is damaged, or is a rare kind of its format. Save it again.");

    private static bool HasSignature(ReadOnlySpan<byte> file) =>
        file is [0x89, (byte)'P', (byte)'N', (byte)'G', ..] or [0xFF, 0xD8, ..]
        || file.StartsWith("BM"u8)
        || file.StartsWith("GIF8"u8)
        || (file.StartsWith("RIFF"u8) && file.Length >= 12 && file[8..].StartsWith("WEBP"u8));

    // An origin names the sides of the upright picture that the first row and the first column lie along.
    private static DecodedPicture Upright(DecodedPicture stored, SKEncodedOrigin origin)
    {
        if (origin == SKEncodedOrigin.TopLeft)
        {
            return stored;
        }

        bool turned = origin >= SKEncodedOrigin.LeftTop;
        bool fromRight = origin is SKEncodedOrigin.TopRight or SKEncodedOrigin.BottomRight
            or SKEncodedOrigin.RightTop or SKEncodedOrigin.RightBottom;
        bool fromBottom = origin is SKEncodedOrigin.BottomRight or SKEncodedOrigin.BottomLeft
            or SKEncodedOrigin.RightBottom or SKEncodedOrigin.LeftBottom;
        (int width, int height) = turned ? (stored.Height, stored.Width) : (stored.Width, stored.Height);
        DecodedPicture upright = new(width, height, new byte[stored.Rgba.Length]);
        Span<int> from = MemoryMarshal.Cast<byte, int>(stored.Rgba.AsSpan());
        Span<int> to = MemoryMarshal.Cast<byte, int>(upright.Rgba.AsSpan());
        for (int i = 0; i < to.Length; i++)
        {
            (int y, int x) = Math.DivRem(i, upright.Width);
            (x, y) = (fromRight ? upright.Width - 1 - x : x, fromBottom ? upright.Height - 1 - y : y);
            to[i] = from[turned ? (x * stored.Width) + y : (y * stored.Width) + x];
        }

        return upright;
    }
}
