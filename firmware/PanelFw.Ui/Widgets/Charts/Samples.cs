using System;

namespace PanelFw.Ui;

/// <summary>
/// The samples of a series, in some cells of an array: how many there are, a count of changes, and then the samples, the
/// newest first.
/// </summary>
internal static class Samples
{
    internal const int ChangesAt = 1;
    internal const int FirstAt = 2;

    /// <summary>The sample of a time at which the value was unknown.</summary>
    internal const int Gap = int.MinValue;

    internal static void Add(int[] cells, int at, int length, int value)
    {
        Array.Copy(cells, at + FirstAt, cells, at + FirstAt + 1, length - 1);
        cells[at + FirstAt] = value;
        cells[at] += cells[at] == length ? 0 : 1;
        cells[at + ChangesAt]++;
    }

    // It counts twice, so that it is not taken for one more sample.
    internal static void Clear(int[] cells, int at)
    {
        cells[at + ChangesAt] += cells[at] == 0 ? 0 : 2;
        cells[at] = 0;
    }
}
