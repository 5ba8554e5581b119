global using FontTables = System.Collections.Generic.Dictionary<string, System.ReadOnlyMemory<byte>>;
using System.IO.Compression;

namespace PanelFw.Assets;

/// <summary>
/// Takes the tables out of an outline font's file. HarfBuzz unpacks no web font, and takes a file that is cut short for one
/// with fewer glyphs.
/// </summary>
internal static class FontFile
{
    private const int MostUnpacked = 256 << 20;

    /// <summary>The tables of each face in a file, or null if it is no outline font.</summary>
    internal static FontTables[]? Faces(byte[] file) => file.Length < 4 ? null : new FontBytes(file).Tag() switch
    {
        "\0\u0001\0\0" or "OTTO" or "true" => [Plain(file, 0)],
        "ttcf" => Collection(file),
        "wOFF" => [Woff(file)],
        "wOF2" => Woff2.Faces(file),
        _ => null,
    };

    /// <summary>Expands packed bytes whose length is known.</summary>
    internal static byte[] Unpack(ReadOnlyMemory<byte> packed, long length, Func<Stream, Stream> unpacker)
    {
        byte[] bytes = length <= MostUnpacked ? new byte[length] : throw FontBytes.Damaged(
            $"it claims to unpack to {length:N0} bytes");
        try
        {
            using Stream stream = unpacker(new MemoryStream(packed.ToArray()));
            stream.ReadExactly(bytes);
            return bytes;
        }
        catch (Exception problem) when (problem is InvalidDataException or InvalidOperationException or IOException)
        {
            throw FontBytes.Damaged("it does not unpack");
        }
    }

    private static FontTables[] Collection(byte[] file)
    {
        FontBytes header = new FontBytes(file).Skip(8);
        long count = header.UInt32();
        return count is > 0 and <= byte.MaxValue
            ? [.. Enumerable.Range(0, (int)count).Select(_ => Plain(file, header.UInt32()))]
            : throw FontBytes.Damaged($"it claims {count:N0} faces");
    }

    private static FontTables Plain(byte[] file, long start)
    {
        FontBytes directory = new FontBytes(file).Skip(start + 4);
        int count = directory.UInt16();
        directory.Skip(6);
        FontTables tables = [];
        for (int i = 0; i < count; i++)
        {
            (string tag, long offset, long length) = (directory.Tag(), directory.Skip(4).UInt32(), directory.UInt32());

            // Signatures are often cut off or stated wrongly, and are not read.
            tables[tag] = tag == "DSIG" ? default : new FontBytes(file).Skip(offset).Take(length);
        }

        return tables;
    }

    private static FontTables Woff(byte[] file)
    {
        FontBytes directory = new FontBytes(file).Skip(12);
        int count = directory.UInt16();
        directory.Skip(30);
        FontTables tables = [];
        long total = 0;
        for (int i = 0; i < count; i++)
        {
            (string tag, long offset) = (directory.Tag(), directory.UInt32());
            (long stored, long length) = (directory.UInt32(), directory.UInt32());
            directory.Skip(4);
            ReadOnlyMemory<byte> bytes = new FontBytes(file).Skip(offset).Take(stored);
            total += length;

            // Once the tables together are too long, their sum is passed on, to be refused.
            long claimed = total <= MostUnpacked ? length : total;
            tables[tag] = stored == length
                ? bytes
                : Unpack(bytes, claimed, packed => new ZLibStream(packed, CompressionMode.Decompress));
        }

        return tables;
    }
}
