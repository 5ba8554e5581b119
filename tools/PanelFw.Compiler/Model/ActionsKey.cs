using System.ComponentModel;

namespace PanelFw.Compiler.Model;

/// <summary>A control's actions. They are compiled once all ids are known, and so add no field here.</summary>
internal sealed class ActionsKey : KeyGroup
{
    [Description("What to do when it is clicked, changed, chosen from or entered.")]
    public ActionSection[] Actions { get; init; } = [];
}
