using System.Drawing;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler;

/// <summary>Puts a page together: its background, its own widgets, those of its layers, and over them all its dialogs.</summary>
internal sealed class PageCompiler
{
    private readonly JsonFile _file;
    private readonly KioskAssets _assets;
    private readonly KioskActions _actions;
    private readonly WidgetCompiler _widgets;
    private readonly Size _screen;
    private readonly KioskNames<LayerSection> _layerNames;
    private readonly OrderedDictionary<LayerSection, CompiledWidget[]> _layers = [];

    internal PageCompiler(JsonFile file, KioskAssets assets, KioskActions actions, Size screen, IEnumerable<(LayerSection, Placed[])> layers)
    {
        (_file, _assets, _actions, _screen, _widgets, _layerNames) = (file, assets, actions, screen, new(file, assets, actions), new(file, "layer"));
        foreach ((LayerSection layer, Placed[] placed) in layers)
        {
            _layerNames.Add(layer.Id, layer);
            _layers[layer] = [.. placed.Select(_widgets.Compile).Select(widget => widget with { Traits = widget.Traits | WidgetTraits.Shared, Layer = layer })];
        }
    }

    /// <summary>The widgets of all the layers.</summary>
    internal CompiledWidget[] Shared => [.. _layers.Values.SelectMany(layer => layer)];

    internal CompiledPage Compile(PageSection page, Placed[] own)
    {
        if (page.Layers.Distinct().Count() != page.Layers.Length)
        {
            _file.Report(page, nameof(page.Layers), "This page lists a layer twice. Leave one out.");
        }

        bool pictured = page.Background is not null && _assets.PictureNames.Ids.Contains(page.Background);
        Placed[] picture = pictured ? [new(new() { Type = "picture", Picture = page.Background }, new(Point.Empty, _screen))] : [];
        IEnumerable<CompiledWidget> layers = page.Layers.Distinct().Select(id => _layerNames.Find(id, page, nameof(page.Layers))).OfType<LayerSection>().SelectMany(layer => _layers[layer]);
        CompiledWidget[] widgets = [.. picture.Concat(own).Select(_widgets.Compile).Concat(layers).OrderBy(widget => widget.Section.Sample is Dialog)];
        CheckFields(page, widgets);
        return new(page, _actions.Of(page), widgets, pictured ? null : Background(page));
    }

    private int? Background(PageSection page)
    {
        int? color = page.Background is null ? null : _assets.Palette.Parse(page.Background);
        if (page.Background is not null && color is null)
        {
            string advice = Suggestion.Nearest(page.Background, [.. _assets.PictureNames.Ids, .. CssColors.Names]) is { } near ? $"Did you mean \"{near}\"?"
                : "Write a colour such as #204060, or the id of one in \"pictures\".";
            _file.Report(page, nameof(page.Background), $"\"{page.Background}\" is neither a colour nor a picture. {advice}");
        }

        return color;
    }

    private void CheckFields(PageSection page, CompiledWidget[] widgets)
    {
        string[] fields = [.. widgets.Select(widget => widget.Section).Where(widget => widget.Described is FieldType or UnknownType).Select(field => field.Id).OfType<string>()];
        foreach (WidgetSection keypad in widgets.Select(widget => widget.Section))
        {
            foreach (string id in keypad.For.Except(fields))
            {
                _file.Report(keypad, nameof(keypad.For), $"The page \"{page.Id}\" has no field \"{id}\". {Suggestion.For(id, fields)}");
            }
        }
    }
}
