using System.Buffers.Binary;

namespace PanelFw.Assets;

/// <summary>
/// Rewrites the kinds of BMP that Skia does not read, mostly from OS/2: arrays, short palettes, and runs in a file that does
/// not give its length.
/// </summary>
internal static class RarePictures
{
    // The sizes of the headers: an array's, the file's, OS/2's first and Windows' first.
    private const int ArrayHeader = 14, FileHeader = 14, CoreHeader = 12, InfoHeader = 40;

    private const int DepthAt = FileHeader + 14;

    // Some programs leave the padding off the last row.
    private const int MostPadding = 3;

    /// <summary>The same picture with the headers that Windows writes, or null if the file is no BMP or is cut short.</summary>
    internal static byte[]? AsPlainBmp(ReadOnlySpan<byte> file)
    {
        ReadOnlySpan<byte> bmp = file.StartsWith("BA"u8) && file.Length > ArrayHeader ? file[ArrayHeader..] : file;
        if (!bmp.StartsWith("BM"u8) || bmp.Length < FileHeader + CoreHeader)
        {
            return null;
        }

        // The pixels' place counts from the start of the file, in an array too. Some programs give none for 24 bits, which
        // need no palette.
        long claimedLength = Number(bmp[2..]), pixelsAt = Number(bmp[10..]), headerSize = Number(bmp[FileHeader..]);
        long paletteAt = file.Length - bmp.Length + FileHeader + headerSize;
        pixelsAt = pixelsAt == 0 && headerSize >= InfoHeader && bmp.Length > DepthAt && bmp[DepthAt] == 24 ? paletteAt : pixelsAt;
        if (claimedLength > file.Length || headerSize < CoreHeader || pixelsAt < paletteAt || pixelsAt >= file.Length)
        {
            return null;
        }

        ReadOnlySpan<byte> header = bmp.Slice(FileHeader, (int)headerSize);
        ReadOnlySpan<byte> palette = file[(int)paletteAt..(int)pixelsAt], pixels = file[(int)pixelsAt..];
        byte[] description = headerSize == CoreHeader ? Widened(header, palette) : [.. header, .. palette];
        int start = FileHeader + description.Length;
        byte[] fileHeader = [.. "BM"u8, .. Bytes(start + pixels.Length + MostPadding), .. Bytes(0), .. Bytes(start)];
        return [.. fileHeader, .. description, .. pixels, .. new byte[MostPadding]];
    }

    // OS/2's first header has sides of 16 bits, three bytes to a colour, and no count of the colours.
    private static byte[] Widened(ReadOnlySpan<byte> header, ReadOnlySpan<byte> palette)
    {
        byte[] wide = new byte[InfoHeader + (4 * 256)];
        wide[0] = InfoHeader;
        header[4..6].CopyTo(wide.AsSpan(4));
        header[6..8].CopyTo(wide.AsSpan(8));
        header[8..].CopyTo(wide.AsSpan(12));
        for (int color = 0; color < Math.Min(palette.Length / 3, 256); color++)
        {
            palette.Slice(3 * color, 3).CopyTo(wide.AsSpan(InfoHeader + (4 * color)));
        }

        return wide;
    }

    private static uint Number(ReadOnlySpan<byte> bytes) => BinaryPrimitives.ReadUInt32LittleEndian(bytes);

    private static byte[] Bytes(int number) => [(byte)number, (byte)(number >> 8), (byte)(number >> 16), (byte)(number >> 24)];
}
