namespace PanelFw.Cli;

internal static class Table
{
    /// <summary>Prints rows with the first column set left and the others right, unless they are all words.</summary>
    internal static void Print(TextWriter output, IReadOnlyList<string[]> rows, bool leftAligned = false)
    {
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        string Padded(string cell, int column) =>
            column == 0 || leftAligned ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]);
        foreach (string[] row in rows)
        {
            output.WriteLine(string.Join("  ", row.Select(Padded)).TrimEnd());
        }
    }
}
