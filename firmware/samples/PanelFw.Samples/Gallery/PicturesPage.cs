using PanelFw.Raster;

namespace PanelFw.Samples;

/// <summary>Converted pictures: opaque and transparent, resized, dithered, tiled and faded.</summary>
/// <param name="pictures">A photograph as it is, dithered, narrow and small; then an icon at 56, 32 and 16 pixels.</param>
internal sealed class PicturesPage(Bitmap[] pictures) : GalleryPage(
    "RGB565|dithered|stretched|resized|transparent|32 pixels|16 pixels|on a picture|on a hatch|faded|tiled|in a shape")
{
    private readonly Fill _hatch = Fill.Hatched(Hatch.Cross, 6);
    private readonly Fill _icons = Fill.Tiled(pictures[6], 0, 3);
    private readonly Fill _photograph = Fill.Tiled(pictures[1], 244, 167);

    private protected override void DrawCell(Canvas canvas, int cell)
    {
        switch (cell)
        {
            case < 7: Centre(canvas, pictures[cell]); break;
            case 7: Centre(canvas, pictures[1]); Centre(canvas, pictures[5]); break;
            case 8: canvas.Fill = _hatch; canvas.FillRectangle(-34, -27, 67, 55); Centre(canvas, pictures[4]); break;
            case 9: canvas.Opacity = 40; Centre(canvas, pictures[4]); break;
            case 10: canvas.Fill = _icons; canvas.FillRectangle(-32, -24, 64, 48); break;
            default: canvas.Antialias = true; canvas.Fill = _photograph; canvas.FillCircle(0, 0, 26); break;
        }
    }

    private static void Centre(Canvas canvas, Bitmap picture) => canvas.Draw(picture, -picture.Width / 2, -picture.Height / 2);
}
