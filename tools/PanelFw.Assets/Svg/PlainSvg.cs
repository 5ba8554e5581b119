using System.Text;
using System.Xml.Linq;

namespace PanelFw.Assets;

/// <summary>
/// Checks an SVG and rewrites it as the library reads it best: in UTF-8, with no DTD, with each paint's attributes spelled out,
/// and with each embedded picture in Base64 under a type that it knows.
/// </summary>
internal static class PlainSvg
{
    internal static byte[] From(byte[] file)
    {
        XDocument svg = SvgReader.Read(file);
        SvgChecks.Check(svg);
        SvgPaints.Inherit(svg);
        IEnumerable<XElement> images = svg.Descendants().Where(element => element.Name.LocalName is "image" or "feImage");
        foreach (XElement image in images.Where(each => SvgLinks.IsEmbedded(SvgLinks.Href(each))))
        {
            string link = Embedded(image);
            image.Attributes().Where(attribute => attribute.Name.LocalName == "href").Remove();
            image.SetAttributeValue("href", link);
        }

        return Encoding.UTF8.GetBytes(svg.Root!.ToString(SaveOptions.DisableFormatting));
    }

    // The library leaves out a picture that it cannot read, and says nothing.
    private static string Embedded(XElement image)
    {
        try
        {
            byte[] file = Content(SvgLinks.Href(image));
            if (SvgReader.Recognises(file))
            {
                return $"data:image/svg+xml;base64,{Convert.ToBase64String(From(file))}";
            }

            // Any type of image will do, since Skia goes by the content.
            _ = PictureDecoder.Decode("", file);
            return $"data:image/png;base64,{Convert.ToBase64String(file)}";
        }
        catch (FormatException)
        {
            throw new SvgException(image, "A picture embedded in the SVG is not valid Base64. Embed it again.");
        }
        catch (Exception problem) when (problem is SvgException or PanelException { Cause: not null })
        {
            throw new SvgException(
                image, $"In a picture embedded in the SVG: {(problem as PanelException)?.Cause ?? problem.Message}");
        }
    }

    private static byte[] Content(string link)
    {
        int start = link.IndexOf(',', StringComparison.Ordinal) + 1;
        string data = Uri.UnescapeDataString(link[start..]);
        bool isBase64 = link.AsSpan(0, start).EndsWith("base64,", StringComparison.OrdinalIgnoreCase);
        return isBase64 ? Convert.FromBase64String(data) : Encoding.UTF8.GetBytes(data);
    }
}
