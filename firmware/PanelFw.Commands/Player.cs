using System.Collections;
using PanelFw.Display;
using PanelFw.Geometry;
using PanelFw.Raster;

namespace PanelFw.Commands;

/// <summary>What each command does.</summary>
internal sealed class Player(ArrayList operands, IExtraCommands? extras)
{
    // The off-screen buffer's canvas, between `buffer` and `endbuffer`.
    private Canvas? _target;

    internal void Rewind() => _target = null;

    /// <summary>Runs a command whose <paramref name="count"/> arguments start at <c>v[i]</c>.</summary>
    internal void Run(Canvas canvas, Op op, int[] v, int i, int count)
    {
        canvas = _target ?? canvas;
        switch (op)
        {
            case Op.Color: canvas.Color = v[i]; break;
            case Op.Gray: canvas.Color = Colors.Gray(v[i]); break;
            case Op.Entry: canvas.Color = Colors.Entry(v[i]); break;
            case Op.NoBackground: canvas.Background = Colors.None; break;
            case Op.Background: canvas.Background = v[i]; break;
            case Op.Opacity: canvas.Opacity = v[i]; break;
            case Op.Antialias:
                if (extras == null)
                {
                    canvas.Store(Setting.Antialias, v[i] == 0 ? 0 : Style.StrokesAndCirclesSmooth);
                }
                else
                {
                    extras.Run(canvas, op, v, i, count);
                }

                break;
            case Op.Clear: canvas.Clear(); break;
            case Op.Pixel: canvas.SetPixel(v[i], v[i + 1]); break;
            case Op.Line: canvas.DrawLine(v[i], v[i + 1], v[i + 2], v[i + 3]); break;
            case Op.Polyline: canvas.DrawPolyline(v, i, count >> 1); break;
            case Op.Rect: canvas.DrawRectangle(v[i], v[i + 1], v[i + 2], v[i + 3]); break;
            case Op.FillRect: canvas.FillRectangle(v[i], v[i + 1], v[i + 2], v[i + 3]); break;
            case Op.RoundRect: canvas.DrawRoundedRectangle(v[i], v[i + 1], v[i + 2], v[i + 3], v[i + 4]); break;
            case Op.FillRoundRect: canvas.FillRoundedRectangle(v[i], v[i + 1], v[i + 2], v[i + 3], v[i + 4]); break;
            case Op.Polygon: canvas.DrawPolygon(v, i, count >> 1); break;
            case Op.FillPolygon: canvas.FillPolygon(v, i, count >> 1); break;
            case Op.FillShape: canvas.FillPolygon((int[][])Operand(v[i])); break;
            case Op.Circle: canvas.DrawCircle(v[i], v[i + 1], v[i + 2]); break;
            case Op.FillCircle: canvas.FillCircle(v[i], v[i + 1], v[i + 2]); break;
            case Op.Ellipse: canvas.DrawEllipse(v[i], v[i + 1], v[i + 2], v[i + 3]); break;
            case Op.FillEllipse: canvas.FillEllipse(v[i], v[i + 1], v[i + 2], v[i + 3]); break;
            case Op.Arc: canvas.DrawArc(v[i], v[i + 1], v[i + 2], v[i + 3], v[i + 4]); break;
            case Op.FillPie: canvas.FillPie(v[i], v[i + 1], v[i + 2], v[i + 3], v[i + 4]); break;
            case Op.FillRing:
                canvas.FillRing(v[i], v[i + 1], v[i + 2], v[i + 3], count > 4 ? v[i + 4] : 0, count > 4 ? v[i + 5] : 360);
                break;
            case Op.Bezier: Bezier(canvas, v, i, count); break;
            case Op.Marker: canvas.DrawMarker(v[i], v[i + 1]); break;
            case Op.MarkerStyle: canvas.MarkerSize = v[i + 1]; canvas.Marker = (Marker)v[i]; break;
            case Op.Width: canvas.LineWidth = v[i]; break;
            case Op.Cap: canvas.LineCap = (LineCap)v[i]; break;
            case Op.Join: canvas.LineJoin = (LineJoin)v[i]; break;
            case Op.MiterLimit: canvas.MiterLimit = v[i]; break;
            case Op.UsualDash: canvas.Dashes = null; canvas.LineType = (LineType)v[i]; break;
            case Op.Dash: canvas.Dashes = (int[])Operand(v[i]); break;
            case Op.NoPen: canvas.Pen = null; break;
            case Op.Pen: canvas.Pen = (Stencil)Operand(v[i]); break;
            case Op.Rule: canvas.FillRule = (FillRule)v[i]; break;
            case Op.Fill: canvas.Fill = v[i] == 0 ? null : Fill.Hollow; break;
            case Op.Hatch or Op.Pattern or Op.Tile or Op.Gradient: canvas.Fill = (Fill)Operand(v[i]); break;
            case Op.Text when v[i + 2] < 0 && canvas.OneLineMisses(v[i + 1]): break;
            case Op.Text: canvas.DrawText(v[i], v[i + 1], (char[])Operand(v[i + 2] < 0 ? ~v[i + 2] : v[i + 2])); break;
            case Op.TextBox: canvas.DrawText(v[i], v[i + 1], v[i + 2], v[i + 3], (char[])Operand(v[i + 4])); break;
            case Op.BuiltInFont: canvas.Font = v[i] == 0 ? Font.Small : Font.Stroke; break;
            case Op.Font: canvas.Font = (Font)Operand(v[i]); break;
            case Op.TextHeight: canvas.TextHeight = v[i]; break;
            case Op.TextWidth: canvas.TextWidth = v[i]; break;
            case Op.Spacing: canvas.TextSpacing = v[i]; break;
            case Op.Effects: canvas.TextEffects = (TextEffects)v[i]; break;
            case Op.EffectColor: canvas.EffectColor = v[i]; break;
            case Op.Path: canvas.TextPath = (TextPath)v[i]; break;
            case Op.Up: canvas.SetTextUp(v[i], v[i + 1]); break;
            case Op.Align: canvas.TextAlign = (TextAlign)v[i]; break;
            case Op.Anchor: canvas.TextAnchor = (TextAnchor)v[i]; break;
            case Op.TextClip: canvas.TextClip = (TextClip)v[i]; break;
            case Op.Image: canvas.Draw((Bitmap)Operand(v[i + 2]), v[i], v[i + 1]); break;
            case Op.Buffer: _target = extras!.Run(canvas, op, v, i, count); break;
            case Op.EndBuffer: _target = null; break;
            case Op.Define: ((Style)Operand(v[i])).CopyFrom(canvas); break;
            case Op.Use: canvas.Use((Style)Operand(v[i])); break;
            case Op.Bundle: canvas.Bundle = (Style)Operand(v[i]); break;
            case Op.Inherit: Inherit(canvas, (Setting)v[i]); break;
            case Op.Save: canvas.Save(); break;
            case Op.Restore: canvas.Restore(); break;
            case Op.Clip: canvas.SetClip(v[i], v[i + 1], v[i + 2], v[i + 3]); break;
            case Op.NoClip: canvas.ResetClip(); break;
            case Op.Intersect: canvas.IntersectClip(v[i], v[i + 1], v[i + 2], v[i + 3]); break;
            case Op.ClipPolygon: canvas.IntersectClip((ConvexWindow)Operand(v[i])); break;
            case Op.Exclude: canvas.ExcludeClip(v[i], v[i + 1], v[i + 2], v[i + 3]); break;
            case Op.Translate or Op.Rotate or Op.Scale or Op.Shear or Op.Mirror or Op.Reflect:
                canvas.Transform.Compose((Transform)Operand(v[i]));
                break;
            case Op.Invert: canvas.Transform.Invert(); break;
            case Op.Identity: canvas.Transform.Reset(); break;
            case Op.View: canvas.Enter((View)Operand(v[i])); break;
            default: extras!.Run(canvas, op, v, i, count); break;
        }
    }

    private static void Bezier(Canvas canvas, int[] v, int i, int count)
    {
        if (count == 6)
        {
            canvas.DrawBezier(v[i], v[i + 1], v[i + 2], v[i + 3], v[i + 4], v[i + 5]);
        }
        else
        {
            canvas.DrawBezier(v[i], v[i + 1], v[i + 2], v[i + 3], v[i + 4], v[i + 5], v[i + 6], v[i + 7]);
        }
    }

    // `dash` sets both the line type and the custom dashes.
    private static void Inherit(Canvas canvas, Setting setting)
    {
        canvas.Inherit(setting);
        canvas.Inherit(setting == Setting.Dashes ? Setting.LineType : setting);
    }

    private object Operand(int index) => operands[index]!;
}
