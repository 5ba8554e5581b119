using System.IO.Hashing;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Writing;

/// <summary>How much of a board's spare heap its texts may take. A bundle ends in this, so that a trial's result can be put in.</summary>
/// <param name="ForTexts">The most bytes beyond those that were counted.</param>
/// <param name="ToStayFree">What the kiosk needs beyond the heap that it has taken by then.</param>
internal readonly record struct SpareHeap(int ForTexts, int ToStayFree)
{
    /// <summary>A host's texts are seldom longer, and C# may have a use for the rest.</summary>
    internal const int MostForTexts = 32 * 1024;

    /// <summary>For a kiosk that has not been tried.</summary>
    internal static readonly SpareHeap Untried = new(8 * 1024, 32 * 1024);

    // It is followed by the head's checksum, and then the bundle's.
    private const int FromEnd = 8 + Blocks.CheckBytes + Blocks.CheckBytes;

    internal byte[] Bytes => BlockFile.Bytes<int>([ForTexts, ToStayFree]);

    internal static SpareHeap In(byte[] bundle) =>
        new(BitConverter.ToInt32(bundle, bundle.Length - FromEnd), BitConverter.ToInt32(bundle, bundle.Length - FromEnd + 4));

    /// <summary>A copy of a bundle that has this in it.</summary>
    internal byte[] PutIn(byte[] bundle)
    {
        byte[] start = [.. bundle[..^FromEnd], .. Bytes];
        int head = BitConverter.ToInt32(bundle, Bundle.HeaderBytes) + Blocks.LengthBytes;
        return BlockFile.Sealed([.. start, .. Crc32.Hash(start.AsSpan(head))]);
    }
}
