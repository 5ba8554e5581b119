namespace PanelFw.Ui;

/// <summary>Puts widgets on a page when they are needed, for a page that does not keep them all.</summary>
internal interface IWidgetSource
{
    /// <summary>How many there are in all.</summary>
    int Count { get; }

    /// <summary>Makes those that might take input at a point.</summary>
    void MakeAt(int x, int y);

    /// <summary>
    /// The next that might take input, or with a step of -1 the one before, going round. Null starts from the end.
    /// </summary>
    Widget? Beside(Widget? widget, int step);

    /// <summary>Joins the heap's gaps, after painting has been broken off for want of one that is large enough.</summary>
    void MakeRoom();
}
