using System.Text;
using ICU4N;
using static ICU4N.Globalization.UCharacterDirection;
using Kind = ICU4N.Globalization.UCharacterDirection;

namespace PanelFw.Assets;

/// <summary>
/// Unicode's bidirectional algorithm (UAX 9), which ICU4N has not ported. Comments name its rules. An even level runs
/// rightward, and an odd one leftward.
/// </summary>
internal sealed class Bidi
{
    private const int DeepestLevel = 125;

    private readonly Rune[] _text;
    private readonly Kind[] _given;
    private readonly Kind[] _kinds;
    private readonly int[] _levels;

    // For each character that opens an isolate, the one that closes it.
    private readonly Dictionary<int, int> _closers = [];

    private Bidi(string paragraph)
    {
        _text = [.. paragraph.EnumerateRunes()];
        _given = [.. _text.Select(rune => UChar.GetDirection(rune.Value))];
        _kinds = [.. _given];
        _levels = new int[_text.Length];
        Stack<int> open = [];
        foreach ((int i, Kind kind) in _given.Index())
        {
            if (OpensIsolate(kind))
            {
                open.Push(i);
            }
            else if (kind == PopDirectionalIsolate && open.TryPop(out int opener))
            {
                _closers[opener] = i;
            }
        }
    }

    /// <summary>Whether a text's first letter runs leftward.</summary>
    internal static bool IsRightToLeft(string text) => new Bidi(text).StartsRightToLeft(0, int.MaxValue);

    /// <summary>
    /// The level of each of a paragraph's UTF-16 units. Its direction is its first letter's, unless a level is given.
    /// </summary>
    internal static int[] Levels(string paragraph, int? given = null)
    {
        Bidi bidi = new(paragraph);
        int outer = given ?? (bidi.StartsRightToLeft(0, int.MaxValue) ? 1 : 0);
        bidi.Embed(outer);
        bidi.Resolve(outer);
        bidi.ResetSpaces(outer);
        return [.. bidi._text.SelectMany((rune, i) => Enumerable.Repeat(bidi._levels[i], rune.Utf16SequenceLength))];
    }

    /// <summary>The indexes of things with these levels, from left to right (L2).</summary>
    internal static int[] Order(int[] levels)
    {
        int[] order = [.. Enumerable.Range(0, levels.Length)];
        for (int level = levels.DefaultIfEmpty().Max(); level > 0; level--)
        {
            for (int start = 0, length; start < levels.Length; start += length + 1)
            {
                length = levels.Skip(start).TakeWhile(each => each >= level).Count();
                Array.Reverse(order, start, length);
            }
        }

        return order;
    }

    internal static bool OpensIsolate(Kind kind) => kind is LeftToRightIsolate or RightToLeftIsolate or FirstStrongIsolate;

    // X9.
    private static bool IsRemoved(Kind kind) =>
        kind is BoundaryNeutral or LeftToRightEmbedding or RightToLeftEmbedding
            or LeftToRightOverride or RightToLeftOverride or PopDirectionalFormat;

    // P2 and P3.
    private bool StartsRightToLeft(int start, int end)
    {
        int Next(int i) => OpensIsolate(_given[i]) ? _closers.GetValueOrDefault(i, end) : i + 1;
        for (int i = start; i < Math.Min(end, _text.Length); i = Next(i))
        {
            if (_given[i] is LeftToRight or RightToLeft or RightToLeftArabic)
            {
                return _given[i] != LeftToRight;
            }
        }

        return false;
    }

    // X1 to X8. An entry that would go too deep is kept, but repeats the level and the override that it lies in.
    private void Embed(int outer)
    {
        Stack<Embedding> stack = new([new(outer, null, IsIsolate: false, TooDeep: false)]);
        foreach ((int i, Kind kind) in _given.Index())
        {
            if (kind == PopDirectionalIsolate && stack.Any(entry => entry.IsIsolate))
            {
                while (!stack.Pop().IsIsolate)
                {
                    // Embeddings within an isolate end with it.
                }
            }
            else if (kind == PopDirectionalFormat && stack.Count > 1 && !stack.Peek().IsIsolate)
            {
                stack.Pop();
            }

            Embedding current = stack.Peek();
            (_levels[i], _kinds[i]) = (current.Level, current.Override ?? kind);
            if (OpensIsolate(kind) || (IsRemoved(kind) && kind is not (BoundaryNeutral or PopDirectionalFormat)))
            {
                bool isRightToLeft = kind is RightToLeftEmbedding or RightToLeftOverride or RightToLeftIsolate
                    || (kind == FirstStrongIsolate && StartsRightToLeft(i + 1, _closers.GetValueOrDefault(i, int.MaxValue)));
                int level = isRightToLeft ? (current.Level + 1) | 1 : (current.Level + 2) & ~1;
                Kind? overriding = kind == LeftToRightOverride ? LeftToRight : kind == RightToLeftOverride ? RightToLeft : null;
                stack.Push(current.TooDeep || level > DeepestLevel
                    ? current with { IsIsolate = OpensIsolate(kind), TooDeep = true }
                    : new(level, overriding, OpensIsolate(kind), TooDeep: false));
            }
        }
    }

    // X10: each run of one level goes on past the isolates that it holds.
    private void Resolve(int outer)
    {
        int[] kept = [.. Enumerable.Range(0, _text.Length).Where(i => !IsRemoved(_given[i]))], embedded = [.. _levels];
        List<List<int>> sequences = [];
        foreach ((int position, int i) in kept.Index())
        {
            bool continuesRun = position > 0 && embedded[kept[position - 1]] == embedded[i];
            List<int>? sequence = sequences.Find(each => _closers.GetValueOrDefault(each[^1], -1) == i)
                ?? (continuesRun ? sequences.Find(each => each[^1] == kept[position - 1]) : null);
            if (sequence is null)
            {
                sequences.Add(sequence = []);
            }

            sequence.Add(i);
        }

        foreach (List<int> sequence in sequences)
        {
            int level = embedded[sequence[0]];
            int Edge(IEnumerable<int> beyond) => Math.Max(level, beyond.Select(i => embedded[i]).FirstOrDefault(outer));
            int before = Edge(kept.Where(i => i < sequence[0]).Reverse());
            int after = Edge(kept.Where(i => i > sequence[^1] && !OpensIsolate(_given[sequence[^1]])));
            Rune[] text = [.. sequence.Select(i => _text[i])];
            int[] levels = new BidiSequence(text, [.. sequence.Select(i => _kinds[i])], level, before, after).Levels();
            sequence.Zip(levels).ToList().ForEach(each => _levels[each.First] = each.Second);
        }
    }

    // L1. What was removed goes with the character before it.
    private void ResetSpaces(int outer)
    {
        bool trailing = true;
        for (int i = _text.Length - 1; i >= 0; i--)
        {
            Kind kind = _given[i];
            bool isBlank = kind is WhiteSpaceNeutral or PopDirectionalIsolate || OpensIsolate(kind) || IsRemoved(kind);
            trailing = kind is SegmentSeparator or BlockSeparator || (trailing && isBlank);
            _levels[i] = trailing ? outer : _levels[i];
        }

        for (int i = 1; i < _text.Length; i++)
        {
            _levels[i] = IsRemoved(_given[i]) ? _levels[i - 1] : _levels[i];
        }
    }

    private sealed record Embedding(int Level, Kind? Override, bool IsIsolate, bool TooDeep);
}
