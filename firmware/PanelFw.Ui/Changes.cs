namespace PanelFw.Ui;

/// <summary>What about a widget has been changed.</summary>
[System.Flags]
internal enum Changes
{
    None = 0,
    Value = 1,
    Text = 2,
    Range = 4,
    Color = 8,
    Enabled = 16,
    Place = 32,

    /// <summary>Set while it is shown though it began hidden, or the other way round.</summary>
    Visible = 64,

    /// <summary>Something that is none of these, such as a chart's samples.</summary>
    Content = 128,
    Icon = 256,

    /// <summary>Nothing has, but the user's code has it, so it must stay the one object.</summary>
    Held = 512,
}
