namespace PanelFw.Ui;

/// <summary>What is known of a touch so far. Each of these stays true until the finger lifts.</summary>
[System.Flags]
internal enum Gesture
{
    None = 0,

    /// <summary>It has left the place where it began, so it is no long press.</summary>
    Strayed = 1,

    /// <summary>It has gone further than a finger trembles, so it chooses nothing.</summary>
    Travelled = 2,

    /// <summary>It has travelled across the way in which its widget slides, so that widget does not follow it.</summary>
    Crossed = 4,

    /// <summary>It is on a slider or an arc, which waits to see where it goes.</summary>
    OnTrack = 8,

    /// <summary>It has stayed or lifted where it began, so the slider or the arc comes to it.</summary>
    Stayed = 16,

    /// <summary>It has given a long press.</summary>
    Long = 32,

    /// <summary>It has had its outcome, or can have none, so it is no swipe.</summary>
    Spent = 64,

    /// <summary>It began before the user could have seen what is there, so it can only be a swipe.</summary>
    Blind = 128,

    /// <summary>Every touch has this.</summary>
    Down = 256,
}
