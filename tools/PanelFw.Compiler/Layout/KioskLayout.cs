using System.Drawing;
using PanelFw.Compiler.Model;

namespace PanelFw.Compiler.Layout;

/// <summary>A widget, and where it is on the screen.</summary>
internal sealed record PlacedWidget(WidgetSection Widget, Rectangle Area);

/// <summary>The widgets of each page and of each layer, in the file's order, with no rows or columns left.</summary>
internal sealed record KioskLayout(PlacedWidget[][] Pages, PlacedWidget[][] Layers)
{
    internal WidgetSection[] Widgets { get; } =
        [.. from widgets in Pages.Concat(Layers) from placed in widgets select placed.Widget];
}
