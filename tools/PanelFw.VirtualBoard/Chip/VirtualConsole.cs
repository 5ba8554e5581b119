namespace PanelFw.VirtualBoard;

/// <summary>
/// Stands in for <c>System.Console</c>, which on a board prints to the USB port, unless the host link has that.
/// </summary>
public static class VirtualConsole
{
    /// <summary>Prints text and stays on its line. As on a board, null comes out as <c>&lt;null&gt;</c>.</summary>
    public static void Write(string? value)
    {
        if (!Esp32Chip.Current.Uart.HasUsbCable)
        {
            Esp32Chip.Current.Printout.Write(value ?? "<null>");
        }
    }

    /// <summary>Ends the line.</summary>
    public static void WriteLine() => Write("\n");

    /// <summary>Prints text and ends the line.</summary>
    public static void WriteLine(string? value)
    {
        Write(value);
        WriteLine();
    }
}
