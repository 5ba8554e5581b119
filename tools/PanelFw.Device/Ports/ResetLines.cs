namespace PanelFw.Device;

/// <summary>DTR and RTS, as a dev board wires them: RTS alone holds the chip in reset, and DTR alone presses BOOT.</summary>
internal sealed class ResetLines(Action<bool> setDtr, Action<bool> setRts)
{
    internal static ResetLines Of(System.IO.Ports.SerialPort port) => new(on => port.DtrEnable = on, on => port.RtsEnable = on);

    /// <summary>Restarts the board, and does something while it is held in reset.</summary>
    internal void Restart(Action whileHeld)
    {
        SetRtsAlone(true);
        whileHeld();
        SetRtsAlone(false);
    }

    /// <summary>Lowers both without a reset.</summary>
    internal void Lower() => SetRtsAlone(false);

    // Windows's own USB serial driver, usbser.sys, passes a change of RTS on only when DTR is next written.
    private void SetRtsAlone(bool on)
    {
        setRts(on);
        setDtr(false);
    }
}
