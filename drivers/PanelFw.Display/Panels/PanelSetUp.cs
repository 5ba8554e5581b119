namespace PanelFw.Display;

/// <summary>The steps of starting up that every controller shares.</summary>
internal static class PanelSetUp
{
    /// <summary>A board's clock moves in steps of this many milliseconds, so a wait may end one step early.</summary>
    internal const int ClockStep = 10;

    internal static void PulseReset(IPanelBus bus)
    {
        bus.SetResetLine(false);
        bus.Wait(ClockStep);
        bus.SetResetLine(true);
    }

    /// <summary>Whether a rotation swaps width and height.</summary>
    internal static bool IsSideways(Rotation rotation) =>
        rotation is Rotation.None or Rotation.Clockwise90 or Rotation.Clockwise180 or Rotation.Clockwise270
            ? (int)rotation % 180 != 0
            : throw new System.ArgumentException("A rotation is 0, 90, 180 or 270 degrees, not " + (int)rotation + ".");
}
