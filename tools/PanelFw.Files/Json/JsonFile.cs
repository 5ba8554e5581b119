using System.Collections;
using System.ComponentModel.DataAnnotations;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace PanelFw.Files;

/// <summary>Lets a list of texts be written as a single text.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class TextOrListAttribute : Attribute;

/// <summary>
/// How long a list, and a text or each text of a list, may be. What is longer is refused as it is read, before any work is
/// spent on it.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class SizeAttribute : Attribute
{
    public int Items { get; init; } = 1000;

    public int Characters { get; init; } = 1000;
}

/// <summary>
/// Reads a JSON file that a user wrote into a class, and collects every mistake with its line. The class's properties are
/// the keys; <c>required</c>, <see cref="RangeAttribute"/>, <see cref="AllowedValuesAttribute"/> and <see cref="SizeAttribute"/>
/// are their rules.
/// </summary>
internal sealed class JsonFile(string path)
{
    private const string SecretFault = @"This is not valid JSON. Look for a missing comma, quote or bracket, or a key that is there twice. In a text, write "" as \"" and \ as \\.";

    private const int LongestQuoted = 200;

    private readonly List<(int Line, string Message)> _mistakes = [];
    private readonly ConditionalWeakTable<object, JObject> _sources = [];
    private readonly ConditionalWeakTable<object, List<string>> _refused = [];
    private string[] _lines = [];

    internal string Path => path;

    /// <summary>Whether it holds passwords, so that no message may quote any of it.</summary>
    internal bool IsSecret { get; init; }

    internal bool IsMistaken => _mistakes.Count > 0;

    internal static string Key(string property) => JsonNamingPolicy.CamelCase.ConvertName(property);

    /// <summary>As much of a text as a message should quote.</summary>
    internal static string Start(string text) => text.Length <= LongestQuoted ? text : $"{text[..LongestQuoted]}...";

    /// <summary>A value that breaks a rule is left at its default, so that later checks can still run.</summary>
    internal T Read<T>(string text)
        where T : class => Bind(Parse(text), typeof(T), "The file") as T ?? throw Mistakes();

    /// <summary>Notes a mistake in a property of an object that was read, or in the object itself.</summary>
    internal void Report(object owner, string? property, string message) => _mistakes.Add((LineOf(owner, property), message));

    /// <summary>The line of a property of an object that was read, or else of the object itself.</summary>
    internal int LineOf(object owner, string? property) => _sources.TryGetValue(owner, out JObject? source)
        ? (source.Property(Key(property ?? ""), StringComparison.Ordinal) ?? (IJsonLineInfo)source).LineNumber
        : 1;

    /// <summary>The keys that an object was given, as property names.</summary>
    internal IEnumerable<string> Given(object owner) => _sources.TryGetValue(owner, out JObject? source)
        ? owner.GetType().GetProperties().Select(property => property.Name).Where(name => source.ContainsKey(Key(name)))
        : [];

    /// <summary>Whether a property was written as a list.</summary>
    internal bool IsList(object owner, string property) => _sources.TryGetValue(owner, out JObject? source) && source[Key(property)] is JArray;

    /// <summary>Whether a property has been reported as unreadable or missing, so that its default says nothing of what was meant.</summary>
    internal bool Refused(object owner, string property) => _refused.TryGetValue(owner, out List<string>? keys) && keys.Contains(Key(property));

    internal void ThrowIfMistaken()
    {
        if (IsMistaken)
        {
            throw Mistakes();
        }
    }

    // The reader tells its faults apart only by their wording.
    private static string Explain(string fault) => fault switch
    {
        _ when fault.StartsWith("Error reading JToken", StringComparison.Ordinal) => "The file is empty. Write an object in { }, as in the samples.",
        _ when fault.StartsWith("Property with the name", StringComparison.Ordinal) => $"The key {fault["Property with the name ".Length..].Split(" in the current")[0]} in this object. Leave one out.",
        _ when fault.Contains("MaxDepth", StringComparison.Ordinal) => $"{fault} Put fewer lists and objects within each other.",
        _ => $"This is not valid JSON. {fault} " + fault switch
        {
            _ when fault.Contains("escape sequence", StringComparison.Ordinal) => @"Write a backslash as \\, or use / in a file's name.",
            _ when fault.AsSpan().ContainsAny("“”„‘’") => "Use straight quotes: \".",
            _ when fault.StartsWith("Input string", StringComparison.Ordinal) => "Write a number as plain digits, with no 0 in front, and text in quotes.",
            _ when fault.StartsWith("Unexpected end", StringComparison.Ordinal) => "The file ends too soon: look for a bracket or a comment that is not closed.",
            _ => "Look for a missing comma, quote or bracket here or just above.",
        },
    };

    private PanelException Mistakes() => PanelException.BadInput(path, _mistakes.Distinct().OrderBy(mistake => mistake.Line));

    private void Report(IJsonLineInfo place, string message) => _mistakes.Add((place.LineNumber, message));

    private JToken Parse(string text)
    {
        _lines = text.Split('\n');
        using JsonTextReader reader = new(new StringReader(text)) { DateParseHandling = DateParseHandling.None };
        try
        {
            JToken root = JToken.ReadFrom(reader, new JsonLoadSettings { DuplicatePropertyNameHandling = DuplicatePropertyNameHandling.Error });
            while (reader.Read())
            {
                // Only comments may follow, and the reader refuses anything else.
            }

            return root;
        }
        catch (JsonReaderException problem)
        {
            throw PanelException.BadInput(path, Math.Max(problem.LineNumber, 1),
                IsSecret && problem.LineNumber > 0 ? SecretFault : Explain(Start(problem.Message.Split(" Path '")[0])));
        }
    }

    private object? Bind(JToken token, Type type, string name)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        (object? value, string wanted) =
            type == typeof(int) ? (WholeNumber(token), "a whole number")
            : type == typeof(decimal) ? (Number(token), "a number")
            : type == typeof(bool) ? ((token as JValue)?.Value as bool?, "true or false")
            : type == typeof(string) ? ((token as JValue)?.Value as string, "text in quotes")
            : type.IsArray ? (token is JArray list ? BindList(list, type.GetElementType()!, name) : null, "a list in [ ]")
            : (token is JObject members ? BindObject(members, type) : null, "an object in { }");
        if (value is null)
        {
            string given = token is JValue ? Start(token.ToString(Formatting.None)) : token is JArray ? "a list" : "an object";
            Report(token, IsSecret ? $"{name} must be {wanted}." : $"{name} must be {wanted}, not {given}.");
        }

        return value;
    }

    private int? WholeNumber(JToken token)
    {
        if (token is JValue { Value: double real })
        {
            return double.IsInteger(real) && real is >= int.MinValue and <= int.MaxValue ? (int)real : null;
        }

        if (token is not JValue { Value: long and >= int.MinValue and <= int.MaxValue and var number })
        {
            return null;
        }

        // The reader takes 010 for octal, which nobody means. A token's position is its end.
        IJsonLineInfo place = token;
        ReadOnlySpan<char> before = _lines[place.LineNumber - 1].AsSpan(0, place.LinePosition);
        int start = before.LastIndexOfAnyExceptInRange('0', '9') + 1;
        bool padded = before[start..] is ['0', _, ..] && before[..start] is not [.., >= 'A' and <= 'Z' or >= 'a' and <= 'z'];
        return !padded || number < 0 ? (int)number : int.TryParse(before[start..], out int meant) ? meant : null;
    }

    private decimal? Number(JToken token) => token is JValue { Value: double real } ? (Math.Abs(real) < 1e15 ? (decimal)real : null)
        : WholeNumber(token) ?? (decimal?)((token as JValue)?.Value as long?);

    private Array BindList(JArray list, Type element, string name) =>
        new ArrayList(list.Select(item => Bind(item, element, $"Each item of {name}")).OfType<object>().ToArray()).ToArray(element);

    private object BindObject(JObject members, Type type)
    {
        object result = Activator.CreateInstance(type)!;
        _sources.Add(result, members);
        Dictionary<string, PropertyInfo> properties = type.GetProperties().ToDictionary(property => Key(property.Name));
        List<string> refused = _refused.GetOrCreateValue(result);
        foreach (JProperty member in members.Properties().Where(member => member.Name != "$schema").OrderBy(member => !properties.ContainsKey(member.Name)).ToList())
        {
            if (!properties.TryGetValue(member.Name, out PropertyInfo? property))
            {
                IEnumerable<string> taken = properties.Keys.Where(key => (result as ISelective)?.Takes(properties[key].Name) != false);
                string name = Start(member.Name);
                Report(member, $"There is no {(IsSecret ? "such key" : $"key \"{name}\"")} here. {Suggestion.For(name, taken)}");
            }
            else if (BindProperty(member, property) is { } value && Allowed(member, property, ref value))
            {
                property.SetValue(result, value);
            }
            else
            {
                // So that it does not count as given.
                member.Remove();
                refused.Add(member.Name);
            }
        }

        foreach (string key in properties.Keys.Where(key => properties[key].IsDefined(typeof(RequiredMemberAttribute)) && !members.ContainsKey(key)))
        {
            if (!refused.Contains(key))
            {
                Report(members, $"\"{key}\" is missing from the object that starts here. Add it.");
                refused.Add(key);
            }
        }

        return result;
    }

    private object? BindProperty(JProperty member, PropertyInfo property) =>
        !IsShortEnough(member, property) ? null
        : member.Value is JValue { Value: string one } && property.IsDefined(typeof(TextOrListAttribute)) ? new[] { one }
        : Bind(member.Value, property.PropertyType, $"\"{member.Name}\"");

    private bool IsShortEnough(JProperty member, PropertyInfo property)
    {
        // A password may be a token, as long as MQTT allows.
        SizeAttribute most =
            property.GetCustomAttribute<SizeAttribute>() ?? (IsSecret ? new() { Characters = ushort.MaxValue } : new());
        JArray? list = member.Value as JArray;
        if (list?.Count > most.Items && property.PropertyType.IsArray)
        {
            Report(member, $"\"{member.Name}\" has too many items: {list.Count:N0}, and the most is {most.Items:N0}.");
            return false;
        }

        // A letter counts as one with its accents, of which it has three at most.
        bool IsLong(string text) =>
            text.Length > most.Characters && (text.Length > 4 * most.Characters || Nfc.Of(text).Length > most.Characters);
        IEnumerable<JToken> texts = list is null ? [member.Value] : list.Children();
        if (texts.FirstOrDefault(token => token is JValue { Value: string text } && IsLong(text)) is { } tooLong)
        {
            Report(tooLong,
                $"{(list is null ? "" : "An item of ")}\"{member.Name}\" is too long: it is at most {most.Characters:N0} "
                + $"characters, not {((string)tooLong!).Length:N0}.");
            return false;
        }

        return true;
    }

    // A choice may be written in any case.
    private bool Allowed(JProperty member, PropertyInfo property, ref object value)
    {
        if (property.GetCustomAttribute<RangeAttribute>() is { } range && Convert.ToDecimal(value, null) is var number && (number < (int)range.Minimum || number > (int)range.Maximum))
        {
            Report(member, $"\"{member.Name}\" is {range.Minimum} to {range.Maximum}, not {value}.");
            return false;
        }

        if (property.GetCustomAttribute<AllowedValuesAttribute>() is { Values: var choices })
        {
            string given = $"{value}";
            if (choices.FirstOrDefault(choice => given.Equals($"{choice}", StringComparison.OrdinalIgnoreCase)) is not { } chosen)
            {
                Report(member, $"\"{member.Name}\" cannot be {given}. {Suggestion.For(given, choices.Select(choice => $"{choice}"))}");
                return false;
            }

            value = chosen;
        }

        return true;
    }
}
