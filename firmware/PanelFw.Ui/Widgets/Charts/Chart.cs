using System;
using PanelFw.Display;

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

    /// <summary>
    /// The series that <see cref="Value"/> and <see cref="Erase"/> stand for; or -1, for the first and for all.
    /// </summary>
    internal int Selected = -1;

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

    /// <summary>The latest value of its first series. Setting it adds one.</summary>
    public override int Value
    {
        get => Clamp(Series[Selected < 0 ? 0 : Selected].Latest, Minimum, Maximum);
        set => Add(Selected < 0 ? 0 : Selected, value);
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

    // A new range may have cut its value, which cannot be set again without adding a sample.
    internal override bool HasHiddenState => (Changed & (Changes.Content | Changes.Range | Changes.Value)) != 0;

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
        Series = more;
        ResetFrame(true);
        return number;
    }

    /// <summary>Adds a value to a series, cut to the range.</summary>
    public void Add(int series, int value)
    {
        Series added = (uint)series < Series.Length
            ? Series[series]
            : throw new ArgumentException("This chart has no series " + series + ".");
        Changed |= Changes.Value;
        if (RepaintStage is not { } stage)
        {
            added.Add(Clamp(value, Minimum, Maximum));
            _frame = null;
            Repaint();
            return;
        }

        ChartFrame frame = Frame(stage.Skin);
        added.Add(Clamp(value, Minimum, Maximum));
        added.Shift(this, frame);
        frame.UpdateLegend(stage.Skin, series, false);
    }

    /// <summary>Forgets the values.</summary>
    public void Erase()
    {
        for (int i = 0; i < Series.Length; i++)
        {
            if (Series[i].Count != 0 && (Selected < 0 || Selected == i))
            {
                Series[i].Count = 0;
                _frame = null;
                Change(Changes.Value, true);
            }
        }
    }

    internal int ColorOf(Series series, Skin skin) => series.Color < 0 ? ColorOr(skin.Theme.Accent) : Faded(series.Color);

    internal override void OnPlaced() => _frame = null;

    // Its scale is as it was written, unless more than its values has changed.
    internal override void RepaintOver(bool empty)
    {
        if ((Changed & ~Changes.Held) != Changes.Value)
        {
            base.RepaintOver(empty);
            return;
        }

        Skin skin = Owner!.Stage.Skin;
        ChartFrame frame = Frame(skin);
        for (int i = 0; i < Series.Length; i++)
        {
            Series[i].Repaint(this, frame, 0, Series[i].Length - 1);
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
        if (skin.Plotter.Bottom < frame.Top || frame.Left >= frame.Right || frame.Top > frame.Bottom)
        {
            return;
        }

        for (int i = Series.Length - 1; i >= 0; i--)
        {
            skin.SetInk(ColorOf(Series[i], skin));
            if (_bars)
            {
                Series[i].PaintBars(skin.Plotter, frame, i, Series.Length);
            }
            else
            {
                Series[i].PaintLine(skin.Plotter, frame);
            }
        }
    }

    private protected override void RepaintScale(string before) => ResetFrame(true);

    private void ResetFrame(bool differs)
    {
        _frame = differs ? null : _frame;
        Change(Changes.Content, differs);
    }

    private ChartFrame Frame(Skin skin)
    {
        if (_frame == null || _frame.OwnFont != Font)
        {
            _frame = new ChartFrame(this, skin);
            foreach (Series series in Series)
            {
                series.Place(this, _frame);
            }
        }

        return _frame;
    }
}
