using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Model;

/// <summary>One of the <c>rules</c> of kiosk.json.</summary>
internal sealed class RuleSection
{
    [Description("Its condition, such as \"heat > 90\". If you leave it out, the rule always holds.")]
    public FlagOrText? If { get; init; }

    [Description("Seconds for which the condition must hold before the actions run."), Range(0, Bundle.MostSeconds)]
    public decimal For { get; init; }

    [Description("Seconds after which the actions run again, for as long as the condition holds."), Range(0, Bundle.MostSeconds)]
    public decimal? Every { get; init; }

    [Description("What to do when the condition comes to hold, or holds at the start.")]
    public ActionSection[] Actions { get; init; } = [];

    [Description("What to do when the condition is first known not to hold, and whenever it stops holding.")]
    public ActionSection[] Else { get; init; } = [];
}
