using System.Drawing;
using PanelFw.Kiosk;
using PanelFw.Raster;

namespace PanelFw.Compiler;

/// <summary>The blocks of a page's stored picture, if it has one, and those of its patches, by their keys.</summary>
internal sealed record StoredPictures(List<byte[]>? Page, (int Key, List<byte[]> Blocks)[] Patches);

/// <summary>Writes a bundle of version 2. Fonts and pictures come first, so they are in the same places whatever pages are stored.</summary>
internal sealed class PagedWriter
{
    private const int NamesInABlock = 64;

    // Reading one costs a quarter of working it out. Larger corners are seldom painted live.
    private static readonly byte[] s_corners = BlockFile.Record(Enumerable.Range(1, 14).Reverse().Select(radius => ((AssetTag)radius, (object)Raster.Corners.Measure(radius))));

    private readonly KioskContent _kiosk;

    // With that of the layers' widgets at the end, if there are any.
    private readonly CompiledPage[] _pages;
    private readonly Scratch _scratch;
    private readonly CatalogWriter? _catalog;
    private readonly List<(int Key, byte[] Bytes)>[] _fonts;
    private readonly List<(int Key, byte[] Bytes)>[] _pictures;

    // The blocks that are found by their names.
    private readonly (NameKind Kind, string Id, byte[] Bytes)[] _named;

    internal PagedWriter(KioskContent kiosk, Scratch scratch)
    {
        (_kiosk, _scratch) = (kiosk, scratch);
        _catalog = kiosk.States is null ? null : new(kiosk, kiosk.States);
        _pages = kiosk.Shared.Length == 0 ? kiosk.Pages : [.. kiosk.Pages, new(new() { Id = "" }, "", kiosk.Shared)];
        int bandRows = scratch.BandBytes / (2 * kiosk.Screen.Width);
        int? FirstRow(int picture) => kiosk.Pages.SelectMany(Photographs).Where(use => use.Picture == picture).Select(use => (int?)use.Row).FirstOrDefault();
        _fonts = [.. kiosk.Fonts.Select(font => AssetBlocks.OfFont(font.Bytes))];
        _pictures = [.. kiosk.Pictures.Select((picture, i) => AssetBlocks.OfPicture(picture.Words, bandRows == 0 ? null : FirstRow(i), bandRows))];
        _named =
        [
            .. kiosk.Icons.Select(icon => (NameKind.Icon, icon.Id, icon.Bytes)),
            .. kiosk.Fonts.SelectMany((font, i) => font.Phrases.Select(phrase => (NameKind.Phrase, StoredFont.PhraseId(i + 1, phrase.Key), AssetBlocks.OfPhrase(phrase.Value)))),
        ];
    }

    /// <summary>The blocks that a page's stored picture can share with the photographs on it.</summary>
    internal SharedBlock[] Shared(CompiledPage page)
    {
        (BlockFile file, _, _) = Begin();
        return [.. Photographs(page).SelectMany(use => _pictures[use.Picture].Select(block => new SharedBlock(use.Row + block.Key, file.Add(block.Bytes), block.Bytes)))];
    }

    /// <summary>The bundle with some stored pictures, and for the network the stamp that it is known by.</summary>
    internal byte[] Write(IReadOnlyList<StoredPictures> stored, string stamp)
    {
        (BlockFile file, int[] fonts, int[] pictures) = Begin();
        int[] pages = [.. _pages.Zip([.. stored, new(null, [])], (page, pictures) => Add(file, page, pictures))];
        (NameKind, string, int)[] catalog = _catalog is null ? [] : [(NameKind.Catalog, "", _catalog.Add(file, stamp))];
        (int seed, (int Hash, int Number)[] names) = Names([.. _named.Select(block => (block.Kind, block.Id, file.Add(block.Bytes))), .. catalog]);
        (HeadTag, object)[] zone = _kiosk.Zone is null ? [] : [(HeadTag.Zone, file.Add(BlockFile.Index(_kiosk.Zone)))];
        int bandBytes = stored.Any(page => page.Page is not null) ? _scratch.BandBytes : 0;
        int largest = _fonts.Concat(_pictures).SelectMany(blocks => blocks).Select(block => block.Bytes).Concat(_named.Select(block => block.Bytes)).Max(block => block.Length);
        return file.End(BlockFile.Record<HeadTag>(
        [
            .. _kiosk.Look,
            (HeadTag.HostMessage, _kiosk.HostMessage),
            (HeadTag.BandBytes, bandBytes),
            (HeadTag.ScratchBytes, Math.Max(_scratch.Bytes, largest) + Blocks.Overrun),
            (HeadTag.Seed, seed),
            (HeadTag.Names, BlockFile.Index(names.Chunk(NamesInABlock).Select(bucket => (bucket[0].Hash, file.Add(BlockFile.Index(bucket)))))),
            (HeadTag.Pages, BlockFile.Index(pages.Index())),
            (HeadTag.Fonts, BlockFile.Index(fonts.Index())),
            (HeadTag.Pictures, BlockFile.Index(pictures.Index())),
            (HeadTag.Layers, _kiosk.Pages.Length),
            (HeadTag.Corners, file.Add(s_corners)),
            .. zone,
        ]));
    }

    /// <summary>The cache of glyphs that a page is worth.</summary>
    private static int CacheWords(CompiledPage page) => page.LiveGlyphs switch
    {
        < 40 => 0,
        < 100 => Raster.GlyphCache.FewLines,
        _ => Raster.GlyphCache.Screenful,
    };

    /// <summary>A card that may lie over a control must be there when it is touched, to shield that.</summary>
    private static WidgetTraits Traits(CompiledPage page, int index)
    {
        CompiledWidget widget = page.Widgets[index];
        bool shields = widget[WidgetTag.Kind] is (int)WidgetKind.Card && page.Widgets[..index].Any(under =>
            under.Traits.HasFlag(WidgetTraits.TakesInput) && (under.Area.IntersectsWith(widget.Area) || under[WidgetTag.Drag] is not null));
        return widget.Traits | (shields ? WidgetTraits.TakesInput : 0);
    }

    /// <summary>The key of a widget in its page's index: where it paints, with its shadow.</summary>
    private int Box(CompiledWidget widget)
    {
        int reach = widget[WidgetTag.Shadow] is null ? 0 : Raster.Shadows.Reach;
        Rectangle area = Rectangle.Intersect(Rectangle.Inflate(widget.Area, reach, reach), new(Point.Empty, _kiosk.Screen));
        return (area.Left / 2) | (area.Top / 2 << 8) | ((area.Right - 1) / 2 << 16) | ((area.Bottom - 1) / 2 << 24);
    }

    private int Add(BlockFile file, CompiledPage page, StoredPictures stored)
    {
        List<(PageTag, object)> fields =
        [
            (PageTag.Id, page.Section.Id),
            (PageTag.Actions, page.Actions),
            (PageTag.CacheWords, CacheWords(page)),
            (PageTag.Widgets, BlockFile.Index(page.Widgets.Select((widget, i) => (Box(widget), file.Add(BlockFile.Record(_kiosk.AsStored(widget).Fields)) | (int)Traits(page, i))))),
        ];
        ushort[] residents = [.. page.Widgets.Index().Where(each => each.Item.Traits.HasFlag(WidgetTraits.Resident)).Select(each => (ushort)each.Index)];
        if (residents.Length > 0)
        {
            fields.Add((PageTag.Residents, BlockFile.Bytes(residents)));
        }

        if (page.Background is { } background)
        {
            fields.Add((PageTag.Background, background));
        }

        (int Among, int Here)[] shared = [.. _kiosk.Shared.Select((widget, i) => (i, Here: Array.IndexOf(page.Widgets, widget))).Where(each => each.Here >= 0)];
        if (shared.Length > 0)
        {
            fields.Add((PageTag.Shared, BlockFile.Index(shared)));
        }

        if (SteadyAreas.Of(_kiosk, page) is { Length: > 0 } steady)
        {
            fields.Add((PageTag.SharedAreas, BlockFile.Bytes(steady)));
        }

        if (stored.Page is not null)
        {
            fields.Add((PageTag.Picture, file.Add(stored.Page)));
        }

        if (stored.Patches.Length > 0)
        {
            fields.Add((PageTag.Patches, BlockFile.Index(stored.Patches.OrderBy(patch => patch.Key).Select(patch => (patch.Key, file.Add(patch.Blocks))))));
        }

        return file.Add(BlockFile.Record(fields));
    }

    /// <summary>The raw pictures that lie across the whole width of a page, and the rows where they start.</summary>
    private IEnumerable<(int Picture, int Row)> Photographs(CompiledPage page) =>
        from widget in page.Widgets
        let picture = Array.FindIndex(_kiosk.Pictures, each => each.Id.Equals(widget[WidgetTag.Picture]))
        where picture >= 0 && widget.Area.Width == _kiosk.Screen.Width && !widget.Traits.HasFlag(WidgetTraits.Hidden)
        let words = _kiosk.Pictures[picture].Words
        where words[0] == Bitmap.Raw && words[1] == _kiosk.Screen.Width
        select (picture, widget.Area.Y + ((widget.Area.Height - words[2]) >> 1));

    /// <summary>Starts a file with the fonts and the pictures, and gives the places of their descriptions.</summary>
    private (BlockFile File, int[] Fonts, int[] Pictures) Begin()
    {
        BlockFile file = new(_kiosk.Screen);
        (AssetTag, object)[] Describe(byte[] header, List<(int Key, byte[] Bytes)> blocks, params (int, int)[] end) =>
            [(AssetTag.Header, header), (AssetTag.Blocks, BlockFile.Index([.. blocks.Select(block => (block.Key, file.Add(block.Bytes))), .. end]))];
        int[] fonts =
        [
            .. _kiosk.Fonts.Select((font, i) => file.Add(BlockFile.Record<AssetTag>(
            [
                .. Describe(AssetBlocks.FontHeader(font.Bytes), _fonts[i]),
                (AssetTag.Overhang, new Font(font.Bytes).Overhang),
                (AssetTag.Phrases, font.Phrases.Count == 0 ? 0 : i + 1),
            ]))),
        ];
        int[] pictures =
        [
            .. _kiosk.Pictures.Select((picture, i) => file.Add(BlockFile.Record(Describe(
                BlockFile.Bytes(picture.Words[..AssetBlocks.PictureHeaderWords]), _pictures[i], (picture.Words[2], picture.Words.Length - AssetBlocks.PictureHeaderWords))))),
        ];
        return (file, fonts, pictures);
    }

    /// <summary>Every name's hash and number, in the order of the hashes, with the first seed under which those all differ.</summary>
    private (int Seed, (int Hash, int Number)[] Names) Names((NameKind Kind, string Id, int Place)[] blocks)
    {
        (NameKind Kind, string? Id, int Number)[] named =
        [
            .. _kiosk.Pages.Select((page, i) => (NameKind.Page, page.Section.Id, i)),
            .. from page in _pages.Index()
               from widget in page.Item.Widgets.Index()
               where widget.Item.Traits.HasFlag(WidgetTraits.Shared) == (page.Index == _kiosk.Pages.Length)
               let number = (page.Index << Kiosk.Names.PageShift) | (widget.Item.Traits.HasFlag(WidgetTraits.Kept) ? Kiosk.Names.Kept : 0) | widget.Index
               from id in widget.Item.Section.Series.Select(series => series.Id).Prepend(_catalog?.IdOf(widget.Item.Section) ?? widget.Item.Section.Id).Index()
               select (NameKind.Widget, id.Item, number | (id.Index << Kiosk.Names.SeriesShift)),
            .. blocks,
            .. _catalog?.Names ?? [],
            .. _kiosk.Fonts.Select((font, i) => (NameKind.Font, font.Id, i)),
            .. _kiosk.Pictures.Select((picture, i) => (NameKind.Picture, picture.Id, i)),
        ];
        for (int seed = unchecked((int)0x811C9DC5); ; seed++)
        {
            (int Hash, int Number)[] names = [.. named.Where(name => name.Id is not null).Select(name => (Kiosk.Names.Hash(seed, name.Kind, name.Id!), name.Number)).Order()];
            if (names.DistinctBy(name => name.Hash).Count() == names.Length)
            {
                return (seed, names);
            }
        }
    }
}
