namespace PanelFw.Ui;

/// <summary>
/// What can be set on a widget from outside. A kiosk's table keeps those up to <see cref="Icon"/> under these numbers.
/// </summary>
internal enum Property
{
    /// <summary>The minimum in the high half, and the maximum in the low one.</summary>
    Range,

    /// <summary>Two bytes each of x, y, width and height, the lowest first.</summary>
    Place,
    Color,
    Visible,
    Enabled,

    /// <summary>It has been changed in a way that only the object knows, such as by a font or a drawing.</summary>
    Own,
    Text,
    Icon,
    Value,
    Unknown,
    Scroll,

    /// <summary>One more item of a list.</summary>
    Item,

    /// <summary>One more sample of a chart: the series in the high half, and the value in the low one.</summary>
    Sample,
    NoSamples,
}

/// <summary>
/// Owns the properties of some widgets. Their setters write here, and the store then has them show what it holds. A widget
/// with no store owns its properties.
/// </summary>
internal interface IValueStore
{
    /// <summary>False if the store does not keep that property of that widget.</summary>
    bool Set(Widget widget, Property property, long value);

    /// <inheritdoc cref="Set"/>
    bool SetText(Widget widget, Property property, string text);
}
