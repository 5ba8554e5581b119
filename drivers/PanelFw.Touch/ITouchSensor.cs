namespace PanelFw.Touch;

/// <summary>A touch controller, in its own units and axes.</summary>
public interface ITouchSensor
{
    /// <summary>The last good reading's first axis.</summary>
    int X { get; }

    /// <summary>The last good reading's second axis.</summary>
    int Y { get; }

    /// <summary>Takes a reading. False if nothing touches, or if the reading cannot be trusted.</summary>
    bool Sample();
}
