using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>A picture that is not on the heap.</summary>
internal interface IPictureSource
{
    /// <summary>Draws it in the middle of an area that starts at the origin.</summary>
    void Paint(Skin skin, int width, int height);
}

/// <summary>A picture, in the middle of its area.</summary>
public sealed class PictureBox : Widget
{
    /// <summary>Stands in for <see cref="Picture"/>. It changes with the text, which is its name.</summary>
    internal IPictureSource? Source;

    private Bitmap? _picture;

    /// <summary>The picture, if any.</summary>
    public Bitmap? Picture
    {
        get => _picture;
        set
        {
            Change(value != _picture);
            _picture = value;
        }
    }

    internal override void Paint(Skin skin, int pressedPart)
    {
        skin.Text.Smooth.OnPicture = true;
        if (_picture != null)
        {
            skin.Draw(_picture, (BoxWidth - _picture.Width) >> 1, (BoxHeight - _picture.Height) >> 1);
        }
        else
        {
            Source?.Paint(skin, BoxWidth, BoxHeight);
        }
    }
}
