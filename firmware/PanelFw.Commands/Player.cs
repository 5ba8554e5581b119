using PanelFw.Raster;

namespace PanelFw.Commands;

/// <summary>What each command does.</summary>
internal static class Player
{
    /// <summary>Runs a command whose <paramref name="count"/> arguments start at <c>v[i]</c>.</summary>
    internal static void Run(Canvas canvas, Op op, int[] v, int i, int count)
    {
        switch (op)
        {
            case Op.Color: canvas.Color = v[i]; break;
            case Op.Clear: canvas.Clear(); break;
            case Op.Pixel: canvas.SetPixel(v[i], v[i + 1]); break;
            case Op.Line: canvas.DrawLine(v[i], v[i + 1], v[i + 2], v[i + 3]); break;
            case Op.Polyline: canvas.DrawPolyline(v, i, count >> 1); break;
            case Op.Rect: canvas.DrawRectangle(v[i], v[i + 1], v[i + 2], v[i + 3]); break;
            case Op.FillRect: canvas.FillRectangle(v[i], v[i + 1], v[i + 2], v[i + 3]); break;
            case Op.Polygon: canvas.DrawPolygon(v, i, count >> 1); break;
            case Op.FillPolygon: canvas.FillPolygon(v, i, count >> 1); break;
            case Op.Circle: canvas.DrawCircle(v[i], v[i + 1], v[i + 2]); break;
            case Op.FillCircle: canvas.FillCircle(v[i], v[i + 1], v[i + 2]); break;
            case Op.Ellipse: canvas.DrawEllipse(v[i], v[i + 1], v[i + 2], v[i + 3]); break;
            case Op.FillEllipse: canvas.FillEllipse(v[i], v[i + 1], v[i + 2], v[i + 3]); break;
            case Op.Rule: canvas.FillRule = (FillRule)v[i]; break;
            case Op.Clip: canvas.SetClip(v[i], v[i + 1], v[i + 2], v[i + 3]); break;
            case Op.NoClip: canvas.ResetClip(); break;
        }
    }
}
