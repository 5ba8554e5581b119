using System.Collections.Concurrent;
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
    private const int CopyCostForSpeed = 26;
    private const int CopyCostForBalance = 18;
    private const int CopyCostForSize = 12;

    private readonly ConcurrentDictionary<(Snapshot, int), List<byte[]>> _encoded = new();

    /// <summary>What a panel on a broker calls this kiosk, whichever of its pictures it has.</summary>
    internal string Stamp => draft.Stamp;

    /// <summary>The bundle with no stored pictures, in which every page is painted live.</summary>
    internal byte[] Unpainted => draft.Bytes;

    /// <summary>The bundle that <c>panel flash</c> gives a board. It can be uploaded too, if that is nearly as quick.</summary>
    internal FittedBundle ForFlash() => FitForSpeed(Bundle.MostUploaded) ?? Fit(BundleLimits.MostFlashed)!;

    /// <summary>The best bundle within so many bytes, or null if there is none.</summary>
    internal FittedBundle? Fit(int room) => Unpainted.Length > room
        ? null
        : FitForSpeed(room)
            ?? Try(room, CopyCostForSize, PatchPriority.NeededButLarge, [])
            ?? Try(room, CopyCostForSize, PatchPriority.Needed, [])
            ?? FitWithLivePages(room);

    private FittedBundle? FitForSpeed(int room)
    {
        if (Unpainted.Length > room)
        {
            return null;
        }

        return draft.Writer.Buffer.BandBytes == 0
            ? new(Unpainted, [])
            : Try(room, CopyCostForSpeed, PatchPriority.Optional, [])
                ?? Try(room, CopyCostForSpeed, PatchPriority.NeededButLarge, [])
                ?? Try(room, CopyCostForBalance, PatchPriority.NeededButLarge, []);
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
            fitted = Try(room, CopyCostForSize, lowest: null, order[..live]);
        }

        return fitted;
    }

    /// <summary>The bundle with the patches down to some priority, or with none, if that fits.</summary>
    private FittedBundle? Try(int room, int copyCost, PatchPriority? lowest, int[] livePages)
    {
        StoredPictures Store(int page) => livePages.Contains(page) ? StoredPictures.None : new(
            Encode(page, pages[page].Picture, copyCost),
            [
                .. from patch in pages[page].Patches
                   where patch.Priority <= lowest
                   select (patch.Key, Encode(page, patch.Picture, copyCost)),
            ],
            [.. pages[page].Values.Where(value => value.Priority <= lowest)]);
        byte[] bundle = draft.Writer.Write([.. ParallelEnumerable.Range(0, pages.Length).AsOrdered().Select(Store)], Stamp);
        string[] liveIds = [.. livePages.Order().Select(page => draft.Kiosk.Pages[page].Section.Id)];
        return bundle.Length <= room ? new(bundle, liveIds) : null;
    }

    private List<byte[]> Encode(int page, Snapshot picture, int copyCost) => _encoded.GetOrAdd((picture, copyCost), _ =>
    {
        bool fillsScreen = picture.Pixels.Length == pages[page].Picture.Pixels.Length;
        SharedBlock[] shared = fillsScreen ? draft.Writer.SharedBlocks(draft.Kiosk.Pages[page]) : [];
        return PictureEncoder.Encode(picture, draft.Writer.Buffer, copyCost, shared);
    });
}
