using System.Globalization;
using System.Text;
using HarfBuzzSharp;
using ICU4N;
using ICU4N.Globalization;
using PanelFw.Raster;

namespace PanelFw.Assets;

/// <summary>What Unicode says of characters.</summary>
internal static class Characters
{
    // Those whose letters touch, along the base or along a head line.
    private static readonly Script[] s_joined =
    [
        Script.Arabic, Script.Syriac, Script.Nko, Script.Mandaic, Script.Adlam, Script.Mongolian,
        Script.Devanagari, Script.Bengali, Script.Gurmukhi, Script.Tibetan,
    ];

    /// <summary>Whether it needs a glyph.</summary>
    internal static bool IsDrawn(Rune character) => !Rune.IsControl(character) && !LineBreaks.IsInvisible(character.Value);

    /// <summary>
    /// Whether setting it after its neighbour, as the device does, can be wrong: it runs leftward, joins, is a mark, or has
    /// no spaces to break at.
    /// </summary>
    internal static bool NeedsShaping(Rune character) => character.Value >= Phrase.FirstShaped
        && (IsRightToLeft(character)
            || (IsDrawn(character) && IsMark(character))
            || (Rune.IsLetter(character) && Join($"{character}"))
            || UChar.GetIntPropertyValue(character.Value, UProperty.Line_Break)
                is LineBreak.ComplexContext or LineBreak.Jv or LineBreak.Jt);

    internal static bool IsMark(Rune character) =>
        Rune.GetUnicodeCategory(character)
            is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark or UnicodeCategory.EnclosingMark;

    /// <summary>
    /// Whether it belongs to a script that always needs that, unlike an accent that can be sent joined to its letter.
    /// </summary>
    internal static bool IsOfShapedScript(Rune character) =>
        (Rune.IsLetter(character) || Rune.GetUnicodeCategory(character) == UnicodeCategory.SpacingCombiningMark)
        && NeedsShaping(character);

    internal static bool NeedShaping(string text) => text.EnumerateRunes().Any(NeedsShaping);

    /// <summary>Whether letters of a text may touch each other.</summary>
    internal static bool Join(string text) =>
        text.EnumerateRunes().Any(rune => ScriptOf(rune) is { } script && s_joined.Contains(script));

    /// <summary>Its script, or null if it is used with many.</summary>
    internal static Script? ScriptOf(Rune character)
    {
        Script script = UnicodeFunctions.Default.GetScript(character.Value);
        return script.Equals(Script.Common) || script.Equals(Script.Inherited) ? null : (Script?)script;
    }

    internal static Rune Mirror(Rune character) => new(UChar.GetMirror(character.Value));

    private static bool IsRightToLeft(Rune character) => UChar.GetDirection(character.Value)
        is UCharacterDirection.RightToLeft or UCharacterDirection.RightToLeftArabic or UCharacterDirection.ArabicNumber
        or UCharacterDirection.RightToLeftEmbedding or UCharacterDirection.RightToLeftOverride
        or UCharacterDirection.RightToLeftIsolate;
}
