using PanelFw.Raster;

namespace PanelFw.Samples;

/// <summary>
/// A page of twelve captioned cells, for a 320x240 screen. Each cell is drawn about the origin, from the default settings.
/// </summary>
internal abstract class GalleryPage
{
    private protected const int Paper = 0x101828;
    private protected const int Orange = 0xFF9830;
    private protected const int Sky = 0x48B8FF;
    private protected const int Mint = 0x40E0A0;
    private protected const int Rose = 0xFF6088;

    private const int Side = 80;

    private readonly char[][] _captions = new char[12][];

    private protected GalleryPage(string captions)
    {
        string[] parts = captions.Split('|');
        for (int i = 0; i < parts.Length; i++)
        {
            _captions[i] = parts[i].ToCharArray();
        }
    }

    /// <summary>Draws the page. It is a <see cref="Scene"/>.</summary>
    public void Draw(Canvas canvas)
    {
        canvas.Color = Paper;
        canvas.Clear();
        for (int cell = 0; cell < _captions.Length; cell++)
        {
            int x = cell % 4 * Side, y = cell / 4 * Side;
            if (canvas.IsVisible(x, y, Side, Side))
            {
                canvas.Color = 0x98A8C0;
                canvas.DrawText(x + (Side / 2) - (3 * _captions[cell].Length), y + Side - 10, _captions[cell]);
                canvas.Save();
                canvas.SetClip(x + 1, y + 1, Side - 2, Side - 12);
                canvas.Transform.Translate(x + (Side / 2), y + 35);
                canvas.Color = cell < 4 ? Orange : cell < 8 ? Sky : Mint;
                DrawCell(canvas, cell);
                canvas.Restore();
            }
        }
    }

    private protected abstract void DrawCell(Canvas canvas, int cell);
}
