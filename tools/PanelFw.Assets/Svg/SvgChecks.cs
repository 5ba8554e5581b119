using System.Xml.Linq;

namespace PanelFw.Assets;

/// <summary>Refuses an SVG that would be drawn with a part missing, or that plainly could not be drawn in time.</summary>
internal static class SvgChecks
{
    private const int MostElements = 200_000, DeepestUse = 512;

    internal static void Check(XDocument svg)
    {
        CheckFlowedText(svg);
        CheckCopies(svg);
        SvgLinks.Check(svg);
    }

    // In a switch, a later element stands in for it.
    private static void CheckFlowedText(XDocument svg)
    {
        IEnumerable<XElement> boxes = svg.Descendants().Where(element => element.Name.LocalName is "foreignObject" or "flowRoot");
        foreach (XElement box in boxes.Where(each => !string.IsNullOrWhiteSpace(each.Value)))
        {
            if (box.Parent?.Name.LocalName != "switch" || !box.ElementsAfterSelf().Any())
            {
                throw new SvgException(box, $"The SVG has text in a <{box.Name.LocalName}>, which cannot be drawn. "
                    + "Make it plain SVG text, or convert it to paths.");
            }
        }
    }

    private static void CheckCopies(XDocument svg)
    {
        ILookup<string, XElement> byLink = svg.Descendants().Attributes("id").ToLookup(id => $"#{id.Value}", id => id.Parent!);
        HashSet<XElement> open = [];
        int count = 0;
        Visit(svg.Root!);

        void Visit(XElement element)
        {
            if (++count > MostElements)
            {
                throw new SvgException(1, $"The SVG has more than {MostElements:N0} elements, "
                    + "counting each copy that <use> makes. Simplify it, or export it as a PNG.");
            }

            open.Add(element);
            if (open.Count > DeepestUse)
            {
                throw new SvgException(
                    element, $"Through <use>, the SVG's elements are nested more than {DeepestUse} deep. Unlink the copies.");
            }

            bool isCopy = element.Name.LocalName == "use";
            foreach (XElement part in isCopy ? byLink[SvgLinks.Href(element)].Take(1) : element.Elements())
            {
                if (open.Contains(part))
                {
                    string? id = (string?)part.Attribute("id");
                    throw new SvgException(element, $"In the SVG, \"#{id}\" holds a <use> of itself. Remove that.");
                }

                Visit(part);
            }

            open.Remove(element);
        }
    }
}
