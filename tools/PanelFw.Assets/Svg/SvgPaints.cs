using System.Xml.Linq;

namespace PanelFw.Assets;

/// <summary>
/// Gives each gradient and pattern the attributes that it takes through <c>href</c> (SVG 1.1, 13.2.2 and 13.3). The library
/// follows the link only for some purposes: it drops a level or upright stroke whose paint inherits its units.
/// </summary>
internal static class SvgPaints
{
    private static readonly string[] s_anyGradient = ["gradientUnits", "gradientTransform", "spreadMethod"];

    private static readonly Dictionary<string, string[]> s_inherited = new()
    {
        ["linearGradient"] = [.. s_anyGradient, "x1", "y1", "x2", "y2"],
        ["radialGradient"] = [.. s_anyGradient, "cx", "cy", "r", "fx", "fy", "fr"],
        ["pattern"] =
            ["patternUnits", "patternContentUnits", "patternTransform", "x", "y", "width", "height",
                "viewBox", "preserveAspectRatio"],
    };

    internal static void Inherit(XDocument svg)
    {
        XElement[] paints = [.. svg.Descendants().Where(element => s_inherited.ContainsKey(element.Name.LocalName))];
        ILookup<string, XElement> byLink = paints.Attributes("id").ToLookup(id => $"#{id.Value}", id => id.Parent!);
        foreach (XElement paint in paints)
        {
            HashSet<XElement> seen = [paint];
            for (XElement last = paint; byLink[SvgLinks.Href(last)].FirstOrDefault() is { } template && seen.Add(template);
                last = template)
            {
                foreach (string name in s_inherited[paint.Name.LocalName].Intersect(s_inherited[template.Name.LocalName]))
                {
                    paint.SetAttributeValue(name, (paint.Attribute(name) ?? template.Attribute(name))?.Value);
                }
            }
        }
    }
}
