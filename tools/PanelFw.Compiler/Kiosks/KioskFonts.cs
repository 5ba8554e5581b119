using System.Text;
using PanelFw.Raster;

namespace PanelFw.Compiler;

/// <summary>A converted font, and the texts that were shaped for it.</summary>
/// <param name="Id">Its id in the file.</param>
/// <param name="Bytes">As the firmware's <see cref="Font"/> takes them.</param>
/// <param name="Phrases">Those that the device cannot set by itself. It looks them up when it draws them.</param>
/// <param name="Kerned">Other texts of widgets that never change, as the codes that are stored in their place.</param>
internal sealed record KioskFont(string Id, byte[] Bytes, Dictionary<string, Phrase> Phrases, Dictionary<(WidgetSection Widget, string Text), string> Kerned);

/// <summary>Notes what a kiosk's widgets need of its fonts, and then converts those with just that.</summary>
internal sealed class KioskFonts
{
    private readonly JsonFile _file;
    private readonly List<(FontSection Font, string Text, object? Owner, string? Property)> _needs = [];
    private readonly List<Caption> _captions = [];

    // Each widget that is given another's text, and so needs what that one does.
    private readonly HashSet<(WidgetSection Taker, WidgetSection Giver)> _passes = [];

    internal KioskFonts(JsonFile file, KioskFile kiosk)
    {
        (_file, Names, All) = (file, new(file, "font"), kiosk.Fonts.Length > 0 ? kiosk.Fonts : [new() { Id = "body" }]);
        Array.ForEach(All, font => Names.Add(font.Id, font));
    }

    internal FontSection[] All { get; }

    internal KioskNames<FontSection> Names { get; }

    /// <summary>The places where text will not show as it should.</summary>
    internal List<Warning> Warnings { get; } = [];

    internal FontSection Of(WidgetSection widget) => (widget.Font is { } id ? Names.Find(id, widget, nameof(widget.Font)) : null) ?? All[0];

    /// <summary>The font of a widget's text, which need not be that of its number.</summary>
    internal FontSection TextFont(WidgetSection? widget) => widget is null || widget.Described.HasTextInFirstFont ? All[0] : Of(widget);

    /// <summary>Asks for a text's glyphs. If it has an owner, one that the font lacks is a mistake there.</summary>
    internal void Need(FontSection font, string text, object? owner = null, string? property = null) => _needs.Add((font, text, owner, property));

    /// <summary>Notes texts that are each drawn whole, and so can be shaped. They are a widget's, or with none in the first font.</summary>
    internal void Shape(WidgetSection? widget, IEnumerable<string> texts, object owner, string property) =>
        _captions.AddRange(texts.Select(text => new Caption(widget, text, owner, property)));

    /// <summary>Notes a text that the device puts together or changes, which is a warning if it needs shaping.</summary>
    internal void SetOnDevice(string text, object owner, string? property, string reason)
    {
        if (Characters.NeedShaping(text))
        {
            Warnings.Add(new(owner, property, $"Text such as {KioskWarnings.Quote(text)} must be shaped, and the device can only set one character after another, from the left. {reason}"));
        }
    }

    /// <summary>Notes that one widget takes its text from another.</summary>
    internal void Pass(WidgetSection taker, WidgetSection giver) => _passes.Add((taker, giver));

    internal KioskFont Convert(FontSection font)
    {
        string[] files = [font.File, .. font.Fallback];
        string folder = Path.GetDirectoryName(_file.Path)!;
        try
        {
            using FontConverter converter = new(files, folder, font.Size);
            IEnumerable<FontSection> givers = Givers(font, _passes.Select(pass => (TextFont(pass.Taker), TextFont(pass.Giver))));
            converter.Add([.. Wanted(font), .. givers.SelectMany(Wanted), new Rune(converter.FaceFor([new('…')]) is null ? '.' : '…')]);
            CheckGlyphs(font, rune => !Rune.IsControl(rune) && converter.FaceFor([rune]) is not null);
            KioskFont shaped = Shape(font, converter);
            return shaped with { Bytes = converter.ToBytes() };
        }
        catch (PanelException problem) when (problem.Cause is not null)
        {
            int blamed = Math.Max(0, Array.FindIndex(files, name => FaceLoader.Locate(name, folder).Path == problem.File));
            _file.Report(font, blamed == 0 ? nameof(font.File) : nameof(font.Fallback), $"{files[blamed]}: {problem.Cause}");
            return new(font.Id, [], [], []);
        }
    }

    /// <summary>The others whose texts can come to a font or a widget, by any number of steps.</summary>
    private static IEnumerable<T> Givers<T>(T taker, IEnumerable<(T Taker, T Giver)> passes)
        where T : class
    {
        List<T> found = [taker];
        for (int i = 0; i < found.Count; i++)
        {
            found.AddRange(passes.Where(pass => pass.Taker == found[i]).Select(pass => pass.Giver).Except(found).ToList());
        }

        return found.Skip(1);
    }

    private static IEnumerable<Rune> ForHost(FontSection font) =>
        [.. Accents.Join(font.Chars).EnumerateRunes(), .. CharacterRange.Union(font.Ranges)];

    private IEnumerable<Rune> Wanted(FontSection font) => _needs.Where(need => need.Font == font).SelectMany(need => need.Text.EnumerateRunes()).Concat(ForHost(font));

    private void CheckGlyphs(FontSection font, Func<Rune, bool> has)
    {
        bool Lacks(Rune rune) => rune.Value is not ('\n' or '\t') && !LineBreaks.IsInvisible(rune.Value) && !has(rune);
        foreach ((_, string text, object? owner, string? property) in _needs.Where(need => need.Font == font).Append((font, Accents.Join(font.Chars), font, nameof(font.Chars))))
        {
            if (owner is not null && text.EnumerateRunes().Distinct().Where(Lacks).ToList() is { Count: > 0 } missing)
            {
                string glyphs = string.Join(", ", missing.Take(5).Select(rune => Rune.IsControl(rune) ? $"U+{rune.Value:X4}" : $"{rune} (U+{rune.Value:X4})"));
                _file.Report(owner, property, $"The font \"{font.Id}\" has no glyph for {glyphs}. Leave that out, or give the font a \"fallback\" file that has it.");
            }
        }

        if (font.Ranges.FirstOrDefault(range => !CharacterRange.Parse(range).Any(has)) is { } empty)
        {
            _file.Report(font, nameof(font.Ranges), $"The font has no character in the range {empty}. Leave it out, or choose another font.");
        }

        if (!has(new('0')) && _needs.Any(need => need.Font == font && need.Text == WidgetType.Digits))
        {
            Warnings.Add(new(font, null, $"The font \"{font.Id}\" has no digits, so readings in it show as boxes. Give it \"fallback\": [\"inter-medium\"]."));
        }

        SetOnDevice(
            string.Concat(ForHost(font).Where(rune => has(rune) && Characters.IsOfShapedScript(rune)).Take(3)),
            font,
            null,
            "What the host sends in this font's \"ranges\" or \"chars\" is right only if it is, word for word, a text in this file.");
    }

    private KioskFont Shape(FontSection font, FontConverter converter)
    {
        KioskFont shaped = new(font.Id, [], [], []);
        Shaper shaper = new(converter);
        IEnumerable<Caption> passed =
            from taker in _passes.Select(pass => pass.Taker).Distinct()
            let givers = Givers(taker, _passes).ToList()
            from caption in _captions
            where caption.Widget is not null && givers.Contains(caption.Widget)
            select caption with { Widget = taker };
        foreach ((WidgetSection? widget, string text, object owner, string property) in _captions.Concat(passed).Where(caption => TextFont(caption.Widget) == font))
        {
            if (Characters.NeedShaping(text))
            {
                shaped.Phrases[text] = shaped.Phrases[Nfc.Of(text)] = shaped.Phrases.GetValueOrDefault(text) ?? shaper.Shape(text);
                if (text.EnumerateRunes().Any(rune => converter.FaceFor([rune]) is BitmapFace face && !face.CanSet(rune)))
                {
                    Warnings.Add(new(owner, property, $"{KioskWarnings.Quote(text)} must be shaped, and a BDF font has no rules for joining letters or placing marks. Use an outline font."));
                }
            }
            else if (widget is { Id: null } && text.Count(char.IsLetter) > text.Count(char.IsAsciiDigit))
            {
                // What is mostly a number is left as a reading would be, so that a column of prices lines up.
                shaped.Kerned[(widget, text)] = new(shaper.Shape(text).Codes);
            }
        }

        return shaped;
    }

    private sealed record Caption(WidgetSection? Widget, string Text, object Owner, string Property);
}
