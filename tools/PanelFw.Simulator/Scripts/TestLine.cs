using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelFw.Simulator;

/// <summary>A line of a test file, without its comment.</summary>
/// <param name="Number">Its line in the file.</param>
/// <param name="Verb">Its first word.</param>
/// <param name="Rest">All after that.</param>
internal sealed partial record TestLine(int Number, string Verb, string Rest)
{
    /// <summary>The verbs that are the test's own, and how each is written. Any other line goes to the host link.</summary>
    internal static readonly Dictionary<string, (string Usage, Regex Form)> Verbs = new()
    {
        ["tap"] = ("tap ID, or tap X Y", Form($"{Id}|{Whole} {Whole}")),
        ["hold"] = ("hold ID, or hold X Y", Form($"{Id}|{Whole} {Whole}")),
        ["drag"] = ("drag X Y X Y", Form($"{Whole} {Whole} {Whole} {Whole}")),
        ["choose"] = ("choose ID NUMBER", Form($"{Id} {Whole}")),
        ["type"] = ("type TEXT", Form(".+")),
        ["wait"] = ("wait SECONDS, as in wait 2.5", Form(@"[0-9]{1,9}(\.[0-9]{1,3})?")),
        ["publish"] = ("publish TOPIC PAYLOAD", Form("[^ +#]+( .*)?")),
        ["power-cut"] = ("power-cut, with nothing after it", Form("")),
        ["expect"] = ("expect LINE", Form(".+")),
        ["forget"] = ("forget, with nothing after it", Form("")),
        ["look"] = ("look FILE.png", Form(@"(?i).+\.png")),
        ["button"] = ("button GPIO", Form(Whole)),
        ["pin"] = ("pin GPIO 0, or pin GPIO 1", Form($"{Whole} [01]")),
        ["analog"] = ("analog GPIO READING", Form($"{Whole} {Whole}")),
    };

    private const string Id = "[A-Za-z_][^ ]*";
    private const string Whole = "[0-9]{1,6}";

    internal string[] Words => Rest.Split(' ');

    internal int[] Numbers =>
        [.. Words.Where(word => word.All(char.IsAsciiDigit)).Select(word => int.Parse(word, provider: null))];

    internal TimeSpan Seconds => TimeSpan.FromSeconds(double.Parse(Rest, CultureInfo.InvariantCulture));

    /// <summary>Reads a test. A line of the test's own that is badly formed is a mistake.</summary>
    internal static TestLine[] Parse(string path, string text)
    {
        TestLine[] lines = [.. text.Split('\n').Select((line, index) => Of(index + 1, line)).Where(line => line.Verb != "")];
        (int, string)[] mistakes = [.. from line in lines where line.Mistake is not null select (line.Number, line.Mistake!)];
        return mistakes.Length == 0 ? lines : throw PanelException.BadInput(path, mistakes);
    }

    /// <summary>Whether a line would lose its end as a comment.</summary>
    internal static bool HasComment(string line) => Of(0, line).ToString() != line;

    private string? Mistake => !Verbs.TryGetValue(Verb, out (string Usage, Regex Form) verb) ? null
        : !verb.Form.IsMatch(Rest) ? $"Write it as {verb.Usage}."
        : Verb == "wait" && Seconds > TimeSpan.FromDays(1) ? "A wait is 86400 seconds at most."
        : null;

    public override string ToString() => Rest == "" ? Verb : $"{Verb} {Rest}";

    private static Regex Form(string pattern) => new($"^(?:{pattern})$");

    private static TestLine Of(int number, string line)
    {
        Match parts = Parts().Match(line.Trim());
        (string verb, string rest) = (parts.Groups["verb"].Value, parts.Groups["rest"].Value);
        if (verb.StartsWith('#'))
        {
            return new(number, "", "");
        }

        // Texts, colours and payloads may have a # of their own.
        bool hasText = verb is "type" or "publish" or "expect" || !Verbs.ContainsKey(verb);
        rest = hasText ? BeforeComment().Match(rest).Value.TrimEnd() : rest.Split('#')[0].TrimEnd();
        return new(number, verb, hasText || verb == "look" ? rest : string.Join(' ', Blanks().Split(rest)));
    }

    [GeneratedRegex(@"^(?<verb>\S*)\s*(?<rest>.*)$")]
    private static partial Regex Parts();

    // In a text, a comment starts at a # that stands alone, outside quotes.
    [GeneratedRegex("""^(?:"(?:\\.|[^"\\])*"|(?!(?<!\S)#(?!\S)).)*""")]
    private static partial Regex BeforeComment();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Blanks();
}
