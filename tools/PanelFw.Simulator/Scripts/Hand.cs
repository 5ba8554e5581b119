using System.Drawing;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Simulator;

/// <summary>Works a kiosk's glass as a person would, who finds widgets by their ids and keys by their signs.</summary>
internal sealed class Hand(CompiledKiosk kiosk, VirtualKiosk running)
{
    private const int HoldSteps = 100;
    private const int DragMoves = 12;

    /// <summary>A line for a failure's message if the last touch can have done nothing, and otherwise nothing.</summary>
    internal string Remark { get; private set; } = "";

    private Page Page => running.App.Stage.Page!;

    /// <summary>The widgets that can be seen, with the topmost last.</summary>
    private IEnumerable<CompiledWidget> Visible => Widgets.Where(widget => !IsHidden(widget));

    private CompiledWidget[] Widgets
    {
        get
        {
            KioskContent content = kiosk.Content;
            string? language = content.Translations.Length == 0 ? null : running.App.Language(null);
            KioskContent edition = Array.Find(content.Editions, each => each.Language == language) ?? content;
            return Page.Source is StoredPage shown ? edition.Pages[shown.Number].Widgets : [];
        }
    }

    /// <summary>The middle of a widget of the page that is shown.</summary>
    internal Point Find(string id)
    {
        CompiledWidget[] widgets = Widgets;
        CompiledWidget widget = Array.Find(widgets, each => each.Section.Id == id) ?? throw new TestFailedException(
            $"The page \"{Page.Id}\" is shown, and has no widget \"{id}\". "
            + Suggestion.For(id, widgets.Select(each => each.Section.Id).OfType<string>()));
        Widget? moved = widget.CanBeDragged ? OnBoard(() => running.App.View.WidgetOf(SlotOf(widget))) : null;
        return IsHidden(widget) ? throw new TestFailedException($"\"{id}\" is hidden, so no finger can reach it.")
            : moved is null ? widget.Middle
            : new(moved.X + (moved.Width / 2), moved.Y + (moved.Height / 2));
    }

    internal void Tap(Point point)
    {
        Touch(point);
        running.Lift();
    }

    internal void Hold(Point point)
    {
        Touch(point);
        for (int step = 0; step < HoldSteps; step++)
        {
            running.Step();
        }

        running.Lift();
    }

    /// <summary>Quickly enough to be a swipe, where nothing follows the finger.</summary>
    internal void Drag(Point from, Point to)
    {
        Size way = new(OnGlass(to).X - from.X, to.Y - from.Y);
        Touch(from);
        for (int move = 1; move <= DragMoves; move++)
        {
            Point point = from + (way * move / DragMoves);
            running.Board.Touch(point.X, point.Y, kiosk.Board.Rotation);
            running.Step();
        }

        running.Settle();
        running.Lift();
    }

    /// <summary>Taps an item of a list, a dropdown or a dialog. A list is first scrolled to it.</summary>
    internal void Choose(string id, int item)
    {
        Widget? widget = At(Find(id));
        if (widget is Dropdown dropdown && dropdown.Id == id)
        {
            Tap(Find(id));
            widget = Page.Popup;
        }

        if (widget is not (ListBox or Dialog) || widget.Id != id)
        {
            throw new TestFailedException($"\"{id}\" is no list, dropdown or dialog with items that a finger can reach now.");
        }

        int part = widget is ListBox list ? OnBoard(() => list.Items.RowOf(item)) : item;
        if (part < 0 || part >= widget.Parts)
        {
            throw new TestFailedException($"\"{id}\" shows no item {item}. It shows {widget.Parts}, and the first is 0.");
        }

        running.Board.Run(() => widget.ScrollIntoView(part));
        Tap(MiddleOf(widget, part));
    }

    /// <summary>Taps the keys for a text on the page's keypad or keyboard. A newline is the enter key.</summary>
    internal void Type(string text)
    {
        foreach (char character in text.Replace('\n', Keys.Enter))
        {
            bool Types(char key) => key == character || Keys.Capital(key) == character;
            string[] sheets = Pad().Layout.Split('\f');
            if (!sheets.Any(sheet => sheet.Any(Types)))
            {
                throw new TestFailedException($"The page's keys cannot type \"{character}\".");
            }

            for (int turns = 0; turns < sheets.Length && !sheets[Pad().Value >> 1].Any(Types); turns++)
            {
                Press(Keys.NextSheet);
            }

            string sheet = sheets[Pad().Value >> 1];
            char key = sheet.Contains(character, StringComparison.Ordinal) ? character : sheet.First(Types);
            bool isShifted = (Pad().Value & 1) != 0;
            if (Keys.IsCharacter(key) && (isShifted ? Keys.Capital(key) : key) != character)
            {
                Press(Keys.Shift);
            }

            Press(key);
        }
    }

    /// <summary>
    /// A line of a test that does what a tap or a hold at a point would, and that says what it touches if it can.
    /// </summary>
    /// <returns>Null for a key that only prepares another.</returns>
    internal string? Describe(string verb, Point point)
    {
        Widget? widget = At(point);
        int part = widget is null ? -1 : OnBoard(() => widget.PartAt(point.X - widget.X, point.Y - widget.Y, new()));
        string? id = widget?.Id is { Length: > 0 } given ? given : null;
        return (verb, widget) switch
        {
            ("tap", Keypad pad) when part >= 0 => pad.Sheet[part] is not (Keys.Shift or Keys.NextSheet) and var key
                ? $"type {((pad.Value & 1) == 0 ? key : Keys.Capital(key))}"
                : null,
            ("tap", ListBox { Opener: null } list) when id is not null && part >= 0 && part < list.Parts =>
                $"choose {id} {OnBoard(() => list.Items.NumberAt(part))}",
            ("tap", Dialog) when id is not null && part >= 0 => $"choose {id} {part}",
            (_, Button or Toggle or Checkbox or Field or Dropdown) when id is not null && At(Find(id)) == widget =>
                $"{verb} {id}",
            _ => $"{verb} {point.X} {point.Y}",
        };
    }

    private static Point MiddleOf(Widget widget, int part)
    {
        Area area = widget.Bounds(part, new());
        return new(widget.X + area.X + (area.Width / 2), widget.Y + area.Y + (area.Height / 2));
    }

    private Keypad Pad()
    {
        IEnumerable<CompiledWidget> pads = Visible.Where(widget => widget.Section.Prototype is Keypad);
        return pads.Select(pad => At(pad.Middle)).OfType<Keypad>().FirstOrDefault() ?? throw new TestFailedException(
            $"The page \"{Page.Id}\" is shown, and has no keypad or keyboard that a finger can reach.");
    }

    private void Press(char key)
    {
        Keypad pad = Pad();
        int part = Enumerable.Range(0, pad.Parts).FirstOrDefault(each => pad.Sheet[each] == key, -1);
        Tap(part >= 0 ? MiddleOf(pad, part) : throw new TestFailedException($"The keys that are shown have no \"{key}\"."));
    }

    private void Touch(Point point)
    {
        bool isAwake = OnBoard(running.App.Status).Contains(" screen=on ", StringComparison.Ordinal);
        CompiledWidget? under = Visible.LastOrDefault(widget => widget.Area.Contains(OnGlass(point)));
        Remark = !isAwake ? "\nThe last touch only woke the screen. Send 'wake' before it."
            : under is { Slot: not null } && Get(under, "enabled") == "0"
                ? $"\nThe last touch was on a disabled {under.Section.Type}."
            : "";
        running.Touch(OnGlass(point).X, point.Y);
    }

    private Point OnGlass(Point point) =>
        kiosk.Board.Touch is null ? throw new TestFailedException("This board has no touch screen. Use 'button GPIO'.")
        : new Rectangle(default, kiosk.Content.Screen).Contains(point) ? point
        : throw new TestFailedException(
            $"{point.X} {point.Y} is off the screen, which is {kiosk.Content.Screen.Width} by {kiosk.Content.Screen.Height}.");

    private Widget? At(Point point) => OnBoard(() => Page.Pick(point.X, point.Y));

    private Slot SlotOf(CompiledWidget widget) => running.App.Bundle.Values.Describe(widget.Slot!.Value);

    private bool IsHidden(CompiledWidget widget) => widget.Slot is null ? widget.IsHidden : Get(widget, "visible") == "0";

    private string Get(CompiledWidget widget, string property) =>
        OnBoard(() => Properties.Get(SlotOf(widget), property, running.App.Bundle.Values));

    private T OnBoard<T>(Func<T> ask)
    {
        T answer = default!;
        running.Board.Run(() => answer = ask());
        return answer;
    }
}
