using System.Collections.Concurrent;
using System.Security.Cryptography;
using PanelFw.Kiosk;

namespace PanelFw.Compiler;

/// <summary>A bundle, and the pages in it that there was no room to store as pictures.</summary>
internal sealed record FittedBundle(byte[] Bytes, string[] LivePages);

/// <summary>Chooses what to store as pictures in the room that there is.</summary>
internal sealed class BundlePlan
{
    /// <summary>What the deployment partition has room for, beside the firmware.</summary>
    internal const int MostFlashed = 1_200_000;

    // What a copy costs, in bytes: as quick as it gets within reason, and two that are smaller but slower.
    private const int Quick = 26;
    private const int Middling = 18;
    private const int Small = 12;

    private readonly KioskContent _kiosk;
    private readonly PagedWriter _writer;
    private readonly Scratch _scratch;
    private readonly PaintedPage[] _painted;
    private readonly ConcurrentDictionary<(Painting, int), List<byte[]>> _encoded = new();

    /// <summary>Paints the pages. What the firmware refuses of them is a mistake in the file.</summary>
    internal BundlePlan(KioskContent kiosk, BoardFile board, JsonFile file)
    {
        _kiosk = kiosk;
        _scratch = Scratch.For(kiosk, board);
        _writer = new(kiosk, _scratch);
        StoredPictures[] none = [.. kiosk.Pages.Select(_ => new StoredPictures(null, []))];
        Stamp = kiosk.States is null ? "" : Convert.ToHexStringLower(SHA256.HashData(_writer.Write(none, "")), 0, 4);
        Bare = _writer.Write(none, Stamp);
        if (Bare.Length > MostFlashed)
        {
            file.Report(file, null, $"The bundle is {Bare.Length:N0} bytes, and at most {MostFlashed:N0} fit. Use fewer or smaller pictures and fonts.");
            file.ThrowIfMistaken();
        }

        PagePainter painter = new(Bare, kiosk.Screen, file);
        _painted = [.. kiosk.Pages.Select(painter.Paint).OfType<PaintedPage>()];
        file.ThrowIfMistaken();
    }

    /// <summary>What a panel on a broker calls this kiosk, whichever of its pictures it has. A bundle's own checksum would not do, since each block cancels itself in that.</summary>
    internal string Stamp { get; }

    /// <summary>The bundle with no stored pictures, in which every page is painted live.</summary>
    internal byte[] Bare { get; }

    /// <summary>The bundle that <c>panel flash</c> gives a board. It is one that can be uploaded too, if that is nearly as quick.</summary>
    internal FittedBundle ForFlash() => Quickest(Bundle.MostUploaded) ?? Fit(MostFlashed)!;

    /// <summary>The best bundle within so many bytes, or null if there is none.</summary>
    internal FittedBundle? Fit(int room)
    {
        if (Bare.Length > room)
        {
            return null;
        }

        FittedBundle? fitted = Quickest(room) ?? Try(room, Small, Worth.Large, []) ?? Try(room, Small, Worth.Needed, []);

        // Those pages go first that give the least for their bytes.
        int[] order = fitted is not null ? [] : [.. Enumerable.Range(0, _painted.Length)
            .OrderBy(page => (double)_kiosk.Pages[page].Widgets.Length / Encode(page, _painted[page].Picture, Small).Sum(block => block.Length))];
        for (int live = 0; fitted is null; live++)
        {
            fitted = Try(room, Small, null, order[..live]);
        }

        return fitted;
    }

    private FittedBundle? Quickest(int room) => Bare.Length > room ? null
        : _scratch.BandBytes == 0 ? new(Bare, [])
        : Try(room, Quick, Worth.Slight, []) ?? Try(room, Quick, Worth.Large, []) ?? Try(room, Middling, Worth.Large, []);

    /// <summary>The bundle with the patches down to some worth, or with none, if that fits.</summary>
    private FittedBundle? Try(int room, int copyCost, Worth? least, int[] livePages)
    {
        StoredPictures Store(int page) => livePages.Contains(page) ? new(null, []) : new(
            Encode(page, _painted[page].Picture, copyCost),
            [.. _painted[page].Patches.Where(patch => patch.Worth <= least).Select(patch => (patch.Key, Encode(page, patch.Picture, copyCost)))]);
        byte[] bundle = _writer.Write([.. ParallelEnumerable.Range(0, _painted.Length).AsOrdered().Select(Store)], Stamp);
        return bundle.Length <= room ? new(bundle, [.. livePages.Order().Select(page => _kiosk.Pages[page].Section.Id)]) : null;
    }

    private List<byte[]> Encode(int page, Painting picture, int copyCost) => _encoded.GetOrAdd((picture, copyCost), _ =>
        PictureEncoder.Encode(picture, _scratch, copyCost, picture.Pixels.Length == _painted[page].Picture.Pixels.Length ? _writer.Shared(_kiosk.Pages[page]) : []));
}
