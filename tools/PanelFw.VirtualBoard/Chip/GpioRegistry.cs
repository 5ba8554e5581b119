using System.Device.Gpio;

namespace PanelFw.VirtualBoard;

/// <summary>What all of a program's GpioControllers share, from one reset to the next.</summary>
internal sealed class GpioRegistry
{
    /// <summary>The pins in the order of opening. Only ClosePin takes one out, so one that was disposed of stays.</summary>
    internal List<GpioPin> Opened { get; } = [];

    /// <summary>The one callback that a controller can have on a pin, and the edges that it is for.</summary>
    internal Dictionary<GpioPin, (PinEventTypes Edges, PinChangeEventHandler Handler)> Callbacks { get; } = [];

    /// <summary>Disposing of any controller removes the interrupt service, which only a restart installs.</summary>
    internal bool HasInterrupts { get; set; } = true;

    /// <summary>The first entry for a pin, which is the one that a controller's methods use.</summary>
    internal GpioPin? First(int pin) => Opened.Find(opened => opened.PinNumber == pin);

    internal GpioPin? Live(int pin) => Opened.Find(opened => opened.PinNumber == pin && !opened.IsDisposed);

    internal void DisposeAll() => Opened.ForEach(pin => pin.Dispose());
}
