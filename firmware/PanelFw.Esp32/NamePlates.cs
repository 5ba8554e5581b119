using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Esp32;

/// <summary>
/// Tells the Cheap Yellow Display's kinds apart. They are wired alike and differ in their glass, so firmware for one shows
/// a mirrored, recoloured or negative picture on another. Each kind's plate is drawn with its own glass's difference undone
/// beforehand, so only the plate of the kind at hand comes out both blue and readable.
/// </summary>
internal sealed class NamePlates(Board board)
{
    internal const int Height = 3 * Pitch;

    private const int Pitch = PlateHeight + 2;
    private const int PlateWidth = 216;
    private const int PlateHeight = 22;

    // Of the small font.
    private const int LetterWidth = 6;
    private const int LetterHeight = 8;

    // Bitmap text cannot be mirrored, so a line is set here and copied dot by dot.
    private readonly FrameBuffer _line = new(12 * LetterWidth, LetterHeight);
    private Canvas? _lineCanvas;

    // The plate being drawn.
    private int _left;
    private int _top;
    private bool _flipsX;
    private bool _flipsY;

    /// <summary>Whether a board has the ESP32-2432S028R's display pins and size.</summary>
    internal static bool AreNeededFor(Board board) =>
        board.Display is { Sck: 14, Mosi: 13, ChipSelect: 15 }
            && board is { DataCommand: 2, Backlight: 21, Glass: { Width: 240, Height: 320 } };

    /// <summary>Draws the plates, one under another, from a row down.</summary>
    internal void Draw(Canvas canvas, int top)
    {
        DrawPlate(canvas, top, "cyd", mirrored: true, blueFirst: true, inverted: false);
        DrawPlate(canvas, top + Pitch, "cyd-st7789", mirrored: false, blueFirst: false, inverted: false);
        DrawPlate(canvas, top + (2 * Pitch), "cyd-usbc", mirrored: true, blueFirst: true, inverted: true);
    }

    private void DrawPlate(Canvas canvas, int top, string name, bool mirrored, bool blueFirst, bool inverted)
    {
        _left = (canvas.Width - PlateWidth) / 2;
        _top = top;
        if (!canvas.IsVisible(_left, top, PlateWidth, PlateHeight))
        {
            return;
        }

        // Glass is mirrored across its native width, which in a sideways picture runs down.
        Glass assumed = board.Glass;
        bool sideways = board.Rotation is Rotation.Clockwise90 or Rotation.Clockwise270;
        _flipsX = mirrored != assumed.Mirrored && !sideways;
        _flipsY = mirrored != assumed.Mirrored && sideways;
        int negative = inverted == assumed.Inverted ? 0 : Colors.White;

        canvas.Color = (blueFirst == assumed.BlueFirst ? Colors.Blue : Colors.Red) ^ negative;
        canvas.FillRectangle(_left, top, PlateWidth, PlateHeight);
        canvas.Color = Colors.White ^ negative;
        Write(canvas, "If blue, use", 6, 3, 1);
        Write(canvas, "--board", 6, 12, 1);
        Write(canvas, name, 90, 3, 2);
    }

    private void Write(Canvas canvas, string text, int left, int top, int scale)
    {
        _lineCanvas ??= new Canvas(_line);
        ushort[] dots = _line.Pixels;
        System.Array.Clear(dots, 0, dots.Length);
        _lineCanvas.DrawText(0, 0, text);
        int stride = _line.Stride;
        for (int row = 0; row < LetterHeight; row++)
        {
            int plateY = top + (row * scale);
            int y = _top + (_flipsY ? PlateHeight - scale - plateY : plateY);
            if (!canvas.IsVisible(_left, y, PlateWidth, scale))
            {
                continue;
            }

            for (int column = 0; column < stride; column++)
            {
                if (dots[(row * stride) + column] != 0)
                {
                    int plateX = left + (column * scale);
                    canvas.FillRectangle(_left + (_flipsX ? PlateWidth - scale - plateX : plateX), y, scale, scale);
                }
            }
        }
    }
}
