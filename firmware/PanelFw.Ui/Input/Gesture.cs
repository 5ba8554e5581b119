namespace PanelFw.Ui;

/// <summary>What is known of a touch so far. Each of these stays true until the finger lifts.</summary>
[System.Flags]
internal enum Gesture
{
    None = 0,

    /// <summary>It has left the place where it began, so it is no long press.</summary>
    Moved = 1,

    /// <summary>It has gone further than a finger trembles, so it chooses nothing.</summary>
    Dragged = 2,

    /// <summary>It has travelled across the way in which its widget slides, so that widget does not follow it.</summary>
    Crosswise = 4,

    /// <summary>It is on a slider or an arc, which waits to see where it goes.</summary>
    OnTrack = 8,

    /// <summary>It has stayed or lifted where it began, so the slider or the arc comes to it.</summary>
    Dwelt = 16,

    /// <summary>It has given a long press.</summary>
    LongPressed = 32,

    /// <summary>It has had its outcome, or can have none, so it is no swipe.</summary>
    Consumed = 64,

    /// <summary>It began before the user could have seen what is there, so it can only be a swipe.</summary>
    TooEarly = 128,

    /// <summary>Every touch has this.</summary>
    Down = 256,
}
