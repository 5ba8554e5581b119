using PanelFw.Benchmark;
using PanelFw.Meter;

namespace PanelFw.Cli;

/// <summary>One row of the benchmark, by the cost meter. The ways are those of <see cref="Way"/>.</summary>
internal sealed record BenchRow(
    string Name, long Default, long Program, long Baseline, long Tuned, long AllocatedBytes, long BytesCopied, long SpiBytes)
{
    public double Ratio => Math.Round((double)Baseline / Tuned, 1);

    public double DefaultRatio => Math.Round((double)Baseline / Default, 1);

    public double ProgramRatio => Math.Round((double)Baseline / Program, 1);

    public double WireMilliseconds => Math.Round(FrameCost.WireMilliseconds(SpiBytes, Boards.Load(Boards.Default)), 1);

    /// <summary>Every row of the workload, and then their total.</summary>
    internal static IReadOnlyList<BenchRow> MeasureAll()
    {
        BenchRow[] rows = [.. Workload.Rows().AsParallel().AsOrdered().Select(row => Measure(row.Name))];
        long Sum(Func<BenchRow, long> column) => rows.Sum(column);
        BenchRow total = new(
            "total", Sum(r => r.Default), Sum(r => r.Program), Sum(r => r.Baseline), Sum(r => r.Tuned),
            Sum(r => r.AllocatedBytes), Sum(r => r.BytesCopied), Sum(r => r.SpiBytes));
        return [.. rows, total];
    }

    /// <summary>Counts a row of the workload, or a probe, in one way.</summary>
    internal static Cost Count(string name, Way way) =>
        CostMeter.Measure((name, way: (int)way), static given => Rig.Prepare(Find(given.name), (Way)given.way));

    private static Drawing Find(string name) => Workload.Rows().Concat(Probes.Rows()).Single(row => row.Name == name).Draw;

    private static BenchRow Measure(string name)
    {
        Cost tuned = Count(name, Way.Tuned), program = Count(name, Way.Program), kiosk = Count(name, Way.Default);
        Cost sent = CostMeter.Measure(name, static name =>
        {
            BoardFile upright = Boards.Load(Boards.Default) with { Rotation = 0 };
            return FrameCost.OnBoard(upright, screen => Rig.InStrips(Find(name), screen));
        });
        return new(
            name, kiosk.Total, program.Total, Count(name, Way.Baseline).Total, tuned.Total,
            tuned.AllocatedBytes + program.AllocatedBytes + kiosk.AllocatedBytes, tuned.BytesCopied, sent.SpiBytes);
    }
}
