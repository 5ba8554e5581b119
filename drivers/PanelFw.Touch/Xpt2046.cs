namespace PanelFw.Touch;

/// <summary>The XPT2046 resistive controller, at 2.5 MHz at most.</summary>
/// <param name="device">The chip. It is polled; if it is an <see cref="IPenDevice"/>, only while it senses a pen.</param>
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
        if (device is IPenDevice pen && !pen.SensesPen())
        {
            Pressure = 0;
            return false;
        }

        device.Transfer(_sent, _received);
        Pressure = Result(0) + FullScale - Result(1);
        if (Pressure < LeastPressure || Result(10) + FullScale - Result(11) < LeastPressure)
        {
            return false;
        }

        int x = Filtered(3, X), y = Filtered(7, Y);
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
    private int Result(int conversion) =>
        (((_received[conversion] & 0xFF00) | (_received[conversion + 1] & 0xFF)) >> 3) & FullScale;

    /// <summary>The mean of the closest two of three conversions, or -1 if that cannot be trusted.</summary>
    private int Filtered(int first, int last)
    {
        int a = Result(first), b = Result(first + 1), c = Result(first + 2);
        int ab = Distance(a, b), bc = Distance(b, c), ac = Distance(a, c);
        if (ab > MostSpread && bc > MostSpread && ac > MostSpread)
        {
            return -1;
        }

        // A finger that is lifting reads wide, and two wide conversions often agree by chance. So a jump takes all three.
        int mean = (ab <= bc && ab <= ac ? a + b : bc <= ac ? b + c : a + c) >> 1;
        bool scattered = ab > MostSpread || bc > MostSpread || ac > MostSpread;
        return scattered && last != 0 && Distance(mean, last) > MostSpread ? -1 : mean;
    }
}
