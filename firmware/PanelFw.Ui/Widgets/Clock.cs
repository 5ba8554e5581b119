using System;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>A date or a time of day. It shows dashes until it has been given one.</summary>
public sealed class Clock : Widget
{
    private string _format = "";
    private TextAlign _align;

    // In ticks, or 0 if it has none.
    private long _time;

    /// <summary>Makes one that shows hours and minutes.</summary>
    public Clock() => Format = "HH:mm";

    /// <summary>Makes one that is still to be given its dashes.</summary>
    internal Clock(string format) => _format = format;

    /// <summary>
    /// How it is written, in .NET's letters: y, M, d, H, h, m, s and t. Names are English. What is in quotes, or follows a
    /// backslash, stands as it is.
    /// </summary>
    public string Format
    {
        get => _format;
        set
        {
            _format = value;
            Text = TimeFormat.Write(value, _time);
        }
    }

    /// <summary>The time. Set it as often as you like: only what changes is repainted.</summary>
    public DateTime Time
    {
        get => _time == 0 ? DateTime.MinValue : new DateTime(_time);
        set => Show(value.Ticks);
    }

    /// <summary>Where the text stands in its width.</summary>
    public TextAlign Align
    {
        get => _align;
        set
        {
            Change(Changes.Content, value != _align);
            _align = value;
        }
    }

    /// <summary>Takes a time in ticks.</summary>
    internal void Show(long time)
    {
        long unit = _format.Contains("s") ? TimeSpan.TicksPerSecond : TimeSpan.TicksPerMinute, before = _time;
        _time = time;
        if (time / unit != before / unit)
        {
            Text = TimeFormat.Write(_format, time);
        }
    }

    internal override void Paint(Skin skin, int pressedPart) => Caption.PaintAlone(this, skin, _align);

    private protected override void RepaintText(char[] before) => Caption.RepaintAlone(this, before, _align);
}
