using System;

namespace PanelFw.Kiosk;

/// <summary>
/// Tells the hosts what happens. While a finger slides a control, only the latest of each value and action is told, four times
/// a second and at the end.
/// </summary>
internal sealed class Reports(HostLink link, IRemote? remote)
{
    /// <summary>Whether a finger is sliding a control.</summary>
    internal bool IsSliding;

    /// <summary>Whether it is, and the next report is not due yet.</summary>
    internal bool IsWaiting;

    private const int SlidePeriod = 250;

    // The events that wait, each as what it is about and then the rest.
    private string[]? _waiting;
    private long _dueAt;

    /// <summary>Sends an event, given without the word <c>event</c>. The network may be told another in its place.</summary>
    internal void Send(string what, string? forNetwork = null)
    {
        Flush();
        link.Write("event " + what);
        remote?.SendEvent(forNetwork ?? what);
    }

    /// <summary>Sends an event that a later one about the same thing makes needless.</summary>
    internal void SendLatest(string about, string rest)
    {
        if (!IsSliding && _waiting == null)
        {
            Send(about + rest);
            return;
        }

        string[] waiting = _waiting ?? new string[0];
        int at = 0;
        while (at != waiting.Length && waiting[at] != about)
        {
            at += 2;
        }

        _waiting = new string[at == waiting.Length ? at + 2 : waiting.Length];
        Array.Copy(waiting, 0, _waiting, 0, waiting.Length);
        _waiting[at] = about;
        _waiting[at + 1] = rest;
    }

    /// <summary>Call after the input of a step in which a finger slides, or has stopped.</summary>
    internal void Step(long now)
    {
        IsWaiting = IsSliding && (now < _dueAt || _waiting == null) && now < _dueAt + SlidePeriod;
        if (!IsWaiting)
        {
            _dueAt = IsSliding ? now + SlidePeriod : 0;
            Flush();
        }
    }

    private void Flush()
    {
        string[]? waiting = _waiting;
        _waiting = null;
        for (int at = 0; waiting != null && at != waiting.Length; at += 2)
        {
            Send(waiting[at] + waiting[at + 1]);
        }
    }
}
