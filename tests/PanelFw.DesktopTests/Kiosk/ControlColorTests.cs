using System.Drawing;
using static PanelFw.DesktopTests.Kiosks;

namespace PanelFw.DesktopTests;

[TestClass]
public class ControlColorTests
{
    private static readonly string[] s_colors = ["background", "surface", "text", "muted", "accent"];

    // Each has a cell of 80 by 60.
    private static readonly string[] s_controls =
    [
        """ "type": "button" """,
        """ "type": "button", "latch": true """,
        """ "type": "button", "latch": true, "value": 1 """,
        """ "type": "toggle", "text": "A" """,
        """ "type": "toggle", "value": 1 """,
        """ "type": "checkbox", "text": "A" """,
        """ "type": "checkbox", "value": 1 """,
        """ "type": "slider", "value": 0 """,
        """ "type": "slider", "value": 100 """,
        """ "type": "arc", "value": 100, "text": "Ag" """,
        """ "type": "progress", "value": 100 """,
        """ "type": "dropdown", "items": ["a"] """,
        """ "type": "list" """,
        """ "type": "field" """,
        """ "type": "keyboard", "layout": ["a✓"], "hint": "PIN" """,
    ];

    // On the page's own background each is as it was designed, so on any other colour it must reach as far, less a rim.
    [TestMethod]
    [DataRow("dark", "card")]
    [DataRow("light", "card")]
    [DataRow("dark", "page")]
    [DataRow("light", "layer")]
    public void EveryControlCanBeSeenOnEveryColourOfTheTheme(string theme, string ground)
    {
        string controls = Many(s_controls.Length, i => $$"""{{{s_controls[i]}},"x":{{Cell(i).X + 4}},"y":{{Cell(i).Y + 4}},"width":72,"height":52}""");
        string Page(string color) => ground switch
        {
            "card" => $$"""{"id":"{{color}}","widgets":[{"type":"card","color":"{{color}}","radius":0},{{controls}}]}""",
            "page" => $$"""{"id":"{{color}}","background":"{{color}}","widgets":[{{controls}}]}""",
            _ => $$"""{"id":"{{color}}","background":"{{color}}","layers":["all"]}""",
        };
        string[] colors = ground == "layer" ? s_colors[..2] : s_colors;
        VirtualKiosk kiosk = Of($$"""
            {"theme":{"base":"{{theme}}"},"layers":[{"id":"all","widgets":[{{controls}}]}],"pages":[{{string.Join(',', colors.Select(Page))}}]}
            """).Start();
        Rectangle[] designed = Extents(kiosk);
        foreach (string color in colors[1..])
        {
            kiosk.Ask($"page {color}");
            kiosk.EqualsFullRepaint();
            foreach ((int i, Rectangle seen) in Extents(kiosk).Index())
            {
                Assert.IsTrue(Rectangle.Inflate(seen, 2, 2).Contains(designed[i]), $"{s_controls[i]} on {color} shows in {seen}, not {designed[i]}");
            }
        }
    }

    private static Rectangle Cell(int i) => new(i % 4 * 80, i / 4 * 60, 80, 60);

    /// <summary>The box round what stands out in each cell.</summary>
    private static Rectangle[] Extents(VirtualKiosk kiosk)
    {
        VirtualBoard.Picture glass = kiosk.Look();
        byte[] ground = BitConverter.GetBytes(glass[319, 239]);
        bool StandsOut(int x, int y) => BitConverter.GetBytes(glass[x, y]).Zip(ground, (one, other) => Math.Abs(one - other)).Max() >= 16;
        Rectangle Extent(Rectangle cell) =>
            (from x in Enumerable.Range(cell.X, cell.Width)
             from y in Enumerable.Range(cell.Y, cell.Height)
             where StandsOut(x, y)
             select new Rectangle(x, y, 1, 1)).DefaultIfEmpty().Aggregate(Rectangle.Union);
        return [.. Enumerable.Range(0, s_controls.Length).Select(i => Extent(Cell(i)))];
    }
}
