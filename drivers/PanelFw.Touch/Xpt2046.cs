namespace PanelFw.Touch;

/// <summary>The XPT2046 resistive controller, at 2.5 MHz at most. It is polled, so its interrupt line is not needed.</summary>
/// <param name="device">The chip, on a bus of its own.</param>
public sealed class Xpt2046(IDuplexDevice device) : ITouchSensor
{
    // Control bytes for 12-bit differential conversions.
    private const ushort AxisX = 0xD0;
    private const ushort AxisY = 0x90;
    private const ushort Z1 = 0xB0;
    private const ushort Z2 = 0xC0;
    private const ushort StayOn = 0x01;

    private const int FullScale = 4095;
    private const int LeastPressure = 350;

    // The film cannot give readings this near the rails; a data line that is stuck does.
    private const int Rail = 64;
    private const int MostSpread = 60;

    // One transfer: the pressure, each axis once to settle and then three times, and the pressure again, in case the finger
    // lifted meanwhile. The last conversion powers down, and the whole is a multiple of four bytes.
    private readonly ushort[] _sent =
    [
        Z1 | StayOn, Z2 | StayOn, AxisX | StayOn, AxisX | StayOn, AxisX | StayOn, AxisX | StayOn,
        AxisY | StayOn, AxisY | StayOn, AxisY | StayOn, AxisY | StayOn, Z1 | StayOn, Z2, 0, 0,
    ];

    private readonly ushort[] _received = new ushort[14];

    /// <inheritdoc/>
    public int X { get; private set; }

    /// <inheritdoc/>
    public int Y { get; private set; }

    /// <summary>The last reading's pressure, from 0 to 8190.</summary>
    public int Pressure { get; private set; }

    /// <inheritdoc/>
    public bool Sample()
    {
        device.Transfer(_sent, _received);
        if ((Pressure = Result(0) + FullScale - Result(1)) < LeastPressure || Result(10) + FullScale - Result(11) < LeastPressure)
        {
            return false;
        }

        int x = Filtered(3), y = Filtered(7);
        if (x < Rail || y < Rail || x > FullScale - Rail || y > FullScale - Rail)
        {
            return false;
        }

        X = x;
        Y = y;
        return true;
    }

    private static int Distance(int a, int b) => a < b ? b - a : a - b;

    /// <summary>The 16 clocks after a control byte carry an empty bit, 12 of data, and three zeros.</summary>
    private int Result(int conversion) => (((_received[conversion] & 0xFF00) | (_received[conversion + 1] & 0xFF)) >> 3) & FullScale;

    /// <summary>The mean of the closest two of three conversions, or -1 if no two agree.</summary>
    private int Filtered(int first)
    {
        int a = Result(first), b = Result(first + 1), c = Result(first + 2);
        int ab = Distance(a, b), bc = Distance(b, c), ac = Distance(a, c);
        return ab > MostSpread && bc > MostSpread && ac > MostSpread ? -1 : (ab <= bc && ab <= ac ? a + b : bc <= ac ? b + c : a + c) >> 1;
    }
}
