using System;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>
/// A widget of your own. It paints on a <see cref="Canvas"/>, over whatever lies under it, and may take touches.
/// A new value, text or colour repaints it; for any other change, call <see cref="Invalidate()"/>.
/// </summary>
public abstract class CustomWidget : Widget
{
    /// <summary>Makes one whose values are 0 to 100.</summary>
    protected CustomWidget()
    {
    }

    /// <summary>Whether a finger, or the focus, can reach it. Until then touches go through it.</summary>
    protected bool IsInteractive { get; set; }

    /// <summary>Whether it is being tapped. It is repainted when that changes.</summary>
    protected bool IsPressed => Owner != null && Owner.Stage.Pressed.Widget == this && Owner.Stage.Pressed.Part >= 0;

    /// <summary>The look of the widgets round it. There is none until it is on a page.</summary>
    protected Theme Theme => Stage.Theme;

    internal sealed override int Parts => IsInteractive ? 1 : 0;

    private Stage Stage => (Owner ?? throw new InvalidOperationException("This widget is on no page yet.")).Stage;

    /// <summary>
    /// Draws it, with the origin at its top left and cut to its area. The canvas starts in its colour and its font.
    /// This is called once for each strip that is repainted, and must draw the same picture each time.
    /// </summary>
    protected abstract void Paint(Canvas canvas);

    /// <summary>
    /// A finger has come down on a point of it, or has moved there. Give true to follow the finger, which then neither taps nor
    /// swipes.
    /// </summary>
    protected virtual bool OnTouch(int x, int y) => false;

    /// <summary>A finger that it followed has lifted.</summary>
    protected virtual void OnLift()
    {
    }

    /// <summary>It was tapped, or chosen with the buttons. Unless this is overridden, that is a click.</summary>
    protected virtual void OnTap() => ReportClick();

    /// <summary>Has all of it repainted.</summary>
    protected void Invalidate() => Repaint();

    /// <summary>Has a rectangle of it repainted.</summary>
    protected void Invalidate(int x, int y, int width, int height) => Repaint(x, y, width, height);

    /// <summary>Says what to repaint for a new value. Unless this is overridden, that is all of it.</summary>
    protected virtual void OnValueChanged(int before) => Repaint();

    /// <summary>Gives an <see cref="EventKind.Click"/>, as a button does.</summary>
    protected void ReportClick() => Stage.Events.Post(EventKind.Click, this);

    /// <summary>
    /// Takes a value that the user has chosen, and if that is new gives an <see cref="EventKind.Value"/>, as a slider does.
    /// </summary>
    protected void ReportValue(int value) => Sliding.Set(this, value, Stage.Events);

    internal sealed override void Paint(Skin skin, int pressedPart)
    {
        // Behind a dialog, what lies under it is dim already and shows through.
        bool dims = skin.IsDimmed;
        skin.IsDimmed = false;
        Canvas canvas = skin.Canvas(ColorOr(skin.Theme.Accent));
        canvas.Font = skin.FontOr(Font);
        if (dims)
        {
            canvas.Opacity = 50;
        }

        try
        {
            Paint(canvas);
        }
        finally
        {
            canvas.Reset();
            skin.IsDimmed = dims;
        }
    }

    internal sealed override bool Follow(Finger finger, InputEvents events) => OnTouch(finger.X, finger.Y);

    internal sealed override void EndFollow(InputEvents events) => OnLift();

    internal sealed override void Choose(int part, InputEvents events) => OnTap();

    // No stored picture shows it.
    internal sealed override Area LiveArea(Area area) => AreaWithShadow(area);

    internal sealed override void ShowValue(int value, bool isKnown)
    {
        int before = Value;
        if (isKnown != IsKnown)
        {
            Repaint();
        }

        TakeValue(value, isKnown);
        if (value != before)
        {
            OnValueChanged(before);
        }
    }
}
