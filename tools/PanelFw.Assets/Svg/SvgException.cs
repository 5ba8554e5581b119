using System.Xml;
using System.Xml.Linq;

namespace PanelFw.Assets;

/// <summary>A mistake in an SVG, found by code that does not know the file's name.</summary>
internal sealed class SvgException(int line, string message) : Exception(message)
{
    internal SvgException(XObject place, string message)
        : this(((IXmlLineInfo)place).LineNumber, message)
    {
    }

    internal int Line { get; } = Math.Max(1, line);
}
