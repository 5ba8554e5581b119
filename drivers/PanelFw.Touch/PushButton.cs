namespace PanelFw.Touch;

/// <summary>A push button, with its bounce removed.</summary>
/// <param name="contact">Reads it.</param>
public sealed class PushButton(Contact contact)
{
    private readonly Debouncer _state = new(10, 20);

    /// <summary>Whether it is held.</summary>
    public bool IsDown => _state.Closed;

    /// <summary>Reads it, at a time in milliseconds. Call this every 10 or so. True if it has just gone down or up.</summary>
    public bool Poll(long now) => _state.Take(contact(), now);
}
