namespace PanelFw.Commands;

/// <summary>
/// How each command is written. The same text drives the parser and appears in error messages: <c>#rrggbb</c> is a
/// colour, <c>a|b</c> a choice, <c>...</c> any further points, and any other word a whole number.
/// </summary>
internal static class Grammar
{
    internal static string Usage(Op op) => op switch
    {
        Op.Color => "color #rrggbb",
        Op.Clear => "clear",
        Op.Pixel => "pixel x y",
        Op.Line => "line x0 y0 x1 y1",
        Op.Polyline => "polyline x y x y ...",
        Op.Rect => "rect x y w h",
        Op.FillRect => "fillrect x y w h",
        Op.Polygon => "polygon x y x y x y ...",
        Op.FillPolygon => "fillpolygon x y x y x y ...",
        Op.Circle => "circle x y r",
        Op.FillCircle => "fillcircle x y r",
        Op.Ellipse => "ellipse x y rx ry",
        Op.FillEllipse => "fillellipse x y rx ry",
        Op.Rule => "rule evenodd|nonzero",
        Op.Clip => "clip x y w h",
        _ => "noclip",
    };

    /// <summary>The command that a lower-case word names, or <see cref="Op.Count"/>.</summary>
    internal static Op Find(string word)
    {
        string start = word + " ";
        Op op = 0;
        for (; op != Op.Count; op++)
        {
            string usage = Usage(op);
            if (usage == word || Words.Find(usage, start) == 0)
            {
                break;
            }
        }

        return op;
    }

    internal static string[] Names()
    {
        string[] names = new string[(int)Op.Count];
        for (int i = 0; i < names.Length; i++)
        {
            names[i] = Usage((Op)i).Split(' ')[0];
        }

        return names;
    }
}
