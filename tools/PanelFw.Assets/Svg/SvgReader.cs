using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace PanelFw.Assets;

/// <summary>
/// Reads an SVG's bytes, packed or not, as XML with its entities expanded. It opens nothing that the file names.
/// </summary>
internal static class SvgReader
{
    private const int DeepestNesting = 256;

    // White space, the byte order marks, and the zeros of wide text.
    private static ReadOnlySpan<byte> Leading => [0x20, 0x09, 0x0D, 0x0A, 0xEF, 0xBB, 0xBF, 0xFE, 0xFF, 0];

    /// <summary>Whether a file starts as gzip or XML does.</summary>
    internal static bool Recognises(byte[] file) => IsPacked(file) || file.AsSpan().TrimStart(Leading) is [(byte)'<', ..];

    internal static XDocument Read(byte[] file)
    {
        byte[] xml = IsPacked(file) ? Unpacked(file) : file;
        string? wideText = WideText(xml);
        try
        {
            CheckOutline(xml, wideText);
            using XmlReader reader = Open(xml, wideText);
            return XDocument.Load(reader, LoadOptions.PreserveWhitespace | LoadOptions.SetLineInfo);
        }
        catch (XmlException problem)
        {
            throw problem.InnerException as SvgException ?? new SvgException(
                problem.LineNumber,
                problem.Message.Contains(nameof(XmlReaderSettings.MaxCharactersFromEntities), StringComparison.Ordinal)
                    ? $"The SVG's entities expand to more than {AssetLimits.LargestFile >> 20} MB. Save it without them."
                    : $"The SVG is not well-formed XML: {problem.Message} Mend that, or save it again.");
        }
    }

    private static bool IsPacked(byte[] file) => file is [0x1F, 0x8B, ..];

    private static byte[] Unpacked(byte[] file)
    {
        try
        {
            using GZipStream packed = new(new MemoryStream(file), CompressionMode.Decompress);
            byte[] room = GC.AllocateUninitializedArray<byte>(AssetLimits.LargestFile + 1);
            int length = packed.ReadAtLeast(room, room.Length, throwOnEndOfStream: false);
            return length < room.Length ? room[..length] : throw new SvgException(
                1, $"The SVG unpacks to more than {AssetLimits.LargestFile >> 20} MB. Simplify it, or export it as a PNG.");
        }
        catch (InvalidDataException)
        {
            throw new SvgException(1, "The SVG's gzip packing is damaged. Save it again.");
        }
    }

    // Before a tree is built, which takes a time that grows with the square of its depth.
    private static void CheckOutline(byte[] xml, string? wideText)
    {
        using XmlReader reader = Open(xml, wideText);
        if (reader.MoveToContent() != XmlNodeType.Element || reader.LocalName != "svg")
        {
            throw new SvgException(
                1, $"This is not a {PictureDecoder.Formats} picture: it starts with <{reader.Name}>. Save it as one of those.");
        }

        while (reader.Read())
        {
            if (reader.Depth > DeepestNesting)
            {
                throw new SvgException(
                    ((IXmlLineInfo)reader).LineNumber,
                    $"The SVG's elements are nested more than {DeepestNesting} deep. Ungroup them.");
            }
        }
    }

    /// <summary>
    /// The text of a file whose byte order mark says UTF-16 or UTF-32, or else null. The XML reader would go by the
    /// declaration, which often still says UTF-8 after an editor has saved the file so.
    /// </summary>
    private static string? WideText(byte[] xml) => new DecodedText(xml, Encoding.UTF8) switch
    {
        { Encoding: UTF8Encoding } => null,
        { IsExact: true } decoded => decoded.Text,
        _ => throw new SvgException(1, "The SVG's text is damaged. Save it again, as UTF-8."),
    };

    private static XmlReader Open(byte[] xml, string? wideText)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        ClosedResolver resolver = new();
        XmlReaderSettings settings = new()
        {
            DtdProcessing = DtdProcessing.Parse,
            XmlResolver = resolver,
            MaxCharactersFromEntities = AssetLimits.LargestFile,
        };
        return resolver.Reader = wideText is null
            ? XmlReader.Create(new MemoryStream(xml), settings)
            : XmlReader.Create(new StringReader(wideText), settings);
    }

    /// <summary>
    /// Takes an outside DTD as empty, and refuses an outside entity in the picture, which having no resolver would drop
    /// silently.
    /// </summary>
    private sealed class ClosedResolver : XmlResolver
    {
        internal XmlReader? Reader { get; set; }

        public override Uri ResolveUri(Uri? baseUri, string? relativeUri) =>
            Reader is { Depth: > 0 } or { NodeType: XmlNodeType.Element }
                ? throw SvgLinks.Refusal(((IXmlLineInfo)Reader).LineNumber, relativeUri ?? "")
                : new("about:blank");

        public override object GetEntity(Uri absoluteUri, string? role, Type? ofObjectToReturn) => new MemoryStream();
    }
}
