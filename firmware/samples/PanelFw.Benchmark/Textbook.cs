using PanelFw.Display;

namespace PanelFw.Benchmark;

/// <summary>
/// The textbook loops, written plainly, with every pixel going through one SetPixel. It shares no code with the raster
/// core, so it is both the benchmark's baseline and the tests' oracle.
/// </summary>
internal sealed class Textbook(int width, int height)
{
    private readonly int _width = width;
    private readonly int _height = height;
    private readonly byte[] _bytes = new byte[width * height * 2];
    private readonly int[] _halfWidths = new int[16384];
    private int _color = 0xFFFF;

    public bool NonZero { get; set; }

    public void SetColor(int color) => _color = Colors.ToRgb565(color);

    public int GetPixel(int x, int y) =>
        Colors.FromRgb565((_bytes[((y * _width) + x) * 2] << 8) | _bytes[(((y * _width) + x) * 2) + 1]);

    public void SetPixel(int x, int y, int color)
    {
        if (x < 0 || y < 0 || x >= _width || y >= _height)
        {
            return;
        }

        int address = ((y * _width) + x) * 2;
        _bytes[address] = (byte)(color >> 8);
        _bytes[address + 1] = (byte)color;
    }

    public void DrawLine(int x0, int y0, int x1, int y1)
    {
        int dx = x1 > x0 ? x1 - x0 : x0 - x1, dy = y1 > y0 ? y1 - y0 : y0 - y1, color = _color;
        if (dx >= dy ? x0 > x1 : y0 > y1)
        {
            DrawLine(x1, y1, x0, y0);
        }
        else if (dx >= dy)
        {
            for (int p = (2 * dy) - dx, step = y1 > y0 ? 1 : -1, straight = 2 * dy, diagonal = 2 * (dy - dx); x0 <= x1; x0++)
            {
                SetPixel(x0, y0, color);
                if (p < 0)
                {
                    p += straight;
                }
                else
                {
                    y0 += step;
                    p += diagonal;
                }
            }
        }
        else
        {
            for (int p = (2 * dx) - dy, step = x1 > x0 ? 1 : -1, straight = 2 * dx, diagonal = 2 * (dx - dy); y0 <= y1; y0++)
            {
                SetPixel(x0, y0, color);
                if (p < 0)
                {
                    p += straight;
                }
                else
                {
                    x0 += step;
                    p += diagonal;
                }
            }
        }
    }

    public void DrawPolygon(int[] points)
    {
        for (int i = 0, before = points.Length - 2; i < points.Length; before = i, i += 2)
        {
            DrawLine(points[before], points[before + 1], points[i], points[i + 1]);
        }
    }

    public void FillRectangle(int x, int y, int w, int h)
    {
        int left = x < 0 ? 0 : x;
        int right = x + w > _width ? _width : x + w;
        int bottom = y + h > _height ? _height : y + h;
        int color = _color;
        for (y = y < 0 ? 0 : y; y < bottom; y++)
        {
            for (x = left; x < right; x++)
            {
                SetPixel(x, y, color);
            }
        }
    }

    public void DrawRectangle(int x, int y, int w, int h)
    {
        if (w > 0 && h > 0)
        {
            FillRectangle(x, y, w, 1);
            FillRectangle(x, y + h - 1, w, 1);
            Column(x, y + 1, y + h - 2);
            Column(x + w - 1, y + 1, y + h - 2);
        }
    }

    public void DrawRoundedRectangle(int x, int y, int w, int h, int r) => RoundedRectangle(x, y, w, h, r, false);

    public void FillRoundedRectangle(int x, int y, int w, int h, int r) => RoundedRectangle(x, y, w, h, r, true);

    /// <summary>Tests every bit of every cell. A background of <see cref="Colors.None"/> is transparent.</summary>
    public void DrawText(int x, int y, char[] text, CellFont font, int scale, int background)
    {
        byte[] cells = font.Cells;
        int width = font.Width, height = font.Height, color = _color, paper = Colors.ToRgb565(background);
        for (int i = 0; i < text.Length; i++, x += width * scale)
        {
            for (int row = 0; row < height; row++)
            {
                for (int column = 0, bits = cells[((text[i] - 31) * height) + row]; column < width; column++, bits <<= 1)
                {
                    if ((bits & 0x80) == 0)
                    {
                        if (background != Colors.None)
                        {
                            SetPixel(x + column, y + row, paper);
                        }
                    }
                    else if (scale == 1)
                    {
                        SetPixel(x + column, y + row, color);
                    }
                    else
                    {
                        FillRectangle(x + (column * scale), y + (row * scale), scale, scale);
                    }
                }
            }
        }
    }

    public void DrawCircle(int x, int y, int r) => Corners(x, y, x, y, r, false);

    public void FillCircle(int x, int y, int r) => Corners(x, y, x, y, r, true);

    public void DrawEllipse(int x, int y, int rx, int ry) => Ellipse(x, y, rx, ry, false);

    public void FillEllipse(int x, int y, int rx, int ry) => Ellipse(x, y, rx, ry, true);

    /// <summary>On each row, finds every edge's crossing, sorts them, and fills between those that are inside.</summary>
    public void FillPolygon(int[] points)
    {
        int top = _height, bottom = 0;
        for (int i = 1; i < points.Length; i += 2)
        {
            top = points[i] < top ? points[i] : top;
            bottom = points[i] > bottom ? points[i] : bottom;
        }

        // Twice the first pixel at or right of the edge, plus one if the edge runs down.
        int[] crossings = new int[points.Length / 2];
        for (int y = top < 0 ? 0 : top; y < bottom && y < _height; y++)
        {
            int count = 0;
            for (int i = 0, before = points.Length - 2; i < points.Length; before = i, i += 2)
            {
                int x0 = points[before], y0 = points[before + 1], x1 = points[i], y1 = points[i + 1];
                if ((y0 <= y) != (y1 <= y))
                {
                    long along = (long)(y - y0) * (x1 - x0), whole = along / (y1 - y0);
                    int x = x0 + (int)whole + ((along - (whole * (y1 - y0))) * (y1 - y0) > 0 ? 1 : 0);
                    int crossing = (2 * x) + (y1 > y0 ? 1 : 0), place = count++;
                    for (; place > 0 && crossings[place - 1] > crossing; place--)
                    {
                        crossings[place] = crossings[place - 1];
                    }

                    crossings[place] = crossing;
                }
            }

            for (int i = 0, winding = 0; i < count - 1; i++)
            {
                winding += (crossings[i] & 1) == 1 ? 1 : -1;
                if (NonZero ? winding != 0 : i % 2 == 0)
                {
                    FillRectangle(crossings[i] >> 1, y, (crossings[i + 1] >> 1) - (crossings[i] >> 1), 1);
                }
            }
        }
    }

    private void Column(int x, int top, int bottom)
    {
        for (int color = _color; top <= bottom; top++)
        {
            SetPixel(x, top, color);
        }
    }

    private void RoundedRectangle(int x, int y, int w, int h, int r, bool fill)
    {
        if (w <= 0 || h <= 0)
        {
            return;
        }

        int most = ((w < h ? w : h) - 1) / 2;
        r = r < most ? r : most;
        Corners(x + r, y + r, x + w - 1 - r, y + h - 1 - r, r, fill);
        if (!fill)
        {
            FillRectangle(x + r + 1, y, w - (2 * r) - 2, 1);
            FillRectangle(x + r + 1, y + h - 1, w - (2 * r) - 2, 1);
            Column(x, y + r + 1, y + h - r - 2);
            Column(x + w - 1, y + r + 1, y + h - r - 2);
        }
    }

    /// <summary>The midpoint circle, with a centre for each quarter.</summary>
    private void Corners(int left, int top, int right, int bottom, int r, bool fill)
    {
        for (int x = 0, y = r, p = 1 - r, color = _color; x <= y;)
        {
            if (fill)
            {
                _halfWidths[y] = x;
                _halfWidths[x] = y;
            }
            else
            {
                SetPixel(right + x, bottom + y, color);
                SetPixel(left - x, bottom + y, color);
                SetPixel(right + x, top - y, color);
                SetPixel(left - x, top - y, color);
                SetPixel(right + y, bottom + x, color);
                SetPixel(left - y, bottom + x, color);
                SetPixel(right + y, top - x, color);
                SetPixel(left - y, top - x, color);
            }

            x++;
            p += p < 0 ? (2 * x) + 1 : (2 * (x - --y)) + 1;
        }

        if (fill)
        {
            FillRows(left, top, right, bottom, r);
        }
    }

    /// <summary>The two-region midpoint ellipse, with the decision values times four, run on to the tips.</summary>
    private void Ellipse(int centreX, int centreY, int rx, int ry, bool fill)
    {
        long rx2 = rx * rx, ry2 = ry * ry, px = 0, py = 2 * rx2 * ry;
        int x = 0, y = ry;
        Quarters(centreX, centreY, x, y, fill);
        for (long p = (4 * ry2) - (4 * rx2 * ry) + rx2; px < py; Quarters(centreX, centreY, x, y, fill))
        {
            x++;
            px += 2 * ry2;
            if (p >= 0)
            {
                y--;
                py -= 2 * rx2;
                p -= 4 * py;
            }

            p += 4 * (ry2 + px);
        }

        for (long p = (ry2 * ((2 * x) + 1) * ((2 * x) + 1)) + (4 * rx2 * (y - 1) * (y - 1)) - (4 * rx2 * ry2);
            y > 0; Quarters(centreX, centreY, x, y, fill))
        {
            y--;
            py -= 2 * rx2;
            if (p <= 0)
            {
                x++;
                px += 2 * ry2;
                p += 4 * px;
            }

            p += 4 * (rx2 - py);
        }

        while (x < rx)
        {
            Quarters(centreX, centreY, ++x, 0, fill);
        }

        if (fill)
        {
            FillRows(centreX, centreY, centreX, centreY, ry);
        }
    }

    private void Quarters(int centreX, int centreY, int x, int y, bool fill)
    {
        if (fill)
        {
            _halfWidths[y] = x;
            return;
        }

        int color = _color;
        SetPixel(centreX + x, centreY + y, color);
        SetPixel(centreX - x, centreY + y, color);
        SetPixel(centreX + x, centreY - y, color);
        SetPixel(centreX - x, centreY - y, color);
    }

    private void FillRows(int left, int top, int right, int bottom, int rows)
    {
        FillRectangle(left - _halfWidths[0], top, right - left + 1 + (2 * _halfWidths[0]), bottom - top + 1);
        for (int y = 1; y <= rows; y++)
        {
            int half = _halfWidths[y];
            FillRectangle(left - half, top - y, right - left + 1 + (2 * half), 1);
            FillRectangle(left - half, bottom + y, right - left + 1 + (2 * half), 1);
        }
    }
}
