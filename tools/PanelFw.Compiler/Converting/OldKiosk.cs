using PanelFw.Compiler.Model;
using PanelFw.Compiler.Resources;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Converting;

/// <summary>What a bundle of version 1 or 2 holds, but for its stored pictures, which are painted anew.</summary>
/// <param name="Head">The five colours and the radius, and the seconds to dim, sleep, home and the host's time-out.</param>
/// <param name="HostMessage">The warning for a silent host.</param>
/// <param name="Fonts">Its fonts.</param>
/// <param name="Pictures">Its pictures.</param>
/// <param name="Pages">Its pages, each with the widgets of its layers.</param>
internal sealed record OldKiosk(int[] Head, string HostMessage, KioskFont[] Fonts, KioskPicture[] Pictures, OldPage[] Pages)
{
    /// <summary>What the first numbers of a head mean, in both versions.</summary>
    internal static readonly HeadTag[] HeadTags =
    [
        HeadTag.Background, HeadTag.Surface, HeadTag.Text, HeadTag.Muted, HeadTag.Accent, HeadTag.Radius,
        HeadTag.DimAfter, HeadTag.SleepAfter, HeadTag.HomeAfter, HeadTag.HostTimeout,
    ];

    internal OldWidget[] LayerWidgets { get; init; } = [];

    internal (string Id, byte[] Bytes)[] Icons { get; init; } = [];

    internal (int Minute, int Offset)[]? Zone { get; init; }

    /// <summary>Gives a number back, unless it is one that no tool wrote.</summary>
    internal static int Within(int number, int least, int most, string what) => number >= least && number <= most
        ? number
        : throw new InvalidDataException($"It has {number} for {what}, which is {least} to {most}.");
}

internal sealed record OldPage(string Id, string Actions, OldWidget[] Widgets, int? Background = null);

/// <summary>A widget's fields under today's tags, and what its bundle says of it elsewhere.</summary>
internal sealed class OldWidget((WidgetTag Tag, object Value)[] fields)
{
    /// <summary>What a record has for an id if its widget has none.</summary>
    internal const string NoId = "-";

    /// <summary>The kinds, by their numbers in both versions.</summary>
    internal static readonly WidgetKind[] Kinds =
    [
        WidgetKind.Label, WidgetKind.Card, WidgetKind.Button, WidgetKind.Toggle, WidgetKind.Slider, WidgetKind.Progress,
        WidgetKind.Gauge, WidgetKind.Chart, WidgetKind.List, WidgetKind.Picture, WidgetKind.Qr, WidgetKind.NumberPad,
        WidgetKind.Keyboard, WidgetKind.Dialog, WidgetKind.Canvas, WidgetKind.Checkbox, WidgetKind.Dropdown, WidgetKind.Arc,
        WidgetKind.Clock, WidgetKind.Field, WidgetKind.Custom,
    ];

    internal (WidgetTag Tag, object Value)[] Fields => fields;

    internal WidgetKind Kind => (WidgetKind)this[WidgetTag.Kind]!;

    internal string? Id => (string)this[WidgetTag.Id]! is not NoId and var id ? id : null;

    internal bool IsKept { get; init; }

    internal bool Clamps { get; init; }

    /// <summary>Whether a broker was told that it is a number.</summary>
    internal bool IsNumberOnABroker { get; set; }

    internal string? Topic { get; set; }

    internal string[] SeriesIds { get; set; } = [];

    internal LayerSection? Layer { get; set; }

    internal object? this[WidgetTag tag] => fields.FirstOrDefault(each => each.Tag == tag).Value;

    internal static WidgetKind KindOf(int number) => Kinds[OldKiosk.Within(number, 0, Kinds.Length - 1, "a kind of widget")];

    internal IEnumerable<string> Texts(WidgetTag tag) =>
        fields.Where(each => each.Tag == tag).Select(each => (string)each.Value);
}
