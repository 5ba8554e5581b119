using System.CommandLine;

namespace PanelFw.Cli;

/// <summary>The options that have an image keep what linking would leave out.</summary>
internal sealed class LinkerOptions
{
    private readonly Option<bool> _noTrim = new("--no-trim")
    {
        Description = "Leave nanoFramework's libraries whole. That takes 6 to 9 KB more of the heap than 'panel check' says.",
    };

    private readonly Option<bool> _allWidgets = new("--all-widgets")
    {
        Description = "Keep every type of widget, so that any kiosk can be uploaded. "
            + "That takes up to 6 KB more of the heap than 'panel check' says.",
    };

    internal LinkerOptions(Command command)
    {
        command.Add(_noTrim);
        command.Add(_allWidgets);
    }

    /// <summary>Those that were given, for another command.</summary>
    internal string[] Arguments(ParseResult call) =>
        [.. new[] { _noTrim, _allWidgets }.Where(call.GetValue).Select(option => option.Name)];

    internal DeviceProgram Apply(ParseResult call, DeviceProgram program) => program with
    {
        TrimsLibraries = !call.GetValue(_noTrim),
        Kinds = call.GetValue(_allWidgets) ? Omissions.AllKinds : program.Kinds,
    };

    /// <summary>What to tell the user of the widgets that a program's image leaves out, or null if there are none.</summary>
    internal string? Remark(ParseResult call, DeviceProgram program) =>
        Apply(call, program).Omissions.Kinds is not 0 and var kinds
            ? $"To save heap, the firmware is without these widgets: {Kiosk.WidgetKinds.NamesOf(kinds)}. "
                + $"To upload a kiosk that has one, flash again, or add {_allWidgets.Name} now."
            : null;
}
