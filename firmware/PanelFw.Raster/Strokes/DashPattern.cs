namespace PanelFw.Raster;

/// <summary>
/// The dashes in force: lengths in pixels, drawn and left out by turns. An odd number of them swap on the second round.
/// </summary>
internal sealed class DashPattern
{
    /// <summary>The pixels in one round, or 0 for a solid line.</summary>
    internal int Period;

    private const int MostLengths = 16;

    private readonly int[] _standardLengths = new int[4];
    private int[] _lengths = null!;
    private int _count;

    internal static int[] Checked(int[] lengths)
    {
        int all = 0;
        foreach (int length in lengths)
        {
            all |= length;
        }

        return all > 0 && all <= Limits.Coordinate && lengths.Length <= MostLengths
            ? lengths
            : throw Limits.Refusal("Dashes are 1 to 16 lengths of 0 to 32767 pixels, not all 0.");
    }

    internal void Set(int[]? custom, LineType type, int width)
    {
        Period = 0;
        if (custom == null && type == LineType.Solid)
        {
            return;
        }

        _standardLengths[0] = width * (type == LineType.Dotted ? 1 : 5);
        _standardLengths[1] = _standardLengths[3] = width * (type == LineType.Dashed ? 3 : 2);
        _standardLengths[2] = width;
        _lengths = custom == null ? _standardLengths : Checked(custom);
        _count = custom != null ? custom.Length : type == LineType.DashDot ? 4 : 2;
        for (int i = _count << (_count & 1); i != 0;)
        {
            Period += Length(--i);
        }
    }

    /// <summary>The length at an index, which may run on past the first round. Those at even indexes are drawn.</summary>
    internal int Length(int index) => _lengths[index % _count];

    internal bool IsDrawn(int distance)
    {
        int index = 0;
        for (distance %= Period; (distance -= _lengths[index % _count]) >= 0;)
        {
            index++;
        }

        return (index & 1) == 0;
    }
}
