namespace PanelFw.VirtualBoard;

/// <summary>Finds a touch controller's model by its name.</summary>
internal static class TouchModels
{
    internal static void Attach(TouchModule module, Finger finger, Esp32Chip chip)
    {
        switch (module.Controller)
        {
            case "XPT2046": chip.Peripherals.Add(new Xpt2046Model(module, finger, chip.Pins)); break;
            case "FT6236" or "CST816": chip.I2cPeripheral = new CapacitiveModel(module, finger, chip); break;
            case "GT911": chip.I2cPeripheral = new Gt911Model(module, finger, chip); break;
            default:
                throw new ArgumentException(
                    $"The virtual board has no model of a touch controller '{module.Controller}'.", nameof(module));
        }
    }
}
