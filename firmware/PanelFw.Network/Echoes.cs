using PanelFw.Kiosk;

namespace PanelFw.Network;

/// <summary>
/// Tells a device's echo of an earlier touch from a real change. A lamp that confirms each state would otherwise undo the second
/// of two quick taps, be told of that, and flicker for ever.
/// </summary>
/// <remarks>
/// A number that the panel has published for a touch, and has since replaced, is held back while the next one's echo may come.
/// If that does not come, it was a real change after all, and is taken then.
/// </remarks>
internal sealed class Echoes(ValueTable table)
{
    /// <summary>In milliseconds. It wraps round.</summary>
    internal int Now;

    // How long an echo may take, and by how much longer than the one before it.
    private const int LongestDelay = 5000;
    private const int Jitter = 1000;

    // The newest first.
    private Touch? _touches;

    /// <summary>A touch has changed a slot, whose state will be published.</summary>
    internal void NoteTouch(int slot)
    {
        Overtake(slot);
        if (Newest(slot) is not { Number: ValueTable.NoNumber })
        {
            _touches = new Touch(slot) { Time = Now, Next = _touches };
        }
    }

    /// <summary>A control's state has been published, whatever has changed it.</summary>
    internal void NotePublished(int slot, int number)
    {
        Overtake(slot);
        if (Newest(slot) is { Number: ValueTable.NoNumber } touch)
        {
            touch.Number = number;
            touch.Time = Now;
        }
    }

    /// <summary>Whether a number that has come is held back.</summary>
    internal bool IsLate(int slot, int number)
    {
        Overtake(slot);

        // Echoes come in order, so it answers the oldest touch that it can.
        Touch? answered = null, following = null;
        for (Touch? touch = _touches, newer = null; touch != null; touch = touch.Next)
        {
            if (touch.Slot == slot && touch.Number == number)
            {
                answered = touch;
                following = newer;
            }

            newer = touch.Slot == slot ? touch : newer;
        }

        for (Touch? touch = answered; touch != null; touch = touch.Next)
        {
            touch.IsOver |= touch.Slot == slot;
        }

        // What comes while a finger has the control is not taken later either.
        if (following != null && slot != table.UnderFinger)
        {
            _touches = new Touch(slot) { Number = number, IsHeldBack = true, Next = _touches };
            _touches.Time = Now + following.Time - answered!.Time + Jitter - LongestDelay;
        }

        Sweep();
        return following != null;
    }

    /// <summary>Something newer has happened to a slot, so whatever was held back for it is dropped.</summary>
    internal void Overtake(int slot)
    {
        for (Touch? touch = _touches; touch != null; touch = touch.Next)
        {
            touch.IsOver |= touch.IsHeldBack && touch.Slot == slot;
        }

        Sweep();
    }

    /// <summary>Forgets the touches that are answered or too old, and takes what has been held back for long enough.</summary>
    internal void Sweep()
    {
        for (Touch? touch = _touches, newer = null; touch != null; touch = touch.Next)
        {
            bool isOld = Now - touch.Time >= LongestDelay;
            if (isOld && touch.IsHeldBack && !touch.IsOver)
            {
                table.SetNumber(table.Describe(touch.Slot), touch.Number);
            }

            if (!isOld && !touch.IsOver)
            {
                newer = touch;
            }
            else if (newer == null)
            {
                _touches = touch.Next;
            }
            else
            {
                newer.Next = touch.Next;
            }
        }
    }

    private Touch? Newest(int slot)
    {
        Touch? touch = _touches;
        while (touch != null && (touch.Slot != slot || touch.IsHeldBack))
        {
            touch = touch.Next;
        }

        return touch;
    }

    private sealed class Touch(int slot)
    {
        internal readonly int Slot = slot;

        /// <summary>What was published for it, once that has been.</summary>
        internal int Number = ValueTable.NoNumber;

        internal int Time;
        internal bool IsOver;

        /// <summary>It is no touch, but a number that came in answer to one.</summary>
        internal bool IsHeldBack;

        internal Touch? Next;
    }
}
