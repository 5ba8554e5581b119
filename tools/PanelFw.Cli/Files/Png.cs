using System.IO.Compression;
using PanelFw.VirtualBoard;

namespace PanelFw.Cli;

/// <summary>Writes a PNG of 8-bit red, green and blue. It does without Skia, so that the simulator runs where Skia does not.</summary>
internal static class Png
{
    private const byte BitDepth = 8, TrueColor = 2;

    private static readonly uint[] s_crcOfByte =
        [.. Enumerable.Range(0, 256).Select(value => Enumerable.Range(0, 8).Aggregate((uint)value, (crc, _) => (crc >> 1) ^ (0xEDB88320 * (crc & 1))))];

    internal static byte[] Encode(Picture picture) =>
    [
        0x89, .. "PNG\r\n\x1A\n"u8,
        .. Chunk([.. "IHDR"u8, .. BigEndian((uint)picture.Width), .. BigEndian((uint)picture.Height), BitDepth, TrueColor, 0, 0, 0]),
        .. Chunk([.. "IDAT"u8, .. PackedRows(picture)]),
        .. Chunk([.. "IEND"u8]),
    ];

    // A row's first byte stays 0, for no filter: a screen's few flat colours pack well as they are.
    private static byte[] PackedRows(Picture picture)
    {
        using MemoryStream packed = new();
        using (ZLibStream rows = new(packed, CompressionLevel.Optimal))
        {
            byte[] row = new byte[1 + (3 * picture.Width)];
            foreach (int[] colors in picture.Colors.Chunk(picture.Width))
            {
                for (int x = 0; x < colors.Length; x++)
                {
                    (row[(3 * x) + 1], row[(3 * x) + 2], row[(3 * x) + 3]) = ((byte)(colors[x] >> 16), (byte)(colors[x] >> 8), (byte)colors[x]);
                }

                rows.Write(row);
            }
        }

        return packed.ToArray();
    }

    private static byte[] Chunk(byte[] typeAndData)
    {
        uint crc = ~typeAndData.Aggregate(~0u, (sum, next) => s_crcOfByte[(byte)(sum ^ next)] ^ (sum >> 8));
        return [.. BigEndian((uint)typeAndData.Length - 4), .. typeAndData, .. BigEndian(crc)];
    }

    private static byte[] BigEndian(uint number) => [(byte)(number >> 24), (byte)(number >> 16), (byte)(number >> 8), (byte)number];
}
