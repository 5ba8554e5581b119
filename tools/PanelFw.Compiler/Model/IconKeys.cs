using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Drawing;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler.Model;

internal sealed class IconKeys : KeyGroup
{
    // A few sizes serve all widgets, since the bundle needs every icon in each size that the host can set one in.
    private static readonly int[] s_sizes = [12, 16, 20, 24, 32, 40, 48, 64, 96];

    [Description("The name of one of the Material Design Icons, with or without mdi:.")]
    public string? Icon { get; init; }

    [Description("Its icon's size in pixels. By default a size that suits the widget."), Range(8, 96)]
    public int? IconSize { get; init; }

    internal override void AddFields(WidgetSection widget, RecordBuilder record)
    {
        KioskScope scope = record.Scope;
        string? icon = Icon is null ? null : scope.Icons.Find(Icon, widget, nameof(Icon));
        string[] all =
        [
            .. widget.States.Select(state => state.Icon is null ? null : scope.Icons.Find(state.Icon, state, nameof(state.Icon)))
                .Prepend(icon).OfType<string>(),
        ];
        bool isSettable = widget.Id is not null && scope.HasIcons;
        if (all.Length == 0 && !isSettable)
        {
            return;
        }

        int size = SizeFor(widget, all.Length > 0, record.Size, scope);
        if (isSettable)
        {
            scope.Icons.NeedAll(size);
        }
        else
        {
            Array.ForEach(all, name => scope.Icons.Need(name, size));
        }

        record.Add(WidgetTag.IconSize, size);
        record.Add(WidgetTag.Icon, icon);
    }

    /// <summary>The size of a widget's icon in some room.</summary>
    internal int SizeFor(WidgetSection widget, bool hasIcon, Size room, KioskScope scope)
    {
        int largest = LargestThatSuits(widget, hasIcon, room, widget.NamedFontIn(scope).Size);
        return IconSize ?? s_sizes.LastOrDefault(each => each <= largest, s_sizes[0]);
    }

    private static int LargestThatSuits(WidgetSection widget, bool hasIcon, Size room, int fontSize)
    {
        bool hasFace = widget.Prototype is Button or Card;
        bool hasWords = !string.IsNullOrEmpty(widget.Text) || widget.Value is not null || widget.Number?.Unit is not null
            || widget.ValueFormula is not null || widget.Captions.Any();
        if (hasIcon && !hasWords && widget.Prototype is not (Toggle or Checkbox))
        {
            int side = Math.Min(room.Width, room.Height);
            return hasFace ? side * 3 / 5 : side;
        }

        if (!hasFace)
        {
            return Math.Min(room.Height, fontSize * 3 / 2);
        }

        int lineHeight = fontSize * 5 / 4;
        bool standsAboveText = 3 * room.Height >= 2 * room.Width && room.Height - lineHeight >= 32;
        if (standsAboveText)
        {
            return Math.Min(Math.Min(room.Width / 2, room.Height - lineHeight - 16), 64);
        }

        bool hasSeveralLines = widget.Captions.SelectMany(caption => caption.Parts).Select(part => part.Text).Append(widget.Text)
            .Any(text => text?.Contains('\n', StringComparison.Ordinal) is true);
        return Math.Min(room.Height - 8, hasSeveralLines ? 2 * lineHeight : lineHeight * 3 / 2);
    }
}
