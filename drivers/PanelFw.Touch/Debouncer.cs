namespace PanelFw.Touch;

/// <summary>Believes a contact once it has read the same for a while.</summary>
internal sealed class Debouncer(int closeMilliseconds, int openMilliseconds)
{
    internal bool Closed;

    // Two bad readings in a row do happen, and a repaint between them would make them last long enough.
    private const int ReadingsToOpen = 3;

    private int _contraryReadings;
    private long _contrarySince;

    /// <summary>True if the state has just changed.</summary>
    internal bool Take(bool closed, long now)
    {
        _contrarySince = _contraryReadings == 0 ? now : _contrarySince;
        _contraryReadings = closed == Closed ? 0 : _contraryReadings + 1;
        if (_contraryReadings < (closed ? 1 : ReadingsToOpen)
            || now - _contrarySince < (closed ? closeMilliseconds : openMilliseconds))
        {
            return false;
        }

        Closed = closed;
        _contraryReadings = 0;
        return true;
    }
}
