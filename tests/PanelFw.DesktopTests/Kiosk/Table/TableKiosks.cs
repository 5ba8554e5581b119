namespace PanelFw.DesktopTests;

/// <summary>Small kiosks for the tests of the table's rules.</summary>
internal static class TableKiosks
{
    /// <summary>Compiles a page of widgets, for a broker. Further keys of the file each end in a comma.</summary>
    internal static CompiledKiosk WithWidgets(string widgets, string keys = "") =>
        Hall.Compile($$"""{{{keys}}"pages":[{"id":"home","widgets":[{{widgets}}]},{"id":"other"}]}""");

    internal static KioskRig OnAWire(this CompiledKiosk kiosk) => Started(new(kiosk));

    internal static KioskRig OnABroker(this CompiledKiosk kiosk) => Started(new(kiosk, new()));

    /// <summary>Takes the events so far.</summary>
    internal static string Events(this KioskRig panel) => string.Join("; ", panel.TakeEvents());

    internal static void Set(this KioskRig panel, string id, string payload, bool retain = false) =>
        panel.Publish($"{Hall.Prefix}set/{id}", payload, retain);

    /// <summary>The glass, once what is due has been painted.</summary>
    internal static int[] Look(this KioskRig panel)
    {
        panel.Settle();
        return [.. panel.Glass];
    }

    private static KioskRig Started(KioskRig panel)
    {
        panel.TakeEvents();
        return panel;
    }
}
