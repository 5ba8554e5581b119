using System;
using System.Collections;
using PanelFw.Raster;

namespace PanelFw.Commands;

/// <summary>
/// Off-screen buffers, seed fills, edges, stretched patterns, text precision, and smooth polygons and ellipses.
/// </summary>
internal sealed class ExtraCommands(ArrayList operands) : IExtraCommands
{
    private OffScreenPool? _pool;
    private OffScreen? _lastParsed;
    private OffScreen? _lastBegun;

    public object? Prepare(Op op, int[] v, int count, object? tile)
    {
        switch (op)
        {
            case Op.Pattern: return Fill.Tiled((Stencil)tile!, v[0], v[1], v[2], v[3]);
            case Op.Tile: return Fill.Tiled((Bitmap)tile!, v[0], v[1], v[2], v[3]);
            case Op.Edge: return Fill.Edged(null, v[0], v[1], count > 2 ? (LineType)v[2] : LineType.Solid);
            case Op.Stamp when _lastParsed == null:
                throw new FormatException("There is no buffer yet. Make one with: buffer w h bits");
            case Op.Palette when _lastParsed?.Indexed == null:
                throw new FormatException("Only a buffer of 1 to 8 bits has a palette. Make one first.");
            case Op.Buffer:
                _lastParsed = (_pool ??= new OffScreenPool()).Get(v[0], v[1], 1 << v[2]);
                return null;
            default: return null;
        }
    }

    public Canvas? Run(Canvas canvas, Op op, int[] v, int i, int count)
    {
        switch (op)
        {
            case Op.Antialias: canvas.Antialias = v[i] != 0; break;
            case Op.TextPrecision: canvas.TextPrecision = (TextPrecision)v[i]; break;
            case Op.NoEdge: canvas.Fill = EdgedFill.Bare(canvas.Fill); break;
            case Op.Edge:
                // The fill is known only now. The command has an edge of its own to put round it, so playing allocates nothing.
                EdgedFill edged = (EdgedFill)operands[v[i]]!;
                edged.Inside = EdgedFill.Bare(canvas.Fill);
                canvas.Fill = edged;
                break;
            case Op.Flood: canvas.FloodFill(v[i], v[i + 1], count > 2 ? (Connectivity)v[i + 2] : 0); break;
            case Op.BoundaryFill: canvas.BoundaryFill(v[i], v[i + 1], v[i + 2], count > 3 ? (Connectivity)v[i + 3] : 0); break;
            case Op.SoftFill: canvas.SoftFill(v[i], v[i + 1], v[i + 2], count > 3 ? (Connectivity)v[i + 3] : 0); break;
            case Op.Palette: _lastBegun!.Indexed!.SetEntry(v[i], v[i + 1]); break;
            case Op.Stamp: _lastBegun!.DrawOn(canvas, v[i], v[i + 1]); break;
            case Op.Buffer:
                _lastBegun = _pool!.Get(v[i], v[i + 1], 1 << v[i + 2]);
                return _lastBegun.Begin();
        }

        return null;
    }
}
