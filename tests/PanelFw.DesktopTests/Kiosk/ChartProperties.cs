using System.Drawing;
using System.Globalization;
using System.Numerics;
using PanelFw.Raster;
using PanelFw.Ui;

namespace PanelFw.DesktopTests;

/// <summary>Charts of every shape take samples of every kind: gaps, and values beyond their range and at the limits.</summary>
[TestClass]
public class ChartProperties
{
    private const int Gap = Ui.Samples.Gap;
    private const int Margin = 8;
    private const int Seeds = 150;

    private static readonly Font s_smooth = new(FontConverter.Convert("inter", "", 11, FontConverter.Ascii));
    private static readonly int[] s_colors = [0xFF0000, 0x00FF00, 0x0000FF, 0xFF00FF];
    private static readonly int[] s_inks = [.. s_colors.Select(Display.Colors.ToRgb565)];

    [TestMethod]
    public void WhatIsRepaintedEqualsAFullRepaint()
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            Trial trial = new(seed, plain: false, bars: seed % 2 == 0);
            Trial whole = new(seed, plain: false, bars: seed % 2 == 0, rows: 96);
            for (int step = 0; step < 12; step++)
            {
                trial.Change();
                whole.Change();
                int[] glass = trial.Rig.Look();
                StageRig.Frames.Same(whole.Repainted(), glass, $"Seed {seed}, step {step}");
                StageRig.Frames.Same(step % 4 == 0 ? trial.Repainted() : glass, glass, $"Seed {seed}, step {step}, in strips");
            }
        }
    }

    [TestMethod]
    public void WhatIsPaintedOverABlankChartEqualsAFullRepaint()
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            Trial trial = new(seed, plain: false, bars: seed % 2 == 0, starts: false);
            trial.Rig.Look();
            trial.Fill();
            Array.ForEach(trial.Chart.Series, series => series.TakeChanges());
            trial.Chart.OnPlaced();
            trial.Chart.RepaintOverBlank(withText: true);
            int[] glass = trial.Rig.Look();
            StageRig.Frames.Same(trial.Repainted(), glass, $"Seed {seed}");
        }
    }

    // The first series is in front, so all of its ink shows.
    [TestMethod]
    public void LineJoinsItsSamplesAndBreaksAtGaps()
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            Trial trial = new(seed, plain: true, bars: false);
            trial.Change();
            int[] glass = trial.Rig.Look();
            List<int> samples = trial.Kept[0];
            bool IsKnown(int i) => i >= 0 && i < samples.Count && samples[i] != Gap;
            Vector2 At(int i) =>
                new(trial.Plot.Right - 1 - ((trial.Plot.Width - 1) * i / (trial.Length - 1)), trial.RowOf(samples[i]));
            int[] known = [.. Enumerable.Range(0, samples.Count).Where(IsKnown)];
            (Vector2 From, Vector2 To)[] segments = [.. known.Select(i => (At(i), At(IsKnown(i + 1) ? i + 1 : i)))];
            bool IsInked(Vector2 pixel) => glass[((int)pixel.Y * 128) + (int)pixel.X] == s_inks[0];
            Vector2[] around = [.. Enumerable.Range(0, 9).Select(i => new Vector2((i % 3) - 1, (i / 3) - 1))];

            foreach (Vector2 pixel in glass.Select((_, i) => new Vector2(i % 128, i / 128)).Where(IsInked))
            {
                bool IsNear((Vector2 From, Vector2 To) segment) =>
                    pixel.X < segment.From.X + 2 && pixel.X > segment.To.X - 2 && Distance(pixel, segment.From, segment.To) < 2;
                Assert.IsTrue(Array.Exists(segments, IsNear), $"Seed {seed}, {pixel}");
            }

            float[] along = [0, .3f, .7f, 1];
            foreach (Vector2 point in segments.SelectMany(each => along.Select(t => Vector2.Lerp(each.From, each.To, t))))
            {
                Assert.IsTrue(around.Any(step => IsInked(Vector2.Round(point) + step)), $"Seed {seed}, {point}");
            }

            foreach (int lone in known.Where(i => samples.Count > 1 && !IsKnown(i - 1) && !IsKnown(i + 1)))
            {
                Assert.IsTrue(around.All(step => IsInked(At(lone) + step)), $"Seed {seed}, sample {lone}");
            }
        }
    }

    [TestMethod]
    public void BarsReachFromZeroToTheirSamplesAndGapsHaveNone()
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            Trial trial = new(seed, plain: true, bars: true);
            trial.Change();
            int[] expected = new int[128 * 96];
            int series = trial.Kept.Length, length = trial.Length, width = trial.Plot.Width, gap = width / length / 4;
            foreach ((int number, List<int> samples) in trial.Kept.Index().Reverse())
            {
                foreach ((int age, int sample) in samples.Index().Where(each => each.Item != Gap))
                {
                    int cell = width * (length - 1 - age) / length, room = (width * (length - age) / length) - cell - gap;
                    int start = room * number / series, columns = Math.Max(1, (room * (number + 1) / series) - start);
                    int[] ends = [trial.RowOf(0), trial.RowOf(sample)];
                    for (int y = ends.Min(); y <= ends.Max(); y++)
                    {
                        Array.Fill(expected, s_inks[number], (y * 128) + trial.Plot.X + cell + (gap / 2) + start, columns);
                    }
                }
            }

            int[] inked = [.. trial.Rig.Look().Select(pixel => s_inks.Contains(pixel) ? pixel : 0)];
            StageRig.Frames.Same(expected, inked, $"Seed {seed}");
        }
    }

    // A chart with no samples shows just its unit in its legend, so one can be made to say any text.
    [TestMethod]
    public void LegendSaysTheLatestSampleTrulyOrADash()
    {
        Random random = new(1);
        (StageRig Rig, Chart Chart) Make(string unit, int decimals)
        {
            StageRig rig = new(7, new Theme { Font = s_smooth });
            Chart chart = new(5) { Unit = unit, Decimals = decimals };
            rig.Page.Add(chart, 0, 0, 128, 96);
            return (rig, chart);
        }

        for (int decimals = 0; decimals <= 3; decimals++)
        {
            (StageRig rig, Chart chart) = Make("%", decimals);
            int[] samples = [.. Enumerable.Range(0, 20).Select(_ => AnySample(random, 0, 9)), Widget.Limit, Gap, -Widget.Limit];
            foreach (int sample in samples)
            {
                chart.Series[0].Add(sample);
                chart.ShowSamples();
                decimal number = sample / (decimal)Math.Pow(10, decimals);
                string text = sample == Gap ? "-" : number.ToString($"F{decimals}", CultureInfo.InvariantCulture);
                int legend = 128 * (Margin + s_smooth.Height);
                CollectionAssert.AreEqual(Make(text + "%", 0).Rig.Look()[..legend], rig.Look()[..legend], text);
            }
        }
    }

    private static int AnySample(Random random, int least, int most) => random.Next(12) switch
    {
        0 or 1 => Gap,
        2 => random.GetItems([Widget.Limit, -Widget.Limit, least, most], 1)[0],
        3 => (int)random.NextInt64(-Widget.Limit, Widget.Limit),
        _ => (int)random.NextInt64(least, most + 1L),
    };

    private static float Distance(Vector2 point, Vector2 from, Vector2 to) =>
        Vector2.Distance(point, Vector2.Lerp(
            from, to, from == to ? 0 : Math.Clamp(Vector2.Dot(point - from, to - from) / (to - from).LengthSquared(), 0, 1)));

    /// <summary>A random chart, and the samples that it should have, the newest first. A plain one has no text.</summary>
    private sealed class Trial
    {
        private readonly Random _random;
        private readonly bool _isCalm;

        internal Trial(int seed, bool plain, bool bars, int rows = 0, bool starts = true)
        {
            _random = new(seed);
            _isCalm = Any(true, false);
            int usualRows = Any(1, 5, 12, 12, 96);
            Rig = new(rows == 0 ? usualRows : rows, new Theme { Font = s_smooth, Radius = Any(0, 8, 14, plain ? 8 : 32) });
            Length = Any(2, 3, 7, 30, 60, 111, 240);
            Chart = new(Length) { Bars = bars, ShowsScale = !plain && Any(true, false), HasCard = Any(true, true, false) };
            (int least, int most) =
                Any((0, 100), (0, 100), (-50, 50), (-30, 70), (-9, -2), (5, 5), (-Widget.Limit, Widget.Limit));
            Chart.SetRange(least, most);
            Kept = [.. Enumerable.Range(0, Any(1, 1, 2, 4)).Select(_ => new List<int>())];
            Chart.Series = [.. Kept.Select((_, i) => new Series(Length, plain ? null : "S", s_colors[i]))];
            int Side(int longest) => Any(longest, longest, _random.Next(plain ? 20 : 0, longest));
            Rectangle box = new(Any(0, 3), Any(0, 5), Side(125), Side(91));
            Plot = Rectangle.Inflate(box, -Margin, -Margin);
            Rig.Page.Add(new Card { Visible = !plain && Any(true, false) }, 20, 40, 60, 30);
            Rig.Page.Add(Chart, box.X, box.Y, box.Width, box.Height);
            Chart.Border = Any(-1, 0xFFFFFF);

            // It may lie over the plot, or only over the margin under that.
            Card over = new() { Visible = !plain && Any(true, false, false, false), Shadow = Any(true, false) };
            Rig.Page.Add(over, 50, Any(30, Math.Max(0, box.Bottom - 6)), 20, 20);
            if (starts)
            {
                Fill();
                Chart.ShowSamples();
                Rig.Look();
            }
        }

        internal StageRig Rig { get; }

        internal Chart Chart { get; }

        internal int Length { get; }

        internal List<int>[] Kept { get; }

        /// <summary>Where a plain one draws its values.</summary>
        internal Rectangle Plot { get; }

        internal int RowOf(int sample) => Plot.Bottom - 1 - (int)(
            (Math.Clamp(sample, Chart.Minimum, Chart.Maximum) - (long)Chart.Minimum)
            * (Plot.Height - 1) / Math.Max(1, (long)Chart.Maximum - Chart.Minimum));

        internal void Fill()
        {
            for (int series = 0; series < Kept.Length; series++)
            {
                Add(series, Any(0, 1, Length / 2, Length - 2, Length, Length + 1));
            }
        }

        internal void Change()
        {
            for (int times = Any(1, 1, 2); times != 0; times--)
            {
                Add(_random.Next(Kept.Length), Any(1, 1, 1, 1, 2));
                Chart.ShowSamples();
            }

            if (_random.Next(40) == 0)
            {
                Chart.Erase();
                Array.ForEach(Kept, samples => samples.Clear());
            }
        }

        internal int[] Repainted()
        {
            Chart.OnPlaced();
            Rig.Stage.Screen.Invalidate();
            return Rig.Look();
        }

        private void Add(int series, int count)
        {
            for (List<int> samples = Kept[series]; count != 0; count--)
            {
                long step = Math.Max(1, ((long)Chart.Maximum - Chart.Minimum) / 25);
                int sample = _isCalm && samples is [not Gap and var last, ..] && _random.Next(30) != 0
                    ? (int)Math.Clamp(last + _random.NextInt64(-step, step + 1), Chart.Minimum, Chart.Maximum)
                    : AnySample(_random, Chart.Minimum, Chart.Maximum);
                Chart.Series[series].Add(sample);
                samples.Insert(0, sample);
                samples.RemoveRange(Math.Min(Length, samples.Count), Math.Max(0, samples.Count - Length));
            }
        }

        private T Any<T>(params T[] choices) => choices[_random.Next(choices.Length)];
    }
}
