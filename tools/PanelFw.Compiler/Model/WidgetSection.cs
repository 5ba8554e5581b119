using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PanelFw.Compiler.Resources;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler.Model;

/// <summary>
/// A widget in kiosk.json. Each type of widget is a class in the folder Widgets: its public properties are its own keys,
/// <see cref="Check"/> has its rules, and <see cref="AddFields"/> gives its record. The schema and the messages follow from
/// that class.
/// </summary>
/// <param name="kind">What the firmware makes of it.</param>
/// <param name="groups">The keys that it shares with other types.</param>
internal abstract partial class WidgetSection(WidgetKind kind, params KeyGroup[] groups) : ElementSection(groups)
{
    // The file's `values` have these keys too.
    internal const string AboutSample =
        "What `panel render` and `panel check` show in place of its value. It never reaches the board.";
    internal const string AboutStale = "Seconds without a write after which its value is unknown again.";
    internal const string AboutReset =
        "Whether it returns to how it started whenever the home page is shown. "
        + "By default fields and ink do, and so does whatever a visitor gives with them.";

    // So have rows and columns these.
    internal const string AboutVisible = "Whether it starts shown, or a condition under which it shows. A dialog starts hidden.";
    internal const string AboutEnabled = "Whether it takes input, or a condition under which it does.";

    [Description($"Its name in actions, commands and events: {Ids.Form}.")]
    public string? Id { get; set; }

    [Description(AboutVisible)]
    public FlagOrText? Visible { get; set; }

    [Description(AboutEnabled)]
    public FlagOrText? Enabled { get; set; }

    [Description(StateSection.About), Size(Items = Kiosk.Look.MostStates)]
    public StateSection[] States { get; init; } = [];

    [Description(StateSection.AboutBlink)]
    public bool Blink { get; init; }

    [Description("How a finger may move it."), AllowedValues("none", "x", "y", "both")]
    public string Drag { get; init; } = "none";

    [Description(AboutSample)]
    public NumberOrText? Sample { get; init; }

    [Description(AboutStale), Range(1, Bundle.MostSeconds)]
    public int? Stale { get; init; }

    [Description(AboutReset)]
    public bool? Reset { get; init; }

    /// <summary>A blank widget of the firmware's class, to ask what such a widget can do.</summary>
    internal Widget Prototype => field ??= CreatePrototype();

    internal ActionSection[] Actions => Group<ActionsKey>()?.Actions ?? [];

    /// <summary>Those, and any that it has for a long press or for its items.</summary>
    internal virtual IEnumerable<ActionSection> AllActions => Actions;

    /// <summary>What the firmware must make room for: samples, items, characters or bytes.</summary>
    internal virtual int? Room => null;

    internal virtual bool TakesInput => Takes<ActionsKey>();

    /// <summary>Whether its page must have it for as long as the page is shown, and not only to touch or repaint it.</summary>
    internal virtual bool IsResident => false;

    internal bool StartsVisible => Visible?.Flag ?? Prototype.Visible;

    internal bool StartsEnabled => Enabled?.Flag ?? true;

    protected virtual WidgetKind Kind => kind;

    /// <summary>Reports its mistakes, asks for the glyphs and icons that it needs, and fills in its record.</summary>
    internal void Compile(RecordBuilder record)
    {
        // The order in which texts are asked for decides their glyphs' codes.
        AddFields(record);
        Array.ForEach(Groups, group => group.AddFields(this, record));
        CheckSources(record);
        CheckValueKeys(record);
        CheckTexts(record);
        Array.ForEach(Groups, group => group.Check(this, record));
        Check(record);
        AddCommonFields(record);
    }

    protected virtual Widget CreatePrototype() => WidgetKinds.Create(Kind, room: 2, lines: "-", assets: null);

    /// <summary>Reports the mistakes that only this type can have.</summary>
    protected virtual void Check(RecordBuilder record)
    {
    }

    /// <summary>Adds the fields for this type's own keys, and asks for the glyphs and pictures that those need.</summary>
    protected virtual void AddFields(RecordBuilder record)
    {
    }

    private void AddCommonFields(RecordBuilder record)
    {
        DragAxes drag = Enum.Parse<DragAxes>(Drag, ignoreCase: true);
        record.Add(WidgetTag.Kind, (int)Kind);
        record.Add(WidgetTag.Room, Room);
        record.Add(WidgetTag.Id, Id ?? "-");
        record.AddPair(WidgetTag.Place, record.Area.X | (record.Area.Y << 16), record.Area.Width | (record.Area.Height << 16));
        record.AddUnless(0, WidgetTag.Drag, (int)drag);
        record.AddUnless(Prototype.Visible ? 1 : 0, WidgetTag.Visible, StartsVisible ? 1 : 0);
        record.AddUnless(1, WidgetTag.Enabled, StartsEnabled ? 1 : 0);
        record.AddFlag(WidgetTag.Unknown, StartsUnknown && this is not { Prototype: Chart });
        record.AddTrait(WidgetTraits.Hidden, !StartsVisible);
        record.AddTrait(WidgetTraits.Resident, IsResident);
        record.AddTrait(WidgetTraits.TakesInput, TakesInput || drag != DragAxes.None);
    }
}
