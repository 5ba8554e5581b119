using PanelFw.Meter;

namespace PanelFw.Cli;

/// <summary>Benchmark rows for what people draw today: whole frames on cyd, as <c>panel draw --stats</c> counts them.</summary>
internal static class DrawingRows
{
    private const string Dial = """
        antialias on
        cap round
        color #304050
        width 12
        arc 160 120 100 135 270
        color #20a0ff
        arc 160 120 100 135 170
        color #ffffff
        width 4
        line 160 120 215 52
        fillcircle 160 120 9
        width 2
        polyline 70 215 95 200 120 222 145 190 170 210 195 185 220 205 250 195
        """;

    private const string Slant = """
        gradient 0 0 #102060 319 239 #f08030
        fillrect 0 0 320 240
        """;

    private static readonly string s_text = "font \"inter\" 14\n" + string.Concat(
        from line in Enumerable.Range(0, 10)
        select $"text 8 {8 + (22 * line)} \"Parcel {line + 1:00} is ready at the north door\"\n");

    internal static IEnumerable<FrameRow> MeasureAll() =>
        [Measure("smooth-dial", Dial), Measure("slanted-gradient", Slant), Measure("smooth-text", s_text)];

    internal static FrameRow Measure(string name, string commands)
    {
        Cost cost = CostMeter.Measure((name, commands), static given =>
            FrameCost.Frame(Boards.Load(Boards.Default), new DrawingFile(given.name, given.commands).List.Play));
        return new(name, cost.Total, cost.HeapBytes, cost.AllocatedBytes, cost.SpiBytes);
    }
}
