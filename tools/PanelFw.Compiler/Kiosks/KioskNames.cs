using System.Text.RegularExpressions;

namespace PanelFw.Compiler;

/// <summary>The ids of one kind of thing in kiosk.json.</summary>
internal sealed partial class KioskNames<T>(JsonFile file, string kind)
    where T : class
{
    private readonly Dictionary<string, T> _named = [];

    internal static bool IsId(string id) => Id().IsMatch(id);

    internal IEnumerable<string> Ids => _named.Keys;

    /// <summary>Gives a thing an id, which is written in the thing or in a part of it.</summary>
    internal void Add(string? id, T thing, object? part = null)
    {
        if (id is not null && !IsId(id))
        {
            file.Report(part ?? thing, "Id", $"\"{id}\" cannot be an id. Use up to 24 small letters, digits, - and _, starting with a letter.");
        }
        else if (id is not null && !_named.TryAdd(id, thing))
        {
            file.Report(part ?? thing, "Id", $"There is a {kind} \"{id}\" already. Give this one another id.");
        }
    }

    /// <summary>What a property names, or null with a mistake noted.</summary>
    internal T? Find(string id, object owner, string property)
    {
        if (!_named.TryGetValue(id, out T? thing))
        {
            file.Report(owner, property, $"There is no {kind} \"{id}\". {Suggestion.For(id, _named.Keys)}");
        }

        return thing;
    }

    [GeneratedRegex(@"^[a-z][a-z0-9_-]{0,23}\z")]
    private static partial Regex Id();
}
