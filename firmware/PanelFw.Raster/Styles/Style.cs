using System;
using PanelFw.Display;

namespace PanelFw.Raster;

/// <summary>
/// A set of line, fill, marker and text attributes. One that you make is a bundle, to be used on any canvas; a
/// <see cref="Canvas"/> is itself the one in force. An attribute that names no default starts at its type's first value.
/// </summary>
public class Style
{
    internal const int ValueCount = (int)Setting.Dashes;
    internal const int ObjectCount = (int)Setting.TextPrecision + 1 - ValueCount;

    // Where each setting that is an object stands among those.
    internal const int DashesAt = (int)Setting.Dashes - ValueCount;
    internal const int PenAt = (int)Setting.Pen - ValueCount;
    internal const int FillAt = (int)Setting.Fill - ValueCount;
    internal const int FontAt = (int)Setting.Font - ValueCount;
    internal const int PrecisionAt = (int)Setting.TextPrecision - ValueCount;

    // What is stored for Antialias, but for 0. A kiosk's canvas widget has the second, which leaves polygons and ellipses hard.
    internal const int AllSmooth = 1;
    internal const int StrokesAndCirclesSmooth = 2;

    /// <summary>Made when any style is first told to be smooth. It has no state.</summary>
    internal static ISmoothAreas? SmoothAreas;

    // In arrays, so that using, saving or restoring them all is two block copies.
    internal readonly int[] Values = new int[ValueCount];
    internal readonly object?[] Objects = new object?[ObjectCount];

    /// <summary>Makes a bundle that starts as a copy of another, or of a canvas's settings, or else with the defaults.</summary>
    public Style(string name = "", Style? basedOn = null)
    {
        Name = name;
        if (basedOn != null)
        {
            Take(basedOn);
            return;
        }

        int[] values = Values;
        values[(int)Setting.Color] = Colors.White;
        values[(int)Setting.Background] = Colors.None;
        values[(int)Setting.Opacity] = values[(int)Setting.TextWidth] = 100;
        values[(int)Setting.LineWidth] = 1;
        values[(int)Setting.MiterLimit] = 4;
        values[(int)Setting.MarkerSize] = 7;
        values[(int)Setting.EffectColor] = 0x808080;
        values[(int)Setting.TextUp] = 0xFFFF;
    }

    /// <summary>What the bundle is called.</summary>
    public string Name { get; }

    /// <summary>The colour to draw in, as <c>0xRRGGBB</c>. White at first.</summary>
    public int Color
    {
        get => Values[(int)Setting.Color];
        set => Store(Setting.Color, (uint)value <= Limits.Color ? value : throw OutOfRange(value, 0, Limits.Color));
    }

    /// <summary>
    /// The colour behind text and between the lines of a hatch or pattern. At first <see cref="Colors.None"/>, which leaves
    /// what is there.
    /// </summary>
    public int Background
    {
        get => Values[(int)Setting.Background];
        set => Set(Setting.Background, value, Colors.None, Limits.Color);
    }

    /// <summary>How much what is drawn hides, in percent. One call blends each pixel once. 100 at first.</summary>
    public int Opacity { get => Values[(int)Setting.Opacity]; set => Set(Setting.Opacity, value, 0, 100); }

    /// <summary>Whether strokes and filled shapes get smooth edges.</summary>
    public bool Antialias
    {
        get => Values[(int)Setting.Antialias] != 0;
        set
        {
            SmoothAreas ??= new SmoothAreas();
            Store(Setting.Antialias, value ? AllSmooth : 0);
        }
    }

    /// <summary>The width of strokes, in pixels. 1 at first.</summary>
    public int LineWidth { get => Values[(int)Setting.LineWidth]; set => Set(Setting.LineWidth, value, 1, Limits.LineWidth); }

    /// <summary>A usual dash pattern, which grows with the width. <see cref="Dashes"/> overrides it.</summary>
    public LineType LineType
    {
        get => (LineType)Values[(int)Setting.LineType];
        set => Set(Setting.LineType, (int)value, 0, (int)LineType.DashDot);
    }

    /// <summary>How a wide stroke, and each of its dashes, ends.</summary>
    public LineCap LineCap
    {
        get => (LineCap)Values[(int)Setting.LineCap];
        set => Set(Setting.LineCap, (int)value, 0, (int)LineCap.Square);
    }

    /// <summary>How a wide stroke turns a corner.</summary>
    public LineJoin LineJoin
    {
        get => (LineJoin)Values[(int)Setting.LineJoin];
        set => Set(Setting.LineJoin, (int)value, 0, (int)LineJoin.Bevel);
    }

    /// <summary>The longest miter, in line widths. A sharper corner is bevelled. 4 at first.</summary>
    public int MiterLimit { get => Values[(int)Setting.MiterLimit]; set => Set(Setting.MiterLimit, value, 1, 100); }

    /// <summary>Which parts of a self-crossing polygon are filled.</summary>
    public FillRule FillRule
    {
        get => (FillRule)Values[(int)Setting.FillRule];
        set => Set(Setting.FillRule, (int)value, 0, (int)FillRule.NonZero);
    }

    /// <summary>The shape of markers.</summary>
    public Marker Marker
    {
        get => (Marker)Values[(int)Setting.Marker];
        set => Set(Setting.Marker, (int)value, 0, (int)Marker.Cross);
    }

    /// <summary>Pixels across a marker. It has a middle pixel, so an even size is one less. 7 at first.</summary>
    public int MarkerSize { get => Values[(int)Setting.MarkerSize]; set => Set(Setting.MarkerSize, value, 1, Limits.Coordinate); }

    /// <summary>The height of a line of text in pixels, or 0 for the font's own.</summary>
    public int TextHeight
    {
        get => Values[(int)Setting.TextHeight];
        set => Set(Setting.TextHeight, value, 0, FrameBuffer.MaxSide);
    }

    /// <summary>The width of characters, in percent of what their height gives. 100 at first.</summary>
    public int TextWidth { get => Values[(int)Setting.TextWidth]; set => Set(Setting.TextWidth, value, 10, 1000); }

    /// <summary>Pixels added between characters.</summary>
    public int TextSpacing { get => Values[(int)Setting.TextSpacing]; set => Set(Setting.TextSpacing, value, -100, 1000); }

    /// <summary>Bold, italic, underline, outline and shadow.</summary>
    public TextEffects TextEffects
    {
        get => (TextEffects)Values[(int)Setting.TextEffects];
        set => Set(Setting.TextEffects, (int)value, 0, (2 * (int)TextEffects.Shadow) - 1);
    }

    /// <summary>The colour of the outline and the shadow of text. Grey at first.</summary>
    public int EffectColor { get => Values[(int)Setting.EffectColor]; set => Set(Setting.EffectColor, value, 0, Limits.Color); }

    /// <summary>The way from one character to the next.</summary>
    public TextPath TextPath
    {
        get => (TextPath)Values[(int)Setting.TextPath];
        set => Set(Setting.TextPath, (int)value, 0, (int)TextPath.Down);
    }

    /// <summary>The x of the way that the tops of stroke characters point.</summary>
    public int TextUpX => Values[(int)Setting.TextUp] >> 16;

    /// <summary>The y of the way that the tops of stroke characters point. At first that is (0, -1).</summary>
    public int TextUpY => (short)Values[(int)Setting.TextUp];

    /// <summary>Which side of text is at its x.</summary>
    public TextAlign TextAlign
    {
        get => (TextAlign)Values[(int)Setting.TextAlign];
        set => Set(Setting.TextAlign, (int)value, 0, (int)TextAlign.Right);
    }

    /// <summary>Which line of text is at its y.</summary>
    public TextAnchor TextAnchor
    {
        get => (TextAnchor)Values[(int)Setting.TextAnchor];
        set => Set(Setting.TextAnchor, (int)value, 0, (int)TextAnchor.Bottom);
    }

    /// <summary>How much of text that crosses the clip is left out.</summary>
    public TextClip TextClip
    {
        get => (TextClip)Values[(int)Setting.TextClip];
        set => Set(Setting.TextClip, (int)value, 0, (int)TextClip.Whole);
    }

    /// <summary>Lengths in pixels along the path, drawn and left out by turns, or null. The array is kept, not copied.</summary>
    public int[]? Dashes
    {
        get => (int[]?)Objects[DashesAt];
        set => Store(Setting.Dashes, value == null ? null : DashPattern.Checked(value));
    }

    /// <summary>A shape to stamp on each pixel of a stroke, in place of its width, or null.</summary>
    public Stencil? Pen { get => (Stencil?)Objects[PenAt]; set => Store(Setting.Pen, value); }

    /// <summary>What filled shapes are filled with, or null for solid <see cref="Color"/>.</summary>
    public Fill? Fill { get => (Fill?)Objects[FillAt]; set => Store(Setting.Fill, value); }

    /// <summary>The font. At first it is <see cref="Font.Small"/>.</summary>
    public Font Font { get => (Font?)Objects[FontAt] ?? Font.Small; set => Store(Setting.Font, value); }

    /// <summary>Which attributes text follows, and how finely it is clipped.</summary>
    public TextPrecision TextPrecision
    {
        get => Objects[PrecisionAt] is PreciseText precise ? precise.Precision : TextPrecision.Font;
        set => Store(Setting.TextPrecision, value is >= 0 and <= TextPrecision.Stroke
            ? PreciseText.Of(value)
            : throw OutOfRange((int)value, 0, (int)TextPrecision.Stroke));
    }

    /// <summary>Points the tops of stroke characters along a vector, and turns their path with them.</summary>
    public void SetTextUp(int x, int y)
    {
        Limits.CheckPoint(x, y);
        Set(Setting.TextUp, (x | y) != 0 ? (x << 16) | (y & 0xFFFF) : throw Limits.Refusal("The up vector cannot be 0, 0."),
            int.MinValue, int.MaxValue);
    }

    /// <summary>Takes every attribute from another style.</summary>
    public virtual void CopyFrom(Style other) => Take(other);

    internal void Take(Style other)
    {
        Array.Copy(other.Values, 0, Values, 0, ValueCount);
        Array.Copy(other.Objects, 0, Objects, 0, ObjectCount);
    }

    internal virtual void Store(Setting setting, int value) => Values[(int)setting] = value;

    internal virtual void Store(Setting setting, object? value) => Objects[(int)setting - ValueCount] = value;

    private static Exception OutOfRange(int value, int least, int most) => Limits.Refusal(most == Limits.Color
        ? "A colour is 0x000000 to 0xFFFFFF, not " + value + "."
        : "The value " + value + " is out of range. Keep it within " + least + " to " + most + ".");

    private void Set(Setting setting, int value, int least, int most) =>
        Store(setting, value >= least && value <= most ? value : throw OutOfRange(value, least, most));
}
