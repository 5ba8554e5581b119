namespace PanelFw.Touch;

/// <summary>The FT6206, FT6236 and FT6336 capacitive controllers. Their count sometimes reads 15, which is no touch.</summary>
/// <param name="device">The chip, at <see cref="Address"/>.</param>
public sealed class Ft6236(IRegisterDevice device) : CapacitiveSensor(device, 2)
{
    /// <summary>Its I2C address.</summary>
    public const int Address = 0x38;
}
