using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>A picture, in the middle of its area.</summary>
public sealed class PictureBox : Widget
{
    private Bitmap? _picture;

    /// <summary>The picture, if any.</summary>
    public Bitmap? Picture { get => _picture; set => Repaint(_picture != (_picture = value)); }

    internal override void Paint(Skin skin, int pressedPart)
    {
        if (_picture != null)
        {
            skin.Canvas(0).Draw(_picture, (Across - _picture.Width) >> 1, (Down - _picture.Height) >> 1);
        }
    }
}
