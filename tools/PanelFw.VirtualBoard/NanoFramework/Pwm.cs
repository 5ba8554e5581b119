using PanelFw.VirtualBoard;

namespace System.Device.Pwm;

public sealed class PwmChannel : IDisposable
{
    private const double DutySteps = 10_000;

    private readonly PwmUnit _unit = Esp32Chip.Current.Pwm;
    private readonly PwmOutput _output;

    // The library gives such a channel the pin -1, which an ESP32's runtime refuses.
    public PwmChannel(int chip, int channel, int frequency = 400, double dutyCyclePercentage = 0.5) =>
        throw new ArgumentException(
            $"An ESP32 cannot open PWM as chip {chip}, channel {channel}. Assign a pin with Configuration.SetPinFunction, "
            + $"and call CreateFromPin(pin, {frequency}, {dutyCyclePercentage}).");

    private PwmChannel(PwmOutput output) => _output = output;

    public int Frequency
    {
        get => _output.Frequency;
        set => _unit.SetFrequency(Output, value);
    }

    public double DutyCycle
    {
        get => Math.Truncate(_output.Duty * DutySteps) / DutySteps;
        set => _unit.SetDuty(Output, value);
    }

    private PwmOutput Output =>
        _unit.IsOpen(_output)
            ? _output
            : throw new BoardFaultException($"PWM on GPIO {_output.Pin} was used after it was disposed of.");

    public static PwmChannel Create(int chip, int channel, int frequency = 400, double dutyCyclePercentage = 0.5) =>
        new(chip, channel, frequency, dutyCyclePercentage);

    public static PwmChannel CreateFromPin(int pin, int frequency = 400, double dutyCyclePercentage = 0.5)
    {
        Esp32Chip chip = Esp32Chip.Current;
        int number = chip.Functions.PwmOn(pin) ?? throw NoFunction(chip, pin);
        return new PwmChannel(chip.Pwm.Open(number, pin, frequency, dutyCyclePercentage));
    }

    public void Start() => _unit.Start(Output);

    public void Stop() => _unit.Stop(Output);

    public void Dispose() => _unit.Close(_output);

    private static BoardFaultException NoFunction(Esp32Chip chip, int pin)
    {
        chip.Pins.Owners.RefuseIfReserved(pin, "a PWM output");
        return new BoardFaultException(
            $"GPIO {pin} has no PWM function, so CreateFromPin would return null. "
            + "Assign one first, with Configuration.SetPinFunction.");
    }
}
