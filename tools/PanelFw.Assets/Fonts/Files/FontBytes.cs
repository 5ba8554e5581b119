namespace PanelFw.Assets;

/// <summary>Reads a font file's numbers in turn. They have their high bytes first.</summary>
internal sealed class FontBytes(ReadOnlyMemory<byte> bytes)
{
    private ReadOnlyMemory<byte> _rest = bytes;

    internal static InvalidDataException Damaged(string how) =>
        new($"The font is damaged or cut short: {how}. Get a whole copy.");

    internal ReadOnlyMemory<byte> Take(long count)
    {
        ReadOnlyMemory<byte> taken = count >= 0 && count <= _rest.Length ? _rest[..(int)count] : throw Damaged(
            "a part of it lies past its end");
        _rest = _rest[taken.Length..];
        return taken;
    }

    internal FontBytes Skip(long count)
    {
        Take(count);
        return this;
    }

    internal int Byte() => Take(1).Span[0];

    internal int UInt16() => (Byte() << 8) | Byte();

    internal int Int16() => (short)UInt16();

    internal long UInt32() => ((long)UInt16() << 16) | (uint)UInt16();

    internal string Tag() => System.Text.Encoding.Latin1.GetString(Take(4).Span);

    /// <summary>WOFF2's number of seven bits a byte.</summary>
    internal long Base128()
    {
        long value = 0;
        for (int i = 0; i < 5; i++)
        {
            int next = Byte();
            value = (value << 7) + (next & 0x7F);
            if (next < 0x80)
            {
                return value;
            }
        }

        throw Damaged("a table's length is not a number");
    }

    /// <summary>WOFF2's number of one to three bytes.</summary>
    internal int Short255() => Byte() switch
    {
        253 => UInt16(),
        254 => Byte() + (2 * 253),
        255 => Byte() + 253,
        var small => small,
    };
}
