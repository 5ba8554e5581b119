using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace PanelFw.Assets;

/// <summary>
/// Finds what an SVG's picture takes from elsewhere. This is for the sake of a clear error: <see cref="SvgPainter"/> would
/// not fetch it in any case.
/// </summary>
internal static partial class SvgLinks
{
    private const int LongestQuoted = 200;

    private static readonly string[] s_linkingElements =
    [
        "image", "use", "feImage", "pattern", "linearGradient", "radialGradient", "filter", "textPath", "tref",
        "font-face-uri", "link",
    ];

    private static readonly string[] s_linkingAttributes =
        ["style", "fill", "stroke", "clip-path", "mask", "filter", "marker", "marker-start", "marker-mid", "marker-end"];

    internal static void Check(XDocument svg)
    {
        foreach ((XObject place, string link) in Links(svg))
        {
            if (link is not ("" or ['#', ..]) && !IsEmbedded(link))
            {
                throw Refusal(((IXmlLineInfo)place).LineNumber, link);
            }
        }
    }

    internal static SvgException Refusal(int line, string link)
    {
        string quoted = link.Length > LongestQuoted ? $"{link[..LongestQuoted]}…" : link;
        return new(line, $"The SVG links to \"{quoted}\", and no other file or address is read for it. "
            + "Embed that in the SVG, or remove the link.");
    }

    /// <summary>Where an element points, or "". SVG 2's href comes before XLink's.</summary>
    internal static string Href(XElement element)
    {
        XAttribute? href = element.Attribute("href")
            ?? element.Attributes().FirstOrDefault(each => each.Name.LocalName == "href");
        return href?.Value.Trim() ?? "";
    }

    internal static bool IsEmbedded(string link) => link.StartsWith("data:", StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<(XObject Place, string Link)> Links(XDocument svg) =>
    [
        .. from sheet in svg.Nodes().OfType<XProcessingInstruction>()
           where sheet.Target == "xml-stylesheet"
           select (sheet, SheetLink().Match(sheet.Data).Groups["link"].Value),
        .. from element in svg.Descendants()
           where s_linkingElements.Contains(element.Name.LocalName)
           select (element, Href(element)),
        .. from style in svg.Descendants()
           where style.Name.LocalName == "style"
           from link in CssLinks(style.Value)
           select (style, link),
        .. from attribute in svg.Descendants().Attributes()
           where s_linkingAttributes.Contains(attribute.Name.ToString())
           from link in CssLinks(attribute.Value)
           select (attribute, link),
    ];

    private static IEnumerable<string> CssLinks(string css) =>
        CssLink().Matches(css).Select(match => match.Groups["link"].Value.Trim());

    // Comments, namespaces and cursors match first, with no link, so that the addresses in them are passed over.
    [GeneratedRegex(
        """/\*.*?\*/|@namespace[^;]*|\bcursor\s*:[^;}]*"""
            + """|(?:url\(|@import)\s*(?:"(?<link>[^"]*)"|'(?<link>[^']*)')|url\((?<link>[^)]*)""",
        RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex CssLink();

    [GeneratedRegex("""href\s*=\s*["'](?<link>[^"']*)""")]
    private static partial Regex SheetLink();
}
