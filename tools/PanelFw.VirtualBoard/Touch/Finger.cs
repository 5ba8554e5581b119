namespace PanelFw.VirtualBoard;

/// <summary>A contact that bounces for a few milliseconds each time it closes or opens.</summary>
internal sealed class BouncingContact(Func<TimeSpan> now, int seed)
{
    private static readonly TimeSpan s_bounce = TimeSpan.FromMilliseconds(8);

    private readonly Random _random = new(seed);
    private TimeSpan _changed = -s_bounce;

    internal bool Held
    {
        get;
        set
        {
            _changed = value == field ? _changed : now();
            field = value;
        }
    }

    internal bool Bouncing => now() - _changed < s_bounce;

    internal bool Read() => Bouncing ? _random.Next(2) == 0 : Held;
}

/// <summary>A finger on the glass, in the glass's native pixels, and what a sensor would make of it.</summary>
internal sealed class Finger(TouchModule sensor, DisplayModule glass, Func<TimeSpan> now)
{
    private readonly Random _noise = new(7);

    internal BouncingContact Contact { get; } = new(now, 3);

    internal (int X, int Y) Place { get; set; }

    /// <summary>The reading on the sensor's first or second axis, with noise of up to so many counts either way.</summary>
    internal int Reading(bool firstAxis, int noise)
    {
        bool horizontal = firstAxis != sensor.SwapAxes;
        (int first, int last) = horizontal ? sensor.Horizontal : sensor.Vertical;
        double along = horizontal ? Place.X / (glass.Width - 1.0) : Place.Y / (glass.Height - 1.0);
        return Math.Clamp((int)Math.Round(double.Lerp(first, last, along)) + _noise.Next(-noise, noise + 1), 0, 4095);
    }

    internal bool OneIn(int odds) => _noise.Next(odds) == 0;
}
