using System.Device.Pwm;
using nanoFramework.Hardware.Esp32;

namespace PanelFw.Esp32;

/// <summary>
/// A speaker on PWM. It is made at the first beep, and until then the user's code may have its pin and its channel.
/// </summary>
internal sealed class Speaker
{
    // Small speakers are loudest about here.
    private const int Frequency = 2400;
    private const int NextPwm = DeviceFunction.PWM2 - DeviceFunction.PWM1;

    private readonly PwmChannel _pwm;

    internal Speaker(int pin, int pwm)
    {
        Configuration.SetPinFunction(pin, DeviceFunction.PWM1 + ((pwm - 1) * NextPwm));
        _pwm = PwmChannel.CreateFromPin(pin, Frequency, 0);
    }

    // It is silenced by its duty cycle, since stopping any channel has the runtime ignore the duty cycles of all.
    internal void Set(bool isOn)
    {
        _pwm.DutyCycle = isOn ? 0.5 : 0;
        _pwm.Start();
    }
}
