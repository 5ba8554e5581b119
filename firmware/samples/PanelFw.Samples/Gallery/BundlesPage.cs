using PanelFw.Raster;

namespace PanelFw.Samples;

/// <summary>One drawing in four bundles: as they are, with the colour set individually, and with the width.</summary>
internal sealed class BundlesPage()
    : GalleryPage("plain|draft|bold|soft|own colour|own colour|own colour|own colour|own width|own width|own width|own width")
{
    private readonly int[] _trend = [-28, 4, -10, -16, 8, -4, 28, -22];
    private readonly char[] _label = ['A', 'b'];
    private readonly Style[] _bundles =
    [
        new("plain") { Color = Orange },
        new("draft")
        {
            Color = Sky,
            LineType = LineType.Dotted,
            Fill = Fill.Hatched(Hatch.Falling, 4),
            Marker = Marker.Plus,
            Font = Font.Stroke,
        },
        new("bold") { Color = Rose, LineWidth = 4, MarkerSize = 13, TextHeight = 16, TextEffects = TextEffects.Bold },
        new("soft")
        {
            Color = Mint,
            Antialias = true,
            LineWidth = 2,
            Fill = Fill.Hollow,
            Marker = Marker.Circle,
            MarkerSize = 11,
            Font = Font.Stroke,
            TextHeight = 20,
        },
    ];

    private protected override void DrawCell(Canvas canvas, int cell)
    {
        canvas.Inherit(Setting.Color);
        if (cell >= 8)
        {
            canvas.LineWidth = 3;
        }
        else if (cell >= 4)
        {
            canvas.Color = 0xFFFFFF;
        }

        canvas.Bundle = _bundles[cell % 4];
        canvas.DrawPolyline(_trend);
        canvas.DrawMarker(28, -22);
        canvas.FillRoundedRectangle(-30, 12, 28, 17, 5);
        canvas.DrawText(4, 12, _label);
    }
}
