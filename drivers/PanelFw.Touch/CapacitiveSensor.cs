namespace PanelFw.Touch;

/// <summary>
/// What the FT6236 and the CST816 share: a count of fingers in register 2, and the first one's place in 3 to 6.
/// </summary>
public abstract class CapacitiveSensor : ITouchSensor
{
    private const byte FingerCount = 0x02;

    private readonly IRegisterDevice _device;
    private readonly int _mostFingers;
    private readonly byte[] _values = new byte[5];

    private protected CapacitiveSensor(IRegisterDevice device, int mostFingers)
    {
        _device = device;
        _mostFingers = mostFingers;
    }

    /// <inheritdoc/>
    public int X { get; private set; }

    /// <inheritdoc/>
    public int Y { get; private set; }

    /// <inheritdoc/>
    public virtual bool Sample()
    {
        byte[] values = _values;
        if (!_device.Read(FingerCount, values) || (uint)((values[0] & 0x0F) - 1) >= (uint)_mostFingers)
        {
            return false;
        }

        X = ((values[1] & 0x0F) << 8) | values[2];
        Y = ((values[3] & 0x0F) << 8) | values[4];
        return true;
    }
}
