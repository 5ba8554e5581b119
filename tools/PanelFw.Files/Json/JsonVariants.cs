using System.Reflection;

namespace PanelFw.Files;

/// <summary>The classes that an abstract section may be read as. One key of the JSON object, the selector, names which.</summary>
internal sealed class JsonVariants
{
    private readonly OrderedDictionary<string, Type> _classes = new(StringComparer.OrdinalIgnoreCase);
    private readonly ILookup<string, PropertyInfo> _declarations;

    /// <summary>Lists the variants.</summary>
    /// <param name="selector">The abstract class's property that holds a variant's name.</param>
    /// <param name="fallback">The class to read into if the name is missing or wrong, so that other mistakes are found.</param>
    /// <param name="classes">The variants, each with a <see cref="VariantAttribute"/>.</param>
    internal JsonVariants(PropertyInfo selector, Type fallback, params Type[] classes)
    {
        (Base, Selector, Fallback) = (selector.DeclaringType!, JsonFile.Key(selector.Name), fallback);
        foreach (Type variant in classes)
        {
            _classes.Add(variant.GetCustomAttribute<VariantAttribute>()!.Name, variant);
        }

        _declarations = Names.SelectMany(KeysOf)
            .DistinctBy(key => (key.Property.DeclaringType, key.Name))
            .ToLookup(key => key.Name, key => key.Property);
    }

    internal Type Base { get; }

    internal string Selector { get; }

    internal Type Fallback { get; }

    internal IEnumerable<string> Names => _classes.Keys;

    /// <summary>The keys that any variant has.</summary>
    internal IEnumerable<string> AllKeys => _declarations.Select(key => key.Key);

    internal Type ClassOf(string? name) => name is not null && _classes.TryGetValue(name, out Type? found) ? found : Fallback;

    internal string NotesOf(string name) => _classes[name].GetCustomAttribute<VariantAttribute>()!.Notes;

    internal IEnumerable<JsonKey> KeysOf(string name) => JsonKey.AllOf(Activator.CreateInstance(_classes[name])!);

    /// <summary>The properties that declare a key. There are several if variants give it different meanings.</summary>
    internal PropertyInfo[] DeclarationsOf(string key) => [.. _declarations[key]];
}
