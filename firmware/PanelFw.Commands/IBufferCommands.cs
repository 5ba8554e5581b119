using PanelFw.Raster;

namespace PanelFw.Commands;

/// <summary>The commands that need a whole buffer. A canvas widget's list has none, so a kiosk's image has none of their code.</summary>
internal interface IBufferCommands
{
    /// <summary>Checks a command as it is parsed, and gives its operand if it has one.</summary>
    object? Prepare(Op op, int[] v);

    /// <summary>Runs a command, and gives the buffer's canvas if it begins one.</summary>
    Canvas? Run(Canvas canvas, Op op, int[] v, int i, int count);
}
