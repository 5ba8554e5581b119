using System.Text.RegularExpressions;

namespace PanelFw.Assets;

/// <summary>Joins letters to the accents that follow them, since the device cannot place an accent by itself.</summary>
internal static partial class Accents
{
    /// <summary>
    /// Unicode's NFC, where that leaves nothing to shape. All else, such as the ohm sign or Arabic's vowels, stays as the
    /// host would send it.
    /// </summary>
    internal static string Join(string text) => Joinable().Replace(
        text, letter => Nfc.Of(letter.Value) is var joined && !Characters.NeedShaping(joined) ? joined : letter.Value);

    // Korean's vowels and final consonants join as accents do.
    [GeneratedRegex(@"\P{Cs}[\p{M}\u1160-\u11FF]+")]
    private static partial Regex Joinable();
}
