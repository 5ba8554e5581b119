namespace PanelFw.Compiler.Model;

/// <summary>
/// Keys that several types of widget share, with their rules and their fields. The public properties are the keys, and in
/// kiosk.json they stand beside the widget's own.
/// </summary>
internal abstract class KeyGroup
{
    internal virtual void Check(WidgetSection widget, RecordBuilder record)
    {
    }

    internal virtual void AddFields(WidgetSection widget, RecordBuilder record)
    {
    }
}
