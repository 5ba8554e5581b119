using PanelFw.Raster;

namespace PanelFw.Commands;

/// <summary>
/// The commands that a kiosk's canvas widget does without. Its list has none of these, so a kiosk's image has none of their code.
/// </summary>
internal interface IExtraCommands
{
    /// <summary>Checks a command as it is parsed, and gives its operand if it has one.</summary>
    /// <param name="op">The command.</param>
    /// <param name="v">Its arguments.</param>
    /// <param name="count">Their number.</param>
    /// <param name="tile">The stencil or the picture of a pattern.</param>
    object? Prepare(Op op, int[] v, int count, object? tile);

    /// <summary>Runs a command, and gives the buffer's canvas if it begins one.</summary>
    Canvas? Run(Canvas canvas, Op op, int[] v, int i, int count);
}
