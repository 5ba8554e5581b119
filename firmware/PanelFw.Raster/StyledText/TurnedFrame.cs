using PanelFw.Geometry;

namespace PanelFw.Raster;

/// <summary>
/// A text's frame, turned by the up vector and by the canvas's transform. Each class below it draws glyphs there in its own way.
/// </summary>
internal abstract class TurnedFrame(Toolkit tools, TextLayout layout) : IGlyphPainter
{
    /// <summary>Whether it keeps the screen's axes instead.</summary>
    internal bool StaysUpright;

    protected const int Bits = 16;

    protected readonly Toolkit Tools = tools;
    protected readonly TextLayout Layout = layout;

    // Where a step along the frame's x and y goes on the screen, in 65536ths.
    protected long XX;
    protected long XY;
    protected long YX;
    protected long YY;
    protected int OriginX;
    protected int OriginY;
    protected int ShiftX;
    protected int ShiftY;
    protected TextEffects Effects;

    // The last point placed, in subpixels on the screen.
    protected int X;
    protected int Y;

    public void Begin(int x, int y, TextEffects effects)
    {
        OriginX = x;
        OriginY = y;
        Effects = effects;
        ShiftX = ShiftY = 0;
        if (StaysUpright)
        {
            XX = YY = 1 << Bits;
            return;
        }

        Transform t = Tools.Transform;
        long upX = (long)Tools.Style.TextUpX << 14, upY = (long)Tools.Style.TextUpY << 14;
        long length = Fixed.Sqrt((upX * upX) + (upY * upY));
        upX = (upX << Bits) / length;
        upY = (upY << Bits) / length;
        XX = ((t.XY * upX) - (t.XX * upY)) / Fixed.One;
        YX = ((t.YY * upX) - (t.YX * upY)) / Fixed.One;
        XY = -((t.XX * upX) + (t.XY * upY)) / Fixed.One;
        YY = -((t.YX * upX) + (t.YY * upY)) / Fixed.One;
    }

    public void Shift(int x, int y)
    {
        ShiftX = x;
        ShiftY = y;
    }

    // Turned text may lie anywhere, so each glyph is tested as it comes.
    public bool MayShow(int top, int bottom) => true;

    public virtual bool Holds(Clip clip, int left, int top, int right, int bottom)
    {
        bool inside = true;
        for (int corner = 0; corner < 4; corner++)
        {
            long u = (corner & 1) == 0 ? left : right - 1, v = corner < 2 ? top : bottom - 1;
            int x = Clamped(OriginX + (((u * XX) + (v * XY) + 0x8000) >> Bits));
            int y = Clamped(OriginY + (((u * YX) + (v * YY) + 0x8000) >> Bits));
            Limits.CheckPoint(x, y);
            inside &= clip.Holds(x, y);
        }

        return inside;
    }

    public bool Confine(int width, int height)
    {
        Tools.Plotter.Narrow(
            Bound(OriginX, XX, XY, width, height, false), Bound(OriginY, YX, YY, width, height, false),
            Bound(OriginX, XX, XY, width, height, true) - 1, Bound(OriginY, YX, YY, width, height, true) - 1);
        return (XY | YX) == 0 || (XX | YY) == 0;
    }

    public void Box(int left, int top, int right, int bottom)
    {
        EdgeTable edges = Tools.ScanLineFill.Edges;
        edges.Clear();
        for (int corner = 0; corner <= 4 && left < right; corner++)
        {
            int x = X, y = Y;
            Place(((corner is 1 or 2 ? right : left) << Subpixel.Bits) - Subpixel.Half,
                ((corner is 2 or 3 ? bottom : top) << Subpixel.Bits) - Subpixel.Half, false);
            if (corner != 0)
            {
                edges.Add(x, y, X, Y);
            }
        }

        Tools.ScanLineFill.Fill(FillRule.NonZero);
    }

    public abstract void Draw(char[] text, int start, int end, int x, int y);

    /// <summary>Takes a point from the frame to the screen. Thin hard lines look best between whole pixels.</summary>
    protected void Place(int u, int v, bool whole)
    {
        int rounding = whole ? Subpixel.Half : 0, kept = whole ? -Subpixel.One : -1;
        X = (((OriginX + ShiftX) << Subpixel.Bits) + (int)(((u * XX) + (v * XY)) >> Bits) + rounding) & kept;
        Y = (((OriginY + ShiftY) << Subpixel.Bits) + (int)(((u * YX) + (v * YY)) >> Bits) + rounding) & kept;
    }

    /// <summary>
    /// Along one axis of the screen, the first pixel of a box at the origin, or the one after its last. Its edges lie half a
    /// step before its cells.
    /// </summary>
    private static int Bound(int origin, long perU, long perV, int width, int height, bool far)
    {
        long corner = (perU > 0 == far ? perU * width : 0) + (perV > 0 == far ? perV * height : 0);
        long edge = corner - ((perU + perV) >> 1);
        return Clamped(origin + ((edge + 0xFFFF) >> Bits));
    }

    private static int Clamped(long value) =>
        value < -int.MaxValue ? -int.MaxValue : value > int.MaxValue ? int.MaxValue : (int)value;
}
