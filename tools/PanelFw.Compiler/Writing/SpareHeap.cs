using System.IO.Hashing;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Writing;

/// <summary>How much heap the texts get. A bundle ends in this, so that a trial's result can be put in.</summary>
/// <param name="Needed">The bytes that the trial took beyond those that the compiler counted.</param>
/// <param name="ForTexts">The most bytes beyond those again, if the board has them to spare.</param>
/// <param name="ToStayFree">What the kiosk needs beyond the heap that it has taken by then.</param>
internal readonly record struct SpareHeap(int Needed, int ForTexts, int ToStayFree)
{
    /// <summary>A host's texts are seldom longer, and C# may have a use for the rest.</summary>
    internal const int MostForTexts = 32 * 1024;

    /// <summary>For a kiosk that has not been tried.</summary>
    internal static readonly SpareHeap Untried = new(0, 8 * 1024, 32 * 1024);

    // It is followed by the head's checksum, and then the bundle's.
    private const int FromEnd = (3 * sizeof(int)) + Blocks.CheckBytes + Blocks.CheckBytes;

    internal byte[] Bytes => BlockFile.Bytes<int>([Needed, ForTexts, ToStayFree]);

    internal static SpareHeap In(byte[] bundle)
    {
        int Number(int index) => BitConverter.ToInt32(bundle, bundle.Length - FromEnd + (index * sizeof(int)));
        return new(Number(0), Number(1), Number(2));
    }

    /// <summary>A copy of a bundle that has this in it.</summary>
    internal byte[] PutIn(byte[] bundle)
    {
        byte[] start = [.. bundle[..^FromEnd], .. Bytes];
        int head = BitConverter.ToInt32(bundle, Bundle.HeaderBytes) + Blocks.LengthBytes;
        return BlockFile.Sealed([.. start, .. Crc32.Hash(start.AsSpan(head))]);
    }
}
