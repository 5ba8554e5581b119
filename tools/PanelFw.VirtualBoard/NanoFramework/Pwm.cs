using PanelFw.VirtualBoard;

namespace System.Device.Pwm;

public sealed class PwmChannel
{
    private readonly Pins _pins = Esp32Chip.Current.Pins;
    private readonly int _pin = Esp32Chip.Current.ClaimAssigned("PWM1", output: true);
    private bool _started;

    private PwmChannel()
    {
    }

    public double DutyCycle
    {
        get;
        set
        {
            field = value is >= 0 and <= 1 ? value : throw new BoardFaultException($"A PWM duty cycle is 0 to 1, not {value}.");
            _pins.Duty[_pin] = _started ? value : 0;
        }
    }

    public static PwmChannel CreateFromPin(int pin, int frequency = 400, double dutyCyclePercentage = 0.5)
    {
        PwmChannel channel = new() { DutyCycle = dutyCyclePercentage };
        return channel._pin == pin && frequency > 0 ? channel : throw new BoardFaultException($"GPIO {pin} has no PWM function, or no frequency. Assign one first.");
    }

    public void Start()
    {
        _started = true;
        _pins.Duty[_pin] = DutyCycle;
    }
}
