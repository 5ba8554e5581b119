using PanelFw.Compiler.Painting;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Writing;

/// <summary>A block of a photograph that the bundle has anyway, and the row of the screen where it starts.</summary>
internal sealed record SharedBlock(int Row, int Place, ushort[] Pixels);

/// <summary>Writes the blocks that <see cref="PictureStream"/> expands.</summary>
internal sealed class PictureEncoder
{
    private const int Unknown = -1;
    private const int SendBytes = 3;
    private const int LoadBytes = 7;
    private const int MostPairsInAStep = PictureStream.Pause - 1;

    // With many short rows, one fill may cost less than a copy for the ground of each.
    private const int RowsWorthAFill = 24;

    private readonly StreamBuffer _buffer;
    private readonly List<byte[]> _blocks = [];

    // The block being written: its steps for each band, and its new pixels.
    private readonly List<BandSteps> _bands = [new()];
    private readonly List<ushort> _pixels = [];

    private PictureEncoder(StreamBuffer buffer) => _buffer = buffer;

    private int PixelBytes => _buffer.PixelBytes;

    private int StepsAt => PictureStream.StepsAt(_buffer.BandBytes);

    // The pixels that follow start at a whole pixel of the array, since copies count in those.
    private int StepBytes => (PixelsIn(StepsAt + _bands.Sum(band => band.Bytes)) * PixelBytes) - StepsAt;

    private int Room => _buffer.BlockBytes - StepBytes - (PixelBytes * _pixels.Count);

    // What a step may add to the padding before those pixels, beyond the byte that each test of the room allows.
    private int MorePadding => PixelBytes - 2;

    /// <summary>Encodes a picture, weighing a copy as so many bytes.</summary>
    internal static List<byte[]> Encode(Snapshot picture, StreamBuffer buffer, int copyCost, IReadOnlyList<SharedBlock> shared)
    {
        PictureEncoder encoder = new(buffer);
        int length = buffer.BandBytes / (buffer.PixelBytes * picture.Width) * picture.Width;
        int[] band = [.. Enumerable.Repeat(Unknown, length + encoder.PixelsIn(Blocks.Overrun))];
        for (int start = 0; start < picture.Pixels.Length; start += length)
        {
            int[] wanted = [.. picture.Pixels.Skip(start).Take(length)];
            if (!band.AsSpan().StartsWith(wanted))
            {
                encoder.BeginBand();
                encoder.Share(band, wanted, shared.Select(block => (block, (block.Row * picture.Width) - start)));
                encoder.Change(band, wanted, copyCost, mayFill: wanted.Length >= RowsWorthAFill * picture.Width);
                wanted.CopyTo(band, 0);
            }

            encoder._bands[^1].Sends++;
        }

        encoder.EndBlock();
        return encoder._blocks;
    }

    /// <summary>How many pixels so many bytes reach into.</summary>
    private int PixelsIn(int bytes) => (bytes + PixelBytes - 1) / PixelBytes;

    /// <summary>Loads each block that lies in the band and gives a quarter of its pixels or more.</summary>
    private void Share(int[] band, int[] wanted, IEnumerable<(SharedBlock Block, int At)> blocks)
    {
        foreach ((SharedBlock block, int at) in blocks)
        {
            int count = block.Pixels.Length;
            if (at < 0 || at + count > wanted.Length)
            {
                continue;
            }

            // Reading a block also overwrites a few bytes after it.
            int[] loaded = [.. block.Pixels, .. Enumerable.Repeat(Unknown, PixelsIn(Blocks.Overrun))];
            int pixelsGained =
                Enumerable.Range(0, count).Count(i => loaded[i] == wanted[at + i] && band[at + i] != wanted[at + i]);
            if (4 * pixelsGained >= count)
            {
                if (Room <= LoadBytes + MorePadding)
                {
                    EndBlock();
                }

                _bands[^1].Loads.Add((block.Place, PixelBytes * at));
                loaded.CopyTo(band, at);
            }
        }
    }

    private void Change(int[] band, int[] wanted, int copyCost, bool mayFill)
    {
        List<BandCopy> copies = BandPlanner.Plan(band, wanted, copyCost, PixelBytes), fill = BandPlanner.Fill(wanted.Length);
        if (mayFill && copies.Count > 2 * fill.Count)
        {
            int[] ground = [.. Enumerable.Repeat(wanted.CountBy(pixel => pixel).MaxBy(each => each.Value).Key, wanted.Length)];
            List<BandCopy> onGround = BandPlanner.Plan(ground, wanted, copyCost, PixelBytes);
            int CostOf(List<BandCopy> all) => BandPlanner.CostOf(all, copyCost, PixelBytes);
            if (CostOf([.. fill, .. onGround]) < CostOf(copies))
            {
                fill.ForEach(copy => Add(copy, ground));
                copies = onGround;
            }
        }

        copies.ForEach(copy => Add(copy, wanted));
    }

    private void Add(BandCopy copy, int[] wanted)
    {
        // New pixels that do not fit go on in the next block.
        for (int done = 0; done < copy.Length;)
        {
            int room = Math.Min((Room - PictureStream.PairBytes - 2 - MorePadding) / PixelBytes, PictureStream.LongestCopy);
            if (room < 1)
            {
                EndBlock();
                continue;
            }

            int length = copy.From is null ? Math.Min(room, copy.Length - done) : copy.Length;
            _bands[^1].Copies.Add((copy.From ?? _pixels.Count, copy.From is null, copy.To + done, length));
            _pixels.AddRange(copy.From is null ? wanted.Skip(copy.To + done).Take(length).Select(pixel => (ushort)pixel) : []);
            done += length;
        }
    }

    private void BeginBand()
    {
        if (_bands[^1].Sends != 0 && Room <= SendBytes + MorePadding)
        {
            EndBlock();
        }
        else if (_bands[^1].Sends != 0)
        {
            _bands.Add(new());
        }
    }

    private void EndBlock()
    {
        int pixelsAt = (StepsAt + StepBytes) / PixelBytes;
        long Copy((int From, bool IsNew, int To, int Length) copy) =>
            (uint)(((copy.IsNew ? pixelsAt : 0) + copy.From) | (copy.To << 12) | (copy.Length << 24));

        // A copy that is left over is paired with one of no pixels.
        long Pair((int, bool, int, int)[] pair) => Copy(pair[0]) | (pair.Length == 2 ? Copy(pair[1]) << 32 : 0);
        static byte[] Step(long[] pairs) => [(byte)pairs.Length, .. BlockFile.Bytes(pairs)];
        static byte[] Load((int Place, int To) load) =>
            [PictureStream.Load, .. BitConverter.GetBytes(load.Place), .. BitConverter.GetBytes((ushort)load.To)];
        byte[] Steps(BandSteps band) =>
        [
            .. band.Loads.SelectMany(Load),
            .. band.Copies.Chunk(2).Select(Pair).Chunk(MostPairsInAStep).SelectMany(Step),
            (byte)(band == _bands[^1] ? PictureStream.End : PictureStream.Pause),
            .. BitConverter.GetBytes((ushort)band.Sends),
        ];
        byte[] steps = [.. _bands.SelectMany(Steps)];
        _blocks.Add([.. steps, .. new byte[StepBytes - steps.Length], .. BlockFile.WireBytes([.. _pixels], PixelBytes)]);
        _bands.Clear();
        _bands.Add(new());
        _pixels.Clear();
    }

    /// <summary>What a block does towards one band, and how many times that is then sent.</summary>
    private sealed class BandSteps
    {
        internal List<(int Place, int To)> Loads { get; } = [];

        internal List<(int From, bool IsNew, int To, int Length)> Copies { get; } = [];

        internal int Sends { get; set; }

        internal int Bytes => (LoadBytes * Loads.Count) + (PictureStream.PairBytes * Pairs) + CopySteps + SendBytes;

        private int Pairs => (Copies.Count + 1) / 2;

        // Each starts with a byte that counts its pairs.
        private int CopySteps => (Pairs + MostPairsInAStep - 1) / MostPairsInAStep;
    }
}
