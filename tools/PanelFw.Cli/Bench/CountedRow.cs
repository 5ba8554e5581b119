using PanelFw.Benchmark;

namespace PanelFw.Cli;

/// <summary>One row of the benchmark, by the instructions that nanoCLR executed. A probe has a baseline of 0.</summary>
/// <param name="Name">The row's name.</param>
/// <param name="Default">The count for <see cref="Way.Default"/>.</param>
/// <param name="Program">The count for <see cref="Way.Program"/>.</param>
/// <param name="Baseline">The count for <see cref="Way.Baseline"/>.</param>
/// <param name="Tuned">The count for <see cref="Way.Tuned"/>.</param>
/// <param name="MeterError">The cost meter's largest error on the row, as a fraction of the count.</param>
internal sealed record CountedRow(string Name, long Default, long Program, long Baseline, long Tuned, double MeterError)
{
    /// <summary>The workload's rows, their total, and then the probes.</summary>
    internal static IReadOnlyList<CountedRow> From(IEnumerable<(string Name, Way Way, long Count)> counts)
    {
        HashSet<string> workload = [.. Workload.Rows().Select(row => row.Name)];
        ILookup<bool, Piece> byIsWorkload = counts
            .Select(each => new Piece(each.Name, each.Way, each.Count, BenchRow.Count(each.Name, each.Way).Total))
            .ToLookup(piece => workload.Contains(piece.Name));
        IEnumerable<Piece> totals = byIsWorkload[true]
            .GroupBy(piece => piece.Way)
            .Select(way => new Piece("total", way.Key, way.Sum(piece => piece.Counted), way.Sum(piece => piece.Metered)));
        return [.. byIsWorkload[true].Concat(totals).Concat(byIsWorkload[false]).GroupBy(piece => piece.Name).Select(Row)];
    }

    private static CountedRow Row(IGrouping<string, Piece> pieces)
    {
        long Count(Way way) => pieces.SingleOrDefault(piece => piece.Way == way)?.Counted ?? 0;
        double error = pieces.Select(piece => ((double)piece.Metered / piece.Counted) - 1).MaxBy(Math.Abs);
        return new(
            pieces.Key, Count(Way.Default), Count(Way.Program), Count(Way.Baseline), Count(Way.Tuned), Math.Round(error, 3));
    }

    /// <summary>A row drawn in one way.</summary>
    private sealed record Piece(string Name, Way Way, long Counted, long Metered);
}
