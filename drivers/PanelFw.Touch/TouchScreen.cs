using PanelFw.Display;

namespace PanelFw.Touch;

/// <summary>A finger on the picture: a sensor's readings, with their bounce and jitter removed, calibrated and turned.</summary>
/// <param name="sensor">The controller.</param>
/// <param name="glass">The glass that it covers.</param>
/// <param name="rotation">How the picture is turned.</param>
/// <param name="calibration">The calibration to begin with.</param>
public sealed class TouchScreen(ITouchSensor sensor, Glass glass, Rotation rotation, Calibration calibration)
{
    // A film's first contact is light and its last is broken, so each must last.
    private readonly Debouncer _state = new(10, 30);

    // What a calibration has gathered, once one has begun.
    private int[]? _targets;

    // The smoothed reading, times four.
    private int _rawX;
    private int _rawY;

    /// <summary>The calibration in use.</summary>
    public Calibration Calibration { get; set; } = calibration;

    /// <summary>Whether a finger is on the screen.</summary>
    public bool IsDown => _state.Closed;

    /// <summary>Where the finger is, or last was, in the picture.</summary>
    public int X { get; private set; }

    /// <inheritdoc cref="X"/>
    public int Y { get; private set; }

    /// <summary>
    /// Takes a reading, at a time in milliseconds. Call this every 10 or so. True if the finger has come, moved or gone.
    /// </summary>
    public bool Poll(long now)
    {
        bool touched = sensor.Sample(), changed = _state.Take(touched, now);
        if (!touched || !_state.Closed)
        {
            return changed;
        }

        _rawX = changed ? 4 * sensor.X : (_rawX + (4 * sensor.X) + 1) >> 1;
        _rawY = changed ? 4 * sensor.Y : (_rawY + (4 * sensor.Y) + 1) >> 1;
        int right = glass.Width - 1, bottom = glass.Height - 1;
        int x = Clamp(Calibration.MapX(_rawX >> 2, _rawY >> 2), right);
        int y = Clamp(Calibration.MapY(_rawX >> 2, _rawY >> 2), bottom);
        int pictureX = rotation switch
        {
            Rotation.None => x,
            Rotation.Clockwise90 => y,
            Rotation.Clockwise180 => right - x,
            _ => bottom - y,
        };
        int pictureY = rotation switch
        {
            Rotation.None => y,
            Rotation.Clockwise90 => right - x,
            Rotation.Clockwise180 => bottom - y,
            _ => x,
        };

        // A finger at rest wanders by a pixel, which is no move.
        if (!changed && (uint)(pictureX - X + 1) <= 2 && (uint)(pictureY - Y + 1) <= 2)
        {
            return false;
        }

        X = pictureX;
        Y = pictureY;
        return true;
    }

    /// <summary>
    /// Says that the latest touch was on target 0, 1 or 2, at a point of the picture. After target 2 the new calibration
    /// takes effect; if the three touches lay in one line, it throws and the old one stays.
    /// </summary>
    public void Calibrate(int target, int x, int y)
    {
        int right = glass.Width - 1, bottom = glass.Height - 1;
        _targets ??= new int[Calibration.Length];
        _targets[4 * target] = _rawX >> 2;
        _targets[(4 * target) + 1] = _rawY >> 2;
        _targets[(4 * target) + 2] = rotation switch
        {
            Rotation.None => x,
            Rotation.Clockwise90 => right - y,
            Rotation.Clockwise180 => right - x,
            _ => y,
        };
        _targets[(4 * target) + 3] = rotation switch
        {
            Rotation.None => y,
            Rotation.Clockwise90 => x,
            Rotation.Clockwise180 => bottom - y,
            _ => bottom - x,
        };
        Calibration = target == 2 ? new Calibration(_targets) : Calibration;
    }

    private static int Clamp(int value, int most) => value < 0 ? 0 : value > most ? most : value;
}
