using PanelFw.Kiosk;

namespace PanelFw.Compiler.Resources;

/// <summary>The icons that a kiosk names, and the sizes that its widgets show them in.</summary>
internal sealed class KioskIcons(JsonFile file)
{
    // Advice searches every icon's names, which for a long list of wrong ones would take minutes.
    private const int MostAdvised = 20;

    private readonly SortedSet<string> _names = new(StringComparer.Ordinal);
    private readonly SortedSet<int> _settableSizes = [];
    private readonly List<(string Name, int Size)> _fixed = [];
    private int _unknown;

    /// <summary>An icon's name as the device knows it, or null with a mistake reported.</summary>
    internal string? Find(string name, object owner, string property)
    {
        string? found = name == Ui.Icon.None ? name : Icons.Find(name);
        if (found is null)
        {
            string advice = ++_unknown <= MostAdvised ? Icons.Advice(name) : "";
            file.Report(owner, property, $"There is no icon \"{name}\". {advice}".TrimEnd());
        }
        else if (found != Ui.Icon.None)
        {
            _names.Add(found);
        }

        return found;
    }

    /// <summary>Asks for one icon in a size.</summary>
    internal void Need(string name, int size)
    {
        if (name != Ui.Icon.None)
        {
            _fixed.Add((name, size));
        }
    }

    /// <summary>Asks for every icon of the kiosk in a size, for a widget whose icon can be set.</summary>
    internal void NeedAll(int size) => _settableSizes.Add(size);

    internal (string Id, byte[] Bytes)[] Render()
    {
        IEnumerable<(string Name, int Size)> settable = from name in _names from size in _settableSizes select (name, size);
        return [.. _fixed.Union(settable).Select(icon => (StoredIcon.Id(icon.Name, icon.Size), Stored(icon.Name, icon.Size)))];
    }

    /// <summary>An icon as <see cref="StoredIcon"/> reads it: without its empty margins.</summary>
    private static byte[] Stored(string name, int size)
    {
        const int BitsPerPixel = 4;
        byte[] icon = Icons.Render(name, size);
        byte[,] levels = new byte[size, size];
        int rowBytes = (size + 1) / 2;
        for (int i = 0; i < levels.Length; i++)
        {
            (int y, int x) = Math.DivRem(i, size);
            byte twoPixels = icon[Ui.Icon.HeaderBytes + (y * rowBytes) + (x / 2)];
            levels[y, x] = (byte)((twoPixels >> (x % 2 * BitsPerPixel)) & 0xF);
        }

        Glyph ink = new Glyph(0, 0, 0, levels).Trimmed();
        return [(byte)ink.Left, (byte)ink.Top, (byte)ink.Width, (byte)ink.Height, .. ink.Shape(BitsPerPixel)];
    }
}
