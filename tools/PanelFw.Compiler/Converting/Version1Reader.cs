using System.Runtime.InteropServices;
using System.Text;
using PanelFw.Compiler.Resources;
using PanelFw.Display;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Converting;

/// <summary>Reads a bundle of version 1: numbers of four bytes, and blocks and texts after their lengths.</summary>
internal sealed class Version1Reader(byte[] bundle)
{
    private const int MostWidgets = 200;

    private int _position = Bundle.HeaderBytes;

    [Flags]
    private enum Options
    {
        Hidden = 1,
        Disabled = 2,
        Kept = 4,
        Masked = 8,
        Ink = 16,
        Ranged = 32,
        Valued = 64,
    }

    internal OldKiosk Read() => new(
        [.. OldKiosk.HeadTags.Select(_ => Number())],
        Text(),
        List<KioskFont>(Bundle.MostAssets, "fonts", () => new(Text(), Block(), [], [])),
        List<KioskPicture>(Bundle.MostAssets, "pictures", () => new(Text(), [.. MemoryMarshal.Cast<byte, ushort>(Block())])),
        List<OldPage>(Bundle.MostPages, "pages", () => new(Text(), Text(), List(MostWidgets, "widgets", Widget))));

    // Every kind has the same fields, so what `size`, `text` and `extra` mean depends on the kind.
    private OldWidget Widget()
    {
        (WidgetKind kind, Options options, int size) = (OldWidget.KindOf(Number()), (Options)Number(), Number());
        (string id, string text, string extra, string actions) = (Text(), Text(), Text(), Text());
        short[] place = [(short)Number(), (short)Number(), (short)Number(), (short)Number()];
        (int color, int font, int drag, byte[] range, int value) = (Number(), Number(), Number(), Take(8), Number());
        bool isKeypad = kind is WidgetKind.NumberPad or WidgetKind.Keyboard, isHidden = options.HasFlag(Options.Hidden);
        bool hasRoom = isKeypad || kind is WidgetKind.Chart or WidgetKind.Canvas || (kind == WidgetKind.List && size != 0);
        (bool IsGiven, WidgetTag Tag, object Value)[] fields =
        [
            (true, WidgetTag.Kind, (int)kind),
            (hasRoom, WidgetTag.Room, size),
            (kind == WidgetKind.Dialog, WidgetTag.Lines, extra),
            (true, WidgetTag.Id, id == "" ? OldWidget.NoId : id),
            (true, WidgetTag.Place, MemoryMarshal.AsBytes(place.AsSpan()).ToArray()),
            (actions != "", WidgetTag.Actions, actions),
            (font != 0, WidgetTag.Font, font),
            (color != Colors.None, WidgetTag.Color, color),
            (drag != 0, WidgetTag.Drag, drag),
            (isHidden != (kind == WidgetKind.Dialog), WidgetTag.Visible, isHidden ? 0 : 1),
            (options.HasFlag(Options.Disabled), WidgetTag.Enabled, 0),
            (text != "", isKeypad ? WidgetTag.Hint : kind == WidgetKind.Picture ? WidgetTag.Picture : WidgetTag.Text, text),
            (kind == WidgetKind.Label && size != 0, WidgetTag.Align, size),
            (kind == WidgetKind.Slider, WidgetTag.Step, size),
            (options.HasFlag(Options.Masked), WidgetTag.Masked, 1),
            (isKeypad && extra != "", WidgetTag.Pin, extra),
            (options.HasFlag(Options.Ink), WidgetTag.Ink, 1),
            (kind == WidgetKind.Canvas, WidgetTag.Draw, extra),
            (options.HasFlag(Options.Ranged), WidgetTag.Range, range),
            (options.HasFlag(Options.Valued), WidgetTag.Value, value),
        ];
        return new([.. from each in fields where each.IsGiven select (each.Tag, each.Value)])
        {
            IsKept = options.HasFlag(Options.Kept),
        };
    }

    private T[] List<T>(int most, string things, Func<T> read) =>
        [.. Enumerable.Range(0, OldKiosk.Within(Number(), 0, most, $"a count of {things}")).Select(_ => read())];

    private string Text() => Encoding.UTF8.GetString(Block());

    private byte[] Block() => Take(Number());

    private int Number() => BitConverter.ToInt32(Take(sizeof(int)));

    private byte[] Take(int count) => count >= 0 && count <= bundle.Length - Blocks.CheckBytes - _position
        ? bundle[_position..(_position += count)]
        : throw new InvalidDataException("A part of it runs past its end.");
}
