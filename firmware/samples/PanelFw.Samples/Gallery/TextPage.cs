using PanelFw.Raster;

namespace PanelFw.Samples;

/// <summary>The three kinds of font, and the text attributes.</summary>
/// <param name="face">A converted font of about 13 pixels.</param>
internal sealed class TextPage(Font face)
    : GalleryPage("6x8|stroke|converted|wrapped|size|effects|more effects|paths|up vector|alignment|anchors|clipping")
{
    private protected override void DrawCell(Canvas canvas, int cell)
    {
        canvas.TextAlign = TextAlign.Center;
        canvas.TextAnchor = TextAnchor.Half;
        canvas.Font = cell is 1 or 8 ? Font.Stroke : cell is 2 or 3 or 5 or 6 ? face : Font.Small;
        switch (cell)
        {
            case 0: canvas.DrawText(0, 0, "ABCDEFGHIJKL\nmnopqrstuvwx\n0123456789%&\n21°C ±5 €9\ndéjà vu \u4e2d"); break;
            case 1: canvas.DrawText(0, 0, "ABCDEFG\nhijklmnop\n21°C &@"); break;
            case 2: canvas.DrawText(0, 0, "Crème\nbrûlée €4\nΩμέγα Жук"); break;
            case 3: canvas.DrawText(-38, -32, 76, 64, "Words wrap inside a box until there is no room left."); break;
            case 7:
                for (int i = 0; i < 4; i++)
                {
                    canvas.TextPath = (TextPath)i;
                    canvas.DrawText(i < 2 ? 0 : (56 * i) - 140, i < 2 ? (16 * i) - 8 : 0,
                        i == 0 ? "right" : i == 1 ? "left" : i == 2 ? "up" : "down");
                }

                break;
            default:
                for (int i = 0; i < (cell == 10 ? 5 : 3); i++)
                {
                    Variant(canvas, cell, i);
                }

                break;
        }
    }

    private static void Variant(Canvas canvas, int cell, int i)
    {
        int y = (20 * i) - 20, color = canvas.Color;
        switch (cell)
        {
            case 4:
                canvas.TextHeight = i == 0 ? 16 : 8;
                canvas.TextWidth = i == 1 ? 200 : 100;
                canvas.TextSpacing = i == 2 ? 4 : 0;
                canvas.DrawText(0, y, i == 0 ? "tall" : i == 1 ? "wide" : "spaced");
                break;
            case 5:
                canvas.TextEffects = (TextEffects)(1 << i);
                canvas.DrawText(0, y, i == 0 ? "Bold" : i == 1 ? "Italic" : "Underline");
                break;
            case 6:
                canvas.Color = 0xFFFFFF;
                canvas.EffectColor = 0xD03060;
                canvas.Background = i == 2 ? 0x305898 : Display.Colors.None;
                canvas.TextEffects = i == 0 ? TextEffects.Outline : i == 1 ? TextEffects.Shadow : TextEffects.None;
                canvas.DrawText(0, y, i == 0 ? "Outline" : i == 1 ? "Shadow" : " Backed ");
                break;
            case 8:
                canvas.Antialias = true;
                canvas.SetTextUp(i - 1, i == 0 ? 0 : i == 1 ? -1 : -2);
                canvas.DrawText(i == 0 ? -28 : 10, i == 0 ? 0 : (32 * i) - 54, "Turn");
                break;
            case 9:
                Guide(canvas, 0, -28, 0, 28, i, color);
                canvas.TextAlign = (TextAlign)i;
                canvas.DrawText(0, y, i == 0 ? "left" : i == 1 ? "center" : "right");
                break;
            case 10:
                Guide(canvas, -38, 0, 38, 0, i, color);
                canvas.TextHeight = 16;
                canvas.TextAnchor = (TextAnchor)i;
                canvas.DrawText((15 * i) - 30, 0, i == 0 ? "T" : i == 1 ? "C" : i == 2 ? "H" : i == 3 ? "B" : "p");
                break;
            default:
                Guide(canvas, 18, -28, 18, 28, i, color);
                canvas.SetClip(canvas.ClipX, canvas.ClipY, i == 0 ? 57 : canvas.ClipWidth, canvas.ClipHeight);
                canvas.TextAlign = TextAlign.Left;
                canvas.TextClip = (TextClip)i;
                canvas.DrawText(-33, y - 4, i == 0 ? "pixels cut" : i == 1 ? "glyphs cut" : "strings cut");
                canvas.DrawText(-33, y + 4, i == 2 ? "or whole" : "");
                break;
        }
    }

    private static void Guide(Canvas canvas, int x0, int y0, int x1, int y1, int variant, int color)
    {
        if (variant == 0)
        {
            canvas.Color = Rose;
            canvas.DrawLine(x0, y0, x1, y1);
            canvas.Color = color;
        }
    }
}
