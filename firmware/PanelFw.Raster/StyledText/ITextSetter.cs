namespace PanelFw.Raster;

/// <summary>
/// Draws text in the typesetter's place. The canvas knows a precision only as this, so a program that sets none links none.
/// </summary>
internal interface ITextSetter
{
    /// <summary>Draws in a box, or with a width of 0 at a point.</summary>
    void Draw(Toolkit tools, char[] text, int count, int x, int y, int width, int height, Clip clip);
}
