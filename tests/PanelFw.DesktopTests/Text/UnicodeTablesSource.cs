using System.Globalization;
using System.Text;
using ICU4N.Text;

namespace PanelFw.DesktopTests;

/// <summary>Writes the firmware's UnicodeTables.cs, from the data that ICU4N and .NET carry with them.</summary>
internal static class UnicodeTablesSource
{
    private const int RowColumns = 100;

    private static readonly Transliterator s_latinAscii = Transliterator.GetInstance("Latin-ASCII");

    internal static string Text => $$"""
        // Written by UnicodeTablesSource.cs, in the desktop tests. The data is CLDR's Latin-ASCII transform as ICU 60 has it, and
        // the Unicode Character Database. Both are © Unicode, Inc., under https://www.unicode.org/license.txt.
        namespace PanelFw.Raster;

        /// <summary>What Unicode says of characters. It is all literals and code, which stay in flash, unlike an array.</summary>
        internal static class UnicodeTables
        {
            /// <summary>A character's plain twin in ASCII, a byte a letter with the first in the lowest; or 0 if it has none.</summary>
            internal static long TwinOf(int code)
            {
                // Each character is followed by its twin. The rows are short, since the device finds an index by reading up to it.
                string row = code switch
                {
                    < 0x00A0 or > 0xFFFF => "",
        {{string.Join('\n', TwinRows())}}
                    _ => "",
                };
                long letters = 0;
                for (int at = row.IndexOf((char)code) + 1, end = at == 0 ? 0 : row.Length, shift = 0; at != end; at++, shift += 8)
                {
                    long letter = row[at];
                    if (letter > '~')
                    {
                        break;
                    }

                    letters |= letter << shift;
                }

                return letters;
            }

            /// <summary>
            /// Whether a character never stands by itself: a mark, a skin tone, a vowel or final consonant of Korean, or a prefix.
            /// </summary>
            internal static bool IsAlwaysAttached(int code)
            {
                // A bit for each of 64 characters.
                ulong bits = (code >> 6) switch
                {
        {{string.Join('\n', AttachedRows())}}
                    _ => 0,
                };
                return ((bits >> (code & 63)) & 1) != 0;
            }
        }

        """.ReplaceLineEndings("\n");

    /// <summary>What Latin-ASCII makes of a character, if that is ASCII; or null.</summary>
    /// <remarks>It leaves out two spaces. One is U+202F, which many systems put in a time or a long number.</remarks>
    internal static string TwinOf(Rune character) => Rune.GetUnicodeCategory(character) == UnicodeCategory.SpaceSeparator ? " "
        : s_latinAscii.Transliterate($"{character}") is { Length: > 0 } twin && twin.All(char.IsAscii) ? twin
        : null;

    private static IEnumerable<Rune> Characters(int first, int last) =>
        Enumerable.Range(first, last - first + 1).Where(Rune.IsValid).Select(code => new Rune(code));

    private static List<string> TwinRows()
    {
        List<string> rows = [];
        (string row, int last) = ("", 0);
        void EndRow() => rows.Add($"            <= 0x{last:X4} => \"{row}\",");
        foreach (Rune character in Characters(0xA0, 0xFFFF))
        {
            if (TwinOf(character) is { } twin)
            {
                // An editor may change a space, or a character that has another in NFC, without a sign.
                bool isSafe = !Rune.IsWhiteSpace(character) && Rune.GetUnicodeCategory(character) != UnicodeCategory.Format
                    && Normalizer2.NFCInstance.IsNormalized($"{character}");
                string entry = (isSafe ? $"{character}" : $"\\u{character.Value:X4}")
                    + twin.Replace("\\", "\\\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal);
                if (row.Length + entry.Length > RowColumns)
                {
                    EndRow();
                    row = "";
                }

                (row, last) = (row + entry, character.Value);
            }
        }

        EndRow();
        return rows;
    }

    // The selectors and tags of plane 14 are invisible anyway.
    private static IEnumerable<string> AttachedRows()
    {
        static bool IsOne(string text) => StringInfo.GetNextTextElementLength(text) == text.Length;
        return
            from character in Characters(0x80, 0x1FFFF)
            where IsOne($"가{character}") || IsOne($"{character}a")
            group 1UL << (character.Value & 63) by character.Value >> 6 into bits
            select $"            0x{bits.Key:X3} => 0x{bits.Aggregate((all, bit) => all | bit):X16},";
    }
}
