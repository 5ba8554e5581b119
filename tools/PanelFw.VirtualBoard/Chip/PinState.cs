namespace PanelFw.VirtualBoard;

/// <summary>What a program has opened a pin as.</summary>
internal enum PinRole
{
    Input,
    Output,
    Analog,
    Pwm,
}

/// <summary>An open pin at one moment.</summary>
/// <param name="Pin">The GPIO.</param>
/// <param name="Role">What it is open as.</param>
/// <param name="Value">The level as 0 or 1, the ADC's reading, or the duty cycle.</param>
internal sealed record PinState(int Pin, PinRole Role, double Value);
