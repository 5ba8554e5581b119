namespace PanelFw.Meter;

/// <summary>
/// Accounts for objects as the device's heap would: when one does not fit, it collects, and only then gives up.
/// </summary>
internal sealed class LimitedHeap(int capacity)
{
    private readonly List<(WeakReference Item, int Size)> _objects = [];
    private long _used;

    internal bool Overflowed { get; private set; }

    internal void Add(object item)
    {
        _objects.Add((new WeakReference(item), DeviceHeap.SizeOf(item)));
        _used += _objects[^1].Size;
        if (_used > capacity && !Overflowed)
        {
            GC.Collect();
            _objects.RemoveAll(entry => !entry.Item.IsAlive);
            _used = _objects.Sum(entry => (long)entry.Size);
            Overflowed = _used > capacity;
        }

        GC.KeepAlive(item);
    }
}
