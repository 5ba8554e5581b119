namespace PanelFw.Touch;

/// <summary>
/// The CST816 capacitive controller. It dozes, and does not answer until it is touched; then it is told to stay awake.
/// </summary>
public sealed class Cst816 : CapacitiveSensor
{
    /// <summary>Its I2C address.</summary>
    public const int Address = 0x15;

    private const byte NoAutoSleep = 0xFE;

    private readonly IRegisterDevice _device;
    private bool _staysAwake;

    /// <summary>Takes the chip, at <see cref="Address"/>.</summary>
    public Cst816(IRegisterDevice device)
        : base(device, 1) => _device = device;

    /// <inheritdoc/>
    public override bool Sample()
    {
        _staysAwake = _staysAwake || _device.Write(NoAutoSleep, 1);
        return _staysAwake && base.Sample();
    }
}
