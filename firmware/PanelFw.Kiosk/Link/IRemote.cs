using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>A second way to a host, beside the UART. An image without a network has no class of this kind.</summary>
internal interface IRemote
{
    /// <summary>What it adds to the answer to <c>status</c>.</summary>
    string Status { get; }

    /// <summary>The kiosk has a new bundle.</summary>
    void Load(KioskApp kiosk);

    /// <summary>Does what is due, without waiting.</summary>
    void Step(long now);

    /// <summary>Sees an input event, just before its line is sent.</summary>
    void OnInput(InputEvents input);

    /// <summary>Sends an event. It is given without the word <c>event</c>.</summary>
    void SendEvent(string what);

    /// <summary>A command is about to change a widget.</summary>
    void MarkStale(string id);

    /// <summary>The user's code has a widget, and may change it at any time.</summary>
    void Watch(Widget widget, string id);
}
