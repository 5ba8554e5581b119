using System.IO.Compression;

namespace PanelFw.Assets;

/// <summary>Reads the tables of a WOFF2 file, as the W3C's recommendation lays them out.</summary>
internal static class Woff2
{
    // The tables that have numbers, in their order.
    private const string KnownTags =
        "cmapheadhheahmtxmaxpnameOS/2postcvt fpgmglyflocaprepCFF VORGEBDTEBLCgasphdmxkernLTSH"
        + "PCLTVDMXvheavmtxBASEGDEFGPOSGSUBEBSCJSTFMATHCBDTCBLCCOLRCPALSVG sbixacntavarbdatbloc"
        + "bslncvarfdscfeatfmtxfvargvarhstyjustlcarmortmorxopbdproptrakZapfSilfGlatGlocFeatSill";

    private const int OwnTag = 63;

    internal static FontTables[] Faces(byte[] file)
    {
        FontBytes bytes = new FontBytes(file).Skip(4);
        (string flavor, int count, long packedLength) = (bytes.Tag(), bytes.Skip(4).UInt16(), bytes.Skip(6).UInt32());
        bytes.Skip(24);
        Entry[] entries = [.. Enumerable.Range(0, count).Select(_ => ReadEntry(bytes))];
        int[][] faces = flavor == "ttcf" ? ReadCollection(bytes) : [[.. Enumerable.Range(0, count)]];
        static Stream Unpacker(Stream packed) => new BrotliStream(packed, CompressionMode.Decompress);
        FontBytes stream = new(FontFile.Unpack(bytes.Take(packedLength), entries.Sum(entry => entry.Length), Unpacker));
        ReadOnlyMemory<byte>[] contents = [.. entries.Select(entry => stream.Take(entry.Length))];
        return faces.Length is 0 or > byte.MaxValue || faces.Any(face => face.Any(table => table >= count))
            ? throw FontBytes.Damaged("its list of faces is wrong")
            : [.. faces.Select(face => Restore([.. face.Select(table => (entries[table], contents[table]))]))];
    }

    private static Entry ReadEntry(FontBytes bytes)
    {
        (int version, int number) = Math.DivRem(bytes.Byte(), 64);
        string tag = number == OwnTag ? bytes.Tag() : KnownTags.Substring(4 * number, 4);
        bool transformed = tag is "glyf" or "loca" ? version == 0 : version != 0;
        long length = bytes.Base128();
        return new(tag, transformed, transformed ? bytes.Base128() : length);
    }

    private static int[][] ReadCollection(FontBytes bytes) =>
    [
        .. Enumerable.Range(0, bytes.Skip(4).Short255()).Select(_ =>
        {
            int tables = bytes.Short255();
            bytes.Skip(4);
            return Enumerable.Range(0, tables).Select(_ => bytes.Short255()).ToArray();
        }),
    ];

    private static FontTables Restore((Entry Entry, ReadOnlyMemory<byte> Content)[] face)
    {
        FontTables tables = face.DistinctBy(table => table.Entry.Tag)
            .ToDictionary(table => table.Entry.Tag, table => table.Content);
        bool IsTransformed(string tag) => face.Any(table => table.Entry.Tag == tag && table.Entry.Transformed);
        if (IsTransformed("glyf"))
        {
            Woff2Glyphs.Restore(tables, IsTransformed("hmtx"));
        }

        return tables;
    }

    private sealed record Entry(string Tag, bool Transformed, long Length);
}
