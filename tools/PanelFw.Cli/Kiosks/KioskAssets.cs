using System.Text;
using PanelFw.Kiosk;
using PanelFw.Raster;

namespace PanelFw.Cli;

/// <summary>Converts a kiosk's pictures, and its fonts with just the glyphs that it needs.</summary>
internal sealed class KioskAssets
{
    private readonly JsonFile _file;
    private readonly string _folder;
    private readonly List<(FontSection Font, string Text, object? Owner, string? Property)> _needs = [];

    // Each font that is given texts from another's widgets, and so needs that one's glyphs.
    private readonly HashSet<(FontSection Taker, FontSection Giver)> _passes = [];

    internal KioskAssets(JsonFile file, KioskFile kiosk, WidgetSection[] widgets)
    {
        (Palette, Icons, Widgets) = (new(file, kiosk.Theme), new(file, kiosk, widgets), widgets);
        (_file, _folder, FontNames, PictureNames) = (file, Path.GetDirectoryName(file.Path)!, new(file, "font"), new(file, "picture"));
        Fonts = kiosk.Fonts.Length > 0 ? [.. kiosk.Fonts] : [new() { Id = "body" }];
        Fonts.ForEach(font => FontNames.Add(font.Id, font));
        Array.ForEach(kiosk.Pictures, picture => PictureNames.Add(picture.Id, picture));
    }

    internal JsonFile File => _file;

    internal Palette Palette { get; }

    internal KioskIcons Icons { get; }

    /// <summary>Every widget in the file.</summary>
    internal WidgetSection[] Widgets { get; }

    /// <summary>Those in the file, and then those that have been added for widgets.</summary>
    internal List<FontSection> Fonts { get; }

    internal KioskNames<FontSection> FontNames { get; }

    internal KioskNames<PictureSection> PictureNames { get; }

    internal FontSection FontOf(WidgetSection widget)
    {
        FontSection font = (widget.Font is { } id ? FontNames.Find(id, widget, nameof(widget.Font)) : null) ?? Fonts[0];
        if (widget.Described.HasEvenDigits && !Fonts.Exists(added => added.Original == font))
        {
            Fonts.Add(new() { Id = $"{font.Id}/digits", File = font.File, Size = font.Size, Original = font });
        }

        return widget.Described.HasEvenDigits ? Fonts.Find(added => added.Original == font)! : font;
    }

    /// <summary>Asks for a text's glyphs. If it has an owner, one that the font lacks is a mistake there.</summary>
    internal void Need(FontSection font, string text, object? owner = null, string? property = null) => _needs.Add((font, text, owner, property));

    /// <summary>Asks for all the glyphs that another font is asked for.</summary>
    internal void NeedAll(FontSection font, FontSection other) => _passes.Add((font, other));

    internal byte[] Convert(FontSection font) => Noting(font.Original ?? font, () =>
    {
        var needs = _needs.Where(need => need.Font == font).Append((Font: font, Text: Accents.Join(font.Chars), Owner: font, Property: nameof(font.Chars))).ToList();
        Rune[] ranged = [.. font.Ranges.Distinct().SelectMany(CharacterRange.Parse).Concat(Givers(font).SelectMany(Wanted)).Distinct()];
        byte[] bytes = FontConverter.Convert(font.File, _folder, font.Size, [.. needs.SelectMany(need => need.Text.EnumerateRunes()), .. ranged, new Rune('…')], font.Original is not null);
        Font converted = new(bytes);
        foreach ((_, string text, object? owner, string? property) in needs)
        {
            if (owner is not null && text.EnumerateRunes().Distinct().Where(rune => rune.Value is not ('\n' or '\t') && !converted.Has(rune.Value)).ToList() is { Count: > 0 } missing)
            {
                string glyphs = string.Join(", ", missing.Take(5).Select(rune => Rune.IsControl(rune) ? $"U+{rune.Value:X4}" : $"{rune} (U+{rune.Value:X4})"));
                _file.Report(owner, property, $"The font \"{(font.Original ?? font).Id}\" has no glyph for {glyphs}. Leave that out, or use a font file that has it.");
            }
        }

        if (font.Ranges.FirstOrDefault(range => !CharacterRange.Parse(range).Any(rune => converted.Has(rune.Value))) is { } empty)
        {
            _file.Report(font, nameof(font.Ranges), $"The font has no character in the range {empty}. Leave it out, or choose another font.");
        }

        return bytes;
    });

    /// <summary>Converts a picture to its smallest form; but one too large to upload stays raw if it can, since that is quicker to show.</summary>
    internal ushort[] Convert(PictureSection picture) => _file.Refused(picture, nameof(picture.File)) ? [] : Noting(picture, () =>
    {
        string path = Path.Combine(_folder, picture.File);
        PictureRequest request = new(picture.Width, picture.Height, picture.Dither, BundlePlan.MostFlashed, Smallest: true);
        ushort[] words = PictureConverter.Convert(path, request);
        return words[0] != Bitmap.Raw && 2 * words.Length > Bundle.MostUploaded ? PictureConverter.Convert(path, request with { Smallest = false }) : words;
    });

    /// <summary>The other fonts whose texts can come to a font, by any number of steps.</summary>
    private IEnumerable<FontSection> Givers(FontSection font)
    {
        List<FontSection> found = [font];
        for (int i = 0; i < found.Count; i++)
        {
            found.AddRange(_passes.Where(pass => pass.Taker == found[i]).Select(pass => pass.Giver).Except(found).ToList());
        }

        return found.Skip(1);
    }

    private IEnumerable<Rune> Wanted(FontSection font) =>
    [
        .. _needs.Where(need => need.Font == font).Select(need => need.Text).Append(Accents.Join(font.Chars)).SelectMany(text => text.EnumerateRunes()),
        .. Noting(font, () => font.Ranges.SelectMany(CharacterRange.Parse).ToArray()),
    ];

    private T[] Noting<T>(object section, Func<T[]> convert)
    {
        try
        {
            return convert();
        }
        catch (PanelException problem)
        {
            _file.Report(section, "File", $"{(section as FontSection)?.File ?? ((PictureSection)section).File}: {problem.Cause}");
            return [];
        }
    }
}
