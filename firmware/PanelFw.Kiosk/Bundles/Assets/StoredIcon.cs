using PanelFw.Raster;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>
/// An icon that stays in flash, and is looked for only when it is painted live. Each size is a block: the left, top, width and
/// height of its ink, and then that part's rows.
/// </summary>
internal sealed class StoredIcon(Bundle bundle, string name, int size) : Icon(size)
{
    private int _place;

    internal override string Name => name;

    /// <summary>Its id among the bundle's names.</summary>
    internal static string Id(string name, int size) => name + "/" + size;

    private protected override void Stamp(SmoothText line, int x, int y, int color)
    {
        _place = _place != 0 ? _place : bundle.Names.Find(NameKind.Icon, Id(Name, Size));
        byte[] data = bundle.Blocks.Scratch;
        int at = bundle.Blocks.Hold(_place);
        line.Stamp(data, at + 4, x + data[at], y + data[at + 1], data[at + 2], data[at + 3], color);
    }
}
