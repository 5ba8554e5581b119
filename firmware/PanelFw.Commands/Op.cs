namespace PanelFw.Commands;

/// <summary>The drawing commands. <see cref="Grammar"/> says how each is written, and <see cref="Player"/> what it does.</summary>
internal enum Op
{
    Color,
    Clear,
    Pixel,
    Line,
    Polyline,
    Rect,
    FillRect,
    Polygon,
    FillPolygon,
    Circle,
    FillCircle,
    Ellipse,
    FillEllipse,
    Rule,
    Clip,
    NoClip,
    Count,
}
