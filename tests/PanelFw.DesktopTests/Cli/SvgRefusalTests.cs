using System.Net;
using System.Net.Sockets;
using System.Text;
using static PanelFw.DesktopTests.SvgTests;

namespace PanelFw.DesktopTests;

[TestClass]
public sealed class SvgRefusalTests : IDisposable
{
    private const string Box = "<rect width='40' height='20'";

    private readonly TcpListener _server = new(IPAddress.Loopback, 0);

    public SvgRefusalTests() => _server.Start();

    private string Address => $"http://{_server.LocalEndpoint}/part.svg";

    public void Dispose() => _server.Dispose();

    [TestMethod]
    [DataRow("", "<image width='9' height='9' href='LINK'/>")]
    [DataRow("", "<use xlink:href='LINK#a'/>")]
    [DataRow("", "<filter id='f'><feImage href='LINK'/></filter>")]
    [DataRow("", Box + " fill='url(LINK#a)'/>")]
    [DataRow("", Box + " style='mask: URL( \"LINK#a\" )'/>")]
    [DataRow("", "<style>@import 'LINK';</style>")]
    [DataRow("", "<style>@import url(LINK);</style>")]
    [DataRow("", "<style>@font-face { font-family: A; src: url('LINK') }</style>")]
    [DataRow("", "<image href='data:image/svg+xml,%3Csvg%3E%3Cimage href=\"LINK\"/%3E%3C/svg%3E'/>")]
    [DataRow("<?xml-stylesheet href='LINK'?>", "")]
    [DataRow("<!DOCTYPE svg [<!ENTITY part SYSTEM 'LINK'>]>", "&part;")]
    public void LinkIsRefusedByName(string prolog, string content)
    {
        foreach (string link in new[] { Address, "beside.svg" })
        {
            string message = Refusal((prolog + Document(content)).Replace("LINK", link, StringComparison.Ordinal));
            Assert.Contains($"links to \"{link}", message);
            Assert.Contains("Embed", message);
        }

        Assert.IsFalse(_server.Pending());
    }

    // The last two are links that only the library's own settings stop.
    [TestMethod]
    [DataRow("<!DOCTYPE svg SYSTEM 'LINK'>", "")]
    [DataRow("<!DOCTYPE svg [<!ENTITY % more SYSTEM 'LINK'> %more;]>", "")]
    [DataRow("", "<a href='LINK'>" + Box + "/></a>")]
    [DataRow("", "<script href='LINK'/>")]
    [DataRow("", "<style>@namespace url(LINK); /* url(LINK) */ rect { cursor: url(LINK) }</style>")]
    [DataRow("", "<image width='9' height='9'><set attributeName='href' to='LINK'/></image>")]
    [DataRow("", "<use><set attributeName='href' to='LINK#a'/></use>")]
    public void OtherAddressesAreNotFetched(string prolog, string content)
    {
        Assert.AreEqual(40, Draw((prolog + Document(content)).Replace("LINK", Address, StringComparison.Ordinal)).Width);
        Assert.IsFalse(_server.Pending());
    }

    // No font has U+0378, which is unassigned.
    [TestMethod]
    [DataRow("<text y='9'>a&#x378;</text>", "no glyph for")]
    [DataRow("<pattern id='p' width='1' height='1'><text y='9'>&#x378;</text></pattern>" + Box + " fill='url(#p)'/>", "no glyph for")]
    [DataRow("\n<flowRoot><flowPara>Hello</flowPara></flowRoot>", "a.svg:2: The SVG has text in a <flowRoot>")]
    [DataRow("<foreignObject><p>Hello</p></foreignObject>", "text in a <foreignObject>")]
    [DataRow("<image href='data:image/png;base64,AAAA'/>", "In a picture embedded")]
    [DataRow("<image href='data:image/png;base64,?'/>", "Base64")]
    [DataRow("\n\n<g>", "a.svg:3: The SVG is not well-formed")]
    [DataRow("<g id='a'><use href='#b'/></g><g id='b'><use href='#a'/></g>", "\"#a\" holds a <use> of itself")]
    public void MistakeIsNamed(string content, string cause) => Assert.Contains(cause, Refusal(Document(content)));

    [TestMethod]
    public void FileWithNoUsableSizeOrNoSvgIsRefused()
    {
        Assert.Contains("no size", Refusal(Document("", "")));
        Assert.Contains("not 3000x10", Refusal(Document("", "width='3000' height='10'")));
        Assert.Contains("starts with <html>", Refusal("<!DOCTYPE html><html/>"));
    }

    [TestMethod]
    public void FilesThatMultiplyAreRefused()
    {
        Assert.Contains("each copy", Refusal(Document(Repeated(12, i => $"<g id='a{i}'>{Repeated(10, _ => $"<use href='#a{i + 1}'/>")}</g>"))));
        Assert.Contains("512 deep", Refusal(Document(Repeated(600, i => $"<use id='a{i}' href='#a{i + 1}'/>"))));
        Assert.Contains("256 deep", Refusal(Document(Repeated(100_000, _ => "<g>") + Repeated(100_000, _ => "</g>"))));
        Assert.Contains("entities expand", Refusal($"<!DOCTYPE svg [<!ENTITY a0 '{new string('a', 999)}'>{Repeated(9, i => $"<!ENTITY a{i + 1} '{Repeated(10, _ => $"&a{i};")}'>")}]>{Document("&a9;")}"));
        Assert.Contains("unpacks to more", Assert.ThrowsExactly<PanelException>(() => PictureConverter.Pixels("a", Packed(Document(new string(' ', 33 << 20))), new())).Message);
    }

    [TestMethod]
    public void EndlessDrawingIsStopped()
    {
        using SvgProcess process = new(TimeSpan.FromSeconds(0.5));
        string patterns = Repeated(12, i => $"<pattern id='p{i}' width='1' height='1'>{Repeated(10, _ => $"{Box} fill='url(#p{i + 1})'/>")}</pattern>");
        Assert.Contains("still not drawn after 0.5 seconds", Refusal(process, Document($"{patterns}{Box} fill='url(#p0)'/>")));
    }

    // Each translucent group is a layer of 16 MB, and each bracket is a call.
    [TestMethod, Slow]
    public void NextFileIsDrawnAfterOneThatEndsTheWorker()
    {
        using SvgProcess process = new(TimeSpan.FromMinutes(5));
        Assert.Contains("1 GB", Refusal(process, Document(Repeated(200, _ => "<g opacity='0.9'><rect width='2048' height='2048'/>") + Repeated(200, _ => "</g>"), "width='2048' height='2048'")));
        Assert.Contains("crashed", Refusal(process, Document($"<style>rect {{ fill: {Repeated(500_000, _ => "a(")} }}</style>{Box}/>")));
        Assert.AreEqual(40, process.Draw("a.svg", Encoding.UTF8.GetBytes(Document("")), new()).Width);
    }

    private static string Repeated(int count, Func<int, string> part) => string.Concat(Enumerable.Range(0, count).Select(part));

    private static string Refusal(string svg) => Assert.ThrowsExactly<PanelException>(() => Draw(svg)).Message;

    private static string Refusal(SvgProcess process, string svg) => Assert.ThrowsExactly<PanelException>(() => process.Draw("a.svg", Encoding.UTF8.GetBytes(svg), new())).Message;
}
