using System.Drawing;
using System.IO.Hashing;
using System.Runtime.InteropServices;
using PanelFw.Compiler.Resolving;
using PanelFw.Compiler.Resources;
using PanelFw.Kiosk;
using PanelFw.Raster;
using PanelFw.Ui;

namespace PanelFw.Compiler.Painting;

/// <summary>
/// Paints the glyphs of a widget's readings, ready-coloured on whatever lies under them. It knows nothing of how the widget sets
/// its text: it has the widget paint each shape, finds the digits with a <see cref="ProbeFont"/>, and cuts the picture there.
/// A shape whose pieces would not give the same pixels is left to be painted live.
/// </summary>
internal sealed class ReadingPainter(OffscreenBundle bundle, KioskContent kiosk)
{
    // On a photograph each place needs digits of its own.
    private const int WholeDigitsOnAPicture = 4;

    // More than this is a large share of an upload.
    private const int ManyBytes = 24 * 1024;

    // The knob is looked at every three degrees, and between those it stands out a little further.
    private const int ArcPositions = 90;

    // Those with the widest ink.
    private const string TrialDigits = "4072";

    private readonly Dictionary<(KioskFont, GlyphMarks), Font> _probes = [];

    // Widgets that are alike, on grounds that are, have the same readings. So have digits in cells that are alike.
    private readonly Dictionary<UInt128, PaintedValue> _widgets = [];
    private readonly Dictionary<UInt128, ushort[][]> _digits = [];
    private Widget? _pressed;

    private int PixelBytes => bundle.PixelBytes;

    /// <summary>Paints the readings of a number or a time, in a style if its widget has any.</summary>
    internal PaintedValue Paint(CompiledWidget written, int number, Widget widget, CompiledStyle? style) =>
        Paint(written, number, widget, style, new ReadingShapes(written.Section, widget));

    /// <summary>
    /// Paints those of a text that has holes. Null for a widget that shows more than its caption, and is painted live.
    /// Given the box that those have, it paints the same for a button that is pressed.
    /// </summary>
    internal PaintedValue? PaintCaption(
        CompiledWidget written, int number, Widget widget, CompiledStyle style, Rectangle? pressedBox = null)
    {
        if (widget is not (Label or Card or Button { Latch: false }))
        {
            return null;
        }

        string? icon = style.Icon ?? written[WidgetTag.Icon] as string;
        return Paint(written, number, widget, style,
            new CaptionShapes(style.Text!, widget, icon is null ? null : bundle.Bundle.IconFor(widget, icon)), pressedBox);
    }

    private PaintedValue Paint(
        CompiledWidget written, int number, Widget widget, CompiledStyle? style, IShapes shapes, Rectangle? pressedBox = null)
    {
        widget.Visible = widget is not (Label or Clock);
        _pressed = pressedBox is null ? null : widget;
        Snapshot blank = Capture(written.Area);
        widget.Visible = true;
        IEnumerable<string> looks =
            from field in written.Fields
            where field.Tag is not (WidgetTag.Id or WidgetTag.Place or WidgetTag.Slot or WidgetTag.Actions)
            select $"{field.Tag} {(field.Value is byte[] bytes ? Convert.ToHexString(bytes) : field.Value)}";
        string description = string.Join(
            '\n', [.. looks, $"{written.Area.Size} {widget.Enabled} {pressedBox is null}", Describe(style)]);
        UInt128 key = Hash(blank.Pixels, [.. description.Select(c => (ushort)c)]);
        if (!_widgets.TryGetValue(key, out PaintedValue? painted))
        {
            _widgets[key] = painted = new Subject(this, written, widget, blank, shapes)
                .Paint(pressedBox is { } given ? given with { Location = given.Location - (Size)written.Area.Location } : null);
        }

        Rectangle box = painted.Box;
        box.Offset(written.Area.Location);
        return painted with { Widget = number, Box = painted.Layouts.Length == 0 ? Rectangle.Empty : box };
    }

    private static string Describe(CompiledStyle? style) =>
        $"{style?.Icon} {style?.Color} {style?.TextColor} {style?.Border} "
        + string.Join(' ', style?.Text?.Parts.Select(part => part.Text ?? $"{part.GetHashCode()}") ?? []);

    private static UInt128 Hash(params ushort[][] parts) =>
        XxHash128.HashToUInt128(MemoryMarshal.AsBytes<ushort>([.. parts.SelectMany(part => part)]));

    /// <summary>The smallest rectangle that holds every pixel in which two pictures differ.</summary>
    private static Rectangle Difference(Snapshot one, Snapshot other) =>
        one.Differing(other).Select(pixel => new Rectangle(pixel, new(1, 1))).DefaultIfEmpty().Aggregate(Rectangle.Union);

    // Another text ends a press, so that is begun anew for each picture.
    private Snapshot Capture(Rectangle area)
    {
        bundle.Stage.Pressed.Move(_pressed, _pressed is null ? -1 : 0);
        Snapshot picture = bundle.Capture(area);
        bundle.Stage.Pressed.Move(null, -1);
        return picture;
    }

    private KioskFont FontOf(CompiledWidget widget) => kiosk.Fonts[widget[WidgetTag.Font] as int? ?? 0];

    private Font Probe(KioskFont font, GlyphMarks marks) =>
        _probes.TryGetValue((font, marks), out Font? probe) ? probe : _probes[(font, marks)] = new ProbeFont(font, marks).Font;

    /// <summary>
    /// A shape as it was painted, all that it changes of the blank widget, and its digits' cells by their indexes in the text.
    /// </summary>
    private sealed record Shape(string Text, Snapshot Picture, Rectangle Extent, (int Index, int Left)[] Cells);

    /// <summary>One widget. Places are counted from its corner.</summary>
    private sealed class Subject(ReadingPainter painter, CompiledWidget written, Widget widget, Snapshot blank, IShapes texts)
    {
        private readonly KioskFont _kioskFont = painter.FontOf(written);
        private readonly Font _font = new(painter.FontOf(written).Bytes);

        private int DigitWidth => AdvanceOf('0');

        internal PaintedValue Paint(Rectangle? pressedBox)
        {
            HashSet<Point> indicator = IndicatorPixels();
            widget.Flags = widget is Button ? WidgetFlags.None : WidgetFlags.OmitsIndicator;
            bool isOnPlainGround = widget is Gauge or NeedleGauge or Arc
                || !blank.Pixels.AsSpan().ContainsAnyExcept(blank.Pixels[blank.Pixels.Length / 2])
                || blank.Pixels.Distinct().Count() <= byte.MaxValue / 4;
            List<Shape> shapes = [];
            Rectangle box = Rectangle.Empty;
            int mostWholeDigits = isOnPlainGround ? int.MaxValue : WholeDigitsOnAPicture;
            foreach (string text in HasEvenDigits() ? texts.All(mostWholeDigits) : [])
            {
                if (Observe(text) is { } shape && (box.IsEmpty ? shape.Extent : Rectangle.Union(box, shape.Extent)) is var wider
                    && wider.Height <= byte.MaxValue && !indicator.Any(wider.Contains) && pressedBox?.Contains(wider) != false)
                {
                    box = wider;
                    shapes.Add(shape);
                }
            }

            box = pressedBox ?? box;
            string mark = pressedBox is null ? "" : ReadingSender.Pressed;
            ReadingLayout[] layouts =
                [.. shapes.Select(shape => Cut(shape, box, mark)).OfType<ReadingLayout>().DistinctBy(layout => layout.Key)];
            layouts = layouts.Length == 0
                ? []
                : new ReadingPacker(new(box.Width, blank.Cut(box))).Pack(layouts, sharesBlock: widget is Button);
            int bytes = layouts.SelectMany(layout => layout.Pieces).Where(piece => piece.Kind != PieceKind.Ground)
                .SelectMany(piece => piece.Pictures).DistinctBy(pixels => Hash(pixels)).Sum(pixels => pixels.Length)
                * painter.PixelBytes;
            return new(0, box, layouts, bytes > ManyBytes ? PatchPriority.NeededButLarge : PatchPriority.Needed);
        }

        private int Field(char character, int at) => _font.Data[_font.Find(character) + at];

        private int AdvanceOf(char character) => Field(character, Font.AdvanceAt);

        private int LeftOf(char character) => Field(character, Font.LeftAt) - Font.Bias;

        private int TopOf(char character) => Field(character, Font.TopAt) - Font.Bias;

        /// <summary>Whether the digits are all as wide, and none reaches into its neighbour's cell.</summary>
        private bool HasEvenDigits() =>
            _font.Bits != 0 && "0123456789".All(digit => _font.Has(digit) && AdvanceOf(digit) == DigitWidth
            && LeftOf(digit) >= 0 && LeftOf(digit) + Field(digit, Font.WidthAt) <= DigitWidth);

        /// <summary>The pixels that a dial's fill or knob may change.</summary>
        private HashSet<Point> IndicatorPixels()
        {
            HashSet<Point> pixels = [];
            widget.Flags = WidgetFlags.OmitsReading;
            int positions = widget switch { Arc => ArcPositions, NeedleGauge => NeedleGauge.Steps, _ => 1 };
            for (int i = 0; widget is Gauge or NeedleGauge or Arc && i <= positions; i++)
            {
                widget.ShowValue((int)(widget.Minimum + (((long)widget.Maximum - widget.Minimum) * i / positions)), true);
                pixels.UnionWith(blank.Differing(painter.Capture(written.Area)));
            }

            Size[] neighbours = widget is Arc ? [new(0, 0), new(1, 0), new(-1, 0), new(0, 1), new(0, -1)] : [new(0, 0)];
            return [.. from pixel in pixels from step in neighbours select pixel + step];
        }

        private Snapshot? Picture(string text, Font? font = null)
        {
            Font? own = widget.Font;
            widget.Font = font ?? own;
            Snapshot? picture = texts.Show(text) ? painter.Capture(written.Area) : null;
            widget.Font = own;
            return picture;
        }

        /// <summary>Null if its digits are not all there, side by side.</summary>
        private Shape? Observe(string text)
        {
            if (Picture(text) is not { } picture || Difference(blank, picture) is not { IsEmpty: false } extent
                || !texts.Spell(text).Text.All(c => c == '\n' || _font.Has(c)))
            {
                return null;
            }

            if (!text.Contains(ReadingShapes.AnyDigit, StringComparison.Ordinal))
            {
                return new(text, picture, extent, []);
            }

            // The probe marks the middle of each glyph that has ink, so the marks are in the order of those.
            Snapshot Probed(GlyphMarks marks) => Picture(text, painter.Probe(_kioskFont, marks))!;
            Point[] marks = [.. Probed(GlyphMarks.None).Differing(Probed(GlyphMarks.Middle))];
            (string shown, int[] places) = texts.Spell(text);
            int InkedBefore(int place) => shown[..place].Count(c => c != '\n' && Field(c, Font.HeightAt) != 0);
            if (marks.Length < InkedBefore(shown.Length))
            {
                return null;
            }

            (int Index, Point Mark)[] digits =
            [
                .. from each in text.Index()
                   where each.Item == ReadingShapes.AnyDigit
                   select (each.Index, marks[InkedBefore(places[each.Index])]),
            ];
            (int Index, int Left)[] cells = [.. digits.Select(digit => (digit.Index, digit.Mark.X - (DigitWidth / 2)))];
            int aboveMark = (_font.CapLine + _font.Base) / 2;
            int top = digits[0].Mark.Y - aboveMark + "0123456789".Min(TopOf);
            int bottom = digits[^1].Mark.Y - aboveMark + "0123456789".Max(digit => TopOf(digit) + Field(digit, Font.HeightAt));
            extent = Rectangle.Union(extent, Rectangle.FromLTRB(cells[0].Left, top, cells[^1].Left + DigitWidth, bottom));
            extent = Rectangle.FromLTRB(
                extent.Left, Math.Max(extent.Top, 0), extent.Right, Math.Min(extent.Bottom, written.Area.Height));
            bool isWhole = extent.Left >= 0 && extent.Right <= written.Area.Width
                && cells.Zip(cells[1..]).All(pair => pair.First.Left + DigitWidth <= pair.Second.Left);
            return isWhole ? new(text, picture, extent, cells) : null;
        }

        /// <summary>Cuts a shape into pieces that fill a box. Null if they do not give what the widget paints.</summary>
        private ReadingLayout? Cut(Shape shape, Rectangle box, string mark)
        {
            Rectangle Columns(int left, int right) => Rectangle.FromLTRB(left, box.Top, right, box.Bottom);
            List<ReadingPiece> pieces = [];
            int x = box.Left;
            void AddUpTo(int right, bool mayBeGround)
            {
                if (right > x)
                {
                    ushort[] pixels = shape.Picture.Cut(Columns(x, right));
                    bool isGround = mayBeGround && !pixels.AsSpan().ContainsAnyExcept(pixels[0]);
                    pieces.Add(new(isGround ? PieceKind.Ground : PieceKind.Fixed, right - x, [pixels]));
                    x = right;
                }
            }

            AddUpTo(shape.Extent.Left, mayBeGround: true);
            foreach ((int index, int left) in shape.Cells)
            {
                AddUpTo(left, mayBeGround: false);
                pieces.Add(new(PieceKind.Digit, DigitWidth, DigitsIn(shape, index, Columns(left, x += DigitWidth))));
            }

            AddUpTo(shape.Extent.Right, mayBeGround: false);
            AddUpTo(box.Right, mayBeGround: true);
            return GivesSamePixels(shape, pieces, box) ? new(ReadingSender.KeyOf([.. shape.Text, .. mark]), [.. pieces]) : null;
        }

        /// <summary>
        /// Each digit in one cell. A number cannot start with 0, so there that is painted in another shape, or not at all.
        /// </summary>
        private ushort[][] DigitsIn(Shape shape, int index, Rectangle cell)
        {
            ushort[] eight = shape.Picture.Cut(cell);
            if (!painter._digits.TryGetValue(Hash(eight, blank.Cut(cell), [(ushort)cell.Width]), out ushort[][]? digits))
            {
                painter._digits[Hash(eight, blank.Cut(cell), [(ushort)cell.Width])] = digits = new ushort[10][];
            }

            for (int digit = 0; digit != digits.Length; digit++)
            {
                if (digits[digit] is null || (digit == 0 && digits[0] == digits[1]))
                {
                    digits[digit] = Picture($"{shape.Text[..index]}{digit}{shape.Text[(index + 1)..]}")?.Cut(cell)!;
                }
            }

            digits[0] ??= digits[1];
            return digits;
        }

        private bool GivesSamePixels(Shape shape, List<ReadingPiece> pieces, Rectangle box)
        {
            char[] text = [.. shape.Text];
            foreach ((int i, (int index, _)) in shape.Cells.Index())
            {
                text[index] = TrialDigits[i % TrialDigits.Length];
            }

            Snapshot wanted = Picture(new(text))!;
            Queue<char> digits = new(text.Where(char.IsAsciiDigit));
            int x = box.Left;
            bool Matches(ReadingPiece piece) => wanted.Cut(Rectangle.FromLTRB(x, box.Top, x += piece.Width, box.Bottom))
                .SequenceEqual(piece.Pictures[piece.Kind == PieceKind.Digit ? digits.Dequeue() - '0' : 0]);
            return box.Contains(Difference(blank, wanted)) && pieces.TrueForAll(Matches);
        }
    }
}
