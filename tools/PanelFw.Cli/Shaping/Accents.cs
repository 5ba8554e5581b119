using System.Text.RegularExpressions;
using ICU4N.Text;

namespace PanelFw.Cli;

/// <summary>Joins letters to the accents that follow them, since the device cannot place an accent by itself.</summary>
internal static partial class Accents
{
    /// <summary>Unicode's NFC, but that a character which stands alone, such as the ohm sign, stays the one that the host would send.</summary>
    /// <remarks><see cref="string.Normalize()"/> does nothing under invariant globalization.</remarks>
    internal static string Join(string text) => Joinable().Replace(text, letter => Normalizer2.NFCInstance.Normalize(letter.Value));

    // Korean's vowels and final consonants join as accents do.
    [GeneratedRegex(@"\P{Cs}[\p{M}\u1160-\u11FF]+")]
    private static partial Regex Joinable();
}
