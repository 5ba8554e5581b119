using ICU4N.Text;

namespace PanelFw.Files;

/// <summary>Unicode's composed form. <see cref="string.Normalize()"/> does nothing under invariant globalization.</summary>
internal static class Nfc
{
    internal static string Of(string text) => Normalizer2.NFCInstance.Normalize(text);
}
