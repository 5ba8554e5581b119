using PanelFw.Compiler.Resources;

namespace PanelFw.Compiler.Model;

/// <summary>What a widget may refer to while it is compiled: the kiosk's colours, fonts, icons, pictures and widgets.</summary>
internal sealed class KioskScope
{
    private readonly ILookup<string?, ActionSection> _settersById;

    internal KioskScope(JsonFile file, KioskFile kiosk, WidgetSection[] widgets)
    {
        (File, Widgets) = (file, widgets);
        Palette = new(file, kiosk.Theme);
        Icons = new(file);
        Array.ForEach(kiosk.Icons, name => Icons.Find(name, kiosk, nameof(kiosk.Icons)));
        Fonts = new(file, kiosk.Fonts);
        Pictures = new(file, kiosk.Pictures, Palette);

        ActionSection[] actions = [.. widgets.SelectMany(widget => widget.Actions), .. kiosk.PageActions];
        _settersById = actions.ToLookup(action => action.Set);
        HasIcons = kiosk.Icons.Length > 0
            || widgets.Any(widget => widget.Icon is not null)
            || actions.Any(action => action.Icon is not null);
    }

    internal JsonFile File { get; }

    /// <summary>Every widget in the file.</summary>
    internal WidgetSection[] Widgets { get; }

    internal Palette Palette { get; }

    internal KioskIcons Icons { get; }

    internal KioskFonts Fonts { get; }

    internal KioskPictures Pictures { get; }

    /// <summary>Whether the file names any icon.</summary>
    internal bool HasIcons { get; }

    /// <summary>
    /// The texts that actions give a widget. One that is copied from another widget is as the file has it there.
    /// </summary>
    internal string[] TextsSetOn(WidgetSection widget) =>
        widget.Id is null ? [] : [.. _settersById[widget.Id].SelectMany(TextsSetBy)];

    private IEnumerable<string> TextsSetBy(ActionSection action)
    {
        if (action.From is not null && Array.Find(Widgets, widget => widget.Id == action.From) is { } source)
        {
            return source.Choices.DefaultIfEmpty(source.Text ?? "");
        }

        return action.Text is { } text ? [text] : [];
    }
}
