namespace PanelFw.Commands;

/// <summary>How each command is written. The same text drives the parser and appears in error messages.</summary>
/// <remarks>
/// <c>#rrggbb</c> is a colour, <c>a|b</c> a choice, <c>"text"</c> a quoted string, a word in capitals a name, and any
/// other word a number. <c>...</c> repeats the value or the point before it, and brackets hold what may be left out.
/// Where two forms share a name, the one that starts with a choice comes first.
/// </remarks>
internal static class Grammar
{
    /// <summary>The commands that set each <see cref="Raster.Setting"/>, in its order.</summary>
    internal const string Settings =
        "color|background|opacity|antialias|width|linetype|cap|join|miterlimit|rule|marker|markersize|textheight|textwidth"
        + "|spacing|effects|effectcolor|path|up|align|anchor|textclip|dash|pen|fill|font|precision";

    internal static string Usage(Op op) => op switch
    {
        Op.Color => "color #rrggbb",
        Op.Gray => "gray level",
        Op.Entry => "entry index",
        Op.NoBackground => "background none",
        Op.Background => "background #rrggbb",
        Op.Opacity => "opacity percent",
        Op.Antialias => "antialias off|on",
        Op.Clear => "clear",
        Op.Pixel => "pixel x y",
        Op.Line => "line x0 y0 x1 y1",
        Op.Polyline => "polyline x y x y ...",
        Op.Rect => "rect x y w h",
        Op.FillRect => "fillrect x y w h",
        Op.RoundRect => "roundrect x y w h r",
        Op.FillRoundRect => "fillroundrect x y w h r",
        Op.Polygon => "polygon x y x y ...",
        Op.FillPolygon => "fillpolygon x y x y ...",
        Op.FillShape => "fillshape x y x y x y ... [/ x y ...]",
        Op.Circle => "circle x y r",
        Op.FillCircle => "fillcircle x y r",
        Op.Ellipse => "ellipse x y rx ry",
        Op.FillEllipse => "fillellipse x y rx ry",
        Op.Arc => "arc x y r start sweep",
        Op.FillPie => "fillpie x y r start sweep",
        Op.FillRing => "fillring x y inner outer [start sweep]",
        Op.Bezier => "bezier x0 y0 x1 y1 x2 y2 [x3 y3]",
        Op.Marker => "marker x y",
        Op.MarkerStyle => "markerstyle dot|plus|asterisk|circle|cross size",
        Op.Width => "width n",
        Op.Cap => "cap butt|round|square",
        Op.Join => "join miter|round|bevel",
        Op.MiterLimit => "miterlimit n",
        Op.UsualDash => "dash none|dashed|dotted|dashdot",
        Op.Dash => "dash length ...",
        Op.NoPen => "pen none",
        Op.Pen => "pen \"rows\"",
        Op.Rule => "rule evenodd|nonzero",
        Op.Fill => "fill solid|hollow",
        Op.Hatch => "hatch horizontal|vertical|rising|falling|cross|diagonalcross spacing",
        Op.Pattern => "pattern x y \"rows\" [w h]",
        Op.Tile => "tile x y \"file\" [w h]",
        Op.Gradient => "gradient x0 y0 #rrggbb x1 y1 #rrggbb [dither]",
        Op.NoEdge => "edge none",
        Op.Edge => "edge #rrggbb width [solid|dashed|dotted|dashdot]",
        Op.Flood => "flood x y [4|8]",
        Op.BoundaryFill => "boundaryfill x y #rrggbb [4|8]",
        Op.SoftFill => "softfill x y #rrggbb [4|8]",
        Op.Text => "text x y \"text\"",
        Op.TextBox => "textbox x y w h \"text\"",
        Op.BuiltInFont => "font small|stroke",
        Op.Font => "font \"name\" [size]",
        Op.TextHeight => "textheight n",
        Op.TextWidth => "textwidth percent",
        Op.Spacing => "spacing n",
        Op.Effects => "effects none|bold|italic|underline|outline|shadow ...",
        Op.EffectColor => "effectcolor #rrggbb",
        Op.Path => "path right|left|up|down",
        Op.Up => "up x y",
        Op.Align => "align left|center|right",
        Op.Anchor => "anchor top|cap|half|base|bottom",
        Op.TextClip => "textclip pixel|character|whole",
        Op.TextPrecision => "precision font|string|character|stroke",
        Op.Image => "image x y \"file\" [w h] [dither]",
        Op.Buffer => "buffer w h 1|2|4|8|16",
        Op.EndBuffer => "endbuffer",
        Op.Palette => "palette index #rrggbb",
        Op.Stamp => "stamp x y",
        Op.Define => "define NAME",
        Op.Use => "use NAME",
        Op.Bundle => "bundle NAME",
        Op.Inherit => "inherit SETTING",
        Op.Save => "save",
        Op.Restore => "restore",
        Op.Clip => "clip x y w h",
        Op.NoClip => "noclip",
        Op.Intersect => "intersect x y w h",
        Op.ClipPolygon => "clippolygon x y x y x y ...",
        Op.Exclude => "exclude x y w h",
        Op.Translate => "translate dx dy",
        Op.Rotate => "rotate degrees [x y]",
        Op.Scale => "scale sx sy [x y]",
        Op.Shear => "shear x|y amount [from]",
        Op.Mirror => "reflect x|y|origin|diagonal|antidiagonal",
        Op.Reflect => "reflect x0 y0 x1 y1",
        Op.Invert => "invert",
        Op.Identity => "identity",
        Op.View => "view up|down stretch|keep x0 y0 x1 y1 x y w h [upx upy]",
        _ => "",
    };

    /// <summary>The first form of the command that a lower-case word names, or <see cref="Op.Count"/>.</summary>
    internal static Op Find(string word)
    {
        Op op = 0;
        while (op != Op.Count && !IsCalled(op, word))
        {
            op++;
        }

        return op;
    }

    internal static bool IsCalled(Op op, string word) => Words.Find(Usage(op) + " ", word + " ") == 0;

    internal static bool IsChoice(string part) => part is "none" or "dither" || Words.Find(part, "|") > 0;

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
