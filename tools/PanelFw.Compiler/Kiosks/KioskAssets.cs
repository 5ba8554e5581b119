using PanelFw.Kiosk;
using PanelFw.Raster;

namespace PanelFw.Compiler;

/// <summary>What a kiosk's widgets can name: its colours, icons, fonts and pictures. The pictures are converted here.</summary>
internal sealed class KioskAssets
{
    private readonly ILookup<string?, ActionSection> _setters;

    internal KioskAssets(JsonFile file, KioskFile kiosk, WidgetSection[] widgets)
    {
        (File, Palette, Icons, Widgets) = (file, new(file, kiosk.Theme), new(file, kiosk, widgets), widgets);
        (Fonts, PictureNames) = (new(file, kiosk), new(file, "picture"));
        _setters = widgets.SelectMany(widget => widget.Actions).Concat(kiosk.Pages.SelectMany(page => page.Actions)).ToLookup(action => action.Set);
        Array.ForEach(kiosk.Pictures, picture => PictureNames.Add(picture.Id, picture));
    }

    internal JsonFile File { get; }

    internal Palette Palette { get; }

    internal KioskIcons Icons { get; }

    /// <summary>Every widget in the file.</summary>
    internal WidgetSection[] Widgets { get; }

    internal KioskFonts Fonts { get; }

    internal KioskNames<PictureSection> PictureNames { get; }

    /// <summary>The texts that actions give a widget. Those that one takes from another widget are as that was written.</summary>
    internal string[] TextsSetOn(WidgetSection widget) =>
    [
        .. from action in widget.Id is null ? [] : _setters[widget.Id]
           let giver = action.From is null ? null : Array.Find(Widgets, other => other.Id == action.From)
           from text in giver?.Items.DefaultIfEmpty(giver.Text ?? "") ?? (action.Text is { } written ? [written] : [])
           select text,
    ];

    /// <summary>Converts a picture to its smallest form; but one too large to upload stays raw if it can, since that is quicker to show.</summary>
    internal ushort[] Convert(PictureSection picture)
    {
        int? color = Palette.Find(picture.Color, picture, nameof(picture.Color));
        if (File.Refused(picture, nameof(picture.File)))
        {
            return [];
        }

        try
        {
            string path = Path.Combine(Path.GetDirectoryName(File.Path)!, picture.File);
            PictureRequest request =
                new(picture.Width, picture.Height, picture.Dither, BundlePlan.MostFlashed, Smallest: true) { Color = color };
            ushort[] words = PictureConverter.Convert(path, request);
            return words[0] != Bitmap.Raw && 2 * words.Length > Bundle.MostUploaded ? PictureConverter.Convert(path, request with { Smallest = false }) : words;
        }
        catch (PanelException problem) when (problem.Cause is not null)
        {
            File.Report(picture, nameof(picture.File), $"{picture.File}: {problem.Cause}");
            return [];
        }
    }
}
