using PanelFw.Display;

namespace PanelFw.DeviceTests;

/// <summary>Writes down the wire: "C2A" a command, hex digits short data, "[n]" n bytes of long data, "W" waits, "R" reset.</summary>
internal sealed class RecordingBus : IPanelBus
{
    public bool HasResetLine { get; set; }

    internal string Log { get; set; } = "";

    public void SetResetLine(bool high) => Log += high ? "R1 " : "R0 ";

    public void Command(byte command) => Log += "C" + command.ToString("X2") + " ";

    public void Write(byte[] data, int start, int count)
    {
        for (int i = 0; i < count; i++)
        {
            Log += data[start + i].ToString("X2");
        }

        Log += " ";
    }

    public void Write(ushort[] data)
    {
        if (data.Length > 2)
        {
            Log += "[" + (data.Length * 2) + "] ";
            return;
        }

        foreach (ushort word in data)
        {
            Log += (word & 0xFF).ToString("X2") + (word >> 8).ToString("X2");
        }

        Log += " ";
    }

    public void Wait(int milliseconds) => Log += "W" + milliseconds + " ";
}
