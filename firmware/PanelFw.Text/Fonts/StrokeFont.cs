namespace PanelFw.Raster;

/// <summary>The stroke font, drawn for this project.</summary>
internal static class StrokeFont
{
    private const string Characters =
        " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~°±µ×";

    // Each point is two hex digits, x then y, and a space lifts the pen. Capitals run from y = 0 to a, small letters
    // from 3, and descenders to d.
    private const string Shapes = "00606a0a00|" // the stand-in
        + "|" // space
        + "0006 0a|" // !
        + "0002 2022|" // "
        + "201a 504a 0363 0767|" // #
        + "625111020415556668591908 303b|" // $
        + "600a 0020220200 48686a4a48|" // %
        + "6a23112040515307091a3a67|" // &
        + "0002|" // '
        + "20120407192b|" // (
        + "00122427190b|" // )
        + "3036 0165 0561|" // *
        + "3238 0565|" // +
        + "191a0c|" // ,
        + "0545|" // -
        + "0a|" // .
        + "500a|" // /
        + "204062684a2a080220|" // 0
        + "12303a|" // 1
        + "02204062640a6a|" // 2
        + "011050616354245466695a1a09|" // 3
        + "4a400767|" // 4
        + "6000044466684a1a09|" // 5
        + "502002082a4a6866442406|" // 6
        + "00602a|" // 7
        + "14030110506163541406091a5a696654|" // 8
        + "1a4a686240200204264664|" // 9
        + "03 0a|" // :
        + "13 191a0c|" // ;
        + "620568|" // <
        + "0363 0767|" // =
        + "026508|" // >
        + "02204062633637 3a|" // ?
        + "474323141627476762402002082a5a|" // @
        + "0a306a 1757|" // A
        + "045466695a0a0040515344|" // B
        + "62402002082a4a68|" // C
        + "004062684a0a00|" // D
        + "60000a6a 0545|" // E
        + "60000a 0545|" // F
        + "62402002082a4a686535|" // G
        + "000a 606a 0565|" // H
        + "0020 101a 0a2a|" // I
        + "50583a2a08|" // J
        + "000a 6006 246a|" // K
        + "000a6a|" // L
        + "0a0046808a|" // M
        + "0a006a60|" // N
        + "205072785a2a080220|" // O
        + "0a004062644606|" // P
        + "205072785a2a080220 477b|" // Q
        + "0a004062634505 356a|" // R
        + "6240200203145667684a2a08|" // S
        + "0060 303a|" // T
        + "00082a4a6860|" // U
        + "003a60|" // V
        + "002a436a80|" // W
        + "006a 600a|" // X
        + "003560 353a|" // Y
        + "00600a6a|" // Z
        + "20000b2b|" // [
        + "005a|" // backslash
        + "00202b0b|" // ]
        + "033063|" // ^
        + "0c6c|" // _
        + "0012|" // `
        + "1343545a 561607091a4a59|" // a
        + "000a 04133355583a1a09|" // b
        + "54432305082a4a59|" // c
        + "505a 54432305082a4a59|" // d
        + "065655332305082a4a59|" // e
        + "4020111a 0333|" // f
        + "535b3d1d0c 54432305082a4a59|" // g
        + "000a 052343545a|" // h
        + "030a 00|" // i
        + "232c1d0d 20|" // j
        + "000a 5307 265a|" // k
        + "00091a|" // l
        + "030a 041333444a 445373848a|" // m
        + "030a 052343545a|" // n
        + "233355583a2a080523|" // o
        + "030d 04133355583a1a09|" // p
        + "535d 54432305082a4a59|" // q
        + "030a 052343|" // r
        + "5443130405164758594a1a09|" // s
        + "11192a3a 0333|" // t
        + "03091a3a58 535a|" // u
        + "033a63|" // v
        + "032a446a83|" // w
        + "035a 530a|" // x
        + "033a 632c1d0d|" // y
        + "03530a5a|" // z
        + "30111405161a3b|" // {
        + "000c|" // |
        + "00212435262a0b|" // }
        + "061424465765|" // ~
        + "102031322313020110|" // °
        + "3137 0464 0a6a|" // ±
        + "030d 091a3a58 535a|" // µ
        + "0358 5308|"; // ×

    private const int Top = 2;

    internal static Font Create()
    {
        char[] codes = Characters.ToCharArray(), shapes = Shapes.ToCharArray();
        FontBuilder font = new(codes.Length + 1, shapes.Length, 0, 16, Top + 11, Top);
        for (int glyph = 0, at = 0; glyph <= codes.Length; glyph++, at++)
        {
            int points = 0, widest = 0;
            for (int i = at; shapes[i] != '|'; i += shapes[i] == ' ' ? 1 : 2, points++)
            {
                widest = shapes[i] == ' ' ? widest : IntegerMath.Max(widest, Digit(shapes[i]));
            }

            font.Glyph(glyph == 0 ? 0 : codes[glyph - 1], points == 0 ? 6 : widest + 3, points, 1, Top);
            while (shapes[at] != '|')
            {
                font.Add(shapes[at++] == ' ' ? 255 : (Digit(shapes[at - 1]) << 4) | Digit(shapes[at++]));
            }
        }

        return new Font(font.ToBytes());
    }

    private static int Digit(char hex) => hex <= '9' ? hex - '0' : hex - 'a' + 10;
}
