using System.Reflection;
using PanelFw.Display;
using PanelFw.Esp32;
using PanelFw.Meter;
using PanelFw.Touch;

namespace PanelFw.Device;

/// <summary>The drivers that a board file names: made here for the virtual board, or as source for the device.</summary>
internal sealed class BoardDrivers(BoardFile file) : IDrivers
{
    /// <summary>The body of <see cref="IDrivers.CreatePanel"/>.</summary>
    internal string PanelSource => $"new {file.Display.Chip.Driver}(bus, glass, rotation)";

    /// <summary>The body of <see cref="IDrivers.CreateSensor"/>.</summary>
    internal string SensorSource =>
        file.Touch is null ? "null" : $"new {file.Touch.Chip.Driver}({string.Join(", ", Openings().Select(Source))})";

    public IPanel CreatePanel(IPanelBus bus, Glass glass, Rotation rotation) =>
        Construct<IPanel>(file.Display.Chip.Driver, [bus, glass, rotation]);

    public ITouchSensor CreateSensor(TouchWires wires)
    {
        object? Open((string Method, int? Address) call) => typeof(TouchWires).GetMethod(call.Method)!
            .Invoke(wires, BindingFlags.DoNotWrapExceptions, null, call.Address is null ? [] : [call.Address], null);
        return Construct<ITouchSensor>(file.Touch!.Chip.Driver, [.. Openings().Select(Open)]);
    }

    private static string Source((string Method, int? Address) call) => $"wires.{call.Method}({call.Address})";

    private static T Construct<T>(Type driver, object?[] arguments)
    {
        object made = driver.GetConstructors().Single().Invoke(BindingFlags.DoNotWrapExceptions, null, arguments, null);

        // On the device the firmware makes it, so it counts against the heap.
        Tally.Allocated(made);
        return (T)made;
    }

    /// <summary>The calls to <see cref="TouchWires"/> that give the touch driver's constructor its arguments.</summary>
    internal IEnumerable<(string Method, int? Address)> Openings()
    {
        TouchChip chip = file.Touch!.Chip;
        if (chip.OnSpi)
        {
            return [(file.SharesBus ? nameof(TouchWires.ShareSpi) : nameof(TouchWires.OpenSpi), null)];
        }

        bool wide = chip.Driver.GetConstructors().Single().GetParameters()[0].ParameterType == typeof(IWideRegisterDevice);
        string method = wide ? nameof(TouchWires.OpenWideI2c) : nameof(TouchWires.OpenI2c);
        return chip.Addresses.Select(address => (method, (int?)address));
    }
}
