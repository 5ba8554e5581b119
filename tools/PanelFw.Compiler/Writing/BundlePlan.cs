using System.Collections.Concurrent;
using System.IO.Hashing;
using System.Runtime.InteropServices;
using PanelFw.Compiler.Painting;
using PanelFw.Compiler.Resources;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Writing;

/// <summary>A bundle, and the pages in it that there was no room to store as pictures.</summary>
internal sealed record FittedBundle(byte[] Bytes, string[] LivePages);

/// <summary>The pass that writes the bundle. It chooses what to store as pictures in the room that there is.</summary>
internal sealed class BundlePlan(DraftBundle draft, PaintedPage[] pages)
{
    // What the encoder takes a copy to cost, in bytes. The less it is, the more copies: a smaller picture that is slower to show.
    private const int CopyCostForSpeed = 32;
    private const int CopyCostForSize = 10;

    // What a kiosk can do without leaves this share of the room free, which keeps its upload short.
    private const int SpareShare = 20;

    private readonly ConcurrentDictionary<(UInt128 Pixels, int Width, int CopyCost), List<byte[]>> _encoded = new();

    private readonly BundlePart[] _parts = BundlePart.Rank(draft.Kiosk, pages);

    /// <summary>What a panel on a broker calls this kiosk, whichever of its pictures it has.</summary>
    internal string Stamp => draft.Stamp;

    /// <summary>The bundle with no stored pictures, in which every page is painted live.</summary>
    internal byte[] Unpainted => draft.Bytes;

    /// <summary>The bundle that <c>panel flash</c> gives a board. It can be uploaded too, if that is nearly as quick.</summary>
    internal FittedBundle ForFlash() => FitForSpeed(Bundle.MostUploaded) ?? Fit(BundleLimits.MostFlashed)!;

    /// <summary>The best bundle within so many bytes, or null if there is none.</summary>
    internal FittedBundle? Fit(int room) => Unpainted.Length > room
        ? null
        : FitForSpeed(room) ?? Fill(room, 0, PartsDownTo(PatchPriority.NeededButLarge)) ?? FitWithLivePages(room);

    /// <summary>A bundle with all the parts that are needed, and as many of the others as leave some room to spare.</summary>
    private FittedBundle? FitForSpeed(int room)
    {
        if (Unpainted.Length > room)
        {
            return null;
        }

        int roomy = room - (room / SpareShare);
        int needed = PartsDownTo(PatchPriority.NeededButLarge), wanted = PartsDownTo(PatchPriority.Optional);
        return draft.Writer.Buffer.BandBytes == 0
            ? new(Unpainted, [])
            : Try(roomy, wanted, []) ?? Fill(roomy, needed, wanted - 1) ?? Try(room, needed, []);
    }

    private int PartsDownTo(PatchPriority lowest) => _parts.Count(part => part.Priority <= lowest);

    /// <summary>The bundle with as many parts as fit, between two counts; or null.</summary>
    private FittedBundle? Fill(int room, int least, int most)
    {
        FittedBundle? best = Try(room, least, []);
        while (best is not null && least < most)
        {
            int parts = (least + most + 1) / 2;
            FittedBundle? fuller = Try(room, parts, []);
            (best, least, most) = fuller is null ? (best, least, parts - 1) : (fuller, parts, most);
        }

        return best;
    }

    /// <summary>
    /// Leaves out all patches, and then the pictures of the pages that have the fewest widgets for their bytes.
    /// </summary>
    private FittedBundle FitWithLivePages(int room)
    {
        int BytesOf(int page) => Encode(page, pages[page].Picture, CopyCostForSize).Sum(block => block.Length);
        double WidgetsPerByte(int page) => (double)draft.Kiosk.Pages[page].Widgets.Length / BytesOf(page);
        int[] order = [.. Enumerable.Range(0, pages.Length).OrderBy(WidgetsPerByte)];
        FittedBundle? fitted = null;
        for (int live = 0; fitted is null; live++)
        {
            fitted = Try(room, parts: 0, order[..live]);
        }

        return fitted;
    }

    /// <summary>The bundle with so many of the parts, if that fits.</summary>
    private FittedBundle? Try(int room, int parts, int[] livePages)
    {
        HashSet<object> kept = new(_parts.Take(parts).Select(part => part.What), ReferenceEqualityComparer.Instance);
        List<byte[]> Blocks(int page, Snapshot picture) =>
            Encode(page, picture, kept.Contains(picture) ? CopyCostForSpeed : CopyCostForSize);
        StoredPictures Store(int page) => livePages.Contains(page) ? StoredPictures.None : new(
            Blocks(page, pages[page].Picture),
            [.. pages[page].Patches.Where(kept.Contains).Select(patch => (patch.Key, Blocks(page, patch.Picture)))],
            [.. pages[page].Values.Select(value => kept.Contains(value) ? value : value with { Layouts = [] })])
        {
            Tiles = pages[page].RingPictures.ToDictionary(picture => picture, picture => Blocks(page, picture)),
        };
        byte[] bundle = draft.Writer.Write([.. ParallelEnumerable.Range(0, pages.Length).AsOrdered().Select(Store)], Stamp);
        string[] liveIds = [.. livePages.Order().Select(page => draft.Kiosk.Pages[page].Section.Id)];
        return bundle.Length <= room ? new(bundle, liveIds) : null;
    }

    private List<byte[]> Encode(int page, Snapshot picture, int copyCost)
    {
        UInt128 pixels = XxHash128.HashToUInt128(MemoryMarshal.AsBytes<ushort>(picture.Pixels));
        return _encoded.GetOrAdd((pixels, picture.Width, copyCost), _ =>
        {
            bool fillsScreen = picture.Pixels.Length == pages[page].Picture.Pixels.Length;
            SharedBlock[] shared = fillsScreen ? draft.Writer.SharedBlocks(draft.Kiosk.Pages[page]) : [];
            return PictureEncoder.Encode(picture, draft.Writer.Buffer, copyCost, shared);
        });
    }
}
