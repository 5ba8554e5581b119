using System;
using System.Collections;
using PanelFw.Raster;

namespace PanelFw.Commands;

/// <summary>Off-screen buffers, and the fills that spread from a seed.</summary>
internal sealed class BufferCommands(ArrayList operands) : IBufferCommands
{
    private OffScreen? _lastParsed;
    private OffScreen? _lastBegun;

    public object? Prepare(Op op, int[] v)
    {
        if (op == Op.Stamp && _lastParsed == null)
        {
            throw new FormatException("There is no buffer yet. Make one with: buffer w h bits");
        }

        if (op == Op.Palette && _lastParsed?.Indexed == null)
        {
            throw new FormatException("Only a buffer of 1 to 8 bits has a palette. Make one first.");
        }

        if (op != Op.Buffer)
        {
            return null;
        }

        _lastParsed = new OffScreen(v[0], v[1], 1 << v[2]);
        return _lastParsed;
    }

    public Canvas? Run(Canvas canvas, Op op, int[] v, int i, int count)
    {
        switch (op)
        {
            case Op.Flood: canvas.FloodFill(v[i], v[i + 1], count > 2 ? (Connectivity)v[i + 2] : 0); break;
            case Op.BoundaryFill: canvas.BoundaryFill(v[i], v[i + 1], v[i + 2], count > 3 ? (Connectivity)v[i + 3] : 0); break;
            case Op.SoftFill: canvas.SoftFill(v[i], v[i + 1], v[i + 2], count > 3 ? (Connectivity)v[i + 3] : 0); break;
            case Op.Palette: _lastBegun!.Indexed!.SetEntry(v[i], v[i + 1]); break;
            case Op.Stamp: _lastBegun!.DrawOn(canvas, v[i], v[i + 1]); break;
            case Op.Buffer:
                _lastBegun = (OffScreen)operands[v[i]]!;
                return _lastBegun.Begin();
        }

        return null;
    }
}
