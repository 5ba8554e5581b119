namespace PanelFw.Touch;

/// <summary>Believes a contact once it has read the same for a while.</summary>
internal sealed class Debouncer(int closeMilliseconds, int openMilliseconds)
{
    internal bool Closed;

    private bool _doubted;
    private long _since;

    /// <summary>True if the state has just changed.</summary>
    internal bool Take(bool closed, long now)
    {
        _since = _doubted ? _since : now;
        _doubted = closed != Closed;
        if (!_doubted || now - _since < (closed ? closeMilliseconds : openMilliseconds))
        {
            return false;
        }

        Closed = closed;
        _doubted = false;
        return true;
    }
}
