using System.Drawing;
using System.Text.RegularExpressions;
using PanelFw.Commands;
using PanelFw.Kiosk;
using PanelFw.Raster;

namespace PanelFw.Compiler;

internal sealed partial class CanvasType() : WidgetType(
    WidgetKind.Canvas,
    "Draw Capacity Ink Color",
    "[Drawing commands](commands.md) in its own coordinates, but for [a few](commands.md#in-a-kiosk). With `\"ink\": true` a finger draws. "
    + "`capacity` is bytes of heap, 2,048 unless given")
{
    private static readonly string[] s_everyKind =
    [
        "circle 0 0 9;fillcircle 0 0 9;fillpolygon 0 0 9 0 0 9",
        "save;opacity 50;antialias on;width 5;bezier 0 0 9 30 30 0",
        "dash dashed;arc 0 0 9 0 200;exclude 0 0 5 5;fillpie 0 0 9 0 90",
        "background #000000;text 0 0 \"Some text\";font stroke;text 0 0 \"a\"",
    ];

    /// <summary>Writes a command's colours in the one form that the device reads. Which words are colours is its parser's to say.</summary>
    internal static string WithHexColors(string command, Palette palette)
    {
        try
        {
            new DisplayList(new AnyAssets()).Add(command);
            return command;
        }
        catch (Exception problem) when (problem is FormatException or ArgumentException)
        {
            bool IsRefusedColor(Match word) => problem.Message.StartsWith("A colour", StringComparison.Ordinal)
                && problem.Message.Contains($"'{word.Value}'", StringComparison.Ordinal);
            return Argument().Matches(command).FirstOrDefault(IsRefusedColor) is { } word && palette.Parse(word.Value) is { } color
                ? WithHexColors($"{command[..word.Index]}#{color:x6}{command[(word.Index + word.Length)..]}", palette)
                : command;
        }
    }

    internal override int? Room(WidgetSection widget) => widget.Capacity ?? 2048;

    internal override IEnumerable<Rule> Rules(WidgetSection widget, Size size)
    {
        DisplayList list = new(new AnyAssets());
        List<Rule> rules = [];
        foreach (string command in widget.Draw.Select(Accents.Join))
        {
            try
            {
                list.Add(command);
            }
            catch (Exception problem) when (problem is FormatException or ArgumentException)
            {
                rules.Add(new(true, nameof(widget.Draw), $"In \"{JsonFile.Start(command)}\": {problem.Message}"));
            }
        }

        return rules;
    }

    internal override IEnumerable<(WidgetTag Tag, object Value)> Fields(WidgetSection widget, Size size, KioskAssets assets)
    {
        string[] commands = [.. widget.Draw.Select(Accents.Join)];
        if (!Rules(widget, size).Any())
        {
            NoteAssets(commands, widget, assets);
        }

        return [.. widget.Ink ? [(WidgetTag.Ink, 1)] : Array.Empty<(WidgetTag, object)>(), (WidgetTag.Draw, string.Join('\n', commands))];
    }

    // Each kind of drawing makes the tools that it needs, and those stay.
    internal override IEnumerable<string> Fillings(WidgetSection widget) =>
    [
        .. s_everyKind.SelectMany(commands => commands.Split(';').Select(command => $"draw {widget.Id} {command}").Prepend($"erase {widget.Id}")),
    ];

    // A font needs the glyphs of every command that follows it.
    private static void NoteAssets(string[] commands, WidgetSection canvas, KioskAssets assets)
    {
        FontSection? font = null;
        DisplayList list = new(new AnyAssets(
            name => font = assets.Fonts.Names.Find(name, canvas, nameof(canvas.Draw)),
            name => assets.PictureNames.Find(name, canvas, nameof(canvas.Draw))));
        foreach (string command in commands)
        {
            list.Add(command);
            if (font is not null)
            {
                assets.Fonts.Need(font, command);
                assets.Fonts.SetOnDevice(command.Split('"').ElementAtOrDefault(1) ?? "", canvas, nameof(canvas.Draw), "A canvas is drawn there. Put it in a label over the canvas.");
            }
        }
    }

    [GeneratedRegex(@"(?<=\w[\s,]+)#?\w+")]
    private static partial Regex Argument();

    /// <summary>Gives a stand-in for whatever is named.</summary>
    private sealed class AnyAssets(Action<string>? fontNamed = null, Action<string>? pictureNamed = null) : IAssets
    {
        public Font GetFont(string name, int size)
        {
            fontNamed?.Invoke(name);
            return Font.Small;
        }

        public Bitmap GetPicture(string name, int width, int height, bool dither)
        {
            pictureNamed?.Invoke(name);
            return new Bitmap([Bitmap.Raw, 1, 1, 0]);
        }
    }
}
