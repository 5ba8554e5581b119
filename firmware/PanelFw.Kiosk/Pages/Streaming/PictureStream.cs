using System;
using PanelFw.Display;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>
/// Expands a stored picture, a band at a time, and sends it. The band lies at the start of the scratch array, and each block
/// is read in behind it. A block is steps that turn the band into the next ones, and then the pixels that they copy from. What is
/// the same as in the band before needs no step.
/// </summary>
internal sealed class PictureStream(IPanel panel, Blocks blocks, int bandBytes)
{
    /// <summary>The last step of a block. Two bytes follow: how many times the band is now sent, which may be none.</summary>
    internal const int End = 0;

    /// <summary>
    /// Reads a block of a photograph straight into the band. Four bytes follow of its place, and two of where it goes.
    /// </summary>
    internal const int Load = 255;

    /// <summary>The same, but more steps follow, so that one read serves several bands.</summary>
    internal const int Pause = 254;

    /// <summary>
    /// Any other step is so many pairs of copies. A copy counts in pixels: 12 bits for where from, 12 for where to, and 8 for
    /// how many.
    /// </summary>
    internal const int PairBytes = 8;

    internal const int LongestCopy = 255;

    // The same fields, doubled to count in bytes.
    private const int PlaceMask = 0xFFF << 1;
    private const int LengthMask = LongestCopy << 1;

    private readonly Blocks _blocks = blocks;
    private readonly BandSender? _sender = panel is DcsPanel takesBytes && bandBytes != 0
        ? new(takesBytes, blocks.Scratch, bandBytes)
        : null;

    /// <summary>Whether the panel takes pixels as they are stored.</summary>
    internal bool CanSend => _sender != null;

    /// <summary>
    /// Where in the scratch array a block goes: after the band, and after the overrun of anything loaded into that.
    /// </summary>
    internal static int StepsAt(int bandBytes) => bandBytes + Blocks.Overrun;

    /// <summary>
    /// Sends the part of a picture that lies in an area of the screen, but for the holes. False if it is damaged.
    /// </summary>
    /// <param name="place">Its first block.</param>
    /// <param name="frame">Where on the screen it belongs.</param>
    /// <param name="area">What is wanted of it.</param>
    /// <param name="holes">The left, top, right and bottom of each hole, the last two just past it.</param>
    internal bool Send(int place, Area frame, Area area, short[] holes)
    {
        _blocks.Clear();
        _sender!.Begin(frame, area, holes);
        try
        {
            while (place != 0)
            {
                place = Expand(place);
            }

            return true;
        }
        catch (Exception problem) when (problem is DamageException or ArgumentException or IndexOutOfRangeException)
        {
            return false;
        }
    }

    /// <summary>Takes a block's steps, and gives the place of the next; or 0, when all that is wanted has been sent.</summary>
    private int Expand(int place)
    {
        byte[] scratch = _blocks.Scratch;
        BandSender sender = _sender!;
        int steps = StepsAt(sender.BandBytes), at = steps, next = _blocks.Load(place, at);
        bool isWide = sender.Panel.PixelBytes == WidePixels.Bytes;
        while (true)
        {
            int step = scratch[at++];
            if (step is End or Pause)
            {
                sender.StepsEnd = steps + next - place;
                bool more = sender.Send(scratch[at] | (scratch[at + 1] << 8));
                if (!more || step == End)
                {
                    return more ? next : 0;
                }

                if (sender.StepsEnd == 0)
                {
                    _blocks.Load(place, steps);
                }

                at += 2;
            }
            else if (step == Load)
            {
                _blocks.Load(BitConverter.ToInt32(scratch, at), BitConverter.ToUInt16(scratch, at + 4));
                at += 6;
            }
            else if (isWide)
            {
                WideCopies.Make(scratch, at, at += step * PairBytes);
            }
            else
            {
                // Most of a page's cost is this loop. One native read of all six numbers is the cheapest way to them.
                int end = at + (step * PairBytes);
                do
                {
                    long pair = BitConverter.ToInt64(scratch, at);
                    int copy = (int)pair;
                    Array.Copy(scratch, (copy << 1) & PlaceMask, scratch, (copy >> 11) & PlaceMask, (copy >> 23) & LengthMask);
                    copy = (int)(pair >> 32);
                    Array.Copy(scratch, (copy << 1) & PlaceMask, scratch, (copy >> 11) & PlaceMask, (copy >> 23) & LengthMask);
                    at += PairBytes;
                }
                while (at != end);
            }
        }
    }
}
