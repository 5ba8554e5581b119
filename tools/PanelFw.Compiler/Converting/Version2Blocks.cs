using System.IO.Hashing;
using System.Text;

namespace PanelFw.Compiler.Converting;

/// <summary>The blocks of a bundle of version 2, by their places. Each is its length, its bytes and their CRC-32.</summary>
internal sealed class Version2Blocks(byte[] bundle)
{
    private const int Overhead = 2 * sizeof(int);

    // Equal blocks are stored once, so a sound bundle is read more than once over, though not this much.
    private long _mostStillRead = 64 << 20;

    internal byte[] this[int place]
    {
        get
        {
            bool startsWithin = place > 0 && place <= bundle.Length - Overhead;
            int length = startsWithin ? BitConverter.ToInt32(bundle, place) : -1, start = place + sizeof(int);
            bool isWhole = length >= 0 && length <= bundle.Length - Overhead - place && (_mostStillRead -= length + Overhead) > 0
                && Crc32.HashToUInt32(bundle.AsSpan(start, length)) == BitConverter.ToUInt32(bundle, start + length);
            return isWhole
                ? bundle[start..(start + length)]
                : throw new InvalidDataException($"It has no whole block at {place}.");
        }
    }

    /// <summary>Pairs of a key and a value, four bytes each.</summary>
    internal static (int Key, int Value)[] Index(object? bytes) =>
        [.. ((byte[]?)bytes ?? []).Chunk(8).Select(pair => (BitConverter.ToInt32(pair), BitConverter.ToInt32(pair, 4)))];

    internal static string Text(object? bytes) => Encoding.UTF8.GetString((byte[])bytes!);

    /// <summary>Blocks that follow each other.</summary>
    internal IEnumerable<byte[]> From(int place, int count)
    {
        for (int i = 0; i < count; i++)
        {
            byte[] block = this[place];
            place += block.Length + Overhead;
            yield return block;
        }
    }

    /// <summary>A record's fields in their order, each a number or bytes.</summary>
    internal List<(int Tag, object Value)> Fields(int place)
    {
        List<(int, object)> fields = [];
        byte[] record = this[place];
        for (int at = 0; at < record.Length;)
        {
            (int tag, bool hasBytes, bool isWide) = (record[at] >> 2, (record[at] & 2) != 0, (record[at] & 1) != 0);
            int number = isWide ? BitConverter.ToInt32(record, at + 1) : record[at + 1];
            at += isWide ? 5 : 2;
            fields.Add((tag, hasBytes ? record[at..(at += number)] : number));
        }

        return fields;
    }

    /// <summary>A record that has each field once.</summary>
    internal Dictionary<TTag, object> Record<TTag>(int place)
        where TTag : struct, Enum => Fields(place).ToDictionary(each => (TTag)(object)each.Tag, each => each.Value);
}
