using PanelFw.Kiosk;

namespace PanelFw.DesktopTests;

/// <summary>Makes bundles as the first release wrote them, to test their conversion.</summary>
internal static class OldBundles
{
    internal const int MostBytes = 96 * 1024;
    private const int MostWidgets = 200;

    [Flags]
    private enum WidgetOptions
    {
        Hidden = 1,
        Disabled = 2,
        Kept = 4,
        Masked = 8,
        Ink = 16,
        Ranged = 32,
        Valued = 64,
    }

    /// <summary>The bundle, or null if the kiosk is more than that version can hold.</summary>
    internal static byte[] Version1(KioskContent kiosk)
    {
        bool hasBackgrounds = kiosk.Pages.Any(page => page.Section.Background is not null);
        bool hasLaterActions = kiosk.Commands.Keys.Any(action => action.From is not null || action.Icon is not null);
        if (hasBackgrounds || hasLaterActions || !kiosk.Widgets.All(IsKnown))
        {
            return null;
        }

        object[] Page(CompiledPage page) =>
            [page.Section.Id, page.Actions, page.Widgets.Length, .. page.Widgets.Select(kiosk.AsStored).SelectMany(Record)];
        object[] fields =
        [
            Bundle.Magic, 1, kiosk.Screen.Width, kiosk.Screen.Height,
            .. kiosk.Head.Select(field => field.Value), kiosk.HostMessage,
            kiosk.Fonts.Length, .. kiosk.Fonts.SelectMany(font => (object[])[font.Id, font.Bytes]),
            kiosk.Pictures.Length,
            .. kiosk.Pictures.SelectMany(picture => (object[])[picture.Id, BlockFile.Bytes(picture.Words)]),
            kiosk.Pages.Length, .. kiosk.Pages.SelectMany(Page),
        ];
        byte[] bundle = BoardDrive.Pack(packer =>
        {
            foreach (object field in fields)
            {
                switch (field)
                {
                    case int number: packer.Number(number); break;
                    case string text: packer.Text(text); break;
                    default: packer.Block((byte[])field); break;
                }
            }

            packer.End();
        });
        int widgets = kiosk.Pages.Sum(page => page.Widgets.Length);
        return bundle.Length <= MostBytes && widgets <= MostWidgets ? bundle : null;
    }

    /// <summary>Whether that version has all that a widget is. A chart does without its scale.</summary>
    private static bool IsKnown(CompiledWidget widget) =>
        widget[WidgetTag.Kind] is <= (int)WidgetKind.Canvas && !widget.Traits.HasFlag(WidgetTraits.Shared)
        && widget.Fields.All(field => field.Tag is < WidgetTag.Decimals or WidgetTag.Scale)
        && widget.Section is not (KeyboardSection { Layout: [_, ..] } or ItemsSection { Capacity: not null });

    private static object[] Record(CompiledWidget widget)
    {
        WidgetOptions If(bool holds, WidgetOptions option) => holds ? option : 0;
        byte[] range = widget[WidgetTag.Range] as byte[] ?? new byte[8];
        WidgetOptions options = If(widget.IsHidden, WidgetOptions.Hidden)
            | If(widget[WidgetTag.Enabled] is 0, WidgetOptions.Disabled)
            | If(widget.Section.IsKept, WidgetOptions.Kept)
            | If(widget[WidgetTag.Masked] is 1, WidgetOptions.Masked)
            | If(widget[WidgetTag.Ink] is 1, WidgetOptions.Ink)
            | If(widget[WidgetTag.Range] is not null, WidgetOptions.Ranged)
            | If(widget[WidgetTag.Value] is not null, WidgetOptions.Valued);
        return
        [
            widget[WidgetTag.Kind]!,
            (int)options,
            widget[WidgetTag.Room] ?? widget[WidgetTag.Align] ?? widget[WidgetTag.Step] ?? 0,
            widget.Section.Id ?? "",
            widget[WidgetTag.Text] ?? widget[WidgetTag.Hint] ?? widget[WidgetTag.Picture] ?? "",
            widget[WidgetTag.Lines] ?? widget[WidgetTag.Pin] ?? widget[WidgetTag.Draw] ?? "",
            widget[WidgetTag.Actions] ?? "",
            widget.Area.X, widget.Area.Y, widget.Area.Width, widget.Area.Height,
            widget[WidgetTag.Color] ?? Display.Colors.None,
            widget[WidgetTag.Font] ?? 0,
            widget[WidgetTag.Drag] ?? 0,
            BitConverter.ToInt32(range, 0), BitConverter.ToInt32(range, 4),
            widget[WidgetTag.Value] ?? 0,
        ];
    }
}
