using System.Drawing;
using PanelFw.Kiosk;

namespace PanelFw.Compiler;

/// <summary>The icons that a kiosk names, and the sizes that its widgets show them in.</summary>
internal sealed class KioskIcons
{
    // Advice searches every icon's names, which for a long list of wrong ones would take minutes.
    private const int MostAdvised = 20;

    // A few sizes serve all widgets, since each that the host can set an icon in needs every icon.
    private static readonly int[] s_sizes = [12, 16, 20, 24, 32, 40, 48, 64, 96];

    private readonly JsonFile _file;
    private readonly bool _any;
    private readonly SortedSet<string> _names = new(StringComparer.Ordinal);
    private readonly SortedSet<int> _settable = [];
    private readonly List<(string Name, int Size)> _shown = [];
    private int _unknown;

    internal KioskIcons(JsonFile file, KioskFile kiosk, WidgetSection[] widgets)
    {
        _file = file;
        IEnumerable<ActionSection> actions = widgets.SelectMany(widget => widget.Actions).Concat(kiosk.Pages.SelectMany(page => page.Actions));
        _any = kiosk.Icons.Length > 0 || widgets.Any(widget => widget.Icon is not null) || actions.Any(action => action.Icon is not null);
        Array.ForEach(kiosk.Icons, name => Find(name, kiosk, nameof(kiosk.Icons)));
    }

    /// <summary>An icon's name as the device knows it, or null with a mistake noted.</summary>
    internal string? Find(string name, object owner, string property)
    {
        string? found = name == Properties.NoIcon ? name : Icons.Find(name);
        if (found is null)
        {
            _file.Report(
                owner, property, $"There is no icon \"{name}\". {(++_unknown <= MostAdvised ? Icons.Advice(name) : "")}".TrimEnd());
        }
        else if (found != Properties.NoIcon)
        {
            _names.Add(found);
        }

        return found;
    }

    /// <summary>The size of a widget's icon, or null if it has none and can be given none.</summary>
    internal int? SizeFor(WidgetSection widget, string? icon, Size room, int fontSize)
    {
        if (icon is null && (widget.Id is null || !_any))
        {
            return null;
        }

        int size = widget.IconSize ?? s_sizes.LastOrDefault(size => size <= Largest(widget, icon is not null, room, fontSize), s_sizes[0]);
        if (widget.Id is not null)
        {
            _settable.Add(size);
        }
        else if (icon != Properties.NoIcon)
        {
            _shown.Add((icon!, size));
        }

        return size;
    }

    internal (string Id, byte[] Bytes)[] Render() =>
    [
        .. _shown.Union(_names.SelectMany(name => _settable.Select(size => (Name: name, Size: size))))
            .Select(icon => (StoredIcon.Id(icon.Name, icon.Size), Trimmed(Icons.Render(icon.Name, icon.Size), icon.Size))),
    ];

    /// <summary>An icon as <see cref="StoredIcon"/> reads it.</summary>
    private static byte[] Trimmed(byte[] icon, int size)
    {
        byte[,] levels = new byte[size, size];
        for (int i = 0; i < levels.Length; i++)
        {
            (int y, int x) = Math.DivRem(i, size);
            levels[y, x] = (byte)((icon[Ui.Icon.HeaderBytes + (y * ((size + 1) / 2)) + (x / 2)] >> (x % 2 * 4)) & 15);
        }

        Glyph ink = new Glyph(0, 0, 0, levels).Trimmed();
        return [(byte)ink.Left, (byte)ink.Top, (byte)ink.Width, (byte)ink.Height, .. ink.Shape(4)];
    }

    private static int Largest(WidgetSection widget, bool hasIcon, Size room, int fontSize)
    {
        int side = Math.Min(room.Width, room.Height), line = fontSize * 5 / 4;
        bool boxed = widget.Sample is Ui.Button or Ui.Card, alone = hasIcon && widget is { Text: null or "", Value: null, Unit: null } && widget.Sample is not (Ui.Toggle or Ui.Checkbox);
        return alone ? (boxed ? side * 3 / 5 : side)
            : !boxed ? Math.Min(room.Height, fontSize * 3 / 2)
            : 3 * room.Height >= 2 * room.Width && room.Height - line >= 32 ? Math.Min(Math.Min(room.Width / 2, room.Height - line - 16), 64)
            : Math.Min(room.Height - 8, line * (widget.Text?.Contains('\n', StringComparison.Ordinal) is true ? 4 : 3) / 2);
    }
}
