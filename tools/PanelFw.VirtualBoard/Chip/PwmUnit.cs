namespace PanelFw.VirtualBoard;

/// <summary>One open PWM channel, as its program has set it.</summary>
internal sealed class PwmOutput(int number, int pin)
{
    /// <summary>The number in its function's name: 1 for PWM1.</summary>
    internal int Number => number;

    internal int Pin => pin;

    internal int Timer => (number - 1) / 2;

    internal int Frequency { get; set; }

    internal double Duty { get; set; }

    internal bool Running { get; set; }

    internal bool HasRun { get; set; }

    /// <summary>Why the pin is not doing what the program has asked for. Starting or stopping the channel mends that.</summary>
    internal string? Trouble { get; set; }
}

/// <summary>
/// The LED controller, with the faults of the runtime's driver. PWM1 and PWM2 share a timer, PWM3 and PWM4 the next, and so on.
/// </summary>
internal sealed class PwmUnit(Pins pins)
{
    // Half the 80 MHz clock, which leaves one bit for the duty cycle.
    private const int HighestFrequency = 40_000_000;
    private const int FirstLowSpeedTimer = 4;

    private readonly List<PwmOutput> _outputs = [];

    // The driver has one flag for all channels: any Start sets it and any Stop clears it.
    // Settings reach the hardware only while it is set.
    private bool _driverStarted;
    private bool _lowSpeedStarted;

    internal PwmOutput Open(int number, int pin, int frequency, double duty)
    {
        PwmOutput output = new(number, pin) { Frequency = Positive(frequency), Duty = Share(duty) };
        pins.Owners.Claim(pin, $"PWM{number}", output: true, PinRole.Pwm);
        try
        {
            // The board's own channel never stops, so a clash with it need not wait for Start.
            CheckTimer(output, frequency, _outputs.Where(other => pins.Owners.UserHasBegun && !pins.Owners.IsUsers(other.Pin)));
            CheckGroup(output);
        }
        catch
        {
            pins.Release(pin);
            throw;
        }

        _outputs.Add(output);
        return output;
    }

    internal void Start(PwmOutput output)
    {
        CheckTimer(output, Reachable(output.Frequency), _outputs);
        (output.Running, output.HasRun, output.Trouble) = (true, true, null);
        pins.Duty[output.Pin] = output.Duty;
        _driverStarted = true;
        _lowSpeedStarted |= output.Timer >= FirstLowSpeedTimer;
    }

    internal void Stop(PwmOutput output)
    {
        (output.Running, output.Trouble) = (false, null);
        if (output.HasRun)
        {
            pins.Duty[output.Pin] = 0;
        }

        _driverStarted = false;
    }

    internal void SetDuty(PwmOutput output, double duty)
    {
        bool changed = Share(duty) != output.Duty;
        CheckGroup(output);
        output.Duty = duty;
        if (_driverStarted && output.HasRun)
        {
            pins.Duty[output.Pin] = duty;
            output.Trouble = output.Running || duty == 0 ? null
                : $"PWM on GPIO {output.Pin} was stopped, "
                    + "but setting its DutyCycle after another channel's Start has set it going again. "
                    + "Set it just before its own Start.";
        }
        else if (changed && output.Running)
        {
            output.Trouble = Ignored(output, "DutyCycle");
        }
    }

    internal void SetFrequency(PwmOutput output, int frequency)
    {
        bool changed = Positive(frequency) != output.Frequency;
        if (_driverStarted)
        {
            if (output.Timer == FirstLowSpeedTimer)
            {
                throw new BoardFaultException(
                    $"Setting the Frequency of PWM{output.Number} changes that of PWM1 and PWM2 instead: "
                    + $"the runtime mistakes their timers. {Advice(output)}");
            }

            CheckTimer(output, Reachable(frequency), _outputs);
        }
        else if (changed && output.Running)
        {
            output.Trouble = Ignored(output, "Frequency");
        }

        output.Frequency = frequency;
    }

    internal void Close(PwmOutput output)
    {
        if (!_outputs.Contains(output))
        {
            return;
        }

        if (pins.Duty.GetValueOrDefault(output.Pin) > 0)
        {
            throw new BoardFaultException(
                $"PWM on GPIO {output.Pin} was disposed of while running, which does not stop it. Set its DutyCycle to 0 first.");
        }

        _outputs.Remove(output);
        pins.Release(output.Pin);
    }

    internal bool IsOpen(PwmOutput output) => _outputs.Contains(output);

    /// <summary>
    /// Faults if time is about to pass with a pin doing other than it was asked to. Until then, a Start could have mended it.
    /// </summary>
    internal void CheckOutputs()
    {
        foreach (PwmOutput output in _outputs)
        {
            if (output.Trouble is { } trouble)
            {
                output.Trouble = null;
                throw new BoardFaultException(trouble);
            }
        }
    }

    internal void Reset()
    {
        _outputs.Clear();
        (_driverStarted, _lowSpeedStarted) = (false, false);
    }

    private static int Positive(int frequency) =>
        frequency > 0 ? frequency : throw new ArgumentException($"A PWM frequency is above 0, not {frequency}.");

    private static int Reachable(int frequency) =>
        frequency <= HighestFrequency
            ? frequency
            : throw new ArgumentException($"A PWM timer reaches {HighestFrequency} Hz, not {frequency}.");

    private static double Share(double duty) =>
        duty is >= 0 and <= 1 ? duty : throw new ArgumentException($"A PWM duty cycle is 0 to 1, not {duty}.");

    private static string Ignored(PwmOutput output, string setting) =>
        $"The new {setting} of PWM{output.Number}, on GPIO {output.Pin}, has no effect: "
        + "after one channel's Stop the runtime ignores changes to all, until the next Start. "
        + "Set a DutyCycle of 0 in place of that Stop.";

    private void CheckTimer(PwmOutput output, int frequency, IEnumerable<PwmOutput> others)
    {
        bool Conflicts(PwmOutput other) => other.Running && other.Timer == output.Timer && other.Frequency != frequency;
        if (others.FirstOrDefault(other => other != output && Conflicts(other)) is { } victim)
        {
            throw new BoardFaultException(
                $"GPIO {output.Pin} cannot run at {frequency} Hz as PWM{output.Number}: "
                + $"it shares a timer with PWM{victim.Number}, "
                + $"which runs GPIO {victim.Pin} at {victim.Frequency} Hz. {Advice(output)}");
        }
    }

    // ESP-IDF refuses a duty cycle for a group of channels of which none has been started.
    private void CheckGroup(PwmOutput output)
    {
        if (_driverStarted && output.Timer >= FirstLowSpeedTimer && !_lowSpeedStarted)
        {
            throw new ArgumentException(
                $"PWM9 to PWM16 take no duty cycle while only channels of PWM1 to PWM8 have been started. {Advice(output)}");
        }
    }

    private string Advice(PwmOutput output)
    {
        int free = Enumerable.Range(0, Math.Min(FirstLowSpeedTimer, pins.Chip.Series().PwmChannels / 2))
            .FirstOrDefault(timer => timer != output.Timer && _outputs.TrueForAll(other => other.Timer != timer), -1);
        return free < 0
            ? "Share a timer with a channel of the same frequency."
            : $"Use PWM{(2 * free) + 1}, whose timer is free.";
    }
}
