using PanelFw.VirtualBoard;

namespace PanelFw.Simulator;

/// <summary>What the panel shows, the areas that were sent to make it so, and what that took.</summary>
internal sealed record Frame(
    byte[] Png, int[][] Areas, long Cost, long Bytes, StepTime Milliseconds, double Brightness, int[] Buttons, bool Touch)
{
    public string Type { get; } = "frame";
}

/// <summary>Whoever watches a <see cref="LiveBoard"/>. It calls these on its own thread.</summary>
internal interface IBoardWatcher
{
    void Show(Frame frame);

    /// <summary>Takes a kiosk's table, as JSON, whenever that changes.</summary>
    void ShowTable(string json);

    /// <summary>Takes a line of the host link.</summary>
    void OnLinkOutput(byte[] bytes);

    /// <summary>Takes the pins that the user's code has, whenever one changes.</summary>
    void ShowPins(PinState[] pins);

    /// <summary>The speaker has started or stopped.</summary>
    void Sound(bool isOn);

    /// <summary>Takes a line that was written to the console.</summary>
    void Print(string line);

    /// <summary>Takes an exception that has restarted the board, after its place in the user's code.</summary>
    void Crashed(string description);

    /// <summary>Takes the board's files, at each of its steps.</summary>
    void Keep(IEnumerable<KeyValuePair<string, byte[]>> drive);
}
