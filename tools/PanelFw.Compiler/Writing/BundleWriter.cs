using System.Runtime.InteropServices;
using PanelFw.Compiler.Resolving;
using PanelFw.Compiler.Resources;
using PanelFw.Compiler.Widgets;
using PanelFw.Kiosk;
using PanelFw.Raster;

namespace PanelFw.Compiler.Writing;

/// <summary>Writes a bundle. Fonts and pictures come first, so they are in the same places whatever pages are stored.</summary>
internal sealed class BundleWriter
{
    private const int NamesInABlock = 64;
    private const int FnvOffsetBasis = unchecked((int)0x811C9DC5);

    // Reading a corner's table costs a quarter of working it out. Larger corners are seldom painted live.
    private const int LargestStoredRadius = 14;

    private static readonly byte[] s_corners = BlockFile.Record(
        from radius in Enumerable.Range(1, LargestStoredRadius).Reverse()
        select ((AssetTag)radius, (object)Corners.Measure(radius)));

    private readonly KioskContent _kiosk;

    private readonly Edition[] _editions;
    private readonly CatalogWriter? _catalog;
    private readonly List<AssetBlock>[] _fonts;
    private readonly List<AssetBlock>[] _spareGlyphs;
    private readonly List<AssetBlock>[] _pictures;

    // Icons and shaped texts, which are found by their names.
    private readonly (NameKind Kind, string Id, byte[] Bytes)[] _namedBlocks;

    internal BundleWriter(KioskContent kiosk, StreamBuffer buffer)
    {
        (_kiosk, Buffer) = (kiosk, buffer);
        _catalog = kiosk.IsNetworked ? new(kiosk) : null;
        _editions =
        [
            .. from each in kiosk.Editions
               let table = new TableWriter(each)
               select new Edition(each, table, each.HasFormulas ? new(each, table) : null),
        ];
        _fonts = [.. kiosk.Fonts.Select(AssetBlocks.OfFont)];
        _spareGlyphs = [.. kiosk.Fonts.Select(AssetBlocks.OfSpareGlyphs)];
        _pictures = [.. kiosk.Pictures.Select(BlocksOfPicture)];
        _namedBlocks =
        [
            .. kiosk.Icons.Select(icon => (NameKind.Icon, icon.Id, icon.Bytes)),
            .. from font in kiosk.Fonts.Index()
               from phrase in font.Item.Phrases
               select (NameKind.Phrase, StoredFont.PhraseId(font.Index + 1, phrase.Key), AssetBlocks.OfPhrase(phrase.Value)),
        ];
    }

    internal StreamBuffer Buffer { get; }

    /// <summary>The pages of each language in turn.</summary>
    internal CompiledPage[] Pages => field ??= [.. _editions.SelectMany(edition => edition.Kiosk.Pages)];

    /// <summary>The first language that differs from the usual one in more than its words, or null.</summary>
    internal string? UnlikeLanguage => _editions.FirstOrDefault(each => each.Shape != _editions[0].Shape)?.Kiosk.Language;

    /// <summary>The blocks that a page's stored picture can share with the photographs on it.</summary>
    internal SharedBlock[] SharedBlocks(CompiledPage page)
    {
        (BlockFile file, _, _) = Begin();
        return AddSharedBlocks(file, page);
    }

    /// <summary>The bundle with some stored pictures, and for the network the stamp that it is known by.</summary>
    internal byte[] Write(IReadOnlyList<StoredPictures> stored, string stamp)
    {
        (BlockFile file, int[] fonts, int[] pictures) = Begin();
        byte[][] pages =
        [
            .. from each in _editions.Zip(stored.Chunk(_kiosk.Pages.Length))
               let record = new PageRecord(file, each.First.Kiosk, each.First.Formulas)
               select BlockFile.Index(each.First.Kiosk.Pages.Zip(each.Second, record.Add).Index()),
        ];
        BundleName[] languages = _kiosk.Language == ""
            ? []
            : [.. _editions.Zip(pages, (edition, index) => edition.Add(file, index))];
        BundleName[] catalog = _catalog?.Add(file, stamp) ?? [];
        IEnumerable<BundleName> blocks =
            from block in _namedBlocks select new BundleName(block.Kind, block.Id, file.AddSized(block.Bytes));
        (int seed, (int Hash, int Number)[] hashes) = Hash([.. Names(), .. blocks, .. catalog, .. languages]);
        (HeadTag, object)[] zone =
            _kiosk.Zone is null ? [] : [(HeadTag.Zone, file.Add(file.Held(BlockFile.Index(_kiosk.Zone))))];
        IEnumerable<(int, int)> nameBlocks =
            from chunk in hashes.Chunk(NamesInABlock) select (chunk[0].Hash, file.AddSized(BlockFile.Index(chunk)));
        return file.End(BlockFile.Record<HeadTag>(
        [
            .. _kiosk.Head,
            (HeadTag.HostMessage, _kiosk.HostMessage),
            (HeadTag.BandBytes, stored.Any(page => page.Page is not null) ? Buffer.BandBytes : 0),
            (HeadTag.ScratchBytes, Math.Max(Buffer.Bytes, Math.Max(LargestAssetBlock(), file.LargestHeld)) + Blocks.Overrun),
            (HeadTag.Seed, seed),
            (HeadTag.Names, BlockFile.Index(nameBlocks)),
            (HeadTag.Pages, pages[0]),
            (HeadTag.Fonts, BlockFile.Index(fonts.Index())),
            (HeadTag.Pictures, BlockFile.Index(pictures.Index())),
            (HeadTag.Corners, file.AddSized(s_corners)),
            .. zone,
            (HeadTag.Table, _editions[0].Table.Add(file)),
            .. _editions[0].Formulas is { } formulas
                ? new (HeadTag, object)[] { (HeadTag.Formulas, formulas.Add(file, _editions.Max(each => each.Formulas!.Depth))) }
                : [],
            (HeadTag.TextBytes, _editions.Max(each => each.Kiosk.Table.TextBytes)),
            (HeadTag.TextReserve, _editions.Max(each => each.Kiosk.Table.TextReserve)),
            (HeadTag.Spare, SpareHeap.Untried.Bytes),
        ]));
    }

    /// <summary>
    /// Every name's hash and number, in the order of the hashes, with the first seed under which those all differ.
    /// </summary>
    private static (int Seed, (int Hash, int Number)[] Hashes) Hash(BundleName[] names)
    {
        for (int seed = FnvOffsetBasis; ; seed++)
        {
            (int Hash, int Number)[] hashes =
                [.. names.Select(name => (PanelFw.Kiosk.Names.Hash(seed, name.Kind, name.Id), name.Number)).Order()];
            if (hashes.DistinctBy(each => each.Hash).Count() == hashes.Length)
            {
                return (seed, hashes);
            }
        }
    }

    /// <summary>The entry that ends a picture's index: its rows, and the words that they take.</summary>
    private static (int, int) EndOf(KioskPicture picture) =>
        (picture.Height, picture.Words.Length - AssetBlocks.PictureHeaderWords);

    private static byte[] IndexOf(BlockFile file, List<AssetBlock> blocks, params (int, int)[] end) =>
        BlockFile.Index([.. blocks.Select(block => (block.Key, file.AddSized(block.Bytes))), .. end]);

    /// <summary>With two bytes a pixel these are the photographs' own blocks. With three they are widened copies.</summary>
    private SharedBlock[] AddSharedBlocks(BlockFile file, CompiledPage page) =>
    [
        .. from photograph in Photographs(page)
           from block in _pictures[photograph.Picture]
           let pixels = MemoryMarshal.Cast<byte, ushort>(block.Bytes).ToArray()
           select new SharedBlock(photograph.Row + block.Key, file.Add(file.WireBytes(pixels)), pixels),
    ];

    private List<AssetBlock> BlocksOfPicture(KioskPicture picture, int number)
    {
        int bandRows = Buffer.BandBytes / (Buffer.PixelBytes * _kiosk.Screen.Width);
        IEnumerable<int?> rows =
            from use in _kiosk.Pages.SelectMany(Photographs) where use.Picture == number select (int?)use.Row;
        return AssetBlocks.OfPicture(picture, bandRows == 0 ? null : rows.FirstOrDefault(), bandRows);
    }

    private int LargestAssetBlock() => _fonts.Concat(_spareGlyphs).Concat(_pictures)
        .SelectMany(blocks => blocks.Select(block => block.Bytes))
        .Concat(_namedBlocks.Select(block => block.Bytes))
        .Select(block => block.Length)
        .Concat([ReadingSender.BlockBytes, s_corners.Length])
        .Concat(_editions.Select(each => each.Formulas?.LargestChunk ?? 0))
        .Max();

    /// <summary>The raw pictures that lie across the whole width of a page, and the rows where they start.</summary>
    private IEnumerable<(int Picture, int Row)> Photographs(CompiledPage page) =>
        from widget in page.Widgets
        let number = Array.FindIndex(_kiosk.Pictures, each => each.Id.Equals(widget[WidgetTag.Picture]))
        where number >= 0 && widget.Area.Width == _kiosk.Screen.Width && !widget.IsHidden
        let picture = _kiosk.Pictures[number]
        where picture.IsRaw && picture.Width == _kiosk.Screen.Width
        select (number, widget.Area.Y + ((widget.Area.Height - picture.Height) >> 1));

    /// <summary>Starts a file with the fonts and the pictures, and gives the places of their records.</summary>
    private (BlockFile File, int[] Fonts, int[] Pictures) Begin()
    {
        BlockFile file = new(_kiosk.Screen, _kiosk.Kinds, Buffer.PixelBytes);
        HashSet<int> ofCharts =
            [.. from widget in _kiosk.Widgets where widget.Section is ChartSection select widget[WidgetTag.Font] as int? ?? 0];
        int AddFont(KioskFont font, int number) => file.AddSized(BlockFile.Record<AssetTag>(
            (AssetTag.Header, AssetBlocks.FontHeader(font, ofCharts.Contains(number))),
            (AssetTag.Blocks, IndexOf(file, _fonts[number])),
            (AssetTag.Overhang, AssetBlocks.Overhang(font)),
            (AssetTag.BareRows, AssetBlocks.BareRows(font)),
            (AssetTag.Spare, _spareGlyphs[number].Count == 0 ? 0 : file.AddSized(IndexOf(file, _spareGlyphs[number]))),
            (AssetTag.Phrases, font.Phrases.Count == 0 ? 0 : number + 1)));
        int AddPicture(KioskPicture picture, int number) => file.AddSized(BlockFile.Record<AssetTag>(
            (AssetTag.Header, BlockFile.Bytes(picture.Words[..AssetBlocks.PictureHeaderWords])),
            (AssetTag.Blocks, IndexOf(file, _pictures[number], EndOf(picture)))));
        int[] fonts = [.. _kiosk.Fonts.Select(AddFont)], pictures = [.. _kiosk.Pictures.Select(AddPicture)];
        Array.ForEach(Buffer.PixelBytes == 2 ? [] : Pages, page => AddSharedBlocks(file, page));
        return (file, fonts, pictures);
    }

    /// <summary>The names whose numbers do not depend on where their blocks are.</summary>
    private BundleName[] Names() =>
    [
        .. _kiosk.Pages.Select((page, i) => new BundleName(NameKind.Page, page.Name, i)),
        .. _editions[0].Table.Names,
        .. _kiosk.Fonts.Select((font, i) => new BundleName(NameKind.Font, font.Id, i)),
        .. _kiosk.Pictures.Select((picture, i) => new BundleName(NameKind.Picture, picture.Id, i)),
    ];

    /// <summary>The kiosk in one language.</summary>
    private sealed record Edition(KioskContent Kiosk, TableWriter Table, FormulaWriter? Formulas)
    {
        internal string Shape => $"{Kiosk.Pages.Length} {Table.Shape} {Formulas?.Shape}";

        /// <summary>Adds the record of its language, given the index of its pages.</summary>
        internal BundleName Add(BlockFile file, byte[] pages) => new(NameKind.Language, Kiosk.Language, file.AddSized(
            BlockFile.Record<LanguageTag>(
            [
                (LanguageTag.Pages, pages),
                (LanguageTag.Slots, Table.AddSlots(file)),
                .. Formulas is null ? [] : new (LanguageTag, object)[] { (LanguageTag.Chunks, Formulas.AddChunks(file)) },
                (LanguageTag.HostMessage, Kiosk.HostMessage),
            ])));
    }
}

/// <summary>An entry of the bundle's index of names: what the device finds when it looks up an id.</summary>
internal sealed record BundleName(NameKind Kind, string Id, int Number);
