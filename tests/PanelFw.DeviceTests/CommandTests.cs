using PanelFw.Commands;
using PanelFw.Raster;

namespace PanelFw.DeviceTests;

[TestClass]
public class CommandTests
{
    [TestMethod]
    public void CaseCommasAndCommentsDoNotMatter() => Picture.Of(Parse(
        "# a comment",
        "",
        "  COLOR #FF0000",
        "FillRect 0,0,\t+3 , 1  # another",
        "color #00ff00",
        "polyline -1 1 1 1 1 2")).Is(
        "RRR",
        "GG.",
        ".G.");

    [TestMethod]
    public void MistakesSayHowToMendThem()
    {
        Expect.Error("Did you mean 'circle'?", () => Parse("cirlce 1 2 3"));
        Expect.Error("missing: y1. Write: line x0 y0 x1 y1", () => Parse("line 1 2 3"));
        Expect.Error("missing: y.", () => Parse("polyline 1 2 3 4 5"));
        Expect.Error("r must be a whole number, not '2.5'", () => Parse("circle 1 2 2.5"));
        Expect.Error("within -32767 to 32767", () => Parse("pixel 99999999999999999999999 0"));
        Expect.Error("'3' is one value too many", () => Parse("pixel 1 2 3"));
        Expect.Error("six hex digits", () => Parse("color red"));
        Expect.Error("rule evenodd|nonzero", () => Parse("rule odd"));
    }

    [TestMethod]
    public void BadLineLeavesTheListAsItWas()
    {
        DisplayList list = new();
        list.Add("pixel 0 0");
        Expect.Error("missing", () => list.Add("line 1 1 2"));
        list.Add("pixel 1 1");
        Picture.Of(list.Play).Is("#.", ".#");
    }

    internal static Scene Parse(params string[] lines)
    {
        DisplayList list = new();
        foreach (string line in lines)
        {
            list.Add(line);
        }

        return list.Play;
    }
}
