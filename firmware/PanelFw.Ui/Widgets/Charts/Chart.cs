using System;
using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>
/// The latest values of up to four series, as lines or bars on a card. Each value that is added comes in from the right.
/// </summary>
public sealed class Chart : Widget
{
    internal const int FewestSamples = 2;
    internal const int MostSamples = 240;
    internal const int MostSeries = 4;

    internal Series[] Series;

    private bool _bars;
    private bool _showsScale;
    private bool _noCard;
    private ChartFrame? _frame;

    /// <summary>
    /// Makes one that keeps 2 to 240 values of each series. It has one series, in its own colour, until others are named.
    /// </summary>
    public Chart(int length)
    {
        if (length is < FewestSamples or > MostSamples)
        {
            throw new ArgumentException("A chart keeps 2 to 240 values.");
        }

        Series = [new Series(length, null, Colors.None)];
    }

    /// <summary>The latest value of its first series that was known. Setting it adds one.</summary>
    public override int Value
    {
        get => Series[0].LatestKnown(Clamp(0, Minimum, Maximum));
        set => Add(0, value);
    }

    /// <summary>Whether its first series ends in a value. Setting it to false adds a gap.</summary>
    public override bool IsKnown
    {
        get => Series[0].Count != 0 && Series[0].Latest != Samples.Gap;
        set
        {
            if (!value || !IsKnown)
            {
                AddSample(0, value ? Value : Samples.Gap);
            }
        }
    }

    /// <summary>Whether it has bars, and not lines.</summary>
    public bool Bars
    {
        get => _bars;
        set
        {
            bool changes = value != Bars;
            _bars = value;
            ResetFrame(changes);
        }
    }

    /// <summary>Whether its range is written at its left, if there is room.</summary>
    public bool ShowsScale
    {
        get => _showsScale;
        set
        {
            bool changes = value != ShowsScale;
            _showsScale = value;
            ResetFrame(changes);
        }
    }

    /// <summary>Whether it lies on a card of its own.</summary>
    public bool HasCard
    {
        get => !_noCard;
        set
        {
            bool changes = value != HasCard;
            _noCard = !value;
            ResetFrame(changes);
        }
    }

    internal override bool IsOpaque => !_noCard;

    /// <summary>
    /// Names its next series, starting with the first, and gives that one's number. The legend shows its text and its latest
    /// value.
    /// </summary>
    public int AddSeries(string text, int color)
    {
        int number = Series[0].Text == null ? 0 : Series.Length;
        if (number >= MostSeries)
        {
            throw new ArgumentException("A chart has up to 4 series.");
        }

        Series[] more = new Series[number + 1];
        Array.Copy(Series, 0, more, 0, number);
        more[number] = new Series(Series[0].Length, text, Checked(color));
        if (number == 0)
        {
            more[0].Share(Series[0]);
        }

        Series = more;
        ResetFrame(true);
        return number;
    }

    /// <summary>Adds a value to a series, cut to the range.</summary>
    public void Add(int series, int value) => AddSample(
        (uint)series < Series.Length ? series : throw new ArgumentException("This chart has no series " + series + "."),
        Clamp(value, Minimum, Maximum));

    /// <summary>Forgets the values.</summary>
    public void Erase()
    {
        _ = Stored(Property.NoSamples, 0);
        foreach (Series series in Series)
        {
            series.Clear();
        }

        ShowSamples();
    }

    /// <summary>Repaints for whatever has become of its series' samples.</summary>
    internal void ShowSamples()
    {
        int shifted = 0, changed = 0;
        for (int i = 0; i < Series.Length; i++)
        {
            int changes = Series[i].TakeChanges();
            changed |= changes != 0 ? 1 << i : 0;
            shifted |= changes == 1 ? 1 << i : 0;
        }

        if (changed != 0 && _frame is { } frame && RepaintStage is { } stage)
        {
            RepaintSamples(stage.Skin, frame, changed, shifted);
        }
        else if (changed != 0)
        {
            RepaintScale();
        }
    }

    internal override void TakeWordsOf(Widget other)
    {
        Series[] named = ((Chart)other).Series;
        for (int i = 0; i != named.Length; i++)
        {
            Series[i].Text = named[i].Text ?? Series[i].Text;
        }

        base.TakeWordsOf(other);
    }

    internal int ColorOf(Series series, Skin skin) => series.Color < 0 ? ColorOr(skin.Theme.Accent) : Faded(series.Color);

    /// <summary>The one colour that lies under its rules and values, or <see cref="Colors.None"/>.</summary>
    internal int Ground(Skin skin) =>
        _noCard ? (Extras.ShadowReach == 0 ? Owner!.GroundUnder(this, skin) : Colors.None)
        : CornerRadius <= ChartFrame.RoundestClear ? skin.Theme.Surface
        : Colors.None;

    /// <summary>
    /// How many rows at the top of an area to paint in tiles: those of the legend, or else all. A strip would meet every sample,
    /// and an upright tile meets only its own.
    /// </summary>
    internal int RowsInTiles(Skin skin, int top, int height) =>
        Frame(skin).Top - 1 - top is > 0 and var above && above < height ? above : height;

    /// <summary>Sends an area of the screen over which nothing lies, if it has only the plot in it.</summary>
    internal bool TrySend(int left, int top, int width, int height) =>
        PlotSender.Send(this, Owner!.Stage, left, top, width, height);

    internal ChartFrame Frame(Skin skin)
    {
        if (_frame == null || _frame.OwnFont != Font)
        {
            ChartFrame frame = new(this, skin);
            foreach (Series series in Series)
            {
                series.Place(this, frame);
            }

            _frame = frame;
        }

        return _frame;
    }

    internal override void OnPlaced() => _frame = null;

    internal override void RepaintOverBlank(bool withText)
    {
        Skin skin = Owner!.Stage.Skin;
        ChartFrame frame = Frame(skin);
        PlotChanges.Repaint(this, frame, (1 << Series.Length) - 1, overBlank: true);
        for (int i = 0; i < Series.Length; i++)
        {
            frame.UpdateLegend(skin, i, true);
        }
    }

    internal override void Paint(Skin skin, int pressedPart)
    {
        ChartFrame frame = Frame(skin);
        if (!_noCard)
        {
            PaintBackground(skin, skin.Theme.Surface);
        }

        frame.Paint(skin);
        Plotter plotter = skin.Plotter;
        if (plotter.Bottom < frame.Top - 1 || frame.IsEmpty)
        {
            return;
        }

        if (_bars)
        {
            BarPainter.Paint(this, frame, skin);
            return;
        }

        for (int i = Series.Length - 1; i >= 0; i--)
        {
            skin.SetInk(ColorOf(Series[i], skin));
            Series[i].DrawLine(plotter, frame);
        }
    }

    private protected override void RepaintScale()
    {
        _frame = null;
        Repaint();
    }

    /// <summary>Takes a bit for each series that has changed, and one for each whose only change is one more sample.</summary>
    private void RepaintSamples(Skin skin, ChartFrame frame, int changed, int shifted)
    {
        for (int i = 0; i < Series.Length; i++)
        {
            if ((shifted & (1 << i)) != 0)
            {
                Series[i].Shift(this, frame);
            }
            else if ((changed & (1 << i)) != 0)
            {
                Series[i].Place(this, frame);
            }
        }

        if (changed == shifted)
        {
            PlotChanges.Repaint(this, frame, shifted, overBlank: false);
        }
        else
        {
            Repaint(frame.Left - 1, frame.Top - 1, frame.Right + 3 - frame.Left, frame.Bottom + 3 - frame.Top);
        }

        for (int i = 0; i < Series.Length; i++)
        {
            if ((changed & (1 << i)) != 0)
            {
                frame.UpdateLegend(skin, i, false);
            }
        }
    }

    private void AddSample(int series, int value)
    {
        if (!Stored(Property.Sample, Pair(series, value)))
        {
            Series[series].Add(value);
            ShowSamples();
        }
    }

    private void ResetFrame(bool differs)
    {
        _frame = differs ? null : _frame;
        Change(differs);
    }
}
