using System.Collections;

namespace PanelFw.Meter;

/// <summary>
/// The most heap that some objects have taken at one time, by the device's accounting. Only a collection tells which are still
/// held, so one is made whenever the objects might be well past their peak, and less often while those find only garbage.
/// </summary>
public sealed class PeakHeap
{
    private const int LeastSlack = 1024;
    private const int VainCollectionsToDouble = 4;

    private readonly List<(WeakReference Item, int Size)> _objects = [];
    private long _made;
    private int _vain;

    /// <summary>The peak so far.</summary>
    public long Bytes { get; private set; }

    /// <summary>Counts an object that has just been made.</summary>
    public void Add(object item)
    {
        int size = DeviceHeap.SizeOf(item);
        _objects.Add((new WeakReference(item), size));
        _made += size;
        if (_made > Bytes + ((long)LeastSlack << (_vain / VainCollectionsToDouble)))
        {
            Weigh();
        }

        GC.KeepAlive(item);
    }

    /// <summary>Finds what is held now.</summary>
    public void Weigh()
    {
        GC.Collect();
        HashSet<object> seen = new(ReferenceEqualityComparer.Instance);
        _objects.RemoveAll(entry => entry.Item.Target is not { } item || IsKeptByDotnet(item) || !seen.Add(item));
        _made = _objects.Sum(entry => (long)entry.Size + RoomOf(entry.Item.Target));
        _vain += _made > Bytes + (LeastSlack / 2) ? 0 : 1;
        Bytes = Math.Max(Bytes, _made);
    }

    // .NET keeps the texts of small numbers for good, where the device makes them anew.
    private static bool IsKeptByDotnet(object item) =>
        item is string text && int.TryParse(text, out int number) && ReferenceEquals(text, number.ToString(provider: null));

    // A list's own array is made inside .NET, where the meter does not look.
    private static int RoomOf(object? item) => item is ArrayList list ? DeviceHeap.SizeOf(new object[list.Capacity]) : 0;
}
