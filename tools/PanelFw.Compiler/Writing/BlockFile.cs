using System.Drawing;
using System.IO.Hashing;
using System.Runtime.InteropServices;
using PanelFw.Display;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Writing;

/// <summary>A bundle as it grows: its header, and then the blocks that <see cref="Blocks"/> reads.</summary>
internal sealed class BlockFile
{
    private readonly List<byte> _bytes;

    // What is stored already, so that a button that many pages have is stored once.
    private readonly Dictionary<string, int> _places = [];

    internal BlockFile(Size screen, int kinds, int pixelBytes)
    {
        int traits = kinds | (pixelBytes == WidePixels.Bytes ? Bundle.IsWide : 0);
        _bytes = [.. Bytes<int>([Bundle.Magic, Bundle.Version, screen.Width, screen.Height, 0, traits])];
        PixelBytes = pixelBytes;
    }

    /// <summary>What each of its stored pixels takes.</summary>
    internal int PixelBytes { get; }

    /// <summary>Pixels as they go on the wire to a panel that takes so many bytes for each.</summary>
    internal static byte[] WireBytes(ushort[] pixels, int pixelBytes)
    {
        if (pixelBytes != WidePixels.Bytes)
        {
            return Bytes(pixels);
        }

        byte[] bytes = new byte[pixels.Length * pixelBytes];
        for (int i = 0; i < pixels.Length; i++)
        {
            WidePixels.Store(bytes, i * pixelBytes, pixels[i]);
        }

        return bytes;
    }

    /// <summary>The length of the largest block that has passed through <see cref="Held"/>.</summary>
    internal int LargestHeld { get; private set; }

    internal static byte[] Bytes<T>(T[] numbers)
        where T : struct => MemoryMarshal.AsBytes(numbers.AsSpan()).ToArray();

    /// <summary>Bytes with their checksum after them.</summary>
    internal static byte[] Sealed(byte[] bytes) => [.. bytes, .. Crc32.Hash(bytes)];

    /// <summary>What an <see cref="Kiosk.Index"/> reads.</summary>
    internal static byte[] Index(IEnumerable<(int Key, int Value)> entries) =>
        Bytes(entries.SelectMany(entry => new[] { entry.Key, entry.Value }).ToArray());

    /// <summary>A record of fields, each a number, a text or bytes.</summary>
    internal static byte[] Record<TTag>(params IEnumerable<(TTag Tag, object Value)> fields)
        where TTag : Enum
    {
        FieldWriter record = new();
        foreach ((TTag tag, object value) in fields)
        {
            int number = (int)(object)tag;
            switch (value)
            {
                case int whole: record.Number(number, whole); break;
                case string text: record.Bytes(number, System.Text.Encoding.UTF8.GetBytes(text)); break;
                default: record.Bytes(number, (byte[])value); break;
            }
        }

        return record.ToBytes();
    }

    /// <summary>Notes a block that the device holds whole in its scratch array, and gives it back.</summary>
    internal byte[] Held(byte[] block)
    {
        LargestHeld = Math.Max(LargestHeld, block.Length);
        return block;
    }

    /// <summary>Pixels as it stores them.</summary>
    internal byte[] WireBytes(ushort[] pixels) => WireBytes(pixels, PixelBytes);

    /// <summary>Adds blocks that follow each other, and gives the place of the first.</summary>
    internal int Add(params IEnumerable<byte[]> blocks)
    {
        byte[] bytes = [.. blocks.SelectMany(block => BitConverter.GetBytes(block.Length).Concat(Sealed(block)))];
        string key = Convert.ToBase64String(bytes);
        if (_places.TryAdd(key, _bytes.Count))
        {
            _bytes.AddRange(bytes);
        }

        return _places[key];
    }

    /// <summary>Adds a block, and gives its place with its length in the bits above, if that fits there.</summary>
    internal int AddSized(byte[] block) =>
        Add(block) | (block.Length <= int.MaxValue >> Blocks.LengthShift ? block.Length << Blocks.LengthShift : 0);

    /// <summary>Adds the head, and gives the whole bundle.</summary>
    internal byte[] End(byte[] head)
    {
        int place = Add(head);
        byte[] bytes = [.. _bytes];
        BitConverter.GetBytes(place).CopyTo(bytes, Bundle.HeaderBytes);
        return Sealed(bytes);
    }
}
