using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Network;

/// <summary>
/// Keeps the retained states true. It notes only which are stale, a bit each, and reads a widget when its turn comes to be
/// published.
/// </summary>
internal sealed class States(Catalog catalog)
{
    private readonly byte[] _stale = new byte[(catalog.Count + 7) / 8];
    private int _staleCount;

    // The search goes round, so that one that keeps changing cannot hold up the rest.
    private int _next;
    private Watcher? _watchers;

    /// <summary>A reading that has been blanked is <c>None</c>, which Home Assistant takes as no value.</summary>
    internal static string Of(Widget widget, EntryTraits traits) =>
        (traits & EntryTraits.Numeric) == 0 ? widget.Text
        : widget is Label { Text: Payloads.Blank } ? "None"
        : widget.FormatNumber(widget.Value);

    /// <summary>Notes that an entry is stale. -1 is none.</summary>
    internal void Mark(int number)
    {
        if (number >= 0 && (_stale[number >> 3] & (1 << (number & 7))) == 0)
        {
            _stale[number >> 3] |= (byte)(1 << (number & 7));
            _staleCount++;
        }
    }

    /// <summary>Marks the first so many.</summary>
    internal void MarkFirst(int count)
    {
        for (int number = 0; number < count; number++)
        {
            Mark(number);
        }
    }

    /// <summary>From now on looks at a widget in each step, since the user's code changes it unseen.</summary>
    internal void Watch(Widget widget, string id)
    {
        int number = catalog.ForId(id);
        _watchers = number < 0 ? _watchers : new Watcher(widget, number, _watchers);
    }

    /// <summary>Whether any is stale.</summary>
    internal bool AnyStale()
    {
        for (Watcher? watcher = _watchers; watcher != null; watcher = watcher.Next)
        {
            watcher.MarkIfChanged(this);
        }

        return _staleCount != 0;
    }

    /// <summary>Publishes one that is stale.</summary>
    internal void PublishOne(MqttClient client, string prefix, Bundle bundle)
    {
        do
        {
            _next = (_next + 1) % catalog.Count;
        }
        while ((_stale[_next >> 3] & (1 << (_next & 7))) == 0);

        _stale[_next >> 3] &= (byte)~(1 << (_next & 7));
        _staleCount--;
        byte[] entry = catalog.Entry(_next);
        if ((Catalog.TraitsOf(entry) & EntryTraits.Secret) == 0)
        {
            string id = catalog.IdOf(entry), state = Of(bundle.FindWidget(id), Catalog.TraitsOf(entry));
            bundle.StoreChanges();
            client.Publish(prefix + "state/" + id, state, Packets.Retained);
        }
    }

    private sealed class Watcher(Widget widget, int number, Watcher? next)
    {
        internal readonly Watcher? Next = next;

        // Setting a text gives a widget a new array.
        private char[]? _text;
        private int _value;

        internal void MarkIfChanged(States states)
        {
            Series[]? series = (widget as Chart)?.Series;
            int value = widget.Value, entries = series == null ? 1 : series.Length;
            for (int i = 0; series != null && i < entries; i++)
            {
                value = (31 * value) + series[i].Latest;
            }

            for (int i = 0; i < entries && (value != _value || widget.Characters != _text); i++)
            {
                states.Mark(number + i);
            }

            _value = value;
            _text = widget.Characters;
        }
    }
}
