using nanoFramework.Runtime.Native;

namespace PanelFw.VirtualBoard;

/// <summary>
/// The runtime's <c>ExecutionConstraint</c>. As there, sleeping counts and native calls do not; it throws once; and if the code
/// catches that and is still running half a second later, it is stopped for good.
/// </summary>
internal sealed class TimeLimit
{
    private const int Grace = 500;

    [ThreadStatic]
    private static bool t_unwinding;

    private int _left = Timeout.Infinite;
    private bool _hasThrown;

    /// <summary>
    /// The runtime drops the code's frames. Here its handlers must throw again, so metered code calls this at each step.
    /// </summary>
    internal static void ThrowIfUnwinding()
    {
        if (t_unwinding)
        {
            throw new ConstraintException();
        }
    }

    internal void Set(int milliseconds)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(milliseconds, Timeout.Infinite);
        (_left, t_unwinding) = (milliseconds, false);
    }

    internal void Reset()
    {
        _hasThrown = false;
        Set(Timeout.Infinite);
    }

    /// <summary>How much of a sleep passes before the limit cuts it short.</summary>
    internal int Allow(int milliseconds) => _left == Timeout.Infinite ? milliseconds : Math.Min(milliseconds, _left);

    internal void Spend(int milliseconds)
    {
        if (_left != Timeout.Infinite && (_left -= milliseconds) == 0)
        {
            (_left, t_unwinding, _hasThrown) = (Grace, _hasThrown, true);
            throw new ConstraintException();
        }
    }
}
