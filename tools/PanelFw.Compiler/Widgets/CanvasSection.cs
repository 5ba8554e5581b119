using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Text.RegularExpressions;
using PanelFw.Commands;
using PanelFw.Compiler.Model;
using PanelFw.Compiler.Resources;
using PanelFw.Kiosk;
using PanelFw.Raster;

namespace PanelFw.Compiler.Widgets;

[Variant("canvas", "An area that shows drawing commands, in its own coordinates. With `ink`, a finger can draw on it")]
internal sealed partial class CanvasSection() : WidgetSection(WidgetKind.Canvas, new ColorKey())
{
    private const string ColorInUsage = "#rrggbb";

    private static readonly string[][] s_usagesWithColors =
        [.. Enum.GetValues<Op>().Select(op => Grammar.Usage(op).Split(' ')).Where(words => words.Contains(ColorInUsage))];

    private static readonly string[][] s_drawingsOfEveryKind =
    [
        ["circle 0 0 9", "fillcircle 0 0 9", "fillpolygon 0 0 9 0 0 9"],
        ["save", "opacity 50", "antialias on", "width 5", "bezier 0 0 9 30 30 0"],
        ["dash dashed", "arc 0 0 9 0 200", "exclude 0 0 5 5", "fillpie 0 0 9 0 90"],
        ["background #000000", "text 0 0 \"Some text\"", "font stroke", "text 0 0 \"a\""],
    ];

    [Description("The drawing commands that it starts with. They take the same colours as `color`.")]
    [Size(Items = 10_000, Characters = 100_000)]
    public string[] Draw { get; init; } = [];

    [Description("About how many bytes its commands may take. By default 2048."), Range(0, 1 << 20)]
    public int Capacity { get; init; } = 2048;

    [Description("Whether a finger can draw on it.")]
    public bool Ink { get; init; }

    internal override int? Room => Capacity;

    internal override bool TakesInput => Ink;

    // Each kind of drawing makes the tools that it needs, and those stay.
    internal override IEnumerable<string> FillCommands =>
        s_drawingsOfEveryKind.SelectMany(drawing => drawing.Select(command => $"draw {Id} {command}").Prepend($"erase {Id}"));

    protected override void AddFields(RecordBuilder record)
    {
        string[] commands = [.. Draw.Select(command => Accents.Join(WithHexColors(command, record.Scope.Palette)))];
        if (CheckCommands(commands, record))
        {
            NeedAssets(commands, record.Scope);
        }

        record.AddFlag(WidgetTag.Ink, Ink);
        record.Add(WidgetTag.Draw, string.Join('\n', commands));
    }

    /// <summary>Writes a command's colours as #rrggbb, the one form that the device reads.</summary>
    private static string WithHexColors(string command, Palette palette)
    {
        // The command's usage says which of its words are colours.
        string name = Word().Match(command).Value.ToLowerInvariant();
        Queue<string> usage = new(Array.Find(s_usagesWithColors, words => words[0] == name) ?? []);
        return Word().Replace(command, word =>
        {
            bool isColor = usage.TryDequeue(out string? meaning) && meaning == ColorInUsage;
            bool isWrittenSo = word.Value is ['#', _, _, _, _, _, _];
            return isColor && !isWrittenSo && palette.Parse(word.Value) is { } color ? $"#{color:x6}" : word.Value;
        });
    }

    /// <summary>Reports each command that the firmware refuses, and tells whether it takes them all.</summary>
    private static bool CheckCommands(string[] commands, RecordBuilder record)
    {
        DisplayList list = new(new AnyAssets());
        bool takesAll = true;
        foreach (string command in commands)
        {
            try
            {
                list.Add(command);
            }
            catch (Exception problem) when (problem is FormatException or ArgumentException)
            {
                record.Reject(true, nameof(Draw), $"In \"{JsonFile.Start(command)}\": {problem.Message}");
                takesAll = false;
            }
        }

        return takesAll;
    }

    [GeneratedRegex(@"[^\s,]+")]
    private static partial Regex Word();

    // A font needs the glyphs of every command that follows it.
    private void NeedAssets(string[] commands, KioskScope scope)
    {
        const string Advice = "A canvas is drawn there. Put it in a label over the canvas.";
        FontSection? font = null;
        DisplayList list = new(new AnyAssets(
            name => font = scope.Fonts.Names.Find(name, this, nameof(Draw)),
            name => scope.Pictures.Names.Find(name, this, nameof(Draw))));
        foreach (string command in commands)
        {
            list.Add(command);
            if (font is not null)
            {
                string quoted = command.Split('"').ElementAtOrDefault(1) ?? "";
                scope.Fonts.Need(font, command);
                scope.Fonts.WarnIfNeedsShaping(quoted, this, nameof(Draw), Advice);
            }
        }
    }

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
