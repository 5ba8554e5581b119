namespace PanelFw.VirtualBoard;

/// <summary>Stands in for <c>System.Threading.Thread</c> in firmware built for the desktop.</summary>
public static class VirtualThread
{
    /// <summary>The <see cref="DevBoard.Flashed"/> of the board that the calling code runs on.</summary>
    internal static object Flashed =>
        Esp32Chip.Current.Flashed ?? throw new InvalidOperationException("Set DevBoard.Flashed before running Main.");

    /// <summary>Its <see cref="DevBoard.FlashedCode"/>.</summary>
    internal static Func<object>? FlashedCode => Esp32Chip.Current.FlashedCode;

    /// <summary>
    /// Moves the chip's clock on. Unless a time limit ends it, sleeping for ever returns at once, with the board left as it is.
    /// </summary>
    public static void Sleep(int millisecondsTimeout)
    {
        if (millisecondsTimeout != Timeout.Infinite)
        {
            Esp32Chip.Current.Sleep(millisecondsTimeout);
        }
        else if (Esp32Chip.Current.TimeLimit.Allow(int.MaxValue) is var left and < int.MaxValue)
        {
            Esp32Chip.Current.Sleep(left);
        }
        else
        {
            // Whoever runs a user's own Main stops it with an exception.
            while (Esp32Chip.Current.Pins.Owners.BoardPins is not null)
            {
                Esp32Chip.Current.Sleep(50);
            }
        }
    }

    /// <summary>Passes an exception to its <see cref="DevBoard.Crashed"/>.</summary>
    internal static void Report(Exception problem) => Esp32Chip.Current.Crashed?.Invoke(problem);
}
