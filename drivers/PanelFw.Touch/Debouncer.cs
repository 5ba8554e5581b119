namespace PanelFw.Touch;

/// <summary>Believes a contact once it has read the same for a while.</summary>
internal sealed class Debouncer(int closeMilliseconds, int openMilliseconds)
{
    internal bool Closed;

    // Two bad readings in a row do happen, and a repaint between them would make them last long enough.
    private const int ReadingsToOpen = 3;

    private int _doubts;
    private long _since;

    /// <summary>True if the state has just changed.</summary>
    internal bool Take(bool closed, long now)
    {
        _since = _doubts == 0 ? now : _since;
        _doubts = closed == Closed ? 0 : _doubts + 1;
        if (_doubts < (closed ? 1 : ReadingsToOpen) || now - _since < (closed ? closeMilliseconds : openMilliseconds))
        {
            return false;
        }

        Closed = closed;
        _doubts = 0;
        return true;
    }
}
